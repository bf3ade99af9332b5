package authority

import (
	"time"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/limit"
	"evcgw/kernel/internal/situation"
)

// inherit settles the timer of a new MA whose start location is already passed.
func (t *Timer) inherit(old Timer, end, maxSafeFront etcs.Distance) {
	switch {
	case !t.Given || maxSafeFront <= end-t.Before:
	case old.running: // 3.8.4.1.4, 3.8.4.4.5
		t.running, t.since = true, old.since
	default: // 3.8.4.1.3, 3.8.4.4.4
		t.running, t.since = true, -2*etcs.Forever
	}
}

// expired starts the timer at its location (3.8.4.1.1, 3.8.4.4.1) and reports
// whether it has run out.
func (t *Timer) expired(now time.Duration, end, maxSafeFront etcs.Distance) bool {
	if t.Given && !t.running && maxSafeFront > end-t.Before {
		t.running, t.since = true, now
	}
	return t.running && now-t.since > t.TimeOut
}

// Supervise runs the timers of an MA that exists, and applies at most one time-out.
// Call it until it reports none.
func (m *MA) Supervise(train situation.View) (timedOut bool) {
	last := &m.Sections[len(m.Sections)-1]
	now, end, front := train.Time(), last.End, train.FrontFor(last.Origin)
	entry := m.Start
	for i := range m.Sections {
		s := &m.Sections[i]
		if s.Timed && now > s.Deadline { // 3.8.4.2.2
			s.Timed = false
			m.withdraw(entry, Beyond{Release: limit.Release{Kind: limit.NationalRelease}}, s.Origin)
			return true
		}
		if s.Timed && train.FrontFor(s.Origin).MinSafe > s.TimerStop { // 3.8.4.2.3
			s.Timed = false
		}
		entry = s.End
	}
	switch {
	case m.EndTimer.expired(now, end, front.MaxSafe): // 3.8.4.1.2
		m.EndAtTrain(front, m.EndTimer.Origin)
		return true
	case m.OverlapTimer.expired(now, end, front.MaxSafe) || m.OverlapTimer.running && train.Standstill(): // 3.8.4.4.2, 3.8.4.4.3
		m.Overlap, m.OverlapTimer, m.Speed = nil, Timer{}, 0
		return true
	case m.hasLOA() && now > m.SpeedDeadline: // 3.8.4.3.2
		m.Speed = 0
		return true
	}
	return false
}

// Deadline returns when the first section timer or the LOA speed timer runs out
// (3.8.2.3 b), and [etcs.Forever] at the latest.
func (m *MA) Deadline() time.Duration {
	first := etcs.Forever
	if m.hasLOA() {
		first = min(first, m.SpeedDeadline)
	}
	for i := range m.Sections {
		if s := &m.Sections[i]; s.Timed {
			first = min(first, s.Deadline)
		}
	}
	return first
}
