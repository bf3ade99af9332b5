package jru

import (
	"slices"

	"evcgw/kernel/internal/codec"
	"evcgw/kernel/internal/vars"
	"evcgw/kernel/language"
)

// The two variables as version 1 of evcgw's files has them: reversed, against 4.2.4.2
// and 4.2.4.34.
var (
	reversedBrakePosition = vars.Enum("M_BRAKE_POSITION", 2, "Brake position", "passenger train in P", "freight train in G", "freight train in P")
	reversedMsbStatus     = vars.Enum("M_MSB_STATUS", 1, "Magnetic shoe brake", "active", "not active")
)

// reversal returns the reversed definition of a field and the bits in which its value
// differs there, or nil for a field that is the same in both codings.
func reversal(f *language.Field) (reversed vars.Def, differing uint64) {
	switch definition := codec.Definition(f); {
	case definition == mMsbStatus:
		return reversedMsbStatus, 0b1
	case definition == mBrakePosition && (f.Value == 1 || f.Value == 2):
		return reversedBrakePosition, 0b11
	}
	return nil, 0
}

// Reverse turns a record of a version 1 capture or JRU file into the coding of this
// package, and back. It returns data itself if that makes no difference.
func Reverse(data []byte) []byte {
	if len(data) == 0 || Kind(data[0]) != TrainData && Kind(data[0]) != MagneticShoeBrake {
		return data
	}
	data = slices.Clone(data)
	for _, f := range Explain(data, nil).Fields {
		if _, differing := reversal(&f); differing != 0 {
			for bit := f.Offset; bit < f.Offset+f.Bits; bit++ {
				data[bit/8] ^= 0x80 >> (bit % 8)
			}
		}
	}
	return data
}

// ExplainReversed is [Explain] for a record as version 1 stores it. Its fields have the
// stored values, with the meaning that they were written with.
func ExplainReversed(stored []byte, buf []language.Field) Explanation {
	e := Explain(Reverse(stored), buf)
	for i := range e.Fields {
		f := &e.Fields[i]
		if reversed, differing := reversal(f); reversed != nil {
			f.Value ^= differing
			codec.Redefine(f, reversed)
		}
	}
	return e
}
