package codec

import "slices"

// Input is one named raw value for a composer.
type Input struct {
	Name  string
	Value uint64
	// Force writes a length or a count as given, even when it is wrong. Without
	// it a length is computed, and a count says how many iterations follow.
	Force bool
	// Auto has a length or a count computed whatever Value is.
	Auto bool
	// Bits is the width of opaque data. When it is 0, the stated length of the
	// packet decides, and without that the value is one byte.
	Bits int
}

// NewComposer returns a coder that takes its values from inputs, in wire order.
// Lengths and counts may be left out; with defaults, so may any variable.
// Spare values are written as given.
func NewComposer(inputs []Input, defaults bool) *Coder {
	return &Coder{mode: composing, inputs: inputs, defaults: defaults, decimetres: 10}
}

// NewExplorer returns a tracing composer that takes its inputs and asks choose
// for every other value, counts included. It shows the paths through a layout.
func NewExplorer(inputs []Input, choose func(*Variable) uint64) *Coder {
	return &Coder{mode: composing, inputs: inputs, choose: choose, tracing: true, decimetres: 10}
}

// Names returns the variables that a layout can hold, each once, in wire order
// as far as its branches allow. It runs the layout with small values, which
// are those that qualifiers take, and with one of extra.
func Names(layout func(*Coder), inputs []Input, extra map[string]uint64) []string {
	var names []string
	var round, turn uint64
	choose := func(v *Variable) uint64 {
		if x, ok := extra[v.Name]; ok {
			return x
		}
		if round > 2 {
			turn = turn*6364136223846793005 + 1442695040888963407
			return turn >> 33 % 3 & v.Top()
		}
		return (round + 1) % 3 & v.Top()
	}
	start := NewExplorer(inputs, choose)
	c := new(Coder)
	for round = range uint64(64) {
		turn = round
		start.data, start.fields = c.data[:0], c.fields[:0] // each round reuses the memory of the last
		*c = *start
		layout(c)
		at := 0
		for _, f := range c.fields {
			if i := slices.Index(names, f.Name); i >= 0 {
				at = max(at, i+1)
			} else {
				names = slices.Insert(names, at, f.Name)
				at++
			}
		}
	}
	return names
}

// Next reports whether a composer's next input is v.
func (c *Coder) Next(v *Variable) bool {
	return c.err == nil && c.next < len(c.inputs) && c.inputs[c.next].Name == v.Name
}

// NextAfter returns the name of a composer's next input once any inputs of the
// variables in header are passed over, or "" if there is none.
func (c *Coder) NextAfter(header ...*Variable) string {
	at := c.next
	for _, h := range header {
		if at < len(c.inputs) && c.inputs[at].Name == h.Name {
			at++
		}
	}
	if at == len(c.inputs) {
		return ""
	}
	return c.inputs[at].Name
}

// Fills reports whether a composer finds values for the variables that its inputs lack.
func (c *Coder) Fills() bool { return c.defaults || c.choose != nil }

// Finish fails when a composer has inputs left.
func (c *Coder) Finish() {
	if c.next < len(c.inputs) {
		c.Fail(Structure, c.inputs[c.next].Name, c.pos, "has no place here: check its spelling, its order, and the qualifier or count before it")
	}
}

// Done reports whether a composer has used all its inputs.
func (c *Coder) Done() bool { return c.next == len(c.inputs) }

func (c *Coder) takeOptional(v *Variable) (Input, bool) {
	if !c.Next(v) {
		return Input{}, false
	}
	c.next++
	return c.inputs[c.next-1], true
}

func (c *Coder) take(v *Variable) uint64 {
	in, ok := c.takeOptional(v)
	switch {
	case ok && in.Auto:
		c.next--
		c.Fail(Structure, v.Name, c.pos, "only a length or a count can be computed")
	case ok && v.Signed && int64(in.Value) < 0 && v.Int(in.Value) == int64(in.Value):
		return in.Value & v.Top()
	case ok:
		return in.Value
	case c.choose != nil:
		return c.choose(v)
	case c.defaults:
		return v.Default
	case c.Done():
		c.Fail(Truncated, v.Name, c.pos, "is missing")
	default:
		c.Fail(Structure, v.Name, c.pos, "is expected here, not %s", c.inputs[c.next].Name)
	}
	return 0
}

func (c *Coder) composeRest(v *Variable, left int, o *Opaque) {
	for {
		in, ok := c.takeOptional(v)
		if !ok {
			return
		}
		n := in.Bits
		switch {
		case n < 0 || n > 64:
			c.Fail(Range, v.Name, c.pos, "a width of %d bits is not within 1 to 64", n)
			return
		case n == 0 && left > 0:
			n = min(left, opaqueChunk)
		case n == 0:
			n = 8
		}
		o.add(n, c.pass(v, n, in.Value))
		left -= n
	}
}

// Repeat passes a count and that many iterations, which are numbered from 0.
// A writer passes n of them. An iteration for which a composer finds no input is
// undone, so each must drop what an earlier call stored from index i on. The
// result is the number of iterations that stand.
func (c *Coder) Repeat(count *Variable, n int, each func(i int)) int {
	if c.mode == composing && c.choose == nil && (!c.Next(count) || c.inputs[c.next].Auto || c.inputs[c.next].Force) {
		return c.repeatWhileGiven(count, each)
	}
	n = int(c.Raw(count, uint64(n)))
	for i := range n {
		if c.err != nil {
			return i
		}
		c.iterate(i, each)
	}
	return n
}

func (c *Coder) iterate(i int, each func(i int)) {
	outer := c.iteration
	c.depth, c.iteration = c.depth+1, i+1
	each(i)
	c.depth, c.iteration = c.depth-1, outer
}

// repeatWhileGiven composes iterations for as long as they use up inputs.
func (c *Coder) repeatWhileGiven(count *Variable, each func(i int)) int {
	in, _ := c.takeOptional(count)
	offset, field := c.pos, len(c.fields)
	if !in.Force {
		in.Value = 0
	}
	c.pass(count, count.Bits, in.Value)
	n := 0
	for c.err == nil && !c.Next(count) {
		before := *c
		c.iterate(n, each)
		if c.next == before.next {
			*c = before
			c.data = poke(c.data, c.pos, -c.pos&7, 0)
			break
		}
		if n++; uint64(n) > count.Top() {
			c.Fail(Range, count.Name, offset, "more than %d iterations follow", count.Top())
		}
	}
	if c.err == nil && !in.Force {
		c.patch(count, offset, field, uint64(n))
	}
	return n
}
