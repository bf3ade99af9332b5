package position

import (
	"errors"
	"slices"

	"evcgw/kernel/etcs"
	"evcgw/kernel/origin"
)

// Status says how far the stored position can be trusted (5.4.2).
type Status uint8

// The states of a stored position.
const (
	Unknown Status = iota
	Invalid
	Valid
)

// remembered is how many of the groups last passed are kept, and also how many
// of those last reported. 3.6.2.2.2 c) asks for at least eight reported ones.
const remembered = 8

// mostUnlinked bounds the groups marked as unlinked, between two LRBGs, whose items are relocated.
const mostUnlinked = 512

// Group is a balise group that is, or was, the LRBG.
type Group struct {
	ID etcs.GroupID
	At etcs.Distance // of its location reference
	// Sense is the group's nominal direction; zero for a single balise that has no
	// co-ordinate system yet.
	Sense Sense
	// Crossed is the sense in which the train ran over it.
	Crossed Sense

	previous etcs.GroupID // the "previous LRBG" of 3.4.2.3.3
	reported bool
}

func (g *Group) mirror() { g.At, g.Sense, g.Crossed = -g.At, -g.Sense, -g.Crossed }

// Passage is the train's passage over a group that becomes the LRBG.
type Passage struct {
	ID       etcs.GroupID
	Odometer etcs.Distance // the reading at the location reference
	At       etcs.Distance // where linking, or else measurement, puts it
	Accuracy etcs.Distance // 3.6.4.2.3
	// Announced says that linking gave the place and the accuracy, and LinkedBy is its origin.
	Announced bool
	LinkedBy  origin.Origin
	Input     uint64 // of the group's last telegram
	Sense     Sense
	Crossed   Sense
}

// Pass makes a group the LRBG, which resets the confidence interval (3.6.4.2.2)
// and validates the position (3.6.2.2.2.1).
func (t *Train) Pass(p Passage) (relocation Relocation) {
	t.resume(p.Odometer)
	p.At, relocation = t.relocate(p)
	g := Group{ID: p.ID, At: p.At, Sense: p.Sense, Crossed: p.Crossed, previous: etcs.UnknownGroup}
	if t.status != Valid {
		t.groups = t.groups[:0] // their distance from here was not measured
	}
	switch last, ok := t.LRBG(); {
	case ok && last.ID == p.ID: // 3.4.2.3.3.5
		g.previous, g.reported = last.previous, last.reported
		if g.previous != etcs.UnknownGroup {
			g.Crossed = last.Crossed
		}
		if g.Sense == 0 {
			g.Sense = last.Sense
		}
		t.groups = t.groups[:len(t.groups)-1]
	case ok && last.Crossed == p.Crossed: // 3.4.2.3.3.4
		g.previous = last.ID
	}
	t.groups = append(t.groups, g)
	t.forget()
	t.offset = p.At - t.cab.Of(p.Odometer)
	t.anchor = anchor{set: true, path: t.pathAt(p.Odometer), accuracy: p.Accuracy, announced: p.Announced}
	t.unlinked = anchor{} // 3.6.4.7.1
	t.status = Valid
	return relocation
}

// forget drops the groups that are neither recent nor recently reported.
func (t *Train) forget() {
	reported, newest := 0, len(t.groups)-1
	for i, g := range slices.Backward(t.groups) {
		if g.reported {
			reported++
		}
		if newest-i > remembered && (!g.reported || reported > remembered) {
			t.groups = slices.Delete(t.groups, i, i+1)
		}
	}
}

// PassUnlinked starts the additional confidence interval at an unlinked group
// (3.6.4.7), which never becomes the LRBG (3.6.1.4).
func (t *Train) PassUnlinked(p Passage) {
	t.unlinked = anchor{set: true, path: t.pathAt(p.Odometer), accuracy: p.Accuracy}
	ids := slices.DeleteFunc(t.sinceLRBG, func(id etcs.GroupID) bool { return id == p.ID })
	t.sinceLRBG = latest(append(ids, p.ID), mostUnlinked)
	groups := slices.DeleteFunc(t.loose, func(g Group) bool { return g.ID == p.ID })
	t.loose = latest(append(groups, Group{ID: p.ID, At: p.At, Sense: p.Sense, Crossed: p.Crossed}), remembered)
}

