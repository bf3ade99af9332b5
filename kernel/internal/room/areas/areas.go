// Package areas keeps the mode profile (3.12.4): the areas to be run in OS, LS or SH,
// with their acknowledgement (5.7, 5.9, 5.19).
//
// An area that reaches the end of the authority is left only by a new MA, so several
// doors take that end as eoa.
package areas

import (
	"cmp"
	"slices"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/journal"
	"evcgw/kernel/internal/limit"
	"evcgw/kernel/internal/memory"
	"evcgw/kernel/internal/modes"
	"evcgw/kernel/internal/position"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/internal/situation"
	"evcgw/kernel/internal/tables"
	"evcgw/kernel/language"
	"evcgw/kernel/origin"
)

// rounding is how far two sums of trackside's distances may differ for one location.
const rounding etcs.Distance = 0.01

// area is one element of the mode profile.
type area struct {
	mode       etcs.Mode // OS, LS or SH
	ackStart   etcs.Distance
	start, end etcs.Distance // a shunting area has no end (3.12.4.2)
	speed      etcs.Speed    // or language.NationalSpeed
	startIsSvL bool
	origin     origin.Origin
	excess     etcs.Distance // of its confidence interval (3.6.4.7), as of the latest step
	// asked stays once the train was in the rectangle of acknowledgement (5.9.3.4).
	asked, acked bool
	// reached and left stay once the train has passed the start and the end, so that
	// neither a movement backwards nor a new LRBG reverts a transition (A.3.5.1).
	reached, left bool
}

func (a *area) begun(front etcs.Span) bool { return a.reached || front.MaxSafe+a.excess >= a.start } // 3.12.4.5
func (a *area) ended(front etcs.Span) bool { return a.left || front.MinSafe-a.excess >= a.end }      // 3.12.4.6
func (a *area) holds(front etcs.Span) bool { return a.begun(front) && !a.ended(front) }

// near reports whether the train is in the area's acknowledgement window.
func (a *area) near(front etcs.Span) bool {
	return front.Estimated >= a.ackStart && front.Estimated < a.start
}

func (a *area) given() limit.Ceiling { return limit.Ceiling{Speed: a.speed, Origin: a.origin} }

// Room is the mode profile.
type Room struct {
	now situation.View
	log *journal.Journal

	areas []area // in the order of the track
	// given is trackside's speed for the current mode. That for SH outlasts the mode
	// profile (3.11.7.1.1).
	given, shunting limit.Ceiling
}

// New returns an empty mode profile.
func New(now situation.View, log *journal.Journal) *Room {
	return &Room{now: now, log: log}
}

// required returns the area that decides the mode: the furthest that the train has
// entered, or been let into by an acknowledgement. In the window of an area of the present
// mode that area decides, which is the last term of 4.6.3 [73] and [74].
func (r *Room) required(eoa limit.Stop) *area {
	if len(r.areas) == 0 || r.now.Level().In(etcs.L0, etcs.LNTC) { // 5.9.4.1, 5.19.4.1
		return nil
	}
	front, mode := r.now.Front(), r.now.Mode()
	for i := len(r.areas) - 1; i >= 0; i-- {
		a := &r.areas[i]
		stays := (a.acked || a.near(front)) && !a.ended(front)                   // 5.9.2.7, 5.19.2.7
		endsWithMA := eoa.Exists() && a.begun(front) && a.end >= eoa.At-rounding // 5.9.6.2.2, 5.19.6.2.2
		if a.holds(front) || a.mode == mode && (stays || endsWithMA) {
			return a
		}
	}
	return nil
}

// Follow follows the train, and returns what the conditions of 4.6.3 ask.
func (r *Room) Follow(eoa limit.Stop) (f modes.Areas) {
	front := r.now.Front()
	for i := range r.areas {
		a := &r.areas[i]
		a.excess = r.now.Excess(a.origin)
		a.reached, a.left = a.begun(front), a.ended(front)
	}
	required := r.required(eoa)
	in := func(mode etcs.Mode) bool { return required != nil && required.mode == mode }
	f.ModeRequired, f.InOSArea, f.InLSArea, f.InSHArea = required != nil, in(etcs.OS), in(etcs.LS), in(etcs.SH)
	if in(r.now.Mode()) {
		r.given = r.speedHere(required)
	}
	return f
}

// speedHere returns the lowest speed of the areas of the current mode that the train is in:
// each holds from the max safe front end at its start to the min safe front end at its end
// (3.12.4.5, 3.12.4.6). Outside them it is that of the next one.
func (r *Room) speedHere(required *area) limit.Ceiling {
	front := r.now.Front()
	var chosen *area
	for i := range r.areas {
		switch a := &r.areas[i]; {
		case a.mode != required.mode || a.ended(front):
		case chosen == nil:
			chosen = a
		case a.begun(front) && r.speed(a.mode, a.given()).Speed < r.speed(a.mode, chosen.given()).Speed:
			chosen = a
		}
	}
	return cmp.Or(chosen, required).given()
}

