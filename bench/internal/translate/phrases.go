package translate

import (
	"cmp"
	_ "embed"
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"

	"evcgw/bench/internal/lazy"
	"evcgw/bench/scenario"
	"evcgw/hal/yamlfile"
)

// FormatVersion is the version of overlays and of pattern files.
const FormatVersion = 1

// Stock is the built-in table of patterns, in the form of a user's file.
//
//go:embed stock.yaml
var Stock []byte

// The parts of a case in which a pattern may stand.
const (
	inStep       = "step"
	inStart      = "start"
	inEnd        = "end"
	inConstraint = "constraint"
)

// Pattern is one entry of the table.
type Pattern struct {
	Pos yamlfile.Pos
	// Phrase holds words as they stand in a document, and Match regular expressions. Both take placeholders.
	Phrase scenario.List[string] `yaml:"phrase"`
	Match  scenario.List[string] `yaml:"match"`
	// In names the parts of a case. Left out, it is the steps and the conditions.
	In  scenario.List[string] `yaml:"in"`
	Way string                `yaml:"way" enum:"I,O"`
	// When and Unless bound the runs in which the pattern works. The others are blocked.
	When   *scenario.Filter `yaml:"when"`
	Unless *scenario.Filter `yaml:"unless"`

	Means  string `yaml:"means"`
	Do     *node  `yaml:"do"`
	Expect *node  `yaml:"expect"`
	// Midway and Vehicle are as in a scenario.
	Midway  *node `yaml:"midway"`
	Vehicle *node `yaml:"vehicle"`
	// Remark says why the words ask for nothing.
	Remark string `yaml:"remark"`
	// Reader names the code that reads the rest, and With is its argument.
	Reader string `yaml:"reader"`
	With   string `yaml:"with"`

	expressions []*regexp.Regexp
}

// Table holds patterns, of which the first that fits wins.
type Table []*Pattern

type patternFile struct {
	Version  int   `yaml:"version"`
	Patterns Table `yaml:"patterns,required"`
}

var stockTable = sync.OnceValues(func() (Table, error) { return ReadPatterns("the built-in patterns", Stock) })

// decodeVersioned reads a file of the present version.
func decodeVersioned(name string, data []byte, into yamlfile.Unmarshaler) error {
	root, err := yamlfile.Parse(name, data)
	if err != nil {
		return err
	}
	if v := root.Get("version"); v != nil && v.Text != fmt.Sprint(FormatVersion) {
		return v.Errorf("version %.20q is not supported; this evcgw reads version %d", v.Text, FormatVersion)
	}
	return root.Decode(into)
}

// UnmarshalNode reads and compiles the patterns.
func (f *patternFile) UnmarshalNode(n *node) error {
	type keys patternFile
	if err := n.Decode((*keys)(f)); err != nil {
		return err
	}
	return f.Patterns.compile()
}

// ReadPatterns reads a file of patterns.
func ReadPatterns(name string, data []byte) (Table, error) {
	var file patternFile
	err := decodeVersioned(name, data, &file)
	return file.Patterns, err
}

func (table Table) compile() error {
	var errs []error
	for _, p := range table {
		if p == nil {
			return errors.New("a pattern is empty")
		}
		if err := p.compile(); err != nil {
			errs = append(errs, p.Pos.Errorf("%w", err))
		}
	}
	return errors.Join(errs...)
}

// placeholder also matches the name of a group, which gives a placeholder an expression of its own.
var placeholder = lazy.MustCompile(`(?:\?P)?<([a-z]+)\d?>`)

var article = lazy.MustCompile(`(?i)^(?:the|an?) `)

