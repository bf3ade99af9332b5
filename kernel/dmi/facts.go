package dmi

import (
	"fmt"
	"time"

	"evcgw/kernel/etcs"
)

// Validity is the status of stored data (5.4.2).
type Validity uint8

// The three statuses.
const (
	Unknown Validity = iota
	Invalid
	Valid
)

// Level is a level with, for level NTC, its national system.
type Level struct {
	Level etcs.Level
	NTC   uint8 // NID_NTC
}

// Facts is what the on-board tells the controller at each step.
type Facts struct {
	State
	// Train is the stored train data, whatever State.TrainStatus says.
	Train *etcs.TrainData
	// Levels is the table of priority of trackside supported levels, if one is stored.
	Levels []Level
	// Covers are the virtual balise covers that are stored.
	Covers []Cover

	// Acks are the acknowledgements that the on-board awaits, but for texts.
	Acks Acks
	// AckLevel is the level that [AckLevel] is for.
	AckLevel Level
	// Announced is the next level, while Announcing.
	Announced  Level
	Announcing bool
	// Status are the messages that hold for as long as their reason does; others
	// are given to [Controller.Notify].
	Status Statuses
	// Messages are the trackside texts whose conditions for display hold.
	Messages []Message

	Speeds Speeds
	// Planning needs no Shown and no Range.
	Planning Planning
	// Replanned says that Planning differs from that of the last update.
	Replanned bool
	// Orders are the track condition symbols for B3 to B5, most urgent first.
	Orders []Symbol
	// Tunnel is TC36, TC37 or none, and ToTunnel the distance that TC37 shows.
	Tunnel   Symbol
	ToTunnel etcs.Distance
	Geo      Metres

	Braking              bool // the on-board commands a brake
	Override             bool
	ReversingPermitted   bool
	CrossingNotProtected bool
	TrackAheadFree       bool // the RBC asks for it
	Connection           Connection
}

// State is the part of the facts that decides on windows and buttons.
type State struct {
	Mode       etcs.Mode
	DeskOpen   bool
	Standstill bool

	// StartOfMission holds from step S1 of 5.4.3.2 until the procedure ends. As it
	// becomes true the controller leads the driver through S1, D2, S2 and S3.
	StartOfMission bool
	// Waiting shows the Main window with the hour glass: the on-board awaits the
	// end of a session (S0), a session and the train's acceptance, the
	// acknowledgement of train data after their entry, or the answer to Start or
	// to a request for shunting.
	Waiting bool
	// ReenterTrainData opens the Train data window as it becomes true (5.17.2 S6).
	ReenterTrainData bool

	DriverID      string
	RunningNumber string // digits
	Level         Level
	RBC           etcs.RBCID
	Phone         string // digits
	Network       uint32 // NID_MN

	DriverIDStatus, RunningNumberStatus, LevelStatus, TrainStatus Validity
	RBCStatus, NetworkStatus, PositionStatus                      Validity

	Registered    bool // a mobile is registered to a network
	NoMobile      bool // so there is no network to choose from
	Registering   bool // the registration that the driver asked for is under way
	Session       bool // a communication session is established
	EmergencyStop bool // one is stored and not revoked
	// TripExitPending says that in PT the RBC has not yet recognised the exit from TR.
	TripExitPending bool

	NonLeadingInput, PassiveShuntingInput bool
	Entry                                 Entry

	DriverIDWhileRunning bool // M_NVDERUN
	AdhesionByDriver     bool // Q_NVDRIVER_ADHES
	OverrideSpeed        bool // the speed is at most V_NVALLOWOVTRP
	CoversFull           bool // no room for another cover set by the driver

	Slippery   bool
	SRSpeed    etcs.Speed
	SRDistance etcs.Distance // beyond the range of its field when infinite
	Version    uint8         // the operated system version, as M_VERSION
}

// Attended reports whether a driver has the display to work with. While none has,
// the controller needs no facts but Mode and DeskOpen.
func (s *State) Attended() bool { return s.DeskOpen && s.in(attended) }

// Entry is the kind of train data entry (DMI 11.3.9.6).
type Entry uint8

// The kinds of train data entry.
const (
	Flexible Entry = iota
	Fixed
	Switchable
)

// Connection is the indication of the safe radio connection (3.5.7).
type Connection uint8

// The three indications.
const (
	NoConnection Connection = iota
	ConnectionUp
	ConnectionLost
)

// Speeds is the result of speed and distance monitoring. The controller leaves
// out what the mode does not show.
type Speeds struct {
	Train      etcs.Speed
	Monitoring Monitoring
	Status     Supervision

	Permitted, Intervention, Target, Release, LSSMA etcs.Speed
	Distance                                        etcs.Distance // to the target

	HasTarget, HasRelease, HasLSSMA bool
}

// Cover is a virtual balise cover (3.15.9).
type Cover struct {
	Marker  uint8  // NID_VBCMK
	Country uint16 // NID_C
	Days    uint8  // T_VBC
}

// Message is a text from trackside (3.12.3).
type Message struct {
	ID        uint32 // differs between any two messages, and is never 0
	Text      string
	Important bool
	Plain     bool
	Code      uint8 // Q_TEXT, of a fixed text
	NeedsAck  bool
	Since     time.Duration
}

// Ack is a request for the driver's acknowledgement.
type Ack uint8

// The acknowledgements; zero is none.
const (
	AckOS Ack = iota + 1
	AckSH
	AckTrip
	AckSR
	AckUN
	AckRV
	AckLS
	AckSN
	AckLevel
	AckBrake // its release, once the other conditions for that hold
	AckTrainDataChanged
	AckFixedText
	AckPlainText
)

// String returns a short name, such as "OS" or "brake", and "" for none.
func (a Ack) String() string {
	if a > AckPlainText {
		return ""
	}
	return [...]string{"", "OS", "SH", "TR", "SR", "UN", "RV", "LS", "SN", "level", "brake", "train data", "fixed text", "plain text"}[a]
}

// MarshalText writes what String returns.
func (a Ack) MarshalText() ([]byte, error) { return []byte(a.String()), nil }

// UnmarshalText reads what String returns.
func (a *Ack) UnmarshalText(text []byte) error {
	for *a = 0; *a <= AckPlainText; *a++ {
		if a.String() == string(text) {
			return nil
		}
	}
	return fmt.Errorf("unknown acknowledgement %q", text)
}

// Acks is a set of acknowledgements.
type Acks uint16

// Has reports whether a is in the set.
func (set Acks) Has(a Ack) bool { return set&(1<<a) != 0 }

// Set puts a into the set or takes it out.
func (set *Acks) Set(a Ack, on bool) {
	if *set &^= 1 << a; on {
		*set |= 1 << a
	}
}
