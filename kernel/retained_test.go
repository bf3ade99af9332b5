package kernel_test

import (
	"encoding/json"
	"math"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/kernel"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
	"evcgw/kernel/origin"
)

// inNewProcess replaces the kernel with a new one that is given what the old one retained,
// by way of JSON, so much later. The odometer starts from another value.
func (r *rig) inNewProcess(later time.Duration, cold kernel.Status) *rig {
	r.t.Helper()
	text, err := json.Marshal(r.k.Retained())
	require.NoError(r.t, err)
	var kept kernel.Retained
	require.NoError(r.t, json.Unmarshal(text, &kept))
	next := newRig(r.t, func(c *kernel.Config) {
		*c = r.cfg
		c.Epoch = c.Epoch.Add(r.now + later)
	})
	next.track, next.position, next.inputs.ColdMovement = r.track, -4321, cold
	next.step(kept)
	require.Empty(r.t, next.clauses(kernel.EventRejected))
	next.powerUp()
	return next
}

// TestANewProcessKnowsWhatAPowerCycleKeeps holds the two ways of losing the power against
// each other, after any inputs.
func TestANewProcessKnowsWhatAPowerCycleKeeps(t *testing.T) {
	compared := 0
	for seed := range uint64(200) {
		r := play(t, randomScript(seed)[:200])
		r.step(kernel.BTMAlarm{})
		r.stop()
		r.set(func(in *kernel.TrainInputs) { *in = kernel.TrainInputs{} })
		if r.mode() == etcs.IS || r.mode() == etcs.NP {
			continue
		}
		cold := kernel.Status(seed % 3)
		again := r.inNewProcess(0, cold)
		r.step(kernel.Power{})
		r.inputs.ColdMovement = cold
		r.powerUp()
		want, got := r.k.Retained(), again.k.Retained()
		if want.Position != nil && got.Position != nil {
			assert.InDelta(t, float64(r.state().Front.MaxSafe), float64(again.state().Front.MaxSafe), 1e-3, "seed %d", seed)
			got.Position.Antenna, got.Position.Path = want.Position.Antenna, want.Position.Path // but for their last bits
			compared++
		}
		require.Equal(t, want, got, "seed %d", seed)
	}
	assert.Greater(t, compared, 50)
}

func TestANewProcessStartsItsMissionFromWhatWasKept(t *testing.T) {
	r := rigIn(t, etcs.L2, etcs.FS)
	r.group(nationalValues(func(nv *etcs.NationalValues) { nv.StaffResponsibleSpeed = kmh(25) }))
	r.drive(40, 300)
	r.stop()
	before := r.state()

	r = r.inNewProcess(time.Hour, kernel.No)
	assert.Equal(t, origin.Stored, r.last(kernel.EventLevel).Origin.Source)
	r.openDesk()
	r.must(r.driver.DriverID("1"))
	r.settle()
	report := r.lastSent(language.MsgSoMReport)
	assert.Equal(t, homeRBC, report.To)
	assert.Equal(t, language.PositionValid, report.Status)
	assert.Equal(t, before.LRBG, report.Report().LRBG)
	assert.InDelta(t, float64(before.Front.Estimated), float64(report.Report().Distance), 0.5)
	r.prepare(etcs.L2)
	r.start()
	assert.Equal(t, 25, r.permitted())
	r.setSpeed(40)
	assert.Equal(t, origin.Stored, r.last(kernel.EventServiceBrake).Origin.Source)
}

func TestWhatWasKeptIsInDoubtAfterAnyMovementThatWasNotSeen(t *testing.T) { // 4.11.1.3
	for name, restart := range map[string]func(*rig) *rig{
		"cold movement":        func(r *rig) *rig { return r.inNewProcess(0, kernel.Yes) },
		"no detector":          func(r *rig) *rig { return r.inNewProcess(0, kernel.NotAvailable) },
		"cold movement before": func(r *rig) *rig { return r.inNewProcess(0, kernel.Yes).inNewProcess(0, kernel.No) },
		"ended while moving":   func(r *rig) *rig { r.setSpeed(30); return r.inNewProcess(0, kernel.No) },
	} {
		r := restart(rigIn(t, etcs.L1, etcs.FS))
		r.openDesk()
		r.must(r.driver.DriverID("1"))
		window := r.display().Window
		assert.Equal(t, dmi.LevelWindow, window.Title, name)
		assert.Equal(t, "Level 1", window.Fields[0].Value, "%s: the level of the run before is on offer", name)
	}
}

func TestACoverRunsOutWhileNoProcessRuns(t *testing.T) { // 3.15.9.5
	r := rigIn(t, etcs.L1, etcs.SR)
	r.group(&language.CoverOrder{Set: true, Marker: 7, Country: country, Days: 2})
	assert.Len(t, r.inNewProcess(47*time.Hour, kernel.Yes).k.Retained().Covers, 1)
	assert.Empty(t, r.inNewProcess(49*time.Hour, kernel.Yes).k.Retained().Covers)
}

func TestRetainedDataAreRefusedWithPowerOrOutOfRange(t *testing.T) {
	r := rigIn(t, etcs.L1, etcs.FS)
	kept := r.k.Retained()
	r.step(kernel.Retained{Level: &kernel.RetainedLevel{Level: etcs.L0}})
	assert.Equal(t, []string{"4.11"}, r.clauses(kernel.EventRejected))
	r.expect(etcs.L1, etcs.FS)

	r = newRig(t)
	kept.Position.Path = etcs.Distance(math.NaN())
	r.step(kept)
	r.powerUp()
	assert.Equal(t, []string{"4.11"}, r.clauses(kernel.EventRejected))
	assert.False(t, r.state().LevelKnown)
}
