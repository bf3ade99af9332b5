package track

import (
	"slices"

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
	demands
)

// Suitability is what a route demands of a train from a location on.
type Suitability struct {
	At       etcs.Distance
	Demand   Demand
	Gauges   uint8 // M_LINEGAUGE: G1, GA, GB and GC from the lowest bit
	AxleLoad etcs.AxleLoad
	Traction etcs.TractionSystem
	Origin   origin.Origin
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
	*r = slices.DeleteFunc(*r, func(s Suitability) bool { return s.At >= at })
	return len(*r) < before
}

// Unsuitable is how a route does not suit a train (3.12.2.4).
type Unsuitable struct {
	Nearest limit.Stop
	By      [demands]bool
}

// Check compares the route with a train.
func (r Route) Check(train *etcs.TrainData) Unsuitable {
	u := Unsuitable{Nearest: limit.NoStop()}
	for i := range r {
		if s := &r[i]; !s.suits(train) {
			u.Nearest, u.By[s.Demand] = u.Nearest.Or(limit.Stop{At: s.At, Origin: s.Origin}), true
		}
	}
	return u
}
