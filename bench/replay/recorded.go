package replay

import (
	"cmp"
	"time"

	"evcgw/hal/signals"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
)

// steadySpeed is that of a train whose trace has nothing but times.
const steadySpeed = 30 * etcs.KMH

// foresight is how long before a train sets off its driver moves the direction
// controller: time enough to acknowledge reversing.
const foresight = 3 * time.Second

// series interpolates one column of a trace between the rows that have it.
type series struct {
	value    func(*cue) (float64, bool)
	bends    bool // it is the speed
	from, to *knot
}

type knot struct {
	time  time.Duration
	value float64
}

// fresh returns a series of the same column that has read nothing yet.
func (s *series) fresh() *series {
	if s == nil {
		return nil
	}
	return &series{value: s.value, bends: s.bends}
}

// at returns the value and its rate of change. After the last row, ahead is false.
func (s *series) at(q *cues, t time.Duration) (value, rate float64, ahead bool) {
	for i := 0; s.to == nil || s.to.time < t; i++ {
		if s.to != nil {
			s.from, s.to = s.to, nil
		}
		c := q.peek(i)
		if c == nil {
			break
		}
		if s.bends && c.bend != nil && s.from != nil && c.bend.time > s.from.time {
			s.to = c.bend
			i-- // the row's own value comes next
		} else if v, ok := s.value(c); ok && c.Time != nil && (s.from == nil || *c.Time >= s.from.time) {
			s.to = &knot{*c.Time, v}
		}
	}
	switch {
	case s.to == nil && s.from == nil:
		return 0, 0, false
	case s.to == nil:
		return s.from.value, 0, false
	case s.from == nil || s.to.time == s.from.time:
		return s.to.value, 0, true
	}
	rate = (s.to.value - s.from.value) / (s.to.time - s.from.time).Seconds()
	return s.from.value + rate*(t-s.from.time).Seconds(), rate, true
}

// recorded moves the train as a trace with times says, whatever the brakes do.
type recorded struct {
	*journey
	positions, speeds *series // nil for a column that the trace lacks
	place             etcs.Distance
	speed             etcs.Speed
	moved             time.Duration // the file's time at which place and speed hold
	// scout is the same train, a little later. It is nil where the file itself has the
	// direction controller.
	scout *recorded
}

func newRecorded(j *journey) *recorded {
	r := &recorded{journey: j}
	if j.cues.find(hasTimeAndPosition) != nil {
		r.positions = &series{value: func(c *cue) (float64, bool) { return optional(c.Position) }}
	}
	if j.cues.find(func(c *cue) bool { return c.Time != nil && c.Speed != nil }) != nil {
		r.speeds = &series{bends: true, value: func(c *cue) (float64, bool) { return optional(c.Speed) }}
	}
	switch {
	case r.positions != nil || r.speeds != nil:
	case j.cues.can.seen:
		j.notice("the log has no odometry message of the profile, so the train stands still")
	default:
		j.notice("the trace has times but neither positions nor speeds, so the train runs at %.0f km/h", steadySpeed.KMH())
		r.speed = steadySpeed
	}
	return r
}

func optional[T ~float64](v *T) (float64, bool) {
	if v == nil {
		return 0, false
	}
	return float64(*v), true
}

// begin starts one cycle before the first row, which may be a balise passed at speed.
func (r *recorded) begin() (time.Duration, etcs.Distance) {
	w, cycle := r.world, r.world.Rig.Profile.Cycle
	if first := r.cues.find(func(c *cue) bool { return c.Time != nil }); first != nil {
		r.first.Time = *first.Time
	}
	r.moved = r.first.Time
	r.move(r.first.Time)
	r.first.Position = r.place
	if (r.start != nil || r.recording != nil) && !r.cues.can.seen && w.Rig.Far.Reaches(signals.Direction) {
		r.scout = &recorded{journey: r.journey, positions: r.positions.fresh(), speeds: r.speeds.fresh()}
	}
	w.Train.Script = func(time.Duration) (etcs.Distance, etcs.Speed) {
		r.move(r.time())
		return r.place - r.placeShift + w.Rig.Config.AntennaOffset, r.speed
	}
	return r.first.Time - cycle, r.place - etcs.Distance(float64(r.speed)*cycle.Seconds())
}

// move finds the place and speed at a time of the file. Where one of them is not
// given, it follows from the other.
func (r *recorded) move(t time.Duration) {
	var place, slope float64
	placed, before := false, r.speed
	if r.positions != nil {
		place, slope, placed = r.positions.at(&r.cues, t)
	}
	if r.speeds != nil {
		speed, _, _ := r.speeds.at(&r.cues, t)
		if r.speed = etcs.Speed(speed); slope < 0 || slope == 0 && before < 0 && r.positions != nil {
			r.speed = -r.speed.Abs()
		}
	} else if placed {
		r.speed = etcs.Speed(slope)
	}
	if placed {
		r.place = etcs.Distance(place)
	} else {
		r.place += etcs.Distance(float64(before+r.speed) / 2 * (t - r.moved).Seconds())
	}
	r.moved = t
}

func (r *recorded) due(c *cue) (time.Duration, bool) {
	if c.Time != nil {
		return *c.Time - r.timeShift, *c.Time <= r.time()
	}
	next := r.cues.find(hasTimeAndPosition)
	if c.Position == nil || next == nil || *next.Time <= r.time() {
		return r.world.Now(), true
	}
	// A row without a time waits while its place lies on the way to the next row.
	return r.crossing(*c.Position), *c.Position == r.place || (*c.Position-r.place)*(*next.Position-*c.Position) < 0
}

func hasTimeAndPosition(c *cue) bool { return c.Time != nil && c.Position != nil }

// steer puts the direction controller the way that the train moves, or is about to.
func (r *recorded) steer() {
	if r.scout == nil || r.recording != nil && r.recording.hasDesk {
		return
	}
	r.scout.move(r.time() + foresight)
	way, direction := cmp.Or(r.speed, r.scout.speed), kernel.Forward
	if way < 0 {
		direction = kernel.Backward
	}
	if way != 0 && direction != r.world.Rig.Far.Inputs().Direction {
		r.fail(r.world.SetInputs(func(in *signals.Inputs) { in.Direction = direction }))
	}
}

func (*recorded) done(*cue) {}
