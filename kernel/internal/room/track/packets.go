package track

import (
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/info"
	"evcgw/kernel/language"
	"evcgw/kernel/origin"
)

// Store takes a packet, and reports whether it was one of those that a [Description]
// keeps (3.7.3).
func (d *Description) Store(packet language.Packet, m *info.Reference) bool {
	at, from := m.At, m.OriginOf(packet)
	switch p := packet.(type) {
	case *language.StaticSpeedProfile:
		replaceChanges(&d.Static, at, from, p.Speeds, func(s *language.StaticSpeed) (etcs.Distance, StaticSpeed, bool) {
			return s.Distance, StaticSpeed{Basic: s.Speed, WholeTrain: !s.FrontOnly, Categories: s.Categories}, s.End
		})
	case *language.GradientProfile:
		replaceChanges(&d.Gradient, at, from, p.Gradients, func(g *language.Gradient) (etcs.Distance, float64, bool) {
			return g.Distance, float64(g.Permille), g.End
		})
	case *language.AxleLoadProfile:
		replaceAreas(&d.AxleLoad, at, from, p.Reset, p.Areas, axleLoadArea)
	case *language.BrakingDistanceProfile:
		replaceAreas(&d.BrakingDistance, at, from, p.Reset, p.Areas, brakingDistanceArea)
	case *language.RouteSuitability:
		d.storeRoute(p, at, from)
	case *language.Adhesion:
		if d.Slippery.CutBeyond(at + p.Distance); p.Slippery { // 3.7.3.1 l
			d.Slippery = append(d.Slippery, Stretch[struct{}]{From: at + p.Distance, To: at + p.Distance + p.Length, Origin: from})
		}
	case *language.TSR:
		d.TSRs.Add(TSR{
			ID: p.ID, From: at + p.Distance, To: at + p.Distance + p.Length,
			Speed: p.Speed, WholeTrain: !p.FrontOnly, Origin: from,
		})
	case *language.TSRRevocation:
		d.TSRs.Revoke(p.ID)
	case *language.DefaultGradient:
		d.TSRGradient = float64(p.Permille) // 3.11.12.6
	case *language.LevelCrossing:
		if !p.Unprotected {
			d.Crossings.Protect(p.ID)
			break
		}
		d.Crossings.Add(Crossing{
			ID: p.ID, From: at + p.Distance, To: at + p.Distance + p.Length,
			Speed: p.Speed, MustStop: p.Stop, StopArea: p.StopLength, Origin: from,
		})
	default:
		return false
	}
	return true
}

// replaceChanges stores a continuous profile (3.6.3.2.2, 3.7.3.1 a and b). read
// returns a change's distance from the one before, its value, and whether it ends
// the profile.
func replaceChanges[T, E any](p *Profile[T], at etcs.Distance, from origin.Origin, changes []E, read func(*E) (etcs.Distance, T, bool)) {
	for i := range changes {
		distance, value, end := read(&changes[i])
		if at += distance; i == 0 {
			p.CutBeyond(at)
		} else {
			(*p)[len(*p)-1].To = at
		}
		if end {
			return
		}
		*p = append(*p, Stretch[T]{From: at, To: etcs.Infinite, Value: value, Origin: from})
	}
}

// replaceAreas stores a profile that is not continuous (3.6.3.2.4, 3.7.3.1 c and d,
// 3.7.3.2). read returns an area's distance from the start of the one before, its
// length and its value.
func replaceAreas[T, E any](p *Profile[T], at etcs.Distance, from origin.Origin, reset language.Reset, areas []E,
	read func(*E) (etcs.Distance, etcs.Distance, T),
) {
	if reset.Resets {
		p.CutBeyond(at + reset.ResetAt)
	}
	for i := range areas {
		distance, length, value := read(&areas[i])
		if at += distance; i == 0 {
			p.CutBeyond(at)
		}
		*p = append(*p, Stretch[T]{From: at, To: at + length, Value: value, Origin: from})
	}
}

func axleLoadArea(a *language.AxleLoadArea) (distance, length etcs.Distance, speed AxleLoadSpeed) {
	return a.Distance, a.Length, AxleLoadSpeed{WholeTrain: !a.FrontOnly, Limits: a.Speeds}
}

func brakingDistanceArea(a *language.BrakingDistanceArea) (distance, length etcs.Distance, b BrakingDistance) {
	return a.Distance, a.Length, BrakingDistance{Distance: a.Permitted, Permille: float64(a.Permille), ServiceBrake: a.ServiceBrake}
}

func (d *Description) storeRoute(p *language.RouteSuitability, at etcs.Distance, from origin.Origin) {
	if p.Resets {
		d.Route.CutBeyond(at + p.ResetAt) // 3.7.3.2 d
	}
	var route []Suitability
	for _, c := range p.Changes {
		at += c.Distance
		route = append(route, Suitability{At: at, Demand: Demand(c.Kind), Gauges: c.Gauges, AxleLoad: c.AxleLoad, Traction: c.Traction, Origin: from})
	}
	d.Route.Replace(route)
}
