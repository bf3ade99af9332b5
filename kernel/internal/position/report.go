package position

import "evcgw/kernel/etcs"

// Direction is a direction relative to a balise group, with the values of
// Q_DIRLRBG, Q_DLRBG and Q_DIRTRAIN.
type Direction uint8

// The directions.
const (
	Reverse Direction = iota
	Nominal
	Undetermined
)

// Report is the position as the RBC and the recorder are told it (3.6.5.1.2).
type Report struct {
	LRBG etcs.GroupID // etcs.UnknownGroup when the position is unknown
	// TwoGroups says that the LRBG has no co-ordinate system, and that directions
	// refer to the move from Previous to it (3.4.2.3.3).
	TwoGroups bool
	Previous  etcs.GroupID

	Distance                  etcs.Distance // from the LRBG to the estimated front end
	Behind                    bool          // the front end has yet to reach the LRBG
	OverReading, UnderReading etcs.Distance

	Orientation, Side, Running Direction
}

// Nowhere returns the report of an unknown position.
func Nowhere() Report {
	return Report{LRBG: etcs.UnknownGroup, Orientation: Undetermined, Side: Undetermined, Running: Undetermined}
}

// Report returns the present position.
func (t *Train) Report() Report {
	r := Nowhere()
	g, known := t.LRBG()
	if !known {
		return r
	}
	r.LRBG = g.ID
	front := t.Front()
	r.Distance, r.Behind = (front.Estimated - g.At).Abs(), front.Estimated < g.At
	r.OverReading, r.UnderReading = front.Estimated-front.MinSafe, front.MaxSafe-front.Estimated

	nominal := g.Sense
	if nominal == 0 {
		r.TwoGroups, r.Previous = true, g.previous
		if g.previous == etcs.UnknownGroup {
			return r // 3.4.2.3.3.3
		}
		nominal = g.Crossed // 3.4.2.3.3.2
	}
	side := SenseOf(front.Estimated - g.At)
	if side == 0 {
		side = t.running
	}
	r.Orientation, r.Side, r.Running = relative(Along, nominal), relative(side, nominal), relative(t.running, nominal)
	return r
}

// MarkReported notes that the RBC has been told of the LRBG, and may go on
// referring to it (3.6.2.2.2 c).
func (t *Train) MarkReported() {
	if len(t.groups) > 0 {
		t.groups[len(t.groups)-1].reported = true
	}
}

func relative(s, nominal Sense) Direction {
	if s == nominal {
		return Nominal
	}
	return Reverse
}
