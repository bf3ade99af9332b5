package demo

import (
	"time"

	model "evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
)

const (
	// keyTime lies between two presses of the automatic driver, so that one can follow them.
	keyTime = 400 * time.Millisecond
	// switchTime is how long that driver leaves a switch, so that the on-board sees it.
	switchTime = time.Second
	// margin is how far the driver stays below a limit that the display does not show.
	margin = 4 * etcs.KMH
)

// take has the automatic driver take a step.
func (d *Desk) take(s step) {
	driver, window := &d.w.Driver, &d.w.Display().Window
	driver.Obeys, driver.Speed = true, etcs.Speed(s.heading)*d.cruisingSpeed()
	if d.waitsForEntry(s) {
		driver.Speed = 0
	}
	if d.w.Now() < d.pressAt {
		return
	}
	d.pressAt = d.w.Now() + keyTime
	switch {
	case s.operation != nil:
		d.setSwitches(*s.operation)
		d.keys, d.pressAt = nil, d.w.Now()+switchTime
	case len(d.keys) > 0 && window.Title == d.window:
		driver.Send(d.keys[0])
		d.keys = d.keys[1:]
	default:
		d.window = window.Title
		d.keys, _ = s.move.Keys(window) // what is not on offer is tried again later
	}
}

// waitsForEntry reports whether the automatic driver stops for a person who is entering data.
func (d *Desk) waitsForEntry(s step) bool {
	return s.heading != 0 && len(d.w.Display().Window.Fields) > 0
}

func (d *Desk) cruisingSpeed() etcs.Speed {
	speed, permitted := d.w.Unit.Facts().Vehicle.Train.MaxSpeed, d.onBoard().Permitted
	if permitted > 0 && !d.w.Display().Gauge.Permitted.Shown {
		return min(speed, max(permitted-margin, 0))
	}
	return speed
}

// hint tells a newcomer what to do, or what the automatic driver is doing.
func (d *Desk) hint() string {
	if d.playing != nil {
		return d.hintWhilePlaying()
	}
	next := d.next()
	switch {
	case !d.automatic:
		return next.hint
	case d.waitsForEntry(next):
		return "The automatic driver waits while you enter data. Finish the entry, or press " + model.KeyClose + "."
	case next.heading != 0:
		return "The train drives itself. Move any control to take over."
	}
	return "The automatic driver is at this step: " + next.hint
}

// news says what the line or the file is doing.
func (d *Desk) news() string {
	switch {
	case d.playing != nil:
		return d.playing()
	case d.line != nil:
		return d.line.news()
	}
	return d.outcome
}
