package balise

import (
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/position"
	"evcgw/kernel/origin"
)

const (
	// maxGap is the greatest distance between two balises of a group, 12 m, with
	// room for the errors of odometry and detection (3.16.2.1.3 a).
	maxGap = 15 * etcs.Metre
	// sameSpot is the distance within which one telegram read twice comes from one
	// passage over one balise.
	sameSpot = 1 * etcs.Metre
	// maxBalises is the size of the largest group (3.4.1.1).
	maxBalises = 8
)

// Assembler collects balises into groups. The zero value is ready for use.
type Assembler struct {
	open    bool
	group   Group
	leading int           // undecoded balises in front of the first telegram
	first   etcs.Distance // odometer readings at the group's first and latest balise
	latest  etcs.Distance

	previous     Telegram // the latest telegram, of whichever group
	havePrevious bool

	done []Group
}

// Read takes a decoded telegram. Running is the sense in which the train moves.
func (a *Assembler) Read(t *Telegram, running position.Sense) {
	if a.havePrevious && a.repeats(t, running) {
		return
	}
	a.previous, a.havePrevious = *t, true
	if a.open && (a.beyond(t.Odometer) || a.foreign(t) || a.strays(t)) {
		a.close()
	}
	a.extend(t.Odometer, running)
	if len(a.group.Telegrams) == 0 {
		a.leading, a.group.Telegrams = a.group.Undecoded, make([]Telegram, 0, t.size())
	}
	a.group.Telegrams = append(a.group.Telegrams, *t)
	if a.finished() {
		a.close()
	}
}

// Undecoded takes a balise that was detected but not decoded.
func (a *Assembler) Undecoded(odometer etcs.Distance, running position.Sense, from origin.Origin) {
	a.Advance(odometer)
	a.extend(odometer, running)
	a.group.Undecoded++
	a.group.undecoded = from
	if a.finished() {
		a.close()
	}
}

// Advance gives up on the rest of a group once the train is too far from its
// latest balise. Every balise up to the given reading must have been delivered.
func (a *Assembler) Advance(odometer etcs.Distance) {
	if a.open && a.beyond(odometer) {
		a.close()
	}
}

// Pending returns the odometer reading at which an unfinished group began.
func (a *Assembler) Pending() (etcs.Distance, bool) { return a.first, a.open }

// Next returns the oldest finished group that has not been taken yet. There must be one.
func (a *Assembler) Next() Group {
	g := a.done[0]
	a.done = append(a.done[:0], a.done[1:]...)
	return g
}

// Mirror follows a change of the train's orientation.
func (a *Assembler) Mirror() { a.group.Crossed = -a.group.Crossed }

func (a *Assembler) repeats(t *Telegram, running position.Sense) bool {
	p := &a.previous
	return t.Group == p.Group && t.place() == p.place() && t.Counter == p.Counter && t.Last == p.Last &&
		(t.Odometer-p.Odometer).Abs() < sameSpot && running == a.group.Crossed
}

func (a *Assembler) foreign(t *Telegram) bool {
	return len(a.group.Telegrams) > 0 && a.group.ID() != t.Group
}

// strays reports whether a telegram lies too far from the one before it, with no
// balise between the two that could have been missed (3.16.2.1.3 a).
func (a *Assembler) strays(t *Telegram) bool {
	if len(a.group.Telegrams) == 0 {
		return false
	}
	before := &a.group.Telegrams[len(a.group.Telegrams)-1]
	apart := max(t.place()-before.place(), before.place()-t.place())
	return apart <= 1 && (t.Odometer-before.Odometer).Abs() > maxGap
}

// beyond reports whether a reading is too far on to be in the open group. Where
// two balises are still to come, the first may be missed and the second count.
func (a *Assembler) beyond(odometer etcs.Distance) bool {
	reach := maxGap
	if len(a.group.Telegrams) > 0 && a.group.Telegrams[0].size()-len(a.group.Telegrams)-a.group.Undecoded >= 2 {
		reach *= 2
	}
	return (odometer - a.latest).Abs() > reach
}

func (a *Assembler) extend(odometer etcs.Distance, running position.Sense) {
	if !a.open {
		a.open, a.group, a.leading, a.first = true, Group{Crossed: running}, 0, odometer
	}
	a.latest = odometer
}

// finished reports whether no further balise of the group can follow.
func (a *Assembler) finished() bool {
	read := a.group.Telegrams
	if len(read) == 0 {
		return a.group.Undecoded >= maxBalises
	}
	size := read[0].size()
	if len(read)+a.group.Undecoded-a.leading >= size {
		return true
	}
	first, last := read[0].place(), read[len(read)-1].place()
	return last > first && last >= size-1 || last < first && last == 0 // 3.16.2.1.3 b)
}

func (a *Assembler) close() {
	a.open = false
	if read := a.group.Telegrams; a.leading > 0 && len(read)+a.group.Undecoded > read[0].size() {
		// The group has no place for what went before it: that was another group.
		a.done = append(a.done, Group{Undecoded: a.leading, Crossed: a.group.Crossed, undecoded: a.group.undecoded})
		a.group.Undecoded -= a.leading
	}
	a.done = append(a.done, a.group)
}
