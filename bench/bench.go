// Package bench runs scenarios against an on-board as a black box tester: it gives
// stimuli through the simulated world and judges what crosses the interfaces.
package bench

import (
	"context"
	"errors"
	"fmt"
	"hash/fnv"
	"math/rand/v2"
	"slices"
	"sync"

	"evcgw/bench/result"
	"evcgw/bench/scenario"
	"evcgw/bench/unit"
	"evcgw/bench/world"
	"evcgw/drivers/rig"
	"evcgw/hal/profile"
)

// Runner runs jobs, each on a new rig with our gateway, or all on one piece of
// equipment. Set its fields before the first run; without equipment it is then safe
// for concurrent use.
type Runner struct {
	Library *scenario.Library
	Profile *profile.Profile
	// Rig gives the wiring. The runner sets its seed.
	Rig rig.Options
	// Equipment, if set, is judged in place of our gateway. Rig and Watch then do nothing.
	Equipment unit.Equipment
	// Seed, if not 0, varies the world's setup and the scenarios' ranges. What a run
	// draws depends only on the seed and on the run's name.
	Seed uint64
	// Sequence keeps all that crossed the interfaces in each result.
	Sequence bool
	// Watch, if set, is called with each rig before it starts. What it returns is
	// called after the rig has closed.
	Watch func(r *rig.Rig, job Job, variant string) (done func() error, err error)
	// WatchEquipment is as Watch, for each run on the equipment.
	WatchEquipment func(job Job, variant string) (done func() error, err error)
	// Visitor, if set, is in the cab of each run on our gateway. Only one job may run at a time.
	Visitor world.Visitor

	amended sync.Map // amendment to *profile.Profile
	rigs    rig.Series
	// equipmentUsed is set once a run has begun on the equipment.
	equipmentUsed bool
	// probe lets tests see and disturb a run.
	probe func(*execution)
}

// Run runs one job in each of its variants. An error is about the rig or the
// context; whatever the on-board does is in the result.
func (r *Runner) Run(ctx context.Context, job Job) (result.Run, error) {
	s := job.Scenario
	run := result.Run{
		Case: s.Case, Level: job.Level, Mode: job.Mode, Verdict: result.Passed, Seed: r.Seed,
		Title: s.Title, File: s.Pos.File, Requirements: s.Requirements, Notes: s.Notes, Sources: r.Library.Sources(s),
	}
	for _, step := range s.Steps {
		run.Steps = append(run.Steps, result.Step{Step: step.Step, Text: step.Text, Verdict: result.NotApplicable, Reason: step.Because})
	}
	if reason := s.Excluded(job.Combination); reason != "" {
		ruleOut(&run, reason)
	}
	for _, variant := range s.EachVariant() {
		if run.Verdict != result.Passed {
			skipVariant(&run, variant.Name)
			continue
		}
		if r.leaveOut(job, &variant, &run) {
			continue
		}
		if err := r.runVariant(ctx, job, &variant, &run); err != nil {
			return run, fmt.Errorf("%s: %w", run.Name(), err)
		}
		noteVariant(&run, variant.Name)
	}
	if !slices.ContainsFunc(run.Steps, func(s result.Step) bool { return s.Verdict != result.NotApplicable }) && run.Verdict == result.Passed {
		run.Verdict, run.Reason = result.NotApplicable, run.Steps[0].Reason
	}
	return run, nil
}

func ruleOut(run *result.Run, reason string) {
	run.Verdict, run.Reason = result.NotApplicable, reason
	for i := range run.Steps {
		run.Steps[i].Verdict, run.Steps[i].Reason = result.NotApplicable, reason
	}
}

func (r *Runner) runVariant(ctx context.Context, job Job, variant *scenario.Variant, run *result.Run) error {
	x := &execution{ctx: ctx, library: r.Library, job: job, variant: variant, run: run, keepSequence: r.Sequence}
	setup, options := world.Nominal(), r.Rig
	vehicles := []scenario.Vehicle{job.Scenario.Vehicle, variant.Vehicle}
	if r.Seed != 0 {
		name := fnv.New64a()
		fmt.Fprint(name, run.Name(), variant.Name)
		x.random = rand.New(rand.NewPCG(r.Seed, name.Sum64()))
		setup, options.Seed = world.Varied(x.random), x.random.Uint64()
		// A few engines are enough, and each takes a profile of its own.
		engine := rand.New(rand.NewPCG(r.Seed, x.random.Uint64N(4))).Uint32N(1<<24 - 1)
		if r.Equipment == nil {
			vehicles = slices.Insert(vehicles, 0, scenario.Vehicle{Amendment: fmt.Sprintf("vehicle: {engine: %d}", engine)})
		}
	}
	p, err := r.amend(vehicles)
	if err != nil {
		return err
	}
	if p.Vehicle.Train.Length != r.Profile.Vehicle.Train.Length {
		setup.TrainLength = 0 // the scenario needs its own length, whatever the seed
	}
	if reason := r.unfit(p, job); reason != "" {
		ruleOut(run, reason)
		return nil
	}
	if r.Equipment != nil {
		return r.runOnEquipment(x, setup)
	}
	if followsPoints(job.Scenario.Steps) {
		options = unit.ForRecordedTrain(options)
	}
	return r.runOnOwn(x, p, options, setup)
}

// runOnOwn runs one variant on a new rig with our gateway.
func (r *Runner) runOnOwn(x *execution, p *profile.Profile, options rig.Options, setup world.Setup) (err error) {
	if r.probe == nil { // a test looks at the history afterwards
		defer x.borrow()()
	}
	assembly, err := r.rigs.New(p, options)
	if err != nil {
		return err
	}
	done := func() error { return nil }
	defer func() { err = errors.Join(err, assembly.Close(), done()) }()
	if r.Watch != nil {
		finish, err := r.Watch(assembly, x.job, x.variant.Name)
		if err != nil {
			return err
		}
		done = finish
	}
	if x.watch(world.New(assembly, setup)); r.probe != nil {
		r.probe(x)
	}
	if r.Visitor != nil {
		x.executeWith(r.Visitor)
	} else {
		x.execute()
	}
	return x.ctx.Err()
}

// unfit says why the vehicle is not one that the job is about, or "".
func (r *Runner) unfit(p *profile.Profile, job Job) string {
	switch fitted := r.Profile.Vehicle.Mobiles; {
	case !slices.Contains(p.Vehicle.Levels, job.Level):
		return fmt.Sprintf("2.6.2.3: the vehicle of profile %s is not equipped for level %v", p.Name, job.Level)
	case p.Vehicle.Mobiles > fitted, fitted == 0 && job.Level.UsesRadio():
		return fmt.Sprintf("3.15.1.3.2: the case needs %d radio connections at once, and profile %s has %d", max(p.Vehicle.Mobiles, 1), p.Name, fitted)
	}
	return ""
}

// amend returns the profile with the changes that a scenario makes to its vehicle.
func (r *Runner) amend(vehicles []scenario.Vehicle) (*profile.Profile, error) {
	p, key := r.Profile, ""
	for _, v := range vehicles {
		if v.Amendment == "" {
			continue
		}
		key += v.Amendment + "\n"
		known, ok := r.amended.Load(key)
		if !ok {
			amended, err := p.Amend(v.Pos.String()+": vehicle", []byte(v.Amendment))
			if err != nil {
				return nil, err
			}
			known, _ = r.amended.LoadOrStore(key, amended)
		}
		p, _ = known.(*profile.Profile)
	}
	return p, nil
}
