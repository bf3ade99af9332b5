package kernel

import (
	"fmt"
	"slices"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/bounds"
	"evcgw/kernel/internal/room/balise"
	"evcgw/kernel/internal/situation"
	"evcgw/kernel/internal/vars"
	"evcgw/kernel/language"
)

// Validate reports the first value that no on-board could have kept, as a [FieldError].
func (r *Retained) Validate() error {
	_, supported := situation.Major(r.Version)
	return slices.Concat(
		r.Level.check(),
		bounds.Within("Levels", "%d levels in the table of priority", len(r.Levels), 0, 32), // packet 41: one, and N_ITER more
		bounds.Each("Levels", r.Levels, func(l dmi.Level) bounds.Errors { return checkLevel(".Level", l.Level) }),
		r.Position.check().Under("Position", "position"),
		r.RBC.check(),
		bounds.Fits("Network", "radio network %d", r.Network, vars.NIDMn),
		bounds.Require(r.Version == 0 || supported, "Version", fmt.Sprint("system version ", language.Version(r.Version)), "it is not supported"),
		r.National.check(),
		bounds.Within("Covers", "%d virtual balise covers", len(r.Covers), 0, balise.MaxCovers),
		bounds.Each("Covers", r.Covers, RetainedCover.check),
		r.Loop.check().Under("Loop", "loop"),
	).First()
}

func (l *RetainedLevel) check() bounds.Errors {
	if l == nil {
		return nil
	}
	return checkLevel("Level.Level", l.Level)
}

func (c *RetainedRBC) check() bounds.Errors {
	if c == nil {
		return nil
	}
	return bounds.Within("RBC.RBC", "RBC %v", c.RBC, 0, etcs.UnknownRBC)
}

func (c RetainedCover) check() bounds.Errors {
	return slices.Concat(
		bounds.Fits(".Country", "a cover's country %d", c.Country, vars.NIDC),
		bounds.Fits(".Marker", "a cover's marker %d", c.Marker, vars.NIDVbcmk),
	)
}

func (l *RetainedLoop) check() bounds.Errors {
	if l == nil {
		return nil
	}
	return slices.Concat(
		bounds.Fits("Country", "country %d", l.Country, vars.NIDC),
		bounds.Fits("Loop", "number %d", l.Loop, vars.NIDLoop),
		bounds.Within("Nominal", "nominal sense %d", l.Nominal, -1, 1),
	)
}

func (p *RetainedPosition) check() bounds.Errors {
	if p == nil {
		return nil
	}
	const farthest = 1e12 // of an odometer's readings
	known := func(field, words string, sense int8) bounds.Errors {
		return bounds.Require(sense == 1 || sense == -1, field, fmt.Sprint(words, sense), "must be 1 or -1")
	}
	return slices.Concat(
		bounds.Fits("LRBG", "LRBG %d", p.LRBG, vars.NIDLrbg),
		bounds.Fits("Previous", "previous LRBG %d", p.Previous, vars.NIDPrvlrbg),
		bounds.Within("Nominal", "nominal sense %d", p.Nominal, -1, 1),
		known("Crossed", "sense of crossing ", p.Crossed),
		known("Running", "sense of running ", p.Running),
		bounds.Within("Antenna", "antenna at %g m", p.Antenna, -farthest, farthest),
		bounds.Within("Path", "path %g m", p.Path, 0, farthest),
		bounds.Within("Accuracy", "accuracy %g m", p.Accuracy, 0, 63),
	)
}

// check takes the values that packet 3 can carry (7.4.2.1.1), so that their ranges stand
// only in its layout.
func (n *RetainedNational) check() bounds.Errors {
	if n == nil {
		return nil
	}
	carrier := language.Message{ID: language.MsgGeneral, Packets: []language.Packet{&language.NationalValues{
		Scale: language.Scale10m, Countries: make([]uint16, 1), Values: n.Values,
		Factors: language.Factors{HasKvFreight: true, HasKvPassenger: true},
	}}}
	if _, err := carrier.Encode(language.V20); err != nil {
		return bounds.Errors{{Field: "National.Values", Value: "national values", Rule: err.Error()}}
	}
	// The encoder rounds distances, and reads B only at the steps of A.
	v := &n.Values
	shortest := min(v.RollDistance, v.OverrideDistance, v.PostTripDistance, v.StaffResponsibleDistance, v.LocationAccuracy)
	return slices.Concat(
		bounds.Require(shortest >= 0, "National.Values", "national distances", "must not be negative"),
		bounds.Require(len(v.KvPassenger.A) == len(v.KvPassenger.B), "National.Values.KvPassenger", "Kv for passenger trains", "A and B must have as many steps"),
	)
}
