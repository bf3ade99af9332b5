// Package bearer is the I/O half of the radio: it carries the byte streams of
// package rtm over DTLS or TCP. [Dialer] is the on-board's wire and [Listener]
// that of the RBCs.
package bearer

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"sync"
	"time"

	"evcgw/hal"
	"evcgw/kernel/etcs"
)

const (
	queueLength = 256              // packets waiting on one connection
	readSize    = 4096             // more than any one message of a stream
	setUpLimit  = 15 * time.Second // for the transport alone
	flushLimit  = 10 * time.Second
)

var (
	errOverflow = fmt.Errorf("more than %d packets wait to be sent", queueLength)
	errHungUp   = errors.New("the peer closed the connection")
)

// stream is an established transport connection.
type stream interface {
	io.ReadWriteCloser
	// Flush waits for what was written to be on its way, and ends sending.
	Flush(ctx context.Context) error
}

// connection is the life of one stream, from before it is set up.
type connection struct {
	peer  etcs.RBCID
	queue chan []byte // closed by a request to hang up
	ctx   context.Context
	abort context.CancelCauseFunc
}

// hub keeps one connection for each peer.
type hub struct {
	deliver func(hal.Traffic)
	ctx     context.Context
	cancel  context.CancelFunc
	workers sync.WaitGroup

	mu      sync.Mutex
	current map[etcs.RBCID]*connection
}

func newHub(deliver func(hal.Traffic)) *hub {
	ctx, cancel := context.WithCancel(context.Background())
	return &hub{deliver: deliver, ctx: ctx, cancel: cancel, current: map[etcs.RBCID]*connection{}}
}

// start makes a new connection the peer's current one and runs it.
func (h *hub) start(peer etcs.RBCID, run func(*connection)) bool {
	h.mu.Lock()
	defer h.mu.Unlock()
	h.hangUp(peer)
	return h.add(peer, run)
}

// startIfIdle is as start, but leaves a connection that the peer has alone.
func (h *hub) startIfIdle(peer etcs.RBCID, run func(*connection)) bool {
	h.mu.Lock()
	defer h.mu.Unlock()
	return h.current[peer] == nil && h.add(peer, run)
}

// add runs a new connection. It needs the lock.
func (h *hub) add(peer etcs.RBCID, run func(*connection)) bool {
	if h.ctx.Err() != nil {
		return false
	}
	c := &connection{peer: peer, queue: make(chan []byte, queueLength)}
	c.ctx, c.abort = context.WithCancelCause(h.ctx)
	h.current[peer] = c
	h.workers.Go(func() {
		defer c.abort(nil)
		run(c)
	})
	return true
}

// send queues bytes, or hangs up.
func (h *hub) send(t hal.Traffic) {
	h.mu.Lock()
	defer h.mu.Unlock()
	switch c := h.current[t.Peer]; {
	case c == nil:
	case t.Kind == hal.Close, t.Kind == hal.Down:
		h.hangUp(t.Peer)
	case t.Kind == hal.Bytes:
		select {
		case c.queue <- bytes.Clone(t.Data):
		default:
			c.abort(errOverflow)
		}
	}
}

// hangUp lets a connection send what it holds and then end. It needs the lock.
func (h *hub) hangUp(peer etcs.RBCID) {
	if c := h.current[peer]; c != nil {
		delete(h.current, peer)
		close(c.queue)
	}
}

// report delivers traffic unless the connection was hung up or replaced.
func (h *hub) report(c *connection, t hal.Traffic) {
	h.mu.Lock()
	current := h.current[c.peer] == c && h.ctx.Err() == nil
	if current && t.Kind == hal.Down {
		delete(h.current, c.peer)
	}
	h.mu.Unlock()
	if current {
		t.Peer = c.peer
		h.deliver(t)
	}
}

// carry moves bytes both ways until the connection ends, and closes s.
func (h *hub) carry(c *connection, s stream) {
	var helpers sync.WaitGroup
	helpers.Go(func() { c.abort(c.write(s)) })
	helpers.Go(func() { <-c.ctx.Done(); _ = s.Close() })
	buffer := make([]byte, readSize)
	for {
		n, err := s.Read(buffer)
		if n > 0 {
			h.report(c, hal.Traffic{Kind: hal.Bytes, Data: buffer[:n]})
		}
		if errors.Is(err, io.EOF) {
			err = errHungUp
		}
		if err != nil {
			c.abort(err)
			break
		}
	}
	h.report(c, hal.Traffic{Kind: hal.Down, Reason: context.Cause(c.ctx).Error()})
	helpers.Wait()
}

func (c *connection) write(s stream) error {
	for {
		select {
		case <-c.ctx.Done():
			return nil
		case data, open := <-c.queue:
			if !open {
				ctx, cancel := context.WithTimeout(c.ctx, flushLimit)
				defer cancel()
				return s.Flush(ctx)
			}
			if _, err := s.Write(data); err != nil {
				return err
			}
		}
	}
}

func (h *hub) close() {
	h.mu.Lock()
	h.cancel()
	h.mu.Unlock()
	h.workers.Wait()
}
