package codec

import (
	"bytes"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestWritingAWordEqualsWritingBytesAndSparesTheRest(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	const room = 32
	for length := range 17 {
		for pos := range 8*length + 10 {
			for n := range 65 {
				x := random.Uint64()
				byWord, byBytes := bytes.Repeat([]byte{0xA7}, room), bytes.Repeat([]byte{0xA7}, room)
				got, want := poke(byWord[:length], pos, n, x), pokeBytes(byBytes[:length], pos, n, x)
				if len(got) != len(want) || !bytes.Equal(byWord, byBytes) {
					require.Failf(t, "they differ", "%d bits at %d of %d bytes: %X, not %X", n, pos, length, byWord, byBytes)
				}
			}
		}
	}
}
