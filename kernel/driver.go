package kernel

import (
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/modes"
)

// perform carries out what the driver asked for. The display yields a request
// only while the conditions of its button hold (5.3.2.4).
func (k *Kernel) perform(r *dmi.Request) {
	switch r.Kind {
	case dmi.Start:
		k.selectStart()
	case dmi.Shunting:
		k.selectShunting()
	case dmi.ExitShunting:
		k.facts.Happened |= modes.ExitsShunting
	case dmi.MaintainShunting:
		k.proc.shunting.continues = true
	case dmi.NonLeading:
		k.facts.Happened |= modes.SelectsNonLeading
	case dmi.Override:
		k.selectOverride()
	case dmi.Acknowledge:
		k.acknowledge(r.Ack)
	case dmi.ConfirmTrackAheadFree:
		k.confirmTrackAheadFree()
	case dmi.ConfirmIntegrity:
		k.confirmIntegrity()
	case dmi.EnterLevel:
		k.enterLevel(r.Level)
	case dmi.EnterTrainData:
		k.enterTrainData(r.Train)
	case dmi.EnterSR:
		k.enterSRLimits(r.Speed, r.Distance)
	default:
		k.enterAdditionalData(r)
	}
}

// enterAdditionalData takes an entry of the data of 3.18.4, and records it.
func (k *Kernel) enterAdditionalData(r *dmi.Request) {
	switch r.Kind {
	case dmi.EnterDriverID:
		k.enterDriverID(r.Text)
	case dmi.EnterRunningNumber:
		k.enterRunningNumber(uint32(packDigits(r.Text, runningNumberDigits)))
	case dmi.EnterNetwork:
		k.enterNetwork(r.Network)
	case dmi.EnterRBC:
		k.contactRBC(contact{rbc: r.RBC, number: packDigits(r.Text, phoneNumberDigits)})
	case dmi.ContactLastRBC:
		k.contactRBC(k.data.rbc.value)
	case dmi.UseShortNumber:
		k.contactRBC(contact{rbc: etcs.UnknownRBC, number: shortNumber})
	case dmi.EnterAdhesion:
		k.setSlippery(r.On)
	default:
		return
	}
	k.recordAdditionalData(r.Kind)
}

// modeAcks gives the acknowledgement of each mode that has one.
var modeAcks = [etcs.NP + 1]dmi.Ack{
	etcs.OS: dmi.AckOS, etcs.SH: dmi.AckSH, etcs.TR: dmi.AckTrip, etcs.SR: dmi.AckSR,
	etcs.UN: dmi.AckUN, etcs.RV: dmi.AckRV, etcs.LS: dmi.AckLS, etcs.SN: dmi.AckSN,
}

func (k *Kernel) acknowledge(ack dmi.Ack) {
	switch ack {
	case dmi.AckLevel:
		k.ackLevel()
	case dmi.AckBrake:
		k.ackBrake()
	case dmi.AckTrainDataChanged:
		k.ackTrainDataChange()
	default:
		if mode, asked := k.modeToAck(); asked && modeAcks[mode] == ack {
			k.ackMode(mode)
		}
	}
}

// brakeToAck reports whether a brake command awaits only the driver (3.14.1.8).
func (k *Kernel) brakeToAck() bool {
	held := k.braking(brakeDataEntry) || k.braking(brakePostTrip) || k.braking(brakeReversing)
	return held && k.standstill() || k.movementBrakeToAck()
}

func (k *Kernel) ackBrake() {
	if k.standstill() {
		k.releaseBrake(brakeDataEntry) // 3.14.1.7.3
		k.ackBackwardRun()
		k.ackMovementBrake()
	}
}
