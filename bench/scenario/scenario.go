// Package scenario reads and checks scenario files. A [Library] holds the cases
// and the sub-scenarios that they call; package bench runs them.
package scenario

import (
	"slices"
	"time"

	"evcgw/bench/result"
	"evcgw/hal/yamlfile"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// Version is the version of the format that this package reads.
const Version = 1

// MaxTime is the longest that one run lasts on the train.
const MaxTime = 24 * time.Hour

// Scenario is one file: a case, or a sub-scenario if it has no Applies.
type Scenario struct {
	Pos     yamlfile.Pos
	Version int    `yaml:"version"`
	Case    string `yaml:"case"`
	// Setup stands in place of Case in a set-up, which has no steps and never runs alone.
	Setup string `yaml:"setup"`
	// Extends names the set-ups that the scenario starts from.
	Extends List[string] `yaml:"extends"`
	Title   string       `yaml:"title"`
	// Reconstructed marks a case that was written from the SRS, for want of its document.
	Reconstructed bool         `yaml:"reconstructed"`
	Requirements  List[string] `yaml:"requirements"`
	// Notes say where the starting or end conditions depart from the document.
	Notes List[string] `yaml:"notes"`

	Applies       List[Combinations] `yaml:"applies"`
	NotApplicable List[Exclusion]    `yaml:"not_applicable"`
	Vehicle       Vehicle            `yaml:"vehicle"`
	Values        Bindings           `yaml:"values"`
	Variants      []Variant          `yaml:"variants"`

	Given     Given         `yaml:"given"`
	Prepare   []Item        `yaml:"prepare"`
	Initially List[Pattern] `yaml:"initially"`
	// Trigger is what, by the document's constraints, has just happened at step 1.
	Trigger []Item        `yaml:"trigger"`
	Steps   []Item        `yaml:"steps"`
	Finally List[Pattern] `yaml:"finally"`
	// Afterwards judges the end conditions that take a stimulus to be seen.
	Afterwards []Item `yaml:"afterwards"`

	notices  []string // about the reading of its file
	digest   string   // the SHA-256 of its file
	numbered bool
	// madeFrom are the further files of a scenario that was made from a document.
	madeFrom []result.Source
	// bases are the set-ups that have been merged into it.
	bases []*Scenario
}

// Combinations stands for each of its levels with each of its modes.
type Combinations struct {
	Levels List[etcs.Level] `yaml:"levels,required"`
	Modes  List[etcs.Mode]  `yaml:"modes,required"`
}

// Combination is one level and mode of a case.
type Combination struct {
	Level etcs.Level
	Mode  etcs.Mode
}

// Combinations lists what the scenario applies to, in the file's order.
func (s *Scenario) Combinations() (all []Combination) {
	for _, group := range s.Applies {
		for _, level := range group.Levels {
			for _, mode := range group.Modes {
				if c := (Combination{level, mode}); !slices.Contains(all, c) {
					all = append(all, c)
				}
			}
		}
	}
	return all
}

// Exclusion names combinations that the document lists and the SRS rules out.
type Exclusion struct {
	Filter  `yaml:",inline"`
	Because string `yaml:"because,required"`
}

// Excluded returns why the SRS rules a combination out, or "".
func (s *Scenario) Excluded(c Combination) string {
	for _, e := range s.NotApplicable {
		if e.Selects(c, "") {
			return e.Because
		}
	}
	return ""
}

// Filter selects runs. An empty list selects all.
type Filter struct {
	Pos      yamlfile.Pos
	Levels   List[etcs.Level] `yaml:"levels"`
	Modes    List[etcs.Mode]  `yaml:"modes"`
	Variants List[string]     `yaml:"variants"`
}

// Selects reports whether the filter takes a combination in a variant.
func (f *Filter) Selects(c Combination, variant string) bool {
	return among(c.Level, f.Levels) && among(c.Mode, f.Modes) && among(variant, f.Variants)
}

func among[T comparable](v T, list []T) bool { return len(list) == 0 || slices.Contains(list, v) }

// Variant is one of several ways to run a case. A combination passes when all do.
type Variant struct {
	Pos     yamlfile.Pos
	Name    string   `yaml:"name,required"`
	Vehicle Vehicle  `yaml:"vehicle"`
	Values  Bindings `yaml:"values"`
}

// EachVariant returns the variants, or one without a name if there are none.
func (s *Scenario) EachVariant() []Variant {
	if len(s.Variants) == 0 {
		return []Variant{{}}
	}
	return s.Variants
}

// Bindings returns the scenario's values with those of a variant in their place, or after them.
func (s *Scenario) Bindings(v *Variant) Bindings {
	all := slices.Clone(s.Values)
	for _, b := range v.Values {
		if i := slices.IndexFunc(all, func(o Binding) bool { return o.Name == b.Name }); i >= 0 {
			all[i] = b
		} else {
			all = append(all, b)
		}
	}
	return all
}

// Given says how the start is to be reached.
type Given struct {
	Pos yamlfile.Pos
	// Level and Mode are reached in place of the combination's, which Prepare must then lead to.
	Level *etcs.Level `yaml:"level"`
	Mode  *etcs.Mode  `yaml:"mode"`
	// Session asks for a session with RBC A, or for none. Left out, there is one in
	// levels 2 and 3, unless the mode ends the mission.
	Session *bool `yaml:"session"`
	// Located is false for a train that is to pass no balise group that its mode does not need.
	Located *bool `yaml:"located"`
	Speed   *Term `yaml:"speed"`
	// Version is the RBCs' system version on the way to the start.
	Version *language.Version `yaml:"system_version"`
	// Untouched begins with an on-board that has never had power, in place of all else.
	Untouched bool `yaml:"untouched"`
	// Midway is done while the train runs in FS, SR, UN or SN, before the last change of mode.
	Midway []Item `yaml:"midway"`
}
