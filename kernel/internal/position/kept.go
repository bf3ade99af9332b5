package position

import "evcgw/kernel/etcs"

// Kept is a position as it outlasts the power: the LRBG, and the train's way from it.
type Kept struct {
	LRBG, Previous            etcs.GroupID
	Nominal, Crossed, Running Sense
	CabA                      bool
	Antenna, Path, Accuracy   etcs.Distance
	Announced                 bool // linking gave the accuracy
}

// Keep returns the position, unless it is unknown.
func (t *Train) Keep() (Kept, bool) {
	g, known := t.LRBG()
	return Kept{
		LRBG: g.ID, Previous: g.previous, Nominal: g.Sense, Crossed: g.Crossed, Running: t.running, CabA: t.CabALeads(),
		Antenna: t.Antenna().Estimated - g.At, Path: (t.path - t.anchor.path).Abs(), Accuracy: t.anchor.accuracy, Announced: t.anchor.announced,
	}, known
}

// Restore takes such a position, as an invalid one.
func (t *Train) Restore(k Kept) {
	*t = Train{
		config: t.config, cab: Against, running: k.Running, offset: k.Antenna, path: k.Path, status: Invalid,
		anchor: anchor{set: true, accuracy: k.Accuracy, announced: k.Announced},
		groups: []Group{{ID: k.LRBG, Sense: k.Nominal, Crossed: k.Crossed, previous: k.Previous}},
	}
	if k.CabA {
		t.cab = Along
	}
}
