package kernel_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"evcgw/kernel"
	"evcgw/kernel/etcs"
)

// The fictive pipe pressures are 4.8, 4.55 and 4.3 bar.
func TestServiceBrakeFeedbackFromABrakeCylinder(t *testing.T) {
	for _, c := range []struct{ k1, bar, sbi float64 }{{2.5, 0.5, 352}, {2, 0.9, 272 + 80*0.7}, {2.5, 1.75, 272 + 40}} {
		r := supervisedIn(t, etcs.L1, func(config *kernel.Config) { config.Brakes.ServiceBrakeFeedback, config.CylinderK1 = true, c.k1 })
		r.set(func(in *kernel.TrainInputs) { in.BrakePressureKnown = true })
		r.give(authority(2000), nationalValues(func(v *etcs.NationalValues) { v.ServiceBrakeFeedback = true }))
		r.driveTo(72, 1560)
		r.set(func(in *kernel.TrainInputs) { in.BrakePressureBar = c.bar })
		assert.InDelta(t, 2000-c.sbi, r.placeWhen(r.braking), nearby, "%g bar", c.bar)
	}
}
