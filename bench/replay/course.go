package replay

import (
	"math"
	"slices"
	"time"

	"evcgw/bench/source"
	"evcgw/hal/profile"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
)

// course works out a train's movement from the headers of its records. These give a
// distance from the last relevant balise group, which changes, and a speed in whole
// km/h without a sign. Positions are the antenna's, towards cab A from where it began.
type course struct {
	// The antenna's distance from the front of cab A and of cab B.
	toCabA, toCabB etcs.Distance

	begun    bool
	time     time.Duration
	speed    etcs.Speed // as recorded
	position etcs.Distance
	// facing and way are 1 towards cab A and -1 towards cab B: of the active cab, and of the movement.
	facing, way etcs.Distance
	backward    bool // the direction controller

	frame  frame
	passed []passedGroup // the latest few

	// The last speed that was kept, and the same speeds that were kept since it changed.
	keptAt time.Duration
	steady []*source.Item
}

// frame relates the distances from one group to positions: each is origin + sense × distance.
type frame struct {
	known         bool
	group         etcs.GroupID
	orientation   language.Direction
	facing        etcs.Distance
	origin, sense etcs.Distance
}

type passedGroup struct {
	group etcs.GroupID
	at    etcs.Distance
}

func newCourse(p *profile.Profile) *course {
	vehicle := p.KernelConfig()
	return &course{toCabA: vehicle.AntennaOffset, toCabB: vehicle.EngineLength - vehicle.AntennaOffset, facing: 1, way: 1}
}

// follow gives a record its position, and its speed a sign. After a pause in which the
// power was off, the train is where it was.
func (c *course) follow(next *cue, afterPause bool) {
	it := next.Item
	r, speed := &it.Recorded.Record, c.speed
	if it.Speed != nil {
		speed = it.Speed.Abs()
	}
	took := *it.Time - c.time
	if !c.begun || afterPause {
		took, c.frame.known = 0, false
	}
	if c.speed == 0 && speed > 0 {
		c.way = c.facing * sign(!c.backward)
	}
	c.takeDesk(r)
	position := c.locate(&r.Header, took, speed)
	run := (position - c.position).Abs()
	if run > 0.05 {
		c.way = sign(position > c.position)
	}
	c.position = position
	c.noteGroup(it)
	if it.Speed != nil {
		next.bend = c.bend(took, speed, run)
		c.smooth(it, took, speed)
	}
	c.begun, c.time, c.speed = true, *it.Time, speed
	it.Position = new(position)
}

func sign(positive bool) etcs.Distance {
	if positive {
		return 1
	}
	return -1
}

func (c *course) takeDesk(r *jru.Record) {
	switch {
	case r.Kind == jru.CabStatus && r.Cabs.A != r.Cabs.B:
		c.facing = sign(r.Cabs.A)
	case r.Kind == jru.DirectionController:
		c.backward = directionOf(r.Code) == kernel.Backward
	}
}

// locate returns the position by the distance from the group where that agrees with the
// speeds, and else by the speeds alone.
func (c *course) locate(h *jru.Header, took time.Duration, speed etcs.Speed) etcs.Distance {
	seconds := etcs.Distance(took.Seconds())
	run := etcs.Distance(c.speed+speed) / 2 * seconds
	reckoned := c.position + c.way*run
	if h.LRBG == etcs.UnknownGroup || h.Distance == language.Unknown {
		c.frame.known = false
		return reckoned
	}
	distance := h.Distance * sign(h.Side != language.Reverse)
	// What a change of speed between two records, and the age of a record, can hide.
	doubt := 1 + seconds*seconds/4 + seconds/4 + etcs.Distance(speed)/5
	f := &c.frame
	if f.known && f.group == h.LRBG && f.orientation == h.Orientation && f.facing == c.facing {
		const coarsestScale = 10 // m, Q_SCALE
		if position := f.origin + f.sense*distance; ((position - c.position).Abs() - run).Abs() <= doubt+coarsestScale+run/10 {
			return position
		}
	}
	*f = frame{known: true, group: h.LRBG, orientation: h.Orientation, facing: c.facing, sense: c.way * sign(distance >= 0)}
	if h.Orientation != language.UnknownDirection && h.Side != language.UnknownDirection {
		f.sense = c.facing * sign(h.Orientation == language.Nominal)
	}
	position := reckoned
	if i := slices.IndexFunc(c.passed, func(p passedGroup) bool { return p.group == h.LRBG }); i >= 0 {
		byTelegram := c.passed[i].at + f.sense*distance - c.toCabA
		if c.facing < 0 {
			byTelegram += c.toCabA + c.toCabB
		}
		if (byTelegram-reckoned).Abs() <= doubt && (byTelegram-c.position)*c.way >= 0 {
			position = byTelegram
		}
	}
	f.origin = position - f.sense*distance
	return position
}

