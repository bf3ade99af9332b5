package rtm

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"time"

	"evcgw/drivers/rtm/internal/ale"
	"evcgw/drivers/rtm/internal/euroradio"
	"evcgw/hal"
	"evcgw/kernel/etcs"
)

// setUpLimit is Subset-037's maximum connection establishment delay.
const setUpLimit = 40 * time.Second

// link is one end of one connection: the safety layer on the adaptation layer
// on a wire. The driver and its fake both use it.
type link struct {
	wire      hal.Wire
	peer      etcs.RBCID // names the connection on the wire
	since     time.Duration
	reader    ale.Reader
	writer    ale.Writer
	session   *euroradio.Session // nil until the first PDU
	fromTrack bool               // the RBC has called
}

func newLink(config Config, wire hal.Wire, peer etcs.RBCID, now time.Duration) *link {
	return &link{wire: wire, peer: peer, since: now, writer: ale.Writer{Version: config.ALEVersion}}
}

func (l *link) established() bool { return l.session != nil && l.session.Established() }

func (l *link) late(now time.Duration) bool { return !l.established() && now-l.since >= setUpLimit }

func (l *link) write(p ale.Packet) {
	l.wire.Send(hal.Traffic{Kind: hal.Bytes, Peer: l.peer, Data: l.writer.Encode(p)})
}

func (l *link) send(message []byte) error { return l.sendAs((*euroradio.Session).Seal, message) }

func (l *link) sendAs(seal func(*euroradio.Session, []byte) ([]byte, error), message []byte) error {
	if l == nil || l.session == nil {
		return errNotConnected
	}
	pdu, err := seal(l.session, message)
	if err == nil {
		l.write(ale.Packet{Type: ale.Data, PDU: pdu})
	}
	return err
}

var errNotConnected = errors.New("there is no safe connection")

// handle passes a packet to the safety layer and sends its reply, in a connect
// confirm from self where the packet was a connect request.
func (l *link) handle(p ale.Packet, self ale.ID) euroradio.Result {
	// A disconnect ends the connection whatever it holds. During set-up it may have no DI.
	if _, hasCause := p.Cause(); hasCause || p.Type == ale.Disconnect && !euroradio.IsRelease(p.PDU) {
		return euroradio.Result{Ended: true, ByPeer: true, Reason: euroradio.NotAvailable}
	}
	result := l.session.Handle(p.PDU)
	reply := ale.Packet{Type: ale.Data, PDU: result.Reply}
	switch {
	case result.Reply == nil:
		return result
	case result.Ended:
		reply.Type = ale.Disconnect
	case p.Type == ale.ConnectRequest:
		reply.Type, reply.Sender = ale.ConnectConfirm, self
	}
	l.write(reply)
	return result
}

// whyReleased returns the peer's reason for ending a connection with a packet.
func whyReleased(p ale.Packet, result euroradio.Result) string {
	if cause, ok := p.Cause(); ok {
		return cause.Error()
	}
	return result.Reason.Error()
}

// release tells the peer's safety layer why the connection ends.
func (l *link) release(reason euroradio.Reason) {
	if l.session != nil {
		l.write(ale.Packet{Type: ale.Disconnect, PDU: l.session.Release(reason)})
	}
}

// links holds the open connections in the order in which they began.
type links []*link

func (ls links) find(peer etcs.RBCID) *link {
	for _, l := range ls {
		if l.peer == peer {
			return l
		}
	}
	return nil
}

// forget drops a link whose transport is gone.
func (ls *links) forget(l *link) {
	*ls = slices.DeleteFunc(*ls, func(other *link) bool { return other == l })
}

// hangUp closes a link's transport.
func (ls *links) hangUp(l *link) {
	ls.forget(l)
	l.wire.Send(hal.Traffic{Kind: hal.Close, Peer: l.peer})
}

// firstLate returns a link whose set-up has taken too long, or nil.
func (ls links) firstLate(now time.Duration) *link {
	for _, l := range ls {
		if l.late(now) {
			return l
		}
	}
	return nil
}

func tracksideID(id etcs.RBCID) ale.ID { return ale.NewID(euroradio.TypeOf(id), uint32(id.Bare())) }

func newNonce(entropy io.Reader) (n euroradio.Nonce, err error) {
	if _, err = io.ReadFull(entropy, n[:]); err != nil {
		err = fmt.Errorf("no random number for the connection: %w", err)
	}
	return n, err
}
