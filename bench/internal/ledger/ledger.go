// Package ledger keeps the account of the SRS's clauses. A clause is shown by the
// scenarios that name it, or a file in bench/srs/ledger says why none does.
package ledger

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"regexp"
	"slices"
	"strings"

	"evcgw/bench/result"
	"evcgw/bench/scenario"
)

// Class says what the suite knows of a clause.
type Class string

// The classes. All but the first are written in the ledger's files.
const (
	Shown          Class = "shown"
	Trackside      Class = "trackside"
	NoRequirement  Class = "no-requirement"
	NotObservable  Class = "not-observable"
	NotImplemented Class = "not-implemented"
	Untested       Class = "untested" // observable, but no scenario shows it
)

// Classes lists the classes in the order of the coverage page.
var Classes = []Class{Shown, Trackside, NoRequirement, NotObservable, NotImplemented, Untested}

func (c Class) needsReason() bool { return c == NotObservable || c == NotImplemented }

// Entry is the account of one clause.
type Entry struct {
	Clause string
	Class  Class
	Reason string
	Cases  []string // that show it
	Place  string   // the file and line that list it
}

// Ledger holds the entries by clause.
type Ledger map[string]*Entry

var clauseForm = regexp.MustCompile(`^(?:[3-8]|A\.3)(?:\.[0-9A-Za-z]+)+$`)

// Read reads each .txt file of a folder. A line has a class, a colon and clauses,
// and then perhaps a bar and a reason. Lines that start with # are comments.
func Read(folder fs.FS) (Ledger, error) {
	names, err := fs.Glob(folder, "*.txt")
	l := Ledger{}
	for _, name := range names {
		content, readErr := fs.ReadFile(folder, name)
		err = errors.Join(err, readErr)
		for i, line := range strings.Split(string(content), "\n") {
			place := fmt.Sprintf("%s:%d", name, i+1)
			if lineErr := l.addLine(place, strings.TrimSpace(line)); lineErr != nil {
				err = errors.Join(err, fmt.Errorf("%s: %w", place, lineErr))
			}
		}
	}
	return l, err
}

func (l Ledger) addLine(place, line string) error {
	if line == "" || line[0] == '#' {
		return nil
	}
	word, rest, _ := strings.Cut(line, ":")
	clauses, reason, _ := strings.Cut(rest, "|")
	class, reason := Class(word), strings.TrimSpace(reason)
	switch {
	case !slices.Contains(Classes[1:], class):
		return fmt.Errorf("%.40q is none of the classes %v", word, Classes[1:])
	case class.needsReason() && reason == "":
		return fmt.Errorf("%s needs a reason after a bar", class)
	}
	for clause := range strings.FieldsSeq(clauses) {
		if !clauseForm.MatchString(clause) {
			return fmt.Errorf("%.40q is no clause", clause)
		}
		if earlier := l[clause]; earlier != nil {
			return fmt.Errorf("%s is already listed at %s", clause, earlier.Place)
		}
		l[clause] = &Entry{Clause: clause, Class: class, Reason: reason, Place: place}
	}
	return nil
}

// Show enters the clauses that the cases name. It is an error if a file lists one of them.
func (l Ledger) Show(cases []*scenario.Scenario) (err error) {
	for _, s := range cases {
		for _, clause := range s.Requirements {
			if l[clause] == nil {
				l[clause] = &Entry{Clause: clause, Class: Shown}
			}
			e := l[clause]
			if e.Class != Shown {
				err = errors.Join(err, fmt.Errorf("%s: %s is listed as %s, but case %s shows it", e.Place, clause, e.Class, s.Case))
			}
			e.Cases = append(e.Cases, s.Case)
		}
	}
	return err
}

// Entries returns the entries in the order of the SRS.
func (l Ledger) Entries() []*Entry {
	return slices.SortedFunc(maps.Values(l), func(a, b *Entry) int { return result.CompareDotted(a.Clause, b.Clause) })
}

// Section returns the section of a clause, such as 3.10 or A.3.
func Section(clause string) string {
	parts := strings.SplitN(clause, ".", 3)
	return strings.Join(parts[:min(len(parts), 2)], ".")
}
