// Package btm is the protocol half of the driver for a balise transmission
// module on a serial line, and the fake that plays the module.
package btm

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"hash/crc32"
	"time"

	"evcgw/drivers/btm/airgap"
	"evcgw/drivers/internal/framing"
	"evcgw/hal"
	"evcgw/hal/profile"
	"evcgw/kernel"
)

// frameGap is how long the rest of a frame may keep the driver waiting.
const frameGap = 250 * time.Millisecond

// Driver is a [hal.BTM] and [hal.Monitored]. Whatever may have been a balise but
// cannot be read reaches the kernel as a balise detected but not decoded.
type Driver struct {
	layout
	port     hal.Port
	sequence sequence
	clock    clock
	status   status
	dialogue *dialogue // nil for a BTM that only talks
	handle   framing.Handler

	doubt       string
	messages    int
	arrivals    arrivals
	arrived     time.Duration // of the last byte of the frame being handled
	told        int64         // broken frames reported as balises since the last message
	lastMessage time.Duration
	// awaiting says that a report seems lost since missed, and that the BTM may yet repeat it.
	awaiting bool
	missed   time.Duration
}

// New returns the driver for a section that has passed its Validate. With a nil wire
// it only listens, as to a recording.
func New(cfg profile.BTM, port hal.Port, wire hal.Wire) *Driver {
	d := &Driver{layout: newLayout(cfg), port: port, sequence: sequence{bytes: cfg.SequenceBytes}, clock: clock{cfg: cfg}}
	d.handle = d.frame
	d.codec.Limit(d.longest())
	if cfg.Heartbeat > 0 {
		d.doubt = "no message from the BTM yet"
	}
	if cfg.Status != nil {
		d.status = status{cfg: cfg.Status, word: cfg.Status.Normal}
	}
	if cfg.Dialogue != nil {
		d.dialogue = newDialogue(&d.layout, port, wire)
	}
	return d
}

// Doubt says why the link cannot be trusted; it is empty while it can.
func (d *Driver) Doubt() string {
	if d.dialogue == nil {
		return cmp.Or(d.doubt, d.status.failure)
	}
	return cmp.Or(d.doubt, d.status.failure, d.dialogue.doubt)
}

// Messages returns the number of sound messages so far, heartbeats included.
func (d *Driver) Messages() int { return d.messages }

// Receive handles traffic from the serial line.
func (d *Driver) Receive(now time.Duration, t hal.Traffic) {
	switch t.Kind {
	case hal.Bytes:
		d.expire(now)
		if len(t.Data) > 0 && !d.codec.Pending() {
			d.arrivals.forget()
		}
		d.arrivals.add(now, len(t.Data))
		d.codec.Feed(t.Data, d.handle)
	case hal.Up:
		if d.cfg.Heartbeat == 0 {
			d.doubt = ""
		}
	case hal.Down:
		d.codec.Flush(d.handle)
		d.clock.set = false
		d.doubt = cmp.Or(t.Reason, "the link is lost")
	}
	if talk := d.dialogue; talk != nil {
		if t.Kind == hal.Up || t.Kind == hal.Down {
			talk.open = t.Kind == hal.Up && talk.wire != nil
			talk.restart(now)
		}
		talk.advance(now)
	}
}

// Tick notices a frame that never ends and a BTM that has fallen silent, and sends
// what is due.
func (d *Driver) Tick(now time.Duration) {
	d.expire(now)
	if d.silent(now) {
		d.codec.Flush(d.handle) // a corrupt length may be holding heartbeats back
	}
	if d.silent(now) {
		d.doubt = fmt.Sprintf("no message from the BTM for %v", d.cfg.Silence())
		d.clock.set = false
	}
	talk := d.dialogue
	if talk == nil {
		return
	}
	if d.awaiting && d.cfg.Heartbeat == 0 && !d.mayBeRepeated(now) {
		d.awaiting = false
		d.takeForBalise(d.missed)
	}
	if limit := d.cfg.Silence(); limit > 0 && talk.command == nil && now-max(d.lastMessage, talk.begun) > limit {
		talk.restart(now)
	}
	talk.advance(now)
}

func (d *Driver) silent(now time.Duration) bool {
	limit := d.cfg.Silence()
	return limit > 0 && d.doubt == "" && now-d.lastMessage > limit
}

func (d *Driver) expire(now time.Duration) {
	if d.codec.Pending() && now-d.arrivals.latest() > frameGap {
		d.codec.Flush(d.handle)
	}
}

func (d *Driver) frame(raw []byte, err error) {
	d.arrived = d.arrivals.of(d.codec.Offset())
	if err != nil {
		d.broken(err)
		return
	}
	m, err := d.parse(raw)
	switch {
	case err != nil && d.dialogue != nil && d.dialogue.knows(raw):
		if d.dialogue.wire != nil { // a recording of a two-wire line has both halves
			d.port.Reject("the gateway's own frame came back; if the line echoes, set rs485: {echo: true}")
		}
		return
	case errors.Is(err, errShort), errors.Is(err, errMisfit):
		d.broken(err)
		return
	case err != nil: // a message of another type is not a loss
		d.port.Reject(err.Error())
		if m.shape == nil {
			return
		}
	default:
		d.messages++
	}
	repeated := !d.inSequence(&m, raw)
	if d.dialogue != nil {
		d.dialogue.hear(d.arrived, &m, repeated)
	}
	if err == nil && (!repeated || d.cfg.Dialogue.Acknowledges()) {
		d.lastMessage, d.doubt = d.arrived, ""
	}
	if err == nil && !repeated {
		d.accept(&m)
	}
}

