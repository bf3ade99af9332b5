package compose

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"evcgw/kernel/language"
)

// treeSyntax reads "NAME = value" lines. An item starts at a heading, such as
// "balise long" or "radio 1.0", or at the first variable of a header.
type treeSyntax struct{ open *item }

func (s *treeSyntax) end() []*item { return s.begin(nil) }

// begin opens an item and returns the one that it ends, if there is one.
func (s *treeSyntax) begin(next *item) (done []*item) {
	if s.open != nil {
		done = []*item{s.open}
	}
	s.open = next
	return done
}

func (s *treeSyntax) take(line int, raw []byte) (done []*item) {
	content, comment, _ := strings.Cut(string(raw), "#")
	if s.open != nil && strings.HasPrefix(comment, " refused: ") && content == "" {
		s.open.refused = true
	}
	if content = strings.TrimSpace(content); content == "" {
		return nil
	}
	word, rest, _ := strings.Cut(strings.Join(strings.Fields(strings.ToLower(content)), " "), " ")
	if word == "balise" || word == "radio" {
		done = s.begin(&item{line: line, kind: word})
		s.open.heading(rest)
		return done
	}
	in, err := parseAssignment(content)
	if starts := in.Name == firstOfTelegram || in.Name == firstOfMessage; s.open == nil || starts && s.open.begun {
		done = s.begin(&item{line: line})
	}
	if err != nil {
		s.open.fail(line, err)
	}
	s.open.begun = true
	s.open.add(line, in)
	return done
}

// heading takes the size of a telegram or the version of a message.
func (it *item) heading(word string) {
	var err error
	switch {
	case word == "":
	case it.kind == "radio":
		it.version, err = language.ParseVersion(word)
	default:
		it.size, err = ParseSize(word)
	}
	if err != nil {
		it.fail(it.line, err)
	}
}

func parseAssignment(content string) (language.Input, error) {
	name, value, found := strings.Cut(strings.TrimLeft(content, "- \t"), "=")
	if !found {
		return language.Input{}, fmt.Errorf("%.60q is neither NAME = value nor a heading such as \"balise long\" or \"radio 2.0\"", content)
	}
	return parseInput(name, value)
}

// otherNames leads from the names in older and newer editions of the SRS to those of v3.4.0.
var otherNames = map[string]string{
	"NID_STM": "NID_NTC", "V_EMA": "V_LOA", "T_EMA": "T_LOA", "Q_INTEGRITY": "Q_LENGTH", "Q_STATUSLRBG": "Q_STATUS",
}

// parseInput reads a name, which may carry an index as in the SRS, and a value:
// a whole number or "auto", then "/bits" for opaque data, then "!" to force it.
func parseInput(name, value string) (in language.Input, err error) {
	name, _, _ = strings.Cut(name, "(")
	in.Name = strings.ToUpper(strings.TrimSpace(name))
	if ours, renamed := otherNames[in.Name]; renamed {
		in.Name = ours
	}
	given := strings.TrimSpace(value)
	value, in.Force = strings.CutSuffix(given, "!")
	value, bits, sized := strings.Cut(value, "/")
	if sized {
		if in.Bits, err = strconv.Atoi(strings.TrimSpace(bits)); err != nil || in.Bits < 1 || in.Name != "OTHER_DATA" {
			return in, fmt.Errorf("%.40s: only OTHER_DATA takes a width, as in 171/8", in.Name)
		}
	}
	if value = strings.ToLower(strings.TrimSpace(value)); value == "auto" {
		in.Auto, in.Force = true, false
		return in, nil
	}
	digits, negative := strings.CutPrefix(strings.TrimSuffix(value, ".0"), "-")
	base := 10 // a leading zero does not mean octal
	if strings.HasPrefix(digits, "0x") || strings.HasPrefix(digits, "0b") {
		base = 0
	}
	switch in.Value, err = strconv.ParseUint(digits, base, 64); {
	case errors.Is(err, strconv.ErrRange):
		return in, fmt.Errorf("%.40s: %.40s does not fit in 64 bits", in.Name, given)
	case err != nil:
		return in, fmt.Errorf("%.40s: %.40q is no raw value: write a whole number such as 32, 0x20 or 0b100000", in.Name, given)
	case negative && (in.Name != "D_REF" || in.Value > 1<<15):
		return in, fmt.Errorf("%.40s cannot be %.40s", in.Name, given)
	case negative:
		in.Value = -in.Value
	}
	return in, nil
}
