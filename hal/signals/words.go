package signals

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// words returns the names of a signal's values from 0 up, if they have any.
func (s Signal) words() []string {
	switch {
	case s == Direction:
		return []string{"neutral", "forward", "backward"}
	case s == EntryType:
		return []string{"configured", "fixed", "flexible", "switchable"}
	case s.IsFlag():
		return []string{"off", "on"}
	}
	return nil
}

// Format returns a value as people read it, such as "on", "forward" or "4.5 bar".
func (s Signal) Format(v float64) string {
	if math.IsNaN(v) {
		return "not available"
	}
	if words := s.words(); words != nil && s.Allows(v) {
		return words[int(v)]
	}
	return strings.TrimSpace(fmt.Sprintf("%.6g %s", v, s.Unit()))
}

// Parse reads what Format writes, a bare number, or true or false.
func (s Signal) Parse(word string) (float64, error) {
	word = strings.ToLower(word)
	if i := slices.Index(s.words(), word); i >= 0 {
		return float64(i), nil
	}
	if on, err := strconv.ParseBool(word); err == nil && s.IsFlag() {
		return Flag(on), nil
	}
	v, err := strconv.ParseFloat(strings.TrimSpace(strings.TrimSuffix(word, s.Unit())), 64)
	switch {
	case err == nil && s.Allows(v) && !math.IsNaN(v) && !math.IsInf(v, 0):
		return v, nil
	case s.words() != nil:
		return 0, fmt.Errorf("%v cannot be %.40q: use one of %s", s, word, strings.Join(s.words(), ", "))
	}
	return 0, fmt.Errorf("%v cannot be %.40q", s, word)
}

// Set changes one input. Giving an optional signal a value makes it known.
func (in *Inputs) Set(s Signal, value float64) {
	var v Values
	var wired Set
	for each := range TrainInterface {
		wired[each.Slot()] = true
	}
	v.SetInputs(in)
	switch v[s.Slot()] = value; s {
	case Forward, Backward:
		if wired[Direction] = false; value != 0 {
			v[Forward+Backward-s] = 0
		}
	case Integrity, ColdMovement, BrakePressure:
		v[s+1] = 1
	}
	*in = v.Inputs(&wired)
}
