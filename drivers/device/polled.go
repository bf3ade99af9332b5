package device

import (
	"context"
	"errors"
	"fmt"
	"net"
	"os"
	"sync/atomic"
	"time"

	"evcgw/hal"
)

// DialPolled is [Dial] for equipment that answers every request. If a request gets no answer
// within patience, the connection is reset and made anew. TCP would otherwise keep the
// requests through a pulled cable, and deliver a stale "release the brake" afterwards.
func DialPolled(address string, patience time.Duration, deliver Deliver) *Device {
	return start(address, func() (session, error) {
		conn, err := net.DialTimeout("tcp", address, closeLimit/2)
		if err != nil {
			return nil, err
		}
		return &polledSession{streamSession: streamSession{conn}, tcp: conn.(*net.TCPConn), patience: patience}, nil
	}, deliver)
}

type polledSession struct {
	streamSession
	tcp      *net.TCPConn
	patience time.Duration
	waiting  atomic.Bool // for an answer, under a deadline
}

func (s *polledSession) read(ctx context.Context, deliver Deliver) error {
	err := s.streamSession.read(ctx, func(t hal.Traffic) {
		_ = s.tcp.SetReadDeadline(time.Time{}) // fails only on a connection that has ended
		s.waiting.Store(false)
		deliver(t)
	})
	if errors.Is(err, os.ErrDeadlineExceeded) {
		return errors.Join(fmt.Errorf("no answer for %v; check the cable, the port and the unit", s.patience), s.tcp.SetLinger(0))
	}
	return err
}

func (s *polledSession) write(t hal.Traffic) error {
	if !s.waiting.Swap(true) {
		_ = s.tcp.SetReadDeadline(time.Now().Add(s.patience)) // the write reports an ended connection
	}
	return s.streamSession.write(t)
}

// interrupt closes, because the reader might lift a deadline.
func (s *polledSession) interrupt() { s.close() }
