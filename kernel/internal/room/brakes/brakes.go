// Package brakes joins the functions' demands into the two brake commands. A brake is
// released only when no function asks for it (3.14.1.10).
package brakes

import (
	"math/bits"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/brake"
	"evcgw/kernel/internal/journal"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/internal/situation"
	"evcgw/kernel/internal/tables"
	"evcgw/kernel/jru"
)

// slaves are the modes of an engine that does not lead, and so protects nothing (4.4.6.3.1,
// 4.4.15.3.1, 4.4.20.3.1).
const slaves tables.Modes = 1<<etcs.SL | 1<<etcs.NL | 1<<etcs.PS

// Room holds each function's demand.
type Room struct {
	now situation.View
	log *journal.Journal

	hasServiceBrake    bool
	demands            *situation.Brakes
	causes             [brake.Functions]journal.Cause
	service, emergency output
}

// output is the command of one brake.
type output struct {
	on   bool
	last journal.Why // for which it was last commanded
}

// New returns the room that writes demands. It commands the emergency brake.
func New(now situation.View, log *journal.Journal, demands *situation.Brakes, hasServiceBrake bool) *Room {
	return &Room{now: now, log: log, demands: demands, hasServiceBrake: hasServiceBrake, emergency: output{on: true}}
}

// Demand sets one function's command until it sets another. Without a service brake
// interface the emergency brake stands in (3.14.1.1).
func (r *Room) Demand(d result.Brake) {
	r.Release(d.For)
	if slaves.Has(r.now.Mode()) {
		return
	}
	if d.Command&brake.Service != 0 && !r.hasServiceBrake {
		d.Command = brake.Emergency
	}
	if d.Command&brake.Service != 0 {
		r.demands.Service |= 1 << d.For
	}
	if d.Command&brake.Emergency != 0 {
		r.demands.Emergency |= 1 << d.For
	}
	r.causes[d.For] = r.log.Cause(d.Why)
}

// Release ends one function's command.
func (r *Room) Release(f brake.Function) {
	r.demands.Service &^= 1 << f
	r.demands.Emergency &^= 1 << f
}

// Enter follows each mode transition. NP, TR and SF command the emergency brake
// (4.5.2), and no demand outlasts the modes that supervise the train.
func (r *Room) Enter(t result.Transition) {
	if !r.now.Working() || slaves.Has(t.To) {
		*r.demands = situation.Brakes{}
	}
	if t.To == etcs.NP {
		r.emergency.last = journal.Why{}
	}
	r.Release(brake.Mode)
	if tables.CommandEmergencyBrake.Has(t.To) {
		r.demands.Emergency |= 1 << brake.Mode
		r.causes[brake.Mode] = t.Cause
	}
}

// Command joins the demands, and returns the two commands.
func (r *Room) Command() (emergency, service bool) {
	mode := r.now.Mode()
	if mode == etcs.IS { // 4.4.3.1.1
		*r.demands = situation.Brakes{}
	}
	emergency, service = r.demands.Emergency != 0 || tables.CommandEmergencyBrake.Has(mode), r.demands.Service != 0
	if emergency != r.emergency.on {
		r.emergency.on = emergency
		r.log.Record(&jru.Record{Kind: jru.EmergencyBrake, On: emergency})
		r.log.Emit(journal.Event{Kind: journal.EmergencyBrake, On: emergency, Cause: r.cause(&r.emergency, r.demands.Emergency)})
	}
	if service != r.service.on {
		r.service.on = service
		r.log.Record(&jru.Record{Kind: jru.ServiceBrake, On: service})
		r.log.Emit(journal.Event{Kind: journal.ServiceBrake, On: service, Cause: r.cause(&r.service, r.demands.Service)})
	}
	return emergency, service
}

// cause names the first function of a command, and names it again at the release.
func (r *Room) cause(o *output, functions brake.Set) journal.Cause {
	why := journal.Why{Reason: "the on-board is powered", Clause: "4.4.4.1.2"}
	switch {
	case r.now.Mode() == etcs.IS:
		why = journal.Why{Reason: "the on-board is isolated from the brakes", Clause: "4.4.3.1.1"}
	case r.now.Mode() == etcs.NP:
		why.Reason = "the on-board is not powered"
	case functions != 0:
		cause := r.causes[bits.TrailingZeros32(uint32(functions))]
		o.last = cause.Why
		return cause
	case o.last.Reason != "":
		why = journal.Why{Reason: "its cause has ended: " + o.last.Reason, Clause: "3.14.1", Origin: o.last.Origin}
	}
	return r.log.Cause(why)
}

const (
	// runaway holds the functions that the driver is told of as a runaway movement
	// (3.14.2.6, 3.14.3.4, 3.14.4.5).
	runaway brake.Set = 1<<brake.RollAway | 1<<brake.ReverseMovement | 1<<brake.Standstill | 1<<brake.DataEntry | 1<<brake.PostTrip
	// awaitingDriver holds those that end at standstill with an acknowledgement (3.14.1.8).
	awaitingDriver = runaway | 1<<brake.Reversing
)

// Describe tells the driver that the on-board brakes, and why, for as long as it does.
func (r *Room) Describe(f *dmi.Facts) {
	f.Braking = r.emergency.on || r.service.on
	all := r.demands.Service | r.demands.Emergency
	if all == 0 {
		return
	}
	f.Acks.Set(dmi.AckBrake, all&awaitingDriver != 0 && r.now.Standstill())
	var set dmi.Statuses
	set.Set(dmi.RunawayMovement, all&runaway != 0)
	set.Set(dmi.RVDistanceExceeded, all.Has(brake.Reversing))
	set.Set(dmi.TrainDataChanged, all.Has(brake.TrainDataChange))
	set.Set(dmi.BaliseReadError, all.Has(brake.Linking) || all.Has(brake.BaliseError))
	set.Set(dmi.CommunicationError, all.Has(brake.RadioTimeOut))
	f.Status |= set
}
