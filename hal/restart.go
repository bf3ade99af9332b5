package hal

import (
	"errors"
	"time"

	"evcgw/kernel"
)

// Restart puts a new kernel in the place of one that has no power, as a new process would.
// It gives it what the old one kept, and the state of the train interface.
func (g *Gateway) Restart(now time.Duration, k Kernel, kept kernel.Retained) error {
	if g.powered {
		return errors.New("the on-board still has power")
	}
	g.install(k)
	g.Enter(now, kept)
	g.Enter(now, g.inputs)
	return nil
}
