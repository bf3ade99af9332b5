package rack

import (
	"context"

	"evcgw/bench/unit"
	"evcgw/hal/signals"
	"evcgw/kernel/etcs"
)

// AddDriver puts a driver at the display of the world's gateway. Whenever a desk is
// open in SB, the driver starts a mission in the given level with the proposed train
// data, and from then on acknowledges everything but a trip. A simulated desk is
// opened at once. A driver who cannot go on tells complain, and stops.
func (c *Console) AddDriver(level etcs.Level, complain func(error)) {
	w, train := c.world, c.world.Unit.Ports().Train
	w.Driver.Attentive = true
	if train.Reaches(signals.CabA) {
		in := train.Inputs()
		in.CabA, in.Direction = true, unit.Forward
		train.SetInputs(in)
	}
	mission, stopped := w.Driver.Mission(level), false
	c.EachCycle = append(c.EachCycle, func() {
		if !w.Display().On || w.Mode() != etcs.SB {
			mission, stopped = nil, false
			return
		}
		if mission == nil {
			mission = w.Driver.Mission(level)
		}
		if stopped {
			return
		}
		if err := mission.Proceed(context.Background()); err != nil { // our own display answers at once
			stopped = true
			complain(err)
		}
	})
}
