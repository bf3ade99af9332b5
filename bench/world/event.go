package world

import (
	"bytes"
	"slices"
	"time"

	"evcgw/kernel/etcs"
)

// EventKind says what crossed an interface.
type EventKind uint8

// The kinds of event, each with the fields that it sets.
const (
	Called      EventKind = iota + 1 // RBC: the on-board asks for a connection
	Connected                        // RBC
	Received                         // RBC, Data: a message from the on-board
	Released                         // RBC: the on-board released the connection
	Lost                             // RBC, Text: the connection ended otherwise
	Refused                          // RBC, Text: the safety layer dropped a message
	Sent                             // RBC, Data: a message to the on-board
	Passed                           // Data: a balise's telegram, or a loop message
	Recorded                         // Data: a juridical record
	Input                            // Text: a signal of the train interface and its new value
	Key                              // Text: the key's name
	Answered                         // Text: an operator's answer, with the question
	Registering                      // Text: the radio network to which the on-board orders its mobiles
)

// Event is one thing that crossed an interface.
type Event struct {
	Kind EventKind
	Moment
	RBC  *RBC
	Data []byte
	Text string
}

// Moment is a time with the train's place then.
type Moment struct {
	Time  time.Duration
	Front etcs.Distance
	Speed etcs.Speed
	// Safe is the front as an on-board with the profile's accuracy has to reckon it
	// from the last linked group (3.6.4.4), without linking and with cab A leading.
	Safe etcs.Span
	// Length is that of the train, or that of the engine in SL and NL (4.4.6.1.4, 4.4.15.1.3).
	Length etcs.Distance
	// Drift sums the odometer's errors between the groups passed. A location that an
	// on-board carries from one group to the next is off by its growth.
	Drift etcs.Distance
}

// Moment returns the present moment.
func (w *World) Moment() Moment {
	cfg := w.facts.Vehicle
	m := Moment{Time: w.Now(), Front: w.Train.Front, Speed: w.Train.Speed, Length: w.recorded.length, Drift: w.track.drift}
	if w.Mode().In(etcs.SL, etcs.NL) {
		m.Length = cfg.EngineLength
	}
	estimated, doubt := w.measured(m.Front), etcs.Distance(0)
	if n := len(w.track.passed); n > 0 {
		group := w.track.passed[n-1].At
		run := w.measured(w.Antenna() - group)
		estimated = group + run + cfg.AntennaOffset
		doubt = defaultLocationAccuracy + cfg.Accuracy.Fixed + run.Abs()*etcs.Distance(cfg.Accuracy.Proportional)
	}
	m.Safe = etcs.Span{MinSafe: estimated - doubt, Estimated: estimated, MaxSafe: estimated + doubt}
	return m
}

// defaultLocationAccuracy is the default of Q_NVLOCACC (A.3.2).
const defaultLocationAccuracy etcs.Distance = 12

// Latency returns the time within which an input reaches the on-board and its
// answer comes back, on every wire but the radio.
func (w *World) Latency() time.Duration { return w.facts.Latency }

// patience returns how long the world waits for an answer that is due at once.
func (w *World) patience() time.Duration { return max(20*time.Second, 2*w.facts.Answer) + w.Starting() }

func (w *World) emit(e Event) {
	if w.OnEvent == nil && !slices.ContainsFunc(w.watchers, func(watcher Watcher) bool { return watcher.Event != nil }) {
		return
	}
	e.Moment, e.Data = w.Moment(), bytes.Clone(e.Data)
	if w.OnEvent != nil {
		w.OnEvent(e)
	}
	for _, watcher := range w.watchers {
		if watcher.Event != nil {
			watcher.Event(e)
		}
	}
}
