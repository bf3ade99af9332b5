// Package movement protects against roll away, reverse movement, and movement in Stand
// By (3.14.2 to 3.14.4).
package movement

import (
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/brake"
	"evcgw/kernel/internal/journal"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/internal/situation"
	"evcgw/kernel/internal/tables"
)

// ways is the directions, seen from the train's orientation, in which it may move.
type ways struct{ forward, backward bool }

// guard is one of the three protections.
type guard struct {
	function       brake.Function
	reason, clause string

	on        bool
	braking   bool // until it is reset (3.14.1.5)
	reference etcs.Distance
}

// reset revokes the command. The next step sets the reference location (3.14.2.7,
// 3.14.3.5, 3.14.4.4).
func (g *guard) reset() { g.on, g.braking = false, false }

// Room is the three protections.
type Room struct {
	now situation.View
	out result.Outbox

	rollAway, reverse, standstill guard
}

// New returns the protections, switched off.
func New(now situation.View, out result.Outbox) *Room {
	return &Room{
		now: now, out: out,
		rollAway:   guard{function: brake.RollAway, reason: "the train rolled against the position of the direction controller", clause: "3.14.2.4"},
		reverse:    guard{function: brake.ReverseMovement, reason: "the train moved against the permitted direction", clause: "3.14.3.2"},
		standstill: guard{function: brake.Standstill, reason: "the train moved in stand by", clause: "3.14.4.2"},
	}
}

// Update runs the protections in the modes that 4.5.2 gives them.
func (r *Room) Update() {
	mode, controller, backwards := r.now.Mode(), r.now.Signals().Controller, r.now.MustRunBackwards()
	selected := ways{forward: controller == situation.Forward, backward: controller == situation.Backward} // 3.14.2.2, 3.14.2.3
	r.watch(&r.rollAway, tables.RollAwayProtection.Has(mode) && controller != situation.NoController, selected)
	r.watch(&r.reverse, tables.ReverseMovementProtection.Has(mode), ways{forward: !backwards, backward: backwards})
	r.watch(&r.standstill, tables.StandstillSupervision.Has(mode), ways{})
}

// watch commands the brake once the train has gone further than D_NVROLL in a direction
// that is not permitted.
func (r *Room) watch(g *guard, active bool, permitted ways) {
	switch at := r.now.Travelled(); {
	case !active:
		g.reset()
	case !g.on || permitted.forward && at > g.reference || permitted.backward && at < g.reference:
		g.on, g.reference = true, at
	case at != g.reference && (at-g.reference).Abs() > r.now.National().RollDistance:
		g.braking = true
	}
	if g.braking {
		r.out.Hold(g.function, brake.Service, journal.Why{Reason: g.reason, Clause: g.clause})
	} else {
		r.out.Release(g.function)
	}
}

// AcknowledgeBrake takes the driver's acknowledgement at standstill (3.14.1.5).
func (r *Room) AcknowledgeBrake() {
	if r.rollAway.braking || r.reverse.braking || r.standstill.braking {
		r.rollAway.reset()
		r.reverse.reset()
		r.standstill.reset()
	}
}
