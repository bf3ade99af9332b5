package accept

import (
	"cmp"
	"slices"

	"evcgw/kernel/internal/info"
	"evcgw/kernel/language"
)

// messageRows names the row of 4.8 for each radio message that has one. The
// others only carry packets, or belong to session management.
var messageRows = map[language.MessageID]Info{
	language.MsgSRAuthorisation:    SRAuthorisation,
	language.MsgTripExitRecognised: TripExitRecognition,
	language.MsgTrainDataAck:       TrainDataAck,
	language.MsgShortenMA:          MAShortening,
	language.MsgConditionalStop:    ConditionalStop,
	language.MsgUnconditionalStop:  UnconditionalStop,
	language.MsgStopRevocation:     StopRevocation,
	language.MsgSHRefused:          ShuntingRefused,
	language.MsgSHAuthorised:       ShuntingAuthorised,
	language.MsgTAFRequest:         TrackAheadFreeRequest,
	language.MsgTrainRejected:      TrainRejected,
	language.MsgTrainAccepted:      TrainAccepted,
	language.MsgSoMConfirmed:       PositionConfirmed,
	language.MsgCoordinateSystem:   CoordinateSystem,
}

// packetRows names the row of 4.8 for each NID_PACKET that has one (4.8.2.2, 4.8.2.3).
var packetRows = map[uint8]Info{
	2: VersionOrder, 3: NationalValues, 5: Linking, 6: CoverOrder,
	12: MovementAuthority, 13: SRDistanceFromLoop, 15: MovementAuthority,
	16: Repositioning, 21: Gradient, 27: SSP,
	39: TrackConditions, 40: TrackConditions, 41: LevelOrder, 42: SessionManagement,
	44: OutsideData, 45: NetworkRegistration, 46: ConditionalLevelOrder,
	49: MovementAuthority, 51: AxleLoadProfile, 52: BrakingDistance,
	57: MARequestParameters, 58: ReportParameters, 64: TSRInhibition, 65: TSR,
	66: TSRRevocation, 67: BigMetalMasses, 68: TrackConditions, 69: TrackConditions,
	70: RouteSuitability, 71: Adhesion, 72: PlainText, 76: FixedText,
	79: GeographicalPosition, 80: MovementAuthority, 88: LevelCrossing,
	90: TrackAheadFreeToBorder, 131: RBCTransitionOrder, 132: DangerForShunting,
	133: RadioInfillArea, 134: EndOfLoopMarker, 135: StopShuntingOnDeskOpening,
	137: StopIfInSR, 138: ReversingArea, 139: ReversingSupervision, 140: RunningNumber,
	141: TSRGradient, 143: RIUSession, 180: LSSMAOn, 181: GenericLSMarker,
	254: DefaultBalise,
}

// MessageRow returns a radio message's row, if it has one.
func MessageRow(id language.MessageID) (Info, bool) {
	row, filtered := messageRows[id]
	return row, filtered
}

// PacketRow returns a packet's row. One without a row shares its message's fate.
func PacketRow(m *info.Message, p language.Packet) (Info, bool) {
	if toggle, isToggle := p.(*language.LSSMAToggle); isToggle && !toggle.On {
		return LSSMAOff, true
	}
	row, filtered := packetRows[p.Number()]
	if row == MovementAuthority && m.FromRBC {
		_, ownRow := MessageRow(m.Radio.ID) // message 9 or 28
		return row, !ownRow
	}
	return row, filtered
}

// GoesWithMA reports whether a packet counts only with the MA or the authorisation
// in its message.
func GoesWithMA(p language.Packet) bool {
	switch p.(type) {
	case *language.ModeProfile, *language.ShuntingBalises, *language.SRBalises:
		return true
	}
	return false
}

// CutByShortening reports whether a packet is taken before the MA of its message, and
// stores what a shortening deletes (A.3.4.1.3). Each replaces what it stored before, so it
// can be taken twice.
func CutByShortening(p language.Packet) bool {
	switch p.(type) {
	case *language.NationalValues, *language.Linking, *language.StaticSpeedProfile, *language.GradientProfile,
		*language.AxleLoadProfile, *language.BrakingDistanceProfile, *language.RouteSuitability, *language.TrackConditions,
		*language.StationPlatforms, *language.TractionChange, *language.CurrentChange, *language.BigMetalMasses,
		*language.ReversingArea, *language.RBCTransition, *language.RadioInfillArea:
		return true
	}
	return false
}

// InTurn sorts packets so that each finds what it depends on: a level transition
// order first (4.8.1.3), linking before other locations (4.8.1.6), and the track
// description before the MA that it must cover (4.8.3 [4]). Texts follow the MA, so that
// a shortening does not delete them.
func InTurn(packets []language.Packet) []language.Packet {
	sorted := slices.Clone(packets)
	slices.SortStableFunc(sorted, func(a, b language.Packet) int { return cmp.Compare(turn(a), turn(b)) })
	return sorted
}

func turn(p language.Packet) int {
	switch p.(type) {
	case *language.LevelTransition, *language.ConditionalLevelTransition:
		return 0
	case *language.VersionOrder:
		return 1
	case *language.NationalValues, *language.Linking:
		return 2
	case *language.Level1MA, *language.Level23MA:
		return 4
	case *language.ModeProfile, *language.ShuntingBalises, *language.LSSMAToggle, *language.PlainText, *language.FixedText:
		return 5
	}
	return 3
}
