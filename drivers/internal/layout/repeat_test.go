package layout

import (
	"math/rand/v2"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"evcgw/hal/fieldbus"
	"evcgw/hal/signals"
)

// Sender and receiver skip work when nothing changes. No change may slip through that, nor
// may a repetition hide a spoilt message or fail to restore a value that another overwrote.
func TestRepetitionsHideNoChange(t *testing.T) {
	for _, length := range []int{4, 8, 12} {
		checkRepetitions(t, length)
	}
}

func checkRepetitions(t *testing.T, length int) {
	t.Helper()
	at := func(start, bits int) fieldbus.Field { return fieldbus.Field{Start: &start, Bits: bits} }
	m := Compile("message", &fieldbus.Message{
		Length: length, Period: time.Second, Counter: new(at(20, 4)), Checksum: &fieldbus.Checksum{Field: at(8, 8), Kind: "crc8"},
		Signals: []fieldbus.SignalField{
			{Signal: signals.CabA, Field: at(0, 1), Scale: 1},
			{Signal: signals.Direction, Field: at(16, 2), Scale: 1},
			{Signal: signals.Traction, Field: at(8*length-1, 1), Scale: 1},
		},
	})
	rejected := 0
	sender, receiver := m.NewSender(), m.NewReceiver(func(string) { rejected++ })
	random := rand.New(rand.NewPCG(3, 4))
	var sent, received signals.Values
	for i := range 2000 {
		now := time.Duration(i) * time.Second
		if signal := m.slots[random.IntN(3)]; random.IntN(3) == 0 {
			sent[signal] = float64(random.IntN(2))
		} else if random.IntN(5) == 0 {
			received[signal] = 7
		}
		differs := sent != received
		changed := sender.Update(&sent)
		data := sender.Next(now)
		if random.IntN(10) == 0 {
			before := rejected
			data[1] ^= 1
			require.False(t, receiver.Accept(now, data, &received))
			require.Empty(t, receiver.Taken())
			require.Equal(t, before+1, rejected)
			data[1] ^= 1
		}
		require.True(t, receiver.Accept(now, data, &received))
		require.Equal(t, sent, received)
		require.Equal(t, differs || changed || i == 0, receiver.News(), "message %d", i)
		require.Equal(t, now+3*time.Second, receiver.FreshUntil())
	}
}
