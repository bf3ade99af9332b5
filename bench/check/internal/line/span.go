package line

import (
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// Span is where a continuous profile begins and ends along the way. One without an
// end lasts for ever (3.6.3.2.2 d).
type Span struct {
	From, To etcs.Distance
	Entry    *Entry
}

func spanOf[E any](part *Part, e *Entry, elements []E, step func(E) (distance etcs.Distance, ends bool)) Span {
	s, at := Span{To: etcs.Infinite, Entry: e}, part.Origin
	for i, element := range elements {
		distance, ends := step(element)
		at += distance
		if i == 0 {
			s.From = at
		}
		if ends {
			s.To = at
			break
		}
	}
	return s
}

// SpeedSpan returns the span of the part's static speed profile, if it has one.
func (p *Part) SpeedSpan() (Span, bool) {
	profile, e := First[*language.StaticSpeedProfile](p)
	if profile == nil {
		return Span{}, false
	}
	return spanOf(p, e, profile.Speeds, func(s language.StaticSpeed) (etcs.Distance, bool) { return s.Distance, s.End }), true
}

// GradientSpan returns the span of the part's gradient profile, if it has one.
func (p *Part) GradientSpan() (Span, bool) {
	profile, e := First[*language.GradientProfile](p)
	if profile == nil {
		return Span{}, false
	}
	return spanOf(p, e, profile.Gradients, func(g language.Gradient) (etcs.Distance, bool) { return g.Distance, g.End }), true
}

// SupervisedLength returns the distance to the supervised location (3.8.4.5).
func SupervisedLength(ma *language.Authority) etcs.Distance {
	var beyond etcs.Distance
	if ma.TargetSpeed == 0 && ma.DangerPoint != nil {
		beyond = ma.DangerPoint.Distance
	}
	if ma.TargetSpeed == 0 && ma.Overlap != nil {
		beyond = max(beyond, ma.Overlap.Distance)
	}
	return ma.Length() + beyond
}
