package rig

import (
	"bytes"
	"math"
	"runtime"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"evcgw/hal"
	"evcgw/hal/profile"
	"evcgw/hal/signals"
	"evcgw/kernel"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

// contractProfiles returns the built-in profiles, and profiles for the media that none of them has.
func contractProfiles(t *testing.T) map[string]*profile.Profile {
	profiles := map[string]*profile.Profile{
		"serial odometer and TCP": load(t, "loopback", `
rtm: {bearer: tcp}
odometry:
  can:
  serial:
    framing: {kind: hex-lines, checksum: crc32}
    period: 100ms
    timeout: 1s
    signals: [{signal: distance, start: 0, bits: 32, unit: mm}, {signal: speed, start: 32, bits: 32, signed: true, unit: mm/s}]`),
		"train interface on UDP, odometer on Modbus": load(t, "modbus-rack", `
tiu:
  modbus:
  udp:
    receive:
      - {match: [{start: 0, bits: 8, is: 1}], period: 100ms, timeout: 1s, checksum: &sum {start: 48, kind: crc16-ccitt}, signals: [{signal: cab_a, start: 8}, {signal: cab_b, start: 9}]}
      - {match: [{start: 0, bits: 8, is: 2}], period: 100ms, timeout: 1s, checksum: *sum, signals: [{signal: sleeping, start: 8}]}
    send:
      - {period: 100ms, timeout: 1s, signals: [{signal: emergency_brake, start: 0}, {signal: service_brake, start: 1}]}
odometry:
  udp:
  modbus:
    receive:
      - table: holding-registers
        address: 10
        count: 4
        period: 40ms
        timeout: 1s
        signals: [{signal: distance, start: 0, bits: 32, byte_order: big, unit: mm}, {signal: speed, start: 32, float: true}]`),
		"polled BTM with an echo": load(t, "polled-btm-rack", "btm: {rs485: {direction: rts-high, echo: true}}"),
		"serial adaptor":          load(t, "subset094", `adaptor: {links: [{device: unused, interfaces: [SIM, TIU-1, TIU-2, TIU-3, TIU-4, TIU-5, ODO, CMD, JRI]}]}`),
	}
	for _, name := range profile.Names() {
		profiles[name] = load(t, name)
	}
	return profiles
}

func load(t testing.TB, name string, amendments ...string) *profile.Profile {
	t.Helper()
	p, err := profile.Load(name)
	require.NoError(t, err)
	for _, a := range amendments {
		p, err = p.Amend("amendment", []byte(a))
		require.NoError(t, err)
	}
	return p
}

// telegram returns the user bits of a long telegram that differ with n.
func telegram(n int) []byte {
	user := bytes.Repeat([]byte{0x5A}, 104)
	user[1], user[2], user[103] = byte(n>>8), byte(n), 0x58
	return user
}

// probe stands in for the kernel: it keeps what it is told, and while it has power
// it gives the outputs that a test wants.
type probe struct {
	wanted   kernel.TrainOutputs
	requests []kernel.RadioRequest

	powered, bothCabs bool
	train             kernel.TrainInputs
	odometry          kernel.Odometry
	balises           []kernel.Balise
	radio             []kernel.RadioEvent
	faults            []kernel.Fault
	out               kernel.Outputs
}

func (p *probe) Step(_ time.Duration, in kernel.Input) *kernel.Outputs {
	switch in := in.(type) {
	case kernel.Power:
		p.powered = in.On
	case kernel.TrainInputs:
		p.train, p.bothCabs = in, p.bothCabs || in.CabA && in.CabB
	case *kernel.Odometry:
		p.odometry = *in
	case kernel.Balise:
		in.Telegram = bytes.Clone(in.Telegram)
		p.balises = append(p.balises, in)
	case kernel.RadioEvent:
		in.Message = bytes.Clone(in.Message)
		p.radio = append(p.radio, in)
	case kernel.Fault:
		p.faults = append(p.faults, in)
	}
	p.out.Train, p.out.Radio, p.requests = kernel.Restrictive(), p.requests, nil
	if p.powered {
		p.out.Train = p.wanted
	}
	return &p.out
}

type fixture struct {
	*Rig
	t      testing.TB
	kernel *probe
}

func newFixture(t testing.TB, p *profile.Profile, o Options) *fixture {
	t.Helper()
	if o.Wiring != Memory && runtime.GOOS != "linux" {
		t.Skip("needs Linux")
	}
	f := &fixture{t: t, kernel: &probe{}}
	o.Kernel = f.kernel
	var err error
	f.Rig, err = New(p, o)
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, f.Close()) })
	return f
}

func (f *fixture) run(d time.Duration) {
	f.t.Helper()
	require.NoError(f.t, f.Advance(f.t.Context(), f.Now()+d))
}

func (f *fixture) until(what string, done func() bool) {
	f.t.Helper()
	for limit := f.Now() + 30*time.Second; !done(); {
		require.Less(f.t, f.Now(), limit, "waited in vain for %s: %+v", what, f.Gateway.Status().Links)
		require.NoError(f.t, f.Step(f.t.Context()))
	}
}

func (f *fixture) powerUp() {
	f.t.Helper()
	f.Far.SetInputs(signals.Inputs{Power: true})
	f.until("the release of the brake", func() bool { return f.kernel.powered && !f.Far.Outputs().EmergencyBrake })
}

// openDesk powers up with an active cab, and waits for the BTM's antenna.
func (f *fixture) openDesk() {
	f.t.Helper()
	f.powerUp()
	f.Far.SetInputs(signals.Inputs{Power: true, TrainInputs: kernel.TrainInputs{CabA: true}})
	f.until("the antenna", func() bool { return f.kernel.train.CabA && f.Far.BTM.Told().AntennaOn })
}

func (f *fixture) link(name string) hal.LinkStatus {
	link, ok := f.Gateway.Find(name)
	require.True(f.t, ok)
	return f.Gateway.Status().Links[link]
}

// agree compares the wired signals from first up to end. A "known" signal that is
// not wired is taken to say yes, so what it qualifies is compared only when known.
func (f *fixture) agree(sent, got *signals.Values, first, end signals.Signal) bool {
	for s := first; s < end; s++ {
		optional := s == signals.Integrity || s == signals.ColdMovement || s == signals.BrakePressure
		if f.Far.Reaches(s) && !(optional && sent[s+1] == 0) && math.Abs(sent[s]-got[s]) > 1e-6 {
			return false
		}
	}
	return true
}
