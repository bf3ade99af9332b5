package world

import (
	"evcgw/bench/unit"
	"evcgw/drivers/rig"
)

// New returns the world around a rig that has not been stepped yet. It takes the
// rig's OnCycle and the callbacks of its radio fake.
func New(r *rig.Rig, setup Setup) *World {
	w := Around(unit.Own(r), setup)
	w.Rig = r
	return w
}
