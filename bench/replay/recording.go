package replay

import (
	"math"
	"slices"
	"time"

	"evcgw/bench/source"
	"evcgw/bench/world"
	"evcgw/hal"
	"evcgw/hal/signals"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
)

const (
	// horizon is how far ahead a recording is read, since later records amend earlier ones.
	horizon = 15 * time.Second
	// silence is a pause after which records in SB are those of a new power-up. There is a
	// record every 5 s (Subset-027 4.3.1.1).
	silence = time.Minute
	// afterglow is how long the power stays on after the last record before a power-up.
	afterglow = 500 * time.Millisecond
)

// recording plays what juridical records say of the vehicle and the driver, and compares
// what they say of the on-board.
type recording struct {
	*journey
	driver     recordedDriver
	comparer   *comparer
	hasActions bool // the records have the driver's actions
	hasDesk    bool // and the direction controller, so far

	latest time.Duration // the time of the last record played
	mode   etcs.Mode     // in it
	// The last telegram, its position, and whether its group has more balises to come.
	lastTelegram language.Telegram
	telegramAt   etcs.Distance
	lacksBalise  bool
	// resting is set from the last record before a pause until the next one.
	resting bool
}

func isRecord(c *cue) bool { return c.Recorded != nil && c.Err == nil && c.Time != nil }

func ofKind(kind jru.Kind) func(*cue) bool {
	return func(c *cue) bool { return isRecord(c) && c.Recorded.Kind == kind }
}

// newRecording returns nil for a file that is no juridical recording.
func newRecording(j *journey) *recording {
	if !slices.ContainsFunc(j.cues.ahead, func(c cue) bool { return isRecord(&c) }) {
		return nil
	}
	j.cues.peek(Window - 1)
	r := &recording{journey: j, mode: etcs.NP}
	r.driver.recording = r
	r.hasActions = j.cues.find(func(c *cue) bool { return isRecord(c) && (c.Recorded.Whole || c.Recorded.Kind == jru.DriverAction) }) != nil
	r.comparer = newComparer(j.Comparison)
	return r
}

// chooseStart returns the level and mode of the first record, or nil if the on-board is
// to be powered up as the recorded one was.
func (r *recording) chooseStart() *Start {
	first := r.cues.find(isRecord)
	start := r.Start
	if r.KeepStart && !first.Recorded.Whole {
		return &start
	}
	if c := r.cues.find(func(c *cue) bool { return isRecord(c) && c.Recorded.Outputs.Level != nil }); c != nil {
		start.Level = *c.Recorded.Outputs.Level
	}
	if c := r.cues.find(func(c *cue) bool { return isRecord(c) && c.Recorded.Outputs.Mode != nil }); c != nil {
		start.Mode = *c.Recorded.Outputs.Mode
	}
	if r.KeepStart {
		r.notice("the records give the level and mode, so the start that was asked for is not used")
	}
	if first = r.cues.find(isRecord); start.Mode.In(etcs.SB, etcs.NP) || first.powerUp {
		first.powerUp = true
		return nil
	}
	r.notice("the recording begins in mid-journey, in %v", start)
	if start.needsAuthority() {
		r.comparer.result.unfounded = true
		r.benchLimit = max(r.benchLimit, r.fastestAtFirst())
		r.notice("the permitted speed is compared only once the records bring a speed profile, or the mode changes")
	}
	return &start
}

// fastestAtFirst returns the highest speed that the train runs or may run at before the
// records bring a speed profile. A lower limit of the bench's would brake it for nothing.
func (r *recording) fastestAtFirst() (fastest etcs.Speed) {
	const (
		step = 5 * etcs.KMH // of V_STATIC and V_MAXTRAIN
		// top is the most for which a brake percentage gives braking curves (3.13.3.2.1).
		top = 200 * etcs.KMH
	)
	r.cues.find(func(c *cue) bool {
		if !isRecord(c) {
			return false
		}
		if fastest = max(fastest, c.Recorded.Speed); c.Recorded.Outputs.Permitted != nil {
			fastest = max(fastest, *c.Recorded.Outputs.Permitted)
		}
		return bringsSpeedProfile(c)
	})
	return min(step*etcs.Speed(math.Ceil(float64(fastest/step)-1e-6)), top)
}

