package demo

import (
	"context"
	"slices"
	"time"

	"evcgw/bench"
	"evcgw/bench/scenario"
	"evcgw/bench/unit"
	"evcgw/bench/world"
	"evcgw/drivers/dmi"
	"evcgw/hal/signals"
	"evcgw/kernel"
	model "evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
)

// fullLever is the acceleration, and the deceleration, that a lever asks for at its end.
const fullLever etcs.Acceleration = 1

// Desk is the [dmi.Desk] of a world's train. It leaves the train to others, such as
// a script, until a lever is moved.
type Desk struct {
	w       *world.World
	train   unit.Train
	mission *world.Mission
	line    *line // nil on any other line

	traction, brake   int // per cent
	byHand, automatic bool

	keys    []model.Key // that the automatic driver is about to press
	window  model.Title // for which they are meant
	pressAt time.Duration
}

// NewDesk returns the desk of a world's train.
func NewDesk(w *world.World) *Desk {
	d := &Desk{w: w, train: w.Unit.Ports().Train}
	d.newMission()
	return d
}

func (d *Desk) newMission() {
	d.mission = d.w.Driver.Mission(etcs.L1)
	d.mission.ShortNumber = true
}

// Controls returns the controls as they stand.
func (d *Desk) Controls() dmi.Controls {
	in := d.train.Inputs()
	return dmi.Controls{
		Power: in.Power, Isolation: in.Isolation, Open: in.CabA, Sleeping: in.Sleeping, Direction: int(in.Direction),
		Automatic: d.automatic, Traction: d.traction, Brake: d.brake, Hint: d.hint(),
	}
}

// Operate moves one control, as the scenario item "tiu" would. Any but the switch for automatic driving ends that.
func (d *Desk) Operate(o dmi.Operation) {
	on := o.Value != 0
	d.byHand = d.byHand || d.automatic || o.Control == dmi.Traction || o.Control == dmi.Brake
	d.automatic, d.keys = o.Control == dmi.Automatic && on, nil
	if d.automatic {
		d.newMission() // a person may have left a window half done
	}
	var inputs scenario.InputSignals
	set := func(s signals.Signal, value int) {
		inputs = append(inputs, scenario.SignalValue{Signal: s, Value: float64(value)})
	}
	switch signal, isSwitch := switches[o.Control]; {
	case isSwitch:
		set(signal, o.Value)
	case o.Control == dmi.Traction:
		d.traction = o.Value
	case o.Control == dmi.Brake:
		d.brake = o.Value
	case d.automatic:
		d.traction, d.brake = 0, 0
		set(signals.Power, 1)
		set(signals.Isolation, 0)
		set(signals.CabA, 1)
		set(signals.Sleeping, 0)
		set(signals.Direction, int(kernel.Forward))
	}
	if d.train.Reaches(signals.Traction) {
		set(signals.Traction, min(d.traction, 1))
	}
	var present signals.Values
	present.SetInputs(new(d.train.Inputs()))
	inputs = slices.DeleteFunc(inputs, func(s scenario.SignalValue) bool { return present[s.Signal.Slot()] == s.Value })
	alarm(d.w, bench.Give(context.Background(), d.w, scenario.Item{TIU: &scenario.Inputs{Signals: &inputs}}))
}

// switches holds the input that each switch of the desk sets.
var switches = map[dmi.Control]signals.Signal{
	dmi.Power: signals.Power, dmi.Isolation: signals.Isolation, dmi.Open: signals.CabA, dmi.Sleeping: signals.Sleeping, dmi.Direction: signals.Direction,
}

// Cycle drives the train. Call it after each step of the world.
func (d *Desk) Cycle() {
	driver := &d.w.Driver
	switch {
	case d.automatic:
		driver.Obeys, driver.Speed = true, d.w.Unit.Facts().Vehicle.Train.MaxSpeed
		if !d.w.Mode().In(etcs.FS, etcs.SR, etcs.OS, etcs.LS, etcs.UN) || d.w.Display().Window.Enabled(model.KeyEnter) {
			driver.Speed = 0
		}
		d.workDisplay()
	case d.byHand:
		driver.Obeys, driver.Speed = false, d.leverSpeed()
	}
}

// leverSpeed returns the speed that the levers lead to within a cycle.
func (d *Desk) leverSpeed() etcs.Speed {
	change := func(lever int) etcs.Speed {
		return etcs.Speed(float64(fullLever) * float64(lever) / 100 * d.w.Unit.Facts().Cycle.Seconds())
	}
	speed, in := d.w.Train.Speed, d.train.Inputs()
	switch top := d.w.Unit.Facts().Vehicle.Train.MaxSpeed + 40*etcs.KMH; { // fast enough to be caught speeding
	case d.brake > 0:
		return speed - min(max(speed, -change(d.brake)), change(d.brake))
	case in.CabA && in.Direction == kernel.Forward:
		return min(speed+change(d.traction), top)
	case in.CabA && in.Direction == kernel.Backward:
		return max(speed-change(d.traction), -top)
	}
	return speed
}
