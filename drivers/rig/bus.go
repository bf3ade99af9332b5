package rig

import (
	"evcgw/drivers/device"
	"evcgw/drivers/tiu"
	"evcgw/hal"
	"evcgw/hal/fieldbus"
	"evcgw/hal/profile"
)

// side returns who stands at this end of a bus.
func (e end) side() fieldbus.Side {
	if e == gatewayEnd {
		return fieldbus.Gateway
	}
	return fieldbus.Vehicle
}

// trainBus returns the port of one bus of the train interface.
func (r *Rig) trainBus(bus profile.Bus, vehicle *tiu.Vehicle) *port {
	p := r.busPort(bus)
	section := bus.Section
	if r.options.Silent {
		section = fieldbus.ReadOnly(section)
	}
	p.driver = func(to hal.Port, w hal.Wire) hal.Driver { return tiu.NewBus(section, vehicle, to, w) }
	p.fake = func(w hal.Wire) hal.Driver {
		return r.Far.addVehicle(tiu.NewFakeBus(bus.Section, &r.Far.values, w), fieldbus.Carried(bus))
	}
	return p
}

// busPort returns a port with its medium, but without driver and fake.
func (r *Rig) busPort(bus profile.Bus) *port {
	wiring := bus.Wiring()
	p := &port{name: bus.Port, key: bus.Key, bus: bus.Section, polls: wiring.Polled}
	switch wiring.Medium {
	case fieldbus.CAN:
		p.medium = canBus{busEnds{wiring}, r.options.Diagnose}
	}
	return p
}

// busEnds names the devices of a bus.
type busEnds struct{ fieldbus.Wiring }

func (b busEnds) device(e end) string { return [...]string{b.Device, b.Stimulus}[e] }

type canBus struct {
	busEnds
	unfiltered bool
}

// claims tells the ends apart, because they may share one interface.
func (c canBus) claims(e end) []string {
	return []string{[...]string{"the CAN interface ", "the stimulus on "}[e] + c.device(e)}
}

func (c canBus) open(e end, deliver device.Deliver) (hal.Device, error) {
	options := device.CANOptions{FD: c.FD}
	if !c.unfiltered {
		options.Wants = func(f *hal.CANFrame) bool { return c.Wants(e.side(), f) }
	}
	return device.CANWith(c.device(e), options, deliver), nil
}

func (canBus) pair(toNear, toFar device.Deliver) (near, far hal.Device, err error) {
	return paired(device.CANPair(toNear, toFar))
}
