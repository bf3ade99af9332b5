package translate

import (
	"fmt"
	"slices"
	"strings"

	"evcgw/bench/internal/document"
	"evcgw/kernel/etcs"
)

// column is the levels or the modes of the sequence.
type column[T interface {
	comparable
	fmt.Stringer
}] struct {
	key     string
	cell    func(document.State) document.Cell
	parse   func(string) ([]T, error)
	of      func(combination) T
	present *[]T
	changed *bool
}

func (t *translator) levelColumn() column[etcs.Level] {
	return column[etcs.Level]{"level", func(s document.State) document.Cell { return s.Levels }, document.ParseLevels,
		func(c combination) etcs.Level { return c.Level }, &t.levels, &t.levelChanged}
}

func (t *translator) modeColumn() column[etcs.Mode] {
	return column[etcs.Mode]{"mode", func(s document.State) document.Cell { return s.Modes }, document.ParseModes,
		func(c combination) etcs.Mode { return c.Mode }, &t.modes, &t.modeChanged}
}

// read returns what a cell lists, or nil if it says nothing.
func (c column[T]) read(s document.State) ([]T, error) {
	cell := c.cell(s)
	if cell.Empty() || slices.Contains([]string{"N/A", "NA", "N.A.", "ALL", "ANY", "UNCHANGED"}, strings.ToUpper(cell.String())) {
		return nil, nil
	}
	listed, err := c.parse(cell.String())
	if err != nil {
		return nil, &gap{line: cell.Line, words: cell.String(), why: err.Error()}
	}
	return listed, nil
}

func (c column[T]) pattern(listed []T) *node {
	var each output
	for _, v := range listed {
		each = append(each, one(c.key, plain(v.String())))
	}
	return each.pattern()
}

func within[T comparable](some, all []T) bool {
	return !slices.ContainsFunc(some, func(v T) bool { return !slices.Contains(all, v) })
}

// judge returns the item that expects what a cell lists, if that is not known to hold.
func (c column[T]) judge(t *translator, s document.State) []*node {
	listed, err := c.read(s)
	if err != nil && t.amendment.Get("do") == nil {
		t.blockIn(t.all, err)
	}
	if listed == nil || within(*c.present, listed) {
		return nil
	}
	if !*c.changed && within(listed, *c.present) && t.way != "I" || !*c.changed && !slices.ContainsFunc(t.remarks.runs, func(run combination) bool {
		return !slices.Contains(listed, c.of(run))
	}) {
		// It lists some of the case's own, which is no change in their runs.
		return []*node{one("expect", c.pattern(listed))}
	}
	if *c.changed = true; len(t.remarks.runs) < len(t.all) {
		*c.present = append(slices.Clone(*c.present), listed...)
	} else {
		*c.present = listed
	}
	item := one("expect", c.pattern(listed))
	if t.patience != "" {
		set(item, "within", plain(t.patience))
	}
	return []*node{item}
}

// stays returns the item that shows that the step has changed nothing, unless a later row may yet tell of a change.
func (c column[T]) stays(t *translator) []*node {
	s := t.source.Steps[t.index]
	listed, _ := c.read(s.Next) // judge reports a fault
	if listed == nil {
		return nil
	}
	item := []*node{set(one("always", c.pattern(listed)), "for", plain("0.5s"))}
	for _, later := range t.source.Steps[t.index+1:] {
		previous, _ := c.read(later.Previous)
		next, _ := c.read(later.Next)
		switch {
		case previous != nil && !slices.ContainsFunc(previous, func(v T) bool { return slices.Contains(listed, v) }):
			return item // the two rows contradict each other, and one of them must fail
		case s.Way != "I" || previous == nil || later.Way != "I" && !slices.Equal(next, listed) || usedCases(later) != nil:
			return nil
		case later.Way == "I":
			return nil
		}
	}
	if s.Way != "I" {
		return nil
	}
	return item
}

func (t *translator) previousColumns(s *document.Step) []*node {
	levels, _ := t.levelColumn().read(s.Previous) // judge reports a fault
	modes, _ := t.modeColumn().read(s.Previous)
	others := t.where(func(c combination) bool {
		return !t.levelChanged && levels != nil && !c.Level.In(levels...) || !t.modeChanged && modes != nil && !c.Mode.In(modes...)
	})
	if len(others) > 0 && len(others) < len(t.all) {
		if t.amendment.Get("because") == nil {
			t.blockIn(others, &gap{keys: "when: {levels: [...], modes: [...]}, because: WHY",
				why: "its previous levels and modes leave out some of the case's, and nothing says that the step is left out there"})
		}
		return nil
	}
	return slices.Concat(t.levelColumn().judge(t, s.Previous), t.modeColumn().judge(t, s.Previous))
}

func (t *translator) nextColumns(s *document.Step) []*node {
	level, mode := t.levelColumn().judge(t, s.Next), t.modeColumn().judge(t, s.Next)
	if level == nil {
		level = t.levelColumn().stays(t)
	}
	if mode == nil {
		mode = t.modeColumn().stays(t)
	}
	return slices.Concat(level, mode)
}