func bringsSpeedProfile(c *cue) bool {
	var packets []language.Packet
	if c.Kind == source.Balise {
		t, _ := language.DecodeTelegram(c.Data) // the kernel judges the content
		packets = t.Packets
	} else if id := messageID(c.Item); id != 0 && !id.FromTrain() {
		m, err := language.DecodeMessage(c.Data, language.V20)
		if err != nil {
			m, _ = language.DecodeMessage(c.Data, language.V10)
		}
		packets = m.Packets
	}
	return language.Find[*language.StaticSpeedProfile](packets) != nil
}

// configure makes the on-board the recorded one, as far as the records ahead describe it.
func (r *recording) configure(c *kernel.Config) {
	first := r.cues.find(isRecord).Recorded
	c.Entry, c.TrainTypes, c.Ranges = kernel.EntryFlexible, nil, kernel.Ranges{}
	c.Levels = slices.Clone(c.Levels)
	r.cues.find(func(next *cue) bool {
		if isRecord(next) && next.Recorded.Mode != etcs.SB && !slices.Contains(c.Levels, next.Recorded.Level) {
			c.Levels = append(c.Levels, next.Recorded.Level)
		}
		return false
	})
	// Its status is recorded only by an on-board that has the interface (Subset-027 4.3.1.1).
	c.Brakes.AdditionalBrake = c.Brakes.AdditionalBrake || r.cues.find(ofKind(jru.AdditionalBrake)) != nil
	if first.Whole {
		c.Engine = first.Engine
	}
	if !first.Time.IsZero() {
		c.Epoch = first.Time
	}
	if r.start == nil && first.Level != etcs.L0 { // a level that is not known is recorded as 0
		c.Stored.LevelKnown, c.Stored.Level = true, first.Level
	}
	if r.start != nil && r.benchLimit > world.LineSpeed {
		c.Train.MaxSpeed = max(c.Train.MaxSpeed, r.benchLimit)
	}
	c.AnswersCalls = true // an RBC calls only where the records show a session that it began
	c.WatchServiceBrake = r.backsUpServiceBrake()
	c.Euroloop = c.Euroloop || r.cues.find(ofKind(jru.FromLoop)) != nil
	var systems []uint8
	if selected := r.cues.find(ofKind(jru.NTCSelected)); selected != nil {
		systems = append(systems, selected.Recorded.Code)
	}
	if found := r.cues.find(ofKind(jru.TrainData)); found != nil {
		r.configureTrain(c, found.Item)
		systems = append(systems, found.Recorded.Train.Data.NationalSystems...)
	}
	if len(systems) > 0 {
		c.NationalSystems = nationalSystems(systems, c.NationalSystems)
		c.Stored.NTC = systems[0]
	}
}

// backsUpServiceBrake reports whether the records ahead show the emergency brake change during
// a service brake command, as that of an on-board which watches the latter does (3.14.1.2).
func (r *recording) backsUpServiceBrake() bool {
	serviceBrake := false
	return r.cues.find(func(c *cue) bool {
		if ofKind(jru.ServiceBrake)(c) {
			serviceBrake = c.Recorded.On
		}
		return serviceBrake && ofKind(jru.EmergencyBrake)(c) && !c.Recorded.Mode.In(etcs.TR, etcs.SF)
	}) != nil
}

// configureTrain takes the brake interfaces from a train data record, and the data too
// unless they belong to a later mission.
func (r *recording) configureTrain(c *kernel.Config, it *source.Item) {
	trial := *c
	trial.Train, trial.Brakes = it.Recorded.Train.Data, it.Recorded.Train.Interfaces
	trial.Brakes.AdditionalBrake = c.Brakes.AdditionalBrake
	if err := trial.Validate(); err != nil {
		r.notice("%s: the train data is not used: %v", it.Where(), err)
		return
	}
	c.Brakes = trial.Brakes
	entered := r.cues.find(func(c *cue) bool { return c.Item == it || isAction(c, jru.ValidateTrainData) }).Item != it
	if r.start == nil || !entered {
		c.Train, r.hasTrainData = trial.Train, true
	}
}

