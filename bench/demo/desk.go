package demo

import (
	"time"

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

// Operate moves one control. Any but the switch for automatic driving ends that.
func (d *Desk) Operate(o dmi.Operation) {
	on := o.Value != 0
	d.byHand = d.byHand || d.automatic || o.Control == dmi.Traction || o.Control == dmi.Brake
	d.automatic, d.keys = o.Control == dmi.Automatic && on, nil
	if d.automatic {
		d.newMission() // a person may have left a window half done
	}
	alarm(d.w, d.w.SetInputs(func(in *signals.Inputs) {
		switch o.Control {
		case dmi.Power:
			in.Power = on
		case dmi.Isolation:
			in.Isolation = on
		case dmi.Open:
			in.CabA = on
		case dmi.Sleeping:
			in.Sleeping = on
		case dmi.Direction:
			in.Direction = kernel.Direction(o.Value)
		case dmi.Traction:
			d.traction = o.Value
		case dmi.Brake:
			d.brake = o.Value
		}
		if d.automatic {
			d.traction, d.brake = 0, 0
			in.Power, in.Isolation, in.CabA, in.Sleeping, in.Direction = true, false, true, false, kernel.Forward
		}
		if d.train.Reaches(signals.Traction) {
			in.Traction = d.traction > 0
		}
	}))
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
