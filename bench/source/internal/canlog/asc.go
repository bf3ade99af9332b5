package canlog

import (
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
	ascHeader = lazy.MustCompile(`(?i)^(?:date\s+\S+\s+\S+\s+\d+\s+\d+:\d\d:\d\d.*\s\d{4}$|base\s+(?:hex|dec)\b|(?:begin|end)\s+triggerblock|(?:no\s+)?internal\s+events\s+logged)`)
	ascFrame  = lazy.MustCompile(`(?i)^\d+[.,]\d+\s+(?:\d+\s+\w+\s+[RT]x\s+[dr]\b|CANFD\s+\d+\s+[RT]x\s)`)
)

// IsASC reports whether a line is the header or a frame of a Vector ASC log.
func IsASC(text string) bool { return ascHeader.MatchString(text) || ascFrame.MatchString(text) }

// ASC reads the lines of one Vector ASC log.
type ASC struct {
	decimal  bool
	relative bool // each time counts from the event before
	now      time.Duration
}

func (a *ASC) base() int {
	if a.decimal {
		return 10
	}
	return 16
}

// Line reads one trimmed line.
func (a *ASC) Line(text string) (e Entry, err error) {
	words := strings.Fields(text)
	if len(words) == 0 || strings.HasPrefix(text, "//") {
		return e, nil
	}
	t, timed := parseTime(words[0], time.Second)
	if !timed {
		return e, a.header(text)
	}
	if a.relative {
		t += a.now
	}
	a.now, e.Time = t, t
	if len(words) < 2 {
		return e, errors.New("the line ends after its time")
	}
	if strings.EqualFold(words[1], "CANFD") {
		err = a.flexible(&e, words[2:])
	} else if number, notCAN := strconv.ParseUint(words[1], 10, 16); notCAN == nil {
		e.Bus = channel(number)
		err = a.classic(&e, words[2:])
	}
	return e, err
}

func (a *ASC) header(text string) error {
	if !ascHeader.MatchString(text) {
		return fmt.Errorf("%.40q is not a line of an ASC log, such as \"0.5 1 123 Rx d 2 11 22\"", text)
	}
	if words := strings.Fields(strings.ToLower(text)); words[0] == "base" {
		a.decimal, a.relative = words[1] == "dec", slices.Contains(words, "relative")
	}
	return nil
}

// classic reads what follows the channel: identifier, direction, "d", length code and bytes.
func (a *ASC) classic(e *Entry, words []string) error {
	switch {
	case len(words) > 0 && strings.EqualFold(words[0], "ErrorFrame"), len(words) > 2 && isDirection(words[1]) && strings.EqualFold(words[2], "r"):
		e.Content = OtherFrame
		return nil
	case len(words) > 1 && strings.EqualFold(words[1], "TxRq"): // the frame follows when it is sent
		return nil
	case len(words) > 1 && !isDirection(words[1]) && a.identify(e, words[0]) != nil: // statistics, or another protocol
		return nil
	case len(words) < 4 || !isDirection(words[1]) || !strings.EqualFold(words[2], "d"):
		return errors.New("the frame lacks its direction, its \"d\" or its length")
	}
	code, err := strconv.ParseUint(words[3], 16, 8)
	if err != nil {
		return fmt.Errorf("%.20q is no length", words[3])
	}
	// A log may give the database's name for a frame, and the number at the end of the line.
	if n := len(words); n > 6 && words[n-3] == "ID" && words[n-2] == "=" && a.identify(e, words[0]) != nil {
		err = (&ASC{decimal: true}).identify(e, words[n-1])
	} else {
		err = a.identify(e, words[0])
	}
	if err != nil {
		return err
	}
	return e.fill(words[4:], min(int(code), hal.MaxCANPayload), a.base())
}

func (a *ASC) identify(e *Entry, word string) error {
	digits, extended := strings.CutSuffix(strings.ToLower(word), "x")
	return e.identify(digits, a.base(), extended)
}

// The flags that Vector's logs give a frame of a CAN FD controller.
const (
	vectorRemote = 0x0010
	vectorFD     = 0x1000
	vectorFast   = 0x2000
)

// flexible reads what follows "CANFD": channel, direction, identifier, perhaps a name, BRS,
// ESI, length code, length and bytes, then duration, bit count and flags.
func (a *ASC) flexible(e *Entry, words []string) error {
	if len(words) > 2 && strings.EqualFold(words[2], "ErrorFrame") {
		e.Content = OtherFrame
		return nil
	}
	if len(words) > 1 && strings.EqualFold(words[1], "TxRq") {
		return nil
	}
	if len(words) > 3 && words[3] != "0" && words[3] != "1" {
		words = slices.Delete(words, 3, 4)
	}
	const firstByte = 7
	if len(words) < firstByte || !isDirection(words[1]) {
		return errors.New("the CAN FD frame lacks its channel, direction, identifier, flags or length")
	}
	number, errChannel := strconv.ParseUint(words[0], 10, 16)
	length, errLength := strconv.ParseUint(words[6], 10, 8)
	if errChannel != nil || errLength != nil {
		return fmt.Errorf("%.20q and %.20q are not a channel and a length", words[0], words[6])
	}
	flags := uint64(vectorFD)
	if at := firstByte + int(length) + 2; at < len(words) {
		flags, _ = strconv.ParseUint(words[at], 16, 32) // they only describe the frame
	}
	e.Bus, e.Frame.FD, e.Frame.Fast = channel(number), flags&vectorFD != 0 || words[3] == "1", words[3] == "1"
	if length == 0 && (flags&vectorRemote != 0 || words[5] != "0") {
		e.Content = OtherFrame
		return nil
	}
	if err := a.identify(e, words[2]); err != nil {
		return err
	}
	return e.fill(words[firstByte:], int(length), a.base())
}
