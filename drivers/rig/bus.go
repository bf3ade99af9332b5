package rig

import (
	"evcgw/drivers/adaptor"
	"evcgw/drivers/device"
	"evcgw/drivers/tiu"
	"evcgw/hal"
	"evcgw/hal/fieldbus"
)

// side returns who stands at this end of a bus.
func (e end) side() fieldbus.Side {
	if e == gatewayEnd {
		return fieldbus.Gateway
	}
	return fieldbus.Vehicle
}

// trainBus returns the port of one bus of the train interface.
func (r *Rig) trainBus(bus plannedBus, vehicle *tiu.Vehicle, sockets *device.Sockets) *port {
	p := r.busPort(bus, sockets)
	var section fieldbus.Section = bus.compiled
	if r.options.Silent {
		section = fieldbus.ReadOnly(section)
	}
	p.driver = func(to hal.Port, w hal.Wire) hal.Driver { return tiu.NewBus(section, vehicle, to, w) }
	p.fake = func(w hal.Wire) hal.Driver {
		return r.Far.addVehicle(tiu.NewFakeBus(bus.compiled, &r.Far.values, w), &bus.compiled.Carried)
	}
	return p
}

// busPort returns a port with its medium, but without driver and fake.
func (r *Rig) busPort(bus plannedBus, sockets *device.Sockets) *port {
	wiring := bus.wiring
	p := &port{name: bus.Port, key: bus.Key, bus: bus.Section, polls: wiring.Patience > 0}
	switch wiring.Medium {
	case fieldbus.CAN:
		p.medium = canBus{busEnds{wiring}, r.options.Diagnose}
	case fieldbus.UDP:
		p.medium = udpBus{busEnds{wiring}, sockets}
	case fieldbus.TCP:
		p.medium = tcpBus{busEnds{wiring}}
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

// udpBus is a bus of datagrams. Its sockets are exclusive, so it needs no lock.
type udpBus struct {
	busEnds
	sockets *device.Sockets
}

func (udpBus) claims(end) []string { return nil }

func (u udpBus) open(e end, deliver device.Deliver) (hal.Device, error) {
	return u.sockets.UDP(u.Sockets[e.side()], deliver), nil
}

func (udpBus) pair(toNear, toFar device.Deliver) (near, far hal.Device, err error) {
	return paired(device.UDPPair(toNear, toFar))
}

// tcpBus is a bus on which the gateway dials the vehicle.
type tcpBus struct{ busEnds }

func (t tcpBus) claims(e end) []string {
	return []string{[...]string{"the equipment at ", "the stimulus at "}[e] + t.device(e)}
}

func (t tcpBus) open(e end, deliver device.Deliver) (hal.Device, error) {
	if e == gatewayEnd && t.Patience > 0 {
		return device.DialPolled(t.Device, t.Patience, deliver), nil
	} else if e == gatewayEnd {
		return device.Dial(t.Device, deliver), nil
	}
	server, err := adaptor.Listen(t.Stimulus, deliver)
	if err != nil {
		return nil, err
	}
	return server, nil
}

func (tcpBus) pair(toNear, toFar device.Deliver) (near, far hal.Device, err error) {
	server, err := adaptor.Listen("127.0.0.1:0", toFar)
	if err != nil {
		return nil, nil, err
	}
	return device.Dial(server.Addr(), toNear), server, nil
}
