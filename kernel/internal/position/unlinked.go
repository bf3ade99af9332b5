package position

import (
	"slices"

	"evcgw/kernel/etcs"
	"evcgw/kernel/origin"
)

// Unlinked reports whether an item came from a group marked as unlinked that was passed
// since the LRBG. Any other accepted group would have become the LRBG.
func (t *Train) Unlinked(o origin.Origin) bool { return t.unlinked.set && after(o, t.lrbgInput) }

func after(o origin.Origin, input uint64) bool {
	return o.Source == origin.Balise && o.HasPacket && o.Input > input
}

// Excess returns by how much the additional confidence interval (3.6.4.7.1) is wider, on
// each side, than that of [Train.Front]. It is negative if narrower. Both grow alike, so it
// changes only at a group.
func (t *Train) Excess() etcs.Distance {
	if !t.unlinked.set || !t.anchor.set {
		return 0
	}
	return t.unlinked.accuracy - t.anchor.accuracy - (t.unlinked.path-t.anchor.path)*etcs.Distance(t.config.RelativeError)
}

// Widen returns a span with an excess on each side.
func Widen(s etcs.Span, excess etcs.Distance) etcs.Span {
	return etcs.Span{MinSafe: s.MinSafe - excess, Estimated: s.Estimated, MaxSafe: s.MaxSafe + excess}
}

// Relocation moves what groups marked as unlinked have given, when a new LRBG corrects the
// position: those items keep their measured distance from the train (3.6.4.3 b).
type Relocation struct {
	By etcs.Distance

	groups []etcs.GroupID
	since  uint64
}

// Moves reports whether it applies to an item.
func (r Relocation) Moves(o origin.Origin) bool { return after(o, r.since) && r.MovesGroup(o.Group) }

// MovesGroup reports whether it applies to a group's own place.
func (r Relocation) MovesGroup(id etcs.GroupID) bool { return slices.Contains(r.groups, id) }

// Move moves locations, if it applies to their item. Those at infinity stay.
func (r Relocation) Move(o origin.Origin, locations ...*etcs.Distance) {
	if r.Moves(o) {
		for _, at := range locations {
			if at.Abs() < etcs.Infinite {
				*at += r.By
			}
		}
	}
}

// relocate works out the relocation for a passage that is to give the new LRBG, and returns
// that group's place. Linking that a group marked as unlinked gave includes that group and
// the new LRBG, so it places only that group's items (3.6.4.3 a).
func (t *Train) relocate(p Passage) (at etcs.Distance, r Relocation) {
	measured := t.AntennaAt(p.Odometer).Estimated
	at, r = p.At, Relocation{By: p.At - measured, groups: t.sinceLRBG, since: t.lrbgInput}
	if p.Announced && t.Unlinked(p.LinkedBy) {
		at, r.By, r.groups = measured, -r.By, []etcs.GroupID{p.LinkedBy.Group}
	}
	for i := range t.loose {
		if r.MovesGroup(t.loose[i].ID) {
			t.loose[i].At += r.By
		}
	}
	t.sinceLRBG, t.lrbgInput = nil, p.Input
	return at, r
}

// Any reports whether anything moves.
func (r Relocation) Any() bool { return r.By != 0 && len(r.groups) > 0 }
