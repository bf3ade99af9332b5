package language

import (
	"slices"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/vars"
)

// This file holds the packets and messages of system versions 2.1 to 3.0, with the
// clauses of SRS 4.0.0. The kernel never gets them, so they keep only the values
// that steer their layouts.

// The messages of supervised manoeuvre (8.5.2, 8.5.3).
const (
	msgSMAuthorisation  MessageID = 4
	msgSMRefused        MessageID = 5
	msgConsistLengthAck MessageID = 7
	msgSMRequest        MessageID = 131
	msgConsistLength    MessageID = 133
)

// withNewerMessages adds what 8.4.4.4 and 6.5.2.3 change in the messages of version 2.0.
func withNewerMessages(kinds [256]messageKind) *[256]messageKind {
	kinds[msgSMAuthorisation] = messageKind{
		versions: sinceV23, name: "SM authorisation", required: []uint8{15, 21, 27},
		optional: []uint8{3, 5, 31, 39, 40, 44, 45, 51, 58, 64, 65, 66, 67, 68, 69, 71, 73, 74, 79, 88, 131, 140, 245},
	}
	kinds[msgSMRefused] = messageKind{versions: sinceV23, name: "SM refused"}
	kinds[msgConsistLengthAck] = messageKind{versions: sinceV23, name: "Acknowledgement of the safe consist length"}
	kinds[msgSMRequest] = messageKind{versions: sinceV23, name: "Request for supervised manoeuvre", report: true, required: []uint8{10}, optional: []uint8{12}}
	kinds[msgConsistLength] = messageKind{versions: sinceV23, name: "Safe consist length for supervised manoeuvre", report: true, required: []uint8{10}}

	// revise starts a message's next description from its latest.
	revise := func(id MessageID, since Version) *messageKind {
		last := &kinds[id]
		for last.revised != nil {
			last = last.revised
		}
		next := *last
		next.versions, last.revised = versions{since, V30}, &next
		return &next
	}
	permit := func(id MessageID, since Version, packet uint8) {
		kind := revise(id, since)
		kind.optional = append(slices.Clone(kind.optional), packet)
	}
	permit(MsgSessionEstablished, V21, 2) // 6.5.2.3.3.3
	revise(MsgSessionEstablished, V22).required = []uint8{2}
	permit(MsgSoMReport, V22, 11) // 6.5.2.3.6.3
	permit(MsgSoMReport, V23, 10)
	revise(MsgInfillMA, V22).optional = slices.DeleteFunc(slices.Clone(infillPackets), func(n uint8) bool { return n == 66 })
	revise(MsgRBCInitiation, V23).name = "Acknowledgement of session establishment"
	for _, id := range []MessageID{MsgMA, MsgGeneral, MsgShiftedMA} {
		permit(id, V30, 67)
	}
	return &kinds
}

// newerVariables is [Message.variables] for what versions above 2.0 add.
func (m *Message) newerVariables(c *coder) {
	switch {
	case m.ID == msgSMAuthorisation: // 8.7.2.1
		raw(c, vars.TTrain, &m.Answers)
		m.Scale.layout(c)
		c.Distance(vars.DRef, &m.Shift)
		c.Raw(vars.VSm, 0)
	case m.ID == msgSMRefused, m.ID == msgConsistLengthAck: // 8.7.2.2, 8.7.3.1
		raw(c, vars.TTrain, &m.Answers)
	case m.ID == MsgEndOfMission && c.since(V23): // 8.6.10, 6.5.2.3.7.2
		c.Raw(vars.QDesk, 0)
	}
}

// frmcsTransition is packet 31 (7.4.2.7.1).
type frmcsTransition struct{ Header }

func (*frmcsTransition) Number() uint8 { return 31 }

func (*frmcsTransition) layout(c *coder) {
	new(Scale).layout(c)
	c.Raw(vars.DRbctr, 0)
	identity(c, vars.NIDRbc, new(etcs.RBCID))
	c.Raw(vars.QSleepsession, 0)
}

// frmcsSession is packet 32 (7.4.2.7.2).
type frmcsSession struct{ Header }

func (*frmcsSession) Number() uint8 { return 32 }

func (*frmcsSession) layout(c *coder) {
	c.Raw(vars.QRbc, 0)
	identity(c, vars.NIDRbc, new(etcs.RBCID))
	c.Raw(vars.QSleepsession, 0)
}

// plainTextV22 is packet 73 (7.4.2.23), which takes the place of packet 72.
type plainTextV22 struct{ PlainText }

func (*plainTextV22) Number() uint8 { return 73 }

// fixedTextV22 is packet 74 (7.4.2.24), which takes the place of packet 76.
type fixedTextV22 struct{ FixedText }

func (*fixedTextV22) Number() uint8 { return 74 }

// networkType is packet 245 (6.5.2.3.16.2).
type networkType struct{ Header }

func (*networkType) Number() uint8 { return 245 }

func (*networkType) layout(c *coder) { c.Raw(vars.QNetworktype, 0) }

// supportedVersions is packet 2 from the train (7.4.3.3).
type supportedVersions struct{ undirected }

func (*supportedVersions) Number() uint8 { return 2 }

func (*supportedVersions) layout(c *coder) {
	list1(c, new([]Version), func(v *Version, c *coder) { raw(c, vars.MVersion, v) })
}

// consistLength is packet 10 from the train (7.4.3.4.3).
type consistLength struct{ undirected }

func (*consistLength) Number() uint8 { return 10 }

func (*consistLength) layout(c *coder) {
	if c.Flag(vars.QSafeconsistlength, false) {
		for _, length := range vars.ConsistLengths {
			c.Raw(length, 0)
		}
	}
}

// defaultTrainData is packet 12 from the train (7.4.3.5.1).
type defaultTrainData struct{ undirected }

func (*defaultTrainData) Number() uint8 { return 12 }

func (*defaultTrainData) layout(c *coder) {
	for _, v := range []vars.Def{vars.NCCdtrain, vars.NCTrain, vars.VMaxtrain, vars.MLoadinggauge, vars.MAxleloadcat, vars.MAirtight, vars.NAxle} {
		c.Raw(v, 0)
	}
	list(c, new([]etcs.TractionSystem), func(s *etcs.TractionSystem, c *coder) { traction(c, false, s) })
}
