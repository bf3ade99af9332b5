// Package signals names what crosses the train interface (Subset-034) and what an
// odometer measures, so that a profile can put each on any line or in any message.
package signals

import (
	"slices"

	"evcgw/hal/yamlfile"
)

// Signal is one named value.
type Signal uint8

// The inputs of the gateway. The first three are a laboratory's, not a vehicle's.
const (
	Power Signal = iota
	Isolation
	Failure
	CabA
	CabB
	Sleeping
	PassiveShunting
	NonLeading
	Direction
	Forward
	Backward
	Traction
	Integrity
	IntegrityKnown
	ColdMovement
	ColdMovementKnown
	EntryType
	RegenerativeBrake
	EddyCurrentBrake
	MagneticShoeBrake
	ElectroPneumaticBrake
	AdditionalBrake
	BrakePressure
	BrakePressureKnown
	firstOutput
)

// The outputs of the gateway. Each that ends in Ahead is followed by the distances
// to that track condition and by its other values.
const (
	EmergencyBrake Signal = firstOutput + iota
	ServiceBrake
	TractionCutOff
	Isolated
	LowerPantograph
	OpenMainSwitch
	CloseAirIntake
	InhibitRegenerativeBrake
	InhibitMagneticShoeBrake
	InhibitEddyCurrentService
	InhibitEddyCurrentEmergency
	PantographAhead
	MainSwitchAhead             = PantographAhead + 3
	AirTightnessAhead           = MainSwitchAhead + 3
	NoRegenerativeBrakeAhead    = AirTightnessAhead + 3
	NoMagneticShoeBrakeAhead    = NoRegenerativeBrakeAhead + 3
	NoEddyCurrentServiceAhead   = NoMagneticShoeBrakeAhead + 3
	NoEddyCurrentEmergencyAhead = NoEddyCurrentServiceAhead + 3
	PlatformAhead               = NoEddyCurrentEmergencyAhead + 3
	TractionChangeAhead         = PlatformAhead + 5
	CurrentChangeAhead          = TractionChangeAhead + 4
	firstMotion                 = CurrentChangeAhead + 3
)

// What an odometer sends.
const (
	Distance Signal = firstMotion + iota
	Speed
	Acceleration
	Reverse // the train moves towards cab B; distance and speed are then magnitudes
	Valid
	// Count is the number of places in [Values] and in a [Set].
	Count
)

// TrainType is an input: the train type that the vehicle selects, from 1, or 0 for none.
// It has no place of its own, because programs rely on Count; see [Signal.Slot].
const TrainType = Count

// Slot returns the signal's index in [Values] and in a [Set]. It is the signal itself, but
// that TrainType has the place of Valid, which no train interface carries.
func (s Signal) Slot() Signal {
	if s == TrainType {
		return Valid
	}
	return s
}

// TrainInterface yields the inputs and then the outputs.
func TrainInterface(yield func(Signal) bool) {
	for s := range firstMotion {
		if s == firstOutput && !yield(TrainType) || !yield(s) {
			return
		}
	}
}

// Class says who sends a signal.
type Class uint8

// The classes.
const (
	Input Class = iota
	Output
	Motion
)

// String returns the class as a message names it.
func (c Class) String() string { return [...]string{"an input", "an output", "an odometry signal"}[c] }

type description struct {
	name string
	unit string
	most float64 // of a signal that is never negative; 0 for any other
}

var table = [TrainType + 1]description(slices.Concat(
	flags("power", "isolation", "failure", "cab_a", "cab_b", "sleeping", "passive_shunting", "non_leading"),
	[]description{{name: "direction", most: 2}},
	flags("forward", "backward", "traction", "integrity", "integrity_known", "cold_movement", "cold_movement_known"),
	[]description{{name: "entry_type", most: 3}},
	flags("regenerative_brake", "eddy_current_brake", "magnetic_shoe_brake", "electro_pneumatic_brake", "additional_brake"),
	[]description{{name: "brake_pressure", unit: "bar", most: 10}},
	flags("brake_pressure_known",
		"emergency_brake", "service_brake", "traction_cut_off", "isolated", "lower_pantograph", "open_main_switch", "close_air_intake",
		"inhibit_regenerative_brake", "inhibit_magnetic_shoe_brake", "inhibit_eddy_current_service", "inhibit_eddy_current_emergency"),
	area("pantograph"), area("main_switch"), area("air_tightness"), area("no_regenerative_brake"), area("no_magnetic_shoe_brake"),
	area("no_eddy_current_service"), area("no_eddy_current_emergency"),
	area("platform"), []description{{name: "platform_height", most: 15}, {name: "platform_side", most: 3}},
	area("traction_change")[:2], []description{{name: "traction_change_voltage", most: 15}, {name: "traction_change_system", most: 1023}},
	area("current_change")[:2], []description{{name: "current_change_current", most: 1023}},
	[]description{{name: "distance", unit: "m"}, {name: "speed", unit: "m/s"}, {name: "acceleration", unit: "m/s2"}},
	flags("reverse", "valid"),
	[]description{{name: "train_type", most: 31}},
))

func flags(names ...string) (d []description) {
	for _, name := range names {
		d = append(d, description{name: name, most: 1})
	}
	return d
}

func area(name string) []description {
	return []description{{name: name + "_ahead", most: 1}, {name: name + "_start", unit: "m"}, {name: name + "_end", unit: "m"}}
}

// String returns the name that profiles use.
func (s Signal) String() string { return table[s].name }

// Class returns who sends the signal.
func (s Signal) Class() Class {
	switch {
	case s < firstOutput, s == TrainType:
		return Input
	case s < firstMotion:
		return Output
	}
	return Motion
}

// Unit returns the unit of the signal's values; a state or a code has none.
func (s Signal) Unit() string { return table[s].unit }

// IsFlag reports whether the signal has two states, 0 and 1.
func (s Signal) IsFlag() bool { return table[s].most == 1 }

// IsSigned reports whether the signal can be negative.
func (s Signal) IsSigned() bool { return table[s].most == 0 }

// IsOptional reports whether the on-board can do without the signal's value for a time.
// In [Values], such a signal is NaN while its sender says that it is not available.
func (s Signal) IsOptional() bool {
	return s == Integrity || s == ColdMovement || s == BrakePressure || s == Acceleration
}

// Step returns what the lowest line weighs when lines carry the signal in binary.
func (s Signal) Step() float64 {
	if s == BrakePressure {
		return 0.1 // Subset-034 2.3.2.1
	}
	return 1
}

// Allows reports whether the signal can have the value v.
func (s Signal) Allows(v float64) bool {
	d := &table[s]
	return d.most == 0 || v >= 0 && v <= d.most && (d.unit != "" || v == float64(int(v)))
}

// Names returns the name of every signal, indexed by [Signal].
func Names() []string {
	names := make([]string, len(table))
	for s := range table {
		names[s] = table[s].name
	}
	return names
}

// Choices returns what UnmarshalText reads, for a schema.
func (Signal) Choices() []string { return Names() }

// UnmarshalText reads a signal's name.
func (s *Signal) UnmarshalText(text []byte) error {
	for *s = 0; int(*s) < len(table); *s++ {
		if s.String() == string(text) {
			return nil
		}
	}
	*s = 0
	return yamlfile.Unknown("signal", string(text), Names())
}

// Set holds some of the signals.
type Set [Count]bool

// Add puts the members of other into s.
func (s *Set) Add(other *Set) {
	for i, has := range other {
		s[i] = s[i] || has
	}
}
