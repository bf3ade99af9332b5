// Package national keeps the national values in force, and those that wait for
// their location (3.18.2).
package national

import (
	"slices"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/situation"
	"evcgw/kernel/language"
	"evcgw/kernel/origin"
)

// Part is a subset of the values that has its own areas of validity, because a
// set from a version 1 trackside leaves it out (3.18.2.6, 6.6.3.2.3).
type Part uint8

// The parts.
const (
	General      Part = iota // those of version 1.0
	BrakingCurve             // added in version 1.1
	Version2                 // Q_NVLOCACC and V_NVLIMSUPERV
	parts
)

// Set is the national values of one message.
type Set struct {
	Values    etcs.NationalValues
	Countries []uint16 // NID_C
	// Omits says which parts the set leaves as they are.
	Omits  [parts]bool
	Origin origin.Origin
}

// Store holds the national values.
type Store struct {
	inForce   *situation.National
	countries [parts][]uint16 // empty while the part has its default values

	pending   *Set
	pendingAt etcs.Distance
}

func defaults() *Set {
	return &Set{Values: etcs.DefaultNationalValues(), Origin: origin.Origin{Source: origin.Default}}
}

// Announce stores a set that becomes applicable at a location, in the place of any
// that still waits (3.18.2.9).
func (s *Store) Announce(set *Set, at etcs.Distance) { s.pending, s.pendingAt = set, at }

// Waiting returns where a stored set becomes applicable, if there is one.
func (s *Store) Waiting() (etcs.Distance, bool) { return s.pendingAt, s.pending != nil }

// DropWaiting deletes the set that is not yet applicable.
func (s *Store) DropWaiting() { s.pending = nil }

// Apply brings the waiting set into force (3.18.2.8.1).
func (s *Store) Apply() {
	for part := range parts {
		if !s.pending.Omits[part] {
			s.take(part, s.pending)
		}
	}
	s.pending = nil
}

// CheckCountry falls back on the default values for each part that does not hold
// in a balise group's country or region, and reports whether there was one
// (3.18.2.5, 3.18.2.10).
func (s *Store) CheckCountry(country uint16) (mismatch bool) {
	for part := range parts {
		if excludes(s.countries[part], country) {
			s.take(part, defaults())
			mismatch = true
		}
	}
	return mismatch
}

// excludes reports whether values for some countries do not hold in another. The default
// values name none, and hold everywhere.
func excludes(countries []uint16, country uint16) bool {
	return len(countries) > 0 && !slices.Contains(countries, country)
}

// take brings one part of a set into force.
func (s *Store) take(part Part, from *Set) {
	s.countries[part] = from.Countries
	n := s.inForce
	switch part {
	case BrakingCurve:
		language.CopyBrakingValues(&n.Values, &from.Values)
	case Version2:
		copyVersion2(&n.Values, &from.Values)
		n.LimitedSupervision = from.Origin
	default: // all but the other two
		values := from.Values
		language.CopyBrakingValues(&values, &n.Values)
		copyVersion2(&values, &n.Values)
		n.Values, n.Origin = values, from.Origin
	}
}

func copyVersion2(to, from *etcs.NationalValues) {
	to.LocationAccuracy, to.LimitedSupervisionSpeed = from.LocationAccuracy, from.LimitedSupervisionSpeed
}
