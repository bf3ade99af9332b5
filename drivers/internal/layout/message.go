package layout

import (
	"slices"

	"evcgw/drivers/internal/framing"
	"evcgw/hal/fieldbus"
)

// message is a profile's message, compiled.
type message struct {
	cfg               *fieldbus.Message
	match             conditions
	groups            []group
	counter, checksum field
	sum               func([]byte) uint32
	scratch           []byte
}

// group holds the signals that a message has under the same conditions. A message that
// is not multiplexed has one group.
type group struct {
	when   conditions
	fields []signalField
}

func compile(cfg *fieldbus.Message) message {
	m := message{cfg: cfg, match: newConditions(cfg.Match)}
	for i := range cfg.Signals {
		s := &cfg.Signals[i]
		n := slices.IndexFunc(m.groups, func(g group) bool { return fieldbus.SameConditions(g.fields[0].When, s.When) })
		if n < 0 {
			n = len(m.groups)
			m.groups = append(m.groups, group{when: newConditions(s.When)})
		}
		m.groups[n].fields = append(m.groups[n].fields, newSignalField(s))
	}
	if cfg.Counter != nil {
		m.counter = newField(cfg.Counter)
	}
	if cfg.Checksum != nil {
		m.checksum, m.sum = newField(&cfg.Checksum.Field), framing.Checksum(cfg.Checksum.Kind)
	}
	return m
}

// sumOf returns the checksum of the bytes around the checksum's own.
func (m *message) sumOf(data []byte) uint64 {
	first := min(m.checksum.low, m.checksum.low+(m.checksum.bytes-1)*m.checksum.step)
	m.scratch = append(append(m.scratch[:0], data[:first]...), data[first+m.checksum.bytes:]...)
	return uint64(m.sum(m.scratch))
}
