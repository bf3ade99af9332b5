package report

import (
	"io"

	"evcgw/bench/check"
	"evcgw/hal/text"
	"evcgw/kernel/etcs"
)

// linePage is a checked line, arranged for its script.
type linePage struct {
	check.Diagram
	Findings    []findingView `json:"findings"`
	Summary     string        `json:"-"`
	NotChecked  []check.Gap   `json:"-"`
	Undecidable []check.Rule  `json:"-"`
}

type findingView struct {
	Class    string         `json:"class"` // the severity, or "waived"
	Rule     string         `json:"rule"`
	Group    string         `json:"group"`
	Position *etcs.Distance `json:"x"`
	Where    string         `json:"-"`
	Message  string         `json:"message"`
	Waiver   string         `json:"-"`
}

// WriteLine writes the findings of a check, with a diagram of the line that shows
// each at its place.
func WriteLine(w io.Writer, r *check.Result, title string, facts ...Fact) error {
	page := linePage{Diagram: r.Diagram(), Findings: []findingView{}, Summary: r.Summary(), NotChecked: r.NotChecked}
	for _, findings := range [][]check.Finding{r.Findings, r.Waived} {
		for _, f := range findings {
			view := findingView{string(f.Severity), f.Rule, "", f.Position, f.Where(), text.Line(f.Message), f.Waiver}
			if f.Group != nil {
				view.Group = f.Group.String()
			}
			if f.Waiver != "" {
				view.Class = "waived"
			}
			page.Findings = append(page.Findings, view)
		}
	}
	for _, rule := range check.Rules() {
		if rule.Status == check.Undecidable {
			page.Undecidable = append(page.Undecidable, rule)
		}
	}
	return write(w, "line", title, facts, page)
}
