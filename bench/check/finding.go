package check

import (
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"evcgw/bench/check/internal/line"
	"evcgw/bench/check/internal/rules"
	"evcgw/kernel/etcs"
)

// Severity tells a breach of a "shall" from advice and doubts.
type Severity string

// The severities.
const (
	Error   Severity = "error"
	Warning Severity = "warning"
)

// Finding is one mistake or doubt.
type Finding struct {
	Severity Severity
	Rule     string
	// Places lists every input item that is involved, in the order of the input.
	Places []Place
	// Group is the group to blame. For a radio message it is the group that the
	// finding is about, or else the message's LRBG. It is nil if there is none.
	Group    *etcs.GroupID
	Position *etcs.Distance
	Message  string
	// Waiver is the reason for which the finding is accepted, if it is.
	Waiver string

	order int
}

// Place is where an item stands in the input.
type Place struct {
	File  string // set if the line was read from several files
	Line  int    // 0 in a file without lines
	Where string // such as "line 3" or "byte 128"
}

func (p Place) String() string {
	if p.File == "" {
		return p.Where
	}
	return p.File + ", " + p.Where
}

func placeOf(e *line.Entry, several bool) Place {
	p := Place{Line: e.Line, Where: e.Where()}
	if !strings.ContainsAny(p.Where, "0123456789") && e.Time != nil {
		p.Where += fmt.Sprintf(" at %.2f s", e.Time.Seconds())
	}
	if several {
		p.File = e.File
	}
	return p
}

func newFinding(rule string, b *rules.Breach, several bool) Finding {
	f := Finding{Severity: Error, Rule: rule, Group: b.Group, Position: b.At, Message: b.Message, order: b.Entries[0].Index}
	if b.Doubt {
		f.Severity = Warning
	}
	byIndex := func(a, b *line.Entry) int { return a.Index - b.Index }
	entries := slices.Compact(slices.SortedFunc(slices.Values(b.Entries), byIndex))
	for _, e := range entries {
		entries = append(entries, e.Copies...)
	}
	slices.SortFunc(entries, byIndex)
	for _, e := range entries {
		f.Places = append(f.Places, placeOf(e, several))
	}
	f.Places = slices.Compact(f.Places)
	return f
}

// plain reports whether the line numbers alone tell the finding's places.
func (f *Finding) plain() bool {
	return !slices.ContainsFunc(f.Places, func(p Place) bool { return p.String() != "line "+strconv.Itoa(p.Line) })
}

// Where lists the finding's places, as in "lines 44, 45".
func (f *Finding) Where() string {
	words := make([]string, len(f.Places))
	if len(f.Places) > 1 && f.plain() {
		for i, p := range f.Places {
			words[i] = strconv.Itoa(p.Line)
		}
		return "lines " + strings.Join(words, ", ")
	}
	for i, p := range f.Places {
		words[i] = p.String()
	}
	return strings.Join(words, "; ")
}

// String tells the finding in one line.
func (f *Finding) String() string {
	group := ""
	if f.Group != nil {
		group = "group " + f.Group.String() + ", "
	}
	finding := fmt.Sprintf("%s%s: %s [%s]", group, f.Where(), f.Message, f.Rule)
	if f.Waiver != "" {
		return "waived: " + finding + "; reason: " + f.Waiver
	}
	return string(f.Severity) + ": " + finding
}

// MarshalJSON writes the keys that docs/check.md lists.
func (f Finding) MarshalJSON() ([]byte, error) {
	out := struct {
		Severity Severity       `json:"severity"`
		Rule     string         `json:"rule"`
		Lines    []int          `json:"lines"`
		Places   []string       `json:"places,omitempty"`
		Country  *uint16        `json:"nid_c,omitempty"`
		Group    *uint16        `json:"nid_bg,omitempty"`
		Position *etcs.Distance `json:"position_m,omitempty"`
		Message  string         `json:"message"`
	}{Severity: f.Severity, Rule: f.Rule, Lines: []int{}, Position: f.Position, Message: f.Message}
	plain := f.plain()
	for _, p := range f.Places {
		if p.Line > 0 {
			out.Lines = append(out.Lines, p.Line)
		}
		if !plain {
			out.Places = append(out.Places, p.String())
		}
	}
	if f.Group != nil {
		out.Country, out.Group = new(f.Group.Country()), new(f.Group.Number())
	}
	return json.Marshal(out)
}