// noteGroup remembers where a group's location reference was read.
func (c *course) noteGroup(it *source.Item) {
	const few = 4
	if it.Kind != source.Balise {
		return
	}
	if t, _ := language.DecodeTelegram(it.Data); t.HeaderRead && t.Position == 0 { // the kernel judges the content
		c.passed = slices.Insert(c.passed[:min(len(c.passed), few-1)], 0, passedGroup{t.Group, c.position})
	}
}

// bend finds when, between two records, the speed began or ceased to change: the distance
// run shows whether the train spent more of that time at the one speed or at the other.
func (c *course) bend(took time.Duration, speed etcs.Speed, run etcs.Distance) *knot {
	change := speed - c.speed
	if took < time.Second/2 || change.Abs() < 1.5*etcs.KMH {
		return nil
	}
	// share is 0.5 for an even change, and 1 for one that comes at once.
	share := (float64(run)/took.Seconds() - float64(c.speed)) / float64(change)
	// Less than this may be the rounding of the speeds and the distances.
	noise := (float64(etcs.KMH)/4 + 0.05/took.Seconds()) / float64(change.Abs())
	const steepest = 2 // m/s²
	shortest := min(float64(change.Abs())/steepest/took.Seconds(), 1)
	ramp := time.Duration(max(1-2*math.Abs(share-0.5), shortest) * float64(took))
	switch {
	case math.Abs(share-0.5) < noise || ramp >= took:
		return nil
	case share > 0.5:
		return &knot{c.time + ramp, float64(speed) * float64(c.way)}
	}
	return &knot{c.time + took - ramp, float64(c.speed) * float64(c.way)}
}

// smooth turns the steps of whole km/h into a slope. Taken as they are, they would be
// jolts of acceleration, which pull the kernel's braking curves closer (3.13.9.3.2).
func (c *course) smooth(it *source.Item, took time.Duration, speed etcs.Speed) {
	const (
		// dense is the time between two records within which a step shows the speed halfway.
		dense = 500 * time.Millisecond
		// reach is the time before and after a step over which it is spread.
		reach = 2500 * time.Millisecond
		// belowLimit puts the speed at a release into the lower half of its rounding: a brake
		// is released at or below a limit (3.13.10), and many limits are whole km/h.
		belowLimit = etcs.KMH / 4
	)
	step := math.Abs((speed - c.speed).KMH())
	commands, releases := brakeChange(&it.Recorded.Record)
	switch now := *it.Time; {
	case !c.begun || speed == 0 || c.speed == 0 || math.Abs(speed.KMH()-math.Round(speed.KMH())) > 1e-6:
		c.steady = nil
	case step == 0 && commands: // the slowing that follows is not spread back over its cause
		c.steady = nil
	case step == 0 && releases:
		c.steady = nil
		speed -= belowLimit
	case step == 0 && now-c.keptAt < reach:
		it.Speed = nil
		return
	case step == 0:
		c.steady = append(c.steady[max(len(c.steady)-1, 0):], it)
	default:
		for _, before := range c.steady {
			if step < 1.5 && now-*before.Time < reach {
				before.Speed = nil
			}
		}
		c.steady = nil
		switch {
		case releases && speed < c.speed:
			speed -= belowLimit
		case !commands && step < 1.5 && took <= dense:
			speed = (speed + c.speed) / 2
		}
	}
	c.keptAt, it.Speed = *it.Time, new(speed*etcs.Speed(c.way))
}

// brakeChange reports whether a record is of a brake command, whose speed may be the highest,
// or of a release, whose speed may be the lowest.
func brakeChange(r *jru.Record) (commands, releases bool) {
	ofBrake := r.Kind == jru.EmergencyBrake || r.Kind == jru.ServiceBrake
	return ofBrake && r.On, ofBrake && !r.On
}

// directionOf reads M_DIRECTION_CONTROLLER (Subset-027 4.2.4.39).
func directionOf(code uint8) kernel.Direction {
	switch code {
	case 1:
		return kernel.Backward
	case 2:
		return kernel.Forward
	}
	return kernel.Neutral
}
