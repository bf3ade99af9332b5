package kernel_test

import (
	"math"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/kernel"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
)

// nearby is how far placeWhen may overshoot, in metres.
const nearby = 0.25

func TestCeilingSpeedMonitoring(t *testing.T) {
	r := supervisedIn(t, etcs.L1)
	r.give(authority(7000), steadyLine(100))
	for _, c := range []struct {
		speed  float64
		status dmi.Supervision
		brakes string
	}{
		{100, dmi.Normal, ""}, {100.1, dmi.Overspeed, ""}, {104, dmi.Overspeed, ""}, {104.1, dmi.Warning, ""},
		{101, dmi.Warning, ""}, {100, dmi.Normal, ""}, {105.5, dmi.Warning, ""}, {105.6, dmi.Intervention, "SB"},
		{101, dmi.Intervention, "SB"}, {100, dmi.Normal, ""}, {107.5, dmi.Intervention, "SB"}, {107.6, dmi.Intervention, "SB+EB"},
		{50, dmi.Intervention, "EB"}, {0, dmi.Normal, ""},
	} {
		r.setSpeed(c.speed)
		require.Equal(t, []any{dmi.CSM, c.status, c.brakes}, []any{r.gauge().Monitoring, r.gauge().Status, r.brakes()}, "%g km/h", c.speed)
	}
	cause := r.eventsOf(kernel.EventEmergencyBrake)[0].Cause
	assert.Equal(t, "3.13.10.3.3", cause.Clause)
	assert.InDeltaSlice(t, []float64{107.6, 100}, []float64{cause.Speed.KMH(), cause.Limit.KMH()}, 1e-9)
	assert.Len(t, r.recorded(jru.EmergencyBrake), 2)
	assert.Len(t, r.recorded(jru.ServiceBrake), 4)
}

func TestEmergencyBrakeMayBeReleasedAtThePermittedSpeed(t *testing.T) {
	r := supervisedIn(t, etcs.L1)
	r.give(authority(7000), steadyLine(100), nationalValues(func(v *etcs.NationalValues) { v.ReleaseEmergencyEarly = true }))
	r.setSpeed(110)
	r.setSpeed(101)
	assert.Equal(t, "SB+EB", r.brakes())
	r.setSpeed(100)
	assert.Empty(t, r.brakes())
}

func TestEmergencyBrakeStandsInForTheServiceBrake(t *testing.T) {
	r := supervisedIn(t, etcs.L1, func(c *kernel.Config) { c.Brakes.ServiceBrake = false })
	r.give(authority(7000), steadyLine(100))
	r.setSpeed(106)
	assert.Equal(t, "EB", r.brakes())
	r.setSpeed(100)
	assert.Empty(t, r.brakes(), "revoked as the service brake would be")

	r = supervisedIn(t, etcs.L1)
	r.give(authority(2000), nationalValues(func(v *etcs.NationalValues) { v.ServiceBrakeToTarget = false }))
	r.driveTo(72, 1600)
	assert.InDelta(t, 2000-272, r.placeWhen(r.braking), nearby)
	assert.Equal(t, "EB", r.brakes())

	back := rigIn(t, etcs.L1, etcs.RV)
	back.setSpeed(-36)
	assert.Equal(t, kernel.TrainOutputs{EmergencyBrake: true}, back.train, "4.4.18.1.6")
	back.setSpeed(-30)
	assert.False(t, back.braking())
}

