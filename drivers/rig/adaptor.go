package rig

import (
	"strings"

	"evcgw/drivers/adaptor"
	"evcgw/drivers/device"
	"evcgw/hal"
	"evcgw/hal/profile"
	"evcgw/kernel"
)

func (r *Rig) adaptorLinks() (ports []*port) {
	section := r.Profile.Adaptor
	if section == nil {
		return nil
	}
	a := adaptor.New(*section, false)
	if r.Gateway != nil {
		r.Gateway.Observe(hal.Observer{Record: a.Record})
	}
	for _, link := range section.Links {
		p := &port{
			name: link.Name(), key: "adaptor.links", medium: &socket{link, r, link.Listen},
			driver: func(to hal.Port, w hal.Wire) hal.Driver { return a.Link(link, to, w) },
			fake:   func(w hal.Wire) hal.Driver { return r.Far.addFacility(link, w) },
		}
		if link.IsSerial() {
			p.medium = serialLine{profile.Serial{Device: link.Device, Baud: link.BaudRate()}}
		}
		ports = append(ports, p)
	}
	return ports
}

// socket is a listening socket of the Subset-094 adaptor.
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
	return s.link.Listen
}

func (*socket) claims(end) []string { return nil }

func (s *socket) open(e end, deliver device.Deliver) (hal.Device, error) {
	if e == farEnd {
		return device.Dial(s.address, deliver), nil
	}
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
	if near, err = s.open(gatewayEnd, toNear); err != nil {
		return nil, nil, err
	}
	return near, device.Dial(s.address, toFar), nil
}
