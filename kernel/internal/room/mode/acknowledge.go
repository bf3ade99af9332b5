package mode

import (
	"time"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/brake"
	"evcgw/kernel/internal/journal"
	"evcgw/kernel/internal/modes"
	"evcgw/kernel/internal/situation"
	"evcgw/kernel/origin"
)

// proposal is a mode that the driver is asked to acknowledge, before it is entered or after.
type proposal struct {
	mode etcs.Mode // or FS for none
	// entered says that the mode was entered first, and due is when the brake follows.
	entered bool
	due     time.Duration
	origin  origin.Origin
}

// acks gives, for each mode that has one, the acknowledgement as the display offers it
// and as the conditions of 4.6.3 know it.
var acks = [etcs.NP + 1]struct {
	offer dmi.Ack
	given modes.Happening
}{
	etcs.OS: {dmi.AckOS, modes.AcksOS}, etcs.SH: {dmi.AckSH, modes.AcksSH}, etcs.TR: {dmi.AckTrip, modes.AcksTrip},
	etcs.SR: {dmi.AckSR, modes.AcksSR}, etcs.UN: {dmi.AckUN, modes.AcksUN}, etcs.RV: {dmi.AckRV, modes.AcksRV},
	etcs.LS: {dmi.AckLS, modes.AcksLS}, etcs.SN: {dmi.AckSN, modes.AcksSN},
}

// Propose asks for the acknowledgement that leads out of SB or PT.
func (r *Room) Propose(mode etcs.Mode) {
	if r.own.Current.In(etcs.SB, etcs.PT) {
		r.proposal = proposal{mode: mode}
	}
}

// Withdraw ends the request for an acknowledgement.
func (r *Room) Withdraw() { r.proposal = proposal{} }

// SuperviseAck brakes for an acknowledgement that is late.
func (r *Room) SuperviseAck() {
	p := &r.proposal
	if !p.entered || r.now.Time() < p.due {
		r.out.Release(brake.ModeAck)
		return
	}
	clause := "5.19.2.4"
	switch p.mode {
	case etcs.SH:
		clause = "5.7.2.4"
	case etcs.OS:
		clause = "5.9.2.4"
	}
	r.out.Hold(brake.ModeAck, brake.Service, journal.Why{Reason: "the mode was not acknowledged", Clause: clause, Origin: p.origin})
}

// Offers is what the track lets the driver enter by an acknowledgement.
type Offers struct {
	Reversing bool
	Area      etcs.Mode // of the mode profile, or FS for none
}

// toAck returns the mode whose acknowledgement is asked for; TR for a trip.
func (r *Room) toAck(o Offers) (etcs.Mode, bool) {
	switch {
	case r.own.Current == etcs.TR:
		return etcs.TR, r.now.Standstill() // 4.4.13.1.4
	case r.proposal.entered:
		return r.proposal.mode, true
	case o.Reversing && r.now.Signals().Controller == situation.Backward: // 5.13.1.4
		return etcs.RV, true
	case o.Area != etcs.FS:
		return o.Area, true
	}
	return r.proposal.mode, r.proposal.mode != etcs.FS
}

// DescribeAck tells the display which mode is to be acknowledged.
func (r *Room) DescribeAck(f *dmi.Facts, o Offers) {
	if mode, asked := r.toAck(o); asked {
		f.Acks.Set(acks[mode].offer, true)
	}
}

// Acknowledge takes the driver's acknowledgement, and reports whether it is that of the
// area on offer.
func (r *Room) Acknowledge(ack dmi.Ack, o Offers) (ofArea bool) {
	mode, asked := r.toAck(o)
	switch {
	case !asked || acks[mode].offer != ack:
		return false
	case r.proposal.entered:
		r.Withdraw()
		return false
	}
	r.Note(acks[mode].given)
	return o.Area == mode
}
