package ledger

import (
	"fmt"
	"slices"
	"strings"
)

// Summary returns the tables of the coverage page, in Markdown: the classes of each
// section of chapters 3 to 6, and then what is not implemented.
func (l Ledger) Summary() string {
	var sections []string
	counts := map[string]map[Class]int{"all": {}}
	var reasons []string
	missing := map[string][]string{}
	for _, e := range l.Entries() {
		section := Section(e.Clause)
		if section[0] == '7' || section[0] == '8' {
			continue
		}
		if counts[section] == nil {
			sections, counts[section] = append(sections, section), map[Class]int{}
		}
		counts[section][e.Class]++
		counts["all"][e.Class]++
		if e.Class == NotImplemented {
			if !slices.Contains(reasons, e.Reason) {
				reasons = append(reasons, e.Reason)
			}
			missing[e.Reason] = append(missing[e.Reason], e.Clause)
		}
	}
	var page strings.Builder
	page.WriteString("| Section |")
	for _, class := range Classes {
		fmt.Fprintf(&page, " %s |", class)
	}
	page.WriteString("\n|---|" + strings.Repeat("--:|", len(Classes)) + "\n")
	for _, section := range append(sections, "all") {
		fmt.Fprintf(&page, "| %s |", section)
		for _, class := range Classes {
			fmt.Fprintf(&page, " %d |", counts[section][class])
		}
		page.WriteString("\n")
	}
	page.WriteString("\n| Not implemented | Because |\n|---|---|\n")
	for _, reason := range reasons {
		fmt.Fprintf(&page, "| %s | %s |\n", strings.Join(missing[reason], ", "), reason)
	}
	return page.String()
}

// ShownBy returns a line for each clause that is shown: the clause, a tab, and its cases.
func (l Ledger) ShownBy() string {
	var lines strings.Builder
	for _, e := range l.Entries() {
		if e.Class == Shown {
			fmt.Fprintf(&lines, "%s\t%s\n", e.Clause, strings.Join(slices.Compact(slices.Sorted(slices.Values(e.Cases))), " "))
		}
	}
	return lines.String()
}
