package layout

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"
	"go.einride.tech/can"

	"evcgw/hal/fieldbus"
)

// The CAN library has its own reading of the DBC bit numbering, which serves as a reference.
func TestEveryFieldAgreesWithTheCANLibrary(t *testing.T) {
	random, checked := rand.New(rand.NewPCG(1, 2)), 0
	for _, order := range []string{"little", "big"} {
		for start := range 64 {
			for bits := 1; bits <= 64; bits++ {
				cfg := fieldbus.Field{Start: &start, Bits: bits, ByteOrder: order}
				if cfg.Bit(0) >= 64 || cfg.Bit(bits-1) >= 64 {
					continue
				}
				f, value := newField(&cfg), random.Uint64()>>(64-bits)
				var got, want can.Data
				if f.put(got[:], value); order == "big" {
					want.SetUnsignedBitsBigEndian(uint8(start), uint8(bits), value)
				} else {
					want.SetUnsignedBitsLittleEndian(uint8(start), uint8(bits), value)
				}
				require.Equal(t, want, got, "%s %d|%d", order, start, bits)
				require.Equal(t, value, f.get(got[:]))
				checked++
			}
		}
	}
	require.Equal(t, 2*(64*65/2), checked)
}

// A field of 64 bits that starts inside a byte lies in nine, which a classic frame cannot show.
func TestWideFieldsLieWhereTheirBitsSay(t *testing.T) {
	const value = 0x8123456789ABCDEF
	for _, order := range []string{"little", "big"} {
		for start := range 16 {
			cfg := fieldbus.Field{Start: &start, Bits: 64, ByteOrder: order}
			got, want := make([]byte, 12), make([]byte, 12)
			for i := range 64 {
				want[cfg.Bit(i)/8] |= byte(uint64(value)>>i&1) << (cfg.Bit(i) % 8)
			}
			f := newField(&cfg)
			f.put(got, value)
			require.Equal(t, want, got, "%s %d", order, start)
			require.Equal(t, uint64(value), f.get(got))
		}
	}
}
