package kernel_test

import (
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/kernel"
	"evcgw/kernel/etcs"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
	"evcgw/kernel/origin"
)

// levelsOf returns the levels in which a mode is used (4.4).
func levelsOf(mode etcs.Mode) []etcs.Level {
	switch mode {
	case etcs.UN:
		return []etcs.Level{etcs.L0}
	case etcs.SN:
		return []etcs.Level{etcs.LNTC}
	case etcs.FS, etcs.LS, etcs.OS, etcs.SR, etcs.PT, etcs.RV:
		return []etcs.Level{etcs.L1, etcs.L2, etcs.L3}
	}
	return []etcs.Level{etcs.L0, etcs.LNTC, etcs.L1, etcs.L2, etcs.L3}
}

// inEveryMode runs a test in each mode, in each of that mode's levels.
func inEveryMode(t *testing.T, test func(*testing.T, *rig)) {
	t.Helper()
	for mode := range etcs.NP + 1 {
		for _, level := range levelsOf(mode) {
			t.Run(level.String()+"/"+mode.String(), func(t *testing.T) { test(t, rigIn(t, level, mode)) })
		}
	}
}

func TestEveryModeIsReachedAndLasts(t *testing.T) {
	inEveryMode(t, func(t *testing.T, r *rig) {
		r.wait(20 * time.Second)
		assert.Empty(t, r.eventsOf(kernel.EventMode))
		assert.Equal(t, r.mode().In(etcs.NP, etcs.TR, etcs.SF), r.train.EmergencyBrake, "emergency brake")
		assert.False(t, r.train.ServiceBrake)
		assert.Equal(t, r.mode() == etcs.IS, r.train.Isolated)
	})
}

func TestASlaveEngineMemorisesAFault(t *testing.T) {
	for mode, leave := range map[etcs.Mode]func(*rig){etcs.SL: (*rig).openDesk, etcs.NL: (*rig).closeDesk, etcs.PS: (*rig).openDesk} {
		r := rigIn(t, etcs.L1, mode)
		r.drive(40, 100)
		r.step(kernel.Fault{Source: "BTM", Reason: "link lost"})
		r.drive(40, 500)
		assert.Equal(t, mode, r.mode())
		assert.False(t, r.braking(), "%v", mode)
		assert.Len(t, r.recorded(jru.MemorisedFault), 1)

		leave(r)
		assert.Equal(t, etcs.SF, r.mode())
		assert.True(t, r.train.EmergencyBrake)
		assert.Contains(t, r.eventsOf(kernel.EventEmergencyBrake)[0].Cause.Reason, "BTM: link lost")
	}
}

func TestAFaultIsReportedToTheRBC(t *testing.T) {
	for _, mode := range []etcs.Mode{etcs.FS, etcs.SB, etcs.TR, etcs.SL, etcs.NL} {
		r := rigIn(t, etcs.L2, mode)
		r.step(kernel.Fault{Source: "test"})
		r.settle()
		var codes []language.ErrorCode
		for _, m := range r.sent {
			if p := language.Find[*language.ErrorReport](m.Packets); p != nil {
				codes = append(codes, p.Code)
			}
		}
		assert.Equal(t, []language.ErrorCode{6}, codes, "in %v", mode)
	}
}

func TestSleepingEndsOnlyAtStandstillOrWithADesk(t *testing.T) {
	r := rigIn(t, etcs.L0, etcs.SL)
	r.drive(40, 100)
	r.set(func(in *kernel.TrainInputs) { in.Sleeping = false })
	r.run(100)
	assert.Equal(t, etcs.SL, r.mode(), "4.4.6.1.8")
	r.openDesk()
	r.run(3)
	assert.Equal(t, etcs.SB, r.mode(), "4.4.6.1.7")
	assert.True(t, r.braking(), "4.4.7.1.5")
}

func TestPowerOffClearsAFault(t *testing.T) {
	r := rigIn(t, etcs.L1, etcs.SF)
	r.restart(kernel.No)
	assert.Equal(t, etcs.SB, r.mode())
	assert.False(t, r.braking())
}

