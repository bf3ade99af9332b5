// Package srstables writes the scenarios for the cells of the acceptance and deletion
// tables of Subset-026 (4.8.3, 4.8.4, 4.10), and for the empty cells and the priorities of 4.6.2.
//
// A cell is shown by a journey: the track gives the information, the train is taken to a
// mode in which it has an effect, and a probe looks for that effect. The tables themselves
// say which modes would delete the information on the way, and a cell without any such
// journey is listed with its written case or with the reason. The moves and the probes are scenarios in bench/srs/setup.
//
// After a change, run: go test ./bench/internal/srstables -rewrite
package srstables

import (
	"embed"
	"fmt"
	"slices"
	"strings"
)

//go:embed tables
var files embed.FS

// cell is one entry of a table: a sign, and the numbers of the exceptions that qualify it.
type cell struct {
	yes        bool // the information is taken, or kept
	doubted    bool // it is kept, but must be validated again
	exceptions []string
}

func (c cell) has(exception string) bool { return slices.Contains(c.exceptions, exception) }

// row holds the cells of one kind of information, by level or by mode.
type row struct {
	name   string
	clause string
	cells  map[string]cell
}

type table struct {
	section string
	columns []string
	rows    []row
}

func (t table) row(name string) (row, bool) {
	i := slices.IndexFunc(t.rows, func(r row) bool { return r.name == name })
	if i < 0 {
		return row{}, false
	}
	return t.rows[i], true
}

// readTable reads a file whose rows are numbered below the given clause.
func readTable(name, section, clause string) (table, error) {
	content, err := files.ReadFile("tables/" + name)
	if err != nil {
		return table{}, err
	}
	t := table{section: section}
	for i, line := range strings.Split(string(content), "\n") {
		fields := strings.Fields(line)
		switch {
		case len(fields) == 0 || fields[0] == "#":
		case t.columns == nil:
			t.columns = fields[2:]
		case len(fields) != len(t.columns)+2:
			return table{}, fmt.Errorf("%s:%d: the row needs a number, a name and %d cells", name, i+1, len(t.columns))
		default:
			r := row{name: fields[1], clause: clause + "." + fields[0], cells: map[string]cell{}}
			for j, text := range fields[2:] {
				exceptions := strings.FieldsFunc(text[1:], func(r rune) bool { return r == ',' })
				r.cells[t.columns[j]] = cell{yes: text[0] == '+', doubted: text[0] == '?', exceptions: exceptions}
			}
			t.rows = append(t.rows, r)
		}
	}
	return t, nil
}
