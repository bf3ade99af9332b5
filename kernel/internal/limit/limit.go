// Package limit holds the speeds and stops that rooms hand to speed and distance
// monitoring, each with its origin. Locations are on the track axis of [etcs.Span].
package limit

import (
	"evcgw/kernel/braking"
	"evcgw/kernel/etcs"
	"evcgw/kernel/origin"
)

// Stop is a place that the train may not pass.
type Stop struct {
	At     etcs.Distance // or etcs.Infinite
	Origin origin.Origin
}

// NoStop returns the stop that does not exist.
func NoStop() Stop { return Stop{At: etcs.Infinite} }

// Exists reports whether there is such a place.
func (s Stop) Exists() bool { return s.At < etcs.Infinite }

// Or returns the nearer of two stops, and s if they are at one place.
func (s Stop) Or(other Stop) Stop {
	if other.At < s.At {
		return other
	}
	return s
}

// Ceiling is a speed that holds everywhere.
type Ceiling struct {
	Speed  etcs.Speed
	Origin origin.Origin
}

// NoCeiling returns a ceiling above every speed.
func NoCeiling() Ceiling { return Ceiling{Speed: 1000 * etcs.KMH} }

// Or returns the lower of two ceilings, and c if they are equal.
func (c Ceiling) Or(other Ceiling) Ceiling {
	if other.Speed < c.Speed {
		return other
	}
	return c
}

// ReleaseKind says where a release speed comes from (3.13.9.4.3).
type ReleaseKind uint8

// The kinds of release speed.
const (
	NoRelease ReleaseKind = iota
	FixedRelease
	CalculatedRelease
	NationalRelease
)

// Release is the release speed as the trackside gives it.
type Release struct {
	Kind  ReleaseKind
	Speed etcs.Speed // of a fixed one
}

// End is the end of a movement authority. Without an authority it does not exist.
type End struct {
	Stop             // the EOA or LOA
	Speed etcs.Speed // above zero for an LOA
	// SvL and Release are those that hold when Speed is zero.
	SvL     etcs.Distance
	Release Release
}

// IsLOA reports whether the end is a limit of authority (3.8.1.1 b).
func (e End) IsLOA() bool { return e.Speed > 0 }

// Reach returns how far the track must be described: to the SvL, or to an LOA (3.7.2.3.1).
func (e End) Reach() etcs.Distance {
	if e.IsLOA() {
		return e.At
	}
	return e.SvL
}

// Areas is where the train has to stop until it is in another mode (5.7.3.4, 5.9.3.5,
// 5.19.3.5). EOA is the start of the next OS, LS or SH area, with no release speed, and
// SvL that of the next area whose start is also the SvL.
type Areas struct{ EOA, SvL Stop }

// NoAreas returns the limits of an empty mode profile.
func NoAreas() Areas { return Areas{EOA: NoStop(), SvL: NoStop()} }

// Add takes one more area.
func (a *Areas) Add(start Stop, isSvL bool) {
	a.EOA = a.EOA.Or(start)
	if isSvL {
		a.SvL = a.SvL.Or(start)
	}
}

// OfMode is what the mode and the mode profile add to speed and distance monitoring.
type OfMode struct {
	// Ceiling is the mode related speed restriction (3.11.7) joined with that of
	// override (3.11.10).
	Ceiling Ceiling
	// SREnd is the end of the distance to run in SR.
	SREnd Stop
	Areas Areas
}

// Same reports whether two sets have the same speeds and places.
func (m *OfMode) Same(o *OfMode) bool {
	return m.Ceiling.Speed == o.Ceiling.Speed && m.SREnd.At == o.SREnd.At &&
		m.Areas.EOA.At == o.Areas.EOA.At && m.Areas.SvL.At == o.Areas.SvL.At
}

// Restriction is one of the speeds that the MRSP is made from.
type Restriction struct {
	From, To  etcs.Distance
	Speed     etcs.Speed
	Temporary bool
	Origin    origin.Origin
}

// Profile is the track as it is supervised.
type Profile struct {
	// MRSP is in order, and its first element has no start. It is the lowest of
	// Everywhere and the Restrictions.
	MRSP         []braking.Ceiling
	Everywhere   Ceiling
	Restrictions []Restriction
	// Described is where the track description starts (3.13.9.5.3).
	Described   etcs.Distance
	Track       braking.Track
	TSRGradient float64
}

// OriginOf returns what gives the MRSP a speed that it has between two locations.
func (p *Profile) OriginOf(speed etcs.Speed, from, to etcs.Distance) origin.Origin {
	for i := range p.Restrictions {
		if r := &p.Restrictions[i]; r.Speed == speed && r.From <= to && from < r.To {
			return r.Origin
		}
	}
	return p.Everywhere.Origin
}
