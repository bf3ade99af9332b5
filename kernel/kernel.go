// Package kernel is an ERTMS/ETCS on-board (Subset-026 v3.4.0) as a pure state
// machine: time-stamped inputs go in and outputs come out. It has no I/O, clock
// or goroutine, so the same inputs always give the same outputs.
package kernel

import (
	"time"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/journal"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/internal/situation"
)

// Kernel is one on-board. It is not safe for concurrent use.
//
// It is the cycle and nothing else. All that the on-board knows is kept in the rooms.
type Kernel struct {
	cfg Config
	rooms

	board    situation.Board // each part is written by the room that was given it
	now      situation.View
	results  result.Queue
	pages    journal.Pages
	log      *journal.Journal
	received uint64    // telegrams and radio messages so far
	facts    dmi.Facts // for the display, reused from step to step
	out      Outputs
	onBrake  func(*TrainOutputs)
	settled  bool // another step at the same time would change nothing
}

// New returns an on-board without power. Check a configuration that comes from
// outside with [Config.Validate] first.
func New(cfg Config) *Kernel {
	k := &Kernel{cfg: cfg}
	k.now = k.board.View()
	k.log = journal.New(k.now, &k.pages, cfg.Engine, cfg.Epoch)
	k.rooms = newRooms(&k.cfg, &k.board, k.log, result.NewOutbox(&k.results, k.now))
	k.out = Outputs{Train: Restrictive(), Display: k.display.Model()}
	k.restore(cfg.Stored.retained())
	return k
}

// OnBrake has f called within each step that begins to command a brake, before the step
// makes its display and its last records. The outputs are those that Step will return.
// The function must not call the kernel.
func (k *Kernel) OnBrake(f func(*TrainOutputs)) { k.onBrake = f }

// Step handles one input at the given time since the start, and returns what the
// on-board does. A time earlier than the last counts as the last.
func (k *Kernel) Step(now time.Duration, in Input) *Outputs {
	if !k.repeats(now, in) {
		k.cycle(now, in)
	}
	return &k.out
}

// repeats reports whether an input would only repeat the last step: it is a tick, no time
// has passed, and that step left nothing to do. In virtual time most ticks are like that,
// since they come at the time of an odometer reading.
func (k *Kernel) repeats(now time.Duration, in Input) bool {
	_, tick := in.(Tick)
	return tick && k.settled && now <= k.board.Step.Now
}

// cycle takes one step, and notes whether a room may have more to do at the same moment.
// That is so after news, after any result (see passAll) or output, and when a late room
// has changed what an earlier one reads.
func (k *Kernel) cycle(now time.Duration, in Input) {
	k.board.Step.Now = max(k.board.Step.Now, now)
	k.settled = routine(in)
	k.pages.Clear()
	k.sessions.Begin()

	k.take(in)
	if k.now.Working() {
		k.followPosition()
		k.sessions.UpdateHandover()
		k.pass()
		k.sessions.SuperviseContact()
		k.pass()
		k.level.Update()
		k.pass()
		k.followAuthority()
		k.followProcedures()
	}
	k.determineMode()
	k.supervise()
	k.reportToRBCs()
	k.commandTrain()
	entering := k.display.EnteringData()
	k.show()
	k.record()

	k.out.fill(&k.pages, k.sessions.Requests())
	if !k.out.silent() || k.monitor.Iterates() || entering && !k.display.EnteringData() {
		k.settled = false
	}
}

// run calls rooms in turn, and passes on the results of each before it calls the next. The
// calls of every step are written out instead, which makes the step a tenth faster. There,
// rooms that do not depend on each other's results share one pass.
func (k *Kernel) run(doors ...func()) {
	for _, door := range doors {
		door()
		k.pass()
	}
}

// followPosition ends balise groups and supervises linking (3.6, 3.16.2).
func (k *Kernel) followPosition() {
	k.position.Update()
	k.pass()
	k.balises.EndGroup()
	k.takeGroups()
	k.balises.SuperviseLinking()
	k.pass()
	k.balises.ReleaseAtStandstill()
	k.pass()
	k.balises.SuperviseAlarm()
	k.pass()
}

