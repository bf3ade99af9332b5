package language

import (
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"evcgw/kernel/internal/codec"
	"evcgw/kernel/internal/vars"
)

// inputs reads "NAME=1 NAME=2!", where ! forces the value.
func inputs(tb testing.TB, text string) []Input {
	tb.Helper()
	var list []Input
	for word := range strings.FieldsSeq(text) {
		name, value, _ := strings.Cut(word, "=")
		value, force := strings.CutSuffix(value, "!")
		x, err := strconv.ParseUint(value, 0, 64)
		require.NoError(tb, err, word)
		list = append(list, Input{Name: name, Value: x, Force: force})
	}
	return list
}

// telegramOf composes an unfilled telegram of group 9/1 from the variables of its packets.
func telegramOf(tb testing.TB, v Version, packets string) []byte {
	tb.Helper()
	data, err := ComposeTelegram(inputs(tb, fmt.Sprintf("M_VERSION=%d NID_C=9 NID_BG=1 %s", v, packets)), Unfilled, Defaults)
	require.NoError(tb, err)
	return data
}

func packetsOf(tb testing.TB, v Version, packets string) []Packet {
	tb.Helper()
	t, err := DecodeTelegram(telegramOf(tb, v, packets))
	require.NoError(tb, err)
	return t.Packets
}

func messageOf(tb testing.TB, v Version, variables string) []byte {
	tb.Helper()
	data, err := ComposeMessage(inputs(tb, variables), v, Defaults)
	require.NoError(tb, err)
	return data
}

// spelt writes fields as [inputs] reads them.
func spelt(fields []Field) string {
	words := make([]string, len(fields))
	for i, f := range fields {
		words[i] = fmt.Sprintf("%s=%d", f.Name, f.Value)
	}
	return strings.Join(words, " ")
}

// anyValid chooses values that are not spare, with edges and special values often.
func anyValid(rng *rand.Rand) func(vars.Def) uint64 {
	return func(v vars.Def) uint64 {
		for {
			x := rng.Uint64() & v.Top()
			switch roll := rng.IntN(6); {
			case v == vars.NIter || v == vars.LText:
				return rng.Uint64N(4)
			case v == vars.NIDXuser && roll < 3:
				return NationalSystemUser
			case v.Kind == codec.Digits:
				x, _ = codec.PackDigits(fmt.Sprintf("%020d", rng.Uint64())[4:4+rng.IntN(v.Bits/4+1)], v.Bits)
			case roll == 0:
				x = v.Top() - rng.Uint64N(2)
			case roll == 1 || v.Spare(x):
				x >>= rng.IntN(v.Bits + 1)
			}
			if !v.Spare(x) {
				return x
			}
		}
	}
}

// explorePacket takes one path through a packet's layout.
func explorePacket(set *packetSet, number uint8, v Version, choose func(vars.Def) uint64) []Field {
	c := coder{Coder: codec.NewExplorer([]Input{{Name: "NID_PACKET", Value: uint64(number)}}, choose)}
	c.setVersion(v)
	c.packet(set, nil)
	return c.Fields()
}

// exploreMessage takes one path through the part of a message before its packets.
func exploreMessage(id MessageID, v Version, choose func(vars.Def) uint64) []Field {
	c := coder{Coder: codec.NewExplorer([]Input{{Name: "NID_MESSAGE", Value: uint64(id)}}, choose)}
	new(Message).layout(&c, v)
	return c.Fields()
}

func (s *packetSet) numbers(v Version) (numbers []uint8) {
	for n := range s.kinds {
		if s.kinds[n].in(v) {
			numbers = append(numbers, uint8(n))
		}
	}
	return numbers
}

func messageIDs(v Version) (ids []MessageID) {
	for id := range messageKinds {
		if messageKindIn(MessageID(id), v).in(v) {
			ids = append(ids, MessageID(id))
		}
	}
	return ids
}
