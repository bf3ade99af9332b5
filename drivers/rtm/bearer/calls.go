package bearer

import (
	"fmt"
	"slices"

	"evcgw/drivers/rtm/internal/ale"
	"evcgw/drivers/rtm/internal/euroradio"
	"evcgw/hal/profile"
	"evcgw/kernel/etcs"
)

// Answer lets the on-board take calls from RBCs at an address, with the section's bearer.
// It returns the address as it was bound. Call it at most once, before the first Send.
func (d *Dialer) Answer(address string) (bound string, err error) {
	bearer := d.section.BearerOf(profile.RBC{})
	socket, err := listen(bearer, address)
	if err != nil {
		return "", err
	}
	l := &Listener{hub: d.hub, section: d.section, keys: d.keys, setUps: make(chan struct{}, maxSetUps), take: d.takeCallToTrain}
	l.sockets = append(l.sockets, socket)
	l.workers.Go(func() { l.accept(socket, bearer) })
	d.answering = l
	return l.Address(), nil
}

// takeCallToTrain never ends a connection that exists, since the caller has yet to prove who it is.
func (d *Dialer) takeCallToTrain(request ale.Packet, run func(*connection)) error {
	caller := etcs.RBCID(request.Sender.Value())
	rbc, found := d.find(caller)
	switch bearer := d.section.BearerOf(profile.RBC{}); {
	case request.Sender != ale.NewID(euroradio.TypeOf(caller), request.Sender.Value()):
		return fmt.Errorf("the caller %v is no RBC", caller)
	case !found || rbc.ID != caller:
		return fmt.Errorf("RBC %v is not listed under rtm.rbcs in the profile", caller)
	case d.section.BearerOf(rbc) != bearer:
		return fmt.Errorf("RBC %v has the bearer %s, and rtm.listen has %s", caller, d.section.BearerOf(rbc), bearer)
	case !d.hub.startIfIdle(caller, run):
		return fmt.Errorf("RBC %v has a connection already", caller)
	}
	return nil
}

// CallTrainAt lets the RBCs call the on-board at an address. Call it before the first Send.
func (l *Listener) CallTrainAt(address string) {
	train := func(id etcs.RBCID) (profile.RBC, bool) {
		listed := slices.ContainsFunc(l.section.RBCs, func(rbc profile.RBC) bool { return rbc.ID == id })
		return profile.RBC{ID: id, Address: address}, listed || len(l.section.RBCs) == 0
	}
	l.calling = &Dialer{hub: l.hub, section: l.section, keys: l.keys, find: train}
}
