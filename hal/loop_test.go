package hal

import (
	"context"
	"reflect"
	"testing"
	"testing/synctest"
	"time"
	"unsafe"

	"github.com/stretchr/testify/require"
)

func TestMemoryWireCopiesAndKeepsOrder(t *testing.T) {
	loop, got := NewLoop(Virtual), ""
	wire := loop.Wire(func(_ time.Duration, t Traffic) { got += string(t.Data) })
	buffer := []byte("a")
	for range 3 {
		wire.Send(Traffic{Kind: Bytes, Data: buffer})
		buffer[0]++
	}
	require.Empty(t, got)
	require.NoError(t, loop.Wait(t.Context(), time.Hour))
	require.Equal(t, "abc", got)
	require.Equal(t, time.Hour, loop.Now())
}

func TestQueuesAreBoundedAndSayWhatTheyLost(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		for name, connect := range map[string]func(*Loop, Receiver) func(Traffic){
			"memory": func(l *Loop, r Receiver) func(Traffic) { return l.Wire(r).Send },
			"device": (*Loop).Inlet,
		} {
			loop, kinds, reason := NewLoop(Real), map[TrafficKind]int{}, ""
			send := connect(loop, func(_ time.Duration, t Traffic) { kinds[t.Kind]++; reason += t.Reason })
			for range MaxQueued + 5 {
				send(Traffic{Kind: Frame})
			}
			require.NoError(t, loop.Wait(t.Context(), time.Second))
			require.Equal(t, map[TrafficKind]int{Frame: MaxQueued, Alarm: 1}, kinds, name)
			require.Equal(t, "receive queue overflow: 5 items lost", reason, name)
		}
	})
}

func TestFloodDoesNotHideTheLossOfItsDevice(t *testing.T) {
	loop, down := NewLoop(Real), false
	send := loop.Inlet(func(_ time.Duration, t Traffic) { down = down || t.Kind == Down })
	for range 3 * MaxQueued {
		send(Traffic{Kind: Frame})
	}
	send(Traffic{Kind: Down})
	for range MaxQueued*leastLoad/(maxOvertime*turnLoad) + 1 {
		require.NoError(t, loop.Wait(t.Context(), 0))
	}
	require.True(t, down)
}

func TestTrafficIsDeliveredAtOnceAndNotAtTheNextTick(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		loop, at := NewLoop(Real), time.Duration(0)
		send := loop.Inlet(func(now time.Duration, _ Traffic) { at = now })
		time.AfterFunc(7*time.Millisecond, func() { send(Traffic{Kind: Pin}) })
		require.NoError(t, loop.Wait(t.Context(), time.Second))
		require.Equal(t, 7*time.Millisecond, at)
		require.Equal(t, time.Second, loop.Now())
	})
}

func TestOnlyElasticTimeStopsWhileTheProcessIsHeldUp(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		for pace, want := range map[Pace]time.Duration{Real: time.Minute, Elastic: time.Second} {
			loop := NewLoop(pace)
			time.Sleep(time.Minute)
			require.NoError(t, loop.Wait(t.Context(), time.Second))
			require.Equal(t, want, loop.Now())
		}
	})
}

func TestCallsAreBoundedAndWaitEndsWithItsContext(t *testing.T) {
	loop, taken, run := NewLoop(Real), 0, 0
	ctx, cancel := context.WithCancel(t.Context())
	for loop.Do(func(time.Duration) {
		if run++; run == taken {
			cancel()
		}
	}) {
		taken++
	}
	require.ErrorIs(t, loop.Wait(ctx, time.Hour), context.Canceled)
	require.Equal(t, 64, run)
}

// A test may not set the machine's clock. It moves the wall reading of the loop's
// origin instead and keeps the monotonic one, which is how a jump looks from inside.
func TestWallClockJumpsChangeNothing(t *testing.T) {
	wall, ok := reflect.TypeFor[time.Time]().FieldByName("wall")
	require.True(t, ok)
	for _, jump := range []int64{-86400, 86400} {
		loop := NewLoop(Real)
		before := loop.origin.Unix()
		const secondsShift = 30
		*(*int64)(unsafe.Add(unsafe.Pointer(&loop.origin), wall.Offset)) += jump << secondsShift
		require.Equal(t, before+jump, loop.origin.Unix())

		ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
		require.NoError(t, loop.Wait(ctx, 10*time.Millisecond))
		cancel()
		require.GreaterOrEqual(t, loop.Now(), 10*time.Millisecond)
		require.Less(t, loop.Now(), time.Minute)
	}
}

func TestOnlyElasticTimeCanBeSkipped(t *testing.T) {
	for pace, want := range map[Pace]time.Duration{Virtual: 0, Real: 0, Elastic: time.Hour} {
		l := NewLoop(pace)
		l.Skip(time.Hour)
		require.Equal(t, want, l.Now())
		require.NoError(t, l.Wait(t.Context(), want+time.Millisecond), "the skipped time is not slept")
	}
}
