package device

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/netip"
	"slices"
	"sync"
	"time"

	"golang.org/x/net/ipv4"

	"evcgw/hal"
	"evcgw/hal/fieldbus"
)

// multicastHops lets multicast cross a train's routers; it is TRDP's default.
const multicastHops = 64

// Sockets opens UDP devices. Those with the same address share one socket, and each
// gets every datagram from its host. The zero value is ready for use.
type Sockets struct {
	mu   sync.Mutex
	open map[netip.AddrPort]*socket
}

// socket is a bound socket with the goroutine that reads it. Sockets.mu guards its lists.
type socket struct {
	conn   *net.UDPConn
	users  []*udpSession
	groups []netip.Addr
	ended  chan struct{} // closed once err is set
	err    error
}

// UDP opens a device on which each piece of [hal.Bytes] traffic is one datagram.
func (s *Sockets) UDP(cfg fieldbus.Socket, deliver Deliver) *Device {
	return start("UDP "+cfg.Listen.String(), func() (session, error) { return s.join(cfg) }, deliver)
}

// UDPPair returns two devices on free ports of 127.0.0.1 that send to each other.
func UDPPair(toNear, toFar Deliver) (near, far *Device, err error) {
	sockets, loopback := new(Sockets), netip.AddrFrom4([4]byte{127, 0, 0, 1})
	a, err := sockets.join(fieldbus.Socket{Listen: netip.AddrPortFrom(loopback, 0)})
	if err != nil {
		return nil, nil, err
	}
	b, err := sockets.join(fieldbus.Socket{Listen: netip.AddrPortFrom(loopback, 0), SendTo: a.address()})
	if err != nil {
		a.close()
		return nil, nil, err
	}
	a.cfg.SendTo = b.address()
	return start("UDP "+a.address().String(), once(a), toNear), start("UDP "+b.address().String(), once(b), toFar), nil
}

func (s *Sockets) join(cfg fieldbus.Socket) (*udpSession, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	shared := s.open[cfg.Listen]
	if shared == nil {
		conn, err := net.ListenUDP("udp4", net.UDPAddrFromAddrPort(cfg.Listen))
		if err != nil {
			return nil, fmt.Errorf("%w; the address must be one of this machine's, and the port free", err)
		}
		shared = &socket{conn: conn, ended: make(chan struct{})}
		go s.read(shared)
	}
	u := &udpSession{sockets: s, socket: shared, cfg: cfg}
	if s.open == nil {
		s.open = map[netip.AddrPort]*socket{}
	}
	s.open[u.address()] = shared
	shared.users = append(shared.users, u)
	if err := shared.multicast(cfg); err != nil {
		s.leave(u)
		return nil, err
	}
	return u, nil
}

func (s *socket) multicast(cfg fieldbus.Socket) (err error) {
	if cfg.Groups == nil && !cfg.SendTo.Addr().IsMulticast() {
		return nil
	}
	conn := ipv4.NewPacketConn(s.conn)
	var link *net.Interface
	if cfg.Interface != "" {
		if link, err = net.InterfaceByName(cfg.Interface); err != nil {
			return fmt.Errorf("there is no network interface %.40q; see the names with `ip link`", cfg.Interface)
		}
		err = conn.SetMulticastInterface(link)
	}
	for _, group := range cfg.Groups {
		if slices.Contains(s.groups, group) {
			continue
		}
		if err := conn.JoinGroup(link, &net.UDPAddr{IP: group.AsSlice()}); err != nil {
			return fmt.Errorf("cannot join %v: %w; name the train's network under interface", group, err)
		}
		s.groups = append(s.groups, group)
	}
	return errors.Join(err, conn.SetMulticastTTL(multicastHops))
}

// leave closes the socket with its last user, and reports whether it did. The caller holds mu.
func (s *Sockets) leave(u *udpSession) bool {
	u.users = slices.DeleteFunc(u.users, func(other *udpSession) bool { return other == u })
	if len(u.users) > 0 {
		return false
	}
	delete(s.open, u.address())
	_ = u.conn.Close() // UDP holds nothing back
	return true
}

func (s *Sockets) read(shared *socket) {
	defer close(shared.ended)
	buffer := make([]byte, 1<<16)
	for {
		n, from, err := shared.conn.ReadFromUDPAddrPort(buffer)
		if err != nil {
			shared.err = err
			return
		}
		s.mu.Lock()
		shared.share(from.Addr().Unmap(), buffer[:n])
		s.mu.Unlock()
	}
}

// share hands a datagram to the users that listen to its host, or says that none does.
func (s *socket) share(from netip.Addr, data []byte) {
	hears := func(u *udpSession) bool { return !u.cfg.From.IsValid() || u.cfg.From == from }
	stray := !slices.ContainsFunc(s.users, hears)
	for _, u := range s.users {
		switch {
		case u.deliver == nil:
		case hears(u):
			u.deliver(hal.Traffic{Kind: hal.Bytes, Data: data})
		case stray && time.Since(u.alarmed) >= strayGap:
			u.alarmed = time.Now()
			u.deliver(hal.Traffic{Kind: hal.Alarm, Reason: fmt.Sprintf("datagrams from %v are left out, because the profile's device is another host", from)})
		}
	}
}

// strayGap is the least time between two alarms about other hosts, of which a train has many.
const strayGap = time.Minute

// udpSession is one device's use of a socket.
type udpSession struct {
	*socket
	sockets *Sockets
	cfg     fieldbus.Socket
	deliver Deliver // while the session reads
	alarmed time.Time
}

func (u *udpSession) address() netip.AddrPort {
	if u.cfg.Listen.Port() != 0 {
		return u.cfg.Listen
	}
	return netip.MustParseAddrPort(u.conn.LocalAddr().String())
}

func (u *udpSession) read(ctx context.Context, deliver Deliver) error {
	u.listen(deliver)
	defer u.listen(nil)
	select {
	case <-ctx.Done():
		return nil
	case <-u.ended:
		return u.err
	}
}

// listen starts or ends delivery. Up goes out under the lock, so that no answer to it is missed.
func (u *udpSession) listen(deliver Deliver) {
	u.sockets.mu.Lock()
	defer u.sockets.mu.Unlock()
	if u.deliver = deliver; deliver != nil {
		deliver(hal.Traffic{Kind: hal.Up})
	}
}

func (u *udpSession) write(t hal.Traffic) error {
	_, err := u.conn.WriteToUDPAddrPort(t.Data, u.cfg.SendTo)
	return err
}

// interrupt does nothing: the read ends with its context, and a datagram is sent or dropped at once.
func (*udpSession) interrupt() {}

func (u *udpSession) close() {
	u.sockets.mu.Lock()
	closed := u.sockets.leave(u)
	u.sockets.mu.Unlock()
	if closed {
		<-u.ended
	}
}
