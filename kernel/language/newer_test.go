package language

import (
	"encoding/hex"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/kernel/internal/vars"
)

func unhex(t *testing.T, digits string) []byte {
	t.Helper()
	data, err := hex.DecodeString(digits)
	require.NoError(t, err)
	return data
}

func shown(e Explanation) (lines []string) {
	for _, f := range e.Fields {
		lines = append(lines, f.String())
	}
	return lines
}

const (
	adhesion63 = "A1007F8A8000C0D07320000540061018A1010000A818300C83C00648F3FFFBFFFF3012FF"
	network30  = "B0007F8A8000CB5018C4C4201FE0"
	report30   = "8806000000FA000499C000E68A800080785000A001820818"
)

func TestItemsOfNewerVersions(t *testing.T) {
	adhesion := ExplainTelegram(unhex(t, adhesion63), nil)
	require.NoError(t, adhesion.Err)
	assert.Contains(t, shown(adhesion), "A_NVMAXREDADH1 = 63 (no maximum deceleration, no additional display)")
	assert.Empty(t, adhesion.Notes)

	network := ExplainTelegram(unhex(t, network30), nil)
	require.NoError(t, network.Err)
	assert.Contains(t, spelt(network.Fields), "NID_PACKET=45 Q_DIR=1 L_PACKET=49 Q_NETWORKTYPE=")

	report := ExplainRecorded(unhex(t, report30), V30, true, nil)
	require.NoError(t, report.Err)
	mode := report.Fields[len(report.Fields)-2]
	assert.Equal(t, "M_MODE 5", fmt.Sprint(mode.Name, " ", mode.Bits))
	assert.Contains(t, shown(report), "M_LEVEL = 3 (level 2)")
	assert.Error(t, ExplainRecorded(unhex(t, report30), V20, true, nil).Err)

	established := ExplainRecorded(unhex(t, "9F03C00000FA000499C08050842800"), V20, false, nil)
	require.NoError(t, established.Err)
	assert.Equal(t, V21, established.Version)
	assert.Equal(t, "message 159 (Session established), packet 2", established.Summary)
}

// The widths are those of the tables of SRS 4.0.0, chapters 6 to 8.
func TestLayoutsThatSRS400AddsOrChanges(t *testing.T) {
	const fromTrack, fromTrain = "L_MESSAGE/10 T_TRAIN/32 M_ACK/1 NID_LRBG/24", "L_MESSAGE/10 T_TRAIN/32 NID_ENGINE/24"
	widths := func(fields []Field) string {
		var words []string
		for _, f := range fields[1:] {
			words = append(words, fmt.Sprintf("%s/%d", f.Name, f.Bits))
		}
		return strings.TrimPrefix(strings.TrimPrefix(strings.Join(words, " "), "Q_DIR/2 "), "L_PACKET/13 ")
	}
	ones := func(vars.Def) uint64 { return 1 }
	for want, got := range map[string][]Field{
		"Q_SCALE/2 D_RBCTR/15 NID_C/10 NID_RBC/14 Q_SLEEPSESSION/1": explorePacket(trackPackets, 31, V23, ones),
		"Q_RBC/1 NID_C/10 NID_RBC/14 Q_SLEEPSESSION/1":              explorePacket(trackPackets, 32, V23, ones),
		"NID_MN/24":                        explorePacket(trackPackets, 45, V23, ones),
		"Q_NETWORKTYPE/2 NID_MN/24":        explorePacket(trackPackets, 45, V30, ones),
		"Q_NETWORKTYPE/2":                  explorePacket(trackPackets, 245, V23, ones),
		"M_VERSION/7 N_ITER/5 M_VERSION/7": explorePacket(trainPackets, 2, V21, ones),
		"Q_SAFECONSISTLENGTH/1 L_CONSISTFRONTENGINENOM/12 L_CONSISTFRONTENGINEMIN/12 L_CONSISTFRONTENGINEMAX/12 " +
			"L_CONSISTREARENGINENOM/12 L_CONSISTREARENGINEMIN/12 L_CONSISTREARENGINEMAX/12": explorePacket(trainPackets, 10, V23, ones),
		"NC_CDTRAIN/4 NC_TRAIN/15 V_MAXTRAIN/7 M_LOADINGGAUGE/8 M_AXLELOADCAT/7 M_AIRTIGHT/2 N_AXLE/10 N_ITER/5 M_VOLTAGE/4 NID_CTRACTION/10": explorePacket(trainPackets, 12, V23, ones),
		fromTrack + " T_TRAIN/32 Q_SCALE/2 D_REF/16 V_SM/7": exploreMessage(4, V23, ones),
		fromTrack + " T_TRAIN/32":                           exploreMessage(7, V30, ones),
		"L_MESSAGE/10 T_TRAIN/32 M_ACK/1":                   exploreMessage(38, V23, ones),
		fromTrain:                                           exploreMessage(150, V22, ones),
		fromTrain + " Q_DESK/1":                             exploreMessage(150, V23, ones),
	} {
		assert.Equal(t, want, widths(got))
	}
	assert.Equal(t, PacketVariables(72, false, V21), PacketVariables(73, false, V22))
	assert.Equal(t, PacketVariables(76, false, V21), PacketVariables(74, false, V22))
	assert.Nil(t, PacketVariables(72, false, V22))
	assert.Contains(t, PacketVariables(70, false, V23), "M_AXLELOADCAT")
	assert.Contains(t, PacketVariables(70, false, V30), "M_LINEAXLELOADCAT")
	for v, want := range map[Version][3]int{V21: {54, 9, 37}, V22: {54, 8, 37}, V23: {57, 10, 43}, V30: {56, 10, 43}} {
		assert.Equal(t, want, [3]int{len(trackPackets.numbers(v)), len(trainPackets.numbers(v)), len(messageIDs(v))}, v)
	}
}

