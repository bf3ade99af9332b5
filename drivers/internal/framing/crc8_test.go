package framing

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestCRC8AgreesWithThePlainCRCAtEveryLength(t *testing.T) {
	plain, random := crc(8, 0x07, 0), rand.New(rand.NewPCG(7, 8))
	var data []byte
	for range 70 {
		require.Equal(t, plain(data), crc8(data), "%X", data)
		data = append(data, byte(random.Uint32()))
	}
}
