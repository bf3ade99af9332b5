package result

import (
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/radio"
	"evcgw/kernel/language"
	"evcgw/kernel/origin"
)

// ForRadio is a result about the RBCs.
type ForRadio interface {
	Result
	forRadio()
}

type forRBC struct{}

func (forRBC) result()   {}
func (forRBC) forRadio() {}

// Message is sent at once, with a position report, to the supervising RBC.
type Message struct {
	forRBC
	Message *language.Message
}

// Answer is a [Message] for any RBC with which there is a session.
type Answer struct {
	forRBC
	To      etcs.RBCID
	Message *language.Message
}

// ReportPosition asks for a position report to all RBCs at the end of this step.
type ReportPosition struct{ forRBC }

// ReportBaliseError tells all RBCs of an error (3.16.4, 3.15.1.3.4).
type ReportBaliseError struct {
	forRBC
	Code language.ErrorCode
}

// ReportFault tells the RBC of a fault that affects safety (3.16.4.1).
type ReportFault struct{ forRBC }

// ReportRunningNumber sends the train running number to all RBCs (3.18.4.5.4).
type ReportRunningNumber struct{ forRBC }

// EndOfMission is reported to all RBCs (5.5.3).
type EndOfMission struct{ forRBC }

// RequestShunting asks the RBC for shunting until it answers (5.6.4.1).
type RequestShunting struct{ forRBC }

// RequestReason is a set of reasons for an MA request, as in Q_MARQSTREASON (3.8.2.8).
type RequestReason uint8

// The reasons.
const (
	StartSelected RequestReason = 1 << iota
	NearPreIndication
	NearTimeOut
	TrackDeleted
	TrackAheadFree
)

// RequestMA asks for a movement authority until one comes (3.8.2.7).
type RequestMA struct {
	forRBC
	Reason RequestReason
}

// MAArrived says that the supervising RBC has sent an MA, which may yet have to wait
// for a level transition.
type MAArrived struct{ forRBC }

// Call opens the session that the driver asked for.
type Call struct {
	forRBC
	Contact        radio.Contact
	StartOfMission bool
}

// Register takes the radio network that the driver selected.
type Register struct {
	forRBC
	Network uint32
}

// EndSessions terminates every session.
type EndSessions struct{ forRBC }

// SessionEnded says that a session is over. Current says that it was with the RBC whose
// contact is stored.
type SessionEnded struct {
	forRBC
	RBC     etcs.RBCID
	Current bool
}

// RBCBorderPassed says that the max safe front end has come to the next RBC's area.
type RBCBorderPassed struct{ forRBC }

// RadioHole says that the front end has entered or left an announced radio hole.
type RadioHole struct {
	forRBC
	Inside bool
}

// LevelChanged follows a level transition once the mode agrees with it (3.6.5.1.8).
type LevelChanged struct {
	forRBC
	From     etcs.Level
	Border   etcs.Distance
	ByDriver bool
	Origin   origin.Origin
}

// UnitContacted gives the system version of a radio infill unit with which a session has begun.
type UnitContacted struct {
	forRBC
	Version uint8
}
