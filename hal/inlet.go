package hal

import (
	"runtime"
	"time"
)

// The load of a link is counted in bytes.
const (
	// FloodRate is the load in a second beyond which a link is reported as flooded. It is
	// above that of a saturated CAN bus at 1 Mbit/s, and of a serial line at 4 Mbaud.
	FloodRate = 500_000
	// MaxRate is the load in a second at which a [Loop.PacedInlet] lets a device be read.
	MaxRate = 2 * FloodRate

	leastLoad  = 20   // of a frame, an edge or a short read
	changeLoad = 1000 // of a device's coming or going, or its alarm
	turnLoad   = 1024 // ends a link's turn

	// A paced inlet waits at this backlog, which is just short of MaxQueued frames, but
	// only for so long, since the loop may have ended.
	maxBacklog  = (MaxQueued - 2) * leastLoad
	backlogWait = 100 * time.Millisecond
)

func (t *Traffic) load() int {
	if t.Kind > Pin {
		return changeLoad
	}
	return max(len(t.Data), leastLoad)
}

// inlet is the receiving end of a device's wire.
type inlet struct {
	loop    *Loop
	receive Receiver

	// These are guarded by the loop's mutex.
	inbox         queue
	backlog, lost int  // the load of inbox, and the pieces that found no room in it
	listed        bool // it has a turn coming

	batch  queue // an earlier inbox, which the loop is working through
	served int
}

// Inlet returns the function through which a device's goroutines hand traffic to
// receive. It copies the data and never blocks.
func (l *Loop) Inlet(receive Receiver) func(Traffic) {
	in := &inlet{loop: l, receive: receive}
	return func(t Traffic) { in.put(&t) }
}

// PacedInlet is [Loop.Inlet] for a device that may be flooded. Beyond [MaxRate], or
// while the loop is behind, it holds its caller back for a moment. A sender on a stream
// must then wait and loses nothing, and a flood costs little processor time. The caller
// must not hold a lock that the device's Send takes.
func (l *Loop) PacedInlet(receive Receiver) func(Traffic) {
	in := &inlet{loop: l, receive: receive}
	throttle := NewThrottle(MaxRate, MaxRate/4)
	return func(t Traffic) {
		full := in.put(&t)
		throttle.Take(t.load())
		for waited := time.Duration(0); full && waited < backlogWait; waited += time.Millisecond {
			time.Sleep(time.Millisecond)
			l.mu.Lock()
			full = in.backlog >= maxBacklog
			l.mu.Unlock()
		}
	}
}

// put queues t, and reports whether the backlog is at its limit.
func (in *inlet) put(t *Traffic) (full bool) {
	limit := MaxQueued
	if t.Kind == Up || t.Kind == Down {
		limit *= 2 // a flood of data must not hide the loss of its device
	}
	l := in.loop
	l.mu.Lock()
	if len(in.inbox.parcels) < limit {
		in.inbox.push(nil, t)
		in.backlog += t.load()
	} else {
		in.lost++
	}
	if !in.listed {
		in.listed = true
		l.woken = append(l.woken, in)
	}
	full = in.backlog >= maxBacklog
	l.mu.Unlock()
	l.wakeUp()
	return full
}

func (l *Loop) wakeUp() {
	select {
	case l.wake <- struct{}{}:
	default:
	}
}

// round gives each device with traffic one turn, those first that had none in the last
// round, and reports whether any has more.
func (l *Loop) round() (more bool) {
	l.mu.Lock()
	l.turns = append(append(l.turns[:0], l.woken...), l.nextTurns...)
	l.woken, l.nextTurns = l.woken[:0], l.nextTurns[:0]
	for _, in := range l.turns {
		in.refill()
	}
	l.mu.Unlock()
	for _, in := range l.turns {
		in.serve()
	}
	l.mu.Lock()
	for _, in := range l.turns {
		in.listed = in.served < len(in.batch.parcels) || len(in.inbox.parcels) > 0
		if in.listed {
			l.nextTurns = append(l.nextTurns, in)
		}
	}
	l.mu.Unlock()
	if more = len(l.nextTurns) > 0; more {
		l.wakeUp()
		runtime.Gosched() // the other devices' readers and writers may need this thread
	}
	return more
}

// refill takes the inbox as the next batch, once the last one is served.
func (in *inlet) refill() {
	if in.served < len(in.batch.parcels) {
		return
	}
	in.batch.reset()
	in.inbox, in.batch = in.batch, in.inbox
	if in.lost > 0 {
		in.batch.push(nil, new(overflow(in.lost)))
	}
	in.served, in.backlog, in.lost = 0, 0, 0
}

// serve takes one turn. A piece is never cut or joined, since it may be a datagram.
func (in *inlet) serve() {
	for load := 0; load < turnLoad && in.served < len(in.batch.parcels); {
		t := &in.batch.parcels[in.served].Traffic
		in.served++
		load += t.load()
		in.loop.look()
		in.receive(in.loop.now, *t)
	}
}
