package tiu

import (
	"cmp"
	"fmt"
	"math"
	"time"

	"evcgw/hal"
	"evcgw/hal/profile"
	"evcgw/hal/signals"
)

// lines is the medium of digital lines.
type lines struct {
	wire    hal.Wire
	inputs  []input
	outputs []output

	watchdog     *profile.Watchdog
	watchdogHigh bool
	watchdogDue  time.Duration

	down, fault string
	unsettled   bool // a level is bouncing or two channels disagree
	complete    bool // every input has had a value
}

type output struct {
	profile.Pin
	on, driven bool
}

// input is one binary digit of a signal, read from one or two channels.
type input struct {
	profile.InputPin
	channels  []channel
	on, known bool
	differing bool
	since     time.Duration // of the disagreement
}

type channel struct {
	profile.Channel
	raw, steady, seen bool
	changed           time.Duration
}

func newInput(pin profile.InputPin) input {
	in := input{InputPin: pin}
	for _, c := range pin.Channels() {
		in.channels = append(in.channels, channel{Channel: c})
	}
	return in
}

func (l *lines) receive(now time.Duration, t hal.Traffic, into *signals.Values) arrival {
	switch t.Kind {
	case hal.Up:
		l.down = ""
		for i := range l.outputs {
			if o := &l.outputs[i]; o.driven {
				l.drive(o, o.on)
			}
		}
	case hal.Down:
		l.down = cmp.Or(t.Reason, "the link is lost")
	case hal.Pin:
		// A level that has held long enough counts even if this one ends it.
		changed := l.unsettled && l.settle(now, into)
		for i := range l.inputs {
			l.inputs[i].note(now, t.Line, t.High)
		}
		if l.settle(now, into) || changed {
			return news
		}
	}
	return nothing
}

func (in *input) note(now time.Duration, line int, high bool) {
	for i := range in.channels {
		c := &in.channels[i]
		if on := high == c.High(true); c.Number == line && !c.seen {
			c.raw, c.steady, c.seen = on, on, true
		} else if c.Number == line && on != c.raw {
			c.raw, c.changed = on, now
		}
	}
}

// settle takes the levels that have held and agree, and reports a change.
func (l *lines) settle(now time.Duration, into *signals.Values) (changed bool) {
	l.unsettled, l.complete, l.fault = false, true, ""
	for i := range l.inputs {
		in := &l.inputs[i]
		for j := range in.channels {
			if c := &in.channels[j]; now-c.changed >= in.Debounce {
				c.steady = c.raw
			} else if c.steady != c.raw {
				l.unsettled = true
			}
		}
		switch a, b := &in.channels[0], &in.channels[len(in.channels)-1]; {
		case !a.seen || !b.seen:
		case a.steady == b.steady:
			changed = changed || !in.known || in.on != a.steady
			in.on, in.known, in.differing = a.steady, true, false
		case !in.differing:
			in.differing, in.since, l.unsettled = true, now, true
		default:
			if l.unsettled = true; now-in.since > in.DiscrepancyTime() {
				l.fault = fmt.Sprintf("lines %d and %d disagree about %v for more than %v", a.Number, b.Number, in.Signal, in.DiscrepancyTime())
			}
		}
		l.complete = l.complete && in.known
	}
	if changed {
		l.store(into)
	}
	return changed
}

// store adds up each signal's binary digits. The highest digit of a distance is its sign.
func (l *lines) store(into *signals.Values) {
	var sums [signals.Count]int64
	var widths [signals.Count]uint8
	for i := range l.inputs {
		in := &l.inputs[i]
		if widths[in.Signal.Slot()] = max(widths[in.Signal.Slot()], in.Bit+1); in.on {
			sums[in.Signal.Slot()] |= 1 << in.Bit
		}
	}
	for i := range l.inputs {
		s := l.inputs[i].Signal
		sum := sums[s.Slot()]
		if s.IsSigned() {
			sum = sum << (64 - widths[s.Slot()]) >> (64 - widths[s.Slot()])
		}
		into[s.Slot()] = float64(sum) * s.Step()
	}
}

func (l *lines) tick(now time.Duration, into *signals.Values) arrival {
	if w := l.watchdog; w != nil && now >= l.watchdogDue {
		if l.watchdogHigh = !l.watchdogHigh; w.Toggle > 0 {
			l.watchdogDue = now - now%w.Toggle + w.Toggle
		}
		l.wire.Send(hal.Traffic{Kind: hal.Pin, Line: w.Number, High: l.watchdogHigh})
	}
	if l.unsettled && l.settle(now, into) {
		return news
	}
	return nothing
}

// send turns signals off before it turns others on, as a change-over contact does,
// so that two cabs are never active at once. The brakes are the other way round.
func (l *lines) send(_ time.Duration, values *signals.Values) {
	for _, first := range [...]bool{true, false} {
		for i := range l.outputs {
			o := &l.outputs[i]
			on := l.digits(o.Signal, values[o.Signal.Slot()])>>o.Bit&1 == 1
			if early := on == (o.Signal.Class() == signals.Output); early == first && (!o.driven || on != o.on) {
				l.drive(o, on)
			}
		}
	}
}

// digits returns the nearest number that the signal's lines can show.
func (l *lines) digits(s signals.Signal, v float64) int64 {
	if s.IsFlag() {
		return int64(v)
	}
	var width uint8
	for i := range l.outputs {
		if l.outputs[i].Signal == s {
			width = max(width, l.outputs[i].Bit+1)
		}
	}
	least, most := int64(0), int64(1)<<width-1
	if s.IsSigned() {
		least, most = -most/2-1, most/2
	}
	return max(least, min(int64(math.Round(v/s.Step())), most))
}

func (l *lines) drive(o *output, on bool) {
	o.on, o.driven = on, true
	l.wire.Send(hal.Traffic{Kind: hal.Pin, Line: o.Number, High: o.High(on)})
}

func (l *lines) doubt() string {
	if l.down == "" && l.fault == "" && !l.complete && len(l.inputs) > 0 {
		return "not every line has been read yet"
	}
	if l.down != "" {
		return l.down
	}
	return l.fault
}
