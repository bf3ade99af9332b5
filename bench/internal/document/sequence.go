package document

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"evcgw/bench/internal/lazy"
	"evcgw/kernel/etcs"
)

var (
	stepNumber    = lazy.MustCompile(`^(\d{1,4})\.?$`)
	way           = lazy.MustCompile(`(?i)^(I|O|I ?/ ?O|both|in|out|input|output|[-–—]|N/A|)$`)
	interfaceName = lazy.MustCompile(`^[A-Z]{3,4}( ?[/,] ?[A-Z]{3,4})*$`)
)

func (r row) isHeader() bool {
	return slices.ContainsFunc(r, func(c Cell) bool {
		return slices.Contains([]string{"description of events", "levels", "modes"}, strings.ToLower(c.String()))
	})
}

// readSteps reads the sequence, and gives each step its tables.
func (r *caseReader) readSteps() error {
	const columns = 9 // without "Test Result"
	var rows []row
	for _, cells := range slices.DeleteFunc(r.steps, row.isHeader) {
		// An export breaks a row after a cell that ends in an empty paragraph.
		if last := len(rows) - 1; last >= 0 && len(rows[last]) < columns && len(cells) < columns && !stepNumber.MatchString(cells[0].String()) {
			rows[last] = append(rows[last], cells...)
		} else {
			rows = append(rows, cells)
		}
	}
	if len(rows) == 0 || len(rows) > MaxSteps {
		return r.errorf(r.Line, "case %s has %d steps; it needs 1 to %d", r.Name(), len(rows), MaxSteps)
	}
	// Word's automatic numbers are not in the text.
	counted := !slices.ContainsFunc(rows, func(cells row) bool { return !cells[0].Empty() })
	for i, cells := range rows {
		step, err := readStep(cells)
		switch {
		case err != nil:
		case counted:
			step.Number = i + 1
		case step.Number == 0:
			err = fmt.Errorf("%.40q is not the number of a step", cells[0].String())
		case i > 0 && step.Number <= r.Steps[i-1].Number:
			err = fmt.Errorf("step %d follows step %d", step.Number, r.Steps[i-1].Number)
		}
		if err != nil {
			return r.errorf(cells[0].Line, "the sequence of case %s: %w", r.Name(), err)
		}
		step.Tables = r.tables[step.Number]
		delete(r.tables, step.Number)
		r.Steps = append(r.Steps, step)
	}
	for _, number := range slices.Sorted(maps.Keys(r.tables)) {
		r.Strays = append(r.Strays, r.tables[number]...)
	}
	return nil
}

// readStep finds the columns from "I/O" and "Interface", since the levels and modes may share a cell.
func readStep(cells row) (*Step, error) {
	for _, i := range []int{4, 3} {
		through := cells.at(i + 1)
		if len(cells) < 2*i+1 || !way.MatchString(cells[i].String()) || !interfaceName.MatchString(through.String()) && !way.MatchString(through.String()) {
			continue
		}
		if i == 4 && cells[3].Empty() && len(cells) < 10 && len(cells[2].String()) > len("L0/LNTC/L1") {
			continue // the description stands one column earlier
		}
		step := &Step{
			Previous: State{cells[1], cells[i-2]}, Event: cells[i-1], Comment: cells[i+2], Next: State{cells[i+3], cells.at(i + 4)},
			Way: strings.ToUpper(cells[i].String()), Interface: through.String(),
		}
		if m := stepNumber.FindStringSubmatch(cells[0].String()); m != nil {
			step.Number, _ = strconv.Atoi(m[1]) // it has four digits at most
		}
		return step, nil
	}
	return nil, errors.New("a row needs the cells Step, Levels, Modes, Description, I/O, Interface, Comments, Levels and Modes; the table is damaged")
}

var (
	levelWord = lazy.MustCompile(`(?i)\blevels? ?`)
	separator = lazy.MustCompile(`(?i)[\s/,;&.]+|\b(?:and|or)\b`)
	levelsKey = lazy.MustCompile(`(?i)((?:\b(?:L ?[0-3]|L ?NTC|NTC|Level ?(?:[0-3]|NTC))(?:[ /,&]|and|[0-3])*)+):`)
)

func words(list string) []string {
	return slices.DeleteFunc(separator.Split(list, -1), func(word string) bool { return word == "" })
}

// ParseLevels reads a list such as "L0 / LNTC" or "level 2/3".
func ParseLevels(list string) (levels []etcs.Level, err error) {
	for _, word := range words(levelWord.ReplaceAllString(list, "")) {
		if word = strings.TrimPrefix(strings.ToUpper(word), "L"); word == "" {
			continue
		}
		level, err := etcs.ParseLevel("L" + word)
		if err != nil {
			return nil, fmt.Errorf("%.40q is no list of levels", list)
		}
		levels = append(levels, level)
	}
	if levels == nil {
		return nil, errors.New("no level is named")
	}
	return levels, nil
}

// ParseModes reads a list such as "FS/ OS, SR".
func ParseModes(list string) (modes []etcs.Mode, err error) {
	for _, word := range words(list) {
		mode, err := etcs.ParseMode(strings.ToUpper(word))
		if err != nil {
			return nil, fmt.Errorf("%.40q is no mode", word)
		}
		modes = append(modes, mode)
	}
	if modes == nil {
		return nil, errors.New("no mode is named")
	}
	return modes, nil
}

func readCombinations(c Cell) (groups []Group, err error) {
	list := c.String()
	keys := levelsKey.FindAllStringSubmatchIndex(list, -1)
	if len(keys) == 0 || len(words(list[:keys[0][0]])) > 0 {
		return nil, fmt.Errorf(`%.60q is not of the form "L1: FS, OS"`, list)
	}
	for i, key := range keys {
		end := len(list)
		if i+1 < len(keys) {
			end = keys[i+1][0]
		}
		modes := list[key[1]:end]
		if slices.Contains([]string{"-", "N/A", "NONE"}, strings.ToUpper(strings.TrimSpace(modes))) {
			continue
		}
		var g Group
		if g.Levels, err = ParseLevels(list[key[2]:key[3]]); err != nil {
			return nil, err
		}
		if g.Modes, err = ParseModes(modes); err != nil {
			return nil, err
		}
		groups = append(groups, g)
	}
	if groups == nil {
		return nil, errors.New("there is none")
	}
	return groups, nil
}
