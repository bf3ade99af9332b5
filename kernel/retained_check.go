package kernel

import (
	"errors"
	"fmt"
	"slices"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/room/balise"
	"evcgw/kernel/internal/room/traindata"
	"evcgw/kernel/internal/situation"
)

// Validate reports the first value that no on-board could have kept.
func (r *Retained) Validate() error {
	const identities, countries, markers = 1 << 24, 1 << 10, 1 << 6
	_, supported := situation.Major(r.Version)
	switch {
	case r.Level != nil && r.Level.Level > etcs.L3,
		len(r.Levels) > traindata.MaxIterations+1 || slices.ContainsFunc(r.Levels, func(l dmi.Level) bool { return l.Level > etcs.L3 }):
		return errors.New("a level is unknown")
	case r.RBC != nil && r.RBC.RBC >= identities, r.Network >= identities:
		return errors.New("the RBC or the radio network is out of range")
	case r.Version != 0 && !supported:
		return fmt.Errorf("system version %d.%d is not supported", r.Version>>4, r.Version&0x0F)
	case len(r.Covers) > balise.MaxCovers,
		slices.ContainsFunc(r.Covers, func(c RetainedCover) bool { return c.Country >= countries || c.Marker >= markers }):
		return errors.New("the virtual balise covers are out of range")
	case r.Loop != nil && (r.Loop.Country >= countries || r.Loop.Loop >= identities/countries || r.Loop.Nominal < -1 || r.Loop.Nominal > 1):
		return errors.New("the loop is out of range")
	case r.Position != nil && !r.Position.plausible():
		return errors.New("the position is out of range")
	case r.National != nil && !plausibleValues(&r.National.Values):
		return errors.New("a national value is out of range")
	}
	return nil
}

// within reports whether each value lies between 0 and most, which NaN does not.
func within[T ~float64 | ~int64](most T, values ...T) bool {
	outside := func(v T) bool {
		inside := v >= 0 && v <= most
		return !inside
	}
	return !slices.ContainsFunc(values, outside)
}

func (p *RetainedPosition) plausible() bool {
	known := func(sense int8) bool { return sense == 1 || sense == -1 }
	return p.LRBG <= etcs.UnknownGroup && p.Previous <= etcs.UnknownGroup &&
		(p.Nominal == 0 || known(p.Nominal)) && known(p.Crossed) && known(p.Running) &&
		within(1e12, p.Antenna.Abs(), p.Path) && within(63, p.Accuracy)
}

// plausibleValues applies the ranges of packet 3 (7.4.2.1.1).
func plausibleValues(v *etcs.NationalValues) bool {
	return within(601*etcs.KMH, v.ShuntingSpeed, v.StaffResponsibleSpeed, v.OnSightSpeed, v.LimitedSupervisionSpeed,
		v.UnfittedSpeed, v.ReleaseSpeed, v.OverrideAllowedSpeed, v.OverrideSpeed) &&
		within(etcs.Infinite, v.RollDistance, v.OverrideDistance, v.PostTripDistance, v.StaffResponsibleDistance) &&
		within(63, v.LocationAccuracy) && within(etcs.Forever, v.OverrideTime, v.ContactTime) &&
		v.ContactReaction <= etcs.ContactNoReaction && v.ConfidenceLevel < etcs.ConfidenceLevels &&
		within(3.2, v.ReducedAdhesion[:]...) && within(3.2, v.KvPassenger.P12, v.KvPassenger.P23) &&
		within(1.01, v.AvailableAdhesion) && within(1.6, v.Kt) &&
		plausibleFactors(v.KvFreight) && plausibleFactors(v.KvPassenger.A) && plausibleFactors(v.KvPassenger.B) && plausibleFactors(v.Kr)
}

func plausibleFactors[X ~float64](steps etcs.Steps[X]) bool {
	return len(steps) <= traindata.MaxIterations+1 &&
		!slices.ContainsFunc(steps, func(s etcs.Step[X]) bool { return !within(2.6, s.Value) || !within(1e4, s.Above) })
}
