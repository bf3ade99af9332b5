package info

import (
	"slices"

	"evcgw/kernel/language"
	"evcgw/kernel/origin"
)

// Content composes the message of a balise group, a loop or a radio infill unit. It keeps
// the packets that are valid for one direction (3.6.3.1.3), and sets apart those that follow
// packet 136, which refer to another group (8.4.1.4.4).
type Content struct {
	// Undirected says that information was left out for want of a direction.
	Undirected bool

	direction      language.Direction
	sent           []Sent
	direct, infill byVersion
	reference      *language.InfillReference
}

// Begin starts a message, in the memory that the last one used.
func (c *Content) Begin(d language.Direction) {
	*c = Content{direction: d, sent: c.sent[:0], direct: byVersion{current: c.direct.current[:0]}}
}

// Add takes the packets of one telegram or radio message. Each has its own packet 136.
func (c *Content) Add(packets []language.Packet, v language.Version, in origin.Origin) {
	part := &c.direct
	for _, p := range packets {
		if !p.Direction().Covers(c.direction) {
			c.Undirected = c.direction == language.UnknownDirection
			continue
		}
		c.sent = append(c.sent, Sent{Packet: p, In: in})
		if reference, startsInfill := p.(*language.InfillReference); startsInfill {
			part, c.reference = &c.infill, reference
		} else {
			part.add(v, p)
		}
	}
}

// Message returns what was added, in the terms of system version 2.
func (c *Content) Message(r Reference) *Message {
	r.Sent = slices.Clone(c.sent)
	m := &Message{Reference: r, Packets: c.direct.translate()}
	if c.reference != nil {
		m.InfillPart = &Message{Reference: r, Packets: c.infill.translate()}
		m.InfillPart.Group, m.InfillPart.Infill = c.reference.Group, true
	}
	return m
}

// FromInfillDevice returns the message of a loop or a radio infill unit.
func FromInfillDevice(packets []language.Packet, d language.Direction, r Reference) *Message {
	c := Content{direction: d}
	c.Add(packets, language.Version(r.Version), r.Origin)
	return c.Message(r)
}

// byVersion keeps apart the packets that need translating (6.6.3.2).
type byVersion struct{ old, current []language.Packet }

func (b *byVersion) add(v language.Version, p language.Packet) {
	if v.X() == 1 {
		b.old = append(b.old, p)
	} else {
		b.current = append(b.current, p)
	}
}

func (b *byVersion) translate() []language.Packet {
	current := language.Translate(language.V20, b.current)
	if b.old == nil {
		return current
	}
	return append(language.Translate(language.V11, b.old), current...)
}
