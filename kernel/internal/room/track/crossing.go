package track

import (
	"slices"

	"evcgw/kernel/etcs"
	"evcgw/kernel/origin"
)

// Crossing is a level crossing that is not protected (3.12.5, 5.16).
type Crossing struct {
	ID       uint8
	From, To etcs.Distance
	Speed    etcs.Speed
	// MustStop asks for a stop within StopArea in rear of the start.
	MustStop bool
	StopArea etcs.Distance
	Origin   origin.Origin

	// Shown says that the driver has been told of it (5.16.1.4).
	Shown bool
	// open says that its speed, from speedFrom on, has replaced the stop (5.16.1.2).
	open      bool
	speedFrom etcs.Distance
	excess    etcs.Distance // of its confidence interval (3.6.4.7)
}

// Open replaces the stop at the crossing with its speed, from a location on.
func (c *Crossing) Open(from etcs.Distance) { c.open, c.speedFrom, c.Shown = true, from, true }

// InStopArea reports whether a front end lies inside the stopping area (5.16.2.1).
func (c *Crossing) InStopArea(front etcs.Distance) bool {
	return front >= c.From-c.StopArea && front <= c.From
}

// Crossings holds the level crossings that are not protected.
type Crossings []Crossing

// Add stores a crossing in the place of one with the same identity (3.12.5.3). A
// mere repetition does not take back a passage that has begun.
func (cs *Crossings) Add(c Crossing) {
	for _, old := range *cs {
		if old.ID == c.ID && old.MustStop == c.MustStop && old.From < c.To && c.From < old.To {
			c.Shown, c.open, c.speedFrom = old.Shown, old.open, old.speedFrom
		}
	}
	cs.Protect(c.ID)
	*cs = append(*cs, c)
}

// Protect forgets the crossing with an identity.
func (cs *Crossings) Protect(id uint8) {
	*cs = slices.DeleteFunc(*cs, func(c Crossing) bool { return c.ID == id })
}

// Next returns the nearest crossing whose start is a temporary end of authority
// for a train that has not left it (5.16.1.1), or nil.
func (cs Crossings) Next(minSafeFront etcs.Distance) *Crossing {
	var next *Crossing
	for i := range cs {
		if c := &cs[i]; !c.open && c.To+c.excess >= minSafeFront && (next == nil || c.From < next.From) {
			next = c
		}
	}
	return next
}

// Shown reports whether the driver is to see that a crossing is not protected (5.16.1.5).
func (cs Crossings) Shown(minSafeFront etcs.Distance) bool {
	return slices.ContainsFunc(cs, func(c Crossing) bool { return c.Shown && c.To+c.excess >= minSafeFront })
}
