package track

import (
	"slices"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/limit"
	"evcgw/kernel/origin"
)

// Demand is a kind of route suitability data; the values are those of Q_SUITABILITY.
type Demand uint8

// The kinds of route suitability data (3.12.2.1).
const (
	LoadingGauge Demand = iota
	AxleLoad
	Traction
)

// Suitability is what a route demands of a train from a location on.
type Suitability struct {
	At       etcs.Distance
	Demand   Demand
	Gauges   uint8 // M_LINEGAUGE: G1, GA, GB and GC from the lowest bit
	AxleLoad etcs.AxleLoad
	Traction etcs.TractionSystem
	Origin   origin.Origin

	unsuitable bool // for the train of the latest check
}

// suits is 3.12.2.3.
func (s *Suitability) suits(train *etcs.TrainData) bool {
	switch s.Demand {
	case LoadingGauge:
		return train.LoadingGauge != etcs.OutOfGauge && s.Gauges>>(train.LoadingGauge-etcs.G1)&1 == 1
	case AxleLoad:
		return train.AxleLoad <= s.AxleLoad
	default:
		return slices.Contains(train.TractionSystems, s.Traction)
	}
}

// Route holds the route suitability data.
type Route []Suitability

// Replace stores new data in the place of all data of the same kinds (3.7.3.1 h to j).
func (r *Route) Replace(with []Suitability) {
	*r = slices.DeleteFunc(*r, func(old Suitability) bool {
		return slices.ContainsFunc(with, func(s Suitability) bool { return s.Demand == old.Demand })
	})
	*r = append(*r, with...)
}

// CutBeyond deletes the data beyond a location, and reports whether there was any.
func (r *Route) CutBeyond(at etcs.Distance) bool {
	before := len(*r)
	*r = slices.DeleteFunc(*r, func(s Suitability) bool { return !limit.Beyond(at, s.At) })
	return len(*r) < before
}

// Check compares the route with a train.
func (r Route) Check(train *etcs.TrainData) {
	for i := range r {
		r[i].unsuitable = !r[i].suits(train)
	}
}

// Barrier returns the nearest place from which the route does not suit that train (3.12.2.4).
func (r Route) Barrier() limit.Stop {
	nearest := limit.NoStop()
	for i := range r {
		if s := &r[i]; s.unsuitable {
			nearest = nearest.Or(limit.Stop{At: s.At, Origin: s.Origin})
		}
	}
	return nearest
}

// Describe tells the driver why it does not (3.12.2.4).
func (r Route) Describe(f *dmi.Facts) {
	for i := range r {
		if s := &r[i]; s.unsuitable {
			f.Status.Set(unsuitableFor[s.Demand], true)
		}
	}
}

var unsuitableFor = [...]dmi.Status{
	LoadingGauge: dmi.UnsuitableLoadingGauge, AxleLoad: dmi.UnsuitableAxleLoad, Traction: dmi.UnsuitableTraction,
}
