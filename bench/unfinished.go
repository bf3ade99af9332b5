package bench

import (
	"errors"
	"fmt"

	"evcgw/bench/result"
	"evcgw/bench/scenario"
)

// unfinished is the text of an item "blocked".
type unfinished string

func (u unfinished) Error() string { return string(u) }

func unfinishedAt(it *scenario.Item) error {
	return unfinished(fmt.Sprintf("%s, line %d: %s", it.Pos.File, it.Pos.Line, it.Blocked))
}

// blockUnfinished blocks a run that has ended before it came to an item "blocked". What
// is still to be written may be the cause, so the on-board is not blamed.
func (x *execution) blockUnfinished(end *stop) {
	it := x.library.Unfinished(x.job.Scenario, x.job.Combination, x.variant.Name)
	if it != nil && !errors.As(end.cause, new(unfinished)) {
		x.run.Verdict = result.Blocked
		x.run.Reason = fmt.Sprintf("%v Before that, %s", unfinishedAt(it), x.run.Reason)
		x.run.Failure.Observed += "; the run is blocked by " + unfinishedAt(it).Error()
	}
}
