package canlog

import (
	"encoding/hex"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"evcgw/bench/internal/lazy"
	"evcgw/hal"
)

var (
	// candumpLine matches the log format and the screen format: an optional time, the interface,
	// the flags of -x, the identifier, and the data after "#", after its length, or after the length code of -8.
	candumpLine = lazy.MustCompile(`^(?:\(([^)]+)\)\s*)?(\S+)\s+(?:[RT]X\s+(\S)\s+\S\s+)?([0-9A-Fa-f]{8}|[0-9A-Fa-f]{5}|[0-9A-Fa-f]{3})` +
		`(?:#(\S*)|\s+(\[\d+\]|\{[0-9A-Fa-f]\})(.*))(?:\s+[RT])?$`)
	// dropLine is what -d prints when the socket has lost frames.
	dropLine = lazy.MustCompile(`^DROPCOUNT: dropped (\d{1,9}) CAN frames? `)
	// errorDetail is one of the lines that -e prints below an error frame.
	errorDetail = lazy.MustCompile(`^[a-z]+(?:-[a-z]+)+(?:\{.*\})?$`)
)

// IsCandump reports whether candump may have printed a line.
func IsCandump(text string) bool { return candumpLine.MatchString(text) || dropLine.MatchString(text) }

// Stamp returns the time of a line of candump as it is written, or "".
func Stamp(text string) string {
	if m := candumpLine.FindStringSubmatch(text); m != nil {
		return strings.TrimSpace(m[1])
	}
	return ""
}

// Candump reads the lines of one log, in any of the forms that candump prints.
type Candump struct {
	// Dropped counts the frames that candump says it has lost.
	Dropped    int
	afterError bool
}

// Line reads one trimmed line. It returns the time as it is written, since only the
// whole log shows what that means.
func (c *Candump) Line(text string) (e Entry, stamp string, err error) {
	m := candumpLine.FindStringSubmatch(text)
	if m == nil {
		if drop := dropLine.FindStringSubmatch(text); drop != nil {
			n, _ := strconv.Atoi(drop[1]) // the pattern has checked it
			c.Dropped += n
		} else if !c.afterError || !errorDetail.MatchString(text) {
			err = fmt.Errorf("%.40q is not a line of candump, such as \"(1700000000.000000) can0 123#1122\"", text)
		}
		return e, "", err
	}
	const errorFlag, xlIdentifier, xlLength = 1 << extendedBits, len("45123"), len("[2048]")
	stamp, identifier, compact, length, spaced := strings.TrimSpace(m[1]), m[4], m[5], m[6], m[7]
	id, _ := strconv.ParseUint(identifier, 16, 32) // the pattern has checked it
	e.Bus, c.afterError = m[2], id&errorFlag != 0
	remote := strings.HasPrefix(compact, "R") || strings.HasPrefix(strings.TrimSpace(spaced), "remote")
	if c.afterError || remote || len(identifier) == xlIdentifier || len(length) == xlLength {
		e.Content = OtherFrame
		return e, stamp, nil
	}
	if length == "" {
		err = e.fillCompact(compact)
	} else {
		e.Frame.Fast = m[3] == "B"
		err = e.fillSpaced(length, spaced)
	}
	if err == nil {
		err = e.identify(identifier, 16, len(identifier) == 8)
	}
	return e, stamp, err
}

// fillCompact reads what follows the first "#" of the log format.
func (e *Entry) fillCompact(digits string) error {
	most := hal.MaxCANPayload
	if len(digits) > 1 && digits[0] == '#' {
		flags, err := strconv.ParseUint(digits[1:2], 16, 8)
		if err != nil {
			return errors.New("the flags of a CAN FD frame are not one hex digit")
		}
		most, digits, e.Frame.FD, e.Frame.Fast = hal.MaxCANFDPayload, digits[2:], true, flags&1 != 0
	}
	digits, _, _ = strings.Cut(digits, "_") // a length code above 8
	data, err := hex.DecodeString(strings.ReplaceAll(digits, ".", ""))
	if err != nil || len(data) > most {
		return fmt.Errorf("the data is not 0 to %d bytes of hex", most)
	}
	e.Content = DataFrame
	e.Frame.SetPayload(data)
	return nil
}

// fillSpaced reads the length and the bytes of the screen format.
func (e *Entry) fillSpaced(bracketed, data string) error {
	digits := bracketed[1 : len(bracketed)-1]
	length, _ := strconv.Atoi(digits)
	if bracketed[0] == '{' {
		code, _ := strconv.ParseUint(digits, 16, 8) // the pattern has checked it
		length = min(int(code), hal.MaxCANPayload)
	}
	if e.Frame.FD = len(digits) > 1; !e.Frame.FD && length > hal.MaxCANPayload {
		return errors.New("the data is not 0 to 8 bytes of hex")
	}
	words := strings.Fields(data)
	if text := slices.IndexFunc(words, func(w string) bool { return w[0] == '\'' || w[0] == '`' }); text >= 0 { // -a
		words = words[:text]
	}
	if len(words) == 1 && strings.Contains(words[0], "`") { // -S
		words = strings.Split(words[0], "`")
		slices.Reverse(words)
	}
	base := 16
	switch {
	case len(words) == 1 && length > 1: // the blanks are lost
		words = pairs(words[0])
	case len(words) > 0 && len(words[0]) == 8: // -i
		base = 2
	}
	if len(words) != length {
		return fmt.Errorf("the length is %d, but %d bytes follow", length, len(words))
	}
	return e.fill(words, length, base)
}

func pairs(digits string) (words []string) {
	for pair := range slices.Chunk([]byte(strings.ReplaceAll(digits, ".", "")), 2) {
		words = append(words, string(pair))
	}
	return words
}

// AreDeltas reports whether the first stamps of a log are the times between its frames
// (-t d) rather than times since its start (-t z). The two look alike, but only the
// second kind keeps rising.
func AreDeltas(stamps []string) bool {
	var rises, falls, stays int
	var before time.Duration
	for i, stamp := range stamps {
		t, _ := parseTime(stamp, time.Second)
		switch {
		case i == 0 || i == 1 && before == 0: // both kinds begin with a step from zero
		case t > before:
			rises++
		case t < before:
			falls++
		case t != 0:
			stays++
		}
		before = t
	}
	return falls > 0 && 4*falls >= rises || stays > 20*rises
}

// MayBeDelta reports whether a stamp is a few seconds, not a date or Unix time.
func MayBeDelta(stamp string) bool {
	const longestPause = 24 * time.Hour
	t, ok := parseTime(stamp, time.Second)
	return ok && t < longestPause
}
