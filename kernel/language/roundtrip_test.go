package language

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const rounds = 60

func TestTheLanguageIsWhole(t *testing.T) {
	assert.Len(t, trackPackets.numbers(V20), 54)
	assert.Len(t, trainPackets.numbers(V20), 8)
	assert.Len(t, messageIDs(V20), 38)
	assert.Len(t, trackPackets.numbers(V11), 48)
	assert.Len(t, trainPackets.numbers(V11), 7)
	assert.Len(t, messageIDs(V11), 37)
	for _, set := range []*packetSet{trackPackets, trainPackets} {
		for _, n := range append(set.numbers(V11), set.numbers(V20)...) {
			assert.Equal(t, n, set.kinds[n].make().Number())
		}
	}
}

// someFields returns a random valid packet; packet 44 gets some data.
func someFields(rng *rand.Rand, set *packetSet, number uint8, v Version) []Input {
	list := Inputs(explorePacket(set, number, v, anyValid(rng)))
	if number == 44 {
		list = append(list, Input{Name: "OTHER_DATA", Value: rng.Uint64N(1 << 32), Bits: 32}, Input{Name: "OTHER_DATA", Value: 5, Bits: 3 + rng.IntN(20)})
	}
	return list
}

// sameFields holds fields against the inputs that they were composed from.
func sameFields(t *testing.T, want []Input, got []Field) {
	t.Helper()
	require.GreaterOrEqual(t, len(got), len(want))
	for i, in := range want {
		require.Equal(t, in.Name, got[i].Name)
		if in.Name != "L_PACKET" && in.Name != "L_MESSAGE" {
			require.Equal(t, in.Value, got[i].Value, in.Name)
		}
	}
}

func TestEveryTrackPacketRoundTrips(t *testing.T) {
	for _, v := range []Version{V11, V20} {
		for _, number := range trackPackets.numbers(v) {
			t.Run(fmt.Sprintf("%v/%d", v, number), func(t *testing.T) {
				rng := rand.New(rand.NewPCG(uint64(v), uint64(number)))
				header := Inputs(ExplainTelegram(telegramOf(t, v, ""), nil).Fields[:10])
				for range rounds {
					fields := slices.Concat(header, someFields(rng, trackPackets, number, v))
					data, err := ComposeTelegram(fields, Unfilled, Complete)
					require.NoError(t, err)
					explained := ExplainTelegram(data, nil)
					require.NoError(t, explained.Err)
					sameFields(t, fields, explained.Fields)

					x, err := DecodeTelegram(data)
					require.NoError(t, err)
					encoded, err := x.Encode(Unfilled)
					require.NoError(t, err, spelt(explained.Fields))
					again, err := DecodeTelegram(encoded)
					require.NoError(t, err)
					again.Bits = x.Bits // a country or a set of Kv that was sent twice is sent once
					require.Equal(t, x, again)
					if v == V20 && !slices.Contains(sayOneThingTwoWays, number) {
						require.Equal(t, data, encoded, spelt(explained.Fields))
					}
				}
			})
		}
	}
}

// These packets may repeat a country, order their Kv sets freely, or sign a gradient of 0.
var sayOneThingTwoWays = []uint8{3, 5, 13, 21, 49, 52, 63, 79, 90, 136, 141}

func TestEveryMessageAndTrainPacketRoundTrips(t *testing.T) {
	for _, v := range []Version{V10, V20} {
		seen := map[uint8]bool{}
		for _, id := range messageIDs(v) {
			t.Run(fmt.Sprintf("%v/%d", v, id), func(t *testing.T) {
				rng := rand.New(rand.NewPCG(uint64(v), uint64(id)))
				for range rounds {
					fields := Inputs(exploreMessage(id, v, anyValid(rng)))
					for _, number := range somePackets(rng, id, v) {
						fields = append(fields, someFields(rng, id.packetSet(), number, v)...)
						seen[number] = seen[number] || id.FromTrain()
					}
					data, err := ComposeMessage(fields, v, Complete)
					require.NoError(t, err)
					explained := ExplainMessage(data, v, nil)
					require.NoError(t, explained.Err)
					sameFields(t, fields, explained.Fields)

					x, err := DecodeMessage(data, v)
					require.NoError(t, err)
					require.NoError(t, x.Check(v))
					encoded, err := x.Encode(v)
					require.NoError(t, err)
					again, err := DecodeMessage(encoded, v)
					require.NoError(t, err)
					require.Equal(t, x, again)
					if v == V20 && (id.FromTrain() || x.Packets == nil) {
						require.Equal(t, data, encoded)
					}
				}
			})
		}
		for _, number := range trainPackets.numbers(v) {
			assert.True(t, seen[number], "train packet %d of version %v", number, v)
		}
	}
}

// somePackets returns the packets that a message needs and one that it may hold.
func somePackets(rng *rand.Rand, id MessageID, v Version) (numbers []uint8) {
	kind := messageKindIn(id, v)
	if kind.report {
		numbers = append(numbers, uint8(rng.IntN(2)))
	}
	numbers = append(numbers, kind.required...)
	optional := kind.optional
	if v.X() == 1 && kind.optionalV1 != nil {
		optional = kind.optionalV1
	}
	if len(optional) > 0 {
		if n := optional[rng.IntN(len(optional))]; id.packetSet().kinds[n].in(v) {
			numbers = append(numbers, n)
		}
	}
	return numbers
}

