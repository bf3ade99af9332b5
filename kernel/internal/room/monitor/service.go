package monitor

import (
	"time"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/brake"
	"evcgw/kernel/internal/journal"
	"evcgw/kernel/origin"
)

// WatchServiceBrake commands the emergency brake, until standstill, when the service brake
// alone fails to be applied (3.14.1.2). It counts as applied when the brake pipe pressure
// falls, or the speed does.
func (r *Room) WatchServiceBrake() {
	const (
		margin     = 5 * time.Second
		unknownTbs = 30 * time.Second
	)
	standstill, brakes := r.now.Standstill(), r.now.Brakes()
	if standstill {
		r.out.Release(brake.ServiceFailed)
	}
	unseen, reason := r.pressure.Released(), "the service brake is not applied: the brake pipe pressure stays up"
	if !r.pressure.known {
		unseen, reason = r.vehicle.WatchBySpeed, "the service brake is not applied: the train does not slow down"
	}
	if standstill || brakes.Service == 0 || brakes.Emergency != 0 || !unseen {
		r.service = serviceWatch{}
		return
	}
	buildUp := unknownTbs
	if r.now.TrainValid() {
		buildUp = time.Duration(r.brakingModel().ServiceBuildUp() * float64(time.Second))
	}
	if r.service.wait(r.now.Time(), r.now.Speed()) > buildUp+margin {
		r.out.Brake(brake.ServiceFailed, brake.Emergency, journal.Why{
			Reason: reason, Clause: "3.14.1.2", Origin: origin.Origin{Source: origin.TrainInterface},
		})
	}
}

// serviceWatch times a service brake that is commanded and yet seen to be released. The zero
// value waits for none.
type serviceWatch struct {
	since time.Duration // of the command, or of the last sign of braking
	peak  etcs.Speed    // since then
}

// wait is told the speed of a moving train in each step. It returns for how long no brake has
// slowed the train by 1 km/h.
func (w *serviceWatch) wait(now time.Duration, speed etcs.Speed) time.Duration {
	if *w == (serviceWatch{}) || speed < w.peak-etcs.KMH {
		w.since, w.peak = now, speed
	}
	w.peak = max(w.peak, speed)
	return now - w.since
}
