// Package override lets the driver pass an end of authority (5.8).
package override

import (
	"time"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/accept"
	"evcgw/kernel/internal/info"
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

// Room is the override.
type Room struct {
	now situation.View
	out result.Outbox

	active bool
	// selected and ending hold for one step, so that override covers both its selection
	// and the balise group that ends it.
	selected, ending bool
	since            time.Duration
	// from and formerSREnd are distances travelled.
	from, formerSREnd etcs.Distance
	formerEOA         limit.Stop // counts in SR (5.8.3.1.1)
}

// New returns an override that is not active.
func New(now situation.View, out result.Outbox) *Room { return &Room{now: now, out: out} }

// Active reports whether override is active.
func (r *Room) Active() bool { return r.active }

// Select is 5.8.3, or its restart (5.8.3.9). srEnd is a distance travelled.
func (r *Room) Select(eoa limit.Stop, srEnd etcs.Distance) {
	r.active, r.selected, r.ending, r.since = true, true, false, r.now.Time()
	r.from, r.formerSREnd = r.now.Travelled(), etcs.Infinite
	switch mode := r.now.Mode(); {
	case mode == etcs.SR:
		r.formerSREnd = srEnd
	case tables.DetermineEOA.Has(mode):
		r.formerEOA = eoa
	}
	r.out.Post(result.OverrideSelected{})
}

// Enter follows each mode transition.
func (r *Room) Enter(t result.Transition) {
	if !tables.Override.Has(t.To) || t.To == etcs.SH { // 5.8.4.1 i
		r.active = false
	}
	switch {
	case t.To == etcs.SR && r.active && t.From.In(etcs.SB, etcs.PT):
		r.formerEOA = limit.Stop{At: r.now.Front().Estimated, Origin: origin.Origin{Source: origin.Driver}} // 5.8.3.1.1
	case t.To != etcs.SR || !r.active:
		r.formerEOA = limit.NoStop() // 5.8.3.1.3 b
	}
}

// Update supervises the end conditions that time and movement fulfil, and the former EOA.
func (r *Room) Update() {
	if r.active && !r.selected {
		national, ran := r.now.National(), (r.now.Travelled() - r.from).Abs()
		if r.now.Time()-r.since >= national.OverrideTime || ran > national.OverrideDistance { // 5.8.4.1 a, b
			r.active = false
		}
	}
	if r.now.Mode() != etcs.SR {
		return
	}
	if r.now.Antenna().MinSafe-r.now.Excess(r.formerEOA.Origin) > r.formerEOA.At {
		r.out.Post(result.StopOrder{Condition: modes.PassedFormerEOA, Origin: r.formerEOA.Origin}) // 5.8.4.1 c
		r.formerEOA = limit.NoStop()
	}
	if r.now.Travelled() > r.formerSREnd {
		r.End() // 5.8.4.1 h
	}
}

// Take takes the order to stop if in SR (5.8.3.1.3 a, 5.8.4.1 d).
func (r *Room) Take(offered language.Packet, _ *info.Message) {
	if p, ok := offered.(*language.StopIfInSR); ok && p.Stop {
		r.formerEOA = limit.NoStop()
		r.End()
	}
}

// End ends override after this step. Its causes arise only in SR and SH: in UN and SN only
// time and distance end it (5.8.4.1.1).
func (r *Room) End() { r.ending = true }

// Conclude runs once the mode is determined.
func (r *Room) Conclude() {
	r.active = r.active && !r.ending
	r.selected, r.ending = false, false
}

// Ceiling is the override related speed restriction (3.11.10.1). Nothing reads it in SN,
// where the on-board supervises no speed.
func (r *Room) Ceiling() limit.Ceiling {
	if r.active {
		return limit.Ceiling{Speed: r.now.National().OverrideSpeed, Origin: r.now.NationalOrigin()}
	}
	return limit.NoCeiling()
}

// Inform tells the filters of 4.8 whether override is active.
func (r *Room) Inform(s *accept.Situation, _ language.Packet, _ *info.Message) { s.Override = r.active }

// Relocate moves what a group marked as unlinked gave.
func (r *Room) Relocate(by position.Relocation) {
	by.Move(r.formerEOA.Origin, &r.formerEOA.At)
}

// Stores is empty: the tables have no row for the former EOA, which ends by 5.8.3.1.3.
func (r *Room) Stores() []memory.Store { return nil }

// Describe tells the display whether override is active.
func (r *Room) Describe(f *dmi.Facts) { f.Override = r.active }
