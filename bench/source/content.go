package source

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"math/bits"

	"evcgw/drivers/btm/airgap"
	"evcgw/kernel/language"
)

// The sizes of telegrams in bytes.
const (
	shortUser, shortShaped = 27, 43
	longUser, longShaped   = 104, 128
)

// longestMessage is the most bytes that L_MESSAGE can state.
const longestMessage = 1023

// ErrMismatch refuses a pair whose two halves are different telegrams.
var ErrMismatch = errors.New("pair mismatch: the user bits in the file are not those of its shaped bits")

func telegramSize(n int) bool { return shapedSize(n) || n == shortUser || n == longUser }
func shapedSize(n int) bool   { return n == shortShaped || n == longShaped }

// whole reports whether v can be one complete telegram or message.
func (v value) whole() bool { return telegramSize(len(v.data)) || v.isMessage() || v.isUserBits() }

// startsAsMessage reports whether the first byte lies among the NID_MESSAGE values
// of Subset-026 8.5. As a telegram's, 144 and 145 mean versions 1.0 and 1.1.
func (v value) startsAsMessage() bool {
	if len(v.data) < 3 {
		return false
	}
	nid := v.data[0]
	return nid >= 2 && nid < 64 || nid > 128 && nid < 160 && nid != 144 && nid != 145
}

// statedLength returns L_MESSAGE.
func (v value) statedLength() int { return int(v.data[1])<<2 | int(v.data[2])>>6 }

func (v value) isMessage() bool { return v.startsAsMessage() && v.statedLength() == len(v.data) }

// startsAsTelegram looks for an up-link, a system version up to 3.x and a balise as medium.
func (v value) startsAsTelegram() bool {
	return v.bits >= minBits && v.data[0]>>6 == 0b10 && v.data[1]>>7 == 0
}

// end returns the number of bits up to the last one.
func (v value) end() int {
	data := bytes.TrimRight(v.data, "\x00")
	if len(data) == 0 {
		return 0
	}
	return 8*len(data) - bits.TrailingZeros8(data[len(data)-1])
}

// endsAsTelegram looks for packet 255, or the ones that fill up after it.
func (v value) endsAsTelegram() bool {
	end := v.end()
	if end < minBits {
		return false
	}
	last := (end - 1) / 8
	return byte((uint(v.data[last-1])<<8|uint(v.data[last]))>>(7-(end-1)%8)) == 0xFF
}

func (v value) isUserBits() bool {
	return len(v.data) <= longUser && v.startsAsTelegram() && v.endsAsTelegram()
}

// isFilledLong reports whether v is the user bits of a long telegram that ends in filling.
// No shaped bits have so many ones in a row, which spares the slow search for them.
func (v value) isFilledLong() bool {
	return len(v.data) == longUser && v.startsAsTelegram() && !v.isMessage() && bytes.HasSuffix(v.data, []byte{0xFF, 0xFF, 0xFF, 0xFC})
}

// userBits returns how many of v's bits are user bits.
func (v value) userBits() int {
	short, long := airgap.Short.UserBits(), airgap.Long.UserBits()
	switch {
	case v.bits%8 != 0:
		return min(v.bits, long)
	case len(v.data) == longUser:
		return long
	case len(v.data) == (language.HeaderBits+7)/8 && v.end() <= language.HeaderBits:
		return language.HeaderBits
	case len(v.data) != shortUser:
		return v.bits
	case v.end() > short && v.isUserBits() && v.data[shortUser-3]&v.data[shortUser-2] != 0xFF:
		return v.bits // packet 255 ends just beyond a short telegram
	}
	return short
}

// emitValue emits what v is: usually one item, but several if line ends were lost.
func (s *Source) emitValue(it Item, v value) {
	if it.Kind = cmp.Or(it.Kind, s.options.Kind); it.Kind == "" && v.isRecord() {
		s.emitRecord(it, v, nil)
		return
	}
	for _, part := range v.split() {
		s.emit(interpret(it, part))
	}
}

