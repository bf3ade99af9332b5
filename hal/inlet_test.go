package hal

import (
	"context"
	"slices"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestABacklogHoldsUpNeitherAnotherLinkNorTheTick(t *testing.T) {
	loop := NewLoop(Real)
	var order []string
	var quiet func(Traffic)
	flooded := loop.Inlet(func(time.Duration, Traffic) {
		if order = append(order, "flood"); len(order) == 3 {
			quiet(Traffic{Kind: Pin})
		}
	})
	quiet = loop.Inlet(func(time.Duration, Traffic) { order = append(order, "quiet") })
	for range MaxQueued {
		flooded(Traffic{Kind: Bytes, Data: make([]byte, turnLoad)})
	}
	require.NoError(t, loop.Wait(t.Context(), 0))
	assert.Equal(t, 3, slices.Index(order, "quiet"), "it is served next")
	assert.Len(t, order, maxOvertime+1, "the tick waits no longer")
}

func TestAPacedInletLosesNothingAndKeepsToItsRate(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		const seconds, size = 3, 1000
		loop, received := NewLoop(Real), 0
		ctx, done := context.WithCancel(t.Context())
		send := loop.PacedInlet(func(_ time.Duration, piece Traffic) {
			require.Len(t, piece.Data, size)
			if received += size; received == seconds*MaxRate {
				done()
			}
		})
		go func() {
			for range seconds * MaxRate / size {
				send(Traffic{Kind: Bytes, Data: make([]byte, size)})
			}
		}()
		require.ErrorIs(t, loop.Wait(ctx, time.Hour), context.Canceled)
		assert.InDelta(t, seconds-0.25, loop.Now().Seconds(), 0.01)
		time.Sleep(time.Second) // for the sender's last wait
	})
}

func TestAPauseIsToldBeforeAnythingElseAndALongWaitIsNone(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		loop := NewLoop(Real)
		var order []string
		loop.OnPause = func(_, pause time.Duration) { order = append(order, pause.String()) }
		slow := loop.Inlet(func(time.Duration, Traffic) {
			order = append(order, "device")
			time.Sleep(700 * time.Millisecond)
		})
		memory := loop.Wire(func(time.Duration, Traffic) { order = append(order, "memory") })
		require.NoError(t, loop.Wait(t.Context(), time.Minute))
		time.Sleep(MaxPause)
		require.NoError(t, loop.Wait(t.Context(), 0))
		require.Empty(t, order)

		memory.Send(Traffic{Kind: Pin})
		slow(Traffic{Kind: Pin})
		slow(Traffic{Kind: Pin})
		time.Sleep(MaxPause + time.Millisecond)
		require.NoError(t, loop.Wait(t.Context(), 0))
		assert.Equal(t, []string{"501ms", "memory", "device", "700ms", "device", "700ms"}, order)
	})
}
