package signals

import (
	"fmt"
	"math/rand"
	"reflect"
	"testing"
	"testing/quick"

	"github.com/stretchr/testify/require"

	"evcgw/kernel"
)

func TestNamesMatchTheirConstants(t *testing.T) {
	for s, name := range map[Signal]string{
		Power: "power", Direction: "direction", ColdMovementKnown: "cold_movement_known", BrakePressure: "brake_pressure",
		EmergencyBrake: "emergency_brake", InhibitEddyCurrentEmergency: "inhibit_eddy_current_emergency", AirTightnessAhead: "air_tightness_ahead",
		PlatformAhead: "platform_ahead", TractionChangeAhead: "traction_change_ahead", CurrentChangeAhead: "current_change_ahead", Distance: "distance", Valid: "valid",
	} {
		require.Equal(t, name, s.String())
	}
	for s := range TrainType + 1 {
		var read Signal
		require.NoError(t, read.UnmarshalText([]byte(s.String())))
		require.Equal(t, s, read)
		v, err := s.Parse(s.Format(1))
		require.NoError(t, err)
		require.Equal(t, 1.0, v)
	}
}

// A field that is added to the kernel's inputs or outputs without a signal fails here.
func TestEveryInputAndOutputHasASignal(t *testing.T) {
	random := rand.New(rand.NewSource(1))
	var all Set
	for s := range Count {
		all[s] = true
	}
	for range 200 {
		var v Values
		drawn, _ := quick.Value(reflect.TypeFor[kernel.TrainOutputs](), random)
		out := drawn.Interface().(kernel.TrainOutputs)
		v.SetOutputs(&out)
		drawn, _ = quick.Value(reflect.TypeFor[Inputs](), random)
		in := drawn.Interface().(Inputs)
		in.Direction, in.Integrity, in.ColdMovement = in.Direction%3, in.Integrity%3, in.ColdMovement%3
		if !in.BrakePressureKnown {
			in.BrakePressureBar = 0
		}
		v.SetInputs(&in)
		require.Equal(t, out, v.Outputs())
		require.Equal(t, in, v.Inputs(&all))
	}
}

func TestWhatIsNotWiredIsNotAvailable(t *testing.T) {
	var v Values
	require.Equal(t, kernel.TrainInputs{Direction: kernel.NoController}, v.Inputs(&Set{}).TrainInputs)
	require.Equal(t, kernel.TrainInputs{Integrity: kernel.No}, v.Inputs(&Set{Integrity: true, Forward: true}).TrainInputs)
}

func TestParseRefusesWhatASignalCannotBe(t *testing.T) {
	for word, s := range map[string]Signal{"2": Sleeping, "up": Direction, "1.5": EntryType, "11": BrakePressure, "nan": Speed} {
		_, err := s.Parse(word)
		require.Error(t, err, word)
	}
}

func ExampleInputs_Set() {
	var in Inputs
	in.Set(Backward, 1)
	in.Set(Integrity, 1)
	fmt.Println(Direction.Format(float64(in.Direction)), in.Integrity == kernel.Yes)
	// Output: backward true
}
