// Package track stores the track description (3.7.3, 3.11, 3.12.2, 3.12.5) and
// derives the most restrictive speed profile from it (3.13.7). Every location is
// on the track axis of [etcs.Span].
package track

import (
	"slices"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/limit"
	"evcgw/kernel/origin"
)

// Stretch is a value that holds between two locations.
type Stretch[T any] struct {
	From, To etcs.Distance
	Value    T
	Origin   origin.Origin
}

// Profile is a list of stretches in the order of their starts.
type Profile[T any] []Stretch[T]

// Replace puts other stretches in the place of all that lies beyond a location (3.7.3.1).
func (p *Profile[T]) Replace(from etcs.Distance, with ...Stretch[T]) {
	p.CutBeyond(from)
	*p = append(*p, with...)
}

// CutBeyond deletes what lies beyond a location, and reports whether there was any.
func (p *Profile[T]) CutBeyond(at etcs.Distance) bool {
	before := len(*p)
	*p = slices.DeleteFunc(*p, func(s Stretch[T]) bool { return !limit.Beyond(at, s.From) })
	cut := len(*p) < before
	for i := range *p {
		if s := &(*p)[i]; s.To > at {
			s.To, cut = at, cut || limit.Beyond(s.To, at)
		}
	}
	return cut
}

// CutBehind deletes what lies in rear of a location.
func (p *Profile[T]) CutBehind(at etcs.Distance) {
	p.dropBehind(at)
	for i := range *p {
		(*p)[i].From = max((*p)[i].From, at)
	}
}

// dropBehind deletes the stretches that end in rear of a location.
func (p *Profile[T]) dropBehind(at etcs.Distance) {
	*p = slices.DeleteFunc(*p, func(s Stretch[T]) bool { return s.To < at })
}

// Covers reports whether the profile has a value everywhere between two locations.
func (p Profile[T]) Covers(from, to etcs.Distance) bool {
	for i := range p {
		if limit.Beyond(p[i].From, from) {
			return false
		}
		if from = max(from, p[i].To); !limit.Beyond(from, p[i].To) && !limit.Beyond(to, from) {
			return true
		}
	}
	return false
}

// Start returns where the profile begins, or minus infinity when it is empty.
func (p Profile[T]) Start() etcs.Distance {
	if len(p) == 0 {
		return -etcs.Infinite
	}
	return p[0].From
}
