package bench

import (
	"maps"
	"time"

	"evcgw/bench/world"
)

// window says which part of the log an expectation looks at. A stimulus opens it,
// and each expectation that is met moves it on.
type window struct {
	// opened is the index of the last stimulus; nothing forbidden may come after it.
	opened int
	// from is the first event that may meet an expectation, and state the first state.
	from, state int
	// base is the time from which the time limits count.
	base time.Duration
	// next keeps the events of each channel in order. It is never changed in place.
	next map[channel]int
}

// channel is an order of events that a scenario must keep: all at one RBC, or the
// records of one kind.
type channel struct {
	rbc    *world.RBC
	record uint8
}

func (o *observation) channel() channel {
	if o.Kind == world.Recorded {
		return channel{record: o.number()}
	}
	return channel{rbc: o.RBC}
}

// mark is what later steps can refer to in a step.
type mark struct {
	// window is as it was after the step's first stimulus began or its first expectation was met.
	window window
	set    bool
	// carried holds the messages and telegrams that the step gave or expected.
	carried []*observation
}

func (m *mark) settle(w window) {
	if !m.set {
		m.window, m.set = w, true
	}
}

func (f *frame) open(step int, w window) {
	f.mark = &mark{window: w}
	f.marks[step] = f.mark
}

// openWindow starts a window at the present moment.
func (x *execution) openWindow(f *frame) {
	x.sample(true)
	at := len(x.seen) - 1
	x.window = window{opened: at, from: at, state: at, base: x.w.Now()}
	f.mark.settle(x.window)
}

// slack is by how much outputs that have one cause may pass one another on their
// way to the bench.
func (x *execution) slack() time.Duration { return x.w.Latency() + x.w.RadioDelay() + x.tolerance() }

// advance moves the window past an observation that has met an expectation.
func (x *execution) advance(f *frame, i int) {
	w, o := &x.window, x.seen[i]
	w.from, w.base = max(w.from, x.firstAt(o.Time-x.slack())), max(w.base, o.Time)
	if o.state != nil {
		w.state = i
	} else {
		o.taken, w.state = true, max(w.state, x.stateAt(w.from))
		next := map[channel]int{}
		maps.Copy(next, w.next)
		next[o.channel()], w.next = i+1, next
	}
	met := *w
	met.opened, met.base = i, o.Time
	f.mark.settle(met)
}

// lookBack takes the window back to an earlier step until the function that it
// returns is called.
func (x *execution) lookBack(m *mark) (restore func()) {
	before := x.window
	x.window, x.window.next = m.window, nil
	x.resumed = max(x.resumed, before.base)
	return func() {
		if x.window.opened <= before.opened || x.window.opened == m.window.opened { // no stimulus came between
			before.base = max(before.base, x.window.base)
			x.window = before
		}
	}
}
