package demo

import (
	"slices"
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
	trouble trouble
	imposed *etcs.Level // in place of the line's, which is not on offer

	// playing is set while a file is played, and says how far that is. outcome is how it ended.
	playing func() string
	outcome string

	traction, brake   int // per cent
	byHand, automatic bool

	keys    []model.Key // that the automatic driver is about to press
	window  model.Title // for which they are meant
	pressAt time.Duration
}

// NewDesk returns the desk of a world's train.
func NewDesk(w *world.World) *Desk {
	d := &Desk{w: w, train: w.Unit.Ports().Train, mission: w.Driver.Mission(etcs.L1)}
	d.mission.ShortNumber, d.mission.Insists = true, true
	return d
}

// Operate moves one control. A lever, or the switch of an input, ends automatic driving.
func (d *Desk) Operate(o dmi.Operation) {
	switch {
	case slices.Contains(sights, o.Control):
		if d.line != nil && o.Value != 0 {
			d.line.ask(o.Control)
		}
		return
	case o.Control == dmi.Automatic && o.Value != 0:
		d.handOver()
		return
	case o.Control == dmi.Traction:
		d.traction, d.byHand = o.Value, true
		d.reportTraction()
	case o.Control == dmi.Brake:
		d.brake, d.byHand = o.Value, true
	default:
		if _, isSwitch := switches[o.Control]; isSwitch {
			d.setSwitches(o)
		}
	}
	d.byHand = d.byHand || d.automatic
	d.automatic, d.keys = false, nil
}

func (d *Desk) reportTraction() {
	if d.train.Reaches(signals.Traction) {
		d.setSwitches(dmi.Operation{Control: dmi.Traction, Value: min(d.traction, 1)})
	}
}

// handOver gives the train to the automatic driver, or back to the file that is played.
func (d *Desk) handOver() {
	d.automatic, d.keys = true, nil
	d.traction, d.brake = 0, 0
	d.reportTraction()
	if d.playing == nil {
		d.setSwitches(dmi.Operation{Control: dmi.Power, Value: 1}, dmi.Operation{Control: dmi.Isolation},
			dmi.Operation{Control: dmi.Open, Value: 1}, dmi.Operation{Control: dmi.Sleeping},
			dmi.Operation{Control: dmi.Direction, Value: int(kernel.Forward)})
	}
}

// Cycle drives the train. Call it after each step of the world.
func (d *Desk) Cycle() {
	driver := &d.w.Driver
	driver.Levers = nil
	if d.playing != nil {
		if !d.automatic {
			driver.Levers = d.leverSpeed
		}
		return
	}
	d.watchForTrouble()
	next := d.next() // also by hand, so that the mission sees every window
	switch {
	case d.automatic:
		d.take(next)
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
	if d.brake > 0 {
		return speed - min(max(speed, -change(d.brake)), change(d.brake))
	}
	if !in.CabA && !in.CabB {
		return speed
	}
	var values signals.Values
	values.SetInputs(&in)
	top := d.w.Unit.Facts().Vehicle.Train.MaxSpeed + 40*etcs.KMH // fast enough to be caught speeding
	return min(max(speed+etcs.Speed(values.Heading())*change(d.traction), -top), top)
}
