package replay

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"slices"
	"time"

	"evcgw/bench/source"
	"evcgw/bench/world"
	"evcgw/drivers/rig"
	"evcgw/hal"
	"evcgw/hal/profile"
	"evcgw/hal/signals"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// mover moves the train and says when an item's moment has come.
type mover interface {
	// begin returns the file's time and position at this moment.
	begin() (time.Duration, etcs.Distance)
	// due reports whether the cycle that just ran has reached c, and when it did.
	due(c *cue) (at time.Duration, reached bool)
	// steer is called after each cycle, and done after each item.
	steer()
	done(c *cue)
}

// journey is one replay from the far end of a rig.
type journey struct {
	Options
	cues    cues
	world   *world.World
	mover   mover
	radio   radio
	keys    keys
	summary Summary
	told    []string
	err     error

	recording  *recording // nil for any other file
	provenance provenance
	benchLimit etcs.Speed // of the authority that the bench gives on the way to the start
	// hasTrainData is set once the train data are the file's, and leftStartMode once the mode is.
	hasTrainData, leftStartMode bool
	startsWithTrainData         bool

	// The file's time and position are the rig's plus these; sign is -1 where the
	// file's positions fall as the train goes forward.
	timeShift  time.Duration
	placeShift etcs.Distance
	sign       etcs.Distance
	// The cycle before the present one.
	lastTime    time.Duration
	lastAntenna etcs.Distance

	start    *Start // nil for a file that begins at power-up
	underWay bool
	begun    bool        // the state at the start has been announced
	first    hal.Event   // the time and position at which the journey begins
	state    []hal.Event // what is in force at that moment
}

func play(ctx context.Context, all iter.Seq[cue], o Options) (Summary, error) {
	pull, stop := iter.Pull(all)
	defer stop()
	j := &journey{Options: o, sign: 1, benchLimit: world.LineSpeed, keys: keys{cycle: o.Profile.Cycle}}
	j.cues = cues{options: &j.Options, pull: pull, can: newCANLog(o.Profile), course: newCourse(o.Profile)}
	j.cues.open()
	usable := j.cues.find(func(c *cue) bool { return c.Err == nil || c.Undecoded })
	if usable == nil {
		return Summary{}, ErrEmpty
	}
	if usable.input == nil {
		j.start = &j.Start
	} else {
		j.hasTrainData = true
	}
	if j.recording = newRecording(j); j.recording != nil {
		j.start = j.recording.chooseStart()
	}
	r, err := j.newRig(o.Profile, j.rigOptions())
	if err != nil {
		return Summary{}, err
	}
	r.Gateway.Observe(hal.Observer{Event: j.hear, Kernel: j.countInput})
	setup := world.Nominal()
	if rbc := firstRBC(&j.cues); rbc != nil {
		setup.Country, setup.FirstRBC = rbc.Country(), rbc.Number()
	}
	j.world = world.New(r, setup)
	j.radio.open(j)
	if j.Visitor != nil {
		j.Visitor.Enter(j.world, func() string { return fmt.Sprintf("The replay is at %.0f m of the file.", j.position()) })
	}
	if j.start != nil {
		err = j.reach(ctx)
	}
	if err == nil {
		err = j.travel(ctx)
	}
	if err == nil && j.start != nil {
		j.noticeSupplies()
	}
	j.underWay = false
	if err == nil && j.Visitor != nil {
		j.Visitor.Stay("The file has ended.")
	}
	return j.summary, errors.Join(err, r.Close())
}

// rigOptions lets a juridical recording describe its vehicle.
func (j *journey) rigOptions() rig.Options {
	options := j.Rig
	options.Configure = func(c *kernel.Config) {
		c.WatchServiceBrake = false // the file's train does not answer this on-board's brake
		if j.recording != nil {
			j.recording.configure(c)
		}
		if j.Rig.Configure != nil {
			j.Rig.Configure(c)
		}
	}
	return options
}

// reach takes the on-board to the level and mode in which the journey begins.
func (j *journey) reach(ctx context.Context) error {
	w := j.world
	if !w.Rig.Far.Reaches(signals.Distance) {
		return fmt.Errorf("%w for odometry", world.ErrNoStimulus)
	}
	if err := w.Reach(ctx, world.Start{Level: j.start.Level, Mode: j.start.Mode, Authority: benchAuthority, Limit: j.benchLimit}); err != nil {
		return err
	}
	w.Driver.Attentive = true
	j.provenance.atStart, j.startsWithTrainData = j.provenance.count, j.hasTrainData
	return nil
}