// nationalSystems lists each identity once, with the name that the profile has for it.
func nationalSystems(ids []uint8, named []kernel.NationalSystem) (systems []kernel.NationalSystem) {
	const most = 31 // N_ITER
	for _, id := range ids {
		has := func(s kernel.NationalSystem) bool { return s.ID == id }
		switch i := slices.IndexFunc(named, has); {
		case slices.ContainsFunc(systems, has) || len(systems) == most:
		case i >= 0:
			systems = append(systems, named[i])
		default:
			systems = append(systems, kernel.NationalSystem{ID: id, Name: "NTC " + decimal(float64(id))})
		}
	}
	return systems
}

// begin is called at the start, with the on-board in the state that it has then.
func (r *recording) begin() {
	r.driver.begin()
	r.world.Driver.Attentive = !r.hasActions
	if !r.hasActions {
		r.notice("the table lacks the driver's actions, so the bench does what the recorded modes call for, and gives the acknowledgements")
	}
	if r.start != nil {
		r.mode = r.start.Mode
	}
	r.latest = r.first.Time
	r.comparer.begin(&r.first, r.onBoard())
	r.world.Rig.Gateway.Observe(hal.Observer{Kernel: func(time.Duration, kernel.Input, *kernel.Outputs) {
		r.comparer.permit(r.time(), r.position(), r.onBoard())
	}})
	r.comparer.result.Supplied = r.start != nil
}

// play takes a record whose time has come.
func (r *recording) play(c *cue) {
	record := c.Recorded
	r.latest, r.resting = *c.Time, false
	if c.powerUp {
		r.powerUp(c)
	}
	if r.comparer.result.unfounded && (bringsSpeedProfile(c) || record.Outputs.Mode != nil && *record.Outputs.Mode != r.mode) {
		r.comparer.result.unfounded, r.comparer.founded = false, *c.Time+agreement
	}
	r.comparer.record(c.Item)
	r.changeInputs(func(in *signals.Inputs) { r.takeInputs(in, &record.Record) })
	if mode := record.Outputs.Mode; mode != nil {
		r.followMode(c, *mode)
	}
	r.playInfill(c)
	r.inferBalise(c)
	r.inferRefusal(c)
	r.driver.repeat(c)
	if next := r.cues.find(isRecord); next != nil {
		r.resting = next.powerUp || *next.Time-r.latest > MaxPause
		if !r.hasActions && !r.resting {
			r.driver.guess(next)
		}
	}
}

// playInfill hands the kernel a loop's message, whether or not the profile has a wire for it.
func (r *recording) playInfill(c *cue) {
	switch kind := c.Recorded.Kind; {
	case kind == jru.FromLoop && r.world.Rig.Config.Euroloop:
		message := kernel.LoopMessage{Message: c.Recorded.Data}
		r.driver.queue(c, "the loop's message", func() error {
			r.world.Rig.Enter(message)
			return nil
		})
	case kind == jru.FromLoop:
		r.tell("messages from a Euroloop are left out, since the profile has no loop receiver")
	case kind == jru.FromRIU:
		r.tell("messages from a radio infill unit are left out")
	}
}

// followMode gives the on-board what the records show only by the mode that it leads to.
func (r *recording) followMode(c *cue, mode etcs.Mode) {
	failed := c.Recorded.Kind == jru.MemorisedFault || mode == etcs.SF && r.mode != etcs.SF
	if failed && r.onBoard().Mode != etcs.SF {
		r.tell(c.Where() + ": a record does not say what failed, so the bench provokes a failure here")
	}
	r.changeInputs(func(in *signals.Inputs) {
		in.Failure = in.Failure || failed
		in.Isolation = mode == etcs.IS || isAction(c, jru.SelectIsolation)
	})
	r.mode = mode
}

func (r *recording) changeInputs(change func(*signals.Inputs)) {
	far := r.world.Rig.Far
	in := far.Inputs()
	change(&in)
	far.SetInputs(in)
}

