package device

import (
	"bytes"
	"context"
	"sync"
	"time"

	"evcgw/hal"
)

// echoLimit is how long an echo may take beyond the time of its bytes on the line.
const echoLimit = 250 * time.Millisecond

// echoless is a session on a line that returns all that is sent. It removes the echo of
// each write. Bytes of the other end may come before it, since an adapter holds some back.
type echoless struct {
	session
	byteTime time.Duration

	mu       sync.Mutex
	expected []echo
	held     []byte // may be the beginning of the first expected echo
	missing  bool   // has been reported since the last sound echo
}

type echo struct {
	data []byte
	due  time.Time
}

func (s *echoless) write(t hal.Traffic) error {
	s.mu.Lock()
	waiting := len(t.Data)
	for _, e := range s.expected {
		waiting += len(e.data)
	}
	if len(t.Data) > 0 {
		s.expected = append(s.expected, echo{t.Data, time.Now().Add(echoLimit + time.Duration(waiting)*s.byteTime)})
	}
	s.mu.Unlock()
	return s.session.write(t)
}

func (s *echoless) read(ctx context.Context, deliver Deliver) error {
	ctx, cancel := context.WithCancel(ctx)
	var timer sync.WaitGroup
	defer timer.Wait()
	defer cancel()
	timer.Go(func() {
		for ctx.Err() == nil {
			select {
			case <-ctx.Done():
			case <-time.After(poll):
				s.expire(deliver)
			}
		}
	})
	return s.session.read(ctx, func(t hal.Traffic) {
		if t.Kind == hal.Bytes {
			s.sift(t.Data, deliver)
		} else {
			deliver(t)
		}
	})
}

// sift passes on all that is not an echo, and that cannot be the beginning of one.
func (s *echoless) sift(data []byte, deliver Deliver) {
	s.mu.Lock()
	defer s.mu.Unlock()
	rest := append(s.held, data...)
	pass := func(n int) {
		if n > 0 {
			deliver(hal.Traffic{Kind: hal.Bytes, Data: rest[:n]})
		}
		rest = rest[n:]
	}
	for {
		which, at := s.firstEcho(rest)
		if at < 0 {
			break
		}
		pass(at)
		rest = rest[len(s.expected[which].data):]
		if which > 0 {
			s.reportMissing(deliver)
		}
		s.expected, s.missing = s.expected[which+1:], false
	}
	foreign := 0
	for foreign < len(rest) && !s.mayBeginEcho(rest[foreign:]) {
		foreign++
	}
	pass(foreign)
	s.held = append(s.held[:0], rest...)
}

// firstEcho returns the oldest expected echo that data holds whole, and where.
func (s *echoless) firstEcho(data []byte) (which, at int) {
	for i, e := range s.expected {
		if at := bytes.Index(data, e.data); at >= 0 {
			return i, at
		}
	}
	return 0, -1
}

func (s *echoless) mayBeginEcho(data []byte) bool {
	for _, e := range s.expected {
		if bytes.HasPrefix(e.data, data) {
			return true
		}
	}
	return false
}

// expire gives up the echoes that are overdue.
func (s *echoless) expire(deliver Deliver) {
	s.mu.Lock()
	for len(s.expected) > 0 && time.Now().After(s.expected[0].due) {
		s.expected = s.expected[1:]
		s.reportMissing(deliver)
	}
	s.mu.Unlock()
	s.sift(nil, deliver)
}

func (s *echoless) reportMissing(deliver Deliver) {
	if !s.missing {
		deliver(hal.Traffic{Kind: hal.Alarm, Reason: "what was sent did not come back unchanged; " +
			"two ends spoke at once, or the line has no echo and rs485.echo must go"})
	}
	s.missing = true
}
