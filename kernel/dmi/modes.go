package dmi

import "evcgw/kernel/etcs"

// modes is a set of modes.
type modes uint32

// One mode each, so that a row of a table reads as the SRS writes it.
const (
	sb modes = 1 << etcs.SB
	sh modes = 1 << etcs.SH
	fs modes = 1 << etcs.FS
	ls modes = 1 << etcs.LS
	sr modes = 1 << etcs.SR
	os modes = 1 << etcs.OS
	nl modes = 1 << etcs.NL
	un modes = 1 << etcs.UN
	tr modes = 1 << etcs.TR
	pt modes = 1 << etcs.PT
	sn modes = 1 << etcs.SN
	rv modes = 1 << etcs.RV

	// attended are the modes in which a driver works the display.
	attended = sb | sh | fs | ls | sr | os | nl | un | tr | pt | sn | rv
)

func (set modes) has(m etcs.Mode) bool { return set&(1<<m) != 0 }

// Table 4.7.2, inputs: the modes in which each is active or available. The
// acknowledgements are in [Ack.modes], and only SH has the button Exit Shunting.
const (
	inTrainData        = sb | fs | ls | sr | os | un | sn
	inLanguage         = attended
	inDriverID         = sb | sh | fs | ls | sr | os | nl | un | sn
	inRunningNumber    = sb | fs | ls | sr | os | nl | un | sn
	inLevel            = sb | fs | ls | sr | os | nl | un | sn
	inAdhesion         = sb | fs | ls | sr | os | un | sn
	inRBCContact       = sb | fs | ls | sr | os | nl | pt
	inIntegrity        = sb | fs | ls | sr | os | pt
	inStart            = sb | sr | pt
	inOverride         = sb | sh | fs | ls | sr | os | un | pt | sn
	inShunting         = sb | fs | ls | sr | os | un | pt | sn
	inContinueShunting = sh
	inNonLeading       = sb | sh | fs | ls | sr | os
	inTrackAheadFree   = sb | ls | sr | os | pt
	inSRLimits         = sr
	inCovers           = sb
)

// Table 4.7.2, outputs. The system status messages are in [Status.modes], and
// the mode and Data view are shown in every attended mode.
const (
	outLevel           = attended
	outPermittedSpeed  = sh | fs | sr | os | rv
	outSBISpeed        = fs
	outTargetSpeed     = fs | sr | os
	outTargetDistance  = fs | sr | os | rv
	outReleaseSpeed    = fs | ls | os
	outLSSMA           = ls
	outSupervision     = sh | fs | ls | sr | os | un | pt | rv
	outTripReason      = tr
	outBrake           = attended &^ nl
	outText            = sb | fs | ls | sr | os | nl | un | tr | pt | rv
	outReversing       = fs | ls | os
	outTrackConditions = fs | ls | os | nl | tr | pt
	outHornAndStopping = fs | ls | os
	outGeo             = sb | fs | ls | sr | os | nl | un | tr | pt
	outOverride        = sh | sr | un | sn
	outCrossing        = fs | ls | os
	outAnnouncement    = fs | ls | sr | os | nl | un | tr | pt | sn
	outSlippery        = sb | fs | ls | sr | os | un | tr | pt | sn | rv
	outConnection      = attended
	outPlanning        = fs // gradient, MRSP, indication location, first target at zero speed
	outBrakeReason     = sb | sh | fs | ls | sr | os | un | pt | sn | rv
)

// modes returns the acknowledgement's row of table 4.7.2. That of a text is [outText].
func (a Ack) modes() modes {
	return [...]modes{
		AckOS:               sb | fs | ls | os | pt,
		AckSH:               sb | sh | fs | ls | os | pt,
		AckTrip:             tr,
		AckSR:               sb | pt,
		AckUN:               sb,
		AckRV:               fs | ls | os,
		AckLS:               sb | fs | ls | os | pt,
		AckSN:               sb,
		AckLevel:            sb | fs | ls | sr | os | un | tr | sn,
		AckBrake:            sb | sh | fs | ls | sr | os | un | pt | rv | sn, // five rows, and 3.18.3.3.1
		AckTrainDataChanged: fs | ls | sr | os | un | tr | sn,
	}[a]
}

// modes returns the message's row of table 4.7.2, apart from its use as a trip reason.
func (s Status) modes() modes {
	switch s {
	case EnteringFS:
		return fs
	case EnteringOS:
		return os
	case SHRefused, SHRequestFailed:
		return sb | fs | ls | sr | os | pt
	case EmergencyStop:
		return fs | ls | os | tr | pt
	case TracksideMalfunction:
		return attended &^ nl
	case TrainDataChanged:
		return sb | fs | ls | sr | os | un | tr | pt | sn
	case RegistrationFailed:
		return sb | fs | ls | sr | os | nl | pt
	case TracksideNotCompatible:
		return attended
	case TrainRejected:
		return sb
	case UnsuitableAxleLoad, UnsuitableLoadingGauge, UnsuitableTraction:
		return fs | ls | os
	case BaliseReadError, CommunicationError:
		return outBrakeReason | outTripReason
	case RunawayMovement, RVDistanceExceeded:
		return outBrakeReason
	}
	return outTripReason
}
