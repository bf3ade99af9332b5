package bench

import (
	"errors"
	"strconv"
	"strings"
	"time"

	"evcgw/bench/internal/expr"
	"evcgw/bench/scenario"
	"evcgw/bench/world"
	"evcgw/kernel/etcs"
)

// builtin gives the present values of [scenario.Builtins].
func (x *execution) builtin(name string) (expr.Value, bool, error) {
	w := x.w
	metres := func(d etcs.Distance) (expr.Value, bool, error) {
		return expr.Number(float64(d), expr.Metres), true, nil
	}
	number := func(n uint64) (expr.Value, bool, error) { return expr.Integer(n), true, nil }
	switch name {
	case "$front", "$max_front", "$min_front", "$min_rear":
		now := w.Moment()
		return metres(end(&now, name[1:]))
	case "$ahead":
		return metres(w.Ahead())
	case "$lrbg":
		ref, found := w.Reported()
		if !found {
			return expr.Value{}, true, errors.New("$lrbg has no value: the train has reported no balise group to an RBC")
		}
		return metres(ref.At)
	case "$lrbg_id":
		ref, _ := w.Reported()
		return number(uint64(ref.Group))
	case "$train_length":
		return metres(w.Moment().Length)
	case "$train_speed":
		return expr.Number(w.Train.Speed.KMH(), expr.KMH), true, nil
	case "$measured_speed":
		return expr.Number(w.MeasuredSpeed().KMH(), expr.KMH), true, nil
	case "$radio_delay":
		return expr.Number(w.Setup.RadioDelay.Seconds(), expr.Seconds), true, nil
	case "$level":
		return number(uint64(x.job.Level))
	case "$mode":
		return number(uint64(x.job.Mode))
	case "$country":
		return number(uint64(w.Setup.Country))
	case "$engine":
		return number(uint64(w.Unit.Facts().Vehicle.Engine))
	case "$vehicle.NID_NTC":
		if systems := w.Unit.Facts().Vehicle.NationalSystems; len(systems) > 0 {
			return number(uint64(systems[0].ID))
		}
		return number(0)
	case "$driver_id":
		return expr.Value{Word: w.Setup.DriverID}, true, nil
	case "$running_number":
		return expr.Value{Word: w.Setup.RunningNumber}, true, nil
	}
	holder, part, _ := strings.Cut(strings.TrimPrefix(name, "$"), ".")
	if rbc := w.RBC(holder); rbc != nil && strings.HasPrefix(name, "$") {
		v, ok := rbcValue(rbc, part)
		return v, ok, nil
	}
	return expr.Value{}, false, nil
}

func rbcValue(rbc *world.RBC, part string) (expr.Value, bool) {
	switch part {
	case "NID_C":
		return expr.Integer(uint64(rbc.ID.Country())), true
	case "NID_RBC", "NID_RIU":
		return expr.Integer(uint64(rbc.ID.Number())), true
	case "NID_RADIO": // decimal digits of four bits each, filled with ones (7.5.1.95)
		number, err := strconv.ParseUint(rbc.Phone+strings.Repeat("F", 16-len(rbc.Phone)), 16, 64)
		return expr.Integer(number), err == nil
	case "T_TRAIN":
		return expr.Integer(uint64(rbc.Heard())), true
	case "id":
		return expr.Integer(uint64(rbc.ID)), true
	}
	return expr.Value{Word: rbc.Phone}, part == "phone"
}

// end returns the place of one end of the train, by its key in a [scenario.Place].
func end(m *world.Moment, key string) etcs.Distance {
	switch key {
	case "max_front":
		return m.Safe.MaxSafe
	case "min_front":
		return m.Safe.MinSafe
	case "min_rear":
		return m.Safe.MinSafe - m.Length
	}
	return m.Front
}

func (f *frame) distance(t *scenario.Term) (etcs.Distance, error) {
	const farthest = 1e9
	v, err := f.scope.In(t, expr.Metres)
	return etcs.Distance(min(max(v.Float(), -farthest), farthest)), err
}

func (f *frame) speed(t *scenario.Term) (etcs.Speed, error) {
	const fastest = 600
	v, err := f.scope.In(t, expr.KMH)
	if err == nil && (v.Float() > fastest || v.Float() < -fastest) {
		err = t.Pos.Errorf("%v is beyond %d km/h", v, fastest)
	}
	return etcs.Speed(v.Float()) * etcs.KMH, err
}

// duration computes a time, or gives otherwise if there is no term.
func (f *frame) duration(t *scenario.Term, otherwise time.Duration) (time.Duration, error) {
	if t == nil {
		return otherwise, nil
	}
	v, err := f.scope.In(t, expr.Seconds)
	if err == nil && (v.Float() < 0 || v.Duration() > scenario.MaxTime) {
		err = t.Pos.Errorf("%v is not within 0s to %v", v, scenario.MaxTime)
	}
	return v.Duration(), err
}

// rbc finds the RBC that a word names.
func (x *execution) rbc(f *frame, w *scenario.Word) (*world.RBC, error) {
	name, err := f.scope.RBC(w)
	if err != nil {
		return nil, err
	}
	if rbc := x.w.RBC(name); rbc != nil {
		return rbc, x.w.NeedRBC(rbc)
	}
	id, _ := etcs.ParseRBCID(name) // the scope has checked it
	if rbc := x.w.RBCWith(id); rbc != nil {
		return rbc, x.w.NeedRBC(rbc)
	}
	return nil, w.Pos.Errorf("a run has at most %d RBCs", world.MaxRBCs)
}
