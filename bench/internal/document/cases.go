package document

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"evcgw/bench/internal/lazy"
	"evcgw/hal/yamlfile"
)

type section int

const (
	noSection section = iota
	identification
	method
	startStates
	startInterfaces
	sequence
	endStates
	endInterfaces
	variables
)

var sectionTitles = [...]string{
	identification: "IDENTIFICATION", method: "METHOD OF TEST", sequence: "SEQUENCE OF TEST",
	startStates: "STARTING CONDITIONS (INTERNAL STATES)", startInterfaces: "STARTING CONDITIONS ON INTERFACES",
	endStates: "END CONDITIONS (INTERNAL STATES)", endInterfaces: "END CONDITIONS ON INTERFACES",
}

func sectionOf(title string) section {
	title = strings.TrimPrefix(strings.TrimRight(strings.ToUpper(title), ":."), "REQUIRED ")
	return section(max(slices.Index(sectionTitles[:], title), 0))
}

// caseReader collects the rows of one case.
type caseReader struct {
	*Case
	file    string
	section section
	seen    [variables + 1]bool
	// heading is the number above the case, and label the last one in the identification.
	heading, label string
	combinations   Cell
	steps          []row
	table          *Table
	// tables holds the tables of variables by the number of their step.
	tables map[int][]*Table
}

func (r *caseReader) errorf(line int, format string, args ...any) error {
	return yamlfile.Pos{File: r.file, Line: line}.Errorf(format, args...)
}

func (d *Document) readCases(rows []row) error {
	var r *caseReader
	for _, cells := range rows {
		title := cells.heading()
		number := caseHeading.FindStringSubmatch(title)
		if number != nil || sectionOf(title) == identification && (r == nil || r.seen[identification]) {
			if err := d.add(r); err != nil {
				return err
			}
			r = &caseReader{Case: &Case{Line: cells[0].Line}, file: d.File, tables: map[int][]*Table{}}
		}
		if number != nil {
			r.heading, r.Deleted = number[1], number[2] != ""
		} else if r != nil {
			if err := r.row(cells); err != nil {
				return err
			}
		}
	}
	if r != nil && r.section == noSection && !r.Deleted {
		return r.errorf(r.Line, "test case %s has no table IDENTIFICATION; the document is damaged or cut short", r.heading)
	}
	if err := d.add(r); err != nil {
		return err
	}
	named := slices.IndexFunc(d.Cases, func(c *Case) bool { return c.Feature != "" })
	if named < 0 {
		return yamlfile.Pos{File: d.File}.Errorf("no test case was found: a case starts with a table IDENTIFICATION, and in a text export each cell starts with a tab")
	}
	feature := d.Cases[named].Feature
	for _, c := range d.Cases { // a deleted case may have lost its feature's number
		feature = cmp.Or(c.Feature, feature)
		c.Feature = feature
	}
	return nil
}

func (d *Document) add(r *caseReader) error {
	if r == nil || r.section == noSection && !r.Deleted { // a line of the table of contents
		return nil
	}
	if err := r.finish(); err != nil {
		return err
	}
	rows := len(r.Steps) + len(r.Start) + len(r.End)
	for _, other := range d.Cases {
		rows += len(other.Steps) + len(other.Start) + len(other.End)
		if other.Name() == r.Name() {
			return r.errorf(r.Line, "case %s is also at line %d", r.Name(), other.Line)
		}
	}
	if d.Cases = append(d.Cases, r.Case); len(d.Cases) > MaxCases || rows > MaxAllSteps {
		return r.errorf(r.Line, "the document is too large: it may have %d cases, with %d steps and conditions in all", MaxCases, MaxAllSteps)
	}
	return nil
}

var digits = lazy.MustCompile(`\d+`)

func (r *caseReader) row(cells row) error {
	title := cells.heading()
	if s := sectionOf(title); s != noSection {
		if r.seen[s] {
			return r.errorf(cells[0].Line, "the case has a second table %s; is the next case's IDENTIFICATION missing?", sectionTitles[s])
		}
		r.section, r.seen[s] = s, true
		return nil
	}
	if match := tableHeading.FindStringSubmatch(title); match != nil && r.section >= sequence {
		r.section, r.table = variables, &Table{Title: Cell{cells[0].Line, []string{match[2]}}}
		for _, step := range digits.FindAllString(match[1], -1) {
			number, _ := strconv.Atoi(step) // it has four digits at most
			r.tables[number] = append(r.tables[number], r.table)
		}
		return nil
	}
	if r.section <= identification && deleted.MatchString(title) {
		r.Deleted = true
		return nil
	}
	if !slices.ContainsFunc(cells, func(c Cell) bool { return !c.Empty() }) {
		return nil
	}
	switch r.section {
	case noSection:
		return r.errorf(cells[0].Line, "test case %s does not start with a table IDENTIFICATION", r.heading)
	case identification, method:
		r.labelled(cells)
	case sequence:
		r.steps = append(r.steps, cells)
	case variables:
		return r.variable(cells)
	default:
		return r.condition(cells)
	}
	return nil
}

