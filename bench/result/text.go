package result

import (
	"fmt"
	"io"
	"strings"

	"evcgw/hal/text"
)

// Explain says for people where and how a run ended early, with the last events.
// It is empty for a run that did not.
func (r *Run) Explain() string {
	f := r.Failure
	if f == nil {
		return ""
	}
	var b strings.Builder
	where := f.Where
	for _, step := range r.Steps {
		if f.Where == fmt.Sprint("step ", step.Step) && step.Text != "" {
			where += ": " + step.Text
		}
	}
	if f.Variant != "" {
		where += " (variant " + f.Variant + ")"
	}
	fmt.Fprintf(&b, "%s\n  source    %s\n  expected  %s\n  saw       %s\n  last events\n",
		text.Line(where), text.Line(f.Source), text.Line(f.Expected), text.Line(f.Observed))
	for _, m := range f.Last {
		b.WriteString("  " + m.String() + "\n")
	}
	return b.String()
}

// String returns the message as one line that is safe on a terminal.
func (m *Message) String() string {
	parties := m.From + " > " + m.To
	if m.From == m.To {
		parties = m.From
	}
	return text.Line(fmt.Sprintf("%8.2f s %8.1f m  %-18s %s", m.Time, m.Position, parties, m.Label))
}

// WriteText writes a run's verdict on one line, and below it why it did not pass.
// Verbose adds every check and the whole sequence.
func (r *Run) WriteText(w io.Writer, verbose bool) error {
	var b strings.Builder
	fmt.Fprintf(&b, "%-14s %-20s %7.1f s  %s\n", r.Verdict, text.Line(r.Name()), r.Simulated, text.Line(r.Title))
	if r.Verdict == NotApplicable {
		fmt.Fprintf(&b, "    %s\n", text.Line(r.Reason))
	} else if verbose {
		r.writeChecks(&b)
	}
	for line := range strings.Lines(r.Explain()) {
		b.WriteString("    " + line)
	}
	for _, v := range r.Unrun() {
		fmt.Fprintf(&b, "    %s\n", text.Line(v.String()))
	}
	_, err := io.WriteString(w, b.String())
	return err
}

// line says what was expected and what was seen, and when.
func (c *Check) line() string {
	line := fmt.Sprintf("%8.2f s  %s: %s", c.Seen, c.Expected, c.Observed)
	if c.ByOperator {
		line += " (the operator's answer)"
	}
	if c.Variant != "" {
		line += " (" + c.Variant + ")"
	}
	if c.Frame != 0 {
		line += fmt.Sprintf(" [frame %d]", c.Frame)
	}
	return line
}

// String says how the variant ended, or why it did not run.
func (v Variant) String() string {
	if !v.Ran {
		return "variant " + v.Name + " did not run: " + v.Reason
	}
	return "variant " + v.Name + " " + string(v.Verdict)
}

// String returns the unit's name and version.
func (u Unit) String() string { return strings.TrimSpace(u.Name + " " + u.Version) }

func (r *Run) writeChecks(b *strings.Builder) {
	write := func(heading string, checks []Check) {
		fmt.Fprintf(b, "    %s\n", text.Line(strings.TrimSpace(heading)))
		for _, c := range checks {
			fmt.Fprintf(b, "      %s\n", text.Line(c.line()))
		}
	}
	for _, note := range r.Notes {
		write("note: "+note, nil)
	}
	write("starting conditions", r.Start)
	for _, s := range r.Steps {
		write(fmt.Sprintf("step %d %s: %s", s.Step, s.Verdict, strings.Join(strings.Fields(s.Text+" "+s.Reason+" "+s.Note), " ")), s.Checks)
	}
	write("end conditions", r.End)
	write("sequence", nil)
	for _, m := range r.Sequence {
		b.WriteString("      " + m.String() + "\n")
	}
}

// String returns the counts in one line.
func (t Totals) String() string {
	noun := "runs"
	if t.Runs == 1 {
		noun = "run"
	}
	return fmt.Sprintf("%d %s: %d passed, %d failed, %d blocked, %d not applicable; %.0f s simulated",
		t.Runs, noun, t.Passed, t.Failed, t.Blocked, t.NotApplicable, t.Simulated)
}

// WriteCoverage writes the SRS clauses that passed runs cover, and those that only
// other runs name.
func WriteCoverage(w io.Writer, clauses []Clause) error {
	var covered, missed []string
	for _, c := range clauses {
		if c.Passed > 0 {
			covered = append(covered, text.Line(c.Clause))
		} else {
			missed = append(missed, text.Line(c.Clause))
		}
	}
	_, err := io.WriteString(w, paragraph("SRS clauses covered by passed runs", covered)+paragraph("SRS clauses that no passed run covers", missed))
	return err
}

func paragraph(heading string, words []string) string {
	const width = 100
	if len(words) == 0 {
		return ""
	}
	var b strings.Builder
	fmt.Fprintf(&b, "%s (%d):", heading, len(words))
	column := width
	for _, word := range words {
		if column += len(word) + 2; column > width {
			column = len(word) + 2
			b.WriteString("\n")
		}
		b.WriteString("  " + word)
	}
	return b.String() + "\n"
}
