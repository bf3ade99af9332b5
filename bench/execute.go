package bench

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"time"

	"evcgw/bench/internal/expr"
	"evcgw/bench/result"
	"evcgw/bench/scenario"
	"evcgw/bench/world"
	"evcgw/hal/yamlfile"
	"evcgw/kernel/etcs"
)

// execution is one job in one variant.
type execution struct {
	ctx          context.Context
	library      *scenario.Library
	job          Job
	variant      *scenario.Variant
	random       *rand.Rand // nil without a seed
	run          *result.Run
	keepSequence bool

	// unready is why the unit cannot take the run, and finish, if set, ends the unit's part in it.
	unready error
	finish  func(context.Context) error
	// answers holds what the operator has said since the last check.
	answers []string
	// halted is set once the world has stopped under a check.
	halted bool

	w *world.World
	history
	window window
	// resumed is the latest base that a look back has left behind.
	resumed time.Duration
	// kept is when the last "never" or "always" ended.
	kept time.Duration
	// drift is the world's when the start was reached.
	drift etcs.Distance
	// reached is the index of the first observation after the start was reached.
	reached int
	// met is what the check under way has found, and rounds counts the rounds of all loops.
	met    *observation
	rounds int

	// step is the step under way, or nil; checks takes what is judged in it or in the conditions.
	step   *result.Step
	checks *[]result.Check
	where  string
	// judging, if set, hears of each pattern before it is judged.
	judging func(j *judgement)
}

// frame is a scenario that is being gone through: the case, or one that it uses.
type frame struct {
	scope *scenario.Scope
	// marks holds the steps so far; 0 is the start.
	marks map[int]*mark
	mark  *mark // of the step under way
}

func (x *execution) newFrame() *frame {
	f := &frame{scope: &scenario.Scope{Builtin: x.builtin}, marks: map[int]*mark{}}
	f.open(0, x.window)
	return f
}

// stop is the error that ends a run, with the check that did not pass.
type stop struct {
	result.Check
	pos   yamlfile.Pos
	cause error
	// judged is set if the check is an expectation.
	judged bool
}

func (s *stop) Error() string {
	if errors.As(s.cause, new(unfinished)) {
		return s.Observed
	}
	return "expected " + s.Expected + "; saw " + s.Observed
}

// conclude records a check. An error makes it fail, or blocks it if the rack is to blame.
func (x *execution) conclude(pos yamlfile.Pos, expected, observed string, err error) error {
	if errors.As(err, new(*stop)) {
		return err
	}
	c := result.Check{Variant: x.variant.Name, Time: x.w.Now().Seconds(), Expected: expected, Observed: observed, Verdict: result.Passed}
	c.Seen = x.seenAt()
	if err != nil {
		c.Verdict, c.Observed = result.Failed, err.Error()
	}
	if errors.Is(err, world.ErrNoStimulus) || errors.As(err, new(unfinished)) {
		c.Verdict = result.Blocked
	}
	if errors.Is(err, errNoPlanningArea) {
		c.Verdict = result.NotApplicable
	}
	x.addAnswers(&c)
	*x.checks = append(*x.checks, c)
	if err != nil {
		return &stop{Check: c, pos: pos, cause: err}
	}
	return nil
}

func (x *execution) execute() {
	s, f := x.job.Scenario, x.newFrame()
	x.checks, x.where = &x.run.Start, "starting conditions"
	err := x.begin(f)
	f.marks[0].window = x.window
	done := 0
	if err == nil {
		done, err = x.steps(f)
	}
	if err == nil {
		x.step, x.checks, x.where = nil, &x.run.End, "end conditions"
		if err = x.conditions(f, s.Finally); err == nil {
			f.open(-1, x.window)
			err = x.items(f, s.Afterwards)
		}
	}
	x.run.Simulated = (x.w.Now() + expr.Number(x.run.Simulated, expr.Seconds).Duration()).Seconds()
	if x.keepSequence {
		x.run.Sequence = append(x.run.Sequence, x.messages(0, x.variant.Name, true)...)
	}
	var end *stop
	if errors.As(x.end(err), &end) {
		x.fail(end, done)
	}
}

// steps goes through the numbered steps, and returns how many it began.
func (x *execution) steps(f *frame) (begun int, err error) {
	steps := x.job.Scenario.Steps
	for ; begun < len(steps) && err == nil; begun++ {
		err = x.numbered(f, &steps[begun], &x.run.Steps[begun])
	}
	return begun, err
}

// fail ends the run, of whose steps a number were begun.
func (x *execution) fail(end *stop, begun int) {
	run := x.run
	if errors.Is(end.cause, errNoPlanningArea) {
		ruleOut(run, end.cause.Error())
		return
	}
	run.Failure = &result.Failure{Check: end.Check, Where: x.where, Source: end.pos.String(), Last: x.last(x.variant.Name)}
	run.Verdict, run.Reason = end.Verdict, x.where+": "+end.Error()
	if x.variant.Name != "" {
		run.Reason = "variant " + x.variant.Name + ", " + run.Reason
	}
	x.blockUnfinished(end)
	if x.step != nil {
		x.step.Verdict, x.step.Reason = end.Verdict, end.Error()
	}
	for i := begun; i < len(run.Steps); i++ {
		if x.job.Scenario.Steps[i].Acts(x.job.Combination, x.variant.Name) {
			run.Steps[i].Verdict, run.Steps[i].Reason = result.Blocked, "the run ended at the "+strings.Replace(x.where, "step", "earlier step", 1)
		}
	}
}

