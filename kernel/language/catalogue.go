package language

import "evcgw/kernel/internal/vars"

// trackPackets is table 7.4.1.1 joined with table 6.5.1.5.2, with the row
// "Transmitted by" of each packet in 7.4.2. Versions above 2.0 follow 6.5.2.3 of SRS 4.0.0.
var trackPackets = newPacketSet(false, [256]packetKind{
	0:   kind[CoverMarker](sinceV2, MediumBalise, "Virtual balise cover marker"),
	2:   kind[VersionOrder](always, MediumBalise, "System version order"),
	3:   kind[NationalValues](always, MediumBalise|MediumRBC, "National values"),
	5:   kind[Linking](always, anyMedium, "Linking"),
	6:   kind[CoverOrder](always, MediumBalise, "Virtual balise cover order"),
	12:  kind[Level1MA](always, MediumBalise|MediumLoop|MediumRIU, "Level 1 movement authority"),
	13:  kind[LoopSRDistance](sinceV2, MediumLoop, "Staff responsible distance from loop"),
	15:  kind[Level23MA](always, MediumRBC, "Level 2/3 movement authority"),
	16:  kind[Repositioning](always, MediumBalise, "Repositioning"),
	21:  kind[GradientProfile](always, anyMedium, "Gradient profile"),
	27:  kind[StaticSpeedProfile](always, anyMedium, "International static speed profile"),
	31:  kind[frmcsTransition](sinceV23, MediumBalise|MediumRBC, "RBC transition order for FRMCS only"),
	32:  kind[frmcsSession](sinceV23, MediumBalise|MediumRBC, "Session management for FRMCS only"),
	39:  kind[TractionChange](always, anyMedium, "Change of traction system"),
	40:  kind[CurrentChange](sinceV2, anyMedium, "Change of allowed current"),
	41:  kind[LevelTransition](always, anyMedium, "Level transition order"),
	42:  kind[SessionManagement](always, MediumBalise|MediumRBC, "Session management"),
	44:  kind[ExternalData](always, anyMedium, "Data for applications outside ETCS"),
	45:  kind[NetworkRegistration](always, MediumBalise|MediumRBC|MediumRIU, "Radio network registration"),
	46:  kind[ConditionalLevelTransition](always, MediumBalise, "Conditional level transition order"),
	49:  kind[ShuntingBalises](always, anyMedium, "Balises for the SH area"),
	51:  kind[AxleLoadProfile](always, anyMedium, "Axle load speed profile"),
	52:  kind[BrakingDistanceProfile](sinceV2, anyMedium, "Permitted braking distance"),
	57:  kind[MARequestParameters](always, MediumRBC, "MA request parameters"),
	58:  kind[ReportParameters](always, MediumRBC, "Position report parameters"),
	63:  kind[SRBalises](always, MediumRBC, "Balises in the SR authority"),
	64:  kind[InhibitTSRs](sinceV2, MediumRBC, "Inhibition of revocable TSRs from balises"),
	65:  kind[TSR](always, anyMedium, "Temporary speed restriction"),
	66:  kind[TSRRevocation](always, anyMedium, "Temporary speed restriction revocation").from(V22, MediumBalise|MediumRBC),
	67:  kind[BigMetalMasses](always, MediumBalise, "Big metal masses").from(V30, MediumBalise|MediumRBC),
	68:  kind[TrackConditions](always, anyMedium, "Track condition"),
	69:  kind[StationPlatforms](sinceV2, anyMedium, "Station platforms"),
	70:  kind[RouteSuitability](always, anyMedium, "Route suitability"),
	71:  kind[Adhesion](always, anyMedium, "Adhesion factor"),
	72:  kind[PlainText](versions{V10, V21}, MediumBalise|MediumRBC, "Plain text message"),
	73:  kind[plainTextV22](sinceV22, MediumBalise|MediumRBC, "Plain text message"),
	74:  kind[fixedTextV22](sinceV22, MediumBalise|MediumRBC, "Fixed text message"),
	76:  kind[FixedText](versions{V20, V21}, MediumBalise|MediumRBC, "Fixed text message"),
	79:  kind[GeographicalPosition](always, MediumBalise|MediumRBC, "Geographical position"),
	80:  kind[ModeProfile](always, anyMedium, "Mode profile"),
	88:  kind[LevelCrossing](sinceV2, anyMedium, "Level crossing"),
	90:  kind[TrackAheadFree](always, MediumBalise, "Track ahead free up to the level 2/3 border"),
	131: kind[RBCTransition](always, MediumBalise|MediumRBC, "RBC transition order"),
	132: kind[DangerForShunting](always, MediumBalise, "Danger for shunting"),
	133: kind[RadioInfillArea](always, MediumBalise, "Radio infill area"),
	134: kind[LoopMarker](always, MediumBalise, "End of loop marker"),
	135: kind[StopShuntingOnDeskOpening](always, MediumBalise, "Stop shunting on desk opening"),
	136: kind[InfillReference](always, MediumBalise|MediumLoop|MediumRIU, "Infill location reference"),
	137: kind[StopIfInSR](always, MediumBalise, "Stop if in staff responsible"),
	138: kind[ReversingArea](always, anyMedium, "Reversing area"),
	139: kind[ReversingSupervision](always, anyMedium, "Reversing supervision"),
	140: kind[RunningNumberFromRBC](always, MediumRBC, "Train running number from RBC"),
	141: kind[DefaultGradient](always, MediumBalise, "Default gradient for TSRs"),
	143: kind[RIUSessionManagement](sinceV2, MediumRIU, "Session management with a radio infill unit"),
	145: kind[InhibitConsistencyReaction](always, MediumBalise, "Inhibition of the message consistency reaction"),
	180: kind[LSSMAToggle](sinceV2, anyMedium, "LSSMA display toggle order"),
	181: kind[GenericLSMarker](sinceV2, MediumBalise, "Generic LS function marker"),
	200: kind[CoverMarkerV1](onlyV1, MediumBalise, "Virtual balise cover marker"),
	203: kind[BrakingValuesV1](onlyV1, MediumBalise|MediumRBC, "National values for braking curves"),
	206: kind[TrackConditionsV1](onlyV1, anyMedium, "Track condition"),
	207: kind[RouteSuitabilityV1](onlyV1, anyMedium, "Route suitability"),
	239: kind[TractionChangeV1](onlyV1, anyMedium, "Change of traction system"),
	245: kind[networkType](versions{V23, V23}, MediumBalise|MediumRBC|MediumRIU, "Radio network type"),
	254: kind[DefaultInformation](always, MediumBalise|MediumLoop|MediumRIU, "Default balise, loop or RIU information"),
})

