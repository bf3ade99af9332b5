package device

import (
	"context"
	"fmt"
	"slices"
	"sync"
	"time"

	"periph.io/x/conn/v3/gpio"

	"evcgw/hal"
)

// Line is one line that a GPIO device uses.
type Line struct {
	Number int // as traffic names it
	Offset int // on the chip
	Output bool
	// Counted marks an input of which each rising edge is reported, and no level.
	// See [MaxPulseRate].
	Counted bool
	// Idle is the level that means "off". Inputs that go there are reported first.
	Idle gpio.Level
	Pull gpio.Pull
}

// pin is one line of a chip. It is used either as an input or as an output.
type pin interface {
	In(gpio.Pull, gpio.Edge) error
	sense() (gpio.Level, error)
	// awaitEdges appends the edges that have come. It waits for one until the time-out.
	awaitEdges(into []edge, timeout time.Duration) ([]edge, error)
	Out(gpio.Level) error
	Close()
}

// chip is one opening of a gpiochip.
type chip interface {
	pin(offset int) (pin, error)
	// check reports a chip that is gone.
	check() error
	close()
}

// GPIO opens lines of the gpiochip with the given label, name or path. It reports
// the level of every input before each Up. An output is left alone until its first
// level is sent. Pulses that may have been lost are reported as [hal.Alarm].
func GPIO(name string, lines []Line, deliver Deliver) *Device {
	return startGPIO(name, func() (chip, error) { return findChip(name) }, lines, deliver)
}

func startGPIO(name string, find func() (chip, error), lines []Line, deliver Deliver) *Device {
	return start(name, func() (session, error) {
		c, err := find()
		if err != nil {
			return nil, err
		}
		s := &gpioSession{chip: c, interval: poll}
		for _, l := range lines {
			if err := s.add(l); err != nil {
				s.close()
				return nil, fmt.Errorf("line %d: %w", l.Offset, err)
			}
		}
		return s, nil
	}, deliver)
}

type openLine struct {
	Line
	pin
	edges           bool
	level, reported gpio.Level
}

type gpioSession struct {
	chip     chip
	lines    []*openLine
	interval time.Duration // between scans that no edge asks for

	scanning sync.Mutex
	scanned  bool
}

// fastPoll is the time between scans of a chip that has no edge detection.
const fastPoll = 5 * time.Millisecond

func (s *gpioSession) add(l Line) error {
	p, err := s.chip.pin(l.Offset)
	if err != nil {
		return err
	}
	line := &openLine{Line: l, pin: p, edges: !l.Output}
	s.lines = append(s.lines, line)
	switch {
	case l.Output:
	case l.Counted:
		err = p.In(l.Pull, gpio.RisingEdge)
	case p.In(l.Pull, gpio.BothEdges) != nil:
		line.edges, s.interval = false, fastPoll
		err = p.In(l.Pull, gpio.NoEdge)
	}
	if err != nil {
		return fmt.Errorf("%w; `gpioinfo` shows whether another program or driver holds it", err)
	}
	return nil
}

func (s *gpioSession) read(ctx context.Context, deliver Deliver) error {
	if err := s.scan(deliver); err != nil {
		return err
	}
	deliver(hal.Traffic{Kind: hal.Up})
	ctx, fail := context.WithCancelCause(ctx)
	var watchers sync.WaitGroup
	defer watchers.Wait()
	defer fail(nil)
	changed := make(chan struct{}, 1)
	for _, l := range s.lines {
		if l.edges && l.Counted {
			watchers.Go(func() { fail(s.count(ctx, l, deliver)) })
		} else if l.edges {
			watchers.Go(func() { fail(watch(ctx, l, changed)) })
		}
	}
	ticker := time.NewTicker(s.interval)
	defer ticker.Stop()
	for {
		select {
		case <-ctx.Done():
			return context.Cause(ctx)
		case <-changed:
		case <-ticker.C:
		}
		if err := s.scan(deliver); err != nil {
			return err
		}
	}
}

// follow hands over a line's edges as they come, until ctx ends or something fails.
func follow(ctx context.Context, l *openLine, handle func([]edge) error) (err error) {
	var edges []edge
	for ctx.Err() == nil && err == nil {
		if edges, err = l.awaitEdges(edges[:0], poll); err != nil {
			return fmt.Errorf("line %d cannot be read: %w", l.Offset, err)
		}
		if len(edges) > 0 {
			err = handle(edges)
		}
	}
	return err
}

// watch asks for a scan at each edge. The scan reads the level, so a lost edge does no harm.
func watch(ctx context.Context, l *openLine, changed chan<- struct{}) error {
	return follow(ctx, l, func([]edge) error {
		select {
		case changed <- struct{}{}:
		default:
		}
		return nil
	})
}

// count reports pulses. After a pause the train may have reversed, so the other
// lines are read first.
func (s *gpioSession) count(ctx context.Context, l *openLine, deliver Deliver) error {
	var check pulseCheck
	last := time.Now()
	return follow(ctx, l, func(edges []edge) error {
		if time.Since(last) >= fastPoll {
			if err := s.scan(deliver); err != nil {
				return err
			}
		}
		for _, e := range edges {
			if doubt := check.doubt(e); doubt != "" {
				deliver(hal.Traffic{Kind: hal.Alarm, Reason: fmt.Sprintf("line %d: %s", l.Offset, doubt)})
			}
			deliver(hal.Traffic{Kind: hal.Pin, Line: l.Number, High: true})
		}
		last = time.Now()
		return nil
	})
}

// scan reads every input and reports the changes, unless any reading failed.
func (s *gpioSession) scan(deliver Deliver) error {
	s.scanning.Lock()
	defer s.scanning.Unlock()
	// Lines are read one by one, so a change among them is followed by another pass.
	for again, pass := true, 0; again && pass < 3; pass++ {
		again = false
		for _, l := range s.lines {
			if !l.Output && !l.Counted {
				level, err := l.sense()
				if err != nil {
					return fmt.Errorf("line %d cannot be read: %w", l.Offset, err)
				}
				again, l.level = again || level != l.level, level
			}
		}
	}
	if err := s.chip.check(); err != nil {
		return err
	}
	for _, idle := range [...]bool{true, false} {
		for _, l := range s.lines {
			if !l.Output && !l.Counted && (l.level == l.Idle) == idle && (!s.scanned || l.level != l.reported) {
				l.reported = l.level
				deliver(hal.Traffic{Kind: hal.Pin, Line: l.Number, High: bool(l.level)})
			}
		}
	}
	s.scanned = true
	return nil
}

func (s *gpioSession) write(t hal.Traffic) error {
	i := slices.IndexFunc(s.lines, func(l *openLine) bool { return l.Output && l.Number == t.Line })
	if i < 0 {
		return nil // a stimulus device need not have every line
	}
	if err := s.lines[i].Out(gpio.Level(t.High)); err != nil {
		return fmt.Errorf("line %d cannot be driven: %w", s.lines[i].Offset, err)
	}
	return nil
}

func (*gpioSession) interrupt() {}

func (s *gpioSession) close() {
	for _, l := range s.lines {
		l.Close()
	}
	s.chip.close()
}
