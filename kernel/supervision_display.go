package kernel

import (
	"time"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/room/monitor"
	"evcgw/kernel/internal/room/track"
	"evcgw/kernel/internal/tables"
)

// speeds returns the result of speed and distance monitoring, for the display.
func (k *Kernel) speeds() dmi.Speeds {
	m := &k.sup.monitor
	if m.Kind == monitor.Off {
		return dmi.Speeds{Train: k.speed()}
	}
	v := dmi.Speeds{
		Train:      k.speed(), // 3.13.10.2.1
		Monitoring: [...]dmi.Monitoring{monitor.Ceiling: dmi.CSM, monitor.Target: dmi.TSM, monitor.Release: dmi.RSM}[m.Kind],
		Status:     [...]dmi.Supervision{dmi.Normal, dmi.Indication, dmi.Overspeed, dmi.Warning, dmi.Intervention}[m.Status],
		Permitted:  m.Permitted, Intervention: m.Intervention,
		HasTarget: m.Kind != monitor.Ceiling, Target: m.TargetSpeed, Distance: m.TargetDistance,
		HasRelease: m.HasRelease, Release: m.ReleaseSpeed,
	}
	if m.PreIndication {
		v.Monitoring = dmi.PIM
	}
	v.LSSMA, v.HasLSSMA = k.lssma()
	return v
}

// lssmaDisplay is what the trackside says about showing the LSSMA (4.4.19.1.4).
type lssmaDisplay struct {
	generic bool // the generic LS function marker
	ordered bool // toggled on, once the delay is over at from
	from    time.Duration
}

// lssma returns the lowest supervised speed within the MA, if it is to be shown.
func (k *Kernel) lssma() (etcs.Speed, bool) {
	s := &k.sup
	if !tables.DisplayLSSMA.Has(k.mode) || !k.hasMA() {
		return 0, false
	}
	end := s.ma.End()
	if s.plan.EOA <= end.At {
		end.At, end.Speed = s.plan.EOA, 0
	}
	speed := min(s.plan.Lowest(s.input.Front.MinSafe, end.At), end.Speed)
	if s.lssma.generic {
		return speed, s.lssma.ordered && k.now >= s.lssma.from // 4.4.19.1.4.3
	}
	return speed, end.Speed < s.planned.limits.ceiling && speed < k.data.train.value.MaxSpeed // 4.4.19.1.4.7
}

// planning fills in the speeds, the gradients and the indication marker, up to
// the end of the authority or the first stop (DMI 8.3.5 to 8.3.8).
func (k *Kernel) planning(p *dmi.Planning) {
	s, front := &k.sup, k.front()
	p.Speeds, p.Gradients, p.Indication = p.Speeds[:0], p.Gradients[:0], dmi.Metres{}
	if !tables.MonitorAuthority.Has(k.mode) || !k.hasMA() {
		return
	}
	step := func(at etcs.Distance, value float64) dmi.Step {
		return dmi.Step{At: float64(max(at-front.Estimated, 0)), Value: value}
	}
	end, endSpeed := s.plan.EOA, etcs.Speed(0)
	if s.plan.LOA < end {
		end, endSpeed = s.plan.LOA, s.plan.LOASpeed
	}
	p.Speeds = append(p.Speeds, step(front.Estimated, s.plan.Lowest(front.Estimated, front.Estimated).KMH()))
	for _, e := range s.plan.MRSP {
		switch {
		case e.From <= front.Estimated || e.From >= end:
		case e.Speed == 0:
			end, endSpeed = e.From, 0
		default:
			p.Speeds = append(p.Speeds, step(e.From, e.Speed.KMH()))
		}
	}
	p.Speeds = append(p.Speeds, step(end, endSpeed.KMH()))
	for _, g := range s.track.Gradient {
		if g.To > front.Estimated && g.From < end {
			p.Gradients = append(p.Gradients, step(g.From, g.Value))
		}
	}
	if distance, ahead := s.monitor.ToIndication(front); ahead {
		p.Indication = dmi.Metres{Shown: true, Value: float64(distance)}
	}
}

// supervisionStatuses returns the system status messages whose reasons hold.
func (k *Kernel) supervisionStatuses() (set dmi.Statuses) {
	s := &k.sup
	set.Set(dmi.RunawayMovement, s.movement.braking()) // 3.14.2.6, 3.14.3.4, 3.14.4.5
	set.Set(dmi.EmergencyStop, s.stops.Any())          // 3.10.2.6
	if !tables.RouteSuitability.Has(k.mode) {
		return set
	}
	if !s.track.Covers(k.rear().MinSafe, min(k.front().Estimated, s.plan.EOA, s.plan.LOA)) {
		set.Set(dmi.EnteringFS, k.mode == etcs.FS) // 4.4.9.1.4
		set.Set(dmi.EnteringOS, k.mode == etcs.OS) // 4.4.12.1.7
	}
	set.Set(dmi.UnsuitableLoadingGauge, s.unsuitable.By[track.LoadingGauge]) // 3.12.2.4
	set.Set(dmi.UnsuitableAxleLoad, s.unsuitable.By[track.AxleLoad])
	set.Set(dmi.UnsuitableTraction, s.unsuitable.By[track.Traction])
	return set
}

// crossingNotProtected is 5.16.1.4 and 5.16.1.5.
func (k *Kernel) crossingNotProtected() bool {
	return len(k.sup.track.Crossings) > 0 && k.sup.track.Crossings.Shown(k.front().MinSafe)
}

// slippery reports whether the adhesion under the train is reduced (3.18.4.6.2.3).
func (k *Kernel) slippery() bool {
	s := &k.sup
	return s.slippery || len(s.track.Slippery) > 0 && s.track.SlipperyUnder(k.rear().MinSafe, k.front().MaxSafe)
}
