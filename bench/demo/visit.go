package demo

import (
	"context"
	"errors"
	"fmt"

	"evcgw/bench/world"
)

// Visit is the [world.Visitor] that puts a desk into a scenario or a replay. The file
// drives until a lever is moved, and the train is the user's once the file has ended.
type Visit struct {
	ctx   context.Context
	begin func(*world.World, *Desk) (eachStep func())
	desk  *Desk
	err   error
}

// NewVisit returns a visit that lasts until ctx ends. begin is called before the
// world's first step, and what it returns after each.
func NewVisit(ctx context.Context, begin func(*world.World, *Desk) (eachStep func())) *Visit {
	return &Visit{ctx: ctx, begin: begin}
}

// Enter makes the desk.
func (v *Visit) Enter(w *world.World, progress func() string) {
	v.desk = NewDesk(w)
	v.desk.playing, v.desk.automatic = progress, true
	w.Watch(world.Watcher{Step: v.desk.Cycle})
	w.Watch(world.Watcher{Step: v.begin(w, v.desk)})
}

// Stay brakes a train that the file was driving, and leaves it to the user.
func (v *Visit) Stay(outcome string) {
	d := v.desk
	w := d.w
	d.playing, d.outcome = nil, outcome
	if d.automatic && w.Train.Speed != 0 {
		d.brake = 100
	}
	d.automatic, d.byHand = false, true
	w.Train.Script, w.Train.Hauled, w.Driver.Attentive = nil, false, false
	for _, rbc := range w.RBCs() { // the file no longer speaks for them
		rbc.Conduct = world.Conduct{Version: rbc.Version, KeepAlive: rbc.KeepAlive, EndsAfterSleep: true}
	}
	for v.ctx.Err() == nil && v.err == nil {
		if err := w.Step(v.ctx); errors.As(err, new(world.UnitError)) {
			v.err = err
		} else {
			alarm(w, err)
		}
	}
}

// Err returns why the gateway stopped after the file had ended, or nil.
func (v *Visit) Err() error { return v.err }

func (d *Desk) hintWhilePlaying() string {
	driver := &d.w.Driver
	switch {
	case d.w.Train.Script != nil:
		return "The train moves as it was recorded."
	case d.automatic:
		return "The file drives the train. Move a lever to take over."
	case driver.Obeys:
		return "Drive with the levers. " + d.limit()
	}
	return fmt.Sprintf("Drive with the levers. The file asks for %.0f km/h.", driver.Speed.KMH())
}
