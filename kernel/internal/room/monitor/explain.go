package monitor

import (
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/journal"
)

// explain words the limit that has commanded a brake in this step, with its origin.
func (m *Monitor) explain(front etcs.Span) journal.Why {
	p, t, limit := m.targets.plan, m.culprit, "the service brake limit"
	if m.Commands.Emergency {
		limit = "the emergency brake limit"
	}
	switch {
	case m.Kind == Release:
		return journal.Why{
			Reason: "the speed is above the release speed", Clause: "3.13.10.5.4",
			Origin: p.EOA.Origin, Target: targetAt(p.EOA.At, 0, front),
		}
	case t == nil:
		speed := p.Lowest(front.MinSafe, front.MaxSafe)
		return journal.Why{
			Reason: "the speed is above " + limit + " of the ceiling speed", Clause: "3.13.10.3.3",
			Origin: p.OriginOf(speed, front.MinSafe, front.MaxSafe), Target: journal.Target{Known: true, Speed: speed},
		}
	}
	ahead := "a lower speed ahead"
	if t.stops() {
		ahead = "the stop ahead"
	}
	return journal.Why{
		Reason: "the train passed " + limit + " for " + ahead, Clause: "3.13.10.4.10",
		Origin: t.origin, Target: targetAt(t.At, t.Speed, front),
	}
}

func targetAt(at etcs.Distance, speed etcs.Speed, front etcs.Span) journal.Target {
	return journal.Target{Known: true, Speed: speed, Distance: max(at-front.Estimated, 0)}
}

// outranks reports whether a brake names this target rather than one before it in the list, when
// the train is beyond the same limit of both: a stop comes before a lower speed.
func (t *target) outranks(before *target) bool { return before != nil && t.stops() && !before.stops() }
