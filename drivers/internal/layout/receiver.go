package layout

import (
	"encoding/binary"
	"fmt"
	"math"
	"slices"
	"time"

	"evcgw/hal/signals"
)

// Never is a time that does not come.
const Never time.Duration = math.MaxInt64

// Receiver checks one message. Each page of a multiplexed message has its own time-out.
type Receiver struct {
	*Message
	reject   func(reason string)
	states   []freshness // of each group
	count    uint64
	counting bool // count is that of the message before

	// Most messages say what the one before said, and need not be decoded again.
	latest  []byte // the message that taken and decoded come from; empty if there is none
	taken   []signals.Signal
	decoded []float64 // of taken

	stored, news bool // of the last call of Accept
	scratch      []byte
	absent       signals.Set // reported as not available
}

type freshness struct {
	arrived time.Duration
	doubt   string
}

// NewReceiver returns a receiver of the message. It tells reject of each message that
// is refused or missing.
func (m *Message) NewReceiver(reject func(reason string)) Receiver {
	r := Receiver{
		Message: m, reject: reject, states: make([]freshness, len(m.groups)),
		taken: make([]signals.Signal, 0, len(m.slots)), decoded: make([]float64, 0, len(m.slots)),
	}
	r.Forget()
	return r
}

// Accept stores the signals of a sound, fresh message, and reports whether it had any.
// It passes over a message whose match is another.
func (r *Receiver) Accept(now time.Duration, data []byte, values *signals.Values) bool {
	r.stored, r.news = false, false
	if len(r.match) > 0 && !r.match.hold(data) {
		return false
	}
	if len(data) < r.length {
		return r.refuse(fmt.Sprintf("has %d bytes, not %d", len(data), r.length))
	}
	data = data[:r.length]
	if r.sum != nil && r.checksum.get(data) != r.sumOf(data, &r.scratch) {
		return r.refuse("has a wrong checksum")
	}
	if !r.alive(data) {
		return false
	}
	repeated := r.repeats(data)
	if !repeated && !r.read(data) {
		return false
	}
	for i := range r.groups {
		if when := r.groups[i].when; len(when) == 0 || when.hold(data) {
			r.states[i] = freshness{arrived: now}
		}
	}
	news := !repeated
	for i, s := range r.taken {
		if v := r.decoded[i]; math.Float64bits(values[s.Slot()]) != math.Float64bits(v) {
			values[s.Slot()], news = v, true
		}
	}
	r.stored = len(r.taken) > 0
	r.news = r.stored && news
	return r.stored
}

// Taken returns the signals that the last call of Accept stored. They hold until the next.
func (r *Receiver) Taken() []signals.Signal {
	if !r.stored {
		return nil
	}
	return r.taken
}

// News reports whether the last call of Accept stored more than what the call before had
// stored and the values still held.
func (r *Receiver) News() bool { return r.news }

// repeats reports whether data has the signals of the latest message that was read.
func (r *Receiver) repeats(data []byte) bool {
	if len(r.latest) != len(data) {
		return false
	}
	word := func(b []byte) uint64 { return binary.LittleEndian.Uint64(b) }
	i := 0
	for ; i+8 <= len(data); i += 8 {
		if (word(data[i:])^word(r.latest[i:]))&word(r.telling[i:]) != 0 {
			return false
		}
	}
	for ; i < len(data); i++ {
		if (data[i]^r.latest[i])&r.telling[i] != 0 {
			return false
		}
	}
	return true
}

// read decodes every signal that data has, and reports whether the message is sound.
func (r *Receiver) read(data []byte) bool {
	r.latest, r.taken, r.decoded = r.latest[:0], r.taken[:0], r.decoded[:0]
	for i := range r.groups {
		if g := &r.groups[i]; g.when.hold(data) && !r.decode(g, data) {
			return false
		}
	}
	r.latest = append(r.latest, data...)
	return true
}

// decode reads a group's signals. One that the on-board can do without may be not
// available, which is reported when it begins; any other then spoils the message.
func (r *Receiver) decode(g *group, data []byte) bool {
	for i := range g.fields {
		f := &g.fields[i]
		raw := f.get(data)
		v, state := f.decode(raw)
		switch {
		case state == invalid:
			return r.refuse(fmt.Sprintf("has the invalid code %d%s for %v", raw, f.nameOf(raw), f.Signal))
		case state == notAvailable && !f.Signal.IsOptional():
			return r.refuse(f.absence(raw))
		case state == notAvailable && !r.absent[f.slot]:
			r.reject(r.name + " " + f.absence(raw))
		}
		if r.absent[f.slot] = state == notAvailable; state == notAvailable {
			v = math.NaN()
		}
		r.taken, r.decoded = append(r.taken, f.Signal), append(r.decoded, v)
	}
	return true
}

func (f *signalField) nameOf(raw uint64) string {
	if name, named := f.Names[raw]; named {
		return fmt.Sprintf(" (%.40q)", name)
	}
	return ""
}

func (f *signalField) absence(raw uint64) string {
	why := "lies outside the signal's range"
	if slices.Contains(f.NotAvailable, raw) {
		why = "says so"
	}
	return fmt.Sprintf("has no %v: it is not available, as the raw value 0x%X%s %s", f.Signal, raw, f.nameOf(raw), why)
}

func (r *Receiver) alive(data []byte) bool {
	if !r.counted {
		return true
	}
	count := r.counter.get(data)
	step, counting := (count-r.count)&r.counter.mask, r.counting
	r.count, r.counting = count, true
	switch {
	case counting && step == 0:
		return r.refuse(fmt.Sprintf("repeats the alive counter %d", count))
	case counting && step > 1:
		r.reject(fmt.Sprintf("%s: %d lost before alive counter %d", r.name, step-1, count))
	}
	return true
}

func (r *Receiver) refuse(fault string) bool {
	r.reject(r.name + " " + fault)
	return false
}

// Tick notices that the message has stopped coming.
func (r *Receiver) Tick(now time.Duration) {
	for i := range r.states {
		if s := &r.states[i]; s.doubt == "" && now-s.arrived > r.silence {
			s.doubt = fmt.Sprintf("no valid %s for %v", r.groups[i].name, r.silence)
		}
	}
}

// FreshUntil returns the last time at which Tick has nothing to notice, or [Never].
func (r *Receiver) FreshUntil() time.Duration {
	until := Never
	for i := range r.states {
		if s := &r.states[i]; s.doubt == "" {
			until = min(until, s.arrived+r.silence)
		}
	}
	return until
}

// Lose puts the message in doubt, for the given reason, until it comes again.
func (r *Receiver) Lose(reason string) {
	r.counting = false
	for i := range r.states {
		r.states[i].doubt = reason
	}
}

// Forget makes the message one that has not come yet.
func (r *Receiver) Forget() {
	r.counting = false
	for i := range r.states {
		r.states[i].doubt = r.groups[i].unseen
	}
}

// Doubt says why the signals are stale; it is empty while they are fresh.
func (r *Receiver) Doubt() string {
	for i := range r.states {
		if doubt := r.states[i].doubt; doubt != "" {
			return doubt
		}
	}
	return ""
}
