// Package demo is a railway to try the gateway on: a built-in line, and a driver's
// desk whose train is driven by hand or drives itself.
package demo

import (
	"context"
	"fmt"

	"evcgw/bench/world"
	"evcgw/drivers/rig"
	"evcgw/hal"
	"evcgw/hal/signals"
	"evcgw/kernel"
)

// Demo is the built-in line with a train on it. It is not safe for concurrent use.
type Demo struct {
	World *world.World
	Desk  *Desk
	line  *line
}

// New puts the train at the start of the line, with power on and the desk open.
// The rig must simulate every port, and must not have been stepped.
func New(r *rig.Rig) (*Demo, error) {
	w := world.New(r, world.Nominal())
	d := &Demo{World: w, Desk: NewDesk(w), line: newLine(w)}
	d.Desk.line = d.line
	if err := w.SetInputs(func(in *signals.Inputs) { in.Power, in.CabA, in.Direction = true, true, kernel.Forward }); err != nil {
		return nil, fmt.Errorf("the profile does not suit the demonstration: %w", err)
	}
	return d, d.line.extend()
}

// Step lets one cycle pass. It fails only when ctx ends or the gateway stops: what
// goes wrong along the line, as when the power is cut under a message, is an alarm event.
func (d *Demo) Step(ctx context.Context) error {
	err := d.World.Step(ctx)
	if ctx.Err() != nil || d.World.Rig.Gateway.Err() != nil {
		return err
	}
	alarm(d.World, err)
	alarm(d.World, d.line.extend())
	alarm(d.World, d.line.showSight())
	d.Desk.Cycle()
	return nil
}

func alarm(w *world.World, err error) {
	if err != nil {
		w.Rig.Gateway.Announce(hal.Event{Link: "simulation", Event: kernel.Event{Kind: hal.EventAlarm, Cause: kernel.Cause{Reason: err.Error()}}})
	}
}
