package kernel_test

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/kernel"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/modes"
	"evcgw/kernel/language"
)

// needSTM are the conditions that only a national system behind an STM can fulfil.
// Their transition, SN to TR, has three other conditions.
var needSTM = []modes.Condition{35, 38}

// TestEveryTransition fulfils each condition of each transition of 4.6.2 through
// the inputs, in each level that the mode and the condition allow.
func TestEveryTransition(t *testing.T) {
	transitions := 0
	for from := range etcs.NP + 1 {
		for _, transition := range modes.From(from) {
			runs := 0
			for _, c := range transition.Conditions {
				if slices.Contains(needSTM, c) {
					continue
				}
				tried := tryCondition(t, from, transition.To, c)
				assert.NotZero(t, tried, "%v to %v by condition %d is tried in no level", from, transition.To, c)
				runs += tried
			}
			transitions += min(runs, 1)
		}
	}
	assert.Equal(t, 129, transitions)
}

func tryCondition(t *testing.T, from, to etcs.Mode, c modes.Condition) (runs int) {
	way := recipes[c]
	for _, level := range levelsOf(from) {
		if way.do == nil || way.where != nil && !way.where(level, from) {
			continue
		}
		runs++
		t.Run(fmt.Sprintf("%v to %v by %d in %v", from, to, c, level), func(t *testing.T) {
			r := newRig(t)
			if way.setUp == nil {
				r.reach(level, from)
			} else {
				way.setUp(r, level)
			}
			r.expect(level, from)
			r.mark()
			way.do(r)
			r.settle()
			changes := r.eventsOf(kernel.EventMode)
			require.NotEmpty(t, changes, "the mode did not change")
			assert.Equal(t, to, changes[0].Mode)
			assert.Equal(t, c.Clause(), changes[0].Cause.Clause)
			assertOrigin(t, c, changes[0].Cause.Origin)
		})
	}
	return runs
}

// recipe is a way to fulfil one condition of 4.6.3.
type recipe struct {
	where func(etcs.Level, etcs.Mode) bool // nil for everywhere
	setUp func(*rig, etcs.Level)           // nil for rig.reach
	do    func(*rig)
}

func inLevels(levels ...etcs.Level) func(etcs.Level, etcs.Mode) bool {
	return func(l etcs.Level, _ etcs.Mode) bool { return l.In(levels...) }
}

var (
	byRadio  = inLevels(etcs.L2, etcs.L3)
	byBalise = inLevels(etcs.L1)
	inETCS   = inLevels(etcs.L1, etcs.L2, etcs.L3)
)

// withAuthority is where an MA can be accepted (4.8.4).
func withAuthority(l etcs.Level, m etcs.Mode) bool {
	return l.UsesRadio() || l == etcs.L1 && m != etcs.PT
}

