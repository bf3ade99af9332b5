package language

import (
	"math"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/kernel/etcs"
)

func TestAFaultyTelegramNamesVariableAndBit(t *testing.T) {
	const before = "NID_PACKET=254 "
	for _, c := range []struct {
		version       Version
		packets, want string
		fault         Fault
	}{
		{V20, "NID_PACKET=65 V_TSR=121", "V_TSR at bit 137 in packet 65: 121 is a spare value", FaultSpare},
		{V20, "NID_PACKET=16 Q_DIR=3", "Q_DIR at bit 81 in packet 16: 3 is a spare value", FaultSpare},
		{V20, "NID_PACKET=16 Q_SCALE=3", "Q_SCALE at bit 96 in packet 16: 3 is a spare value", FaultSpare},
		{V20, "NID_PACKET=45 NID_MN=0x1AFFFF", "NID_MN at bit 96 in packet 45: 1769471 is a spare value", FaultSpare},
		{V20, "NID_PACKET=140 NID_OPERATIONAL=0xFFFFFFFF", "NID_OPERATIONAL at bit 96 in packet 140: 4294967295 is a spare value", FaultSpare},
		{V20, "NID_PACKET=70 M_LINEGAUGE=0", "M_LINEGAUGE at bit 116 in packet 70: 0 is a spare value", FaultSpare},
		{V20, "NID_PACKET=16 L_PACKET=41!", "L_PACKET at bit 83 in packet 16: states 41 bits, but its variables take 40", FaultLength},
		{V20, "NID_PACKET=44 L_PACKET=31!", "L_PACKET at bit 83 in packet 44: states 31 bits, but its variables take 32", FaultLength},
		{V20, "NID_PACKET=44 L_PACKET=900!", "L_PACKET at bit 83 in packet 44: states 900 bits, but the data ends after 47", FaultLength},
		{V20, "NID_PACKET=7", "NID_PACKET at bit 73: 7 is no track-to-train packet of system version 2.0", FaultSpare},
		{V20, "NID_PACKET=203", "NID_PACKET at bit 73: 203 is no track-to-train packet of system version 2.0", FaultSpare},
		{V11, "NID_PACKET=88", "NID_PACKET at bit 73: 88 is no track-to-train packet of system version 1.1", FaultSpare},
		{V10, "NID_PACKET=80 M_MAMODE=2", "M_MAMODE at bit 113 in packet 80: 2 is a spare value", FaultSpare},
		{V20, "NID_PACKET=49 N_ITER=9!", "NID_BG at bit 112 in packet 49: the data ends: 14 bits are needed and 0 are left", FaultTruncated},
	} {
		data := telegramOf(t, c.version, before+c.packets)
		got, err := DecodeTelegram(data)
		var fault *Error
		require.ErrorAs(t, err, &fault, c.packets)
		assert.EqualError(t, err, c.want)
		assert.Equal(t, c.fault, fault.Fault)
		assert.Equal(t, []Packet{&DefaultInformation{both}}, got.Packets, "what came before is kept")
		assert.Equal(t, etcs.NewGroupID(9, 1), got.Group)
		fields := ExplainTelegram(data, nil).Fields
		assert.GreaterOrEqual(t, fields[len(fields)-1].Offset+fields[len(fields)-1].Bits, fault.Offset)
	}
}

func TestAFaultyHeader(t *testing.T) {
	for header, want := range map[string]string{
		"Q_UPDOWN=0":   "Q_UPDOWN at bit 0: 0 marks a telegram from train to track, for which no content is defined",
		"M_VERSION=18": "M_VERSION at bit 1: 18 is a spare value",
		"M_DUP=3":      "M_DUP at bit 15: 3 is a spare value",
	} {
		data, err := ComposeTelegram(inputs(t, header), Short, Defaults)
		require.NoError(t, err)
		got, err := DecodeTelegram(data)
		assert.EqualError(t, err, want)
		assert.False(t, got.HeaderRead)
	}
}

