package trackside

import (
	"slices"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/position"
)

// Reference is a track kilometre reference (3.6.6.10).
type Reference struct {
	Group  etcs.GroupID
	Offset etcs.Distance
	// Value is the track kilometre in metres, unless Stop ends the calculation there.
	Value etcs.Distance
	Stop  bool
	// Same says that the kilometres count up in the group's nominal direction.
	Same bool

	found, upwards bool
	group, at      etcs.Distance
}

// Finder returns the place of a group that the train has passed with a known
// orientation (3.6.6.7), and whether its nominal direction is the train's.
type Finder func(etcs.GroupID) (at etcs.Distance, nominal, ok bool)

// Geography calculates the geographical position. The zero value knows none.
type Geography struct {
	announced  []Reference
	current    Reference
	applicable bool
}

// Store replaces the announced references; the calculation goes on (3.6.6.3).
func (g *Geography) Store(references []Reference, find Finder) {
	g.announced = references
	g.Locate(find)
	latest := -etcs.Infinite
	for _, r := range g.announced {
		if r.found {
			latest = max(latest, r.group)
		}
	}
	g.announced = slices.DeleteFunc(g.announced, func(r Reference) bool { return r.found && r.group < latest }) // 3.6.6.4.1
}

// Locate looks for the groups of the announced references that are not yet found.
func (g *Geography) Locate(find Finder) {
	for i := range g.announced {
		if r := &g.announced[i]; !r.found {
			var nominal bool
			r.group, nominal, r.found = find(r.Group)
			r.at, r.upwards = r.group+r.Offset, r.Same == nominal
		}
	}
}

// Turn follows a change of orientation, after which location x is called -x.
func (g *Geography) Turn() {
	g.announced = nil // 3.6.6.4.3
	g.current.at, g.current.upwards = -g.current.at, !g.current.upwards
}

// Relocate moves the references whose own group moves.
func (g *Geography) Relocate(by position.Relocation) {
	move := func(r *Reference) {
		if by.MovesGroup(r.Group) {
			r.group, r.at = r.group+by.By, r.at+by.By
		}
	}
	move(&g.current)
	for i := range g.announced {
		move(&g.announced[i])
	}
}

// Known reports whether there is anything to calculate, now or later.
func (g *Geography) Known() bool { return g.applicable || len(g.announced) > 0 }

// Position returns the track kilometre of the estimated front end, in metres.
func (g *Geography) Position(front etcs.Distance) (etcs.Distance, bool) {
	reached := func(r Reference) bool { return r.found && front >= r.at }
	furthest := -etcs.Infinite
	for _, r := range g.announced { // 3.6.6.4.2
		if reached(r) && r.at >= furthest {
			g.current, g.applicable, furthest = r, !r.Stop, r.at // 3.6.6.9 a, b
		}
	}
	g.announced = slices.DeleteFunc(g.announced, reached)
	run := front - g.current.at // 3.6.6.5
	if !g.current.upwards {
		run = -run
	}
	kilometre := g.current.Value + run
	g.applicable = g.applicable && kilometre >= 0 // 3.6.6.9 c
	return kilometre, g.applicable
}
