package source

import (
	"fmt"
	"slices"
	"strings"

	"evcgw/bench/internal/lazy"
	"evcgw/hal/yamlfile"
)

// What a column's name, as [normal] leaves it, or its cells may look like.
var (
	placeLike = lazy.MustCompile(`^km(?:$|[^h])|km$|kilomet|chainage|position|^pos(?:$|m$|ic|iz)|^dist|^odo|mile|^locat|^(?:stand)?ort$|^weg|^strecke`)
	timeLike  = lazy.MustCompile(`time|zeit|^dat(?:e|um)|heure|^temps|^tijd|^h?ora$|^utc|clock|^t(?:s|ms)?$|^sec(?:ond)?s?$`)
	speedLike = lazy.MustCompile(`speed|kmh$|kph$|^v$|^vist|geschw|^tempo|vitesse|veloc|snelheid`)
	clockCell = lazy.MustCompile(`^(?:\d{1,4}[-./]\d{1,2}[-./]\d{1,4}[T ]+)?\d{1,2}:\d\d:\d\d(?:[.,]\d+)?\s*(?:Z|[AP]M|[-+][\d:]+)?$`)
)

// guess returns the column that a name, or a cell below it, looks like.
func guess(name, cell string) (c column, ok bool) {
	name, cell = normal(name), trim(cell)
	switch {
	case clockCell.MatchString(cell):
		return timeColumn, true
	case dataCell(cell):
		return hexColumn, true
	case speedLike.MatchString(name):
		return speedColumn, true
	case timeLike.MatchString(name):
		return timeColumn, true
	case kilometrePoint.MatchString(cell), placeLike.MatchString(name) && (strings.Contains(name, "km") || strings.Contains(name, "kilomet")):
		return kmColumn, true
	case placeLike.MatchString(name):
		return positionColumn, true
	}
	return 0, false
}

// flagFor returns the flag that would have a column read.
func flagFor(c column, name string) string {
	mapping := vocabulary[c].name + "=" + strings.ToValidUTF8(trim(name)[:min(len(trim(name)), maxName)], "")
	if strings.ContainsFunc(mapping, func(r rune) bool { return r != '_' && r != '=' && normal(string(r)) == "" }) {
		mapping = "'" + strings.ReplaceAll(mapping, "'", "") + "'"
	}
	return "--column " + mapping
}

// noticeUnused names a column or key that is not read, though it looks like a position or a time.
func (s *Source) noticeUnused(line int, name, cell string) {
	const mostNotices = 16
	c, ok := guess(name, cell)
	if !ok || c > kmColumn || len(s.unused) == mostNotices || slices.Contains(s.unused, name) {
		return
	}
	s.unused = append(s.unused, strings.Clone(name))
	what := "position"
	if c == timeColumn {
		what = "time"
	}
	s.notice("line %d: %s looks like a %s but is not used; %s would read it", line, excerpt(trim(name)), what, flagFor(c, name))
}

// noticeColumns tells of the columns that are ignored, though they seem to matter. The
// header is the line last skipped.
func (s *Source) noticeColumns(l line) {
	h := s.header
	var absent []string
	for _, c := range []column{timeColumn, positionColumn, speedColumn} {
		if h.index[c] == 0 {
			absent = append(absent, vocabulary[c].name)
		}
	}
	names := h.cells(l.text[:min(len(l.text), maxHeader)])
	cells := make([]string, len(names))
	if below, ok := s.peekReady(); ok {
		copy(cells, h.cells(below.text))
	}
	for i, name := range names {
		if slices.Contains(h.index[:], i+1) {
			continue
		}
		if meant := yamlfile.Suggest(trim(name), absent); meant != "" {
			s.notice("line %d: column %s is ignored: did you mean %q?", l.number, excerpt(trim(name)), meant)
		} else {
			s.noticeUnused(l.number, name, cells[i])
		}
	}
}

// peekReady returns the next line, unless that means waiting for a pipe.
func (s *Source) peekReady() (line, bool) {
	if !s.lines.ready() {
		return line{}, false
	}
	return s.lines.peek(0)
}

// strangeTable is a table whose header names too few known columns.
type strangeTable struct {
	header line
	names  []string
	sample []string // the first cell of each column that is not empty
	sparse bool     // some rows hold no telegram or message
}

// findStrangeTable looks among the first lines for a row of words above rows of as many cells.
func (s *Source) findStrangeTable(title []line) *strangeTable {
	for _, l := range title {
		for _, separator := range []rune{';', '\t', ',', '|'} {
			if t := s.strangeTableAt(l, &header{separator: separator}); t != nil {
				return t
			}
		}
	}
	return nil
}

func (s *Source) strangeTableAt(top line, h *header) *strangeTable {
	names := h.cells(top.text[:min(len(top.text), maxHeader)])
	words := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return trim(name) == "" })
	if len(words) < 2 || slices.ContainsFunc(words, isValueCell) {
		return nil
	}
	t := &strangeTable{header: top, names: names, sample: make([]string, len(names))}
	rows := 0
	for i := 0; i < maxTitle && (i < len(s.lines.ahead) || s.lines.buffered()); i++ {
		l, ok := s.lines.peek(i)
		if !ok {
			break
		}
		if l.number <= top.number || empty(l.text) {
			continue
		}
		cells := h.cells(l.text)
		if rows == 0 && (len(cells) < len(words)-1 || len(cells) > len(names) || !slices.ContainsFunc(cells, isValueCell)) {
			return nil
		}
		rows++
		t.sparse = t.sparse || !slices.ContainsFunc(cells, dataCell)
		for n, cell := range cells[:min(len(cells), len(names))] {
			if t.sample[n] == "" {
				t.sample[n] = trim(cell)
			}
		}
	}
	if rows == 0 {
		return nil
	}
	return t
}

// isValueCell reports whether a cell is a number, a time or bits rather than a name.
func isValueCell(cell string) bool {
	cell = trim(cell)
	return cell != "" && (strings.Trim(cell, "0123456789+-.,:/ ") == "" || clockCell.MatchString(cell) || dataCell(cell))
}

// advice shows how to map the table's columns, with a guess at each.
func (t *strangeTable) advice(o *Options) string {
	var flags []string
	var guessed [columns]bool
	for i, name := range t.names {
		c, ok := guess(name, t.sample[i])
		if ok && !guessed[c] && o.meaningOf(name).claim == unknownName {
			guessed[c] = true
			flags = append(flags, flagFor(c, name))
		}
	}
	if len(flags) == 0 {
		flags = []string{flagFor(timeColumn, t.names[0]), flagFor(speedColumn, t.names[1])}
	}
	return fmt.Sprintf("say what each column holds with --column NAME=HEADER, as in %s; the names are %s",
		strings.Join(flags, " "), strings.Join(ColumnNames(), ", "))
}

// refusal is the error for a table that cannot be read as a list of telegrams.
func (t *strangeTable) refusal(o *Options) error {
	kind := "a table"
	if !slices.ContainsFunc(t.sample, func(cell string) bool { return dataCell(cell) || cell != "" && !isValueCell(cell) }) {
		kind = "a table of numbers"
	}
	return fmt.Errorf("this is %s, but line %d, %s, does not name two of the columns time_s, position_m and speed_kmh, nor hex; %s",
		kind, t.header.number, excerpt(t.header.text), t.advice(o))
}
