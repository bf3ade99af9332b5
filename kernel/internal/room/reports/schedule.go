package reports

import (
	"slices"
	"time"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/internal/situation"
)

// ReportParameters are the RBC's wishes for position reports (3.6.5.1.5).
type ReportParameters struct {
	Period     time.Duration // etcs.Forever for none
	Distance   etcs.Distance // etcs.Infinite for none
	EveryGroup bool
	Now        bool
	Locations  []ReportLocation
}

// ReportLocation is a place that one end of the train reports having passed.
type ReportLocation struct {
	At    etcs.Distance
	Front bool // the max safe front end; otherwise the min safe rear end
}

// shortestPeriod stands in for a cycle of zero, which would send on every step.
const shortestPeriod = time.Second

// Schedule says when the RBC wants a position report. The zero value holds no
// parameters.
type Schedule struct {
	stored bool
	ReportParameters
	lastTime time.Duration
	lastPath etcs.Distance
}

// Set replaces the parameters (3.6.5.1.7), whose cycles start now.
func (s *Schedule) Set(p ReportParameters, now time.Duration, path etcs.Distance) {
	p.Period, p.Distance = max(p.Period, shortestPeriod), max(p.Distance, etcs.Metre)
	*s = Schedule{stored: true, ReportParameters: p, lastTime: now, lastPath: path}
}

// AtGroups reports whether each new LRBG is to be reported (3.6.5.1.4 j,
// 3.6.5.1.5 d).
func (s *Schedule) AtGroups() bool { return !s.stored || s.EveryGroup }

// Due reports whether a report has become due since the last call. Parameters must be stored.
func (s *Schedule) Due(train situation.View) bool {
	now, path, due := train.Time(), train.Path(), s.Now
	s.Now = false
	if elapsed := now - s.lastTime; elapsed >= s.Period {
		due, s.lastTime = true, now-elapsed%s.Period
	}
	if run := path - s.lastPath; run >= s.Distance {
		due = true
		s.lastPath += s.Distance * etcs.Distance(int64(run/s.Distance))
	}
	waiting := len(s.Locations)
	if waiting == 0 {
		return due
	}
	maxSafeFront, minSafeRear := train.Front().MaxSafe, train.ReportedRear()
	s.Locations = slices.DeleteFunc(s.Locations, func(l ReportLocation) bool {
		return l.Front && maxSafeFront >= l.At || minSafeRear >= l.At
	})
	return due || len(s.Locations) < waiting
}

// Turn forgets the locations, which a change of orientation has left behind.
func (s *Schedule) Turn() { s.Locations = nil }

// defaultMARequest is the cycle without parameters (A.3.1).
const defaultMARequest = 60 * time.Second

// RequestParameters are the RBC's wishes for MA requests (3.8.2.3, 3.8.2.4). Each is
// etcs.Forever if it triggers nothing.
type RequestParameters struct {
	BeforePreIndication, BeforeTimeOut, Cycle time.Duration
}

// Requests says when a movement authority is to be asked for.
type Requests struct {
	RequestParameters

	events   result.RequestReason // stand until an authority comes
	standing result.RequestReason // stand while their condition holds
	fresh    bool
	sentAt   time.Duration
}

// Raise asks for an authority until one is received.
func (r *Requests) Raise(reason result.RequestReason) { r.events, r.fresh = r.events|reason, true }

// Drop withdraws reasons.
func (r *Requests) Drop(reasons result.RequestReason) { r.events &^= reasons }

// Forget deletes the parameters, which leaves only the fixed cycle (3.8.2.6).
func (r *Requests) Forget() {
	r.RequestParameters = RequestParameters{BeforePreIndication: etcs.Forever, BeforeTimeOut: etcs.Forever, Cycle: defaultMARequest}
}

// Approach takes the reasons of 3.8.2.3 that hold now. A new authority that
// leaves one of them standing is asked about again after a cycle, not at once.
func (r *Requests) Approach(now result.RequestReason) {
	r.fresh = r.fresh || now&^r.standing != 0
	r.standing = now
}

// Due returns the reasons of a request that is to be sent now, if any.
func (r *Requests) Due(now time.Duration) result.RequestReason {
	cycle := max(r.Cycle, shortestPeriod)
	reasons := r.events | r.standing
	if reasons == 0 || !r.fresh && now-r.sentAt < cycle {
		return 0
	}
	r.fresh, r.sentAt = false, now
	return reasons
}
