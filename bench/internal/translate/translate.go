// Package translate turns the cases of a Subset-076-5-2 document into scenarios. What the
// stock phrases mean is in stock.yaml; what it does not understand becomes an item "blocked".
package translate

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"evcgw/bench/internal/document"
	"evcgw/bench/scenario"
	"evcgw/bench/world"
	"evcgw/hal/yamlfile"
	"evcgw/kernel/etcs"
	"evcgw/kernel/jru"
)

type combination = scenario.Combination

// Context is all that a translation rests on besides its case.
type Context struct {
	File string
	// Patterns come before the built-in ones.
	Patterns Table
	Overlay  *Overlay
	// Values returns the names of the values that another case takes.
	Values func(name string) []string
	// Refused holds, by line, why the scenario checker has refused an earlier translation.
	Refused map[int]string
}

// Result is one case as a scenario.
type Result struct {
	// Tree has the places of the document and of the overlay.
	Tree *yamlfile.Node
	// Gaps says of each thing that is not understood where it is and what to write.
	Gaps []string
	// Understood counts the steps that block no run and that the overlay has not written.
	Understood int
}

// YAML returns the scenario as a file.
func (r *Result) YAML() string {
	var out strings.Builder
	block(&out, r.Tree, "", "")
	return out.String()
}

// translator goes through one case from top to bottom.
type translator struct {
	*Context
	source *document.Case
	table  Table
	// all are the runs that the SRS allows.
	all    []combination
	edits  *caseEdits
	result Result

	given, vehicle                        *node
	notes, midway, prepare, trigger       []*node
	initially, steps, finally, afterwards []*node

	row
	journey
}

// row is the step or condition under way.
type row struct {
	part    string
	line    int
	index   int
	words   string
	way     string
	through string
	tables  []*document.Table
	sense   sense
	remarks remarks
	// amendment holds the overlay's keys for the step, and slot is where the overlay would hold them.
	amendment *node
	slot      string

	tablesUsed, setUsed bool
	// since is the step to look back to, and inherited the filter of the step that it records.
	since     int
	again     bool
	inherited *node
	// defect is a fault that a reader could not return, and blocks are the items that block some runs.
	defect    error
	blocks    []*node
	stepNotes []string
}

// Translate translates a live case.
func Translate(c *document.Case, context *Context) (*Result, error) {
	stock, err := stockTable()
	if err != nil {
		return nil, err
	}
	t := &translator{Context: context, source: c, given: newMap(), vehicle: newMap(), edits: context.Overlay.of(c)}
	t.table = slices.Concat(context.Overlay.patterns(), context.Patterns, stock)
	head := t.head()
	t.journey = journey{
		peer: "A", levels: levelsOf(t.all), modes: modesOf(t.all), places: map[string][]*place{}, spans: map[string]string{}, sent: map[string]*node{},
		shown: map[string]bool{}, session: map[combination]bool{}, carriers: map[jru.Kind][]*carrier{}, inputs: map[string]string{}, entered: map[string]string{},
	}
	t.startConditions()
	for i := range c.Steps {
		t.step(i)
	}
	t.endConditions()
	t.result.Tree = stamp(t.assemble(head), t.pos(c.Line))
	return &t.result, nil
}

func (t *translator) pos(line int) yamlfile.Pos { return yamlfile.Pos{File: t.File, Line: line} }

// head returns the keys that say what runs.
func (t *translator) head() *node {
	c := t.source
	head := set(one("version", whole(scenario.Version)), "case", plain(c.Name()))
	set(head, "title", quoted(shorten(cmp.Or(c.Title.String(), c.FeatureTitle), 160)))
	requirements, applies, excluded := listOf(), listOf(), listOf()
	for _, clause := range c.Requirements {
		requirements.Items = append(requirements.Items, plain(clause))
	}
	for _, g := range c.Applies {
		applies.Items = append(applies.Items, set(one("levels", names(g.Levels)), "modes", names(g.Modes)))
		for _, level := range g.Levels {
			for _, mode := range g.Modes {
				if clause := world.RuledOut(level, mode); clause != "" {
					because := quoted(fmt.Sprintf("%s: there is no mode %v in level %v", clause, mode, level))
					excluded.Items = append(excluded.Items, set(set(one("levels", plain(level.String())), "modes", plain(mode.String())), "because", because))
				} else if run := (combination{Level: level, Mode: mode}); !slices.Contains(t.all, run) {
					t.all = append(t.all, run)
				}
			}
		}
	}
	return set(set(set(head, "requirements", requirements), "applies", applies), "not_applicable", excluded)
}

