// Package check holds the telegrams and radio messages of a whole line against the
// engineering rules of Subset-040 and the demands that Subset-026 makes of trackside.
package check

import (
	"cmp"
	"fmt"
	"slices"
	"sync"

	"evcgw/bench/check/internal/line"
	"evcgw/bench/check/internal/rules"
	"evcgw/bench/source"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// MaxItems bounds the telegrams and messages of one line, all of which are held in memory.
const MaxItems = 1_000_000

// ErrTooMany refuses a line beyond [MaxItems].
var ErrTooMany = fmt.Errorf("a line may have at most %d telegrams and messages; check it in parts", MaxItems)

// Line collects what is to be checked. The zero value is empty and ready.
type Line struct {
	// Speed, if not 0, is the line speed wherever no static speed profile gives it.
	Speed etcs.Speed

	entries []*line.Entry
}

// Add takes the next item of a file with the explanation of its bits, which is empty
// if it has none. A refusal says why a receiver must refuse the item; if it is nil,
// the item's and the explanation's errors count. Items that hold neither telegram nor
// message are passed over.
func (l *Line) Add(file string, it *source.Item, read *language.Explanation, refusal error) error {
	refusal = cmp.Or(refusal, it.Err, read.Err)
	if it.Kind == source.CAN || it.Kind == source.Odometry && refusal == nil {
		return nil
	}
	if len(l.entries) == MaxItems {
		return ErrTooMany
	}
	l.entries = append(l.entries, line.NewEntry(file, len(l.entries), it, read, refusal))
	return nil
}

// Empty reports whether the line has no telegram or message.
func (l *Line) Empty() bool { return len(l.entries) == 0 }

// Result is the outcome of a check.
type Result struct {
	Groups, Telegrams, Messages int
	// Findings are in the order of the input.
	Findings []Finding
	// Waived holds the findings that [Result.Waive] has accepted.
	Waived []Finding
	// NotChecked lists where a rule lacked something that it needs.
	NotChecked []Gap

	model *line.Line
}

// Gap is a reason for which a rule could not be applied everywhere.
type Gap struct {
	Rule   string
	Reason string
	Count  int   // of the items concerned
	First  Place // of these
}

func (g Gap) String() string {
	where := g.First.String()
	if g.Count > 1 {
		where += fmt.Sprintf(" and %d more", g.Count-1)
	}
	return fmt.Sprintf("%s (%s)", g.Reason, where)
}

// Check applies every rule, in both directions of travel.
func (l *Line) Check() *Result {
	model := line.New(l.entries, l.Speed)
	r := &Result{Groups: len(model.Groups), model: model}
	several := false
	for _, e := range l.entries {
		several = several || e.File != l.entries[0].File
		if e.Kind == source.Radio {
			r.Messages++
		} else {
			r.Telegrams++
		}
	}
	breaches, gaps := make([][]*rules.Breach, len(rules.All)), make([][]rules.Gap, len(rules.All))
	var running sync.WaitGroup
	for i := range rules.All { // a rule only reads the model
		running.Go(func() { breaches[i], gaps[i] = rules.All[i].Apply(model) })
	}
	running.Wait()
	for i, rule := range rules.All {
		for _, b := range breaches[i] {
			r.Findings = append(r.Findings, newFinding(rule.Clause, b, several))
		}
		for _, g := range gaps[i] {
			r.NotChecked = append(r.NotChecked, Gap{rule.Clause, g.Reason, g.Count, placeOf(g.First, several)})
		}
	}
	slices.SortStableFunc(r.Findings, func(a, b Finding) int { return a.order - b.order })
	return r
}

// Count returns the number of findings of a severity that are not waived.
func (r *Result) Count(s Severity) (n int) {
	for i := range r.Findings {
		if r.Findings[i].Severity == s {
			n++
		}
	}
	return n
}

// Summary tells the outcome in one line.
func (r *Result) Summary() string {
	summary := fmt.Sprintf("%s, %s and %s: %s, %s", counted(r.Groups, "balise group"), counted(r.Telegrams, "telegram"),
		counted(r.Messages, "radio message"), counted(r.Count(Error), "error"), counted(r.Count(Warning), "warning"))
	if len(r.Waived) > 0 {
		summary += fmt.Sprintf(", %d waived", len(r.Waived))
	}
	partly := slices.CompactFunc(slices.Clone(r.NotChecked), func(a, b Gap) bool { return a.Rule == b.Rule })
	if len(partly) > 0 {
		summary += "; " + counted(len(partly), "rule") + " not checked everywhere"
	}
	return summary
}

func counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// Rule describes one rule of the catalogue.
type Rule struct {
	Rule  string `json:"rule"`
	Title string `json:"title"`
	// Status is "checked" or "undecidable".
	Status string `json:"status"`
	// Reason says what the data cannot decide: all of an undecidable rule, or a part of a checked one.
	Reason string `json:"reason,omitempty"`
	// ReportedAs names the rule under which breaches appear, if that is another.
	ReportedAs string `json:"reported_as,omitempty"`
}

// The values of [Rule.Status].
const (
	Checked     = "checked"
	Undecidable = "undecidable"
)

// Rules lists every rule of Subset-040, then those taken from other documents.
func Rules() []Rule {
	list := make([]Rule, len(rules.All))
	for i, r := range rules.All {
		list[i] = Rule{Rule: r.Clause, Title: r.Title, Status: Undecidable, Reason: r.Limit, ReportedAs: r.By}
		if r.Decidable() {
			list[i].Status = Checked
		}
	}
	return list
}
