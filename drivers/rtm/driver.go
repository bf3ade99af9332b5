// Package rtm is the protocol half of the radio: Euroradio's safety layer over
// the adaptation layer (Subset-037), for the on-board ([Driver]) and for the RBCs
// at the far end ([Fake]). Package bearer holds the I/O half.
package rtm

import (
	"cmp"
	"crypto/rand"
	"fmt"
	"io"
	"time"

	"evcgw/drivers/rtm/internal/ale"
	"evcgw/drivers/rtm/internal/euroradio"
	"evcgw/hal"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
)

// Config sets up one end of the radio.
type Config struct {
	Engine  etcs.EngineID // the on-board's identity
	Mobiles int           // how many connections the driver holds at once; 2 when zero
	Keys    Keys
	// ALEVersion is the version octet of the packets that are sent; 1 when zero.
	ALEVersion uint8
	// Entropy supplies the nonces; nil means crypto/rand. Only a run on the memory
	// wire should set it, to make its bytes repeatable.
	Entropy io.Reader
	// AnswersCalls lets the driver take calls from RBCs, and CarriesCalls tells the fake that its
	// wire can carry them.
	AnswersCalls, CarriesCalls bool
	// HighPriority lets the driver take high priority data.
	HighPriority bool
	// Network answers the driver's orders to register; nil means one that does so at once.
	Network *Network
}

func (c Config) withDefaults() Config {
	c.Mobiles = cmp.Or(c.Mobiles, 2)
	if c.Network == nil {
		c.Network = new(Network)
	}
	if c.Entropy == nil {
		c.Entropy = rand.Reader
	}
	return c
}

// Driver is the on-board end. It implements [hal.RTM].
type Driver struct {
	config Config
	port   hal.Port
	wire   hal.Wire
	links  links
}

// New returns a driver with no connection.
func New(config Config, port hal.Port, wire hal.Wire) *Driver {
	return &Driver{config: config.withDefaults(), port: port, wire: wire}
}

// Request carries out one request of the kernel.
func (d *Driver) Request(now time.Duration, r kernel.RadioRequest) {
	l := d.links.find(r.RBC)
	switch r.Kind {
	case kernel.RadioRegister:
		d.config.Network.order(r.Network)
		d.confirmRegistration()
	case kernel.RadioConnect:
		d.release(l)
		d.connect(now, r.RBC)
	case kernel.RadioSend:
		if err := l.send(r.Message); err != nil {
			d.port.Reject(fmt.Sprintf("message to RBC %v not sent: %v", r.RBC, err))
		}
	case kernel.RadioDisconnect:
		d.release(l)
	}
}

func (d *Driver) confirmRegistration() {
	if network, registered := d.config.Network.answer(); registered {
		d.port.Input(kernel.RadioEvent{Kind: kernel.RadioRegistered, Network: network})
	}
}

func (d *Driver) connect(now time.Duration, rbc etcs.RBCID) {
	if len(d.links) >= d.config.Mobiles {
		d.reportLoss(rbc, "every mobile is in use")
		return
	}
	d.links = append(d.links, newLink(d.config, d.wire, rbc, now))
	d.wire.Send(hal.Traffic{Kind: hal.Open, Peer: rbc})
}

func (d *Driver) release(l *link) {
	if l != nil {
		l.release(euroradio.NormalRelease)
		d.links.hangUp(l)
	}
}

// Receive handles traffic from the radio wire.
func (d *Driver) Receive(now time.Duration, t hal.Traffic) {
	if t.Kind == hal.Alarm {
		d.port.Reject("radio: " + t.Reason)
		return
	}
	switch l := d.links.find(t.Peer); {
	case t.Kind == hal.Open && l == nil:
		d.pickUp(now, t.Peer)
	case l == nil: // left over from a released connection
	case t.Kind == hal.Up && l.session == nil:
		d.call(l)
	case t.Kind == hal.Bytes && l.session != nil:
		d.read(l, t.Data)
	case t.Kind == hal.Down, t.Kind == hal.Close:
		d.links.forget(l)
		d.reportLoss(l.peer, cmp.Or(t.Reason, "the RBC closed the connection"))
	}
}

// Tick confirms a late registration, and gives up on connections that take too long to set up.
func (d *Driver) Tick(now time.Duration) {
	d.confirmRegistration()
	for l := d.links.firstLate(now); l != nil; l = d.links.firstLate(now) {
		l.release(euroradio.Timeout)
		d.fail(l, euroradio.Timeout)
	}
}

func (d *Driver) call(l *link) {
	nonce, err := newNonce(d.config.Entropy)
	if err != nil {
		d.fail(l, err)
		return
	}
	request := ale.Packet{
		Type:   ale.ConnectRequest,
		Sender: engineID(d.config.Engine),
		Called: tracksideID(l.peer),
	}
	l.session, request.PDU = euroradio.Call(uint32(d.config.Engine), uint32(l.peer), d.config.Keys.kmac, nonce)
	l.session.TakesHighPriority = d.config.HighPriority
	l.write(request)
}

func (d *Driver) read(l *link, data []byte) {
	l.reader.Feed(data)
	for {
		packet, ok, err := l.reader.Next()
		if err != nil {
			d.fail(l, err)
		}
		if !ok {
			return
		}
		result := l.handle(packet, engineID(d.config.Engine))
		event := kernel.RadioEvent{RBC: l.peer, Responder: etcs.RBCID(l.session.Peer())}
		switch {
		case result.ByPeer:
			d.links.hangUp(l)
			d.reportLoss(l.peer, "released by the RBC: "+whyReleased(packet, result))
			return
		case result.Ended:
			d.fail(l, result.Reason)
			return
		case result.Refused:
			d.port.Reject(fmt.Sprintf("message from RBC %v: %v", l.peer, result.Reason))
		case result.Connected && l.fromTrack:
			event.Kind = kernel.RadioCalled
			d.port.Input(event)
		case result.Connected:
			event.Kind = kernel.RadioConnected
			d.port.Input(event)
		case result.Data != nil:
			event.Kind, event.Message, event.HighPriority = kernel.RadioReceived, result.Data, result.HighPriority
			d.port.Input(event)
		}
	}
}

// fail ends a connection on which something went wrong.
func (d *Driver) fail(l *link, err error) {
	d.links.hangUp(l)
	d.port.Reject(fmt.Sprintf("connection with RBC %v: %v", l.peer, err))
	d.reportLoss(l.peer, err.Error())
}

func (d *Driver) reportLoss(rbc etcs.RBCID, reason string) {
	d.port.Input(kernel.RadioEvent{Kind: kernel.RadioDisconnected, RBC: rbc, Reason: reason})
}
