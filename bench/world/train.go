package world

import (
	"time"

	"evcgw/bench/unit"
	"evcgw/kernel/etcs"
)

// The train's performance. Its brakes are better than those that an on-board
// derives for any brake percentage up to 160.
const (
	traction       etcs.Acceleration = 1.0
	driversBrake   etcs.Acceleration = 1.0
	serviceBrake   etcs.Acceleration = 1.1
	emergencyBrake etcs.Acceleration = 1.3
	brakeDelay                       = 500 * time.Millisecond
)

// A driver who follows the permitted speed eases off towards it, because that speed
// falls with the train's acceleration.
const (
	easing                          = 4 * time.Second
	leastTraction etcs.Acceleration = 0.05
)

// Train is the vehicle as it really moves. Its speed is negative towards cab B.
type Train struct {
	Front etcs.Distance
	Speed etcs.Speed
	// Hauled makes the train take the driver's speed whatever the brakes do, as
	// when another engine pulls it.
	Hauled bool
	// Script, if set, gives the front's place and the speed in place of driver and brakes.
	Script func(now time.Duration) (etcs.Distance, etcs.Speed)

	acceleration etcs.Acceleration
	time         time.Duration
	commanded    time.Duration // for how long a brake has been
}

func (t *Train) advance(now time.Duration, wanted etcs.Speed, gently bool, out *unit.Outputs) {
	step, before := now-t.time, t.Speed
	if step <= 0 {
		return
	}
	t.time = now
	if t.commanded += step; !out.EmergencyBrake && !out.ServiceBrake {
		t.commanded = 0
	}
	if t.Script != nil {
		t.Front, t.Speed = t.Script(now)
	} else {
		goal, rate := t.aim(wanted, out)
		if gap := goal.Abs() - t.Speed.Abs(); gently && gap > 0 {
			rate = min(rate, max(etcs.Acceleration(float64(gap)/easing.Seconds()), leastTraction))
		}
		change := etcs.Speed(float64(rate) * step.Seconds())
		t.Speed = min(max(goal, t.Speed-change), t.Speed+change)
		t.Front += etcs.Distance(float64(before+t.Speed) / 2 * step.Seconds())
	}
	t.acceleration = etcs.Acceleration(min(max(float64(t.Speed-before)/step.Seconds(), -4), 4))
}

// aim returns the speed towards which the train goes, and how fast.
func (t *Train) aim(wanted etcs.Speed, out *unit.Outputs) (etcs.Speed, etcs.Acceleration) {
	applied := !t.Hauled && t.commanded > brakeDelay
	switch {
	case applied && out.EmergencyBrake:
		return 0, emergencyBrake
	case applied:
		return 0, serviceBrake
	case wanted*t.Speed < 0:
		return 0, driversBrake
	case wanted.Abs() < t.Speed.Abs():
		return wanted, driversBrake
	case !t.Hauled && (t.commanded > 0 || out.TractionCutOff):
		return t.Speed, 0
	}
	return wanted, traction
}
