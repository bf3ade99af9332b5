package kernel

import (
	"time"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/modes"
	"evcgw/kernel/internal/radio"
	"evcgw/kernel/internal/room/authority"
	"evcgw/kernel/internal/room/monitor"
	"evcgw/kernel/internal/tables"
)

// updateAuthority runs before the mode is determined, outside NP, SF and IS.
func (k *Kernel) updateAuthority() {
	front := k.front()
	k.updateNationalValues(front)
	k.followReference()
	k.sup.trackAhead.update(front.Estimated)
	if !k.hasMA() {
		return
	}
	k.runTimers(front)
	if !tables.DetermineEOA.Has(k.mode) {
		return
	}
	if eoa, _ := k.endOfAuthority(); front.MinSafe-k.tripOffset() > eoa {
		if k.level == etcs.L1 {
			k.trip(modes.PassedEOALevel1) // 3.13.10.2.7
		} else {
			k.trip(modes.PassedEOA) // 3.13.10.2.6
		}
	}
	if k.sup.track.StartsAhead(front.Estimated) {
		k.trip(modes.NoTrackDescription)
	}
}

// tripOffset is how far in rear of the front lies the point that may not pass the EOA.
func (k *Kernel) tripOffset() etcs.Distance {
	if k.level == etcs.L1 {
		return k.overhang()
	}
	return 0
}

// runTimers applies the time-outs of the MA (3.8.4, A.3.4 c, d, e and n).
func (k *Kernel) runTimers(front etcs.Span) {
	for ma := &k.sup.ma; ma.Supervise(k.now, front, k.standstill()) != authority.NoTimeOut; {
		k.shortenAndAsk(ma.End().SvL)
	}
}

// hasMA reports whether an MA is stored; hasAuthority adds SSP and gradient.
func (k *Kernel) hasMA() bool { return k.sup.ma.Exists() }

func (k *Kernel) hasAuthority() bool {
	return k.hasMA() && len(k.sup.track.Static) > 0 && len(k.sup.track.Gradient) > 0
}

// endOfAuthority returns the place that the train may not pass: the EOA or LOA, a
// route that does not suit it (3.12.2.8), or a crossing at which it must stop.
func (k *Kernel) endOfAuthority() (etcs.Distance, bool) {
	s := &k.sup
	if !k.hasMA() {
		return 0, false
	}
	end := min(s.ma.End().At, s.unsuitable.At)
	if len(s.track.Crossings) > 0 {
		if c := s.track.Crossings.Next(k.front().MinSafe); c != nil && c.MustStop {
			end = min(end, c.From) // 5.16.1.1
		}
	}
	return end, true
}

// takeMA puts a new MA in the place of the stored one (3.8.5.1).
func (k *Kernel) takeMA(ma authority.MA, infill bool) {
	s := &k.sup
	shortens := s.ma.Shortens(&ma)
	s.ma.Replace(ma, infill, k.front().MaxSafe)
	if shortens {
		k.shorten(ma.End().SvL) // A.3.4 b
	}
	s.stale = true
	k.authorityReceived()
}

// canStopFor reports whether the train is in rear of the indication limit of a
// proposed MA (3.8.6.1 b).
func (k *Kernel) canStopFor(ma *authority.MA, limits modeLimits) bool {
	if !tables.MonitorAuthority.Has(k.mode) {
		return false
	}
	k.measure()
	k.refreshPlan()
	var trial monitor.Monitor
	plan := k.sup.plan
	k.planEnd(&plan, ma, limits)
	trial.Follow(&plan, k.front().MaxSafe)
	return trial.BeforeIndication(&k.sup.input)
}

// shorten deletes the location based information beyond a place (A.3.4), and
// reports whether any of the track description went.
func (k *Kernel) shorten(at etcs.Distance) bool {
	k.dropNationalValuesBeyond(at)
	deleted := k.sup.track.CutBeyond(at)
	k.trackChanged()
	k.shortened(at)
	return deleted
}

// shortenAndAsk shortens, and asks the RBC for what was lost (3.8.2.7.3).
func (k *Kernel) shortenAndAsk(at etcs.Distance) {
	if k.shorten(at) {
		k.requestMA(radio.TrackDeleted)
	}
}

// shortenToFront ends the authority and the track description at the train (A.3.4 [10], [11]).
func (k *Kernel) shortenToFront() {
	if k.hasMA() {
		k.sup.ma.EndAtTrain(k.front())
	}
	k.shortenAndAsk(k.front().MaxSafe)
}

// nearEndOfAuthority is 3.8.2.3 a.
func (k *Kernel) nearEndOfAuthority(within time.Duration) bool {
	return k.sup.monitor.ToPreIndication(k.front()) <= within
}

// authorityTimerWithin is 3.8.2.3 b.
func (k *Kernel) authorityTimerWithin(within time.Duration) bool {
	return k.sup.ma.Deadline()-k.now <= within
}

// emergencyStopPending is 4.8.3 [5].
func (k *Kernel) emergencyStopPending() bool { return k.sup.stops.Any() }

// trackAheadFree is the RBC's request for the driver's word (3.15.5).
type trackAheadFree struct {
	stored, shown bool
	from, to      etcs.Distance
}

// update shows the request between its locations, and only once (3.A3.5.1).
func (t *trackAheadFree) update(front etcs.Distance) {
	t.stored = t.stored && front <= t.to
	t.shown = t.stored && (t.shown || front >= t.from)
}

func (k *Kernel) trackAheadFreeRequested() bool {
	return k.sup.trackAhead.shown && tables.TrackAheadFree.Has(k.mode)
}
