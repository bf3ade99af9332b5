package dmi

import "evcgw/kernel/etcs"

// Limits returns the technical range of a numeric input field, and its resolution
// or 0 (A.3.11). Any other field has the zero Range.
func Limits(label string) (technical Range, resolution uint64) {
	switch label {
	case FieldLength:
		return Range{0, 4095}, 0
	case FieldBrakePercentage:
		return Range{10, 250}, 0
	case FieldMaxSpeed, FieldSRSpeed:
		return Range{0, 600}, 5
	case FieldSRDistance:
		return Range{0, maxSRDistance}, 0
	case FieldRBCID:
		return Range{0, uint64(etcs.UnknownRBC) - 1}, 0
	case FieldVBC:
		return Range{0, 1<<24 - 1}, 0
	}
	return Range{}, 0
}

// limited returns a field with its [Limits].
func limited(in input) input {
	in.technical, in.resolution = Limits(in.label)
	return in
}
