package bench

import (
	"evcgw/bench/result"
	"evcgw/bench/scenario"
	"evcgw/bench/world"
)

// seenAt returns the time of what the check under way has found, or else the present, in seconds.
func (x *execution) seenAt() float64 {
	met := x.met
	x.met = nil
	if met == nil {
		return x.w.Now().Seconds()
	}
	return met.Time.Seconds()
}

// firstGiven returns the event with which a stimulus reached the on-board, or nil for one that only takes time.
func firstGiven(it *scenario.Item, during []*observation) *observation {
	if it.Move != nil || it.Wait != nil {
		return nil
	}
	for _, o := range during {
		switch {
		case o.Kind == world.Passed && (it.Balise != nil || it.Euroloop != nil || it.Authority != nil),
			o.Kind == world.Sent && it.RBC != nil,
			o.Kind == world.Key && it.Driver != nil:
			return o
		}
	}
	return nil
}

// noteVariant records how a variant ended. All before it passed, so its verdict is the run's.
func noteVariant(run *result.Run, name string) {
	if name != "" {
		ran := run.Verdict != result.NotApplicable
		run.Variants = append(run.Variants, result.Variant{Name: name, Ran: ran, Verdict: run.Verdict, Reason: run.Reason})
	}
}

// skipVariant records a variant that is not started, because the run already has its verdict.
func skipVariant(run *result.Run, name string) {
	skipped := result.Variant{Name: name, Verdict: result.Blocked, Reason: "the run ended in an earlier variant"}
	if run.Verdict == result.NotApplicable {
		skipped.Verdict, skipped.Reason = run.Verdict, run.Reason
	}
	if name != "" {
		run.Variants = append(run.Variants, skipped)
	}
}
