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
	record jru.Kind
	event  journal.Kind

	on     bool
	ending journal.Why // explains its next release
}

var powered = journal.Why{Reason: "the on-board is powered", Clause: "4.4.4.1.2"}

// New returns the room that writes demands. It commands the emergency brake, as NP does.
func New(now situation.View, log *journal.Journal, demands *situation.Brakes, hasServiceBrake bool) *Room {
	demands.Emergency = 1 << brake.Mode
	return &Room{
		now: now, log: log, demands: demands, hasServiceBrake: hasServiceBrake,
		service:   output{record: jru.ServiceBrake, event: journal.ServiceBrake},
		emergency: output{record: jru.EmergencyBrake, event: journal.EmergencyBrake, on: true, ending: powered},
	}
}

// Demand starts one function's command, which holds until [Room.Release]. An isolated on-board
// commands nothing (4.4.3.1.1).
func (r *Room) Demand(d result.Brake) {
	if mode := r.now.Mode(); mode != etcs.IS && !slaves.Has(mode) {
		r.set(d.For, d.Command, r.log.Cause(d.Why))
	}
}

// set has the emergency brake stand in where there is no service brake interface (3.14.1.1).
func (r *Room) set(f brake.Function, command brake.Command, cause journal.Cause) {
	if command == brake.Service && r.hasServiceBrake {
		r.demands.Service |= 1 << f
	} else {
		r.demands.Emergency |= 1 << f
	}
	r.causes[f] = cause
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
		r.emergency.ending = powered
	}
	r.Release(brake.Mode)
	if tables.CommandEmergencyBrake.Has(t.To) {
		r.set(brake.Mode, brake.Emergency, t.Cause)
	}
}

// Command joins the demands, and returns the two commands.
func (r *Room) Command() (emergency, service bool) {
	emergency, service = r.demands.Emergency != 0, r.demands.Service != 0
	if emergency != r.emergency.on {
		r.switchOver(&r.emergency, r.demands.Emergency)
	}
	if service != r.service.on {
		r.switchOver(&r.service, r.demands.Service)
	}
	return emergency, service
}

// switchOver commands or releases a brake, and reports that.
func (r *Room) switchOver(o *output, functions brake.Set) {
	o.on = !o.on
	r.log.Record(&jru.Record{Kind: o.record, On: o.on})
	r.log.Emit(journal.Event{Kind: o.event, On: o.on, Cause: r.cause(o, functions)})
}

// cause names the first function of a command, and names it again at the release.
func (r *Room) cause(o *output, functions brake.Set) journal.Cause {
	switch {
	case r.now.Mode() == etcs.IS:
		return r.log.Cause(journal.Why{Reason: "the on-board is isolated from the brakes", Clause: "4.4.3.1.1"})
	case r.now.Mode() == etcs.NP:
		return r.log.Cause(journal.Why{Reason: "the on-board is not powered", Clause: "4.4.4.1.2"})
	case functions == 0:
		return r.log.Cause(o.ending)
	}
	cause := r.causes[bits.TrailingZeros32(uint32(functions))]
	o.ending = journal.Why{Reason: "its cause has ended: " + cause.Reason, Clause: "3.14.1", Origin: cause.Origin}
	return cause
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
