// Package importer makes scenarios of Subset-076-5-2 documents.
package importer

import (
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"slices"

	"evcgw/bench/internal/document"
	"evcgw/bench/internal/translate"
	"evcgw/bench/result"
	"evcgw/bench/scenario"
	"evcgw/hal/yamlfile"
)

// Options name the files that go with the documents.
type Options struct {
	// Overlay is the overlay of the only document, or a folder of overlays. Left empty, each document's lies beside it.
	Overlay string
	// Patterns are files of patterns, which come before the built-in ones.
	Patterns []string
}

// StockPatterns returns the built-in table, in the form of a user's file.
func StockPatterns() []byte { return slices.Clone(translate.Stock) }

// Feature is what a document has come to.
type Feature struct {
	// File is the document, and Overlay the overlay that was applied, or "".
	File, Overlay string
	Cases         []*Case
	// Deleted names the cases that the document has withdrawn.
	Deleted []string
	// Guessed is set for a text that is not Unicode.
	Guessed bool
}

// Case is a live case.
type Case struct {
	Name string
	// Steps counts all steps, and Understood those that the patterns alone have translated for every run.
	Steps, Understood int
	// Gaps says of each thing that blocks a run where it is and what to write.
	Gaps []string

	source      *document.Case
	context     translate.Context
	sources     []result.Source
	translation *translate.Result
}

// YAML returns the case as a scenario file.
func (c *Case) YAML() string { return c.translation.YAML() }

// Load translates documents, and returns a library of their cases and of some other scenarios, which all may use one another.
func Load(documents []string, others []*scenario.Scenario, options Options) (*scenario.Library, []*Feature, error) {
	var features []*Feature
	var cases []*Case
	for _, path := range documents {
		feature, err := read(path, options, len(documents) == 1)
		if err != nil {
			return nil, nil, err
		}
		features, cases = append(features, feature), append(cases, feature.Cases...)
	}
	for _, c := range cases {
		c.context.Values = func(name string) []string { return valuesOf(name, cases, others) }
	}
	// What the checker refuses in a document's row blocks that row. It reports a few faults at a time.
	const mostRounds = 60
	for round := 0; ; round++ {
		library, err := link(cases, others)
		if err == nil || round == mostRounds || !blame(err, cases) {
			return library, features, err
		}
	}
}

func link(cases []*Case, others []*scenario.Scenario) (*scenario.Library, error) {
	var all []*scenario.Scenario
	var errs []error
	for _, c := range cases {
		if c.translation == nil {
			var err error
			if c.translation, err = translate.Translate(c.source, &c.context); err != nil {
				return nil, err
			}
			c.Understood, c.Gaps = c.translation.Understood, c.translation.Gaps
		}
		s, err := scenario.Decode(c.translation.Tree, c.sources[0].SHA256, c.sources[1:]...)
		all, errs = append(all, s), append(errs, err)
	}
	if err := errors.Join(errs...); err != nil {
		return nil, err
	}
	return scenario.NewLibrary(append(all, others...)...)
}

// blame gives each fault at a row of a document to that row's case, and reports whether any was new.
func blame(err error, cases []*Case) (news bool) {
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		for _, one := range joined.Unwrap() {
			news = blame(one, cases) || news
		}
		return news
	}
	fault, ok := errors.AsType[*yamlfile.Error](err)
	if !ok {
		return false
	}
	for _, c := range slices.Backward(cases) {
		if c.context.File != fault.Pos.File || c.source.Line >= fault.Pos.Line {
			continue
		}
		if news = c.context.Refused[fault.Pos.Line] == ""; news {
			c.context.Refused[fault.Pos.Line], c.translation = fault.Err.Error(), nil
		}
		break
	}
	return news
}

// valuesOf returns the names of the values that a case takes. One from a document takes none.
func valuesOf(name string, cases []*Case, others []*scenario.Scenario) (names []string) {
	if slices.ContainsFunc(cases, func(c *Case) bool { return c.Name == name }) {
		return nil
	}
	var used *scenario.Scenario
	if i := slices.IndexFunc(others, func(s *scenario.Scenario) bool { return s.Case == name }); i >= 0 {
		used = others[i]
	} else if embedded, err := scenario.LoadSuite(scenario.Subset076); err == nil {
		used = embedded.Find(name)
	}
	for _, binding := range cmp.Or(used, &scenario.Scenario{}).Values {
		names = append(names, binding.Name)
	}
	return names
}

func source(path string, data []byte) result.Source {
	return result.Source{File: path, SHA256: fmt.Sprintf("%x", sha256.Sum256(data))}
}
