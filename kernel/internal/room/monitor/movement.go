package monitor

import (
	"time"

	"evcgw/kernel/etcs"
)

// Ways is the directions, seen from the train's orientation, in which it may move.
type Ways struct{ Forward, Backward bool }

// Guard is roll away protection, reverse movement protection or standstill
// supervision (3.14.2 to 3.14.4). The zero value is switched off.
type Guard struct {
	// Braking holds until [Guard.Reset] (3.14.1.5).
	Braking bool

	on        bool
	reference etcs.Distance
}

// Watch takes the distance travelled, and commands the brake once the train has
// gone further than allowed in a direction that is not permitted.
func (g *Guard) Watch(travelled etcs.Distance, ways Ways, allowed etcs.Distance) {
	if !g.on || ways.Forward && travelled > g.reference || ways.Backward && travelled < g.reference {
		g.on, g.reference = true, travelled
	}
	g.Braking = g.Braking || (travelled-g.reference).Abs() > allowed
}

// Reset revokes the command. The next [Guard.Watch] sets the reference location
// (3.14.2.7, 3.14.3.5, 3.14.4.4).
func (g *Guard) Reset() { *g = Guard{} }

// ServiceWatch notices a service brake that fails to be applied (3.14.1.2).
type ServiceWatch struct {
	// Failed holds until standstill.
	Failed bool

	awaited bool
	since   time.Duration // of the command, or of the last sign of braking
	peak    etcs.Speed    // since then
}

// Watch is told in each step whether the service brake is commanded and yet seen to
// be released. It has failed when that lasts for the time given, and no other brake
// has slowed the train by 1 km/h meanwhile.
func (w *ServiceWatch) Watch(now time.Duration, awaited bool, speed etcs.Speed, within time.Duration) {
	switch {
	case speed == 0:
		*w = ServiceWatch{}
	case !awaited || !w.awaited || speed < w.peak-etcs.KMH:
		w.awaited, w.since, w.peak = awaited, now, speed
	default:
		w.peak, w.Failed = max(w.peak, speed), w.Failed || now-w.since > within
	}
}
