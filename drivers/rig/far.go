package rig

import (
	"cmp"
	"slices"
	"time"

	"evcgw/drivers/adaptor"
	"evcgw/drivers/btm"
	"evcgw/drivers/euroloop"
	"evcgw/drivers/odometry"
	"evcgw/drivers/rtm"
	"evcgw/drivers/tiu"
	"evcgw/hal"
	"evcgw/hal/signals"
	"evcgw/kernel"
)

// Far is the far end of a rig's wires: the vehicle, the BTM and the RBCs. A fake is
// nil when the port is real and has no stimulus device.
type Far struct {
	BTM   *btm.Fake
	Radio *rtm.Fake
	// Network is the mobile network of this process's radio driver, if that is package rtm's.
	Network *rtm.Network
	// Euroloop is also nil for a vehicle without a loop receiver.
	Euroloop *euroloop.Fake
	// OnLink, if set, hears when a device at this end opens, is lost or has trouble.
	OnLink func(port string, t hal.Traffic)
	// OnTraffic, if set, sees what is really on a wire at this end, with any injected faults.
	OnTraffic func(port string, t hal.Traffic, outgoing bool)

	rig      *Rig
	fakes    []hal.Driver // with their injectors, in the order of ticking
	vehicle  []*tiu.Fake
	odometer *odometry.Fake
	facility *adaptor.Fake

	wired, reached signals.Set
	inputs         signals.Inputs
	values         signals.Values
	outputs        kernel.TrainOutputs
	motion         kernel.Odometry
	sent           bool          // the inputs have been on the wires
	moved          time.Duration // the time of the last Move
}

func newFar(r *Rig) *Far {
	f := &Far{rig: r, wired: r.plan.wired, outputs: kernel.Restrictive()}
	f.values.SetInputs(&f.inputs)
	f.values.SetOutputs(&f.outputs)
	for _, s := range []signals.Signal{signals.Power, signals.Isolation, signals.Failure} {
		f.reached[s] = !f.wired[s] && r.Gateway != nil
	}
	return f
}

// Reaches reports whether the far end can set an input, read an output or, for
// [signals.Distance], move the train. Direction stands for Forward and Backward too.
func (f *Far) Reaches(s signals.Signal) bool {
	return f.reached[s.Slot()] || s == signals.Direction && f.reached[signals.Forward] && f.reached[signals.Backward]
}

// Inputs returns what SetInputs was last given.
func (f *Far) Inputs() signals.Inputs { return f.inputs }

// SetInputs sends the changed inputs. Power, isolation and failure go straight to
// the gateway when the profile wires them nowhere.
func (f *Far) SetInputs(in signals.Inputs) {
	was, now := f.inputs, f.rig.Now()
	if in == was && f.sent {
		return
	}
	f.inputs, f.sent = in, true
	f.values.SetInputs(&f.inputs)
	for _, fake := range f.vehicle {
		fake.Send(now)
	}
	if f.facility != nil {
		f.facility.SetInputs(in.TrainInputs)
	}
	if in.Isolation != was.Isolation {
		f.order(signals.Isolation, kernel.Isolation{Isolated: in.Isolation})
	}
	if in.Failure && !was.Failure {
		f.order(signals.Failure, kernel.Fault{Source: "bench", Reason: "a failure is provoked"})
	}
	if in.Power != was.Power {
		f.order(signals.Power, kernel.Power{On: in.Power})
	}
}

// order carries one of the laboratory's signals where no train interface does.
func (f *Far) order(s signals.Signal, in kernel.Input) {
	switch now := f.rig.Now(); {
	case !f.wired[s]:
		f.rig.Enter(in)
	case f.facility == nil:
	case s == signals.Power:
		f.facility.Power(now, f.inputs.Power)
	case s == signals.Isolation:
		f.facility.Isolate(now, f.inputs.Isolation)
	default:
		f.facility.Fail(now)
	}
}

// Outputs returns the gateway's outputs as they were last read off the wires.
func (f *Far) Outputs() *kernel.TrainOutputs {
	if f.facility != nil && len(f.vehicle) == 0 {
		return &f.facility.Outputs
	}
	return &f.outputs
}

// ReachesWatchdog reports whether the gateway has a watchdog line that the far end reads.
func (f *Far) ReachesWatchdog() bool {
	gpio := f.rig.Profile.TIU.GPIO
	return gpio != nil && gpio.Watchdog != nil && f.rig.Faults(PortGPIO) != nil && (gpio.Watchdog.Stimulus != nil || !f.rig.isReal(PortGPIO, cmp.Or(gpio.Device, gpio.Stimulus)))
}

// Watchdog reports whether the gateway's watchdog line is toggling.
func (f *Far) Watchdog() bool {
	return slices.ContainsFunc(f.vehicle, func(v *tiu.Fake) bool { return v.Watchdog(f.rig.Now()) })
}

// Doubt says why the outputs cannot be trusted; it is empty while they can.
func (f *Far) Doubt() (doubt string) {
	for _, v := range f.vehicle {
		doubt = cmp.Or(doubt, v.Doubt())
	}
	return doubt
}

// Move sets what the odometer measures. Call it before reporting the balises that
// the movement passed.
func (f *Far) Move(to kernel.Odometry) {
	f.motion, f.moved = to, f.rig.Now()
	if f.odometer != nil {
		f.odometer.Move(f.moved, to)
	} else if f.facility != nil {
		f.facility.Move(f.moved, to)
	}
}

func (f *Far) addVehicle(fake *tiu.Fake, reached *signals.Set) hal.Driver {
	fake.OnNews = func(time.Duration) { f.outputs = f.values.Outputs() }
	f.vehicle = append(f.vehicle, fake)
	f.reached.Add(reached)
	return fake
}

// tapped is the far end of a port's wire, which shows what is sent to OnTraffic.
type tapped struct {
	wire hal.Wire
	far  *Far
	port string
}

func (w *tapped) Send(t hal.Traffic) {
	if w.far.OnTraffic != nil {
		w.far.OnTraffic(w.port, t, true)
	}
	w.wire.Send(t)
}

func (f *Far) tick(now time.Duration) {
	if !f.sent {
		f.SetInputs(f.inputs)
	}
	if f.facility != nil && f.odometer == nil && f.moved != now {
		f.Move(f.motion)
	}
	for _, fake := range f.fakes {
		fake.Tick(now)
	}
}