func TestTargetSpeedMonitoringToAStop(t *testing.T) {
	r := supervisedIn(t, etcs.L2, func(c *kernel.Config) { c.Brakes.TractionCutOff = true })
	r.give(authority(3000), steadyLine(90)) // with 3.3 km/h of Subset-041, its indication limit lies 750.4 m before
	r.driveTo(72, 2000)
	assert.InDelta(t, 3000-750.4-175, r.placeWhen(r.monitors(dmi.PIM)), nearby)
	assert.InDelta(t, 3000-12-r.place(), r.gauge().Distance.Value, 1e-6)
	assert.InDelta(t, 3000-750.4, r.placeWhen(r.monitors(dmi.TSM)), nearby)
	assert.InDelta(t, 3000-532, r.placeWhen(r.shows(dmi.Indication)), nearby)
	assert.InDelta(t, 3000-432, r.placeWhen(r.shows(dmi.Overspeed)), nearby)
	assert.InDelta(t, 72, r.gauge().Permitted.Value, 0.05)
	assert.False(t, r.train.TractionCutOff)
	assert.InDelta(t, 3000-392, r.placeWhen(r.shows(dmi.Warning)), nearby)
	assert.True(t, r.train.TractionCutOff)
	assert.InDelta(t, 3000-352, r.placeWhen(r.braking), nearby)
	assert.InDelta(t, 72, r.gauge().Intervention.Value, 0.05)
	assert.Equal(t, "SB", r.brakes())
	assert.InDelta(t, 3000-272, r.placeWhen(func() bool { return r.train.EmergencyBrake }), nearby)
	assert.Equal(t, []string{"3.13.10.4.10"}, r.clauses(kernel.EventEmergencyBrake))

	r.setSpeed(10)
	assert.Equal(t, kernel.TrainOutputs{EmergencyBrake: true}, r.train)
	r.stop()
	assert.Empty(t, r.brakes())
	assert.Equal(t, dmi.Normal, r.gauge().Status)
}

func TestEndOfAuthorityIsSupervisedByServiceBrakeWithALongOverlap(t *testing.T) {
	r := supervisedIn(t, etcs.L1)
	r.give(withDangerPoint(authority(2000), 500, 0))
	r.driveTo(72, 1500)
	assert.InDelta(t, 2000-250-80, r.placeWhen(r.braking), nearby)
	r.setSpeed(65)
	assert.Equal(t, "SB", r.brakes(), "still beyond the permitted speed")
	r.setSpeed(55)
	assert.Equal(t, []any{"", dmi.Indication}, []any{r.brakes(), r.gauge().Status})
	r.setSpeed(10)
	assert.Equal(t, dmi.Indication, r.gauge().Status, "kept for the same target")
	r.give(authority(7000))
	assert.Equal(t, []any{dmi.CSM, dmi.Normal}, []any{r.gauge().Monitoring, r.gauge().Status})
}

func TestTargetSpeedMonitoringToALowerSpeed(t *testing.T) {
	const ebi = 2000 - 12 - 60 - (400-47.5*47.5/3.6/3.6)/2
	r := supervisedIn(t, etcs.L1)
	r.give(authority(7000), speedProfile(false, [2]int{0, 100}, [2]int{2000, 40}, [2]int{2300, 100}))
	r.driveTo(72, 1400)
	assert.InDelta(t, ebi-80-180, r.placeWhen(r.shows(dmi.Indication)), nearby)
	assert.InDelta(t, 40, r.gauge().Target.Value, 1e-9)
	assert.InDelta(t, ebi-80, r.placeWhen(r.braking), nearby)
	r.setSpeed(40)
	assert.Equal(t, []any{"", dmi.Normal}, []any{r.brakes(), r.gauge().Status})

	r.driveTo(45, 1980) // beyond every limit but for the target's own margins
	assert.Equal(t, []any{"", dmi.Warning, 0.0}, []any{r.brakes(), r.gauge().Status, r.gauge().Distance.Value})
	r.setSpeed(40)
	assert.InDelta(t, 2000-12, r.placeWhen(r.monitors(dmi.CSM)), nearby)
	assert.InDelta(t, 2300+200+12, r.placeWhen(func() bool { return r.permitted() == 100 }), nearby)
}

