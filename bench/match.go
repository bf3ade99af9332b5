package bench

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"evcgw/bench/internal/expr"
	"evcgw/bench/scenario"
	"evcgw/bench/world"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
)

// condition is one thing that a pattern asks of an observation.
type condition struct {
	want  string
	holds func(*observation) bool
	seen  func(*observation) string
	// display is set for a condition on what the driver sees.
	display bool
	// silence, if set, says why it proves nothing so far that the condition has not held, or "".
	silence func() string
}

// matcher is a pattern with its values computed. For an event, the first condition
// picks out its kind, and the others are asked only of that kind.
type matcher []condition

func (m matcher) matches(o *observation) bool {
	for i := range m {
		if !m[i].holds(o) {
			return false
		}
	}
	return true
}

// fitting counts the conditions that hold of an event of the right kind.
func (m matcher) fitting(o *observation) (n int) {
	for _, c := range m {
		if c.holds(o) {
			n++
		}
	}
	return n
}

// silence says which interface that the matcher looks at has given no sign of life, or "".
func (m matcher) silence() string {
	for _, c := range m {
		if c.silence != nil && c.silence() != "" {
			return c.silence()
		}
	}
	return ""
}

func (m matcher) join(part func(*condition) string) string {
	parts := make([]string, 0, 8)
	for i := range m {
		if text := part(&m[i]); !slices.Contains(parts, text) {
			parts = append(parts, text)
		}
	}
	return strings.Join(parts, ", ")
}

func (m matcher) String() string { return m.join(func(c *condition) string { return c.want }) }

// seen says what an observation has in the places that the pattern looks at.
func (m matcher) seen(o *observation) string {
	return m.join(func(c *condition) string { return c.seen(o) })
}

// compiler turns a pattern into a matcher.
type compiler struct {
	x       *execution
	f       *frame
	matcher matcher
	errs    []error
}

func (c *compiler) add(cond condition, err error) {
	c.matcher = append(c.matcher, cond)
	if err != nil {
		c.errs = append(c.errs, err)
	}
}

// addHeard adds a condition on an interface that may be silent.
func (c *compiler) addHeard(cond condition, silence func() string, err error) {
	cond.silence = silence
	c.add(cond, err)
}

const noRecordYet = "no juridical record since the power-up"

func (x *execution) unitSilence() string {
	if !x.w.Unit.Heard() {
		return "nothing at all from the unit"
	}
	return ""
}

func (x *execution) recordSilence() string {
	if x.w.AwaitsRecord() {
		return noRecordYet
	}
	if x.w.RecordsOverdue() {
		return fmt.Sprintf("no juridical record for more than %v", x.w.Unit.Facts().RecordGap)
	}
	return x.unitSilence()
}

func (x *execution) compile(f *frame, p *scenario.Pattern) (matcher, error) {
	c := compiler{x: x, f: f, matcher: make(matcher, 0, 4)}
	switch {
	case len(p.OneOf) > 0:
		c.alternatives(p)
	case p.RTM != nil:
		c.radio(p.RTM)
	case p.JRU != nil:
		c.record(p.JRU)
	default:
		c.state(p)
	}
	if i := slices.IndexFunc(c.errs, func(err error) bool { return errors.Is(err, world.ErrNoStimulus) }); i >= 0 {
		return c.matcher, c.errs[i] // several keys may lack the same thing
	}
	return c.matcher, errors.Join(c.errs...)
}

func fixed(text string, holds func(*observation) bool) condition {
	return condition{want: text, holds: holds, seen: func(*observation) string { return text }}
}

func (c *compiler) registration(network *scenario.Term) {
	c.addHeard(fixed(connectionLabel(world.Registering), func(o *observation) bool {
		return o.Kind == world.Registering
	}), c.x.unitSilence, c.x.w.HearNetwork())
	if network == nil {
		return
	}
	id, err := c.f.scope.Raw(network)
	name := world.NetworkName(id)
	c.add(condition{
		want:  "network " + name,
		holds: func(o *observation) bool { return o.Text == name },
		seen:  func(o *observation) string { return "network " + o.Text },
	}, err)
}

func (c *compiler) radio(p *scenario.Radio) {
	if p.Event == scenario.Registering {
		c.registration(p.Network)
		return
	}
	if p.Message != nil {
		kind := world.Sent
		if p.From == nil {
			kind = world.Received
		}
		c.addHeard(fixed(fmt.Sprintf("message %d", *p.Message), func(o *observation) bool {
			return o.Kind == kind && o.number() == *p.Message
		}), c.x.unitSilence, c.x.w.HearRadio())
	} else {
		kind := map[scenario.RadioEvent]world.EventKind{
			scenario.Called: world.Called, scenario.Connected: world.Connected, scenario.Released: world.Released, scenario.Lost: world.Lost,
		}[p.Event]
		c.addHeard(fixed(connectionLabel(kind), func(o *observation) bool { return o.Kind == kind }), c.x.unitSilence, c.x.w.HearRadio())
	}
	c.peer("to", p.To)
	c.peer("from", p.From)
	c.content(&p.Content)
}

// peer adds the RBC that a message or event goes to or comes from, if one is named.
func (c *compiler) peer(way string, name *scenario.Word) {
	if name == nil {
		return
	}
	rbc, err := c.x.rbc(c.f, name)
	if err != nil {
		c.errs = append(c.errs, err)
		return
	}
	c.add(condition{
		want:  way + " RBC " + rbc.Name,
		holds: func(o *observation) bool { return o.RBC == rbc },
		seen:  func(o *observation) string { return way + " RBC " + o.RBC.Name },
	}, nil)
}

func isRecord(kind jru.Kind) condition {
	return fixed(fmt.Sprintf("record %d (%v)", kind, kind), func(o *observation) bool {
		return o.Kind == world.Recorded && o.number() == uint8(kind)
	})
}

