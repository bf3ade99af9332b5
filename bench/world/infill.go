package world

import (
	"slices"
	"strings"

	"evcgw/kernel/etcs"
)

// RIUNames holds the names of the radio infill units. Each is an [RBC] to the bench, and
// exists from the moment at which it is called or asked for.
const RIUNames = "RS"

// nameUnits gives the named units their identities: those that the rack has keys for, or else
// the lowest that are free.
func (w *World) nameUnits() {
	units := slices.DeleteFunc(slices.Clone(w.facts.RBCs), func(id etcs.RBCID) bool { return !id.IsRIU() })
	for number := uint16(1); len(units) < len(RIUNames); number++ {
		if id := etcs.NewRBCID(w.Setup.Country, number).AsRIU(); !slices.Contains(units, id) {
			units = append(units, id)
		}
	}
	w.radio.units = units[:len(RIUNames)]
}

func (w *World) unitNamed(name string) *RBC {
	if i := strings.Index(RIUNames, name); i >= 0 && len(name) == 1 {
		return w.RBCWith(w.radio.units[i])
	}
	return nil
}

func (w *World) nameOf(id etcs.RBCID) string {
	if i := slices.Index(w.radio.units, id); i >= 0 {
		return RIUNames[i : i+1]
	}
	return id.String()
}
