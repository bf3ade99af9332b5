package world

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"evcgw/bench/unit"
	"evcgw/hal/signals"
	"evcgw/kernel/etcs"
)

type wiredTrain struct{ unit.Train }

func (wiredTrain) Reaches(signals.Signal) bool { return true }

func TestPressureFinerThanItsWireIsALack(t *testing.T) {
	w := bareWorld()
	fine := Setting{Signal: signals.BrakePressure, Value: 4.75}
	assert.NoError(t, w.needInput(fine))

	w.facts.PressureStep = 0.1
	assert.ErrorIs(t, w.needInput(fine), ErrNoStimulus)
	assert.ErrorContains(t, w.needInput(fine), "steps of 0.1 bar: for 4.75 bar")
	for tenths := range 61 {
		assert.NoError(t, w.needInput(Setting{Signal: signals.BrakePressure, Value: float64(tenths) / 10}))
	}
}

func TestUnansweredShortNumberIsALack(t *testing.T) {
	w := bareWorld()
	assert.NoError(t, w.NeedShortNumber(), "simulated RBCs answer it")

	w.facts.Remote, w.facts.RBCs = true, []etcs.RBCID{1}
	assert.ErrorIs(t, w.NeedShortNumber(), ErrNoStimulus)
	assert.ErrorContains(t, w.NeedShortNumber(), "short_number: true")

	w.facts.ShortNumberAnswered = true
	assert.NoError(t, w.NeedShortNumber())
}

func bareWorld() *World {
	return &World{ports: &unit.Ports{Train: wiredTrain{}}, facts: new(unit.Facts)}
}
