// Package replay takes what was recorded in the field through the drivers and the
// kernel, and reports what the on-board does.
//
// A capture is replayed exactly, with [Capture]. Everything else is a journey, which
// [Journey] plays from the far end of a rig's wires, with the bench's train, driver
// and RBCs filling in what the file lacks.
package replay

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"iter"
	"strings"
	"time"

	"evcgw/bench/source"
	"evcgw/bench/world"
	"evcgw/drivers/rig"
	"evcgw/hal"
	"evcgw/hal/profile"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// DefaultSpacing is the distance between the groups of a bare list of telegrams.
const DefaultSpacing etcs.Distance = 500

// ErrEmpty is the error for a file with nothing to replay.
var ErrEmpty = errors.New("there is nothing to replay")

// Start is the level and mode in which a journey begins.
type Start struct {
	Level etcs.Level
	Mode  etcs.Mode
}

// ParseStart reads a level and a mode, such as "L1/SR".
func ParseStart(text string) (Start, error) {
	var s Start
	level, mode, _ := strings.Cut(strings.ToUpper(text), "/")
	if err := cmp.Or(s.Level.UnmarshalText([]byte(level)), s.Mode.UnmarshalText([]byte(mode))); err != nil {
		return s, fmt.Errorf("%q is not a level and a mode, such as L1/SR: %w", text, err)
	}
	if clause := world.RuledOut(s.Level, s.Mode); clause != "" {
		return s, fmt.Errorf("there is no mode %v in level %v (Subset-026 %s)", s.Mode, s.Level, clause)
	}
	return s, nil
}

func (s Start) String() string { return s.Level.String() + "/" + s.Mode.String() }

// Options says how to replay. Any function may be nil.
type Options struct {
	// Profile describes the on-board. For a capture, nil means the captured one.
	Profile *profile.Profile
	// Rig chooses the wires of a journey. On any but memory it runs in real time.
	Rig rig.Options
	// Start is where a journey begins. A juridical recording has its own, unless it is a
	// table without whole records and KeepStart is set.
	Start     Start
	KeepStart bool
	// Spacing is that of a bare list's groups; 0 is [DefaultSpacing].
	Spacing etcs.Distance
	// Version is the system version of the RBCs; by default the file's items decide.
	Version language.Version

	// Transcript, if set, takes the journey down.
	Transcript *Transcript

	// Comparison, if set, is filled in for a juridical recording.
	Comparison *Comparison

	// Visitor, if set, is in the cab during a journey, and keeps its world afterwards.
	Visitor world.Visitor

	// OnRig is called once, before the gateway starts, to add observers.
	OnRig func(*rig.Rig) error
	// OnEvent hears each event, with the file's own time and position.
	OnEvent func(*hal.Event)
	// OnItem hears of each item that is read, with the reason if it is refused.
	OnItem func(*source.Item, error)
	// OnMoment is told where the train is: at the start, and in each cycle before the gateway runs.
	OnMoment func(Moment)
	// OnInput hears of each telegram and radio message that reaches the kernel, with its
	// number in an origin. The item is nil for one of the bench's own.
	OnInput func(number uint64, it *source.Item)
	// OnNotice hears of all that the replay assumes or supplies.
	OnNotice func(string)
}

// Moment is a time and a position of the file.
type Moment struct {
	Time     time.Duration
	Position etcs.Distance
	// Recorded is set while the train moves as the file says, and Hauled while the bench
	// pulls it on. In both it does not answer the brakes.
	Recorded, Hauled bool
	// Permitted is the speed that a juridical recording has, or 0.
	Permitted etcs.Speed
}

// Summary tells of a finished replay.
type Summary struct {
	Duration time.Duration
	Distance etcs.Distance // run in either direction

	Groups, Rejections             int
	EmergencyBrakes, ServiceBrakes int
	Level                          etcs.Level // at the end
	Mode                           etcs.Mode
}

func (s Summary) String() string {
	return fmt.Sprintf("%.1f s and %.0f m: %d balise group(s), %d emergency and %d service brake command(s), %d rejection(s); it ends in %v/%v",
		s.Duration.Seconds(), float64(s.Distance), s.Groups, s.EmergencyBrakes, s.ServiceBrakes, s.Rejections, s.Level, s.Mode)
}

func (s *Summary) count(e *hal.Event) {
	switch {
	case e.Kind == kernel.EventBaliseGroup:
		s.Groups++
	case e.Kind == kernel.EventRejected:
		s.Rejections++
	case e.Kind == kernel.EventEmergencyBrake && e.On:
		s.EmergencyBrakes++
	case e.Kind == kernel.EventServiceBrake && e.On:
		s.ServiceBrakes++
	case e.Kind == kernel.EventLevel:
		s.Level = e.Level
	case e.Kind == kernel.EventMode:
		s.Mode = e.Mode
	}
}

// Journey replays a trace, a list of telegrams, a serial dump, a CAN log or a juridical
// recording. It holds only a few thousand items at a time.
func Journey(ctx context.Context, items iter.Seq[*source.Item], o Options) (Summary, error) {
	return play(ctx, func(yield func(cue) bool) {
		for it := range items {
			if !yield(cue{Item: it}) {
				return
			}
		}
	}, o)
}

func (o *Options) notice(format string, args ...any) {
	if o.OnNotice != nil {
		o.OnNotice(fmt.Sprintf(format, args...))
	}
}

// newRig builds a rig and lets the user watch it.
func (o *Options) newRig(p *profile.Profile, options rig.Options) (*rig.Rig, error) {
	r, err := rig.New(p, options)
	if err != nil || o.OnRig == nil {
		return r, err
	}
	if err := o.OnRig(r); err != nil {
		return nil, errors.Join(err, r.Close())
	}
	return r, nil
}
