package source

import (
	"cmp"
	"encoding/csv"
	"fmt"
	"slices"
	"strings"

	"evcgw/bench/internal/lazy"
	"evcgw/kernel/jru"
)

// otherUnit matches a column of a trace in a unit that is not read.
var otherUnit = lazy.MustCompile(`^(time)(?:ms|us|ns|min|h)$|^(position)(?:cm|mm|ft|mi)$|^(speed)(?:ms|mps|mph)$`)

// unitsRow matches the units that may stand below the names of a trace's columns.
var unitsRow = lazy.MustCompile(`^(?:[- (\[]*(?:s|k?m|km/?h)[- )\]]*)+$`)

// header is the line that names a table's columns.
type header struct {
	text      string
	separator rune
	width     int
	mapped    int          // columns that the user has named
	index     [columns]int // counted from 1; 0 for a column that is absent
	recorder  bool         // the table is a juridical recorder's
	confirmed bool         // by its first row
	rawLevels bool         // its levels are values of M_LEVEL
	mark      byte         // the decimal mark, once the file has shown it
	assumed   bool         // a mark has been, with a notice
	searched  bool         // the rows ahead have been searched for it
}

// parseHeader returns nil for a line that is no header.
func parseHeader(l line, o *Options) (*header, error) {
	text := l.text[:min(len(l.text), maxHeader)]
	var best *header
	var bestErr error
	for _, separator := range []rune{',', ';', '\t', '|', ' '} {
		h := &header{text: trim(l.text), separator: separator}
		names := h.cells(text)
		err := h.name(names, o)
		// Words of a title are no columns.
		if found := h.found(); found > best.found() && (separator != ' ' || found > 1 && 2*found >= len(names)) {
			best, bestErr = h, err
		}
	}
	switch {
	case best != nil && best.mapped > 0 && !dataLike.MatchString(text):
		bestErr = cmp.Or(best.lacks(best.cells(text), o.Columns), bestErr)
	case best == nil || len(o.Columns) > 0 && best.mapped == 0 && best.found() == 1:
		return nil, nil
	case best.found() == 1 && best.index[hexColumn]+best.index[userColumn]+best.index[shapedColumn] == 0:
		return nil, nil
	case dataLike.MatchString(text) && best.found() == 1:
		return nil, nil
	case dataLike.MatchString(text):
		bestErr = fmt.Errorf("the header and the rows stand on one line; the file has lost its line ends, and where a row ends cannot be told")
	}
	if bestErr != nil {
		return nil, fmt.Errorf("line %d: %w", l.number, bestErr)
	}
	return best, nil
}

func (h *header) found() (n int) {
	if h == nil {
		return 0
	}
	for c, i := range h.index {
		if i > 0 && (column(c) < labelColumn || h.recorder) {
			n++
		}
	}
	return max(n, h.mapped)
}

// name finds the columns.
func (h *header) name(names []string, o *Options) (err error) {
	h.width = len(names)
	var claims [columns]claim
	for i, name := range names {
		m := o.meaningOf(name)
		if m.claim >= properName && m.claim == claims[m.column] {
			err = fmt.Errorf("columns %d and %d are both %s; remove or rename one", h.index[m.column], i+1, excerpt(trim(name)))
		}
		if m.claim > claims[m.column] {
			h.index[m.column], claims[m.column] = i+1, m.claim
		}
		if m.claim == mappedName {
			h.mapped++
		}
	}
	h.settle(&claims)
	h.rawLevels = h.index[levelColumn] > 0 && normal(names[h.index[levelColumn]-1]) == "mlevel"
	for _, name := range names {
		m := otherUnit.FindStringSubmatch(normal(name))
		if m == nil || o.meaningOf(name).claim == mappedName {
			continue
		}
		if c := meanings[m[1]+m[2]+m[3]].column; h.index[c] == 0 && (c != positionColumn || h.index[kmColumn] == 0) {
			err = fmt.Errorf("column %s is in another unit; a trace has time_s, position_m or position_km, and speed_kmh", excerpt(trim(name)))
		}
	}
	return err
}

// settle chooses between columns that say the same, and tells a recorder's table: it has
// times and two of the on-board's outputs, unless the user names one of its columns.
func (h *header) settle(claims *[columns]claim) {
	if claims[hexColumn] == looseName && h.index[userColumn]+h.index[shapedColumn] > 0 {
		h.index[hexColumn] = 0
	}
	if claims[kmColumn] > claims[positionColumn] {
		h.index[positionColumn] = 0
	} else {
		h.index[kmColumn] = 0
	}
	if h.index[timeColumn] == 0 {
		h.index[dateColumn] = 0
	}
	outputs := 0
	for _, i := range h.index[levelColumn : permittedColumn+1] {
		outputs += min(i, 1)
	}
	h.recorder = outputs > 1 && h.index[timeColumn] > 0 || slices.Contains(claims[levelColumn:], mappedName)
}

