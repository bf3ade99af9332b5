// Package vars defines the variables of the ETCS language (7.5, and 6.5.1.5 for
// those that end in V1). File newer.go holds what later system versions add and change.
package vars

import "evcgw/kernel/internal/codec"

// Def is a variable's definition while it is being put together.
type Def = *codec.Variable

// Number defines a count or an identity.
func Number(name string, bits int, title string) Def {
	return &codec.Variable{Name: name, Title: title, Bits: bits}
}

// Quantity defines a variable whose resolution is step/per of unit.
func Quantity(name string, bits, step, per int, unit, title string) Def {
	return &codec.Variable{Name: name, Title: title, Bits: bits, Kind: codec.Quantity, Step: step, Per: per, Unit: unit}
}

// Enum defines a variable by the meaning of each value from 0 on. An empty
// meaning, and any value after the last, is spare.
func Enum(name string, bits int, title string, names ...string) Def {
	return &codec.Variable{Name: name, Title: title, Bits: bits, Kind: codec.Enum, Names: names}
}

// Bitset defines a variable by the meaning of each bit from the lowest on.
func Bitset(name string, bits int, title string, names ...string) Def {
	return &codec.Variable{Name: name, Title: title, Bits: bits, Kind: codec.Bitset, Names: names}
}

// Described defines a variable whose meaning a function gives.
func Described(name string, bits int, title string, describe func(uint64) string) Def {
	return &codec.Variable{Name: name, Title: title, Bits: bits, Describe: describe}
}

// Distance defines a distance in the scale of Q_SCALE.
func Distance(name, title string) Def {
	return &codec.Variable{Name: name, Title: title, Bits: 15, Kind: codec.Scaled}
}

// Speed defines a speed of up to 600 km/h in steps of 5.
func Speed(name, title string) Def { return UpTo(120, Quantity(name, 7, 5, 1, "km/h", title)) }

// UpTo makes the values above highest spare.
func UpTo(highest uint64, v Def) Def {
	v.Max = highest
	return v
}

// Top gives meanings to the highest values, the last to all ones (7.3.2.3).
func Top(v Def, meanings ...string) Def {
	first := v.Top() - uint64(len(meanings)) + 1
	for i, meaning := range meanings {
		v.Specials = append(v.Specials, codec.Special{Value: first + uint64(i), Meaning: meaning})
	}
	if v.Max == 0 {
		v.Max = first - 1
	}
	return v
}

// usually sets the value that a variable takes when it is left out.
func usually(value uint64, v Def) Def {
	v.Default = value
	return v
}

// unlimited is Top for a variable that takes its special value when left out.
func unlimited(v Def, meaning string) Def { return usually(v.Top(), Top(v, meaning)) }

func refusing(refuse func(uint64) bool, v Def) Def {
	v.Refuse = refuse
	return v
}

func seconds(name string, bits int, title string) Def { return Quantity(name, bits, 1, 1, "s", title) }

func digits(name string, bits int, title string) Def {
	return &codec.Variable{Name: name, Title: title, Bits: bits, Kind: codec.Digits}
}

func flag(name, title, off, on string) Def { return Enum(name, 1, title, off, on) }

func yesNo(name, title string) Def { return flag(name, title, "no", "yes") }

func group(name, title string) Def {
	return &codec.Variable{Name: name, Title: title, Bits: 24, Kind: codec.Group}
}
