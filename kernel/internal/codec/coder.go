// Package codec runs a layout in any direction. A layout is a function that
// names its variables in wire order, each with the place of its typed value:
//
//	func (p *Repositioning) layout(c *codec.Coder) { c.Distance(vars.LSection, &p.Length) }
//
// A reader fills the values from bits and a writer turns them into bits. A
// composer takes raw values from a list of named inputs, and both fills the
// values and writes the bits. After the first fault every call does nothing.
package codec

import (
	"fmt"
	"slices"
)

type mode uint8

const (
	reading mode = iota
	writing
	composing
)

// Coder is one pass over one item.
type Coder struct {
	// Version1 selects the layouts of system version 1 (6.5.1).
	Version1 bool
	// Layouts is the M_VERSION whose layouts and meanings are in force. It selects
	// each variable's revision; 0 selects none.
	Layouts uint8

	mode     mode
	data     []byte
	pos, end int
	err      *Error

	tracing          bool
	fields           []Field
	depth, iteration int
	decimetres       int
	part             string // with number, the Within of an error
	number           int

	inputs   []Input
	next     int
	defaults bool
	choose   func(*Variable) uint64
}

// NewReader returns a coder that reads data.
func NewReader(data []byte) *Coder {
	return &Coder{data: data, end: 8 * len(data), decimetres: 10}
}

// NewWriter returns a coder that appends to buf.
func NewWriter(buf []byte) *Coder {
	c := new(Coder)
	c.ResetWriter(buf)
	return c
}

// ResetWriter makes c a new writer that appends to buf.
func (c *Coder) ResetWriter(buf []byte) {
	*c = Coder{mode: writing, data: buf, pos: 8 * len(buf), decimetres: 10}
}

// Trace makes the coder append each variable to fields.
func (c *Coder) Trace(fields []Field) { c.tracing, c.fields = true, fields }

// Fields returns what was traced.
func (c *Coder) Fields() []Field { return c.fields }

// Writing reports whether values go from the typed form to bits. Otherwise the
// layout must store what it is given.
func (c *Coder) Writing() bool { return c.mode == writing }

// Reading reports whether values come from bits.
func (c *Coder) Reading() bool { return c.mode == reading }

// Pos returns the offset of the next bit.
func (c *Coder) Pos() int { return c.pos }

// Left returns how many bits a reader has not yet read.
func (c *Coder) Left() int { return c.end - c.pos }

// Bytes returns what was written, with zeros up to a whole byte.
func (c *Coder) Bytes() []byte { return c.data }

// OK reports whether there has been no fault.
func (c *Coder) OK() bool { return c.err == nil }

// Err returns the first fault, an [*Error], or nil.
func (c *Coder) Err() error {
	if c.err == nil {
		return nil
	}
	return c.err
}

// Fail records a fault of the variable at offset, unless there is one already.
func (c *Coder) Fail(fault Fault, variable string, offset int, format string, args ...any) {
	if c.err != nil {
		return
	}
	c.err = &Error{Fault: fault, Variable: variable, Offset: offset, Reason: fmt.Sprintf(format, args...), Input: c.next}
	if c.part != "" {
		c.err.Within = fmt.Sprintf("%s %d", c.part, c.number)
	}
}

// Enter starts a numbered part, such as a packet, whose variables lie one deeper.
func (c *Coder) Enter(part string, number int) {
	c.part, c.number = part, number
	c.depth++
}

// Leave ends what Enter started.
func (c *Coder) Leave() {
	c.part = ""
	c.depth--
}

// Raw passes one variable. A writer writes x; the result is the value that
// stands in the bits, or 0 after a fault.
func (c *Coder) Raw(v *Variable, x uint64) uint64 {
	v = v.In(c.Layouts)
	if c.mode == composing {
		x = c.take(v)
	}
	start := c.pos
	x = c.pass(v, v.Bits, x)
	if c.err == nil && c.mode != composing && v.Spare(x) {
		c.Fail(Spare, v.Name, start, "%d is a spare value", x)
		return 0
	}
	return x
}

// Wide passes a variable of 65 to 128 bits.
func (c *Coder) Wide(v *Variable, high, low *uint64) {
	if c.mode == reading && v.Bits > c.Left() {
		c.pass(v, v.Bits, 0)
	}
	upper := c.pass(v, v.Bits-64, *high)
	lower := c.pass(v, 64, *low)
	Store(c, high, upper)
	Store(c, low, lower)
	if c.tracing && c.err == nil {
		c.fields = c.fields[:len(c.fields)-1]
		f := &c.fields[len(c.fields)-1]
		f.Bits, f.High, f.Value = v.Bits, upper, lower
	}
}

// Carry passes the whole bytes from here to the end of the data, which no field shows.
func (c *Coder) Carry(p *[]byte) {
	if c.err != nil {
		return
	}
	if c.mode == reading {
		*p = slices.Grow(*p, c.Left()/8)
		for c.Left() >= 8 {
			*p = append(*p, byte(peek(c.data, c.pos, 8)))
			c.pos += 8
		}
		return
	}
	for _, b := range *p {
		c.data = poke(c.data, c.pos, 8, uint64(b))
		c.pos += 8
	}
}

// usualFields is enough for most messages and records, so that a trace seldom grows twice.
const usualFields = 32

// pass moves bits bits and traces them.
func (c *Coder) pass(v *Variable, bits int, x uint64) uint64 {
	switch {
	case c.err != nil:
		return 0
	case c.mode == reading && bits > c.Left():
		c.Fail(Truncated, v.Name, c.pos, "the data ends: %d bits are needed and %d are left", bits, c.Left())
		return 0
	case c.mode == reading:
		x = peek(c.data, c.pos, bits)
	case bits < 64 && x>>bits != 0:
		c.Fail(Range, v.Name, c.pos, "%d does not fit in %d bits", x, bits)
		c.err.Input = max(c.next-1, 0)
		return 0
	default:
		c.data = poke(c.data, c.pos, bits, x)
	}
	if c.tracing {
		if len(c.fields) == cap(c.fields) {
			c.fields = slices.Grow(c.fields, usualFields)
		}
		// Filling the field in its place is much faster than appending a copy.
		c.fields = c.fields[:len(c.fields)+1]
		f := &c.fields[len(c.fields)-1]
		f.Name, f.variable, f.decimetres = v.Name, v, c.decimetres
		f.Value, f.High, f.Bits = x, 0, bits
		f.Offset, f.Depth, f.Iteration = c.pos, c.depth, c.iteration
	}
	c.pos += bits
	return x
}

// Pad passes filler up to the next multiple of 8 bits. A writer takes zeros.
func (c *Coder) Pad() { c.Fill(-c.pos&7, 0) }

// Fill passes n bits of filler, which no field shows. A writer repeats bit.
func (c *Coder) Fill(n int, bit uint64) {
	if c.mode == reading {
		c.pos += min(n, c.Left())
		return
	}
	for ; n > 0; n -= 64 {
		c.data = poke(c.data, c.pos, min(n, 64), -bit)
		c.pos += min(n, 64)
	}
}
