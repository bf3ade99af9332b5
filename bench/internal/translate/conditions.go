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
	"evcgw/kernel/etcs"
)

func (t *translator) startConditions() {
	for _, c := range t.source.Start {
		t.condition(c, inStart)
	}
	t.constraints()
	t.arrangeSession()
	for _, table := range t.source.Strays {
		t.row = row{part: inStep, line: table.Title.Line, words: table.Title.String(), slot: "N"}
		t.prepare = append(t.prepare, t.blocked(errors.New("the table is for a step that the sequence does not have; correct the document")))
	}
	t.observe(slices.Concat(elements(t.edits.keys.Get("prepare")), elements(t.edits.keys.Get("trigger"))), nil)
	if speed := textAt(t.edits.keys, "given", "speed"); speed != "" {
		t.speed = speed
	}
	t.patience = t.patienceFrom(0)
}

func (t *translator) endConditions() {
	for _, c := range t.source.End {
		t.condition(c, inEnd)
	}
}

var (
	irrelevant   = lazy.MustCompile(`(?i)^(not relevant|irrelevant|n/a|not applicable|none|any)$`)
	isModeRow    = lazy.MustCompile(`(?i)^(?:ERTMS/ETCS |ETCS )?mode$`)
	isLevelRow   = lazy.MustCompile(`(?i)^(?:ERTMS/ETCS |ETCS )?level$`)
	speedOfTrain = lazy.MustCompile(`V_TRAIN ?(?:=|>|!=) ?\d+`)
)

// condition translates one row of the starting or end conditions.
func (t *translator) condition(c document.Condition, part string) {
	subject := normal(c.Subject.String())
	if irrelevant.MatchString(subject) || c.Subject.Empty() && c.Interface != "" || c.Interface == "" && irrelevant.MatchString(c.Value) && c.Value != "NONE" {
		return
	}
	t.row = row{part: part, line: c.Subject.Line, index: len(t.source.Steps), words: strings.TrimSpace(c.Subject.String() + " " + c.Value), way: c.Way,
		slot: fmt.Sprintf("%s: {%s: WHY}", part, scalarText(shorten(subject, 200), false))}
	states, items := &t.finally, &t.afterwards
	if part == inStart {
		t.index, states, items = 0, &t.initially, &t.prepare
	}
	t.remarks = t.readRemarks(c.Comment, "")
	if t.waive(subject) {
		return
	}
	meanings, err := t.conditionMeanings(c, subject)
	if why := t.Refused[t.line]; why != "" {
		meanings, err = nil, errors.New(why)
	} else if err == nil && t.remarks.condition != "" {
		meanings, err = nil, &gap{line: c.Comment.Line, words: t.remarks.condition, why: "it is not known in which runs this holds"}
	}
	var ownStates, ownItems []*node
	for _, m := range meanings {
		runs := t.remarks.runs
		if m.needsDisplay() && t.asleep() && m.sense == affirmed {
			runs = without(runs, t.runsIn(etcs.SL))
			t.note("The %s condition “%s” is not judged in SL, where nothing is displayed (4.7.2).", part, shorten(t.words, 100))
		}
		patterns, errStates := statesOf(m)
		err = cmp.Or(err, errStates)
		for _, pattern := range patterns {
			t.observeOutput(pattern)
			ownStates = append(ownStates, t.restrict(pattern, runs)...)
		}
		for _, item := range t.conditionItems(m.items) {
			ownItems = append(ownItems, t.restrict(item, runs)...)
		}
	}
	if err != nil {
		t.blocks, ownStates, ownItems = nil, nil, nil
		t.blockIn(t.all, err)
	}
	t.keep(states, items, ownStates, ownItems)
}

// keep adds what a row has come to.
func (t *translator) keep(states, items *[]*node, ownStates, ownItems []*node) {
	for _, item := range t.midway {
		stamp(item, t.pos(t.line))
	}
	if t.Refused[t.line] != "" {
		t.midway = slices.DeleteFunc(t.midway, func(item *node) bool { return item.Line == t.line })
	}
	for _, n := range slices.Concat(t.blocks, ownItems) {
		*items = append(*items, stamp(n, t.pos(t.line)))
	}
	for _, n := range ownStates {
		if !slices.ContainsFunc(*states, func(other *node) bool { return flow(other) == flow(n) }) {
			*states = append(*states, stamp(n, t.pos(t.line)))
		}
	}
}