// takeInputs sets the signal that a record of the train interface gives.
func (r *recording) takeInputs(in *signals.Inputs, record *jru.Record) {
	switch record.Kind {
	case jru.CabStatus:
		in.CabA, in.CabB = record.Cabs.A, record.Cabs.B
	case jru.DirectionController:
		in.Direction, r.hasDesk = directionOf(record.Code), true
	case jru.ColdMovement:
		in.ColdMovement = [...]kernel.Status{kernel.No, kernel.Yes, kernel.NotAvailable}[min(record.Code, jru.ColdMovementUnknown)]
	case jru.Sleeping:
		in.Sleeping = record.On
	case jru.PassiveShunting:
		in.PassiveShunting = record.On
	case jru.NonLeading:
		in.NonLeading = record.On
	case jru.Traction:
		in.Traction = record.On
	case jru.RegenerativeBrake:
		in.RegenerativeBrake = record.On
	case jru.MagneticShoeBrake:
		in.MagneticShoeBrake = record.On
	case jru.EddyCurrentBrake:
		in.EddyCurrentBrake = record.On
	case jru.ElectroPneumaticBrake:
		in.ElectroPneumaticBrake = record.On
	case jru.AdditionalBrake:
		in.AdditionalBrake = record.On
	}
}

// powerUp switches the on-board off if need be, and on with the signals that its first
// records give. The file's clock waits meanwhile.
func (r *recording) powerUp(first *cue) {
	r.powerOff()
	in := r.world.Rig.Far.Inputs()
	in.Power, in.Failure, in.Isolation = true, false, false
	if r.mode == etcs.NP { // a cab that is recorded as closing was open
		cab := r.cues.find(ofKind(jru.CabStatus))
		in.CabA = cab == nil || !cab.Recorded.Cabs.A && !cab.Recorded.Cabs.B
	}
	r.takeInputs(&in, &first.Recorded.Record)
	r.cues.find(func(c *cue) bool {
		later := isRecord(c) && *c.Time > *first.Time || ofKind(jru.DriverAction)(c)
		if isRecord(c) && !later {
			r.takeInputs(&in, &c.Recorded.Record)
		}
		return later
	})
	r.comparer.powerUp()
	r.radio.restart()
	settled := r.world.Now() + r.world.Latency() // the odometer has shown where the train is now
	r.driver.await(first, "the power-down", func() bool { return r.onBoard().Mode.In(etcs.NP, etcs.IS) && r.world.Now() >= settled })
	r.driver.queue(first, "the power-up", func() error {
		r.world.Rig.Far.SetInputs(in)
		return nil
	})
	r.driver.await(first, "the power-up", func() bool { return r.onBoard().Mode != etcs.NP })
}

func (r *recording) powerOff() { r.changeInputs(func(in *signals.Inputs) { in.Power = false }) }

// waits reports whether the file's clock has to wait for the driver or the radio. On other
// wires and with another on-board they take longer than they did, but only a train at
// rest can wait for them.
func (r *recording) waits() bool {
	return r != nil && (r.driver.busy() || r.radio.busy()) && (r.world.Train.Speed == 0 || r.onBoard().Mode == etcs.NP)
}

// overdue reports whether a record has had to wait beyond its time.
func (r *recording) overdue() bool {
	next := r.cues.peek(0)
	return next != nil && next.Time != nil && *next.Time <= r.time()
}

// busy reports whether the replay has to go on after the last record.
func (r *recording) busy() bool { return r != nil && (r.driver.busy() || r.comparer.awaitsKernel()) }

// afterCycle lets the driver act, and keeps the file's clock.
func (r *recording) afterCycle() {
	for r.driver.act() {
		r.deliverDue(true)
	}
	r.cues.readUpTo(r.time() + horizon)
	r.comparer.cycle(r.time())
	switch {
	case r.waits() || r.world.Train.Speed == 0 && r.overdue():
		r.timeShift -= r.Profile.Cycle
	case r.resting && r.time() >= r.latest+afterglow:
		r.rest()
	}
}

// rest passes over a pause in the records.
func (r *recording) rest() {
	r.resting = false
	next := r.cues.find(isRecord)
	if next.powerUp {
		r.powerOff()
	} else {
		r.notice("%s: the %v without records before it are passed over", next.Where(), *next.Time-r.latest)
	}
	r.driver.queue(next, "the pause", func() error {
		if next := r.cues.find(isRecord); r.onBoard().Mode.In(etcs.NP, etcs.IS) || !next.powerUp {
			r.timeShift += max(*next.Time-r.time(), 0)
			return nil
		}
		return errNotYet
	})
}
