// Package recorder says when juridical data are provided (3.20), and writes the records
// that belong to no other room: the periodic one, and those of the train interface and
// of what the driver sees of the monitoring. Its clause numbers are those of Subset-027.
package recorder

import (
	"time"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/digits"
	"evcgw/kernel/internal/journal"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/internal/situation"
	"evcgw/kernel/internal/tables"
	"evcgw/kernel/jru"
)

// generalPeriod is the time between two general messages (4.3.1.1).
const generalPeriod = 5 * time.Second

// Room is the recorder.
type Room struct {
	now situation.View
	log *journal.Journal

	brakes     etcs.BrakeInterfaces
	recording  *bool
	generalDue time.Duration
	rbcEntry   jru.RBCEntry

	// As last recorded.
	tractionCutOff bool
	supervision    supervision
}

// New returns the room that writes recording.
func New(now situation.View, log *journal.Journal, recording *bool, brakes etcs.BrakeInterfaces) *Room {
	return &Room{now: now, log: log, recording: recording, brakes: brakes}
}

// Routine ends each step with the records that time and the traction cut-off call for.
func (r *Room) Routine(tractionCutOff bool) {
	if tractionCutOff != r.tractionCutOff {
		r.tractionCutOff = tractionCutOff
		r.log.Record(&jru.Record{Kind: jru.TractionCutOff, On: tractionCutOff})
	}
	*r.recording = tables.ProvideJuridicalData.Has(r.now.Mode())
	if now := r.now.Time(); *r.recording && now >= r.generalDue {
		r.generalDue = now - (now-r.generalDue)%generalPeriod + generalPeriod
		r.log.Record(&jru.Record{Kind: jru.General})
	}
}

// ModeChanged records a mode transition, before its deletions.
func (r *Room) ModeChanged(t result.Transition) {
	const isolationSelected = 18 // M_DRIVERACTIONS
	startUp := t.From == etcs.NP && t.To == etcs.SB
	if startUp {
		*r.recording, r.generalDue = true, r.now.Time()+generalPeriod
	}
	if t.To == etcs.IS {
		r.log.Record(&jru.Record{Kind: jru.DriverAction, Code: isolationSelected})
	}
	r.log.Record(&jru.Record{Kind: jru.General})
	if startUp {
		in := r.now.Signals()
		codes := [...]uint8{situation.No: 0, situation.Yes: 1, situation.NotAvailable: 2}
		r.log.Record(&jru.Record{Kind: jru.ColdMovement, Code: codes[min(in.ColdMovement, situation.Yes)]})
		r.recordSignals(in, in, true)
	}
}

// SignalsRead records each input of the train interface that has changed.
func (r *Room) SignalsRead(before situation.Signals) {
	if in := r.now.Signals(); in != before {
		r.recordSignals(in, before, false)
	}
}

func (r *Room) recordSignals(in, before situation.Signals, all bool) {
	record := func(kind jru.Kind, is, was bool) {
		if all || is != was {
			r.log.Record(&jru.Record{Kind: kind, On: is})
		}
	}
	special := func(kind jru.Kind, b etcs.SpecialBrakes) {
		if (r.brakes.AffectEmergency|r.brakes.AffectService)&b != 0 {
			record(kind, in.SpecialBrakes&b != 0, before.SpecialBrakes&b != 0)
		}
	}
	record(jru.Sleeping, in.Sleeping, before.Sleeping)
	record(jru.PassiveShunting, in.PassiveShunting, before.PassiveShunting)
	record(jru.NonLeading, in.NonLeading, before.NonLeading)
	special(jru.RegenerativeBrake, etcs.RegenerativeBrake)
	special(jru.MagneticShoeBrake, etcs.MagneticShoeBrake)
	special(jru.EddyCurrentBrake, etcs.EddyCurrentBrake)
	special(jru.ElectroPneumaticBrake, etcs.ElectroPneumaticBrake)
	if r.brakes.AdditionalBrake {
		record(jru.AdditionalBrake, in.AdditionalBrake, before.AdditionalBrake)
	}
	record(jru.Traction, in.Traction, before.Traction)
	if all || in.CabA != before.CabA || in.CabB != before.CabB {
		r.log.Record(&jru.Record{Kind: jru.CabStatus, Cabs: jru.Cabs{A: in.CabA, HasB: true, B: in.CabB}})
	}
	opened := in.CabA && (all || !before.CabA) || in.CabB && (all || !before.CabB)
	if opened || in.Controller != before.Controller {
		r.log.Record(&jru.Record{Kind: jru.DirectionController, Code: controllerCode(in.Controller)})
	}
	if opened || in.EntrySignal != before.EntrySignal {
		r.log.Record(&jru.Record{Kind: jru.TrainDataEntry, Code: [...]uint8{dmi.Fixed: 0, dmi.Flexible: 1, dmi.Switchable: 2}[in.Entry]})
	}
}

// controllerCode is M_DIRECTION_CONTROLLER (4.2.4.39).
func controllerCode(c situation.Controller) uint8 {
	switch c {
	case situation.Backward:
		return 1
	case situation.Forward:
		return 2
	}
	return 0
}

// AdditionalData records the data of Subset-026 3.18.4 after an entry.
func (r *Room) AdditionalData(entered dmi.RequestKind, slippery bool) {
	switch entered {
	case dmi.ContactLastRBC:
		r.rbcEntry = jru.ContactLastRBC
	case dmi.UseShortNumber:
		r.rbcEntry = jru.UseShortNumber
	case dmi.EnterRBC:
		r.rbcEntry = jru.EnterRBCData
	}
	rbc := r.now.RBC().Value
	data := jru.Additional{
		Slippery: slippery, Network: digits.Network.Unpack(uint64(r.now.Network())), Entry: r.rbcEntry,
		RBC: rbc.RBC, Phone: digits.Phone.Unpack(rbc.Number),
	}
	if number := r.now.Identity().RunningNumber; number.Known() {
		data.RunningNumber = digits.RunningNumber.Unpack(uint64(number.Value))
	}
	r.log.Record(&jru.Record{Kind: jru.AdditionalData, Additional: data})
}
