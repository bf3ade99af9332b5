package framing

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"evcgw/hal/profile"
)

var expectedFraming = profile.Framing{Kind: profile.FramingDelimited, Start: []int{2}, End: []int{3}, Escape: 0x10, EscapeXOR: 0x20, Checksum: "crc32"}

// recorded returns a line as it is heard from the middle of a frame on: heartbeats, and
// now and then a telegram.
func recorded(f profile.Framing) (sample []byte) {
	random, codec := rand.New(rand.NewPCG(1, 1)), New(f)
	for n := range 24 {
		message := []byte{0x48, byte(n), byte(random.Uint32())}
		for len(message) < 46 && n%8 == 5 {
			message = append(message, byte(random.Uint32()))
		}
		sample = codec.Append(sample, message)
	}
	return sample[3:]
}

func TestGuessFindsTheFraming(t *testing.T) {
	for _, want := range []profile.Framing{
		{Kind: profile.FramingDelimited, Start: []int{2}, End: []int{3}, Escape: 0x10, EscapeXOR: 0x20, Checksum: "crc16-modbus", ByteOrder: "little"},
		{Kind: profile.FramingDelimited, Start: []int{0x7E}, End: []int{0x7E}, Escape: 0x7D, EscapeXOR: 0x20, Checksum: "crc16-ccitt"},
		{Kind: profile.FramingLengthPrefixed, Start: []int{0xA5, 0x5A}, LengthBytes: 2, Checksum: "crc16-ccitt"},
		{Kind: profile.FramingLengthPrefixed, Start: []int{0x68}, End: []int{0x16}, HeaderBytes: 1, LengthBytes: 1, Checksum: "sum8", ChecksumCoversStart: true},
		{Kind: profile.FramingHexLines, Start: []int{':'}, Checksum: "xor8"},
	} {
		got, found := Guess(recorded(want), expectedFraming)
		require.True(t, found, "%+v", want)
		frames, _ := Sound(got, recorded(want))
		require.Equal(t, 23, frames, "%+v", got)
		require.Equal(t, want.Checksum, got.Checksum)
		if want.HeaderBytes == 0 { // a constant header cannot be told from the start bytes
			require.Equal(t, want, got)
		}
	}
}

func TestGuessOwnsUpToAChecksumThatItDoesNotKnow(t *testing.T) {
	unchecked := expectedFraming
	unchecked.Checksum = "none"
	got, found := Guess(recorded(unchecked), expectedFraming)
	require.True(t, found)
	require.Equal(t, unchecked, got)
}

func TestGuessFindsNothingInNoise(t *testing.T) {
	for seed := range uint64(4) {
		noise := make([]byte, 16<<(2*seed))
		_, _ = rand.NewChaCha8([32]byte{byte(seed)}).Read(noise) // never fails
		for _, sample := range [][]byte{noise, make([]byte, len(noise)), nil} {
			got, found := Guess(sample, expectedFraming)
			require.False(t, found, "%+v in % X", got, sample)
		}
	}
}

func FuzzGuess(f *testing.F) {
	f.Add(recorded(expectedFraming)[:40])
	f.Fuzz(func(t *testing.T, sample []byte) {
		if got, found := Guess(sample, expectedFraming); found {
			require.NoError(t, got.Validate())
		}
	})
}
