package bench

import (
	"errors"
	"fmt"

	"evcgw/bench/result"
)

// unfinished is the text of an item "blocked".
type unfinished string

func (u unfinished) Error() string { return string(u) }

// blockUnfinished blocks a run that has ended before it came to an item "blocked". What
// is still to be written may be the cause, so the on-board is not blamed.
func (x *execution) blockUnfinished(end *stop) {
	it := x.library.Unfinished(x.job.Scenario, x.job.Combination, x.variant.Name)
	if it != nil && !errors.As(end.cause, new(unfinished)) {
		x.run.Verdict = result.Blocked
		x.run.Reason = fmt.Sprintf("%s Before that, %s", it.Blocked, x.run.Reason)
		x.run.Failure.Observed += "; the run is blocked, for " + it.Blocked
	}
}
