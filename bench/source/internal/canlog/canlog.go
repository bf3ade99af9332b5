// Package canlog reads the CAN logs of other tools: candump, Vector ASC and BLF, and
// PEAK TRC. The text formats are read line by line, so the caller keeps the file.
package canlog

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"evcgw/hal"
)

// Content says what a line or object of a log holds.
type Content uint8

// The contents.
const (
	Nothing    Content = iota // a header, a comment, or an event that is no frame
	DataFrame                 // classic or CAN FD
	OtherFrame                // a remote, error or CAN XL frame
)

// Entry is one line or object of a log.
type Entry struct {
	Content Content
	Bus     string
	Time    time.Duration // from the start of the measurement
	Frame   hal.CANFrame
}

const (
	standardBits = 11
	extendedBits = 29
)

// channel names a bus that a log gives by its number, counting from 1.
func channel(number uint64) string { return "CAN" + strconv.FormatUint(number, 10) }

// identify sets a frame's identifier.
func (e *Entry) identify(digits string, base int, extended bool) error {
	id, err := strconv.ParseUint(digits, base, 32)
	switch {
	case err != nil:
		return fmt.Errorf("%.20q is no identifier", digits)
	case id>>extendedBits != 0 || !extended && id>>standardBits != 0:
		return fmt.Errorf("identifier %s is out of range", digits)
	}
	e.Frame.ID, e.Frame.Extended = uint32(id), extended
	return nil
}

// fill makes the entry a data frame of the first length words, each one byte.
func (e *Entry) fill(words []string, length, base int) error {
	var room [hal.MaxCANFDPayload]byte
	if length > len(room) {
		return fmt.Errorf("the length is %d, but no frame has more than %d bytes", length, len(room))
	}
	for i := range length {
		if i == len(words) {
			return fmt.Errorf("the length is %d, but %d bytes follow", length, i)
		}
		b, err := strconv.ParseUint(words[i], base, 8)
		if err != nil {
			return fmt.Errorf("the length is %d, but byte %d is %.20q", length, i+1, words[i])
		}
		room[i] = byte(b)
	}
	e.Content = DataFrame
	e.Frame.SetPayload(room[:length])
	return nil
}

// fdLength returns the bytes that a length code of CAN FD stands for.
func fdLength(code int) int {
	lengths := [...]int{9: 12, 16, 20, 24, 32, 48, 64}
	if code <= hal.MaxCANPayload {
		return code
	}
	return lengths[min(code, len(lengths)-1)]
}

// parseTime reads a number of units, with a decimal point or comma.
func parseTime(word string, unit time.Duration) (time.Duration, bool) {
	if word == "" || strings.Trim(word, "0123456789.,") != "" {
		return 0, false
	}
	units, err := strconv.ParseFloat(strings.Replace(word, ",", ".", 1), 64)
	micros := math.Round(units * float64(unit) / float64(time.Microsecond))
	return time.Duration(micros) * time.Microsecond, err == nil && micros < math.MaxInt64/1000
}

func isDirection(word string) bool {
	return strings.EqualFold(word, "Rx") || strings.EqualFold(word, "Tx")
}
