package srstables

import (
	"cmp"
	"fmt"
	"slices"
)

// journey is one run of a case. Its lists name sub-scenarios.
type journey struct {
	at             place
	prepare, steps []string
}

// trial is a case: the journeys that ask one question about one kind of information.
type trial struct {
	name, title, given string
	vehicle            string
	clauses            []string
	journeys           []journey
}

func (t *trial) add(j journey, clauses ...string) {
	t.journeys = append(t.journeys, j)
	t.cite(clauses...)
}

func (t *trial) cite(clauses ...string) {
	for _, clause := range clauses {
		if !slices.Contains(t.clauses, clause) {
			t.clauses = append(t.clauses, clause)
		}
	}
}

// planner makes the trials of one kind, and notes the cells that they show.
type planner struct {
	*model
	k     *kind
	shown map[shownCell]bool
}

type shownCell struct{ clause, column string }

func giving(k *kind, medium string) string { return k.Name + ".by-" + medium }

// placeIn gives the mode in which a level is tested.
func (p planner) placeIn(level string) place {
	switch home := p.home(p.k); {
	case among("SH PS", home):
		return place{level, home}
	case level == "L0":
		return place{level, "UN"}
	case level == "LNTC":
		return place{level, "SN"}
	}
	return place{level, p.home(p.k)}
}

// buffered tells whether a cell's information waits for the announced level (4.8.3, exceptions 1 and 2).
func buffered(c cell, announced string) bool {
	return announced == "L1" && c.has("1") || announced == "L2" && c.has("2")
}

// groundwork gives what the kind needs before it can have an effect.
func (p planner) groundwork(at place, announced string) ([]string, bool) {
	needed := p.kind(p.k.Needs)
	if needed == nil {
		return nil, true
	}
	for _, medium := range []string{at.medium(), balise} {
		r, ok := p.levelRow(needed, medium)
		c := r.cells[at.level]
		behind := medium == balise && among("PT RV", at.mode)
		if ok && behind && needed.Anywhere && p.modeRow(needed).cells[at.mode].yes && c.yes {
			return []string{giving(needed, medium) + "-backward"}, true
		}
		if ok && !behind && p.modeRow(needed).cells[at.mode].yes && (c.yes || buffered(c, announced)) {
			return []string{giving(needed, medium)}, true
		}
	}
	return nil, false
}

// circumstance is what surrounds the giving of the information.
type circumstance struct {
	announced     string // a level whose border lies ahead, and is then crossed
	before, after []string
	beforeMoving  []string // only if the probe needs another mode
}

// open tells whether a cell is this kind's to show: no remark takes it, and a kind that only fills gaps finds it without a case.
func (p planner) open(t table, r row, column string) bool {
	return p.remarkOn(t, r, column) == nil && (p.k.Fills == "" || !p.shown[shownCell{r.clause, column}])
}

// giver names the sub-scenario that gives the information at a place, and what the way to the probe must then avoid.
func (p planner) giver(at place, medium string) (name, avoid string, ok bool) {
	name = giving(p.k, medium)
	switch {
	case medium != balise || !among("PT RV", at.mode):
		return name, "", true
	case p.k.FarBehind:
		return name + "-backward", "", true
	}
	return name + "-backward", passes, p.k.Anywhere // on the way forward the group would be read again
}

// journey gives the information at a place, and goes on to the probe.
func (p planner) journey(at place, medium string, c circumstance, held bool) (journey, bool) {
	give, avoid, given := p.giver(at, medium)
	start, crossed := route{end: at}, true
	var steps []string
	if c.announced != "" {
		steps = []string{"announce-" + c.announced}
		probeCrosses := at.outsideETCS() && slices.Contains(p.k.Into, c.announced)
		if !probeCrosses {
			start, crossed = overBorder(p.k, at, c.announced)
		}
	}
	if at == (place{"L2", "SB"}) {
		steps = append(steps, "report-position")
	}
	groundwork, grounded := p.groundwork(at, c.announced)
	r, seen := p.toSight(p.k, start, avoid)
	if len(r.moves) > 0 {
		r.moves = append(slices.Clone(c.beforeMoving), r.moves...)
	}
	steps = slices.Concat(steps, groundwork, c.before, []string{give}, c.after, r.moves, []string{p.k.probe(r.end, c.announced, held)})
	return journey{at: at, steps: steps}, given && crossed && grounded && seen
}

