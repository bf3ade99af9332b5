package bench

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"evcgw/bench/result"
	"evcgw/bench/scenario"
	"evcgw/bench/world"
	"evcgw/hal/yamlfile"
)

// remembered is how many events and changes of state a session keeps between its steps.
const remembered = 2048

// Steps are checked items for a [Session].
type Steps struct {
	scenario *scenario.Scenario
	library  *scenario.Library
}

// ParseSteps reads a list of items, or one item, in YAML or JSON. They may use the
// embedded sub-scenarios.
func ParseSteps(name string, data []byte) (*Steps, error) {
	node, err := yamlfile.Parse(name, data)
	if err != nil {
		return nil, err
	}
	var items scenario.List[scenario.Item]
	if err := node.Decode(&items); err != nil {
		return nil, err
	}
	if len(items) == 0 {
		return nil, node.Errorf("expected at least one item")
	}
	s := &scenario.Scenario{Pos: node.Pos, Version: scenario.Version, Case: name, Steps: items}
	library, err := scenario.NewLibrary(s)
	if err != nil {
		return nil, err
	}
	return &Steps{scenario: s, library: library}, nil
}

// Outcome is what came of some steps.
type Outcome struct {
	Verdict result.Verdict `json:"verdict"`
	Reason  string         `json:"reason"`
	Steps   []result.Step  `json:"steps"`
	// Err is why the steps did not pass. Unmet says that the on-board did not do what
	// was expected, rather than that a stimulus could not be given or the world stopped.
	Err   error `json:"-"`
	Unmet bool  `json:"-"`
}

// Session carries out scenario items in a world that lives on between them. The
// console, the desk and the control API are its front ends.
type Session struct {
	x       execution
	running bool
}

// NewSession starts to watch a world.
func NewSession(w *world.World) *Session {
	s := &Session{x: execution{variant: &scenario.Variant{}}}
	w.Watch(s.x.logger(w, func() {
		if !s.running && len(s.x.seen) > 2*remembered {
			s.x.forget(remembered)
		} else if len(s.x.seen) > MaxObservations {
			w.Stop(fmt.Errorf("the steps have seen more than %d events and changes of state", MaxObservations))
		}
	}))
	return s
}

// Run goes through steps, up to the first that does not pass. Time limits and states
// count from now, but an event since the last stimulus may still meet an expectation.
func (s *Session) Run(ctx context.Context, steps *Steps) Outcome {
	x, items := &s.x, steps.scenario.Steps
	run := result.Run{Verdict: result.Passed}
	for _, it := range items {
		run.Steps = append(run.Steps, result.Step{Step: it.Step, Text: it.Text, Verdict: result.NotApplicable, Reason: it.Because})
	}
	x.ctx, x.library, x.run, x.rounds, x.halted = ctx, steps.library, &run, 0, false
	x.job = Job{Scenario: steps.scenario, Combination: scenario.Combination{Level: x.w.Level(), Mode: x.w.Mode()}}
	x.followsDetails = x.library.NamesDetails(steps.scenario)
	x.forget(remembered)
	x.sample(true)
	now := len(x.seen) - 1
	x.window.opened, x.window.state, x.window.base, x.drift = now, now, x.w.Now(), x.w.Moment().Drift

	s.running = true
	begun, err := x.steps(x.newFrame())
	s.running = false
	end, stopped := errors.AsType[*stop](err)
	if !stopped {
		return Outcome{Verdict: run.Verdict, Steps: run.Steps}
	}
	x.fail(end, begun)
	unmet := end.judged && end.Verdict == result.Failed && !x.halted
	return Outcome{Verdict: run.Verdict, Reason: run.Reason, Steps: run.Steps, Err: end.cause, Unmet: unmet}
}

// Do carries out one item that the caller has built soundly, and that uses no other scenario.
func (s *Session) Do(ctx context.Context, it scenario.Item) Outcome {
	it.Step = 1
	return s.Run(ctx, &Steps{scenario: &scenario.Scenario{Steps: []scenario.Item{it}}})
}

// Give gives one stimulus that the caller has built soundly, where nothing is to be
// judged afterwards.
func Give(ctx context.Context, w *world.World, it scenario.Item) error {
	x := &execution{ctx: ctx, w: w}
	_, err := x.give(x.newFrame(), &it)
	return err
}

// forget drops all but the last observations, and the state that was in force before them.
func (x *execution) forget(keep int) {
	dropped := len(x.seen) - keep
	if dropped <= 0 {
		return
	}
	x.seen[dropped] = x.seen[x.stateAt(dropped)]
	x.seen = slices.Clone(x.seen[dropped:])
	x.window = window{from: max(x.window.from-dropped, 0)}
}
