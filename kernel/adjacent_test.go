package kernel_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"evcgw/kernel"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// twoAreas is OS at one speed from start for 300 m, and at another for 1000 m after it. Both
// may be acknowledged from 400 m before.
func twoAreas(start etcs.Distance, first, second float64) *language.ModeProfile {
	return &language.ModeProfile{Areas: []language.ModeArea{
		{Mode: etcs.OS, Distance: start, Length: 300, Speed: kmh(first), AckLength: 400},
		{Mode: etcs.OS, Distance: 300, Length: 1000, Speed: kmh(second), AckLength: 400},
	}}
}

func TestEachAreaHasItsSpeedBetweenItsOwnSafeEnds(t *testing.T) { // 3.11.7.1.1, 3.12.4.5, 3.12.4.6
	for _, c := range []struct{ first, second, changesAt float64 }{{15, 40, 300 + 12}, {40, 15, 300 - 12}} {
		r := supervisedIn(t, etcs.L2)
		r.give(authority(5000), twoAreas(0, c.first, c.second))
		r.ack(dmi.AckOS)
		assert.EqualValues(t, c.first, r.permitted())
		r.setSpeed(10)
		assert.InDelta(t, c.changesAt, r.placeWhen(func() bool { return float64(r.permitted()) == c.second }), nearby)
	}
}

func TestAnAreaAcknowledgedEarlyHasItsOwnSpeedAndNotThatOfTheNext(t *testing.T) {
	r := supervisedIn(t, etcs.L2)
	r.give(authority(5000), twoAreas(90, 15, 40))
	r.ack(dmi.AckOS)
	r.expect(etcs.L2, etcs.OS)
	assert.Equal(t, 15, r.permitted())
}

func TestInfillDoesNotBridgeAGapBeforeItsSignal(t *testing.T) { // 3.8.5.1 b
	for _, c := range []struct {
		eoa, dangerPoint etcs.Distance
		want             int
	}{{700, 0, 700}, {950, 20, 950}, {950, 50, 3000}, {1000, 0, 3000}} {
		r := supervisedIn(t, etcs.L1)
		r.give(authority(100)) // so that the next is no shortening, which would cut the linking
		r.give(withDangerPoint(authority(c.eoa), c.dangerPoint, 0), r.linked(500, 500))
		r.driveTo(20, 503)
		r.group(append([]language.Packet{
			&language.InfillReference{Group: r.groupAhead(1)}, &language.Level1MA{MainSpeed: kmh(160), Authority: authority(2000)},
		}, plainLine(3000)...)...)
		assert.Equal(t, c.want, r.end()[0], "%+v", c)
		assert.Equal(t, c.want < 1000, slices.Contains(r.clauses(kernel.EventRejected), "3.8.5.1 b)"))
	}
}

func TestANewLocationAccuracyHoldsForAnLRBGThatLinkingDidNotAnnounce(t *testing.T) { // 3.6.4.2.3, 3.18.2.11
	doubt := func(r *supervised) float64 { return float64(r.state().Front.MaxSafe - r.state().Front.Estimated) }
	coarse := nationalValues(func(nv *etcs.NationalValues) { nv.LocationAccuracy = 60 })
	r := supervisedIn(t, etcs.L1)
	r.lay(coarse)
	assert.InDelta(t, 60, doubt(r), 1e-6)

	r = supervisedIn(t, etcs.L1)
	r.give(authority(5000), r.linked(100))
	r.driveTo(20, 103)
	r.group(coarse)
	assert.InDelta(t, 12, doubt(r), 1e-6, "that of the linking")
}
