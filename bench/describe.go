package bench

import (
	"fmt"
	"slices"
	"strings"

	"evcgw/bench/result"
	"evcgw/bench/world"
	"evcgw/hal/signals"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
)

const (
	// lastEvents is how many events a failure shows.
	lastEvents = 12
	// longestLabel is the length beyond which keys go into another message.
	longestLabel = 48
)

func connectionLabel(kind world.EventKind) string {
	return connectionLabels[kind]
}

var connectionLabels = map[world.EventKind]string{
	world.Called: "connection requested", world.Connected: "connection set up", world.Released: "connection released",
	world.Lost: "connection lost", world.Refused: "message refused", world.Registering: "registration ordered",
}

// summary says in one line what an event carries.
func summary(o *observation) string {
	switch o.Kind {
	case world.Received, world.Sent, world.Passed:
		spare, _ := spareFields.Get().(*[]language.Field)
		defer spareFields.Put(spare)
		return o.explain(spare).Summary
	case world.Recorded:
		o.decoded()
		return o.record.Detail()
	case world.Input, world.Answered:
		return o.Text
	case world.Key:
		return "[" + o.Text[strings.IndexByte(o.Text, ':')+1:] + "]"
	}
	return strings.TrimSuffix(connectionLabel(o.Kind)+": "+o.Text, ": ")
}

// arrows describes the observation at an index as messages between the parties.
func (l *history) arrows(i int, variant string, detailed bool) []result.Message {
	o := l.seen[i]
	m := result.Message{Variant: variant, Time: o.Time.Seconds(), Position: float64(o.Front), Step: o.step, From: result.OnBoard, To: result.OnBoard}
	if o.state != nil {
		if i == 0 {
			return nil
		}
		return changes(m, l.seen[l.stateAt(i-1)].state, o.state)
	}
	switch m.Label = summary(o); o.Kind {
	case world.Called, world.Received, world.Released, world.Refused:
		m.To = "RBC " + o.RBC.Name
	case world.Connected, world.Sent, world.Lost:
		m.From = "RBC " + o.RBC.Name
	case world.Registering:
		m.To = result.Track
	case world.Passed:
		m.From = result.Track
	case world.Input:
		m.From = result.Train
	case world.Key, world.Answered:
		m.From = result.Driver
	case world.Recorded:
		m.To, m.Label = result.JRU, strings.TrimSuffix(fmt.Sprintf("record %d (%v): %s", o.number(), jru.Kind(o.number()), m.Label), ": ")
	}
	if detailed && o.Data != nil && (o.Kind != world.Recorded || o.taken) {
		m.Detail = string(language.AppendTree(nil, o.decoded()))
	}
	return []result.Message{m}
}

// changes describes how two states differ, with a message for each party that is told.
func changes(m result.Message, a, b *state) (all []result.Message) {
	var parts []string
	note := func(changed bool, format string, args ...any) {
		if changed {
			parts = append(parts, fmt.Sprintf(format, args...))
		}
	}
	tell := func(party string) {
		if m.To, m.Label = party, strings.Join(parts, ", "); parts != nil {
			all, parts = append(all, m), nil
		}
	}
	onOff := map[bool]string{true: "on", false: "off"}
	note(a.level != b.level, "level %v", b.level)
	note(a.mode != b.mode, "mode %v", b.mode)
	tell(result.OnBoard)
	for signal := range signals.Count {
		differs := a.outputs[signal] != b.outputs[signal] || a.unstated[signal]
		note(signal.IsFlag() && differs && !b.unstated[signal], "%v %s", signal, onOff[b.outputs[signal]])
	}
	tell(result.Train)
	for symbol := range a.symbols.Xor(b.symbols).All() {
		note(true, "%v %s", symbol, onOff[b.symbols.Has(symbol)])
	}
	for _, text := range slices.Concat(a.texts, b.texts) {
		shown := slices.Contains(b.texts, text)
		note(shown != slices.Contains(a.texts, text), "%q %s", text, onOff[shown])
	}
	note(a.window.Title != b.window.Title && b.lit, "window %q", b.window.Title)
	note(a.lit && !b.lit, "display dark")
	tell(result.Driver)
	return all
}

// routine reports whether an event is too frequent to be worth a line, unless a step asked for it.
func (o *observation) routine() bool {
	return !o.taken && o.Kind == world.Recorded && slices.Contains([]jru.Kind{jru.General, jru.Monitoring, jru.Sounds}, jru.Kind(o.number()))
}

// messages returns what crossed the interfaces from an index on. Keys that follow
// one another are one message.
func (l *history) messages(from int, variant string, detailed bool) (all []result.Message) {
	for i := from; i < len(l.seen); i++ {
		if l.seen[i].routine() {
			continue
		}
		for _, m := range l.arrows(i, variant, detailed) {
			if n := len(all) - 1; n >= 0 && m.From == result.Driver && all[n].From == m.From && all[n].Time == m.Time && len(all[n].Label) < longestLabel {
				all[n].Label += " " + m.Label
			} else {
				all = append(all, m)
			}
		}
	}
	return all
}

// last returns the last events, oldest first.
func (l *history) last(variant string) []result.Message {
	for span := 4 * lastEvents; ; span *= 4 {
		if all := l.messages(max(len(l.seen)-span, 0), variant, false); len(all) > lastEvents || span >= len(l.seen) {
			return all[max(len(all)-lastEvents, 0):]
		}
	}
}
