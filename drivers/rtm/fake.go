package rtm

import (
	"cmp"
	"errors"
	"time"

	"evcgw/drivers/rtm/internal/ale"
	"evcgw/drivers/rtm/internal/euroradio"
	"evcgw/hal"
	"evcgw/kernel/etcs"
)

// FakeEventKind says what an RBC at the far end notices.
type FakeEventKind uint8

// What an RBC notices.
const (
	Called    FakeEventKind = iota + 1 // the on-board asks for a connection, whether or not it gets one
	Connected                          // the safe connection is set up
	Received                           // Message has arrived
	Refused                            // a message was dropped, for Reason
	Released                           // the on-board released the connection
	Lost                               // the connection ended otherwise, for Reason
)

// FakeEvent is one thing that an RBC at the far end notices.
type FakeEvent struct {
	Kind    FakeEventKind
	RBC     etcs.RBCID
	Engine  etcs.EngineID // from Connected on
	Message []byte
	Reason  string
}

// Fake is the far end of the radio wire: the safety layer of every RBC. What the
// RBCs say is up to its user, who sets the fields before the first traffic. It
// implements [hal.Driver].
type Fake struct {
	// OnEvent hears all that happens. It may call Send, Release and Drop.
	OnEvent func(now time.Duration, e FakeEvent)
	// Answers says whether an RBC takes a call; nil means that all do.
	Answers func(rbc etcs.RBCID) bool
	// ShortNumber is the RBC that a call to an unknown RBC reaches.
	ShortNumber etcs.RBCID

	config Config
	wire   hal.Wire
	links  links
	// parting holds the peers that the on-board has released, and has yet to hang up on.
	parting map[etcs.RBCID]bool
}

// NewFake returns the far end of wire. Of config it uses Keys, ALEVersion and Entropy,
// and for calls to the train Engine and CarriesCalls.
func NewFake(config Config, wire hal.Wire) *Fake {
	return &Fake{config: config.withDefaults(), wire: wire, parting: map[etcs.RBCID]bool{}, OnEvent: func(time.Duration, FakeEvent) {}}
}

// IsConnected reports whether an RBC has a safe connection.
func (f *Fake) IsConnected(rbc etcs.RBCID) bool {
	l := f.linkOf(rbc)
	return l != nil && l.established()
}

// Send sends an application message from an RBC.
func (f *Fake) Send(rbc etcs.RBCID, message []byte) error { return f.linkOf(rbc).send(message) }

// SendHighPriority sends one as high priority data.
func (f *Fake) SendHighPriority(rbc etcs.RBCID, message []byte) error {
	return f.linkOf(rbc).sendAs((*euroradio.Session).SealHighPriority, message)
}

// Release ends an RBC's connection in good order.
func (f *Fake) Release(rbc etcs.RBCID) {
	if l := f.linkOf(rbc); l != nil {
		l.release(euroradio.NormalRelease)
		f.links.hangUp(l)
	}
}

// Drop ends an RBC's connection as a network failure would.
func (f *Fake) Drop(rbc etcs.RBCID) {
	if l := f.linkOf(rbc); l != nil {
		f.links.hangUp(l)
	}
}

// Receive handles traffic from the on-board.
func (f *Fake) Receive(now time.Duration, t hal.Traffic) {
	l := f.links.find(t.Peer)
	parting := f.parting[t.Peer]
	delete(f.parting, t.Peer)
	if parting && (t.Kind == hal.Close || t.Kind == hal.Down) {
		return // it ends the released connection, not a call that the RBC has placed since
	}
	if l != nil && (t.Kind == hal.Open || t.Kind == hal.Close || t.Kind == hal.Down) {
		f.links.forget(l)
		f.tell(now, l, FakeEvent{Kind: Lost, Reason: cmp.Or(t.Reason, "the on-board hung up")})
	}
	switch {
	case t.Kind == hal.Open:
		f.pickUp(now, t.Peer)
	case t.Kind == hal.Up && l != nil && l.fromTrack && l.session == nil:
		f.greet(now, l)
	case t.Kind == hal.Bytes && l != nil:
		f.read(now, l, t.Data)
	}
}

