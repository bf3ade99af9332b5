package balise

import (
	"slices"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/position"
	"evcgw/kernel/origin"
)

const (
	// metalImmunity is D_Metal (A.3.1).
	metalImmunity = 300 * etcs.Metre
	// maxMasses bounds the stored areas, at two full packets.
	maxMasses = 64
)

// Mass is an area of big metal masses (3.12.1.3 i).
type Mass struct {
	Start, End etcs.Distance
	Origin     origin.Origin
	excess     etcs.Distance // of its confidence interval (3.6.4.7)
}

// Alarm judges the integrity alarm of the balise transmission (3.15.7).
type Alarm struct {
	masses []Mass
	on     bool
	since  etcs.Distance // the path at which the alarm last had an excuse
}

// Set takes the state of the alarm at a given path run.
func (a *Alarm) Set(on bool, path etcs.Distance) {
	if on && !a.on {
		a.since = path
	}
	a.on = on
}

// Announce stores areas in place of those from the start of the first (3.7.3.1 f), as a
// train meets them that runs towards ahead. It reports whether all of them fit.
func (a *Alarm) Announce(masses []Mass, ahead position.Sense, antenna etcs.Span) bool {
	if len(masses) == 0 {
		return true
	}
	if ahead == position.Against {
		mirror(masses)
		mirror(a.masses)
		defer func() { mirror(a.masses) }()
		antenna.MinSafe = -antenna.MaxSafe
	}
	a.DeleteBeyond(masses[0].Start)
	a.masses = slices.DeleteFunc(a.masses, func(m Mass) bool { return m.End < antenna.MinSafe-metalImmunity })
	room := min(len(masses), maxMasses-len(a.masses))
	a.masses = append(a.masses, masses[:room]...)
	return room == len(masses)
}

// mirror turns the track axis round.
func mirror(masses []Mass) {
	for i, m := range masses {
		masses[i].Start, masses[i].End = -m.End, -m.Start
	}
}

// DeleteBeyond resumes the initial state from a location on, and reports whether an area lay there.
func (a *Alarm) DeleteBeyond(at etcs.Distance) bool {
	went := slices.ContainsFunc(a.masses, func(m Mass) bool { return m.End > at })
	a.masses = slices.DeleteFunc(a.masses, func(m Mass) bool { return m.Start >= at })
	for i := range a.masses {
		a.masses[i].End = min(a.masses[i].End, at)
	}
	return went
}

// Delete forgets all areas.
func (a *Alarm) Delete() { a.masses = a.masses[:0] }

// Failed reports whether an alarm that is on calls for the safety reaction. Unfitted says
// that the level is 0 or NTC, where it is borne for a distance (3.15.7.2).
func (a *Alarm) Failed(antenna etcs.Span, path etcs.Distance, unfitted bool) bool {
	for _, m := range a.masses {
		if antenna.MaxSafe+m.excess >= m.Start && antenna.MinSafe-m.excess <= m.End { // 3.12.1.2.1.2
			a.since = path
			return false
		}
	}
	return !unfitted || path-a.since > metalImmunity
}
