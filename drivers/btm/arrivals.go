package btm

import (
	"slices"
	"time"

	"evcgw/drivers/internal/framing"
)

// arrivals remembers when the bytes that the framing may still hold came in, so
// that a frame delivered late keeps its true time.
type arrivals struct {
	total  int64
	pieces []arrival
}

// arrival says that the stream had grown to total bytes at a time.
type arrival struct {
	total int64
	at    time.Duration
}

func (a *arrivals) add(now time.Duration, bytes int) {
	const held = 2 * framing.MaxMessage
	if bytes == 0 {
		return
	}
	if len(a.pieces) == 2*held { // a piece has at least one byte
		a.pieces = slices.Delete(a.pieces, 0, held)
	}
	a.total += int64(bytes)
	a.pieces = append(a.pieces, arrival{a.total, now})
}

// forget drops the times of all bytes so far.
func (a *arrivals) forget() { a.pieces = a.pieces[:0] }

// of returns when the stream reached the given length.
func (a *arrivals) of(total int64) time.Duration {
	i := len(a.pieces) - 1
	for i > 0 && a.pieces[i-1].total >= total {
		i--
	}
	return a.pieces[i].at
}

func (a *arrivals) latest() time.Duration { return a.of(a.total) }
