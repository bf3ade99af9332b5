package hal

import (
	"fmt"
	"time"

	"evcgw/kernel"
)

const (
	// MaxPause is the longest time for which a live gateway may fail to run. Nothing
	// supervises the train meanwhile, so a longer one is a fault that affects safety.
	MaxPause = 500 * time.Millisecond
	// heartbeat bounds the sleep of a loop that looks for pauses, to tell the two apart.
	heartbeat = 20 * time.Millisecond
)

// look calls OnPause if the loop has not run for too long.
func (l *Loop) look() {
	if l.OnPause == nil || l.pace != Real {
		return
	}
	now, before := time.Now(), l.looked
	l.looked = now
	if before.IsZero() {
		l.asleep = suspended()
		return
	}
	// The monotonic clock stands still while the machine is suspended. The wall clock
	// does not, but may also have been set, so it only says when to ask the system.
	pause := now.Sub(before)
	if drift := now.Round(0).Sub(before.Round(0)) - pause; drift.Abs() > heartbeat {
		asleep := suspended()
		pause += asleep - l.asleep
		l.asleep = asleep
	}
	if pause > MaxPause {
		l.now = max(l.now, now.Sub(l.origin))
		l.OnPause(l.now, pause)
	}
}

// The faults of the gateway's own process. Captures store them, and a replay knows
// them by these words.
var (
	suspending = kernel.Fault{Source: "gateway", Reason: "the process is told to stop"}
	resuming   = kernel.Fault{Source: "gateway", Reason: "the process was stopped"}
)

// Paused reports a pause as a fault; it fits [Loop.OnPause].
func (g *Gateway) Paused(now, pause time.Duration) {
	g.Enter(now, kernel.Fault{Source: "gateway", Reason: fmt.Sprintf("the process was paused for %v", pause.Round(time.Millisecond))})
}

// Suspend prepares for the process to stand still or end. It is a fault, and until
// Resume the outputs are restrictive even in a mode that only memorises one.
func (g *Gateway) Suspend(now time.Duration) { g.Enter(now, suspending) }

// Resume gives the outputs back to the kernel.
func (g *Gateway) Resume(now time.Duration) { g.Enter(now, resuming) }

// processFault hands the kernel a fault, and follows Suspend and Resume.
func (g *Gateway) processFault(fault kernel.Fault) {
	wasBraking := g.outputs.EmergencyBrake
	kernelWasBraking := g.kernelBrakes
	g.suspended = fault == suspending
	g.stepKernel(fault)
	if on := g.outputs.EmergencyBrake; on != wasBraking && g.kernelBrakes == kernelWasBraking {
		g.Announce(Event{Event: kernel.Event{Kind: kernel.EventEmergencyBrake, On: on, Cause: kernel.Cause{Reason: fault.Reason}}})
	}
}
