package layout

import (
	"fmt"
	"slices"
	"time"

	"evcgw/drivers/internal/framing"
	"evcgw/hal/fieldbus"
	"evcgw/hal/signals"
)

// Message is a profile's message, compiled. Nothing changes it, so any number of
// senders and receivers may share one.
type Message struct {
	length            int
	period, silence   time.Duration
	counted           bool
	counter, checksum field
	sum               func([]byte) uint32
	match             conditions
	groups            []group
	pages             []pageLayout
	slots             []signals.Signal // of all its signals
	// telling has ones in the bits that signals and multiplexers take.
	telling []byte
	name    string
}

// group holds the signals that a message has under the same conditions. A message that
// is not multiplexed has one group.
type group struct {
	when   conditions
	fields []signalField
	name   string // of its page
	unseen string // the doubt before it has come
}

// Compile prepares a message from a loaded profile. Faults call it by the name.
func Compile(name string, cfg *fieldbus.Message) *Message {
	m := &Message{
		name: name, length: cfg.Length, period: cfg.Period, silence: cfg.Silence(),
		match: newConditions(cfg.Match), telling: make([]byte, cfg.Length),
	}
	for i := range cfg.Signals {
		m.add(&cfg.Signals[i])
	}
	if m.counted = cfg.Counter != nil; m.counted {
		m.counter = newField(cfg.Counter)
	}
	if cfg.Checksum != nil {
		m.checksum, m.sum = newField(&cfg.Checksum.Field), framing.Checksum(cfg.Checksum.Kind)
	}
	m.layOutPages()
	return m
}

func (m *Message) add(s *fieldbus.SignalField) {
	n := slices.IndexFunc(m.groups, func(g group) bool { return fieldbus.SameConditions(g.fields[0].When, s.When) })
	if n < 0 {
		g := group{when: newConditions(s.When), name: m.name}
		for _, c := range g.when {
			g.name += fmt.Sprintf(" page %d", c.Is)
			c.put(m.telling, c.mask)
		}
		g.unseen = "no " + g.name + " yet"
		n = len(m.groups)
		m.groups = append(m.groups, g)
	}
	f := newSignalField(s)
	f.put(m.telling, f.mask)
	m.groups[n].fields = append(m.groups[n].fields, f)
	m.slots = append(m.slots, f.slot)
}

// sumOf returns the checksum of the bytes around the checksum's own. It may use scratch to join them.
func (m *Message) sumOf(data []byte, scratch *[]byte) uint64 {
	first := min(m.checksum.low, m.checksum.low+(m.checksum.bytes-1)*m.checksum.step)
	before, after := data[:first], data[first+m.checksum.bytes:]
	if len(after) == 0 {
		return uint64(m.sum(before))
	}
	*scratch = append(append((*scratch)[:0], before...), after...)
	return uint64(m.sum(*scratch))
}

// Bus is a bus whose messages are compiled. Any number of drivers and fakes may share one.
type Bus struct {
	fieldbus.Section
	// Received holds the messages that each side receives, and Carried the signals of all.
	Received [2][]*Message
	Carried  signals.Set
}

// CompileBus prepares a bus from a loaded profile, unless it is a [Bus] already.
func CompileBus(section fieldbus.Section) *Bus {
	if b, ok := section.(*Bus); ok {
		return b
	}
	b := &Bus{Section: section}
	for _, side := range []fieldbus.Side{fieldbus.Gateway, fieldbus.Vehicle} {
		for _, m := range section.Messages(side) {
			b.Received[side] = append(b.Received[side], Compile(m.Name, m.Message))
			b.Carried.Add(m.Carried())
		}
	}
	return b
}
