package kernel_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/kernel"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

func TestARejectionNamesItsSourceAndClause(t *testing.T) {
	r := rigIn(t, etcs.L0, etcs.UN)
	r.group(level1MA(1000, modeArea(etcs.OS, 0, 100))...)
	var reasons []string
	for _, e := range r.eventsOf(kernel.EventRejected) {
		reasons = append(reasons, e.Cause.Reason+" ("+e.Cause.Clause+")")
	}
	assert.Equal(t, []string{
		"balise group 5/1: gradient profile: not accepted from a balise group in L0 (4.8.3)",
		"balise group 5/1: static speed profile: not accepted from a balise group in L0 (4.8.3)",
		"balise group 5/1: movement authority: not accepted from a balise group in L0 (4.8.3)",
	}, reasons)
}

func TestAnMAMustBeCoveredByItsTrackDescription(t *testing.T) {
	r := rigIn(t, etcs.L1, etcs.SR)
	r.group(append(plainLine(500), level1MA(1000)[0], modeArea(etcs.OS, 0, 100))...)
	assert.Equal(t, []string{"4.8.3 [4]"}, r.clauses(kernel.EventRejected))
	r.expect(etcs.L1, etcs.SR) // its mode profile goes with it
	r.group(level1MA(400)[0])
	r.expect(etcs.L1, etcs.FS) // but the track description was kept
}

func TestInfillIsJudgedAfterTheRestOfItsMessage(t *testing.T) {
	r := rigIn(t, etcs.L1, etcs.SR)
	signal := r.groupAhead(1)
	linking := &language.Linking{Links: []language.Link{{Distance: 300, Group: signal, Orientation: language.Nominal, Accuracy: 2}}}
	r.group(append(level1MA(300, linking, &language.InfillReference{Group: signal}), level1MA(maLength)...)...)
	require.Empty(t, r.clauses(kernel.EventRejected), "4.8.1.5")
	assert.Equal(t, 160, r.permitted())
}

func TestAShortenedMADeletesOnlyWhatWasStoredBeforeItsMessage(t *testing.T) { // 3.8.5.1.3, A.3.4.1.2 b
	for name, c := range map[string]struct {
		beside   []language.Packet
		rejected []string
	}{
		"its own profiles cover the infill": {beside: plainLine(2000)},
		"the earlier profiles do not":       {rejected: []string{"4.8.3 [4]"}},
	} {
		r := rigIn(t, etcs.L1, etcs.FS)
		signal, beyond := r.groupAhead(1), r.groupAhead(2)
		linking := &language.Linking{Links: []language.Link{
			{Distance: 300, Group: signal, Orientation: language.Nominal, Accuracy: 2},
			{Distance: 500, Group: beyond, Orientation: language.Nominal, Accuracy: 2},
		}}
		ma := func(length etcs.Distance) language.Packet {
			return &language.Level1MA{MainSpeed: kmh(160), Authority: authority(length)}
		}
		r.group(append(c.beside, ma(300), linking, &language.InfillReference{Group: signal}, ma(1000))...)
		assert.ElementsMatch(t, c.rejected, r.clauses(kernel.EventRejected), name)

		r.mark()
		r.group(&language.InfillReference{Group: beyond}, restriction(7, 0, 100, 20))
		assert.NotContains(t, r.clauses(kernel.EventRejected), "3.6.2.3.1", "%s: the linking is whole", name)
	}
}

func TestWhatComesWithAnImmediateOrderCountsInTheNewLevel(t *testing.T) {
	r := rigIn(t, etcs.LNTC, etcs.SN)
	r.group(level1MA(maLength, &language.TSR{Length: 500, Speed: kmh(50)}, levelOrder(0, etcs.L1))...)
	r.expect(etcs.L1, etcs.FS) // 4.8.1.3.1
	assert.Equal(t, 50, r.permitted())
}

func TestStandByNeedsACabAndTrainData(t *testing.T) {
	r := atDriverID(t)
	r.identify(etcs.L1)
	r.group(plainLine(500)[0])
	r.closeDesk()
	r.group(levelOrder(language.Now, etcs.L0))
	assert.Equal(t, []string{"4.8.4 [4]", "4.8.4 [2]", "4.8.4 [2]"}, r.clauses(kernel.EventRejected))
}

func TestAModeTransitionDeletesStoredInformation(t *testing.T) {
	r := rigIn(t, etcs.L1, etcs.FS)
	r.group(&language.TSR{Length: 2000, Speed: kmh(20)}, levelOrder(500, etcs.L0))
	r.choose(dmi.KeyEOA)
	r.drive(15, 600)
	r.expect(etcs.L1, etcs.SR) // 4.10: the level order is deleted
	assert.Equal(t, 20, r.permitted(), "and the TSR is kept")
}

func TestASignalsSpeedCountsWithoutItsMA(t *testing.T) {
	r := rigIn(t, etcs.L1, etcs.FS)
	r.group(&language.Level1MA{MainSpeed: kmh(60), Authority: authority(2 * maLength)})
	assert.Equal(t, []string{"4.8.3 [4]"}, r.clauses(kernel.EventRejected))
	assert.Equal(t, 60, r.permitted())
}
