package bench

import (
	"errors"
	"slices"

	"evcgw/bench/scenario"
	"evcgw/bench/world"
	"evcgw/kernel/etcs"
)

var errNoPlanningArea = errors.New("4.7.2: the case reads the planning area, which only FS has")

// lacksPlanningArea reports whether an expectation asks for the planning area alone, in a run that
// no on-board could have taken to FS. The case's own run in FS judges that expectation.
func (x *execution) lacksPlanningArea(j *judgement) bool {
	p, s := j.item.Expect, x.job.Scenario
	if p == nil || p.DMI == nil || p.DMI.AuthorityEnd == nil || len(j.matcher) != 1 {
		return false
	}
	inFS := scenario.Combination{Level: x.job.Level, Mode: etcs.FS}
	if x.job.Mode == etcs.FS || !slices.Contains(s.Combinations(), inFS) || len(s.Given.Midway) > 0 {
		return false
	}
	return !slices.ContainsFunc(x.seen[x.reached:], func(o *observation) bool {
		if o.state != nil {
			return o.state.mode != x.job.Mode
		}
		return (o.Kind == world.Sent || o.Kind == world.Passed) && slices.ContainsFunc(valuesOf(o, "NID_PACKET"), isAuthority)
	})
}

func isAuthority(packet uint64) bool { return packet == 12 || packet == 15 }
