package monitor

import (
	"time"

	"evcgw/kernel/braking"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/info"
	"evcgw/kernel/internal/limit"
	"evcgw/kernel/internal/memory"
	"evcgw/kernel/internal/tables"
	"evcgw/kernel/language"
)

// lssmaOrders is what the trackside says about showing the LSSMA (4.4.19.1.4).
type lssmaOrders struct {
	generic bool // the generic LS function marker
	ordered bool // toggled on, once the delay is over at from
	from    time.Duration
}

// Take takes the orders about the LSSMA.
func (r *Room) Take(offered language.Packet, m *info.Message) {
	switch p := offered.(type) {
	case *language.LSSMAToggle:
		r.lssma.ordered, r.lssma.from = p.On, m.Stamp+p.Delay // 4.4.19.1.4.2
		if m.Released {
			r.lssma.from = r.now.Time() + p.Delay // 4.4.19.1.4.4
		}
	case *language.GenericLSMarker:
		r.lssma.generic = true
	}
}

// TakeWithMA deletes the marker when a balise gives an LS area without it (4.4.19.1.4.8).
func (r *Room) TakeWithMA(m *info.Message) {
	profile := language.Find[*language.ModeProfile](m.Packets)
	if m.FromRBC || profile == nil || language.Find[*language.GenericLSMarker](m.Packets) != nil {
		return
	}
	for _, area := range profile.Areas {
		r.lssma.generic = r.lssma.generic && area.Mode != etcs.LS
	}
}

// GenericLSMarker reports whether that marker is stored. It outlasts the power (4.10).
func (r *Room) GenericLSMarker() bool { return r.lssma.generic }

// RestoreGenericLSMarker takes it back.
func (r *Room) RestoreGenericLSMarker(stored bool) { r.lssma.generic = stored }

// Stores lists what the tables may delete.
func (r *Room) Stores() []memory.Store {
	return []memory.Store{memory.Deletable(tables.LSSMAToggle, func() { r.lssma.ordered = false })}
}

// Speeds returns the result of the monitoring for the display, given the end of the MA.
func (r *Room) Speeds(end limit.End) dmi.Speeds {
	m := &r.monitor
	if m.Kind == Off {
		return dmi.Speeds{Train: r.now.Speed()}
	}
	v := dmi.Speeds{
		Train:      r.now.Speed(), // 3.13.10.2.1
		Monitoring: [...]dmi.Monitoring{Ceiling: dmi.CSM, Target: dmi.TSM, Release: dmi.RSM}[m.Kind],
		Status:     [...]dmi.Supervision{dmi.Normal, dmi.Indication, dmi.Overspeed, dmi.Warning, dmi.Intervention}[m.Status],
		Permitted:  m.Permitted, Intervention: m.Intervention,
		HasTarget: m.Kind != Ceiling, Target: m.TargetSpeed, Distance: m.TargetDistance,
		HasRelease: m.HasRelease, Release: m.ReleaseSpeed,
	}
	if m.PreIndication {
		v.Monitoring = dmi.PIM
	}
	if tables.DisplayLSSMA.Has(r.now.Mode()) && end.Exists() {
		v.LSSMA, v.HasLSSMA = r.lowestWithin(end)
	}
	return v
}

// lowestWithin returns the lowest supervised speed within the MA, and whether it is shown.
func (r *Room) lowestWithin(end limit.End) (etcs.Speed, bool) {
	if r.plan.EOA.At <= end.At {
		end.At, end.Speed = r.plan.EOA.At, 0
	}
	speed := min(r.plan.Lowest(r.input.Front.MinSafe, end.At), end.Speed)
	if r.lssma.generic {
		return speed, r.lssma.ordered && r.now.Time() >= r.lssma.from // 4.4.19.1.4.3
	}
	return speed, end.Speed < r.planned.limits.Ceiling.Speed && speed < r.now.Train().MaxSpeed // 4.4.19.1.4.7
}

// Plan fills in the speeds and the indication marker of a train with an MA, up to the end
// of the authority or the first stop (DMI 8.3.6 to 8.3.8). It returns where the estimated
// front will be then. Each distance counts from the end that supervises it (3.15.10.2).
func (r *Room) Plan(p *dmi.Planning) etcs.Distance {
	front, mrsp := r.now.Front(), r.plan.MRSP
	add := func(distance etcs.Distance, speed etcs.Speed) {
		p.Speeds = append(p.Speeds, dmi.Step{At: float64(max(distance, 0)), Value: speed.KMH()})
	}
	toEnd, endSpeed := r.plan.EOA.At-front.Estimated, etcs.Speed(0)
	if r.plan.LOA.At < r.plan.EOA.At {
		toEnd, endSpeed = r.plan.LOA.At-front.MaxSafe, r.plan.LOASpeed
	}
	// The ceiling is the lowest of the elements from first, which holds the min safe front,
	// to last, which holds the max safe front.
	first, last := elementAt(mrsp, front.MinSafe), elementAt(mrsp, front.MaxSafe)
	shown := lowestOf(mrsp[first : last+1])
	add(0, shown)
	for first+1 < len(mrsp) {
		distance := mrsp[first+1].From - front.MinSafe
		if last+1 < len(mrsp) && mrsp[last+1].From-front.MaxSafe <= distance {
			last++
			distance = mrsp[last].From - front.MaxSafe
		} else {
			first++
		}
		speed := lowestOf(mrsp[first : last+1])
		if distance >= toEnd {
			break
		}
		if speed == shown {
			continue
		}
		if speed == 0 {
			toEnd, endSpeed = distance, 0
			break
		}
		add(distance, speed)
		shown = speed
	}
	add(toEnd, endSpeed)
	if distance, ahead := r.monitor.ToIndication(front); ahead {
		p.Indication = dmi.Metres{Shown: true, Value: float64(distance)}
	}
	return front.Estimated + toEnd
}

func lowestOf(elements []braking.Ceiling) etcs.Speed {
	speed := elements[0].Speed
	for i := range elements {
		speed = min(speed, elements[i].Speed)
	}
	return speed
}
