package demo_test

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/demo"
	"evcgw/drivers/dmi"
	"evcgw/drivers/rig"
	"evcgw/hal"
	"evcgw/hal/profile"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
)

type journey struct {
	*demo.Demo
	t      *testing.T
	events []hal.Event
	noted  string
}

func start(t *testing.T, name string) *journey {
	t.Helper()
	p, err := profile.Load(name)
	require.NoError(t, err)
	r, err := rig.New(p, rig.Options{})
	require.NoError(t, err)
	j := &journey{t: t}
	r.Gateway.Observe(hal.Observer{Event: func(e *hal.Event) { j.events = append(j.events, *e) }})
	j.Demo, err = demo.New(r)
	require.NoError(t, err)
	t.Cleanup(func() {
		for _, e := range j.events {
			if t.Failed() && e.Kind != kernel.EventSymbol {
				t.Log(e)
			}
		}
		assert.NoError(t, r.Close())
	})
	return j
}

func (j *journey) set(control dmi.Control, value int) {
	j.Desk.Operate(dmi.Operation{Control: control, Value: value})
}

func (j *journey) until(what string, done func() bool) {
	j.t.Helper()
	for limit := j.World.Now() + 15*time.Minute; !done(); {
		if err := j.Step(j.t.Context()); err != nil {
			j.t.Fatal(err)
		}
		if j.World.Now() > limit {
			j.t.Fatalf("waiting for %s: %s", what, j.hint())
		}
	}
}

func (j *journey) reach(at etcs.Distance) {
	j.t.Helper()
	j.until(fmt.Sprint(at, " m"), func() bool { return j.World.Train.Front >= at })
}

func (j *journey) wait(d time.Duration) {
	end := j.World.Now() + d
	j.until("time to pass", func() bool { return j.World.Now() >= end })
}

func (j *journey) summaries(kinds ...kernel.EventKind) (list []string) {
	for _, e := range j.events {
		if slices.Contains(kinds, e.Kind) {
			list = append(list, e.Summary())
		}
	}
	return list
}

func TestTrainDrivesItselfRoundTheLine(t *testing.T) {
	for _, name := range []string{"loopback", "loopback-one-mobile"} {
		t.Run(name, func(t *testing.T) {
			j := start(t, name)
			j.set(dmi.Automatic, 1)
			j.reach(1)
			j.events = nil
			a, b := j.World.RBC("A"), j.World.RBC("B")
			for _, lap := range []etcs.Distance{0, demo.Length} {
				j.reach(lap + (demo.AirTightnessStart+demo.AirTightnessEnd)/2)
				assert.True(t, j.World.Rig.Far.Outputs().CloseAirIntake)
				assert.Equal(t, []bool{true, false}, []bool{a.InSession(), b.InSession()})
				j.reach(lap + demo.RBCBorder + 1500)
				assert.Equal(t, []bool{false, true}, []bool{a.InSession(), b.InSession()})
				j.reach(lap + demo.Length)
				assert.False(t, b.Connected())
			}
			assert.Equal(t, []string{"mode FS", "level L2", "level L1", "level L2", "level L1"}, j.summaries(kernel.EventMode, kernel.EventLevel))
			assert.Empty(t, j.summaries(kernel.EventEmergencyBrake, kernel.EventServiceBrake, hal.EventAlarm, kernel.EventRejected))
		})
	}
}

func TestLeversDriveAndTheOnBoardIntervenes(t *testing.T) {
	j := start(t, "loopback")
	j.set(dmi.Automatic, 1)
	j.until("FS", func() bool { return j.World.Mode() == etcs.FS })
	j.set(dmi.Brake, 100)
	assert.False(t, j.Desk.Controls().Automatic, "a lever takes over")
	j.until("standstill", func() bool { return j.World.Train.Speed == 0 })
	j.set(dmi.Brake, 0)
	j.set(dmi.Traction, 50)
	j.wait(10 * time.Second)
	assert.InDelta(t, 5, float64(j.World.Train.Speed), 0.1)
	j.set(dmi.Traction, 100)
	j.until("the service brake", func() bool { return j.World.Rig.Far.Outputs().ServiceBrake })
	assert.InDelta(t, 86, j.World.Train.Speed.KMH(), 3, "just above the line's 80 km/h")
}

func TestMissionStartsAgainAnywhere(t *testing.T) {
	for _, at := range []etcs.Distance{800, 1600, 3000, 4600, 6000, 7300} {
		t.Run(fmt.Sprint(at), func(t *testing.T) {
			j := start(t, "loopback")
			j.set(dmi.Automatic, 1)
			j.reach(at)
			j.set(dmi.Power, 0)
			j.until("standstill", func() bool { return j.World.Train.Speed == 0 })
			assert.Equal(t, "Switch the power on.", j.Desk.Controls().Hint)
			j.set(dmi.Automatic, 1)
			j.reach(demo.Length + demo.AirTightnessStart)
			assert.Equal(t, "L2 FS", fmt.Sprint(j.World.Level(), " ", j.World.Mode()))
		})
	}
}

func TestDeskPutsTheEngineToSleep(t *testing.T) {
	j := start(t, "loopback")
	j.set(dmi.Open, 0)
	j.set(dmi.Sleeping, 1)
	j.until("SL", func() bool { return j.World.Mode() == etcs.SL })
	assert.Equal(t, dmi.Controls{Power: true, Sleeping: true, Direction: 1, Hint: "Open the desk to start a mission."}, j.Desk.Controls())
}
