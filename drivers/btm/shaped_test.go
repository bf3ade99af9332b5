package btm

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"evcgw/drivers/btm/airgap"
)

func TestRememberedTelegramsAreThoseThatShapingGives(t *testing.T) {
	for range 2 { // the second round meets both its own telegrams and others in their places
		random := rand.New(rand.NewPCG(5, 6))
		for range len(recentlyShaped) / 2 {
			user, err := airgap.Fill(nil, airgap.Short, []byte{byte(random.Uint32()), byte(random.Uint32())}, 16)
			require.NoError(t, err)
			want, err := airgap.Shape([]byte{9}, airgap.Short, user)
			require.NoError(t, err)
			got, err := appendShaped([]byte{9}, airgap.Short, user)
			require.NoError(t, err)
			require.Equal(t, want, got)
		}
	}
}
