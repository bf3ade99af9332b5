package dmi

import "evcgw/kernel/etcs"

// Limits returns the technical range of a numeric input field, and its resolution
// (A.3.11). Any other field has the zero Range and the resolution 1.
func Limits(label string) (technical Range, resolution uint64) {
	switch label {
	case FieldLength:
		return Range{0, 4095}, 1
	case FieldBrakePercentage:
		return Range{10, 250}, 1
	case FieldMaxSpeed, FieldSRSpeed:
		return Range{0, 600}, 5
	case FieldSRDistance:
		return Range{0, maxSRDistance}, 1
	case FieldRBCID:
		return Range{0, uint64(etcs.UnknownRBC) - 1}, 1
	case FieldVBC:
		return Range{0, 1<<24 - 1}, 1
	}
	return Range{}, 1
}
