package signals

import (
	"math"

	"evcgw/kernel"
	"evcgw/kernel/etcs"
)

// Values holds a value for each signal, in the signal's unit, at its [Signal.Slot].
type Values [Count]float64

// Inputs is all that a vehicle and a laboratory tell the gateway.
type Inputs struct {
	kernel.TrainInputs
	Power     bool // the on-board is switched on
	Isolation bool // the isolation switch is operated
	Failure   bool // a failure that affects safety is provoked
}

// Flag returns the value of a two-state signal.
func Flag(on bool) float64 {
	if on {
		return 1
	}
	return 0
}

// SetInputs stores every input signal.
func (v *Values) SetInputs(in *Inputs) {
	v[Power], v[Isolation], v[Failure] = Flag(in.Power), Flag(in.Isolation), Flag(in.Failure)
	v[CabA], v[CabB], v[Traction] = Flag(in.CabA), Flag(in.CabB), Flag(in.Traction)
	v[Sleeping], v[PassiveShunting], v[NonLeading] = Flag(in.Sleeping), Flag(in.PassiveShunting), Flag(in.NonLeading)
	v[Direction], v[EntryType] = float64(in.Direction), float64(in.EntryType)
	v[Forward], v[Backward] = Flag(in.Direction == kernel.Forward), Flag(in.Direction == kernel.Backward)
	v[Integrity], v[IntegrityKnown] = Flag(in.Integrity == kernel.Yes), Flag(in.Integrity != kernel.NotAvailable)
	v[ColdMovement], v[ColdMovementKnown] = Flag(in.ColdMovement != kernel.No), Flag(in.ColdMovement != kernel.NotAvailable)
	v[RegenerativeBrake], v[EddyCurrentBrake] = Flag(in.RegenerativeBrake), Flag(in.EddyCurrentBrake)
	v[MagneticShoeBrake], v[ElectroPneumaticBrake] = Flag(in.MagneticShoeBrake), Flag(in.ElectroPneumaticBrake)
	v[AdditionalBrake], v[TrainType.Slot()] = Flag(in.AdditionalBrake), float64(in.TrainType)
	v[BrakePressure], v[BrakePressureKnown] = in.BrakePressureBar, Flag(in.BrakePressureKnown)
}

// Inputs returns what the values say when only the given signals are wired. An
// optional signal is available if it is wired, unless it is NaN or its "known" signal says no.
func (v *Values) Inputs(wired *Set) Inputs {
	known := func(s Signal) bool { return wired[s] && !math.IsNaN(v[s]) && (!wired[s+1] || v[s+1] != 0) }
	status := func(s Signal) kernel.Status {
		switch {
		case !known(s):
			return kernel.NotAvailable
		case v[s] != 0:
			return kernel.Yes
		}
		return kernel.No
	}
	in := Inputs{Power: v[Power] != 0, Isolation: v[Isolation] != 0, Failure: v[Failure] != 0, TrainInputs: kernel.TrainInputs{
		CabA: v[CabA] != 0, CabB: v[CabB] != 0, Traction: v[Traction] != 0,
		Sleeping: v[Sleeping] != 0, PassiveShunting: v[PassiveShunting] != 0, NonLeading: v[NonLeading] != 0,
		Integrity: status(Integrity), ColdMovement: status(ColdMovement), EntryType: kernel.EntryType(v[EntryType]),
		RegenerativeBrake: v[RegenerativeBrake] != 0, EddyCurrentBrake: v[EddyCurrentBrake] != 0,
		MagneticShoeBrake: v[MagneticShoeBrake] != 0, ElectroPneumaticBrake: v[ElectroPneumaticBrake] != 0,
		AdditionalBrake: v[AdditionalBrake] != 0,
	}}
	if wired[TrainType.Slot()] {
		in.TrainType = uint8(v[TrainType.Slot()])
	}
	if known(BrakePressure) {
		in.BrakePressureKnown, in.BrakePressureBar = true, v[BrakePressure]
	}
	switch {
	case !wired[Direction] && !wired[Forward] && !wired[Backward]:
		in.Direction = kernel.NoController
	case wired[Direction] && Direction.Allows(v[Direction]):
		in.Direction = kernel.Direction(v[Direction])
	case v[Forward] > v[Backward]:
		in.Direction = kernel.Forward
	case v[Backward] > v[Forward]:
		in.Direction = kernel.Backward
	}
	return in
}

