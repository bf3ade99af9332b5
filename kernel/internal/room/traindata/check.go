package traindata

import (
	"errors"
	"fmt"

	"evcgw/kernel/etcs"
)

// MaxIterations is the highest N_ITER, and so the length of a list that is sent or recorded.
const MaxIterations = 31

// Check applies the ranges of A.3.11 and of packet 11.
func Check(t *etcs.TrainData) error {
	switch {
	case !(t.Length >= 0 && t.Length <= 4095):
		return fmt.Errorf("length %g m is outside 0 to 4095", t.Length)
	case !(t.MaxSpeed >= 0 && t.MaxSpeed.KMH() < 600.5):
		return fmt.Errorf("maximum speed %.0f km/h is outside 0 to 600", t.MaxSpeed.KMH())
	case (t.Gamma == nil || len(t.Gamma.Models) == 0) && (t.BrakePercentage < 10 || t.BrakePercentage > 250):
		return fmt.Errorf("brake percentage %d is outside 10 to 250", t.BrakePercentage)
	case !(t.TractionCutOff >= 0 && t.TractionCutOff <= 40.95):
		return fmt.Errorf("traction cut-off time %g s is outside 0 to 40.95", t.TractionCutOff)
	case !(t.RotatingMass >= 0 && t.RotatingMass <= 100):
		return fmt.Errorf("rotating mass %g %% is outside 0 to 100", t.RotatingMass)
	case t.Axles > 1023:
		return fmt.Errorf("%d axles: at most 1023", t.Axles)
	case len(t.TractionSystems) > MaxIterations || len(t.NationalSystems) > MaxIterations:
		return fmt.Errorf("more than %d traction or national systems", MaxIterations)
	case t.CantDeficiency > etcs.CD300 || t.LoadingGauge > etcs.GC || t.AxleLoad > etcs.AxleE5 || t.BrakePosition > etcs.FreightG:
		return errors.New("unknown cant deficiency, loading gauge, axle load category or brake position")
	}
	return nil
}
