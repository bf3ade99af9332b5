package dmi

import (
	"encoding/json"
	"slices"
	"strings"
	"time"
)

// Text is one message of the list (DMI 8.2.3.4).
type Text struct {
	Text      string        `json:"text"`
	Important bool          `json:"important"` // of the first group, in bold
	Since     time.Duration `json:"-"`         // on the kernel's clock
	At        TimeOfDay     `json:"at"`
}

// Areas E5 to E9 hold five lines of this many characters.
const textLines, lineLength = 5, 23

// cutLine takes the first line off a text, at a space if it can (DMI 8.2.3.4.6 c).
func cutLine(text string) (line, rest string) {
	count := 0
	for i := range text {
		if count++; count <= lineLength {
			continue
		}
		if space := strings.LastIndexByte(text[:i+1], ' '); space > 0 {
			return text[:space], text[space+1:]
		}
		return text[:i], text[i:]
	}
	return text, ""
}

// lines yields at least one line.
func (t Text) lines(yield func(string) bool) {
	line, rest := cutLine(t.Text)
	for yield(line) && rest != "" {
		line, rest = cutLine(rest)
	}
}

// Lines returns the text as it is broken into lines.
func (t Text) Lines() []string { return slices.Collect(t.lines) }

// MarshalJSON adds the lines, so that a display need not break the text itself.
func (t Text) MarshalJSON() ([]byte, error) {
	type fields Text
	return json.Marshal(struct {
		fields
		Lines []string `json:"lines"`
	}{fields(t), t.Lines()})
}

// hiddenLines returns how many lines do not fit on the display.
func hiddenLines(texts []Text) int {
	count := 0
	for _, t := range texts {
		for range t.lines {
			count++
		}
	}
	return max(count-textLines, 0)
}
