package profile_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/hal/profile"
	"evcgw/kernel/etcs"
)

func TestProfileDescribesAGammaTrain(t *testing.T) {
	load := func(emergency string) (*profile.Profile, error) {
		path := filepath.Join(t.TempDir(), "fast.yaml")
		require.NoError(t, os.WriteFile(path, []byte(`version: 1
extends: loopback
vehicle:
  train:
    max_speed_kmh: 300
    gamma: {emergency: `+emergency+`, service: 0.8, emergency_time_s: 3, service_time_s: 4}
    normal_service: {deceleration: 0.5}
`), 0o600))
		return profile.Load(path)
	}
	p, err := load("[{above: 0, value: 1.2}, {above: 160, value: 0.9}]")
	require.NoError(t, err)
	train := p.KernelConfig().Train
	assert.Zero(t, train.BrakePercentage)
	assert.Equal(t, 0.9, train.Gamma.Models[0].Emergency.At(200*etcs.KMH))
	assert.Equal(t, 0.5, train.NormalService.InP.Models[2].At(0))

	_, err = load("12")
	assert.ErrorContains(t, err, "fast.yaml:6: emergency: 12 is outside 0.01 to 10")
}

func loadTrain(t *testing.T, keys string) (etcs.TrainData, error) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "train.yaml")
	require.NoError(t, os.WriteFile(path, []byte("version: 1\nextends: loopback\nvehicle:\n  train: {"+keys+"}\n"), 0o600))
	p, err := profile.Load(path)
	if err != nil {
		return etcs.TrainData{}, err
	}
	return p.KernelConfig().Train, nil
}

func TestTrainMayHaveBothKindsOfModel(t *testing.T) {
	train, err := loadTrain(t, "brake_percentage: 90, prefer_conversion_model: true, "+
		"gamma: {emergency: 1, service: 0.8, emergency_time_s: 3, service_time_s: 4}")
	require.NoError(t, err)
	assert.Equal(t, 90, train.BrakePercentage)
	assert.Len(t, train.Gamma.Models, 1)
}

func TestNormalServiceByBrakePosition(t *testing.T) {
	const set = "{a_sb01: 0.6, a_sb12: 0.9, low: 0.2, middle: 0.3, high: 0.4}"
	train, err := loadTrain(t, "normal_service: {deceleration: 0.5, in_g: "+set+"}")
	require.NoError(t, err)
	assert.Equal(t, [2]etcs.Acceleration{0.6, 0.9}, train.NormalService.InG.Pivots)
	for i, want := range []float64{0.2, 0.3, 0.4} {
		assert.Equal(t, want, train.NormalService.InG.Models[i].At(0))
		assert.Equal(t, 0.5, train.NormalService.InP.Models[i].At(0))
	}

	train, err = loadTrain(t, "normal_service: {in_p: "+set+", in_g: "+set+"}")
	require.NoError(t, err)
	assert.Equal(t, 0.3, train.NormalService.InP.Models[1].At(0))

	_, err = loadTrain(t, "normal_service: {in_p: "+set+"}")
	assert.ErrorContains(t, err, "deceleration is required")
	_, err = loadTrain(t, "normal_service: {deceleration: 0.5, in_p: {a_sb01: 0.9, a_sb12: 0.6, low: 0.2, middle: 0.3, high: 0.4}}")
	assert.ErrorContains(t, err, "train.yaml:4: a_sb12: 0.6 is outside 0.9 to 10")
}
