package monitor

import (
	"evcgw/kernel/braking"
	"evcgw/kernel/etcs"
)

// Status is the supervision status; the values are those of M_SDMSUPSTAT.
type Status uint8

// The statuses, in their order of precedence (3.13.10.1.1).
const (
	Normal Status = iota
	Indication
	Overspeed
	Warning
	Intervention
)

// Reason names the limit behind a brake command. The zero value is no command.
type Reason uint8

// The limits that command a brake.
const (
	NoReason Reason = iota
	CeilingSBI
	CeilingEBI
	TargetSBI
	TargetEBI
	StopSBI
	StopEBI
	AboveRelease
)

// Explain returns the reason in words, and its clause.
func (r Reason) Explain() (words, clause string) {
	e := [...][2]string{
		CeilingSBI:   {"the speed is above the service brake limit of the ceiling speed", "3.13.10.3.3"},
		CeilingEBI:   {"the speed is above the emergency brake limit of the ceiling speed", "3.13.10.3.3"},
		TargetSBI:    {"the train passed the service brake limit for a lower speed ahead", "3.13.10.4.10"},
		TargetEBI:    {"the train passed the emergency brake limit for a lower speed ahead", "3.13.10.4.10"},
		StopSBI:      {"the train passed the service brake limit for the stop ahead", "3.13.10.4.10"},
		StopEBI:      {"the train passed the emergency brake limit for the stop ahead", "3.13.10.4.10"},
		AboveRelease: {"the speed is above the release speed", "3.13.10.5.4"},
	}[r]
	return e[0], e[1]
}

// Commands is what the monitoring asks of the train. Each holds until its own
// revocation (3.13.10.2.2).
type Commands struct {
	Service, Emergency Reason
	// ServiceByEmergency says that the emergency brake stands in for the service
	// brake, and is revoked as that would be (3.13.10.2.3, 3.13.10.2.4).
	ServiceByEmergency bool
	TractionCutOff     bool
}

// excess is which limits the train is beyond. It stands for the triggering
// conditions of Tables 5, 8 and 9; the revocation conditions r1 to r3 of Tables 6,
// 10 and 11 hold exactly when its status is Normal or Indication.
type excess struct {
	status             Status
	service, emergency Reason
}

// rounding keeps a speed that equals a limit from exceeding it in the last bits.
const rounding etcs.Speed = 1e-9

func above(v, limit etcs.Speed) bool { return v > limit+rounding }

// overCeiling compares a speed with the ceiling supervision limits (3.13.9.2).
func overCeiling(v, ceiling etcs.Speed) excess {
	switch {
	case !above(v, ceiling):
		return excess{}
	case above(v, ceiling+braking.EmergencyMargin(ceiling)):
		return excess{status: Intervention, service: CeilingSBI, emergency: CeilingEBI}
	case above(v, ceiling+braking.ServiceMargin(ceiling)):
		return excess{status: Intervention, service: CeilingSBI}
	case above(v, ceiling+braking.WarningMargin(ceiling)):
		return excess{status: Warning}
	}
	return excess{status: Overspeed}
}

// addTarget compares the train with one target's limits. Each counts only above
// the target's own ceiling limit (Table 8), or above the release speed (Table 9).
func (e *excess) addTarget(t *target, front etcs.Distance, s *braking.Motion, releaseSpeed etcs.Speed) {
	over := overCeiling(s.Speed, t.Speed)
	if over.service != NoReason {
		over.service = TargetSBI
	}
	if over.emergency != NoReason {
		over.emergency = TargetEBI
	}
	if t.stops() {
		if over = (excess{}); above(s.Speed, releaseSpeed) {
			over = excess{status: Intervention, service: StopSBI, emergency: StopEBI}
		}
	}
	if over.status == Normal { // t1
		return
	}
	l, reached := t.Limits(s), Normal
	switch {
	case front > l.SBI:
		reached = Intervention
		e.service = max(e.service, over.service) // t10
		if front > l.EBI {
			e.emergency = max(e.emergency, over.emergency) // t13
		}
	case front > l.Warning: // t7
		reached = Warning
	case front > l.Permitted: // t4
		reached = Overspeed
	case front > l.Indication: // t3
		reached = Indication
	}
	e.status = max(e.status, min(reached, over.status))
}

// apply triggers and revokes the brake commands of ceiling and target speed monitoring.
func (c *Commands) apply(e excess, standstill, releaseEarly, serviceAvailable bool) {
	within := e.status <= Indication
	if within {
		c.Service, c.ServiceByEmergency, c.TractionCutOff = NoReason, false, false
	}
	if standstill || within && releaseEarly { // r0, and Q_NVEMRRLS
		c.Emergency = NoReason
	}
	if c.Service == NoReason && e.service != NoReason {
		c.Service, c.ServiceByEmergency = e.service, !serviceAvailable
	}
	if c.Emergency == NoReason {
		c.Emergency = e.emergency
	}
}

// next is the transition of Tables 7 and 12. keepIndication says that the train
// still has to slow down for the target that it was shown (3.13.10.4.14).
func (s Status) next(e excess, c Commands, keepIndication bool) Status {
	switch {
	case c.Service != NoReason || c.Emergency != NoReason: // 3.13.10.2.5
		return Intervention
	case e.status > Indication:
		return max(e.status, min(s, Warning))
	case s == Indication && keepIndication:
		return Indication
	}
	return e.status
}
