package monitor

import (
	"evcgw/kernel/braking"
	"evcgw/kernel/internal/journal"
	"evcgw/kernel/origin"
)

// explain finds the limit that has commanded a brake in this step, with its origin.
func (m *Monitor) explain(reason Reason, in *Input) journal.Why {
	var why journal.Why
	why.Reason, why.Clause = reason.Explain()
	p, front := m.targets.plan, in.Front
	switch reason {
	case CeilingSBI, CeilingEBI:
		speed := p.Lowest(front.MinSafe, front.MaxSafe)
		why.Origin, why.Target = p.OriginOf(speed, front.MinSafe, front.MaxSafe), journal.Target{Known: true, Speed: speed}
	case AboveRelease:
		why.Origin, why.Target = p.EOA.Origin, journal.Target{Known: true, Distance: max(p.EOA.At-front.Estimated, 0)}
	default:
		if t := m.culprit(reason, in); t != nil {
			why.Origin, why.Target = p.originOf(t), journal.Target{Known: true, Speed: t.Speed, Distance: max(t.At-front.Estimated, 0)}
		}
	}
	return why
}

// culprit returns the first target that calls for a command by itself, or nil.
func (m *Monitor) culprit(reason Reason, in *Input) *target {
	list := m.targets.list()
	for i := range list {
		var alone excess
		alone.addTarget(&list[i], list[i].front(in.Front), &in.Motion, m.release.speed)
		if alone.service == reason || alone.emergency == reason {
			return &list[i]
		}
	}
	return nil
}

func (p *Plan) originOf(t *target) origin.Origin {
	switch {
	case t.Kind == braking.EndOfAuthority:
		return p.EOA.Origin
	case t.Kind == braking.SupervisedLocation:
		return p.SvL.Origin
	case t.ofAuthority:
		return p.LOA.Origin
	}
	return p.OriginOf(t.Speed, t.At, t.At)
}
