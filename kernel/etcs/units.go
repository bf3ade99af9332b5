// Package etcs holds the vocabulary that every layer shares: physical units,
// modes, levels and identities.
package etcs

import "math"

// Distance is a length or a coordinate, in metres.
type Distance float64

// Speed is in metres per second.
type Speed float64

// Acceleration is in metres per second squared.
type Acceleration float64

// Units to multiply by, as in 40 * etcs.KMH.
const (
	Metre     Distance = 1
	Kilometre Distance = 1000
	KMH       Speed    = 1 / 3.6
)

// KMH returns the speed in kilometres per hour.
func (v Speed) KMH() float64 { return float64(v) * 3.6 }

// Abs returns the speed without its sign.
func (v Speed) Abs() Speed { return Speed(math.Abs(float64(v))) }

// Abs returns the distance without its sign.
func (d Distance) Abs() Distance { return Distance(math.Abs(float64(d))) }

// Span is the place of one end of the train with its confidence interval
// (3.6.4.4), on the track axis.
//
// The track axis grows in the direction of the train's orientation. Each new
// reference balise group is placed on it at the linking distance from the one
// before, or at the measured distance when there is no linking (3.6.4.3), so
// that stored locations keep their coordinate when the reference changes.
type Span struct {
	MinSafe, Estimated, MaxSafe Distance
}

// Shift returns the span moved by d; the rear end is front.Shift(-length).
func (s Span) Shift(d Distance) Span {
	return Span{MinSafe: s.MinSafe + d, Estimated: s.Estimated + d, MaxSafe: s.MaxSafe + d}
}
