package bench

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"sort"
	"sync"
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
	record *jru.Explanation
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
	scratch state // as last sampled

	observations stock[observation]
	states       stock[state]

	// read is the train interface as it was last sampled.
	read        unit.Outputs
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
			o := x.observations.next()
			o.Event = e
			x.add(o)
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
	s.mode, s.level, s.untold = w.Mode(), w.Level(), w.AwaitsRecord()
	x.sampleTrain(s, train)
	s.sessions, s.connections = s.sessions[:0], s.connections[:0]
	for _, rbc := range w.RBCs() {
		if rbc.Connected() {
			if s.connections = append(s.connections, rbc); rbc.InSession() {
				s.sessions = append(s.sessions, rbc)
			}
		}
	}
	s.sampleDisplay(display)
	s.authority = dmi.Metres{}
	if steps := display.Planning.Speeds; len(steps) > 0 {
		end, front := steps[len(steps)-1], w.Moment().Safe
		s.authority = dmi.Metres{Shown: true, Value: float64(front.Estimated) + end.At}
		if end.Value > 0 { // a limit of authority counts from the max safe front (3.15.10.2)
			s.authority.Value = float64(front.MaxSafe) + end.At
		}
	}
	if x.followsDetails {
		s.details = x.detailsNow(float64(w.Moment().Safe.Estimated))
	}
	if always || !s.same(x.latest) {
		x.latest = x.keepState(s)
		o := x.observations.next()
		o.Moment, o.state = w.Moment(), x.latest
		x.add(o)
	}
}

// sampleTrain brings the scratch state's train interface up to date.
func (x *execution) sampleTrain(s *state, train unit.Train) {
	if out := train.Outputs(); *out != x.read {
		var values signals.Values
		values.SetOutputs(out)
		for signal := range values {
			s.outputs[signal] = values[signal] != 0
		}
		x.read, x.numbers = *out, nil
	}
	s.watchdog = x.hasWatchdog && train.Watchdog()
	s.standstill, s.numbers = x.w.Train.Speed == 0, nil
	if s.standstill {
		s.numbers = x.numbersRead()
	}
	s.unstated = signals.Set{}
	if unstated := train.Unstated(); unstated != nil {
		s.unstated = *unstated
	}
}

func (s *state) sampleDisplay(display *dmi.Model) {
	s.lit, s.symbols, s.ack, s.window = display.On, display.Symbols, display.Ack, display.Window
	s.permitted = dmi.KMH{Shown: display.Gauge.Permitted.Shown, Value: math.Round(display.Gauge.Permitted.Value)}
	s.geo = dmi.Metres{Shown: display.Geo.Shown, Value: math.Floor(display.Geo.Value)}
	s.texts = s.texts[:0]
	for i := range display.Texts {
		s.texts = append(s.texts, display.Texts[i].Text)
	}
}

// keepState returns a copy of the scratch state. It shares the lists that are as in the latest.
func (l *history) keepState(s *state) *state {
	before := cmp.Or(l.latest, &noState)
	kept := l.states.next()
	*kept = *s
	kept.sessions = keepList(s.sessions, before.sessions)
	kept.connections = keepList(s.connections, before.connections)
	kept.texts = keepList(s.texts, before.texts)
	return kept
}

var noState state

func keepList[T comparable](list, before []T) []T {
	if slices.Equal(list, before) {
		return before
	}
	return slices.Clip(slices.Clone(list))
}

// numbersRead returns the values of the outputs last sampled: the same pointer until they change.
func (l *history) numbersRead() *signals.Values {
	if l.numbers == nil {
		l.numbers = new(signals.Values)
		l.numbers.SetOutputs(&l.read)
	}
	return l.numbers
}

func (s *state) same(o *state) bool {
	a, b := &s.window, &o.window
	return s.mode == o.mode && s.level == o.level && s.outputs == o.outputs && s.standstill == o.standstill &&
		s.untold == o.untold && s.numbers == o.numbers && s.unstated == o.unstated && s.watchdog == o.watchdog &&
		slices.Equal(s.sessions, o.sessions) && slices.Equal(s.connections, o.connections) &&
		s.lit == o.lit && s.symbols == o.symbols && s.ack == o.ack && slices.Equal(s.texts, o.texts) && s.permitted == o.permitted &&
		s.authority.Shown == o.authority.Shown && math.Abs(s.authority.Value-o.authority.Value) < 0.5 && s.geo == o.geo && s.details == o.details &&
		a.Title == b.Title && a.Page == b.Page && sameItems(a.Buttons, b.Buttons) && sameItems(a.Keyboard, b.Keyboard) && sameItems(a.Echoes, b.Echoes)
}

// sameItems is [slices.Equal], and quick for a list that has not been built anew.
func sameItems[T comparable](a, b []T) bool {
	return len(a) > 0 && len(a) == len(b) && &a[0] == &b[0] || slices.Equal(a, b)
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
	spare, _ := spareFields.Get().(*[]language.Field)
	defer spareFields.Put(spare)
	switch o.Kind {
	case world.Recorded:
		e := jru.Explain(o.Data, (*spare)[:0])
		*spare = e.Fields
		e.Fields = slices.Clone(e.Fields)
		o.fields, o.record = e.Fields, &e
	case world.Passed, world.Received, world.Sent:
		o.fields = slices.Clone(o.explain(spare).Fields)
	}
	return o.fields
}

// spareFields holds room in which fields are gathered, since their number is not known beforehand.
var spareFields = sync.Pool{New: func() any { return new([]language.Field) }}

// explain reads a message or a telegram. Its fields lie in spare.
func (o *observation) explain(spare *[]language.Field) (e language.Explanation) {
	if o.Kind == world.Passed {
		e = language.ExplainTelegram(o.Data, (*spare)[:0])
	} else {
		e = language.ExplainMessage(o.Data, o.RBC.Version, (*spare)[:0])
	}
	*spare = e.Fields
	return e
}

// number returns the first byte of a message or record, which says what it is.
func (o *observation) number() uint8 {
	if len(o.Data) == 0 {
		return 0
	}
	return o.Data[0]
}
