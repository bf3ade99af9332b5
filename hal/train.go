package hal

import (
	"evcgw/kernel"
	"evcgw/kernel/etcs"
)

// Informed is a [Port] that knows what the other drivers have handed in, for a driver
// that passes it on to its device. A gateway's ports are.
type Informed interface {
	// Train returns the latest inputs of the train interface, and the latest speed.
	Train() (*kernel.TrainInputs, etcs.Speed)
}

func (l *link) Train() (*kernel.TrainInputs, etcs.Speed) {
	return &l.g.inputs, l.g.odometer.latest.Speed
}
