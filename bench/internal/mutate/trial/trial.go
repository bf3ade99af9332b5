// Package trial runs the jobs of "evcgw bench --suite all" inside a program whose
// kernel has planted faults. It stops at the first run that does not pass.
package trial

import (
	"context"
	"encoding/json"
	"fmt"
	"io"

	"evcgw/bench"
	"evcgw/bench/result"
	"evcgw/bench/scenario"
	"evcgw/hal/profile"
)

// Outcome is what one run showed.
type Outcome struct {
	Job       int // its place among the suite's jobs
	Name      string
	Clauses   []string
	Simulated float64
	Troubled  bool  // it failed or was blocked
	Reached   []int // the faults whose code it ran
}

// Run reads a JSON list of jobs, or null for all, and writes one outcome a line.
// The function reached returns the faults whose code has run since it was last called.
func Run(in io.Reader, out io.Writer, reached func() []int) error {
	var chosen []int
	if err := json.NewDecoder(in).Decode(&chosen); err != nil {
		return fmt.Errorf("the list of jobs: %w", err)
	}
	library, err := scenario.LoadSuite(scenario.AllSuites)
	if err != nil {
		return err
	}
	loopback, err := profile.Load("loopback")
	if err != nil {
		return err
	}
	runner, jobs := &bench.Runner{Library: library, Profile: loopback}, bench.Jobs(library.Cases)
	if chosen == nil {
		for i := range jobs {
			chosen = append(chosen, i)
		}
	}
	for _, i := range chosen {
		run, err := runner.Run(context.Background(), jobs[i])
		troubled := err != nil || run.Verdict == result.Failed || run.Verdict == result.Blocked
		err = json.NewEncoder(out).Encode(Outcome{i, run.Name(), run.Requirements, run.Simulated, troubled, reached()})
		if err != nil || troubled {
			return err
		}
	}
	return nil
}
