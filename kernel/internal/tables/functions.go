// Package tables holds the tables of Subset-026 chapter 4 as data, row for row:
// which functions are active (4.5), and what becomes of stored information at a
// change of level (4.9), of mode (4.10) and at power-up (4.11).
package tables

import (
	"time"

	"evcgw/kernel/etcs"
)

// AckTime is T_ACK, the time that the driver has for acknowledging a mode or a level
// after it was entered (A.3.1).
const AckTime = 5 * time.Second

// Modes is a set of modes.
type Modes uint32

// Has reports whether m is in the set.
func (s Modes) Has(m etcs.Mode) bool { return s>>m&1 == 1 }

const (
	np Modes = 1 << etcs.NP
	sb Modes = 1 << etcs.SB
	ps Modes = 1 << etcs.PS
	sh Modes = 1 << etcs.SH
	fs Modes = 1 << etcs.FS
	ls Modes = 1 << etcs.LS
	sr Modes = 1 << etcs.SR
	os Modes = 1 << etcs.OS
	sl Modes = 1 << etcs.SL
	nl Modes = 1 << etcs.NL
	un Modes = 1 << etcs.UN
	tr Modes = 1 << etcs.TR
	pt Modes = 1 << etcs.PT
	sf Modes = 1 << etcs.SF
	is Modes = 1 << etcs.IS
	sn Modes = 1 << etcs.SN
	rv Modes = 1 << etcs.RV

	withMA  = fs | ls | os
	running = sb | ps | sh | withMA | sr | sl | nl | un | tr | pt | sn | rv // all but NP, SF and IS
)

// The active functions table (4.5.2): each function is the set of modes in
// which it is active.
const (
	// Data consistency.
	CheckLinking         = withMA
	CheckGroupMessages   = running
	CheckRadioMessages   = running
	CheckRadioConnection = withMA

	// Train speed and position.
	DeterminePosition       = running
	GeographicalPosition    = sb | withMA | sr | nl | un | tr | pt
	ReportStandstill        = withMA | sr | rv | is
	ReportModeChange        = running&^ps | sf | is // but not from PS to SH
	ReportIntegrityByDriver = sb | withMA | sr | pt
	ReportIntegrityLost     = sb | withMA | sr | tr | pt | rv
	ReportRBCBorder         = withMA | sr | tr
	ReportLevelBorder       = withMA | sr | un | tr | sn
	ReportLevelByTrackside  = withMA | sr | nl | tr
	ReportLevelByDriver     = sb | withMA | sr | nl
	ReportNewSession        = running &^ ps
	ReportAsRequested       = sb | withMA | sr | nl | un | tr | pt | sn | rv
	ReportEveryGroup        = withMA | sr | nl | un | tr | pt | sn | rv

	// Movement authority.
	RequestMAOnApproach       = withMA
	RequestMAOnStart          = sb | sr | pt
	RequestMAOnTrackAheadFree = sb | withMA | sr | un | tr | pt | sn
	RequestMAOnDeletion       = withMA
	DetermineEOA              = withMA
	ShortenMA                 = withMA
	UnconditionalStop         = sb | withMA | sr | pt
	ConditionalStop           = withMA | pt

	// Sources of the most restrictive speed profile.
	StaticSpeed          = withMA
	AxleLoadSpeed        = withMA
	TemporarySpeed       = withMA | sr | un
	SignallingSpeed      = withMA
	ModeSpeed            = sh | ls | sr | os | un | rv
	TrainSpeed           = withMA | sr | un | rv
	LevelCrossingSpeed   = withMA
	BrakingDistanceSpeed = withMA
	OverrideSpeed        = sh | sr | un

	// Speed supervision.
	MonitorAuthority   = withMA
	MonitorProfile     = un
	MonitorSRDistance  = sr
	MonitorCeilingOnly = sh | rv

	// Movement supervision.
	BackwardsDistance         = pt | rv
	RollAwayProtection        = sh | withMA | sr | un | pt | rv
	ReverseMovementProtection = withMA | sr | pt | rv
	StandstillSupervision     = sb
	SuperviseShuntingArea     = sh
	SuperviseSRGroups         = sr
	SuperviseTripOrder        = withMA | sr
	CommandEmergencyBrake     = np | tr | sf

	// Other functions.
	DetermineLevel        = running | is
	ManageSystemVersion   = running
	ManageSessions        = running
	DeleteRevokedTSR      = sb | withMA | sr | un | pt
	Override              = sh | sr | un | sn
	TrackConditions       = withMA | nl | tr | pt
	DriverTrackConditions = withMA // sound horn, non stopping and tunnel stopping areas
	BigMetalMasses        = running&^rv | sf
	RouteSuitability      = withMA
	DisplayText           = sb | withMA | sr | nl | un | tr | pt | rv
	DisplayLSSMA          = ls
	Handover              = withMA | sr | sl | nl | tr
	TrackAheadFree        = sb | ls | sr | os | pt
	ExternalTrainData     = sb | withMA | sr | un | tr | pt | sn
	ProvideJuridicalData  = running | sf
	InhibitBaliseTSRs     = withMA | tr | pt
	ContinueShunting      = sh
	VirtualBaliseCovers   = running | sf | is
	Planning              = fs

	// The acknowledgement of a level transition (4.7.2).
	AcknowledgeLevel = sb | withMA | sr | un | tr | sn
)
