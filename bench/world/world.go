// Package world plays everything around an on-board: a train that answers the
// brakes, a line with balises, RBCs and a driver. It knows the on-board only as a
// [unit.Unit]: by what crosses the wires, the display and the juridical records.
//
// The line is flat, and places on it count in metres towards cab A from where
// the front of the train stood at first. A world is not safe for concurrent use.
package world

import (
	"context"
	"errors"
	"fmt"
	"time"

	"evcgw/bench/unit"
	"evcgw/drivers/rig"
	"evcgw/hal/signals"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
)

// World is all that surrounds one unit.
type World struct {
	Unit unit.Unit
	// Rig is what [New] was given, for the caller. The world does not use it.
	Rig    *rig.Rig
	Setup  Setup
	Train  Train
	Driver Driver
	// OnEvent, if set, hears what crosses the interfaces. It may keep the event.
	OnEvent func(Event)
	// OnChange, if set, is called after each cycle and each key, when the outputs may have changed.
	OnChange func()

	facts    *unit.Facts
	ports    *unit.Ports
	watchers []Watcher
	track    track
	radio    radio
	// recorded is what the juridical records have told.
	recorded recorded
	dark     dmi.Model
	err      error // of something done within a cycle
}

// Watcher holds further functions through which a world is watched; any may be nil.
type Watcher struct {
	// Event and Change are as the world's OnEvent and OnChange.
	Event  func(Event)
	Change func()
	// Step is called at the end of each step, whoever takes it.
	Step func()
}

// Around returns the world around a unit that has no power yet, and listens to the unit.
func Around(u unit.Unit, setup Setup) *World {
	w := &World{Unit: u, Setup: setup, facts: u.Facts(), ports: u.Ports()}
	w.recorded = recorded{mode: etcs.NP, length: w.facts.Vehicle.Train.Length}
	w.Driver = newDriver(w)
	w.track.next = setup.FirstGroup
	w.openRadio()
	u.Listen(unit.Listener{
		Cycle: w.cycle, Change: w.changed, Record: w.record,
		Radio: w.hear, RBCSent: w.overhear, TakesCall: w.takesCall, ShortNumber: w.radio.rbcs[0].ID,
	})
	return w
}

// Watch adds a watcher.
func (w *World) Watch(watcher Watcher) { w.watchers = append(w.watchers, watcher) }

// Now returns the time since the run began.
func (w *World) Now() time.Duration { return w.Unit.Now() }

// UnitError is the error of a step that the unit could not take. After any other, which
// is about the simulation, time can go on.
type UnitError struct{ error }

// Unwrap returns the unit's error.
func (e UnitError) Unwrap() error { return e.error }

// Step lets one cycle of the unit pass.
func (w *World) Step(ctx context.Context) error {
	if err := w.Unit.Step(ctx); err != nil {
		w.Stop(UnitError{err})
	}
	w.changed()
	w.Driver.attend(ctx)
	if err := w.takeError(); err != nil {
		return err
	}
	for _, watcher := range w.watchers {
		if watcher.Step != nil {
			watcher.Step()
		}
	}
	return nil
}

// Run lets time pass.
func (w *World) Run(ctx context.Context, d time.Duration) error {
	for end := w.Now() + d; w.Now() < end; {
		if err := w.Step(ctx); err != nil {
			return err
		}
	}
	return nil
}

// Await lets time pass until done reports true. After limit it fails, and names what it waited for.
func (w *World) Await(ctx context.Context, limit time.Duration, what string, done func() bool) error {
	for end := w.Now() + limit; !done(); {
		if w.Now() >= end {
			return fmt.Errorf("waited %v in vain for %s", limit.Round(time.Millisecond), what)
		}
		if err := w.Step(ctx); err != nil {
			return err
		}
	}
	return nil
}

func (w *World) cycle(now time.Duration) {
	w.followPower()
	before, since := w.Antenna(), w.Train.time
	w.Train.advance(now, w.Driver.wanted(), w.Driver.Obeys && !w.Driver.Replaced(), w.ports.Train.Outputs())
	w.ports.Train.Move(unit.Motion{
		Position:     w.measured(w.Train.Front),
		Speed:        w.MeasuredSpeed(),
		Acceleration: w.Train.acceleration,
	})
	w.passBalises(before, since, now)
	for _, rbc := range w.radio.rbcs {
		rbc.keepAlive()
	}
}

// measured returns what the odometer makes of a distance.
func (w *World) measured(d etcs.Distance) etcs.Distance {
	return d * etcs.Distance(1+w.Setup.OdometryError*w.facts.Vehicle.Accuracy.Proportional)
}

// MeasuredSpeed returns what the odometer makes of the train's speed.
func (w *World) MeasuredSpeed() etcs.Speed {
	return etcs.Speed(w.measured(etcs.Distance(w.Train.Speed)))
}

// Antenna returns the place of the balise antenna.
func (w *World) Antenna() etcs.Distance { return w.Train.Front - w.facts.Vehicle.AntennaOffset }

// Display returns what the driver sees, which is dark if the bench cannot read it.
// It holds until the next step or key.
func (w *World) Display() *dmi.Model {
	if w.ports.Cab == nil {
		return &w.dark
	}
	return w.ports.Cab.Display()
}

// SetInputs changes the signals that the vehicle and the laboratory give. If the
// rack cannot carry a change, it makes none.
func (w *World) SetInputs(change func(*signals.Inputs)) error { return w.SetSignals(change) }

// Setting is a value for one input.
type Setting struct {
	Signal signals.Signal
	Value  float64
}

// SetSignals is [World.SetInputs] with further inputs by name, each with all that
// follows from it. All change at once.
func (w *World) SetSignals(change func(*signals.Inputs), named ...Setting) error {
	train := w.ports.Train
	in := train.Inputs()
	var before, after signals.Values
	before.SetInputs(&in)
	change(&in)
	after.SetInputs(&in)
	var changes []Setting
	for s := range signals.TrainInterface {
		if before[s.Slot()] != after[s.Slot()] && s != signals.Forward && s != signals.Backward && s != signals.IntegrityKnown {
			changes = append(changes, Setting{s, after[s.Slot()]})
		}
	}
	for _, setting := range named {
		in.Set(setting.Signal, setting.Value)
	}
	changes = append(changes, named...)
	for _, c := range changes {
		if err := w.needInput(c); err != nil {
			return err
		}
	}
	for _, c := range changes {
		w.emit(Event{Kind: Input, Text: fmt.Sprintf("%v = %g", c.Signal, c.Value)})
	}
	train.SetInputs(in)
	w.followPower()
	return nil
}

func (w *World) changed() {
	if w.OnChange != nil {
		w.OnChange()
	}
	for _, watcher := range w.watchers {
		if watcher.Change != nil {
			watcher.Change()
		}
	}
}

// Stop makes the step under way, or else the next, return an error. A nil one does nothing.
func (w *World) Stop(err error) { w.err = errors.Join(w.err, err) }

func (w *World) takeError() error {
	err := w.err
	w.err = nil
	return err
}
