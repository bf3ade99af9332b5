package rig

import (
	"bytes"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"evcgw/drivers/fault"
	"evcgw/drivers/rtm"
	"evcgw/hal/fieldbus"
	"evcgw/hal/signals"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
)

// The contract holds for every driver with its fake, on every medium, in memory
// and through the operating system.
func TestContract(t *testing.T) {
	clauses := map[string]func(*fixture){
		"the brake is commanded until power-up, and at the end": restrictiveAtBothEnds,
		"inputs reach the kernel":                               inputsArrive,
		"outputs reach the vehicle":                             outputsArrive,
		"movement reaches the kernel, both ways":                movementArrives,
		"a telegram reaches the kernel":                         telegramArrives,
		"radio messages go both ways":                           radioTalks,
		"a cut link is a fault, and heals":                      cutIsAFault,
		"corrupt data is refused and counted":                   corruptionIsRefused,
	}
	for name, p := range contractProfiles(t) {
		for wire, wiring := range map[string]Wiring{"memory": Memory, "os": OS} {
			t.Run(name+"/"+wire, func(t *testing.T) {
				t.Parallel()
				for clause, check := range clauses {
					t.Run(clause, func(t *testing.T) { check(newFixture(t, p, Options{Wiring: wiring})) })
				}
			})
		}
	}
}

func restrictiveAtBothEnds(f *fixture) {
	f.run(3 * f.Profile.Cycle)
	require.True(f.t, f.Far.Outputs().EmergencyBrake)
	f.powerUp()
	f.Gateway.Stop(f.Now())
	f.until("the brake", func() bool { return f.Far.Outputs().EmergencyBrake })
}

func inputsArrive(f *fixture) {
	f.powerUp()
	for _, in := range []kernel.TrainInputs{
		{CabA: true, Direction: kernel.Forward, Traction: true, Integrity: kernel.Yes, EntryType: kernel.EntryFixed, RegenerativeBrake: true},
		{CabB: true, Direction: kernel.Backward, NonLeading: true, Integrity: kernel.No, ColdMovement: kernel.No, BrakePressureKnown: true, BrakePressureBar: 4.5},
		{Sleeping: true, PassiveShunting: true, ColdMovement: kernel.Yes, TrainType: 21, EntryType: kernel.EntrySwitchable, AdditionalBrake: true},
	} {
		var sent, got signals.Values
		f.Far.SetInputs(signals.Inputs{Power: true, TrainInputs: in})
		sent.SetInputs(&signals.Inputs{TrainInputs: in})
		f.until("the inputs", func() bool {
			got.SetInputs(&signals.Inputs{TrainInputs: f.kernel.train})
			return f.agree(&sent, &got, signals.CabA, signals.EmergencyBrake) && (!f.Far.Reaches(signals.TrainType) || f.kernel.train.TrainType == in.TrainType)
		})
	}
	require.False(f.t, f.kernel.bothCabs, "a change of cab showed both as active")
}

func outputsArrive(f *fixture) {
	f.powerUp()
	for _, out := range []kernel.TrainOutputs{
		{ServiceBrake: true, CloseAirIntake: true, AirTightness: kernel.Area{Announced: true, ToStart: -12, ToEnd: 1500}, InhibitMagneticShoeBrake: true},
		{EmergencyBrake: true, TractionCutOff: true, Isolated: true, Platform: kernel.Platform{Area: kernel.Area{Announced: true, ToStart: 3, ToEnd: 400}, Height: 5, Side: 2}},
		{LowerPantograph: true, TractionChange: kernel.TractionChange{Announced: true, ToStart: 800, Voltage: 2, System: 1000}},
	} {
		var sent, got signals.Values
		f.kernel.wanted = out
		sent.SetOutputs(&out)
		f.until("the outputs", func() bool {
			got.SetOutputs(f.Far.Outputs())
			return f.agree(&sent, &got, signals.EmergencyBrake, signals.Distance)
		})
	}
}

