package language

import "evcgw/kernel/internal/vars"

// MessageID is NID_MESSAGE.
type MessageID uint8

// The messages from the track (8.5.3).
const (
	MsgSRAuthorisation    MessageID = 2
	MsgMA                 MessageID = 3
	MsgTripExitRecognised MessageID = 6
	MsgTrainDataAck       MessageID = 8
	MsgShortenMA          MessageID = 9
	MsgConditionalStop    MessageID = 15
	MsgUnconditionalStop  MessageID = 16
	MsgStopRevocation     MessageID = 18
	MsgGeneral            MessageID = 24
	MsgSHRefused          MessageID = 27
	MsgSHAuthorised       MessageID = 28
	MsgSystemVersion      MessageID = 32
	MsgShiftedMA          MessageID = 33
	MsgTAFRequest         MessageID = 34
	MsgInfillMA           MessageID = 37
	MsgRBCInitiation      MessageID = 38
	MsgTerminationAck     MessageID = 39
	MsgTrainRejected      MessageID = 40
	MsgTrainAccepted      MessageID = 41
	MsgSoMConfirmed       MessageID = 43
	MsgCoordinateSystem   MessageID = 45
)

// The messages from the train (8.5.2).
const (
	MsgTrainData           MessageID = 129
	MsgSHRequest           MessageID = 130
	MsgMARequest           MessageID = 132
	MsgPositionReport      MessageID = 136
	MsgShortenGranted      MessageID = 137
	MsgShortenRejected     MessageID = 138
	MsgAck                 MessageID = 146
	MsgStopAck             MessageID = 147
	MsgTAFGranted          MessageID = 149
	MsgEndOfMission        MessageID = 150
	MsgInfillRequest       MessageID = 153
	MsgNoCompatibleVersion MessageID = 154
	MsgInitiation          MessageID = 155
	MsgTermination         MessageID = 156
	MsgSoMReport           MessageID = 157
	MsgTextAck             MessageID = 158
	MsgSessionEstablished  MessageID = 159
)

// FromTrain reports whether the message goes from train to track.
func (id MessageID) FromTrain() bool { return id >= 128 }

// Known reports whether system version 2.0 defines the message.
func (id MessageID) Known() bool { return messageKinds[id].in(V20) }

// String returns the message's name in system version 2.0.
func (id MessageID) String() string { return id.nameIn(V20) }

func (id MessageID) nameIn(v Version) string {
	if kind := messageKindIn(id, v); kind.namedIn(v) {
		return kind.name
	}
	return "unknown message"
}

func (id MessageID) packetSet() *packetSet {
	if id.FromTrain() {
		return trainPackets
	}
	return trackPackets
}

var nidMessage = byVersion(func(v Version) vars.Def {
	return vars.Described("NID_MESSAGE", 8, "Message", func(raw uint64) string { return MessageID(raw).nameIn(v) })
})

// messageKind says which packets a message holds (8.4.4.4, 6.5.1.6.5).
type messageKind struct {
	versions
	name       string
	report     bool // packet 0 or 1 is required
	required   []uint8
	optional   []uint8
	optionalV1 []uint8 // where it differs by more than the packets that version 1 lacks
	// invariant marks a message that is the same in every version (8.5.1.1).
	invariant bool
	// revised replaces this description from its first version on.
	revised *messageKind
}

func messageKindIn(id MessageID, layouts Version) *messageKind {
	kind := &messageKinds[id]
	for kind.revised != nil && kind.revised.first <= layouts {
		kind = kind.revised
	}
	return kind
}

func (k *messageKind) hasPackets() bool { return k.report || k.required != nil || k.optional != nil }

