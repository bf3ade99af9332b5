package report

import (
	"cmp"
	"math"
	"slices"
	"time"

	"evcgw/hal"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
	"evcgw/kernel/jru"
)

// The limits of a journey's report, which keep its memory flat.
const (
	// MaxSamples bounds the points of the curves. Beyond it they are kept more coarsely.
	MaxSamples = 20_000
	// MaxMarks bounds each class of mark: brakes, modes, balise groups, radio
	// messages and so on. The report says how many more there were.
	MaxMarks = 2000
	// maxInputs is how many of the latest telegrams and messages a cause can show.
	maxInputs = 4096
)

// Stater is what a journey needs of the kernel.
type Stater interface{ State() kernel.State }

// Journey collects one run or replay of a gateway for its chart.
type Journey struct {
	kernel  Stater
	now     time.Duration
	stopped bool

	located  bool
	position etcs.Distance
	run      etcs.Distance // in either direction
	// risen and fallen are the parts of run in which the position did so; falling is the latest.
	risen, fallen   etcs.Distance
	falling         bool
	cabB, unpowered bool

	inputs     []*input // the latest telegrams and messages
	inputCount uint64
	replayed

	samples   []sample
	latest    sample
	tolerance float64 // km/h
	marks     []mark
	counts    map[class]int
	telegrams []*input // since the last group

	first       *hal.Event // that Align was given
	aligned     bool
	timeShift   time.Duration
	placeShift  etcs.Distance
	timeAligned bool
}

// sample is seconds, metres run, the speed with its two limits in km/h, the position, and
// the permitted speed that a juridical recording has.
type sample [7]float64

// input is a telegram or radio message that the kernel was given.
type input struct {
	number       uint64 // as an origin counts it
	radio        bool
	data         []byte
	bench        bool // not the replayed file's
	where, label string
}

// class says in which lane a mark is drawn.
type class string

const (
	classMode      class = "mode"
	classLevel     class = "level"
	classEmergency class = "emergency"
	classService   class = "service"
	classGroup     class = "group"
	classFromRBC   class = "from"
	classToRBC     class = "to"
	classProblem   class = "problem"
	classBench     class = "bench" // a message of the bench's RBC that a replayed file lacks
	classHauled    class = "hauled"
	classOther     class = "other" // symbols and links
)

type mark struct {
	class     class
	time      time.Duration
	run       etcs.Distance
	position  etcs.Distance
	event     hal.Event
	record    []byte // of a radio message
	telegrams []*input
	source    *input // the origin of its cause, or the message itself

	falling, cabB, unpowered bool
}

// NewJourney starts to watch a gateway and its kernel. For a replay, use [FollowReplay].
func NewJourney(g *hal.Gateway, k Stater) *Journey {
	j := newJourney()
	j.watch(g, k)
	g.Observe(hal.Observer{Event: j.event})
	return j
}

func newJourney() *Journey { return &Journey{tolerance: 0.2, counts: map[class]int{}, unpowered: true} }

func (j *Journey) watch(g *hal.Gateway, k Stater) {
	j.kernel = k
	g.Observe(hal.Observer{Tap: j.tap, Kernel: j.step, Record: j.record})
}

// Align makes the chart count time and distance as a replayed file does. Pass it
// each event that the replay reports with the file's own time and position.
// [FollowReplay] does that and more.
func (j *Journey) Align(e *hal.Event) {
	if j.first == nil {
		j.first = new(*e)
	}
	// Events before the file's first row all carry that row's values.
	if !j.timeAligned && e.Time > j.first.Time {
		j.timeShift, j.timeAligned = e.Time-j.now, true
	}
	if !j.aligned && e.Position > j.first.Position {
		j.placeShift, j.aligned = e.Position-j.run, true
	}
}

// tap notes the gateway's stop, whose emergency brake is no part of the journey.
func (j *Journey) tap(s *hal.Step) { j.stopped = j.stopped || s.Kind == hal.Stopped }

func (j *Journey) step(now time.Duration, in kernel.Input, out *kernel.Outputs) {
	switch in := in.(type) {
	case *kernel.Odometry:
		if j.moment == nil {
			j.goTo(in.Position)
		}
	case kernel.TrainInputs:
		j.cabB = in.CabB || j.cabB && !in.CabA
	case kernel.Balise:
		const mostInAGroup = 8
		if len(j.telegrams) == mostInAGroup {
			j.telegrams = j.telegrams[1:]
		}
		j.telegrams = append(j.telegrams, j.keep(in.Telegram, false))
	case kernel.RadioEvent:
		if in.Kind == kernel.RadioReceived {
			j.keep(in.Message, true)
		}
	}
	if j.moment == nil {
		j.now = now
	}
	if _, tick := in.(kernel.Tick); tick || len(out.Events) > 0 {
		j.sampleNow()
	}
}

