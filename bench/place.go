package bench

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"evcgw/bench/scenario"
	"evcgw/bench/world"
	"evcgw/kernel/etcs"
)

// place is a location with the end of the train that is to be there.
type place struct {
	x           *execution
	key         string
	location    etcs.Distance
	backwards   bool
	early, late *etcs.Distance
}

func (x *execution) place(f *frame, p *scenario.Place) (*place, error) {
	if p == nil {
		return nil, nil
	}
	key, location := p.End()
	at := &place{x: x, key: key, backwards: x.w.Driver.Speed < 0}
	var errs [3]error
	at.location, errs[0] = f.distance(location)
	if p.Early != nil {
		at.early = new(etcs.Distance)
		*at.early, errs[1] = f.distance(p.Early)
	}
	if p.Late != nil {
		at.late = new(etcs.Distance)
		*at.late, errs[2] = f.distance(p.Late)
	}
	return at, errors.Join(errs[:]...)
}

func (p *place) String() string { return p.name(p.location) }

func (p *place) name(at etcs.Distance) string {
	return fmt.Sprintf("%s %.1f m", strings.ReplaceAll(p.key, "_", " safe "), at)
}

// where says where the train's end was at a moment, after a prefix; a nil place says nothing.
func (p *place) where(m world.Moment, prefix string) string {
	if p == nil {
		return ""
	}
	return prefix + p.name(end(&m, p.key))
}

// beyond returns how far the train's end is past the location.
func (p *place) beyond(m *world.Moment) etcs.Distance {
	if p.backwards {
		return p.location - end(m, p.key)
	}
	return end(m, p.key) - p.location
}

func (p *place) reached(m *world.Moment) bool { return p.beyond(m) >= 0 }

// judge returns -1 for a moment that is too early, 1 for one that is too late, and
// otherwise 0. Beyond rounding, it allows for the way from the on-board to the bench.
func (p *place) judge(m *world.Moment) int {
	if p == nil {
		return 0
	}
	const rounding = 1.5 * etcs.Metre
	early := rounding + m.Drift - p.x.drift
	late := early + etcs.Distance(float64(m.Speed.Abs())*p.x.slack().Seconds())
	wires := etcs.Distance(float64(m.Speed.Abs()) * p.x.tolerance().Seconds())
	if p.late != nil {
		late = *p.late + wires
	}
	switch beyond := p.beyond(m); {
	case beyond < -*cmp.Or(p.early, &early)-wires:
		return -1
	case beyond > late:
		return 1
	}
	return 0
}
