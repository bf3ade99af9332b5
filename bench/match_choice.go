package bench

import (
	"fmt"
	"slices"
	"strings"

	"evcgw/bench/scenario"
)

// alternatives adds the condition that one of several patterns matches.
func (c *compiler) alternatives(p *scenario.Pattern) {
	var each []matcher
	var wants []string
	var all matcher
	for i := range p.OneOf {
		m, err := c.x.compile(c.f, &p.OneOf[i])
		c.errs = append(c.errs, err)
		if p.IsEvent() { // they are of one kind, which the first condition picks out
			c.matcher, m = matcher{m[0]}, m[1:]
		}
		each, wants, all = append(each, m), append(wants, m.String()), append(all, m...)
	}
	c.add(condition{
		want: strings.Join(wants, " or "),
		holds: func(o *observation) bool {
			return slices.ContainsFunc(each, func(m matcher) bool { return m.matches(o) })
		},
		seen:    all.seen,
		display: slices.ContainsFunc(all, func(c condition) bool { return c.display }),
		silence: all.silence,
	}, nil)
}

// choice is the condition that one occurrence of a variable has any of the wanted values.
func choice(v *scenario.Variable, wanted []uint64) condition {
	index, name := max(int(v.Choice.Occurrence), 1)-1, v.Name
	if index > 0 {
		name = fmt.Sprintf("%s (occurrence %d)", name, index+1)
	}
	want := name + " = " + strings.ReplaceAll(strings.Trim(fmt.Sprint(wanted), "[]"), " ", " or ")
	if v.Choice.Optional {
		want += " or absent"
	}
	return condition{
		want: want,
		holds: func(o *observation) bool {
			if values := valuesOf(o, v.Name); index < len(values) {
				return slices.Contains(wanted, values[index])
			}
			return v.Choice.Optional
		},
		seen: func(o *observation) string {
			if values := valuesOf(o, v.Name); index < len(values) {
				return fmt.Sprint(name, " = ", values[index])
			}
			return "no " + name
		},
	}
}
