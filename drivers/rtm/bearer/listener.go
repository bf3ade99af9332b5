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
}

// Listen opens the address of every RBC in the section or, if it lists none, one
// free port on 127.0.0.1 for all RBCs. Incoming traffic goes to deliver, from
// several goroutines.
func Listen(section profile.RTM, keys rtm.Keys, deliver func(hal.Traffic)) (*Listener, error) {
	l := &Listener{hub: newHub(deliver), section: section, keys: keys, setUps: make(chan struct{}, maxSetUps)}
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
func (l *Listener) Send(t hal.Traffic) { l.hub.send(t) }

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

// admit sets up a transport and hands it to the hub under the RBC that it calls.
func (l *Listener) admit(raw net.Conn, bearer profile.Bearer) error {
	ctx, cancel := context.WithTimeout(l.hub.ctx, setUpLimit)
	defer cancel()
	s, err := l.open(ctx, raw, bearer)
	if err != nil {
		return err
	}
	stop := context.AfterFunc(ctx, func() { _ = s.Close() })
	called, head, err := readCalled(s)
	if !stop() {
		err = ctx.Err()
	}
	if _, listed := l.section.Find(called); err == nil && !listed && len(l.section.RBCs) > 0 {
		err = fmt.Errorf("RBC %v is not in the profile", called)
	}
	started := err == nil && l.hub.start(called, func(c *connection) {
		l.hub.report(c, hal.Traffic{Kind: hal.Open})
		l.hub.report(c, hal.Traffic{Kind: hal.Bytes, Data: head})
		l.hub.carry(c, s)
	})
	if !started {
		_ = s.Close()
	}
	return err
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

// readCalled reads up to the end of the connect request. It returns the RBC that
// this names and all the bytes read.
func readCalled(s stream) (called etcs.RBCID, head []byte, err error) {
	var reader ale.Reader
	buffer := make([]byte, readSize)
	for len(head) < readSize {
		n, err := s.Read(buffer)
		if err != nil {
			return 0, nil, err
		}
		head = append(head, buffer[:n]...)
		reader.Feed(buffer[:n])
		packet, ok, err := reader.Next()
		if err != nil {
			return 0, nil, err
		}
		if ok && packet.Type == ale.ConnectRequest {
			called = etcs.RBCID(packet.Called.Value())
			if packet.Called == ale.NewID(euroradio.TypeRIU, packet.Called.Value()) {
				called = called.AsRIU()
			}
			return called, head, nil
		}
		if ok {
			break
		}
	}
	return 0, nil, errors.New("the first ALE packet is no connect request")
}
