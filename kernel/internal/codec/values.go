package codec

import (
	"math"
	"slices"
	"time"

	"evcgw/kernel/etcs"
)

// Unsigned is any type that holds a raw value.
type Unsigned interface {
	~uint8 | ~uint16 | ~uint32 | ~uint64
}

// Store sets *p to x, unless the coder is writing: a writer changes no value.
func Store[T any](c *Coder, p *T, x T) {
	if !c.Writing() {
		*p = x
	}
}

// Uint passes a variable whose typed value is its raw value.
func Uint[T Unsigned](c *Coder, v *Variable, p *T) { Store(c, p, T(c.Raw(v, uint64(*p)))) }

// Flag passes a one-bit variable that a writer sets to on, and returns it.
func (c *Coder) Flag(v *Variable, on bool) bool {
	if on {
		return c.Raw(v, 1) == 1
	}
	return c.Raw(v, 0) == 1
}

// Bool passes a one-bit variable and returns it.
func (c *Coder) Bool(v *Variable, p *bool) bool {
	on := c.Flag(v, *p)
	Store(c, p, on)
	return on
}

// Not passes a one-bit variable that is 0 when *p holds.
func (c *Coder) Not(v *Variable, p *bool) { Store(c, p, !c.Flag(v, !*p)) }

// Optional passes a qualifier and, when it is set, the value that it announces.
func Optional[T any](c *Coder, qualifier *Variable, p **T, layout func(*T, *Coder)) {
	if c.Flag(qualifier, *p != nil) {
		if *p == nil {
			*p = new(T)
		}
		layout(*p, c)
	}
}

// List passes a count and that many elements.
func List[T any](c *Coder, count *Variable, p *[]T, layout func(*T, *Coder)) {
	list(c, count, p, 0, layout)
}

// usualList is room for most lists, so that reading one seldom copies it.
const usualList = 4

// List1 passes a first element, then a count and that many more.
func List1[T any](c *Coder, count *Variable, p *[]T, layout func(*T, *Coder)) {
	if !c.Writing() {
		*p = make([]T, 1, usualList)
	}
	if len(*p) == 0 {
		c.Fail(Structure, count.Name, c.pos, "the list needs at least one element")
		return
	}
	layout(&(*p)[0], c)
	list(c, count, p, 1, layout)
}

func list[T any](c *Coder, count *Variable, p *[]T, from int, layout func(*T, *Coder)) {
	n := c.Repeat(count, len(*p)-from, func(i int) {
		if !c.Writing() {
			var zero T
			*p = append((*p)[:from+i], zero)
		}
		layout(&(*p)[from+i], c)
	})
	if !c.Writing() {
		*p = (*p)[:from+n]
	}
}

// SetScale gives the unit of the distances that follow.
func (c *Coder) SetScale(decimetres int) { c.decimetres = decimetres }

// Real passes a number that is its raw value times step/per. A writer rounds to
// the nearest step. The variable's special values stand for specials, in order.
func Real[T ~float64](c *Coder, v *Variable, p *T, step, per float64, specials ...T) {
	if c.Writing() {
		c.Raw(v, quantise(c, v, *p, step, per, specials))
		return
	}
	raw := c.Raw(v, 0)
	x := T(float64(v.Int(raw)) * step / per)
	for i, s := range v.Specials {
		if s.Value == raw && i < len(specials) {
			x = specials[i]
		}
	}
	*p = x
}

func quantise[T ~float64](c *Coder, v *Variable, x T, step, per float64, specials []T) uint64 {
	for i, s := range v.Specials {
		if i < len(specials) && x == specials[i] {
			return s.Value
		}
	}
	low, high := 0.0, float64(v.Top())
	switch {
	case v.Signed:
		low, high = -(high+1)/2, (high-1)/2
	case v.Max != 0:
		high = float64(v.Max)
	}
	steps := math.Round(float64(x) * per / step)
	if !(steps >= low && steps <= high) {
		c.Fail(Range, v.Name, c.pos, "%g is outside its range of %g to %g", float64(x), low*step/per, high*step/per)
		return 0
	}
	return uint64(int64(steps)) & v.Top()
}

// Factor passes a quantity in the variable's own unit.
func Factor[T ~float64](c *Coder, v *Variable, p *T, specials ...T) {
	Real(c, v, p, float64(v.Step), float64(v.Per), specials...)
}

// Distance passes a distance in the scale in force. Its special value, if it has
// one, is [etcs.Infinite].
func (c *Coder) Distance(v *Variable, p *etcs.Distance) { c.DistanceOr(v, p, etcs.Infinite) }

// DistanceOr passes a distance whose special value stands for special.
func (c *Coder) DistanceOr(v *Variable, p *etcs.Distance, special etcs.Distance) {
	Real(c, v, p, float64(c.decimetres), 10, special)
}

// Speed passes a speed. Its special values stand for specials, which are negative.
// A writer refuses any other negative speed, even one that would round to 0.
func (c *Coder) Speed(v *Variable, p *etcs.Speed, specials ...etcs.Speed) {
	kmh := *p
	if kmh >= 0 {
		kmh = etcs.Speed(p.KMH())
	} else if c.Writing() && !slices.Contains(specials, *p) {
		c.Fail(Range, v.Name, c.pos, "%.4g km/h is negative", p.KMH())
	}
	Factor(c, v, &kmh, specials...)
	if kmh >= 0 {
		kmh *= etcs.KMH
	}
	Store(c, p, kmh)
}

// Seconds passes a time. Its special value, if it has one, is [etcs.Forever].
func (c *Coder) Seconds(v *Variable, p *time.Duration) {
	s := p.Seconds()
	Factor(c, v, &s, etcs.Forever.Seconds())
	if s == etcs.Forever.Seconds() {
		Store(c, p, etcs.Forever)
	} else {
		Store(c, p, time.Duration(s)*time.Second)
	}
}

// Digits passes a binary coded number as its decimal digits.
func (c *Coder) Digits(v *Variable, p *string) {
	raw, err := PackDigits(*p, v.Bits)
	if err != nil {
		c.Fail(Range, v.Name, c.pos, "%v", err)
	}
	raw = c.Raw(v, raw)
	if !c.Writing() {
		*p, _ = digits(raw, v.Bits)
	}
}

// Text passes a count and that many characters of ISO 8859-1.
func (c *Coder) Text(count, char *Variable, p *string) {
	runes := []rune(*p)
	List(c, count, &runes, func(r *rune, c *Coder) { Store(c, r, rune(c.Raw(char, uint64(*r)))) })
	if !c.Writing() {
		*p = string(runes)
	}
}

// Identity passes a country and a 14-bit number as one identity.
func Identity[T ~uint32](c *Coder, country, number *Variable, p *T) {
	upper := c.Raw(country, uint64(*p>>14))
	Store(c, p, T(upper<<14|c.Raw(number, uint64(*p&(1<<14-1)))))
}