var (
	deleted     = lazy.MustCompile(`(?i)^(test case )?(intentionally |has been )?(deleted|removed)\.?$`)
	featureName = lazy.MustCompile(`^(?:FT ?)?(\d{1,12})$`)
	caseNumber  = lazy.MustCompile(`^(?:TC ?)?(\d{1,4})$`)
	clause      = lazy.MustCompile(`(?i)^subset[- ]?026[- ]+((?:[A-Z]\.?)?\d+(?:\.\d+)*)(?: ?([a-z])\))?`)
)

// labelled reads a row of the identification or the method. One without a label goes on with the one before.
func (r *caseReader) labelled(cells row) {
	r.label = cmp.Or(strings.ToLower(cells[0].String()), r.label)
	switch value, last := cells.at(1), cells[len(cells)-1].String(); {
	case strings.HasPrefix(r.label, "based on req"), clause.MatchString(r.label):
		for _, paragraph := range cells[len(cells)-1].Paragraphs {
			if m := clause.FindStringSubmatch(paragraph); m != nil {
				if name := strings.TrimSuffix(m[1]+"."+m[2], "."); !slices.Contains(r.Requirements, name) {
					r.Requirements = append(r.Requirements, name)
				}
			}
		}
	case cells[0].Empty() && strings.HasPrefix(r.label, "applicable"):
		r.combinations.Paragraphs = append(r.combinations.Paragraphs, value.Paragraphs...)
	case cells[0].Empty():
	case strings.HasPrefix(r.label, "tested feature"):
		if m := featureName.FindStringSubmatch(last); m != nil {
			r.FeatureTitle, r.Feature = value.String(), m[1]
		}
	case strings.HasPrefix(r.label, "test case"):
		r.Title, r.Deleted = value, r.Deleted || deleted.MatchString(value.String())
		if m := caseNumber.FindStringSubmatch(last); m != nil {
			r.Number = m[1]
		}
	case strings.HasPrefix(r.label, "applicable"):
		r.combinations, r.Deleted = value, r.Deleted || deleted.MatchString(value.String())
	case strings.HasPrefix(r.label, "constraint"):
		r.Constraints = value
	}
}

func (r *caseReader) variable(cells row) error {
	if strings.EqualFold(cells.at(1).String(), "Length") {
		return nil
	}
	if len(cells) < 3 {
		return r.errorf(cells[0].Line, "the row %.60q needs a variable, a length and a value; the table is damaged", cells[0].String())
	}
	v := Variable{cells[0].Line, cells[0].String(), cells[1].String(), cells[2].String(), cells.at(3).String()}
	if r.table.Variables = append(r.table.Variables, v); len(r.table.Variables) > MaxVariables {
		return r.errorf(v.Line, "the table has more than %d variables", MaxVariables)
	}
	return nil
}

func (r *caseReader) condition(cells row) error {
	first := strings.ToLower(cells[0].String())
	if strings.HasPrefix(first, "states of") || strings.HasPrefix(first, "state of") {
		return nil
	}
	c, columns := Condition{Subject: cells[0], Value: cells.at(1).String(), Comment: cells.at(2)}, 2
	if r.section == startInterfaces || r.section == endInterfaces {
		c, columns = Condition{Subject: cells[0], Way: cells.at(1).String(), Interface: cmp.Or(cells.at(2).String(), "-"), Comment: cells.at(3)}, 3
	}
	if len(cells) < columns {
		return r.errorf(cells[0].Line, "the row %.60q has too few cells; the document is damaged or cut short", cells[0].String())
	}
	list := &r.Start
	if r.section >= endStates {
		list = &r.End
	}
	if *list = append(*list, c); len(*list) > MaxSteps {
		return r.errorf(cells[0].Line, "the case has more than %d conditions", MaxSteps)
	}
	return nil
}

// finish reads what needs the whole case, and refuses one that lacks a part.
func (r *caseReader) finish() (err error) {
	r.Number = cmp.Or(r.Number, r.heading)
	switch {
	case r.Feature == "" && !r.Deleted:
		return r.errorf(r.Line, `the case has no row "Tested Feature" with the feature's number`)
	case r.Number == "" && r.Deleted:
		r.Number = "deleted-at-line-" + strconv.Itoa(r.Line)
	case r.Number == "":
		return r.errorf(r.Line, `the case has no row "Test Case of Feature" with the case's number`)
	}
	if r.Deleted {
		return nil
	}
	for _, s := range []section{startStates, sequence, endStates, endInterfaces} {
		if !r.seen[s] && (s != endInterfaces || r.seen[startInterfaces]) {
			return r.errorf(r.Line, "case %s has no table %s; the document is damaged or cut short", r.Name(), sectionTitles[s])
		}
	}
	onInterface := func(c Condition) bool { return c.Interface != "" }
	if slices.ContainsFunc(r.Start, onInterface) && !slices.ContainsFunc(r.End, onInterface) {
		return r.errorf(r.Line, "the table %s of case %s is empty; the document is cut short", sectionTitles[endInterfaces], r.Name())
	}
	if r.Applies, err = readCombinations(r.combinations); err != nil {
		return r.errorf(cmp.Or(r.combinations.Line, r.Line), "the combinations of case %s: %w", r.Name(), err)
	}
	return r.readSteps()
}
