package bench

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/result"
)

func TestPlacesOfKeysAndTopicsOfAViewAreJudged(t *testing.T) {
	const keyboard, view = "driver: {select: Train running number}", "driver: {select: Data view}"
	for saw, steps := range map[string][]string{
		`key "0" in place 11`:                       {keyboard, `expect: {dmi: {place: {"0": 10}}}`},
		`key "Yes" absent`:                          {keyboard, "expect: {dmi: {place: {Yes: 8}}}"},
		`["Train running number" "Train category"]`: {view, "expect: {dmi: {topics: []}}"},
	} {
		run := runOne(t, inFS(steps...))
		assert.Equal(t, result.Failed, run.Verdict, saw)
		assert.Contains(t, run.Reason, saw)
	}

	sound := newRunner(t, inFS(
		keyboard, `expect: {dmi: {place: {Del: 10, "0": 11}}}`, "{never: {dmi: {place: {Del: 9}}}, for: 1s}",
		view, "expect: {dmi: {topics: [Train running number, Train category]}}", "{never: {dmi: {topics: Driver ID}}, for: 1s}",
	)).Library.Cases[0]
	witnesses := witnessesOf(t, sound)
	require.GreaterOrEqual(t, len(witnesses), 4)
	for _, w := range witnesses {
		for _, m := range w.mutations(t) {
			w.mustFail(t, m)
		}
	}
}
