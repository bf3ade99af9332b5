package source

import (
	"encoding/base64"
	"encoding/hex"
	"errors"
	"fmt"
	"strings"

	"evcgw/bench/internal/lazy"
)

// minBits is a telegram of nothing but its header and packet 255.
const minBits = 58

// value is bits as a file spells them, before it is known what they are.
type value struct {
	data []byte
	bits int
}

// roundedNumber is what a spreadsheet leaves of hex that it took for a number.
var roundedNumber = lazy.MustCompile(`^\d([.,]\d+)?[eE]\+\d+$`)

// parseValue reads hex, a bit string or base64.
func parseValue(text string) (value, error) {
	text = strings.TrimFunc(strings.TrimPrefix(trim(text), `="`), func(r rune) bool { return blank(r) || strings.ContainsRune(`"'{}[]“”`, r) })
	digits, bad := hexDigits(text)
	if bad < 0 {
		return parseDigits(digits)
	}
	if v, ok := parseBase64(text); ok {
		return v, nil
	}
	switch {
	case roundedNumber.MatchString(text):
		return value{}, fmt.Errorf("%s was rounded by a spreadsheet; format the column as text and export it again", excerpt(text))
	case mostlyHex(text):
		return value{}, fmt.Errorf("character %d, %q, is not a hex digit", len([]rune(text[:bad]))+1, []rune(text[bad:])[0])
	}
	return value{}, fmt.Errorf("%s is no telegram or message in hex, base64 or bits", excerpt(text))
}

// IsValue reports whether a word of a command line is meant as a telegram or
// message, sound or not, rather than as the name of a file.
func IsValue(word string) bool {
	_, err := parseValue(word)
	return err == nil || !strings.ContainsAny(word, `./\`) && (mostlyHex(word) || dataLike.MatchString(word))
}

func isHex(r rune) bool { return '0' <= r && r <= '9' || 'a' <= r|0x20 && r|0x20 <= 'f' }

// allHex has no branch on digit or letter, which no processor can predict.
func allHex(text string) bool {
	for i := range len(text) {
		if !hexBytes[text[i]] {
			return false
		}
	}
	return true
}

var hexBytes = func() (table [256]bool) {
	for b := range table {
		table[b] = isHex(rune(b))
	}
	return table
}()

func hexSeparator(r rune) bool {
	return r == ':' || r == ',' || r == '-' || r == '_' || r == '\\' || blank(r)
}

// hexDigits drops separators and prefixes, or returns the index of a character
// that is neither. Where every byte stands alone, it may lack its leading zero.
func hexDigits(text string) (digits string, bad int) {
	if allHex(text) {
		return text, -1
	}
	var plain, padded strings.Builder
	bytewise, at := true, 0
	for word := range strings.FieldsFuncSeq(text, hexSeparator) {
		at += strings.Index(text[at:], word)
		end := at + len(word)
		for _, prefix := range []string{"0x", "0X", "x", "$"} {
			word = strings.TrimPrefix(word, prefix)
		}
		if i := strings.IndexFunc(word, func(r rune) bool { return !isHex(r) }); i >= 0 {
			return "", end - len(word) + i
		}
		if len(word) == 1 {
			padded.WriteByte('0')
		}
		plain.WriteString(word)
		padded.WriteString(word)
		bytewise, at = bytewise && len(word) <= 2, end
	}
	if bytewise && strings.Trim(plain.String(), "01") != "" && 4*plain.Len() > 3*padded.Len() {
		return padded.String(), -1
	}
	return plain.String(), -1
}

// parseDigits tells a bit string from hex. Zeros and ones as many as the hex digits
// of a telegram are hex, unless they make sense as bits.
func parseDigits(digits string) (value, error) {
	if bits := strings.TrimPrefix(digits, "0b"); len(bits) >= minBits && strings.Trim(bits, "01") == "" {
		v := value{make([]byte, (len(bits)+7)/8), len(bits)}
		for i := range len(bits) {
			v.data[i/8] |= bits[i] & 1 << (7 - i%8)
		}
		if len(digits)%2 != 0 || !telegramSize(len(digits)/2) || v.isMessage() || v.isUserBits() {
			return v, nil
		}
	}
	const shortUserDigits = 53 // 210 bits in whole digits
	switch {
	case digits == "":
		return value{}, errors.New("there are no bits")
	case len(digits) == shortUserDigits:
		digits += "0"
	case len(digits)%2 != 0:
		return value{}, fmt.Errorf("%d hex digits are not whole bytes; one is missing or too many", len(digits))
	}
	data, err := hex.DecodeString(digits)
	return value{data, 8 * len(data)}, err
}

// parseBase64 accepts either alphabet, padded or not. Hex with a slip in it and
// many a word are base64 too, so the result must look like a telegram or message.
func parseBase64(text string) (value, bool) {
	v, ok := decodeBase64(text)
	switch {
	case !ok || v.bits < minBits:
		return v, false
	case v.isUserBits() || v.isMessage() || strings.HasSuffix(text, "="):
		return v, true
	}
	return v, (!mostlyHex(text) || strings.Contains(text, "AAAAAAAA")) && (len(v.data) == shortUser || len(v.data) >= shortShaped)
}

func decodeBase64(text string) (value, bool) {
	alphabet := base64.RawStdEncoding
	if strings.ContainsAny(text, "-_") {
		alphabet = base64.RawURLEncoding
	}
	data, err := alphabet.DecodeString(strings.TrimRight(text, "="))
	return value{data, 8 * len(data)}, err == nil
}

func mostlyHex(text string) bool {
	others := 0
	for _, r := range text {
		if !isHex(r) && !hexSeparator(r) && r != 'x' {
			others++
		}
	}
	return others*6 <= len(text)
}