func (d *Driver) accept(m *message) {
	if m.has(profile.BTMStatusField) {
		d.status.follow(m.values[profile.BTMStatusField], d.port)
	}
	switch m.kind {
	case heartbeat:
		if m.has(profile.BTMStampField) {
			d.clock.heartbeat(d.arrived, m.stamp())
		}
	case alarmOn, alarmOff:
		d.port.Input(kernel.BTMAlarm{On: m.kind == alarmOn})
	case refusal:
		d.port.Reject("the BTM refused a frame of the gateway")
	case undecoded:
		d.balise(nil, d.detection(m))
	case telegram:
		user, err := d.userBits(m.payload)
		if err != nil {
			d.port.Reject("balise detected but not decoded: " + err.Error())
		}
		d.balise(user, d.detection(m))
	}
}

// detection returns when the antenna was over the balise that a message reports. For
// any other message it is the time of sending.
func (d *Driver) detection(m *message) time.Duration {
	if m.kind <= undecoded && m.has(profile.BTMStampField) {
		return d.clock.detection(d.arrived, m.stamp())
	}
	return d.arrived - d.cfg.Latency
}

// broken handles a frame that cannot be read. A BTM that gets acknowledgements repeats
// it. With a counter and a heartbeat, the next message soon shows whether it was a
// balise. Otherwise it is taken for one.
func (d *Driver) broken(err error) {
	d.port.Reject(err.Error())
	numbered := d.shapeOf(telegram).has(profile.BTMSequence) && d.shapeOf(heartbeat).has(profile.BTMSequence)
	switch {
	case errors.Is(err, framing.ErrNoise), numbered && d.cfg.Heartbeat > 0:
	case d.cfg.Dialogue.Acknowledges() && d.cfg.Heartbeat == 0:
		d.await()
	case d.cfg.Dialogue.Acknowledges(): // a loss shows at the next report
	default:
		d.takeForBalise(d.arrived)
	}
}

func (d *Driver) takeForBalise(arrived time.Duration) {
	d.told++
	d.balise(nil, arrived-d.cfg.Latency)
}

// await begins to wait for the repetition of a report.
func (d *Driver) await() {
	if !d.awaiting {
		d.awaiting, d.missed = true, d.arrived
	}
}

// mayBeRepeated reports whether the BTM still has tries for the awaited report.
func (d *Driver) mayBeRepeated(now time.Duration) bool {
	return now-d.missed < time.Duration(d.cfg.Dialogue.Tries())*d.cfg.Dialogue.Patience()
}

// inSequence reports a gap, and returns false for a repeated message.
func (d *Driver) inSequence(m *message, raw []byte) bool {
	if !m.has(profile.BTMSequence) {
		return true
	}
	number, counted, acknowledged := m.sequence(), d.counted(m.kind), d.cfg.Dialogue.Acknowledges()
	if acknowledged && !counted && d.sequence.jump(number, counted) == 1 {
		if d.await(); d.mayBeRepeated(d.arrived) {
			return true
		}
	}
	d.awaiting = false
	sum := crc32.ChecksumIEEE(raw)
	if acknowledged { // a repetition has a new age and status
		sum = crc32.Update(number<<4|uint32(m.kind)+1, crc32.IEEETable, m.payload)
	}
	repeated, jump := d.sequence.follow(number, counted, sum)
	told := d.told
	d.told = 0
	switch {
	case jump > 0 && jump <= told:
		return true
	case repeated && acknowledged: // our acknowledgement was lost
		return false
	case repeated:
		d.port.Reject(fmt.Sprintf("message %d came twice", number))
		return false
	case jump > 0:
		d.port.Reject(fmt.Sprintf("%d message(s) lost before number %d", jump, number))
	case jump < 0:
		d.port.Reject(fmt.Sprintf("the message counter went back to %d; the BTM may have restarted", number))
		if d.dialogue != nil && !d.dialogue.starting() {
			d.dialogue.restart(d.arrived)
		}
	default:
		return true
	}
	d.balise(nil, d.detection(m))
	return true
}

func (d *Driver) balise(user []byte, detected time.Duration) {
	d.port.Input(kernel.Balise{Telegram: user, At: d.port.OdometerAt(detected)})
}

// userBits checks a payload and returns user bits that the kernel may keep.
func (d *Driver) userBits(payload []byte) ([]byte, error) {
	var stated []byte
	switch d.cfg.Bits {
	case profile.BitsUser:
		if len(payload) != airgap.Short.UserBytes() && len(payload) != airgap.Long.UserBytes() {
			return nil, fmt.Errorf("%d bytes of user bits, not 27 or 104", len(payload))
		}
		return bytes.Clone(payload), nil
	case profile.BitsBoth:
		cut := airgap.Long.Bytes()
		if len(payload) < cut {
			cut = min(len(payload), airgap.Short.Bytes())
		}
		payload, stated = payload[:cut], payload[cut:]
	}
	var t airgap.Telegram
	if err := t.Read(payload, 8*len(payload)); err != nil {
		return nil, err
	}
	if d.cfg.Bits == profile.BitsBoth && !t.Carries(stated) {
		return nil, errors.New("the user bits are not those of the shaped bits")
	}
	if t.Inverted { // Subset-036 4.3.4.2
		hal.Notice(d.port, "inversion bit set; the telegram is used after inversion")
	}
	return bytes.Clone(t.User()), nil
}
