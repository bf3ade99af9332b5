package report

import (
	"fmt"
	"slices"

	"evcgw/bench/replay"
	"evcgw/bench/source"
	"evcgw/drivers/rig"
	"evcgw/hal"
	"evcgw/hal/text"
	"evcgw/kernel"
)

const (
	// MaxNotices bounds what a page repeats of the terminal's messages.
	MaxNotices = 2000
	// maxRefused is how many refused items a page names at its top.
	maxRefused = 10
)

// replayed is what a journey knows of a replay beyond its gateway.
type replayed struct {
	vehicle *kernel.Config
	// moment is the file's own time and position. It is nil for a capture, which has the gateway's.
	moment     *replay.Moment
	comparison *replay.Comparison
	summary    *replay.Summary

	notices, warnings, refused []string
	noticeCount, refusedCount  int
}

// FollowReplay returns the journey of a replay that is about to begin, and adds what it
// needs to the options. The journey has the times and positions that the replay reports,
// and begins where the file does.
func FollowReplay(o *replay.Options) *Journey {
	j, user := newJourney(), *o
	j.comparison = o.Comparison
	o.OnRig = func(r *rig.Rig) error {
		j.vehicle = &r.Config
		j.watch(r.Gateway, r.Kernel)
		if user.OnRig == nil {
			return nil
		}
		return user.OnRig(r)
	}
	o.OnEvent = both(j.event, user.OnEvent)
	o.OnMoment = both(j.move, user.OnMoment)
	o.OnInput = bothOfTwo(j.identify, user.OnInput)
	o.OnItem = bothOfTwo(j.item, user.OnItem)
	return j
}

func both[T any](first, second func(T)) func(T) {
	return func(v T) {
		if first(v); second != nil {
			second(v)
		}
	}
}

func bothOfTwo[T, U any](first, second func(T, U)) func(T, U) {
	return func(t T, u U) {
		if first(t, u); second != nil {
			second(t, u)
		}
	}
}

// Notice adds a message that the user was given, such as an assumption about the file.
func (j *Journey) Notice(message string) {
	if j.noticeCount++; j.noticeCount <= MaxNotices {
		j.notices = append(j.notices, text.Line(message))
	}
}

// Warn adds a message that belongs at the top of the page.
func (j *Journey) Warn(message string) { j.warnings = append(j.warnings, text.Line(message)) }

// Sum gives the page the replay's own totals.
func (j *Journey) Sum(s replay.Summary) { j.summary = &s }

// move follows the file. The first call ends the bench's way to the start, which is no
// part of the journey.
func (j *Journey) move(m replay.Moment) {
	if j.moment == nil {
		j.moment, j.position = new(m), m.Position
		j.samples, j.marks, j.telegrams = nil, nil, nil
		j.run, j.risen, j.fallen = 0, 0, 0
		clear(j.counts)
		j.moment.Hauled, j.now = false, m.Time
		j.sampleNow()
	}
	hauled := j.moment.Hauled
	*j.moment, j.now = m, m.Time
	j.goTo(m.Position)
	if m.Hauled != hauled {
		j.add(j.now, mark{class: classHauled, event: hal.Event{Event: kernel.Event{On: m.Hauled}}})
	}
}

// identify says whose the telegram or message is that the kernel has just been given.
func (j *Journey) identify(number uint64, it *source.Item) {
	in := j.input(number)
	switch {
	case in == nil:
	case it == nil:
		in.bench = true
		if j.moment != nil && in.radio && len(in.data) <= keepAliveBytes { // these must not crowd out the file's
			j.inputs = slices.Delete(j.inputs, len(j.inputs)-1, len(j.inputs))
		}
	case it.Where() != new(source.Item).Where(): // a capture's items have no place
		in.where, in.label = it.Where(), it.Label
	}
}

// keepAliveBytes is the length of message 24 without packets.
const keepAliveBytes = 10

func (j *Journey) item(it *source.Item, refusal error) {
	if refusal == nil {
		return
	}
	if j.refusedCount++; j.refusedCount <= maxRefused {
		j.refused = append(j.refused, text.Line(fmt.Sprintf("%s: %v", it.Where(), refusal)))
	}
}
