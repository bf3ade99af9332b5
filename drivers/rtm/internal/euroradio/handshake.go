package euroradio

import "evcgw/kernel/etcs"

// hello builds the part that AU1 and AU2 share.
func hello(first byte, sender uint32, nonce Nonce) []byte {
	return append(append(appendID([]byte{first}, sender), featureDES), nonce[:]...)
}

// authenticate takes the set-up PDU that the session expects next.
func (s *Session) authenticate(pdu []byte) Result {
	var step struct {
		size      int
		lengthSub uint8
		take      func([]byte) Result
	}
	switch s.expect {
	case typeAU1:
		step.size, step.lengthSub, step.take = helloSize, 1, s.takeAU1
	case typeAU2:
		step.size, step.lengthSub, step.take = helloSize+macSize, 2, s.takeAU2
	case typeAU3:
		step.size, step.lengthSub, step.take = 1+macSize, 3, s.takeAU3
	default:
		step.size, step.lengthSub, step.take = 1+macSize, 8, s.takeAR
	}
	if len(pdu) != step.size {
		return s.end(Reason{codeLength, step.lengthSub})
	}
	if s.reflected(pdu) {
		return s.end(Reason{codeDirection, 1 + s.side})
	}
	return step.take(pdu)
}

// meet reads the peer's identity and nonce from AU1 or AU2 and derives the
// session key.
func (s *Session) meet(pdu []byte, peerNonce *Nonce) (Reason, bool) {
	if pdu[0]>>5 != s.peerType {
		return BadField, false
	}
	if pdu[4] != featureDES {
		return UnknownFeature, false
	}
	s.peer, *peerNonce = s.sender(pdu), Nonce(pdu[5:helloSize])
	kmac, ok := s.keys(s.peer)
	if !ok {
		return MissingKey, false
	}
	s.signer = newSigner(sessionKey(kmac, s.ra, s.rb))
	return Reason{}, true
}

// sender returns the identity in AU1 or AU2, taken as that of the expected kind of peer.
func (s *Session) sender(pdu []byte) uint32 {
	if s.peerType == TypeRIU {
		return uint32(etcs.RBCID(readID(pdu[1:])).AsRIU())
	}
	return readID(pdu[1:])
}

func (s *Session) takeAU1(pdu []byte) Result {
	if reason, ok := s.meet(pdu, &s.rb); !ok {
		return s.end(reason)
	}
	s.expect = typeAU3
	au2 := hello(s.selfType<<5|typeAU2|fromResponder, s.self, s.ra)
	return Result{Reply: append(au2, s.signer.mac(s.peer, au2, s.rb[:], appendID(nil, s.peer))...)}
}

func (s *Session) takeAU2(pdu []byte) Result {
	if s.peer&unknownNumber != unknownNumber && s.sender(pdu) != s.peer {
		return s.end(WrongResponder)
	}
	if reason, ok := s.meet(pdu, &s.ra); !ok {
		return s.end(reason)
	}
	return s.answerAU2(pdu)
}

func (s *Session) answerAU2(pdu []byte) Result {
	if !s.signer.verifies(pdu, s.self, pdu[:helloSize], s.rb[:], appendID(nil, s.self)) {
		return s.end(BadMACInAU2)
	}
	s.expect = typeAR
	au3 := []byte{typeAU3 | fromInitiator}
	return Result{Reply: append(au3, s.signer.mac(s.peer, au3, s.rb[:], s.ra[:])...)}
}

func (s *Session) takeAU3(pdu []byte) Result {
	if !s.signer.verifies(pdu, s.self, pdu[:1], s.rb[:], s.ra[:]) {
		return s.end(BadMACInAU3)
	}
	s.expect = typeDT
	ar := []byte{typeAR | fromResponder}
	return Result{Reply: append(ar, s.signer.mac(s.peer, ar)...), Connected: true}
}

func (s *Session) takeAR(pdu []byte) Result {
	if !s.signer.verifies(pdu, s.self, pdu[:1]) {
		return s.end(BadMACInAR)
	}
	s.expect = typeDT
	return Result{Connected: true}
}
