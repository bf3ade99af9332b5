package bench

import (
	"bytes"
	"slices"
	"testing"

	"evcgw/bench/world"
	"evcgw/kernel/jru"
)

// forgeForbidden returns an event that a "never" forbids. Of alternatives it takes the
// first, and in a record it looks for the value of one variable that meets the comparisons.
func forgeForbidden(t *testing.T, x *execution, j *judgement) *observation {
	first := *j
	if len(j.pattern.OneOf) > 0 {
		first.pattern = &j.pattern.OneOf[0]
	}
	forged := forge(t, x, &first)
	if p := first.pattern.JRU; p == nil || len(p.Where) == 0 {
		return forged
	}
	const mostTried = 1024
	for _, field := range slices.Backward(jru.Explain(forged.Data, nil).Fields) {
		for value := 0; value < mostTried && value>>field.Bits == 0; value++ {
			bits := bytes.Clone(forged.Data)
			for n := range field.Bits {
				at := field.Offset + field.Bits - 1 - n
				bits[at/8] = bits[at/8]&^(0x80>>(at%8)) | byte(value>>n&1)<<7>>(at%8)
			}
			tried := &observation{Event: world.Event{Kind: world.Recorded, Data: bits}}
			if j.matcher.matches(tried) {
				return tried
			}
		}
	}
	return forged
}
