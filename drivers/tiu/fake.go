package tiu

import (
	"time"

	"evcgw/drivers/internal/layout"
	"evcgw/hal"
	"evcgw/hal/fieldbus"
	"evcgw/hal/profile"
	"evcgw/hal/signals"
)

// Fake is the vehicle at the far end of one medium. It is a [hal.Driver].
type Fake struct {
	// OnChange, if set, is called when outputs have arrived.
	OnChange func(now time.Duration)
	// OnNews is as OnChange, but is spared the messages that only repeat the outputs.
	OnNews func(now time.Duration)
	// Rejected counts the gateway's messages that were refused or found missing.
	Rejected int

	medium medium
	values *signals.Values

	watchdog    *profile.Watchdog
	level, seen bool          // of the watchdog's line
	holds       time.Duration // until when its relay holds
}

// NewFakeGPIO returns the far end of the lines of a loaded profile. It sends the
// inputs in values, and stores the outputs there.
func NewFakeGPIO(cfg *profile.GPIO, values *signals.Values, wire hal.Wire) *Fake {
	l := &lines{wire: wire, inputs: make([]input, 0, len(cfg.Outputs)), outputs: make([]output, 0, 2*len(cfg.Inputs))}
	for _, pin := range cfg.Inputs {
		for _, c := range pin.Channels() {
			l.outputs = append(l.outputs, output{Pin: profile.Pin{Signal: pin.Signal, Bit: pin.Bit, Channel: c}})
		}
	}
	for _, pin := range cfg.Outputs {
		l.inputs = append(l.inputs, newInput(profile.InputPin{Pin: pin}))
	}
	return &Fake{medium: l, values: values, watchdog: cfg.Watchdog}
}

// NewFakeCAN is [NewFakeGPIO] for CAN messages.
func NewFakeCAN(cfg *profile.CAN, values *signals.Values, wire hal.Wire) *Fake {
	return NewFakeBus(cfg, values, wire)
}

// NewFakeBus is [NewFakeGPIO] for the messages of any bus.
func NewFakeBus(section fieldbus.Section, values *signals.Values, wire hal.Wire) *Fake {
	f := &Fake{values: values}
	f.medium = newBus(layout.CompileBus(section), fieldbus.Vehicle, func(string) { f.Rejected++ }, wire)
	return f
}

// Send puts the present inputs on the wire. The fake is silent until the first call.
func (f *Fake) Send(now time.Duration) { f.medium.send(now, f.values) }

// Receive handles traffic from the gateway.
func (f *Fake) Receive(now time.Duration, t hal.Traffic) {
	if w := f.watchdog; w != nil && t.Kind == hal.Pin && t.Line == w.Number {
		if f.seen && t.High != f.level {
			f.holds = now + max(3*w.Toggle, relayTime)
		}
		f.level, f.seen = t.High, true
		return
	}
	f.tell(now, f.medium.receive(now, t, f.values))
}

func (f *Fake) tell(now time.Duration, stored arrival) {
	if stored == news && f.OnNews != nil {
		f.OnNews(now)
	}
	if stored != nothing && f.OnChange != nil {
		f.OnChange(now)
	}
}

// relayTime is the least time for which the watchdog's relay holds.
const relayTime = 750 * time.Millisecond

// Watchdog reports whether a relay on the watchdog line would still hold.
func (f *Fake) Watchdog(now time.Duration) bool { return now < f.holds }

// Tick runs cyclic sending and time-outs.
func (f *Fake) Tick(now time.Duration) { f.tell(now, f.medium.tick(now, f.values)) }

// Doubt says why the vehicle cannot trust the outputs; it is empty while it can.
func (f *Fake) Doubt() string { return f.medium.doubt() }
