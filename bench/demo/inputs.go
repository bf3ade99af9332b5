package demo

import (
	"context"
	"maps"
	"math"
	"slices"

	"evcgw/bench"
	"evcgw/bench/scenario"
	"evcgw/drivers/dmi"
	"evcgw/hal/signals"
)

// switches holds the input that each switch of the desk sets. The traction lever sets the last one.
var switches = map[dmi.Control]signals.Signal{
	dmi.Power: signals.Power, dmi.Isolation: signals.Isolation, dmi.Failure: signals.Failure,
	dmi.Open: signals.CabA, dmi.OpenB: signals.CabB, dmi.Direction: signals.Direction,
	dmi.Sleeping: signals.Sleeping, dmi.PassiveShunting: signals.PassiveShunting, dmi.NonLeading: signals.NonLeading,
	dmi.Integrity: signals.Integrity, dmi.ColdMovement: signals.ColdMovement, dmi.BrakePressure: signals.BrakePressure,
	dmi.EntryType: signals.EntryType, dmi.TrainType: signals.TrainType,
	dmi.RegenerativeBrake: signals.RegenerativeBrake, dmi.EddyCurrentBrake: signals.EddyCurrentBrake,
	dmi.MagneticShoeBrake: signals.MagneticShoeBrake, dmi.ElectroPneumaticBrake: signals.ElectroPneumaticBrake,
	dmi.AdditionalBrake: signals.AdditionalBrake,
	dmi.Traction:        signals.Traction,
}

// availability holds the signal that says whether an input is available. The switch of
// such an input has "not available" at 0, and the values from 1 on.
var availability = map[signals.Signal]signals.Signal{
	signals.Integrity: signals.IntegrityKnown, signals.ColdMovement: signals.ColdMovementKnown, signals.BrakePressure: signals.BrakePressureKnown,
}

// position returns where a switch stands.
func (d *Desk) position(c dmi.Control) int {
	var values signals.Values
	values.SetInputs(new(d.train.Inputs()))
	signal := switches[c]
	steps := int(math.Round(values[signal.Slot()] / signal.Step()))
	known, optional := availability[signal]
	switch {
	case !optional:
		return steps
	case values[known] == 0:
		return 0
	}
	return steps + 1
}

// setSwitches moves switches at once, as the scenario item "tiu" would.
func (d *Desk) setSwitches(operations ...dmi.Operation) {
	for _, rbc := range d.w.RBCs() {
		rbc.EndsAfterSleep = d.playing == nil
	}
	var inputs scenario.InputSignals
	for _, o := range operations {
		signal, steps := switches[o.Control], o.Value
		if d.position(o.Control) == o.Value {
			continue
		}
		if known, optional := availability[signal]; optional && steps == 0 {
			signal = known
		} else if optional {
			steps--
		}
		inputs = append(inputs, scenario.SignalValue{Signal: signal, Value: float64(steps) * signal.Step()})
	}
	alarm(d.w, bench.Give(context.Background(), d.w, scenario.Item{TIU: &scenario.Inputs{Signals: &inputs}}))
}

// Controls returns the controls as they stand.
func (d *Desk) Controls() dmi.Controls {
	in := d.train.Inputs()
	return dmi.Controls{
		Power: in.Power, Isolation: in.Isolation, Failure: in.Failure, Open: in.CabA, OpenB: in.CabB, Direction: int(in.Direction),
		Sleeping: in.Sleeping, PassiveShunting: in.PassiveShunting, NonLeading: in.NonLeading,
		Integrity: int(in.Integrity), ColdMovement: int(in.ColdMovement), BrakePressure: d.position(dmi.BrakePressure),
		EntryType: int(in.EntryType), TrainType: int(in.TrainType),
		RegenerativeBrake: in.RegenerativeBrake, EddyCurrentBrake: in.EddyCurrentBrake, MagneticShoeBrake: in.MagneticShoeBrake,
		ElectroPneumaticBrake: in.ElectroPneumaticBrake, AdditionalBrake: in.AdditionalBrake,
		Automatic: d.automatic, Traction: d.traction, Brake: d.brake, Hint: d.hint(), News: d.news(),
	}
}

// Disabled returns the switches that the profile has no wire for, and the sights that the line cannot show now.
func (d *Desk) Disabled() []dmi.Control {
	var disabled []dmi.Control
	for _, c := range slices.Sorted(maps.Keys(switches)) {
		if c != dmi.Traction && !d.train.Reaches(switches[c]) {
			disabled = append(disabled, c)
		}
	}
	for _, c := range sights {
		if d.line == nil || !d.line.canShow(c) {
			disabled = append(disabled, c)
		}
	}
	if d.playing != nil && d.w.Train.Script != nil { // the train moves as recorded
		disabled = append(disabled, dmi.Automatic, dmi.Traction, dmi.Brake)
	}
	return disabled
}