func (c *compiler) record(p *scenario.Record) {
	kind, err := p.Kind()
	c.addHeard(isRecord(kind), c.x.recordSilence, errors.Join(err, c.x.w.NeedRecords()))
	for i, t := range slices.Concat(p.Bit, p.NoBit) {
		bit, err := c.f.scope.Raw(&t)
		has := func(o *observation) bool { fields := o.decoded(); return fields[len(fields)-1].Bit(int(bit)) }
		c.add(flag(i < len(p.Bit), has, fmt.Sprintf("bit %d = 1", bit), fmt.Sprintf("bit %d = 0", bit)), err)
	}
	c.content(&p.Content)
}

// flag is the condition that something with two states is in the wanted one.
func flag(wanted bool, is func(*observation) bool, on, off string) condition {
	word := func(state bool) string {
		if state {
			return on
		}
		return off
	}
	return condition{
		want:  word(wanted),
		holds: func(o *observation) bool { return is(o) == wanted },
		seen:  func(o *observation) string { return word(is(o)) },
	}
}

// valuesOf returns each value that a variable has in a message or record.
func valuesOf(o *observation, name string) (values []uint64) {
	for _, f := range o.decoded() {
		if f.Name == name {
			values = append(values, f.Value)
		}
	}
	return values
}

func sameField(a, b language.Field) bool { return a.Name == b.Name && a.Value == b.Value }

func (c *compiler) content(p *scenario.Content) {
	for _, number := range p.Packets {
		has := func(o *observation) bool { return slices.Contains(valuesOf(o, "NID_PACKET"), uint64(number)) }
		c.add(flag(true, has, fmt.Sprintf("packet %d", number), fmt.Sprintf("no packet %d", number)), nil)
	}
	for i := range p.Variables {
		if v := &p.Variables[i]; v.Name != "NID_MESSAGE_JRU" {
			c.variable(v)
		}
	}
	for i := range p.Where {
		c.comparison(&p.Where[i])
	}
}

// variable compares one value with the variable's first, or a list with all of them.
func (c *compiler) variable(v *scenario.Variable) {
	if v.IsText() {
		c.textVariable(v)
		return
	}
	wanted := make([]uint64, len(v.Values))
	for i := range v.Values {
		var err error
		wanted[i], err = c.f.scope.RawOf(v.Name, &v.Values[i])
		c.errs = append(c.errs, err)
	}
	if v.Choice != nil {
		c.add(choice(v, wanted), nil)
		return
	}
	found := func(o *observation) []uint64 {
		values := valuesOf(o, v.Name)
		if v.Each {
			return values
		}
		return values[:min(len(values), 1)]
	}
	say := func(values []uint64) string {
		switch {
		case len(values) == 0:
			return "no " + v.Name
		case v.Each:
			return fmt.Sprint(v.Name, " = ", values)
		}
		return fmt.Sprint(v.Name, " = ", values[0])
	}
	c.add(condition{
		want:  say(wanted),
		holds: func(o *observation) bool { return slices.Equal(found(o), wanted) },
		seen:  func(o *observation) string { return say(found(o)) },
	}, nil)
}

// textVariable compares the characters of a variable.
func (c *compiler) textVariable(v *scenario.Variable) {
	wanted, err := c.f.scope.TextOf(v)
	found := func(o *observation) string {
		for _, f := range o.decoded() {
			if f.Name == v.Name {
				meaning, _ := f.Meaning()
				if text, err := strconv.Unquote(meaning); err == nil {
					return text
				}
				return meaning
			}
		}
		return ""
	}
	say := func(text string) string { return fmt.Sprintf("%s = %q", v.Name, text) }
	c.add(condition{
		want:  say(wanted),
		holds: func(o *observation) bool { return found(o) == wanted },
		seen:  func(o *observation) string { return say(found(o)) },
	}, err)
}

// comparison takes the scenario's values as they are now, and each variable's first value.
func (c *compiler) comparison(t *scenario.Term) {
	var variables []string
	values, text := map[string]expr.Value{}, t.Text
	_, err := t.Eval(func(name string) (v expr.Value, err error) {
		if !strings.HasPrefix(name, "$") {
			variables = append(variables, name)
			return expr.Integer(1), nil
		}
		if v, err = c.f.scope.Lookup(name); values[name] == (expr.Value{}) {
			values[name], text = v, fmt.Sprintf("%s (%s = %v)", text, name, v)
		}
		return v, err
	})
	if errors.Is(err, expr.ErrDivision) {
		err = nil
	}
	c.add(condition{
		want: text,
		holds: func(o *observation) bool {
			v, err := t.Eval(func(name string) (expr.Value, error) {
				if v, ok := values[name]; ok {
					return v, nil
				}
				return measure(o, name)
			})
			return err == nil && v.Float() != 0
		},
		seen: func(o *observation) string {
			parts := make([]string, len(variables))
			for i, name := range variables {
				parts[i] = "no " + name
				if v, err := measure(o, name); err == nil {
					parts[i] = name + " = " + v.String()
				}
			}
			return strings.Join(parts, ", ")
		},
	}, err)
}

// measure returns a variable's first value: a distance or speed in its unit, any other raw.
func measure(o *observation, name string) (expr.Value, error) {
	for _, f := range o.decoded() {
		if f.Name != name {
			continue
		}
		text, unit := f.Meaning()
		if v, err := strconv.ParseFloat(text, 64); err == nil && (unit == string(expr.Metres) || unit == string(expr.KMH)) {
			return expr.Number(v, expr.Unit(unit)), nil
		}
		return expr.Integer(f.Value), nil
	}
	return expr.Value{}, errors.New("no " + name)
}
