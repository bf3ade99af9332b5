package result

import (
	"fmt"
	"io"
	"strconv"
	"strings"

	"evcgw/bench/internal/junit"
	"evcgw/hal/text"
)

const junitName = "evcgw bench"

// IsJUnit reports whether a file starts as one of [Report.WriteJUnit] does.
func IsJUnit(start []byte) bool { return junit.Is(start, junitName) }

// WriteJUnit writes one suite for each case and one test for each run, with its
// simulated time. A blocked run is an error, and one that is not applicable is skipped.
func (r *Report) WriteJUnit(w io.Writer) error {
	return junit.Write(w, junitName, r.suites(), junit.Usual)
}

// WriteStrictJUnit is [Report.WriteJUnit] without the two attributes that Jenkins's junit-10.xsd refuses.
func (r *Report) WriteStrictJUnit(w io.Writer) error {
	return junit.Write(w, junitName, r.suites(), junit.Strict)
}

func (r *Report) suites() (suites []junit.Suite) {
	if len(r.Gaps) > 0 { // as errors, so that no server takes the file for a success
		gaps := junit.Suite{Name: "shards"}
		for _, gap := range r.Gaps {
			gaps.Cases = append(gaps.Cases, junit.Case{Name: text.Line(gap), Class: gaps.Name, Error: &junit.Outcome{Message: text.Line(gap)}})
		}
		suites = append(suites, gaps)
	}
	for rest := r.Runs; len(rest) > 0; {
		n := 1
		for n < len(rest) && rest[n].Case == rest[0].Case {
			n++
		}
		suites, rest = append(suites, r.suite(rest[:n])), rest[n:]
	}
	return suites
}

func (r *Report) suite(runs []Run) junit.Suite {
	first := &runs[0]
	s := junit.Suite{Name: text.Line(first.Case)}
	if !r.Began.IsZero() {
		s.Timestamp = r.Began.UTC().Format("2006-01-02T15:04:05")
	}
	add := func(name, value string) {
		s.Properties = append(s.Properties, junit.Property{Name: text.Line(name), Value: text.Line(value)})
	}
	add("title", first.Title)
	add("requirements", strings.Join(first.Requirements, " "))
	add("version", r.Version)
	add("profile", r.Profile)
	add("wire", r.Wire)
	add("seed", strconv.FormatUint(r.Seed, 10))
	add("unit", r.Unit.Name)
	add("unit_version", r.Unit.Version)
	add("operator", r.Operator)
	add("tool_sha256", r.ToolSHA256)
	add("profile_sha256", r.ProfileSHA256)
	for i, source := range first.Sources {
		name := "scenario_sha256"
		if i > 0 {
			name = "sha256 of " + source.File
		}
		add(name, source.SHA256)
	}
	for i := range runs {
		s.Cases = append(s.Cases, runs[i].junitCase())
	}
	return s
}

func (r *Run) junitCase() junit.Case {
	c := junit.Case{Name: text.Line(r.Name()), Class: text.Line(r.Case), File: text.Line(r.File), Time: junit.Seconds(r.Simulated)}
	switch outcome := (&junit.Outcome{Message: text.Line(r.Reason), Text: r.Explain()}); r.Verdict {
	case Failed:
		c.Failure = outcome
	case Blocked:
		c.Error = outcome
	case NotApplicable:
		c.Skipped = outcome
	}
	var out strings.Builder
	line := func(indent, content string) { fmt.Fprintln(&out, indent+text.Line(strings.TrimSpace(content))) }
	for _, note := range r.Notes {
		line("", "note: "+note)
	}
	for _, step := range r.Steps {
		line("", fmt.Sprintf("step %d %s %s", step.Step, step.Verdict, step.Reason))
		if step.Note != "" {
			line("  ", "note: "+step.Note)
		}
		for i := range step.Checks {
			line("  ", step.Checks[i].line())
		}
	}
	for _, v := range r.Unrun() {
		line("", v.String())
	}
	for _, capture := range r.Captures {
		line("", fmt.Sprintf("capture %s sha256 %s", capture.File, capture.SHA256))
	}
	c.Out = out.String()
	return c
}
