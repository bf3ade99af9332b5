package bench

import (
	"fmt"
	"math"
	"slices"
	"sort"
	"time"

	"evcgw/bench/scenario"
	"evcgw/bench/unit"
	"evcgw/bench/world"
	"evcgw/hal/signals"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
)

// MaxObservations is the most events and changes of state in one run.
const MaxObservations = 200_000

// observation is an event or, with Kind 0, a change of state.
type observation struct {
	world.Event
	state *state
	step  int
	taken bool // it has met an expectation

	fields []language.Field // of a message or record, once they have been asked for
	record *jru.Record
}

// state is all that lasts at the interfaces.
type state struct {
	mode  etcs.Mode
	level etcs.Level
	// untold is set while no record has told the mode and the level.
	untold bool
	// outputs holds those that are not zero, and unstated those of which the unit has said nothing.
	outputs, unstated signals.Set
	watchdog          bool
	standstill        bool
	// numbers holds the value of each output while the train stands. On the move the
	// distances change all the time, and are as old as the bus's last message.
	numbers *signals.Values
	// sessions have their safe connection; connections may lack a session.
	sessions, connections []*world.RBC

	lit       bool
	symbols   dmi.Symbols
	ack       dmi.Ack
	texts     []string
	window    dmi.Window
	permitted dmi.KMH
	authority dmi.Metres // where the planning area ends, on the line
	geo       dmi.Metres // the geographical position, if the driver has asked for it
	details   *details   // nil unless the scenario names one
}

// history is what a run has seen, in order.
type history struct {
	seen    []*observation
	latest  *state
	scratch state
	// read is the train interface as it was last sampled, and on those of its outputs that were not zero.
	read        *unit.Outputs
	on          signals.Set
	numbers     *signals.Values // of read, once they have been asked for
	hasWatchdog bool
	// followsDetails is set if the states are to hold the whole display.
	followsDetails bool
	clock          clockWatch
	step           int
	// tamper, if set, may change an observation, and reports whether to keep it.
	tamper func(*observation) bool
}

func (l *history) add(o *observation) {
	if o.step = l.step; l.tamper == nil || l.tamper(o) {
		l.seen = append(l.seen, o)
	}
}

// watch starts the log of a run.
func (x *execution) watch(w *world.World) {
	x.followsDetails = x.library.NamesDetails(x.job.Scenario)
	watcher := x.logger(w, func() {
		if len(x.seen) > MaxObservations {
			w.Stop(fmt.Errorf("the run has more than %d events and changes of state", MaxObservations))
		} else if w.Now() > scenario.MaxTime {
			w.Stop(fmt.Errorf("the run lasts more than %v", scenario.MaxTime))
		}
	})
	w.OnEvent, w.OnChange = watcher.Event, watcher.Change
}

// logger starts the log. It returns the watcher that keeps it, and calls bound whenever it may have grown.
func (x *execution) logger(w *world.World, bound func()) world.Watcher {
	x.w, x.hasWatchdog = w, w.NeedWatchdog() == nil
	x.sample(true)
	return world.Watcher{
		Event: func(e world.Event) {
			if e.Kind == world.Answered {
				x.answers = append(x.answers, e.Text)
			}
			x.add(&observation{Event: e})
		},
		Change: func() {
			x.sample(false)
			bound()
		},
	}
}

