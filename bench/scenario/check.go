package scenario

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"evcgw/bench/internal/expr"
	"evcgw/bench/world"
	"evcgw/hal/yamlfile"
	"evcgw/kernel/language"
)

// maxFaults bounds the faults reported for one library.
const maxFaults = 20

// maxFailures bounds the faults looked for, since an alias may repeat one without end.
const maxFailures = 10 * maxFaults

// checker finds what is wrong with scenarios before any of them runs. It computes
// each term with samples in place of the values that only a run has.
type checker struct {
	failures int // with those that repeat a fault
	library  *Library
	more     []func() (*Library, error) // the suites that have not been needed yet
	sizes    map[*Scenario]size
	recorded [256][]string // the variables of each kind of record, once listed
	faults   []error
}

// size is what a scenario amounts to with all that it calls.
type size struct{ items, depth int }

func (c *checker) fail(err error) {
	if err == nil || errors.Is(err, expr.ErrDivision) { // the samples may be to blame
		return
	}
	c.failures++
	if len(c.faults) < maxFaults && !slices.ContainsFunc(c.faults, func(e error) bool { return e.Error() == err.Error() }) {
		c.faults = append(c.faults, err)
	}
}

// reading is one pass through a scenario, in one variant.
type reading struct {
	*checker
	s       *Scenario
	callers []string
	scope   *Scope
	steps   map[int]*Item    // those before the present one
	version language.Version // of the RBCs
	// freeText is set once trackside may have sent a plain text message.
	freeText bool
	size     size
}

func (c *checker) scenario(s *Scenario, callers []string) size {
	if done, ok := c.sizes[s]; ok {
		return done
	}
	r := reading{checker: c, s: s, callers: append(slices.Clip(callers), s.Case)}
	r.head()
	if !s.numbered { // an embedded scenario is shared, and must not be written again
		r.number()
		s.numbered = true
	}
	for _, variant := range s.EachVariant() {
		r.size, r.steps, r.version = size{}, map[int]*Item{}, language.V20
		r.scope = &Scope{Builtin: func(name string) (expr.Value, bool, error) {
			v, ok := samples()[name]
			return v, ok, nil
		}}
		r.bind(s.Bindings(&variant))
		r.term(s.Given.Speed, expr.KMH)
		r.items(s.Given.Midway)
		r.items(s.Prepare)
		r.conditions(s.Initially)
		r.items(s.Trigger)
		for i := range s.Steps {
			step := &s.Steps[i]
			r.items(step.Lead)
			r.item(step)
			r.applicable(step)
			r.steps[step.Step] = step
		}
		r.conditions(s.Finally)
		r.items(s.Afterwards)
	}
	if r.size.items > MaxItems {
		c.fail(s.Pos.Errorf("the scenario has more than %d items, with those that it uses", MaxItems))
	}
	c.sizes[s] = r.size
	return r.size
}

// head checks the keys that say what runs.
func (r *reading) head() {
	s := r.s
	if strings.TrimSpace(s.Case) == "" || len(s.Steps) == 0 {
		r.fail(s.Pos.Errorf("a scenario needs a name and at least one step"))
	}
	if len(s.Applies) > 0 && len(s.Combinations()) == 0 {
		r.fail(s.Pos.Errorf(`"applies" needs at least one level and one mode`))
	}
	for _, c := range s.Combinations() {
		if clause := world.RuledOut(c.Level, c.Mode); clause != "" && s.Excluded(c) == "" {
			r.fail(s.Pos.Errorf(`there is no mode %v in level %v (%s): take it out of "applies", or name it under "not_applicable"`, c.Mode, c.Level, clause))
		}
	}
	for i, v := range s.Variants {
		if slices.ContainsFunc(s.Variants[:i], func(o Variant) bool { return o.Name == v.Name }) {
			r.fail(v.Pos.Errorf("two variants are named %.60q", v.Name))
		}
	}
}

// number gives the steps without a number theirs. Where the next number in the file
// leaves no room for them, they become the lead of that step.
func (r *reading) number() {
	var steps, waiting []Item
	last := 0
	countOn := func() {
		for _, step := range waiting {
			last++
			step.Step = last
			steps = append(steps, step)
		}
	}
	for _, step := range r.s.Steps {
		if step.Step == 0 {
			waiting = append(waiting, step)
			continue
		}
		if last+len(waiting) < step.Step {
			countOn()
		} else if len(waiting) > 0 {
			step.Lead = waiting
		}
		if step.Step <= last {
			r.fail(step.Pos.Errorf(`step %d follows step %d; the parts of one step go under "do"`, step.Step, last))
		}
		steps, waiting, last = append(steps, step), nil, step.Step
	}
	countOn()
	r.s.Steps = steps
}

// applicable checks that a step which some run leaves out says why.
func (r *reading) applicable(step *Item) {
	for _, c := range r.s.Combinations() {
		runs := slices.ContainsFunc(r.s.EachVariant(), func(v Variant) bool { return step.Acts(c, v.Name) })
		if !runs && step.Because == "" && r.s.Excluded(c) == "" {
			r.fail(step.Pos.Errorf(`step %d is left out in %v/%v, so it needs "because" with the clause`, step.Step, c.Level, c.Mode))
			return
		}
	}
}

// samples is [Builtins], made once.
var samples = sync.OnceValue(Builtins)

