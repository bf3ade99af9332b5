package translate

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"evcgw/bench/internal/document"
	"evcgw/bench/internal/lazy"
	"evcgw/hal/yamlfile"
	"evcgw/kernel/etcs"
)

// step translates one row of the sequence.
func (t *translator) step(index int) {
	s := t.source.Steps[index]
	t.row = row{
		part: inStep, line: s.Event.Line, index: index, words: s.Event.String(), way: s.Way, through: s.Interface, tables: s.Tables,
		amendment: t.edits.steps[s.Number], slot: strconv.Itoa(s.Number),
	}
	t.remarks = t.readRemarks(s.Comment, s.Event.String())
	selects := pick(t.amendment, "when", "unless", "because")
	if selects.Get("because") != nil {
		t.remarks.runs, t.remarks.because, t.remarks.condition = t.all, "", ""
	}
	before := slices.Concat(t.settle(s), t.previousColumns(s))
	items, err := t.stepItems(s)
	if why := t.Refused[t.line]; why != "" {
		if err = errors.New(why); strings.HasPrefix(why, "unknown sub-scenario") {
			err = errors.New("the case that it uses is not built in; give its document or scenario to the same command")
		}
	}
	if err != nil {
		items, t.blocks = []*node{t.blocked(err)}, nil
	}
	if err == nil && len(t.blocks) == 0 && t.amendment.Get("do") == nil {
		t.result.Understood++
	}
	if len(t.remarks.runs) > 0 && err == nil {
		t.track(s.Number, items, selects)
		items = slices.Concat(before, items, t.nextColumns(s))
	}
	if index == len(t.source.Steps)-1 && !t.answered && err == nil { // the end conditions are about what comes of it
		items = append(items, one("wait", plain(steady)))
	}
	items = slices.Concat(t.blocks, cloned(t.amendment.Get("before")), items, cloned(t.amendment.Get("then")))
	if len(items) == 0 {
		items = []*node{t.blocked(errors.New("the step neither gives nor expects anything"))}
	}
	t.steps = append(t.steps, stamp(t.finishStep(s, items, selects), t.pos(t.line)))
}

func cloned(list *node) []*node {
	if list == nil {
		return nil
	}
	return elements(clone(list))
}

// pick returns some keys of a map.
func pick(n *node, keys ...string) *node {
	picked := newMap()
	if n != nil {
		picked.Entries = slices.DeleteFunc(slices.Clone(n.Entries), func(e yamlfile.Entry) bool { return !slices.Contains(keys, e.Key) })
	}
	return picked
}

func (t *translator) finishStep(s *document.Step, items []*node, selects *node) *node {
	step := set(one("step", whole(s.Number)), "text", quoted(s.Event.String()))
	if t.amendment != nil {
		t.note("From the overlay: %s.", describe(t.amendment))
	}
	if notes := strings.TrimSpace(strings.Join(t.stepNotes, " ") + " " + textAt(t.amendment, "note")); notes != "" {
		set(step, "note", quoted(notes))
	}
	if len(selects.Entries) == 0 && t.inherited != nil {
		selects = t.inherited
	}
	body := one("do", listOf(items...))
	if len(t.remarks.runs) < len(t.all) {
		restricted := t.restrict(body, t.remarks.runs)
		switch set(step, "because", quoted(t.remarks.because)); {
		case len(restricted) == 0:
			restricted = []*node{merge(one("unless", one("levels", names(levelsOf(t.all)))), body)}
			fallthrough
		case len(restricted) == 1 && len(selects.Entries) == 0:
			body = restricted[0]
		default:
			body = one("do", listOf(restricted...))
		}
	}
	merge(step, selects)
	step.Entries = append(step.Entries, body.Entries...) // not copied, for later steps still add to its names of places
	return step
}

// track notes what a step has done.
func (t *translator) track(number int, items []*node, selects *node) {
	all := slices.Concat(elements(t.amendment.Get("before")), items, elements(t.amendment.Get("then")))
	step := &carrier{step: number, runs: t.remarks.runs, because: t.remarks.because, filter: selects}
	if !t.observe(all, step) {
		t.answered = true
		return
	}
	if t.answered || t.inRow == 0 {
		t.stimulus, t.inRow, t.answered, t.records = number, 0, false, nil
	}
	t.inRow++
	switch bounded := slices.ContainsFunc(all, func(item *node) bool { return len(pick(item.Get("move"), "until", "distance").Entries) > 0 }); {
	case bounded:
		t.patience = brief
	case t.through == "INT" && t.speed != "":
		t.patience = long
	default:
		t.patience = t.patienceFrom(t.index + 1)
	}
}

// patienceFrom returns the wait for the outputs from a step on. They may come at a place or time that a packet has
// named, unless the next input is the movement that leads there.
func (t *translator) patienceFrom(index int) string {
	later := t.source.Steps[index:]
	next := slices.IndexFunc(later, func(s *document.Step) bool { return s.Way == "I" && s.Interface != "DMI" })
	if !t.delayed || next >= 0 && later[next].Interface == "INT" && !mentionsStandstill.MatchString(later[next].Event.String()) {
		return ""
	}
	return long
}

var mentionsStandstill = lazy.MustCompile(`(?i)standstill|stop`)

// settle returns the wait that lets an input reach the on-board before the next one is given.
func (t *translator) settle(s *document.Step) []*node {
	if t.index == 0 || t.answered || t.inRow == 0 || s.Way != "I" || s.Interface == t.source.Steps[t.index-1].Interface {
		return nil
	}
	if before := t.source.Steps[t.index-1].Interface; before != "TIU" && before != "RTM" {
		return nil
	}
	return []*node{one("wait", plain("0.5s + $radio_delay"))}
}

