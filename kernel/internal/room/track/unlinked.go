package track

import (
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/limit"
	"evcgw/kernel/internal/position"
	"evcgw/kernel/origin"
)

// Excess returns what the confidence interval for an item has beyond the LRBG's (3.6.4.7).
type Excess func(origin.Origin) etcs.Distance

// continuous returns one element of a continuous speed profile as it is supervised. A change
// of speed is located by the packet of the element that it starts. The max safe front end
// meets it if the speed falls there, and the min safe one if it rises.
func continuous[T any](p Profile[T], i int, excess Excess, speedOf func(*T) etcs.Speed) limit.Restriction {
	start := func(i int) etcs.Distance {
		if p.joins(i) && speedOf(&p[i].Value) > speedOf(&p[i-1].Value) {
			return excess(p[i].Origin)
		}
		return -excess(p[i].Origin)
	}
	s := &p[i]
	r := limit.Restriction{From: s.From + start(i), To: s.To + max(excess(s.Origin), 0), Speed: speedOf(&s.Value), Origin: s.Origin}
	if !p.joins(i) { // no speed is known before it, so it never starts later
		r.From = min(r.From, s.From)
	}
	if i+1 < len(p) && p.joins(i+1) {
		r.To = s.To + start(i+1)
	}
	return r
}

// joins reports whether a stretch starts where the one before it ends.
func (p Profile[T]) joins(i int) bool { return i > 0 && (p[i].From-p[i-1].To).Abs() < limit.Seam }

// relocate moves the stretches that a group marked as unlinked gave. The end of a stretch that
// was cut by the next stays with that next one, so that no gap opens.
func (p Profile[T]) relocate(by position.Relocation) {
	joined := false // the stretch after this one
	for i := len(p) - 1; i >= 0; i-- {
		joins := p.joins(i)
		by.Move(p[i].Origin, &p[i].From, &p[i].To)
		if joined {
			p[i].To = p[i+1].From
			p[i].From = min(p[i].From, p[i].To)
		}
		joined = joins
	}
}

// Relocate moves all that a group marked as unlinked gave (3.6.4.3 b).
func (d *Description) Relocate(by position.Relocation) {
	d.Static.relocate(by)
	d.Gradient.relocate(by)
	d.AxleLoad.relocate(by)
	d.BrakingDistance.relocate(by)
	d.Signalled.relocate(by)
	d.Slippery.relocate(by)
	for i := range d.TSRs.list {
		t := &d.TSRs.list[i]
		by.Move(t.Origin, &t.From, &t.To)
	}
	for i := range d.Crossings {
		c := &d.Crossings[i]
		by.Move(c.Origin, &c.From, &c.To, &c.speedFrom)
	}
	for i := range d.Route {
		by.Move(d.Route[i].Origin, &d.Route[i].At)
	}
}
