package hal

import (
	"errors"
	"fmt"
	"runtime/debug"
	"time"

	"evcgw/kernel"
	"evcgw/kernel/etcs"
)

// Gateway joins a kernel to its drivers. It is as pure as they are: the same calls
// in the same order give the same outputs. It is not safe for concurrent use.
//
// Its outputs are restrictive from Start until the kernel is powered, after Stop
// and after a panic. A link in doubt is a fault to the kernel, which brakes unless
// the SRS has it memorise the fault (4.4.6.1.6, 4.4.20.1.10).
type Gateway struct {
	kernel Kernel
	links  []*link
	tius   []tiuLink
	rtm    RTM

	now              time.Duration
	started, stopped bool
	err              error

	wantPower, powered bool
	isolation          kernel.Isolation
	inputs             kernel.TrainInputs
	odometer           odometer
	mode               etcs.Mode
	level              etcs.Level
	levelKnown         bool

	outputs        kernel.TrainOutputs
	outputsChanged bool
	kernelBrakes   bool  // the kernel itself commands the emergency brake
	suspended      bool  // the outputs are restrictive whatever the kernel says
	within         *link // its driver is handing in an input, and must not be called
	requests       []kernel.RadioRequest
	messages       []byte // backs the messages of requests

	rejections flood // the kernel's

	taps      []func(*Step)
	watchers  []func(time.Duration, kernel.Input, *kernel.Outputs)
	listeners []func(*Event)
	recorders []func(time.Duration, []byte)
	hurrying  bool   // a brake is being commanded from within the kernel's step
	untapped  []Step // what was sent for it, until the watchers have seen that step
	step      Step   // reused, so that observing allocates nothing
	event     Event  // likewise
}

// NewGateway returns a gateway without links. With powered set it powers the
// kernel up by itself; otherwise it waits for a [kernel.Power] input.
func NewGateway(k Kernel, powered bool) *Gateway {
	g := &Gateway{wantPower: powered, mode: etcs.NP, outputs: kernel.Restrictive(), kernelBrakes: true}
	g.install(k)
	return g
}

func (g *Gateway) install(k Kernel) {
	g.kernel = k
	if own, ok := k.(*kernel.Kernel); ok {
		own.OnBrake(g.brakeAtOnce)
	}
}

// Start drives the restrictive outputs. Every link must be attached before it.
func (g *Gateway) Start(now time.Duration) {
	if g.started || g.stopped {
		return
	}
	defer g.guard()
	g.started, g.now = true, now
	g.tap(Step{Kind: Started})
	g.outputsChanged = true
	g.route()
}

// Receive handles traffic from a link.
func (g *Gateway) Receive(now time.Duration, from Link, t Traffic) {
	if !g.advance(now) {
		return
	}
	defer g.guard()
	if len(g.taps) > 0 {
		g.tap(Step{Kind: Received, Link: from, Traffic: t})
	}
	l := g.links[from]
	l.note(&t)
	l.driver.Receive(g.now, t)
	l.check()
	g.settle()
}

// Tick runs one cycle: the drivers' time-outs, then the kernel.
func (g *Gateway) Tick(now time.Duration) {
	if !g.advance(now) {
		return
	}
	defer g.guard()
	if len(g.taps) > 0 {
		g.tap(Step{Kind: Ticked})
	}
	g.turnSecond(&g.rejections, "")
	for _, l := range g.links {
		g.turnSecond(&l.flood, l.Name)
		l.driver.Tick(g.now)
		l.check()
	}
	g.powerUp()
	g.stepKernel(kernel.Tick{})
	g.route()
}

// Enter handles an input that comes over no link, such as a driver's key press.
func (g *Gateway) Enter(now time.Duration, in kernel.Input) {
	if !g.advance(now) {
		return
	}
	defer g.guard()
	g.tap(Step{Kind: Entered, Input: in})
	g.input(in)
	g.settle()
}

