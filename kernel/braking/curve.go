package braking

import (
	"math"
	"slices"

	"evcgw/kernel/etcs"
)

// Curve is a brake deceleration curve: arcs of parabola that end at its foot
// (3.13.8.1.3).
type Curve struct {
	arcs []arc // from the foot rearwards; the last has no start
}

type arc struct {
	end          etcs.Distance
	square       float64 // of the speed at the end
	deceleration float64
	// floor is the lowest square of this arc and those in rear. It differs from
	// square only beyond a slope on which the brake cannot hold the train.
	floor float64
}

// Foot returns where the curve reaches the target speed.
func (c *Curve) Foot() etcs.Distance { return c.arcs[0].end }

// RunsAway reports whether the curve crosses a slope on which the brake cannot hold
// the train. Such a slope restricts the curve even for a train that has passed it.
func (c *Curve) RunsAway() bool {
	return slices.ContainsFunc(c.arcs, func(a arc) bool { return a.deceleration <= 0 })
}

// At returns the first location at which the curve is down to a speed. For a
// speed below the target speed that is the foot.
func (c *Curve) At(v etcs.Speed) etcs.Distance {
	square := square(v)
	low, high := 0, len(c.arcs)
	for low < high {
		if mid := (low + high) / 2; c.arcs[mid].floor <= square {
			low = mid + 1
		} else {
			high = mid
		}
	}
	if low == 0 {
		return c.Foot()
	}
	a := &c.arcs[low-1]
	if a.deceleration <= 0 {
		return -etcs.Infinite
	}
	return a.end - etcs.Distance((square-a.square)/(2*a.deceleration))
}

// SpeedAt returns the curve's speed at a location; beyond the foot, the target speed.
func (c *Curve) SpeedAt(at etcs.Distance) etcs.Speed {
	at = min(at, c.Foot())
	low, high := 1, len(c.arcs)
	for low < high {
		if mid := (low + high) / 2; c.arcs[mid].end >= at {
			low = mid + 1
		} else {
			high = mid
		}
	}
	a := &c.arcs[low-1]
	return etcs.Speed(math.Sqrt(max(a.square+2*a.deceleration*float64(a.end-at), 0)))
}

func square(v etcs.Speed) float64 { return float64(v) * float64(v) }

// bandAbove returns the band that holds just above a squared speed. There always is one, as the
// first starts at 0.
func (m *Model) bandAbove(sq float64) int {
	i := len(m.edges) - 1
	for square(m.edges[i]) > sq {
		i--
	}
	return i
}

// trace draws the curve to a target rearwards from its foot. Beyond the target
// it is always exact, so that an EBD crosses the ceiling EBI there (3.13.8.3.1).
func (c *Curve) trace(l *Line, kind brake, target, at etcs.Distance, v etcs.Speed) {
	m, sq := l.model, square(v)
	c.arcs = c.arcs[:0]
	for z := l.zoneBehind(at); z >= 0; {
		zone, band := &l.zones[z], m.bandAbove(sq)
		a := l.deceleration(kind, zone, band)
		if a <= 0 {
			// The speed falls rearwards here, through any of the lower bands.
			for b := range band {
				a = min(a, l.deceleration(kind, zone, b))
			}
		}
		c.arcs = append(c.arcs, arc{end: at, square: sq, deceleration: a})
		start := zone.from
		if l.coarse && start < target {
			start -= halfMetre
		}
		atStart := sq + 2*a*float64(at-start)
		if band+1 < len(m.edges) && atStart > square(m.edges[band+1]) {
			top := square(m.edges[band+1])
			at, sq = at-etcs.Distance((top-sq)/(2*a)), top
		} else {
			at, sq, z = start, max(atStart, 0), z-1
		}
		if l.coarse && at < target {
			at, sq = joint(at, sq, a)
			z = min(z, l.zoneBehind(at+halfMetre))
		}
	}
	floor := math.Inf(1)
	for i, a := range slices.Backward(c.arcs) {
		floor = min(floor, a.square)
		c.arcs[i].floor = floor
	}
}

// The resolution of the ERA braking curves tool: it reads the track to the nearest
// metre, and joins two arcs at a multiple of 0.1 km/h. See [Track.Coarse].
const (
	halfMetre       etcs.Distance = 0.5
	speedResolution               = 0.1 / 3.6
)

// joint carries an arc on rearwards to where the next may join it. An arc that does not rise
// rearwards, or so slowly that this would take more than a few metres, stays as it is.
func joint(at etcs.Distance, sq, deceleration float64) (etcs.Distance, float64) {
	const longest = 5
	v := math.Ceil(math.Sqrt(sq)/speedResolution-1e-6) * speedResolution
	if extra := (v*v - sq) / (2 * deceleration); extra > 0 && extra <= longest {
		return at - etcs.Distance(extra), v * v
	}
	return at, sq
}

// footOf follows the emergency brake forwards from a location and a speed to
// where a lower speed is reached (3.13.8.3.1).
func (l *Line) footOf(at etcs.Distance, from, to etcs.Speed) etcs.Distance {
	m, sq, last := l.model, square(from), square(to)
	for z := l.zoneBehind(at); sq > last; {
		band := m.bandAbove(math.Nextafter(sq, 0))
		a := l.deceleration(safeEmergency, &l.zones[z], band)
		bottom := max(last, square(m.edges[band]))
		reached := etcs.Infinite
		if a > 0 {
			reached = at + etcs.Distance((sq-bottom)/(2*a))
		}
		switch {
		case z+1 < len(l.zones) && l.zones[z+1].from < reached:
			z++
			at, sq = l.zones[z].from, sq-2*max(a, 0)*float64(l.zones[z].from-at)
		case a <= 0:
			return at // never reached, so the curve must be down here already
		default:
			at, sq = reached, bottom
		}
	}
	return at
}
