package odometry

import (
	"math"
	"time"

	"evcgw/drivers/internal/layout"
	"evcgw/hal"
	"evcgw/hal/fieldbus"
	"evcgw/hal/profile"
	"evcgw/hal/signals"
	"evcgw/kernel"
)

// Fake is the odometer at the far end of a wire. It is a [hal.Driver], and starts
// at position 0, standing still.
type Fake struct {
	cfg  *profile.Odometry
	wire hal.Wire

	sender    layout.Sender
	link      fieldbus.Link
	values    signals.Values
	magnitude bool // the message has a reverse signal
	unsigned  bool // its speed cannot be negative

	position float64 // as the sensor counts
	reverse  bool
	pulses   int64
	directed bool // the direction line has been driven
}

// NewFake returns the far end for the source of a loaded profile.
func NewFake(cfg *profile.Odometry, wire hal.Wire) *Fake { return NewSensor(cfg).NewFake(wire) }

// NewFake returns a far end for the sensor.
func (s *Sensor) NewFake(wire hal.Wire) *Fake {
	f := &Fake{cfg: s.cfg, wire: wire}
	if s.cfg.Pulses == nil {
		f.sender, f.magnitude, f.unsigned = s.compiled.NewSender(), s.carried[signals.Reverse], s.message.SpeedIsMagnitude()
		f.link = s.newLink(fieldbus.End{Side: fieldbus.Vehicle, Wire: wire, Reject: func(string) {}})
		f.values[signals.Valid] = 1
		f.sender.Update(&f.values)
	}
	return f
}

// Move sets what the sensor measures, and sends it at once if it is new.
func (f *Fake) Move(now time.Duration, to kernel.Odometry) {
	s := sign(f.cfg.Reversed)
	position, speed, acceleration := s*float64(to.Position), s*float64(to.Speed), s*float64(to.Acceleration)
	moved := position - f.position
	if f.position = position; f.cfg.Pulses != nil {
		f.pulse()
		return
	}
	if moved != 0 || speed != 0 {
		f.reverse = moved < 0 || moved == 0 && speed < 0
	}
	v := &f.values
	if f.magnitude {
		position, acceleration = v[signals.Distance]+math.Abs(moved), acceleration*sign(f.reverse)
	}
	if f.magnitude || f.unsigned {
		speed = math.Abs(speed)
	}
	v[signals.Distance], v[signals.Speed], v[signals.Acceleration], v[signals.Reverse] = position, speed, acceleration, signals.Flag(f.reverse)
	f.sender.Update(v)
	f.Tick(now)
}

// maxBurst bounds the pulses that are sent at once; the rest stay owed.
const maxBurst = 2000

// pulse sends the pulses that are owed, and the direction before them.
func (f *Fake) pulse() {
	p := f.cfg.Pulses
	owed := int64(math.Round(f.position/p.Step)) - f.pulses
	owed = max(-maxBurst, min(owed, maxBurst))
	f.pulses += owed
	if reverse := owed < 0 || owed == 0 && f.reverse; reverse != f.reverse || !f.directed {
		f.reverse, f.directed = reverse, true
		f.wire.Send(hal.Traffic{Kind: hal.Pin, Line: p.Reverse.Number, High: p.Reverse.High(reverse)})
	}
	for range max(owed, -owed) {
		f.wire.Send(hal.Traffic{Kind: hal.Pin, Line: p.Pulse.Number, High: true})
		f.wire.Send(hal.Traffic{Kind: hal.Pin, Line: p.Pulse.Number})
	}
}

// Receive answers a poll, and makes a reading due when the wire opens.
func (f *Fake) Receive(now time.Duration, t hal.Traffic) {
	if f.link != nil {
		f.link.Receive(now, t)
	}
	if t.Kind == hal.Up {
		f.directed = false
		f.sender.Repeat()
	}
}

// Tick repeats the reading when it is due.
func (f *Fake) Tick(now time.Duration) {
	if f.cfg.Pulses != nil {
		f.pulse()
		return
	}
	for data := f.sender.Next(now); data != nil; data = f.sender.Next(now) {
		f.link.Send(now, 0, data)
	}
	f.link.Tick(now)
}
