package srstables

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/goccy/go-yaml"
)

// The media over which information comes.
const (
	balise = "balise"
	radio  = "radio"
)

var media = []string{balise, radio}

// kind says how one kind of information is given and seen. tables/kinds.yaml explains the keys.
type kind struct {
	Name      string   `yaml:"name"`
	Title     string   `yaml:"title"`
	Packets   string   `yaml:"packets"`
	Balise    string   `yaml:"balise"`
	Radio     string   `yaml:"radio"`
	Like      string   `yaml:"like"`
	Needs     string   `yaml:"needs"`
	Probe     string   `yaml:"probe"`
	Event     string   `yaml:"event"`
	Inverse   bool     `yaml:"inverse"`
	PerMedium bool     `yaml:"per_medium"`
	SeenIn    []string `yaml:"seen_in"`
	SeenAt    []string `yaml:"seen_at"`
	Levels    []string `yaml:"levels"`
	SpoiltBy  []string `yaml:"spoilt_by"`
	Anywhere  bool     `yaml:"anywhere"`
	Session   bool     `yaml:"session"`
	Shows     []string `yaml:"shows"`
	Opens     bool     `yaml:"opens"`
}

// excuse says why rows have no generated cases.
type excuse struct {
	Rows    []string `yaml:"rows"`
	Because string   `yaml:"because"`
}

// model is all that the cases are made from.
type model struct {
	Kinds   []*kind  `yaml:"kinds"`
	ByHand  []string `yaml:"by_hand"`
	Excuses []excuse `yaml:"not_shown"`

	byLevel, byMode, onEntry table
}

func readModel() (*model, error) {
	content, err := files.ReadFile("tables/kinds.yaml")
	if err != nil {
		return nil, err
	}
	m := &model{}
	if err := yaml.UnmarshalWithOptions(content, m, yaml.Strict()); err != nil {
		return nil, fmt.Errorf("kinds.yaml: %w", err)
	}
	var levelErr, modeErr, entryErr error
	m.byLevel, levelErr = readTable("by-level.txt", "4.8.3", "4.8.3.1.1.2")
	m.byMode, modeErr = readTable("by-mode.txt", "4.8.4", "4.8.4.2.2")
	m.onEntry, entryErr = readTable("on-entry.txt", "4.10", "4.10.1.3.3")
	return m, errors.Join(levelErr, modeErr, entryErr)
}

func (m *model) kind(name string) *kind {
	if i := slices.IndexFunc(m.Kinds, func(k *kind) bool { return k.Name == name }); i >= 0 {
		return m.Kinds[i]
	}
	return nil
}

// levelRow returns the row of 4.8.3 that governs a kind, if it can come over that medium.
func (m *model) levelRow(k *kind, medium string) (row, bool) {
	return m.byLevel.row(cmp.Or(k.Like, k.Name) + "/" + medium)
}

// modeRow returns the row of 4.8.4 that governs a kind.
func (m *model) modeRow(k *kind) row {
	if own, ok := m.byMode.row(k.Name); ok {
		return own
	}
	like, _ := m.byMode.row(k.Like)
	return like
}

// survives tells whether the kind, and what it needs, outlast the entry into a mode.
func (m *model) survives(k *kind, mode string) bool {
	for _, name := range []string{k.Name, k.Needs} {
		if r, ok := m.onEntry.row(name); ok && !r.cells[mode].yes {
			return false
		}
	}
	return true
}

// home is the mode in which a kind is given where the mode is not what is tested.
func (m *model) home(k *kind) string {
	if m.modeRow(k).cells["FS"].yes {
		return "FS"
	}
	return "OS"
}

func (k *kind) livesIn(level string) bool { return k.Levels == nil || slices.Contains(k.Levels, level) }

func (k *kind) showsAt(p place) bool {
	return slices.Contains(k.SeenIn, p.mode) && (k.SeenAt == nil || slices.Contains(k.SeenAt, p.level))
}

// probe names the sub-scenario that expects the information to be there, or not.
// For an event it returns the item itself, since only the case can look back to its start.
func (k *kind) probe(at place, held bool) string {
	switch {
	case k.Event != "" && held:
		return "{since: start, expect: " + k.Event + ", within: 2min}"
	case k.Event != "":
		return "{since: start, never: " + k.Event + ", for: 4s}"
	}
	name := cmp.Or(k.Probe, k.Name)
	if k.PerMedium {
		name += "-by-" + at.medium()
	}
	if held != k.Inverse {
		return name + ".held"
	}
	return name + ".missing"
}
