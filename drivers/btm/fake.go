package btm

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"time"

	"evcgw/drivers/btm/airgap"
	"evcgw/hal"
	"evcgw/hal/profile"
)

// Fake is the balise transmission module at the far end of a wire. It is a
// [hal.Driver], so that it runs wherever a driver does. With a dialogue it reads no
// balise until it has been started and its antenna is on.
type Fake struct {
	layout
	wire    hal.Wire
	partner *partner // nil for a BTM that only talks

	sequence  uint32
	status    uint32
	heartbeat time.Duration // when the next is due

	user, payload, tail, raw, frame []byte
}

// NewFake returns the far end for a section that has passed its Validate.
func NewFake(cfg profile.BTM, wire hal.Wire) *Fake {
	f := &Fake{layout: newLayout(cfg), wire: wire}
	if cfg.Status != nil {
		f.status = cfg.Status.Normal
	}
	if cfg.Dialogue != nil {
		f.partner = newPartner(f)
	}
	return f
}

// Receive answers the gateway, and makes a heartbeat due when the line opens.
func (f *Fake) Receive(now time.Duration, t hal.Traffic) {
	if t.Kind == hal.Up {
		f.heartbeat = now
	}
	if t.Kind == hal.Bytes && f.partner != nil {
		f.partner.receive(now, t.Data)
	}
}

// Tick sends the heartbeat, and repeats what has not been acknowledged.
func (f *Fake) Tick(now time.Duration) {
	if f.partner != nil {
		f.partner.tick(now)
	}
	if f.cfg.Heartbeat > 0 && now >= f.heartbeat && f.isFree(now) {
		f.heartbeat = now + f.cfg.Heartbeat
		f.send(heartbeat, now, now, nil)
	}
}

// isFree reports whether the fake may send a heartbeat unasked.
func (f *Fake) isFree(now time.Duration) bool {
	return f.partner == nil || f.partner.speaks(now) && (len(f.partner.waiting) == 0 || !f.cfg.HeartbeatsCounted)
}

// Pass reports a balise that the antenna was over at the time detected. The user
// bits are filled with ones to the smallest format, and shaped if the profile says so.
func (f *Fake) Pass(now, detected time.Duration, user []byte) (err error) {
	format, bits := airgap.Fit(user)
	if f.user, err = airgap.Fill(f.user[:0], format, user, bits); err != nil {
		return err
	}
	f.payload = f.payload[:0]
	if f.cfg.Bits != profile.BitsUser {
		if f.payload, err = appendShaped(f.payload, format, f.user); err != nil {
			return err
		}
	}
	if f.cfg.Bits != profile.BitsShaped {
		f.payload = append(f.payload, f.user...)
	}
	f.PassRaw(now, detected, f.payload)
	return nil
}

// PassRaw reports a balise with exactly these bytes as its telegram.
func (f *Fake) PassRaw(now, detected time.Duration, payload []byte) {
	f.report(telegram, now, detected, payload)
}

// PassUndecoded reports a balise that was detected but not decoded. A BTM without
// a message for that sends a telegram of one byte.
func (f *Fake) PassUndecoded(now, detected time.Duration) {
	if f.shapeOf(undecoded) == nil {
		f.PassRaw(now, detected, make([]byte, 1))
		return
	}
	f.report(undecoded, now, detected, nil)
}

// Alarm begins or ends the integrity alarm.
func (f *Fake) Alarm(now time.Duration, on bool) error {
	k := alarmOff
	if on {
		k = alarmOn
	}
	if f.shapeOf(k) != nil {
		f.report(k, now, now, nil)
		return nil
	}
	if f.show(now, on, func(fault profile.BTMFault) bool { return fault.Effect == profile.EffectAlarm }) {
		return nil
	}
	return errors.New("the profile's BTM has no alarm message")
}

// Fault begins or ends the fault of the status word that has this name.
func (f *Fake) Fault(now time.Duration, name string, on bool) error {
	if !f.show(now, on, func(fault profile.BTMFault) bool { return fault.Name == name }) {
		return fmt.Errorf("the profile's BTM has no fault %q", name)
	}
	return nil
}

// show sets the status word for the first chosen fault, and reports whether there is one.
func (f *Fake) show(now time.Duration, on bool, chosen func(profile.BTMFault) bool) bool {
	if f.cfg.Status == nil {
		return false
	}
	i := slices.IndexFunc(f.cfg.Status.Faults, chosen)
	if i < 0 {
		return false
	}
	fault := f.cfg.Status.Faults[i]
	bits := f.cfg.Status.Normal & fault.Mask
	if on {
		bits = *cmp.Or(fault.Value, &fault.Mask)
	}
	f.status = f.status&^fault.Mask | bits
	if f.shapeOf(heartbeat).has(profile.BTMStatusField) && f.isFree(now) {
		f.send(heartbeat, now, now, nil)
	}
	return true
}

// report sends something that has happened, or leaves it to the dialogue.
func (f *Fake) report(k kind, now, detected time.Duration, payload []byte) {
	switch told := f.Told(); {
	case f.partner == nil:
		f.send(k, now, detected, payload)
	case k > undecoded || told.Started && told.AntennaOn:
		f.partner.add(now, report{kind: k, detected: detected, payload: payload})
	}
}

// send sends a message at once, under a new number if it takes one.
func (f *Fake) send(k kind, now, detected time.Duration, payload []byte) {
	if f.counted(k) && f.shapeOf(k).has(profile.BTMSequence) {
		f.sequence++
	}
	f.write(k, f.sequence, now, detected, payload)
}

func (f *Fake) write(k kind, number uint32, now, detected time.Duration, payload []byte) {
	values := fields{profile.BTMSequence: number, profile.BTMStatusField: f.status}
	if f.partner != nil {
		values[profile.BTMAcknowledged] = f.partner.latest[profile.BTMSequence]
	}
	// The driver takes the profile's latency off again.
	reported := min(now, detected+f.cfg.Latency)
	if s := f.cfg.Stamp; s != nil && s.Kind == profile.StampAge {
		values[profile.BTMStampField] = uint32(min(int64((now-reported)/s.Unit), 1<<(8*s.Bytes)-1))
	} else if s != nil {
		values[profile.BTMStampField] = uint32(reported / s.Unit)
	}
	f.tail = append(append(f.tail[:0], make([]byte, f.cfg.SkipBytes)...), payload...)
	f.raw = f.shapeOf(k).append(f.raw[:0], &values, f.tail)
	f.frame = f.codec.Append(f.frame[:0], f.raw)
	f.wire.Send(hal.Traffic{Kind: hal.Bytes, Data: f.frame})
}