// Stop drives the restrictive outputs. The gateway ignores all later calls.
func (g *Gateway) Stop(now time.Duration) {
	if g.stopped || !g.started {
		g.stopped = true
		return
	}
	defer g.guard()
	g.now = max(g.now, now)
	g.tap(Step{Kind: Stopped})
	g.restrict("the gateway stopped")
	for _, l := range g.links {
		g.endFlood(&l.flood, l.Name)
	}
	g.endFlood(&g.rejections, "")
}

// ErrInternal is matched by the error of a gateway that a panic has stopped.
var ErrInternal = errors.New("internal error")

// Err returns the panic that stopped the gateway, if one did.
func (g *Gateway) Err() error { return g.err }

// advance moves the time, which never goes back, and reports whether the gateway runs.
func (g *Gateway) advance(now time.Duration) bool {
	g.Start(now)
	g.now = max(g.now, now)
	return !g.stopped
}

// guard turns a panic in the kernel, a driver or an observer into a stop.
func (g *Gateway) guard() {
	if r := recover(); r != nil {
		g.err = fmt.Errorf("%w at %v, emergency brake commanded: %v\n%s", ErrInternal, g.now, r, debug.Stack())
		g.restrict("internal error")
	}
}

// restrict commands the brake on every TIU, whichever of them panics.
func (g *Gateway) restrict(reason string) {
	braking := g.outputs.EmergencyBrake
	g.stopped, g.outputs = true, kernel.Restrictive()
	attempt := func(f func()) {
		defer func() {
			if r := recover(); r != nil && g.err == nil {
				g.err = fmt.Errorf("%w while stopping: %v", ErrInternal, r)
			}
		}()
		f()
	}
	g.hurrying = len(g.untapped) > 0 // keeps the order of what is sent
	for _, tiu := range g.tius {
		attempt(func() { tiu.Command(g.now, &g.outputs) })
	}
	attempt(g.tapLate)
	if !braking {
		event := kernel.Event{Kind: kernel.EventEmergencyBrake, On: true, Cause: kernel.Cause{Reason: reason}}
		attempt(func() { g.Announce(Event{Event: event}) })
	}
}

// input passes one input on, remembering the states that outlast a power cycle.
func (g *Gateway) input(in kernel.Input) {
	switch v := in.(type) {
	case kernel.Power:
		g.wantPower = v.On
		if v.On || !g.powered {
			return
		}
		g.powered = false
	case kernel.Fault:
		if v == suspending || v == resuming {
			g.processFault(v)
			return
		}
	case kernel.Isolation:
		g.isolation = v
	case kernel.TrainInputs:
		g.inputs = v
	case kernel.Odometry:
		in = g.odometer.add(g.now, v)
	case *kernel.Odometry:
		in = g.odometer.add(g.now, *v)
	}
	g.stepKernel(in)
}

func (g *Gateway) settle() {
	g.powerUp()
	g.route()
}

// powerUp powers the kernel once that is wanted and no link is in doubt, so that
// a device that appears late delays the start instead of failing it.
func (g *Gateway) powerUp() {
	if g.powered || !g.wantPower {
		return
	}
	for _, l := range g.links {
		if l.Doubt != "" {
			return
		}
	}
	g.powered = true
	g.stepKernel(kernel.Power{On: true})
	g.stepKernel(g.isolation)
	if g.odometer.count > 0 {
		g.stepKernel(&g.odometer.latest)
	}
	g.stepKernel(g.inputs)
}

var restrictive = kernel.Restrictive()

