package bench

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"evcgw/bench/result"
	"evcgw/bench/scenario"
	"evcgw/bench/world"
	"evcgw/hal/profile"
)

// runOnEquipment runs one variant on the external unit.
func (r *Runner) runOnEquipment(x *execution, setup world.Setup) (err error) {
	done := func() error { return nil }
	if r.WatchEquipment != nil {
		if done, err = r.WatchEquipment(x.job, x.variant.Name); err != nil {
			return err
		}
	}
	if reason := r.otherVehicle(x.job, x.variant); reason != "" {
		x.unready = world.Lack(reason)
	} else {
		x.finish = r.Equipment.End
		if err := r.Equipment.Begin(x.ctx); err != nil {
			x.unready = world.Lack(err.Error())
		}
	}
	x.watch(world.Around(r.Equipment, setup))
	x.w.Tell("Next run: " + strings.TrimSpace(x.run.Name()+" "+x.variant.Name))
	x.execute()
	r.doubtLeftovers(x)
	return errors.Join(x.ctx.Err(), done())
}

// doubtLeftovers takes back the failure of a case that is written for a unit's first power-up,
// if the unit may still hold what an earlier run gave it.
func (r *Runner) doubtLeftovers(x *execution) {
	erases := r.Profile.Adaptor != nil && r.Profile.Adaptor.EraseOnStart && r.Profile.Adaptor.Carries(profile.InterfaceSIM)
	run, leftovers := x.run, r.equipmentUsed && !erases
	r.equipmentUsed = r.equipmentUsed || x.unready == nil
	if !leftovers || run.Verdict != result.Failed || !x.job.Scenario.InSRSSuite() {
		return
	}
	run.Verdict, run.Failure.Verdict = result.Blocked, result.Blocked
	run.Reason = "the unit may hold data from the run before: have SIM-1 erase it and set adaptor.erase_on_start, " +
		"or erase it and play this run alone; " + run.Reason
	for i := range run.Steps {
		if run.Steps[i].Verdict == result.Failed {
			run.Steps[i].Verdict = result.Blocked
		}
	}
}

// otherVehicle says how a variant needs another vehicle than the external unit's,
// which the bench cannot change, or "".
func (r *Runner) otherVehicle(job Job, variant *scenario.Variant) string {
	vehicles := []scenario.Vehicle{job.Scenario.Vehicle, variant.Vehicle}
	needed, err := r.amend(vehicles)
	if err != nil {
		return "" // the run reports the error
	}
	if reflect.DeepEqual(needed.KernelConfig(), r.Profile.KernelConfig()) && needed.Vehicle.HighPriority == r.Profile.Vehicle.HighPriority {
		return ""
	}
	var keys []string
	for _, v := range vehicles {
		if v.Amendment != "" {
			keys = append(keys, strings.ReplaceAll(v.Amendment, `"`, ""))
		}
	}
	return fmt.Sprintf("the unit is not set up as the scenario needs: configure it, and profile %s, with %s", r.Profile.Name, strings.Join(keys, " and "))
}

// leaveOut skips a variant that is about another kind of vehicle than the external
// unit, provided that some variant is about this kind. It reports whether it did.
func (r *Runner) leaveOut(job Job, variant *scenario.Variant, run *result.Run) bool {
	fits := func(v scenario.Variant) bool { return r.otherVehicle(job, &v) == "" }
	if r.Equipment == nil || fits(*variant) || !slices.ContainsFunc(job.Scenario.Variants, fits) {
		return false
	}
	reason := r.otherVehicle(job, variant)
	run.Variants = append(run.Variants, result.Variant{Name: variant.Name, Verdict: result.NotApplicable, Reason: reason})
	run.Notes = append(slices.Clip(run.Notes), fmt.Sprintf("The variant %q is about another vehicle, and did not run.", variant.Name))
	for i := range run.Steps {
		if step := &run.Steps[i]; step.Verdict == result.NotApplicable && job.Scenario.Steps[i].Acts(job.Combination, variant.Name) {
			step.Reason = fmt.Sprintf("only the variant %q, which is about another vehicle, has this step", variant.Name)
		}
	}
	return true
}

// end switches external equipment off. A run that has passed so far fails if the
// equipment has gone quiet, since much that did not happen then proves nothing.
func (x *execution) end(outcome error) error {
	if x.finish == nil {
		return outcome
	}
	check := result.Check{Variant: x.variant.Name, Time: x.w.Now().Seconds(), Expected: "the unit to answer up to the end", Observed: "its answers", Verdict: result.Passed}
	check.Seen = check.Time
	err := x.finish(x.ctx)
	if outcome != nil {
		return outcome
	}
	if err != nil {
		check.Verdict, check.Observed = result.Failed, err.Error()
	}
	x.run.End = append(x.run.End, check)
	if err != nil {
		return &stop{Check: check, pos: x.job.Scenario.Pos, cause: err}
	}
	return nil
}
