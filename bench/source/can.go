package source

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"evcgw/bench/internal/lazy"
	"evcgw/bench/source/internal/canlog"
)

// The CAN logs of Vector and PEAK.
const (
	ASC Format = "Vector ASC log"
	BLF Format = "Vector BLF log"
	TRC Format = "PEAK TRC log"
)

// maxBuses is how many buses a log may have.
const maxBuses = 64

// ErrSeveralBuses ends a log that [Buses] refuses.
var ErrSeveralBuses = errors.New("the log has frames of several buses")

// Buses says which CAN buses of a log are read. The zero value reads all.
type Buses struct {
	// Name is the one bus to read, as the log names it. For "CAN2", "2" will do.
	Name string
	// One refuses a log with data frames on several buses, unless Name chooses or all are in Together.
	One      bool
	Together []string
}

func (b *Buses) chooses(bus string) bool {
	return b.Name == "" || strings.EqualFold(bus, b.Name) || bus == "CAN"+b.Name
}

func (b *Buses) refuses(found []string) bool {
	return b.One && b.Name == "" && len(found) > 1 && slices.ContainsFunc(found, func(bus string) bool { return !slices.Contains(b.Together, bus) })
}

// frames emits the data frames of the chosen buses.
type frames struct {
	*Source
	found   []string // the buses with data frames
	leftOut int
}

// take emits an entry at the place that it gives.
func (f *frames) take(it Item, e canlog.Entry, err error) {
	buses := &f.options.Buses
	if err == nil && e.Content == canlog.DataFrame && !slices.Contains(f.found, e.Bus) {
		if len(f.found) == maxBuses {
			f.err, f.stopped = fmt.Errorf("%s: the log has more than the limit of %d buses", it.Where(), maxBuses), true
			return
		}
		f.found = append(f.found, strings.Clone(e.Bus[:min(len(e.Bus), maxName)]))
	}
	switch {
	case buses.refuses(f.found): // the rest is read only to name every bus
	case e.Bus != "" && !buses.chooses(e.Bus):
	case err != nil || e.Content == canlog.DataFrame:
		it.Kind, it.Interface, it.Frame, it.Err = CAN, e.Bus, e.Frame, err
		f.emit(it)
	case e.Content == canlog.OtherFrame:
		f.leftOut++
	}
}

func (f *frames) finish() {
	buses := &f.options.Buses
	names := make([]string, len(f.found))
	for i, bus := range f.found {
		names[i] = excerpt(bus)
	}
	slices.Sort(names)
	switch {
	case f.stopped || f.err != nil:
	case buses.refuses(f.found):
		f.err = fmt.Errorf("%w, %s; choose one with --bus", ErrSeveralBuses, strings.Join(names, " and "))
	case len(f.found) > 0 && !slices.ContainsFunc(f.found, buses.chooses):
		f.err = fmt.Errorf("--bus: the log has no bus %s, only %s", excerpt(buses.Name), strings.Join(names, " and "))
	}
	if f.leftOut > 0 {
		f.notice("%d remote, error or CAN XL frame(s) are left out", f.leftOut)
	}
}

// sinceStart returns a log's time as it is, unless that is too large for the time since a start.
func (s *Source) sinceStart(t time.Duration) *time.Duration {
	if t.Seconds() >= firstUnixTime {
		t, _ = s.clock.since(unixTime, [2]*time.Time{new(time.Unix(0, 0).Add(t))}) // the only form that this clock sees
	}
	return &t
}

func (s *Source) readASC() { s.readFrameLines(canlog.IsASC, new(canlog.ASC).Line) }

func (s *Source) readTRC() { s.readFrameLines(canlog.IsTRC, new(canlog.TRC).Line) }

// readFrameLines reads a text log from its first line of the format on.
func (s *Source) readFrameLines(starts func(string) bool, parse func(string) (canlog.Entry, error)) {
	f, started := frames{Source: s}, false
	for l, ok := s.next(); ok; l, ok = s.next() {
		text := trim(l.text)
		if started = started || starts(text); !started || empty(text) {
			continue
		}
		e, err := parse(text)
		if errors.Is(err, canlog.ErrUnreadable) {
			s.err = fmt.Errorf("line %d: %w", l.number, err)
			return
		}
		it := Item{Line: l.number}
		if err == nil && e.Content == canlog.DataFrame {
			it.Time = s.sinceStart(e.Time)
		}
		f.take(it, e, err)
	}
	f.finish()
}

func isBLF(_ *Source, head []byte) bool { return canlog.IsBLF(head) }

func (s *Source) readBLF() {
	f := frames{Source: s}
	log, err := canlog.NewBLF(s.raw)
	if err != nil {
		s.err = err
		return
	}
	for number := 0; !s.stopped && err == nil; {
		var e canlog.Entry
		switch e, err = log.Next(); {
		case errors.Is(err, io.ErrUnexpectedEOF):
			s.notice("the log stops short; it is read up to its last complete frame, number %d", number)
		case errors.Is(err, io.EOF):
		case err != nil:
			s.err = fmt.Errorf("after frame %d: %w", number, err)
		case e.Content != canlog.Nothing:
			number++
			f.take(Item{Packet: number, Time: s.sinceStart(e.Time)}, e, nil)
		}
	}
	f.finish()
}

// nextFrame finds where a frame begins in a log that has lost its line ends.
var nextFrame = lazy.MustCompile(`\(\d+\.\d+\)`)

func splitFrames(text string) (frames []string) {
	from := 0
	for _, at := range nextFrame.FindAllStringIndex(text, -1) {
		if at[0] > 0 {
			frames, from = append(frames, trim(text[from:at[0]])), at[0]
		}
	}
	return append(frames, text[from:])
}

func isCandump(text string) bool { return canlog.IsCandump(splitFrames(text)[0]) }

func (s *Source) readCandump() {
	f, deltas := frames{Source: s}, s.hasDeltas()
	if deltas {
		s.notice("the times do not keep rising, so each is taken to count from the frame before, as candump -t d prints them")
	}
	var log canlog.Candump
	var now time.Duration
	for l, ok := s.next(); ok; l, ok = s.next() {
		if empty(l.text) {
			continue
		}
		for _, text := range splitFrames(trim(l.text)) {
			it := Item{Line: l.number}
			e, stamp, err := log.Line(text)
			if stamp != "" {
				t, wrongTime := s.time(stamp)
				if deltas {
					now += t
					t = now
				}
				if wrongTime == nil {
					it.Time = &t
				} else {
					err = wrongTime
				}
			}
			f.take(it, e, err)
		}
	}
	if f.finish(); log.Dropped > 0 {
		s.notice("candump says that it lost %d frame(s)", log.Dropped)
	}
}

// hasDeltas looks at the first times of a log. It waits for only a few of a pipe.
func (s *Source) hasDeltas() bool {
	const worthWaitingFor = 20
	var stamps []string
	for i := 0; i < maxAhead && (i < worthWaitingFor || i < len(s.lines.ahead) || s.lines.r.Buffered() > 0 || s.lines.more()); i++ {
		l, ok := s.lines.peek(i)
		if !ok {
			break
		}
		for _, text := range splitFrames(trim(l.text)) {
			if stamp := canlog.Stamp(text); canlog.MayBeDelta(stamp) {
				stamps = append(stamps, stamp)
			} else if canlog.IsCandump(text) && len(stamps) == 0 && !strings.HasPrefix(text, "DROPCOUNT") {
				return false
			}
		}
	}
	return canlog.AreDeltas(stamps)
}
