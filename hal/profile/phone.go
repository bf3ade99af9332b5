package profile

import (
	"fmt"
	"strconv"
	"strings"
)

// phoneDigits is the length of NID_RADIO.
const phoneDigits = 16

// PhoneNumber is an NID_RADIO value: four bits a digit, and F for each place that is not used.
type PhoneNumber uint64

// UnmarshalText reads 1 to 16 decimal digits.
func (n *PhoneNumber) UnmarshalText(text []byte) error {
	digits := string(text)
	if digits == "" || len(digits) > phoneDigits || strings.Trim(digits, "0123456789") != "" {
		return fmt.Errorf("a phone number has 1 to %d digits and nothing else, not %q", phoneDigits, digits)
	}
	code, err := strconv.ParseUint(digits+strings.Repeat("F", phoneDigits-len(digits)), 16, 64)
	*n = PhoneNumber(code)
	return err
}

// MarshalText writes the digits.
func (n PhoneNumber) MarshalText() ([]byte, error) {
	return []byte(strings.TrimRight(fmt.Sprintf("%016X", uint64(n)), "F")), nil
}
