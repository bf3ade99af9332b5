package traffic

import (
	"bytes"
	"slices"

	"github.com/gopacket/gopacket/layers"
)

// A gap is given up when this much waits behind it, in its stream or in all streams.
const (
	maxWaiting = 256 // segments
	maxHeld    = 8 << 20
)

// stream puts one direction of a TCP connection in order. It need not see the connection's
// start. Unlike gopacket's assembler, it gives up a gap as soon as the other side
// acknowledges it, so a packet that only the capture missed does not delay the next message.
type stream struct {
	// deliver gets the bytes in order, and the number of those that are missing before them.
	deliver func(data []byte, missing uint32, place Place)
	held    *int

	started     bool
	first, next uint32    // sequence numbers
	received    uint32    // what the other side has acknowledged, if that is beyond next
	waiting     []segment // in order
}

type segment struct {
	sequence uint32
	data     []byte
	place    Place
}

// ahead returns how far a sequence number lies beyond the next one expected.
func (s *stream) ahead(sequence uint32) int32 { return int32(sequence - s.next) }

func (s *stream) segment(t *layers.TCP, now Place) {
	sequence := t.Seq
	if t.SYN {
		sequence++
	}
	if t.RST || !t.SYN && len(t.Payload) == 0 {
		return
	}
	if !s.started {
		s.started, s.first, s.next, s.received = true, sequence, sequence, sequence
	}
	if s.ahead(sequence) <= 0 {
		s.pass(segment{sequence, t.Payload, now})
		for len(s.waiting) > 0 && s.ahead(s.waiting[0].sequence) <= 0 {
			late := s.pop()
			late.place.Time = now.Time // the receiver could not use it earlier
			s.pass(late)
		}
		return
	}
	at, _ := slices.BinarySearchFunc(s.waiting, sequence, func(w segment, sequence uint32) int { return int(int32(w.sequence - sequence)) })
	s.waiting = slices.Insert(s.waiting, at, segment{sequence, bytes.Clone(t.Payload), now})
	*s.held += len(t.Payload)
	if len(s.waiting) > maxWaiting || *s.held > maxHeld {
		s.flush()
	}
	s.acknowledged(s.received)
}

// acknowledged takes the other side's word that it has all bytes before a sequence number.
func (s *stream) acknowledged(sequence uint32) {
	s.received = sequence
	for len(s.waiting) > 0 && s.ahead(s.waiting[0].sequence) <= max(0, s.ahead(sequence)) {
		s.pass(s.pop())
	}
}

// flush gives up every gap.
func (s *stream) flush() {
	for len(s.waiting) > 0 {
		s.pass(s.pop())
	}
}

func (s *stream) pop() segment {
	first := s.waiting[0]
	s.waiting = slices.Delete(s.waiting, 0, 1)
	*s.held -= len(first.data)
	return first
}

// pass delivers the bytes of a segment that are new.
func (s *stream) pass(w segment) {
	ahead := int(s.ahead(w.sequence))
	if repeated := max(0, -ahead); repeated < len(w.data) {
		s.next = w.sequence + uint32(len(w.data))
		s.deliver(w.data[repeated:], uint32(max(0, ahead)), w.place)
	}
}