func TestIsolationIsLeftOnlyWithThePowerOff(t *testing.T) {
	r := rigIn(t, etcs.L1, etcs.TR)
	r.step(kernel.Isolation{Isolated: true})
	assert.Equal(t, kernel.TrainOutputs{Isolated: true}, r.train)
	r.step(kernel.Isolation{})
	assert.Equal(t, etcs.IS, r.mode())
	r.step(kernel.Power{})
	assert.Equal(t, etcs.NP, r.mode())
	assert.Equal(t, kernel.Restrictive(), r.train)
}

func TestNonLeadingHasNoSupervision(t *testing.T) {
	r := rigIn(t, etcs.L1, etcs.NL)
	r.drive(200, 1000)
	r.group(tripOrder(), levelOrder(language.Now, etcs.L0))
	r.set(func(in *kernel.TrainInputs) { in.NonLeading = false })
	r.run(1000)
	r.expect(etcs.L0, etcs.NL) // 4.4.15.1.1.3
	assert.False(t, r.braking())
	assert.Zero(t, r.offeredAck(), "5.10.4.1.1")
}

func TestModeRelatedSpeeds(t *testing.T) {
	for mode, want := range map[etcs.Mode]int{etcs.SH: 30, etcs.SR: 40, etcs.OS: 30, etcs.LS: 100, etcs.UN: 100, etcs.RV: 30, etcs.FS: 160, etcs.SN: 0} {
		assert.Equal(t, want, rigIn(t, levelsOf(mode)[0], mode).permitted(), "%v", mode)
	}
}

func TestEveryChangeHasItsCause(t *testing.T) {
	r := rigIn(t, etcs.L1, etcs.SR)
	r.drive(36, 10)
	r.group(&language.StopIfInSR{Stop: true})
	want := kernel.Cause{Reason: "a balise group says stop if in staff responsible", Clause: "4.6.3 [54]", Input: "balise", Speed: 10, Limit: kmh(40)}
	want.Origin = origin.Origin{Source: origin.Balise, Input: 1, Group: etcs.NewGroupID(5, 1)}.WithPacket(137)
	assert.Equal(t, want, r.eventsOf(kernel.EventMode)[0].Cause)
	assert.Equal(t, want, r.eventsOf(kernel.EventEmergencyBrake)[0].Cause)
}

func TestAnUnknownInputIsAFault(t *testing.T) {
	for _, in := range []kernel.Input{nil, &kernel.Balise{}} {
		r := rigIn(t, etcs.L1, etcs.FS)
		r.step(in)
		r.expect(etcs.L1, etcs.SF)
	}
}

func TestAPassiveShuntingEngineCallsNoRBCForAFault(t *testing.T) { // 3.5.3.4, 4.4.20.1.10
	r := rigIn(t, etcs.L2, etcs.PS)
	r.step(kernel.Fault{Source: "test"})
	r.settle()
	assert.Empty(t, connects(r))
	r.openDesk()
	r.settle()
	r.expect(etcs.L2, etcs.SF)
	assert.True(t, slices.ContainsFunc(r.sent, func(m sentMessage) bool {
		return language.Find[*language.ErrorReport](m.Packets) != nil
	}), "the fault is reported with SF")
}

func TestAReleaseNamesItsOwnCommand(t *testing.T) {
	r := rigIn(t, etcs.L1, etcs.SR)
	r.drive(46, 10)
	r.drive(50, 10)
	r.stop()
	for _, kind := range []kernel.EventKind{kernel.EventServiceBrake, kernel.EventEmergencyBrake} {
		events := r.eventsOf(kind)
		require.Len(t, events, 2)
		assert.Equal(t, "its cause has ended: "+events[0].Cause.Reason, events[1].Cause.Reason)
	}
	r.step(kernel.Power{})
	r.mark()
	r.powerUp()
	assert.Equal(t, "the on-board is powered", r.eventsOf(kernel.EventEmergencyBrake)[0].Cause.Reason)
}
