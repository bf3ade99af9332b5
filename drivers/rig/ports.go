package rig

import (
	"cmp"
	"encoding/binary"
	"io"
	"math/rand/v2"
	"slices"

	"evcgw/drivers/btm"
	"evcgw/drivers/device"
	"evcgw/drivers/euroloop"
	"evcgw/drivers/fault"
	"evcgw/drivers/odometry"
	"evcgw/drivers/rtm"
	"evcgw/drivers/tiu"
	"evcgw/hal"
	"evcgw/hal/fieldbus"
	"evcgw/hal/profile"
	"evcgw/hal/signals"
)

// The names of the ports. A bus of the train interface is "tiu-" and its kind or its name,
// as [PortCAN] is. A link of the Subset-094 adaptor is named by its interfaces.
const (
	PortOdometry = "odometry"
	PortCAN      = "tiu-can"
	PortGPIO     = "tiu-gpio"
	PortBTM      = "btm"
	PortRTM      = "rtm"
	PortEuroloop = "euroloop"
)

// port is one wire with what stands at its two ends.
type port struct {
	name   string
	key    string // of its section in the profile
	medium medium
	bus    fieldbus.Section // nil unless the port is on a bus
	polls  bool             // its driver hears nothing unless it asks, so it sends even in a silent rig
	driver func(hal.Port, hal.Wire) hal.Driver
	fake   func(hal.Wire) hal.Driver
	faults *fault.Injector
}

// describe lists the profile's ports. The odometer comes first, so that in each
// cycle the kernel knows where the train is before it hears anything else.
func (r *Rig) describe() []*port {
	p, far := r.Profile, r.Far
	vehicle := tiu.NewVehicle(&far.wired)
	r.values = vehicle.Values()
	sockets := new(device.Sockets)
	ports := r.odometer(sockets)
	for _, bus := range r.plan.trainBuses {
		ports = append(ports, r.trainBus(bus, vehicle, sockets))
	}
	if gpio := p.TIU.GPIO; gpio != nil {
		ports = append(ports, &port{
			name: PortGPIO, key: "tiu.gpio", medium: tiuLines(gpio),
			driver: func(to hal.Port, w hal.Wire) hal.Driver { return tiu.NewGPIO(gpio, vehicle, to, w) },
			fake: func(w hal.Wire) hal.Driver {
				return far.addVehicle(tiu.NewFakeGPIO(gpio, &far.values, w), r.reachedLines(gpio))
			},
		})
	}
	ports = append(ports, r.adaptorLinks()...)
	if b := p.BTM; b != nil {
		ports = append(ports, &port{
			name: PortBTM, key: "btm", medium: serialLine{b.Serial}, polls: b.Dialogue != nil,
			driver: func(to hal.Port, w hal.Wire) hal.Driver { return btm.New(b.BTM, to, w) },
			fake:   func(w hal.Wire) hal.Driver { far.BTM = btm.NewFake(b.BTM, w); return far.BTM },
		})
	}
	ports = append(ports, r.radio())
	if e := p.LoopReceiver(); e != nil {
		ports = append(ports, &port{
			name: PortEuroloop, key: "euroloop", medium: serialLine{e.Serial},
			driver: func(to hal.Port, _ hal.Wire) hal.Driver { return euroloop.New(e.Frames(), to) },
			fake:   func(w hal.Wire) hal.Driver { far.Euroloop = euroloop.NewFake(e.Frames(), w); return far.Euroloop },
		})
	}
	return ports
}

func (r *Rig) odometer(sockets *device.Sockets) []*port {
	cfg := &r.Profile.Odometry
	p := &port{name: PortOdometry}
	switch {
	case r.plan.odometerBus != nil:
		p = r.busPort(*r.plan.odometerBus, sockets)
	case cfg.Serial != nil:
		p.key, p.medium = "odometry.serial", serialLine{cfg.Serial.Serial}
	case cfg.Pulses != nil:
		p.key, p.medium = "odometry.pulses", pulseLines(cfg.Pulses)
	default:
		return nil
	}
	p.driver = func(to hal.Port, w hal.Wire) hal.Driver {
		return r.plan.odometer.NewDriver(to, odometry.Options{Wire: w, ReadOnly: r.options.Silent, Train: r.values})
	}
	p.fake = func(w hal.Wire) hal.Driver {
		r.Far.odometer, r.Far.reached[signals.Distance] = r.plan.odometer.NewFake(w), true
		return r.Far.odometer
	}
	return []*port{p}
}

// reachedLines returns the signals whose every line the far end has.
func (r *Rig) reachedLines(gpio *profile.GPIO) *signals.Set {
	set := gpio.Signals()
	if !r.isReal(PortGPIO, cmp.Or(gpio.Device, gpio.Stimulus)) {
		return set
	}
	for _, pin := range gpio.Inputs {
		set[pin.Signal.Slot()] = set[pin.Signal.Slot()] && pin.Stimulus != nil
	}
	for _, pin := range gpio.Outputs {
		set[pin.Signal.Slot()] = slices.ContainsFunc(gpio.Outputs, func(o profile.Pin) bool { return o.Signal == pin.Signal && o.Stimulus != nil })
	}
	return set
}

func (r *Rig) radio() *port {
	network := &network{section: r.Profile.RTM, dir: r.Profile.Dir, rack: r.options.Wiring == Rack, keys: rtm.SimulatedKeys(r.options.Seed)}
	network.via = r.options.RadioVia
	config := func(end byte) rtm.Config {
		return rtm.Config{
			Engine: r.Config.Engine, Mobiles: cmp.Or(r.Config.Mobiles, 1),
			Keys: network.keys, ALEVersion: r.Profile.RTM.ALEVersion, Entropy: r.nonces(network, end),
			AnswersCalls: r.Config.AnswersCalls, CarriesCalls: !network.onSockets || network.callsTrain, HighPriority: r.Profile.Vehicle.HighPriority,
			Network: r.Far.Network,
		}
	}
	p := &port{
		name: PortRTM, key: "rtm", medium: network,
		driver: func(to hal.Port, w hal.Wire) hal.Driver {
			r.Far.Network = cmp.Or(r.Far.Network, new(rtm.Network))
			return rtm.New(config(1), to, w)
		},
		fake: func(w hal.Wire) hal.Driver { r.Far.Radio = rtm.NewFake(config(2), w); return r.Far.Radio },
	}
	if r.options.Radio != nil {
		p.driver = r.options.Radio
	}
	return p
}

// nonces returns a repeatable source for a radio in memory, and none for one on sockets.
func (r *Rig) nonces(n *network, end byte) io.Reader {
	if n.onSockets {
		return nil
	}
	seed := [32]byte{31: end}
	binary.LittleEndian.PutUint64(seed[:], r.options.Seed)
	return rand.NewChaCha8(seed)
}
