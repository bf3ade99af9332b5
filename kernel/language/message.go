package language

import (
	"slices"
	"strconv"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/codec"
	"evcgw/kernel/internal/vars"
)

// Message is a radio message in either direction (8.4.4). ID says which of the
// other fields are sent.
type Message struct {
	ID   MessageID
	Time Timestamp // the first T_TRAIN

	Ack    bool          // M_ACK, from the track
	LRBG   etcs.GroupID  // NID_LRBG, from the track; etcs.UnknownGroup when unknown
	Engine etcs.EngineID // NID_ENGINE, from the train

	Answers     Timestamp      // the second T_TRAIN: 8, 27, 28, 137, 138, 146
	Scale       Scale          // 2, 15, 33, 34
	Shift       etcs.Distance  // D_REF, positive in the LRBG's nominal direction: 15, 33, 34
	Dir         Direction      // Q_DIR: 15, 34; Q_ORIENTATION: 45
	Distance    etcs.Distance  // D_SR (or etcs.Infinite): 2; D_EMERGENCYSTOP: 15; D_TAFDISPLAY: 34
	Length      etcs.Distance  // L_TAFDISPLAY: 34
	Emergency   uint8          // NID_EM: 15, 16, 18, 147
	Version     Version        // M_VERSION: 32
	Reasons     RequestReasons // 132
	StopResult  StopResult     // 147
	MainSignal  etcs.GroupID   // 153
	LeaveInfill bool           // Q_INFILL: 153
	Status      PositionStatus // 157
	Text        uint8          // NID_TEXTMESSAGE: 158

	// Packets holds the required packets and the optional ones, in wire order.
	Packets []Packet
	// Data is the content of an unknown message of a newer system version (3.17.3.11).
	Data Opaque
}

// RequestReasons is Q_MARQSTREASON.
type RequestReasons uint8

// The reasons for an MA request.
const (
	ReasonStart RequestReasons = 1 << iota
	ReasonPreIndication
	ReasonTimer
	ReasonTrackDeleted
	ReasonTrackAheadFree
)

// StopResult is Q_EMERGENCYSTOP.
type StopResult uint8

// The answers to an emergency stop.
const (
	StopAcceptedNewEOA StopResult = iota
	StopAcceptedSameEOA
	StopUnconditional
	StopRejected
)

// PositionStatus is Q_STATUS.
type PositionStatus uint8

// The states of a stored position.
const (
	PositionInvalid PositionStatus = iota
	PositionValid
	PositionUnknown
)

// DecodeMessage reads one message of a session that runs system version v; 0
// counts as 2.0. With an error it returns what came before the fault.
func DecodeMessage(data []byte, v Version) (Message, error) {
	var m Message
	c := coder{Coder: codec.NewReader(data), reader: edition340}
	m.layout(&c, v)
	return m, c.Err()
}

// Encode returns the message for a session that runs system version v; 0 counts
// as 2.0. Towards a version 1 RBC it applies the translations of 6.6.3.4.
func (m *Message) Encode(v Version) ([]byte, error) {
	c := coder{Coder: codec.NewWriter(make([]byte, 0, 32)), reader: edition340}
	if m.layout(&c, v); !c.OK() {
		return nil, c.Err()
	}
	return c.Bytes(), nil
}

// Report returns the message's packet 0, or that part of its packet 1, or nil.
func (m *Message) Report() *PositionReport {
	if two := Find[*TwoGroupReport](m.Packets); two != nil {
		return &two.PositionReport
	}
	return Find[*PositionReport](m.Packets)
}

// Summary describes the message in one line.
func (m *Message) Summary() string { return m.summary(m.ID.String()) }

func (m *Message) summary(name string) string {
	return "message " + strconv.Itoa(int(m.ID)) + " (" + name + ")" + string(appendPacketList(nil, m.Packets))
}

func (m *Message) layout(c *coder, v Version) {
	if v == 0 {
		v = V20
	}
	c.setVersion(v)
	start := c.Pos()
	raw(c, nidMessage, &m.ID)
	kind := messageKindIn(m.ID, c.layouts())
	known := kind.invariant || c.knows(kind.versions, "", vars.LMessage, vars.TTrain, vars.NIDEngine, vars.MAck, vars.NIDLrbg)
	if !known && v <= V20 && (c.Reading() || c.Writing()) { // 8.4.4.1.1
		c.Fail(codec.Spare, nidMessage.Name, start, "%d is no message of system version %v", m.ID, v)
	}
	length := c.BeginLength(vars.LMessage, start, 8)
	if have := c.Pos() + c.Left() - start; c.Reading() && length.Stated() != have { // 8.4.4.2.1
		c.FailLength(length, "the message has", have/8)
	}
	raw(c, vars.TTrain, &m.Time)
	if m.ID.FromTrain() { // 8.4.4.7.1
		raw(c, vars.NIDEngine, &m.Engine)
	} else { // 8.4.4.6.1
		c.Bool(vars.MAck, &m.Ack)
		if m.ID != MsgRBCInitiation || !c.since(V23) { // 8.7.16 of SRS 4.0.0
			raw(c, vars.NIDLrbg, &m.LRBG)
		}
		c.home = m.LRBG.Country()
	}
	if known {
		m.variables(c)
		m.packets(c, kind)
	} else {
		c.Rest(vars.OtherData, length, &m.Data)
		c.skipped = true
	}
	c.Finish()
	c.Pad() // 8.4.4.5
	c.EndLength(length)
}

