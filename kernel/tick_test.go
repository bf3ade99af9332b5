package kernel_test

import (
	"math"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/kernel"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// fullyDescribed returns a train at 100 km/h in level 2 and FS, with 30 km of MA,
// the longest SSP and gradient profile that one packet holds, and more.
func fullyDescribed(tb testing.TB) *rig {
	const length, elements = 30000, 31
	r := rigIn(tb, etcs.L2, etcs.FS)
	speeds, gradients := &language.StaticSpeedProfile{}, &language.GradientProfile{}
	for i := range elements + 1 {
		step, last := etcs.Distance(min(i, 1)*1000), i == elements
		speeds.Speeds = append(speeds.Speeds, language.StaticSpeed{Distance: step, Speed: kmh(float64(160 - i%3*20)), End: last})
		gradients.Gradients = append(gradients.Gradients, language.Gradient{Distance: step, Permille: i%7 - 3, End: last})
	}
	conditions := &language.TrackConditions{}
	for kind := range language.ConditionKind(10) {
		conditions.Conditions = append(conditions.Conditions, language.Condition{Area: language.Area{Distance: 2900, Length: 300}, Kind: kind})
	}
	r.radio(language.MsgMA, level2MA(length)[0], speeds, gradients, modeArea(etcs.OS, 29000, 1000), levelOrder(29500, etcs.L1))
	r.radio(language.MsgGeneral, conditions, &language.Adhesion{Distance: 9000, Length: 2000, Slippery: true},
		&language.Linking{Links: []language.Link{{Distance: 28000, Group: r.groupAhead(0), Orientation: language.Nominal}}},
		&language.TSR{ID: 1, Distance: 5000, Length: 500, Speed: kmh(110)}, &language.TSR{ID: 2, Distance: 15000, Length: 500, Speed: kmh(110)},
		&language.MARequestParameters{BeforeIndication: 20 * time.Second, BeforeTimeout: 20 * time.Second, Cycle: etcs.Forever})
	r.drive(100, 300)
	require.Empty(tb, r.clauses(kernel.EventRejected))
	return r
}

// stepper returns a function that takes one step of a train that keeps its speed.
// Steps are an odometer reading and a tick by turns.
func stepper(r *rig, period time.Duration) func() {
	odometry, n := &kernel.Odometry{Position: r.position, Speed: r.speed}, 0
	return func() {
		if n++; n%2 == 0 {
			r.k.Step(r.now+time.Microsecond, kernel.Tick{}) // too late to be skipped
			return
		}
		r.now += period
		odometry.Position += etcs.Distance(float64(r.speed) * period.Seconds())
		r.k.Step(r.now, odometry)
	}
}

// allocations counts what a kernel allocates in the given number of steps, after as
// many to warm up. Go counts for the whole process, the runtime's own goroutines
// too. The kernel's part is the same each time, so it is the least of a few counts.
func allocations(t *testing.T, prepare func(testing.TB) *rig, steps int) float64 {
	least := math.Inf(1)
	for range 3 {
		r := prepare(t)
		level, step := r.state().Level, stepper(r, cycle)
		least = min(least, testing.AllocsPerRun(1, func() {
			for range steps {
				step()
			}
		}))
		r.expect(level, etcs.FS)
	}
	return least
}

func TestASteadyTickDoesNotAllocate(t *testing.T) {
	// 30 s, so that the periodic records count in full. That ends before the first
	// track condition is announced.
	assert.Zero(t, allocations(t, fullyDescribed, 2*300))
}

func TestOnlyATickThatRepeatsAStepIsSkipped(t *testing.T) {
	r := fullyDescribed(t)
	reading := kernel.Odometry{Position: r.position, Speed: r.speed}
	r.k.Step(r.now, reading)
	require.True(t, r.k.SkipsTick())

	r.k.Step(r.now, r.inputs)
	assert.False(t, r.k.SkipsTick(), "after news")

	r.k.Step(r.now, reading)
	assert.NotEmpty(t, r.k.Step(r.now+5*time.Second, kernel.Tick{}).Records, "time has passed")
	assert.False(t, r.k.SkipsTick(), "after an output")
	assert.Empty(t, r.k.Step(r.now+5*time.Second, kernel.Tick{}).Records, "which is not given twice")
}

// BenchmarkTick times steps that are taken: an odometer reading and a later tick by turns.
func BenchmarkTick(b *testing.B) {
	const stepsPerRun = 2 * 8000 // 22 km
	b.ReportAllocs()
	var step func()
	for i := range b.N {
		if i%stepsPerRun == 0 {
			b.StopTimer()
			step = stepper(fullyDescribed(b), cycle)
			b.StartTimer()
		}
		step()
	}
}
