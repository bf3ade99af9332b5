package world

import (
	"fmt"
	"math"

	"evcgw/hal/signals"
)

// needInput fails if the rack cannot carry a setting to the unit as it is.
func (w *World) needInput(s Setting) error {
	switch reached, step := w.ports.Train.Reaches(s.Signal), w.facts.PressureStep; {
	case !reached && w.facts.Remote:
		return fmt.Errorf("%w: wire it under tiu in the profile, with a stimulus", noStimulus(s.Signal))
	case !reached:
		return noStimulus(s.Signal)
	case s.Signal == signals.BrakePressure && step != 0 && math.Abs(math.Remainder(s.Value, step)) > step/100:
		return Lack(fmt.Sprintf("a wire that carries the brake pressure in steps of %g bar: for %g bar, put it on a bus", step, s.Value))
	}
	return nil
}
