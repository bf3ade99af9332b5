package limit

import "evcgw/kernel/etcs"

// Seam is the widest gap that counts as none: two sums of trackside's distances to one
// location differ in their last bits.
const Seam etcs.Distance = 1e-3

// Beyond reports whether a location lies further on than another, by more than [Seam].
func Beyond(at, other etcs.Distance) bool { return at > other+Seam }
