package expr

import (
	"cmp"
	"errors"
	"fmt"
	"math/big"
	"slices"
)

// Lookup gives the value of a name, such as "$border" or "D_LRBG".
type Lookup func(name string) (Value, error)

// ErrDivision is the error for a division by zero.
var ErrDivision = errors.New("division by zero")

// maxBits bounds a number's size, which values that square one another would blow up.
const maxBits = 4096

// Compares reports whether e is a comparison, whose value is 1 or 0.
func (e *Expr) Compares() bool { return slices.Contains(levels[0], e.op) }

// Eval computes e.
func (e *Expr) Eval(lookup Lookup) (Value, error) {
	if e.name != "" {
		return lookup(e.name)
	}
	var args [2]Value
	for i, arg := range e.args {
		v, err := arg.Eval(lookup)
		if err == nil {
			err = v.In(v.Unit)
		}
		if err != nil {
			return Value{}, err
		}
		args[i] = v
	}
	switch a := args[0]; e.op {
	case "":
		return e.constant, nil
	case "round":
		return Value{Unit: a.Unit, number: new(big.Rat).SetInt(a.rounded())}, nil
	case "abs":
		return Value{Unit: a.Unit, number: new(big.Rat).Abs(a.rat())}, nil
	}
	v, err := apply(e.op, args[0], args[1])
	if v.rat().Num().BitLen()+v.rat().Denom().BitLen() > maxBits {
		return Value{}, errors.New("the number is too large")
	}
	return v, err
}

func apply(op string, a, b Value) (Value, error) {
	v := Value{Unit: cmp.Or(a.Unit, b.Unit)}
	both := a.Unit != Plain && b.Unit != Plain
	switch {
	case op == "*" && both, op == "/" && b.Unit != Plain && a.Unit != b.Unit, both && a.Unit != b.Unit:
		return Value{}, fmt.Errorf("the units of %v %s %v do not fit", a, op, b)
	case op == "/" && b.rat().Sign() == 0:
		return Value{}, ErrDivision
	case op == "/" && both:
		v.Unit = Plain
	}
	switch op {
	case "+":
		v.number = new(big.Rat).Add(a.rat(), b.rat())
	case "-":
		v.number = new(big.Rat).Sub(a.rat(), b.rat())
	case "*":
		v.number = new(big.Rat).Mul(a.rat(), b.rat())
	case "/":
		v.number = new(big.Rat).Quo(a.rat(), b.rat())
	case "min", "max":
		if v.number = a.rat(); a.rat().Cmp(b.rat()) > 0 == (op == "min") {
			v.number = b.rat()
		}
	default:
		holding := [3][]string{{"<", "<=", "!="}, {"<=", ">=", "=="}, {">", ">=", "!="}}[a.rat().Cmp(b.rat())+1]
		if v = (Value{}); slices.Contains(holding, op) {
			v = Integer(1)
		}
	}
	return v, nil
}
