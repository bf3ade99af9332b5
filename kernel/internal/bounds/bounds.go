// Package bounds checks the values that reach the kernel from outside it, and names
// each one that is refused.
package bounds

import (
	"cmp"
	"errors"
	"fmt"

	"evcgw/kernel/internal/codec"
	"evcgw/kernel/internal/vars"
)

// Error is a value that no on-board could have.
type Error struct {
	Field string // its path, such as "TrainTypes[1].Data.Length"
	Value string // in words, such as `train type "Double": length 5000 m`
	Rule  string // such as "must be at least 0 and at most 4095"
}

func (e *Error) Error() string { return e.Value + ": " + e.Rule }

// Errors is the outcome of any number of checks. It is empty if all have held.
type Errors []*Error

// Require refuses a field unless ok.
func Require(ok bool, field, value, rule string) Errors {
	if ok {
		return nil
	}
	return Errors{{Field: field, Value: value, Rule: rule}}
}

// Within refuses a value outside two limits, and NaN. The format puts the value into words.
func Within[T cmp.Ordered](field, format string, v, least, most T) Errors {
	if v >= least && v <= most {
		return nil
	}
	return Errors{{Field: field, Value: fmt.Sprintf(format, v), Rule: fmt.Sprintf("must be at least %v and at most %v", least, most)}}
}

// Fits refuses a value that is too high for a variable of the ETCS language.
func Fits[T codec.Unsigned](field, format string, v T, variable vars.Def) Errors {
	highest := variable.Top()
	if variable.Kind == codec.Enum {
		highest = uint64(len(variable.Names) - 1)
	}
	if uint64(v) <= highest {
		return nil
	}
	return Errors{{Field: field, Value: fmt.Sprintf(format, v), Rule: fmt.Sprintf("%s is at most %d", variable.Name, highest)}}
}

// Iterable refuses a list that is too long for N_ITER. The format takes its length.
func Iterable[T any](field, format string, list []T) Errors {
	return Fits(field, format, uint64(len(list)), vars.NIter)
}

// Each checks the elements of a list. The check names an element's parts, as in ".Length".
func Each[T any](field string, list []T, check func(T) Errors) (all Errors) {
	for i, element := range list {
		for _, e := range check(element) {
			all = append(all, &Error{Field: fmt.Sprintf("%s[%d]%s", field, i, e.Field), Value: e.Value, Rule: e.Rule})
		}
	}
	return all
}

// Under returns the errors as those of a part, given its field and its name in words.
func (errs Errors) Under(field, words string) (all Errors) {
	for _, e := range errs {
		all = append(all, &Error{Field: field + "." + e.Field, Value: words + ": " + e.Value, Rule: e.Rule})
	}
	return all
}

// Join returns all errors as one, or nil.
func (errs Errors) Join() error {
	var all []error
	for _, e := range errs {
		all = append(all, e)
	}
	return errors.Join(all...)
}

// First returns the first error, or nil.
func (errs Errors) First() error {
	if len(errs) == 0 {
		return nil
	}
	return errs[0]
}
