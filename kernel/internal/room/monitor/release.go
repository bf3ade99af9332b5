package monitor

import (
	"math"

	"evcgw/kernel/braking"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/limit"
)

// release is the release speed with the start of its monitoring (3.13.9.4).
type release struct {
	exists bool
	speed  etcs.Speed
	start  gate
	// What they were computed for.
	trip     etcs.Distance
	feedback braking.Feedback
}

// tripLocation returns d_tripEOA (3.13.9.4.8.2). An interval wider than the
// predicted one counts in whole metres, so that it seldom changes.
func (p *Plan) tripLocation(in *Input) etcs.Distance {
	predicted := 2*in.ReferenceAccuracy + 10 + (p.EOA.At-in.Reference).Abs()/10
	measured := etcs.Distance(math.Ceil(float64(in.Front.MaxSafe - in.Front.MinSafe)))
	return p.EOA.At + in.TripOffset + p.TripExcess + max(predicted, measured)
}

// compute finds the release speed for a trip at a location.
func (r *release) compute(ts *targets, trip etcs.Distance, f braking.Feedback) {
	p := ts.plan
	*r = release{exists: true, speed: p.Release.Speed, trip: trip, feedback: f}
	calculated := p.Release.Kind == limit.CalculatedRelease
	if calculated { // 3.13.9.4.8
		r.speed = braking.TopSpeed
		for i := range ts.list() {
			if t := &ts.list()[i]; r.counts(t, p, true) {
				r.speed = min(r.speed, t.ReleaseSpeed(trip, p.UnderReading))
			}
		}
	}
	r.locate(ts, calculated)
	if lowest := p.Lowest(min(r.start.maxSafe, r.start.estimated), trip); lowest < r.speed { // 3.13.9.4.9
		r.speed = lowest
		r.locate(ts, false)
	}
}

// counts reports whether a target bears on the release speed (3.13.9.4.6).
func (r *release) counts(t *target, p *Plan, calculated bool) bool {
	return t.stops() || calculated && t.At >= r.trip && t.At <= p.SvL.At
}

// locate finds the start of release speed monitoring (3.13.9.4.6, 3.13.9.4.7).
func (r *release) locate(ts *targets, calculated bool) {
	r.start = noGate()
	for i := range ts.list() {
		if t := &ts.list()[i]; r.counts(t, ts.plan, calculated) && t.Speed <= r.speed {
			r.start.lower(t, t.Predicted(r.speed, r.feedback).SBI)
		}
	}
}
