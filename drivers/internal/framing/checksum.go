package framing

import "hash/crc32"

// checksum is one algorithm of profile.Checksums.
type checksum struct {
	size int
	sum  func(data []byte) uint32
}

var checksums = map[string]checksum{
	"none":         {0, func([]byte) uint32 { return 0 }},
	"xor8":         {1, xor8},
	"sum8":         {1, sum(0xFF)},
	"sum16":        {2, sum(0xFFFF)},
	"crc8":         {1, crc8},
	"crc16-ccitt":  {2, crc(16, 0x1021, 0xFFFF)},
	"crc16-xmodem": {2, crc(16, 0x1021, 0)},
	"crc16-modbus": {2, reflectedCRC(0xA001, 0xFFFF)},
	"crc32":        {4, crc32.ChecksumIEEE},
}

func xor8(data []byte) uint32 {
	var x byte
	for _, b := range data {
		x ^= b
	}
	return uint32(x)
}

func sum(mask uint32) func([]byte) uint32 {
	return func(data []byte) uint32 {
		var s uint32
		for _, b := range data {
			s += uint32(b)
		}
		return s & mask
	}
}

// crc8Of holds the CRC-8 of each byte that is followed by 0 to 7 zeros.
var crc8Of = func() (tables [8][256]byte) {
	for b := range 256 {
		r := byte(b)
		for zeros := range tables {
			for range 8 {
				r = r<<1 ^ r>>7*0x07
			}
			tables[zeros][b] = r
		}
	}
	return tables
}()

// crc8 has the polynomial 0x07 and starts from 0. It takes up to eight bytes at a time,
// which is a whole CAN frame, with look-ups that need not wait for one another.
func crc8(data []byte) uint32 {
	var r byte
	for len(data) > 0 {
		n := min(len(data), len(crc8Of))
		r = crc8Of[n-1][r^data[0]]
		for i := 1; i < n; i++ {
			r ^= crc8Of[n-1-i][data[i]]
		}
		data = data[n:]
	}
	return uint32(r)
}

// crc makes a most-significant-bit-first CRC; its register is kept left aligned.
func crc(width int, poly, initial uint32) func([]byte) uint32 {
	var table [256]uint32
	for i := range table {
		r := uint32(i) << 24
		for range 8 {
			r = r<<1 ^ r>>31*(poly<<(32-width))
		}
		table[i] = r
	}
	return func(data []byte) uint32 {
		r := initial << (32 - width)
		for _, b := range data {
			r = r<<8 ^ table[byte(r>>24)^b]
		}
		return r >> (32 - width)
	}
}

func reflectedCRC(poly, initial uint32) func([]byte) uint32 {
	var table [256]uint32
	for i := range table {
		r := uint32(i)
		for range 8 {
			r = r>>1 ^ r&1*poly
		}
		table[i] = r
	}
	return func(data []byte) uint32 {
		r := initial
		for _, b := range data {
			r = r>>8 ^ table[byte(r)^b]
		}
		return r
	}
}