func TestAMeaningDependsOnTheVersion(t *testing.T) {
	for _, c := range []struct {
		packet, name string
		meanings     map[Version]string
	}{
		{"NID_PACKET=3 A_NVMAXREDADH2=62", "A_NVMAXREDADH2", map[Version]string{V20: "3.1 m/s²", V30: "no maximum deceleration, the time to indication is displayed"}},
		{"NID_PACKET=46 M_LEVELTR=4", "M_LEVELTR", map[Version]string{V23: "level 3", V30: "spare value"}},
		{"NID_PACKET=73 M_LEVELTEXTDISPLAY=4", "M_LEVELTEXTDISPLAY", map[Version]string{V22: "level 3", V30: "any level"}},
		{"NID_PACKET=134 D_LOOP=32767", "D_LOOP", map[Version]string{V21: "unknown", V22: "32767 m"}},
	} {
		for v, want := range c.meanings {
			fields := ExplainTelegram(telegramOf(t, v, c.packet), nil).Fields
			assert.Equal(t, want, fields[slices.IndexFunc(fields, func(f Field) bool { return f.Name == c.name })].Explained(), v)
		}
	}
	standstill := messageOf(t, V23, "NID_MESSAGE=136 NID_PACKET=0 V_TRAIN=127 M_MODE=17")
	assert.Subset(t, shown(ExplainMessage(standstill, V23, nil)), []string{"V_TRAIN = 127 (standstill)", "M_MODE = 17 (supervised manoeuvre)"})
	assert.Error(t, ExplainMessage(standstill, V22, nil).Err)
}

func TestEveryNewerPacketAndMessageComposesAgain(t *testing.T) {
	for _, v := range []Version{V21, V22, V23, V30} {
		rng := rand.New(rand.NewPCG(uint64(v), 1))
		header := Inputs(ExplainTelegram(telegramOf(t, v, ""), nil).Fields[:10])
		for range 10 {
			for _, number := range trackPackets.numbers(v) {
				fields := slices.Concat(header, someFields(rng, trackPackets, number, v))
				data, err := ComposeTelegram(fields, Unfilled, Complete)
				require.NoError(t, err)
				explained := ExplainTelegram(data, nil)
				require.NoError(t, explained.Err)
				sameFields(t, fields, explained.Fields)
			}
			for _, id := range messageIDs(v) {
				fields := Inputs(exploreMessage(id, v, anyValid(rng)))
				for _, number := range somePackets(rng, id, v) {
					fields = append(fields, someFields(rng, id.packetSet(), number, v)...)
				}
				data, err := ComposeMessage(fields, v, Complete)
				require.NoError(t, err)
				explained := ExplainRecorded(data, v, true, nil)
				require.NoError(t, explained.Err)
				require.Equal(t, v, explained.Version)
				sameFields(t, fields, explained.Fields)
			}
		}
	}
}

