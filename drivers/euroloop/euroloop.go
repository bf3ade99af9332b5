// Package euroloop is the link to a Euroloop receiver. The receiver does all that belongs to
// the air gap (Subset-044), and sends each decoded loop message in one frame on a serial line.
// That framing is this project's own.
package euroloop

import (
	"bytes"
	"fmt"
	"time"

	"evcgw/drivers/internal/framing"
	"evcgw/hal"
	"evcgw/hal/profile"
	"evcgw/kernel"
)

// The sizes of a loop message in bytes: from a header with packet 255, to 830 bits.
const (
	MinMessage = 6
	MaxMessage = 104
)

// frameGap is the silence after which a frame that has begun counts as broken.
const frameGap = 500 * time.Millisecond

func checkSize(message []byte) error {
	if len(message) < MinMessage || len(message) > MaxMessage {
		return fmt.Errorf("a loop message of %d bytes: it takes %d to %d", len(message), MinMessage, MaxMessage)
	}
	return nil
}

// Driver turns a receiver's frames into [kernel.LoopMessage] inputs. It is a [hal.Driver].
type Driver struct {
	port  hal.Port
	codec *framing.Codec
	heard time.Duration
}

// New returns the driver for a framing that has passed its Validate.
func New(cfg profile.Framing, port hal.Port) *Driver {
	d := &Driver{port: port, codec: framing.New(cfg)}
	d.codec.Limit(MaxMessage)
	return d
}

// Receive handles traffic from the receiver.
func (d *Driver) Receive(now time.Duration, t hal.Traffic) {
	switch t.Kind {
	case hal.Bytes:
		d.heard = now
		d.codec.Feed(t.Data, d.take)
	case hal.Down:
		d.codec.Flush(d.take)
	default:
	}
}

// Tick gives up on a frame whose rest does not come.
func (d *Driver) Tick(now time.Duration) {
	if d.codec.Pending() && now-d.heard >= frameGap {
		d.codec.Flush(d.take)
	}
}

// take only reports a broken frame: a loop repeats its message, and the train can do without it.
func (d *Driver) take(message []byte, err error) {
	if err == nil {
		err = checkSize(message)
	}
	if err != nil {
		d.port.Reject(err.Error())
		return
	}
	d.port.Input(kernel.LoopMessage{Message: bytes.Clone(message)})
}

// Fake is a receiver at the far end of the line. It is a [hal.Driver].
type Fake struct {
	wire  hal.Wire
	codec *framing.Codec
}

// NewFake returns the far end of wire.
func NewFake(cfg profile.Framing, wire hal.Wire) *Fake {
	return &Fake{wire: wire, codec: framing.New(cfg)}
}

// Send reports the user bits of one loop message.
func (f *Fake) Send(message []byte) error {
	if err := checkSize(message); err != nil {
		return err
	}
	f.wire.Send(hal.Traffic{Kind: hal.Bytes, Data: f.codec.Append(nil, message)})
	return nil
}

// Receive does nothing, since the gateway sends nothing to a receiver.
func (*Fake) Receive(time.Duration, hal.Traffic) {}

// Tick does nothing.
func (*Fake) Tick(time.Duration) {}