var messageKinds = withNewerMessages([256]messageKind{
	MsgSRAuthorisation:     {versions: always, name: "SR authorisation", optional: []uint8{63}},
	MsgMA:                  {versions: always, name: "Movement authority", required: []uint8{15}, optional: withCommon(21, 27, 49, 80)},
	MsgTripExitRecognised:  {versions: always, name: "Recognition of exit from trip mode"},
	MsgTrainDataAck:        {versions: always, name: "Acknowledgement of train data"},
	MsgShortenMA:           {versions: always, name: "Request to shorten MA", required: []uint8{15}, optional: []uint8{49, 80}, optionalV1: []uint8{80}},
	MsgConditionalStop:     {versions: always, name: "Conditional emergency stop"},
	MsgUnconditionalStop:   {versions: always, name: "Unconditional emergency stop"},
	MsgStopRevocation:      {versions: always, name: "Revocation of emergency stop"},
	MsgGeneral:             {versions: always, name: "General message", optional: withCommon(21, 27, 143, 254)},
	MsgSHRefused:           {versions: always, name: "SH refused"},
	MsgSHAuthorised:        {versions: always, name: "SH authorised", optional: []uint8{3, 44, 49}, optionalV1: withCommon(49)},
	MsgSystemVersion:       {versions: always, invariant: true, name: "RBC/RIU system version"},
	MsgShiftedMA:           {versions: always, name: "MA with shifted location reference", required: []uint8{15}, optional: withCommon(21, 27, 49, 80), optionalV1: withCommon(21, 27, 80)},
	MsgTAFRequest:          {versions: always, name: "Track ahead free request"},
	MsgInfillMA:            {versions: always, name: "Infill MA", required: []uint8{136, 12}, optional: infillPackets, optionalV1: infillPacketsV1},
	MsgRBCInitiation:       {versions: versions{V10, V20}, name: "Initiation of a communication session"},
	MsgTerminationAck:      {versions: always, invariant: true, name: "Acknowledgement of termination of a communication session"},
	MsgTrainRejected:       {versions: always, name: "Train rejected"},
	MsgTrainAccepted:       {versions: always, name: "Train accepted"},
	MsgSoMConfirmed:        {versions: always, name: "SoM position report confirmed by RBC"},
	MsgCoordinateSystem:    {versions: always, name: "Assignment of coordinate system"},
	MsgTrainData:           {versions: always, name: "Validated train data", report: true, required: []uint8{11}},
	MsgSHRequest:           {versions: always, name: "Request for shunting", report: true},
	MsgMARequest:           {versions: always, name: "MA request", report: true, optional: []uint8{9}},
	MsgPositionReport:      {versions: always, name: "Train position report", report: true, optional: []uint8{4, 5, 44}},
	MsgShortenGranted:      {versions: always, name: "Request to shorten MA is granted", report: true},
	MsgShortenRejected:     {versions: always, name: "Request to shorten MA is rejected", report: true},
	MsgAck:                 {versions: always, name: "Acknowledgement"},
	MsgStopAck:             {versions: always, name: "Acknowledgement of emergency stop", report: true},
	MsgTAFGranted:          {versions: always, name: "Track ahead free granted", report: true},
	MsgEndOfMission:        {versions: always, name: "End of mission", report: true},
	MsgInfillRequest:       {versions: always, name: "Radio infill request", report: true},
	MsgNoCompatibleVersion: {versions: always, invariant: true, name: "No compatible version supported"},
	MsgInitiation:          {versions: always, invariant: true, name: "Initiation of a communication session"},
	MsgTermination:         {versions: always, invariant: true, name: "Termination of a communication session"},
	MsgSoMReport:           {versions: always, name: "SoM position report", report: true, optional: []uint8{4, 5, 44}},
	MsgTextAck:             {versions: sinceV2, name: "Text message acknowledged by driver", report: true},
	MsgSessionEstablished:  {versions: always, name: "Session established", optional: []uint8{3}},
})

var (
	infillPackets   = []uint8{5, 21, 27, 39, 40, 41, 44, 49, 51, 52, 65, 66, 68, 69, 70, 71, 80, 88, 138, 139}
	infillPacketsV1 = []uint8{5, 21, 27, 39, 41, 44, 51, 65, 66, 68, 70, 71, 80, 138, 139, 206, 207, 239}
)

// withCommon adds the common optional packets of all versions (8.4.4.4.1.1, 6.5.1.6.6).
// Those that a version lacks have no layout in it.
func withCommon(numbers ...uint8) []uint8 {
	return append(numbers, 3, 5, 39, 40, 41, 42, 44, 45, 51, 52, 57, 58, 64, 65, 66, 68, 69, 70, 71, 72, 76, 79, 88,
		131, 138, 139, 140, 180, 203, 206, 207, 239, 31, 32, 73, 74, 245)
}
