// Package layout packs signals into the cyclic messages of a profile and checks
// them on arrival: length, checksum, alive counter, range and time-out.
package layout

import (
	"encoding/binary"
	"math"
	"slices"

	"evcgw/hal/fieldbus"
	"evcgw/hal/signals"
)

// field reads and writes a run of bits, which lies in at most nine bytes.
type field struct {
	low, step, bytes int // the byte with the lowest bit, and the way to the others
	shift            int
	mask             uint64
	// inWord is set for a little-endian field within the first eight bytes, where it starts at the bit first.
	inWord bool
	first  uint8
}

func newField(f *fieldbus.Field) field {
	lowest := f.Bit(0)
	compiled := field{low: lowest / 8, step: 1, bytes: (lowest%8 + f.Bits + 7) / 8, shift: lowest % 8, mask: 1<<f.Bits - 1}
	if f.ByteOrder == "big" {
		compiled.step = -1
	} else if lowest+f.Bits <= 64 {
		compiled.inWord, compiled.first = true, uint8(lowest)
	}
	return compiled
}

func (f *field) get(data []byte) uint64 {
	if f.inWord && len(data) >= 8 {
		return binary.LittleEndian.Uint64(data) >> f.first & f.mask
	}
	v := uint64(data[f.low]) >> f.shift
	for i := 1; i < f.bytes; i++ {
		v |= uint64(data[f.low+i*f.step]) << (8*i - f.shift)
	}
	return v & f.mask
}

// put writes into bits that are zero.
func (f *field) put(data []byte, raw uint64) {
	raw &= f.mask
	if f.inWord && len(data) >= 8 {
		binary.LittleEndian.PutUint64(data, binary.LittleEndian.Uint64(data)|raw<<f.first)
		return
	}
	data[f.low] |= byte(raw << f.shift)
	for i := 1; i < f.bytes; i++ {
		data[f.low+i*f.step] |= byte(raw >> (8*i - f.shift))
	}
}

// conditions are selectors, compiled.
type conditions []condition

type condition struct {
	field
	*fieldbus.Selector
}

func newConditions(selectors []fieldbus.Selector) (c conditions) {
	for i := range selectors {
		c = append(c, condition{newField(&selectors[i].Field), &selectors[i]})
	}
	return c
}

// hold reports whether data meets every condition. It may be shorter than its message.
func (c conditions) hold(data []byte) bool {
	for i := range c {
		f := &c[i].field
		if max(f.low, f.low+(f.bytes-1)*f.step) >= len(data) || !c[i].Holds(f.get(data)) {
			return false
		}
	}
	return true
}

// put makes the conditions hold, in bits that are zero.
func (c conditions) put(data []byte) {
	for i := range c {
		c[i].put(data, c[i].Is)
	}
}

// reading says what a raw code is.
type reading uint8

const (
	sound        reading = iota
	notAvailable         // the sender says that it has no value
	invalid              // no sender may send it
)

// signalField converts between a signal's value and its field.
type signalField struct {
	field
	*fieldbus.SignalField
	least, most float64 // raw
	signed      bool
	slot        signals.Signal
	// plain is set if each whole number from least to most is its own code.
	plain bool
}

// exactBits is the width of the whole numbers that a float64 holds exactly.
const exactBits = 53

func newSignalField(cfg *fieldbus.SignalField) signalField {
	f := signalField{field: newField(&cfg.Field), SignalField: cfg, signed: cfg.Signed, slot: cfg.Signal.Slot()}
	f.least, f.most = cfg.RawRange()
	f.plain = !cfg.Float && cfg.Bits < exactBits && len(cfg.NotAvailable) == 0
	// Just below zero, a wide unsigned counter would lose its low digits. Its steps are the same when read as signed.
	if cfg.Signal == signals.Distance && !cfg.Float && !cfg.Signed && f.most-f.least > 1<<exactBits {
		f.signed, f.least, f.most = true, -math.Ldexp(1, cfg.Bits-1), math.Ldexp(1, cfg.Bits-1)
	}
	return f
}

func (f *signalField) decode(raw uint64) (float64, reading) {
	if f.Values != nil && raw <= math.MaxUint32 {
		if v, listed := f.Values[uint32(raw)]; listed {
			return v, sound
		}
	}
	number := f.number(raw)
	if !(number >= f.least && number <= f.most) || slices.Contains(f.NotAvailable, raw) {
		return 0, notAvailable
	}
	v := float64(number*f.Scale) + f.Offset // the conversion forbids a fused operation, so that every machine agrees
	if f.Values != nil || !f.Signal.Allows(v) {
		return 0, invalid
	}
	return v, sound
}

// number returns the number that a raw code is, before scaling.
func (f *signalField) number(raw uint64) float64 {
	switch spare := 64 - f.Bits; {
	case f.Float && f.Bits == 32:
		return float64(math.Float32frombits(uint32(raw)))
	case f.Float:
		return math.Float64frombits(raw)
	case f.signed:
		return float64(int64(raw<<spare) >> spare)
	}
	return float64(raw)
}

// encode returns the code of the nearest value that the field can hold; a distance counter wraps.
func (f *signalField) encode(v float64) uint64 {
	if f.Values != nil {
		return f.code(v)
	}
	number := (v - f.Offset) / f.Scale
	if !f.Float {
		number = math.Round(number)
	}
	if f.plain && number >= f.least && number <= f.most {
		return uint64(int64(number)) & f.mask
	}
	if span := f.most - f.least + 1; f.Signal == signals.Distance && !f.Float && (number < f.least || number > f.most) {
		number -= span * math.Floor((number-f.least)/span)
	}
	switch number = max(f.least, min(number, f.most)); {
	case f.Float && f.Bits == 32:
		return uint64(math.Float32bits(float32(number)))
	case f.Float:
		return math.Float64bits(number)
	case number < 0:
		return uint64(int64(number)) & f.mask
	}
	return f.whole(number)
}

// whole returns the code of a number that is not negative. It keeps below the codes that
// mean "not available", and below the power of two to which a wide limit is rounded.
func (f *signalField) whole(number float64) uint64 {
	raw := f.mask
	if f.signed {
		raw /= 2
	}
	if number < float64(raw) {
		raw = uint64(number)
	}
	for raw > 0 && f.Signal.Unit() != "" && slices.Contains(f.NotAvailable, raw) {
		raw--
	}
	return raw
}

// code returns the lowest code for v, or all ones when there is none.
func (f *signalField) code(v float64) uint64 {
	lowest := f.mask
	for code, value := range f.Values {
		if value == v {
			lowest = min(lowest, uint64(code))
		}
	}
	return lowest
}
