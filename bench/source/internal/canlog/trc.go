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

var trcLine = lazy.MustCompile(`^(?:;\$FILEVERSION=|;.*(?:\.trc$|\bPCAN-|\bPEAK-)|\d+\)\s+\d+(?:[.,]\d+)?\s+(?:[RT]x\s+)?[0-9A-Fa-f]{4,8}\s+\d\b)`)

// IsTRC reports whether a line is the header or a frame of a PEAK trace.
func IsTRC(text string) bool { return trcLine.MatchString(text) }

// trcColumns gives the columns of each version by PEAK's letters: Number, time Offset, Type,
// Bus, Identifier, direction, Reserved, length in bytes, Length code and Data. In version
// 1.x, the place of the direction also holds the type of a line that is no frame.
var trcColumns = map[string]string{
	"1.0": "NOILD", "1.1": "NOTILD", "1.2": "NOBTILD", "1.3": "NOBTIRLD", "2.0": "NOTIdlD", "2.1": "NOTBIdRLD", "3.0": "NOTBIdRLD",
}

// TRC reads the lines of one PEAK trace.
type TRC struct{ columns string }

// ErrUnreadable marks an error after which no further line of a log can be read.
var ErrUnreadable = errors.New("the log cannot be read")

// Line reads one trimmed line.
func (t *TRC) Line(text string) (e Entry, err error) {
	words := strings.Fields(text)
	if len(words) == 0 || text[0] == ';' {
		return e, t.header(text)
	}
	if t.columns == "" && trcLine.MatchString(text) { // a trace without a header
		if t.columns = trcColumns["1.0"]; isDirection(words[2]) {
			t.columns = trcColumns["1.1"]
		}
	}
	cell := func(letter byte) string {
		if i := strings.IndexByte(t.columns, letter); i >= 0 && i < len(words) {
			return words[i]
		}
		return ""
	}
	var timed bool
	if e.Time, timed = parseTime(cell('O'), time.Millisecond); !timed {
		return e, fmt.Errorf("%.40q is not a line of a TRC log: it has no time", text)
	}
	kind := cell('T')
	switch {
	case slices.Contains([]string{"ST", "EC", "EV", "Warng"}, kind), kind == "" && cell('I') == "FFFFFFFF": // the bus's state
		return e, nil
	case slices.Contains([]string{"RR", "ER", "XL", "PE", "OF", "EN", "Error"}, kind), cell('D') == "RTR", cell('D') == "ERROR":
		e.Content = OtherFrame
		return e, nil
	case slices.Contains([]string{"FD", "FB", "FE", "BI"}, kind):
		e.Frame.FD, e.Frame.Fast = true, kind == "FB" || kind == "BI"
	case kind != "" && kind != "DT" && !isDirection(kind):
		return e, fmt.Errorf("%.20q is no type of line in a TRC log", kind)
	}
	err = t.frame(&e, cell, words[min(len(words), len(t.columns)-1):])
	return e, err
}

func (t *TRC) frame(e *Entry, cell func(byte) string, data []string) error {
	number := uint64(1)
	length, err := strconv.ParseUint(cell('l')+cell('L'), 10, 16)
	if strings.Contains(t.columns, "B") && err == nil {
		number, err = strconv.ParseUint(cell('B'), 10, 16)
	}
	if err != nil {
		return errors.New("the frame lacks its bus or its length")
	}
	bytes := int(length)
	switch {
	case !e.Frame.FD && len(data) > hal.MaxCANPayload && len(data) == bytes: // a J1939 message that PEAK has joined
		e.Content = OtherFrame
		return nil
	case !e.Frame.FD:
		bytes = min(bytes, hal.MaxCANPayload)
	case cell('L') != "":
		bytes = fdLength(bytes)
	}
	if len(data) > bytes {
		return fmt.Errorf("the length is %d, but %d bytes follow", bytes, len(data))
	}
	const standardDigits = 4
	e.Bus = channel(number)
	if err := e.identify(cell('I'), 16, len(cell('I')) > standardDigits); err != nil {
		return err
	}
	return e.fill(data, bytes, 16)
}

func (t *TRC) header(text string) error {
	name, value, _ := strings.Cut(text, "=")
	switch value = strings.Trim(value, " \t;,"); name {
	case ";$FILEVERSION":
		if t.columns = trcColumns[value]; t.columns == "" {
			return fmt.Errorf("%w: TRC version %.10q is none of 1.0 to 3.0", ErrUnreadable, value)
		}
	case ";$COLUMNS":
		t.columns = strings.NewReplacer(",", "", " ", "").Replace(value)
		if !strings.HasSuffix(t.columns, "D") || !strings.Contains(t.columns, "I") || strings.Contains(t.columns, "l") == strings.Contains(t.columns, "L") {
			return fmt.Errorf("%w: its columns %.40q need I, one of l and L, and D at the end", ErrUnreadable, value)
		}
	}
	return nil
}
