// Package tiu is the protocol half of the train interface (Subset-034), on digital
// lines and on any bus, and the fake that plays the vehicle.
//
// Both ends of a wire do the same work with inputs and outputs exchanged, so each
// medium is written once and serves the [Driver] and the [Fake].
package tiu

import (
	"time"

	"evcgw/drivers/internal/layout"
	"evcgw/hal"
	"evcgw/hal/fieldbus"
	"evcgw/hal/profile"
	"evcgw/hal/signals"
	"evcgw/kernel"
)

// medium carries signals both ways over one wire.
type medium interface {
	// receive and tick store what arrives.
	receive(now time.Duration, t hal.Traffic, into *signals.Values) arrival
	tick(now time.Duration, into *signals.Values) arrival
	send(now time.Duration, values *signals.Values)
	// doubt says why the stored signals cannot be trusted.
	doubt() string
}

// arrival says what a medium has stored.
type arrival uint8

const (
	nothing    arrival = iota
	repetition         // signals, but none has changed
	news               // signals that may have changed
)

// Vehicle joins the inputs that the drivers of one gateway read.
type Vehicle struct {
	wired  *signals.Set
	values signals.Values
	told   signals.Inputs
}

// NewVehicle returns the meeting place of the drivers for the wired signals.
func NewVehicle(wired *signals.Set) *Vehicle { return &Vehicle{wired: wired} }

// Values returns the signals as they were last read and driven.
func (v *Vehicle) Values() *signals.Values { return &v.values }

// publish hands the changes to the kernel, in the order of the priorities of 4.6.2. Power
// comes last, so that the on-board starts with every other input in place.
func (v *Vehicle) publish(port hal.Port) {
	in, was := v.values.Inputs(v.wired), v.told
	v.told = in
	if was.Power && !in.Power {
		port.Input(kernel.Power{})
	}
	if in.Isolation != was.Isolation {
		port.Input(kernel.Isolation{Isolated: in.Isolation})
	}
	if in.Failure && !was.Failure {
		port.Input(kernel.Fault{Source: "tiu", Reason: "the failure input is active"})
	}
	if in.TrainInputs != was.TrainInputs {
		port.Input(in.TrainInputs)
	}
	if in.Power && !was.Power {
		port.Input(kernel.Power{On: true})
	}
}

// Driver is a [hal.TIU] and [hal.Monitored] on one medium. While its link is in
// doubt the inputs keep their last values, so a sleeping engine stays asleep.
type Driver struct {
	medium  medium
	vehicle *Vehicle
	port    hal.Port
	brakes  bool
}

// NewGPIO returns the driver for the lines of a loaded profile.
func NewGPIO(cfg *profile.GPIO, v *Vehicle, port hal.Port, wire hal.Wire) *Driver {
	l := &lines{wire: wire, watchdog: cfg.Watchdog, inputs: make([]input, 0, len(cfg.Inputs)), outputs: make([]output, 0, len(cfg.Outputs))}
	for _, pin := range cfg.Inputs {
		l.inputs = append(l.inputs, newInput(pin))
	}
	for _, pin := range cfg.Outputs {
		l.outputs = append(l.outputs, output{Pin: pin})
	}
	return &Driver{l, v, port, cfg.Signals()[signals.EmergencyBrake]}
}

// NewCAN returns the driver for the CAN messages of a loaded profile.
func NewCAN(cfg *profile.CAN, v *Vehicle, port hal.Port, wire hal.Wire) *Driver {
	return NewBus(cfg, v, port, wire)
}

// NewBus returns the driver for one bus of a loaded profile.
func NewBus(section fieldbus.Section, v *Vehicle, port hal.Port, wire hal.Wire) *Driver {
	compiled := layout.CompileBus(section)
	return &Driver{newBus(compiled, fieldbus.Gateway, port.Reject, wire), v, port, compiled.Carried[signals.EmergencyBrake]}
}

// Receive handles traffic from the wire.
func (d *Driver) Receive(now time.Duration, t hal.Traffic) {
	if d.medium.receive(now, t, &d.vehicle.values) == news {
		d.vehicle.publish(d.port)
	}
}

// Tick runs debouncing, time-outs, cyclic sending and the watchdog.
func (d *Driver) Tick(now time.Duration) {
	if d.medium.tick(now, &d.vehicle.values) == news {
		d.vehicle.publish(d.port)
	}
}

// Command drives the outputs.
func (d *Driver) Command(now time.Duration, out *kernel.TrainOutputs) {
	d.vehicle.values.SetOutputs(out)
	d.medium.send(now, &d.vehicle.values)
}

// HasEmergencyBrake implements [hal.Braking].
func (d *Driver) HasEmergencyBrake() bool { return d.brakes }

// Doubt says why the link cannot be trusted; it is empty while it can.
func (d *Driver) Doubt() string { return d.medium.doubt() }