func TestTargetComesBackWhenRelocationPutsItAhead(t *testing.T) {
	r := supervisedIn(t, etcs.L1, func(c *kernel.Config) { c.Accuracy.Proportional = 0.1 })
	r.give(authority(7000), speedProfile(true, [2]int{0, 100}, [2]int{2000, 40}))
	r.driveTo(40, 1850) // the max safe front end is 47 m into the restriction
	assert.Equal(t, []any{dmi.CSM, 40}, []any{r.gauge().Monitoring, r.permitted()})
	r.group()
	r.run(5)
	assert.Equal(t, 40.0, math.Round(r.gauge().Target.Value), "3.13.8.2.1 a")
	r.setSpeed(70)
	assert.Equal(t, "SB+EB", r.brakes())
}

func TestGradientAndAdhesionLengthenTheCurves(t *testing.T) {
	driver := nationalValues(func(v *etcs.NationalValues) { v.DriverAdhesion = true })
	for name, c := range map[string]struct {
		packet       language.Packet
		deceleration float64
	}{
		"downhill":  {&language.GradientProfile{Gradients: []language.Gradient{{Permille: -20}}}, 1 - 9.81*20/1020},
		"trackside": {&language.Adhesion{Distance: 0, Length: 3000, Slippery: true}, 0.7},
		"driver":    {driver, 0.7},
	} {
		t.Run(name, func(t *testing.T) {
			r := supervisedIn(t, etcs.L1)
			if r.give(authority(2000), c.packet); c.packet == driver {
				r.choose(dmi.KeyAdhesion)
				r.must(r.driver.Enter(r.display().Window.Fields[0].Label, "Slippery rail"))
			}
			assert.Equal(t, name != "downhill", r.display().Symbols.Has(dmi.ST02))
			r.driveTo(72, 1500)
			assert.InDelta(t, 2000-72-200/c.deceleration, r.placeWhen(func() bool { return r.train.EmergencyBrake }), nearby)
			r.group(nationalValues(func(*etcs.NationalValues) {}))
			assert.Equal(t, name == "trackside", r.display().Symbols.Has(dmi.ST02), "3.18.4.6.2.1")
		})
	}
}

func TestSpecialBrakeCountsWhileActiveAndNotInhibited(t *testing.T) {
	strong := func(c *kernel.Config) {
		model := c.Train.Gamma.Models[0]
		model.Needs, model.Emergency = etcs.MagneticShoeBrake, etcs.Constant[etcs.Speed](2)
		c.Train.Gamma.Models, c.Brakes.AffectEmergency = append(c.Train.Gamma.Models, model), etcs.MagneticShoeBrake
	}
	inhibition := &language.TrackConditions{Conditions: []language.Condition{{Area: language.Area{Distance: 1750, Length: 100}, Kind: language.NoMagneticShoeBrake}}}
	for _, c := range []struct {
		active bool
		more   []language.Packet
		ebi    float64
	}{{false, nil, 272}, {true, nil, 172}, {true, []language.Packet{inhibition}, 272}} {
		r := supervisedIn(t, etcs.L1, strong)
		r.give(authority(2000), c.more...)
		r.set(func(in *kernel.TrainInputs) { in.MagneticShoeBrake = c.active })
		r.driveTo(72, 1700)
		assert.InDelta(t, 2000-c.ebi, r.placeWhen(func() bool { return r.train.EmergencyBrake }), nearby, "%+v", c)
	}
}

func TestGuidanceCurveLowersThePermittedSpeed(t *testing.T) {
	r := supervisedIn(t, etcs.L1, func(c *kernel.Config) {
		gentle := etcs.Constant[etcs.Speed](0.25)
		c.Train.NormalService = &etcs.NormalServiceBrake{InP: etcs.NormalServiceSet{Models: [3]etcs.Steps[etcs.Speed]{gentle, gentle, gentle}}}
	})
	r.give(authority(2000), nationalValues(func(v *etcs.NationalValues) { v.GuidanceCurve = true }))
	r.driveTo(72, 1100)
	assert.InDelta(t, 2000-812, r.placeWhen(r.shows(dmi.Overspeed)), nearby)
	assert.InDelta(t, 2000-352, r.placeWhen(r.braking), nearby)
}

