package odometry

import (
	"time"

	"evcgw/drivers/internal/framing"
	"evcgw/drivers/internal/layout"
	"evcgw/hal"
	"evcgw/hal/fieldbus"
	"evcgw/hal/profile"
	"evcgw/hal/signals"
)

// Sensor is the odometer of a loaded profile, with its message compiled. Nothing changes
// it, so any number of drivers and fakes may be made from one.
type Sensor struct {
	cfg *profile.Odometry
	bus fieldbus.Section // nil unless the sensor is on a bus

	// These are nil for a sensor that sends no messages.
	message  *fieldbus.Message
	carried  *signals.Set
	compiled *layout.Message
}

// NewSensor prepares the source of a loaded profile.
func NewSensor(cfg *profile.Odometry) *Sensor {
	s, name := &Sensor{cfg: cfg}, "odometry message"
	if bus, ok := cfg.Bus(); ok {
		s.bus = bus.Snapshot()
		name = s.bus.Messages(fieldbus.Gateway)[0].Name
	}
	if s.bus != nil || cfg.Serial != nil {
		s.message = cfg.Message()
		s.carried, s.compiled = s.message.Carried(), layout.Compile(name, s.message)
	}
	return s
}

// newLink returns one end of the wire of an odometer that sends messages.
func (s *Sensor) newLink(end fieldbus.End) fieldbus.Link {
	if s.bus != nil {
		return s.bus.Link(end)
	}
	l := &serialLink{end: end, codec: framing.New(s.cfg.Serial.Framing)}
	l.codec.Limit(s.cfg.Serial.Length)
	l.handle = l.deliver
	return l
}

// serialLink carries the message in frames on a serial line, from the vehicle only.
type serialLink struct {
	fieldbus.Timeless
	end    fieldbus.End
	codec  *framing.Codec
	handle framing.Handler
	now    time.Duration
	frame  []byte
}

func (l *serialLink) Receive(now time.Duration, t hal.Traffic) {
	l.now = now
	switch {
	case l.end.Side == fieldbus.Vehicle:
	case t.Kind == hal.Bytes:
		l.codec.Feed(t.Data, l.handle)
	case t.Kind == hal.Down:
		l.codec.Flush(l.handle)
	}
}

func (l *serialLink) deliver(data []byte, err error) {
	if err != nil {
		l.end.Reject(err.Error())
		return
	}
	l.end.Deliver(l.now, 0, data)
}

func (l *serialLink) Send(_ time.Duration, _ int, data []byte) {
	l.frame = l.codec.Append(l.frame[:0], data)
	l.end.Wire.Send(hal.Traffic{Kind: hal.Bytes, Data: l.frame})
}

// nowhere is the wire of a driver that only listens.
type nowhere struct{}

func (nowhere) Send(hal.Traffic) {}
