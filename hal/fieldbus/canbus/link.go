package canbus

import (
	"fmt"
	"time"

	"evcgw/hal"
	"evcgw/hal/fieldbus"
)

// link puts each message into one frame.
type link struct {
	fieldbus.Timeless
	end     fieldbus.End
	in      []Message
	blanks  []hal.CANFrame // of each message that is sent, without its payload
	filters []filter       // of each message in in
	senders []sender       // likewise
	payload []byte
}

// sender is the node that is followed for a J1939 message that may come from any. Two
// nodes that send one group need not agree, so their values are never mixed.
type sender struct {
	address  uint8
	known    bool
	heard    time.Duration
	reported bool // that another node sends the group too
}

// Link implements [fieldbus.Section].
func (b *Section) Link(end fieldbus.End) fieldbus.Link {
	in, out := b.to(end.Side), b.to(end.Side.Other())
	l := &link{end: end, in: in, blanks: make([]hal.CANFrame, len(out)), filters: make([]filter, len(in)), senders: make([]sender, len(in))}
	for i := range in {
		l.filters[i] = in[i].filter()
	}
	for i := range out {
		m := &out[i]
		l.blanks[i] = hal.CANFrame{ID: *m.ID, Extended: m.Extended, FD: m.isFD(), Fast: m.isFD() && b.DataBitrate != 0}
	}
	return l
}

func (l *link) Receive(now time.Duration, t hal.Traffic) {
	if t.Kind != hal.Frame {
		return
	}
	for i, wanted := range l.filters {
		if wanted.passes(&t.Frame) {
			l.payload = t.Frame.AppendPayload(l.payload[:0])
			l.deliver(now, i, uint8(t.Frame.ID))
		}
	}
}

func (l *link) deliver(now time.Duration, message int, source uint8) {
	m, s := &l.in[message], &l.senders[message]
	if s.known && source != s.address && now-s.heard <= m.Silence() {
		if !s.reported {
			l.end.Reject(fmt.Sprintf("%s comes from 0x%02X, which is used, and also from 0x%02X; choose one with source", m.Title(), s.address, source))
		}
		s.reported = true
		return
	}
	if l.end.Deliver(now, message, l.payload) {
		s.address, s.known, s.heard = source, true, now
	}
}

func (l *link) Send(_ time.Duration, message int, data []byte) {
	t := hal.Traffic{Kind: hal.Frame, Frame: l.blanks[message]}
	if len(data) <= hal.MaxCANPayload {
		t.Frame.SetPayload(data)
	} else {
		var padded [hal.MaxCANFDPayload]byte
		copy(padded[:], data)
		t.Frame.SetPayload(padded[:hal.CANFDLength(len(data))])
	}
	l.end.Wire.Send(t)
}
