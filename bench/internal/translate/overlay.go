package translate

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"evcgw/bench/internal/document"
	"evcgw/bench/scenario"
	"evcgw/hal/yamlfile"
)

// Overlay holds what a document leaves to the tester.
type Overlay struct {
	Version  int   `yaml:"version"`
	Patterns Table `yaml:"patterns"`
	Cases    *node `yaml:"cases"`

	edits map[*document.Case]*caseEdits
}

// caseEdits is all that an overlay says of one case.
type caseEdits struct {
	// keys are those of a scenario.
	keys    *node
	steps   map[int]*node
	waivers []*waiver
}

// waiver takes a starting or end condition out of the importer's hands.
type waiver struct {
	When    *scenario.Filter `yaml:"when"`
	Unless  *scenario.Filter `yaml:"unless"`
	Because string           `yaml:"because,required"`

	part, subject string
}

func (w *waiver) selects(c combination) bool {
	return (&scenario.Item{When: w.When, Unless: w.Unless}).Runs(c, "")
}

func (w *waiver) names(subject string) bool {
	return strings.HasPrefix(strings.ToLower(normal(subject)), strings.ToLower(normal(w.subject)))
}

var (
	scenarioKeys = []string{"notes", "not_applicable", "vehicle", "values", "variants", "given", "prepare", "initially", "trigger", "finally", "afterwards"}
	stepKeys     = []string{"do", "before", "then", "set", "with", "when", "unless", "because", "note", "at", "within", "after", "for", "until", "since", "again"}
)

// UnmarshalNode reads the keys and compiles the patterns.
func (o *Overlay) UnmarshalNode(n *node) error {
	type keys Overlay
	if err := n.Decode((*keys)(o)); err != nil {
		return err
	}
	return o.Patterns.compile()
}

// ReadOverlay reads the overlay of a document. It refuses one that names a case, step or condition which the document lacks.
func ReadOverlay(name string, data []byte, d *document.Document) (*Overlay, error) {
	o := &Overlay{edits: map[*document.Case]*caseEdits{}}
	if err := decodeVersioned(name, data, o); err != nil {
		return nil, err
	}
	return o, eachEntry(o.Cases, func(e yamlfile.Entry) error {
		cases, err := casesNamed(e, d)
		for _, c := range cases {
			o.edits[c] = o.of(c)
			err = errors.Join(err, o.edits[c].add(e.Value, c))
		}
		return err
	})
}

func eachEntry(n *node, read func(yamlfile.Entry) error) error {
	if n == nil || n.Kind == yamlfile.Null {
		return nil
	} else if n.Kind != yamlfile.Map {
		return n.Errorf("expected keys and values")
	}
	for _, e := range n.Entries {
		if err := read(e); err != nil {
			return err
		}
	}
	return nil
}

// numbers reads a list such as "3, 7-9".
func numbers(e yamlfile.Entry) (all []int, err error) {
	for part := range strings.SplitSeq(e.Key, ",") {
		from, to, isRange := strings.Cut(part, "-")
		if !isRange {
			to = from
		}
		first, errFirst := strconv.Atoi(strings.TrimSpace(from))
		last, errLast := strconv.Atoi(strings.TrimSpace(to))
		if errFirst != nil || errLast != nil || first > last || last-first > document.MaxSteps {
			return nil, e.Errorf(`%.40q is no list of numbers, such as "3, 7-9"`, e.Key)
		}
		for n := first; n <= last; n++ {
			all = append(all, n)
		}
	}
	return all, nil
}

func casesNamed(e yamlfile.Entry, d *document.Document) (cases []*document.Case, err error) {
	for _, c := range d.Cases {
		if !c.Deleted && (e.Key == "all" || e.Key == c.Name()) {
			cases = append(cases, c)
		}
	}
	if cases != nil {
		return cases, nil
	}
	wanted, err := numbers(e)
	for _, number := range wanted {
		i := slices.IndexFunc(d.Cases, func(c *document.Case) bool { return c.Number == strconv.Itoa(number) && !c.Deleted })
		if i < 0 {
			return nil, e.Errorf("%s has no live case %d", d.File, number)
		}
		cases = append(cases, d.Cases[i])
	}
	return cases, err
}