func (t *translator) assemble(head *node) *node {
	if slices.ContainsFunc(t.source.Steps, func(s *document.Step) bool { return s.Interface == "RTM" || usedCases(s) != nil }) {
		t.prepare = slices.Insert(t.prepare, 0, one("rbc", one("answers", plain("false")))) // the steps hold every answer
	}
	if len(t.midway) > 0 {
		set(t.given, "midway", listOf(t.midway...))
	}
	set(set(set(set(head, "notes", listOf(t.notes...)), "vehicle", t.vehicle), "values", newMap()), "variants", listOf())
	set(set(set(head, "given", t.given), "prepare", listOf(t.prepare...)), "initially", listOf(t.initially...))
	set(set(head, "trigger", listOf(t.trigger...)), "steps", listOf(t.steps...))
	set(set(head, "finally", listOf(t.finally...)), "afterwards", listOf(t.afterwards...))
	merge(head, t.edits.keys)
	t.nameMentionedPlaces(head)
	walk(head, func(n *node) { // a place that no step has referred to needs no name
		n.Items = slices.DeleteFunc(n.Items, func(item *node) bool { return item.Get("let") != nil && len(item.Get("let").Entries) == 0 })
	})
	for _, step := range head.Get("steps").Items {
		flatten(step)
	}
	head.Entries = slices.DeleteFunc(head.Entries, func(e yamlfile.Entry) bool {
		return e.Value.Kind != yamlfile.Scalar && len(e.Value.Items)+len(e.Value.Entries) == 0
	})
	return head
}

// flatten makes a step of one item that item.
func flatten(step *node) {
	parts := step.Get("do").Items
	if len(parts) != 1 || parts[0].Kind != yamlfile.Map || slices.ContainsFunc(parts[0].Entries, func(e yamlfile.Entry) bool {
		return e.Key != "do" && step.Get(e.Key) != nil || e.Key == "when" || e.Key == "unless"
	}) {
		return
	}
	if parts[0].Get("blocked") != nil { // it may be about the comment or a table
		step.Pos = parts[0].Pos
	}
	step.Entries = append(slices.DeleteFunc(step.Entries, func(e yamlfile.Entry) bool { return e.Key == "do" }), parts[0].Entries...)
}

func shorten(words string, most int) string {
	if letters := []rune(words); len(letters) > most {
		return string(letters[:most]) + "…"
	}
	return words
}

// note tells the reader of a report where the scenario adds to the document.
func (t *translator) note(format string, args ...any) {
	if words := fmt.Sprintf(format, args...); t.part != inStep {
		t.notes = append(t.notes, quoted(words))
	} else if !slices.Contains(t.stepNotes, words) {
		t.stepNotes = append(t.stepNotes, words)
	}
}

// gap is something that is not understood. What it leaves out is that of the row under way.
type gap struct {
	line       int
	words, why string
	// keys are what an overlay should hold.
	keys string
}

func (g *gap) Error() string { return g.why }

// blocked returns the item that stands for what is not understood.
func (t *translator) blocked(err error) *node {
	g, ok := errors.AsType[*gap](err)
	if !ok {
		g = &gap{why: strings.ReplaceAll(err.Error(), "\n", "; ")}
	}
	advice := fmt.Sprintf("steps: {%s: {%s}}", t.slot, cmp.Or(g.keys, "do: [ITEMS]"))
	switch t.part {
	case inStart, inConstraint:
		advice = fmt.Sprintf("%s, and under prepare the items that reach this state", t.slot)
	case inEnd:
		advice = fmt.Sprintf("%s, and under afterwards the items that show this state", t.slot)
	}
	line := cmp.Or(g.line, t.line)
	// The line stays out of the text, so that a scenario does not depend on its document's layout.
	words := fmt.Sprintf("“%s” is not understood: %s. In the overlay, write for case %s: %s.",
		shorten(cmp.Or(g.words, t.words), 400), shorten(g.why, 400), t.source.Number, advice)
	if errors.Is(err, errNoPattern) {
		words += " Or add a pattern for these words."
	}
	if placed := fmt.Sprintf("line %d: %s", line, words); !slices.Contains(t.result.Gaps, placed) {
		t.result.Gaps = append(t.result.Gaps, placed)
	}
	return stamp(one("blocked", quoted(words)), t.pos(line))
}

// blockIn blocks some of the runs to which the row applies.
func (t *translator) blockIn(runs []combination, err error) {
	if runs = intersect(runs, t.remarks.runs); len(runs) > 0 {
		t.blocks = append(t.blocks, t.restrict(t.blocked(err), runs)...)
	}
}

// asleep reports whether the run of SL among others still has its dark display.
func (t *translator) asleep() bool {
	return len(t.runsIn(etcs.SL)) > 0 && len(t.runsIn(etcs.SL)) < len(t.all) && t.inputs["cab"] == "" && t.inputs["sleeping"] == ""
}
