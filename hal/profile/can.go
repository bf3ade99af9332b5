package profile

import (
	"evcgw/hal"
	"evcgw/hal/fieldbus"
	"evcgw/hal/fieldbus/canbus"
	"evcgw/hal/signals"
)

// CAN describes messages on a CAN bus. It is the [fieldbus.Section] that package canbus implements.
type CAN struct {
	Device      string       `yaml:"device" doc:"The SocketCAN interface, such as can0. Without it the port is simulated."`
	Stimulus    string       `yaml:"stimulus" doc:"An interface on the same bus, or the same one, for bench and rack."`
	Bitrate     int          `yaml:"bitrate" doc:"What doctor expects the interface to be set to."`
	DataBitrate int          `yaml:"data_bitrate" doc:"The bit rate of CAN FD payloads. With it, CAN FD frames are sent with the bit rate switch."`
	DBC         string       `yaml:"dbc" doc:"A DBC file, relative to the profile."`
	Receive     []CANMessage `yaml:"receive" doc:"The messages that the gateway reads."`
	Send        []CANMessage `yaml:"send" doc:"The messages that the gateway sends, on each change and cyclically."`
}

// CANMessage is a [Message] in a CAN frame. Once loaded it is complete, whether
// it came from the profile or from a DBC file.
type CANMessage struct {
	Name           string  `yaml:"name" doc:"The message of the DBC file that gives identifier, length and fields."`
	ID             *uint32 `yaml:"id" doc:"The identifier."`
	Extended       bool    `yaml:"extended" doc:"The identifier has 29 bits."`
	canbus.Options `yaml:",inline"`
	Message        `yaml:",inline"`
}

func (m *CANMessage) header() canbus.Header {
	return canbus.Header{Name: m.Name, ID: m.ID, Extended: m.Extended, Options: m.Options}
}

// Is reports whether a frame has the message's identifier.
func (m *CANMessage) Is(f *hal.CANFrame) bool {
	header := m.header()
	return header.Is(f)
}

// Title returns how messages to the user call the message.
func (m *CANMessage) Title() string { return new(m.header()).Title() }

func (c *CAN) section() *canbus.Section {
	convert := func(messages []CANMessage) []canbus.Message {
		converted := make([]canbus.Message, len(messages))
		for i := range messages {
			converted[i] = canbus.Message{Header: messages[i].header(), Message: *messages[i].Layout()}
		}
		return converted
	}
	return &canbus.Section{
		Device: c.Device, Stimulus: c.Stimulus, Bitrate: c.Bitrate, DataBitrate: c.DataBitrate, DBC: c.DBC,
		Receive: convert(c.Receive), Send: convert(c.Send),
	}
}

// Check implements [fieldbus.Section].
func (c *CAN) Check(checker *fieldbus.Checker, key string) {
	section := c.section()
	section.Check(checker, key)
	keep := func(messages []CANMessage, completed []canbus.Message) {
		for i, m := range completed {
			messages[i] = CANMessage{m.Name, m.ID, m.Extended, m.Options, messageOf(&m.Message)}
		}
	}
	keep(c.Receive, section.Receive)
	keep(c.Send, section.Send)
}

// Signals returns the signals in the messages.
func (c *CAN) Signals() *signals.Set { return fieldbus.Carried(c.section()) }

// Wiring implements [fieldbus.Section].
func (c *CAN) Wiring() fieldbus.Wiring { return c.section().Wiring() }

// Messages implements [fieldbus.Section].
func (c *CAN) Messages(to fieldbus.Side) []fieldbus.Entry {
	oneWay := CAN{Send: c.Send} // spares converting the messages of the other way
	if to == fieldbus.Gateway {
		oneWay = CAN{Receive: c.Receive}
	}
	return oneWay.section().Messages(to)
}

// Link implements [fieldbus.Section].
func (c *CAN) Link(end fieldbus.End) fieldbus.Link { return c.section().Link(end) }

// Identify implements [fieldbus.Section].
func (c *CAN) Identify(t *hal.Traffic) string { return canbus.Identify(t) }
