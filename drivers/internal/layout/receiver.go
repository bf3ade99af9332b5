package layout

import (
	"fmt"
	"math"
	"slices"
	"time"

	"evcgw/hal/fieldbus"
	"evcgw/hal/signals"
)

// Receiver checks one message. Each page of a multiplexed message has its own time-out.
type Receiver struct {
	message
	name     string
	reject   func(reason string)
	states   []freshness // of each group
	taken    []signals.Signal
	decoded  []float64   // of taken
	absent   signals.Set // reported as not available
	count    uint64
	counting bool // count is that of the message before
}

type freshness struct {
	name    string
	arrived time.Duration
	doubt   string
}

// NewReceiver returns the receiver of a message from a loaded profile. It tells
// reject of each message that is refused or missing.
func NewReceiver(name string, cfg *fieldbus.Message, reject func(reason string)) Receiver {
	r := Receiver{message: compile(cfg), name: name, reject: reject}
	for _, g := range r.groups {
		page := name
		for _, c := range g.when {
			page += fmt.Sprintf(" page %d", c.Is)
		}
		r.states = append(r.states, freshness{name: page})
	}
	r.Forget()
	return r
}

// Accept stores the signals of a sound, fresh message, and reports whether it had any.
// It passes over a message whose match is another.
func (r *Receiver) Accept(now time.Duration, data []byte, values *signals.Values) bool {
	r.taken, r.decoded = r.taken[:0], r.decoded[:0]
	if !r.match.hold(data) {
		return false
	}
	if len(data) < r.cfg.Length {
		return r.refuse(fmt.Sprintf("has %d bytes, not %d", len(data), r.cfg.Length))
	}
	data = data[:r.cfg.Length]
	if r.sum != nil && r.checksum.get(data) != r.sumOf(data) {
		return r.refuse("has a wrong checksum")
	}
	if !r.alive(data) {
		return false
	}
	for i := range r.groups {
		if g := &r.groups[i]; g.when.hold(data) && !r.decode(g, data) {
			return false
		}
	}
	for i := range r.groups {
		if r.groups[i].when.hold(data) {
			r.states[i].arrived, r.states[i].doubt = now, ""
		}
	}
	for i, s := range r.taken {
		values[s.Slot()] = r.decoded[i]
	}
	return len(r.taken) > 0
}

// Taken returns the signals that the last call of Accept stored. They hold until the next.
func (r *Receiver) Taken() []signals.Signal { return r.taken }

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
		case state == notAvailable && !r.absent[f.Signal.Slot()]:
			r.reject(r.name + " " + f.absence(raw))
		}
		if r.absent[f.Signal.Slot()] = state == notAvailable; state == notAvailable {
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
	if r.cfg.Counter == nil {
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
	r.taken = r.taken[:0]
	r.reject(r.name + " " + fault)
	return false
}

// Tick notices that the message has stopped coming.
func (r *Receiver) Tick(now time.Duration) {
	for i := range r.states {
		if s := &r.states[i]; s.doubt == "" && now-s.arrived > r.cfg.Silence() {
			s.doubt = fmt.Sprintf("no valid %s for %v", s.name, r.cfg.Silence())
		}
	}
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
		r.states[i].doubt = "no " + r.states[i].name + " yet"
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
