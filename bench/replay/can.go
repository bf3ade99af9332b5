package replay

import (
	"slices"
	"time"

	"evcgw/bench/source"
	"evcgw/drivers/bus"
	"evcgw/drivers/fault"
	"evcgw/drivers/odometry"
	"evcgw/drivers/rig"
	"evcgw/hal"
	"evcgw/hal/profile"
	"evcgw/hal/signals"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
)

// canLog plays a CAN log. The log begins at some point of its counters and the
// way to the start has used them too, so its signals are read through the profile
// and sent again by the fakes; these fall silent where the log does.
type canLog struct {
	reader   *bus.Reader
	ahead    *bus.Reader     // reads each frame before it is played, for the odometer
	odometer odometry.Driver // nil unless the odometer is on CAN
	reading  *kernel.Odometry
	seen     bool

	heard   []heard
	silent  map[string]bool // by port
	foreign bool
	wired   *signals.Set
}

// heard is a message that the gateway needs, once the log has had it.
type heard struct {
	message *profile.CANMessage
	port    string
	due     time.Duration // the rig's time at which it counts as missing
}

func newCANLog(p *profile.Profile) *canLog {
	l := &canLog{reader: bus.NewReader(p), ahead: bus.NewReader(p), silent: map[string]bool{}, wired: p.Wired()}
	l.odometer = l.ahead.Odometer(l)
	return l
}

// Input, Reject and OdometerAt make the log the port of an odometer's driver. Its
// rejections are reported when their frames are played.
func (l *canLog) Input(in kernel.Input)                  { l.reading, _ = in.(*kernel.Odometry) }
func (l *canLog) Reject(string)                          {}
func (l *canLog) OdometerAt(time.Duration) etcs.Distance { return 0 }

// measure gives an odometer's frame its position and speed.
func (l *canLog) measure(it *source.Item) {
	l.seen, l.reading = true, nil
	m, _, _ := l.ahead.ReadFrom(it.Interface, &it.Frame)
	if m != nil && l.ahead.Port(m) == rig.PortOdometry && it.Time != nil {
		l.odometer.Receive(*it.Time, hal.Traffic{Kind: hal.Frame, Frame: it.Frame})
	}
	if l.reading != nil {
		it.Position, it.Speed = new(l.reading.Position), new(l.reading.Speed)
	}
}

func (l *canLog) play(j *journey, it *source.Item) {
	m, taken, err := l.reader.ReadFrom(it.Interface, &it.Frame)
	if m == nil {
		if !l.foreign {
			j.notice("frames that the profile does not describe are left out, the first in %s", it.Where())
		}
		l.foreign = true
		return
	}
	port := l.reader.Port(m)
	if port != "" && err != nil {
		j.reject(it, err.Error())
	}
	if port == "" || !taken || port == rig.PortOdometry && it.Position == nil {
		return
	}
	i := slices.IndexFunc(l.heard, func(h heard) bool { return h.message == m })
	if i < 0 {
		i, l.heard = len(l.heard), append(l.heard, heard{message: m, port: port})
	}
	l.heard[i].due = j.world.Now() + max(m.Period*3/2, j.Profile.Cycle)
	same := func(c *cue) bool {
		return c.Kind == source.CAN && c.Time != nil && c.Interface == it.Interface && m.Is(&c.Frame)
	}
	if next := j.cues.find(same); next != nil && *next.Time-*it.Time > m.Silence() {
		l.heard[i].due = 0 // at once, so that the driver gives up when it would have
	}
	if port != rig.PortOdometry {
		l.setInputs(j.world.Rig)
	}
}

// setInputs changes the signals that the last frame carried, and keeps the others.
func (l *canLog) setInputs(r *rig.Rig) {
	var values signals.Values
	before := r.Far.Inputs()
	values.SetInputs(&before)
	for _, signal := range l.reader.Taken() {
		values[signal.Slot()] = l.reader.Values[signal.Slot()]
	}
	r.Far.SetInputs(values.Inputs(l.wired))
}

// cycle silences a port while one of its messages is overdue in the log.
func (l *canLog) cycle(j *journey) {
	for _, message := range l.heard {
		port := message.port
		overdue := j.cues.peek(0) != nil && slices.ContainsFunc(l.heard, func(h heard) bool {
			return h.port == port && j.world.Now() > h.due
		})
		if wire := j.world.Rig.Faults(port); wire != nil && overdue != l.silent[port] {
			l.silent[port] = overdue
			wire.Set(fault.Spec{Drop: signals.Flag(overdue)})
		}
	}
}