func TestEveryCutIsRefused(t *testing.T) {
	telegram := telegramOf(t, V20, typical)
	for n := range len(telegram) {
		_, err := DecodeTelegram(telegram[:n])
		assert.Error(t, err, "%d bytes", n)
	}
	message := messageOf(t, V20, "NID_MESSAGE=3 NID_PACKET=15 NID_PACKET=21")
	for n := range len(message) {
		_, err := DecodeMessage(message[:n], V20)
		assert.Error(t, err, "%d bytes", n)
	}
}

func TestAFaultyMessage(t *testing.T) {
	for text, want := range map[string]string{
		"NID_MESSAGE=24 L_MESSAGE=11!":           "L_MESSAGE at bit 8: states 11 bytes, but the message has 10",
		"NID_MESSAGE=41 NID_PACKET=254":          "L_MESSAGE at bit 8: states 13 bytes, but its variables take 10",
		"NID_MESSAGE=7":                          "NID_MESSAGE at bit 0: 7 is no message of system version 2.0",
		"NID_MESSAGE=3 NID_PACKET=21":            "NID_PACKET at bit 129: message 3 needs packet 15",
		"NID_MESSAGE=136":                        "NID_PACKET at bit 74: message 136 needs packet 0 or 1",
		"NID_MESSAGE=157 Q_STATUS=3":             "Q_STATUS at bit 74: 3 is a spare value",
		"NID_MESSAGE=136 NID_PACKET=0 M_LEVEL=5": "M_LEVEL at bit 185 in packet 0: 5 is a spare value",
	} {
		_, err := DecodeMessage(messageOf(t, V20, text), V20)
		assert.EqualError(t, err, want)
	}
}

func TestRulesAcrossPackets(t *testing.T) {
	for text, want := range map[string]string{
		"NID_PACKET=12":                                   "message 24 may not hold packet 12 (8.4.4.4)",
		"NID_PACKET=21 NID_PACKET=21 Q_DIR=1":             "packet 21 stands twice for the same direction (8.4.1.4)",
		"NID_PACKET=65 NID_TSR=1 NID_PACKET=65 NID_TSR=1": "packet 65 stands twice for the same direction (8.4.1.4)",
		"NID_PACKET=21 Q_DIR=0 NID_PACKET=21 Q_DIR=1":     "",
		"NID_PACKET=65 NID_TSR=1 NID_PACKET=65 NID_TSR=255 NID_PACKET=65 NID_TSR=255 NID_PACKET=44 NID_PACKET=44": "",
	} {
		e := ExplainMessage(messageOf(t, V20, "NID_MESSAGE=24 "+text), V20, nil)
		require.NoError(t, e.Err)
		assert.Equal(t, want, strings.Join(e.Notes, ""))
	}
	assert.NoError(t, CheckRepeats(packetsOf(t, V20, "NID_PACKET=21 NID_PACKET=136 NID_PACKET=21")), "infill counts apart")
}

func TestANewerVersionIsReadAsFarAsItAgrees(t *testing.T) {
	data := telegramOf(t, V21, "NID_PACKET=7 OTHER_DATA=0x55 NID_PACKET=254")
	got, err := DecodeTelegram(data)
	require.NoError(t, err)
	assert.Equal(t, []Packet{&UnknownPacket{both, 7, Opaque{Data: []byte{0x55}, Bits: 8}}, &DefaultInformation{both}}, got.Packets)
	assert.Equal(t, got.Packets[1:], Translate(V21, got.Packets))
	assert.Equal(t, []string{"packet 7 has no layout here and is skipped"}, ExplainTelegram(data, nil).Notes)

	unknown, err := DecodeMessage(messageOf(t, V21, "NID_MESSAGE=7 T_TRAIN=5 OTHER_DATA=1"), V21)
	require.NoError(t, err)
	assert.True(t, !unknown.ID.Known() && unknown.Time == 5)

	for id, allowed := range map[string]bool{"24": true, "136 NID_PACKET=0": true, "150 NID_PACKET=0": false} { // 3.17.3.11 c
		m, err := DecodeMessage(messageOf(t, V21, "NID_MESSAGE="+id+" NID_PACKET=7"), V21)
		require.NoError(t, err)
		assert.Equal(t, allowed, m.Check(V21) == nil, id)
	}
}

