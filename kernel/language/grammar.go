package language

import (
	"slices"

	"evcgw/kernel/internal/codec"
	"evcgw/kernel/internal/vars"
)

// step is one variable of a layout that is written as data, with what depends on it.
type step struct {
	variable vars.Def
	// body is repeated as often as the variable says, if it is a count.
	body []step
	// branches holds what follows for some values of a qualifier; otherwise holds it for the others.
	branches  []branch
	otherwise []step
}

type branch struct {
	values []uint64
	steps  []step
}

func sameSteps(a, b []step) bool {
	return slices.EqualFunc(a, b, func(x, y step) bool {
		return x.variable == y.variable && sameSteps(x.body, y.body) && sameSteps(x.otherwise, y.otherwise) &&
			slices.EqualFunc(x.branches, y.branches, func(p, q branch) bool { return slices.Equal(p.values, q.values) && sameSteps(p.steps, q.steps) })
	})
}

// surveyor turns a layout, which is code, into steps. It runs the layout with each
// value of each qualifier, and notes which variables then follow.
type surveyor struct {
	version Version
	inputs  []Input
	layout  func(*coder)
}

func (s *surveyor) steps() []step {
	path := s.walk(nil)
	return s.stepsFrom(path, 0, 0)
}

// walk takes the path that begins with the fields of start. Beyond them it takes one
// iteration of each list and the default of each other variable.
func (s *surveyor) walk(start []Field) []Field {
	c := coder{}
	c.Coder = codec.NewExplorer(s.inputs, func(v vars.Def) uint64 {
		switch at := len(c.Fields()); {
		case at < len(start):
			return start[at].Value
		case isCount(v):
			return 1
		}
		return v.Default
	})
	c.setVersion(s.version)
	s.layout(&c)
	return c.Fields()
}

func isCount(v vars.Def) bool { return v == vars.NIter || v == vars.LText }

// scope returns the fields from path[from] to the end of the list that lies at depth.
func scope(path []Field, from, depth int) []Field {
	end := from
	for end < len(path) && path[end].Depth >= depth {
		end++
	}
	return path[from:end]
}

// stepsFrom returns the steps from path[at] to the end of the list that lies at depth.
func (s *surveyor) stepsFrom(path []Field, at, depth int) (steps []step) {
	for at < len(path) && path[at].Depth >= depth {
		next := step{variable: codec.Definition(&path[at])}
		if isCount(next.variable) {
			inner := path[at].Depth + 1
			next.body = s.stepsFrom(path, at+1, inner)
			at += len(scope(path, at+1, inner))
		} else if at >= len(s.inputs) {
			if next.branches = s.branches(path, at, depth); len(next.branches) > 1 {
				return append(steps, rejoin(next)...)
			}
			next.branches = nil
		}
		steps = append(steps, next)
		at++
	}
	return steps
}

// branches groups the values of path[at] by what follows them. With one group, its steps are left out.
func (s *surveyor) branches(path []Field, at, depth int) (found []branch) {
	const widestQualifier = 9 // NID_XUSER
	v := codec.Definition(&path[at])
	if v.Kind != codec.Enum && (v.Kind != codec.Number || v.Bits > widestQualifier) {
		return nil
	}
	var paths [][]Field
	start := slices.Clone(path[:at+1])
	for value := range v.Top() + 1 {
		if v.Spare(value) {
			continue
		}
		start[at].Value = value
		taken := s.walk(start)
		i := slices.IndexFunc(paths, func(other []Field) bool {
			return slices.EqualFunc(scope(other, at+1, depth), scope(taken, at+1, depth), func(a, b Field) bool { return a.Name == b.Name })
		})
		if i < 0 {
			i, paths, found = len(paths), append(paths, taken), append(found, branch{})
		}
		found[i].values = append(found[i].values, value)
	}
	if len(found) > 1 {
		for i := range found {
			found[i].steps = s.stepsFrom(paths[i], at+1, depth)
		}
	}
	return found
}

// rejoin returns a qualifier's step and, after it, the steps with which all its branches end.
func rejoin(qualifier step) []step {
	branches := qualifier.branches
	tail := branches[0].steps
	for _, b := range branches {
		tail = tail[max(0, len(tail)-len(b.steps)):]
		for !sameSteps(tail, b.steps[len(b.steps)-len(tail):]) {
			tail = tail[1:]
		}
	}
	for i := range branches {
		branches[i].steps = branches[i].steps[:len(branches[i].steps)-len(tail)]
	}
	slices.SortStableFunc(branches, func(a, b branch) int { return len(b.values) - len(a.values) })
	qualifier.otherwise, qualifier.branches = branches[0].steps, branches[1:]
	return append([]step{qualifier}, tail...)
}
