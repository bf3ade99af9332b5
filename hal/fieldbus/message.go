package fieldbus

import (
	"cmp"
	"math"
	"slices"
	"time"

	"evcgw/hal/signals"
)

// Message is a cyclic message of fixed layout.
type Message struct {
	Length   int           `yaml:"length" doc:"In bytes; 8 by default."`
	Period   time.Duration `yaml:"period,required" doc:"The longest time between two messages."`
	Timeout  time.Duration `yaml:"timeout" doc:"The silence that counts as a lost link; three periods by default."`
	Match    []Selector    `yaml:"match" doc:"Fields of fixed value, which tell this message from others on the same wire."`
	Counter  *Field        `yaml:"counter" doc:"An alive counter that goes up by one in each message."`
	Checksum *Checksum     `yaml:"checksum" doc:"A checksum over the other bytes."`
	Signals  []SignalField `yaml:"signals,required" doc:"What the message carries."`
}

// Silence returns Timeout or its default.
func (m *Message) Silence() time.Duration { return cmp.Or(m.Timeout, 3*m.Period) }

// Carried returns the signals in the message.
func (m *Message) Carried() *signals.Set {
	var set signals.Set
	for i := range m.Signals {
		set[m.Signals[i].Signal.Slot()] = true
	}
	return &set
}

// SpeedIsMagnitude reports whether the message has a speed whose field cannot be negative.
func (m *Message) SpeedIsMagnitude() bool {
	for i := range m.Signals {
		if f := &m.Signals[i]; f.Signal == signals.Speed && f.Float {
			return f.Min != nil && *f.Min >= 0
		} else if f.Signal == signals.Speed {
			return !f.Signed && f.Offset >= 0
		}
	}
	return false
}

// LacksDirection reports whether an odometer's message does not say which way the train moves.
func (m *Message) LacksDirection() bool {
	carried := m.Carried()
	return m.SpeedIsMagnitude() && !carried[signals.Reverse] && !carried[signals.Distance]
}

// Field is a run of bits, numbered as in a DBC file: bit 0 is the lowest of the
// first byte and bit 8 the lowest of the second.
type Field struct {
	Name      string `yaml:"name" doc:"The signal of the DBC file that gives the other keys."`
	Start     *int   `yaml:"start" doc:"The field's lowest bit if it is little-endian, and its highest if big-endian."`
	Bits      int    `yaml:"bits" doc:"1 to 64; 1 by default."`
	ByteOrder string `yaml:"byte_order" enum:"little,big" doc:"little (Intel) by default; big is Motorola."`
}

// Bit returns the place in the message of the field's binary digit i, where 0 is the lowest.
func (f *Field) Bit(i int) int {
	if f.ByteOrder != "big" {
		return *f.Start + i
	}
	return (*f.Start ^ 7 + f.Bits - 1 - i) ^ 7
}

// SamePlace reports whether two complete fields are the same bits in the same order.
func (f *Field) SamePlace(other *Field) bool {
	return f.Bits == other.Bits && f.Bit(0) == other.Bit(0) && f.Bit(f.Bits-1) == other.Bit(f.Bits-1)
}

// Checksum is a field that protects a message.
type Checksum struct {
	Field `yaml:",inline"`
	Kind  string `yaml:"kind,required" enum:"xor8,sum8,sum16,crc8,crc16-ccitt,crc16-xmodem,crc16-modbus,crc32" doc:"Covers the other bytes of the message, in order."`
}

// Selector is a condition on a field, such as a multiplexer or a message's type.
type Selector struct {
	Field `yaml:",inline"`
	Is    uint64 `yaml:"is,required" doc:"The field's raw value."`
	// Spans, if a DBC file gives them, are all the values that meet the condition. Is is one.
	Spans []Span
}

// Span is the raw values from First to Last.
type Span struct{ First, Last uint64 }

// Holds reports whether a raw value meets the condition.
func (s *Selector) Holds(raw uint64) bool {
	return raw == s.Is || slices.ContainsFunc(s.Spans, func(span Span) bool { return raw >= span.First && raw <= span.Last })
}

// excludes reports whether no message can meet both conditions. Two spans that meet
// have the first value of one of them in common.
func (s *Selector) excludes(other *Selector) bool {
	within := func(a, b *Selector) bool {
		return b.Holds(a.Is) || slices.ContainsFunc(a.Spans, func(span Span) bool { return b.Holds(span.First) })
	}
	return s.SamePlace(&other.Field) && !within(s, other) && !within(other, s)
}

