package monitor

import (
	"slices"

	"evcgw/kernel/braking"
	"evcgw/kernel/etcs"
)

// ServiceStops keeps the SBD curves to places other than targets, such as the
// ends of a non stopping area (5.18.4.2). The zero value holds none.
type ServiceStops struct{ curves []braking.Target }

// mostStops bounds the curves that are kept; beyond it they are computed anew.
const mostStops = 64

// Forget drops the curves, after a change of the monitor's plan.
func (s *ServiceStops) Forget() { s.curves = s.curves[:0] }

// Limits returns the limits, without the GUI, for a stop at a location under the
// plan that a monitor follows. That plan must have a braking model.
func (s *ServiceStops) Limits(m *Monitor, foot etcs.Distance, v etcs.Speed) braking.Limits {
	i := 0
	for i < len(s.curves) && s.curves[i].At != foot {
		i++
	}
	if i == len(s.curves) {
		i %= mostStops
		s.curves = slices.Grow(s.curves[:i], 1)[:i+1]
		s.curves[i].Aim(&m.targets.line, braking.EndOfAuthority, foot, 0)
	}
	return s.curves[i].Unguided(&braking.Motion{Speed: v, Feedback: m.feedback})
}