// levelTrial goes along a row of 4.8.3, without an announcement or with one.
func (p planner) levelTrial(medium, announced string) trial {
	r, _ := p.levelRow(p.k, medium)
	t := trial{name: "4.8.3." + p.k.Name + "-by-" + medium, title: p.k.Title + " by " + medium + ", in each level", given: "{session: true}"}
	if among("SH PS", p.home(p.k)) {
		t.given = ""
	}
	if announced != "" {
		t.name += "-before-" + announced
		t.title = fmt.Sprintf("%s by %s, while the change to %s is announced", p.k.Title, medium, announced)
	}
	for _, level := range p.byLevel.columns {
		at, c := p.placeIn(level), r.cells[level]
		announcementMatters := !c.yes && level != announced
		if announced != "" && !announcementMatters || !p.open(p.byLevel, r, level) {
			continue
		}
		passesLevel := takes(c, "13") || buffered(c, announced)
		j, ok := p.journey(at, medium, circumstance{announced: announced}, passesLevel && takes(p.modeRow(p.k).cells[at.mode], "9"))
		if !ok {
			continue
		}
		p.shown[shownCell{r.clause, level}] = true
		t.add(j, r.clause)
		if buffered(c, announced) {
			t.cite(map[string]string{"L1": "4.8.3.1.1.3", "L2": "4.8.3.1.1.4"}[announced], "4.8.5.5")
		}
		if passesLevel {
			p.shown[shownCell{p.modeRow(p.k).clause, at.mode}] = true
			t.cite(p.modeRow(p.k).clause)
		}
	}
	return t
}

// modeTrial goes along a row of 4.8.4, in a level that takes the information.
// Where levels 0 and NTC keep it for an announced level, UN and SN belong to the level trials.
func (p planner) modeTrial(medium string) trial {
	t := trial{name: "4.8.4." + p.k.Name + "-by-" + medium, title: p.k.Title + " by " + medium + ", in each mode"}
	if p.k.Session {
		t.given = "{session: true}"
	}
	r := p.modeRow(p.k)
	levelRow, _ := p.levelRow(p.k, medium)
	for _, mode := range p.byMode.columns {
		c, level := r.cells[mode], p.levelFor(medium)
		if outside, is := map[string]string{"UN": "L0", "SN": "LNTC"}[mode]; is {
			level = outside
			if medium == radio || !takes(levelRow.cells[level], "13") || p.shown[shownCell{r.clause, mode}] {
				continue
			}
		}
		withoutSession := medium == radio && among("SH PS", mode)
		if level == "" || withoutSession || !p.open(p.byMode, r, mode) {
			continue
		}
		refusedAfterTrip := level == "L1" && c.has("1")
		if j, ok := p.journey(place{level, mode}, medium, circumstance{}, c.yes && !refusedAfterTrip); ok {
			p.shown[shownCell{r.clause, mode}] = true
			t.add(j, r.clause)
			t.cite(p.k.Shows...)
		}
	}
	return t
}

// shuntingTrial sends by radio in SH and PS, before the RBC has ended the session. It takes the cells that no group has shown.
func (p planner) shuntingTrial() trial {
	t := trial{
		name:  "4.8.4." + p.k.Name + "-while-shunting",
		title: p.k.Title + " by radio in SH and PS, while the session lasts",
		given: "{level: L2, mode: FS}",
	}
	r := p.modeRow(p.k)
	ways := map[string][]string{"SH": {"shunting-in-session"}, "PS": {"shunting-in-session", "passive"}}
	for _, mode := range []string{"SH", "PS"} {
		if p.levelFor(radio) == "" || p.shown[shownCell{r.clause, mode}] || !p.open(p.byMode, r, mode) {
			continue
		}
		if j, ok := p.journey(place{"L2", mode}, radio, circumstance{beforeMoving: []string{"hang-up"}}, r.cells[mode].yes); ok {
			p.shown[shownCell{r.clause, mode}] = true
			j.prepare = ways[mode]
			t.add(j, r.clause)
		}
	}
	return t
}

// levelFor chooses the level in which the information is given over a medium, if there is one.
func (p planner) levelFor(medium string) string {
	r, _ := p.levelRow(p.k, medium)
	switch {
	case medium == balise && r.cells["L1"].yes && p.k.livesIn("L1"):
		return "L1"
	case r.cells["L2"].yes && p.k.livesIn("L2"):
		return "L2"
	}
	return ""
}

// exceptionTrial gives the information while the condition of an exception holds. Where the cell lacks it, that changes nothing.
func (p planner) exceptionTrial(e exception) trial {
	t := trial{name: e.section + "." + p.k.Name + "-" + e.name, title: p.k.Title + " " + e.title}
	at := place{e.at.level, cmp.Or(e.at.mode, p.home(p.k))}
	levelRow, _ := p.levelRow(p.k, e.medium)
	r, column := p.modeRow(p.k), at.mode
	if e.section == p.byLevel.section {
		r, column = levelRow, at.level
	}
	if p.levelFor(e.medium) != at.level || !r.cells[column].yes || p.k.Needs != "" && e.section != p.byLevel.section {
		return t
	}
	c := circumstance{before: []string{e.name}, after: []string{e.name + "-over"}}
	if p.k.Event != "" && p.k.showsAt(at) {
		c.after = nil // the event comes at once, or not at all
	}
	if j, ok := p.journey(at, e.medium, c, !r.cells[column].has(e.number)); ok {
		j.at.mode = cmp.Or(e.startsIn, at.mode)
		t.add(j, r.clause)
		if r.cells[column].has(e.number) {
			t.cite(e.clause)
		}
	}
	return t
}

