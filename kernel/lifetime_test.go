package kernel_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/kernel"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// These tests show that a timer or an order lasts as long as the thing that it belongs to.

func TestTheInhibitionOfTSRsEndsWithTheSessionOfItsRBC(t *testing.T) { // 3.11.5.14.1
	r := supervisedIn(t, etcs.L2)
	r.radio(language.MsgGeneral, &language.InhibitTSRs{})
	r.group(sessionOrder(otherRBC, true))
	r.settle()
	require.Equal(t, otherRBC, r.state().RBC)
	r.group(restriction(7, 0, 2000, 40))
	assert.Equal(t, 40, r.permitted())
}

func TestTheEndSectionTimerOutlastsAShortening(t *testing.T) { // 3.8.4.1.2, A.3.4.1.3 [1]
	conditionalStop := func(at etcs.Distance) func(*supervised) {
		return func(r *supervised) {
			r.receive(homeRBC, language.Message{ID: language.MsgConditionalStop, Emergency: 1, Dir: language.Both, Distance: at})
		}
	}
	for name, c := range map[string]struct {
		before, after etcs.Distance // where the train is at the shortening, and where it then waits
		shorten       func(*supervised)
		want          int
	}{
		"it runs":                      {600, 610, conditionalStop(1500), 610},
		"it starts in rear of the end": {100, 600, conditionalStop(1500), 600},
		"it starts beyond the end":     {100, 390, conditionalStop(400), 400},
		"its section has timed out":    {100, 600, func(r *supervised) { r.wait(5 * time.Minute) }, 600},
	} {
		ma := authority(1000)
		ma.Sections = []language.Section{{Length: 1000}}
		ma.EndSection.Timer = &language.Timer{Time: 5 * time.Minute, Location: 100}
		ma.EndTimer = &language.Timer{Time: time.Minute, Location: 1500}
		r := supervisedIn(t, etcs.L2)
		r.give(ma)
		r.driveTo(40, c.before)
		r.stop()
		c.shorten(r)
		r.driveTo(20, c.after)
		r.stop()
		r.wait(time.Minute)
		assert.Equal(t, c.want, r.end()[0], name)
	}
}

func TestASectionTimerIsStoppedWhereTheTrainHasPassedItsLocation(t *testing.T) { // 3.8.4.2.3
	for stopsAt, want := range map[etcs.Distance]etcs.Mode{50: etcs.FS, 400: etcs.TR} {
		r := supervisedIn(t, etcs.L2)
		r.driveTo(40, 300)
		ma := authority(3000)
		ma.EndSection.Timer = &language.Timer{Location: stopsAt}
		sent := language.TimestampOf(r.now - time.Second)
		r.receive(homeRBC, language.Message{ID: language.MsgMA, Time: sent, Packets: []language.Packet{&language.Level23MA{Authority: ma}}})
		assert.Equal(t, want, r.mode())
	}
}

func TestTheSignallingSpeedEndsWithAShortenedLevel2Authority(t *testing.T) { // 3.11.6.3.1
	r := supervisedIn(t, etcs.L1)
	r.lay(append(plainLine(8000), &language.Level1MA{MainSpeed: kmh(60), Authority: authority(7000)}, sessionOrder(homeRBC, true))...)
	r.settle()
	r.lay(levelOrder(language.Now, etcs.L2))
	require.Equal(t, 60, r.permitted())
	r.radio(language.MsgShortenMA, &language.Level23MA{Authority: authority(5000)})
	r.lastSent(language.MsgShortenGranted)
	assert.Equal(t, 160, r.permitted())
}

func TestTheAcceptingRBCsAuthorityDoesNotOutlastTheTrainCategory(t *testing.T) { // 3.18.3.7 b, 5.17.2.2 D5
	r := nearBorder(t, etcs.SR)
	r.receive(otherRBC, slowLine(80))
	r.changeTrain(false, tilting)
	assert.Equal(t, []string{"5.17.2.2"}, r.clauses(kernel.EventServiceBrake))
	r.stop()
	r.ack(dmi.AckTrainDataChanged)
	r.drive(30, 520)
	r.expect(etcs.L2, etcs.SR)
}

func TestAnotherTrainCategoryLeavesARestrictionThatTheRBCSentAhead(t *testing.T) { // 3.18.3.7 b
	r := rigIn(t, etcs.L1, etcs.SR)
	r.group(sessionOrder(homeRBC, true), levelOrder(100, etcs.L2))
	r.settle()
	r.radio(language.MsgGeneral, restriction(1, 0, 2000, 20), plainLine(2000)[0])
	r.changeTrain(false, tilting)
	r.settle()
	r.drive(15, 120)
	r.expect(etcs.L2, etcs.SR)
	assert.Equal(t, 20, r.permitted())
}

