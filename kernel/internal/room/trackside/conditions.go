// Package trackside holds what the track tells the driver and the vehicle: track
// conditions (3.12.1, 5.18), text messages (3.12.3) and the geographical position
// (3.6.6). Locations are on the track axis of [etcs.Span].
package trackside

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/limit"
	"evcgw/kernel/origin"
)

// Kind is a type of track condition; up to NoEddyCurrentEmergencyBrake the values
// are those of M_TRACKCOND.
type Kind uint8

// The track conditions of 3.12.1.3, but for big metal masses.
const (
	NonStopping Kind = iota
	TunnelStopping
	SoundHorn
	LowerPantograph
	RadioHole
	AirTightness
	NoRegenerativeBrake
	NoEddyCurrentServiceBrake
	NoMagneticShoeBrake
	MainSwitchOff
	NoEddyCurrentEmergencyBrake
	TractionChange
	CurrentChange
	Platform

	kinds
)

// Kinds is a set of kinds.
type Kinds uint16

// The sets that are replaced or reset together.
const (
	// Profiles are the kinds of packet 68 (3.7.3.1 g).
	Profiles Kinds = 1<<TractionChange - 1
	// ForDriver have their own rows in the tables of 4.8.4 and 4.10. The display shows
	// them only in the modes that manage them (4.5.2, 4.7.2).
	ForDriver Kinds = 1<<NonStopping | 1<<TunnelStopping | 1<<SoundHorn
	// All is every kind.
	All Kinds = 1<<kinds - 1
)

// Has reports whether k is in the set.
func (set Kinds) Has(k Kind) bool { return set>>k&1 == 1 }

// Area is one track condition. A change of traction system or current ends where it starts.
type Area struct {
	Kind       Kind
	Start, End etcs.Distance
	// Value and Detail are M_VOLTAGE and NID_CTRACTION, M_CURRENT alone, or
	// M_PLATFORM and Q_PLATFORM.
	Value, Detail uint16
	Origin        origin.Origin

	excess etcs.Distance // of its confidence interval (3.6.4.7)
	phase  phase
	leftAt time.Duration // the latest step up to that in which the min safe rear end passed End
}

// phase is how far the train has come through an area. It never goes back, as the
// safe ends do when the confidence interval shrinks.
type phase uint8

const (
	received  phase = iota // not yet compared with the train's position
	ahead                  // in rear of point C of 5.18
	announced              // from point C
	inside                 // from point D
	ended                  // from point E
	left                   // the min safe rear end is past point E too
	gone
)

// MaxAreas is the most track conditions that are stored at once.
const MaxAreas = 256

// Conditions holds the stored track conditions. The zero value holds none.
type Conditions struct {
	areas []Area // by Start
}

// Areas returns the stored conditions in the order of their starts.
func (c *Conditions) Areas() []Area { return c.areas }

// Replace puts areas in place of what is stored of those kinds from a location on
// (3.7.3.1). Beyond [MaxAreas] the furthest are lost, and the error says so.
func (c *Conditions) Replace(set Kinds, from etcs.Distance, areas ...Area) error {
	for i := range areas { // an area that is sent again keeps its indication
		a := &areas[i]
		if j := slices.IndexFunc(c.areas, a.sameAs); j >= 0 {
			a.phase, a.leftAt = c.areas[j].phase, c.areas[j].leftAt
		}
	}
	c.areas = slices.DeleteFunc(c.areas, func(old Area) bool { return slices.ContainsFunc(areas, old.sameAs) })
	c.Reset(set, from)
	c.areas = append(c.areas, areas...)
	slices.SortStableFunc(c.areas, byStart)
	if lost := len(c.areas) - MaxAreas; lost > 0 {
		c.areas = c.areas[:MaxAreas]
		return fmt.Errorf("more than %d track conditions: the furthest %d are not stored", MaxAreas, lost)
	}
	return nil
}

func byStart(a, b Area) int { return cmp.Compare(a.Start, b.Start) }

// sameAs allows for the rounding of distances from another reference.
func (a Area) sameAs(b Area) bool {
	return a.Kind == b.Kind && a.Value == b.Value && (a.Start-b.Start).Abs() <= 1 && (a.End-b.End).Abs() <= 1
}

// Delete resumes the initial state of those kinds everywhere.
func (c *Conditions) Delete(set Kinds) {
	c.areas = slices.DeleteFunc(c.areas, func(a Area) bool { return set.Has(a.Kind) })
}

// Reset resumes the initial state of those kinds from a location on (3.7.3.2, A.3.4).
// It reports whether an area lay there.
func (c *Conditions) Reset(set Kinds, from etcs.Distance) bool {
	whollyBeyond := func(a Area) bool { return set.Has(a.Kind) && !limit.Beyond(from, a.Start) }
	went := slices.ContainsFunc(c.areas, func(a Area) bool { return whollyBeyond(a) || set.Has(a.Kind) && limit.Beyond(a.End, from) })
	c.areas = slices.DeleteFunc(c.areas, whollyBeyond)
	for i := range c.areas {
		if a := &c.areas[i]; set.Has(a.Kind) {
			a.End = min(a.End, from)
		}
	}
	return went
}
