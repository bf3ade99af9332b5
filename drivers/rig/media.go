package rig

import (
	"errors"
	"fmt"
	"strings"

	"evcgw/drivers/device"
	"evcgw/drivers/rtm"
	"evcgw/drivers/rtm/bearer"
	"evcgw/hal"
	"evcgw/hal/profile"
)

// end is one end of a port's wire.
type end uint8

const (
	gatewayEnd end = iota
	farEnd
)

// medium makes the wires of a port outside memory.
type medium interface {
	// device returns what the profile names at one end, or nothing.
	device(end) string
	// claims returns what must be locked to use that end.
	claims(end) []string
	open(end, device.Deliver) (hal.Device, error)
	// pair returns both ends of a wire through the operating system.
	pair(toNear, toFar device.Deliver) (near, far hal.Device, err error)
}

func paired(near, far *device.Device, err error) (hal.Device, hal.Device, error) {
	if err != nil {
		return nil, nil, err
	}
	return near, far, nil
}

// network is the way to the RBCs.
type network struct {
	section   profile.RTM
	dir       string
	rack      bool
	keys      rtm.Keys
	onSockets bool
	// callsTrain says that the far end knows the socket at which the train takes calls.
	callsTrain bool
	via        func(string) string
}

// device takes the listed RBCs for real ones, unless a rack is asked to play them.
func (n *network) device(e end) string {
	if len(n.section.RBCs) == 0 || e == farEnd && !n.rack {
		return ""
	}
	return n.section.RBCs[0].Address
}

func (*network) claims(end) []string { return nil }

func (n *network) open(e end, deliver device.Deliver) (d hal.Device, err error) {
	if n.keys, err = rtm.LoadKeys(n.section, n.dir); err != nil {
		return nil, err
	}
	if n.onSockets = true; e == gatewayEnd {
		dialer := bearer.NewDialer(n.section, n.keys, deliver)
		_, err = n.answer(dialer)
		return dialer, err
	}
	listener, err := bearer.Listen(n.section, n.keys, deliver)
	if err != nil {
		return nil, errors.Join(err, errors.New("to leave the RBCs to others, add --simulate rtm"))
	}
	if !strings.HasSuffix(n.section.Listen, ":0") { // a port that is taken at random cannot be known here
		n.callTrain(listener, n.section.Listen)
	}
	return listener, nil
}

// answer opens the socket for calls to the train, if the profile names one.
func (n *network) answer(dialer *bearer.Dialer) (bound string, err error) {
	if n.section.Listen == "" {
		return "", nil
	}
	if bound, err = dialer.Answer(n.section.Listen); err != nil {
		return "", fmt.Errorf("listen: %w", err)
	}
	return bound, nil
}

func (n *network) callTrain(rbcs *bearer.Listener, address string) {
	if address != "" {
		rbcs.CallTrainAt(address)
		n.callsTrain = true
	}
}

func (n *network) pair(toNear, toFar device.Deliver) (near, far hal.Device, err error) {
	n.keys, n.onSockets = rtm.RandomKeys(), true
	listener, err := bearer.Listen(profile.RTM{Bearer: n.section.Bearer, Silence: n.section.Silence}, n.keys, toFar)
	if err != nil {
		return nil, nil, err
	}
	address := listener.Address()
	if n.via != nil {
		address = n.via(address)
	}
	dialer := listener.Dialer(address, toNear)
	train, err := n.answer(dialer)
	n.callTrain(listener, train)
	return dialer, listener, err
}
