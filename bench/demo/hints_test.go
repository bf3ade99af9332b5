package demo_test

import (
	"encoding/json"
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/demo"
	"evcgw/drivers/dmi"
	"evcgw/hal"
	"evcgw/kernel"
	model "evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
)

var walks = flag.Uint64("walks", 100, "how many random walks to take")

func noteEvent(words string) hal.Event {
	return hal.Event{Event: kernel.Event{Kind: "note", Cause: kernel.Cause{Reason: words}}}
}

// standingAt returns a journey whose train stands in FS, a braking distance beyond a place.
func standingAt(t *testing.T, at etcs.Distance) *journey {
	j := start(t, "loopback")
	j.set(dmi.Automatic, 1)
	j.reach(at)
	j.stop()
	return j
}

func (j *journey) stop() {
	j.set(dmi.Traction, 0)
	j.set(dmi.Brake, 100)
	j.until("standstill", func() bool { return j.World.Train.Speed == 0 })
	j.wait(time.Second)
}

// flip moves switches, a few seconds apart.
func (j *journey) flip(control dmi.Control, values ...int) {
	for _, value := range values {
		j.set(control, value)
		j.wait(5 * time.Second)
	}
}

// stumble does one thing at random: with any control, any key, or by the hint.
func (j *journey) stumble(r *rand.Rand) {
	ranges, window := dmi.Ranges(), &j.World.Display().Window
	operate := func(controls ...dmi.Control) {
		c := controls[r.IntN(len(controls))]
		value := r.IntN(ranges[c] + 1)
		j.note(fmt.Sprint("sets ", c, " to ", value))
		j.set(c, value)
	}
	switch choice := r.IntN(10); {
	case choice < 2:
		operate(slices.Sorted(maps.Keys(ranges))...)
	case choice < 3:
		operate(dmi.Open, dmi.Sleeping, dmi.NonLeading, dmi.PassiveShunting, dmi.Direction, dmi.Traction, dmi.Brake)
	case choice < 5:
		end := j.World.Now() + time.Duration(r.IntN(10))*time.Second
		j.follow("anything", func() bool { return j.World.Now() >= end })
	default:
		for range 1 + r.IntN(5) {
			buttons := slices.DeleteFunc(slices.Concat(window.Buttons, window.Keyboard), func(b model.Button) bool { return !b.Enabled })
			if len(buttons) > 0 {
				name := buttons[r.IntN(len(buttons))].Name
				j.note("presses " + name)
				j.push(name)
			}
			window = &j.World.Display().Window
		}
	}
	j.wait(time.Duration(r.ExpFloat64() * float64(2*time.Second)))
}

func TestHintsLeadOutOfEveryRandomWalk(t *testing.T) {
	for seed := range *walks {
		if testing.Short() && seed == 3 {
			break
		}
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			r := rand.New(rand.NewPCG(seed, 0))
			j := start(t, "loopback")
			j.set(dmi.Automatic, 1)
			j.reach(etcs.Distance(r.IntN(int(demo.Length)+1000) - 1000))
			if r.IntN(3) > 0 {
				j.stop()
			}
			for range 1 + r.IntN(60) {
				j.stumble(r)
			}
			j.set(dmi.Automatic, int(seed%3/2)) // every third is left to the automatic driver
			j.followOnward(3500)                // further than any authority that the train has
		})
	}
}

func TestHintsLeadOnAfterSleepingInLevel2(t *testing.T) {
	j := standingAt(t, 2200)
	j.flip(dmi.Open, 0)
	j.flip(dmi.Sleeping, 1, 0)
	j.flip(dmi.Open, 1)
	assert.Equal(t, model.DriverIDWindow, j.World.Display().Window.Title)
	j.followOnward(100)
}

