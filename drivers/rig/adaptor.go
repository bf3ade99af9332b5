package rig

import (
	"cmp"
	"strings"
	"time"

	"evcgw/drivers/adaptor"
	"evcgw/drivers/device"
	"evcgw/hal"
	"evcgw/hal/profile"
	"evcgw/hal/signals"
	"evcgw/kernel"
)

func (r *Rig) adaptorLinks() (ports []*port) {
	section := r.Profile.Adaptor
	if section == nil {
		return nil
	}
	a := adaptor.New(*section, false)
	a.Erased = r.Config.Stored.Retained()
	if r.Gateway != nil {
		r.Gateway.Observe(hal.Observer{Record: a.Record})
	}
	for _, link := range section.Links {
		p := &port{
			name: link.Name(), key: "adaptor.links", medium: &socket{link, r, cmp.Or(link.Listen, link.Dial)},
			driver: func(to hal.Port, w hal.Wire) hal.Driver { return a.Link(link, to, w) },
			fake:   func(w hal.Wire) hal.Driver { return r.Far.addFacility(link, w) },
		}
		if link.IsSerial() {
			p.medium = serialLine{profile.Serial{Device: link.Device, Stimulus: link.Stimulus, Baud: link.BaudRate()}}
		}
		ports = append(ports, p)
	}
	return ports
}

// socket is a socket of the Subset-094 adaptor. The gateway's end listens, unless the link says that it dials.
type socket struct {
	link    profile.AdaptorLink
	rig     *Rig
	address string // as bound
}

// device has no far end for a rack, which cannot know a port that is taken at random.
func (s *socket) device(e end) string {
	if e == farEnd && s.rig.Gateway == nil && strings.HasSuffix(s.link.Listen, ":0") {
		return ""
	}
	return cmp.Or(s.link.Listen, s.link.Dial)
}

func (*socket) claims(end) []string { return nil }

func (s *socket) open(e end, deliver device.Deliver) (hal.Device, error) {
	if dials := s.link.Dial != ""; dials == (e == gatewayEnd) {
		dialled := device.Dial(s.address, deliver)
		if dials && s.rig.options.Wiring == Stimulus { // our own far end listens in a moment
			return awaited{dialled}, nil
		}
		return dialled, nil
	}
	return s.listen(deliver)
}

// awaited is a device whose absence at the start is no error.
type awaited struct{ hal.Device }

func (s *socket) listen(deliver device.Deliver) (hal.Device, error) {
	server, err := adaptor.Listen(s.address, deliver)
	if err != nil {
		return nil, err
	}
	s.address = server.Addr()
	s.rig.listening = append(s.rig.listening, hal.Event{Event: kernel.Event{Kind: hal.EventListening}, Link: s.link.Name(), Address: s.address})
	return server, nil
}

func (s *socket) pair(toNear, toFar device.Deliver) (near, far hal.Device, err error) {
	s.address = "127.0.0.1:0"
	if near, err = s.listen(toNear); err != nil {
		return nil, nil, err
	}
	return near, device.Dial(s.address, toFar), nil
}

// Facility returns the far end of the Subset-094 adaptor, or nil if the rig has none.
func (f *Far) Facility() *adaptor.Fake { return f.facility }

func (f *Far) addFacility(link profile.AdaptorLink, wire hal.Wire) hal.Driver {
	if f.facility == nil {
		f.facility = &adaptor.Fake{Outputs: kernel.Restrictive()}
	}
	f.reached.Add(profile.Adaptor{Links: []profile.AdaptorLink{link}}.Signals())
	f.reached[signals.Distance] = f.reached[signals.Distance] || link.Carries(profile.InterfaceODO)
	receive := f.facility.Link(link, wire)
	return listener(func(now time.Duration, t hal.Traffic) {
		if t.Kind == hal.Up && f.sent { // the adaptor may have missed what is sent only on change
			f.facility.SetInputs(f.inputs.TrainInputs)
			if link.Carries(profile.InterfaceSIM) {
				f.facility.Isolate(now, f.inputs.Isolation)
				f.facility.Power(now, f.inputs.Power)
			}
		}
		receive(now, t)
	})
}

// listener is a fake that has nothing to do in a tick.
type listener hal.Receiver

func (l listener) Receive(now time.Duration, t hal.Traffic) { l(now, t) }
func (listener) Tick(time.Duration)                         {}
