package dmi

import (
	"encoding/json"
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
	if len(text) <= lineLength {
		return text, ""
	}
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

// Lines returns the text as it is broken into lines.
func (t Text) Lines() []string {
	line, rest := cutLine(t.Text)
	lines := []string{line}
	for rest != "" {
		line, rest = cutLine(rest)
		lines = append(lines, line)
	}
	return lines
}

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
	// Any two lines in a row hold more than a full one, so texts this short need not be cut.
	most := 0
	for i := range texts {
		most += 1 + 2*(len(texts[i].Text)/(lineLength+1))
	}
	if most <= textLines {
		return 0
	}
	return max(countLines(texts)-textLines, 0)
}

func countLines(texts []Text) (n int) {
	for _, t := range texts {
		n++
		for _, rest := cutLine(t.Text); rest != ""; _, rest = cutLine(rest) {
			n++
		}
	}
	return n
}