// sample logs the state if it has changed, or in any case.
func (x *execution) sample(always bool) {
	w, s, display, train := x.w, &x.scratch, x.w.Display(), x.w.Unit.Ports().Train
	*s = state{
		mode: w.Mode(), level: w.Level(), standstill: w.Train.Speed == 0,
		untold: w.AwaitsRecord(), outputs: x.outputsOn(train.Outputs()), watchdog: x.hasWatchdog && train.Watchdog(),
		sessions: s.sessions[:0], connections: s.connections[:0], texts: s.texts[:0],
		lit: display.On, symbols: display.Symbols, ack: display.Ack, window: display.Window,
		permitted: dmi.KMH{Shown: display.Gauge.Permitted.Shown, Value: math.Round(display.Gauge.Permitted.Value)},
		geo:       dmi.Metres{Shown: display.Geo.Shown, Value: math.Floor(display.Geo.Value)},
	}
	if s.standstill {
		s.numbers = x.numbersRead()
	}
	if unstated := train.Unstated(); unstated != nil {
		s.unstated = *unstated
	}
	for _, rbc := range w.RBCs() {
		if rbc.Connected() {
			if s.connections = append(s.connections, rbc); rbc.InSession() {
				s.sessions = append(s.sessions, rbc)
			}
		}
	}
	for _, t := range display.Texts {
		s.texts = append(s.texts, t.Text)
	}
	now := w.Moment()
	if steps := display.Planning.Speeds; len(steps) > 0 {
		s.authority = dmi.Metres{Shown: true, Value: float64(now.Safe.Estimated) + steps[len(steps)-1].At}
	}
	if x.followsDetails {
		s.details = x.detailsNow(float64(now.Safe.Estimated))
	}
	if always || !s.same(x.latest) {
		x.latest = s.clone()
		x.add(&observation{Event: world.Event{Moment: now}, state: x.latest})
	}
}

// outputsOn returns the outputs that are not zero.
func (l *history) outputsOn(out *unit.Outputs) signals.Set {
	if l.read == nil {
		l.read = new(unit.Outputs)
	}
	if *out != *l.read {
		var values signals.Values
		values.SetOutputs(out)
		for s, v := range values {
			l.on[s] = v != 0
		}
		*l.read, l.numbers = *out, nil
	}
	return l.on
}

// numbersRead returns the values of the outputs last sampled: the same pointer until they change.
func (l *history) numbersRead() *signals.Values {
	if l.numbers == nil {
		l.numbers = new(signals.Values)
		l.numbers.SetOutputs(l.read)
	}
	return l.numbers
}

func (s *state) clone() *state {
	c := *s
	c.sessions, c.connections, c.texts = slices.Clone(s.sessions), slices.Clone(s.connections), slices.Clone(s.texts)
	return &c
}

func (s *state) same(o *state) bool {
	a, b := &s.window, &o.window
	return s.mode == o.mode && s.level == o.level && s.outputs == o.outputs && s.standstill == o.standstill &&
		s.untold == o.untold && s.numbers == o.numbers && s.unstated == o.unstated && s.watchdog == o.watchdog &&
		slices.Equal(s.sessions, o.sessions) && slices.Equal(s.connections, o.connections) &&
		s.lit == o.lit && s.symbols == o.symbols && s.ack == o.ack && slices.Equal(s.texts, o.texts) && s.permitted == o.permitted &&
		s.authority.Shown == o.authority.Shown && math.Abs(s.authority.Value-o.authority.Value) < 0.5 && s.geo == o.geo && s.details == o.details &&
		a.Title == b.Title && a.Page == b.Page && slices.Equal(a.Buttons, b.Buttons) && slices.Equal(a.Keyboard, b.Keyboard) && slices.Equal(a.Echoes, b.Echoes)
}

// firstAt returns the index of the first observation at or after a time.
func (l *history) firstAt(t time.Duration) int {
	return sort.Search(len(l.seen), func(i int) bool { return l.seen[i].Time >= t })
}

// stateAt returns the index of the state that was in force at an index.
func (l *history) stateAt(i int) int {
	for i = min(i, len(l.seen)-1); l.seen[i].state == nil; {
		i--
	}
	return i
}

// decoded returns the variables of a message, telegram or record, from its bytes.
func (o *observation) decoded() []language.Field {
	if o.fields != nil {
		return o.fields
	}
	switch o.Kind {
	case world.Recorded:
		e := jru.Explain(o.Data, nil)
		o.fields, o.record = e.Fields, &e.Record
	case world.Passed:
		o.fields = language.ExplainTelegram(o.Data, nil).Fields
	case world.Received, world.Sent:
		o.fields = language.ExplainMessage(o.Data, o.RBC.Version, nil).Fields
	}
	return o.fields
}

// number returns the first byte of a message or record, which says what it is.
func (o *observation) number() uint8 {
	if len(o.Data) == 0 {
		return 0
	}
	return o.Data[0]
}