// Heading returns which way the direction controller is set: 1 towards cab A, -1 towards
// cab B, and 0 in neutral. Forward is towards cab A unless cab B alone is active.
func (v *Values) Heading() float64 {
	heading := v[Forward] - v[Backward]
	switch kernel.Direction(v[Direction]) {
	case kernel.Forward:
		heading = 1
	case kernel.Backward:
		heading = -1
	}
	if v[CabB] != 0 && v[CabA] == 0 {
		return -heading
	}
	return heading
}

// commands lists the two-state outputs in the order of their signals.
func commands(o *kernel.TrainOutputs) [PantographAhead - EmergencyBrake]*bool {
	return [...]*bool{
		&o.EmergencyBrake, &o.ServiceBrake, &o.TractionCutOff, &o.Isolated, &o.LowerPantograph, &o.OpenMainSwitch, &o.CloseAirIntake,
		&o.InhibitRegenerativeBrake, &o.InhibitMagneticShoeBrake, &o.InhibitEddyCurrentService, &o.InhibitEddyCurrentEmergencyBrake,
	}
}

// areas lists the track conditions with two ends in the order of their signals.
func areas(o *kernel.TrainOutputs) [8]*kernel.Area {
	return [...]*kernel.Area{
		&o.Pantograph, &o.MainSwitch, &o.AirTightness, &o.NoRegenerativeBrake, &o.NoMagneticShoeBrake,
		&o.NoEddyCurrentServiceBrake, &o.NoEddyCurrentEmergencyBrake, &o.Platform.Area,
	}
}

// SetOutputs stores every output signal.
func (v *Values) SetOutputs(o *kernel.TrainOutputs) {
	for i, on := range commands(o) {
		v[EmergencyBrake+Signal(i)] = Flag(*on)
	}
	for i, a := range areas(o) {
		s := v[PantographAhead+3*Signal(i):]
		s[0], s[1], s[2] = Flag(a.Announced), float64(a.ToStart), float64(a.ToEnd)
	}
	v[PlatformAhead+3], v[PlatformAhead+4] = float64(o.Platform.Height), float64(o.Platform.Side)
	t, s := &o.TractionChange, v[TractionChangeAhead:]
	s[0], s[1], s[2], s[3] = Flag(t.Announced), float64(t.ToStart), float64(t.Voltage), float64(t.System)
	c, s := &o.CurrentChange, v[CurrentChangeAhead:]
	s[0], s[1], s[2] = Flag(c.Announced), float64(c.ToStart), float64(c.Current)
}

// Outputs returns what the output signals say.
func (v *Values) Outputs() (o kernel.TrainOutputs) {
	for i, on := range commands(&o) {
		*on = v[EmergencyBrake+Signal(i)] != 0
	}
	for i, a := range areas(&o) {
		s := v[PantographAhead+3*Signal(i):]
		*a = kernel.Area{Announced: s[0] != 0, ToStart: etcs.Distance(s[1]), ToEnd: etcs.Distance(s[2])}
	}
	o.Platform.Height, o.Platform.Side = uint8(v[PlatformAhead+3]), uint8(v[PlatformAhead+4])
	s := v[TractionChangeAhead:]
	o.TractionChange = kernel.TractionChange{Announced: s[0] != 0, ToStart: etcs.Distance(s[1]), Voltage: uint8(s[2]), System: uint16(s[3])}
	s = v[CurrentChangeAhead:]
	o.CurrentChange = kernel.CurrentChange{Announced: s[0] != 0, ToStart: etcs.Distance(s[1]), Current: uint16(s[2])}
	return o
}
