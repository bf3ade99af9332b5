package profile

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestEachFaultOfTheVehicleIsReportedOnceAtItsKey(t *testing.T) {
	for keys, want := range map[string]string{
		"vehicle: {engine: 16777216}":                                        "vehicle.engine: NID_ENGINE is at most 16777215",
		"vehicle: {mobiles: 3}":                                              "vehicle.mobiles: must be 0, 1 or 2",
		"vehicle: {phone_numbers: [" + strings.Repeat("1, ", 31) + "1]}":     "vehicle.phone_numbers: N_ITER is at most 31",
		"vehicle: {antenna_offset_m: 21}":                                    "vehicle.antenna_offset_m: must be at least 0 and at most 20",
		"vehicle: {levels: []}":                                              "vehicle.levels: at least one must be available",
		"vehicle: {brakes: {cylinder_k1: 0.5}}":                              "vehicle.brakes.cylinder_k1: must be at least 1 and at most 10",
		"vehicle: {train: {length_m: 0}}":                                    "vehicle.train.length_m: must be above 0",
		"vehicle: {train: {length_m: -1}}":                                   "vehicle.train.length_m: must be at least 0 and at most 4095",
		"vehicle: {train: {max_speed_kmh: 601}}":                             "vehicle.train.max_speed_kmh: must be at least 0 and at most 600",
		"vehicle: {train: {brake_percentage: 9}}":                            "vehicle.train.brake_percentage: must be at least 10 and at most 250",
		"vehicle: {train: {traction_cut_off_s: 50}}":                         "vehicle.train.traction_cut_off_s: must be at least 0 and at most 40.95",
		"vehicle: {train: {rotating_mass_percent: 101}}":                     "vehicle.train.rotating_mass_percent: must be at least 0 and at most 100",
		"vehicle: {train: {traction_systems: [{voltage: 6}]}}":               "vehicle.train.traction_systems[0].voltage: M_VOLTAGE is at most 5",
		"vehicle: {train_types: [{name: A}, {name: B, axles: 1024}]}":        "vehicle.train_types[1].axles: N_AXLE is at most 1023",
		"vehicle: {train: {traction_systems: [{voltage: 1, system: 1024}]}}": "vehicle.train.traction_systems[0].system: NID_CTRACTION is at most 1023",
		"odometry: {accuracy: {percent: 100}}":                               "odometry.accuracy: must not be negative, and its proportional part must be below 100 %",
	} {
		_, err := Load(folder(t, "rack.yaml", "version: 1\nextends: loopback\n"+keys))
		require.ErrorContains(t, err, "rack.yaml:3: "+want)
		assert.NotContains(t, err.Error(), "\n", keys)
	}
}

func TestTheDefaultAccuracyIsThatOfSubset041(t *testing.T) {
	var a Accuracy
	a.SetDefaults()
	assert.Equal(t, Accuracy{Fixed: 5, Percent: 5, LowSpeed: 2, HighSpeed: 12}, a)
}
