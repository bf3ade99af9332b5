package profile

import (
	"errors"
	"fmt"
	"strings"

	"evcgw/kernel"
)

// vehicle checks the on-board that the profile describes. The kernel knows the ranges.
func (c *checker) vehicle() {
	v := &c.profile.Vehicle
	c.kernelFaults(new(c.profile.KernelConfig()).Validate())
	c.train("vehicle.train", &v.Train)
	for i := range v.TrainTypes {
		c.train(fmt.Sprintf("vehicle.train_types[%d]", i), &v.TrainTypes[i].Train)
	}
	for i, r := range []Range{v.Ranges.Length, v.Ranges.MaxSpeed, v.Ranges.BrakePercentage} {
		c.require(r.Min <= r.Max, "vehicle.ranges."+[]string{"length_m", "max_speed_kmh", "brake_percentage"}[i], "min is above max")
	}
}

// train refuses what the kernel would take, but nobody can mean.
func (c *checker) train(key string, t *Train) {
	c.require(t.Length != 0, key+".length_m", "must be above 0")
	c.require(t.MaxSpeed != 0, key+".max_speed_kmh", "must be above 0")
	if t.Gamma.Brakes() != nil {
		c.require(t.BrakePercentage >= 10 && t.BrakePercentage <= 250, key+".brake_percentage", "must be 10 to 250")
	}
}

// keysOfFields turns the path of a field of [kernel.Config] into the profile's key. Of two
// names that begin alike, the longer comes first.
var keysOfFields = strings.NewReplacer(
	"Engine", "vehicle.engine", "Mobiles", "vehicle.mobiles", "PhoneNumbers", "vehicle.phone_numbers",
	"AntennaOffset", "vehicle.antenna_offset_m",
	"Levels", "vehicle.levels", "NationalSystems", "vehicle.national_systems", "CylinderK1", "vehicle.brakes.cylinder_k1",
	"TrainTypes", "vehicle.train_types", "Train", "vehicle.train", "Accuracy", "odometry.accuracy",
	".Data", "", "Length", "length_m", "MaxSpeed", "max_speed_kmh", "BrakePercentage", "brake_percentage", "Axles", "axles",
	"TractionCutOff", "traction_cut_off_s", "RotatingMass", "rotating_mass_percent",
	"TractionSystems", "traction_systems", "Voltage", "voltage", "System", "system",
)

// kernelFaults reports each value that the kernel refuses at its key.
func (c *checker) kernelFaults(err error) {
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		for _, err := range joined.Unwrap() {
			c.kernelFaults(err)
		}
	} else if fault, ok := errors.AsType[*kernel.FieldError](err); ok {
		repeatsTrain := len(c.profile.Vehicle.TrainTypes) == 0 && strings.HasPrefix(fault.Field, "TrainTypes")
		c.require(repeatsTrain, keysOfFields.Replace(fault.Field), "%s", fault.Rule)
	}
}