// travel plays the items.
func (j *journey) travel(ctx context.Context) error {
	w, start := j.world, j.start
	if j.cues.pacing == timed {
		j.mover = newRecorded(j)
	} else {
		j.mover = newDriven(j)
	}
	j.lastTime, j.lastAntenna = w.Now(), w.Antenna()
	at, place := j.mover.begin()
	j.timeShift, j.placeShift = at-w.Now(), place-j.sign*w.Antenna()
	j.radio.begin(start == nil && (j.recording == nil || j.recording.hasActions))
	j.tellMoment()
	j.announceState()
	if j.recording != nil {
		j.recording.begin()
		defer j.recording.comparer.finish()
	}
	j.begun = true
	j.Transcript.begin(w, start)
	if j.cues.pacing == timed { // the first row may find the train moving backwards
		j.mover.steer()
	}

	worldCycle := w.Rig.OnCycle
	w.Rig.OnCycle = func(now time.Duration) {
		worldCycle(now)
		j.cycle()
	}
	// The last item gets the time that it needs to have its effect.
	for end := w.Now() + 1; w.Now() < end && j.err == nil; {
		if j.cues.peek(0) != nil || j.radio.busy() || j.recording.busy() || j.endsWithinGroup() {
			end = w.Now() + w.Latency() + w.Rig.Profile.Cycle
		}
		if err := errors.Join(ctx.Err(), w.Step(ctx)); err != nil {
			return err
		}
		if j.recording != nil {
			j.recording.afterCycle()
		} else if start == nil {
			j.deliverDue(true)
		}
		j.mover.steer()
	}
	j.summary.Duration = j.time() - j.first.Time
	return j.err
}

// endsWithinGroup reports whether a train that is past the last item has to run on
// before the on-board can judge the last balise group.
func (j *journey) endsWithinGroup() bool {
	within := j.start != nil && j.recording == nil && j.onBoard().WithinGroup && j.world.Train.Speed.Abs() > creeping
	if within {
		j.tell("the file ends within a balise group, so the train runs on until the rest of it counts as missed")
	}
	return within
}

// onBoard returns the kernel's state, which is blank where something stands in for it.
func (j *journey) onBoard() kernel.State {
	if k := j.world.Rig.Kernel; k != nil {
		return k.State()
	}
	return kernel.State{RBC: etcs.UnknownRBC}
}

// maxTold bounds the notices that are given once.
const maxTold = 256

// tell gives a notice once.
func (j *journey) tell(notice string) {
	if j.isNews(notice) {
		j.notice("%s", notice)
	}
}

// isNews reports whether a notice is still to be given, and counts it as given.
func (j *journey) isNews(notice string) bool {
	if slices.Contains(j.told, notice) || len(j.told) == maxTold {
		return false
	}
	j.told = append(j.told, notice)
	return true
}

// cycle runs after the train has moved and before the gateway ticks.
func (j *journey) cycle() {
	j.tellMoment()
	j.deliverDue(false)
	j.cues.can.cycle(j)
	w := j.world
	j.summary.Distance += (w.Antenna() - j.lastAntenna).Abs()
	j.lastTime, j.lastAntenna = w.Now(), w.Antenna()
}

// moment returns the file's time and position, which stand still during the run-up to its first row.
func (j *journey) moment() Moment {
	m := Moment{Time: j.time(), Position: j.position(), Recorded: j.cues.pacing == timed, Hauled: j.world.Train.Hauled}
	if j.recording != nil {
		m.Permitted = max(j.recording.comparer.recorded.latest().Permitted, 0)
	}
	if m.Time < j.first.Time {
		m.Time, m.Position = j.first.Time, j.first.Position
	}
	return m
}

func (j *journey) tellMoment() {
	if j.OnMoment != nil {
		j.OnMoment(j.moment())
	}
}

// deliverDue plays the items whose moment has come. A key is pressed at the end of a
// cycle, and the items after it wait for it.
func (j *journey) deliverDue(afterCycle bool) {
	for c := j.cues.peek(0); c != nil; c = j.cues.peek(0) {
		_, isKey := c.input.(kernel.Driver)
		at, reached := j.mover.due(c)
		if !reached || isKey && !afterCycle || j.recording.waits() {
			break
		}
		if isKey && (j.radio.busy() || !j.keys.press(at, j.world.Now())) {
			if j.world.Train.Speed == 0 { // the file's clock waits too, or the train would leave
				j.timeShift -= j.Profile.Cycle
			}
			break
		}
		j.deliver(at)
	}
	j.radio.cycle()
}