// interpret fills in an item whose kind may be open.
func interpret(it Item, v value) Item {
	if it.Kind == Radio {
		return asMessage(it, v)
	}
	if v.isFilledLong() {
		it.Kind, it.Data, it.Bits = Balise, v.data, v.userBits()
		return it
	}
	t := new(airgap.Telegram)
	err := t.Read(v.data, v.bits)
	size := len(v.data)
	message := v.isMessage() || v.startsAsMessage() && !telegramSize(size) && !v.isUserBits()
	switch {
	case err == nil:
		it.Kind, it.Shaped, it.AirGap, it.Data, it.Bits = Balise, v.data, t, t.User(), t.Format.UserBits()
	case it.Kind == "" && message:
		return asMessage(it, v)
	case shapedSize(size) && !v.isUserBits():
		it.Kind, it.Shaped, it.Err = Balise, v.data, err
	case size > longUser:
		it.Kind, it.Shaped = Balise, v.data
		it.Err = fmt.Errorf("%d bytes are too many for user bits (27 or 104) and hold no shaped telegram (43 or 128): %w", size, err)
	default:
		it.Kind, it.Data, it.Bits = Balise, v.data, v.userBits()
	}
	return it
}

func asMessage(it Item, v value) Item {
	if it.Kind = Radio; len(v.data) > longestMessage {
		it.Err = fmt.Errorf("%d bytes are more than the %d that a radio message can have", len(v.data), longestMessage)
		return it
	}
	it.Data, it.Bits = v.data, v.bits
	return it
}

// Complete reports whether a telegram's user bits fill a format, end with packet
// 255, or are a bare header, which the filling ends.
func (it *Item) Complete() bool {
	return it.Bits == language.HeaderBits || it.Bits == airgap.Short.UserBits() || it.Bits == airgap.Long.UserBits() || value{it.Data, it.Bits}.endsAsTelegram()
}

// OnlyFillingAfter reports whether nothing but ones, and then zeros, follows a bit.
func (it *Item) OnlyFillingAfter(bit int) bool {
	for end := (value{it.Data, it.Bits}).end(); bit < end; bit++ {
		if rest := it.Data[bit/8:]; bit%8 == 0 && rest[0] == 0xFF {
			whole := 1
			for whole < len(rest) && rest[whole] == 0xFF {
				whole++
			}
			bit += 8*whole - 1
		} else if it.Data[bit/8]>>(7-bit%8)&1 == 0 {
			return false
		}
	}
	return true
}

// emitPair emits the telegram of which the file gives both forms.
func (s *Source) emitPair(it Item, shaped, user value) {
	it.Kind = Balise
	if it = interpret(it, shaped); it.Err == nil && !carries(&it, user) {
		it.Err = ErrMismatch
	}
	s.emit(it)
}

// carries compares user bits, which may be unfilled or of the shorter format.
func carries(it *Item, user value) bool {
	if it.AirGap == nil {
		return false
	}
	for _, length := range []int{user.userBits(), user.end()} {
		if filled, err := airgap.Fill(nil, it.AirGap.Format, user.data, length); err == nil && it.AirGap.Carries(filled) {
			return true
		}
		if !user.endsAsTelegram() {
			break
		}
	}
	return false
}

// split cuts apart whole telegrams and messages that follow each other without a
// line end. Anything else, such as a piece of a balise's stream, stays in one part.
func (v value) split() []value {
	if v.bits%8 != 0 || telegramSize(len(v.data)) || v.isMessage() {
		return []value{v}
	}
	var parts []value
	for rest := v.data; len(rest) > 0; {
		size := leadingSize(rest)
		if size == 0 {
			if len(parts) > 1 { // what is left is reported as one bad item
				return append(parts, value{rest, 8 * len(rest)})
			}
			return []value{v}
		}
		parts, rest = append(parts, value{rest[:size], 8 * size}), rest[size:]
	}
	return parts
}

// leadingSize returns the size of the telegram or message at the head of data, or 0.
func leadingSize(data []byte) int {
	first := func(n int) value { return value{data[:min(n, len(data))], 8 * min(n, len(data))} }
	var t airgap.Telegram
	for _, f := range []airgap.Format{airgap.Long, airgap.Short} {
		if t.Deshape(f, data) == nil && t.Offset == 0 && first(f.Bytes()).end() <= f.Bits() {
			return f.Bytes()
		}
	}
	for _, f := range []airgap.Format{airgap.Short, airgap.Long} {
		if v := first(f.UserBytes()); v.isUserBits() && v.end() == f.UserBits() {
			return f.UserBytes()
		}
	}
	const shortestMessage = 10
	if v := first(len(data)); v.startsAsMessage() && v.statedLength() >= shortestMessage && v.statedLength() <= len(data) {
		return v.statedLength()
	}
	return 0
}
