// Package reversing is the reversing area and the mode that it permits (3.15.4, 4.4.18, 5.13).
package reversing

import (
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/brake"
	"evcgw/kernel/internal/info"
	"evcgw/kernel/internal/journal"
	"evcgw/kernel/internal/limit"
	"evcgw/kernel/internal/memory"
	"evcgw/kernel/internal/position"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/internal/situation"
	"evcgw/kernel/internal/tables"
	"evcgw/kernel/language"
	"evcgw/kernel/origin"
)

// Room is reversing.
type Room struct {
	now situation.View
	out result.Outbox

	hasArea, hasLimits bool
	start, end         etcs.Distance
	origin             origin.Origin // of the area
	// reached and left stay once the front end has passed start and end (A.3.5.1).
	reached, left bool
	// reference is the end of the area as it was received (3.15.4.2.1).
	reference etcs.Distance
	distance  etcs.Distance // or etcs.Infinite
	speed     limit.Ceiling // with the origin of the distance too

	// stoppedAt is where the brake for the distance was last released, as travelled.
	stoppedAt etcs.Distance
}

// New returns the room with nothing stored.
func New(now situation.View, out result.Outbox) *Room { return &Room{now: now, out: out} }

// Take stores the area (3.15.4.1.1) and its limits (3.15.4.3).
func (r *Room) Take(offered language.Packet, m *info.Message) {
	switch p := offered.(type) {
	case *language.ReversingArea:
		r.hasArea, r.start, r.end = true, m.At+p.Distance, m.At+p.Distance+p.Length
		r.reference, r.origin, r.reached, r.left = r.end, m.OriginOf(p), false, false
	case *language.ReversingSupervision:
		r.hasLimits, r.distance, r.speed = true, p.Distance, limit.Ceiling{Speed: p.Speed, Origin: m.OriginOf(p)}
	}
}

// Permitted reports whether the train stands in a reversing area (5.13.1.3).
func (r *Room) Permitted() bool {
	return r.hasArea && r.hasLimits && r.reached && !r.left && tables.MonitorAuthority.Has(r.now.Mode()) && r.now.Standstill()
}

// Ceiling is the speed in RV.
func (r *Room) Ceiling() limit.Ceiling { return r.speed }

// remaining is the distance left to run in RV; it is negative once passed.
func (r *Room) remaining() etcs.Distance {
	return r.now.Front().Estimated - r.reference + r.distance
}

// Update follows the estimated front end (3.15.4.2.2). It brakes a train that has run too
// far backwards in RV, and again whenever it runs further (4.4.18.1.4).
func (r *Room) Update() {
	if r.hasArea {
		front := r.now.Front().Estimated
		r.reached, r.left = r.reached || front >= r.start, r.left || front > r.end
	}
	switch {
	case r.now.Mode() != etcs.RV:
	case r.remaining() >= 0:
		r.out.Release(brake.Reversing) // 3.14.1.7.1
	case r.now.Travelled() < r.stoppedAt:
		r.out.Hold(brake.Reversing, brake.Emergency, journal.Why{
			Reason: "the train passed the reversing distance", Clause: "4.4.18.1.3", Origin: r.speed.Origin,
		})
	}
}

// AcknowledgeBrake releases that brake (3.14.1.7.1).
func (r *Room) AcknowledgeBrake() {
	if r.now.Braking(brake.Reversing) {
		r.stoppedAt = r.now.Travelled()
		r.out.Release(brake.Reversing)
	}
}

// Enter follows each mode transition.
func (r *Room) Enter(result.Transition) {
	r.stoppedAt = etcs.Infinite
	r.out.Release(brake.Reversing)
}

// Relocate moves what a group marked as unlinked gave.
func (r *Room) Relocate(by position.Relocation) {
	by.Move(r.origin, &r.start, &r.end, &r.reference)
}

// Stores lists what the tables may delete.
func (r *Room) Stores() []memory.Store {
	return []memory.Store{
		memory.Description(tables.ReversingArea, func() { r.hasArea = false }, r.cut),
		memory.Deletable(tables.ReversingSupervision, func() { r.hasLimits = false }),
	}
}

// cut ends the area at a location, and reports whether it reached further.
func (r *Room) cut(at etcs.Distance) bool {
	went := r.hasArea && r.end > at
	r.end = min(r.end, at)
	return went
}

// Describe tells the driver whether the train may reverse, and in RV how far (4.4.18.1.5).
func (r *Room) Describe(f *dmi.Facts) {
	f.ReversingPermitted = r.Permitted()
	if r.now.Mode() == etcs.RV {
		f.Speeds.Distance = max(r.remaining(), 0)
	}
}
