package codec

import (
	"fmt"
	"strconv"
	"strings"
)

// Kind says how a variable's raw value is read.
type Kind uint8

// The kinds of variable.
const (
	Number   Kind = iota // a count or an identity
	Quantity             // raw value times Step/Per, in Unit
	Scaled               // a distance in the unit that Q_SCALE gives
	Enum                 // one of Names; an empty or missing name is spare
	Bitset               // any of Names, lowest bit first; further bits are spare
	Digits               // binary coded decimal, F for no digit
	Group                // NID_C and NID_BG together
)

// Special is a value outside a variable's normal range that has a meaning (7.3.2.2).
type Special struct {
	Value   uint64
	Meaning string
}

// Variable is the definition of one variable. Definitions are never changed.
type Variable struct {
	Name  string // as the specification spells it
	Title string
	Bits  int
	Kind  Kind

	Signed    bool   // two's complement (7.3.2.7)
	Step, Per int    // the resolution of a Quantity is Step/Per
	Unit      string // empty when there is none
	Max       uint64 // the highest normal value; 0 when none is spare
	Names     []string
	Specials  []Special
	Default   uint64 // what Compose writes when the variable is left out

	// Describe and Refuse replace the kind's meaning and add to its spare values.
	Describe func(raw uint64) string
	Refuse   func(raw uint64) bool
	// DescribeWide explains a variable of more than 64 bits.
	DescribeWide func(high, low uint64) string

	// Revised is the definition that replaces this one from M_VERSION Revised.Since on.
	Revised *Variable
	Since   uint8
}

// In returns the definition that holds in a system version.
func (v *Variable) In(version uint8) *Variable {
	for v.Revised != nil && v.Revised.Since <= version {
		v = v.Revised
	}
	return v
}

// Top returns the highest value that the variable's bits can hold.
func (v *Variable) Top() uint64 { return ^uint64(0) >> (64 - v.Bits) }

// Special returns the meaning of raw when it is a special value.
func (v *Variable) Special(raw uint64) (string, bool) {
	for _, s := range v.Specials {
		if s.Value == raw {
			return s.Meaning, true
		}
	}
	return "", false
}

// Spare reports whether raw is a value that the specification does not assign (3.16.1.1.1).
func (v *Variable) Spare(raw uint64) bool {
	if v.Refuse != nil && v.Refuse(raw) {
		return true
	}
	var spare bool
	switch v.Kind {
	case Enum:
		spare = raw >= uint64(len(v.Names)) || v.Names[raw] == ""
	case Bitset:
		spare = raw>>len(v.Names) != 0
	case Digits:
		_, ok := digits(raw, v.Bits)
		spare = !ok
	default:
		spare = v.Max != 0 && raw > v.Max
	}
	if spare {
		_, special := v.Special(raw)
		return !special
	}
	return false
}

// Int returns raw with its sign.
func (v *Variable) Int(raw uint64) int64 {
	if v.Signed {
		return int64(raw<<(64-v.Bits)) >> (64 - v.Bits)
	}
	return int64(raw)
}

// appendMeaning explains raw. decimetres is the distance scale in force.
func (v *Variable) appendMeaning(dst []byte, raw uint64, decimetres int) (extended []byte, unit string) {
	if text, ok := v.Special(raw); ok {
		return append(dst, text...), ""
	}
	if v.Spare(raw) {
		return append(dst, "spare value"...), ""
	}
	if v.Describe != nil {
		return append(dst, v.Describe(raw)...), v.Unit
	}
	switch v.Kind {
	case Quantity:
		return appendDecimal(dst, v.Int(raw)*int64(v.Step), v.Per), v.Unit
	case Scaled:
		return appendDecimal(dst, v.Int(raw)*int64(decimetres), 10), "m"
	case Enum:
		dst = append(dst, v.Names[raw]...)
	case Bitset:
		dst = append(dst, v.setNames(raw)...)
	case Digits:
		text, _ := digits(raw, v.Bits)
		dst = append(dst, text...)
	case Group:
		dst = append(strconv.AppendUint(dst, raw>>14, 10), '/')
		dst = strconv.AppendUint(dst, raw&(1<<14-1), 10)
	}
	return dst, ""
}

func (v *Variable) setNames(raw uint64) string {
	var set []string
	for bit, name := range v.Names {
		if raw>>bit&1 == 1 {
			set = append(set, name)
		}
	}
	if set == nil {
		return "none"
	}
	return strings.Join(set, ", ")
}

func appendDecimal(dst []byte, n int64, per int) []byte {
	if n%int64(per) == 0 {
		return strconv.AppendInt(dst, n/int64(per), 10)
	}
	return strconv.AppendFloat(dst, float64(n)/float64(per), 'f', -1, 64)
}

// digits returns the decimal digits of a binary coded number, skipping each F.
// It reports false when a digit is A to E.
func digits(raw uint64, bits int) (string, bool) {
	var buf [16]byte
	n, ok := 0, true
	for shift := bits - 4; shift >= 0; shift -= 4 {
		switch d := byte(raw >> shift & 15); {
		case d < 10:
			buf[n] = '0' + d
			n++
		case d < 15:
			ok = false
		}
	}
	return string(buf[:n]), ok
}

// PackDigits returns decimal digits left adjusted in bits bits and padded with F.
func PackDigits(text string, bits int) (uint64, error) {
	if len(text) > bits/4 || strings.Trim(text, "0123456789") != "" {
		return 0, fmt.Errorf("%q is not a number of at most %d digits", text, bits/4)
	}
	var raw uint64
	for i := range bits / 4 {
		d := byte(15)
		if i < len(text) {
			d = text[i] - '0'
		}
		raw = raw<<4 | uint64(d)
	}
	return raw, nil
}
