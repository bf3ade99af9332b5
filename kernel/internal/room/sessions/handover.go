package sessions

import (
	"slices"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/info"
	"evcgw/kernel/internal/limit"
	"evcgw/kernel/internal/memory"
	"evcgw/kernel/internal/position"
	"evcgw/kernel/internal/radio"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/internal/tables"
	"evcgw/kernel/origin"
)

// heldSets is the size of the transition buffer (4.8.5.2).
const heldSets = 3

// handoverOrder is an RBC transition order (5.15.1.2). It lasts until the
// accepting RBC supervises the train.
type handoverOrder struct {
	stored   bool
	to       radio.Contact
	border   etcs.Distance
	against  bool // the border lies against the track axis, as a sleeping engine may run
	sleeping bool // it applies to a sleeping engine too
	called   bool // the session with the accepting RBC has been asked for
	passed   bool // by the max safe front end
	origin   origin.Origin
}

// exit is the border of an RBC's area that the rear end has yet to pass.
type exit struct {
	session *radio.Session
	border  etcs.Distance
	against bool
	modes   tables.Modes // in which its passage is reported
	origin  origin.Origin
}

// orderHandover takes an RBC transition order in place of any other (5.15.1.5).
func (r *Room) orderHandover(order handoverOrder) {
	supervising := r.sessions.Supervising()
	switch {
	case r.now.Mode().In(etcs.SH, etcs.PS): // 4.4.8.1.5.2, 4.4.20.1.13
		r.rbc.Set(order.to)
	case r.order.stored && r.order.to.RBC == order.to.RBC:
		if !r.order.passed {
			r.order = order
		}
		r.confirmBorder(order)
	case supervising != nil && supervising.RBC == order.to.RBC:
		r.cancelHandover() // the border's balise group, read after the handover
		r.confirmBorder(order)
	default:
		r.order, r.held = order, nil // 4.8.5.4 b)
	}
}

// confirmBorder moves a border that the front end has passed to where its own
// balise group has been found.
func (r *Room) confirmBorder(order handoverOrder) {
	if order.border == r.now.LRBG().At {
		r.leaving.border, r.leaving.origin = order.border, order.origin
	}
}

// shortenHandover deletes an order whose border lies beyond the authority (A.3.4).
func (r *Room) shortenHandover(by memory.Shortening) {
	if !r.order.passed && limit.Beyond(r.order.border, by.At) {
		r.cancelHandover()
	}
}

// forgetHandover deletes the order on a change of mode (4.10). Beyond the border it
// has been executed (5.15.1.4), and the session with the accepting RBC is still
// owed (3.5.3.7 a, 5.15.3.2.5.1).
func (r *Room) forgetHandover() {
	r.held = nil // 4.8.5.4 b)
	if !r.order.passed || !tables.Handover.Has(r.now.Mode()) {
		r.cancelHandover()
	}
}

func (r *Room) cancelHandover() {
	r.order, r.held = handoverOrder{}, nil // 4.8.5.4 b)
	r.sessions.CancelAccepting()
}

// UpdateHandover carries out the stored order (3.15.1.3).
func (r *Room) UpdateHandover() {
	order := &r.order
	if !order.stored || !tables.Handover.Has(r.now.Mode()) {
		return
	}
	arrives := !order.passed && r.reached(order) // 5.15.1.4
	if (!order.called || arrives) && (order.sleeping || r.now.Mode() != etcs.SL) {
		order.called = true
		r.sessions.OpenAccepting(order.to) // 3.15.1.3.1 a)
	}
	if arrives {
		order.passed = true
		// SL and NL have no report of 3.6.5.1.4 e), but those of 3.15.1.3.1 (4.5.2).
		r.leaving = exit{session: r.sessions.Supervising(), border: order.border, against: order.against, modes: tables.Handover, origin: order.origin}
		r.out.Post(result.RBCBorderPassed{})
		r.rbc.Set(order.to)
		r.sessions.Leave()
		if !r.sessions.Accepting().Reachable() {
			r.ReportPosition() // 3.15.1.3.1 b)
		}
	}
	accepting := r.sessions.Accepting()
	if !order.passed || accepting != nil && !accepting.Reachable() {
		return
	}
	if accepting != nil { // otherwise its session has been ordered to end
		r.handOver(accepting)
	}
	r.order, r.held = handoverOrder{}, nil
}

// handOver puts the accepting RBC in charge, with the report that tells both RBCs
// of the border (3.15.1.3.5), and uses what it has sent before (4.8.5.5).
func (r *Room) handOver(accepting *radio.Session) {
	if !accepting.Fresh { // otherwise its first report is about to say the same
		r.reportToAll()
	}
	r.sessions.HandOver()
	r.heard(accepting) // 3.16.3.4.1.2
	for _, m := range r.held {
		r.out.Post(result.Received{Message: m})
	}
}

// hold keeps a message of the accepting RBC until the border (3.15.1.3.6).
func (r *Room) hold(m *info.Message) {
	if len(r.held) == heldSets {
		r.log.Reject("the accepting RBC's oldest message gives way to a newer one", "4.8.5.3", r.held[0].Origin)
		r.held = slices.Delete(r.held, 0, 1)
	}
	r.held = append(r.held, m)
}

// HoldsRoute reports whether the accepting RBC has sent an MA or track description.
func (r *Room) HoldsRoute() bool { return slices.ContainsFunc(r.held, (*info.Message).HasRoute) }

// DropRoute deletes those, as they were sent for another kind of train (3.18.3.7 b).
func (r *Room) DropRoute() {
	for _, m := range r.held {
		m.DropRoute()
	}
}

// reportExit tells an RBC that the whole train has left its area (3.6.5.1.4 e, f),
// and goes on telling it until it ends the session (3.5.5.1 e, 5.15.4.3).
func (r *Room) reportExit() {
	leaving := r.leaving
	if leaving.session == nil || !r.cleared(leaving) {
		return
	}
	r.leaving = exit{}
	if s := leaving.session; s.Established() && leaving.modes.Has(r.now.Mode()) && !s.Awaits(radio.EndOfMission) {
		r.sessions.Await(s, radio.ExitReport)
		if other := r.sessions.Supervising(); other != s && other.Established() {
			r.report(other) // 3.15.1.3.4
		}
	}
}

// reached reports whether the train may have come to a border.
func (r *Room) reached(o *handoverOrder) bool {
	excess := r.now.Excess(o.origin)
	if o.against {
		return r.now.Rear().MinSafe-excess <= o.border
	}
	return r.now.Front().MaxSafe+excess >= o.border
}

// cleared reports whether the whole train is surely beyond a border. The RBC has to see that
// in the report, so a narrower interval than the LRBG's does not count.
func (r *Room) cleared(e exit) bool {
	excess := max(r.now.Excess(e.origin), 0)
	if e.against {
		return r.now.Front().MaxSafe+excess <= e.border
	}
	return r.now.ReportedRear()-excess >= e.border
}

// Relocate moves the borders that a group marked as unlinked gave.
func (r *Room) Relocate(by position.Relocation) {
	r.relocateInfill(by)
	by.Move(r.order.origin, &r.order.border)
	by.Move(r.leaving.origin, &r.leaving.border)
}
