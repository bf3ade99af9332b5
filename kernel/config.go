package kernel

import (
	"fmt"
	"slices"
	"time"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/bounds"
	"evcgw/kernel/internal/room/traindata"
	"evcgw/kernel/internal/vars"
)

// Config is what is fixed when an on-board is installed in a vehicle. Start
// from [DefaultConfig]. The kernel keeps the slices and never changes them.
type Config struct {
	Engine etcs.EngineID
	// Mobiles is the number of radio connections possible at once, 0 to 2.
	Mobiles int
	// PhoneNumbers are the on-board's own NID_RADIO values.
	PhoneNumbers []uint64
	// Networks are the NID_MN values that the driver may choose from.
	Networks []uint32
	// Euroloop says that the vehicle has a loop receiver (3.9.1.3).
	Euroloop bool `json:",omitempty"`
	// RadioInfill says that the on-board follows orders to contact radio infill units (3.9.1.3).
	RadioInfill bool `json:",omitempty"`
	// AnswersCalls says that an RBC may initiate a session (3.5.3.10).
	AnswersCalls bool `json:",omitempty"`

	EngineLength etcs.Distance
	// AntennaOffset is the distance from the front of cab A back to the antenna.
	AntennaOffset etcs.Distance
	Accuracy      Accuracy

	// Levels are those that the on-board can run in, and the driver's choice
	// when trackside has given none (3.18.4.2.5).
	Levels          []etcs.Level
	NationalSystems []NationalSystem

	// Entry is the way train data is entered when the vehicle does not say.
	Entry EntryType
	// TrainTypes are the choices of fixed train data entry.
	TrainTypes []TrainType
	// ValidateTrainType has the driver validate a train type that the vehicle selects
	// while train data are in use (5.17.2.2 D0).
	ValidateTrainType bool
	// Train holds the values that flexible entry proposes, and those that the
	// driver never enters.
	Train etcs.TrainData
	// Ranges are the operational limits of flexible entry, inside those of A.3.11.
	Ranges Ranges

	Brakes etcs.BrakeInterfaces
	// CylinderK1, if not 0, says that the brake pressure input is that of a brake cylinder.
	// It is the constant k1 of A.3.10.3.
	CylinderK1 float64 `json:",omitempty"`
	// WatchServiceBrake judges the service brake by the speed where the brake pipe pressure
	// is not read (3.14.1.2).
	WatchServiceBrake bool
	Automatic         Automatic

	// Stored is what the on-board remembers at its first power-up.
	Stored Stored
	// Epoch is the date and time at time zero, for juridical records. Its
	// location gives the local time shown to the driver.
	Epoch time.Time
}

// Accuracy is the odometry's accuracy.
type Accuracy struct {
	// A distance d is measured within Fixed + Proportional*d.
	Fixed        etcs.Distance
	Proportional float64
	// The speed is measured within LowSpeed up to 30 km/h, rising linearly to
	// HighSpeed at 500 km/h.
	LowSpeed, HighSpeed etcs.Speed
}

// SpeedError returns the most by which a reading of v may be wrong.
func (a Accuracy) SpeedError(v etcs.Speed) etcs.Speed {
	const low, high = 30 * etcs.KMH, 500 * etcs.KMH
	return a.LowSpeed + (a.HighSpeed-a.LowSpeed)*max(v-low, 0)/(high-low)
}

// NationalSystem is a national system available on board.
type NationalSystem struct {
	ID   uint8 // NID_NTC
	Name string
}

// TrainType is one choice of fixed train data entry.
type TrainType struct {
	Name string
	Data etcs.TrainData
}

// Ranges limits what the driver may enter. A zero maximum sets no limit.
type Ranges struct {
	MinLength, MaxLength                   etcs.Distance
	MinSpeed, MaxSpeed                     etcs.Speed
	MinBrakePercentage, MaxBrakePercentage int
}

// Automatic says which track conditions the vehicle handles by itself. The
// driver is asked to handle the others (5.18).
type Automatic struct {
	Pantograph, MainSwitch, AirTightness, SpecialBrakes, TractionChange bool
}

// Stored is what an on-board keeps without power. Level and RBC are to be
// revalidated, unless the vehicle confirms that it has not moved (4.11).
type Stored struct {
	LevelKnown bool
	Level      etcs.Level
	NTC        uint8 // NID_NTC, for LNTC
	RBCKnown   bool
	RBC        etcs.RBCID
	Number     uint64 // NID_RADIO
	Network    uint32 // NID_MN
}

