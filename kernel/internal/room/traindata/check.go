package traindata

import (
	"fmt"
	"slices"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/bounds"
	"evcgw/kernel/internal/vars"
)

// Check applies the ranges of A.3.11 and of packet 11.
func Check(t *etcs.TrainData) bounds.Errors {
	errs := slices.Concat(
		bounds.Within("Length", "length %g m", t.Length, 0, 4095),
		bounds.Require(t.MaxSpeed >= 0 && t.MaxSpeed.KMH() < 600.5,
			"MaxSpeed", fmt.Sprintf("maximum speed %.0f km/h", t.MaxSpeed.KMH()), "must be at least 0 and at most 600"),
		bounds.Within("TractionCutOff", "traction cut-off time %g s", t.TractionCutOff, 0, 40.95),
		bounds.Within("RotatingMass", "rotating mass %g %%", t.RotatingMass, 0, 100),
		bounds.Within("BrakePosition", "brake position %v", t.BrakePosition, etcs.PassengerP, etcs.FreightG),
		bounds.Fits("Axles", "%d axles", t.Axles, vars.NAxle),
		bounds.Fits("CantDeficiency", "cant deficiency %v", t.CantDeficiency, vars.NCCdtrain),
		bounds.Fits("LoadingGauge", "loading gauge %v", t.LoadingGauge, vars.MLoadinggauge),
		bounds.Fits("AxleLoad", "axle load category %v", t.AxleLoad, vars.MAxleloadcat),
		bounds.Iterable("NationalSystems", "%d national systems", t.NationalSystems),
		bounds.Iterable("TractionSystems", "%d traction systems", t.TractionSystems),
		bounds.Each("TractionSystems", t.TractionSystems, checkTraction),
	)
	if t.Gamma != nil && len(t.Gamma.Models) > 0 {
		return errs
	}
	return append(errs, bounds.Within("BrakePercentage", "brake percentage %d", t.BrakePercentage, 10, 250)...)
}

func checkTraction(s etcs.TractionSystem) bounds.Errors {
	return slices.Concat(
		bounds.Fits(".Voltage", "voltage %d", s.Voltage, vars.MVoltage),
		bounds.Fits(".System", "traction system %d", s.System, vars.NIDCtraction),
	)
}
