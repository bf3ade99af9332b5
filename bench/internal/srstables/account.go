package srstables

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// The classes of the cells.
const (
	generated = "generated"
	written   = "case"
	unseen    = "unseen"
	untested  = "untested"
	notBuilt  = "not-built"
)

// remark is a line of tables/remarks.txt, which speaks of cells without a generated case.
type remark struct {
	line          int
	section       string
	rows, columns []string
	class, text   string
	used          bool
}

// rest stands, in a remark, for the cells that have neither a generated case nor a proof.
const rest = "rest"

func readRemarks() ([]*remark, error) {
	content, err := files.ReadFile("tables/remarks.txt")
	if err != nil {
		return nil, err
	}
	var remarks []*remark
	for i, line := range strings.Split(string(content), "\n") {
		if line == "" || strings.HasPrefix(line, "#") {
			continue
		}
		parts := strings.Split(line, " | ")
		cells := strings.Fields(parts[0])
		if len(parts) != 3 || len(cells) < 3 || !slices.Contains([]string{written, unseen, untested, notBuilt}, parts[1]) {
			return nil, fmt.Errorf("remarks.txt:%d: the line needs a table, rows and columns, then a class, and then a case or a reason", i+1)
		}
		remarks = append(remarks, &remark{
			line: i + 1, section: cells[0], rows: strings.Split(cells[1], ","), columns: cells[2:], class: parts[1], text: parts[2],
		})
	}
	return remarks, nil
}

// remarkOn returns the remark that names a cell, if any.
func (m *model) remarkOn(t table, r row, column string) *remark {
	for _, x := range m.remarks {
		if x.section == t.section && slices.Contains(x.rows, r.name) && slices.Contains(x.columns, column) {
			return x
		}
	}
	return nil
}

// verdict is the class of a cell, with its written case or its reason.
type verdict struct{ class, text string }

func (m *model) judge(t table, r row, column string, shown map[shownCell]bool) (verdict, error) {
	x := m.remarkOn(t, r, column)
	if x == nil {
		if shown[shownCell{r.clause, column}] {
			return verdict{class: generated}, nil
		}
		if proof := m.proof(t, r, column); proof != "" {
			return verdict{unseen, proof}, nil
		}
		x = m.remarkOn(t, r, rest)
	}
	if x == nil {
		return verdict{}, fmt.Errorf("remarks.txt says nothing of %s %s %s", t.section, r.name, column)
	}
	x.used = true
	return verdict{x.class, x.text}, nil
}

const accountHeading = `# Cells of the acceptance, deletion and transition tables

[srstables](../../internal/srstables) writes a case for each cell of 4.8.3, 4.8.4 and 4.10 that its moves and probes can show, and this page.
Each other cell is listed below with a written case, or with the reason why it has none. The classes and reasons are model-labelled.

| Table | Cells | Generated case | Written case | Unseen | Untested | Not built | Besides: empty, or marked not relevant |
|---|---|---|---|---|---|---|---|
%s
A cell is unseen if an on-board that had only this cell wrong would behave like a correct one. An untested cell could be shown, and is not.
A cell of 4.8.3 that refuses has a case even where the mode refuses too.

Four reasons are computed from these tables, the transitions of 4.6.2, and the modes in which each kind of information has an effect:

| Reason | Means |
|---|---|
| masked | The information has no effect in this mode, and each way to a mode in which it has one deletes it. |
| absent | No mode from which this one is entered can hold the information. |
| baseless | The information acts on other information, which this mode cannot hold. |
| barred | The level that goes with this mode refuses the information first. |
`

// irrelevant counts the cells that the SRS leaves empty or marks NR. The transcriptions leave them out.
func (m *model) irrelevant(t table) int {
	const levelRows, modes = 130, 17
	if t.section == m.byLevel.section {
		return (levelRows - len(t.rows)) * len(t.columns)
	}
	return len(t.rows) * (modes - len(t.columns))
}

// account counts the cells by class, and lists each that no generated case shows.
func (m *model) account(shown map[shownCell]bool) (string, error) {
	var summary, lists strings.Builder
	var faults []error
	for _, t := range []table{m.byLevel, m.byMode, m.onEntry} {
		fmt.Fprintf(&lists, "\n## %s\n\n| Information | Cells | Class | Case or reason |\n|---|---|---|---|\n", t.section)
		count := map[string]int{}
		for _, r := range t.rows {
			var order []verdict
			columns := map[verdict][]string{}
			for _, column := range t.columns {
				v, err := m.judge(t, r, column, shown)
				faults = append(faults, err)
				count[v.class]++
				if columns[v] == nil && v.class != generated {
					order = append(order, v)
				}
				columns[v] = append(columns[v], column)
			}
			for _, v := range order {
				fmt.Fprintf(&lists, "| %s | %s | %s | %s |\n", r.name, strings.Join(columns[v], " "), v.class, v.text)
			}
		}
		fmt.Fprintf(&summary, "| %s | %d | %d | %d | %d | %d | %d | %d |\n", t.section, len(t.rows)*len(t.columns),
			count[generated], count[written], count[unseen], count[untested], count[notBuilt], m.irrelevant(t))
	}
	for _, x := range m.remarks {
		if !x.used {
			faults = append(faults, fmt.Errorf("remarks.txt:%d: the line speaks of no cell", x.line))
		}
	}
	return fmt.Sprintf(accountHeading, summary.String()) + lists.String(), errors.Join(faults...)
}
