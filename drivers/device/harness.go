package device

import (
	"sync/atomic"
	"time"

	"periph.io/x/conn/v3/gpio"
	"periph.io/x/conn/v3/gpio/gpiotest"
)

// GPIOPair returns two devices on periph's test pins, with each of the near lines
// wired to the far line of the same offset. Every line starts at its idle level.
func GPIOPair(nearLines, farLines []Line, toNear, toFar Deliver) (near, far *Device) {
	h := harness{}
	for _, l := range nearLines {
		h[l.Offset] = newJumper(l)
	}
	find := func() (chip, error) { return h, nil }
	return startGPIO("test pins", find, nearLines, toNear), startGPIO("test pins", find, farLines, toFar)
}

// harness is a chip whose lines are jumpers.
type harness map[int]*jumper

func (h harness) pin(offset int) (pin, error) {
	if h[offset] == nil {
		return nil, hopeless("it is not wired")
	}
	return h[offset], nil
}

func (harness) check() error { return nil }
func (harness) close()       {}

// jumper joins an output test pin to an input one. A test pin takes a level only with
// its edge, and does not filter edges, so the jumper does both.
type jumper struct {
	*gpiotest.Pin // the input
	source        gpiotest.Pin
	risingOnly    bool
	taken         uint32        // edges that were read or lost
	lost          atomic.Uint32 // since the last one that was read
}

func newJumper(l Line) *jumper {
	edges := 1
	if l.Counted {
		edges = MaxUnsent
	}
	return &jumper{Pin: &gpiotest.Pin{Num: l.Offset, EdgesChan: make(chan gpio.Level, edges)}, source: gpiotest.Pin{L: l.Idle}, risingOnly: l.Counted}
}

func (j *jumper) sense() (gpio.Level, error) { return j.source.Read(), nil }
func (*jumper) Close()                       {}

func (j *jumper) awaitEdges(into []edge, timeout time.Duration) ([]edge, error) {
	if !j.WaitForEdge(timeout) {
		return into, nil
	}
	j.taken += 1 + j.lost.Swap(0)
	return append(into, edge{number: j.taken}), nil
}

func (j *jumper) Out(level gpio.Level) error {
	changed := level != j.source.Read() && (level == gpio.High || !j.risingOnly)
	err := j.source.Out(level)
	if changed {
		select {
		case j.EdgesChan <- level:
		default:
			j.lost.Add(1)
		}
	}
	return err
}