// Tick gives up on connections that take too long to set up.
func (f *Fake) Tick(now time.Duration) {
	for l := f.links.firstLate(now); l != nil; l = f.links.firstLate(now) {
		f.fail(now, l, euroradio.Timeout)
	}
}

func (f *Fake) pickUp(now time.Duration, peer etcs.RBCID) {
	l := newLink(f.config, f.wire, peer, now)
	f.tell(now, l, FakeEvent{Kind: Called})
	if f.Answers != nil && !f.Answers(f.rbcOf(l)) {
		f.wire.Send(hal.Traffic{Kind: hal.Down, Peer: peer, Reason: "the RBC does not answer"})
		return
	}
	f.links = append(f.links, l)
	f.wire.Send(hal.Traffic{Kind: hal.Up, Peer: peer})
}

func (f *Fake) read(now time.Duration, l *link, data []byte) {
	l.reader.Feed(data)
	for f.links.find(l.peer) == l {
		packet, ok, err := l.reader.Next()
		if ok && l.session == nil {
			err = f.answer(l, packet)
		}
		if err != nil {
			f.fail(now, l, err)
		}
		if !ok || err != nil {
			return
		}
		f.follow(now, l, packet, l.handle(packet, tracksideID(f.rbcOf(l))))
	}
}

// answer starts the safety layer on a connection's first packet.
func (f *Fake) answer(l *link, first ale.Packet) error {
	if first.Type != ale.ConnectRequest {
		return errors.New("the first ALE packet is no connect request")
	}
	nonce, err := newNonce(f.config.Entropy)
	rbc := uint32(f.rbcOf(l))
	l.session = euroradio.Answer(rbc, func(uint32) (euroradio.Key, bool) { return f.config.Keys.kmac(rbc) }, nonce)
	return err
}

func (f *Fake) follow(now time.Duration, l *link, packet ale.Packet, result euroradio.Result) {
	switch {
	case result.ByPeer && result.Reason == euroradio.NormalRelease:
		// The on-board hangs up itself; a Close from here could hit its next call.
		f.links.forget(l)
		f.parting[l.peer] = true
		f.tell(now, l, FakeEvent{Kind: Released})
	case result.ByPeer:
		f.links.forget(l)
		f.tell(now, l, FakeEvent{Kind: Lost, Reason: whyReleased(packet, result)})
	case result.Ended:
		f.fail(now, l, result.Reason)
	case result.Refused:
		f.tell(now, l, FakeEvent{Kind: Refused, Reason: result.Reason.Error()})
	case result.Connected:
		f.tell(now, l, FakeEvent{Kind: Connected})
	case result.Data != nil:
		f.tell(now, l, FakeEvent{Kind: Received, Message: result.Data})
	}
}

func (f *Fake) fail(now time.Duration, l *link, err error) {
	f.links.hangUp(l)
	f.tell(now, l, FakeEvent{Kind: Lost, Reason: err.Error()})
}

func (f *Fake) tell(now time.Duration, l *link, e FakeEvent) {
	e.RBC = f.rbcOf(l)
	if l.session != nil {
		e.Engine = etcs.EngineID(l.session.Peer())
	}
	f.OnEvent(now, e)
}

func (f *Fake) rbcOf(l *link) etcs.RBCID {
	if !l.peer.IsRIU() && l.peer.Number() == etcs.UnknownRBC.Number() {
		return f.ShortNumber
	}
	return l.peer
}

func (f *Fake) linkOf(rbc etcs.RBCID) *link {
	for _, l := range f.links {
		if f.rbcOf(l) == rbc {
			return l
		}
	}
	return nil
}
