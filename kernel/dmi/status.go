package dmi

import (
	"fmt"
	"math/bits"
	"strings"
)

// Status is a system status message (DMI 15). Its value is its bit number in
// SYSTEM_STATUS_MESSAGE (Subset-027 4.2.4.23), counted from 1; zero is none.
type Status uint8

// The system status messages.
const (
	BaliseReadError Status = iota + 1
	TracksideMalfunction
	CommunicationError
	EnteringFS
	EnteringOS
	RunawayMovement
	SHRefused
	SHRequestFailed
	TracksideNotCompatible
	TrainDataChanged
	TrainRejected
	UnauthorizedPassing
	NoMAAtLevelTransition
	SRDistanceExceeded
	SHStopOrder
	SRStopOrder
	EmergencyStop
	RVDistanceExceeded
	NoTrackDescription
	UnsuitableAxleLoad
	UnsuitableLoadingGauge
	UnsuitableTraction
	RegistrationFailed
)

// String returns the text that the driver reads, and "" for none.
func (s Status) String() string {
	if s > RegistrationFailed {
		return ""
	}
	return [...]string{
		"", "Balise read error", "Trackside malfunction", "Communication error", "Entering FS", "Entering OS",
		"Runaway movement", "SH refused", "SH request failed", "Trackside not compatible", "Train data changed",
		"Train is rejected", "Unauthorized passing of EOA / LOA", "No MA received at level transition",
		"SR distance exceeded", "SH stop order", "SR stop order", "Emergency stop", "RV distance exceeded",
		"No track description", "Route unsuitable – axle load category", "Route unsuitable – loading gauge",
		"Route unsuitable – traction system", "Radio network registration failed",
	}[s]
}

// ParseStatus reads a message's text, in either case and with either dash.
func ParseStatus(text string) (Status, error) {
	dashed := strings.ReplaceAll(text, "-", "–")
	for s := BaliseReadError; s <= RegistrationFailed; s++ {
		if strings.EqualFold(dashed, s.String()) {
			return s, nil
		}
	}
	return 0, fmt.Errorf("unknown system status message %q", text)
}

// Statuses is a set of system status messages, laid out as
// SYSTEM_STATUS_MESSAGE: message 1 is the lowest bit.
type Statuses uint32

// Has reports whether s is in the set.
func (set Statuses) Has(s Status) bool { return set&(1<<s>>1) != 0 }

// all yields the members in their order.
func (set Statuses) all(yield func(Status) bool) {
	for ; set != 0; set &= set - 1 {
		s := Status(bits.TrailingZeros32(uint32(set)) + 1)
		if s > RegistrationFailed || !yield(s) {
			return
		}
	}
}

// Set puts s into the set or takes it out.
func (set *Statuses) Set(s Status, on bool) {
	if *set &^= 1 << s >> 1; on {
		*set |= 1 << s >> 1
	}
}

// Sounds is the set of sounds being played, laid out as DMI_SOUND_STATUS.
type Sounds uint8

// The sounds (DMI 14.3).
const (
	SoundInfo Sounds = 1 << iota
	SoundOverspeed
	SoundWarning
)
