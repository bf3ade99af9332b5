package report

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"net/url"
	"path"
	"slices"
	"strconv"
	"strings"
	"time"

	"evcgw/bench/internal/lazy"
	"evcgw/bench/result"
	"evcgw/kernel/etcs"
)

// MaxArrows is how many messages of one run the sequence chart shows: the last ones.
const MaxArrows = 3000

// benchPage is a bench report, arranged for its template.
type benchPage struct {
	Unit, Operator string
	Gaps           []string
	Totals         result.Totals
	Levels         []etcs.Level
	Cases          []caseRow
	Runs           []runView
	Troubles       []runView // the failed and blocked ones
	Partial        []runView // those with a variant that did not run
	Coverage       []result.Clause
	Covered        int
	Map            []chapter
	Charts         charts
}

type caseRow struct {
	Case, Title, Clauses string
	Cells                []cell
}

// cell holds the runs of one case in one level.
type cell struct {
	Level etcs.Level
	Runs  []runView
}

type runView struct {
	*result.Run
	Index int
	// ID is the run's address in the page, which a rerun keeps.
	ID string
}

var unfitForAnID = lazy.MustCompile(`[^A-Za-z0-9.-]`)

// runID makes an address of case, level and mode. Runs that share all three are counted on from 2.
func runID(r *result.Run, taken map[string]int) string {
	name := unfitForAnID.ReplaceAllStringFunc(r.Case, func(letter string) string { return fmt.Sprintf("_%x_", letter) })
	id := fmt.Sprintf("run-%s-%v-%v", name, r.Level, r.Mode)
	if taken[id]++; taken[id] > 1 {
		return fmt.Sprintf("%s-%d", id, taken[id])
	}
	return id
}

// Capture returns the address of a variant's capture.
func (r runView) Capture(variant string) string {
	for _, c := range r.Captures {
		if c.Variant == variant {
			return (&url.URL{Path: path.Clean(c.File)}).String()
		}
	}
	return ""
}

// Mark returns a sign for the verdict, so that colour is not its only carrier.
func (r runView) Mark() string {
	switch r.Verdict {
	case result.Passed:
		return "✓"
	case result.Failed:
		return "✗"
	case result.Blocked:
		return "!"
	}
	return "–"
}

// group is a step, or the starting or end conditions, with its checks.
type group struct {
	Name string
	result.Step
}

// Groups returns the rows of the run's table.
func (r runView) Groups() []group {
	var groups []group
	conditions := func(name, text string, checks []result.Check) {
		if len(checks) > 0 {
			groups = append(groups, group{name, result.Step{Text: text, Checks: checks}})
		}
	}
	conditions("Start", "Starting conditions", r.Start)
	for _, s := range r.Steps {
		groups = append(groups, group{strconv.Itoa(s.Step), s})
	}
	conditions("End", "End conditions", r.End)
	return groups
}

// charts holds every run's messages. Runs repeat each other, so each text is kept once.
type charts struct {
	Texts []string `json:"texts"`
	// Runs holds time, position, step, and the indexes of from, to, label, detail and variant.
	Runs    [][][8]float64 `json:"runs"`
	Omitted []int          `json:"omitted"`
	index   map[string]int
}

func (c *charts) text(s string) float64 {
	i, ok := c.index[s]
	if !ok {
		i = len(c.Texts)
		c.Texts, c.index[s] = append(c.Texts, s), i
	}
	return float64(i)
}

func (c *charts) add(r *result.Run) {
	messages := r.Sequence
	if len(messages) == 0 && r.Failure != nil {
		messages = r.Failure.Last
	}
	omitted := max(len(messages)-MaxArrows, 0)
	arrows := make([][8]float64, 0, len(messages)-omitted)
	for _, m := range messages[omitted:] {
		arrows = append(arrows, [8]float64{
			rounded(m.Time, 100), rounded(m.Position, 10), float64(m.Step),
			c.text(m.From), c.text(m.To), c.text(m.Label), c.text(m.Detail), c.text(m.Variant),
		})
	}
	c.Runs, c.Omitted = append(c.Runs, arrows), append(c.Omitted, omitted)
}

// rounded keeps noise, and what JSON cannot hold, out of a page.
func rounded(x, steps float64) float64 {
	if x = math.Round(x*steps) / steps; math.IsNaN(x) || math.IsInf(x, 0) || x == 0 {
		return 0
	}
	return x
}

// WriteBench writes the matrix of verdicts, the clauses covered, a place to sign, and each
// run's steps and message sequence chart. The charts need [result.Run.Sequence].
func WriteBench(w io.Writer, r *result.Report) error {
	const unknown = "not stated"
	page := benchPage{
		Unit: cmp.Or(r.Unit.String(), "a unit that is not named"), Operator: r.Operator, Gaps: r.Gaps,
		Totals: result.Total(r.Runs), Coverage: result.Coverage(r.Runs), Charts: charts{index: map[string]int{}},
	}
	ids := map[string]int{}
	for i := range r.Runs {
		run := runView{&r.Runs[i], i, runID(&r.Runs[i], ids)}
		page.Runs = append(page.Runs, run)
		page.Charts.add(run.Run)
		if run.Verdict == result.Failed || run.Verdict == result.Blocked {
			page.Troubles = append(page.Troubles, run)
		}
		if len(run.Unrun()) > 0 {
			page.Partial = append(page.Partial, run)
		}
	}
	for _, c := range page.Coverage {
		if c.Passed > 0 {
			page.Covered++
		}
	}
	page.Map = mapOf(page.Coverage)
	page.arrange()
	seed := ""
	if r.Seed != 0 {
		seed = strconv.FormatUint(r.Seed, 10)
	}
	return write(w, "bench", "Bench report", []Fact{
		{"Unit", cmp.Or(r.Unit.Name, unknown)}, {"Unit version", cmp.Or(r.Unit.Version, unknown)}, {"Operator", cmp.Or(r.Operator, unknown)},
		{"Began", clock(r.Began)}, {"Ended", clock(r.Ended)}, {"Simulated", fmt.Sprintf("%.0f s", page.Totals.Simulated)},
		{"Profile", r.Profile}, {"Wire", r.Wire}, {"evcgw version", r.Version}, {"Seed", seed}, {"Shard", r.Shard},
		{"SHA-256 of evcgw", r.ToolSHA256}, {"SHA-256 of the profile", r.ProfileSHA256}, {"SHA-256 of the selected scenarios", r.Plan.SHA256},
	}, &page)
}

func clock(t time.Time) string {
	if t.IsZero() {
		return ""
	}
	return t.UTC().Format("2006-01-02 15:04:05 UTC")
}

// arrange fills the matrix.
func (p *benchPage) arrange() {
	for _, r := range p.Runs {
		p.Levels = append(p.Levels, r.Level)
	}
	slices.Sort(p.Levels)
	p.Levels = slices.Compact(p.Levels)
	rows := map[string]int{}
	for _, r := range p.Runs {
		row, ok := rows[r.Case]
		if !ok {
			row, rows[r.Case] = len(p.Cases), len(p.Cases)
			p.Cases = append(p.Cases, caseRow{Case: r.Case, Title: r.Title, Clauses: strings.Join(r.Requirements, " ")})
			for _, level := range p.Levels {
				p.Cases[row].Cells = append(p.Cases[row].Cells, cell{Level: level})
			}
		}
		c := &p.Cases[row].Cells[slices.Index(p.Levels, r.Level)]
		c.Runs = append(c.Runs, r)
	}
}