// Exclusive reports whether no message can meet both lists of conditions.
func Exclusive(a, b []Selector) bool {
	return slices.ContainsFunc(a, func(s Selector) bool {
		return slices.ContainsFunc(b, func(other Selector) bool { return s.excludes(&other) })
	})
}

// SameConditions reports whether two lists have the same conditions in the same order.
func SameConditions(a, b []Selector) bool {
	return slices.EqualFunc(a, b, func(x, y Selector) bool {
		return x.SamePlace(&y.Field) && x.Is == y.Is && slices.Equal(x.Spans, y.Spans)
	})
}

// SignalField is a signal in a field: its value is raw * Scale + Offset, in Unit.
// Once loaded, Scale, Offset, Min and Max give the signal's own unit.
type SignalField struct {
	Signal signals.Signal `yaml:"signal,required" doc:"What the field means."`
	Field  `yaml:",inline"`
	Signed bool    `yaml:"signed" doc:"The field is in two's complement."`
	Scale  float64 `yaml:"scale" doc:"1 by default."`
	Offset float64 `yaml:"offset" doc:"Added after scaling."`
	Unit   string  `yaml:"unit" doc:"Of the scaled value, such as mm, km/h or kPa; m, m/s, m/s2 or bar by default."`
	Coding `yaml:",inline"`

	// Values is the value of each raw code. Loading makes it from Codes and Active.
	Values map[uint32]float64
}

// Coding says how a field is read, besides its sign and scale.
type Coding struct {
	Float        bool            `yaml:"float" doc:"The field is an IEEE 754 number of 32 or 64 bits."`
	Min          *float64        `yaml:"min" doc:"A scaled value below it means that the signal is not available."`
	Max          *float64        `yaml:"max" doc:"A scaled value above it means that the signal is not available."`
	NotAvailable []uint64        `yaml:"not_available" doc:"Raw codes that mean that the signal is not available."`
	Codes        map[string]Word `yaml:"values" doc:"The value of each raw code, or of each value name of the DBC file, instead of a scale. Any other code makes the message invalid."`
	Active       string          `yaml:"active" enum:"low,high" doc:"For one bit that is off or on: low if 0 means on."`
	When         []Selector      `yaml:"when" doc:"The multiplexers, outermost first, with the values at which the message has this signal."`

	// Names holds what a DBC file calls raw codes.
	Names map[uint64]string
}

// Word is a signal's value as a profile writes it: a number, or a word such as "forward".
type Word string

// Types returns the JSON types in which a Word may be written, for a schema.
func (Word) Types() []string { return []string{"number", "string", "boolean"} }

// RawRange returns the least and the greatest raw number that stand for a value. A DBC
// file rounds its limits, so they count as the nearest raw number.
func (f *SignalField) RawRange() (least, most float64) {
	round := math.Round
	switch {
	case f.Float && f.Bits == 32:
		least, most = -math.MaxFloat32, math.MaxFloat32
		round = func(v float64) float64 { return float64(float32(max(-math.MaxFloat32, min(v, math.MaxFloat32)))) }
	case f.Float:
		least, most = -math.MaxFloat64, math.MaxFloat64
		round = func(v float64) float64 { return v }
	case f.Signed:
		least, most = -math.Ldexp(1, f.Bits-1), math.Ldexp(1, f.Bits-1)-1
	default:
		most = math.Ldexp(1, f.Bits) - 1
	}
	low, high := f.Min, f.Max
	if f.Scale < 0 {
		low, high = high, low
	}
	if low != nil {
		least = max(least, round((*low-f.Offset)/f.Scale))
	}
	if high != nil {
		most = min(most, round((*high-f.Offset)/f.Scale))
	}
	return least, most
}

// floatStep is the distance, in metres, in which a floating-point counter is followed.
const floatStep = 1e-9

// Counting returns the step of a distance counter, and the distance after which it wraps.
func (f *SignalField) Counting() (step, span float64) {
	if f.Float {
		return floatStep, math.Inf(1)
	}
	least, most := f.RawRange()
	return math.Abs(f.Scale), math.Abs(f.Scale) * (most - least + 1)
}