func TestServiceBrakeFeedbackPutsOffTheIntervention(t *testing.T) {
	for bar, sbi := range map[float64]float64{4.8: 352, 4.55: 272 + 80*0.7, 4.3: 272 + 40} {
		r := supervisedIn(t, etcs.L1, func(c *kernel.Config) { c.Brakes.ServiceBrakeFeedback = true })
		r.set(func(in *kernel.TrainInputs) { in.BrakePressureKnown, in.BrakePressureBar = true, 5 })
		r.give(authority(2000), nationalValues(func(v *etcs.NationalValues) { v.ServiceBrakeFeedback = true }))
		r.driveTo(72, 1560)
		shown := r.gauge().Permitted.Value
		r.set(func(in *kernel.TrainInputs) { in.BrakePressureBar = bar })
		r.run(1)
		assert.LessOrEqual(t, r.gauge().Permitted.Value, shown, "3.13.10.4.2.1")
		assert.InDelta(t, 2000-sbi, r.placeWhen(r.braking), nearby, "%g bar", bar)
	}
}

func TestNoTickIsSkippedWhileTheFeedbackIsEvaluated(t *testing.T) {
	for _, feedback := range []bool{false, true} {
		r := supervisedIn(t, etcs.L1, func(c *kernel.Config) { c.Brakes.ServiceBrakeFeedback = feedback })
		r.give(authority(2000), nationalValues(func(v *etcs.NationalValues) { v.ServiceBrakeFeedback = true }))
		r.driveTo(72, 1560)
		require.Equal(t, dmi.TSM, r.gauge().Monitoring)
		r.step(kernel.Tick{})
		assert.Equal(t, !feedback, r.k.SkipsTick())
	}
}

func TestReleaseSpeedMonitoring(t *testing.T) {
	for name, release := range map[string]etcs.Speed{"fixed": kmh(40), "national": language.NationalSpeed} {
		t.Run(name, func(t *testing.T) {
			const v, measured = 40 / 3.6, (42 + 10.0/47) / 3.6
			r := supervisedIn(t, etcs.L1)
			r.give(withDangerPoint(authority(1000), 0, release))
			r.driveTo(40, 800)
			assert.InDelta(t, 40, r.gauge().Release.Value, 1e-9)
			assert.InDelta(t, 1000-12-measured*measured/2-3*measured-4*v, r.placeWhen(r.monitors(dmi.RSM)), nearby)
			r.driveTo(40, 990)
			assert.Equal(t, []any{"", dmi.Indication}, []any{r.brakes(), r.gauge().Status})
			r.setSpeed(40.1)
			assert.Equal(t, []string{"3.13.10.5.4"}, r.clauses(kernel.EventEmergencyBrake))
			r.setSpeed(1)
			assert.Equal(t, []any{"EB", dmi.Intervention}, []any{r.brakes(), r.gauge().Status})
			r.stop()
			assert.Equal(t, []any{"", dmi.Indication}, []any{r.brakes(), r.gauge().Status})
		})
	}
}

func TestReleaseSpeedIsCalculatedAndCapped(t *testing.T) {
	// The trip is expected 24 + 10 + 100 m past the EOA, and 3 m more in level 1. In the
	// 56 m that remain the train stops from 8 m/s, of which 2 km/h may go unmeasured.
	for level, danger := range map[etcs.Level]etcs.Distance{etcs.L1: 193, etcs.L2: 190} {
		r := supervisedIn(t, level)
		r.give(withDangerPoint(authority(1000), danger, language.OnboardSpeed))
		r.driveTo(20, 800)
		assert.InDelta(t, 8*3.6-2, r.gauge().Release.Value, 0.02, "%v", level)
		r.group()
		assert.Greater(t, r.gauge().Release.Value, 45.0, "a nearer group allows more")
		r.lay(restriction(1, 190, 50, 15))
		r.driveTo(15, 185)
		assert.InDelta(t, 15, r.gauge().Release.Value, 1e-9, "3.13.9.4.9")
	}
}

