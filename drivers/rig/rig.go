// Package rig assembles what a profile describes: the kernel, the gateway with its
// drivers, the wires, and the fakes at their far end.
package rig

import (
	"context"
	"errors"
	"io"
	"slices"
	"time"

	"evcgw/drivers/fault"
	"evcgw/hal"
	"evcgw/hal/fieldbus"
	"evcgw/hal/profile"
	"evcgw/hal/signals"
	"evcgw/kernel"
)

// Wiring says which ends a rig has and what lies between them.
type Wiring uint8

// The wirings. In the last three a port that names no device is simulated, in the
// gateway's process.
const (
	// Memory joins both ends in memory, in virtual time.
	Memory Wiring = iota
	// OS joins both ends by pseudo-terminals, socket pairs, test pins and sockets on
	// 127.0.0.1, in real time.
	OS
	// Detached is the gateway alone on wires that lead nowhere, to apply a capture to.
	Detached
	// Live is the gateway on the profile's devices. It powers up by itself unless a
	// real port carries the power signal.
	Live
	// Stimulus is the gateway on the profile's devices and the fakes on its stimulus devices.
	Stimulus
	// Rack is the fakes alone, on the stimulus devices.
	Rack
)

// Options says how to build a rig. The zero value gives a rig in memory.
type Options struct {
	Wiring Wiring
	// Seed decides injected faults, and keys and nonces in memory.
	Seed uint64
	// Configure, if set, changes the on-board that the profile describes.
	Configure func(*kernel.Config)
	// Simulate names ports that are simulated although they have a device.
	Simulate []string
	// RequireDevices makes an absent device an error instead of something to wait
	// for. Stimulus always requires them.
	RequireDevices bool
	// Silent sends nothing to any device, so that no output is touched. Equipment
	// that must be polled is still asked for its inputs.
	Silent bool
	// Diagnose builds the rig even if a device can never be opened, and passes on the
	// CAN frames that the profile does not name.
	Diagnose bool
	// Radio, if set, builds the radio's driver instead of package rtm.
	Radio func(hal.Port, hal.Wire) hal.Driver
	// RadioVia, if set, is given the address of the RBCs of the OS wiring, and returns
	// the one that the radio calls instead, such as that of a relay.
	RadioVia func(rbcs string) string
	// Probe, if set, sees what reaches the far end of a port in the OS wiring, as it
	// arrives: on a device's goroutine, and before any fake.
	Probe func(port string, t hal.Traffic)
	// Kernel, if set, stands in for the kernel.
	Kernel hal.Kernel
}

// Rig is one assembly. Its methods, and all callbacks, run on the caller's
// goroutine; only Loop.Do may be called from another.
type Rig struct {
	Profile *profile.Profile
	Config  kernel.Config
	Loop    *hal.Loop
	Kernel  *kernel.Kernel // nil for Rack, and when Options.Kernel is set
	Gateway *hal.Gateway   // nil for Rack
	Far     *Far
	// OnCycle, if set, is called in each cycle before anything ticks. A simulated
	// world moves here.
	OnCycle func(now time.Duration)

	plan      *plan
	options   Options
	ports     []*port
	closers   []io.Closer
	listening []hal.Event
	values    *signals.Values // as the gateway's drivers see them
	started   bool
	next      time.Duration // of the next cycle
}

// New builds a rig and opens its devices. Nothing is delivered before the first
// Step, so observers can still be added. The on-board starts without power.
func New(p *profile.Profile, o Options) (*Rig, error) { return build(p, newPlan(p), o) }

func build(p *profile.Profile, plan *plan, o Options) (*Rig, error) {
	r := &Rig{Profile: p, Config: p.KernelConfig(), plan: plan, options: o, next: p.Cycle}
	if o.Configure != nil {
		o.Configure(&r.Config)
		if err := r.Config.Validate(); err != nil {
			return nil, err
		}
	}
	switch o.Wiring {
	case Memory, Detached:
		r.Loop = hal.NewLoop(hal.Virtual)
	case OS:
		r.Loop = hal.NewLoop(hal.Elastic)
	default:
		r.Loop = hal.NewLoop(hal.Real)
	}
	if k := o.Kernel; o.Wiring != Rack {
		if k == nil {
			r.Kernel = kernel.New(r.Config)
			k = r.Kernel
		}
		r.Gateway = hal.NewGateway(k, false)
	}
	r.watchProcess()
	r.Far = newFar(r)
	if err := r.connectAll(); err != nil {
		return nil, errors.Join(err, r.release())
	}
	return r, nil
}

