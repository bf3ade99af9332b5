package language

import (
	"encoding/hex"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/kernel/etcs"
)

var both = Header{Both}

const kmh = etcs.KMH

func TestRawValuesBecomeUnits(t *testing.T) {
	home := func(n uint16) etcs.GroupID { return etcs.NewGroupID(9, n) }
	for text, want := range map[string]Packet{
		`NID_PACKET=12 Q_DIR=1 Q_SCALE=0 V_MAIN=32 V_LOA=8 T_LOA=60 L_SECTION=1005 Q_SECTIONTIMER=1 T_SECTIONTIMER=30 D_SECTIONTIMERSTOPLOC=50
		L_ENDSECTION=2000 Q_ENDTIMER=1 T_ENDTIMER=1023 D_ENDTIMERSTARTLOC=10 Q_DANGERPOINT=1 D_DP=20 V_RELEASEDP=126
		Q_OVERLAP=1 D_STARTOL=30 T_OL=9 D_OL=40 V_RELEASEOL=127`: &Level1MA{Header{Nominal}, Scale10cm, 160 * kmh, Authority{
			TargetSpeed: 40 * kmh, TargetTime: time.Minute, Sections: []Section{{100.5, &Timer{30 * time.Second, 5}}},
			EndSection: Section{Length: 200}, EndTimer: &Timer{etcs.Forever, 1},
			DangerPoint: &DangerPoint{2, OnboardSpeed}, Overlap: &Overlap{3, 9 * time.Second, 4, NationalSpeed},
		}},
		`NID_PACKET=5 Q_SCALE=2 D_LINK=7 NID_BG=2 Q_LINKORIENTATION=0 Q_LINKREACTION=1 Q_LOCACC=12
		D_LINK=1 Q_NEWCOUNTRY=1 NID_C=4 NID_BG=3 D_LINK=2 NID_BG=16383`: &Linking{both, Scale10m, []Link{
			{70, home(2), Reverse, LinkServiceBrake, 12}, {10, etcs.NewGroupID(4, 3), Nominal, LinkTrip, 0},
			{20, etcs.NewGroupID(4, UnknownGroupNumber), Nominal, LinkTrip, 0},
		}},
		`NID_PACKET=21 Q_GDIR=0 G_A=12 D_GRADIENT=5 Q_GDIR=1 G_A=3 D_GRADIENT=9 G_A=255`: &GradientProfile{both, Scale1m,
			[]Gradient{{0, -12, false}, {5, 3, false}, {9, 0, true}}},
		`NID_PACKET=27 V_STATIC=20 Q_FRONT=1 Q_DIFF=0 NC_CDDIFF=3 V_DIFF=22 Q_DIFF=2 NC_DIFF=1 V_DIFF=16 D_STATIC=9 V_STATIC=127`: &StaticSpeedProfile{
			both, Scale1m, []StaticSpeed{
				{0, 100 * kmh, false, true, []CategorySpeed{{CantCategory, 3, 110 * kmh}, {AddedCategory, 1, 80 * kmh}}}, {Distance: 9, End: true},
			}},
		`NID_PACKET=41 D_LEVELTR=32767 M_LEVELTR=3 L_ACKLEVELTR=5 M_LEVELTR=1 NID_NTC=20`: &LevelTransition{both, Scale1m, Now,
			[]LevelChoice{{etcs.L2, 0, 5}, {etcs.LNTC, 20, 0}}},
		`NID_PACKET=42 Q_RBC=1 NID_C=3 NID_RBC=4 NID_RADIO=0x0031FFFFFFFFFFFF`: &SessionManagement{both, true, etcs.NewRBCID(3, 4), "0031", false},
		`NID_PACKET=80 M_MAMODE=2 L_MAMODE=32767 L_ACKMAMODE=7`:                &ModeProfile{both, Scale1m, []ModeArea{{0, etcs.LS, NationalSpeed, etcs.Infinite, 7, false}}},
		`NID_PACKET=68 Q_TRACKINIT=1 D_TRACKINIT=8`:                            &TrackConditions{Header: both, Reset: Reset{true, 8}},
		`NID_PACKET=68 D_TRACKCOND=1 L_TRACKCOND=2 M_TRACKCOND=5`:              &TrackConditions{Header: both, Conditions: []Condition{{Area{1, 2}, AirTightness}}},
		`NID_PACKET=70 Q_SUITABILITY=0 M_LINEGAUGE=5 Q_SUITABILITY=1 M_AXLELOADCAT=7 Q_SUITABILITY=2 M_VOLTAGE=1 NID_CTRACTION=3`: &RouteSuitability{
			Header: both, Changes: []Suitability{
				{Gauges: 5}, {Kind: SuitableAxleLoad, AxleLoad: etcs.AxleD2}, {Kind: SuitableTraction, Traction: etcs.TractionSystem{Voltage: 1, System: 3}},
			}},
		`NID_PACKET=72 Q_TEXTCLASS=1 Q_TEXTCONFIRM=2 Q_TEXTREPORT=1 NID_TEXTMESSAGE=6 NID_RBC=1 X_TEXT=0xC4 X_TEXT=0x21`: &PlainText{both, TextDisplay{
			Important: true, Distance: etcs.Infinite, Length: etcs.Infinite, Time: etcs.Forever, Confirm: ConfirmOrServiceBrake,
			Start: TextEvent{AnyMode, AnyLevel, 0}, End: TextEvent{AnyMode, AnyLevel, 0}, Report: &TextReport{6, 1},
		}, "Ä!"},
		`NID_PACKET=88 Q_LXSTATUS=1 V_LX=4 Q_STOPLX=1 L_STOPLX=30`:  &LevelCrossing{Header: both, Unprotected: true, Speed: 20 * kmh, Stop: true, StopLength: 30},
		`NID_PACKET=44 NID_XUSER=102 NID_NTC=3 OTHER_DATA=0xAB`:     &ExternalData{both, 102, 3, Opaque{Data: []byte{0xAB}, Bits: 8}},
		`NID_PACKET=79 NID_BG=5 Q_MPOSITION=1 M_POSITION=16777215`:  &GeographicalPosition{both, Scale1m, []KilometreReference{{home(5), 0, true, Unknown}}},
		`NID_PACKET=40 M_CURRENT=25`:                                &CurrentChange{Header: both, Amperes: 250},
		`NID_PACKET=6 Q_VBCO=1 NID_VBCMK=2 NID_C=3 T_VBC=4`:         &CoverOrder{both, true, 2, 3, 4},
		`NID_PACKET=180 Q_LSSMA=1 T_LSSMA=255`:                      &LSSMAToggle{both, true, 255 * time.Second},
		`NID_PACKET=137 Q_SRSTOP=0`:                                 &StopIfInSR{both, true},
		`NID_PACKET=132 Q_ASPECT=1`:                                 &DangerForShunting{both, false},
		`NID_PACKET=71 D_ADHESION=1 L_ADHESION=32767 M_ADHESION=0`:  &Adhesion{both, Scale1m, 1, 32767, true},
		`NID_PACKET=0 NID_VBCMK=63`:                                 &CoverMarker{Marker: 63},
		`NID_PACKET=58 T_CYCLOC=255 D_CYCLOC=32767 M_LOC=1 D_LOC=3`: &ReportParameters{both, Scale1m, etcs.Forever, etcs.Infinite, ReportAtEveryLRBG, []ReportLocation{{3, false}}},
	} {
		assert.Equal(t, []Packet{want}, packetsOf(t, V20, text), text)
	}
}