func TestAnOlderOnBoardKeepsItsLayoutsInANewerSession(t *testing.T) {
	e := ExplainRecorded(messageOf(t, V20, "NID_MESSAGE=150 NID_PACKET=0 M_MODE=6"), V23, true, nil)
	require.NoError(t, e.Err)
	assert.Equal(t, V21, e.Version)
	assert.Contains(t, shown(e), "M_MODE = 6 (stand by)")
	assert.Error(t, ExplainRecorded(messageOf(t, V20, "NID_MESSAGE=136 NID_PACKET=0"), V30, true, nil).Err, "version 3 has no such rule")
}

func TestAnUndefinedVersionIsNeverReadWithOlderLayouts(t *testing.T) {
	for _, v := range []Version{0x24, 0x31, 0x40} {
		data := telegramOf(t, v, "NID_PACKET=0 NID_VBCMK=5 NID_PACKET=16 L_SECTION=7 NID_PACKET=254")
		e := ExplainTelegram(data, nil)
		require.NoError(t, e.Err)
		assert.Equal(t, "NID_PACKET=0 NID_VBCMK=5 NID_PACKET=16 Q_DIR=2 L_PACKET=40 OTHER_DATA=32775 NID_PACKET=254 Q_DIR=2 L_PACKET=23 NID_PACKET=255", spelt(e.Fields[10:]))
		assert.Contains(t, e.Notes[0], "is not defined up to SRS 4.0.0")
		again, err := ComposeTelegram(Inputs(e.Fields), Unfilled, Complete)
		require.NoError(t, err)
		assert.Equal(t, data, again)

		assert.NotContains(t, spelt(ExplainRecorded(messageOf(t, v, "NID_MESSAGE=16 NID_EM=1"), v, false, nil).Fields), "NID_EM")
		assert.Contains(t, spelt(ExplainRecorded(messageOf(t, v, "NID_MESSAGE=32"), v, true, nil).Fields), "M_VERSION", "it is invariant")
	}
}

func TestTheKernelGoesOnReadingAsSRS340Does(t *testing.T) {
	adhesion, err := DecodeTelegram(unhex(t, adhesion63))
	require.NoError(t, err)
	assert.InDelta(t, 3.15, float64(Find[*NationalValues](adhesion.Packets).Values.ReducedAdhesion[0]), 1e-9)
	assert.Contains(t, KernelReadsTelegram(unhex(t, adhesion63)),
		`A_NVMAXREDADH1 = 63 means "no maximum deceleration, no additional display" in system version 2.1; the kernel follows SRS 3.4.0 and takes it as "3.15 m/s²"`)

	text := telegramOf(t, V22, "NID_PACKET=73 NID_PACKET=16")
	typed, err := DecodeTelegram(text)
	require.NoError(t, err)
	assert.IsType(t, &UnknownPacket{}, typed.Packets[0])
	assert.Equal(t, []string{"packet 73 (Plain text message) is new in system version 2.2; the kernel follows SRS 3.4.0 and skips it"}, KernelReadsTelegram(text))

	refusal := messageOf(t, V23, "NID_MESSAGE=5")
	m, err := DecodeMessage(refusal, V23)
	require.NoError(t, err)
	assert.Equal(t, "message 5 (unknown message)", m.Summary())
	assert.Contains(t, KernelReadsMessage(refusal, V23)[0], "message 5 (SM refused) is new in system version 2.3")

	assert.Contains(t, KernelReadsTelegram(unhex(t, network30))[0], "uses none of its packets")
	assert.Contains(t, KernelReadsMessage(messageOf(t, V20, "NID_MESSAGE=32 M_VERSION=48"), 0)[0], "opens no session")
	assert.Empty(t, KernelReadsTelegram(telegramOf(t, V23, typical)))
	assert.Empty(t, KernelReadsMessage(messageOf(t, V21, "NID_MESSAGE=3 NID_PACKET=15"), V21))
}