func movementArrives(f *fixture) {
	f.powerUp()
	at := kernel.Odometry{}
	for _, speed := range []etcs.Speed{10, -10} {
		for range 4 {
			at = kernel.Odometry{Position: at.Position + etcs.Distance(speed)/10, Speed: speed}
			f.Far.Move(at)
			f.run(100 * time.Millisecond)
		}
		f.until("the position", func() bool { return (f.kernel.odometry.Position - at.Position).Abs() < 0.02 })
	}
	f.Far.Move(kernel.Odometry{Position: at.Position})
	f.until("standstill", func() bool { return f.kernel.odometry.Speed == 0 })
}

func telegramArrives(f *fixture) {
	f.openDesk()
	require.NoError(f.t, f.Far.BTM.Pass(f.Now(), f.Now(), telegram(7)))
	f.until("the telegram", func() bool { return len(f.kernel.balises) > 0 })
	require.Equal(f.t, telegram(7), f.kernel.balises[0].Telegram)
}

func radioTalks(f *fixture) {
	f.powerUp()
	rbc, heard := etcs.NewRBCID(1, 2), []byte(nil)
	f.Far.Radio.OnEvent = func(_ time.Duration, e rtm.FakeEvent) { heard = append(heard, e.Message...) }
	has := func(kind kernel.RadioEventKind, message string) func() bool {
		return func() bool {
			return slices.ContainsFunc(f.kernel.radio, func(e kernel.RadioEvent) bool { return e.Kind == kind && string(e.Message) == message })
		}
	}
	f.kernel.requests = []kernel.RadioRequest{{Kind: kernel.RadioConnect, RBC: rbc}}
	f.until("the connection", has(kernel.RadioConnected, ""))
	f.kernel.requests = []kernel.RadioRequest{{Kind: kernel.RadioSend, RBC: rbc, Message: []byte("up")}}
	f.until("the train's message", func() bool { return bytes.Equal(heard, []byte("up")) })
	require.NoError(f.t, f.Far.Radio.Send(rbc, []byte("down")))
	f.until("the RBC's message", has(kernel.RadioReceived, "down"))
	f.Faults(PortRTM).Cut()
	f.until("the loss", has(kernel.RadioDisconnected, ""))
	require.Empty(f.t, f.kernel.faults, "a lost connection is no failure of the on-board")
}

func cutIsAFault(f *fixture) {
	f.powerUp()
	for _, port := range f.Describe() {
		name := port.Name
		if name == PortRTM || strings.HasPrefix(port.Key, "adaptor") {
			continue
		}
		f.kernel.faults = nil
		f.Faults(name).Cut()
		f.until("a fault of "+name, func() bool { return len(f.kernel.faults) > 0 })
		require.Equal(f.t, name, f.kernel.faults[0].Source)
		f.Faults(name).Restore()
		f.until("the healing of "+name, func() bool { return f.link(name).Doubt == "" })
	}
}

// hasChecksum reports whether the gateway can tell corrupt data on a port. Discrete lines have
// no checksum, on a gpiochip or behind Modbus/TCP.
func hasChecksum(port Port) bool {
	if port.Bus == nil {
		return port.Name == PortBTM || port.Key == "odometry.serial"
	}
	return slices.ContainsFunc(port.Bus.Messages(fieldbus.Gateway), func(m fieldbus.Entry) bool { return m.Checksum != nil })
}

func corruptionIsRefused(f *fixture) {
	f.openDesk()
	train, position := f.kernel.train, f.kernel.odometry.Position
	for _, port := range f.Describe() {
		name := port.Name
		if !hasChecksum(port) {
			continue
		}
		f.Faults(name).Set(fault.Spec{Corrupt: 1, Way: fault.ToGateway})
		require.NoError(f.t, f.Far.BTM.Pass(f.Now(), f.Now(), telegram(7)))
		f.until("a refusal on "+name, func() bool { return f.link(name).Rejected > 0 })
		f.Faults(name).Restore()
	}
	require.Equal(f.t, train, f.kernel.train)
	require.Equal(f.t, position, f.kernel.odometry.Position)
	for _, b := range f.kernel.balises {
		require.True(f.t, len(b.Telegram) == 0 || bytes.Equal(b.Telegram, telegram(7)))
	}
}