func (o *Overlay) of(c *document.Case) *caseEdits {
	if o != nil && o.edits[c] != nil {
		return o.edits[c]
	}
	return &caseEdits{keys: newMap(), steps: map[int]*node{}}
}

func (o *Overlay) patterns() Table {
	if o == nil {
		return nil
	}
	return o.Patterns
}

func (edits *caseEdits) add(n *node, c *document.Case) error {
	err := eachEntry(n, func(e yamlfile.Entry) error {
		switch {
		case e.Key == "steps":
			return eachEntry(e.Value, func(e yamlfile.Entry) error { return edits.addSteps(e, c) })
		case e.Key == inStart:
			return eachEntry(e.Value, func(w yamlfile.Entry) error { return edits.addWaiver(w, inStart, c.Start) })
		case e.Key == inEnd:
			return eachEntry(e.Value, func(w yamlfile.Entry) error { return edits.addWaiver(w, inEnd, c.End) })
		case !slices.Contains(scenarioKeys, e.Key):
			return e.Errorf("%w", yamlfile.Unknown("key", e.Key, append([]string{"steps", inStart, inEnd}, scenarioKeys...)))
		case e.Key != "vehicle" && e.Key != "values" && e.Key != "given":
			e.Value = &node{Pos: e.Pos, Kind: yamlfile.List, Items: elements(e.Value)}
		}
		merge(edits.keys, &node{Entries: []yamlfile.Entry{e}})
		return nil
	})
	if own := pick(n, scenarioKeys[1:]...); err == nil && len(own.Entries) > 0 {
		merge(edits.keys, one("notes", listOf(quoted("From the overlay: "+describe(own)+"."))))
	}
	return err
}

func (edits *caseEdits) addSteps(e yamlfile.Entry, c *document.Case) error {
	steps, err := numbers(e)
	if err == nil {
		err = eachEntry(e.Value, func(key yamlfile.Entry) error {
			if !slices.Contains(stepKeys, key.Key) {
				return key.Errorf("%w", yamlfile.Unknown("key", key.Key, stepKeys))
			}
			return nil
		})
	}
	switch given := func(keys ...string) bool { return len(pick(e.Value, keys...).Entries) > 0 }; {
	case err != nil:
		return err
	case given("when", "unless") && !given("because"):
		return e.Errorf(`a step that is left out of some runs needs "because"`)
	case given("do") && given("set", "with", "at", "within", "after", "for", "until", "since", "again"):
		return e.Errorf(`"do" replaces the step, so the other keys go into its items`)
	}
	for _, number := range steps {
		if !slices.ContainsFunc(c.Steps, func(s *document.Step) bool { return s.Number == number }) {
			return e.Errorf("case %s has no step %d", c.Name(), number)
		}
		if edits.steps[number] == nil {
			edits.steps[number] = newMap()
		}
		merge(edits.steps[number], e.Value)
	}
	return nil
}

func (edits *caseEdits) addWaiver(e yamlfile.Entry, part string, conditions []document.Condition) error {
	w := &waiver{Because: e.Value.Text}
	if e.Value.Kind != yamlfile.Scalar || w.Because == "" {
		if err := e.Value.Decode(w); err != nil {
			return err
		}
	}
	w.part, w.subject = part, e.Key
	var subjects []string
	if part == inStart {
		subjects = append(subjects, "Constraints")
	}
	for _, c := range conditions {
		subjects = append(subjects, normal(c.Subject.String()))
	}
	if normal(e.Key) == "" || !slices.ContainsFunc(subjects, w.names) {
		return e.Errorf("%w", yamlfile.Unknown("condition", e.Key, slices.Compact(subjects)))
	}
	edits.waivers = append(edits.waivers, w)
	return nil
}

func (edits *caseEdits) waiver(part, subject string) *waiver {
	if part == inConstraint {
		part = inStart
	}
	if i := slices.IndexFunc(edits.waivers, func(w *waiver) bool { return w.part == part && w.names(subject) }); i >= 0 {
		return edits.waivers[i]
	}
	return nil
}

// describe lists the keys that an overlay has given, each with its line.
func describe(keys *node) string {
	var parts []string
	for _, e := range keys.Entries {
		parts = append(parts, fmt.Sprintf("%s (line %d)", e.Key, e.Line))
	}
	return strings.Join(parts, ", ")
}
