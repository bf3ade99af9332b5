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
	Name        string   `yaml:"name"`
	Title       string   `yaml:"title"`
	Fills       string   `yaml:"fills"`
	Packets     string   `yaml:"packets"`
	Balise      string   `yaml:"balise"`
	Radio       string   `yaml:"radio"`
	OwnGiver    bool     `yaml:"own_giver"`
	Only        string   `yaml:"only"`
	Vehicle     string   `yaml:"vehicle"`
	Like        string   `yaml:"like"`
	StoredAs    string   `yaml:"stored_as"`
	Needs       string   `yaml:"needs"`
	Probe       string   `yaml:"probe"`
	Event       string   `yaml:"event"`
	Inverse     bool     `yaml:"inverse"`
	PerMedium   bool     `yaml:"per_medium"`
	Into        []string `yaml:"into"`
	SeenIn      []string `yaml:"seen_in"`
	SeenAt      []string `yaml:"seen_at"`
	ActsIn      []string `yaml:"acts_in"`
	Levels      []string `yaml:"levels"`
	SpoiltBy    []string `yaml:"spoilt_by"`
	Anywhere    bool     `yaml:"anywhere"`
	FarBehind   bool     `yaml:"far_behind"`
	Session     bool     `yaml:"session"`
	Plain       bool     `yaml:"plain"`
	Revalidated bool     `yaml:"revalidated"`
	Shows       []string `yaml:"shows"`
	Opens       bool     `yaml:"opens"`
}

// model is all that the cases are made from.
type model struct {
	Kinds []*kind `yaml:"kinds"`

	byLevel, byMode, onEntry table
	transitions              []transition
	remarks                  []*remark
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
	var levelErr, modeErr, entryErr, transitionErr, remarkErr error
	m.byLevel, levelErr = readTable("by-level.txt", "4.8.3", "4.8.3.1.1.2")
	m.byMode, modeErr = readTable("by-mode.txt", "4.8.4", "4.8.4.2.2")
	m.onEntry, entryErr = readTable("on-entry.txt", "4.10", "4.10.1.3.3")
	m.transitions, transitionErr = readTransitions()
	m.remarks, remarkErr = readRemarks()
	return m, errors.Join(levelErr, modeErr, entryErr, transitionErr, remarkErr)
}

// rowName is the name under which the tables know the kind.
func (k *kind) rowName() string { return cmp.Or(k.Fills, k.Name) }

func (m *model) kind(name string) *kind {
	if i := slices.IndexFunc(m.Kinds, func(k *kind) bool { return k.Name == name }); i >= 0 {
		return m.Kinds[i]
	}
	return nil
}

// levelRow returns the row of 4.8.3 that governs a kind, if it can come over that medium.
func (m *model) levelRow(k *kind, medium string) (row, bool) {
	if k.Only != "" && k.Only != medium {
		return row{}, false
	}
	return m.byLevel.row(cmp.Or(k.Like, k.rowName()) + "/" + medium)
}

// modeRow returns the row of 4.8.4 that governs a kind.
func (m *model) modeRow(k *kind) row {
	if own, ok := m.byMode.row(k.rowName()); ok {
		return own
	}
	like, _ := m.byMode.row(k.Like)
	return like
}

// survives tells whether the kind, and what it needs, outlast the entry into a mode.
func (m *model) survives(k *kind, mode string) bool {
	for _, name := range []string{k.rowName(), k.StoredAs, k.Needs} {
		r, stored := m.onEntry.row(name)
		kept := r.cells[mode].yes || r.cells[mode].doubted && k.Revalidated
		if stored && !kept {
			return false
		}
	}
	return true
}

// home is the mode in which a kind is given where the mode is not what is tested.
func (m *model) home(k *kind) string {
	for _, mode := range []string{"FS", "OS", "SR", "LS", "SH", "PS", "PT"} {
		if takes(m.modeRow(k).cells[mode], "9") {
			return mode
		}
	}
	return "SB"
}

// takes tells whether a cell accepts information that comes without what one of its exceptions asks for.
func takes(c cell, unmet string) bool { return c.yes && !c.has(unmet) }

func (k *kind) livesIn(level string) bool { return k.Levels == nil || slices.Contains(k.Levels, level) }

func (k *kind) showsAt(p place) bool {
	if k.Into != nil && p.outsideETCS() {
		return true
	}
	inPostTrip1 := p == place{"L1", "PT"} && k.PerMedium // there the probe's own group is refused
	return !inPostTrip1 && slices.Contains(k.SeenIn, p.mode) && (k.SeenAt == nil || slices.Contains(k.SeenAt, p.level))
}

// probe names the sub-scenario that expects the information to be there, or not.
// For an event it returns the item itself, since only the case can look back to its start.
func (k *kind) probe(at place, announced string, held bool) string {
	switch {
	case k.Event != "" && held:
		return "{since: start, expect: " + k.Event + ", within: 2min}"
	case k.Event != "":
		return "{since: start, never: " + k.Event + ", for: 4s}"
	}
	name := cmp.Or(k.Probe, k.Name)
	switch {
	case k.Into != nil && at.outsideETCS():
		name += "-into-" + cmp.Or(announced, k.Into[0])
	case k.PerMedium:
		name += "-by-" + at.medium()
	}
	if held != k.Inverse {
		return name + ".held"
	}
	return name + ".missing"
}