// exception is a footnote of 4.8.3 or 4.8.4 that many rows carry. Two sub-scenarios begin and end its condition.
type exception struct {
	section, number, clause, name, title, medium string
	at                                           place
	startsIn                                     string
}

var exceptions = []exception{
	{"4.8.3", "3", "4.8.3.1.1.5", "data-pending", "while the RBC has yet to acknowledge the train data", radio, place{"L2", ""}, ""},
	{"4.8.4", "1", "4.8.4.2.3", "exit-pending", "in PT, before the RBC has recognised the exit from trip", radio, place{"L2", "PT"}, "TR"},
	{"4.8.4", "2", "4.8.4.2.4", "desk-closed", "in SB with both desks closed", balise, place{"L1", "SB"}, ""},
	{"4.8.4", "4", "4.8.4.2.6", "data-invalid", "in SB without valid train data", radio, place{"L2", "SB"}, ""},
}

// entryTrial goes along a row of 4.10: the information is given, and then each mode is entered.
// Away from the kind's home it takes only the cells that have no case yet.
func (p planner) entryTrial(medium string, from place, away bool) trial {
	r, stored := p.onEntry.row(p.k.rowName())
	t := trial{
		name:  "4.10.1." + p.k.Name + "-by-" + medium,
		title: p.k.Title + " by " + medium + ", and then the entry into each mode",
		given: fmt.Sprintf("{level: %s, mode: %s, session: true}", from.level, from.mode),
	}
	if p.k.OwnGiver {
		t.name, t.title = "4.10.1."+p.k.Name+"-kept", p.k.Title+", and then the entry into each mode"
	}
	if away {
		t.name += "-from-" + from.level + "-" + from.mode
		t.title += " that is reached from " + from.mode
		t.given = fmt.Sprintf("{level: %s, mode: %s}", from.level, from.mode)
	}
	for _, mode := range p.onEntry.columns {
		if !stored || !p.open(p.onEntry, r, mode) || away && p.shown[shownCell{r.clause, mode}] {
			continue
		}
		there, arrives := p.toMode(p.k, from, mode)
		onward, seen := p.toSight(p.k, route{end: there.end}, "")
		if !arrives || !seen {
			continue
		}
		p.shown[shownCell{r.clause, mode}] = true
		prepare := append([]string{giving(p.k, medium)}, there.moves...)
		t.add(journey{there.end, prepare, append(onward.moves, p.k.probe(onward.end, "", r.cells[mode].yes))}, r.clause)
	}
	return t
}

// acceptanceTrials returns the cases of 4.8. A kind that only borrows rows from another has none for them.
func (p planner) acceptanceTrials() (trials []trial) {
	_, ownModeRow := p.byMode.row(p.k.rowName())
	if !ownModeRow {
		return nil
	}
	thorough := !p.k.Plain && p.k.Fills == ""
	for _, medium := range media {
		if _, ok := p.levelRow(p.k, medium); !ok {
			continue
		}
		trials = append(trials, p.levelTrial(medium, ""))
		if thorough {
			trials = append(trials, p.levelTrial(medium, "L1"), p.levelTrial(medium, "L2"))
		}
		trials = append(trials, p.modeTrial(medium))
	}
	trials = append(trials, p.shuntingTrial())
	for _, e := range exceptions {
		if thorough {
			trials = append(trials, p.exceptionTrial(e))
		}
	}
	return trials
}

// origins are the places from which a mode is entered where the kind's home offers no way.
var origins = []place{{"L2", "SR"}, {"L2", "TR"}, {"L0", "SB"}, {"LNTC", "SB"}}

func (p planner) entryTrials() (trials []trial) {
	for _, medium := range media {
		trials = append(trials, p.entryTrial(medium, place{p.levelFor(medium), p.home(p.k)}, false))
	}
	for _, from := range origins {
		r, _ := p.levelRow(p.k, from.medium())
		if r.cells[from.level].yes && p.modeRow(p.k).cells[from.mode].yes && p.k.livesIn(from.level) {
			trials = append(trials, p.entryTrial(from.medium(), from, true))
		}
	}
	return trials
}
