package odometry

import (
	"time"

	"evcgw/drivers/internal/framing"
	"evcgw/hal"
	"evcgw/hal/fieldbus"
	"evcgw/hal/profile"
)

// newLink returns one end of the wire of an odometer that sends messages, and their name.
func newLink(cfg *profile.Odometry, end fieldbus.End) (link fieldbus.Link, name string) {
	if bus, ok := cfg.Bus(); ok {
		return bus.Link(end), bus.Messages(fieldbus.Gateway)[0].Name
	}
	l := &serialLink{end: end, codec: framing.New(cfg.Serial.Framing)}
	l.codec.Limit(cfg.Serial.Length)
	l.handle = l.deliver
	return l, "odometry message"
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
