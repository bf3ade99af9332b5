package modes_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/sharedtest"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/modes"
	"evcgw/kernel/internal/srstest"
)

func TestTransitionTableIsThatOfTheSRS(t *testing.T) {
	var want, got []string
	for _, row := range srstest.Rows(sharedtest.Read(t, "spec/subset-026/ch4.txt"), "Entry 4.6.2.") {
		want = append(want, row[0])
	}
	for from := range etcs.NP + 1 {
		for _, tr := range modes.From(from) {
			var numbers []string
			for _, c := range tr.Conditions {
				numbers = append(numbers, fmt.Sprint(uint8(c)))
			}
			got = append(got, fmt.Sprintf("%v->%v %s p%d", from, tr.To, strings.Join(numbers, ","), tr.Priority))
		}
	}
	require.Len(t, want, 129)
	assert.ElementsMatch(t, want, got)
}

func TestTransitionsAreTriedInOrderOfPriority(t *testing.T) {
	for from := range etcs.NP + 1 {
		last := 0
		for _, tr := range modes.From(from) {
			assert.GreaterOrEqual(t, tr.Priority, last, "%v to %v", from, tr.To)
			last = tr.Priority
		}
	}
}

func TestTheHighestPriorityWins(t *testing.T) {
	f := modes.Facts{Isolated: true, Fault: true, Level: etcs.L1, Standstill: true}
	f.Happened |= modes.SelectsShunting
	f.Trips.Add(modes.PassedEOALevel1)
	for _, step := range []struct {
		want etcs.Mode
		next func()
	}{
		{etcs.IS, func() { f.Isolated = false }},
		{etcs.NP, func() { f.Powered = true }},
		{etcs.SF, func() { f.Fault = false }},
		{etcs.TR, func() { f.Trips = modes.Set{} }},
		{etcs.SB, func() { f.DeskOpen = true }},
		{etcs.SH, func() { f.Happened = 0 }},
		{etcs.FS, func() {}},
	} {
		to, _, due := modes.Next(etcs.FS, &f)
		assert.Equal(t, step.want, to)
		assert.Equal(t, step.want != etcs.FS, due)
		step.next()
	}
}
