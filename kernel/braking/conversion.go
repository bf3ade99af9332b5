package braking

import (
	"fmt"
	"math"

	"evcgw/kernel/etcs"
)

// CheckConversion says why the conversion model does not apply to a train, or
// returns nil when it does (3.13.3.2.1).
func CheckConversion(train *etcs.TrainData) error {
	longest := etcs.Distance(1500)
	if train.BrakePosition == etcs.PassengerP {
		longest = 900
	}
	switch {
	case train.BrakePercentage < 30 || train.BrakePercentage > 250:
		return fmt.Errorf("a brake percentage of %d is outside the conversion model's 30 to 250", train.BrakePercentage)
	case math.Round(train.MaxSpeed.KMH()) > 200:
		return fmt.Errorf("%.0f km/h is above the conversion model's 200 km/h", train.MaxSpeed.KMH())
	case train.Length > longest:
		return fmt.Errorf("%g m is above the conversion model's %g m for %s", train.Length, longest, train.BrakePosition)
	}
	return nil
}

// basicDeceleration converts a brake percentage into A_basic(V) (3.A3.7).
func basicDeceleration(lambda float64) etcs.Steps[etcs.Speed] {
	limit := 16.85 * math.Pow(lambda, 0.428)                       // 3.A3.7.3
	steps := etcs.Constant[etcs.Speed](0.0075*lambda + 0.076)      // 3.A3.7.4
	for _, p := range [...]struct{ upTo, a3, a2, a1, a0 float64 }{ // 3.A3.7.5
		{100, -6.30e-07, 6.10e-05, 4.72e-03, 0.0663},
		{120, 2.73e-07, -4.54e-06, 5.14e-03, 0.1300},
		{150, 5.58e-08, -6.76e-06, 5.81e-03, 0.0479},
		{180, 3.00e-08, -3.85e-06, 5.52e-03, 0.0480},
		{math.Inf(1), 3.23e-09, 1.66e-06, 5.06e-03, 0.0559},
	} {
		if limit < p.upTo {
			value := ((p.a3*lambda+p.a2)*lambda+p.a1)*lambda + p.a0
			steps = append(steps, etcs.Step[etcs.Speed]{Above: etcs.Speed(limit) * etcs.KMH, Value: value})
			limit = p.upTo
		}
	}
	return steps
}

// basicEmergencyTime returns T_brake_basic_eb (3.A3.8).
func basicEmergencyTime(position etcs.BrakePosition, length etcs.Distance) float64 {
	switch {
	case position != etcs.PassengerP && length > 900:
		return byLength(length, -0.4, 1.6, 0.03)
	case position == etcs.FreightG:
		return byLength(length, 12, 0, 0.05)
	default:
		return byLength(max(length, 400), 2.3, 0, 0.17)
	}
}

// basicServiceTime returns T_brake_basic_sb (3.A3.9).
func basicServiceTime(position etcs.BrakePosition, length etcs.Distance) float64 {
	switch {
	case position == etcs.PassengerP:
		return byLength(length, 3, 1.5, 0.1)
	case length > 900:
		return byLength(length, 10.5, 0.32, 0.18)
	case position == etcs.FreightG:
		return byLength(max(length, 400), 3, 2.77, 0)
	default:
		return byLength(length, 3, 2.77, 0)
	}
}

func byLength(length etcs.Distance, a, b, c float64) float64 {
	l := float64(length) / 100
	return a + b*l + c*l*l
}

// slowingFactor returns kto, for targets with a speed above zero (3.A3.8.5).
func slowingFactor(position etcs.BrakePosition) float64 {
	if position == etcs.FreightG {
		return 1.16
	}
	return 1.2
}

// integratedKv returns Kv_int(V) for a train (3.13.6.2.1.8).
func integratedKv(train *etcs.TrainData, nv *etcs.NationalValues, emergency etcs.Steps[etcs.Speed]) etcs.Steps[etcs.Speed] {
	if train.BrakePosition != etcs.PassengerP {
		return nv.KvFreight
	}
	var strongest etcs.Acceleration // 3.13.6.2.1.8.2
	for _, step := range emergency {
		if step.Above < train.MaxSpeed {
			strongest = max(strongest, etcs.Acceleration(step.Value))
		}
	}
	kv := &nv.KvPassenger
	switch { // 3.13.6.2.1.8.1
	case strongest <= kv.P12:
		return kv.A
	case strongest >= kv.P23:
		return kv.B
	}
	share := float64((strongest - kv.P12) / (kv.P23 - kv.P12))
	var mixed etcs.Steps[etcs.Speed]
	for _, edge := range edgesOf(kv.A, kv.B) {
		a, b := kv.A.At(justAbove(edge)), kv.B.At(justAbove(edge))
		mixed = append(mixed, etcs.Step[etcs.Speed]{Above: edge, Value: a + share*(b-a)})
	}
	return mixed
}

// ConvertedServiceTime returns T_brake_service, in seconds, as the conversion
// model gives it for a target at zero speed (3.A3.9).
func ConvertedServiceTime(train *etcs.TrainData) float64 {
	return basicServiceTime(train.BrakePosition, train.Length)
}
