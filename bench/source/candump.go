package source

import (
	"encoding/hex"
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// candumpLine matches candump's log format and its screen format: an optional
// time, the interface, the identifier, and the data after "#" or after its length.
var candumpLine = regexp.MustCompile(
	`^(?:\(([^)]+)\)\s*)?(\S+)\s+(?:[RT]X\s+\S\s+\S\s+)?([0-9A-Fa-f]{8}|[0-9A-Fa-f]{3})(?:#(\S*)|\s+\[(\d+)\](.*))(?:\s+[RT])?$`)

// nextFrame finds where a frame begins in a log that has lost its line ends.
var nextFrame = regexp.MustCompile(`\(\d+\.\d+\)`)

// The bits of an identifier.
const (
	errorFrame   = 1 << 29
	standardBits = 11
)

func isCandump(text string) bool { return candumpLine.MatchString(splitFrames(text)[0]) }

func (s *Source) readCandump() {
	skipped := 0
	for l, ok := s.next(); ok; l, ok = s.next() {
		if empty(l.text) {
			continue
		}
		for _, text := range splitFrames(trim(l.text)) {
			it := Item{Kind: CAN, Line: l.number}
			var data bool
			if data, it.Err = s.frame(&it, text); data || it.Err != nil {
				s.emit(it)
			} else {
				skipped++
			}
		}
	}
	if skipped > 0 {
		s.notice("%d remote, error or CAN FD frame(s) are left out", skipped)
	}
}

func splitFrames(text string) (frames []string) {
	from := 0
	for _, at := range nextFrame.FindAllStringIndex(text, -1) {
		if at[0] > 0 {
			frames, from = append(frames, trim(text[from:at[0]])), at[0]
		}
	}
	return append(frames, text[from:])
}

// frame reads one line and reports whether it is a classic data frame.
func (s *Source) frame(it *Item, text string) (bool, error) {
	m := candumpLine.FindStringSubmatch(text)
	if m == nil {
		return false, fmt.Errorf("%s is not a line of candump, such as \"(1700000000.000000) can0 123#1122\"", excerpt(text))
	}
	stamp, identifier, digits, length := m[1], m[3], m[4], m[5]
	if stamp != "" {
		t, err := s.time(trim(stamp))
		if err != nil {
			return false, err
		}
		it.Time = &t
	}
	id, _ := strconv.ParseUint(identifier, 16, 32) // the pattern has checked it
	it.Interface, it.Frame.ID, it.Frame.Extended = m[2], uint32(id), len(identifier) == 8
	if id&errorFrame != 0 || strings.HasPrefix(digits, "#") || strings.HasPrefix(digits, "R") || len(length) > 1 || strings.Contains(m[6], "remote") {
		return false, nil
	}
	if length != "" {
		digits, _, _ = strings.Cut(m[6], "'") // the same bytes as text
	}
	digits, _, _ = strings.Cut(digits, "_") // a length code above 8
	data, err := hex.DecodeString(strings.NewReplacer(" ", "", "\t", "", ".", "").Replace(digits))
	switch {
	case err != nil || len(data) > len(it.Frame.Data):
		return false, errors.New("the data is not 0 to 8 bytes of hex")
	case length != "" && length != strconv.Itoa(len(data)):
		return false, fmt.Errorf("the length is %s, but %d bytes follow", length, len(data))
	case id >= errorFrame || !it.Frame.Extended && id>>standardBits != 0:
		return false, fmt.Errorf("identifier %s is out of range", identifier)
	}
	it.Frame.Length = uint8(copy(it.Frame.Data[:], data))
	return true, nil
}