// deliver plays the next item, whose moment came at the given time of the rig.
func (j *journey) deliver(at time.Duration) {
	c := j.cues.pop()
	if c.Err != nil {
		j.reject(c.Item, c.Err.Error())
	}
	if j.recording != nil && isRecord(&c) {
		j.recording.play(&c)
	}
	switch {
	case c.input != nil:
		j.enter(c.input)
	case c.Kind == source.Balise:
		j.noticeVersion(c.Item, language.KernelReadsTelegram(c.Data))
		j.fail(j.passBalise(c.Item, at))
		j.keys.unsettle(j.world.Now())
		j.Transcript.balise(c.Item, j.antennaAt(at))
	case c.Err != nil || c.early:
	case c.Kind == source.Radio:
		j.radio.queue(c)
	case c.Kind == source.CAN:
		j.cues.can.play(j, c.Item)
	}
	j.mover.done(&c)
}

// noticeVersion tells, once each, where the kernel reads an item otherwise than its newer system version means it.
func (j *journey) noticeVersion(it *source.Item, sentences []string) {
	for _, sentence := range sentences {
		if j.isNews(sentence) {
			j.notice("%s: %s", it.Where(), sentence)
		}
	}
}

// passBalise has the BTM report a balise; of a damaged telegram, that it was detected.
func (j *journey) passBalise(it *source.Item, detected time.Duration) error {
	btm, now := j.world.Rig.Far.BTM, j.world.Now()
	switch {
	case btm == nil:
		return fmt.Errorf("%w for the BTM", world.ErrNoStimulus)
	case it.Data == nil && (it.Shaped != nil || it.Undecoded):
		j.provenance.send(it, nil)
		btm.PassUndecoded(now, detected)
	case it.Data == nil:
	case it.AirGap != nil && len(it.Shaped) <= maxShaped && j.Profile.BTM.Bits == profile.BitsShaped:
		j.provenance.send(it, it.Data[:it.Bits/8])
		btm.PassRaw(now, detected, it.Shaped)
	default:
		_, user, err := it.Filled()
		if err != nil {
			return err
		}
		j.provenance.send(it, user[:max(it.Bits/8, 1)])
		return btm.Pass(now, detected, user)
	}
	return nil
}

func (j *journey) fail(err error) { j.err = errors.Join(j.err, err) }

// time and position return the file's own.
func (j *journey) time() time.Duration     { return j.world.Now() + j.timeShift }
func (j *journey) position() etcs.Distance { return j.sign*j.world.Antenna() + j.placeShift }

// crossing returns when, within the last cycle, the antenna was at a place of the file.
func (j *journey) crossing(place etcs.Distance) time.Duration {
	run, now := j.sign*(j.world.Antenna()-j.lastAntenna), j.world.Now()
	if run == 0 {
		return now
	}
	ago := min(max((j.position()-place)/run, 0), 1)
	return now - time.Duration(float64(ago)*float64(now-j.lastTime))
}

// antennaAt returns the antenna's place in the world a short while ago.
func (j *journey) antennaAt(t time.Duration) etcs.Distance {
	ago := float64(j.world.Now()-t) / float64(max(j.world.Now()-j.lastTime, 1))
	return j.world.Antenna() - etcs.Distance(ago)*(j.world.Antenna()-j.lastAntenna)
}

// reject reports an item that never reached the on-board.
func (j *journey) reject(it *source.Item, reason string) {
	j.hear(&hal.Event{Event: kernel.Event{Kind: kernel.EventRejected, Cause: kernel.Cause{Reason: it.Where() + ": " + reason}}})
}

// hear passes an event on. Of those on the way to the start, it keeps the outcome.
func (j *journey) hear(e *hal.Event) {
	if !j.underWay {
		j.state = slices.DeleteFunc(j.state, func(old hal.Event) bool { return old.Kind == e.Kind && old.Symbol == e.Symbol })
		if e.Kind == kernel.EventLevel || e.Kind == kernel.EventMode || e.Kind == hal.EventListening || e.On && e.Kind != hal.EventLink {
			j.state = append(j.state, *e)
		}
		return
	}
	if j.recording != nil && !j.leftStartMode && j.start == nil && e.Kind == hal.EventLink && e.On { // the bench's wires come up
		return
	}
	event, now := *e, j.moment()
	event.Time, event.Position = now.Time, now.Position
	j.attribute(&event)
	if j.begun {
		j.leftStartMode = j.leftStartMode || e.Kind == kernel.EventMode
		if j.recording != nil {
			j.recording.comparer.event(&event)
		}
	}
	j.summary.count(&event)
	j.Transcript.event(&event)
	if j.OnEvent != nil {
		j.OnEvent(&event)
	}
}

func (j *journey) announceState() {
	j.underWay = true
	for _, e := range j.state {
		if e.Kind == kernel.EventLevel || e.Kind == kernel.EventMode {
			e.Cause = kernel.Cause{Reason: "the start of the replay"}
		}
		j.hear(&e)
	}
}