var recipes = map[modes.Condition]recipe{
	1:  {do: func(r *rig) { r.step(kernel.Isolation{Isolated: true}) }},
	2:  {do: (*rig).openDesk},
	3:  {do: func(r *rig) { r.set(func(in *kernel.TrainInputs) { in.Sleeping = false }) }},
	4:  {do: (*rig).powerUp},
	5:  {where: inLevels(etcs.L0, etcs.LNTC, etcs.L1), do: pressing(dmi.KeyShunting)},
	6:  {where: byRadio, do: pressing(dmi.KeyShunting)},
	7:  {where: inETCS, do: acking(dmi.AckTrip)},
	8:  {where: inETCS, do: (*rig).start},
	10: {where: inETCS, do: func(r *rig) { r.giveMA(maLength) }},
	12: {where: byBalise, do: overrunning},
	13: {do: func(r *rig) {
		r.step(kernel.Fault{Source: "test", Reason: "injected"})
		r.openDesk() // for PS
	}},
	14: {do: func(r *rig) { r.set(func(in *kernel.TrainInputs) { in.CabA, in.Sleeping = false, true }) }},
	15: {where: withAuthority, do: acknowledgingArea(etcs.OS, dmi.AckOS)},
	16: {where: byRadio, do: overrunning},
	17: {do: func(r *rig) {
		r.renewMA(maLength, linkTo(r.groupAhead(1), language.Nominal))
		r.drive(20, 200)
	}},
	18: {where: byBalise, do: func(r *rig) { r.group(tripOrder()) }},
	19: {do: pressing(dmi.KeyExitShunting)},
	20: {where: func(l etcs.Level, m etcs.Mode) bool { return l.UsesRadio() || m.In(etcs.UN, etcs.SN) }, do: emergencyStop},
	21: {do: func(r *rig) { r.group(levelOrder(language.Now, etcs.L0)) }},
	22: {do: func(r *rig) {
		r.group(&language.StopShuntingOnDeskOpening{})
		r.openDesk()
	}},
	23: {do: (*rig).openDesk},
	25: {do: func(r *rig) { r.group(level1MA(maLength, levelOrder(language.Now, etcs.L1))...) }},
	26: {do: func(r *rig) {
		r.set(func(in *kernel.TrainInputs) { in.PassiveShunting = true })
		r.choose(dmi.KeyMaintainShunting)
		r.closeDesk()
	}},
	27: {do: (*rig).closeDesk},
	28: {do: (*rig).closeDesk},
	29: {do: func(r *rig) { r.step(kernel.Power{}) }},
	30: {do: func(r *rig) {
		r.set(func(in *kernel.TrainInputs) { in.PassiveShunting = true })
		r.choose(dmi.KeyMaintainShunting)
		r.set(func(in *kernel.TrainInputs) { in.PassiveShunting, in.CabA = false, false })
	}},
	31: {where: byRadio, do: func(r *rig) { r.giveMA(maLength) }},
	32: {where: byBalise, do: func(r *rig) { r.giveMA(maLength) }},
	34: {do: enteringLevel1In(etcs.OS)},
	36: {where: byRadio, do: func(r *rig) {
		r.receive(homeRBC, language.Message{ID: language.MsgSRAuthorisation, Distance: etcs.Infinite, Packets: []language.Packet{&language.SRBalises{}}})
		r.group()
	}},
	37: {where: func(l etcs.Level, m etcs.Mode) bool { return m != etcs.SB || l.UsesRadio() }, do: pressing(dmi.KeyEOA)},
	39: {do: func(r *rig) { r.group(levelOrder(language.Now, etcs.L1)) }},
	40: {do: enteringArea(etcs.OS)},
	41: {where: byRadio, do: func(r *rig) {
		r.radio(language.MsgGeneral, nationalValues(func(nv *etcs.NationalValues) { nv.ContactTime, nv.ContactReaction = 10*time.Second, etcs.ContactTrip }))
		r.wait(11 * time.Second)
	}},
	42: {do: func(r *rig) {
		r.enterSRLimits("40", "100")
		r.drive(20, 110)
	}},
	43: {setUp: func(r *rig, level etcs.Level) {
		r.reach(level, etcs.FS)
		r.authorise(300)
		r.choose(dmi.KeyEOA)
	}, do: func(r *rig) { r.drive(20, 400) }},
	44: {do: overridingInto(etcs.L1)},
	45: {do: overridingInto(etcs.L2)},
	46: {do: func(r *rig) {
		r.set(func(in *kernel.TrainInputs) { in.NonLeading = true })
		r.choose(dmi.KeyNonLeading)
	}},
	47: {do: func(r *rig) { r.set(func(in *kernel.TrainInputs) { in.NonLeading = false }) }},
	49: {where: inETCS, do: func(r *rig) { r.group(&language.DangerForShunting{Stop: true}) }},
	50: {where: withAuthority, do: acknowledgingArea(etcs.SH, dmi.AckSH)},
	51: {do: enteringArea(etcs.SH)},
	52: {where: inETCS, setUp: func(r *rig, level etcs.Level) {
		r.reach(level, etcs.FS)
		r.authorise(maLength, modeArea(etcs.SH, 0, 0), &language.ShuntingBalises{})
		r.ack(dmi.AckSH)
	}, do: func(r *rig) { r.group() }},
	54: {do: func(r *rig) { r.group(&language.StopIfInSR{Stop: true}) }},
	56: {do: func(r *rig) { r.group(levelOrder(language.Now, etcs.LNTC)) }},
	58: {where: inLevels(etcs.LNTC), do: (*rig).start},
	59: {do: func(r *rig) {
		r.renewMA(maLength, reversingArea()...)
		r.set(func(in *kernel.TrainInputs) { in.Direction = kernel.Backward })
		r.ack(dmi.AckRV)
	}},
	60: {where: inLevels(etcs.L0), do: (*rig).start},
	61: {do: enteringLevel1In(etcs.SH)},
	62: {where: inLevels(etcs.L0), do: acking(dmi.AckTrip)},
	63: {where: inLevels(etcs.LNTC), do: acking(dmi.AckTrip)},
	65: {where: inETCS, do: func(r *rig) {
		r.baliseVersion = 0x30
		r.group()
	}},
	66: {do: func(r *rig) {
		r.renewMA(maLength, linkTo(r.groupAhead(1), language.Reverse))
		r.drive(20, 99)
		r.group()
	}},
	67: {do: func(r *rig) { r.group(levelOrder(language.Now, etcs.L1), tripOrder()) }},
	68: {where: inLevels(etcs.L0, etcs.LNTC), setUp: func(r *rig, level etcs.Level) {
		r.reach(level, etcs.SH)
		r.setSpeed(5)
		r.group(levelOrder(language.Now, etcs.L1), &language.DangerForShunting{Stop: true})
		r.group(levelOrder(language.Now, level))
		r.ack(dmi.AckLevel)
		r.stop()
	}, do: acking(dmi.AckTrip)},
	69: {do: func(r *rig) { r.drive(-5, 10) }},
	70: {where: withAuthority, do: acknowledgingArea(etcs.LS, dmi.AckLS)},
	71: {do: enteringLevel1In(etcs.LS)},
	72: {do: enteringArea(etcs.LS)},
	73: {do: enteringArea(etcs.OS)},
	74: {do: enteringArea(etcs.LS)},
}

