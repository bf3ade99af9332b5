package euroradio

import (
	"errors"
	"fmt"
	"slices"

	"evcgw/kernel/etcs"
)

// MaxData is the most user data that one PDU carries.
const MaxData = 1023

// The message type identifiers, in their place in the first octet.
const (
	typeAU1 = 0b0001 << 1
	typeAU2 = 0b0010 << 1
	typeAU3 = 0b0011 << 1
	typeAR  = 0b1001 << 1
	typeDT  = 0b0101 << 1
	typeDI  = 0b1000 << 1
	// typeHP is our own: Subset-037 has high priority data only on the circuit-switched bearer.
	typeHP   = 0b0111 << 1
	typeMask = 0b1111 << 1
)

// The ETCS ID types.
const (
	TypeRIU    = 0
	TypeRBC    = 1
	TypeEngine = 2
)

const (
	fromInitiator = 0
	fromResponder = 1
	featureDES    = 1
	helloSize     = 1 + 3 + 1 + 8 // first octet, SA, SaF, nonce
	unknownNumber = 1<<14 - 1     // the NID_RBC that any RBC may answer to
)

// TypeOf returns the ETCS ID type of an RBC or a radio infill unit.
func TypeOf(trackside etcs.RBCID) uint8 {
	if trackside.IsRIU() {
		return TypeRIU
	}
	return TypeRBC
}

// Keys finds the KMAC shared with a peer. A trackside one is named as an [etcs.RBCID].
type Keys func(peer uint32) (Key, bool)

// Session is one end of one safe connection.
type Session struct {
	// TakesHighPriority admits the PDUs of [Session.SealHighPriority].
	TakesHighPriority bool

	side               byte // the direction flag of what this end sends
	expect             byte // the type of the next PDU
	self, peer         uint32
	selfType, peerType byte
	keys               Keys
	ra, rb             Nonce // the responder's and the initiator's
	signer             signer
}

// Result is what follows from one received PDU.
type Result struct {
	Reply        []byte // a PDU to send
	Connected    bool   // the peer has just been authenticated
	Data         []byte // authentic user data, a part of the PDU
	HighPriority bool   // of Data
	Refused      bool   // the PDU was dropped for Reason, and the connection goes on
	Ended        bool   // the connection is over for Reason
	ByPeer       bool   // it was the peer that ended it
	Reason       Reason
}

// Call starts a connection from an engine to an RBC or a radio infill unit, and returns its AU1.
func Call(engine, rbc uint32, keys Keys, nonce Nonce) (*Session, []byte) {
	s := &Session{self: engine, selfType: TypeEngine, peer: rbc, peerType: TypeOf(etcs.RBCID(rbc)), keys: keys}
	return s, s.call(nonce)
}

func (s *Session) call(nonce Nonce) (au1 []byte) {
	s.side, s.expect, s.rb = fromInitiator, typeAU2, nonce
	return hello(s.selfType<<5|typeAU1|fromInitiator, s.self, nonce)
}

// Answer returns an RBC's end of a connection, waiting for AU1.
func Answer(rbc uint32, keys Keys, nonce Nonce) *Session {
	return &Session{side: fromResponder, expect: typeAU1, self: rbc, selfType: TypeOf(etcs.RBCID(rbc)), peerType: TypeEngine, keys: keys, ra: nonce}
}

// CallEngine starts a connection from an RBC to an engine, and returns its AU1.
func CallEngine(rbc, engine uint32, keys Keys, nonce Nonce) (*Session, []byte) {
	s := &Session{self: rbc, selfType: TypeRBC, peer: engine, peerType: TypeEngine, keys: keys}
	return s, s.call(nonce)
}

// AnswerAsEngine returns an engine's end of a connection, waiting for an RBC's AU1.
func AnswerAsEngine(engine uint32, keys Keys, nonce Nonce) *Session {
	return &Session{side: fromResponder, expect: typeAU1, self: engine, selfType: TypeEngine, peerType: TypeRBC, keys: keys, ra: nonce}
}

// Peer returns the other end's ETCS identity.
func (s *Session) Peer() uint32 { return s.peer }

// Established reports whether user data may flow.
func (s *Session) Established() bool { return s.expect == typeDT }

// Seal returns the DT PDU that carries data.
func (s *Session) Seal(data []byte) ([]byte, error) { return s.seal(typeDT, data) }

// SealHighPriority returns the PDU that carries high priority data, with a MAC like any other.
func (s *Session) SealHighPriority(data []byte) ([]byte, error) { return s.seal(typeHP, data) }

func (s *Session) seal(kind byte, data []byte) ([]byte, error) {
	if !s.Established() {
		return nil, errors.New("the safe connection is not set up")
	}
	if len(data) == 0 || len(data) > MaxData {
		return nil, fmt.Errorf("a message of %d octets: Euroradio carries 1 to %d", len(data), MaxData)
	}
	pdu := append([]byte{kind | s.side}, data...)
	return append(pdu, s.signer.mac(s.peer, pdu)...), nil
}

// Release ends the session and returns the DI PDU that says so.
func (s *Session) Release(r Reason) []byte {
	s.expect = typeDI
	return []byte{typeDI | s.side, r.Code, r.Sub}
}

// IsRelease reports whether pdu is a DI PDU.
func IsRelease(pdu []byte) bool { return len(pdu) > 0 && pdu[0]&typeMask == typeDI }

// Handle takes one PDU from the peer.
func (s *Session) Handle(pdu []byte) Result {
	if s.expect == typeDI {
		return Result{}
	}
	if len(pdu) == 0 {
		return s.end(BadField)
	}
	switch kind := pdu[0] & typeMask; {
	case kind == typeDI:
		s.expect = typeDI
		reason := Reason{127, 0}
		if len(pdu) >= 3 {
			reason = Reason{pdu[1], pdu[2]}
		}
		return Result{Ended: true, ByPeer: true, Reason: reason}
	case kind == typeHP && s.TakesHighPriority && s.Established():
		return s.data(pdu)
	case kind != s.expect:
		return s.end(s.outOfOrder(kind))
	case kind == typeDT:
		return s.data(pdu)
	default:
		return s.authenticate(pdu)
	}
}

func (s *Session) outOfOrder(kind byte) Reason {
	switch s.expect {
	case typeAU2:
		return Reason{codeSequence, 1}
	case typeAU3:
		return Reason{codeSequence, 2}
	case typeAR:
		return Reason{codeSequence, 3}
	}
	if s.Established() && slices.Contains([]byte{typeAU1, typeAU2, typeAU3, typeAR}, kind) {
		return Replayed
	}
	return BadField
}

func (s *Session) data(pdu []byte) Result {
	body := len(pdu) - macSize
	switch {
	case body < 2 || body > 1+MaxData:
		return s.end(Reason{codeLength, 5})
	case !s.signer.verifies(pdu, s.self, pdu[:body]):
		return Result{Refused: true, Reason: BadMAC}
	case s.reflected(pdu):
		return s.end(Reason{codeDirection, 1 + s.side})
	}
	return Result{Data: pdu[1:body], HighPriority: pdu[0]&typeMask == typeHP}
}

func (s *Session) reflected(pdu []byte) bool { return pdu[0]&1 == s.side }

func (s *Session) end(r Reason) Result { return Result{Reply: s.Release(r), Ended: true, Reason: r} }
