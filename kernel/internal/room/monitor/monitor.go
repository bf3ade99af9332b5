package monitor

import (
	"time"

	"evcgw/kernel/braking"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/limit"
)

// Kind is the type of monitoring (3.13.10.1.2).
type Kind uint8

// The types of monitoring.
const (
	Off Kind = iota
	Ceiling
	Target
	Release
)

// Input is what the on-board measures in one step.
type Input struct {
	Front      etcs.Span
	Motion     braking.Motion // its feedback is the monitor's to fill
	Standstill bool
	Pressure   *Pressure

	// Reference is the place of the LRBG, known within ReferenceAccuracy.
	Reference, ReferenceAccuracy etcs.Distance
	// TripOffset is the distance from the antenna to the front in level 1, else 0.
	TripOffset etcs.Distance
}

// Result is the outcome of the last step.
type Result struct {
	Kind     Kind
	Status   Status
	Commands Commands

	Permitted, Intervention etcs.Speed
	// The rest holds in target and release speed monitoring.
	PreIndication  bool // in the pre-indication display area (3.13.10.4.11)
	TargetSpeed    etcs.Speed
	TargetDistance etcs.Distance
	// ToStop says that the target shown is the EOA or the SvL.
	ToStop       bool
	HasRelease   bool
	ReleaseSpeed etcs.Speed

	culprit *target // whose limits the train is furthest beyond; nil for the ceiling
}

// Monitor is speed and distance monitoring. The zero value is switched off.
type Monitor struct {
	Result

	targets  targets
	updated  bool // the list of targets has changed since the last step
	last     Input
	release  release
	feedback braking.Feedback
	shown    identity // of the most restrictive displayed target
}

// identity tells targets apart; the EOA and the SvL are one.
type identity struct {
	at    etcs.Distance
	speed etcs.Speed
}

// Follow switches the monitoring on, or gives it a changed plan. The monitor
// keeps the plan, which must not change without another call.
func (m *Monitor) Follow(p *Plan, maxSafeFront etcs.Distance) {
	m.targets.aim(p, maxSafeFront)
	m.updated, m.release = true, release{}
}

// Stop switches the monitoring off and revokes its commands.
func (m *Monitor) Stop() { *m = Monitor{} }

// Step supervises the train.
func (m *Monitor) Step(in *Input) {
	p := m.targets.plan
	if !m.updated && *in == m.last && !m.iterates() {
		return // as after each input but the odometer's
	}
	m.last = *in
	if in.Front.MaxSafe < m.targets.reached { // relocation has put a target ahead again, 3.13.8.2.1 a
		m.Follow(p, in.Front.MaxSafe)
	}
	if m.targets.pass(in.Front.MaxSafe) {
		m.updated, m.feedback = true, braking.Feedback{} // 3.A3.10.4.8
	}
	if p.Release.Kind != limit.NoRelease {
		if trip := p.tripLocation(in); !m.release.exists || trip != m.release.trip || m.feedback != m.release.feedback {
			m.release.compute(&m.targets, trip, m.feedback)
		}
	}
	m.chooseKind(in.Front)
	ceiling := p.Lowest(in.Front.MinSafe, in.Front.MaxSafe) // 3.13.10.2.8
	in.Motion.Feedback = m.feedback
	switch m.Kind {
	case Ceiling:
		m.monitorCeiling(in, ceiling)
	case Target:
		m.monitorTargets(in, ceiling)
	default:
		m.monitorRelease(in, ceiling)
	}
}

// iterates reports whether a step works on the brake feedback that the step before has
// found, so that the same input may give another result (3.A3.10.4.8).
func (m *Monitor) iterates() bool {
	model := m.targets.plan.Model
	return model != nil && model.FeedbackAvailable()
}