func pressing(button string) func(*rig) { return func(r *rig) { r.choose(button) } }
func acking(ack dmi.Ack) func(*rig)     { return func(r *rig) { r.ack(ack) } }

// giveMA is rig.authorise, but in PT, where the train may not move on, the MA
// counts from the last group.
func (r *rig) giveMA(length etcs.Distance, more ...language.Packet) {
	if r.mode() == etcs.PT {
		r.radio(language.MsgMA, level2MA(length, more...)...)
	} else {
		r.authorise(length, more...)
	}
}

// renewMA gives an MA that keeps the train in its mode.
func (r *rig) renewMA(length etcs.Distance, more ...language.Packet) {
	if r.mode().In(etcs.OS, etcs.LS) {
		more = append(more, modeArea(r.mode(), 0, etcs.Infinite))
	}
	r.authorise(length, more...)
}

// linkTo announces a group 100 m ahead, whose absence trips the train.
func linkTo(g etcs.GroupID, orientation language.Direction) language.Packet {
	return &language.Linking{Links: []language.Link{{Distance: 100, Group: g, Orientation: orientation, Accuracy: 2}}}
}

func overrunning(r *rig) {
	r.renewMA(100)
	r.drive(20, 150)
}

func enteringArea(mode etcs.Mode) func(*rig) {
	return func(r *rig) { r.authorise(maLength, modeArea(mode, 0, 1000)) }
}

func enteringLevel1In(mode etcs.Mode) func(*rig) {
	return func(r *rig) {
		r.group(level1MA(maLength, levelOrder(language.Now, etcs.L1), modeArea(mode, 0, 1000))...)
	}
}

// acknowledgingArea gives an area that starts here in SB and PT, and ahead otherwise.
func acknowledgingArea(mode etcs.Mode, ack dmi.Ack) func(*rig) {
	return func(r *rig) {
		profile := modeArea(mode, 150, 1000)
		switch now := r.mode(); now {
		case etcs.SB, etcs.PT:
			profile.Areas[0].Distance = 0
		case etcs.OS, etcs.LS:
			profile.Areas = append(modeArea(now, 0, 150).Areas, profile.Areas...)
		}
		r.giveMA(maLength, profile)
		r.ack(ack)
	}
}

func overridingInto(level etcs.Level) func(*rig) {
	return func(r *rig) {
		r.choose(dmi.KeyEOA)
		r.group(levelOrder(language.Now, level))
	}
}

// emergencyStop sends one. In UN and SN it waits in the buffer for level 2.
func emergencyStop(r *rig) {
	outside := !r.state().Level.UsesRadio()
	if outside {
		r.group(sessionOrder(homeRBC, true), levelOrder(500, etcs.L2))
		r.settle()
		r.radio(language.MsgMA, level2MA(maLength)...)
	}
	r.receive(homeRBC, language.Message{ID: language.MsgUnconditionalStop, Emergency: 1})
	if outside {
		r.drive(40, 510)
	}
}
