package source

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"evcgw/bench/internal/lazy"
)

var (
	// oneGroup is a number whose only mark may be a decimal or a thousands mark.
	oneGroup = lazy.MustCompile(`^[+-]?[1-9]\d{0,2}[.,]\d{3}$`)
	// grouped is the whole part of a number with thousands marks.
	grouped = lazy.MustCompile(`^[+-]?[1-9]\d{0,2}(?:[.,]\d{3})+$`)
)

// number reads a number with either decimal mark, and any thousands marks.
func (s *Source) number(cell string, limit float64) (float64, error) {
	text := bareNumber(cell)
	mark := decimalMark(text)
	if mark == 0 && strings.ContainsAny(text, ".,") {
		if mark = s.fileMark(text); mark == 0 {
			return 0, fmt.Errorf("%s may have a decimal comma or a thousands comma, and no other number in the file tells; write it with a decimal point", excerpt(cell))
		}
	}
	return parseNumber(cell, mark, limit)
}

// parseNumber reads a number whose decimal mark is known, or is 0 for none.
func parseNumber(cell string, mark byte, limit float64) (float64, error) {
	text := bareNumber(cell)
	if whole, fraction, _ := strings.Cut(text, string(rune(mark))); mark != 0 && (mark == ',' || strings.Contains(text, ",")) {
		if grouped.MatchString(whole) {
			whole = strings.NewReplacer(".", "", ",", "").Replace(whole)
		}
		text = whole + "." + fraction
	}
	v, err := strconv.ParseFloat(text, 64)
	switch {
	case err != nil && !math.IsInf(v, 0) || math.IsNaN(v) || strings.ContainsAny(text, "xX_"):
		return 0, fmt.Errorf("%s is not a number", excerpt(cell))
	case math.Abs(v) > limit:
		return 0, fmt.Errorf("%s is beyond the limit of %.0f", excerpt(cell), limit)
	}
	return v, nil
}

// bareNumber drops the blanks and apostrophes that group digits.
func bareNumber(cell string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case blank(r) || r == '\'' || r == '’':
			return -1
		case r == '−':
			return '-'
		}
		return r
	}, cell)
}

// decimalMark returns the decimal mark that a number shows by itself, or 0.
func decimalMark(text string) byte {
	last := strings.LastIndexAny(text, ".,")
	switch {
	case last < 0 || len(text)-last == 4 && oneGroup.MatchString(text):
		return 0
	case strings.IndexByte(text, text[last]) < last: // it comes twice, so it is the other
		return '.' + ',' - text[last]
	}
	return text[last]
}

// fileMark settles a number such as 1,234 by the other numbers of its file.
func (s *Source) fileMark(text string) byte {
	h := s.header
	if h != nil && h.mark == 0 && !h.searched {
		h.searched = true
		for i := 0; i < maxAhead && h.mark == 0; i++ {
			l, ok := s.lines.peek(i)
			if !ok {
				break
			}
			if r, err := h.row(l.text); err == nil && !empty(l.text) {
				h.learn(r)
			}
		}
	}
	if h != nil && h.mark != 0 {
		return h.mark
	}
	if !strings.Contains(text, ".") && (h == nil || h.separator != ';') {
		return 0
	}
	mark := text[len(text)-len(".000")]
	if h != nil && !h.assumed {
		h.assumed = true
		s.notice("%s is read with %q as its decimal mark, and no other number tells; leave out thousands marks, and head a column of kilometres km",
			excerpt(text), mark)
	}
	return mark
}

// learn takes the decimal mark from a row that shows it.
func (h *header) learn(r *row) {
	for _, c := range []column{timeColumn, positionColumn, speedColumn} {
		if h.mark == 0 && !strings.Contains(r[c], ":") {
			h.mark = decimalMark(strings.TrimRight(bareNumber(r[c]), "kmsh/"))
		}
	}
}
