// Package result holds what a bench run found: the verdicts, each step's
// expected and observed values, and the messages that crossed the interfaces.
package result

import (
	"iter"
	"time"

	"evcgw/kernel/etcs"
)

// Verdict is the judgement of a run or a step.
type Verdict string

// The verdicts.
const (
	Passed Verdict = "passed"
	Failed Verdict = "failed"
	// Blocked means that the rack cannot give a stimulus, or that an earlier step
	// ended the run.
	Blocked Verdict = "blocked"
	// NotApplicable means that the SRS rules the run or step out. It never counts
	// as passed.
	NotApplicable Verdict = "not-applicable"
)

// Run is one case in one level and mode. As JSON it is a line of
// "evcgw bench --format json".
type Run struct {
	Case    string     `json:"case"`
	Level   etcs.Level `json:"level"`
	Mode    etcs.Mode  `json:"mode"`
	Verdict Verdict    `json:"verdict"`
	// Reason says why the run did not pass.
	Reason string `json:"reason"`
	// Simulated is the time that passed on the train, in seconds.
	Simulated float64 `json:"simulated_s"`
	Steps     []Step  `json:"steps"`
	Seed      uint64  `json:"seed,omitempty"`
	// Variants says of each variant of the scenario whether it ran.
	Variants []Variant `json:"variants,omitempty"`
	// Answers holds all that the operator answered, each with its place in the run.
	Answers []string `json:"operator_answers,omitempty"`

	Title string `json:"-"`
	File  string `json:"-"`
	// Sources are the scenario's file and those of all that it uses.
	Sources []Source `json:"-"`
	// Captures holds one for each variant that was captured.
	Captures []Capture `json:"-"`
	// Requirements are the SRS clauses that the case tests.
	Requirements []string `json:"-"`
	// Notes say where the conditions depart from the source document.
	Notes []string `json:"notes,omitempty"`
	// Start and End are the checks of the starting and end conditions.
	Start []Check `json:"-"`
	End   []Check `json:"-"`
	// Failure is the check that ended a failed or blocked run.
	Failure *Failure `json:"-"`
	// Sequence is everything that crossed an interface, if it was asked for.
	Sequence []Message `json:"-"`
}

// Name returns the case, level and mode, as in "4040600.1 L2/SL".
func (r *Run) Name() string { return r.Case + " " + r.Level.String() + "/" + r.Mode.String() }

// Checks yields every check of the run, from its starting to its end conditions.
func (r *Run) Checks() iter.Seq[*Check] {
	lists := [][]Check{r.Start}
	for _, step := range r.Steps {
		lists = append(lists, step.Checks)
	}
	lists = append(lists, r.End)
	return func(yield func(*Check) bool) {
		for _, list := range lists {
			for i := range list {
				if !yield(&list[i]) {
					return
				}
			}
		}
	}
}

// Unrun returns the variants that did not run, unless the whole run does not apply.
func (r *Run) Unrun() (unrun []Variant) {
	for _, v := range r.Variants {
		if !v.Ran && r.Verdict != NotApplicable {
			unrun = append(unrun, v)
		}
	}
	return unrun
}

// Variant is the outcome of one of a scenario's variants.
type Variant struct {
	Name string `json:"name"`
	// Ran is false for a variant that was never started. Reason then says why.
	Ran     bool    `json:"ran"`
	Verdict Verdict `json:"verdict"`
	Reason  string  `json:"reason,omitempty"`
}

// Source is a file that a verdict rests on.
type Source struct {
	File   string `json:"file"`
	SHA256 string `json:"sha256"`
}

// Capture is the capture of a run in one variant.
type Capture struct {
	Variant string `json:"variant,omitempty"`
	Source
}

// Step is one numbered step of the source document.
type Step struct {
	Step    int     `json:"step"`
	Verdict Verdict `json:"verdict"`
	// Reason names the clause that rules a step out, or says why it did not pass.
	Reason string `json:"reason,omitempty"`
	// Note says where the scenario departs from the source document.
	Note string `json:"note,omitempty"`

	Text   string  `json:"-"`
	Checks []Check `json:"-"`
}

// Check is one stimulus or expectation of a step.
type Check struct {
	Variant  string  // empty unless the scenario has variants
	Time     float64 // seconds since power-up
	Expected string  // or the stimulus to give
	Observed string
	Verdict  Verdict
	// Seen is the time of the output that was judged, which may have come before the
	// check was made. Without such an output it is Time.
	Seen float64
	// Frame is the number of the capture's first packet at that time, or 0.
	Frame int
	// ByOperator is set when Observed is the operator's answer.
	ByOperator bool
}

// Failure tells where and how a run ended early.
type Failure struct {
	Check
	// Where is "step 12", "starting conditions" or "end conditions".
	Where string
	// Source is the scenario's file and line.
	Source string
	// Last holds the last events before the failure, oldest first.
	Last []Message
}

// The parties of a [Message] other than the RBCs, which are "RBC " and a name.
const (
	OnBoard = "On-board"
	Track   = "Track"
	Train   = "Train"
	Driver  = "Driver"
	JRU     = "JRU"
)

// Message is one arrow of a message sequence chart.
type Message struct {
	Variant  string
	Time     float64 // seconds since power-up
	Position float64 // of the train's front, in metres
	Step     int     // the step under way; 0 before the first
	From, To string
	Label    string // one short line
	Detail   string // the decoded variables, if any
}

// Report is the outcome of one bench command.
type Report struct {
	Version, Profile, Wire string
	Seed                   uint64
	Shard                  string // "i/n", or empty
	Runs                   []Run

	Unit     Unit
	Operator string
	// Began and Ended are by the wall clock.
	Began, Ended time.Time
	// ToolSHA256 is the hash of the program, and ProfileSHA256 that of the profile with
	// all that it extends and includes.
	ToolSHA256, ProfileSHA256 string
	// Plan is what all shards together are to run.
	Plan Plan
	// Gaps say why a merged report is not the whole plan.
	Gaps []string
}

// Unit is the on-board that was judged.
type Unit struct {
	Name    string `json:"name"`
	Version string `json:"version"`
}

// Plan stands for the runs that were selected, before they were dealt to shards.
type Plan struct {
	Runs int `json:"runs"`
	// SHA256 is the hash of their names and of their scenarios.
	SHA256 string `json:"sha256"`
}
