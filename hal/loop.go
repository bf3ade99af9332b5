package hal

import (
	"context"
	"fmt"
	"slices"
	"sync"
	"time"
)

// Pace says how the time of a [Loop] passes.
type Pace uint8

// The paces.
const (
	// Virtual time jumps to wherever Wait asks.
	Virtual Pace = iota
	// Real time is the monotonic clock's, so a jump of the wall clock changes nothing.
	Real
	// Elastic time is real time that stops while the process is held up, so that a
	// busy machine does not make a simulated far end look dead.
	Elastic
)

// MaxQueued bounds the traffic that waits for one receiver of a [Loop]. What comes
// beyond it is dropped, and counted in an [Alarm].
const MaxQueued = 8192

// Loop delivers all traffic on one goroutine, and keeps the time. Each wire's traffic
// keeps its order, and devices are served in turn, so that none can hold up another or
// the tick. Only Do and the inlets may be called from other goroutines.
type Loop struct {
	// OnPause, if set, is called at the real pace when the loop finds that it has not
	// run for more than [MaxPause], before anything else is delivered.
	OnPause func(now, pause time.Duration)

	pace   Pace
	now    time.Duration
	origin time.Time
	timer  *time.Timer

	local, spare queue // from memory wires

	looked           time.Time     // when the loop last knew that it was running
	asleep           time.Duration // what [suspended] gave when it was last asked
	turns, nextTurns []*inlet      // of the present round and the next

	mu    sync.Mutex // also guards the inlets' inboxes
	woken []*inlet   // those that have had traffic since their last turn
	wake  chan struct{}
	calls chan func(now time.Duration)
}

// end is the receiving end of a memory wire.
type end struct {
	receive Receiver
	loop    *Loop
	queued  int
}

type parcel struct {
	to *end
	Traffic
}

// queue holds traffic with a copy of its bytes, and reuses its memory.
type queue struct {
	parcels []parcel
	data    []byte
}

func (q *queue) push(to *end, t *Traffic) {
	n := len(q.parcels)
	q.parcels = slices.Grow(q.parcels, 1)[:n+1] // filled in place, which copies the traffic only once
	p := &q.parcels[n]
	p.to, p.Traffic = to, *t
	if len(t.Data) > 0 {
		start := len(q.data)
		q.data = append(q.data, t.Data...)
		p.Data = q.data[start:len(q.data):len(q.data)]
	}
}

func (q *queue) reset() { q.parcels, q.data = q.parcels[:0], q.data[:0] }

// NewLoop returns a loop at time zero.
func NewLoop(pace Pace) *Loop {
	l := &Loop{pace: pace, origin: time.Now(), wake: make(chan struct{}, 1), calls: make(chan func(time.Duration), 64)}
	const usual = 40 // pieces of traffic at a time
	l.local.parcels, l.spare.parcels = make([]parcel, 0, usual), make([]parcel, 0, usual)
	return l
}

// Now returns the time of the latest delivery or wait.
func (l *Loop) Now() time.Duration { return l.now }

// Skip moves elastic time on at once, to shorten a wait in which nothing is expected.
// It does nothing at another pace.
func (l *Loop) Skip(d time.Duration) {
	if l.pace == Elastic && d > 0 {
		l.now, l.origin = l.now+d, l.origin.Add(-d)
	}
}

// Wire returns the memory wire: what is sent on it reaches receive, whole and in
// order, at the next Deliver or Wait.
func (l *Loop) Wire(receive Receiver) Wire { return &end{receive: receive, loop: l} }

func (e *end) Send(t Traffic) {
	if e.queued++; e.queued <= MaxQueued {
		e.loop.local.push(e, &t)
	}
}

// Do has the loop's goroutine call f during a Wait. It never blocks, and reports
// false when too many calls are waiting.
func (l *Loop) Do(f func(now time.Duration)) bool {
	select {
	case l.calls <- f:
		return true
	default:
		return false
	}
}

func overflow(lost int) Traffic {
	return Traffic{Kind: Alarm, Reason: fmt.Sprintf("receive queue overflow: %d items lost", lost)}
}

// maxRounds bounds one Deliver, should two ends answer each other for ever.
const maxRounds = 1000

// Deliver hands over what waits on the memory wires, and the answers to it.
func (l *Loop) Deliver() {
	if len(l.local.parcels) > 0 {
		l.deliverRounds()
	}
}

func (l *Loop) deliverRounds() {
	for round := 0; len(l.local.parcels) > 0 && round < maxRounds; round++ {
		l.local, l.spare = l.spare, l.local
		batch := l.spare.parcels
		for i := range batch {
			e := batch[i].to
			if e.queued > MaxQueued {
				l.local.push(e, new(overflow(e.queued-MaxQueued)))
			}
			e.queued = 0
		}
		for i := range batch {
			batch[i].to.receive(l.now, batch[i].Traffic)
		}
		l.spare.reset()
	}
}

// Wait delivers traffic until the given time, or until ctx ends. At the real pace
// Now may then be later than asked.
func (l *Loop) Wait(ctx context.Context, until time.Duration) error {
	l.look()
	l.Deliver()
	if l.pace == Virtual {
		l.now = max(l.now, until)
		for len(l.calls) > 0 {
			(<-l.calls)(l.now)
			l.Deliver()
		}
		return ctx.Err()
	}
	if late := time.Since(l.origin) - l.now; l.pace == Elastic && late > elasticSlack {
		l.origin = l.origin.Add(late)
	}
	if l.timer == nil {
		l.timer = time.NewTimer(0)
	}
	for overtime := 0; ; {
		sleep := until - time.Since(l.origin)
		if l.OnPause != nil {
			sleep = min(sleep, heartbeat)
		}
		l.timer.Reset(sleep)
		var call func(time.Duration)
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-l.wake:
		case call = <-l.calls:
		case <-l.timer.C:
		}
		elapsed := time.Since(l.origin)
		due := elapsed >= until
		if l.pace == Elastic {
			elapsed = min(elapsed, until)
		}
		l.now = max(l.now, elapsed)
		more := l.round()
		if l.look(); call != nil {
			call(l.now)
		}
		l.Deliver()
		if due {
			if overtime++; !more || overtime == maxOvertime {
				return nil
			}
		}
	}
}

// maxOvertime bounds the rounds for which a tick waits, so that after a short delay it
// does not time out a link whose traffic has come.
const maxOvertime = 16

// elasticSlack is the lateness that elastic time makes up for instead of stopping.
const elasticSlack = 5 * time.Millisecond