func TestAnSRAuthorisationDoesNotOutlastItsLevel(t *testing.T) { // 4.4.11.1.6.2
	r := rigIn(t, etcs.L2, etcs.SB)
	r.radio(language.MsgGeneral, nationalValues(func(nv *etcs.NationalValues) { nv.StaffResponsibleDistance = 100 }))
	r.choose(dmi.KeyStart)
	r.receive(homeRBC, language.Message{ID: language.MsgSRAuthorisation, Distance: etcs.Infinite})
	r.radio(language.MsgGeneral, levelOrder(language.Now, etcs.L1))
	r.start()
	r.drive(10, 110)
	r.expect(etcs.L1, etcs.TR)
}

func TestAGroupReadBetweenTwoMissesBreaksTheRow(t *testing.T) { // 3.16.2.7.1.1
	r := supervisedIn(t, etcs.L1)
	for range 2 {
		r.lay(&language.Linking{Links: []language.Link{
			{Distance: 100, Group: etcs.NewGroupID(country, 900), Orientation: language.Nominal, Reaction: language.LinkNoReaction},
		}})
		r.drive(40, 300)
	}
	assert.Equal(t, []string{"3.16.2.3.1 b)", "3.16.2.3.1 b)"}, r.clauses(kernel.EventRejected))
	assert.Empty(t, r.eventsOf(kernel.EventServiceBrake))
}

func TestTheBrakeForALevelTransitionLastsIntoTheNextThatNeedsAnAcknowledgement(t *testing.T) { // 5.10.4.3
	r := rigIn(t, etcs.L1, etcs.FS)
	r.setSpeed(30)
	r.group(levelOrder(language.Now, etcs.L0))
	r.wait(6 * time.Second)
	r.group(levelOrder(language.Now, etcs.LNTC))
	assert.True(t, r.train.ServiceBrake)
	r.ack(dmi.AckLevel)
	assert.False(t, r.braking())
}

func TestABrakeCommandEndsWithTheModesInWhichItsFunctionIsActive(t *testing.T) { // 4.5.2
	r := supervisedIn(t, etcs.L1)
	r.setSpeed(100)
	r.lay(restriction(7, 0, 3000, 40), levelOrder(150, etcs.LNTC))
	require.True(t, r.train.EmergencyBrake)
	r.run(150)
	r.expect(etcs.LNTC, etcs.SN)
	assert.False(t, r.braking())

	r = supervisedIn(t, etcs.L1)
	r.setSpeed(2)
	r.set(func(in *kernel.TrainInputs) { in.Direction = kernel.Neutral })
	r.run(3)
	r.closeDesk()
	assert.False(t, r.braking())
	r.run(3)
	assert.Equal(t, []string{"3.14.2.4", "3.14.1", "3.14.4.2"}, r.clauses(kernel.EventServiceBrake), "standstill supervision takes over")
}

func TestAShorteningKeepsTheDescriptionInItsOwnMessage(t *testing.T) { // 3.8.5.1.3, A.3.4.1.2 b
	r := supervisedIn(t, etcs.L2)
	r.give(authority(1000))
	r.radio(language.MsgMA, &language.Level23MA{Authority: authority(2000)})
	assert.Empty(t, r.clauses(kernel.EventRejected))
	assert.Equal(t, [2]int{2000, 0}, r.end())
}

func TestANonLeadingEngineDoesNotBrakeForAText(t *testing.T) { // 4.4.15.3.1
	r := rigIn(t, etcs.L1, etcs.NL)
	r.group(&language.FixedText{TextDisplay: shownText(func(d *language.TextDisplay) {
		d.Time, d.Confirm = 3*time.Second, language.ConfirmOrEmergencyBrake
	})})
	r.wait(10 * time.Second)
	assert.False(t, r.braking())
	r.ack(dmi.AckFixedText)
}

func TestAChangeOfCabInTripDeletesTheAdhesionAreas(t *testing.T) {
	r := rigIn(t, etcs.L1, etcs.FS)
	r.setSpeed(10)
	r.group(&language.Adhesion{Length: 3000, Slippery: true})
	r.group(tripOrder())
	r.stop()
	require.True(t, r.display().Symbols.Has(dmi.ST02))
	r.closeDesk()
	r.set(func(in *kernel.TrainInputs) { in.CabB = true })
	r.ack(dmi.AckTrip)
	r.choose(dmi.KeyStart)
	r.ack(dmi.AckSR)
	r.drive(30, 100)
	assert.False(t, r.display().Symbols.Has(dmi.ST02))
}

func TestTheFirstReadingAfterAPowerUpIsNoMovement(t *testing.T) {
	r := rigIn(t, etcs.L1, etcs.FS)
	front := r.state().Front
	r.wait(time.Second)
	r.step(kernel.Power{})
	r.step(kernel.Power{On: true})
	r.step(kernel.Tick{})
	r.step(kernel.Odometry{Position: 70000}) // the odometer has restarted from another value
	assert.InDelta(t, float64(front.Estimated), float64(r.state().Front.Estimated), 1e-6)
	assert.False(t, r.braking())
}
