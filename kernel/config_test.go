package kernel_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"

	"evcgw/kernel"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
)

func TestValidateNamesEachImpossibleValue(t *testing.T) {
	for want, change := range map[string]func(*kernel.Config){
		"NID_ENGINE":              func(c *kernel.Config) { c.Engine = 1 << 24 },
		"3 mobiles":               func(c *kernel.Config) { c.Mobiles = 3 },
		"antenna offset 21 m":     func(c *kernel.Config) { c.AntennaOffset = 21 },
		"odometry accuracy":       func(c *kernel.Config) { c.Accuracy.Proportional = math.NaN() },
		"no level":                func(c *kernel.Config) { c.Levels = nil },
		"unknown level":           func(c *kernel.Config) { c.Levels = []etcs.Level{9} },
		"at least one train type": func(c *kernel.Config) { c.Entry, c.TrainTypes = kernel.EntryFixed, nil },
		"train: length 5000 m":    func(c *kernel.Config) { c.Train.Length = 5000 },
		"brake percentage 0":      func(c *kernel.Config) { c.Train.BrakePercentage, c.Train.Gamma = 0, &etcs.GammaBrakes{} },
		"traction cut-off time":   func(c *kernel.Config) { c.Train.TractionCutOff = -1 },
		"rotating mass":           func(c *kernel.Config) { c.Train.RotatingMass = math.Inf(1) },
		`"Double": maximum speed`: func(c *kernel.Config) { c.TrainTypes[1].Data.MaxSpeed = kmh(605) },
	} {
		c := kernel.DefaultConfig()
		change(&c)
		assert.ErrorContains(t, c.Validate(), want)
	}
}

func TestStoredDataAreRevalidated(t *testing.T) {
	r := newRig(t, func(c *kernel.Config) {
		c.Stored = kernel.Stored{LevelKnown: true, Level: etcs.L2, RBCKnown: true, RBC: otherRBC, Number: 0x12FFFFFFFFFFFFFF, Network: 0x7FFFFF}
	})
	r.powerUp()
	assert.Equal(t, etcs.L2, r.eventsOf(kernel.EventLevel)[0].Level)
	assert.Equal(t, uint32(0x7FFFFF), r.requests[0].Network)
	r.openDesk()
	r.must(r.driver.DriverID("1"))
	r.must(r.driver.Enter("", ""))
	r.must(r.driver.Press(dmi.KeyLastRBC))
	assert.Equal(t, otherRBC, connects(r)[0].RBC)
}

func TestLevelNTCWithoutANationalSystemOffersNoOtherLevel(t *testing.T) { // DMI 11.3.2.8
	r := newRig(t, func(c *kernel.Config) { c.Levels, c.NationalSystems = []etcs.Level{etcs.LNTC}, nil })
	r.powerUp()
	r.openDesk()
	r.must(r.driver.DriverID("1"))
	for _, level := range []string{"Level 0", "Level 1", "Level 2", "Level 3"} {
		key, shown := r.driver.Display().Window.Button(dmi.DataKey(level).Name)
		assert.True(t, shown, level)
		assert.False(t, key.Enabled, level)
	}
}
