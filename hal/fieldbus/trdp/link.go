package trdp

import (
	"fmt"
	"time"

	"evcgw/hal"
	"evcgw/hal/fieldbus"
)

// link publishes and subscribes.
type link struct {
	fieldbus.Timeless
	cfg      *Section
	end      fieldbus.End
	in, out  []Telegram
	received []sequence // of each telegram in in
	sent     []uint32   // the next sequence counter of each in out
	datagram []byte
}

// sequence follows a publisher's sequence counter.
type sequence struct {
	last    uint32
	known   bool
	arrived time.Duration
}

// Link implements [fieldbus.Section].
func (s *Section) Link(end fieldbus.End) fieldbus.Link {
	in, out := s.to(end.Side), s.to(end.Side.Other())
	return &link{cfg: s, end: end, in: in, out: out, received: make([]sequence, len(in)), sent: make([]uint32, len(out))}
}

func (l *link) Send(_ time.Duration, message int, data []byte) {
	p := packet{
		sequence: l.sent[message], kind: processData, comID: l.out[message].ComID,
		etbTopology: l.cfg.ETBTopology, trainTopology: l.cfg.TrainTopology, dataset: data,
	}
	l.sent[message]++
	l.datagram = p.appendTo(l.datagram[:0])
	l.end.Wire.Send(hal.Traffic{Kind: hal.Bytes, Data: l.datagram})
}

func (l *link) Receive(now time.Duration, t hal.Traffic) {
	if t.Kind == hal.Down {
		clear(l.received)
	}
	if t.Kind != hal.Bytes {
		return
	}
	p, err := parsePacket(t.Data)
	if err != nil {
		l.end.Reject(err.Error())
		return
	}
	for i := range l.in {
		if p.kind == processData && p.comID == l.in[i].ComID && l.ofThisTrain(&p) && l.isNew(now, i, p.sequence) {
			l.end.Deliver(now, i, p.dataset)
		}
	}
}

// ofThisTrain refuses data that was addressed under another make-up of the train. A
// topography counter of 0 says that the data does not depend on it.
func (l *link) ofThisTrain(p *packet) bool {
	fits := (p.etbTopology == 0 || p.etbTopology == l.cfg.ETBTopology) && (p.trainTopology == 0 || p.trainTopology == l.cfg.TrainTopology)
	if !fits {
		l.end.Reject(fmt.Sprintf("ComId %d has etb_topo_count %d and op_trn_topo_count %d, which are not the profile's", p.comID, p.etbTopology, p.trainTopology))
	}
	return fits
}

// isNew refuses a packet that is repeated or overtaken, and reports a gap. A publisher that
// restarts counts from 0; after a time-out any other count is taken too.
func (l *link) isNew(now time.Duration, message int, count uint32) bool {
	t, s := &l.in[message], &l.received[message]
	step := int32(count - s.last)
	switch restarted := count == 0 || now-s.arrived > t.Silence(); {
	case !s.known:
	case step == 0:
		l.end.Reject(fmt.Sprintf("%s repeats the sequence counter %d", t.title(), count))
		return false
	case restarted:
	case step < 0:
		l.end.Reject(fmt.Sprintf("%s has the sequence counter %d, which is older than %d", t.title(), count, s.last))
		return false
	case step > 1:
		l.end.Reject(fmt.Sprintf("%s: %d lost before sequence counter %d", t.title(), step-1, count))
	}
	*s = sequence{last: count, known: true, arrived: now}
	return true
}
