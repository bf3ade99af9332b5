package source

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"evcgw/bench/internal/lazy"
)

// dataLike matches text that is meant as a telegram, sound or not.
var dataLike = lazy.MustCompile(`(?i)[0-9a-f]{14}|[0-9a-z+/]{36}|(?:\b(?:0x)?[0-9a-f]{2}\b[ :,]+){7}`)

// firstField matches the first variable of a telegram or message with its value.
var firstField = lazy.MustCompile(`^\s*(?:Q_UPDOWN|NID_MESSAGE)[\s:=]+\d`)

// numberRow matches a row of two or more numbers.
var numberRow = lazy.MustCompile(`^[-+"\d.:]+(?:[,;|\s]+[-+"\d.:]+)+[,;|\s]*$`)

// detectText looks for the first line that shows the format, and skips the title
// above it.
func (s *Source) detectText() (Format, error) {
	var title []line
	var commented *header // a header written as a comment counts if no other follows
	titleLines, prose := 0, true
	for i := 0; len(title) < maxTitle; i++ {
		l, ok := s.lines.peek(i)
		if !ok || l.tooLong {
			break
		}
		if empty(l.text) {
			if h, err := parseHeader(l, &s.options); len(title) == 0 && err == nil && h.found() > 1 && h.separator != ' ' && h.index[shapedColumn] == 0 {
				commented = h
			}
			if len(title) == 0 || i > maxAhead { // any number of comments may lead
				s.lines.skip(i + 1)
				i, titleLines = -1, 0
			}
			continue
		}
		format, err := s.formatOf(l)
		switch {
		case err != nil:
			return "", err
		case format == "":
			title, titleLines, prose = append(title, l), i+1, prose && isProse(l.text)
			continue
		case readerOf(format).ownTitle:
			return format, nil
		case format == Table:
			s.lines.skip(i + 1)
			s.noticeColumns(l)
		case format == List && commented != nil && len(commented.cells(l.text)) == commented.width:
			s.header, format = commented, Table
		default:
			err = s.skipTitle(format, title, titleLines, prose)
		}
		return format, err
	}
	s.blank = s.lines.ended
	return List, cmp.Or(s.lines.err, s.withoutBits(title))
}

// skipTitle deals with the lines above the first item, which take up so many lines. A
// table whose header is not known is read as a list if each row has its telegram.
func (s *Source) skipTitle(format Format, title []line, lines int, prose bool) error {
	var table *strangeTable
	if format == List {
		table = s.findStrangeTable(title)
	}
	switch {
	case format == List && len(s.options.Columns) > 0:
		return s.unmapped(table)
	case table != nil && table.sparse:
		return table.refusal(&s.options)
	case table != nil:
		s.notice("line %d names no known column, so only the telegrams and messages are read; %s", table.header.number, table.advice(&s.options))
		s.lines.skip(lines)
	case len(title) > 0 && prose:
		s.notice("line %d is taken for a title: %s", title[0].number, excerpt(title[0].text))
		s.lines.skip(lines)
	}
	return nil
}

// unmapped refuses a file that has none of the columns that the user has named.
func (s *Source) unmapped(table *strangeTable) error {
	c := s.options.Columns[0]
	if table == nil {
		return fmt.Errorf("no line is a header with the column %s", excerpt(c.Header))
	}
	return fmt.Errorf("line %d: %w", table.header.number, (&header{text: table.header.text}).lacks(nil, s.options.Columns))
}

// withoutBits refuses a text as a whole, instead of each of its lines.
func (s *Source) withoutBits(lines []line) error {
	switch table := s.findStrangeTable(lines); {
	case slices.ContainsFunc(lines, func(l line) bool { return firstField.MatchString(l.text) }):
		return errors.New("the file lists the fields of a telegram or message, but not its bits; evcgw encode makes bits from lines of NAME = value")
	case len(s.options.Columns) > 0:
		return s.unmapped(table)
	case table != nil:
		return table.refusal(&s.options)
	case len(lines) > 1 && !slices.ContainsFunc(lines[1:], func(l line) bool { return !numberRow.MatchString(trim(l.text)) }):
		return fmt.Errorf("this is a table of numbers, but its first line, %s, does not name two of the columns time_s, position_m and speed_kmh; say what each holds with --column NAME=HEADER", excerpt(lines[0].text))
	case s.lines.ended && len(lines) > 2 && isProse(lines[0].text):
		return fmt.Errorf("none of the lines holds a telegram, a message or the header of a trace; the first is %s", excerpt(lines[0].text))
	}
	return nil
}

// formatOf returns the format that a line shows, if any.
func (s *Source) formatOf(l line) (format Format, err error) {
	text := trim(l.text)
	for _, r := range readers() {
		if r.byLine != nil && r.byLine(text) {
			return r.format, nil
		}
	}
	if s.header, err = parseHeader(l, &s.options); err != nil || s.header != nil {
		return Table, err
	}
	if v, err := parseValue(text); err == nil && v.bits >= minBits || dataLike.MatchString(text) && !isProse(text) {
		return List, nil
	}
	return "", nil
}

// isProse reports whether a line is words for people, not a damaged item.
func isProse(text string) bool {
	words := 0
	for _, word := range strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }) {
		if len(word) > 30 || len(word) > 14 && dataLike.MatchString(word) {
			return false
		}
		if len(word) > 2 && strings.ContainsFunc(word, func(r rune) bool { return unicode.IsLetter(r) && !isHex(r) && r != 'x' }) {
			words++
		}
	}
	return words > 0 && strings.ContainsFunc(trim(text), blank)
}
