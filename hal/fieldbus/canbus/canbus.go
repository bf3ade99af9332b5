// Package canbus is the CAN bus: classic and FD frames, J1939 identifiers and DBC files.
package canbus

import (
	"cmp"
	"fmt"
	"slices"

	"evcgw/hal"
	"evcgw/hal/fieldbus"
)

// Section describes messages on a CAN bus. Its keys are those of profile.CAN.
type Section struct {
	Device, Stimulus     string
	Bitrate, DataBitrate int
	DBC                  string
	Receive, Send        []Message
}

// Message is a message in a CAN frame.
type Message struct {
	Header
	fieldbus.Message
}

// Header says which frames carry a message.
type Header struct {
	Name     string // in the DBC file
	ID       *uint32
	Extended bool
	Options
}

// Options holds the keys that a classic frame with a plain identifier does not need.
type Options struct {
	FD    *bool `yaml:"fd" doc:"The message is sent as CAN FD; by default if it is longer than 8 bytes, or if the DBC file says so."`
	J1939 `yaml:",inline"`

	ignored uint32 // the bits of the identifier in which a received frame may differ
}

// Is reports whether a frame has the message's identifier.
func (m *Header) Is(f *hal.CANFrame) bool { return m.filter().passes(f) }

// filter is the part of a header that picks out its frames.
type filter struct {
	id, ignored uint32
	extended    bool
}

func (m *Header) filter() filter { return filter{*m.ID, m.ignored, m.Extended} }

func (w filter) passes(f *hal.CANFrame) bool {
	return (f.ID^w.id)&^w.ignored == 0 && f.Extended == w.extended
}

// Title returns how messages to the user call the message.
func (m *Header) Title() string {
	title := fmt.Sprintf("CAN message 0x%X", *m.ID)
	if m.PGN != nil {
		title = fmt.Sprintf("PGN %d", *m.PGN)
	}
	if m.Name != "" {
		title += " (" + m.Name + ")"
	}
	return title
}

func (m *Header) isFD() bool { return m.FD != nil && *m.FD }

func (b *Section) to(side fieldbus.Side) []Message {
	if side == fieldbus.Gateway {
		return b.Receive
	}
	return b.Send
}

// Messages implements [fieldbus.Section].
func (b *Section) Messages(to fieldbus.Side) (entries []fieldbus.Entry) {
	for i := range b.to(to) {
		m := &b.to(to)[i]
		entries = append(entries, fieldbus.Entry{Message: &m.Message})
		if m.ID != nil {
			entries[i].Name = m.Title()
		}
	}
	return entries
}

// Wiring implements [fieldbus.Section].
func (b *Section) Wiring() fieldbus.Wiring {
	return fieldbus.Wiring{
		Medium: fieldbus.CAN, Device: b.Device, Stimulus: b.Stimulus, Bitrate: b.Bitrate, DataBitrate: b.DataBitrate,
		FD: slices.ContainsFunc(slices.Concat(b.Receive, b.Send), func(m Message) bool { return m.isFD() }),
		Wants: func(side fieldbus.Side, f *hal.CANFrame) bool {
			messages := b.to(side)
			for i := range messages {
				if messages[i].Is(f) {
					return true
				}
			}
			return false
		},
		IfSilent:  "the bus is silent; check the sender's power, the bit rate, the cable and its termination",
		IfForeign: "compare id and extended",
	}
}

// Identify names a frame's identifier. Any long one may be J1939's, so it is given both ways.
func Identify(t *hal.Traffic) string {
	switch {
	case t.Kind != hal.Frame:
		return ""
	case t.Frame.Extended:
		return fmt.Sprintf("0x%X (extended; PGN %d)", t.Frame.ID, groupOf(t.Frame.ID))
	}
	return fmt.Sprintf("0x%X", t.Frame.ID)
}

// Identify implements [fieldbus.Section].
func (*Section) Identify(t *hal.Traffic) string { return Identify(t) }

// Check implements [fieldbus.Section].
func (b *Section) Check(c *fieldbus.Checker, key string) {
	c.Stimulus(key, b.Device, b.Stimulus)
	c.Require(b.Bitrate >= 0 && b.Bitrate <= 1_000_000, key+".bitrate", "must be at most 1000000")
	c.Require(b.DataBitrate == 0 || b.DataBitrate >= max(b.Bitrate, 1) && b.DataBitrate <= 20_000_000, key+".data_bitrate", "must be from bitrate to 20000000")
	db, ok := openDatabase(c, key+".dbc", b.DBC)
	if !ok {
		return
	}
	bus := cmp.Or(b.Device, "the bus")
	if b.Device == "" && c.Bus != "" {
		bus += " " + c.Bus
	}
	fieldbus.EachMessage(c, key, b.Receive, b.Send, func(key string, m *Message, to fieldbus.Side) {
		if m.Name != "" && !db.complete(key, m) || !m.checkJ1939(c, key, to) ||
			!c.Require(m.ID != nil, key, "needs an id, a pgn, or the name of a message in the DBC file") {
			return
		}
		kind := "identifier"
		if m.Extended {
			kind = "extended identifier"
		}
		c.Require(*m.ID < 1<<29, key+".id", "an identifier is at most 0x1FFFFFFF")
		c.Require(m.Extended || *m.ID < 1<<11, key+".id", "a standard identifier is at most 0x7FF; add extended: true")
		if m.FD == nil {
			m.FD = new(m.Length > hal.MaxCANPayload && m.PGN == nil)
		}
		if m.Length > hal.MaxCANPayload && !*m.FD {
			c.Failf(key+".length", "%d bytes need fd: true; a message is one frame, and J1939's transport protocol is not supported", m.Length)
			return
		}
		sound := c.Message(key, &m.Message, to, hal.MaxCANFDPayload)
		if place := fmt.Sprintf("the %s 0x%X on %s", kind, *m.ID, bus); len(m.Match) == 0 {
			c.Take(key+".id", place)
		} else if sound {
			c.Distinct(key, place, &m.Message)
		}
	})
}
