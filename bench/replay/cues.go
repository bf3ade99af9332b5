package replay

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"time"

	"evcgw/bench/source"
	"evcgw/bench/world"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
)

// The limits of a journey. A row beyond them is refused, so that one slip in a
// number cannot make a replay endless.
const (
	// Window is how many items a replay looks ahead.
	Window = 4096
	// MaxPause and MaxGap are the most time and distance between two rows.
	MaxPause               = 6 * time.Hour
	MaxGap   etcs.Distance = 200 * etcs.Kilometre

	// maxShaped is the most air-gap bytes that are handed to the BTM unchanged.
	maxShaped = 128
	topSpeed  = 700 * etcs.KMH
	// jitter is how far a position may be off without making a jump.
	jitter etcs.Distance = 50
	// messageSpacing is the distance from a listed radio message to the item before it.
	messageSpacing etcs.Distance = 50
)

// cue is one thing that happens on a journey.
type cue struct {
	*source.Item
	// input is set for what a capture has beyond a trace, such as a key press.
	input kernel.Input
	// rbc is set for a message whose sender is known, or for the end of its connection.
	rbc *etcs.RBCID
	// early marks a message that has been sent before its place was reached.
	early bool
	// age is how old a recorded message was when it came, by its time stamp.
	age time.Duration
	// bend is a speed that held at some time between the record before and this one.
	bend *knot
	// powerUp marks the first record after the on-board was switched on.
	powerUp bool
}

// pacing is what a file's items are placed by.
type pacing uint8

const (
	listed pacing = iota // nothing but their order
	placed               // positions
	timed                // times
)

// cues holds the items ahead, checked and placed.
type cues struct {
	options *Options
	pull    func() (cue, bool)
	ahead   []cue
	pacing  pacing
	can     *canLog
	course  *course
	// trainClock is a recorded train's T_TRAIN less the file's time, once a message has shown it.
	trainClock   *time.Duration
	placedByFile bool // the records have positions of their own
	isolated     bool // the latest record is in IS, in which no more are made

	// The latest time and position read, and when that position held.
	time, placedAt *time.Duration
	position       *etcs.Distance
	descending     *bool // of a journey that is placed
	// Of a list: the group being laid out and its balises so far.
	group etcs.GroupID
	laid  uint8
}

// open reads the first items, which show how the file is paced.
func (q *cues) open() {
	const sample = 64
	var first []cue
	for c, ok := q.pull(); ok; c, ok = q.pull() {
		if c.Time != nil {
			q.pacing = timed
		} else if c.Position != nil {
			q.pacing = max(q.pacing, placed)
		}
		if first = append(first, c); len(first) == sample {
			break
		}
	}
	for _, c := range first {
		q.add(c)
	}
}

// peek returns the item that follows the next i items, or nil.
func (q *cues) peek(i int) *cue {
	for len(q.ahead) <= i && i < Window {
		c, ok := q.pull()
		if !ok {
			return nil
		}
		q.add(c)
	}
	if i >= len(q.ahead) {
		return nil
	}
	return &q.ahead[i]
}

// find returns the first item ahead that match accepts, or nil.
func (q *cues) find(match func(*cue) bool) *cue {
	for i := 0; ; i++ {
		if c := q.peek(i); c == nil || match(c) {
			return c
		}
	}
}

func (q *cues) pop() cue {
	c := q.ahead[0]
	q.ahead[0], q.ahead = cue{}, q.ahead[1:]
	return c
}

// add checks an item. One that is refused stays, without a place, to be reported in turn.
func (q *cues) add(c cue) {
	if c.Kind == source.CAN && c.Err == nil {
		q.can.measure(c.Item)
	}
	if c.RBC != nil && c.Err == nil {
		c.rbc = c.RBC
	}
	var err error
	switch {
	case isRecord(&c) && q.pacing == timed:
		err = q.addRecord(&c)
	case q.pacing == timed:
		err = q.checkTimed(c.Item)
	case c.Kind == source.CAN:
		err = errors.New("a CAN frame cannot be replayed without its time; record with candump -l")
	case q.pacing == placed:
		err = q.checkPlaced(c.Item)
	default:
		q.layOut(c.Item)
	}
	if err != nil {
		c.Time, c.Position, c.Speed, c.Data, c.Shaped, c.Undecoded = nil, nil, nil, nil, nil, false
		c.Err = cmp.Or(c.Err, err)
	}
	if q.options.OnItem != nil && c.input == nil {
		q.options.OnItem(c.Item, c.Err)
	}
	if len(c.Shaped) > maxShaped { // too long to be sent as it is, and to be kept
		c.Shaped = bytes.Clone(c.Shaped[:maxShaped+1])
	}
	q.ahead = append(q.ahead, c)
}