func TestNationalValuesHoldTheirFactors(t *testing.T) {
	p := Find[*NationalValues](packetsOf(t, V20, `NID_PACKET=3 D_VALIDNV=32767 NID_C=1 NID_C=2 V_NVSHUNT=6 D_NVROLL=32767 T_NVOVTRP=255
		A_NVMAXREDADH1=20 Q_NVLOCACC=9 M_NVAVADH=10 Q_NVKINT=1 Q_NVKVINTSET=1 A_NVP12=14 A_NVP23=22 M_NVKVINT=35 M_NVKVINT=40
		V_NVKVINT=20 M_NVKVINT=50 M_NVKVINT=55 M_NVKRINT=18 L_NVKRINT=5 M_NVKRINT=19 L_NVKRINT=31 M_NVKRINT=20 M_NVKTINT=22`))
	v := p.Values
	assert.Equal(t, []uint16{1, 2}, p.Countries)
	assert.Equal(t, []etcs.Distance{Now, etcs.Infinite, 9}, []etcs.Distance{p.Distance, v.RollDistance, v.LocationAccuracy})
	assert.Equal(t, 255*time.Second, v.OverrideTime)
	assert.Equal(t, []float64{1, 0.5, 1.1}, []float64{float64(v.ReducedAdhesion[0]), v.AvailableAdhesion, v.Kt})
	assert.Equal(t, Factors{HasKvPassenger: true}, p.Factors)
	assert.Equal(t, etcs.DefaultNationalValues().KvFreight, v.KvFreight)
	assert.Equal(t, etcs.PassengerKv{
		A: etcs.Steps[etcs.Speed]{{Value: 0.7}, {Above: 100 * kmh, Value: 1}}, P12: 0.7,
		B: etcs.Steps[etcs.Speed]{{Value: 0.8}, {Above: 100 * kmh, Value: 1.1}}, P23: 1.1,
	}, v.KvPassenger)
	assert.Equal(t, etcs.Steps[etcs.Distance]{{Value: 0.9}, {Above: 150, Value: 0.95}, {Above: 2700, Value: 1}}, v.Kr)
}