func TestMissionRestartedBeforeTheBorderGetsItsRadio(t *testing.T) {
	for _, at := range []etcs.Distance{1100, 1500, 1600, 2000} {
		j := start(t, "loopback")
		j.follow("the place", func() bool {
			speed := float64(j.World.Train.Speed)
			return j.World.Train.Front+etcs.Distance(speed*speed/2) > at
		})
		j.stop()
		require.InDelta(t, float64(at), float64(j.World.Train.Front), 20)
		j.flip(dmi.Open, 0)
		j.events = nil
		j.followOnward(3500)
		assert.Equal(t, []string{"mode SR", "mode FS"}, j.summaries(kernel.EventMode), at)
	}
}

func TestHintsNameTheLevers(t *testing.T) {
	j := start(t, "loopback")
	j.flip(dmi.Traction, 50)
	assert.Equal(t, "Move the traction lever to 0.", j.hint())
	j.followOnward(100)
	j.stop()
	j.flip(dmi.Brake, 5)
	assert.Contains(t, j.hint(), "The brake lever is at 5 %")
}

func TestHintGivesTheSpeedThatIsSupervised(t *testing.T) {
	j := start(t, "loopback")
	j.follow("SR", func() bool { return j.World.Mode() == etcs.SR })
	assert.Equal(t, "Apply traction. Stay below 40 km/h.", j.hint())
	j.push(model.KeyOverride, model.KeyEOA)
	j.wait(time.Second)
	assert.Equal(t, "Apply traction. Stay below 30 km/h.", j.hint())
}

func TestLineShowsEachSight(t *testing.T) {
	inMode := func(mode etcs.Mode) func(*journey) bool {
		return func(j *journey) bool { return j.World.Mode() == mode }
	}
	for sight, seen := range map[dmi.Control]func(*journey) bool{
		dmi.ShowTrip: inMode(etcs.TR), dmi.ShowOnSight: inMode(etcs.OS), dmi.ShowLimitedSupervision: inMode(etcs.LS),
		dmi.ShowReversing:      func(j *journey) bool { return j.World.Mode() == etcs.RV && j.World.Train.Speed < -10*etcs.KMH },
		dmi.ShowTrackAheadFree: func(j *journey) bool { return j.World.Display().Symbols.Has(model.DR02) },
		dmi.ShowText:           func(j *journey) bool { return j.World.Display().Ack == model.AckPlainText },
	} {
		for at := etcs.Distance(100); at < demo.Length; at += 700 {
			t.Run(fmt.Sprint(sight, "/", at), func(t *testing.T) {
				j := start(t, "loopback")
				j.set(dmi.Automatic, 1)
				j.reach(at)
				if slices.Contains(j.Desk.Disabled(), sight) {
					assert.Equal(t, dmi.ShowTrackAheadFree, sight)
					assert.False(t, at > demo.Level2Border && at < 4000, "level 2 has it")
					return
				}
				j.events = nil
				j.set(sight, 1)
				j.until("the sight", func() bool { return seen(j) })
				assert.Less(t, j.World.Train.Front, at+2500)
				if sight != dmi.ShowTrip {
					assert.Empty(t, j.summaries(kernel.EventEmergencyBrake, kernel.EventServiceBrake))
				}
				j.followOnward(1000)
				assert.Empty(t, j.summaries(hal.EventAlarm))
			})
		}
	}
}

func TestEveryControlShowsWhereItWasPut(t *testing.T) {
	j := start(t, "loopback")
	for control, highest := range dmi.Ranges() {
		if _, hasPosition := positions(t, j)[control]; !hasPosition {
			continue
		}
		for _, value := range []int{highest, 1, 0} {
			j.set(control, value)
			assert.Equal(t, value, positions(t, j)[control], control)
		}
	}
	assert.Empty(t, j.summaries(hal.EventAlarm))
}

// positions returns the controls as the page reads them.
func positions(t *testing.T, j *journey) map[dmi.Control]int {
	data, err := json.Marshal(j.Desk.Controls())
	require.NoError(t, err)
	var fields map[dmi.Control]json.RawMessage
	require.NoError(t, json.Unmarshal(data, &fields))
	values := map[dmi.Control]int{}
	for control, raw := range fields {
		if value, err := strconv.Atoi(strings.NewReplacer("true", "1", "false", "0").Replace(string(raw))); err == nil {
			values[control] = value
		}
	}
	return values
}
