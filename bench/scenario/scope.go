package scenario

import (
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"evcgw/bench/internal/expr"
	"evcgw/bench/world"
	"evcgw/hal/yamlfile"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
)

// Builtins returns the values that the bench gives, each with a sample that shows
// its unit or that it is a word.
func Builtins() map[string]expr.Value {
	metres, number, word := expr.Number(1, expr.Metres), expr.Integer(1), expr.Value{Word: "1"}
	samples := map[string]expr.Value{
		"$front": metres, "$max_front": metres, "$min_front": metres, "$min_rear": metres,
		"$lrbg": metres, "$lrbg_id": number, "$ahead": metres,
		"$train_speed": expr.Number(1, expr.KMH), "$train_length": metres, "$radio_delay": expr.Number(1, expr.Seconds),
		"$measured_speed": expr.Number(1, expr.KMH),
		"$level":          number, "$mode": number, "$country": number, "$engine": number,
		"$driver_id": word, "$running_number": word, "$vehicle.NID_NTC": number,
	}
	for _, name := range world.RBCNames {
		rbc := "$" + string(name) + "."
		samples[rbc+"NID_C"], samples[rbc+"NID_RBC"], samples[rbc+"NID_RADIO"] = number, number, number
		samples[rbc+"id"], samples[rbc+"phone"] = number, word
		samples[rbc+"T_TRAIN"] = number
	}
	for _, name := range world.RIUNames {
		unit := "$" + string(name) + "."
		samples[unit+"NID_C"], samples[unit+"NID_RIU"], samples[unit+"NID_RADIO"] = number, number, number
	}
	return samples
}

// Scope holds the values that one scenario can name.
type Scope struct {
	// Builtin gives the values of [Builtins].
	Builtin func(name string) (expr.Value, bool, error)
	values  map[string]expr.Value
}

// Lookup returns a value by its name. In "$rbc.id", $rbc may hold the name of an RBC.
func (s *Scope) Lookup(name string) (expr.Value, error) {
	if v, ok := s.values[name]; ok {
		return v, nil
	}
	full := name
	if holder, part, dotted := strings.Cut(name, "."); dotted && s.values[holder].Word != "" {
		full = "$" + s.values[holder].Word + "." + part
	}
	if s.Builtin != nil {
		if v, ok, err := s.Builtin(full); ok {
			return v, err
		}
	}
	known := slices.Concat(slices.Sorted(maps.Keys(s.values)), slices.Sorted(maps.Keys(Builtins())))
	return expr.Value{}, yamlfile.Unknown("value", full, known)
}

// Bind gives names their values. One that is in given keeps that value. With a
// source of randomness, each that has a range is drawn from it.
func (s *Scope) Bind(bindings Bindings, given *Scope, random *rand.Rand) error {
	for i := range bindings {
		b := &bindings[i]
		v, err := s.draw(b, random)
		if given != nil {
			if preset, ok := given.values[b.Name]; ok {
				v, err = preset, nil
			}
		}
		if err != nil {
			return err
		}
		s.set(b.Name, v)
	}
	return nil
}

func (s *Scope) set(name string, v expr.Value) {
	if s.values == nil {
		s.values = map[string]expr.Value{}
	}
	s.values[name] = v
}

// Arguments evaluates bindings for another scope's Bind, and leaves s as it is.
func (s *Scope) Arguments(bindings Bindings, random *rand.Rand) (*Scope, error) {
	arguments := &Scope{values: map[string]expr.Value{}}
	for i := range bindings {
		v, err := s.draw(&bindings[i], random)
		if err != nil {
			return nil, err
		}
		arguments.values[bindings[i].Name] = v
	}
	return arguments, nil
}

func (s *Scope) draw(b *Binding, random *rand.Rand) (expr.Value, error) {
	nominal, err := b.Value.Eval(s.Lookup)
	if err != nil || b.From == nil {
		return nominal, err
	}
	var from, to, step float64
	for i, t := range []*Term{b.From, b.To, b.Step} {
		v, err := s.In(t, nominal.Unit)
		if err != nil {
			return v, err
		}
		*[]*float64{&from, &to, &step}[i] = v.Float()
	}
	const mostSteps = 1e9
	if !(from <= to && step > 0 && (to-from)/step <= mostSteps) {
		return nominal, b.From.Pos.Errorf(`%s needs "from" up to "to", and a "step" above 0 that gives at most 10^9 values`, b.Name)
	}
	if random == nil {
		return nominal, nil
	}
	return expr.Number(from+step*float64(random.IntN(int((to-from)/step)+1)), nominal.Unit), nil
}

