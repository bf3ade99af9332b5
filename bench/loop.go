package bench

import (
	"errors"

	"evcgw/bench/scenario"
)

// repeat goes through an item once for each round of its loop, and names the round in each check.
func (x *execution) repeat(f *frame, it *scenario.Item) error {
	rounds, err := it.Rounds(f.scope)
	if x.rounds += len(rounds); err == nil && x.rounds > scenario.MaxItems {
		err = it.Pos.Errorf("the run's loops have more than %d rounds", scenario.MaxItems)
	}
	if err != nil {
		return x.conclude(it.Pos, "the rounds of a loop", "", err)
	}
	body := it.Body()
	for _, round := range rounds {
		round.Enter(f.scope)
		first := len(*x.checks)
		err := x.item(f, body)
		label := " (" + round.String() + ")"
		for i := first; i < len(*x.checks); i++ {
			(*x.checks)[i].Expected += label
		}
		var end *stop
		if errors.As(err, &end) {
			end.Expected += label
		}
		if err != nil {
			return err
		}
	}
	return nil
}
