// Package authority keeps the movement authority with its timers (3.8) and the
// emergency stops (3.10). Every location is on the track axis of [etcs.Span].
package authority

import (
	"slices"
	"time"

	"evcgw/kernel/etcs"
)

// ReleaseKind says where a release speed comes from (3.13.9.4.3).
type ReleaseKind uint8

// The kinds of release speed.
const (
	NoRelease ReleaseKind = iota
	FixedRelease
	CalculatedRelease
	NationalRelease
)

// Release is the release speed as the trackside gives it.
type Release struct {
	Kind  ReleaseKind
	Speed etcs.Speed // of a fixed one
}

// Section is one section of an MA.
type Section struct {
	End etcs.Distance
	// Deadline is when the section is revoked, or [etcs.Forever]. Its timer stops
	// at TimerStop.
	Deadline  time.Duration
	TimerStop etcs.Distance
}

// Beyond is the danger point or the end of the overlap.
type Beyond struct {
	Given    bool
	Distance etcs.Distance // from the end of authority
	Release  Release
}

// Timer is the end section timer or the overlap timer.
type Timer struct {
	Given   bool
	Before  etcs.Distance // from its start location to the end of authority
	TimeOut time.Duration // or [etcs.Forever]

	running bool
	since   time.Duration
}

// MA is a movement authority (3.8.1.1). The zero value is none.
type MA struct {
	Start    etcs.Distance
	Sections []Section // the last is the end section
	// Speed is the target speed at the end, which holds until SpeedDeadline.
	Speed         etcs.Speed
	SpeedDeadline time.Duration

	DangerPoint, Overlap   Beyond
	EndTimer, OverlapTimer Timer
}

// End is the end of an MA as it is supervised.
type End struct {
	At    etcs.Distance // the EOA or LOA
	Speed etcs.Speed    // above zero for an LOA
	// SvL and Release are those that hold when Speed is zero.
	SvL     etcs.Distance
	Release Release
}

// Exists reports whether m is an MA.
func (m *MA) Exists() bool { return len(m.Sections) > 0 }

// End returns the end of an MA that exists (3.8.4.5.1).
func (m *MA) End() End {
	at, beyond := m.Sections[len(m.Sections)-1].End, m.Overlap
	if !beyond.Given {
		beyond = m.DangerPoint
	}
	return End{At: at, Speed: m.Speed, SvL: at + beyond.Distance, Release: beyond.Release}
}

// Reach returns how far the track must be described: to the SvL, or to an LOA (3.7.2.3.1).
func (m *MA) Reach() etcs.Distance {
	end := m.End()
	if end.Speed > 0 {
		return end.At
	}
	return end.SvL
}

// Shortens reports whether next is a shortening of m (3.8.5.1.3, 3.8.5.1.4, 3.8.5.2.4).
func (m *MA) Shortens(next *MA) bool {
	const rounding = 1e-3
	return m.Exists() && next.Speed == 0 && (m.Speed > 0 || next.End().SvL < m.End().SvL-rounding)
}

// Replace takes a new MA (3.8.5.1). Infill replaces only what lies beyond its start.
func (m *MA) Replace(next MA, infill bool, maxSafeFront etcs.Distance) {
	end := next.End().At
	next.EndTimer.inherit(m.EndTimer, end, maxSafeFront)
	next.OverlapTimer.inherit(m.OverlapTimer, end, maxSafeFront)
	if infill && m.Exists() && m.Start < next.Start {
		m.endSectionsAt(next.Start) // 3.8.5.1.2
		next.Start, next.Sections = m.Start, slices.Concat(m.Sections, next.Sections)
	}
	*m = next
}

// Reposition gives the section in which a balise group lies a new end, and moves
// all that follows with it (3.8.5.2).
func (m *MA) Reposition(group, end etcs.Distance) {
	current := m.sectionAt(group)
	shift := end - m.Sections[current].End
	m.Sections[current].End = end
	m.Sections[current].TimerStop = min(m.Sections[current].TimerStop, end) // 3.8.3.4
	for i := current + 1; i < len(m.Sections); i++ {
		m.Sections[i].End += shift
		m.Sections[i].TimerStop += shift
	}
}

// sectionAt returns the section that holds a location, or the nearest.
func (m *MA) sectionAt(at etcs.Distance) int {
	i := 0
	for i < len(m.Sections)-1 && m.Sections[i].End < at {
		i++
	}
	return i
}

// endSectionsAt makes the last section end at a location.
func (m *MA) endSectionsAt(at etcs.Distance) {
	last := m.sectionAt(at)
	m.Sections = m.Sections[:last+1]
	m.Sections[last].End = at
}

// withdraw makes a location the EOA, with nothing but a danger point beyond it.
func (m *MA) withdraw(at etcs.Distance, danger Beyond) {
	m.endSectionsAt(at)
	*m = MA{Start: min(m.Start, at), Sections: m.Sections, DangerPoint: danger}
}

// EndAtTrain makes the estimated and the max safe front end the EOA and the SvL,
// with no release speed (3.A3.4.1.3.12). It never moves either further on.
func (m *MA) EndAtTrain(front etcs.Span) {
	end := m.End()
	at := min(front.Estimated, end.At)
	m.withdraw(at, Beyond{Given: true, Distance: min(front.MaxSafe, end.SvL) - at})
}

// StopAt applies an accepted conditional emergency stop, and reports whether it
// gives a new EOA (3.10.2.2). Beyond the EOA it still takes away what lies
// further on (3.A3.4.1.3.2).
func (m *MA) StopAt(at etcs.Distance) bool {
	end := m.End()
	if at <= end.At {
		m.withdraw(at, Beyond{})
		return true
	}
	m.DangerPoint.Distance = min(m.DangerPoint.Distance, at-end.At)
	m.Overlap.Distance = min(m.Overlap.Distance, at-end.At)
	return false
}
