// Package mode determines the mode (4.6), and asks the driver to acknowledge one.
package mode

import (
	"cmp"
	"strings"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/journal"
	"evcgw/kernel/internal/modes"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/internal/situation"
	"evcgw/kernel/internal/tables"
	"evcgw/kernel/jru"
	"evcgw/kernel/origin"
)

// Room is the mode with the facts that decide it.
type Room struct {
	now situation.View
	log *journal.Journal
	out result.Outbox

	own   *situation.Mode
	facts modes.Facts
	fault string // the first since the power-up, while faulty
	// causes holds the origins of the fault and of what is in facts.Moment.
	causes modes.Causes

	proposal proposal
	idle     question // the latest to which the table had no transition
}

// question is all that the table of transitions is asked.
type question struct {
	mode  etcs.Mode
	facts modes.Facts
}

// New returns the room that writes own, in NP.
func New(now situation.View, log *journal.Journal, out result.Outbox, own *situation.Mode) *Room {
	own.Current = etcs.NP
	return &Room{now: now, log: log, out: out, own: own, idle: question{mode: etcs.NP}}
}

// Power takes the state of the supply.
func (r *Room) Power(on bool) { r.facts.Powered = on }

// Isolate takes the position of the isolation switch.
func (r *Room) Isolate(isolated bool) { r.facts.Isolated = isolated }

// Note takes something of this moment.
func (r *Room) Note(what modes.Happening) { r.facts.Happened |= what }

// LevelSwitched takes a level transition.
func (r *Room) LevelSwitched(from origin.Origin) {
	r.Note(modes.LevelSwitched)
	r.causes.Level = from
	if r.own.Current == etcs.SB { // what was proposed and authorised was for the level before
		r.Withdraw()
		r.out.Forget(tables.SRAuthority, tables.Deleted) // 4.4.11.1.6.2
	}
}

// Trip takes a cause for a trip.
func (r *Room) Trip(t result.Trip) {
	if !r.facts.Trips.Has(t.Condition) {
		r.facts.Trips.Add(t.Condition)
		r.causes.Trips[t.Condition] = t.Origin
	}
}

// Fail notes a fault that affects safety. It leads to SF at once, or when a slave
// engine leaves its mode (4.4.6.1.6, 4.4.15.1.5, 4.4.20.1.10).
func (r *Room) Fail(f result.Fault) {
	if !r.now.Working() || r.own.Faulty {
		return
	}
	r.own.Faulty, r.fault, r.causes.Fault = true, f.Source+": "+f.Reason, cmp.Or(f.Origin, r.now.Origin())
	if r.own.Current.In(etcs.SL, etcs.NL, etcs.PS) {
		r.log.Record(&jru.Record{Kind: jru.MemorisedFault})
	}
	if r.own.Current != etcs.PS { // which opens no session (3.5.3.4)
		r.out.Post(result.ReportFault{}) // 3.16.4.1, 4.4.6.1.10 c
	}
}

// Standing is what the other rooms hold for the conditions of 4.6.3.
type Standing struct {
	Areas                                       modes.Areas
	MA, TrackDescription, Override              bool
	ContinueShunting, StopShuntingOnDeskOpening bool
}

// Next returns the transition of 4.6.2 that is due, if any. What was true for a moment
// only is used up.
func (r *Room) Next(s Standing) (to etcs.Mode, why modes.Condition, due bool) {
	f, in := &r.facts, r.now.Signals()
	f.DeskOpen, f.Standstill, f.Level, f.TrainDataValid = in.DeskOpen(), r.now.Standstill(), r.now.Level(), r.now.TrainValid()
	f.SleepingSignal, f.PassiveShuntingSignal, f.NonLeadingSignal = in.Sleeping, in.PassiveShunting, in.NonLeading
	f.Areas, f.MAAccepted, f.Authority, f.OverrideActive = s.Areas, s.MA, s.MA && s.TrackDescription, s.Override
	f.ContinueShunting, f.StopShuntingOnDeskOpening = s.ContinueShunting, s.StopShuntingOnDeskOpening
	// 4.4.20.1.10: a fault waits in PS until a desk would end that mode.
	f.Fault = r.own.Faulty && (r.own.Current != etcs.PS || f.DeskOpen)
	if r.own.Current != r.idle.mode || *f != r.idle.facts { // the table knows nothing else
		if to, why, due = modes.Next(r.own.Current, f); !due {
			r.idle = question{r.own.Current, *f}
		}
	}
	f.Moment = modes.Moment{}
	return to, why, due
}

// Change takes the transition that Next has returned.
func (r *Room) Change(to etcs.Mode, c modes.Condition, stored modes.Stored) result.Transition {
	why := journal.Why{Reason: c.String(), Clause: c.Clause(), Origin: c.Origin(r.now.Origin(), &r.causes, &stored)}
	if to == etcs.SF {
		why.Reason = strings.TrimRight(why.Reason+": "+r.fault, ": ")
	}
	r.proposal = proposal{}
	if c.EntersArea() { // 5.7.2.3, 5.9.2.3, 5.19.2.3
		r.proposal = proposal{mode: to, entered: true, due: r.now.Time() + tables.AckTime, origin: why.Origin}
	}
	t := r.change(to, why)
	t.Condition = c
	return t
}

// IsolationEnds reports whether IS is to be left, which 4.6.2 has no transition for (4.4.3.1.3).
func (r *Room) IsolationEnds() bool {
	return r.own.Current == etcs.IS && !r.facts.Isolated && !r.facts.Powered
}

// EndIsolation takes that transition.
func (r *Room) EndIsolation() result.Transition {
	return r.change(etcs.NP, journal.Why{Reason: "the isolation was lifted with the power off", Clause: "4.4.3.1.3"})
}

func (r *Room) change(to etcs.Mode, why journal.Why) result.Transition {
	t := result.Transition{From: r.own.Current, To: to, Cause: r.log.Cause(why)}
	r.own.Current = to
	r.own.Faulty = r.own.Faulty && to != etcs.NP
	r.log.Emit(journal.Event{Kind: journal.Mode, Mode: to, Cause: t.Cause})
	return t
}

// Enter reports a fault that has waited in PS.
func (r *Room) Enter(t result.Transition) {
	if t.From == etcs.PS && r.own.Faulty {
		r.out.Post(result.ReportFault{})
	}
}
