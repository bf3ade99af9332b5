package bearer

import (
	"context"
	"errors"
	"fmt"
	"net"
	"slices"
	"sync"

	"evcgw/drivers/rtm"
	"evcgw/drivers/rtm/internal/ale"
	"evcgw/drivers/rtm/internal/dtlslink"
	"evcgw/drivers/rtm/internal/euroradio"
	"evcgw/hal"
	"evcgw/hal/profile"
	"evcgw/kernel/etcs"
)

// maxSetUps bounds the connections that are being set up at one time.
const maxSetUps = 16

// Listener is the radio wire of the simulated RBCs. It serves one on-board: a new
// call to an RBC replaces that RBC's connection.
type Listener struct {
	hub     *hub
	section profile.RTM
	keys    rtm.Keys
	sockets []net.Listener
	setUps  chan struct{}
	workers sync.WaitGroup
	// take hands a new stream to the hub, under the RBC that its connect request names.
	take func(request ale.Packet, run func(*connection)) error
	// calling carries the calls of RBCs to the train, or is nil.
	calling *Dialer
}

// Listen opens the address of every RBC in the section or, if it lists none, one
// free port on 127.0.0.1 for all RBCs. Incoming traffic goes to deliver, from
// several goroutines.
func Listen(section profile.RTM, keys rtm.Keys, deliver func(hal.Traffic)) (*Listener, error) {
	l := &Listener{hub: newHub(deliver), section: section, keys: keys, setUps: make(chan struct{}, maxSetUps)}
	l.take = l.takeCallToRBC
	rbcs := section.RBCs
	if len(rbcs) == 0 {
		rbcs = []profile.RBC{{Address: "127.0.0.1:0"}}
	}
	for i, rbc := range rbcs {
		bearer := section.BearerOf(rbc)
		sameSocket := func(o profile.RBC) bool { return o.Address == rbc.Address && section.BearerOf(o) == bearer }
		if slices.ContainsFunc(rbcs[:i], sameSocket) {
			continue
		}
		socket, err := listen(bearer, rbc.Address)
		if err != nil {
			return nil, errors.Join(fmt.Errorf("RBC %v: %w", rbc.ID, err), l.Close())
		}
		l.sockets = append(l.sockets, socket)
		l.workers.Go(func() { l.accept(socket, bearer) })
	}
	return l, nil
}

func listen(bearer profile.Bearer, address string) (net.Listener, error) {
	if bearer == profile.BearerTCP {
		return net.Listen("tcp", address)
	}
	return dtlslink.Listen(address)
}

// Address returns the first address that is listened on.
func (l *Listener) Address() string { return l.sockets[0].Addr().String() }

// Dialer returns the on-board's end of this listener. If the section lists no RBC,
// it calls all of them at the given address: [Listener.Address], or one that leads there.
func (l *Listener) Dialer(address string, deliver func(hal.Traffic)) *Dialer {
	d := NewDialer(l.section, l.keys, deliver)
	if len(l.section.RBCs) == 0 {
		d.find = func(id etcs.RBCID) (profile.RBC, bool) { return profile.RBC{ID: id, Address: address}, true }
	}
	return d
}

// Send implements [hal.Wire].
func (l *Listener) Send(t hal.Traffic) {
	if l.calling != nil {
		l.calling.Send(t)
		return
	}
	l.hub.send(t)
}

// Close stops listening and ends every connection at once. When it returns,
// deliver is not running and is not called again; Send then does nothing.
func (l *Listener) Close() error {
	l.hub.close()
	var errs []error
	for _, socket := range l.sockets {
		errs = append(errs, socket.Close())
	}
	l.workers.Wait()
	return errors.Join(errs...)
}

func (l *Listener) accept(socket net.Listener, bearer profile.Bearer) {
	for {
		raw, err := socket.Accept()
		if err != nil {
			l.alarm(fmt.Errorf("no longer listening on %v: %w", socket.Addr(), err))
			return
		}
		select {
		case l.setUps <- struct{}{}:
			l.workers.Go(func() {
				defer func() { <-l.setUps }()
				if err := l.admit(raw, bearer); err != nil {
					l.alarm(fmt.Errorf("call from %v: %w", raw.RemoteAddr(), err))
				}
			})
		default:
			_ = raw.Close()
			l.alarm(fmt.Errorf("call from %v refused: %d others are being set up", raw.RemoteAddr(), maxSetUps))
		}
	}
}

func (l *Listener) alarm(err error) {
	if l.hub.ctx.Err() == nil {
		l.hub.deliver(hal.Traffic{Kind: hal.Alarm, Reason: err.Error()})
	}
}

// admit sets up a transport and hands it to the hub.
func (l *Listener) admit(raw net.Conn, bearer profile.Bearer) error {
	ctx, cancel := context.WithTimeout(l.hub.ctx, setUpLimit)
	defer cancel()
	s, err := l.open(ctx, raw, bearer)
	if err != nil {
		return err
	}
	stop := context.AfterFunc(ctx, func() { _ = s.Close() })
	request, head, err := readRequest(s)
	if !stop() {
		err = ctx.Err()
	}
	if err == nil {
		err = l.take(request, func(c *connection) {
			l.hub.report(c, hal.Traffic{Kind: hal.Open})
			l.hub.report(c, hal.Traffic{Kind: hal.Bytes, Data: head})
			l.hub.carry(c, s)
		})
	}
	if err != nil {
		_ = s.Close()
	}
	return err
}

func (l *Listener) takeCallToRBC(request ale.Packet, run func(*connection)) error {
	called := etcs.RBCID(request.Called.Value())
	if request.Called == ale.NewID(euroradio.TypeRIU, request.Called.Value()) {
		called = called.AsRIU()
	}
	if _, listed := l.section.Find(called); !listed && len(l.section.RBCs) > 0 {
		return fmt.Errorf("RBC %v is not in the profile", called)
	}
	if !l.hub.start(called, run) {
		return net.ErrClosed
	}
	return nil
}

func (l *Listener) open(ctx context.Context, raw net.Conn, bearer profile.Bearer) (stream, error) {
	if bearer == profile.BearerTCP {
		return newTCPStream(raw, l.section.SilenceLimit())
	}
	return dtlslink.Serve(ctx, raw, func(identity string) ([]byte, bool) {
		id, err := etcs.ParseRBCID(identity)
		if err != nil {
			return nil, false
		}
		return l.keys.PSK(id)
	}, l.section.SilenceLimit())
}

// readRequest reads up to the end of the connect request. It returns that and all the bytes read.
func readRequest(s stream) (request ale.Packet, head []byte, err error) {
	var reader ale.Reader
	buffer := make([]byte, readSize)
	for len(head) < readSize {
		n, err := s.Read(buffer)
		if err != nil {
			return ale.Packet{}, nil, err
		}
		head = append(head, buffer[:n]...)
		reader.Feed(buffer[:n])
		packet, ok, err := reader.Next()
		if err != nil {
			return ale.Packet{}, nil, err
		}
		if ok && packet.Type == ale.ConnectRequest {
			return packet, head, nil
		}
		if ok {
			break
		}
	}
	return ale.Packet{}, nil, errors.New("the first ALE packet is no connect request")
}
