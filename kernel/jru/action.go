package jru

import "slices"

// The values of M_DRIVERACTIONS (4.2.4.11) that change more than the display's looks.
const (
	AckOS             = 0
	AckSH             = 1
	AckTrip           = 2
	AckSR             = 3
	AckUN             = 4
	AckRV             = 5
	AckLevel0         = 6 // and so on for levels 1, 2, 3 and NTC
	AckLevelNTC       = 10
	SelectShunting    = 11
	SelectNonLeading  = 12
	AckLS             = 13
	SelectOverride    = 14
	ContinueShunting  = 15
	AckBrakeRelease   = 16
	ExitShunting      = 17
	SelectIsolation   = 18
	SelectStart       = 19
	RequestTrainData  = 20
	ValidateTrainData = 21
	ConfirmTrackFree  = 22
	AckPlainText      = 23
	AckFixedText      = 24
	HideLimits        = 25
	ConfirmIntegrity  = 26
	ShowLimits        = 27
	AckSN             = 28
	SelectLevel0      = 34 // and so on for levels 1, 2, 3 and NTC
	SelectLevelNTC    = 38
)

// The values of M_COLD_MVT (4.2.4.15).
const (
	NoColdMovement       = 0
	ColdMovementDetected = 1
	ColdMovementUnknown  = 2
)

// ActionNames returns the meaning of each M_DRIVERACTIONS; that of a spare value is empty.
func ActionNames() []string { return slices.Clone(actions) }
