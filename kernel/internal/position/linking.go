package position

import (
	"slices"

	"evcgw/kernel/etcs"
)

// Announced is what linking says of the place of one group (3.4.4.2.1).
type Announced struct {
	ID       etcs.GroupID
	From, At etcs.Distance // the group announced before, and this one
	Accuracy etcs.Distance
	Sense    Sense // Along when it is to be passed in its nominal direction
}

// Linking is the groups that one packet announces, with the group that it refers to.
type Linking struct {
	Reference etcs.GroupID
	// At is where its distances count from, which is Shift beyond that group.
	At, Shift etcs.Distance
	Groups    []Announced
}

// Passed returns the groups, from the first on, that the train has left behind.
func (t *Train) Passed(l Linking) []Announced {
	passed := 0
	if first := l.Groups[0]; first.ID == l.Reference && first.At == l.At {
		passed = 1
	}
	for _, g := range t.since(l.Reference) {
		if i := slices.IndexFunc(l.Groups[passed:], func(a Announced) bool { return a.ID == g.ID }); i >= 0 {
			passed += i + 1
		}
	}
	return l.Groups[:passed]
}

// LinkLate uses what linking says of groups that are already passed. If it names the
// LRBG, its distances replace the measured ones (3.6.4.3 a).
func (t *Train) LinkLate(l Linking) {
	passed := t.Passed(l)
	if lrbg, _ := t.LRBG(); len(passed) > 0 && passed[len(passed)-1].ID == lrbg.ID {
		t.place(l.Reference, l.At-l.Shift)
		for _, a := range passed {
			t.place(a.ID, a.At)
		}
	}
	for _, a := range passed {
		t.link(a.ID, a.Sense, a.Accuracy)
	}
}
