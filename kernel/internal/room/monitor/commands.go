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

	// beyondEBI is [Intervention] with the emergency brake. It says how far the train is beyond
	// its limits, and is never the status shown.
	beyondEBI
)

// Commands is what the monitoring asks of the train. Each holds until its own
// revocation (3.13.10.2.2).
type Commands struct{ Service, Emergency, TractionCutOff bool }

// rounding keeps a speed that equals a limit from exceeding it in the last bits.
const rounding etcs.Speed = 1e-9

func above(v, limit etcs.Speed) bool { return v > limit+rounding }

// overCeiling returns the highest of the ceiling supervision limits that a speed is above
// (3.13.9.2, Table 5).
func overCeiling(v, ceiling etcs.Speed) Status {
	switch {
	case !above(v, ceiling):
		return Normal
	case above(v, ceiling+braking.EmergencyMargin(ceiling)):
		return beyondEBI
	case above(v, ceiling+braking.ServiceMargin(ceiling)):
		return Intervention
	case above(v, ceiling+braking.WarningMargin(ceiling)):
		return Warning
	}
	return Overspeed
}

// excess returns the highest of the target's limits that the train is beyond. Each counts only
// above the release speed (Table 9), or above the target's own ceiling limit (Table 8).
func (t *target) excess(front etcs.Distance, s *braking.Motion, releaseSpeed etcs.Speed) Status {
	switch {
	case t.stops() && above(s.Speed, releaseSpeed):
		return beyond(front, t.Limits(s))
	case !t.stops() && above(s.Speed, t.Speed):
		return min(beyond(front, t.Limits(s)), overCeiling(s.Speed, t.Speed))
	}
	return Normal // t1
}

func beyond(front etcs.Distance, l braking.Limits) Status {
	switch {
	case front > l.EBI: // t13
		return beyondEBI
	case front > l.SBI: // t10
		return Intervention
	case front > l.Warning: // t7
		return Warning
	case front > l.Permitted: // t4
		return Overspeed
	case front > l.Indication: // t3
		return Indication
	}
	return Normal
}

// apply triggers and revokes the brake commands of ceiling and target speed monitoring. The
// conditions r1 to r3 of Tables 6, 10 and 11 hold exactly when the excess is at most Indication.
func (c *Commands) apply(excess Status, standstill, releaseEarly bool) {
	within := excess <= Indication
	if within {
		c.Service, c.TractionCutOff = false, false
	}
	if standstill || within && releaseEarly { // r0, and Q_NVEMRRLS
		c.Emergency = false
	}
	c.Service = c.Service || excess >= Intervention
	c.Emergency = c.Emergency || excess == beyondEBI
}

// next is the transition of Tables 7 and 12. keepIndication says that the train
// still has to slow down for the target that it was shown (3.13.10.4.14).
func (s Status) next(excess Status, c Commands, keepIndication bool) Status {
	switch {
	case c.Service || c.Emergency: // 3.13.10.2.5
		return Intervention
	case excess > Indication:
		return max(excess, s)
	case s == Indication && keepIndication:
		return Indication
	}
	return excess
}