// chooseKind is Table 16.
func (m *Monitor) chooseKind(front etcs.Span) {
	kind := Ceiling
	if m.release.exists && m.release.start.passed(front) { // [2], [5]
		kind = Release
	} else if m.targets.preIndication.passed(front) { // [1], [4]
		kind = Target
	}
	if !m.updated { // only a new list of targets leads back, [3], [4]
		kind = max(kind, m.Kind)
	}
	if kind != Target {
		m.Commands.TractionCutOff = false // 3.13.10.6.3
		m.feedback = braking.Feedback{}   // 3.A3.10.4.8
	}
	m.Kind, m.updated = kind, false
}

// monitorCeiling is 3.13.10.3.
func (m *Monitor) monitorCeiling(in *Input, ceiling etcs.Speed) {
	excess := overCeiling(in.Motion.Speed, ceiling)
	m.Commands.apply(excess, in.Standstill, m.targets.plan.ReleaseEarly)
	m.Result = Result{
		Kind: Ceiling, Status: m.Status.next(excess, m.Commands, false), Commands: m.Commands,
		Permitted: ceiling, Intervention: ceiling + braking.ServiceMargin(ceiling),
	}
}

// monitorTargets is 3.13.10.4.
func (m *Monitor) monitorTargets(in *Input, ceiling etcs.Speed) {
	p, s, list := m.targets.plan, &in.Motion, m.targets.list()
	ahead := Normal
	m.PreIndication, m.culprit = true, nil
	for i := range list {
		t := &list[i]
		front := t.front(in.Front)
		if excess := t.excess(front, s, m.release.speed); excess > ahead || excess == ahead && t.outranks(m.culprit) {
			ahead, m.culprit = excess, t
		}
		m.PreIndication = m.PreIndication && (t.Needless || front <= t.Indication)
	}
	excess := ahead
	if over := overCeiling(s.Speed, ceiling); over > ahead {
		excess, m.culprit = over, nil
	}
	m.Commands.apply(excess, in.Standstill, p.ReleaseEarly)
	m.Commands.TractionCutOff = m.Commands.TractionCutOff || excess >= Warning // t7 to t9

	same := m.show(in, ceiling)
	floor := m.TargetSpeed
	if m.ToStop {
		floor = m.release.speed
	}
	m.Status = m.Status.next(excess, m.Commands, same && above(s.Speed, floor))
	m.PreIndication = m.PreIndication && m.Status != Indication && (ahead == Normal || above(s.Speed, ceiling))
	if p.Model.FeedbackAvailable() {
		m.feedback = in.Pressure.feedback(m.feedback, ahead > Normal)
	}
}

// monitorRelease is 3.13.10.5.
func (m *Monitor) monitorRelease(in *Input, ceiling etcs.Speed) {
	c := &m.Commands
	c.Service = false // 3.13.10.6.4
	if in.Standstill {
		c.Emergency = false // r0
	} else if above(in.Motion.Speed, m.release.speed) {
		c.Emergency = true // t2
	}
	if m.Status = Indication; c.Emergency {
		m.Status = Intervention
	}
	m.show(in, ceiling)
	m.PreIndication, m.Intervention = false, m.release.speed // 3.13.9.4.1
}