func TestStaffResponsibleDistanceIsATarget(t *testing.T) {
	r := &supervised{rig: rigIn(t, etcs.L2, etcs.SR, sharpOdometry, simpleBrakes)}
	r.group()
	r.origin = r.position + r.cfg.AntennaOffset
	r.receive(homeRBC, language.Message{ID: language.MsgSRAuthorisation, Distance: 500})
	r.driveTo(36, 300)
	assert.InDelta(t, 500-12-50-30-40, r.placeWhen(r.braking), nearby)
}

func TestMonitoringIsRecordedAsItIsShown(t *testing.T) {
	r := supervisedIn(t, etcs.L1)
	r.mark()
	r.give(withDangerPoint(authority(3000), 100, kmh(20)), steadyLine(90))
	r.driveTo(72, 1500)
	require.Equal(t, jru.Limits{Permitted: kmh(90), Intervention: jru.None, Target: jru.None, Release: jru.None, TargetDistance: jru.None},
		r.recorded(jru.Monitoring)[0].Monitoring)
	assert.Len(t, r.recorded(jru.Monitoring), 1, "only a change is recorded")

	r.driveTo(72, 2680)
	r.driveTo(20, 2990)
	var seen [][2]uint8
	for _, record := range r.recorded(jru.Monitoring) {
		if now := [2]uint8{record.Monitoring.Type, record.Monitoring.Status}; len(seen) == 0 || seen[len(seen)-1] != now {
			seen = append(seen, now)
		}
	}
	assert.Equal(t, [][2]uint8{{0, 0}, {1, 0}, {2, 0}, {2, 1}, {2, 2}, {2, 3}, {2, 4}, {2, 0}, {3, 1}}, seen)
	records := r.recorded(jru.Monitoring)
	assert.Equal(t, jru.Limits{Type: 3, Status: 1, Intervention: jru.None, Release: kmh(20), TargetDistance: 10}, records[len(records)-1].Monitoring)
}

func TestLowestSupervisedSpeedIsShownInLS(t *testing.T) {
	limited := authority(3000)
	limited.TargetSpeed = kmh(80)
	r := supervisedIn(t, etcs.L1)
	r.give(limited, modeArea(etcs.LS, 0, 3000), restriction(1, 500, 100, 60))
	r.ack(dmi.AckLS)
	assert.InDelta(t, 60, r.gauge().LSSMA.Value, 1e-9)
	r.driveTo(50, 620)
	assert.InDelta(t, 80, r.gauge().LSSMA.Value, 1e-9)

	r.give(limited, modeArea(etcs.LS, 0, 3000), &language.GenericLSMarker{})
	assert.False(t, r.gauge().LSSMA.Shown, "it waits for an order")
	r.give(limited, modeArea(etcs.LS, 0, 3000), &language.GenericLSMarker{}, &language.LSSMAToggle{On: true, Delay: 5 * time.Second})
	r.wait(4 * time.Second)
	assert.False(t, r.gauge().LSSMA.Shown)
	r.wait(time.Second)
	assert.True(t, r.gauge().LSSMA.Shown)
	r.group(&language.LSSMAToggle{})
	assert.False(t, r.gauge().LSSMA.Shown)
	r.give(limited, modeArea(etcs.LS, 0, 3000))
	assert.True(t, r.gauge().LSSMA.Shown, "the marker is gone")

	var speeds []etcs.Speed
	for _, record := range r.recorded(jru.LowestSpeed) {
		speeds = append(speeds, record.SpeedLimit)
	}
	assert.Equal(t, []etcs.Speed{kmh(60), kmh(80), jru.None, kmh(80), jru.None, kmh(80)}, speeds)
}