// followAuthority applies national values and timers, and sees whether the train has left
// its authority (3.8.4, 3.13.10.2, 3.18.2).
func (k *Kernel) followAuthority() {
	k.national.Update()
	k.pass()
	k.track.Update()
	k.pass()
	k.authority.Update()
	k.pass()
	if k.authority.Exists() {
		k.authority.SuperviseEOA(k.eoa())
		k.track.SuperviseStart()
		k.pass()
	}
}

// followProcedures takes the steps of chapter 5 that time and movement call for.
func (k *Kernel) followProcedures() {
	k.override.Update()
	k.pass()
	k.staff.Update()
	k.reversing.Update()
	k.trip.Update()
	k.trainData.FollowType(k.routeWaits())
	k.trainData.Update(k.display.EnteringData())
	k.pass()
}

// supervise monitors speed, distance and movement (3.13, 3.14), and follows the track
// conditions and texts (3.12).
func (k *Kernel) supervise() {
	if k.monitor.Active() {
		k.plan()
		if k.track.OpenCrossing(k.monitor.ReachedPermitted) {
			k.pass()
			k.plan()
		}
	}
	k.monitor.Supervise()
	k.movement.Update()
	k.pass()
	k.monitor.WatchServiceBrake()
	k.track.ShowCrossing(k.monitor.StopShown())
	if k.trackside.Update() {
		commandVehicle(&k.out.Train, k.trackside)
	}
	k.pass()
}

// plan computes the MRSP and the curves anew if any of their inputs has changed.
func (k *Kernel) plan() {
	limits := k.modeLimits()
	if k.monitor.Outdated(limits, k.trackside.BrakeInhibitions()) {
		k.monitor.Follow(k.track.Profile(k.monitor.Model(), limits.Ceiling), k.authority.End(), k.track.Barrier())
	}
}

// reportToRBCs runs after the mode is determined, so that the mode and level in a report
// fit together (3.6.5.1.8).
func (k *Kernel) reportToRBCs() {
	if k.now.Mode() != etcs.NP {
		k.reports.Update()
		k.pass()
		k.sessions.SendOwed(k.mission.Calling())
		k.reports.AskForAuthority(k.monitor.ToPreIndication(), k.authority.Deadline())
		k.pass()
		k.sessions.Update()
	}
	k.mission.FollowSession()
	k.pass()
}

// commandTrain sets the outputs of the train interface.
func (k *Kernel) commandTrain() {
	train := &k.out.Train
	emergency, service := k.brakes.Command()
	begins := emergency && !train.EmergencyBrake || service && !train.ServiceBrake
	train.EmergencyBrake, train.ServiceBrake = emergency, service
	train.TractionCutOff, train.Isolated = k.monitor.TractionCutOff(), k.now.Mode() == etcs.IS
	if begins && k.onBrake != nil {
		k.onBrake(train)
	}
}

// show has each room tell the display what it knows.
func (k *Kernel) show() {
	f := &k.facts
	k.trackside.Show(f)
	if k.display.Prepare(f) {
		f.Speeds = k.monitor.Speeds(k.authority.End())
		k.mode.DescribeAck(f, k.modesOnOffer())
		k.track.DescribeUpTo(f, k.monitor.SupervisedUpTo())
		k.describe(f)
		if f.Replanned && k.authority.Exists() {
			k.track.Plan(&f.Planning, k.monitor.Plan(&f.Planning))
			k.trackside.Plan(&f.Planning)
		}
	}
	k.display.Show(f)
}

// record writes the juridical records that time and the outputs call for.
func (k *Kernel) record() {
	k.recorder.Supervision(&k.out.Display.Gauge, k.monitor.Status())
	k.recorder.Routine(k.out.Train.TractionCutOff)
	k.log.WriteRecords()
}