// lacks names a column that the user has given and the header does not have.
func (h *header) lacks(names []string, given []Column) error {
	for _, c := range given {
		if !slices.ContainsFunc(names, func(name string) bool { return normal(name) == normal(c.Header) }) {
			return fmt.Errorf("no column is headed %s, as %s should be; the header is %.200q", excerpt(c.Header), c.Name, h.text)
		}
	}
	return nil
}

// cells cuts a row at the separators that stand outside quotes.
func (h *header) cells(text string) []string {
	if h.separator == ' ' {
		return strings.Fields(text)
	}
	if strings.Contains(text, `"`) {
		r := csv.NewReader(strings.NewReader(text))
		r.Comma, r.LazyQuotes, r.TrimLeadingSpace = h.separator, true, h.separator != '\t'
		if cells, err := r.Read(); err == nil {
			return cells
		}
	}
	return strings.Split(text, string(h.separator))
}

// row returns the known columns of a line.
func (h *header) row(text string) (*row, error) {
	cells := h.cells(text)
	if h.width == 1 {
		cells = []string{text}
	}
	for len(cells) > h.width && empty(cells[len(cells)-1]) {
		cells = cells[:len(cells)-1]
	}
	if len(cells) > h.width {
		advice := ""
		if h.separator == ',' {
			advice = "; decimal commas need quotes, or semicolons between the columns"
		}
		return nil, fmt.Errorf("the row has %d cells but the header %d%s", len(cells), h.width, advice)
	}
	var r row
	for c, i := range h.index {
		if i > 0 && i <= len(cells) {
			r[c], _, _ = strings.Cut(cells[i-1], " #")
		}
	}
	if i := h.index[labelColumn]; i > 0 && i <= len(cells) { // a name may hold a #
		r[labelColumn] = cells[i-1]
	}
	return &r, nil
}

func (s *Source) readTable() {
	for l, ok := s.next(); ok; l, ok = s.next() {
		if empty(l.text) || trim(l.text) == s.header.text { // joined files repeat the header
			continue
		}
		if r, err := s.header.row(s.record(l.text)); err != nil {
			s.emit(Item{Line: l.number, Err: err})
		} else if !s.header.holdsUnits(r) {
			s.confirmRecorder(l.number, r)
			s.header.learn(r)
			s.emitRow(l.number, r)
		} else if index := &s.header.index; normal(r[positionColumn]) == "km" {
			index[kmColumn], index[positionColumn] = index[positionColumn], 0
		}
	}
}

// holdsUnits reports whether a row gives the columns' units instead of values.
func (h *header) holdsUnits(r *row) bool {
	units := r[timeColumn] + r[positionColumn] + r[kmColumn] + r[speedColumn]
	if h.recorder && strings.Trim(units+r[levelColumn]+r[modeColumn]+r[hexColumn], "- ") == "" && units+r[levelColumn] != "" {
		return true
	}
	return unitsRow.MatchString(units) && !dataLike.MatchString(r[hexColumn])
}

// confirmRecorder looks at the first row of what seems a recorder's table, since a trace
// may have a "mode" or a "level" of its own.
func (s *Source) confirmRecorder(line int, r *row) {
	if h := s.header; h.recorder && h.mapped == 0 && !h.confirmed {
		h.confirmed = true
		r.tidy()
		if _, err := s.outputs(r, jru.General); err != nil {
			h.recorder = false
			s.notice("line %d: the recorded levels, modes and brakes are not used: %v", line, err)
		}
	}
}

// record joins the lines over which a quoted cell runs. A quote that is not closed
// soon stays within its line.
func (s *Source) record(text string) string {
	const mostLines = 32
	opening := string(s.header.separator) + `"`
	if strings.Count(text, `"`)%2 == 0 || !strings.Contains(text, opening) && text[0] != '"' {
		return text
	}
	joined := text
	for i := range mostLines {
		l, ok := s.lines.peek(i)
		if !ok {
			break
		}
		if joined += " " + l.text; strings.Count(l.text, `"`)%2 == 1 {
			s.lines.skip(i + 1)
			return joined
		}
	}
	return text
}
