package main

import (
	"errors"
	"io"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	htmlreport "evcgw/bench/report"
	"evcgw/bench/result"
	"evcgw/hal/output"
)

// benchReports are the reports that both bench and merge write.
type benchReports struct {
	junit, html string
	strict      bool
	// outputs holds the names of the files until release.
	outputs *outputs
}

func (b *benchReports) addReportFlags(cmd *cobra.Command) {
	f := cmd.Flags()
	f.StringVar(&b.junit, "junit", "", "write a JUnit report to this `file`")
	f.BoolVar(&b.strict, "junit-strict", false, "keep the JUnit report to Jenkins's junit-10.xsd")
	f.StringVar(&b.html, "html", "", "write a self-contained report to this `file`")
}

func (b *benchReports) release() { b.outputs.release() }

func (b *benchReports) claim(files *outputs) error {
	b.outputs = files
	if b.strict && b.junit == "" {
		return errors.New("--junit-strict goes with --junit FILE")
	}
	return errors.Join(files.report("--junit", b.junit, result.IsJUnit), files.report("--html", b.html, htmlreport.Is))
}

func (b *benchReports) writeReports(r *result.Report) error {
	writeJUnit := (*result.Report).WriteJUnit
	if b.strict {
		writeJUnit = (*result.Report).WriteStrictJUnit
	}
	return errors.Join(b.saveBeside(b.junit, r, writeJUnit),
		b.saveBeside(b.html, r, func(r *result.Report, w io.Writer) error { return htmlreport.WriteBench(w, r) }))
}

// saveBeside writes a report that names its captures from its own folder, so that they can be moved together.
func (b *benchReports) saveBeside(path string, r *result.Report, write func(*result.Report, io.Writer) error) error {
	return b.outputs.save(path, func(w io.Writer) error {
		return write(renameCaptures(r, func(file string) string {
			if relative, err := filepath.Rel(filepath.Dir(output.Resolve(path)), output.Resolve(file)); err == nil {
				file = relative
			}
			return filepath.ToSlash(file)
		}), w)
	})
}

// renameCaptures returns a copy of a report with other names for its captures.
func renameCaptures(r *result.Report, rename func(string) string) *result.Report {
	renamed := *r
	renamed.Runs = slices.Clone(r.Runs)
	for i := range renamed.Runs {
		captures := slices.Clone(renamed.Runs[i].Captures)
		for j := range captures {
			captures[j].File = rename(captures[j].File)
		}
		renamed.Runs[i].Captures = captures
	}
	return &renamed
}