// variables passes what stands between the header and the packets (8.6, 8.7).
func (m *Message) variables(c *coder) {
	switch m.ID {
	case MsgTrainDataAck, MsgSHRefused, MsgSHAuthorised, MsgShortenGranted, MsgShortenRejected, MsgAck:
		raw(c, vars.TTrain, &m.Answers)
	case MsgSRAuthorisation:
		m.Scale.layout(c)
		c.Distance(vars.DSr, &m.Distance)
	case MsgConditionalStop:
		raw(c, vars.NIDEm, &m.Emergency)
		m.reference(c)
		c.Distance(vars.DEmergencystop, &m.Distance)
	case MsgUnconditionalStop, MsgStopRevocation:
		raw(c, vars.NIDEm, &m.Emergency)
	case MsgSystemVersion:
		raw(c, vars.MVersion, &m.Version)
	case MsgShiftedMA:
		m.Scale.layout(c)
		c.Distance(vars.DRef, &m.Shift)
	case MsgTAFRequest:
		m.reference(c)
		c.Distance(vars.DTafdisplay, &m.Distance)
		c.Distance(vars.LTafdisplay, &m.Length)
	case MsgCoordinateSystem:
		raw(c, vars.QOrientation, &m.Dir)
	case MsgMARequest:
		if !c.Version1 {
			raw(c, vars.QMarqstreason, &m.Reasons)
		} else if c.Flag(vars.QTrackdel, m.Reasons&ReasonTrackDeleted != 0) { // 6.6.3.4.5 [4]
			store(c, &m.Reasons, ReasonTrackDeleted)
		}
	case MsgStopAck:
		raw(c, vars.NIDEm, &m.Emergency)
		m.StopResult.layout(c)
	case MsgInfillRequest:
		identity(c, vars.NIDBg, &m.MainSignal)
		c.Bool(vars.QInfill, &m.LeaveInfill)
	case MsgSoMReport:
		raw(c, vars.QStatus, &m.Status)
	case MsgTextAck:
		raw(c, vars.NIDTextmessage, &m.Text)
	default:
		m.newerVariables(c)
	}
}

func (m *Message) reference(c *coder) {
	m.Scale.layout(c)
	if !c.Version1 { // 6.6.3.3.2 [1]
		c.Distance(vars.DRef, &m.Shift)
	}
	raw(c, vars.QDir, &m.Dir)
}

func (r *StopResult) layout(c *coder) {
	if !c.Version1 {
		raw(c, vars.QEmergencystop, r)
		return
	}
	result := *r
	if result == StopAcceptedSameEOA { // 6.6.3.4.5 [5]
		result = StopAcceptedNewEOA
	}
	mapped(c, vars.QEmergencystopV1, &result, StopAcceptedNewEOA, StopRejected, StopUnconditional)
	store(c, r, result)
}

func (m *Message) packets(c *coder, kind *messageKind) {
	set := m.ID.packetSet()
	if c.Writing() {
		for _, p := range m.Packets {
			if !c.Version1 || sentToVersion1(p) {
				c.packet(set, p)
			}
		}
	}
	for c.Next(set.variable) || c.Reading() && kind.hasPackets() && c.Left() >= 8 {
		p := c.packet(set, nil)
		if p == nil {
			break
		}
		m.Packets = appendPacket(m.Packets, p)
	}
	if !c.Reading() && !c.Writing() {
		return
	}
	if kind.report && m.Report() == nil {
		c.Fail(codec.Structure, set.variable.Name, c.Pos(), "message %d needs packet 0 or 1", m.ID)
	}
	for _, number := range kind.required {
		if !slices.ContainsFunc(m.Packets, func(p Packet) bool { return p.Number() == number }) {
			c.Fail(codec.Structure, set.variable.Name, c.Pos(), "message %d needs packet %d", m.ID, number)
		}
	}
}
