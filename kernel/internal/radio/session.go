package radio

import (
	"time"

	"evcgw/kernel/etcs"
)

// The fixed values of A.3.1.
const (
	setUpAttempts   = 3
	repetitions     = 3
	repetitionWait  = 15 * time.Second
	sessionKeptFor  = 5 * time.Minute
	statusTimer     = 45 * time.Second
	disconnectDelay = 60 * time.Second
)

// setUpSpacing is the least time between two requests for a connection.
const setUpSpacing = 500 * time.Millisecond

// Contact says how to reach an RBC.
type Contact struct {
	RBC    etcs.RBCID
	Number uint64 // NID_RADIO
}

// ShortNumber is the NID_RADIO value that means the EIRENE short number.
const ShortNumber = 1<<64 - 1

// Phase is how far a session has come.
type Phase uint8

// The phases.
const (
	Opening Phase = iota
	Established
	Terminating
)

type link uint8

const (
	down link = iota
	connecting
	up
)

// Status is the indication of the safe radio connection (3.5.7.1).
type Status uint8

// The indications.
const (
	NoConnection Status = iota
	ConnectionUp
	ConnectionLost
)

// Signal is a message that session management sends or repeats.
type Signal uint8

// The signals.
const (
	Initiate       Signal = iota + 1 // message 155
	Confirm                          // message 159
	Answer                           // message 159 to an RBC that took the initiative
	Incompatible                     // message 154
	Terminate                        // message 156
	EndOfMission                     // message 150
	ExitReport                       // message 136 after leaving the RBC's area
	AskShunting                      // message 130
	PostTripReport                   // message 136 after the trip was acknowledged
)

// Session is one communication session (3.5.2.1).
type Session struct {
	Contact
	// Name is the identity under which the connection was asked for. It differs
	// from RBC after a call to the short number.
	Name    etcs.RBCID
	Version uint8 // the RBC's M_VERSION, once established

	// TrainDataPending says that the train data sent at TrainDataStamp have not been
	// acknowledged (3.18.3.4.1).
	TrainDataPending bool
	TrainDataStamp   uint32
	// Errors is the set of M_ERROR values that wait for a connection (3.16.4.1).
	Errors uint16
	// Fresh says that the RBC has not had its first report yet (3.6.5.1.4 h), and
	// OwesTrainData and OwesRunningNumber that these are to be sent (3.18.3.4,
	// 3.18.4.5.4).
	Fresh, OwesTrainData, OwesRunningNumber bool

	phase      Phase
	link       link
	limited    bool // to the attempts of a start of mission
	left       bool // the front end has left this RBC's area
	called     bool // the RBC has set up the connection, and has not sent its initiation
	uninvited  bool // the session is being opened only because of that
	attempts   int
	oldNetwork bool          // its mobile was in use when another network was ordered
	askedAt    time.Duration // of the latest request for a connection
	lostAt     time.Duration
	status     Status
	timing     bool // the connection status timer runs
	timedAt    time.Duration

	awaiting Signal // is repeated until it is answered
	repeats  int
	repeatAt time.Duration

	stamps
}

// Phase returns how far the session has come.
func (s *Session) Phase() Phase { return s.phase }

// Status returns the indication of its connection.
func (s *Session) Status() Status { return s.status }

// Established reports whether there is a session and it carries messages. Its
// connection may be lost for the moment (3.5.4.1).
func (s *Session) Established() bool { return s != nil && s.phase == Established }

// Reachable reports whether a message sent now would go out.
func (s *Session) Reachable() bool { return s.Established() && s.link == up }

// Connected reports whether the safe connection is set up.
func (s *Session) Connected() bool { return s.link == up }

// Awaits reports whether a signal is being repeated.
func (s *Session) Awaits(signal Signal) bool { return s != nil && s.awaiting == signal }

// Answered stops the repetition of a signal.
func (s *Session) Answered(signal Signal) {
	if s.Awaits(signal) {
		s.awaiting = 0
	}
}

// stay notes that the train is in this RBC's area again, and stops repeating the exit report.
func (s *Session) stay() {
	s.left = false
	s.Answered(ExitReport)
}

// usesMobile reports whether the session is established, or has a connection at least asked for.
func (s *Session) usesMobile() bool { return s.phase != Opening || s.link != down }

// holdsMobile reports whether the session keeps a mobile from others.
func (s *Session) holdsMobile() bool { return s.usesMobile() || s.attempts > 0 }

// AwaitsTrainDataAck reports whether the RBC has yet to acknowledge the train data (4.8.3 [3]).
func (s *Session) AwaitsTrainDataAck() bool {
	return s.Established() && (s.TrainDataPending || s.OwesTrainData)
}
