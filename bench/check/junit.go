package check

import (
	"io"
	"strings"

	"evcgw/bench/internal/junit"
	"evcgw/hal/text"
)

const junitName = "evcgw check"

// IsJUnit reports whether a file starts as one of [Result.WriteJUnit] does.
func IsJUnit(start []byte) bool { return junit.Is(start, junitName) }

// ruleOutcome holds the lines that tell of one rule.
type ruleOutcome struct{ errors, remarks, gaps []string }

// WriteJUnit writes one test for each rule that the data can decide. It fails if
// the rule has an error, and is otherwise skipped if it was not checked everywhere.
// The file passes Jenkins's junit-10.xsd.
func (r *Result) WriteJUnit(w io.Writer) error {
	outcomes := map[string]ruleOutcome{}
	for _, findings := range [][]Finding{r.Findings, r.Waived} {
		for _, f := range findings {
			o := outcomes[f.Rule]
			if f.Severity == Error && f.Waiver == "" {
				o.errors = append(o.errors, text.Line(f.String()))
			} else {
				o.remarks = append(o.remarks, text.Line(f.String()))
			}
			outcomes[f.Rule] = o
		}
	}
	for _, gap := range r.NotChecked {
		o := outcomes[gap.Rule]
		o.gaps = append(o.gaps, text.Line("not checked: "+gap.String()))
		outcomes[gap.Rule] = o
	}
	suite := junit.Suite{Name: "engineering rules", Properties: []junit.Property{{Name: "summary", Value: r.Summary()}}}
	for _, rule := range Rules() {
		if rule.Status == Checked && rule.ReportedAs == "" {
			suite.Cases = append(suite.Cases, outcomes[rule.Rule].test(rule))
		}
	}
	if stale, found := outcomes[StaleWaiver]; found {
		suite.Cases = append(suite.Cases, stale.test(Rule{Rule: StaleWaiver, Title: "Waivers that match no finding"}))
	}
	return junit.Write(w, junitName, []junit.Suite{suite}, junit.Strict)
}

func (o ruleOutcome) test(rule Rule) junit.Case {
	document, _, _ := strings.Cut(rule.Rule, " ")
	c := junit.Case{Name: rule.Rule + ": " + rule.Title, Class: document, Out: strings.Join(append(o.remarks, o.gaps...), "\n")}
	switch {
	case len(o.errors) > 0:
		c.Failure = &junit.Outcome{Message: o.errors[0], Text: strings.Join(o.errors, "\n")}
	case len(o.gaps) > 0:
		c.Skipped = &junit.Outcome{Message: o.gaps[0]}
	}
	return c
}
