package track

import (
	"evcgw/kernel/braking"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// unrestricted is above every speed that the trackside can give.
const unrestricted = 2 * braking.TopSpeed

// StaticSpeed is one element of the static speed profile (3.11.3).
type StaticSpeed struct {
	Basic etcs.Speed
	// WholeTrain delays a following increase by the train's length (3.11.3.1.3).
	WholeTrain bool
	Categories []language.CategorySpeed
}

// For returns the speed that applies to a train.
func (s *StaticSpeed) For(train *etcs.TrainData) etcs.Speed {
	byCant, bestCant := s.Basic, -1
	byCategory, replaced := unrestricted, false
	for _, c := range s.Categories {
		switch {
		case c.Kind == language.CantCategory: // 3.11.3.2.3
			if c.Category <= uint8(train.CantDeficiency) && int(c.Category) > bestCant {
				byCant, bestCant = c.Speed, int(c.Category)
			}
		case train.Categories>>c.Category&1 == 1: // 3.11.3.2.5
			byCategory, replaced = min(byCategory, c.Speed), replaced || c.Kind == language.ReplacingCategory
		}
	}
	if replaced { // 3.11.3.2.6
		return byCategory
	}
	return min(byCant, byCategory)
}

// AxleLoadSpeed is one element of the axle load speed profile (3.11.4).
type AxleLoadSpeed struct {
	WholeTrain bool // 3.11.4.6
	Limits     []language.AxleLoadSpeed
}

// For returns the speed that applies to a train (3.11.4.3, 3.11.4.4).
func (a *AxleLoadSpeed) For(train *etcs.TrainData) etcs.Speed {
	speed := unrestricted
	for _, l := range a.Limits {
		if l.Category <= train.AxleLoad {
			speed = min(speed, l.Speed)
		}
	}
	return speed
}

// BrakingDistance asks for the speed from which the train stops in a distance (3.11.11).
type BrakingDistance struct {
	Distance     etcs.Distance
	Permille     float64
	ServiceBrake bool

	model *braking.Model // for which speed was computed (3.11.11.3)
	speed etcs.Speed
}

func (b *BrakingDistance) speedFor(model *braking.Model, antenna etcs.Distance) etcs.Speed {
	if b.model != model {
		b.model, b.speed = model, model.PermittedBrakingSpeed(b.Distance, b.Permille, b.ServiceBrake, antenna)
	}
	return b.speed
}
