package situation

import (
	"math"
	"time"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/position"
	"evcgw/kernel/origin"
)

func (v View) train() *position.Train { return v.board.Position.Train }

// Front is the front end, on the track axis.
func (v View) Front() etcs.Span { return v.train().Front() }

// Rear is the rear end. An engine takes its own if it has no valid train data, as
// always in PS (4.4.20.1.4, 4.10), or does not lead (4.4.6.1.4, 4.4.15.1.3).
func (v View) Rear() etcs.Span {
	if v.TrainValid() && !v.Mode().In(etcs.SL, etcs.NL) {
		return v.Front().Shift(-v.board.Train.Value.Length)
	}
	return v.Front().Shift(-v.board.Position.EngineLength)
}

// ReportedRear is the min safe rear end as an RBC reads it from a report, whose
// whole metres are rounded to the safe side.
func (v View) ReportedRear() etcs.Distance {
	lrbg, front := v.LRBG().At, v.Front().MinSafe
	return lrbg + etcs.Distance(math.Floor(float64(front-lrbg))) - (front - v.Rear().MinSafe)
}

// Antenna is the balise antenna.
func (v View) Antenna() etcs.Span { return v.train().Antenna() }

// AntennaAt is where the antenna was at a recent odometer reading.
func (v View) AntennaAt(odometer etcs.Distance) etcs.Span { return v.train().AntennaAt(odometer) }

// Overhang is the distance from the antenna to the front end.
func (v View) Overhang() etcs.Distance { return v.Front().Estimated - v.Antenna().Estimated }

// TripOffset is how far in rear of the front lies the point that may not pass the
// EOA (3.13.10.2.6, 3.13.10.2.7).
func (v View) TripOffset() etcs.Distance {
	if v.Level() == etcs.L1 {
		return v.Overhang()
	}
	return 0
}

// Excess is what the confidence interval for an item has, on each side, beyond that of
// [View.Front]. It is 0 but for an item from a group marked as unlinked (3.6.4.7).
func (v View) Excess(o origin.Origin) etcs.Distance {
	if v.train().Unlinked(o) {
		return v.train().Excess()
	}
	return 0
}

// UnlinkedExcess is that excess for any such item.
func (v View) UnlinkedExcess() etcs.Distance { return v.train().Excess() }

// FrontFor is the front end with the confidence interval that holds for an item.
func (v View) FrontFor(o origin.Origin) etcs.Span { return position.Widen(v.Front(), v.Excess(o)) }

// Speed is the estimated speed, without a sign.
func (v View) Speed() etcs.Speed { return v.train().Speed() }

// Velocity is the speed, negative against the train's orientation.
func (v View) Velocity() etcs.Speed { return v.train().Velocity() }

// Acceleration counts towards the train's orientation.
func (v View) Acceleration() etcs.Acceleration { return v.train().Acceleration() }

// Standstill reports whether the train stands.
func (v View) Standstill() bool { return v.train().Standstill() }

// Running is the sense of the latest movement.
func (v View) Running() position.Sense { return v.train().Running() }

// CabALeads reports whether the train is oriented towards cab A.
func (v View) CabALeads() bool { return v.train().CabALeads() }

// MustRunBackwards reports whether the permitted direction is against the train's
// orientation (3.14.3.1, 4.4.14.1.3.1, 4.4.18.1.8).
func (v View) MustRunBackwards() bool { return v.Mode() == etcs.PT || v.Mode() == etcs.RV }

// Travelled counts towards the train's orientation and never jumps.
func (v View) Travelled() etcs.Distance { return v.train().Travelled() }

// Path is the distance run in either direction.
func (v View) Path() etcs.Distance { return v.train().Path() }

// Odometer is the reading a moment ago; with 0, the latest.
func (v View) Odometer(ago time.Duration) etcs.Distance { return v.train().OdometerBefore(ago) }

// LRBG is the last relevant balise group. Its ID is [etcs.UnknownGroup] if there is none.
func (v View) LRBG() position.Group {
	g, _ := v.train().LRBG()
	return g
}

// LocationAccuracy is that of the LRBG (3.6.4.2.3).
func (v View) LocationAccuracy() etcs.Distance { return v.train().Accuracy() }

// Group finds a passed group that trackside may refer to (3.6.2.2.2 c).
func (v View) Group(id etcs.GroupID) (position.Group, bool) { return v.train().Find(id) }

// PlaceOfGroup locates a recently passed group, linked or not, whose orientation is
// known. Nominal says that its nominal direction is the train's orientation.
func (v View) PlaceOfGroup(id etcs.GroupID) (at etcs.Distance, nominal, ok bool) {
	g, ok := v.train().FindAny(id)
	return g.At, g.Sense == position.Along, ok && g.Sense != 0
}

// Passed returns those of the announced groups that the train has left behind.
func (v View) Passed(l position.Linking) []position.Announced { return v.train().Passed(l) }

// PositionStatus says how far the position can be trusted.
func (v View) PositionStatus() dmi.Validity {
	return [...]dmi.Validity{position.Unknown: dmi.Unknown, position.Invalid: dmi.Invalid, position.Valid: dmi.Valid}[v.train().Status()]
}

// Report is the position as the RBC and the recorder are told it.
func (v View) Report() position.Report { return v.train().Report() }

// Integrity is what is known of the train's completeness.
func (v View) Integrity() position.Integrity { return v.board.Position.Integrity }
