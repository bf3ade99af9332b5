package hal

import (
	"bytes"
	"fmt"
	"time"

	"evcgw/kernel"
)

// StepKind says what a [Step] is.
type StepKind uint8

// The kinds of step, each with the fields that it sets besides Time. All but Sent
// are inputs, and they alone decide what a gateway does.
const (
	Started  StepKind = iota + 1
	Ticked            // one cycle passed
	Received          // Link, Traffic
	Entered           // Input: one that comes over no link, such as a key press
	Stopped
	Sent // Link, Traffic: an output
)

// Step is one thing that goes into or comes out of a gateway.
type Step struct {
	Kind    StepKind
	Time    time.Duration
	Link    Link
	Traffic Traffic
	Input   kernel.Input
}

// Observer holds the functions through which a gateway is watched; any may be
// nil. They run on the gateway's goroutine, and must not block, call the gateway
// or keep what they are given.
type Observer struct {
	// Tap sees each input before it is handled, and each output.
	Tap func(s *Step)
	// Kernel sees each step of the kernel. An odometer reading comes as a pointer.
	Kernel func(now time.Duration, in kernel.Input, out *kernel.Outputs)
	// Event sees the events of the kernel and of the links.
	Event func(e *Event)
	// Record sees each Subset-027 record; a [Recorder]'s method fits it.
	Record func(now time.Duration, record []byte)
}

// Observe adds an observer.
func (g *Gateway) Observe(o Observer) {
	if o.Tap != nil {
		g.taps = append(g.taps, o.Tap)
	}
	if o.Kernel != nil {
		g.watchers = append(g.watchers, o.Kernel)
	}
	if o.Event != nil {
		g.listeners = append(g.listeners, o.Event)
	}
	if o.Record != nil {
		g.recorders = append(g.recorders, o.Record)
	}
}

// Apply repeats an input that a tap saw, and ignores an output.
func (g *Gateway) Apply(s *Step) error {
	switch s.Kind {
	case Started:
		g.Start(s.Time)
	case Ticked:
		g.Tick(s.Time)
	case Received:
		if int(s.Link) >= len(g.links) {
			return fmt.Errorf("the gateway has no link number %d", s.Link)
		}
		g.Receive(s.Time, s.Link, s.Traffic)
	case Entered:
		g.Enter(s.Time, s.Input)
	case Stopped:
		g.Stop(s.Time)
	}
	return g.err
}

// tapSent shows an output to the taps. They see the answer to a step of the kernel after
// that step, even if it could not wait.
func (g *Gateway) tapSent(s Step) {
	if !g.hurrying {
		g.tap(s)
		return
	}
	s.Traffic.Data = bytes.Clone(s.Traffic.Data)
	g.untapped = append(g.untapped, s)
}

func (g *Gateway) tapLate() {
	late := g.untapped
	g.untapped = late[:0]
	for i := range late {
		g.tap(late[i])
	}
}

func (g *Gateway) tap(s Step) {
	s.Time = g.now
	g.step = s
	for _, tap := range g.taps {
		tap(&g.step)
	}
}