// waive takes the runs out of a condition that the overlay has taken over, and reports whether none is left.
func (t *translator) waive(subject string) bool {
	w := t.edits.waiver(t.part, subject)
	if w == nil {
		return false
	}
	t.note("From the overlay, in place of “%s”: %s", shorten(t.words, 100), w.Because)
	t.remarks.runs = without(t.remarks.runs, t.where(w.selects))
	return len(t.remarks.runs) == 0
}

// conditionItems returns the items that bring a starting condition about. An input at the end is compared with what the steps have given.
func (t *translator) conditionItems(items []*node) (kept []*node) {
	for _, item := range items {
		switch {
		case item.Get("tiu") != nil && t.part == inEnd:
			t.blockIn(t.lacking(item), errors.New("no step has given this input"))
		case item.Get("tiu") == nil || len(t.lacking(item)) > 0:
			kept = append(kept, item)
		}
		t.steered = t.steered || textAt(item, "tiu", "direction") != "" && item.Get("when") == nil && t.way == "I"
	}
	t.observe(kept, nil)
	return kept
}

func statesOf(m meaning) (states []*node, err error) {
	for _, o := range m.outputs {
		inverse, invertible := o.opposite()
		switch {
		case o.isEvent():
			return nil, errors.New("a condition is a state, and this is an event")
		case m.sense == affirmed || m.sense == kept:
			states = append(states, o.pattern())
		case invertible:
			states = append(states, inverse...)
		default:
			return nil, errors.New("a scenario cannot expect the absence of this")
		}
	}
	return states, nil
}

func (t *translator) conditionMeanings(c document.Condition, subject string) ([]meaning, error) {
	switch {
	case c.Interface != "":
		return t.understand(c.Subject, t.part)
	case isModeRow.MatchString(subject):
		return listedStates(t, t.modeColumn(), c)
	case isLevelRow.MatchString(subject):
		return listedStates(t, t.levelColumn(), c)
	}
	// The values in a description are part of the state, so only a pattern that takes values may fit.
	cell := document.Cell{Paragraphs: []string{subject + " " + normal(c.Value)}}
	if speed := speedOfTrain.FindString(t.remarks.text); speed != "" {
		cell.Paragraphs = append(cell.Paragraphs, speed)
		t.remarks.values = slices.DeleteFunc(t.remarks.values, func(f field) bool { return f.name == "V_TRAIN" })
	}
	if slices.ContainsFunc(t.remarks.values, func(f field) bool { return f.exact() || f.relation != "" }) {
		cell.Paragraphs[0] += " with values"
	}
	t.way = ""
	all, err := t.understand(cell, t.part)
	if errors.Is(err, errNoPattern) {
		err = fmt.Errorf("%w, so it is not known how the interfaces lead to this state or show it", err)
	}
	return all, err
}

// listedStates reads the row of the mode or the level, which has them as numbers and as names.
func listedStates[T interface {
	~uint8
	fmt.Stringer
}](t *translator, col column[T], c document.Condition) (all []meaning, err error) {
	var lists [][]T
	var numbered []T
	for _, digits := range numeral.FindAllString(c.Value, -1) {
		n, _ := strconv.ParseUint(digits, 10, 8) // one that is too large has no name, which the checker refuses
		numbered = append(numbered, T(n))
	}
	if named, err := col.parse(c.Value); err == nil && strings.ContainsAny(c.Value, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") {
		lists = append(lists, named)
	} else if numbered != nil {
		lists = append(lists, numbered)
	} else if t.part == inEnd && strings.EqualFold(c.Value, "unchanged") {
		return []meaning{{outputs: []output{{one(col.key, plain("$"+col.key))}}}}, nil
	} else if !slices.Contains([]string{"", "valid", "stored"}, strings.ToLower(normal(c.Value))) {
		return nil, fmt.Errorf("%.40q is no %s", c.Value, col.key)
	}
	if named, err := col.parse(c.Comment.String()); err == nil && (lists == nil || !within(named, lists[0]) || !within(lists[0], named)) {
		lists = append(lists, named)
	}
	for _, listed := range lists {
		if t.part == inStart {
			t.blockIn(t.where(func(run combination) bool { return !slices.Contains(listed, col.of(run)) }),
				fmt.Errorf("the case applies to a %s that its starting conditions do not list", col.key))
		} else {
			all = append(all, meaning{outputs: []output{{col.pattern(listed)}}})
		}
	}
	return all, nil
}

