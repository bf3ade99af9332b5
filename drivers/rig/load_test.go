package rig

import (
	"math"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"evcgw/drivers/fault"
	"evcgw/hal"
	"evcgw/hal/profile"
	"evcgw/hal/signals"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
)

// A saturated bus at 1 Mbit/s carries about 9,000 frames of eight bytes a second, and
// about 21,000 without data. Both CAN links get the greater number, unfiltered.
func TestGroupsOfEightAt500KmHWithCANAtFullLoad(t *testing.T) {
	const (
		framesPerSecond = 21_000
		speed           = 500 * etcs.KMH
		spacing, gap    = 2.3, 12 // metres between balises, and between groups
	)
	// The polled BTM stands on the loopback train, because its own rack has no bus to flood.
	streaming, polled := load(t, "loopback", "cycle: 20ms"), load(t, "loopback", "cycle: 20ms")
	polled.BTM = load(t, "polled-btm-rack").BTM
	for name, c := range map[string]struct {
		profile *profile.Profile
		wiring  Wiring
		groups  int
	}{
		"memory": {streaming, Memory, 100}, "os": {streaming, OS, 10},
		"polled BTM in memory": {polled, Memory, 100}, "polled BTM on os": {polled, OS, 10},
	} {
		t.Run(name, func(t *testing.T) {
			f := newFixture(t, c.profile, Options{Wiring: c.wiring})
			f.openDesk()
			place := func(n int) etcs.Distance {
				return etcs.Distance(10 + float64(n/8)*(7*spacing+gap) + float64(n%8)*spacing)
			}
			began, passed, frames := f.Now(), 0, 0
			f.OnCycle = func(now time.Duration) {
				at := etcs.Distance(float64(speed) * (now - began).Seconds())
				f.Far.Move(kernel.Odometry{Position: at, Speed: speed})
				for ; passed < 8*c.groups && place(passed) <= at; passed++ {
					detected := began + time.Duration(float64(place(passed))/float64(speed)*1e9)
					require.NoError(t, f.Far.BTM.Pass(now, detected, telegram(passed)))
				}
				// A machine too busy to read the bus is waited for: there is no real bus to overrun.
				due := min(int(framesPerSecond*(now-began).Seconds()), int(min(f.link(PortCAN).Received, f.link(PortOdometry).Received))+2000)
				for ; frames < due; frames++ {
					noise := hal.Traffic{Kind: hal.Frame, Frame: hal.CANFrame{ID: 0x300 + uint32(frames%0x400)}}
					f.Faults(PortCAN).Send(noise)
					f.Faults(PortOdometry).Send(noise)
				}
			}
			f.until("the last group", func() bool { return len(f.kernel.balises) >= 8*c.groups })
			for n, b := range f.kernel.balises {
				require.Equal(t, telegram(n), b.Telegram)
				if c.wiring == Memory {
					require.InDelta(t, float64(place(n)), float64(b.At), 0.01)
				}
			}
			if c.wiring == Memory {
				require.InDelta(t, framesPerSecond*(f.Now()-began).Seconds(), frames, 1)
			}
			t.Logf("%.0f frames a second on each link", float64(frames)/(f.Now()-began).Seconds())
			require.Empty(t, f.kernel.faults)
			for _, link := range f.Gateway.Status().Links {
				require.Zero(t, link.Rejected+link.Alarms, link.Name)
			}
		})
	}
}

// running returns a rig with the real kernel, whose sleeping engine is hauled at 100 km/h.
func running(tb testing.TB, o Options) *Rig {
	r, err := New(load(tb, "loopback"), o)
	require.NoError(tb, err)
	r.Far.SetInputs(signals.Inputs{Power: true, TrainInputs: kernel.TrainInputs{Sleeping: true}})
	require.NoError(tb, r.Advance(tb.Context(), time.Second))
	r.OnCycle = func(now time.Duration) {
		r.Far.Move(kernel.Odometry{Position: etcs.Distance(27.8 * (now - time.Second).Seconds()), Speed: 27.8})
	}
	require.NoError(tb, r.Advance(tb.Context(), 10*time.Second))
	require.Equal(tb, etcs.SL, r.Kernel.State().Mode)
	return r
}

func TestSteadyCyclesAllocateNothing(t *testing.T) {
	r := running(t, Options{})
	require.Zero(t, testing.AllocsPerRun(5, func() {
		if err := r.Advance(t.Context(), r.Now()+10*time.Second); err != nil {
			t.Fatal(err)
		}
	}))
}

func BenchmarkCycle(b *testing.B) {
	r := running(b, Options{})
	b.ReportAllocs()
	for b.Loop() {
		if err := r.Step(b.Context()); err != nil {
			b.Fatal(err)
		}
	}
}

func TestSleepingEngineMemorisesALostLink(t *testing.T) {
	for _, name := range []string{PortBTM, PortCAN, PortGPIO, PortOdometry} {
		r := running(t, Options{})
		run := func() { require.NoError(t, r.Advance(t.Context(), r.Now()+3*time.Second)) }
		r.OnCycle = nil
		r.Far.Move(kernel.Odometry{Position: r.Gateway.Status().Odometry.Position})
		r.Faults(name).Cut()
		run()
		require.False(t, r.Gateway.Status().Outputs.EmergencyBrake, name)
		r.Faults(name).Restore()
		r.Far.SetInputs(signals.Inputs{Power: true})
		run()
		require.Equal(t, etcs.SF, r.Kernel.State().Mode, name)
		require.True(t, r.Far.Outputs().EmergencyBrake, name)
	}
}

func TestTheSameSeedGivesTheSameTraffic(t *testing.T) {
	run := func(seed uint64) (steps []hal.Step) {
		r := running(t, Options{Seed: seed})
		r.Gateway.Observe(hal.Observer{Tap: func(s *hal.Step) {
			steps = append(steps, *s)
			steps[len(steps)-1].Traffic.Data = append([]byte(nil), s.Traffic.Data...)
		}})
		for _, name := range r.Ports() {
			r.Faults(name).Set(fault.Spec{Corrupt: 0.1, Drop: 0.1, Duplicate: 0.1})
		}
		require.NoError(t, r.Advance(t.Context(), time.Minute))
		require.Less(t, math.Abs(float64(r.Gateway.Status().Odometry.Speed)-27.8), 0.01, "no corrupt reading is used")
		return steps
	}
	require.Equal(t, run(1), run(1))
	require.NotEqual(t, run(1), run(2))
}