func TestAMessageBitByBit(t *testing.T) {
	// 00001111 0000001111 (T_TRAIN 1) 1 (NID_LRBG 2) 0011 01 1111111111111011 01 000000001100100 000000
	m := Message{ID: MsgConditionalStop, Time: 1, Ack: true, LRBG: 2, Emergency: 3, Shift: -5, Dir: Nominal, Distance: 100}
	data, err := m.Encode(V20)
	require.NoError(t, err)
	assert.Equal(t, "0f03c00000006000004"+"6fffda01900", hex.EncodeToString(data))
}

func TestMeanings(t *testing.T) {
	e := ExplainTelegram(telegramOf(t, V20, `NID_PACKET=15 Q_SCALE=0 V_LOA=3 L_ENDSECTION=1234 NID_PACKET=45 NID_MN=0x204FFF
		NID_PACKET=70 M_LINEGAUGE=9 NID_PACKET=3 A_NVMAXREDADH1=7 NID_PACKET=72 X_TEXT=27`), nil)
	require.NoError(t, e.Err)
	var shown []string
	for _, f := range e.Fields {
		shown = append(shown, f.String())
		assert.NotEmpty(t, f.Title())
	}
	assert.Subset(t, shown, []string{
		"M_VERSION = 32 (2.0)", "NID_C = 9", "NID_PACKET = 15 (Level 2/3 movement authority)", "V_LOA = 3 (15 km/h)",
		"T_LOA = 1023 (infinite)", "L_ENDSECTION = 1234 (123.4 m)", "NID_MN = 2117631 (204)", "M_LINEGAUGE = 9 (G1, GC)",
		"A_NVMAXREDADH1 = 7 (0.35 m/s²)", `X_TEXT = 27 ('\x1b')`, "NID_PACKET = 255 (End of information)",
	})
	assert.Equal(t, "balise 1 of 1 in group 9/1, version 2.0, packets 15, 45, 70, 3, 72", e.Summary)
}

func TestVariableNames(t *testing.T) {
	assert.Equal(t, []string{"NID_PACKET", "Q_DIR", "L_PACKET", "Q_SCALE", "D_TRACTION", "M_VOLTAGE", "NID_CTRACTION"}, PacketVariables(39, false, V20))
	assert.Equal(t, []string{"NID_PACKET", "Q_DIR", "L_PACKET", "Q_SCALE", "D_TRACTION", "M_TRACTION"}, PacketVariables(39, false, V10))
	assert.Equal(t, []string{"NID_PACKET", "Q_DIR", "L_PACKET", "NID_XUSER", "NID_NTC", "OTHER_DATA"}, PacketVariables(44, false, V20))
	assert.Subset(t, PacketVariables(76, false, V20), []string{"NID_NTC", "NID_TEXTMESSAGE", "Q_TEXT"})
	assert.Subset(t, PacketVariables(70, false, V20), []string{"D_TRACKINIT", "M_LINEGAUGE", "M_AXLELOADCAT", "NID_CTRACTION"})
	assert.Nil(t, PacketVariables(88, false, V11))
	assert.Equal(t, []string{"NID_MESSAGE", "L_MESSAGE", "T_TRAIN", "NID_ENGINE"}, MessageVariables(MsgAck, V20))
	assert.Len(t, HeaderVariables(), 10)
}

func TestParseVersion(t *testing.T) {
	for text, want := range map[string]Version{"1.0": V10, " 1.1": V11, "2": V20, "2.1": 0x21, "7.15": 0x7F} {
		got, err := ParseVersion(text)
		require.NoError(t, err)
		assert.Equal(t, want, got)
	}
	for _, text := range []string{"", "0.1", "1.2", "8.0", "2.16", "2.0.0", "two"} {
		_, err := ParseVersion(text)
		assert.Error(t, err, text)
	}
}

func TestANegativeSpeedIsNotRoundedToZero(t *testing.T) {
	for _, speed := range []etcs.Speed{-0.1 * kmh, -5 * kmh, -8 * kmh, -100 * kmh} {
		m := Message{ID: MsgGeneral, Packets: []Packet{&TSR{Header: both, Scale: Scale1m, Speed: speed}}}
		_, err := m.Encode(V20)
		assert.ErrorContains(t, err, "V_TSR")
		assert.ErrorContains(t, err, "is negative")
	}
}
