package rules

import (
	"cmp"
	"slices"

	"evcgw/bench/check/internal/line"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// The rules in this file judge the borders between levels and between RBCs.

// borderReach is how far a border's group may lie from the announced place. The
// SRS gives no figure, so the rules that use it only warn.
const borderReach etcs.Distance = 100

// borders is places of level transitions, in order along the way.
type borders []element

// at returns the border near a place, or nil.
func (b borders) at(place etcs.Distance) *element {
	i, _ := slices.BinarySearchFunc(b, place-borderReach, func(e element, at etcs.Distance) int { return cmp.Compare(e.from, at) })
	if i < len(b) && b[i].from <= place+borderReach {
		return &b[i]
	}
	return nil
}

func (b borders) sorted() borders {
	slices.SortStableFunc(b, func(x, y element) int { return cmp.Compare(x.from, y.from) })
	return b
}

// immediate reports whether an order is executed where it is given.
func immediate(part *line.Part, order *language.LevelTransition) bool {
	return order.Distance == language.Now || order.Distance == 0 && part.Group != nil && !part.Infill
}

func announcedBorders(r *line.Route) (announced borders) {
	for _, part := range r.Parts {
		if order, e := line.First[*language.LevelTransition](part); order != nil && !immediate(part, order) {
			announced = append(announced, element{from: part.Origin + order.Distance, entry: e})
		}
	}
	return announced.sorted()
}

// borderGroups returns the groups that may order a transition at or just after their own place.
func borderGroups(r *line.Route) (groups borders) {
	for _, part := range r.Parts {
		order, _ := line.First[*language.LevelTransition](part)
		orders := order != nil && !part.Infill && order.Distance <= borderReach || line.Has[*language.ConditionalLevelTransition](part)
		if part.Group != nil && (orders || part.Partial) {
			groups = append(groups, element{from: part.Heard, entry: part.Entries[0]})
		}
	}
	return groups.sorted()
}

func ordersTransition(part *line.Part) bool { return line.Has[*language.LevelTransition](part) }

func borderHasGroup(j *judge, r *line.Route) {
	groups := borderGroups(r)
	var told *Breach
	toldAt := -etcs.Infinite
	for _, border := range announcedBorders(r) {
		switch at := r.Way.Along(border.from); {
		case groups.at(border.from) != nil:
		case !j.Reaches(at):
			j.skip(border.entry, noNeighbour)
		case border.from-toldAt <= samePlace:
			told.with(border.entry)
		default:
			told, toldAt = j.warn(border.entry, "a level transition is announced for %s, but no group within %s of it gives an immediate or conditional order",
				metres(at), metres(borderReach)), border.from
		}
	}
}

func borderAnnounced(j *judge, r *line.Route) {
	announced := announcedBorders(r)
	for _, part := range r.Parts {
		order, e := line.First[*language.LevelTransition](part)
		if order == nil || !immediate(part, order) || announced.at(part.Heard) != nil {
			continue
		}
		switch level := order.Levels[0].Level; {
		case level == etcs.L0 || level == etcs.L1:
		case part.Heard <= r.Parts[0].Heard:
			j.skip(e, noNeighbour)
		default:
			j.warn(e, "the transition to level %v at %s is not announced in the file", level, place(part, part.Heard))
		}
	}
}

func conditionalBesideOrder(j *judge, part *line.Part, _ *language.ConditionalLevelTransition, e *line.Entry) {
	if order, entry := line.First[*language.LevelTransition](part); order != nil && version1(part) {
		j.fail(e, "packet 46 stands beside packet 41; system version 1 allows only one of them").with(entry)
	}
}

func ordersConditionallyV1(part *line.Part) bool {
	return version1(part) && line.Has[*language.ConditionalLevelTransition](part)
}

func conditionalAfterAnnouncement(j *judge, r *line.Route) {
	var pending *element
	for _, part := range r.Parts {
		if order, e := line.First[*language.LevelTransition](part); order != nil {
			pending = nil
			if !immediate(part, order) {
				pending = &element{from: part.Origin + order.Distance, entry: e}
			}
		} else if pending != nil && ordersConditionallyV1(part) && part.Heard < pending.from-samePlace {
			_, e := line.First[*language.ConditionalLevelTransition](part)
			j.fail(e, "packet 46 is sent at %s, between the announcement of a level transition and its place at %s; system version 1 forbids that",
				place(part, part.Heard), place(part, pending.from)).with(pending.entry)
		}
	}
}

func reversesV1(part *line.Part) bool {
	return version1(part) && line.Has[*language.ReversingArea](part)
}

func noBorderWhereReversing(j *judge, r *line.Route) {
	var places borders
	for _, part := range r.Parts {
		if order, e := line.First[*language.LevelTransition](part); order != nil {
			places = append(places, element{from: part.Origin + max(order.Distance, 0), entry: e})
		}
		if order, e := line.First[*language.RBCTransition](part); order != nil {
			places = append(places, element{from: part.Origin + order.Distance, entry: e})
		}
	}
	places = places.sorted()
	for _, part := range r.Parts {
		if !reversesV1(part) {
			continue
		}
		area, e := line.First[*language.ReversingArea](part)
		from := part.Origin + area.Distance
		to := from + area.Length
		if run, _ := line.First[*language.ReversingSupervision](part); run != nil && run.Distance != etcs.Infinite {
			from = min(from, to-run.Distance) // 3.15.4.2 a
		}
		i, _ := slices.BinarySearchFunc(places, from, func(e element, at etcs.Distance) int { return cmp.Compare(e.from, at) })
		if i < len(places) && places[i].from <= to {
			j.fail(places[i].entry, "the border at %s lies where a train may reverse, from %s to %s; system version 1 forbids that",
				place(part, places[i].from), place(part, from), place(part, to)).with(e)
		}
	}
}
