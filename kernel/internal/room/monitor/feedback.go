package monitor

import (
	"cmp"
	"math"
	"time"

	"evcgw/kernel/braking"
)

// Pressures of 3.A3.10.4. All are kept in whole pascals, so that a reading which equals a
// limit does not miss it in the last bits.
const (
	kPa    = 1000
	oneBar = 100 * kPa

	lowestReference = 400 * kPa
	nominalPressure = 500 * kPa
	highestPressure = 550 * kPa
	stableWithin    = 20 * kPa
	startsBraking   = 30 * kPa  // p0 - p1
	locksTimes      = 60 * kPa  // p0 - p2
	fullService     = 150 * kPa // p0 - p3
)

// Pressure follows the main brake pipe for the service brake feedback, and to see
// whether a commanded service brake is applied. The zero value has read nothing.
type Pressure struct {
	known     bool
	current   float64 // p
	reference float64 // p0, or 0 until the pressure has been stable
	// While there is no reference, the pressure has stayed near candidate since a
	// time; afterwards that is the time of the reference's last adaptation.
	candidate float64
	since     time.Duration
}

// Read takes the pressure, in bar, in each step.
func (p *Pressure) Read(now time.Duration, bar float64, known bool) {
	p.known, p.current = known, min(math.Round(bar*oneBar), highestPressure)
	switch {
	case !known:
		p.candidate, p.since = 0, now
	case p.reference != 0:
		if now-p.since >= time.Second {
			p.since = now
			p.adapt()
		}
	case p.current < lowestReference || math.Abs(p.current-p.candidate) > stableWithin: // 3.A3.10.4.9
		p.candidate, p.since = p.current, now
	case now-p.since >= 3*time.Second:
		p.reference, p.since = p.current, now
	}
}

// Released reports whether the pressure shows that the train does not brake.
func (p *Pressure) Released() bool {
	return p.known && p.current > cmp.Or(p.reference, nominalPressure)-startsBraking
}

// adapt is Table 3.A3.10.4.10.
func (p *Pressure) adapt() {
	if p.current > p.reference {
		p.reference += 1.5 * kPa
	} else if p.current < p.reference && p.current >= p.reference-startsBraking {
		p.reference -= 0.5 * kPa
	}
}

// feedback is one round of 3.A3.10.4.8. indicated says that the train is above a
// target's speed and beyond its indication limit.
func (p *Pressure) feedback(f braking.Feedback, indicated bool) braking.Feedback {
	drop := p.reference - p.current
	switch {
	case !p.known || p.reference == 0:
		return braking.Feedback{}
	case f.Locked || !f.Started && !indicated:
	case drop >= locksTimes:
		f.Locked = true
	case f.Started || drop >= startsBraking:
		f.Started, f.Remaining = true, 1-drop/fullService
	}
	return f
}
