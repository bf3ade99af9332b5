package device

import (
	"errors"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"periph.io/x/conn/v3/gpio"

	"evcgw/hal"
)

// trapChip is a chip that can fail, and that fails the test when it is used wrongly.
type trapChip struct {
	t *testing.T
	sync.Mutex
	pins                   [4]trapPin
	gone, failing, noEdges bool
}

type trapPin struct {
	chip           *trapChip
	level          gpio.Level
	input, waiting bool
	driven         []gpio.Level
	edges          []edge
}

func (c *trapChip) open(lines ...Line) (*Device, inbox) {
	in := newInbox()
	for i := range c.pins {
		c.pins[i].chip = c
	}
	return closing(c.t, startGPIO("chip", func() (chip, error) { return c, nil }, lines, in.deliver)), in
}

func (c *trapChip) with(f func()) {
	c.Lock()
	defer c.Unlock()
	f()
}

func (c *trapChip) pin(offset int) (pin, error) { return &c.pins[offset], nil }
func (*trapChip) close()                        {}

func (c *trapChip) check() (err error) {
	c.with(func() {
		if c.gone {
			err = errors.New("gone")
		}
	})
	return err
}

func (p *trapPin) In(_ gpio.Pull, edge gpio.Edge) (err error) {
	p.chip.with(func() {
		if p.input = true; p.chip.noEdges && edge != gpio.NoEdge {
			err = errors.New("no interrupt")
		}
	})
	return err
}

func (p *trapPin) sense() (level gpio.Level, err error) {
	p.chip.with(func() {
		assert.True(p.chip.t, p.input, "only an input is read")
		if level = p.level; p.chip.failing {
			level, err = gpio.Low, errors.New("input/output error")
		}
	})
	return level, err
}

func (p *trapPin) Out(level gpio.Level) error {
	p.chip.with(func() { p.driven = append(p.driven, level) })
	return nil
}

func (p *trapPin) awaitEdges(into []edge, timeout time.Duration) ([]edge, error) {
	p.chip.with(func() { p.waiting = true })
	time.Sleep(timeout)
	p.chip.with(func() {
		into = append(into, p.edges...)
		p.edges, p.waiting = nil, false
	})
	return into, nil
}

func (p *trapPin) Close() {
	p.chip.with(func() { assert.False(p.chip.t, p.waiting, "Close races with a wait") })
}

func level(line int, high bool) hal.Traffic {
	return hal.Traffic{Kind: hal.Pin, Line: line, High: high}
}

func TestOpeningLeavesOutputsAloneAndNeverReleasesTheBrake(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		c := &trapChip{t: t}
		d, in := c.open(Line{Number: 7, Offset: 0}, Line{Number: 8, Offset: 1, Output: true})
		require.Equal(t, level(7, false), in.next(t, hal.Pin))
		in.next(t, hal.Up)
		time.Sleep(time.Second)
		c.with(func() { assert.Empty(t, c.pins[1].driven) })
		d.Send(level(8, false))
		time.Sleep(time.Second)
		c.with(func() { assert.Equal(t, []gpio.Level{gpio.Low}, c.pins[1].driven) })
	})
}

func TestFailureIsALossAndNotALowLevel(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		c := &trapChip{t: t}
		c.pins[0].level = gpio.High
		_, in := c.open(Line{})
		require.Equal(t, level(0, true), in.next(t, hal.Pin))
		in.next(t, hal.Up)
		c.with(func() { c.failing = true })
		require.Equal(t, "chip: line 0 cannot be read: input/output error", in.next(t, hal.Down).Reason)
		c.with(func() { c.failing = false })
		require.Equal(t, level(0, true), in.next(t, hal.Pin))
		in.next(t, hal.Up)
		c.with(func() { c.gone = true })
		require.Equal(t, "chip: gone", in.next(t, hal.Down).Reason)
	})
}

func TestChipWithoutEdgesIsPolledAndReportsOffBeforeOn(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		c := &trapChip{t: t, noEdges: true}
		c.pins[1].level = gpio.High
		_, in := c.open(Line{}, Line{Number: 1, Offset: 1})
		in.next(t, hal.Pin)
		in.next(t, hal.Pin)
		in.next(t, hal.Up)
		began := time.Now()
		c.with(func() { c.pins[0].level, c.pins[1].level = gpio.High, gpio.Low })
		require.Equal(t, level(1, false), in.next(t, hal.Pin))
		require.Equal(t, level(0, true), in.next(t, hal.Pin))
		require.LessOrEqual(t, time.Since(began), fastPoll)
	})
}

func TestTestPinsCarryEveryPulseAndOnlyRisingEdges(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		in := newInbox()
		near, far := GPIOPair([]Line{{Counted: true}}, []Line{{Output: true}}, in.deliver, newInbox().deliver)
		closing(t, near)
		closing(t, far)
		in.next(t, hal.Up)
		for range 500 {
			far.Send(level(0, true))
			far.Send(level(0, false))
		}
		time.Sleep(time.Second)
		require.Len(t, in, 500)
	})
}

func TestLostPulsesAreAnAlarm(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		c := &trapChip{t: t}
		c.pins[2].edges = []edge{{number: 1}, {number: 5}, {number: 6}}
		_, in := c.open(Line{Number: 2, Offset: 2, Counted: true})
		in.next(t, hal.Up)
		in.next(t, hal.Pin)
		require.Equal(t, "line 2: 3 pulse(s) were lost because they were not read in time", in.next(t, hal.Alarm).Reason)
		in.next(t, hal.Pin)
		in.next(t, hal.Pin)
	})
}

func TestPulsesAboveTheHighestRateAreInDoubt(t *testing.T) {
	doubts := func(rate time.Duration) (all string) {
		var check pulseCheck
		for n := range rate {
			all += check.doubt(edge{number: uint32(n + 1), at: time.Hour + n*time.Second/rate})
		}
		return all
	}
	require.Empty(t, doubts(MaxPulseRate))
	require.Contains(t, doubts(MaxPulseRate+100), "10100 pulses a second are more than the 10000 that can be counted")
}

func TestAbsentChipIsAnError(t *testing.T) {
	_, err := DescribeChip("no such label")
	require.ErrorContains(t, err, "gpiochip")
}
