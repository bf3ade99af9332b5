package profile

import (
	"time"

	"evcgw/hal/fieldbus"
	"evcgw/hal/signals"
)

// The types in this file are this package's API for the messages on CAN and on a serial
// line. They mirror those of package fieldbus, which does the work on every bus and cannot
// import this one. A new key of a signal goes into [fieldbus.Coding], which both share.

// Message is a cyclic message of fixed layout.
type Message struct {
	Length   int                 `yaml:"length" doc:"In bytes; 8 by default."`
	Period   time.Duration       `yaml:"period,required" doc:"The longest time between two messages."`
	Timeout  time.Duration       `yaml:"timeout" doc:"The silence that counts as a lost link; three periods by default."`
	Match    []fieldbus.Selector `yaml:"match" doc:"Fields of fixed value, which tell this message from others on the same wire."`
	Counter  *Field              `yaml:"counter" doc:"An alive counter that goes up by one in each message."`
	Checksum *Checksum           `yaml:"checksum" doc:"A checksum over the other bytes."`
	Signals  []SignalField       `yaml:"signals,required" doc:"What the message carries."`
}

// Silence returns Timeout or its default.
func (m *Message) Silence() time.Duration {
	return (&fieldbus.Message{Period: m.Period, Timeout: m.Timeout}).Silence()
}

// Carried returns the signals in the message.
func (m *Message) Carried() *signals.Set { return m.Layout().Carried() }

// Field is a run of bits, numbered as in a DBC file: bit 0 is the lowest of the
// first byte and bit 8 the lowest of the second.
type Field fieldbus.Field

// Bit returns the place in the message of the field's binary digit i, where 0 is the lowest.
func (f *Field) Bit(i int) int { return (*fieldbus.Field)(f).Bit(i) }

// Checksum is a field that protects a message.
type Checksum struct {
	Field `yaml:",inline"`
	Kind  string `yaml:"kind,required" enum:"xor8,sum8,sum16,crc8,crc16-ccitt,crc16-xmodem,crc16-modbus,crc32" doc:"Covers the other bytes of the message, in order."`
}

// SignalField is a signal in a field: its value is raw * Scale + Offset, in Unit.
// Once loaded, Scale and Offset give the signal's own unit.
type SignalField struct {
	Signal          signals.Signal `yaml:"signal,required" doc:"What the field means."`
	Field           `yaml:",inline"`
	Signed          bool    `yaml:"signed" doc:"The field is in two's complement."`
	Scale           float64 `yaml:"scale" doc:"1 by default."`
	Offset          float64 `yaml:"offset" doc:"Added after scaling."`
	Unit            string  `yaml:"unit" doc:"Of the scaled value, such as mm, km/h or kPa; m, m/s, m/s2 or bar by default."`
	fieldbus.Coding `yaml:",inline"`

	// Values is the value of each raw code, for a field that has codes instead of a scale.
	Values map[uint32]float64
}

// Layout returns the message in the form that the drivers work with.
func (m *Message) Layout() *fieldbus.Message {
	layout := &fieldbus.Message{Length: m.Length, Period: m.Period, Timeout: m.Timeout, Match: m.Match, Counter: (*fieldbus.Field)(m.Counter)}
	if m.Checksum != nil {
		layout.Checksum = &fieldbus.Checksum{Field: fieldbus.Field(m.Checksum.Field), Kind: m.Checksum.Kind}
	}
	layout.Signals = make([]fieldbus.SignalField, len(m.Signals))
	for i, f := range m.Signals {
		layout.Signals[i] = fieldbus.SignalField{
			Signal: f.Signal, Field: fieldbus.Field(f.Field), Signed: f.Signed, Scale: f.Scale, Offset: f.Offset, Unit: f.Unit, Coding: f.Coding, Values: f.Values,
		}
	}
	return layout
}

// messageOf undoes [Message.Layout], once the checks have completed a layout.
func messageOf(layout *fieldbus.Message) Message {
	m := Message{Length: layout.Length, Period: layout.Period, Timeout: layout.Timeout, Match: layout.Match, Counter: (*Field)(layout.Counter)}
	if layout.Checksum != nil {
		m.Checksum = &Checksum{Field: Field(layout.Checksum.Field), Kind: layout.Checksum.Kind}
	}
	for _, f := range layout.Signals {
		m.Signals = append(m.Signals, SignalField{
			Signal: f.Signal, Field: Field(f.Field), Signed: f.Signed, Scale: f.Scale, Offset: f.Offset, Unit: f.Unit, Coding: f.Coding, Values: f.Values,
		})
	}
	return m
}