// Now returns the time since the rig was built.
func (r *Rig) Now() time.Duration { return r.Loop.Now() }

// Start drives the restrictive outputs and announces the sockets. The first Step
// or Enter calls it.
func (r *Rig) Start() {
	if r.started {
		return
	}
	r.started = true
	if r.Gateway == nil {
		return
	}
	r.Gateway.Start(r.Now())
	for _, e := range r.listening {
		r.Gateway.Announce(e)
	}
	if in := r.Far.Inputs(); r.options.Wiring == Live && r.Far.Reaches(signals.Power) {
		in.Power = true
		r.Far.SetInputs(in)
	}
}

// Step delivers traffic until the next cycle is due, and runs that cycle: OnCycle,
// the fakes, then the gateway. Cycles that real time has overtaken are skipped.
func (r *Rig) Step(ctx context.Context) error {
	r.Start()
	if err := r.Loop.Wait(ctx, r.next); err != nil {
		return err
	}
	now := r.Now()
	r.next = now - now%r.Profile.Cycle + r.Profile.Cycle
	if r.OnCycle != nil {
		r.OnCycle(now)
	}
	r.Far.tick(now)
	r.Loop.Deliver()
	if r.Gateway == nil {
		return nil
	}
	r.Gateway.Tick(now)
	r.Loop.Deliver()
	return r.Gateway.Err()
}

// Advance runs every cycle that is due until the given time, and delivers traffic
// until then.
func (r *Rig) Advance(ctx context.Context, to time.Duration) error {
	for r.Start(); r.next <= to; {
		if err := r.Step(ctx); err != nil {
			return err
		}
	}
	return r.Loop.Wait(ctx, to)
}

// Enter hands the gateway an input that comes over no wire, such as a key press.
// What the gateway sends in answer arrives at the next Step or Loop.Deliver.
func (r *Rig) Enter(in kernel.Input) {
	if r.Start(); r.Gateway != nil {
		r.Gateway.Enter(r.Now(), in)
	}
}

// Signals returns the train interface as the gateway's drivers read and drive it.
func (r *Rig) Signals() *signals.Values { return r.values }

// Ports returns the names of the ports, which are those of the gateway's links.
func (r *Rig) Ports() []string {
	names := make([]string, len(r.ports))
	for i, p := range r.ports {
		names[i] = p.name
	}
	return names
}

// Port says what one port is connected to in a rig.
type Port struct {
	Name string
	Key  string // of its section in the profile
	// Device and Stimulus are what the profile names; both are empty for a port
	// that is simulated.
	Device, Stimulus string
	// Bus is the port's section, if the port is on a bus.
	Bus fieldbus.Section
}

// Describe returns the ports, in the order of the gateway's links.
func (r *Rig) Describe() []Port {
	ports := make([]Port, len(r.ports))
	for i, p := range r.ports {
		if ports[i] = (Port{Name: p.name, Key: p.key, Bus: p.bus}); r.isReal(p.name, p.named()) {
			ports[i].Device, ports[i].Stimulus = p.medium.device(gatewayEnd), p.medium.device(farEnd)
		}
	}
	return ports
}

// Faults returns the injector on a port's wire, or nil when the rig does not have
// that wire's far end.
func (r *Rig) Faults(name string) *fault.Injector {
	for _, p := range r.ports {
		if p.name == name {
			return p.faults
		}
	}
	return nil
}

// Close commands the emergency brake, and releases the devices and the rack.
func (r *Rig) Close() error {
	if r.Gateway != nil {
		r.Gateway.Stop(r.Now())
		r.Loop.Deliver()
	}
	return r.release()
}

func (r *Rig) release() error {
	var errs []error
	for _, c := range slices.Backward(r.closers) {
		errs = append(errs, c.Close())
	}
	r.closers = nil
	return errors.Join(errs...)
}