var bothRBCs = lazy.MustCompile(`(?i)\bboth\b`)

// sessionCondition reads that there is a session or a safe connection, or none.
func (t *translator) sessionCondition(m *match) (meaning, error) {
	wanted := m.With == "yes"
	t.peer = cmp.Or(t.remarks.rbc, t.peer)
	state := one(map[bool]string{true: "session", false: "no_session"}[wanted], plain(t.peer))
	switch {
	case t.sense != affirmed:
		return meaning{}, errNoPattern
	case bothRBCs.MatchString(t.remarks.text) && t.part != inStart:
		state.Entries[0].Value = listOf(plain("A"), plain("B"))
	case t.part == inStart && (t.peer != "A" || bothRBCs.MatchString(t.remarks.text)):
		return meaning{}, errors.New("the bench starts with one RBC only")
	case t.part == inStart:
		t.blockIn(t.where(func(c combination) bool { has, said := t.session[c]; return said && has != wanted }),
			errors.New("another starting condition says the opposite"))
		for _, c := range t.remarks.runs {
			if _, said := t.session[c]; !said {
				t.session[c] = wanted
			}
		}
	case wanted && !t.sessionTouched || wanted && t.part == inEnd && !slices.ContainsFunc(t.source.Steps, func(s *document.Step) bool { return s.Interface == "RTM" }):
		t.blockIn(t.where(func(c combination) bool { return !c.Level.UsesRadio() && !t.hasSession(c) && !t.levelChanged }),
			errors.New("the run starts without a session, in a level that opens none, and no step orders one"))
	}
	return meaning{outputs: []output{{state}}}, nil
}

// arrangeSession asks the bench for the session that the starting conditions want.
func (t *translator) arrangeSession() {
	unusual := t.where(func(c combination) bool { return t.hasSession(c) != naturalSession(c) })
	if len(unusual) == 0 {
		return
	}
	wanted := t.hasSession(unusual[0])
	if len(t.where(func(c combination) bool { has, said := t.session[c]; return said && has != wanted })) > 0 {
		// The runs want different things, and a scenario can ask for one. The others' conditions fail visibly, unless they are blocked.
		t.row = row{part: inStart, line: t.source.Line, words: "Radio communication session", slot: "start: {Radio communication session: WHY}"}
		t.remarks.runs = t.all
		t.blockIn(unusual, errors.New("some runs are to start with a session and others without"))
		t.prepare = append(t.prepare, t.blocks...)
		return
	}
	set(t.given, "session", plain(strconv.FormatBool(wanted)))
	for _, c := range t.all {
		t.session[c] = wanted
	}
}

// constraints applies the sentences of the method's constraints that a pattern knows. They are free prose, so the others become notes.
func (t *translator) constraints() {
	for _, sentence := range sentences(t.source.Constraints) {
		t.row = row{part: inConstraint, line: t.source.Constraints.Line, words: sentence, slot: "start: {Constraints: WHY}"}
		t.remarks = remarks{runs: t.all}
		if t.waive("Constraints") {
			continue
		}
		meanings, err := t.understand(document.Cell{Paragraphs: []string{sentence}}, inConstraint)
		if why := t.Refused[t.line]; why != "" {
			t.blockIn(t.all, errors.New(why))
			meanings = nil
		} else if err != nil {
			t.note("This constraint is left to the tester: “%s”", shorten(sentence, 400))
		}
		var items []*node
		for _, m := range meanings {
			items = append(items, m.items...)
		}
		t.observe(items, nil)
		t.keep(&t.initially, &t.trigger, nil, items)
	}
}
