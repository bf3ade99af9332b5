package rig

import (
	"sync"

	"evcgw/drivers/internal/layout"
	"evcgw/drivers/odometry"
	"evcgw/hal/fieldbus"
	"evcgw/hal/profile"
	"evcgw/hal/signals"
)

// Series builds many rigs, and prepares each profile only for its first. A profile must
// not change after that. The zero value is ready, and is safe for concurrent use.
type Series struct {
	plans sync.Map // *profile.Profile to *plan
}

// New is as the function [New].
func (s *Series) New(p *profile.Profile, o Options) (*Rig, error) {
	known, ok := s.plans.Load(p)
	if !ok {
		known, _ = s.plans.LoadOrStore(p, newPlan(p))
	}
	shared, _ := known.(*plan)
	return build(p, shared, o)
}

// plan is what follows from a profile alone. No rig changes it.
type plan struct {
	wired       signals.Set
	trainBuses  []plannedBus
	odometer    *odometry.Sensor
	odometerBus *plannedBus // nil unless the odometer is on a bus
}

type plannedBus struct {
	profile.Bus
	wiring   fieldbus.Wiring
	compiled *layout.Bus // nil for the odometer's
}

func newPlan(p *profile.Profile) *plan {
	pl := &plan{wired: *p.Wired(), odometer: odometry.NewSensor(&p.Odometry)}
	for _, bus := range p.TIU.AllBuses() {
		pl.trainBuses = append(pl.trainBuses, plannedBus{bus, bus.Wiring(), layout.CompileBus(bus.Snapshot())})
	}
	if bus, ok := p.Odometry.Bus(); ok {
		pl.odometerBus = &plannedBus{Bus: bus, wiring: bus.Wiring()}
	}
	return pl
}