// stepItems returns what a step does and expects.
func (t *translator) stepItems(s *document.Step) (items []*node, err error) {
	if own := t.amendment.Get("do"); own != nil {
		return cloned(own), nil
	}
	keys := pick(t.amendment, "at", "within", "after", "for", "until", "since", "again", "with")
	if len(pick(keys, "at", "within", "after", "until").Entries) > 0 {
		t.remarks.at, t.remarks.location = nil, ""
	}
	if names := usedCases(s); names != nil {
		items, err = t.use(names)
	} else {
		items, err = t.clauses(s)
	}
	switch {
	case err != nil:
		return nil, err
	case t.remarks.condition != "":
		return nil, &gap{s.Comment.Line, t.remarks.condition, "it is not known in which runs this holds", "when: {levels: [...], modes: [...]}, because: WHY"}
	case t.remarks.location != "":
		return nil, &gap{s.Comment.Line, t.remarks.location, "it is not known where this is", "at: {max_front: PLACE}"}
	case len(t.tables) > 0 && !t.tablesUsed && usedCases(s) == nil:
		return nil, &gap{line: t.tables[0].Title.Line, words: t.tables[0].Title.String(), why: "its step names no message or telegram"}
	case t.amendment.Get("set") != nil && !t.setUsed:
		return nil, errors.New(`the overlay has "set", but the step has no variables`)
	}
	// The overlay's keys go to the first expectation, or else to the last item.
	i := slices.IndexFunc(items, func(item *node) bool {
		return len(pick(item, "expect", "never", "always", "use", "recorded").Entries) > 0
	})
	if i < 0 {
		i = len(items) - 1
	}
	if i >= 0 && len(keys.Entries) > 0 {
		replaced := map[string]bool{"within": keys.Get("at") != nil, "for": keys.Get("until") != nil}
		items[i].Entries = slices.DeleteFunc(items[i].Entries, func(e yamlfile.Entry) bool { return replaced[e.Key] })
		merge(items[i], keys)
	}
	return items, nil
}

func (t *translator) clauses(s *document.Step) (items []*node, err error) {
	meanings, err := t.understand(s.Event, inStep)
	for _, m := range meanings {
		if m.needsDisplay() && t.asleep() && !strings.HasPrefix(t.words, "NOT") {
			t.remarks.runs = without(t.remarks.runs, t.runsIn(etcs.SL))
			t.remarks.because = cmp.Or(t.remarks.because, "4.7.2: nothing is displayed in SL")
		}
		if t.remarks.at != nil && len(m.items)+len(m.outputs) > 0 {
			items = append(items, t.getMoving()...)
		}
		if t.remarks.at != nil && len(m.outputs) == 0 && len(m.items) > 0 && t.way != "O" {
			items = append(items, one("move", one("until", &node{Kind: yamlfile.Map, Entries: t.remarks.at.Entries[:1]})))
		}
		for _, item := range m.items {
			t.steered = t.steered || textAt(item, "tiu", "direction") != "" && s.Interface == "TIU"
			items = append(append(items, t.beforeDriver(item)...), item)
		}
		for _, o := range m.outputs {
			judged, err := t.judge(o, m.sense)
			if err != nil {
				return nil, err
			}
			items = append(items, judged...)
		}
	}
	if err == nil && t.index == 0 {
		t.demandCause(meanings[0])
	}
	return items, err
}

// demandCause blocks a case that starts with an event which nothing causes. Another case may still use its steps.
func (t *translator) demandCause(first meaning) {
	caused := t.stored || t.trigger != nil || cmp.Or(t.edits.keys.Get("trigger"), t.edits.keys.Get("prepare"), t.amendment.Get("before")) != nil
	if !caused && len(first.items) == 0 && len(first.outputs) > 0 && first.outputs[0].isEvent() && first.sense == affirmed {
		t.trigger = []*node{t.blocked(&gap{why: "the case starts with an output, and nothing says what causes it", keys: "before: [ITEMS]"})}
	}
}

var useOfACase = lazy.MustCompile(`(?i)\buse[_ ]*FT[_ ]?(\d{1,12})\. ?(?:TC ?)?(\d{1,4})\b`)

// usedCases returns the cases that a step names with "Use_FT".
func usedCases(s *document.Step) (all []string) {
	for _, m := range useOfACase.FindAllStringSubmatch(s.Event.String()+" "+s.Comment.String(), -1) {
		if name := m[1] + "." + m[2]; !slices.Contains(all, name) {
			all = append(all, name)
		}
	}
	return all
}

// use calls another case. One that takes the values "rbc" or "new_mode" gets the RBC that the step names, and the mode last entered.
func (t *translator) use(names []string) ([]*node, error) {
	if len(names) > 1 || startsWithNot.MatchString(t.words) {
		return nil, errors.New("a step can use one case, and cannot deny it")
	}
	item, with, takes := one("use", plain(names[0])), newMap(), t.Values(names[0])
	if t.remarks.rbc != "" && slices.Contains(takes, "$rbc") {
		set(with, "rbc", plain(t.remarks.rbc))
	}
	if t.modeChanged && len(t.modes) == 1 && slices.Contains(takes, "$new_mode") {
		set(with, "new_mode", plain(fmt.Sprint(int(t.modes[0]))))
	}
	if len(with.Entries) > 0 {
		set(item, "with", with)
	}
	return []*node{item}, nil
}
