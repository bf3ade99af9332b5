// Package authority keeps the movement authority with its timers (3.8), the
// emergency stops (3.10) and the track ahead free request (3.15.5). Every location
// is on the track axis of [etcs.Span].
package authority

import (
	"slices"
	"time"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/limit"
	"evcgw/kernel/origin"
)

// Section is one section of an MA.
type Section struct {
	End etcs.Distance
	// While Timed, the section is revoked at Deadline. Its timer stops at TimerStop.
	Timed     bool
	Deadline  time.Duration
	TimerStop etcs.Distance
	// Origin is that of the MA, or of what has moved the end since.
	Origin origin.Origin
}

// Beyond is the danger point or the end of the overlap.
type Beyond struct {
	Distance etcs.Distance // from the end of authority
	Release  limit.Release
}

// Timer is the end section timer or the overlap timer.
type Timer struct {
	Given   bool
	Before  etcs.Distance // from its start location to the end of authority
	TimeOut time.Duration // or [etcs.Forever]
	Origin  origin.Origin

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

	DangerPoint            Beyond  // the EOA itself unless one is given
	Overlap                *Beyond // or nil
	EndTimer, OverlapTimer Timer
}

// Exists reports whether m is an MA.
func (m *MA) Exists() bool { return len(m.Sections) > 0 }

// hasLOA reports whether its end is a limit of authority (3.8.1.1 b).
func (m *MA) hasLOA() bool { return m.Speed > 0 }

// End returns the end of the MA (3.8.4.5.1).
func (m *MA) End() limit.End {
	if !m.Exists() {
		return limit.End{Stop: limit.NoStop()}
	}
	last, beyond := &m.Sections[len(m.Sections)-1], m.DangerPoint
	if m.Overlap != nil {
		beyond = *m.Overlap
	}
	return limit.End{
		Stop: limit.Stop{At: last.End, Origin: last.Origin}, Speed: m.Speed, SvL: last.End + beyond.Distance, Release: beyond.Release,
	}
}

// Shortens reports whether next is a shortening of m (3.8.5.1.3, 3.8.5.1.4, 3.8.5.2.4).
func (m *MA) Shortens(next *MA) bool {
	return m.Exists() && !next.hasLOA() && (m.hasLOA() || limit.Beyond(m.End().SvL, next.End().SvL))
}

// Reaches reports whether the MA leads up to a location that is known within an accuracy.
// What lies up to the SvL is known to be free.
func (m *MA) Reaches(at, accuracy etcs.Distance) bool {
	end := m.End()
	return m.Exists() && !limit.Beyond(at, max(end.Reach(), end.At+accuracy))
}

// Replace takes a new MA (3.8.5.1). Infill replaces only what lies beyond its start.
func (m *MA) Replace(next MA, infill bool, maxSafeFront etcs.Distance) {
	end := next.End().At
	next.EndTimer.inherit(m.EndTimer, end, maxSafeFront)
	next.OverlapTimer.inherit(m.OverlapTimer, end, maxSafeFront)
	if infill && m.Exists() && limit.Beyond(next.Start, m.Start) {
		m.endSectionsAt(next.Start) // 3.8.5.1.2
		next.Start, next.Sections = m.Start, slices.Concat(m.Sections, next.Sections)
	}
	*m = next
}

// Reposition gives the section in which a balise group lies a new end, and moves
// all that follows with it (3.8.5.2).
func (m *MA) Reposition(group, end etcs.Distance, by origin.Origin) {
	current := m.sectionAt(group)
	shift := end - m.Sections[current].End
	m.Sections[current].End, m.Sections[current].Origin = end, by
	m.Sections[current].TimerStop = min(m.Sections[current].TimerStop, end) // 3.8.3.4
	for i := current + 1; i < len(m.Sections); i++ {
		m.Sections[i].End += shift
		m.Sections[i].TimerStop += shift
	}
}

// sectionAt returns the section that holds a location, or the nearest.
func (m *MA) sectionAt(at etcs.Distance) int {
	i := 0
	for i < len(m.Sections)-1 && limit.Beyond(at, m.Sections[i].End) {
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

// withdraw makes a location the EOA, with nothing but a danger point beyond it. The end
// section timer stays if it runs, or starts in rear of that location (A.3.4.1.3 [1]).
func (m *MA) withdraw(at etcs.Distance, danger Beyond, by origin.Origin) {
	timer := m.EndTimer
	timer.Before -= m.End().At - at
	if !timer.running && timer.Before < 0 {
		timer = Timer{}
	}
	m.endSectionsAt(at)
	m.Sections[len(m.Sections)-1].Origin = by
	*m = MA{Start: min(m.Start, at), Sections: m.Sections, DangerPoint: danger, EndTimer: timer}
}

// EndAtTrain makes the estimated and the max safe front end the EOA and the SvL,
// with no release speed (3.A3.4.1.3.12). It never moves either further on.
func (m *MA) EndAtTrain(front etcs.Span, by origin.Origin) {
	end := m.End()
	at := min(front.Estimated, end.At)
	m.withdraw(at, Beyond{Distance: min(front.MaxSafe, end.SvL) - at}, by)
	m.EndTimer = Timer{} // it has nothing left to take
}

// StopAt applies an accepted conditional emergency stop, and reports whether it
// gives a new EOA (3.10.2.2). Beyond the EOA it still takes away what lies
// further on (3.A3.4.1.3.2).
func (m *MA) StopAt(at etcs.Distance, by origin.Origin) bool {
	end := m.End()
	if !limit.Beyond(at, end.At) {
		m.withdraw(at, Beyond{}, by)
		return true
	}
	m.DangerPoint.Distance = min(m.DangerPoint.Distance, at-end.At)
	if m.Overlap != nil {
		m.Overlap.Distance = min(m.Overlap.Distance, at-end.At)
	}
	return false
}
