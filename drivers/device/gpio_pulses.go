package device

import (
	"fmt"
	"time"
)

// MaxPulseRate is the most pulses a second that a [Line.Counted] input takes. Linux
// keeps a tenth of a second of them for a gateway that is held up. Edges that follow
// each other faster than Linux serves their interrupt merge without a trace, so a
// higher rate is a fault even while no loss shows.
const MaxPulseRate = 10_000

// edge is one change of an input.
type edge struct {
	number uint32        // counts the line's edges from 1, including those that were lost
	at     time.Duration // on the chip's clock; zero if it has none
}

// pulseCheck finds out whether a count of pulses can be trusted.
type pulseCheck struct {
	last  uint32
	first edge // of the pulses whose rate is being measured
}

// doubt takes the next edge, and says why the count may now be too low.
func (c *pulseCheck) doubt(e edge) string {
	const measured = MaxPulseRate / 10
	lost := e.number - c.last - 1
	c.last = e.number
	if lost > 0 {
		c.first = e
		return fmt.Sprintf("%d pulse(s) were lost because they were not read in time", lost)
	}
	if c.first.at == 0 {
		c.first = e
	}
	if e.number-c.first.number < measured {
		return ""
	}
	elapsed := e.at - c.first.at
	c.first = e
	if elapsed >= measured*time.Second/MaxPulseRate {
		return ""
	}
	return fmt.Sprintf("%.0f pulses a second are more than the %d that can be counted; divide them down, or check the line for noise",
		measured/elapsed.Seconds(), MaxPulseRate)
}