func (p *Pattern) compile() error {
	sources := slices.Clone(p.Match)
	for _, phrase := range p.Phrase {
		sources = append(sources, regexp.QuoteMeta(article.ReplaceAllString(normal(phrase), "")))
	}
	parts := []string{inStep, inStart, inEnd, inConstraint}
	for _, part := range p.In {
		if !slices.Contains(parts, part) {
			return yamlfile.Unknown("part", part, parts)
		}
	}
	switch {
	case len(sources) == 0:
		return errors.New(`a pattern needs "phrase" or "match"`)
	case p.Means+p.Remark+p.Reader == "" && cmp.Or(p.Do, p.Expect, p.Midway, p.Vehicle) == nil:
		return errors.New(`a pattern needs one of "means", "do", "expect", "midway", "vehicle" and "remark"`)
	case p.Reader != "" && readers()[p.Reader] == nil:
		return yamlfile.Unknown("reader", p.Reader, slices.Sorted(maps.Keys(readers())))
	}
	for _, source := range sources {
		var unknown error
		source = placeholder.ReplaceAllStringFunc(source, func(name string) string {
			m := placeholder.FindStringSubmatch(name)
			switch {
			case kinds[m[1]] == nil:
				unknown = yamlfile.Unknown("placeholder", m[1], slices.Sorted(maps.Keys(kinds)))
			case name[0] == '?':
				return name
			case m[1] == "number":
				return `(?P` + name + `\d+(?:\.\d+)?)`
			}
			return `(?P` + name + `.+?)`
		})
		expression, err := regexp.Compile(`(?i)^(?:the |an? )?(?:` + source + `)$`)
		if err = cmp.Or(unknown, err); err != nil {
			return err
		}
		p.expressions = append(p.expressions, expression)
	}
	return nil
}

var typography = strings.NewReplacer("“", `"`, "”", `"`, "„", `"`, "‟", `"`, "«", `"`, "»", `"`, "’", "'", "‘", "'", "–", "-", "—", "-", "‑", "-",
	"≠", "!=", "<>", "!=", "≤", "<=", "≥", ">=")

// normal gives words plain punctuation, and takes off a bullet and the full stop.
func normal(words string) string {
	return strings.TrimLeft(strings.TrimRight(strings.Join(strings.Fields(typography.Replace(words)), " "), ".:; "), "•·- ")
}

// match is a pattern that fits, with what its placeholders stand for.
type match struct {
	*Pattern
	values map[string]string
	// several names the placeholder that stands for more than one thing, and choice holds those.
	several string
	choice  choice
}

// find returns the first pattern that fits, or nil.
func (t *translator) find(words, part, way string) *match {
	for _, p := range t.table {
		if len(p.In) == 0 && part == inConstraint || len(p.In) > 0 && !slices.Contains(p.In, part) || p.Way != "" && p.Way != way && (way == "I" || way == "O") {
			continue
		}
		for _, expression := range p.expressions {
			if m := t.fit(p, expression, words); m != nil {
				return m
			}
		}
	}
	return nil
}

func (t *translator) fit(p *Pattern, expression *regexp.Regexp, words string) *match {
	groups := expression.FindStringSubmatch(words)
	if groups == nil {
		return nil
	}
	m := &match{Pattern: p, values: map[string]string{}}
	for i, name := range expression.SubexpNames() {
		if name == "" || groups[i] == "" {
			continue
		}
		lookUp := kinds[strings.TrimRight(name, "0123456789")]
		if lookUp == nil {
			continue
		}
		c := lookUp(t, strings.TrimSpace(groups[i]))
		if len(c.values) == 0 || len(c.values) > 1 && (m.several != "" || p.Expect == nil) {
			return nil
		}
		if m.values[name] = c.values[0]; len(c.values) > 1 {
			m.several, m.choice = name, c
		}
	}
	return m
}

func (m *match) fillText(template string) string {
	return placeholder.ReplaceAllStringFunc(template, func(name string) string { return m.values[strings.Trim(name, "<>")] })
}

// fill returns a copy of a template with the placeholders' values, and without a place.
func (m *match) fill(template *node) *node {
	if template == nil {
		return nil
	}
	filled := clone(template)
	walk(filled, func(n *node) {
		n.Pos, n.Text = yamlfile.Pos{}, m.fillText(n.Text)
		for i := range n.Entries {
			n.Entries[i].Pos, n.Entries[i].Key = yamlfile.Pos{}, m.fillText(n.Entries[i].Key)
		}
	})
	return filled
}

// outputs returns what the pattern expects.
func (m *match) outputs() (all []output) {
	for _, template := range elements(m.Expect) {
		if m.several == "" {
			all = append(all, alternativesOf(m.fill(template)))
			continue
		}
		var each output
		for _, m.values[m.several] = range m.choice.values {
			if each = append(each, m.fill(template)); m.choice.all {
				all, each = append(all, each), nil
			}
		}
		if each != nil {
			all = append(all, each)
		}
	}
	return all
}
