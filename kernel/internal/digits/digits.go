// Package digits codes numbers as NID_MN, NID_OPERATIONAL and NID_RADIO do: four bits
// a digit, from the left, and F for each place that is not used.
package digits

// Places is the length of a variable, in digits.
type Places int

// The variables.
const (
	Network       Places = 6  // NID_MN
	RunningNumber Places = 8  // NID_OPERATIONAL
	Phone         Places = 16 // NID_RADIO
)

// Pack codes a number.
func (p Places) Pack(text string) uint64 {
	var code uint64
	for i := range int(p) {
		digit := uint64(0xF)
		if i < len(text) {
			digit = uint64(text[i]-'0') & 0xF
		}
		code = code<<4 | digit
	}
	return code
}

// Unpack is the reverse of Pack.
func (p Places) Unpack(code uint64) string {
	text := make([]byte, 0, p)
	for i := p - 1; i >= 0; i-- {
		if digit := byte(code >> (4 * i) & 0xF); digit <= 9 {
			text = append(text, '0'+digit)
		}
	}
	return string(text)
}

// Cache keeps the text of a packed number, so that showing it does not allocate.
type Cache struct {
	code  uint64
	text  string
	known bool
}

// Unpack returns what [Places.Unpack] does.
func (c *Cache) Unpack(code uint64, p Places) string {
	if !c.known || c.code != code {
		*c = Cache{code: code, text: p.Unpack(code), known: true}
	}
	return c.text
}
