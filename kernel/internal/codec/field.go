package codec

import (
	"fmt"
	"math/big"
	"strconv"
)

// Field is one variable as it stands in the bits.
type Field struct {
	Name   string // the specification's name, with no index
	Value  uint64 // the raw bits, or the lowest 64 of them
	High   uint64 // the bits above those, which only juridical records have
	Bits   int
	Offset int // of the first bit, from the start of the item
	// Depth is 0 for a header's variables and for NID_PACKET, 1 inside a packet,
	// and one more inside each iteration.
	Depth int
	// Iteration counts from 1 within the innermost iteration; it is 0 outside any.
	Iteration int

	variable   *Variable
	decimetres int
}

// Definition returns the definition with which a field was read.
func Definition(f *Field) *Variable { return f.variable }

// Redefine gives a field another definition of the same name and width.
func Redefine(f *Field, v *Variable) { f.variable = v }

// SameContent reports whether two fields differ in nothing but their place.
func (f *Field) SameContent(other *Field) bool {
	return f.variable == other.variable && f.Value == other.Value && f.High == other.High &&
		f.Bits == other.Bits && f.decimetres == other.decimetres && f.Name == other.Name
}

// Title says what the variable is.
func (f Field) Title() string { return f.variable.Title }

// Meaning returns the value in words or as a number in its unit. Both are empty
// when the raw value says all.
func (f Field) Meaning() (text, unit string) {
	var room [64]byte
	meaning, unit := f.AppendMeaning(room[:0])
	return string(meaning), unit
}

// AppendMeaning appends the text that [Field.Meaning] returns. For a number or a name it allocates nothing.
func (f *Field) AppendMeaning(dst []byte) (extended []byte, unit string) {
	if f.variable.DescribeWide != nil {
		return append(dst, f.variable.DescribeWide(f.High, f.Value)...), ""
	}
	return f.variable.appendMeaning(dst, f.Value, f.decimetres)
}

// Bit reports whether bit n is set; the lowest is bit 1, as in Subset-027.
func (f Field) Bit(n int) bool {
	if n > 64 {
		return f.High>>(n-65)&1 == 1
	}
	return n >= 1 && f.Value>>(n-1)&1 == 1
}

// AppendDecimal appends the raw value.
func (f Field) AppendDecimal(dst []byte) []byte {
	if f.High == 0 {
		return strconv.AppendUint(dst, f.Value, 10)
	}
	n := new(big.Int).SetUint64(f.High)
	return n.Lsh(n, 64).Or(n, new(big.Int).SetUint64(f.Value)).Append(dst, 10)
}

// Explained returns the meaning with its unit, as in "160 km/h".
func (f Field) Explained() string {
	text, unit := f.Meaning()
	if unit == "" {
		return text
	}
	return text + " " + unit
}

// String returns name, raw value and meaning, as in "V_MAIN = 32 (160 km/h)".
func (f Field) String() string {
	s := f.Name + " = " + string(f.AppendDecimal(nil))
	if text := f.Explained(); text != "" {
		s += " (" + text + ")"
	}
	return s
}

// Fault is the class of an [Error].
type Fault uint8

// The faults.
const (
	Truncated Fault = iota + 1 // the bits or the inputs end too early
	Spare                      // a value that is not assigned
	Length                     // a stated length that is not the real one
	Range                      // a value that its variable cannot hold
	Structure                  // a packet or input that is missing or out of place
)

// Error says where and why bits could not be read or written.
type Error struct {
	Fault    Fault
	Variable string
	Offset   int    // of the variable's first bit
	Within   string // such as "packet 12"; empty in a header
	Reason   string
	// Input is the index of the input that composing had reached.
	Input int
}

func (e *Error) Error() string {
	if e.Within == "" {
		return fmt.Sprintf("%s at bit %d: %s", e.Variable, e.Offset, e.Reason)
	}
	return fmt.Sprintf("%s at bit %d in %s: %s", e.Variable, e.Offset, e.Within, e.Reason)
}