// In computes a term that must be a number in a unit.
func (s *Scope) In(t *Term, unit expr.Unit) (expr.Value, error) {
	v, err := t.Eval(s.Lookup)
	if err != nil {
		return v, err
	}
	if err := v.In(unit); err != nil {
		return v, t.Pos.Errorf("%w", err)
	}
	return v, nil
}

// Raw computes the value of an ETCS variable, rounded to a whole number.
func (s *Scope) Raw(t *Term) (uint64, error) {
	v, err := t.Eval(s.Lookup)
	if err != nil {
		return 0, err
	}
	if v.Unit == expr.KMH {
		return 0, t.Pos.Errorf("a variable holds its raw value, not km/h: divide by its step, as in \"(%s) / 5km/h\"", t.Text)
	}
	raw, err := v.Uint()
	if err != nil {
		return 0, t.Pos.Errorf("%w", &RangeError{err})
	}
	return raw, nil
}

// signedVariable is the only one that takes a negative number (7.5.1.22).
const signedVariable = "D_REF"

// RawOf is [Scope.Raw] for a named variable. It gives a negative D_REF in two's complement.
func (s *Scope) RawOf(name string, t *Term) (uint64, error) {
	if name != signedVariable {
		return s.Raw(t)
	}
	v, err := s.In(t, expr.Metres)
	n := math.Round(v.Float())
	if err == nil && (n < math.MinInt16 || n > math.MaxUint16) {
		err = t.Pos.Errorf("%w", &RangeError{fmt.Errorf("%v does not fit in the 16 bits of %s", v, name)})
	}
	return uint64(uint16(int64(n))), err
}

// RangeError is the error for a value that no variable can hold.
type RangeError struct{ error }

// Text computes a word.
func (s *Scope) Text(w *Word) (string, error) {
	v, err := w.Eval(s.Lookup)
	return v.Text(), err
}

// driverIDVariable is the one variable that holds characters and no number (Subset-027 4.2.3.7).
const driverIDVariable = "DRIVER_ID"

// IsText reports whether a pattern's variable is compared as text.
func (v *Variable) IsText() bool { return v.Name == driverIDVariable && !v.Each && v.Choice == nil }

// TextOf computes such a variable. What is no name is taken as written, so that 007 keeps its zeros.
func (s *Scope) TextOf(v *Variable) (string, error) {
	if t := v.Values[0]; !strings.HasPrefix(t.Text, "$") {
		return t.Text, nil
	}
	return s.Text(&Word{Term: v.Values[0]})
}

// RBC computes the name of an RBC; nil stands for A.
func (s *Scope) RBC(w *Word) (string, error) {
	if w == nil {
		return world.RBCNames[:1], nil
	}
	name, err := s.Text(w)
	if err != nil || len(name) == 1 && strings.Contains(world.RBCNames+world.RIUNames, name) {
		return name, err
	}
	if number, err := strconv.ParseUint(name, 10, 24); err == nil && strings.HasPrefix(w.Text, "$") { // as $A.id has it
		return etcs.RBCID(number).String(), nil
	}
	id, err := etcs.ParseRBCID(name)
	if err != nil {
		return "", w.Pos.Errorf("unknown RBC %.60q: use A, B, C or an identity such as 84/1", name)
	}
	return id.String(), nil
}

// Mode computes a mode from its two letters or from $mode.
func (s *Scope) Mode(w *Word) (etcs.Mode, error) { return named(s, w, etcs.ParseMode) }

// Level computes a level from its name or from $level.
func (s *Scope) Level(w *Word) (etcs.Level, error) { return named(s, w, etcs.ParseLevel) }

// Symbol computes a symbol from its name or its bit number.
func (s *Scope) Symbol(w *Word) (dmi.Symbol, error) { return named(s, w, dmi.ParseSymbol) }

func named[T interface {
	~uint8
	fmt.Stringer
}](s *Scope, w *Word, parse func(string) (T, error)) (T, error) {
	v, err := w.Eval(s.Lookup)
	if err != nil {
		return 0, err
	}
	name := v.Word
	if name == "" {
		name = v.Text()
		if n, err := v.Uint(); err == nil && n <= math.MaxUint8 {
			name = T(n).String()
		}
	}
	value, err := parse(name)
	if err != nil {
		return 0, w.Pos.Errorf("%w", err)
	}
	return value, nil
}
