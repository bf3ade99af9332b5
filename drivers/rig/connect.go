package rig

import (
	"cmp"
	"errors"
	"slices"
	"time"

	"evcgw/drivers/device"
	"evcgw/drivers/fault"
	"evcgw/hal"
	"evcgw/hal/yamlfile"
)

// nowhere is the wire of a detached gateway.
type nowhere struct{}

func (nowhere) Send(hal.Traffic) {}

// isReal reports whether a port runs on the device that the profile names.
func (r *Rig) isReal(name, named string) bool {
	return r.options.Wiring >= Live && named != "" && !slices.Contains(r.options.Simulate, name)
}

// named returns a device that the profile names for a port. The profile of an external
// unit may name only the far end.
func (p *port) named() string { return cmp.Or(p.medium.device(gatewayEnd), p.medium.device(farEnd)) }

func (r *Rig) connectAll() error {
	r.ports = r.describe()
	for _, name := range r.options.Simulate {
		if !slices.Contains(r.Ports(), name) {
			return yamlfile.Unknown("port", name, r.Ports())
		}
	}
	if err := r.lock(); err != nil {
		return err
	}
	for i, p := range r.ports {
		if err := r.connect(p, uint64(i)); err != nil {
			return r.Profile.At(p.key).Errorf("%s: %w", p.key, err)
		}
	}
	return nil
}

// connect makes a port's wire and puts the driver and the fake on its ends.
func (r *Rig) connect(p *port, number uint64) error {
	var link hal.Link
	var fake hal.Driver
	toGateway := func(now time.Duration, t hal.Traffic) { r.Gateway.Receive(now, link, t) }
	toFar := func(now time.Duration, t hal.Traffic) {
		if r.Far.OnLink != nil && (t.Kind == hal.Alarm || p.name != PortRTM && (t.Kind == hal.Up || t.Kind == hal.Down)) {
			r.Far.OnLink(p.name, t)
		}
		if r.Far.OnTraffic != nil {
			r.Far.OnTraffic(p.name, t, false)
		}
		p.faults.Receive(now, t)
	}
	near, far, err := r.wires(p, toGateway, toFar)
	if err != nil {
		return err
	}
	if near != nil {
		link = r.Gateway.Attach(p.name, near, p.driver)
	}
	if far == nil {
		return nil
	}
	cfg := fault.Config{
		Seed: r.options.Seed<<8 ^ number, Clock: r.Loop, Radio: p.name == PortRTM, Wire: &tapped{far, r.Far, p.name},
		Far: func(now time.Duration, t hal.Traffic) { fake.Receive(now, t) },
	}
	if near != nil {
		cfg.Plug = r.Loop.Wire(toGateway)
	}
	p.faults = fault.New(cfg)
	fake = p.fake(p.faults)
	r.Far.fakes = append(r.Far.fakes, p.faults, fake)
	return nil
}

// wires returns the ends that the wiring has of a port's wire.
func (r *Rig) wires(p *port, toGateway, toFar hal.Receiver) (near, far hal.Wire, err error) {
	var opened [2]hal.Device
	switch wiring := r.options.Wiring; {
	case wiring == Detached:
		return nowhere{}, nil, nil
	case wiring == OS:
		opened[gatewayEnd], opened[farEnd], err = p.medium.pair(r.Loop.PacedInlet(toGateway), r.probed(p, r.Loop.PacedInlet(toFar)))
	case r.isReal(p.name, p.named()):
		ends := r.ends(p)
		if _, dials := p.medium.(tcpBus); dials {
			slices.Reverse(ends) // the end that listens opens first
		}
		for _, e := range ends {
			if opened[e], err = r.open(p, e, [...]hal.Receiver{toGateway, toFar}[e]); err != nil {
				break
			}
		}
	case wiring != Rack:
		near, far = r.Loop.Wire(toFar), r.Loop.Wire(toGateway)
		if p.name != PortRTM {
			near.Send(hal.Traffic{Kind: hal.Up})
			far.Send(hal.Traffic{Kind: hal.Up})
		}
	}
	// The gateway's end closes first, so that its last brake command finds a listener.
	if d := opened[farEnd]; d != nil {
		far, r.closers = d, append(r.closers, d)
	}
	if d := opened[gatewayEnd]; d != nil {
		near, r.closers = d, append(r.closers, d)
	}
	return near, far, err
}

func (r *Rig) probed(p *port, deliver device.Deliver) device.Deliver {
	probe := r.options.Probe
	if probe == nil {
		return deliver
	}
	return func(t hal.Traffic) {
		probe(p.name, t)
		deliver(t)
	}
}

// ends returns the ends of a port at which this rig opens a device of the profile.
func (r *Rig) ends(p *port) (ends []end) {
	if !r.isReal(p.name, p.named()) {
		return nil
	}
	if r.options.Wiring != Rack {
		ends = append(ends, gatewayEnd)
	}
	if r.options.Wiring != Live && p.medium.device(farEnd) != "" {
		ends = append(ends, farEnd)
	}
	return ends
}

// open opens one device. One that is absent is waited for, unless the options
// require it; the device is returned for closing in either case.
func (r *Rig) open(p *port, e end, receive hal.Receiver) (hal.Device, error) {
	opened, err := p.medium.open(e, r.Loop.PacedInlet(receive))
	if d, ok := opened.(*device.Device); ok && !r.options.Diagnose {
		if _, hopeless := errors.AsType[device.Hopeless](d.Err()); hopeless || r.options.RequireDevices || r.options.Wiring == Stimulus {
			err = d.Err()
		}
	}
	if opened != nil && r.options.Silent && (!p.polls || e == farEnd) {
		opened = silenced{opened}
	}
	return opened, err
}

// silenced is a device that only listens.
type silenced struct{ hal.Device }

func (silenced) Send(hal.Traffic) {}

// lock takes the whole rack before any device is touched.
func (r *Rig) lock() error {
	var held []string
	for _, p := range r.ports {
		for _, e := range r.ends(p) {
			for _, thing := range p.medium.claims(e) {
				if slices.Contains(held, thing) {
					continue
				}
				lock, err := device.Lock(thing)
				if err != nil {
					return err
				}
				held, r.closers = append(held, thing), append(r.closers, lock)
			}
		}
	}
	return nil
}
