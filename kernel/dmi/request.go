package dmi

import "evcgw/kernel/etcs"

// RequestKind says what the driver asks for.
type RequestKind uint8

// The requests, each with the fields of [Request] that it sets.
const (
	EnterDriverID      RequestKind = iota + 1 // Text
	EnterRunningNumber                        // Text: up to 8 digits
	EnterLevel                                // Level
	EnterNetwork                              // Network
	EnterRBC                                  // RBC; Text: up to 16 digits
	ContactLastRBC
	UseShortNumber
	OpenTrainData  // the driver starts train data entry
	EnterTrainData // Train, validated
	Start
	Shunting
	ExitShunting
	MaintainShunting
	NonLeading
	Override
	Acknowledge // Ack; Level for AckLevel; Message for a text
	ConfirmTrackAheadFree
	ConfirmIntegrity
	EnterSR       // Speed, Distance
	EnterAdhesion // On: slippery
	SetCover      // Cover
	RemoveCover   // Cover, without Days

	// These change only the display, and are there to be recorded.

	SelectLanguage
	ShowSpeeds // On
	ShowTunnel // On
	ShowGeo    // On
	Scroll     // On: up

	// FindNoNetwork tells the on-board that the list of radio networks is empty.
	FindNoNetwork
)

// Request is what a key press asks of the on-board. The controller yields one
// only while its button is enabled.
type Request struct {
	Kind     RequestKind
	Text     string
	Level    Level
	Network  uint32
	RBC      etcs.RBCID
	Train    etcs.TrainData
	Ack      Ack
	Message  uint32 // a [Message.ID]
	Speed    etcs.Speed
	Distance etcs.Distance
	Cover    Cover
	On       bool
}

// Action returns the M_DRIVERACTIONS value (Subset-027 4.2.4.11) under which
// the request is recorded, if it has one.
func (r *Request) Action() (uint8, bool) {
	either := func(on, off uint8) (uint8, bool) {
		if r.On {
			return on, true
		}
		return off, true
	}
	switch r.Kind {
	case Acknowledge:
		return r.ackAction()
	case EnterLevel:
		return [...]uint8{etcs.L0: 34, etcs.L1: 35, etcs.L2: 36, etcs.L3: 37, etcs.LNTC: 38}[r.Level.Level], true
	case ShowSpeeds:
		return either(27, 25)
	case ShowGeo:
		return either(30, 33)
	case ShowTunnel:
		return either(39, 40)
	case Scroll:
		return either(41, 42)
	}
	action := [FindNoNetwork + 1]uint8{
		Shunting: 11, NonLeading: 12, Override: 14, MaintainShunting: 15, ExitShunting: 17, Start: 19,
		OpenTrainData: 20, EnterTrainData: 21, ConfirmTrackAheadFree: 22, ConfirmIntegrity: 26, SelectLanguage: 29,
	}[r.Kind]
	return action, action != 0
}

func (r *Request) ackAction() (uint8, bool) {
	if r.Ack == AckLevel {
		return [...]uint8{etcs.L0: 6, etcs.L1: 7, etcs.L2: 8, etcs.L3: 9, etcs.LNTC: 10}[r.Level.Level], true
	}
	return [...]uint8{
		AckOS: 0, AckSH: 1, AckTrip: 2, AckSR: 3, AckUN: 4, AckRV: 5, AckLS: 13, AckSN: 28,
		AckBrake: 16, AckTrainDataChanged: 16, AckPlainText: 23, AckFixedText: 24,
	}[r.Ack], true
}
