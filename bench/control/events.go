package control

import (
	"bytes"
	"net/http"
	"sync"

	"evcgw/hal"
)

// MaxUnread bounds the events that wait for one client. Beyond it the client's
// stream is broken off, so that it cannot miss an event unawares.
const MaxUnread = 4096

// subscribers holds a queue of lines for each client of the events.
type subscribers struct {
	mu     sync.Mutex
	queues map[chan []byte]bool
	ended  bool
}

// join returns a queue, which is closed at the end or when it overflows.
func (s *subscribers) join() chan []byte {
	s.mu.Lock()
	defer s.mu.Unlock()
	queue := make(chan []byte, MaxUnread)
	if s.ended {
		close(queue)
		return queue
	}
	if s.queues == nil {
		s.queues = map[chan []byte]bool{}
	}
	s.queues[queue] = true
	return queue
}

// leave takes a queue out, and reports whether it was dropped for an overflow.
func (s *subscribers) leave(queue chan []byte) (overflowed bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	overflowed = !s.queues[queue] && !s.ended
	delete(s.queues, queue)
	return overflowed
}

func (s *subscribers) end() {
	s.mu.Lock()
	defer s.mu.Unlock()
	for queue := range s.queues {
		close(queue)
	}
	s.queues, s.ended = nil, true
}

func (s *subscribers) publish(e *hal.Event) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if len(s.queues) == 0 {
		return
	}
	var line bytes.Buffer
	_ = hal.WriteEvent(&line, e, true) // an event always encodes
	for queue := range s.queues {
		select {
		case queue <- line.Bytes():
		default:
			close(queue)
			delete(s.queues, queue)
		}
	}
}

func (s *Server) serveEvents(w http.ResponseWriter, r *http.Request) {
	queue := s.events.join()
	defer func() {
		if s.events.leave(queue) {
			panic(http.ErrAbortHandler) // the way to break a response off
		}
	}()
	w.Header().Set("Content-Type", "application/x-ndjson")
	connection := http.NewResponseController(w)
	allowTime(w)
	for connection.Flush() == nil && r.Method != http.MethodHead {
		select {
		case <-r.Context().Done():
			return
		case line, open := <-queue:
			allowTime(w)
			if !open {
				return
			}
			_, _ = w.Write(line) // Flush reports a failure
		}
	}
}