// latest returns the last elements of a list, at most n.
func latest[T any](list []T, n int) []T { return list[max(len(list)-n, 0):] }

// FindAny is [Train.Find] for groups marked as linked or unlinked.
func (t *Train) FindAny(id etcs.GroupID) (Group, bool) {
	if i := slices.IndexFunc(t.loose, func(g Group) bool { return g.ID == id }); i >= 0 {
		return t.loose[i], true
	}
	return t.Find(id)
}

// LRBG returns the last relevant balise group, unless the position is unknown.
func (t *Train) LRBG() (Group, bool) {
	if len(t.groups) == 0 {
		return Group{ID: etcs.UnknownGroup}, false
	}
	return t.groups[len(t.groups)-1], true
}

// Find returns the latest passage of a group that trackside may refer to
// (3.6.2.2.2 c).
func (t *Train) Find(id etcs.GroupID) (Group, bool) {
	if i := t.index(id); i >= 0 {
		return t.groups[i], true
	}
	return Group{}, false
}

// since returns the remembered groups that were passed after the given one,
// oldest first. The slice holds until the next passage.
func (t *Train) since(id etcs.GroupID) []Group {
	if i := t.index(id); i >= 0 {
		return t.groups[i+1:]
	}
	return nil
}

func (t *Train) index(id etcs.GroupID) int {
	for i, g := range slices.Backward(t.groups) {
		if g.ID == id {
			return i
		}
	}
	return -1
}

// place moves a former LRBG to where linking that came later puts it (3.6.4.3 a).
func (t *Train) place(id etcs.GroupID, at etcs.Distance) {
	if i := t.index(id); i >= 0 && i < len(t.groups)-1 {
		t.groups[i].At = at
	}
}

// link applies linking that came after a group was passed: its direction, if it
// had none (3.4.2.3.2.2), and its accuracy, if it is the LRBG (3.6.4.2.3).
func (t *Train) link(id etcs.GroupID, sense Sense, accuracy etcs.Distance) {
	i := t.index(id)
	if i < 0 {
		return
	}
	if t.groups[i].Sense == 0 {
		t.groups[i].Sense = sense
	}
	if i == len(t.groups)-1 {
		t.anchor.accuracy, t.anchor.announced = accuracy, true
	}
}

// Assign gives a single balise the co-ordinate system in which the train passed
// it in the nominal or the reverse direction (3.4.2.3.3.6). It refuses when the
// balise was reported with different previous groups (3.4.2.3.3.8).
func (t *Train) Assign(id etcs.GroupID, nominal bool) error {
	i := t.index(id)
	if i < 0 {
		return errors.New("its balise group is unknown")
	}
	meant := t.groups[i]
	seen := false
	for _, g := range t.groups {
		if g.ID != id || !g.reported {
			continue
		}
		if seen && g.previous != meant.previous {
			return errors.New("its balise group was reported after different groups")
		}
		meant, seen = g, true
	}
	if t.groups[i].Sense == 0 {
		t.groups[i].Sense = meant.Crossed
		if !nominal {
			t.groups[i].Sense = -meant.Crossed
		}
	}
	return nil
}

// Status returns how far the position can be trusted.
func (t *Train) Status() Status { return t.status }

// Invalidate marks a known position as to be revalidated (4.10).
func (t *Train) Invalidate() { t.status = min(t.status, Invalid) }

// Validate confirms a stored position, on the word of the RBC (5.4.3.2) or of
// the cold movement detector (4.11).
func (t *Train) Validate() {
	if t.status == Invalid {
		t.status = Valid
	}
}

// Delete makes the position unknown.
func (t *Train) Delete() {
	t.status, t.groups, t.loose = Unknown, t.groups[:0], t.loose[:0]
	t.anchor, t.unlinked = anchor{}, anchor{}
}
