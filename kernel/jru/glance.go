package jru

import (
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/codec"
	"evcgw/kernel/internal/vars"
)

// Glance returns a record's kind, level and mode, many times faster than [Decode]. It checks
// nothing but the record's length, and reports false if that is not what the record states.
func Glance(data []byte) (kind Kind, level etcs.Level, mode etcs.Mode, ok bool) {
	if len(data) < MinLength || Length([3]byte(data)) != len(data) {
		return 0, 0, 0, false
	}
	modeAt := headerBits - vars.MMode.Bits // these two end the header
	levelAt := modeAt - vars.MLevel.Bits
	level = etcs.Level(codec.Peek(data, levelAt, vars.MLevel))
	mode = etcs.Mode(codec.Peek(data, modeAt, vars.MMode))
	return Kind(data[0]), level, mode, true
}