// show finds the most restrictive displayed target and the speeds to display. It
// reports whether the target is the one shown before.
func (m *Monitor) show(in *Input, ceiling etcs.Speed) bool {
	var mrdt *target
	list, permitted, toStop := m.targets.list(), etcs.Speed(0), etcs.Infinite
	m.Intervention = ceiling + braking.ServiceMargin(ceiling)
	for i := range list {
		t := &list[i]
		if m.Kind == Release && !t.stops() { // 3.13.10.5.3
			continue
		}
		if mrdt != nil && !t.stops() && t.Speed >= max(permitted, ceiling) {
			continue // neither of its speeds can be the lowest
		}
		front := t.front(in.Front)
		v, sbi := t.PermittedSpeed(front, &in.Motion), t.InterventionSpeed(front, &in.Motion)
		if t.stops() {
			sbi, toStop = max(sbi, m.release.speed), min(toStop, t.At-front) // 3.13.10.4.8
		}
		if m.Intervention = min(m.Intervention, sbi); mrdt == nil || v < permitted { // 3.13.10.4.2, 3.13.10.4.4
			mrdt, permitted = t, v
		}
	}
	id, distance := identity{at: min(m.targets.plan.EOA.At, m.targets.plan.SvL.At)}, toStop
	if !mrdt.stops() {
		id, distance = identity{mrdt.At, mrdt.Speed}, mrdt.Reference(m.feedback)-in.Front.MaxSafe // 3.13.10.4.7
	}
	same := id == m.shown
	permitted, distance = min(permitted, ceiling), max(distance, 0) // 3.13.10.4.3
	if same && (m.feedback.Started || m.feedback.Locked) {          // 3.13.10.4.2.1, 3.13.10.4.7.1
		permitted = min(permitted, m.Permitted)
		if !mrdt.stops() {
			distance = min(distance, m.TargetDistance)
		}
	}
	m.shown, m.Permitted, m.TargetSpeed, m.TargetDistance, m.ToStop = id, permitted, mrdt.Speed, distance, mrdt.stops()
	m.HasRelease, m.ReleaseSpeed = m.ToStop && m.release.exists, m.release.speed // 3.13.10.4.6
	return same
}

// RunsAway reports whether any curve crosses a slope on which the brake cannot hold
// the train. The plan must then be renewed as such slopes are left behind.
func (m *Monitor) RunsAway() bool {
	for i := range m.targets.list() {
		if t := &m.targets.list()[i]; t.Curve.RunsAway() || t.Guided() && t.Guidance.RunsAway() {
			return true
		}
	}
	return false
}

// ToIndication returns how far the train is from where the first indication
// limit meets the MRSP, or false when there is none ahead.
func (m *Monitor) ToIndication(front etcs.Span) (etcs.Distance, bool) {
	distance := etcs.Infinite
	for i := range m.targets.list() {
		if t := &m.targets.list()[i]; !t.Needless {
			distance = min(distance, t.Indication-t.front(front))
		}
	}
	return distance, distance >= 0 && distance < etcs.Infinite
}

// ToPreIndication returns how long a train at the warning speed takes to the
// pre-indication location of the EOA or LOA (3.8.2.3 a), or [etcs.Forever].
func (m *Monitor) ToPreIndication(front etcs.Span) time.Duration {
	distance, list := etcs.Infinite, m.targets.list()
	for i := len(list) - 1; i >= 0 && list[i].ofAuthority; i-- {
		distance = min(distance, list[i].PreIndication-list[i].front(front))
	}
	if distance >= etcs.Infinite {
		return etcs.Forever
	}
	ceiling := m.targets.plan.Lowest(front.MinSafe, front.MaxSafe)
	return time.Duration(float64(max(distance, 0)) / float64(ceiling+braking.WarningMargin(ceiling)) * float64(time.Second))
}

// BeforeIndication reports whether the train is in rear of the indication limits
// of the end of authority (3.8.6.1 b).
func (m *Monitor) BeforeIndication(in *Input) bool {
	for i := range m.targets.list() {
		if t := &m.targets.list()[i]; t.ofAuthority && t.front(in.Front) > t.Limits(&in.Motion).Indication {
			return false
		}
	}
	return true
}

// ReachedPermitted reports whether the train has reached the permitted speed limit
// of the EOA and SvL for a speed, and with which front end (3.13.9.3.5.12).
func (m *Monitor) ReachedPermitted(speed etcs.Speed, front etcs.Span) (etcs.Distance, bool) {
	at, permitted, toSBI := front.Estimated, etcs.Infinite, etcs.Infinite
	for i := range m.targets.list() {
		if t := &m.targets.list()[i]; t.stops() {
			if l := t.Predicted(speed, m.feedback); l.SBI-t.front(front) < toSBI {
				at, permitted, toSBI = t.front(front), l.Permitted, l.SBI-t.front(front)
			}
		}
	}
	return at, at >= permitted
}
