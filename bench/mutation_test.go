package bench

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/result"
	"evcgw/bench/scenario"
	"evcgw/hal/yamlfile"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// witness is a judgement of a run that passed. A second run of the same job does the
// same up to there, so a mutation can be aimed at it.
type witness struct {
	*judgement
	x       *execution
	job     Job // with the one variant
	ordinal int // among the run's judgements
	where   string
	pos     yamlfile.Pos
	// began and ended are the times between which it was judged.
	began, ended time.Duration
	earlier      []*judgement
}

// mutation disturbs what a run sees. Before is called before the run starts, and at
// when the witness's judgement begins.
type mutation struct {
	name   string
	before func(x *execution)
	at     func(x *execution, j *judgement)
}

// TestEveryExpectationCanFail suppresses each expected output, injects each forbidden
// one, and moves each that has a place. The run must then fail at that very check.
func TestEveryExpectationCanFail(t *testing.T) {
	library := must(scenario.LoadSuite(scenario.AllSuites))
	for i, s := range library.Cases {
		t.Run(s.Case, func(t *testing.T) {
			every := 7
			if strings.HasPrefix(s.Pos.File, "bench/srs/") {
				every = 200
			}
			if testing.Short() && i%every != 6 {
				t.Skip("a sample is enough with -short")
			}
			t.Parallel()
			witnesses, mutations := witnessesOf(t, s), 0
			judged := map[yamlfile.Pos]bool{}
			for _, w := range witnesses {
				judged[w.pos] = true
				for _, m := range w.mutations(t) {
					mutations++
					w.mustFail(t, m)
				}
			}
			for _, pos := range expectationsOf(s) {
				assert.True(t, judged[pos], "%v is judged in no run", pos)
			}
			t.Logf("%d expectations, %d mutations", len(witnesses), mutations)
		})
	}
}

func allSuitesRunner(t *testing.T) *Runner {
	r := newRunner(t)
	r.Library = must(scenario.LoadSuite(scenario.AllSuites))
	return r
}

// expectationsOf lists the places of a scenario's own expectations.
func expectationsOf(s *scenario.Scenario) (all []yamlfile.Pos) {
	var walk func(items []scenario.Item)
	walk = func(items []scenario.Item) {
		for _, it := range items {
			walk(it.Lead)
			if walk(it.Do); it.Judges() {
				all = append(all, it.Pos)
			}
		}
	}
	walk(slices.Concat(s.Given.Midway, s.Prepare, s.Trigger, s.Steps, s.Afterwards))
	for _, p := range slices.Concat(s.Initially, s.Finally) {
		all = append(all, p.Pos)
	}
	return all
}

// witnessesOf runs a case in every combination and variant, and keeps the first
// judgement of each expectation in each step.
func witnessesOf(t *testing.T, s *scenario.Scenario) (witnesses []*witness) {
	seen := map[string]bool{}
	for _, job := range Jobs([]*scenario.Scenario{s}) {
		for _, variant := range s.EachVariant() {
			alone := *s
			alone.Variants, job.Scenario = []scenario.Variant{variant}, &alone
			r := allSuitesRunner(t)
			var all []*judgement
			var finish []func()
			r.probe = func(x *execution) {
				x.judging = func(j *judgement) {
					w := &witness{judgement: j, x: x, job: job, ordinal: len(all), where: x.where, began: x.w.Now(), earlier: slices.Clone(all)}
					if all = append(all, j); j.item != nil {
						w.pos = j.item.Pos
					} else {
						w.pos = j.pattern.Pos
					}
					if key := fmt.Sprint(w.where, w.pos.File, w.pos.Line, w.pos.Column); !seen[key] {
						checks, n := x.checks, len(*x.checks)
						finish = append(finish, func() { w.ended = time.Duration((*checks)[n].Time*1e3+0.5) * time.Millisecond })
						seen[key], witnesses = true, append(witnesses, w)
					}
				}
			}
			run, err := r.Run(t.Context(), job)
			require.NoError(t, err)
			require.Nil(t, run.Failure, run.Reason)
			for _, f := range finish {
				f()
			}
		}
	}
	return witnesses
}

func (w *witness) mustFail(t *testing.T, m mutation) {
	r := allSuitesRunner(t)
	r.probe = func(x *execution) {
		if m.before != nil {
			m.before(x)
		}
		n := 0
		x.judging = func(j *judgement) {
			if n++; n-1 == w.ordinal && m.at != nil {
				m.at(x, j)
			}
		}
	}
	run, err := r.Run(t.Context(), w.job)
	require.NoError(t, err)
	label := fmt.Sprintf("%s, %s, %v: %s", run.Name(), w.where, w.pos, m.name)
	if assert.Equal(t, result.Failed, run.Verdict, label) {
		assert.Equal(t, w.where+" "+w.pos.String(), run.Failure.Where+" "+run.Failure.Source, label)
		for _, step := range run.Steps {
			assert.Equal(t, w.where == fmt.Sprint("step ", step.Step), step.Verdict == result.Failed, label)
		}
	}
}

