package kernel_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/kernel"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/modes"
	"evcgw/kernel/language"
	"evcgw/kernel/origin"
)

// last returns the cause of the latest event of a kind.
func (r *rig) last(kind kernel.EventKind) kernel.Cause {
	r.t.Helper()
	events := r.eventsOf(kind)
	require.NotEmpty(r.t, events, "no %s event", kind)
	return events[len(events)-1].Cause
}

func TestABrakeNamesThePacketBehindItsLimit(t *testing.T) {
	for name, c := range map[string]struct {
		ma     language.Authority
		more   []language.Packet
		speed  float64
		packet uint8
		target [2]int // place and km/h; place 0 is in force
	}{
		"ceiling":       {authority(7000), []language.Packet{steadyLine(60)}, 67, 27, [2]int{0, 60}},
		"TSR in force":  {authority(7000), []language.Packet{restriction(1, 0, 900, 40)}, 46, 65, [2]int{0, 40}},
		"lower speed":   {authority(7000), []language.Packet{speedProfile(true, [2]int{0, 160}, [2]int{2000, 40})}, 100, 27, [2]int{2000, 40}},
		"TSR ahead":     {authority(7000), []language.Packet{restriction(1, 1500, 100, 30)}, 100, 65, [2]int{1500, 30}},
		"EOA":           {authority(1500), nil, 100, 15, [2]int{1500, 0}},
		"mode profile":  {authority(7000), []language.Packet{modeArea(etcs.OS, 1200, 100)}, 100, 80, [2]int{1200, 0}},
		"unsuitability": {authority(7000), []language.Packet{&language.RouteSuitability{Changes: []language.Suitability{{Distance: 1300, Gauges: 8}}}}, 100, 70, [2]int{1300, 0}},
		"crossing":      {authority(7000), []language.Packet{&language.LevelCrossing{Distance: 1400, Length: 20, Unprotected: true, Stop: true, Speed: kmh(10)}}, 100, 88, [2]int{1400, 0}},
	} {
		r := supervisedIn(t, etcs.L2)
		r.give(c.ma, c.more...)
		r.setSpeed(c.speed)
		r.until("the brake", r.braking)
		cause := r.last(kernel.EventServiceBrake)
		want := origin.Origin{Source: origin.RBC, Input: r.given, RBC: homeRBC, Message: 3}.WithPacket(c.packet)
		assert.Equal(t, want, cause.Origin, name)
		assert.InDelta(t, c.target[1], cause.Target.Speed.KMH(), 0.01, name)
		assert.InDelta(t, max(float64(c.target[0])-r.place(), 0), float64(cause.Target.Distance), 0.01, name)
	}
}

func TestOfTwoTargetsPassedAtOnceABrakeNamesTheStop(t *testing.T) {
	r := supervisedIn(t, etcs.L2)
	r.setSpeed(100)
	r.give(authority(200), restriction(1, 150, 20, 30))
	cause := r.last(kernel.EventEmergencyBrake)
	assert.Equal(t, "the train passed the emergency brake limit for the stop ahead", cause.Reason)
	assert.EqualValues(t, 15, cause.Origin.Packet)
	assert.Zero(t, cause.Target.Speed)
}

func TestTheReleaseSpeedNamesTheEOA(t *testing.T) {
	r := supervisedIn(t, etcs.L2)
	r.give(withDangerPoint(authority(60), 200, kmh(30)))
	r.setSpeed(35)
	cause := r.last(kernel.EventEmergencyBrake)
	assert.Equal(t, "the speed is above the release speed", cause.Reason)
	assert.EqualValues(t, 15, cause.Origin.Packet)
	assert.InDelta(t, 60-r.place(), float64(cause.Target.Distance), 1)
}

func TestALimitThatTracksideDidNotGiveSaysSo(t *testing.T) {
	for mode, want := range map[etcs.Mode]origin.Source{etcs.FS: origin.TrainData, etcs.SR: origin.Default, etcs.OS: origin.Default} {
		r := rigIn(t, etcs.L2, mode)
		if mode == etcs.FS {
			r.receive(homeRBC, slowLine(300))
		}
		r.setSpeed(200)
		assert.Equal(t, origin.Origin{Source: want}, r.last(kernel.EventEmergencyBrake).Origin, "%v", mode)
	}
	r := rigIn(t, etcs.L1, etcs.SR)
	r.group(nationalValues(func(nv *etcs.NationalValues) { nv.StaffResponsibleSpeed = kmh(20) }))
	r.setSpeed(40)
	assert.Equal(t, "packet 3 of balise group 5/1", r.last(kernel.EventEmergencyBrake).Origin.String())
}

func TestAnOriginIsTheBaliseThatHeldThePacket(t *testing.T) {
	r := rigIn(t, etcs.L1, etcs.SR)
	first := language.Telegram{Version: language.V20, Last: 1, Counter: language.CounterFitsAll, Group: r.groupAhead(0), Linked: true}
	second := first
	second.Position, second.Packets = 1, bothWays([]language.Packet{restriction(1, 0, 500, 10)})
	r.balises(first, second)
	r.setSpeed(30)
	want := origin.Origin{Source: origin.Balise, Input: r.given, Group: first.Group}.WithPacket(65)
	assert.Equal(t, want, r.last(kernel.EventServiceBrake).Origin)
	r.stop()
	assert.Equal(t, want, r.last(kernel.EventServiceBrake).Origin, "the release names it too")
}

func TestATranslatedPacketKeepsTheNumberThatWasSent(t *testing.T) {
	r := rigIn(t, etcs.L0, etcs.UN)
	r.baliseVersion = language.V11
	r.group(&language.TrackConditionsV1{Conditions: []language.Condition{{Area: language.Area{Length: 100}}}})
	assert.EqualValues(t, 206, r.last(kernel.EventRejected).Origin.Packet)
}

func TestALevelAndItsModeNameTheOrderThatWasStored(t *testing.T) {
	r := rigIn(t, etcs.L0, etcs.UN)
	announcement := r.group(level1MA(3000, levelOrder(300, etcs.L1))...)
	r.drive(40, 100)
	r.group()
	r.run(250)
	r.expect(etcs.L1, etcs.FS)
	assert.Equal(t, "packet 41 of balise group "+announcement.String(), r.last(kernel.EventLevel).Origin.String())
	assert.Equal(t, "packet 12 of balise group "+announcement.String(), r.last(kernel.EventMode).Origin.String())
}

// packetBehind gives the packet behind each condition of 4.6.3 that has one, in level 1 and
// from an RBC. TestEveryTransition holds each transition against it.
var packetBehind = map[modes.Condition][]uint8{
	10: {12, 15}, 12: {12}, 16: {15}, 17: {5}, 18: {12}, 21: {41}, 22: {135}, 25: {12, 15}, 31: {15}, 32: {12}, 34: {80},
	36: {63}, 39: {41}, 40: {80}, 41: {3}, 44: {41}, 45: {41}, 49: {132}, 51: {80}, 52: {49}, 54: {137}, 56: {41},
	61: {80}, 66: {5}, 67: {12}, 69: {21, 27}, 71: {80}, 72: {80}, 73: {80}, 74: {80},
}

func assertOrigin(t *testing.T, c modes.Condition, o origin.Origin) {
	t.Helper()
	assert.True(t, o.Known())
	if packets, has := packetBehind[c]; has {
		assert.True(t, o.HasPacket && slices.Contains(packets, o.Packet) && o.Input > 0, "condition %d comes from %v", c, o)
	}
}
