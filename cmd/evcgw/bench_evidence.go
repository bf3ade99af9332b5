package main

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"time"

	"github.com/spf13/cobra"

	"evcgw/bench"
	"evcgw/bench/result"
)

// benchEvidence is what a report says about who judged what, and with which tools.
type benchEvidence struct {
	unit     result.Unit
	operator string
	// planned holds the runs of all shards.
	planned []bench.Job
}

func (b *benchEvidence) addEvidenceFlags(cmd *cobra.Command) {
	f := cmd.Flags()
	f.StringVar(&b.unit.Name, "unit", "", "the `name` of the on-board under test, for the reports")
	f.StringVar(&b.unit.Version, "unit-version", "", "its `version`")
	f.StringVar(&b.operator, "operator", "", "the `name` of who runs the tests, for the reports")
}

// ownUnit is the on-board that this program holds.
func ownUnit() result.Unit { return result.Unit{Name: "evcgw on-board", Version: toolVersion()} }

// attest fills in the heading of the reports.
func (b *benchFiles) attest(r *result.Report, runner *bench.Runner) error {
	r.Unit = result.Unit{Name: cmp.Or(b.unit.Name, r.Unit.Name), Version: cmp.Or(b.unit.Version, r.Unit.Version)}
	r.Operator, r.Began = b.operator, time.Now()
	if !b.reports() {
		return nil
	}
	runner.Sequence = runner.Sequence || b.results != ""
	r.ProfileSHA256 = fmt.Sprintf("%x", sha256.Sum256(runner.Profile.Pack()))
	plan := sha256.New()
	for _, job := range b.planned {
		fmt.Fprintf(plan, "%q %v %v\n", job.Scenario.Case, job.Level, job.Mode)
		for _, source := range runner.Library.Sources(job.Scenario) {
			fmt.Fprintln(plan, source.SHA256)
		}
	}
	r.Plan = result.Plan{Runs: len(b.planned), SHA256: fmt.Sprintf("%x", plan.Sum(nil))}
	program, err := os.Executable()
	if err == nil {
		r.ToolSHA256, err = hashFile(program)
	}
	if err != nil {
		return fmt.Errorf("the reports need the hash of this program: %w", err)
	}
	return nil
}

func hashFile(path string) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer file.Close() //nolint:errcheck // only read
	hash := sha256.New()
	_, err = io.Copy(hash, file)
	return fmt.Sprintf("%x", hash.Sum(nil)), err
}
