package track

import (
	"evcgw/kernel/braking"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/limit"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/internal/tables"
)

// Profile returns the track as it is supervised in this mode (3.13.7). The model may be
// nil in a mode that has no MA. The slices hold until the next call.
func (r *Room) Profile(model *braking.Model, ceiling limit.Ceiling) limit.Profile {
	train := r.now.Train()
	r.mrsp.Build(&r.stored, &Train{
		Mode: r.now.Mode(), Data: &train, Model: model, Antenna: r.now.Overhang(), Ceiling: ceiling,
		Excess: r.now.Excess, MinSafeFront: r.now.Front().MinSafe,
	})
	r.stored.Describe(&r.track)
	r.track.Slippery = r.slippery
	return limit.Profile{
		MRSP: r.mrsp.Elements, Everywhere: r.mrsp.Everywhere, Restrictions: r.mrsp.Restrictions,
		Described: r.stored.Static.Start(), Track: r.track, TSRGradient: r.stored.TSRGradient,
	}
}

// nextCrossing returns the nearest crossing whose start is a temporary EOA, or nil.
func (r *Room) nextCrossing() *Crossing {
	if len(r.stored.Crossings) == 0 {
		return nil
	}
	return r.stored.Crossings.Next(r.now.Front().MinSafe)
}

// Barrier returns the nearest place at which the track stops the train for the time
// being: a route that does not suit it (3.12.2.4), or a level crossing (5.16.1.1).
func (r *Room) Barrier() limit.Stop {
	if c := r.nextCrossing(); c != nil {
		return r.stored.Route.Barrier().Or(limit.Stop{At: c.From, Origin: c.Origin})
	}
	return r.stored.Route.Barrier()
}

// TripBarrier is the same without a crossing that may be passed without a stop (3.12.2.8).
func (r *Room) TripBarrier() limit.Stop {
	if c := r.nextCrossing(); c != nil && c.MustStop {
		return r.Barrier()
	}
	return r.stored.Route.Barrier()
}

// Approach says whether the train has reached the permitted speed limit of a stop, for a
// speed, and with which front end.
type Approach func(stop etcs.Distance, speed etcs.Speed) (etcs.Distance, bool)

// OpenCrossing replaces the stop at the next level crossing with its speed once the train
// may pass it, and reports whether it did (5.16.2.1, 5.16.3.2).
func (r *Room) OpenCrossing(approach Approach) bool {
	c := r.nextCrossing()
	if c == nil || !tables.LevelCrossingSpeed.Has(r.now.Mode()) {
		return false
	}
	from := r.now.Front().Estimated
	reached := r.now.Standstill() && c.InStopArea(from)
	if !c.MustStop {
		from, reached = approach(c.From, c.Speed)
	}
	if reached {
		c.Open(from)
		r.out.Post(result.Replan{})
	}
	return reached
}

// ShowCrossing tells the driver of a crossing at the stop that is shown as the target (5.16.1.4 a).
func (r *Room) ShowCrossing(target etcs.Distance) {
	if c := r.nextCrossing(); c != nil && c.From == target {
		c.Shown = true
	}
}

// DescribeUpTo tells the display of the track, which is supervised up to a location.
func (r *Room) DescribeUpTo(f *dmi.Facts, end etcs.Distance) {
	d, mode := &r.stored, r.now.Mode()
	f.Slippery = r.Slippery()
	f.CrossingNotProtected = d.Crossings.Shown(r.now.Front().MinSafe) // 5.16.1.4, 5.16.1.5
	if !tables.RouteSuitability.Has(mode) {
		return
	}
	if !d.Covers(r.now.Rear().MinSafe, min(r.now.Front().Estimated, end)) {
		f.Status.Set(dmi.EnteringFS, mode == etcs.FS) // 4.4.9.1.4
		f.Status.Set(dmi.EnteringOS, mode == etcs.OS) // 4.4.12.1.7
	}
	d.Route.Describe(f)
}

// Plan adds the gradients up to a location to the planning area (DMI 8.3.5).
func (r *Room) Plan(p *dmi.Planning, end etcs.Distance) {
	front := r.now.Front().Estimated
	for i := range r.stored.Gradient {
		if g := &r.stored.Gradient[i]; g.To > front && g.From < end {
			p.Gradients = append(p.Gradients, dmi.Step{At: float64(max(g.From-front, 0)), Value: g.Value})
		}
	}
}