func (w *witness) mutations(t *testing.T) (all []mutation) {
	it := w.item
	switch {
	case it != nil && it.Never != nil && w.event:
		all = append(all, w.inject("the event is injected", func(x *execution, j *judgement) *observation { return forgeForbidden(t, x, j) }))
	case it != nil && it.Never != nil:
		all = append(all, w.inject("the state is injected", func(x *execution, j *judgement) *observation {
			s := x.latest.clone()
			for _, set := range leaves(t, x, j) {
				set(s, true)
			}
			return &observation{state: s}
		}))
	case w.event:
		all = append(all, w.suppress())
		w.checkVariables(t)
	default:
		for i := range leaves(t, w.x, w.judgement) {
			all = append(all, w.spoil(t, i))
		}
	}
	if it != nil && it.At != nil {
		for _, by := range []etcs.Distance{-40, 40} {
			all = append(all, mutation{name: fmt.Sprintf("the output comes %+.0f m off", by), at: func(x *execution, j *judgement) {
				rewrite(x, j, func(o *observation) { o.Front, o.Safe = o.Front+by, o.Safe.Shift(by) })
			}})
		}
	}
	if it != nil && it.After != nil {
		all = append(all, mutation{name: "the output comes 2 s early", at: func(x *execution, j *judgement) {
			rewrite(x, j, func(o *observation) { o.Time -= 2 * time.Second })
		}})
	}
	require.NotEmpty(t, all)
	return all
}

// suppress keeps the output that met the expectation from ever being seen, and every
// later one of its kind, but for those that met earlier expectations.
func (w *witness) suppress() mutation {
	met := w.x.seen[w.met]
	if w.again() { // an earlier expectation needs the same output
		return mutation{name: "the output is suppressed", at: func(x *execution, _ *judgement) { x.seen[w.met] = x.seen[x.stateAt(w.met)] }}
	}
	return mutation{name: "the output is suppressed", before: func(x *execution) {
		index := len(x.seen) - 1
		x.tamper = func(o *observation) bool {
			index++
			alike := o.Kind == met.Kind && o.number() == met.number() && (o.RBC == nil || o.RBC.Name == met.RBC.Name)
			return index < w.met || !alike || slices.ContainsFunc(w.earlier, func(j *judgement) bool { return j.met == index })
		}
	}}
}

// checkVariables turns a bit of each variable that the expectation names, and of each
// variable of a recorded message, in the output that met it.
func (w *witness) checkVariables(t *testing.T) {
	met := w.x.seen[w.met]
	var named []scenario.Variable
	switch p := w.pattern; {
	case p == nil:
		for _, f := range slices.Backward(met.decoded()) {
			if f.Name == "T_TRAIN" || f.Name == "NID_BG" {
				named = []scenario.Variable{{Name: f.Name}}
			}
		}
	case p.RTM != nil:
		named = p.RTM.Variables
	default:
		named = p.JRU.Variables
	}
	for _, v := range named {
		fields := met.decoded()
		i := namedField(fields, v)
		if i < 0 {
			require.Empty(t, v.Values)
			continue
		}
		spoilt, bit := &observation{Event: met.Event}, fields[i].Offset+fields[i].Bits-1
		spoilt.Data = bytes.Clone(met.Data)
		spoilt.Data[bit/8] ^= 0x80 >> (bit % 8)
		assert.False(t, w.matcher.matches(spoilt), "%v takes another %s", w.pos, v.Name)
	}
}

// namedField is the index of the occurrence that a pattern's variable means, or -1.
func namedField(fields []language.Field, v scenario.Variable) int {
	wanted, seen := 1, 0
	if v.Choice != nil {
		wanted = max(int(v.Choice.Occurrence), 1)
	}
	return slices.IndexFunc(fields, func(f language.Field) bool {
		if f.Name == v.Name {
			seen++
		}
		return seen == wanted
	})
}

// spoil makes one key of a state untrue: throughout if the state is expected, and for
// one moment if it is to last.
func (w *witness) spoil(t *testing.T, leaf int) mutation {
	name := fmt.Sprintf("key %d of the state is untrue", leaf+1)
	if w.item != nil && w.item.Always != nil {
		return w.inject(name, func(x *execution, j *judgement) *observation {
			s := x.latest.clone()
			leaves(t, x, j)[leaf](s, false)
			return &observation{state: s}
		})
	}
	return mutation{name: name, at: func(x *execution, j *judgement) {
		set := leaves(t, x, j)[leaf]
		rewrite(x, j, func(o *observation) {
			if o.state != nil {
				o.state = o.state.clone()
				set(o.state, false)
			}
		})
	}}
}

// rewrite changes all that a judgement is going to look at.
func rewrite(x *execution, j *judgement, change func(*observation)) {
	for _, o := range x.seen[j.from:] {
		change(o)
	}
	x.tamper = func(o *observation) bool { change(o); return true }
}

// inject adds one observation in the window's last cycle, or halfway if it ends at a place.
func (w *witness) inject(name string, build func(*execution, *judgement) *observation) mutation {
	when := w.ended
	if w.item.Until != nil {
		when = (w.began + w.ended) / 2
	}
	return mutation{name: name, at: func(x *execution, j *judgement) {
		done, changed := false, x.w.OnChange
		x.w.OnChange = func() {
			if changed(); !done && x.w.Now() >= when {
				o := build(x, j)
				if o.Moment, done = x.w.Moment(), true; w.item.Until != nil && w.began == w.ended {
					o.Moment = x.seen[j.from].Moment
				}
				x.add(o)
			}
		}
		x.w.OnChange()
	}}
}

func (s *state) clone() *state {
	c := *s
	c.sessions, c.connections, c.texts = slices.Clone(s.sessions), slices.Clone(s.connections), slices.Clone(s.texts)
	return &c
}