// ownName refuses the name of a value that the bench gives.
func (r *reading) ownName(pos yamlfile.Pos, name string) {
	if _, builtin := samples()[name]; builtin {
		r.fail(pos.Errorf("the bench gives %s; choose another name", name))
	}
}

func (r *reading) bind(bindings Bindings) {
	for _, b := range bindings {
		r.ownName(b.Value.Pos, b.Name)
		if err := r.scope.Bind(Bindings{b}, nil, nil); err != nil {
			r.fail(err)
			r.scope.set(b.Name, expr.Integer(1))
		}
	}
}

func (r *reading) term(t *Term, unit expr.Unit) {
	if t == nil {
		return
	}
	v, err := r.scope.In(t, unit)
	if r.fail(err); unit == expr.Seconds && !strings.Contains(t.Text, "$") && (v.Float() < 0 || v.Duration() > MaxTime) {
		r.fail(t.Pos.Errorf("a time must be 0s to %v", MaxTime))
	}
}

func (r *reading) items(items []Item) {
	for i := range items {
		if items[i].Step != 0 {
			r.fail(items[i].Pos.Errorf(`only the items directly under "steps" have a number`))
		}
		r.item(&items[i])
	}
}

// present returns the keys that are present.
func present(keys ...key) (names []string) {
	for _, k := range keys {
		if k.present {
			names = append(names, k.name)
		}
	}
	return names
}

type key struct {
	name    string
	present bool
}

// exactlyOne checks that one of keys is present.
func (r *reading) exactlyOne(pos yamlfile.Pos, keys ...key) {
	switch names := present(keys...); {
	case len(names) > 1:
		r.fail(pos.Errorf("%q and %q cannot stand together", names[0], names[1]))
	case len(names) == 0:
		for _, k := range keys {
			names = append(names, k.name)
		}
		r.fail(pos.Errorf("one of these keys is missing: %s", strings.Join(names, ", ")))
	}
}

// onlyWith checks that keys are present only where they mean something.
func (r *reading) onlyWith(pos yamlfile.Pos, allowed bool, where string, keys ...key) {
	if names := present(keys...); !allowed && len(names) > 0 {
		r.fail(pos.Errorf("%q goes only with %s", names[0], where))
	}
}

func (r *reading) item(it *Item) {
	if r.failures > maxFailures {
		return
	}
	if it.Loops() {
		r.loop(it)
		return
	}
	r.size.items++
	r.exactlyOne(it.Pos, key{"do", len(it.Do) > 0}, key{"use", it.Use != ""}, key{"let", len(it.Let) > 0}, key{"wait", it.Wait != nil},
		key{"tiu", it.TIU != nil}, key{"move", it.Move != nil}, key{"balise", it.Balise != nil}, key{"rbc", it.RBC != nil},
		key{"authority", it.Authority != nil}, key{"driver", it.Driver != nil}, key{"onboard", it.Onboard != ""}, key{"fault", it.Fault != nil},
		key{"expect", it.Expect != nil}, key{"never", it.Never != nil}, key{"always", it.Always != nil}, key{"recorded", it.Recorded != 0},
		key{"blocked", it.Blocked != ""}, key{"euroloop", it.Euroloop != nil})
	r.onlyWith(it.Pos, it.Use != "", `"use"`, key{"with", it.With != nil})
	for _, f := range []*Filter{it.When, it.Unless} {
		r.filter(f)
	}
	r.window(it)
	r.items(it.Do)
	r.bind(it.Let)
	r.term(it.Wait, expr.Seconds)
	if it.Use != "" {
		r.use(it)
	}
	r.stimulus(it)
	for _, p := range []*Pattern{it.Expect, it.Never, it.Always} {
		r.unfiltered(p)
		r.pattern(p)
	}
}

func (r *reading) filter(f *Filter) {
	if f == nil || len(r.s.Applies) == 0 {
		return
	}
	var known []string
	for _, v := range r.s.Variants {
		known = append(known, v.Name)
	}
	for _, name := range f.Variants {
		if !slices.Contains(known, name) {
			r.fail(f.Pos.Errorf("%w", yamlfile.Unknown("variant", name, known)))
		}
	}
}

func (r *reading) use(it *Item) {
	sub, err := r.find("sub-scenario", it.Use)
	switch {
	case err != nil:
	case sub.Setup != "":
		err = fmt.Errorf(`%.60q is a set-up: name it under "extends"`, it.Use)
	case slices.Contains(r.callers, it.Use):
		err = fmt.Errorf("the scenarios call one another in a circle: %s, %s", strings.Join(r.callers, ", "), it.Use)
	case len(r.callers) > MaxDepth || len(r.callers)+r.scenario(sub, r.callers).depth > MaxDepth:
		err = fmt.Errorf("sub-scenarios are nested more than %d deep", MaxDepth)
	}
	if err != nil {
		r.fail(it.Pos.Errorf("%w", err))
		return
	}
	called := r.sizes[sub]
	r.library.used[r.s] = append(r.library.used[r.s], sub)
	r.size = size{min(r.size.items+called.items, MaxItems+1), max(r.size.depth, called.depth+1)}
	var known []string
	for _, b := range sub.Values {
		known = append(known, b.Name[1:])
	}
	for _, b := range it.With {
		if !slices.Contains(known, b.Name[1:]) {
			r.fail(b.Value.Pos.Errorf("%s has an %w", it.Use, yamlfile.Unknown("value", b.Name[1:], known)))
		}
	}
	_, err = r.scope.Arguments(it.With, nil)
	r.fail(err)
}