// begin reaches the starting conditions and judges them.
func (x *execution) begin(f *frame) error {
	s := x.job.Scenario
	given := &s.Given
	// A real RBC does not know the group that the bench would lay.
	located := x.w.CanPassBalises() && (!x.w.HasRealRBCs() || !x.job.Level.UsesRadio())
	start := world.Start{
		Level: *cmp.Or(given.Level, &x.job.Level), Mode: *cmp.Or(given.Mode, &x.job.Mode),
		Session: given.Session, Located: *cmp.Or(given.Located, &located),
	}
	if len(given.Midway) > 0 {
		start.Midway = func() error {
			x.openWindow(f)
			return x.items(f, given.Midway)
		}
	}
	err := cmp.Or(x.unready, f.scope.Bind(s.Bindings(x.variant), nil, x.random))
	if err == nil && given.Speed != nil {
		start.Speed, err = f.speed(given.Speed)
	}
	for _, rbc := range x.w.RBCs() {
		rbc.Version = *cmp.Or(given.Version, &rbc.Version)
	}
	if err == nil && !given.Untouched {
		err = x.w.Reach(x.ctx, start)
	} else if err == nil && x.job.Mode != etcs.NP {
		err = x.w.NeedRecords()
	}
	reached := start.Level.String() + "/" + start.Mode.String()
	observed := reached
	if !given.Untouched && x.w.NeedCab() != nil {
		observed += ", without a start of mission"
	}
	if err := x.conclude(cmp.Or(given.Pos, s.Pos), reached+" to be reached through the ports", observed, err); err != nil {
		return err
	}
	x.drift, x.reached = x.w.Moment().Drift, len(x.seen)
	x.openWindow(f)
	if err := x.items(f, s.Prepare); err != nil {
		return err
	}
	if err := x.condition(s.Pos, matcher{isMode(x.job.Mode), isLevel(x.job.Level)}, nil); err != nil {
		return err
	}
	if err := x.conditions(f, s.Initially); err != nil {
		return err
	}
	return x.items(f, s.Trigger)
}

// numbered goes through one step of the case.
func (x *execution) numbered(f *frame, it *scenario.Item, step *result.Step) error {
	acts := it.Acts(x.job.Combination, x.variant.Name)
	if acts || len(it.Lead) > 0 {
		x.step, x.checks, x.where, x.history.step = step, &step.Checks, fmt.Sprintf("step %d", it.Step), it.Step
	}
	if err := x.openStep(f, it); err != nil || !acts {
		return err
	}
	step.Verdict, step.Reason = result.Passed, ""
	return x.item(f, it)
}

// openStep goes through the items that lead up to a step, and then starts its mark.
func (x *execution) openStep(f *frame, it *scenario.Item) error {
	f.mark = &mark{}
	err := x.items(f, it.Lead)
	f.open(it.Step, x.window)
	return err
}

func (x *execution) items(f *frame, items []scenario.Item) error {
	for i := range items {
		if err := x.item(f, &items[i]); err != nil {
			return err
		}
	}
	return nil
}

func (x *execution) item(f *frame, it *scenario.Item) error {
	if !it.Runs(x.job.Combination, x.variant.Name) {
		return nil
	}
	if it.Loops() {
		return x.repeat(f, it)
	}
	if x.step != nil && it.Note != "" && !strings.Contains(x.step.Note, it.Note) {
		x.step.Note = strings.TrimSpace(x.step.Note + " " + it.Note)
	}
	if it.Since != nil {
		defer x.lookBack(f.marks[int(*it.Since)])()
	}
	switch {
	case it.Blocked != "":
		return x.conclude(it.Pos, "something that the bench can do or judge", "", unfinishedAt(it))
	case it.Do != nil:
		return x.items(f, it.Do)
	case it.Use != "":
		return x.use(f, it)
	case it.Let != nil:
		if err := f.scope.Bind(it.Let, nil, x.random); err != nil {
			return x.conclude(it.Pos, "a value", "", err)
		}
		return nil
	case it.Judges():
		err := x.judge(f, it)
		if end, stopped := errors.AsType[*stop](err); stopped {
			end.judged = true
		}
		return err
	}
	return x.stimulate(f, it)
}

// use goes through the steps of another scenario, as parts of the step under way.
func (x *execution) use(caller *frame, it *scenario.Item) error {
	sub, f := x.library.Find(it.Use), x.newFrame()
	arguments, err := caller.scope.Arguments(it.With, x.random)
	if err == nil {
		err = f.scope.Bind(sub.Values, arguments, x.random)
	}
	if err != nil {
		return x.conclude(it.Pos, "the values of "+it.Use, "", err)
	}
	for i := range sub.Steps {
		if err := x.openStep(f, &sub.Steps[i]); err != nil {
			return err
		}
		if err := x.item(f, &sub.Steps[i]); err != nil {
			return err
		}
		if f.mark.set {
			caller.mark.settle(f.mark.window)
		}
	}
	return nil
}
