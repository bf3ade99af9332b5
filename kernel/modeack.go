package kernel

import (
	"time"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/modes"
)

// proposal is a mode that the driver is asked to acknowledge, before it is
// entered or after.
type proposal struct {
	mode  etcs.Mode
	asked bool
	// entered says that the mode was entered first, and due is when the brake follows.
	entered bool
	due     time.Duration
}

// propose asks for the acknowledgement that leads out of SB or PT.
func (k *Kernel) propose(mode etcs.Mode) {
	if k.mode.In(etcs.SB, etcs.PT) {
		k.proc.proposal = proposal{mode: mode, asked: true}
	}
}

// askModeAck precedes a mode transition. It ends what was asked in the old mode,
// and asks about an area that was entered unacknowledged (5.7.2.3, 5.9.2.3, 5.19.2.3).
func (k *Kernel) askModeAck(to etcs.Mode, why modes.Condition) {
	k.proc.proposal = proposal{}
	if why.EntersArea() {
		k.proc.proposal = proposal{mode: to, asked: true, entered: true, due: k.now + ackTime}
	}
}

// updateModeAck follows the mode profile, and brakes for an acknowledgement that
// is late.
func (k *Kernel) updateModeAck() {
	k.askAboutAreas()
	if p := &k.proc.proposal; p.entered && k.now >= p.due {
		k.demandBrake(brakeModeAck, serviceBrake, "the mode was not acknowledged", lateAckClause(p.mode))
	} else {
		k.releaseBrake(brakeModeAck)
	}
}

func lateAckClause(mode etcs.Mode) string {
	switch mode {
	case etcs.SH:
		return "5.7.2.4"
	case etcs.OS:
		return "5.9.2.4"
	}
	return "5.19.2.4"
}

// modeToAck returns the mode whose acknowledgement is asked for; TR for a trip.
func (k *Kernel) modeToAck() (etcs.Mode, bool) {
	p := &k.proc.proposal
	switch {
	case k.mode == etcs.TR:
		return etcs.TR, k.standstill() // 4.4.13.1.4
	case p.entered:
		return p.mode, true
	case k.reversingPermitted() && k.train.Direction == Backward: // 5.13.1.4
		return etcs.RV, true
	}
	if area := k.areaToAck(); area != nil {
		return area.mode, true
	}
	return p.mode, p.asked
}

// ackMode takes the driver's acknowledgement of the mode that modeToAck returns.
func (k *Kernel) ackMode(mode etcs.Mode) {
	if k.proc.proposal.entered {
		k.proc.proposal = proposal{}
		return
	}
	if area := k.areaToAck(); area != nil && area.mode == mode {
		area.acked = true
	}
	k.facts.Happened |= [etcs.NP + 1]modes.Happening{
		etcs.TR: modes.AcksTrip,
		etcs.SR: modes.AcksSR,
		etcs.UN: modes.AcksUN,
		etcs.SN: modes.AcksSN,
		etcs.OS: modes.AcksOS,
		etcs.LS: modes.AcksLS,
		etcs.SH: modes.AcksSH,
		etcs.RV: modes.AcksRV,
	}[mode]
}