// Any reports whether a mode profile is stored.
func (r *Room) Any() bool { return len(r.areas) > 0 }

// Origin returns that of the area that decides the mode, if there is one.
func (r *Room) Origin(eoa limit.Stop) origin.Origin {
	if a := r.required(eoa); a != nil {
		return a.origin
	}
	return origin.Origin{}
}

// Ask marks the areas in whose rectangle of acknowledgement the train is (5.7.3.2,
// 5.9.3.2, 5.19.3.2).
func (r *Room) Ask() {
	if !tables.MonitorAuthority.Has(r.now.Mode()) {
		return
	}
	for i := range r.areas {
		a := &r.areas[i]
		if a.mode != r.now.Mode() && a.near(r.now.Front()) && r.now.Speed() < r.speed(a.mode, a.given()).Speed {
			a.asked = true
		}
	}
}

// toAck returns the area whose mode the driver may enter by acknowledging.
func (r *Room) toAck(eoa limit.Stop) *area {
	if r.now.Mode().In(etcs.SB, etcs.PT) { // 5.7.4.1, 5.9.5.1, 5.19.5.1
		return r.required(eoa)
	}
	for i := range r.areas {
		if a := &r.areas[i]; a.asked && !a.acked && a.mode != r.now.Mode() && !a.begun(r.now.Front()) {
			return a
		}
	}
	return nil
}

// Offer returns the mode that the driver may enter by acknowledging. It is FS, which needs
// no acknowledgement, if there is none.
func (r *Room) Offer(eoa limit.Stop) etcs.Mode {
	if a := r.toAck(eoa); a != nil {
		return a.mode
	}
	return etcs.FS
}

// Acknowledge takes the driver's acknowledgement of that mode.
func (r *Room) Acknowledge(eoa limit.Stop) {
	if a := r.toAck(eoa); a != nil {
		a.acked = true
	}
}

// Ahead returns where the train has to stop until it is in another mode.
func (r *Room) Ahead() limit.Areas {
	ahead := limit.NoAreas()
	for i := range r.areas {
		if a := &r.areas[i]; a.mode != r.now.Mode() && !a.begun(r.now.Front()) {
			ahead.Add(limit.Stop{At: a.start, Origin: a.origin}, a.startIsSvL)
		}
	}
	return ahead
}

// Ceiling is the speed of the current mode, which must be OS, LS or SH.
func (r *Room) Ceiling() limit.Ceiling {
	if r.now.Mode() == etcs.SH {
		return r.speed(etcs.SH, r.shunting)
	}
	return r.speed(r.now.Mode(), r.given)
}

// speed is trackside's speed for a mode, or else the national value (3.11.7.1.1).
func (r *Room) speed(mode etcs.Mode, given limit.Ceiling) limit.Ceiling {
	if given.Speed == language.NationalSpeed {
		given.Speed, given.Origin = r.now.ModeSpeed(mode)
	}
	return given
}

// Leave precedes the deletions of a mode transition. It keeps the speed of the shunting
// area that is being entered.
func (r *Room) Leave(t result.Transition) {
	if t.To != etcs.SH || t.From == etcs.PS {
		return
	}
	r.shunting = limit.Ceiling{Speed: language.NationalSpeed}
	for i := range r.areas {
		if a := &r.areas[i]; a.mode == etcs.SH && (a.acked || a.holds(r.now.Front())) {
			r.shunting = a.given()
			return
		}
	}
}

// Relocate moves what a group marked as unlinked gave.
func (r *Room) Relocate(by position.Relocation) {
	for i := range r.areas {
		a := &r.areas[i]
		by.Move(a.origin, &a.ackStart, &a.start, &a.end)
	}
}

// Stores lists what the tables may delete. The list of balise groups of a shunting area that
// is cut off (A.3.4.1.3 [9]) never counts again, as each way into SH replaces or deletes it.
func (r *Room) Stores() []memory.Store {
	return []memory.Store{memory.Located(tables.ModeProfile, func() { r.areas = r.areas[:0] }, func(by memory.Shortening) { r.cut(by.At) })}
}

// cut deletes the mode profile beyond a location (A.3.4.1.3 [1], [7]).
func (r *Room) cut(at etcs.Distance) {
	r.areas = slices.DeleteFunc(r.areas, func(a area) bool { return !limit.Beyond(at, a.start) })
	for i := range r.areas {
		if a := &r.areas[i]; a.mode != etcs.SH {
			a.end = min(a.end, at)
		}
	}
}
