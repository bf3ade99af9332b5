package translate

import (
	"errors"
	"slices"
	"strings"

	"evcgw/hal/yamlfile"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
)

// judge returns the items that expect an output, or its absence.
func (t *translator) judge(o output, sense sense) ([]*node, error) {
	inverse, invertible := o.opposite()
	switch {
	case sense == affirmed && (o.isEvent() || !slices.ContainsFunc(o, t.mayBeStale)):
		return []*node{t.expect(o.pattern(), o.isEvent())}, nil
	case sense == affirmed:
		return []*node{t.expect(o.pattern(), false), lasting("always", clone(o.pattern()), steady)}, nil
	case sense == kept && !o.isEvent():
		return []*node{t.expect(o.pattern(), false), lasting("always", clone(o.pattern()), quiet)}, nil
	case sense == denied && (!invertible || !slices.ContainsFunc(o, t.mayHold)):
		return []*node{t.lookBack(lasting("never", o.pattern(), quiet))}, nil
	case !invertible || sense == kept:
		return nil, errors.New("a scenario cannot expect the end of this")
	}
	var items []*node
	for _, pattern := range inverse {
		items = append(items, t.expect(pattern, false))
	}
	switch {
	case sense == denied: // it goes, and stays away
		items = append(items, lasting("never", o.pattern(), quiet))
	case !slices.ContainsFunc(o, func(state *node) bool { return t.shown[flow(state)] }): // only what has been there can go
		items = append(items, lasting("never", o.pattern(), steady), set(one("expect", clone(o.pattern())), "since", plain("start")))
	}
	return items, nil
}

// steady is how long a state must last to show that it is no remnant of the time before a stimulus.
const steady = "1s"

func lasting(key string, pattern *node, span string) *node {
	return set(one(key, pattern), "for", plain(span))
}

// mayBeStale reports whether a state could meet an expectation just because it held before the stimulus, or in passing.
func (t *translator) mayBeStale(state *node) bool {
	symbol, text := textAt(state, "dmi", "symbol"), flow(state)
	atStart := slices.ContainsFunc(t.all, func(c combination) bool {
		return slices.Contains(slices.Concat(symbolsNamed(c.Mode.String()), symbolsNamed(c.Level.String())), symbol) ||
			textAt(state, "mode") == c.Mode.String() || textAt(state, "level") == c.Level.String()
	})
	idle := state.Get("tiu") != nil && (strings.Contains(text, "false") || strings.Contains(text, `"off"`))
	return atStart || idle || t.shown[text] || state.Get("dmi").Get("permitted") != nil || textAt(state, "dmi", "window") == string(dmi.DefaultWindow)
}

// mayHold reports whether a state may still hold from before the last stimulus.
func (t *translator) mayHold(state *node) bool {
	symbol := textAt(state, "dmi", "symbol")
	braked := len(t.runsIn(etcs.TR, etcs.SF, etcs.NP)) > 0
	return t.shown[flow(state)] || braked || t.modeChanged && strings.HasPrefix(symbol, "MO") || t.levelChanged && strings.HasPrefix(symbol, "LE")
}

// lookBack opens an item's window at the first of several inputs in a row.
func (t *translator) lookBack(item *node) *node {
	if t.since != 0 {
		return set(item, "since", whole(t.since))
	} else if t.inRow > 1 {
		return set(item, "since", whole(t.stimulus))
	}
	return item
}

// expect returns an expectation with its window.
func (t *translator) expect(pattern *node, event bool) *node {
	item := one("expect", pattern)
	if event {
		t.lookBack(item)
	}
	if record := alternativesOf(pattern)[0].Get("jru"); record != nil {
		// One record holds every change of one moment.
		for _, earlier := range t.records {
			if textAt(earlier, "NID_MESSAGE_JRU") == textAt(record, "NID_MESSAGE_JRU") && !overlaps(earlier, record) {
				set(item, "again", plain("true"))
			} else if textAt(earlier, "NID_MESSAGE_JRU") == textAt(record, "NID_MESSAGE_JRU") {
				item.Entries = slices.DeleteFunc(item.Entries, func(e yamlfile.Entry) bool { return e.Key == "again" })
			}
		}
		t.records = append(t.records, record)
	}
	if t.remarks.at != nil {
		set(item, "at", clone(t.remarks.at))
	} else if t.patience != "" && t.since == 0 && !t.recordsTheStepBefore() {
		set(item, "within", plain(t.patience))
	}
	if t.again {
		set(item, "again", plain("true"))
	}
	return merge(item, t.remarks.timing)
}

// recordsTheStepBefore reports whether the step is the record of an output that has just come.
func (t *translator) recordsTheStepBefore() bool {
	if t.through != "JRU" || t.index == 0 {
		return false
	}
	before := t.source.Steps[t.index-1]
	return before.Way == "O" && before.Interface != "JRU" && !denial.MatchString(before.Event.String())
}

// overlaps reports whether two patterns of a record speak of the same thing, so that they take two records.
func overlaps(a, b *node) bool {
	subjects := func(record *node) (all []string) {
		for _, e := range record.Entries {
			if e.Key == "bit" || e.Key == "no_bit" {
				for _, bit := range elements(e.Value) {
					all = append(all, bit.Text)
				}
			} else if e.Key != "NID_MESSAGE_JRU" {
				all = append(all, e.Key)
			}
		}
		return all
	}
	first, second := subjects(a), subjects(b)
	return first == nil || second == nil || slices.ContainsFunc(first, func(s string) bool { return slices.Contains(second, s) })
}
