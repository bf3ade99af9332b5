package kernel

import (
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
)

// Input is one thing that happens to the on-board. [Odometry] and [TrainInputs],
// which come often, may be given by pointer to save an allocation; any other
// pointer is a [Fault].
type Input interface{ isInput() }

// Tick lets time pass. The gateway sends one each cycle.
type Tick struct{}

// Power switches the on-board on or off.
type Power struct{ On bool }

// Isolation is the position of the driver's isolation switch (4.4.3).
type Isolation struct{ Isolated bool }

// Fault reports a failure that affects safety (4.4.5), such as a lost link.
type Fault struct{ Source, Reason string }

// Odometry is one reading of the odometer. All three values count towards cab A.
type Odometry struct {
	Position     etcs.Distance // from any fixed origin
	Speed        etcs.Speed
	Acceleration etcs.Acceleration
}

// Balise is one balise that the antenna passed.
type Balise struct {
	// Telegram holds the user bits, first bit in the top of the first byte. It is
	// empty for a balise that was detected but not decoded.
	Telegram []byte
	// At is the odometer's position when the antenna was over the balise.
	At etcs.Distance
}

// LoopMessage is one message of a Euroloop (8.4.3). It counts only with [Config.Euroloop].
type LoopMessage struct {
	// Message holds the user bits, first bit in the top of the first byte.
	Message []byte
}

// BTMAlarm is the integrity alarm of the balise transmission, which big metal
// masses may cause (3.15.7).
type BTMAlarm struct{ On bool }

// Direction is the position of the direction controller.
type Direction uint8

// The positions, seen from the active cab.
const (
	Neutral Direction = iota
	Forward
	Backward
	// NoController says that the vehicle does not give the position, so that there
	// is no roll away protection (3.14.2.1).
	NoController
)

// Status is a two-state signal that a vehicle need not provide.
type Status uint8

// The states of an optional signal.
const (
	NotAvailable Status = iota
	No
	Yes
)

// EntryType is the way in which the vehicle wants train data entered.
type EntryType uint8

// The entry types of Subset-034; EntryConfigured leaves the choice to [Config].
const (
	EntryConfigured EntryType = iota
	EntryFixed
	EntryFlexible
	EntrySwitchable
)

// TrainInputs is the whole state of the train interface's inputs (Subset-034).
type TrainInputs struct {
	CabA, CabB      bool
	Sleeping        bool
	PassiveShunting bool
	NonLeading      bool
	Direction       Direction
	Traction        bool
	Integrity       Status // Yes while the train is confirmed complete
	ColdMovement    Status // Yes when the train moved without power
	EntryType       EntryType

	RegenerativeBrake, EddyCurrentBrake, MagneticShoeBrake bool
	ElectroPneumaticBrake, AdditionalBrake                 bool

	BrakePressureKnown bool
	BrakePressureBar   float64

	// TrainType selects one of [Config.TrainTypes], counted from 1, as the train data
	// (3.18.3.2.1, 5.17). It is 0 while the vehicle does not say.
	TrainType uint8
}

// TrainDataChange brings train data from a source other than the driver, such as
// a tilting system (5.17). It counts only while valid train data are stored.
type TrainDataChange struct {
	Data etcs.TrainData
	// Validate says that the driver has to validate the change.
	Validate bool
}

// Driver is one press on the DMI. [dmi.Window.Press] and [dmi.Window.Fill] make
// the keys for the window that is shown.
type Driver struct{ Key dmi.Key }

// RadioEventKind says what the radio reports.
type RadioEventKind uint8

// The indications of the safe service interface (Subset-037).
const (
	RadioRegistered   RadioEventKind = iota + 1 // the mobiles are registered to Network
	RadioConnected                              // Sa-CONNECT.confirm
	RadioReceived                               // Sa-DATA.indication
	RadioDisconnected                           // Sa-DISCONNECT.indication, or a set-up that failed
	RadioCalled                                 // an RBC has set up a safe connection; it counts only with [Config.AnswersCalls]
)

// RadioEvent is one indication from the radio.
type RadioEvent struct {
	Kind RadioEventKind
	// RBC names the connection as the request to connect did.
	RBC etcs.RBCID
	// Responder is the RBC that answered; it differs from RBC for the short number.
	Responder etcs.RBCID
	Network   uint32 // NID_MN
	Message   []byte
	Reason    string // why the connection ended
	// HighPriority says that Message came as high priority data (3.10.1.1).
	HighPriority bool `json:",omitempty"`
}

func (Tick) isInput()            {}
func (Power) isInput()           {}
func (Isolation) isInput()       {}
func (Fault) isInput()           {}
func (Odometry) isInput()        {}
func (Balise) isInput()          {}
func (LoopMessage) isInput()     {}
func (BTMAlarm) isInput()        {}
func (TrainInputs) isInput()     {}
func (RadioEvent) isInput()      {}
func (TrainDataChange) isInput() {}
func (Driver) isInput()          {}
