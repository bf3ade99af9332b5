package kernel_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"evcgw/kernel"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// roll moves the train at 1 m/s, whatever the direction controller says, and leaves it moving.
func roll(r *rig, distance etcs.Distance) {
	if r.speed = 1; distance < 0 {
		r.speed = -1
	}
	r.run(distance.Abs())
}

func TestUndesirableMovementIsBraked(t *testing.T) {
	for name, c := range map[string]struct {
		level      etcs.Level
		mode       etcs.Mode
		controller kernel.Direction
		way        etcs.Distance
		clause     string
	}{
		"forward in neutral":      {etcs.L1, etcs.FS, kernel.Neutral, 1, "3.14.2.4"},
		"backward in neutral":     {etcs.L0, etcs.UN, kernel.Neutral, -1, "3.14.2.4"},
		"against the controller":  {etcs.L1, etcs.SH, kernel.Backward, 1, "3.14.2.4"},
		"against the MA":          {etcs.L2, etcs.FS, kernel.Backward, -1, "3.14.3.2"},
		"backward in SR":          {etcs.L1, etcs.SR, kernel.NoController, -1, "3.14.3.2"},
		"forward after a trip":    {etcs.L1, etcs.PT, kernel.Forward, 1, "3.14.3.2"},
		"forward while reversing": {etcs.L1, etcs.RV, kernel.Forward, 1, "3.14.3.2"},
		"forward in stand by":     {etcs.L1, etcs.SB, kernel.Forward, 1, "3.14.4.2"},
		"backward in stand by":    {etcs.L0, etcs.SB, kernel.Backward, -1, "3.14.4.2"},
	} {
		t.Run(name, func(t *testing.T) {
			r := rigIn(t, c.level, c.mode)
			if r.must(r.driver.Home()); c.mode == etcs.FS {
				r.drive(20, 50) // into the track description
				r.stop()
			}
			r.set(func(in *kernel.TrainInputs) { in.Direction = c.controller })
			for range 2 { // after the release it counts afresh
				r.mark()
				roll(r, 1.9*c.way)
				assert.False(t, r.braking())
				roll(r, 0.2*c.way)
				assert.Equal(t, []string{c.clause}, r.clauses(kernel.EventServiceBrake))
				assert.True(t, r.display().Status.Has(dmi.RunawayMovement))
				assert.Zero(t, r.offeredAck(), "not before standstill")
				r.stop()
				assert.True(t, r.braking())
				r.ack(dmi.AckBrake)
				r.advance(cycle)
				assert.False(t, r.braking() || r.display().Status.Has(dmi.RunawayMovement))
			}
		})
	}
}

func TestPermittedMovementIsNotBraked(t *testing.T) {
	r := rigIn(t, etcs.L1, etcs.SH)
	r.drive(20, 50)
	r.drive(-20, 100)
	r.set(func(in *kernel.TrainInputs) { in.Direction = kernel.NoController })
	roll(r, 10)
	assert.Empty(t, r.eventsOf(kernel.EventServiceBrake))

	r = rigIn(t, etcs.L1, etcs.FS)
	r.group(nationalValues(func(v *etcs.NationalValues) { v.RollDistance = 20 }))
	r.drive(20, 50)
	roll(r, -19)
	assert.False(t, r.braking())
	roll(r, -2)
	assert.True(t, r.braking(), "it counts from the furthest place")
}

func TestBalisesAreIgnoredInAReverseMovement(t *testing.T) {
	r := rigIn(t, etcs.L1, etcs.FS)
	r.drive(20, 50)
	r.setSpeed(-5)
	r.group(&language.Level1MA{Authority: authority(0)})
	r.expect(etcs.L1, etcs.FS)
	assert.Equal(t, []string{"3.14.3.6"}, r.clauses(kernel.EventRejected))
}

func TestEmergencyBrakeFollowsAServiceBrakeWithoutEffect(t *testing.T) {
	r := supervisedIn(t, etcs.L1)
	r.set(func(in *kernel.TrainInputs) { in.BrakePressureKnown, in.BrakePressureBar = true, 5 })
	r.give(authority(7000), steadyLine(100))
	r.setSpeed(107)
	r.wait(8 * time.Second)
	r.setSpeed(105) // it works after all
	r.wait(8 * time.Second)
	assert.Equal(t, "SB", r.brakes())
	r.wait(2 * time.Second) // beyond T_bs and 5 s
	assert.Equal(t, []string{"3.14.1.2"}, r.clauses(kernel.EventEmergencyBrake))
	r.setSpeed(20)
	assert.Equal(t, "EB", r.brakes())
	r.stop()
	assert.Empty(t, r.brakes())
}

func TestAServiceBrakeThatDoesNotSlowTheTrain(t *testing.T) { // 3.14.1.2
	for name, c := range map[string]struct {
		pressureKnown, watch bool
		want                 string
	}{
		"the pressure has fallen":          {true, true, "SB"},
		"the pressure is not read":         {false, true, "SB+EB"},
		"the speed is not to be judged by": {false, false, "SB"},
	} {
		r := supervisedIn(t, etcs.L1, func(cfg *kernel.Config) { cfg.WatchServiceBrake = c.watch })
		r.set(func(in *kernel.TrainInputs) { in.BrakePressureKnown, in.BrakePressureBar = c.pressureKnown, 5 })
		r.give(authority(7000), steadyLine(100))
		r.setSpeed(107)
		r.wait(4 * time.Second)
		r.set(func(in *kernel.TrainInputs) { in.BrakePressureBar = 4.6 })
		r.wait(4900 * time.Millisecond)
		assert.Equal(t, "SB", r.brakes(), "%s, within T_bs and 5 s", name)
		r.wait(time.Second)
		assert.Equal(t, c.want, r.brakes(), name)
	}
}

func TestAServiceBrakeThatSlowsTheTrainGentlyHasNotFailed(t *testing.T) {
	r := supervisedIn(t, etcs.L1)
	r.give(authority(7000), steadyLine(100))
	for speed := 107.0; speed > 101; speed -= 0.2 {
		r.setSpeed(speed)
		r.wait(time.Second)
		assert.Equal(t, "SB", r.brakes())
	}
}
