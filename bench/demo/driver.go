package demo

import (
	"time"

	"evcgw/bench/world"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
)

// keyTime lies between two presses of the automatic driver, so that one can follow them.
const keyTime = 400 * time.Millisecond

// nextMove is both the automatic driver's plan and the advice to a newcomer.
func (d *Desk) nextMove() world.Move {
	d.mission.Level = etcs.L1
	if d.line != nil {
		d.mission.Level = levelAt(d.w.Train.Front)
	}
	return d.mission.Next()
}

// workDisplay presses the next key of the automatic driver, when it is due.
func (d *Desk) workDisplay() {
	w := &d.w.Display().Window
	if d.w.Now() < d.pressAt {
		return
	}
	if len(d.keys) == 0 || w.Title != d.window {
		d.window = w.Title
		d.keys, _ = d.nextMove().Keys(w) // what is not on offer is left to the user
	} else {
		d.w.Driver.Send(d.keys[0])
		d.keys = d.keys[1:]
	}
	d.pressAt = d.w.Now() + keyTime
}

func (d *Desk) hint() string {
	in, mode := d.train.Inputs(), d.w.Mode()
	switch advice := d.nextMove().Advice; {
	case d.automatic:
		return "The train drives itself. Move any control to take over."
	case !in.Power:
		return "Switch the power on."
	case mode.In(etcs.SF, etcs.IS):
		return "To start afresh, end the isolation and switch the power off and on."
	case !in.CabA:
		return "Open the desk to start a mission."
	case advice != "":
		return advice
	case mode == etcs.TR:
		return "The train is tripped. Wait until it stands."
	case in.Direction == kernel.Neutral:
		return "Choose a direction."
	case mode == etcs.SR && d.line != nil:
		return "Release the brake and apply traction. Stay below 40 km/h until the next balise group gives an authority."
	}
	return "Drive with the levers, and stay below the permitted speed."
}