func (j *Journey) sampleNow() {
	s := j.kernel.State()
	var recorded etcs.Speed
	if j.moment != nil {
		recorded = j.moment.Permitted
	}
	j.unpowered = s.Mode == etcs.NP
	j.sample(sample{j.now.Seconds(), float64(j.run), s.Speed.Abs().KMH(), s.Permitted.KMH(), s.Intervention.KMH(), float64(j.position), recorded.KMH()})
}

func (j *Journey) goTo(position etcs.Distance) {
	if step := position - j.position; j.located && step != 0 {
		j.run, j.falling = j.run+step.Abs(), step < 0
		j.risen, j.fallen = j.risen+max(step, 0), j.fallen+max(-step, 0)
	}
	j.position, j.located = position, true
}

func (j *Journey) keep(data []byte, radio bool) *input {
	if len(j.inputs) == maxInputs {
		j.inputs[0], j.inputs = nil, j.inputs[1:]
	}
	j.inputCount++
	in := &input{number: j.inputCount, radio: radio, data: slices.Clone(data)}
	j.inputs = append(j.inputs, in)
	return in
}

// input returns the telegram or message of that number, or nil.
func (j *Journey) input(number uint64) *input {
	i, found := slices.BinarySearchFunc(j.inputs, number, func(in *input, number uint64) int { return cmp.Compare(in.number, number) })
	if !found {
		return nil
	}
	return j.inputs[i]
}

// sample keeps a point when a speed has moved by the tolerance. The point before
// a step, or at the end of a level stretch, is kept with it.
func (j *Journey) sample(s sample) {
	before := j.latest
	j.latest = s
	if len(j.samples) == 0 {
		j.samples = append(j.samples, s)
		return
	}
	kept := j.samples[len(j.samples)-1]
	if apart(s, kept) < j.tolerance {
		return
	}
	if before != kept && (apart(s, before) >= j.tolerance || before[0]-kept[0] > 1) {
		j.samples = append(j.samples, before)
	}
	if j.samples = append(j.samples, s); len(j.samples) >= MaxSamples {
		j.coarsen()
	}
}

func apart(a, b sample) float64 {
	return max(math.Abs(a[2]-b[2]), math.Abs(a[3]-b[3]), math.Abs(a[4]-b[4]), math.Abs(a[6]-b[6]))
}

// coarsen keeps, of every four points, the slowest and the fastest.
func (j *Journey) coarsen() {
	kept := j.samples[:1]
	for four := range slices.Chunk(j.samples[1:], 4) {
		low, high := 0, 0
		for i, s := range four {
			if s[2] < four[low][2] {
				low = i
			}
			if s[2] >= four[high][2] {
				high = i
			}
		}
		kept = append(kept, four[min(low, high)], four[max(low, high)])
	}
	j.samples, j.tolerance = kept, min(2*j.tolerance, 5)
}

func (j *Journey) event(e *hal.Event) {
	m := mark{event: *e, class: classOther, source: j.input(e.Cause.Origin.Input)}
	switch e.Kind {
	case kernel.EventMode:
		m.class = classMode
	case kernel.EventLevel:
		m.class = classLevel
	case kernel.EventEmergencyBrake:
		m.class = classEmergency
	case kernel.EventServiceBrake:
		m.class = classService
	case kernel.EventBaliseGroup:
		m.class, m.telegrams, j.telegrams = classGroup, j.telegrams, nil
	case kernel.EventRejected, hal.EventAlarm:
		m.class = classProblem
	case hal.EventLink:
		if !e.On {
			m.class = classProblem
		}
	}
	j.add(e.Time, m)
}

func (j *Journey) record(_ time.Duration, record []byte) {
	switch jru.Kind(record[0]) {
	case jru.FromRBC:
		m := mark{class: classFromRBC, record: slices.Clone(record), source: j.input(j.inputCount)}
		if m.source == nil || m.source.bench {
			m.class = classBench
		}
		j.add(j.now, m)
	case jru.ToRBC:
		j.add(j.now, mark{class: classToRBC, record: slices.Clone(record)})
	}
}

func (j *Journey) add(now time.Duration, m mark) {
	if j.stopped {
		return
	}
	if j.counts[m.class]++; j.counts[m.class] > MaxMarks {
		return
	}
	m.time, m.run, m.position = now, j.run, j.position
	if m.event.Kind != "" {
		m.position = m.event.Position
	}
	m.falling, m.cabB, m.unpowered = j.falling, j.cabB, j.unpowered
	j.marks = append(j.marks, m)
}
