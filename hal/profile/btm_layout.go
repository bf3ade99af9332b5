package profile

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"evcgw/hal/yamlfile"
)

// BTMField is what one part of a [BTMLayout] holds.
type BTMField uint8

// The parts of a layout.
const (
	BTMByte         BTMField = iota // a byte whose bits are fixed or free
	BTMSequence                     // the sender's own number for this message
	BTMAcknowledged                 // the number of the other end's latest message
	BTMStampField                   // the detection stamp
	BTMStatusField                  // the status word
	BTMTelegram                     // the bits of a balise, of any length
	BTMRest                         // any further bytes, which are ignored
	BTMSpeed                        // the train's speed
	BTMTime                         // the gateway's time
	BTMAntennaField                 // the code of the antenna that is to be on
)

var btmFieldNames = []string{"", "sequence", "acknowledged", "stamp", "status", "telegram", "rest", "speed", "time", "antenna"}

// String returns the field's word in a layout.
func (f BTMField) String() string { return btmFieldNames[f] }

// BTMPart is one byte or field of a layout. A [BTMByte] fits where the bits of Mask
// are those of Value.
type BTMPart struct {
	Field       BTMField
	Value, Mask byte
}

// BTMLayout is the content of a frame, written as hex bytes and the names of fields:
// "01 8x sequence telegram". An x stands for a free hex digit, or after 0b for a free bit.
type BTMLayout struct {
	Parts []BTMPart
	text  string
}

// String returns the layout as it was written.
func (l BTMLayout) String() string { return l.text }

// Has reports whether the layout has a field. A nil layout has none.
func (l *BTMLayout) Has(f BTMField) bool {
	return l != nil && slices.ContainsFunc(l.Parts, func(p BTMPart) bool { return p.Field == f })
}

// UnmarshalText implements [encoding.TextUnmarshaler].
func (l *BTMLayout) UnmarshalText(text []byte) error {
	const maxParts = 128
	words := strings.Fields(string(text))
	if len(words) == 0 || len(words) > maxParts {
		return fmt.Errorf("a layout has 1 to %d bytes and fields", maxParts)
	}
	*l = BTMLayout{text: strings.Join(words, " ")}
	for _, word := range words {
		part, err := parseBTMPart(strings.ToLower(word))
		if err != nil {
			return err
		}
		if part.Field != BTMByte && l.Has(part.Field) {
			return fmt.Errorf("the layout has %v twice", part.Field)
		}
		l.Parts = append(l.Parts, part)
	}
	if l.Has(BTMTelegram) && l.Has(BTMRest) {
		return errors.New("a layout has telegram or rest, not both; write xx for each byte that is ignored")
	}
	return nil
}

func parseBTMPart(word string) (BTMPart, error) {
	if field := slices.Index(btmFieldNames, word); field > 0 {
		return BTMPart{Field: BTMField(field)}, nil
	}
	digits, alphabet, width := word, "0123456789abcdef", 4
	switch {
	case len(word) == 10 && strings.HasPrefix(word, "0b"):
		digits, alphabet, width = word[2:], "01", 1
	case len(word) == 4 && strings.HasPrefix(word, "0x"):
		digits = word[2:]
	}
	var part BTMPart
	if len(digits)*width != 8 || strings.Trim(digits, alphabet+"x") != "" {
		return part, fmt.Errorf("%w; a byte is two hex digits, such as 0A, with blanks between bytes", yamlfile.Unknown("field", word, btmFieldNames[1:]))
	}
	for _, digit := range digits {
		part.Value <<= width
		part.Mask <<= width
		if digit != 'x' {
			part.Value |= byte(strings.IndexRune(alphabet, digit))
			part.Mask |= 1<<width - 1
		}
	}
	return part, nil
}

// Width returns the bytes of a field; 0 for one of any length, or one that the
// section does not describe.
func (b BTM) Width(f BTMField) int {
	d := b.Dialogue
	switch {
	case f == BTMByte:
		return 1
	case f == BTMSequence, f == BTMAcknowledged:
		return b.SequenceBytes
	case f == BTMStampField && b.Stamp != nil:
		return b.Stamp.Bytes
	case f == BTMStatusField && b.Status != nil:
		return b.Status.Bytes
	case f == BTMSpeed && d != nil && d.Speed != nil:
		return d.Speed.Bytes
	case f == BTMTime && d != nil && d.Time != nil:
		return d.Time.Bytes
	case f == BTMAntennaField && d != nil && d.Antenna != nil:
		return 1
	}
	return 0
}

// validateLayout checks that a layout has only the allowed fields, and that each is described.
func (b BTM) validateLayout(key string, l *BTMLayout, framing Framing, allowed ...BTMField) error {
	describedBy := map[BTMField]string{
		BTMSequence: "sequence_bytes", BTMAcknowledged: "sequence_bytes", BTMStampField: "stamp", BTMStatusField: "status",
		BTMSpeed: "dialogue.speed", BTMTime: "dialogue.time", BTMAntennaField: "dialogue.antenna",
	}
	size := 0
	for _, part := range l.Parts {
		switch f := part.Field; {
		case f != BTMByte && !slices.Contains(allowed, f):
			return keyErrorf(key, "this frame cannot have %v; its fields are %v", f, allowed)
		case describedBy[f] != "" && b.Width(f) == 0:
			return keyErrorf(key, "%v needs the key %s", f, describedBy[f])
		}
		size += b.Width(part.Field)
	}
	switch {
	case len(l.Parts) == 0:
		return keyErrorf(key, "is empty")
	case size < framing.HeaderBytes:
		return keyErrorf(key, "is shorter than the %d header_bytes of the framing", framing.HeaderBytes)
	}
	return nil
}
