package rtm

import (
	"errors"
	"fmt"
	"time"

	"evcgw/drivers/rtm/internal/ale"
	"evcgw/drivers/rtm/internal/euroradio"
	"evcgw/hal"
	"evcgw/kernel/etcs"
)

// ErrNoCalls says that a wire cannot carry a call to the train.
var ErrNoCalls = errors.New("no way to call the train: give the address at which it takes calls as rtm.listen in the profile")

// pickUp answers an RBC's call. Only the RBC that the wire names can complete the handshake.
func (d *Driver) pickUp(now time.Duration, rbc etcs.RBCID) {
	nonce, err := newNonce(d.config.Entropy)
	if err != nil || !d.config.AnswersCalls || rbc.IsRIU() || len(d.links) >= d.config.Mobiles {
		d.wire.Send(hal.Traffic{Kind: hal.Down, Peer: rbc, Reason: "the on-board does not answer"})
		return
	}
	keys := func(caller uint32) (euroradio.Key, bool) {
		key, known := d.config.Keys.kmac(caller)
		return key, known && caller == uint32(rbc)
	}
	l := newLink(d.config, d.wire, rbc, now)
	l.session, l.fromTrack = euroradio.AnswerAsEngine(uint32(d.config.Engine), keys, nonce), true
	l.session.TakesHighPriority = d.config.HighPriority
	d.links = append(d.links, l)
	d.wire.Send(hal.Traffic{Kind: hal.Up, Peer: rbc})
}

// Call lets an RBC ask for a safe connection with the engine of the fake's [Config].
// The event Connected or Lost follows.
func (f *Fake) Call(now time.Duration, rbc etcs.RBCID) error {
	switch {
	case !f.config.CarriesCalls:
		return ErrNoCalls
	case f.linkOf(rbc) != nil:
		return fmt.Errorf("%s has a connection already", rbc.Describe())
	}
	l := newLink(f.config, f.wire, rbc, now)
	l.fromTrack = true
	f.links = append(f.links, l)
	f.wire.Send(hal.Traffic{Kind: hal.Open, Peer: rbc})
	return nil
}

// greet begins the handshake of a call that the on-board has answered.
func (f *Fake) greet(now time.Duration, l *link) {
	nonce, err := newNonce(f.config.Entropy)
	if err != nil {
		f.fail(now, l, err)
		return
	}
	keys := func(uint32) (euroradio.Key, bool) { return f.config.Keys.kmac(uint32(l.peer)) }
	request := ale.Packet{Type: ale.ConnectRequest, Sender: tracksideID(l.peer), Called: engineID(f.config.Engine)}
	l.session, request.PDU = euroradio.CallEngine(uint32(l.peer), uint32(f.config.Engine), keys, nonce)
	l.write(request)
}

func engineID(id etcs.EngineID) ale.ID { return ale.NewID(euroradio.TypeEngine, uint32(id)) }
