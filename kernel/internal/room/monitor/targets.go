// Package monitor compares the train's speed and place with the supervision
// limits, and decides on the brake commands and what the driver sees (3.13.10).
// It also sees whether a commanded service brake is applied (3.14.1.2).
//
// The curves are computed when the [Plan] changes. A step only reads them.
package monitor

import (
	"slices"

	"evcgw/kernel/braking"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/limit"
	"evcgw/kernel/origin"
)

// Plan is what is to be supervised.
type Plan struct {
	limit.Profile
	// Model is nil when only the ceiling is supervised.
	Model *braking.Model

	LOA      limit.Stop
	LOASpeed etcs.Speed
	// EOA needs an SvL. An SvL alone is the end of the SR distance (3.13.10.4.13.1).
	EOA, SvL limit.Stop
	// TripExcess is how much later than by the LRBG's confidence interval the EOA trips (3.6.4.7).
	TripExcess etcs.Distance
	// Release is fixed, calculated or none.
	Release limit.Release
	// UnderReading gives the odometry's V_ura at a speed.
	UnderReading func(etcs.Speed) etcs.Speed
	// ReleaseEarly is Q_NVEMRRLS.
	ReleaseEarly bool
}

// target is a supervised target (3.13.8.2.1).
type target struct {
	braking.Target
	braking.Approach
	// ofAuthority tells an LOA, EOA or SvL from a decrease of the MRSP.
	ofAuthority bool
	origin      origin.Origin
}

// front returns the train's front end as this target's limits see it.
func (t *target) front(s etcs.Span) etcs.Distance {
	if t.Kind == braking.EndOfAuthority {
		return s.Estimated
	}
	return s.MaxSafe
}

// stops reports whether the target is the EOA or the SvL.
func (t *target) stops() bool { return t.Kind != braking.SpeedDecrease }

// targets is the list of supervised targets.
type targets struct {
	plan          *Plan
	line, tsrLine braking.Line
	// all starts with the decreases of the MRSP, nearest first, and ends with the
	// EOA and SvL. Those before first are passed.
	all   []target
	first int
	// reached is the last decrease of the MRSP that is no longer a target.
	reached etcs.Distance
	// The nearest pre-indication locations of the EBD and the SBD based targets.
	preIndication gate
}

// gate is a location for the max safe front end and one for the estimated.
type gate struct{ maxSafe, estimated etcs.Distance }

func noGate() gate { return gate{etcs.Infinite, etcs.Infinite} }

func (g *gate) lower(t *target, at etcs.Distance) {
	if t.Kind == braking.EndOfAuthority {
		g.estimated = min(g.estimated, at)
	} else {
		g.maxSafe = min(g.maxSafe, at)
	}
}

func (g gate) passed(front etcs.Span) bool {
	return front.MaxSafe > g.maxSafe || front.Estimated > g.estimated
}

func (ts *targets) list() []target { return ts.all[ts.first:] }

// aim computes the curves of every target, reusing their memory (3.13.8.2.2).
func (ts *targets) aim(p *Plan, maxSafeFront etcs.Distance) {
	ts.plan, ts.all, ts.first, ts.reached = p, ts.all[:0], 0, -etcs.Infinite
	if p.Model != nil {
		ts.aimAtMRSP(maxSafeFront)
		if p.LOA.Exists() {
			ts.add(&ts.line, braking.SpeedDecrease, p.LOA, p.LOASpeed).ofAuthority = true
		}
		if p.EOA.Exists() {
			ts.add(&ts.line, braking.EndOfAuthority, p.EOA, 0).ofAuthority = true
		}
		if p.SvL.Exists() {
			ts.add(&ts.line, braking.SupervisedLocation, p.SvL, 0).ofAuthority = true
		}
	}
	ts.findPreIndication()
}

func (ts *targets) aimAtMRSP(maxSafeFront etcs.Distance) {
	p := ts.plan
	ts.line.Lay(p.Model, &p.Track)
	forTSR := &ts.line
	if p.TSRGradient != 0 { // 3.13.4.1.3 a
		track := p.Track
		track.DefaultGradient, forTSR = p.TSRGradient, &ts.tsrLine
		forTSR.Lay(p.Model, &track)
	}
	for i := 1; i < len(p.MRSP); i++ {
		switch e := p.MRSP[i]; { // 3.13.8.2.1 a
		case e.Speed >= p.MRSP[i-1].Speed:
		case e.From <= maxSafeFront:
			ts.reached = e.From
		default:
			line := &ts.line
			if e.Temporary {
				line = forTSR
			}
			ts.add(line, braking.SpeedDecrease, limit.Stop{At: e.From, Origin: p.OriginOf(e.Speed, e.From, e.From)}, e.Speed)
		}
	}
}

func (ts *targets) add(line *braking.Line, kind braking.Kind, place limit.Stop, speed etcs.Speed) *target {
	ts.all = slices.Grow(ts.all, 1)[:len(ts.all)+1]
	t := &ts.all[len(ts.all)-1]
	t.Aim(line, kind, place.At, speed)
	mrsp := ts.plan.MRSP
	t.Approach, t.ofAuthority, t.origin = t.Target.Approach(mrsp[elementAt(mrsp, ts.plan.Described):]), false, place.Origin
	return t
}

func (ts *targets) findPreIndication() {
	ts.preIndication = noGate()
	for i := range ts.list() {
		if t := &ts.list()[i]; !t.Needless {
			ts.preIndication.lower(t, t.PreIndication)
		}
	}
}

// pass drops the decreases of the MRSP that the train has reached, and reports
// whether there were any (3.13.8.2.3).
func (ts *targets) pass(maxSafeFront etcs.Distance) bool {
	first := ts.first
	for ts.first < len(ts.all) && !ts.all[ts.first].ofAuthority && ts.all[ts.first].At <= maxSafeFront {
		ts.reached = ts.all[ts.first].At
		ts.first++
	}
	if ts.first == first {
		return false
	}
	ts.findPreIndication()
	return true
}

// elementAt returns the index of the MRSP element that holds at a location.
func elementAt(mrsp []braking.Ceiling, at etcs.Distance) int {
	low, high := 1, len(mrsp)
	for low < high {
		if mid := (low + high) / 2; mrsp[mid].From <= at {
			low = mid + 1
		} else {
			high = mid
		}
	}
	return low - 1
}

// Lowest returns the lowest speed of the MRSP between two locations.
func (p *Plan) Lowest(from, to etcs.Distance) etcs.Speed {
	i := elementAt(p.MRSP, from)
	speed := p.MRSP[i].Speed
	for i++; i < len(p.MRSP) && p.MRSP[i].From <= to; i++ {
		speed = min(speed, p.MRSP[i].Speed)
	}
	return speed
}