func TestHeadersRoundTrip(t *testing.T) {
	for _, x := range []Telegram{
		{Version: V11, Position: 2, Last: 7, Duplicate: DuplicateOfPrevious, Counter: 253, Group: 0xABCDEF, Linked: true, Bits: 58},
		{Version: V20, Loop: true, Group: 0x123456, Packets: []Packet{&DefaultInformation{Header{Both}}}, Bits: 64},
	} {
		x.HeaderRead = true
		for size, length := range map[Size]int{Fit: 27, Short: 27, Long: 104, Unfilled: 8} {
			data, err := x.Encode(size)
			require.NoError(t, err)
			assert.Len(t, data, length)
			again, err := DecodeTelegram(data)
			require.NoError(t, err)
			assert.Equal(t, x, again)
		}
	}
}

func FuzzTelegram(f *testing.F) {
	rng := rand.New(rand.NewPCG(1, 1))
	for _, v := range []Version{V11, V20, V30} {
		for _, number := range trackPackets.numbers(v) {
			f.Add(telegramOf(f, v, spelt(explorePacket(trackPackets, number, v, anyValid(rng)))))
		}
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		x, err := DecodeTelegram(data)
		explained := ExplainTelegram(data, nil)
		if len(data) != (HeaderBits+7)/8 && x.Version <= V20 {
			require.Equal(t, err, explained.Err)
		}
		AppendTree(nil, explained.Fields)
		KernelReadsTelegram(data)
		if explained.Err == nil && explained.Bits > HeaderBits {
			composed, err := ComposeTelegram(Inputs(explained.Fields), Unfilled, Complete)
			require.NoError(t, err)
			require.Equal(t, data[:explained.Bits/8], composed[:explained.Bits/8])
		}
		if err != nil || x.Version.X() == 0 {
			return
		}
		Translate(x.Version, x.Packets)
		encoded, err := x.Encode(Unfilled)
		require.NoError(t, err)
		again, err := DecodeTelegram(encoded)
		require.NoError(t, err)
		require.Equal(t, x.Packets, again.Packets)
	})
}

func FuzzMessage(f *testing.F) {
	rng := rand.New(rand.NewPCG(2, 2))
	for _, v := range []Version{V10, V20, V23} {
		for _, id := range messageIDs(v) {
			text := spelt(exploreMessage(id, v, anyValid(rng)))
			for _, number := range somePackets(rng, id, v) {
				text += " " + spelt(explorePacket(id.packetSet(), number, v, anyValid(rng)))
			}
			f.Add(messageOf(f, v, text), uint8(v))
		}
	}
	f.Fuzz(func(t *testing.T, data []byte, version uint8) {
		v := Version(version)
		x, err := DecodeMessage(data, v)
		explained := ExplainRecorded(data, v, true, nil)
		if v <= V20 {
			require.Equal(t, err, explained.Err)
		}
		AppendTree(nil, explained.Fields)
		KernelReadsMessage(data, v)
		if explained.Err == nil {
			composed, err := ComposeMessage(Inputs(explained.Fields), explained.Version, Complete)
			require.NoError(t, err)
			require.Equal(t, data[:len(data)-1], composed[:len(composed)-1]) // padding is free
		}
		if err != nil {
			return
		}
		encoded, err := x.Encode(v)
		require.NoError(t, err)
		again, err := DecodeMessage(encoded, v)
		require.NoError(t, err)
		require.Equal(t, x, again)
	})
}

// typical is a level 1 telegram: authority, gradient, speed and linking.
const typical = `NID_PACKET=12 V_MAIN=32 L_ENDSECTION=2000 Q_DANGERPOINT=1 D_DP=50 V_RELEASEDP=126
	NID_PACKET=21 G_A=2 D_GRADIENT=500 G_A=4 D_GRADIENT=2500 G_A=255
	NID_PACKET=27 V_STATIC=32 D_STATIC=900 V_STATIC=20 D_STATIC=2100 V_STATIC=127
	NID_PACKET=5 D_LINK=900 NID_BG=2 D_LINK=1000 NID_BG=3`

func BenchmarkDecodeTelegram(b *testing.B) {
	data := telegramOf(b, V20, typical)
	b.ReportAllocs()
	for b.Loop() {
		if _, err := DecodeTelegram(data); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkExplainTelegram(b *testing.B) {
	data := telegramOf(b, V20, typical)
	var e Explanation
	b.ReportAllocs()
	for b.Loop() {
		if e = ExplainTelegram(data, e.Fields[:0]); e.Err != nil {
			b.Fatal(e.Err)
		}
	}
}

func BenchmarkEncodePositionReport(b *testing.B) {
	m := Message{ID: MsgPositionReport, Packets: []Packet{&PositionReport{Distance: 120}}}
	b.ReportAllocs()
	for b.Loop() {
		if _, err := m.Encode(V20); err != nil {
			b.Fatal(err)
		}
	}
}
