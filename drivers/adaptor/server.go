package adaptor

import (
	"errors"
	"fmt"
	"io"
	"net"
	"slices"
	"sync"
	"time"

	"evcgw/drivers/internal/outbox"
	"evcgw/hal"
)

const (
	// MaxUnsent bounds the messages that wait for a slow facility. Outputs are sent
	// on change only, so beyond it the connection is ended instead of one skipped.
	MaxUnsent = 4096
	// readSize bounds the messages that the gateway handles before it serves another link.
	readSize = 1024
	// grace is how long a new client waits for the old one to go, and how long
	// unsent messages have to leave at the end.
	grace = 250 * time.Millisecond
)

// Server is the [hal.Device] of one socket. It serves one client at a time, and
// reports its coming and going as [hal.Up] and [hal.Down].
type Server struct {
	listener net.Listener
	deliver  func(hal.Traffic)
	running  sync.WaitGroup

	mu     sync.Mutex
	client *client
	closed bool
}

type client struct {
	conn   net.Conn
	unsent chan []byte
	urgent chan []byte   // written before what waits in unsent
	gone   chan struct{} // closed after the client's Down
	reason string        // why the server ended the connection
}

// Listen opens a socket. deliver must not block, and may be called from any goroutine.
func Listen(address string, deliver func(hal.Traffic)) (*Server, error) {
	listener, err := net.Listen("tcp", address)
	if err != nil {
		return nil, err
	}
	s := &Server{listener: listener, deliver: deliver}
	s.running.Go(s.accept)
	return s, nil
}

// Addr returns the address that the server listens on.
func (s *Server) Addr() string { return s.listener.Addr().String() }

// Send queues bytes for the client; without one they are dropped.
func (s *Server) Send(t hal.Traffic) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if c := s.client; c != nil && t.Kind == hal.Bytes {
		lane := c.unsent
		if t.Urgent {
			lane = c.urgent
		}
		select {
		case lane <- slices.Clone(t.Data):
		default:
			c.reason = fmt.Sprintf("send queue overflow: the facility has not read %d messages", MaxUnsent)
			_ = c.conn.Close() // the reader reports it
		}
	}
}

// Close sends what is queued, for a short time, and releases the socket.
func (s *Server) Close() error {
	s.mu.Lock()
	again, c := s.closed, s.client
	s.closed, s.client = true, nil
	s.mu.Unlock()
	if again {
		return nil
	}
	if c != nil {
		_ = c.conn.SetWriteDeadline(time.Now().Add(grace)) // fails only on a connection that has ended
		close(c.unsent)
	}
	err := s.listener.Close()
	s.running.Wait()
	return err
}

func (s *Server) accept() {
	free := make(chan struct{})
	close(free)
	for {
		conn, err := s.listener.Accept()
		if errors.Is(err, net.ErrClosed) {
			return
		}
		if err != nil {
			s.deliver(hal.Traffic{Kind: hal.Alarm, Reason: err.Error()})
			time.Sleep(grace)
			continue
		}
		select {
		case <-free:
			free = s.serve(conn)
		case <-time.After(grace):
			s.deliver(hal.Traffic{Kind: hal.Alarm, Reason: fmt.Sprintf("refused %v: another client is connected", conn.RemoteAddr())})
			_ = conn.Close() // nothing was sent on it
		}
	}
}

// serve starts a client's goroutines, and returns a channel that closes when it has gone.
func (s *Server) serve(conn net.Conn) chan struct{} {
	c := &client{conn: conn, unsent: make(chan []byte, MaxUnsent), urgent: make(chan []byte, MaxUnsent), gone: make(chan struct{})}
	s.mu.Lock()
	if s.closed {
		close(c.unsent)
	} else {
		s.client = c
	}
	s.mu.Unlock()
	s.running.Go(c.write)
	s.running.Go(func() { s.read(c) })
	return c.gone
}

func (c *client) write() {
	for {
		data, more := outbox.Next(nil, c.urgent, c.unsent)
		if !more {
			break
		}
		if _, err := c.conn.Write(data); err != nil {
			break
		}
	}
	_ = c.conn.Close() // the reader reports the end
}

func (s *Server) read(c *client) {
	defer close(c.gone)
	s.deliver(hal.Traffic{Kind: hal.Up})
	buffer := make([]byte, readSize)
	var err error
	for err == nil {
		var n int
		if n, err = c.conn.Read(buffer); n > 0 {
			s.deliver(hal.Traffic{Kind: hal.Bytes, Data: buffer[:n]})
		}
	}
	s.mu.Lock()
	current, reason := s.client == c, c.reason
	if current {
		s.client = nil
		_ = c.conn.SetWriteDeadline(time.Now().Add(grace)) // fails only on a connection that has ended
		close(c.unsent)
	}
	s.mu.Unlock()
	switch {
	case !current:
		return
	case reason != "":
	case errors.Is(err, io.EOF):
		reason = "the client hung up"
	default:
		reason = err.Error()
	}
	s.deliver(hal.Traffic{Kind: hal.Down, Reason: reason})
}