// stepKernel reports the kernel's answer at once and keeps the drivers' part of
// it for route. Only a new brake command does not wait for its records and events.
func (g *Gateway) stepKernel(in kernel.Input) {
	out := g.kernel.Step(g.now, in)
	train := &out.Train
	g.kernelBrakes = train.EmergencyBrake
	if g.suspended {
		train = &restrictive
	}
	brakes := g.beginsToBrake(train)
	if *train != g.outputs {
		g.outputs, g.outputsChanged = *train, true
	}
	for _, r := range out.Radio {
		start := len(g.messages)
		g.messages = append(g.messages, r.Message...)
		r.Message = g.messages[start:len(g.messages):len(g.messages)]
		g.requests = append(g.requests, r)
	}
	for _, watch := range g.watchers {
		watch(g.now, in, out)
	}
	g.tapLate()
	if brakes {
		g.command()
	}
	for _, record := range out.Records {
		for _, write := range g.recorders {
			write(g.now, record)
		}
	}
	for i := range out.Events {
		switch e := &out.Events[i]; e.Kind {
		case kernel.EventMode:
			g.mode = e.Mode
		case kernel.EventLevel:
			g.level, g.levelKnown = e.Level, true
		case kernel.EventRejected:
			g.complain(&g.rejections, Event{Event: *e})
			continue
		}
		g.Announce(Event{Event: out.Events[i]})
	}
}

func (g *Gateway) beginsToBrake(train *kernel.TrainOutputs) bool {
	return train.EmergencyBrake && !g.outputs.EmergencyBrake || train.ServiceBrake && !g.outputs.ServiceBrake
}

// brakeAtOnce commands a brake while the kernel has yet to finish its step.
func (g *Gateway) brakeAtOnce(train *kernel.TrainOutputs) {
	if g.suspended || !g.beginsToBrake(train) {
		return
	}
	g.outputs, g.hurrying = *train, true
	g.command()
	g.hurrying = false
}

// command drives the outputs. A TIU that is handing in an input is left for route.
func (g *Gateway) command() {
	g.outputsChanged = false
	for _, tiu := range g.tius {
		if tiu.link == g.within {
			g.outputsChanged = true
		} else {
			tiu.Command(g.now, &g.outputs)
		}
	}
}

// maxRequests bounds the radio requests that follow from one input, each of which
// may be answered at once and so lead to another.
const maxRequests = 256

// route hands the kernel's answers to the drivers, the brakes first.
func (g *Gateway) route() {
	for next := 0; ; next++ {
		if g.outputsChanged {
			g.command()
		}
		if next == len(g.requests) {
			break
		}
		if next == maxRequests {
			g.Announce(rejection("radio", fmt.Sprintf("more than %d requests from one input; the rest are lost", maxRequests)))
			break
		}
		if r := g.requests[next]; g.rtm != nil {
			g.rtm.Request(g.now, r)
		} else if r.Kind == kernel.RadioConnect {
			g.stepKernel(kernel.RadioEvent{Kind: kernel.RadioDisconnected, RBC: r.RBC, Reason: "the gateway has no radio"})
		}
	}
	g.requests, g.messages = g.requests[:0], g.messages[:0]
}

// Announce gives e the present time and position and passes it to the observers.
func (g *Gateway) Announce(e Event) {
	if len(g.listeners) == 0 {
		return
	}
	e.Time, e.Position = g.now, g.odometer.at(g.now)
	g.event = e
	for _, listen := range g.listeners {
		listen(&g.event)
	}
}

// Status is a copy of a gateway's state, for displays and metrics.
type Status struct {
	Time       time.Duration
	Powered    bool
	Mode       etcs.Mode
	Level      etcs.Level
	LevelKnown bool
	Odometry   kernel.Odometry
	Inputs     kernel.TrainInputs
	Outputs    kernel.TrainOutputs
	Links      []LinkStatus // indexed by [Link]
}

// Status returns the present state.
func (g *Gateway) Status() Status {
	s := Status{g.now, g.powered, g.mode, g.level, g.levelKnown, g.odometer.latest, g.inputs, g.outputs, nil}
	for _, l := range g.links {
		s.Links = append(s.Links, l.LinkStatus)
	}
	return s
}
