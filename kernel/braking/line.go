package braking

import (
	"math"
	"slices"
	"sort"

	"evcgw/kernel/etcs"
)

// Slope is a stretch of constant gradient, positive uphill.
type Slope struct {
	From, To etcs.Distance
	Permille float64
}

// Area is a stretch of track.
type Area struct{ From, To etcs.Distance }

// Inhibition takes special brakes away from a location on (3.13.5.1).
type Inhibition struct {
	From               etcs.Distance
	Emergency, Service etcs.SpecialBrakes
}

// Track is what the trackside and the driver say about the line.
type Track struct {
	Slopes []Slope // in order, without overlap
	// DefaultGradient holds where no slope does, in per mille (3.13.4.1.3).
	DefaultGradient float64
	ReducedAdhesion []Area
	Slippery        bool // selected by the driver, 3.13.5.4
	Inhibitions     []Inhibition

	// Coarse draws the curves at the resolution of the ERA braking curves tool, to
	// compare them with its tables. That can shorten them, so an on-board leaves it off.
	Coarse bool
}

// Line is a track as one train feels it. The zero value is ready for [Line.Lay].
type Line struct {
	model *Model
	zones []zone // in order; the first has no start
	cuts  []etcs.Distance

	coarse bool
}

// zone is a stretch in which deceleration depends on speed alone.
type zone struct {
	from               etcs.Distance
	permille           float64
	reduced            bool
	emergency, service etcs.SpecialBrakes // in use
}

// Lay puts a track under a train, reusing the line's memory.
func (l *Line) Lay(m *Model, track *Track) {
	l.model, l.coarse = m, track.Coarse
	l.cuts = append(l.cuts[:0], -etcs.Infinite)
	for _, s := range track.Slopes {
		l.cuts = append(l.cuts, s.From, s.From+m.length, s.To, s.To+m.length)
	}
	for _, a := range track.ReducedAdhesion {
		l.cuts = append(l.cuts, a.From, a.To+m.length)
	}
	for _, i := range track.Inhibitions {
		l.cuts = append(l.cuts, i.From)
	}
	slices.Sort(l.cuts)
	l.cuts = slices.Compact(l.cuts)

	l.zones = l.zones[:0]
	slopes := track.Slopes
	for _, from := range l.cuts {
		for len(slopes) > 0 && slopes[0].To+m.length <= from {
			slopes = slopes[1:]
		}
		z := m.zoneAt(from, track)
		z.permille = lowestGradient(slopes, from, m.length, track.DefaultGradient)
		if n := len(l.zones); n > 0 {
			if z.from = l.zones[n-1].from; z == l.zones[n-1] {
				continue
			}
		}
		z.from = from
		l.zones = append(l.zones, z)
	}
}

func (m *Model) zoneAt(front etcs.Distance, track *Track) zone {
	z := zone{reduced: track.Slippery, emergency: m.emergencyInUse & inhibitable, service: m.serviceInUse & inhibitable}
	for _, a := range track.ReducedAdhesion {
		z.reduced = z.reduced || a.From <= front && front < a.To+m.length // 3.13.5.3
	}
	for _, i := range track.Inhibitions {
		if i.From <= front {
			z.emergency &^= i.Emergency
			z.service &^= i.Service &^ etcs.MagneticShoeBrake // 3.13.2.2.6.2
		}
	}
	return z
}

// lowestGradient returns the lowest gradient under a train whose front is just
// past a location (3.13.4.2.1). The slopes that its rear has left are not given.
func lowestGradient(slopes []Slope, front, length etcs.Distance, uncovered float64) float64 {
	lowest := math.Inf(1)
	coveredTo := etcs.Distance(math.Inf(-1))
	for i, s := range slopes {
		if s.From > front {
			break
		}
		if i == 0 && s.From+length > front || i > 0 && s.From > coveredTo {
			lowest = min(lowest, uncovered)
		}
		lowest, coveredTo = min(lowest, s.Permille), s.To
	}
	if coveredTo <= front {
		lowest = min(lowest, uncovered)
	}
	return lowest
}

// brake names the deceleration behind a curve.
type brake uint8

const (
	safeEmergency brake = iota // A_safe
	fullService                // A_expected
	normalService              // A_normal_service
)

func (l *Line) deceleration(kind brake, z *zone, bandIndex int) float64 {
	m := l.model
	b := &m.bands[bandIndex]
	slope, kn := m.uphill, b.knUphill
	if z.permille < 0 {
		slope, kn = m.downhill, b.knDownhill
	}
	var a float64
	switch kind {
	case safeEmergency: // 3.13.6.2.1.3
		if a = b.safe[z.emergency]; z.reduced {
			a = min(a, m.reducedAdhesion)
		}
	case fullService: // 3.13.6.3.1.3
		a = b.service[z.service]
	case normalService: // 3.13.6.4.3
		a = b.normal[z.service] - kn*z.permille/1000
	}
	return max(a, weakestBrake) + slope*z.permille
}

// zoneBehind returns the zone that lies just in rear of a location.
func (l *Line) zoneBehind(at etcs.Distance) int {
	return sort.Search(len(l.zones)-1, func(i int) bool { return l.zones[i+1].from >= at })
}