// DefaultConfig returns a 200 m passenger train for 160 km/h with 150 % brake,
// a service brake interface, two mobiles and the accuracy of Subset-041.
func DefaultConfig() Config {
	passenger := etcs.TrainData{
		CantDeficiency: etcs.CD130, Categories: etcs.Passenger, Length: 200, MaxSpeed: 160 * etcs.KMH,
		LoadingGauge: etcs.G1, AxleLoad: etcs.AxleA, Airtight: true, Axles: 32,
		BrakePosition: etcs.PassengerP, BrakePercentage: 150,
	}
	return Config{
		Engine: 1, Mobiles: 2, Networks: []uint32{defaultNetwork},
		EngineLength: 20, AntennaOffset: 3,
		Accuracy:          Accuracy{Fixed: 5, Proportional: 0.05, LowSpeed: 2 * etcs.KMH, HighSpeed: 12 * etcs.KMH},
		Levels:            []etcs.Level{etcs.L0, etcs.LNTC, etcs.L1, etcs.L2, etcs.L3},
		NationalSystems:   []NationalSystem{{ID: 1, Name: "NTC 1"}},
		Entry:             EntryFlexible,
		TrainTypes:        DefaultTrainTypes(passenger),
		Train:             passenger,
		Brakes:            etcs.BrakeInterfaces{ServiceBrake: true},
		WatchServiceBrake: true,
		Automatic:         Automatic{Pantograph: true, MainSwitch: true, AirTightness: true, SpecialBrakes: true, TractionChange: true},
		Stored:            Stored{Network: defaultNetwork},
		Epoch:             time.Date(2020, time.January, 1, 0, 0, 0, 0, time.UTC),
	}
}

const defaultNetwork = 0x1FFFFF // the digit 1

// DefaultTrainTypes returns the choices of fixed entry for a vehicle that lists none: the
// train, and two of them coupled if train data can describe that.
func DefaultTrainTypes(train etcs.TrainData) []TrainType {
	single, double := TrainType{Name: "Single", Data: train}, TrainType{Name: "Double", Data: train}
	double.Data.Length, double.Data.Axles = 2*train.Length, 2*train.Axles
	if traindata.Check(&double.Data).First() != nil {
		return []TrainType{single}
	}
	return []TrainType{single, double}
}

// FieldError is a value that no on-board could have. Its Field is the value's path, such as
// "TrainTypes[1].Data.Length", and its Rule says what the value has to be.
type FieldError = bounds.Error

// Validate reports each value that no on-board could have, as a [FieldError].
func (c *Config) Validate() error {
	a := c.Accuracy
	leastError := min(float64(a.Fixed), a.Proportional, float64(a.LowSpeed), float64(a.HighSpeed))
	needsTypes := c.Entry == EntryFixed || c.Entry == EntrySwitchable
	errs := slices.Concat(
		bounds.Fits("Engine", "engine %d", c.Engine, vars.NIDEngine),
		bounds.Require(c.Mobiles >= 0 && c.Mobiles <= 2, "Mobiles", fmt.Sprint(c.Mobiles, " mobiles"), "must be 0, 1 or 2"),
		bounds.Iterable("PhoneNumbers", "%d phone numbers", c.PhoneNumbers),
		bounds.Within("AntennaOffset", "antenna offset %g m", c.AntennaOffset, 0, c.EngineLength),
		bounds.Require(leastError >= 0 && a.Proportional < 1,
			"Accuracy", "odometry accuracy", "must not be negative, and its proportional part must be below 100 %"),
		bounds.Require(len(c.Levels) > 0, "Levels", "no level", "at least one must be available"),
		bounds.Each("Levels", c.Levels, func(l etcs.Level) bounds.Errors { return checkLevel("", l) }),
		checkLevel("Level", c.Stored.Level).Under("Stored", "stored data"),
		bounds.Iterable("NationalSystems", "%d national systems", c.NationalSystems),
		bounds.Within("Entry", "train data entry type %d", c.Entry, EntryConfigured, EntrySwitchable),
		bounds.Require(!needsTypes || len(c.TrainTypes) > 0, "TrainTypes", "fixed train data entry", "needs at least one train type"),
		traindata.Check(&c.Train).Under("Train", "train"),
		bounds.Each("TrainTypes", c.TrainTypes, func(t TrainType) bounds.Errors {
			return traindata.Check(&t.Data).Under(".Data", fmt.Sprintf("train type %q", t.Name))
		}),
	)
	if c.CylinderK1 != 0 {
		errs = append(errs, bounds.Within("CylinderK1", "k1 of the brake cylinder %g", c.CylinderK1, 1, 10)...)
	}
	return errs.Join()
}

func checkLevel(field string, l etcs.Level) bounds.Errors {
	return bounds.Fits(field, "unknown level %v", l, vars.MLevel)
}
