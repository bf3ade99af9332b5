// Package canbus is the CAN bus: classic and FD frames, J1939 identifiers and DBC files.
package canbus

import (
	"cmp"
	"fmt"
	"slices"

	"evcgw/hal"
	"evcgw/hal/fieldbus"
	"evcgw/hal/signals"
)

// CAN describes messages on a CAN bus.
type CAN struct {
	Device      string       `yaml:"device" doc:"The SocketCAN interface, such as can0. Without it the port is simulated."`
	Stimulus    string       `yaml:"stimulus" doc:"An interface on the same bus, or the same one, for bench and rack."`
	Bitrate     int          `yaml:"bitrate" doc:"What doctor expects the interface to be set to."`
	DataBitrate int          `yaml:"data_bitrate" doc:"The bit rate of CAN FD payloads. With it, CAN FD frames are sent with the bit rate switch."`
	DBC         string       `yaml:"dbc" doc:"A DBC file, relative to the profile."`
	Receive     []CANMessage `yaml:"receive" doc:"The messages that the gateway reads."`
	Send        []CANMessage `yaml:"send" doc:"The messages that the gateway sends, on each change and cyclically."`
}

// CANMessage is a message in a CAN frame. Once loaded it is complete, whether
// it came from the profile or from a DBC file.
type CANMessage struct {
	Name             string  `yaml:"name" doc:"The message of the DBC file that gives identifier, length and fields."`
	ID               *uint32 `yaml:"id" doc:"The identifier."`
	Extended         bool    `yaml:"extended" doc:"The identifier has 29 bits."`
	FD               *bool   `yaml:"fd" doc:"The message is sent as CAN FD; by default if it is longer than 8 bytes, or if the DBC file says so."`
	J1939            `yaml:",inline"`
	fieldbus.Message `yaml:",inline"`

	// Ignored holds the bits of the identifier in which a received frame may differ from ID.
	Ignored uint32
}

// Is reports whether a frame has the message's identifier.
func (m *CANMessage) Is(f *hal.CANFrame) bool {
	return (f.ID^*m.ID)&^m.Ignored == 0 && f.Extended == m.Extended
}

// Title returns how messages to the user call the message.
func (m *CANMessage) Title() string {
	title := fmt.Sprintf("CAN message 0x%X", *m.ID)
	if m.PGN != nil {
		title = fmt.Sprintf("PGN %d", *m.PGN)
	}
	if m.Name != "" {
		title += " (" + m.Name + ")"
	}
	return title
}

func (m *CANMessage) isFD() bool { return m.FD != nil && *m.FD }

func (b *CAN) to(side fieldbus.Side) []CANMessage {
	if side == fieldbus.Gateway {
		return b.Receive
	}
	return b.Send
}

// Signals returns the signals in the messages.
func (b *CAN) Signals() *signals.Set { return fieldbus.Carried(b) }

// Messages implements [fieldbus.Section].
func (b *CAN) Messages(to fieldbus.Side) (entries []fieldbus.Entry) {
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
func (b *CAN) Wiring() fieldbus.Wiring {
	return fieldbus.Wiring{
		Medium: fieldbus.CAN, Device: b.Device, Stimulus: b.Stimulus, Bitrate: b.Bitrate, DataBitrate: b.DataBitrate,
		FD: slices.ContainsFunc(slices.Concat(b.Receive, b.Send), func(m CANMessage) bool { return m.isFD() }),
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

// Identify implements [fieldbus.Section].
func (b *CAN) Identify(t *hal.Traffic) string {
	switch {
	case t.Kind != hal.Frame:
		return ""
	case t.Frame.Extended && slices.ContainsFunc(b.Receive, func(m CANMessage) bool { return m.PGN != nil }):
		return fmt.Sprintf("0x%X (PGN %d from 0x%02X)", t.Frame.ID, groupOf(t.Frame.ID), t.Frame.ID&sourceBits)
	case t.Frame.Extended:
		return fmt.Sprintf("0x%X (extended)", t.Frame.ID)
	}
	return fmt.Sprintf("0x%X", t.Frame.ID)
}

// Check implements [fieldbus.Section].
func (b *CAN) Check(c *fieldbus.Checker, key string) {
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
	fieldbus.EachMessage(c, key, b.Receive, b.Send, func(key string, m *CANMessage, to fieldbus.Side) {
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
