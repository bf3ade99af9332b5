package codec

import "encoding/binary"

// Peek returns the raw value of a variable at a bit offset, which must lie within data.
func Peek(data []byte, pos int, v *Variable) uint64 { return peek(data, pos, v.Bits) }

// peek returns n bits, at most 64, from bit pos on, most significant first (7.3.2.10).
func peek(data []byte, pos, n int) uint64 {
	at, skip := pos>>3, pos&7
	if at+8 <= len(data) && skip+n <= 64 {
		return binary.BigEndian.Uint64(data[at:]) << skip >> (64 - n)
	}
	var x uint64
	for n > 0 {
		take := min(n, 8-pos&7)
		x = x<<take | uint64(data[pos>>3]<<(pos&7)>>(8-take))
		pos, n = pos+take, n-take
	}
	return x
}

// poke sets n bits from bit pos on to x, and grows data to hold them.
func poke(data []byte, pos, n int, x uint64) []byte {
	for len(data)*8 < pos+n {
		data = append(data, 0)
	}
	if at, skip := pos>>3, pos&7; at+8 <= cap(data) && skip+n <= 64 {
		word, mask := data[at:at+8], ^uint64(0)<<(64-n)>>skip
		binary.BigEndian.PutUint64(word, binary.BigEndian.Uint64(word)&^mask|x<<(64-n-skip)&mask)
		return data
	}
	for n > 0 {
		take := min(n, 8-pos&7)
		shift := 8 - pos&7 - take
		mask := byte(1<<take-1) << shift
		data[pos>>3] = data[pos>>3]&^mask | byte(x>>(n-take))<<shift&mask
		pos, n = pos+take, n-take
	}
	return data
}
