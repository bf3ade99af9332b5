// Package expr holds the arithmetic of scenario files: numbers with units, such
// as "$border + 200m", and comparisons between them.
package expr

import (
	"fmt"
	"math"
	"math/big"
	"strconv"
	"time"
)

// Unit is the unit in which a [Value] counts.
type Unit string

// The units. A plain number fits wherever any of them is wanted.
const (
	Plain   Unit = ""
	Metres  Unit = "m"
	KMH     Unit = "km/h"
	Seconds Unit = "s"
)

// Value is an exact number with a unit, or a word. The zero Value is the number 0.
type Value struct {
	Unit Unit
	// Word is set for a value that is no number, such as the name of an RBC.
	Word   string
	number *big.Rat // exact, as NID_RADIO has 64 bits; never changed
}

// Number returns v in a unit. What is not finite counts as 0.
func Number(v float64, unit Unit) Value { return Value{Unit: unit, number: new(big.Rat).SetFloat64(v)} }

// Integer returns a plain number.
func Integer(v uint64) Value { return Value{number: new(big.Rat).SetUint64(v)} }

// zero is never changed, as no number is.
var zero = big.NewRat(0, 1)

func (v Value) rat() *big.Rat {
	if v.number == nil {
		return zero
	}
	return v.number
}

// Float returns the number in its unit.
func (v Value) Float() float64 {
	r := v.rat()
	if r.IsInt() && r.Num().IsInt64() {
		return float64(r.Num().Int64())
	}
	f, _ := r.Float64()
	return f
}

// Duration returns a number of seconds, up to a century either way.
func (v Value) Duration() time.Duration {
	const century = 100 * 365 * 24 * 3600
	return time.Duration(math.Round(min(max(v.Float(), -century), century) * float64(time.Second)))
}

// rounded returns the nearest integer; a half goes up. The caller must not change it.
func (v Value) rounded() *big.Int {
	r := v.rat()
	if r.IsInt() {
		return r.Num()
	}
	// n/d + 1/2 is (2n + d) / 2d.
	n := new(big.Int).Lsh(r.Num(), 1)
	n.Add(n, r.Denom())
	return n.Div(n, new(big.Int).Lsh(r.Denom(), 1))
}

// Uint returns the nearest integer, which must fit an ETCS variable.
func (v Value) Uint() (uint64, error) {
	n := v.rounded()
	if v.Word != "" || !n.IsUint64() {
		return 0, fmt.Errorf("%v is no number from 0 to 2^64-1", v)
	}
	return n.Uint64(), nil
}

// Text returns the word, or the number without its unit.
func (v Value) Text() string {
	switch {
	case v.Word != "":
		return v.Word
	case v.rat().IsInt():
		return v.rat().Num().String()
	}
	return strconv.FormatFloat(math.Round(v.Float()*100)/100, 'f', -1, 64)
}

// String returns the value with its unit.
func (v Value) String() string {
	if v.Unit == Plain {
		return v.Text()
	}
	return v.Text() + " " + string(v.Unit)
}

// In checks that v can be used where a number in that unit is wanted.
func (v Value) In(unit Unit) error {
	switch {
	case v.Word != "":
		return fmt.Errorf("expected a number, found %.60q", v.Word)
	case v.Unit != Plain && v.Unit != unit && unit == Plain:
		return fmt.Errorf("expected a number without a unit, found one in %s", v.Unit)
	case v.Unit != Plain && v.Unit != unit:
		return fmt.Errorf("expected a value in %s, found one in %s", unit, v.Unit)
	}
	return nil
}
