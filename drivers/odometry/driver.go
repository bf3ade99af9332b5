// Package odometry is the protocol half of the odometer, which sends messages on a bus,
// serial frames or pulses, and the fake that plays it.
package odometry

import (
	"cmp"
	"fmt"
	"math"
	"time"

	"evcgw/drivers/internal/layout"
	"evcgw/hal"
	"evcgw/hal/fieldbus"
	"evcgw/hal/profile"
	"evcgw/hal/signals"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
)

// Driver is a [hal.Odometer] that judges its own link. Positions count from where
// the train stood at the first reading.
type Driver interface {
	hal.Odometer
	hal.Monitored
}

// Options holds what only some odometers need.
type Options struct {
	// Wire is for a bus on which the odometer must be polled.
	Wire hal.Wire
	// ReadOnly keeps the driver from changing anything in the equipment on such a bus.
	ReadOnly bool
	// Train holds the train interface's inputs, which give an unsigned speed its direction.
	Train *signals.Values
}

// New is [NewWith] for an odometer that talks unasked and tells its own direction.
func New(cfg *profile.Odometry, port hal.Port) Driver { return NewWith(cfg, port, Options{}) }

// NewWith returns the driver for the source of a loaded profile.
func NewWith(cfg *profile.Odometry, port hal.Port, o Options) Driver {
	return NewSensor(cfg).NewDriver(port, o)
}

// NewDriver returns a driver for the sensor.
func (s *Sensor) NewDriver(port hal.Port, o Options) Driver {
	out := reporter{port: port, sign: sign(s.cfg.Reversed)}
	if s.cfg.Pulses != nil {
		return newCounter(s.cfg.Pulses, out)
	}
	d := &reader{reporter: out, message: s.message, carried: s.carried, magnitude: s.message.SpeedIsMagnitude()}
	if d.message.LacksDirection() {
		d.train = o.Train
	}
	if o.Wire == nil {
		o.Wire = nowhere{}
	}
	d.link = s.newLink(fieldbus.End{Side: fieldbus.Gateway, Wire: o.Wire, ReadOnly: o.ReadOnly, Deliver: d.deliver, Reject: port.Reject})
	d.receiver = s.compiled.NewReceiver(port.Reject)
	for i := range d.message.Signals {
		if f := &d.message.Signals[i]; f.Signal == signals.Distance {
			d.step, d.span = f.Counting()
		}
	}
	return d
}

func sign(negative bool) float64 {
	if negative {
		return -1
	}
	return 1
}

// reporter hands readings to the kernel.
type reporter struct {
	port     hal.Port
	sign     float64
	reading  kernel.Odometry
	reported bool
}

// unmeasured is a doubt until the first reading, so that a moving train is not taken
// to stand still while its speed is being derived.
func (r *reporter) unmeasured() string {
	if r.reported {
		return ""
	}
	return "the speed has not been measured yet"
}

func (r *reporter) report(position, speed, acceleration float64) {
	// Adding zero turns a negative zero into zero.
	r.reading = kernel.Odometry{
		Position: etcs.Distance(r.sign*position + 0), Speed: etcs.Speed(r.sign*speed + 0), Acceleration: etcs.Acceleration(r.sign*acceleration + 0),
	}
	r.reported = true
	r.port.Input(&r.reading)
}

// No train covers more than this between two readings. The slack allows for
// readings that were held up and then arrive together.
const (
	topSpeed = 700 / 3.6 // m/s
	slack    = 100       // m
)

// reader takes readings from a bus or from a serial line.
type reader struct {
	reporter
	message   *fieldbus.Message
	carried   *signals.Set
	receiver  layout.Receiver
	link      fieldbus.Link
	magnitude bool            // the speed's field cannot be negative
	train     *signals.Values // set when only the direction controller tells which way the train moves

	step, span float64 // of the distance counter
	values     signals.Values
	now        time.Duration
	fault      string

	started         bool
	before          time.Duration // the time of the reading before
	counter         float64       // its distance counter
	steps           int64         // travelled, in steps of that counter
	position, speed float64
	backwards       bool // the distance last went down, or the controller was last set that way
	speeds, accels  slope
}

func (d *reader) Doubt() string {
	if doubt := d.link.Doubt(); doubt != "" {
		return doubt
	}
	if doubt := d.receiver.Doubt(); doubt != "" {
		return doubt
	}
	if d.fault != "" {
		return d.fault
	}
	return d.unmeasured()
}

func (d *reader) Tick(now time.Duration) {
	d.receiver.Tick(now)
	d.link.Tick(now)
}

func (d *reader) Receive(now time.Duration, t hal.Traffic) {
	d.link.Receive(now, t)
	if t.Kind == hal.Down {
		d.receiver.Lose(cmp.Or(t.Reason, "the link is lost"))
	}
}

// deliver takes a message. One that is multiplexed is a reading once all its pages are fresh.
func (d *reader) deliver(now time.Duration, _ int, data []byte) bool {
	taken := d.receiver.Accept(now, data, &d.values)
	if d.now = now; taken && d.receiver.Doubt() == "" {
		d.measure()
	}
	return taken
}

func (d *reader) measure() {
	if d.fault = ""; d.carried[signals.Valid] && d.values[signals.Valid] == 0 {
		d.fault = "the odometer marks its reading as invalid"
		return
	}
	if !d.started {
		d.started, d.before, d.counter = true, d.now, d.values[signals.Distance]
	}
	elapsed := (d.now - d.before).Seconds()
	d.before = d.now
	if d.carried[signals.Distance] && !d.count(elapsed) {
		return
	}
	speed, known := d.signedSpeed()
	if !known {
		return
	}
	if !d.carried[signals.Distance] {
		d.position += float64((d.speed + speed) / 2 * min(elapsed, d.message.Silence().Seconds()))
	}
	d.speed = speed
	acceleration := d.values[signals.Acceleration] * sign(d.values[signals.Reverse] != 0)
	if !d.carried[signals.Acceleration] || math.IsNaN(acceleration) {
		acceleration, _ = d.accels.add(d.now, speed, smoothing)
	}
	d.report(d.position, speed, acceleration)
}

// count follows the distance counter by the shorter way round.
func (d *reader) count(elapsed float64) bool {
	moved := d.values[signals.Distance] - d.counter
	if math.Abs(moved) > d.span/2 {
		moved -= math.Copysign(d.span, moved)
	}
	d.counter = d.values[signals.Distance]
	if math.Abs(moved) > topSpeed*elapsed+slack {
		d.fault = fmt.Sprintf("the distance jumped by %.0f m in %.2f s; the odometer may have restarted", moved, elapsed)
		d.port.Reject(d.fault)
		return false
	}
	if d.carried[signals.Reverse] {
		moved = math.Abs(moved) * sign(d.values[signals.Reverse] != 0)
	}
	if moved != 0 {
		d.backwards = moved < 0
	}
	d.steps += int64(math.Round(moved / d.step))
	d.position = float64(d.steps) * d.step
	return true
}

func (d *reader) signedSpeed() (speed float64, known bool) {
	switch speed = d.values[signals.Speed]; {
	case !d.carried[signals.Speed]:
		return d.speeds.add(d.now, d.position, smoothing)
	case d.carried[signals.Reverse]:
		return math.Abs(speed) * sign(d.values[signals.Reverse] != 0), true
	case d.magnitude:
		if d.train != nil && d.train.Heading() != 0 {
			d.backwards = d.train.Heading() < 0
		}
		return speed * sign(d.backwards), true
	default:
		return speed, true
	}
}
