package world

import (
	"context"
	"time"

	"evcgw/hal/signals"
)

// longPowerOff is long enough for any wire to have carried the loss of power.
const longPowerOff = 2 * time.Second

// LongPowerOff cuts the power and waits. Our own on-board then ends as its process would,
// and a new one takes over its state file. Any other is simply without power.
func (w *World) LongPowerOff(ctx context.Context) error {
	err := w.SetInputs(func(in *signals.Inputs) { in.Power, in.Failure, in.Isolation = false, false, false })
	if err != nil {
		return err
	}
	if err := w.Run(ctx, longPowerOff); err != nil || w.Rig == nil {
		return err
	}
	return w.Rig.Restart()
}
