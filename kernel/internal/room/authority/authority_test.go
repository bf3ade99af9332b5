package authority

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"evcgw/kernel/etcs"
	"evcgw/kernel/origin"
)

// Two sums of trackside's distances to one location differ in their last bits.
var roundings = []etcs.Distance{-1e-10, 0, 1e-10}

func TestInfillAtTheStartOfASectionLeavesNothingOfIt(t *testing.T) { // 3.8.5.1 b
	for _, off := range roundings {
		ma := MA{Sections: []Section{{End: 600}, {End: 900, Timed: true, TimerStop: 800}}}
		ma.Replace(MA{Start: 600 + off, Sections: []Section{{End: 1600}}}, true, 0)
		assert.Equal(t, []Section{{End: 600 + off}, {End: 1600}}, ma.Sections, off)
	}
}

func TestStopAtTheEOAGivesANewOne(t *testing.T) { // 3.10.2.2
	for _, off := range roundings {
		ma := MA{Sections: []Section{{End: 600}}}
		assert.True(t, ma.StopAt(600+off, origin.Origin{}), off)
	}
}
