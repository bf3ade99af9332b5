package translate

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"evcgw/bench/internal/document"
	"evcgw/bench/internal/lazy"
)

// sense is how a clause stands to what its pattern says.
type sense int

const (
	affirmed sense = iota
	// denied is for what must not come or is not given, and ended for what must go.
	denied
	ended
	// kept is for a state that must stay.
	kept
)

// meaning is what one clause asks for: first the items, then the outputs.
type meaning struct {
	items   []*node
	outputs []output
	sense   sense
}

type reader func(*translator, *match) (meaning, error)

// readers returns the code for the phrases that have a grammar of their own, or depend on earlier steps.
func readers() map[string]reader {
	return map[string]reader{
		"message in": (*translator).messageIn, "message out": (*translator).messageOut, "telegram": (*translator).telegramIn,
		"connection": (*translator).connection, "record": (*translator).record, "store": (*translator).store,
		"move": (*translator).move, "standstill": (*translator).standstill, "enter": (*translator).enter, "button": (*translator).buttonState,
		"text": (*translator).sentText, "echo": (*translator).echo, "speeds": (*translator).speeds, "view": (*translator).view,
		"session": (*translator).sessionCondition, "replace": (*translator).replace,
	}
}

var errNoPattern = errors.New("no pattern fits")

var (
	startsWithNot = lazy.MustCompile(`^(?:NOT\b[.:]?|(?i:not\b[.:]?)) ?`)
	// bracketsLast matches a clause whose details follow its verb.
	bracketsLast = lazy.MustCompile(`(?i)^(.+) ((?:is|are) (?:not |no longer )?[a-z]+) (\([^()]*\))$`)
	// rewordings take a denial or an end out of a clause.
	rewordings = []struct {
		words *lazy.Regexp
		with  string
		sense sense
	}{
		{lazy.MustCompile(`(?i)\b(is|are) (?:removed|hidden|cleared|closed|deleted|no (?:longer|more) (?:displayed|shown))(?: from the DMI)?$|\bdisappears$`), "is displayed", ended},
		{lazy.MustCompile(`(?i)\b(is|are) no (?:longer|more) `), "$1 ", ended},
		{lazy.MustCompile(`(?i)\bdoes not (acknowledge|select|confirm|request|enter|validate)\b`), "${1}s", denied},
		{lazy.MustCompile(`(?i)\bdoes not press\b`), "presses", denied},
		{lazy.MustCompile(`(?i)\b(is|are) not\b`), "$1", denied},
		{lazy.MustCompile(`(?i) not (commanded|applied|displayed|recorded|transmitted|received|inhibited|isolated)$`), " $1", denied},
		{lazy.MustCompile(`(?i)^no `), "", denied},
	}
)

// lookUp finds the pattern of a clause, and how the clause stands to it.
func (t *translator) lookUp(words, part string, depth int) (*match, sense) {
	const deepest = 8    // of patterns that mean one another
	const longest = 2000 // no stock phrase comes near it
	if depth > deepest || len(words) > longest {
		return nil, affirmed
	}
	if m := t.find(words, part, t.way); m != nil && m.Means != "" {
		return t.lookUp(normal(m.fillText(m.Means)), part, depth+1)
	} else if m != nil {
		return m, affirmed
	}
	rest, turn := startsWithNot.ReplaceAllString(words, ""), denied
	for i := 0; rest == words && i < len(rewordings); i++ {
		rest, turn = rewordings[i].words.ReplaceAllString(words, rewordings[i].with), rewordings[i].sense
	}
	if rest == words {
		if rest = bracketsLast.ReplaceAllString(words, "$1 $3 $2"); rest == words {
			return nil, affirmed
		}
		return t.lookUp(rest, part, depth+1)
	}
	m, inner := t.lookUp(rest, part, depth+1)
	switch {
	case inner == affirmed:
		return m, turn
	case turn == denied: // not removed, or not "not commanded"
		return m, kept
	}
	return nil, affirmed
}

// understand returns what each clause of a cell asks for. The cell is one clause, or each of its paragraphs or sentences is.
func (t *translator) understand(cell document.Cell, part string) (all []meaning, err error) {
	var paragraphs []string
	for _, paragraph := range cell.Paragraphs {
		paragraphs = append(paragraphs, normal(paragraph))
	}
	unknown := func(clause string) bool { m, _ := t.lookUp(clause, part, 0); return m == nil }
	ways := [][]string{paragraphs, {normal(cell.String())}, sentences(cell)}
	i := slices.IndexFunc(ways, func(clauses []string) bool { return len(clauses) > 0 && !slices.ContainsFunc(clauses, unknown) })
	if i < 0 {
		return nil, errNoPattern
	}
	for _, clause := range ways[i] {
		m, sense := t.lookUp(clause, part, 0)
		if m == nil {
			return nil, errNoPattern
		}
		one, err := t.apply(m, sense)
		if err = cmp.Or(err, t.defect); err != nil {
			return nil, err
		}
		all = append(all, one)
	}
	return all, nil
}

func (t *translator) apply(m *match, sense sense) (result meaning, err error) {
	t.sense = sense
	unfit := t.where(func(c combination) bool {
		return m.When != nil && !m.When.Selects(c, "") || m.Unless != nil && m.Unless.Selects(c, "")
	})
	t.blockIn(unfit, errors.New("the bench cannot give or show this in every level and mode of the case"))
	if m.Reader != "" {
		result, err = readers()[m.Reader](t, m)
	}
	sense = t.sense // a reader may have dealt with it
	result.sense, result.items = sense, append(result.items, elements(m.fill(m.Do))...)
	result.outputs = append(result.outputs, m.outputs()...)
	if sense != affirmed && len(result.outputs) == 0 && err == nil {
		return t.withhold(result)
	}
	merge(t.vehicle, m.fill(m.Vehicle))
	for _, item := range elements(m.fill(m.Midway)) {
		t.midway = append(t.midway, t.restrict(stamp(item, t.pos(t.line)), without(t.remarks.runs, unfit))...)
	}
	return result, err
}

// withhold reads an input that is not given: time passes without it.
func (t *translator) withhold(m meaning) (meaning, error) {
	holds := slices.ContainsFunc(m.items, func(item *node) bool { return item.Get("tiu") != nil && len(t.lacking(item)) < len(t.all) })
	if t.part != inStep || m.sense != denied || holds || len(m.items) == 0 {
		return meaning{}, errors.New("it is open whether the input is to be withheld or taken back; say which state it has")
	}
	t.patience, t.answered = long, true
	return meaning{items: []*node{one("wait", plain(quiet))}}, nil
}

// needsDisplay reports whether an output is one that a dark display cannot give.
func (m *meaning) needsDisplay() bool {
	return m.sense != denied && len(m.outputs) > 0 && !slices.ContainsFunc(m.outputs, func(o output) bool {
		return o[0].Get("dmi") == nil && !strings.Contains(" 16 17 18 19 20 21 22 23 ", " "+textAt(o[0], "jru", "NID_MESSAGE_JRU")+" ")
	})
}
