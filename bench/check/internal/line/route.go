package line

import (
	"cmp"
	"math"
	"slices"

	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// Route is what a train meets in one direction of travel. Its distances grow along the way.
type Route struct {
	Way    Way
	Parts  []*Part // in the order in which the train gets them
	Speeds Speeds
}

func (l *Line) newRoute(w Way, otherwise etcs.Speed) *Route {
	r := &Route{Way: w, Speeds: Speeds{otherwise: otherwise}}
	for _, part := range l.Parts {
		if part.Way == w {
			r.Parts = append(r.Parts, part)
		}
	}
	slices.SortStableFunc(r.Parts, func(a, b *Part) int { return cmp.Compare(a.Heard, b.Heard) })
	for _, part := range r.Parts {
		r.Speeds.add(part)
	}
	return r
}

// Speeds is the engineered line speed: the highest that the static speed profile
// gives to any category of train.
type Speeds struct {
	steps     []speedStep
	otherwise etcs.Speed
}

// speedStep holds from a place up to the next step. A speed of 0 is unknown.
type speedStep struct {
	from  etcs.Distance
	speed etcs.Speed
}

// add lets a part's profile replace the stored one from its start on (3.7.3.1 a).
func (s *Speeds) add(part *Part) {
	profile, _ := First[*language.StaticSpeedProfile](part)
	if profile == nil {
		return
	}
	at := part.Origin
	s.steps = s.steps[:s.after(at+profile.Speeds[0].Distance-Hair)]
	for _, element := range profile.Speeds {
		at += element.Distance
		if element.End {
			s.steps = append(s.steps, speedStep{from: at})
			return
		}
		speed := element.Speed
		for _, category := range element.Categories {
			speed = max(speed, category.Speed)
		}
		s.steps = append(s.steps, speedStep{at, speed})
	}
}

// after returns the index of the first step beyond a place.
func (s *Speeds) after(at etcs.Distance) int {
	i, _ := slices.BinarySearchFunc(s.steps, at, func(step speedStep, at etcs.Distance) int {
		if step.from <= at {
			return -1
		}
		return 1
	})
	return i
}

// At returns the line speed at a place, or 0 if it is unknown.
func (s *Speeds) At(at etcs.Distance) etcs.Speed {
	if i := s.after(at); i > 0 && s.steps[i-1].speed > 0 {
		return s.steps[i-1].speed
	}
	return s.otherwise
}

// Seconds returns how long a train at line speed takes between two places, or
// enough if it takes longer. It reports whether the speed is known that far.
func (s *Speeds) Seconds(from, to etcs.Distance, enough float64) (float64, bool) {
	seconds := 0.0
	for next := s.after(from); from < to && seconds < enough; next++ {
		until := to
		if next < len(s.steps) {
			until = min(to, s.steps[next].from)
		}
		speed := s.At(from)
		if speed <= 0 {
			return 0, false
		}
		seconds += float64(until-from) / float64(speed)
		from = until
	}
	return math.Min(seconds, enough), true
}
