package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"evcgw/bench"
	htmlreport "evcgw/bench/report"
	"evcgw/bench/result"
	"evcgw/drivers/rig"
	"evcgw/hal/capture"
)

// benchFiles are the files that a bench command writes.
type benchFiles struct {
	junit, html, capture string
	overwrite            bool
	// several is set for more than one capture, and virtual for captures in virtual time.
	several, virtual bool
	benchEvidence
}

func (b *benchFiles) addFlags(cmd *cobra.Command) {
	f := cmd.Flags()
	f.StringVar(&b.junit, "junit", "", "write a JUnit report to this `file`")
	f.StringVar(&b.html, "html", "", "write a self-contained report to this `file`")
	f.StringVar(&b.capture, "capture", "", "write a pcapng capture to this `file`; with several runs, or a folder, one for each run and variant")
	f.BoolVar(&b.overwrite, "overwrite", false, "replace existing captures")
	b.addEvidenceFlags(cmd)
}

// prepare refuses, before the first run, whatever would fail after the last.
func (b *benchFiles) prepare(runner *bench.Runner, jobs []bench.Job) error {
	files := newOutputs(b.overwrite)
	files.input("--profile", runner.Profile.Name)
	for _, path := range runner.Library.Files {
		files.input("a scenario", path)
	}
	err := errors.Join(files.report("--junit", b.junit, result.IsJUnit), files.report("--html", b.html, htmlreport.Is))
	if err != nil || b.capture == "" {
		return err
	}
	if b.capture == "-" {
		return files.record("--capture", b.capture)
	}
	b.several = len(jobs) > 1 || len(jobs) == 1 && len(jobs[0].Scenario.Variants) > 1
	for _, job := range jobs {
		for _, variant := range job.Scenario.EachVariant() {
			if err := files.record("--capture of "+captureTitle(job, variant.Name), b.captureOf(job, variant.Name)); err != nil {
				return err
			}
		}
	}
	runner.Watch, b.virtual = b.watch, runner.Rig.Wiring == rig.Memory
	return nil
}

func captureTitle(job bench.Job, variant string) string {
	return strings.TrimSpace(fmt.Sprintf("%s %v/%v %s", job.Scenario.Case, job.Level, job.Mode, variant))
}

var unfitForAName = regexp.MustCompile(`[^\pL\pN.]+`)

// captureOf returns the file of one run's capture.
func (b *benchFiles) captureOf(job bench.Job, variant string) string {
	name := unfitForAName.ReplaceAllString(captureTitle(job, variant), "-")
	if info, err := os.Stat(b.capture); err == nil && info.IsDir() {
		return filepath.Join(b.capture, name+".pcapng")
	}
	if !b.several {
		return b.capture
	}
	extension := filepath.Ext(b.capture)
	return strings.TrimSuffix(b.capture, extension) + "-" + name + extension
}

func (b *benchFiles) watch(r *rig.Rig, job bench.Job, variant string) (func() error, error) {
	header := capture.Header{Tool: toolVersion(), Title: captureTitle(job, variant), Profile: r.Profile.Pack(), Config: r.Config}
	w, err := capture.Create(b.captureOf(job, variant), r.Gateway, header, capture.Options{Overwrite: b.overwrite, Wait: b.virtual})
	if err != nil {
		return nil, err
	}
	return w.Close, nil
}

// keep returns as much of a run as the reports need.
func (b *benchFiles) keep(run *result.Run) result.Run {
	kept := *run
	if b.html != "" {
		return kept
	}
	kept.Start, kept.End, kept.Sequence, kept.Steps = nil, nil, nil, nil
	if b.junit != "" {
		kept.Steps = slices.Clone(run.Steps)
		for i := range kept.Steps {
			kept.Steps[i].Checks = nil
		}
	}
	return kept
}

func (b *benchFiles) write(r *result.Report) error {
	return errors.Join(saveReport(b.junit, r.WriteJUnit), saveReport(b.html, func(w io.Writer) error { return htmlreport.WriteBench(w, r) }))
}
