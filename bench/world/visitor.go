package world

import (
	"context"

	"evcgw/kernel/etcs"
)

// Visitor is a person in the cab of a world that a scenario or a replay runs.
type Visitor interface {
	// Enter is called before the world's first step. progress says what is being played.
	Enter(w *World, progress func() string)
	// Stay is called when the playing has ended, and may go on stepping the world.
	Stay(outcome string)
}

// Replaced reports whether a person has taken the levers from the driver.
func (d *Driver) Replaced() bool { return d.Levers != nil }

// awaitPerson gives a person at the levers all the time needed to come near the driver's speed.
func (d *Driver) awaitPerson(ctx context.Context) error {
	const near = 3 * etcs.KMH
	for d.Replaced() {
		speed := d.w.Train.Speed
		if speed == d.Speed || d.Speed != 0 && (speed-d.Speed).Abs() < near {
			break
		}
		if err := d.w.Step(ctx); err != nil {
			return err
		}
	}
	return nil
}