// readUpTo reads ahead to a time of the file.
func (q *cues) readUpTo(t time.Duration) {
	for q.time != nil && *q.time < t {
		if q.peek(len(q.ahead)) == nil {
			return
		}
	}
}

// addRecord gives a juridical record its place, and finds the power-ups.
func (q *cues) addRecord(c *cue) error {
	record := c.Recorded
	var pause time.Duration
	if q.time != nil {
		pause = *c.Time - *q.time
	}
	if pause < 0 {
		return q.checkTimed(c.Item)
	}
	c.powerUp = record.Mode == etcs.SB && record.Outputs.Mode != nil && (pause > silence && (record.Whole || pause > MaxPause) || q.isolated)
	q.isolated = record.Mode == etcs.IS
	if record.Kind == jru.ColdMovement { // it is recorded only at start-up (Subset-027 4.3.1.1)
		first := c
		for i := len(q.ahead) - 1; i >= 0 && isRecord(&q.ahead[i]) && *q.ahead[i].Time == *c.Time; i-- {
			first = &q.ahead[i]
		}
		first.powerUp = true
	}
	q.noteMessage(c)
	if pause > MaxPause {
		q.time, q.position = nil, nil
	}
	if q.placedByFile = q.placedByFile || c.Position != nil; q.placedByFile {
		return q.checkTimed(c.Item)
	}
	q.course.follow(c, c.powerUp || record.Kind == jru.ColdMovement || pause > MaxPause)
	q.time = c.Time
	return nil
}

// noteMessage takes a recorded message's RBC, and its age by the train's own clock.
func (q *cues) noteMessage(c *cue) {
	id := messageID(c.Item)
	if c.powerUp {
		q.trainClock = nil
	}
	if id == 0 {
		return
	}
	if peer := c.Recorded.Peer; peer.Number() != etcs.UnknownRBC.Number() {
		c.rbc = &peer
	}
	m, _ := language.DecodeMessage(c.Data, language.V20) // the time stamp has one place in all versions
	switch stamp := time.Duration(m.Time) * stampUnit; {
	case m.Time == language.UnknownTime || m.Time == 0:
	case id.FromTrain():
		q.trainClock = new(stamp - *c.Time)
	case q.trainClock != nil:
		c.age = max(*q.trainClock+*c.Time-stamp, 0)
	}
}

func (q *cues) checkTimed(it *source.Item) error {
	if it.Time == nil {
		return nil
	}
	if q.time != nil {
		switch pause := *it.Time - *q.time; {
		case pause < 0:
			return fmt.Errorf("time_s goes back by %v; sort the rows by time", -pause)
		case pause > MaxPause:
			return fmt.Errorf("%v pass since the row before; the limit is %v", pause, MaxPause)
		}
	}
	if it.Position != nil {
		if q.position != nil {
			run, took := (*it.Position - *q.position).Abs(), *it.Time-*q.placedAt
			if run > jitter+etcs.Distance(float64(topSpeed)*took.Seconds()) {
				return fmt.Errorf("position_m jumps by %.0f m in %v, which no train can run", run, took)
			}
		}
		q.position, q.placedAt = it.Position, it.Time
	}
	q.time = it.Time
	return nil
}

func (q *cues) checkPlaced(it *source.Item) error {
	if it.Time = nil; it.Position == nil {
		if it.Err == nil {
			return errors.New("position_m is missing")
		}
		return nil
	}
	if q.position != nil && *it.Position != *q.position {
		run := *it.Position - *q.position
		switch {
		case run.Abs() > MaxGap:
			return fmt.Errorf("position_m is %.0f km from the row before; the limit is %.0f km", run.Abs()/etcs.Kilometre, MaxGap/etcs.Kilometre)
		case q.descending == nil:
			q.descending = new(run < 0)
		case *q.descending != (run < 0):
			return fmt.Errorf("position_m turns back by %.1f m; sort the rows, or give each its time_s", run.Abs())
		}
	}
	q.position = it.Position
	return nil
}

// layOut gives an item of a bare list its position.
func (q *cues) layOut(it *source.Item) {
	step := cmp.Or(q.options.Spacing, DefaultSpacing)
	t, _ := language.DecodeTelegram(it.Data) // the kernel judges the content
	switch bit := uint8(1) << t.Position; {
	case it.Kind == source.Radio:
		step, q.laid = min(step, messageSpacing), 0
	case it.Kind != source.Balise:
		step = 0
	case !t.HeaderRead && q.laid != 0: // taken for one of the group before it
		step = world.BaliseSpacing
	case !t.HeaderRead:
	case t.Group == q.group && q.laid != 0 && q.laid&bit == 0:
		step, q.laid = world.BaliseSpacing, q.laid|bit
	default:
		q.group, q.laid = t.Group, bit
	}
	if q.position != nil {
		step += *q.position
	}
	it.Time, it.Position, q.position = nil, &step, &step
}
