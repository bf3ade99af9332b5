package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"evcgw/bench/result"
	"evcgw/hal/output"
)

func init() { commands = append(commands, mergeCommand) }

func mergeCommand() *cobra.Command {
	var reports benchReports
	cmd := &cobra.Command{
		Use:   "merge FILE...",
		Short: "Join the results of bench shards into one report",
		Long: "Reads the files that \"bench --shard i/n --results FILE\" wrote, and reports on them as one.\n" +
			"The exit status is 1 if a shard is missing or doubled, or if a run failed or was blocked.",
		Example: "  evcgw bench --shard 1/2 --results 1.jsonl\n  evcgw bench --shard 2/2 --results 2.jsonl\n" +
			"  evcgw merge 1.jsonl 2.jsonl --html bench.html --junit bench.xml",
		Args: cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, paths []string) error { return merge(cmd, paths, &reports) },
	}
	reports.addReportFlags(cmd)
	return cmd
}

func merge(cmd *cobra.Command, paths []string, reports *benchReports) error {
	files := claimOutputs(false)
	defer files.release()
	for _, path := range paths {
		files.input("a results file", path)
	}
	if err := reports.claim(files); err != nil {
		return err
	}
	var parts []result.Part
	for _, path := range paths {
		part, err := loadResults(path)
		if err != nil {
			return err
		}
		parts = append(parts, part)
	}
	whole, err := result.Merge(parts...)
	if err != nil {
		return rejected("%w", err)
	}
	if err := reports.writeReports(whole); err != nil {
		return err
	}
	out, totals := cmd.OutOrStdout(), result.Total(whole.Runs)
	for i := range whole.Runs {
		if run := &whole.Runs[i]; run.Verdict == result.Failed || run.Verdict == result.Blocked {
			if err := run.WriteText(out, false); err != nil {
				return err
			}
		}
	}
	if err := result.WriteCoverage(out, result.Coverage(whole.Runs)); err != nil {
		return err
	}
	fmt.Fprintln(out, totals)
	if len(whole.Gaps) > 0 {
		return rejected("%s", strings.Join(whole.Gaps, "; "))
	}
	if totals.Failed+totals.Blocked > 0 {
		return rejected("%d of %d runs failed and %d were blocked", totals.Failed, totals.Runs, totals.Blocked)
	}
	return nil
}

func loadResults(path string) (result.Part, error) {
	file, err := os.Open(path)
	if err != nil {
		return result.Part{}, err
	}
	defer file.Close() //nolint:errcheck // only read
	r, err := result.Load(file)
	if err != nil {
		return result.Part{}, rejected("%s: %w", path, err)
	}
	return result.Part{File: path, Report: renameCaptures(r, func(capture string) string {
		if filepath.IsAbs(capture) {
			return capture
		}
		return filepath.Join(filepath.Dir(output.Resolve(path)), capture)
	})}, nil
}
