// Package line is the model that the engineering rules read: the balise groups of a
// file, what each sender tells a train in each direction, and where its links lead.
//
// The model settles what the data was meant to be where one mistake contradicts
// many other items, such as a group that is turned round or out of place. It notes
// the mistake once, and every other rule then sees the line as it was meant.
package line

import (
	"cmp"
	"slices"

	"evcgw/kernel/etcs"
)

// Way is a direction of travel on the axis of the file's positions.
type Way int8

// The ways. The zero value means that the file does not show the way.
const (
	Rising  Way = 1
	Falling Way = -1
)

// Ways lists both directions of travel.
var Ways = [...]Way{Rising, Falling}

// Along turns a position of the file into a distance that grows as the train
// runs, and such a distance back into a position.
func (w Way) Along(d etcs.Distance) etcs.Distance { return etcs.Distance(w) * d }

func wayOf(step etcs.Distance) Way { return Way(cmp.Compare(step, 0)) }

// Line is everything that one check has read.
type Line struct {
	Entries []*Entry
	Groups  []*Group // by position; those without one follow, in the file's order
	Sent    []*Transmission
	Parts   []*Part
	Links   []*Link

	// Placed holds the groups that have a position, by position.
	Placed []*Group
	// Measured is set when positions come with times, and so from a train's odometer.
	Measured bool

	byNumber   [256][]*Part
	named      map[etcs.GroupID][]*Group
	unreadable []*Entry // telegrams that belong to no known group, by position
	routes     map[Way]*Route
}

// New builds the model. The speed, if not 0, holds where no static speed profile does.
func New(entries []*Entry, speed etcs.Speed) *Line {
	l := &Line{Entries: entries}
	l.Measured = slices.ContainsFunc(entries, func(e *Entry) bool { return e.Time != nil && e.Position != nil })
	l.assembleGroups()
	l.composeTransmissions()
	l.listLinks()
	l.orientGroups()
	l.measureLinks()
	l.findDisplacedGroups()
	l.placeParts()
	l.indexParts()
	l.routes = map[Way]*Route{Rising: l.newRoute(Rising, speed), Falling: l.newRoute(Falling, speed)}
	return l
}

func (l *Line) indexParts() {
	for _, part := range l.Parts {
		for _, p := range part.Packets {
			parts := &l.byNumber[p.Meaning.Number()]
			if n := len(*parts); n == 0 || (*parts)[n-1] != part {
				*parts = append(*parts, part)
			}
		}
	}
}

// With returns the parts that have a packet of that number, as version 2 numbers it.
func (l *Line) With(number uint8) []*Part { return l.byNumber[number] }

// Route returns what a train meets in one direction of travel.
func (l *Line) Route(w Way) *Route { return l.routes[w] }

// Named returns the groups that have an identity, by position.
func (l *Line) Named(id etcs.GroupID) []*Group { return l.named[id] }

// Between returns the groups that lie between two positions, given in any order.
func (l *Line) Between(a, b etcs.Distance) []*Group {
	from := firstFrom(l.Placed, min(a, b))
	to := firstFrom(l.Placed, max(a, b)+Hair)
	return l.Placed[from:to]
}

// Reaches reports whether a position lies between the first group and the last.
func (l *Line) Reaches(at etcs.Distance) bool {
	return len(l.Placed) > 0 && at >= l.Placed[0].At-Hair && at <= l.Placed[len(l.Placed)-1].At+Hair
}

// UnreadableNear reports whether a telegram that names no group may lie at a position.
func (l *Line) UnreadableNear(at etcs.Distance) bool {
	i, _ := slices.BinarySearchFunc(l.unreadable, at-groupReach, func(e *Entry, at etcs.Distance) int {
		return cmp.Compare(*e.Position, at)
	})
	return i < len(l.unreadable) && *l.unreadable[i].Position <= at+groupReach
}

// Hair is less than any distance that a file or a packet can state. It keeps the
// rounding of floating-point sums out of comparisons.
const Hair etcs.Distance = 0.001

// firstFrom returns the index of the first of the placed groups at or beyond a position.
func firstFrom(groups []*Group, at etcs.Distance) int {
	i, _ := slices.BinarySearchFunc(groups, at, func(g *Group, at etcs.Distance) int {
		if !g.Placed {
			return 1
		}
		return cmp.Compare(g.At, at)
	})
	return i
}

// Nearest returns the group of an identity that is closest to a position, or nil.
func (l *Line) Nearest(id etcs.GroupID, at etcs.Distance) *Group {
	groups := l.named[id]
	if len(groups) == 0 {
		return nil
	}
	i := firstFrom(groups, at)
	if i > 0 && (i == len(groups) || !groups[i].Placed || at-groups[i-1].At <= groups[i].At-at) {
		return groups[i-1]
	}
	return groups[i]
}