func TestVersion0IsAHeaderOnly(t *testing.T) {
	got, err := DecodeTelegram(telegramOf(t, 0, "NID_PACKET=7"))
	require.NoError(t, err)
	assert.Equal(t, Telegram{Counter: 255, Group: etcs.NewGroupID(9, 1), HeaderRead: true, Bits: HeaderBits}, got)
}

func TestTheTypedEncoderRefusesWhatItCannotSay(t *testing.T) {
	for want, p := range map[string]Packet{
		"L_SECTION at bit 75 in packet 16: 40000 is outside its range of 0 to 32767":                       &Repositioning{Length: 40000},
		"L_SECTION at bit 75 in packet 16: NaN is outside its range of 0 to 32767":                         &Repositioning{Length: etcs.Distance(math.NaN())},
		"D_REVERSE at bit 75 in packet 139: 32767 is outside its range of 0 to 32766":                      &ReversingSupervision{Distance: 32767},
		"N_ITER at bit 75 in packet 21: the list needs at least one element":                               &GradientProfile{},
		"N_ITER at bit 73 in packet 49: 32 does not fit in 5 bits":                                         &ShuntingBalises{Groups: make([]etcs.GroupID, 32)},
		`NID_MN at bit 73 in packet 45: "12a" is not a number of at most 6 digits`:                         &NetworkRegistration{Network: "12a"},
		"NID_PACKET at bit 50: *language.PositionReport is no track-to-train packet of system version 2.0": &PositionReport{},
		"NID_PACKET at bit 982: the telegram takes 990 bits, and there is room for 830":                    &ExternalData{Data: Opaque{Data: make([]byte, 200), Bits: 900}},
	} {
		_, err := (&Telegram{Packets: []Packet{p}}).Encode(Fit)
		assert.EqualError(t, err, want)
	}
}

func TestComposeSaysWhatIsWrong(t *testing.T) {
	const header = "NID_MESSAGE=24 T_TRAIN=0 M_ACK=0 NID_LRBG=0 "
	for text, want := range map[string]string{
		"NID_PACKET=66 Q_DIR=1":                                                  "NID_TSR at bit 98 in packet 66: is missing",
		"NID_PACKET=66 Q_DIR=1 V_TSR=1":                                          "NID_TSR at bit 98 in packet 66: is expected here, not V_TSR",
		"NID_PACKET=66 Q_DIR=1 NID_TSR=256":                                      "NID_TSR at bit 98 in packet 66: 256 does not fit in 8 bits",
		"NID_PACKET=66 Q_DIR=1 NID_TSR=1 NID_TSR=2":                              "NID_TSR at bit 106: has no place here: check its spelling, its order, and the qualifier or count before it",
		"NID_PACKET=49 Q_DIR=1" + strings.Repeat(" Q_NEWCOUNTRY=0 NID_BG=1", 32): "N_ITER at bit 98 in packet 49: more than 31 iterations follow",
	} {
		_, err := ComposeMessage(inputs(t, header+text), V20, Complete)
		assert.EqualError(t, err, want)
	}
}

func TestComposeComputesLengthsAndCounts(t *testing.T) {
	data, err := ComposeMessage(inputs(t, `NID_MESSAGE=24 L_MESSAGE=99 T_TRAIN=0 M_ACK=0 NID_LRBG=0 NID_PACKET=27 Q_DIR=1 L_PACKET=1 Q_SCALE=1
		D_STATIC=0 V_STATIC=1 Q_FRONT=0 Q_DIFF=1 NC_DIFF=2 V_DIFF=3 D_STATIC=5 V_STATIC=127 Q_FRONT=0`), V20, Complete)
	require.NoError(t, err)
	assert.Equal(t, "NID_MESSAGE=24 L_MESSAGE=22 T_TRAIN=0 M_ACK=0 NID_LRBG=0 NID_PACKET=27 Q_DIR=1 L_PACKET=99 Q_SCALE=1 "+
		"D_STATIC=0 V_STATIC=1 Q_FRONT=0 N_ITER=1 Q_DIFF=1 NC_DIFF=2 V_DIFF=3 N_ITER=1 D_STATIC=5 V_STATIC=127 Q_FRONT=0 N_ITER=0",
		spelt(ExplainMessage(data, V20, nil).Fields))
}
