package sessions

import (
	"math"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/position"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/language"
)

// The greatest values of a position report.
const (
	maxUnits       = 32766
	maxTrainLength = 32767 * etcs.Metre
	speedStep      = 5 * etcs.KMH
	maxSpeedSteps  = 120
)

// positionPacket returns packet 0, or packet 1 for a single balise group without a
// co-ordinate system (3.4.2.3.3.1). A position in doubt is offered only at a start
// of mission (3.6.2.2.2.1).
func (r *Room) positionPacket() language.Packet {
	at := position.Nowhere()
	if r.now.PositionStatus() == dmi.Valid || r.now.Mode() == etcs.SB {
		at = r.now.Report()
		r.out.Post(result.LRBGReported{})
	}
	p := language.PositionReport{
		LRBG: at.LRBG, Orientation: language.Direction(at.Orientation), Side: language.Direction(at.Side),
		Movement: language.Direction(at.Running), Integrity: language.Integrity(r.now.Integrity().Status),
		Mode: r.now.Mode(), Level: r.now.Level(), NTC: r.now.LevelAndSystem().NTC,
	}
	setDistances(&p, at)
	if length, confirmed := r.now.Integrity().SafeLength(r.now.Front()); confirmed {
		p.SafeLength = min(roundUp(length, etcs.Metre), maxTrainLength)
	}
	if !r.now.Standstill() { // a train that creeps must not seem to stand
		p.Speed = speedStep * etcs.Speed(min(max(math.Round(float64(r.now.Speed()/speedStep)), 1), maxSpeedSteps))
	}
	if at.TwoGroups {
		return &language.TwoGroupReport{PositionReport: p, Previous: at.Previous}
	}
	return &p
}

// roundUp rounds to a whole number of units.
func roundUp(d, unit etcs.Distance) etcs.Distance {
	const tolerance = 1e-9 // keeps a whole number from being rounded up for its last bit
	return etcs.Distance(math.Ceil(float64(d/unit)-tolerance)) * unit
}

// setDistances rounds to the report's unit, so that the reported confidence
// interval holds the exact one.
func setDistances(p *language.PositionReport, at position.Report) {
	p.Scale = language.ScaleFor(max(at.Distance, at.OverReading, at.UnderReading) + etcs.Metre)
	unit := p.Scale.Unit()
	estimated := etcs.Distance(math.Round(float64(at.Distance/unit))) * unit
	moved := estimated - at.Distance // in the direction of the train's orientation
	if at.Behind {
		moved = -moved
	}
	p.Distance, p.DoubtOver, p.DoubtUnder = estimated, roundUp(at.OverReading+moved, unit), roundUp(at.UnderReading-moved, unit)
	for _, d := range [...]*etcs.Distance{&p.Distance, &p.DoubtOver, &p.DoubtUnder} {
		if at.LRBG == etcs.UnknownGroup || *d > maxUnits*unit {
			*d = language.Unknown
		}
	}
}
