package bench

import (
	"slices"

	"evcgw/bench/scenario"
	"evcgw/drivers/rig"
	"evcgw/kernel"
)

// followsPoints reports whether the items move the train along recorded points.
func followsPoints(items []scenario.Item) bool {
	return slices.ContainsFunc(items, func(it scenario.Item) bool {
		return it.Move != nil && len(it.Move.Follow) > 0 || followsPoints(it.Do)
	})
}

// forRecordedTrain keeps the on-board from judging its service brake by the speed of a
// train that cannot answer it, as a replay does.
func forRecordedTrain(o rig.Options) rig.Options {
	configure := o.Configure
	o.Configure = func(c *kernel.Config) {
		c.WatchServiceBrake = false
		if configure != nil {
			configure(c)
		}
	}
	return o
}
