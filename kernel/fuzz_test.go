package kernel_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"evcgw/kernel"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
)

// script is a run of bytes read as choices. It gives zeros once it has ended.
type script []byte

func (s *script) bytes(n int) []byte {
	taken := (*s)[:min(n, len(*s))]
	*s = (*s)[len(taken):]
	return taken
}

func (s *script) below(n int) int {
	if b := s.bytes(1); len(b) == 1 {
		return int(b[0]) % n
	}
	return 0
}

func (s *script) flag() bool              { return s.below(2) == 1 }
func (s *script) distance() etcs.Distance { return etcs.Distance(s.below(16) * s.below(64)) }
func (s *script) level() etcs.Level       { return etcs.Level(s.below(5)) }

func oneOf[T any](s *script, choices ...T) T { return choices[s.below(len(choices))] }

// packets returns packets that are well formed, whether or not they make sense.
func (s *script) packets(r *rig, ma func(etcs.Distance, ...language.Packet) []language.Packet) []language.Packet {
	switch s.below(12) {
	case 0:
		return ma(s.distance())
	case 1:
		return ma(maLength, modeArea(oneOf(s, etcs.OS, etcs.LS, etcs.SH), s.distance(), s.distance()))
	case 2:
		return ma(maLength, levelOrder(oneOf(s, language.Now, s.distance()), s.level()))
	case 3:
		return ma(maLength, reversingArea()...)
	case 4:
		return ma(maLength, linkTo(r.groupAhead(uint16(s.below(3))), language.Direction(s.below(2))))
	case 5:
		return []language.Packet{levelOrder(oneOf(s, language.Now, s.distance()), s.level(), s.level())}
	case 6:
		return []language.Packet{sessionOrder(oneOf(s, homeRBC, otherRBC), s.flag())}
	case 7:
		return []language.Packet{&language.RBCTransition{Distance: s.distance(), RBC: oneOf(s, homeRBC, otherRBC), Sleeping: s.flag()}}
	case 8:
		return []language.Packet{&language.TSR{ID: uint8(s.below(3)), Distance: s.distance(), Length: s.distance(), Speed: kmh(20)}}
	case 9:
		return []language.Packet{nationalValues(func(nv *etcs.NationalValues) {
			nv.ContactTime, nv.ContactReaction, nv.StaffResponsibleDistance = 10*time.Second, etcs.ContactReaction(s.below(3)), s.distance()
		})}
	case 10:
		return []language.Packet{oneOf[language.Packet](s, tripOrder(), &language.StopIfInSR{Stop: true}, &language.DangerForShunting{Stop: true})}
	}
	return nil
}

// press presses one of the buttons on the display.
func (s *script) press(r *rig) {
	w := &r.display().Window
	if buttons := slices.Concat(w.Buttons, w.Keyboard); len(buttons) > 0 {
		r.step(kernel.Driver{Key: dmi.Key{Name: oneOf(s, buttons...).Name, Held: true}})
	}
}

// act does one thing to the on-board.
func (s *script) act(r *rig) {
	switch s.below(16) {
	case 0, 1:
		r.setSpeed(oneOf[float64](s, 0, 0, 5, 25, 80, 300, -5, -40))
	case 2, 3:
		r.advance(oneOf(s, cycle, time.Second, 6*time.Second, 70*time.Second))
	case 4, 5:
		r.group(s.packets(r, level1MA)...)
	case 6:
		r.receive(oneOf(s, homeRBC, homeRBC, otherRBC), s.message(r))
	case 7, 8:
		s.press(r)
	case 9:
		_ = r.driver.Select(oneOf(s, dmi.KeyStart, dmi.KeyEOA, dmi.KeyShunting, dmi.KeyExitShunting, dmi.KeyNonLeading, dmi.KeyMaintainShunting))
	case 10:
		_ = r.driver.Acknowledge() // a button that is not there does nothing
	case 11:
		r.set(func(in *kernel.TrainInputs) {
			signal := oneOf(s, &in.CabA, &in.CabB, &in.Sleeping, &in.NonLeading, &in.PassiveShunting)
			*signal = !*signal
		})
	case 12:
		r.step(kernel.Balise{Telegram: s.bytes(s.below(40)), At: r.position})
	case 13:
		r.step(kernel.RadioEvent{Kind: kernel.RadioEventKind(s.below(6)), RBC: oneOf(s, homeRBC, otherRBC), Message: s.bytes(s.below(20))})
	case 14:
		r.changeTrain(s.flag(), oneOf(s, longer, tilting))
	default:
		r.step(oneOf[kernel.Input](s, kernel.Tick{}, kernel.Power{On: true}, kernel.Power{On: s.flag()}, kernel.Isolation{Isolated: s.below(8) == 1},
			kernel.BTMAlarm{On: s.flag()}, kernel.Fault{}, kernel.Odometry{Position: etcs.Distance(oneOf(s, math.NaN(), 1e9, 0))}))
	}
}

