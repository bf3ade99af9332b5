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
	at, skip := pos/64*8, pos%64
	if skip+n > 64 || at+8 > cap(data) || pos > 8*len(data) {
		return pokeBytes(data, pos, n, x)
	}
	// The bits lie within one word that data has room for.
	replaced := n
	if size := (pos + n + 7) / 8; size > len(data) {
		data, replaced = data[:size], 8*size-pos // zeros follow up to a whole byte
	}
	word := data[at : at+8]
	kept := binary.BigEndian.Uint64(word) &^ (^uint64(0) << (64 - replaced) >> skip)
	binary.BigEndian.PutUint64(word, kept|x<<(64-n)>>skip)
	return data
}

// pokeBytes is poke for any place and any buffer.
func pokeBytes(data []byte, pos, n int, x uint64) []byte {
	for len(data)*8 < pos+n {
		data = append(data, 0)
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
