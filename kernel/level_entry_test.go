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

// These tests show that a rule holds for each way into a level, and that a message which
// changes the level is judged in the right one.

func contactTime(limit time.Duration) *language.NationalValues {
	return nationalValues(func(nv *etcs.NationalValues) { nv.ContactTime, nv.ContactReaction = limit, etcs.ContactTrip })
}

func TestTheContactTimeStartsWithEachWayIntoLevel2(t *testing.T) { // 3.16.3.4.1.1
	for name, enter := range map[string]func(*rig){
		"driver":      func(r *rig) { r.must(r.driver.Level(etcs.L2)) },
		"order":       func(r *rig) { r.group(levelOrder(language.Now, etcs.L2)) },
		"border":      func(r *rig) { r.group(levelOrder(10, etcs.L2)); r.drive(20, 10); r.stop() },
		"conditional": func(r *rig) { r.group(&language.ConditionalLevelTransition{Levels: levelOrder(0, etcs.L2).Levels}) },
	} {
		r := rigIn(t, etcs.L1, etcs.FS)
		r.group(contactTime(30 * time.Second))
		r.wait(40 * time.Second)
		enter(r)
		r.wait(25 * time.Second)
		assert.Equal(t, etcs.FS, r.mode(), name)
		r.wait(6 * time.Second)
		assert.Equal(t, etcs.TR, r.mode(), name)
	}
}

func TestASilentRBCIsNoticedAgainOnASecondEntryIntoLevel2(t *testing.T) { // 3.16.3.4.1
	r := rigIn(t, etcs.L2, etcs.FS)
	r.group(nationalValues(func(nv *etcs.NationalValues) { nv.ContactTime = 10 * time.Second }))
	r.wait(15 * time.Second)
	r.group(level1MA(3000, levelOrder(language.Now, etcs.L1), contactTime(10*time.Second))...)
	r.expect(etcs.L1, etcs.FS)
	r.group(levelOrder(language.Now, etcs.L2))
	r.expect(etcs.L2, etcs.TR)
}

func TestDangerForShuntingCountsWithAConditionalOrderIntoETCS(t *testing.T) { // 4.8.3 [13], 5.10.3.14.3
	for _, c := range []struct {
		levels []etcs.Level
		want   etcs.Mode
	}{{[]etcs.Level{etcs.L1}, etcs.TR}, {[]etcs.Level{etcs.L1, etcs.L0}, etcs.SH}} {
		r := rigIn(t, etcs.L0, etcs.SH)
		r.group(&language.ConditionalLevelTransition{Levels: levelOrder(0, c.levels...).Levels}, &language.DangerForShunting{Stop: true})
		assert.Equal(t, c.want, r.mode())
	}
}

func TestWhatComesWithAnImmediateOrderIsJudgedInTheNewLevel(t *testing.T) { // 4.8.1.3.1
	for _, order := range []language.Packet{
		levelOrder(language.Now, etcs.L0), &language.ConditionalLevelTransition{Levels: levelOrder(0, etcs.L0).Levels},
	} {
		r := rigIn(t, etcs.LNTC, etcs.SN)
		r.setSpeed(10)
		r.group(order, restriction(7, 0, 2000, 20), &language.PlainText{Text: "level 0", TextDisplay: shownText(func(*language.TextDisplay) {})})
		r.ack(dmi.AckLevel)
		r.wait(time.Second)
		assert.Equal(t, 20, r.permitted())
		assert.True(t, r.display().HasText("level 0"))
	}
	r := rigIn(t, etcs.LNTC, etcs.SN)
	r.group(levelOrder(100, etcs.L0), restriction(7, 0, 2000, 20))
	assert.Equal(t, []string{"4.8.3"}, r.clauses(kernel.EventRejected), "an announcement of level 0 fulfils no exception")
}

func TestAHeldMessageIsJudgedInTheLevelThatTheOneBeforeOrders(t *testing.T) { // 4.8.5.6 b, 5.10.1.8
	r := nearBorder(t, etcs.FS)
	r.receive(otherRBC, language.Message{ID: language.MsgGeneral, Packets: []language.Packet{levelOrder(language.Now, etcs.L1)}})
	r.receive(otherRBC, slowLine(80))
	r.run(520)
	r.expect(etcs.L1, etcs.FS)
	assert.Equal(t, 160, r.permitted())
}

func TestAGroupIsJudgedInTheLevelThatTheOneEndedByItOrders(t *testing.T) {
	r := rigIn(t, etcs.LNTC, etcs.SN)
	header := language.Telegram{Version: language.V20, Counter: language.CounterFitsAll, Linked: true}
	border, next := header, header
	border.Group, border.Last, border.Duplicate = r.groupAhead(0), 1, language.DuplicateOfNext // whose duplicate is missed
	border.Packets = bothWays([]language.Packet{levelOrder(language.Now, etcs.L0)})
	next.Group, next.Packets = r.groupAhead(1), bothWays([]language.Packet{restriction(7, 0, 2000, 20)})
	r.balises(border, next)
	r.expect(etcs.L0, etcs.UN)
	assert.Equal(t, 20, r.permitted())
}

func TestAPacketOnTheWrongMediumMakesItsMessageInconsistent(t *testing.T) { // 7.4.2, 3.16.1.1 a
	r := rigIn(t, etcs.L1, etcs.SR)
	r.setSpeed(20)
	r.group(level2MA(3000)...)
	r.expect(etcs.L1, etcs.SR)
	assert.True(t, r.train.ServiceBrake, "3.16.2.4.4")
	cause := r.eventsOf(kernel.EventRejected)[0].Cause
	assert.Contains(t, cause.Reason, "packet 15 is for an RBC only")
	assert.EqualValues(t, 15, cause.Origin.Packet)

	r = rigIn(t, etcs.L2, etcs.FS)
	r.radio(language.MsgGeneral, &language.DefaultInformation{}, restriction(1, 0, 1000, 20))
	assert.Equal(t, []string{"3.16.3.1.1"}, r.clauses(kernel.EventRejected))
	assert.Equal(t, 160, r.permitted())
}