func (s *script) message(r *rig) language.Message {
	m := language.Message{Ack: s.flag(), Dir: language.Both, Distance: s.distance(), Emergency: uint8(s.below(2))}
	if m.Packets = s.packets(r, level2MA); language.Find[*language.Level23MA](m.Packets) != nil {
		m.ID = language.MsgMA
	} else if m.ID = language.MsgGeneral; len(m.Packets) == 0 || s.flag() {
		m.Packets, m.ID = nil, oneOf(s, language.MsgSRAuthorisation, language.MsgUnconditionalStop, language.MsgConditionalStop,
			language.MsgStopRevocation, language.MsgTAFRequest, language.MsgSHAuthorised, language.MsgTrainRejected)
	}
	return m
}

// play runs a script from the level and mode that it starts with, and checks
// what must hold after any inputs.
func play(t *testing.T, s script) *rig {
	mode := etcs.Mode(s.below(int(etcs.NP) + 1))
	r := rigIn(t, oneOf(&s, levelsOf(mode)...), mode)
	for acts := 0; len(s) > 0 && acts < 500; acts++ {
		s.act(r)
		switch state := r.state(); {
		case state.Mode.In(etcs.NP, etcs.TR, etcs.SF):
			require.True(t, r.train.EmergencyBrake, "in %v", state.Mode)
		case state.Mode.In(etcs.IS, etcs.SL, etcs.NL, etcs.PS):
			require.False(t, r.braking(), "in %v", state.Mode)
		default:
			require.Contains(t, levelsOf(state.Mode), state.Level, "in %v", state.Mode)
		}
	}
	for _, e := range r.events {
		if e.Kind != kernel.EventSymbol && e.Kind != kernel.EventBaliseGroup {
			require.True(t, e.Cause.Reason != "" && e.Cause.Clause != "" && e.Cause.Input != "" && e.Cause.Origin.Known(), "%+v lacks its cause", e)
			require.NotEqual(t, "3.20.1.2", e.Cause.Clause, e.Cause.Reason)
		}
	}
	for _, record := range r.records {
		_, err := jru.Decode(record)
		require.NoError(t, err)
	}
	return r
}

func randomScript(seed uint64) script {
	random, s := rand.New(rand.NewPCG(seed, 0)), make(script, 600)
	for i := range s {
		s[i] = byte(random.Uint32())
	}
	return s
}

func FuzzInputs(f *testing.F) {
	for seed := range uint64(20) {
		f.Add([]byte(randomScript(seed)))
	}
	f.Fuzz(func(t *testing.T, data []byte) { play(t, data) })
}

func TestAnyInputsKeepTheInvariantsAndRepeatExactly(t *testing.T) {
	scripts := uint64(300)
	if testing.Short() {
		scripts = 20
	}
	for seed := range scripts {
		a, b := play(t, randomScript(seed)), play(t, randomScript(seed))
		same := reflect.DeepEqual(a.events, b.events) && reflect.DeepEqual(a.records, b.records) && reflect.DeepEqual(a.requests, b.requests)
		require.True(t, same, "seed %d gave two results", seed)
	}
}

// TestAnyInputsLeaveAWayToANewMission shows that no request, brake command or
// session outlasts a mission so as to lock the driver out.
func TestAnyInputsLeaveAWayToANewMission(t *testing.T) {
	missions := 0
	for seed := range uint64(300) {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			r := play(t, randomScript(seed)[:150])
			if r.endAll(); r.mode() == etcs.SB {
				r.startAnew()
				missions++
			}
		})
	}
	require.Greater(t, missions, 100, "scripts that do not end in NP, SF or IS")
}

// endAll stops the train, acknowledges what there is and closes the desk.
func (r *rig) endAll() {
	r.step(kernel.BTMAlarm{})
	r.stop()
	r.set(func(in *kernel.TrainInputs) { *in = kernel.TrainInputs{CabA: true} })
	r.ackAll()
	r.closeDesk()
}

func (r *rig) ackAll() {
	for acks := 0; r.offeredAck() != 0; acks++ {
		require.Less(r.t, acks, 10, "the acknowledgements do not end")
		r.must(r.driver.Acknowledge())
	}
}

func (r *rig) startAnew() {
	r.openDesk()
	r.settle()
	for _, rbc := range []etcs.RBCID{homeRBC, otherRBC} { // 5.4.3.2 S0
		r.receive(rbc, language.Message{ID: language.MsgGeneral, Packets: []language.Packet{sessionOrder(rbc, false)}})
	}
	r.until("the Driver ID window", func() bool { return r.display().Window.Title == dmi.DriverIDWindow })
	r.identify(r.state().Level)
	r.ackAll() // the display holds them back during the start-up dialogue
	r.prepare(r.state().Level)
	r.start()
	require.Contains(r.t, []etcs.Mode{etcs.SR, etcs.UN, etcs.SN}, r.mode())
	require.False(r.t, r.braking())
}
