package document

import (
	"strings"
	"unicode"

	"evcgw/bench/internal/lazy"
	"evcgw/hal/yamlfile"
)

// Cell is the text of a table cell, with the line on which it starts.
type Cell struct {
	Line       int
	Paragraphs []string
}

// String returns the paragraphs on one line.
func (c Cell) String() string { return strings.Join(c.Paragraphs, " ") }

// Empty reports whether the cell says nothing.
func (c Cell) Empty() bool {
	return strings.TrimFunc(c.String(), func(r rune) bool { return r == ' ' || unicode.Is(unicode.Dash, r) }) == ""
}

type row []Cell

// at returns a cell, or an empty one if the row is shorter.
func (r row) at(i int) Cell {
	if i < 0 || i >= len(r) {
		return Cell{Line: r[0].Line}
	}
	return r[i]
}

// heading returns the text of a row that has it in one cell only.
func (r row) heading() (text string) {
	for _, c := range r {
		if len(c.Paragraphs) > 0 && text != "" && c.String() != text {
			return ""
		} else if len(c.Paragraphs) > 0 {
			text = c.String()
		}
	}
	return text
}

var (
	caseHeading  = lazy.MustCompile(`(?i)^(?:[\d.]+ )?test case:? ?(\d{1,4})(\W+(?:intentionally )?deleted\W*)?$`)
	tableHeading = lazy.MustCompile(`(?i)^steps? ?(\d{1,4}(?: ?(?:,|/|&|and) ?\d{1,4})*) ?[:.–-] ?(.+)$`)
)

// tidy gives a paragraph single spaces and nothing invisible.
func tidy(s string) string {
	return strings.Join(strings.Fields(strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r):
			return ' '
		case unicode.IsControl(r) || unicode.Is(unicode.Cf, r):
			return -1
		}
		return r
	}, s)), " ")
}

// isHeading reports whether a paragraph is a row of its own. Some are so only outside a table.
func isHeading(words string, outside bool) bool {
	return caseHeading.MatchString(words) || sectionOf(words) != noSection || outside && (tableHeading.MatchString(words) || deleted.MatchString(words))
}

// readRows cuts an export into rows. A tab starts a cell, an empty line before it starts a row,
// and a line without a tab is a further paragraph of its cell. Two empty lines end a table.
func readRows(name, export string) (rows []row, err error) {
	number, blanks, size, inTable := 0, 0, 0, false
	for line := range strings.Lines(export) {
		number++
		if len(line) > MaxCell {
			return nil, yamlfile.Pos{File: name, Line: number}.Errorf("the line has more than %d bytes", MaxCell)
		}
		words, isCell := tidy(line), line[0] == '\t'
		switch {
		case isCell && (blanks > 0 || !inTable):
			rows, size, inTable = append(rows, row{{Line: number}}), 0, true
		case isCell:
			rows[len(rows)-1], size = append(rows[len(rows)-1], Cell{Line: number}), 0
		case words == "":
			blanks++
			continue
		case isHeading(words, blanks == 2 || !inTable):
			rows, size, inTable = append(rows, row{{Line: number}}), 0, false
		case blanks == 2 || !inTable: // prose between tables
			blanks, inTable = 0, false
			continue
		}
		last := rows[len(rows)-1]
		if words != "" {
			last[len(last)-1].Paragraphs = append(last[len(last)-1].Paragraphs, words)
		}
		const mostCells = 64 // as in Word
		if blanks, size = 0, size+len(words); size > MaxCell || len(rows) > MaxRows || len(last) > mostCells {
			return nil, yamlfile.Pos{File: name, Line: number}.Errorf(
				"the document is too large: it may have %d table rows, each of %d cells of %d bytes", MaxRows, mostCells, MaxCell)
		}
	}
	return rows, nil
}
