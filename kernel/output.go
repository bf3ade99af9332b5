package kernel

import (
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
)

// Outputs is the result of one step. It and its slices belong to the kernel and
// hold until the next step.
type Outputs struct {
	Train   TrainOutputs   // the whole state, changed or not
	Radio   []RadioRequest // in order
	Records [][]byte       // Subset-027 records, in order
	Events  []Event        // what happened and why, for people
	Display *dmi.Model     // the whole DMI; always the same pointer
}

// silent reports whether the step has sent, recorded and announced nothing.
func (o *Outputs) silent() bool { return len(o.Radio)+len(o.Records)+len(o.Events) == 0 }

// TrainOutputs is the whole state of the train interface's outputs (Subset-034).
type TrainOutputs struct {
	EmergencyBrake, ServiceBrake bool
	TractionCutOff               bool
	Isolated                     bool

	LowerPantograph, OpenMainSwitch, CloseAirIntake bool

	InhibitRegenerativeBrake, InhibitMagneticShoeBrake          bool
	InhibitEddyCurrentService, InhibitEddyCurrentEmergencyBrake bool

	// The nearest track condition of each kind that the train has not left.
	Pantograph, MainSwitch, AirTightness                   Area
	NoRegenerativeBrake, NoMagneticShoeBrake               Area
	NoEddyCurrentServiceBrake, NoEddyCurrentEmergencyBrake Area
	TractionChange                                         TractionChange
	CurrentChange                                          CurrentChange
	Platform                                               Platform
}

// Restrictive returns the outputs for any doubt: emergency brake commanded.
func Restrictive() TrainOutputs { return TrainOutputs{EmergencyBrake: true} }

// Area tells the vehicle how far it is from a track condition's two ends. A
// distance is negative once that end is passed.
type Area struct {
	Announced      bool
	ToStart, ToEnd etcs.Distance
}

// TractionChange announces a change of traction system.
type TractionChange struct {
	Announced bool
	ToStart   etcs.Distance
	Voltage   uint8  // M_VOLTAGE
	System    uint16 // NID_CTRACTION
}

// CurrentChange announces a change of the allowed current consumption.
type CurrentChange struct {
	Announced bool
	ToStart   etcs.Distance
	Current   uint16 // M_CURRENT
}

// Platform announces a station platform.
type Platform struct {
	Area
	Height uint8 // M_PLATFORM
	Side   uint8 // Q_PLATFORM
}

// RadioRequestKind says what the kernel asks of the radio.
type RadioRequestKind uint8

// The requests of the safe service interface (Subset-037).
const (
	RadioRegister   RadioRequestKind = iota + 1 // register the mobiles to Network
	RadioConnect                                // Sa-CONNECT.request
	RadioSend                                   // Sa-DATA.request
	RadioDisconnect                             // Sa-DISCONNECT.request, which has no answer
)

// RadioRequest is one request to the radio. There is at most one connection
// with each RBC.
type RadioRequest struct {
	Kind    RadioRequestKind
	RBC     etcs.RBCID
	Number  uint64 // NID_RADIO
	Network uint32 // NID_MN
	Message []byte
}
