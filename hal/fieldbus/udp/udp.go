// Package udp is the plainest bus on Ethernet: each message is one UDP datagram, with no header.
package udp

import (
	"fmt"
	"time"

	"evcgw/hal"
	"evcgw/hal/fieldbus"
)

// maxLength is what an Ethernet frame holds.
const maxLength = 1472

// Section describes messages in UDP datagrams.
type Section struct {
	fieldbus.Network `yaml:",inline"`
	Receive          []fieldbus.Message `yaml:"receive" doc:"The messages that the gateway reads. Several need a match each."`
	Send             []fieldbus.Message `yaml:"send" doc:"The messages that the gateway sends, on each change and cyclically."`
}

// Check implements [fieldbus.Section].
func (s *Section) Check(c *fieldbus.Checker, key string) {
	s.Complete(c, key, "plain UDP", 0, len(s.Send) > 0)
	fieldbus.EachMessage(c, key, s.Receive, s.Send, func(at string, m *fieldbus.Message, to fieldbus.Side) {
		if c.Message(at, m, to, maxLength) {
			c.Distinct(at, s.Place(key, to), m)
		}
	})
}

// Wiring implements [fieldbus.Section].
func (s *Section) Wiring() fieldbus.Wiring {
	w := s.Network.Wiring()
	w.IfForeign = "compare length and match"
	return w
}

// Messages implements [fieldbus.Section].
func (s *Section) Messages(to fieldbus.Side) (entries []fieldbus.Entry) {
	messages := [...][]fieldbus.Message{fieldbus.Gateway: s.Receive, fieldbus.Vehicle: s.Send}[to]
	for i := range messages {
		name := "UDP message"
		for _, match := range messages[i].Match {
			name += fmt.Sprintf(" 0x%X", match.Is)
		}
		entries = append(entries, fieldbus.Entry{Message: &messages[i], Name: name})
	}
	return entries
}

// Identify implements [fieldbus.Section].
func (*Section) Identify(t *hal.Traffic) string {
	return fmt.Sprintf("%d bytes that start with %.2X", len(t.Data), t.Data)
}

// Link implements [fieldbus.Section].
func (s *Section) Link(end fieldbus.End) fieldbus.Link {
	return &link{end: end, messages: len(s.Messages(end.Side))}
}

type link struct {
	fieldbus.Timeless
	end      fieldbus.End
	messages int
}

// Receive offers a datagram to each message, of which only one can match.
func (l *link) Receive(now time.Duration, t hal.Traffic) {
	for i := 0; t.Kind == hal.Bytes && i < l.messages; i++ {
		l.end.Deliver(now, i, t.Data)
	}
}

func (l *link) Send(_ time.Duration, _ int, data []byte) {
	l.end.Wire.Send(hal.Traffic{Kind: hal.Bytes, Data: data})
}