// trainPackets is table 7.4.1.2 joined with table 6.5.1.5.2.1, with the row
// "Transmitted to" of each packet in 7.4.3.
var trainPackets = newPacketSet(true, [256]packetKind{
	0:  kind[PositionReport](always, MediumRBC|MediumRIU, "Position report"),
	1:  kind[TwoGroupReport](always, MediumRBC|MediumRIU, "Position report based on two balise groups"),
	2:  kind[supportedVersions](sinceV21, MediumRBC|MediumRIU, "On-board supported system versions"),
	3:  kind[PhoneNumbers](versions{V10, V21}, MediumRBC|MediumRIU, "On-board telephone numbers"),
	4:  kind[ErrorReport](always, MediumRBC, "Error report"),
	5:  kind[RunningNumber](sinceV2, MediumRBC, "Train running number"),
	9:  kind[TransitionInformation](always, MediumRBC, "Level 2/3 transition information"),
	10: kind[consistLength](sinceV23, MediumRBC, "Safe consist length for supervised manoeuvre"),
	11: kind[TrainData](always, MediumRBC, "Validated train data"),
	12: kind[defaultTrainData](sinceV23, MediumRBC, "Default train data for supervised manoeuvre"),
	44: kind[TrainExternalData](always, MediumRBC|MediumRIU, "Data for applications outside ETCS"),
})

type packetKind struct {
	versions
	media Medium
	name  string
	make  func() Packet
	holds func(Packet) bool

	// laterMedia replaces media from version laterFrom on, if that is set.
	laterFrom  Version
	laterMedia Medium
}

// from gives the media that carry the packet from version v on.
func (k packetKind) from(v Version, media Medium) packetKind {
	k.laterFrom, k.laterMedia = v, media
	return k
}

func kind[T any, P interface {
	*T
	Packet
}](in versions, media Medium, name string) packetKind {
	return packetKind{
		versions: in,
		media:    media,
		name:     name,
		make:     func() Packet { return P(new(T)) },
		holds:    func(p Packet) bool { _, ok := p.(P); return ok },
	}
}

// packetSet holds the packets of one direction of transmission.
type packetSet struct {
	fromTrain bool
	kinds     [256]packetKind
	variable  vars.Def // NID_PACKET, explained by the names of each version
}

func newPacketSet(fromTrain bool, kinds [256]packetKind) *packetSet {
	s := &packetSet{fromTrain: fromTrain, kinds: kinds}
	s.kinds[endOfInformation].name = "End of information"
	s.variable = byVersion(func(v Version) vars.Def {
		number := vars.Described("NID_PACKET", 8, "Packet", func(raw uint64) string { return s.nameOf(uint8(raw), v) })
		number.Default = endOfInformation
		return number
	})
	return s
}

func (s *packetSet) nameOf(number uint8, v Version) string {
	if kind := &s.kinds[number]; kind.namedIn(v) || number == endOfInformation {
		return kind.name
	}
	return "unknown packet"
}

func (s *packetSet) name() string {
	if s.fromTrain {
		return "train-to-track"
	}
	return "track-to-train"
}
