package monitor

import (
	"time"

	"evcgw/kernel/etcs"
)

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
