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
	case t == nil:
		speed := p.Lowest(front.MinSafe, front.MaxSafe)
		return journal.Why{
			Reason: "the speed is above " + limit + " of the ceiling speed", Clause: "3.13.10.3.3",
			Origin: p.OriginOf(speed, front.MinSafe, front.MaxSafe), Target: journal.Target{Known: true, Speed: speed},
		}
	case m.Kind == Release:
		return t.explain("the speed is above the release speed", "3.13.10.5.4", front)
	case t.stops():
		return t.explain("the train passed "+limit+" for the stop ahead", "3.13.10.4.10", front)
	}
	return t.explain("the train passed "+limit+" for a lower speed ahead", "3.13.10.4.10", front)
}

func (t *target) explain(reason, clause string, front etcs.Span) journal.Why {
	return journal.Why{
		Reason: reason, Clause: clause, Origin: t.origin,
		Target: journal.Target{Known: true, Speed: t.Speed, Distance: max(t.At-front.Estimated, 0)},
	}
}
