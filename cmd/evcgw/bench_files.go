package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"time"

	"github.com/spf13/cobra"

	"evcgw/bench"
	"evcgw/bench/result"
	"evcgw/bench/scenario"
	"evcgw/bench/unit"
	"evcgw/drivers/rig"
	"evcgw/hal/capture"
)

// benchFiles are the files that a bench command writes.
type benchFiles struct {
	benchReports
	results, capture string
	overwrite        bool
	// several is set for more than one capture, and virtual for captures in virtual time.
	several, virtual bool
	benchEvidence
	// captured holds the names of the captures that this command has made.
	captured sync.Map
	// unlinked holds why the reports cannot point into a capture.
	unlinked error
}

func (b *benchFiles) addFlags(cmd *cobra.Command) {
	f := cmd.Flags()
	b.addReportFlags(cmd)
	f.StringVar(&b.results, "results", "", "write all results to this `file`, from which \"evcgw merge\" makes reports")
	f.StringVar(&b.capture, "capture", "", "write a pcapng capture to this `file`; with several runs, or a folder, one for each run and variant")
	f.BoolVar(&b.overwrite, "overwrite", false, "replace existing captures")
	b.addEvidenceFlags(cmd)
}

// prepare refuses, before the first run, whatever would fail after the last.
func (b *benchFiles) prepare(runner *bench.Runner, jobs []bench.Job) error {
	files := claimOutputs(b.overwrite)
	files.input("--profile", runner.Profile.Name)
	for _, path := range runner.Library.Files {
		files.input("a scenario", path)
	}
	err := errors.Join(b.claim(files), files.report("--results", b.results, result.IsStored))
	if err != nil || b.capture == "" {
		return err
	}
	if b.capture == "-" {
		return files.recording("--capture", b.capture)
	}
	b.several = len(jobs) > 1 || len(jobs) == 1 && len(jobs[0].Scenario.Variants) > 1
	for _, job := range jobs {
		for _, variant := range job.Scenario.EachVariant() {
			if err := files.recording("--capture of "+captureTitle(job, variant.Name), b.captureOf(job, variant.Name)); err != nil {
				return err
			}
		}
	}
	if external, ok := runner.Equipment.(*unit.External); ok {
		runner.WatchEquipment = func(job bench.Job, variant string) (func() error, error) {
			return b.watchExternal(external, job, variant)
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
	b.captured.Store(b.captureOf(job, variant), true)
	return w.Close, nil
}

func (b *benchFiles) watchExternal(u *unit.External, job bench.Job, variant string) (func() error, error) {
	path := b.captureOf(job, variant)
	done, err := u.Capture(path, capture.Header{Tool: toolVersion(), Title: captureTitle(job, variant)}, capture.Options{Overwrite: b.overwrite})
	if err == nil {
		b.captured.Store(path, true)
	}
	return done, err
}

// reports tells whether any report is to be written.
func (b *benchFiles) reports() bool { return b.junit != "" || b.html != "" || b.results != "" }

// keep returns as much of a run as the reports need.
func (b *benchFiles) keep(run *result.Run) result.Run {
	kept := *run
	if b.html == "" && b.results == "" {
		kept.Sequence = nil
	}
	if !b.reports() {
		kept.Start, kept.End, kept.Steps = nil, nil, nil
	} else if b.capture != "" {
		b.linkCaptures(&kept)
	}
	return kept
}

// linkCaptures points from a run into the captures that were made of it.
func (b *benchFiles) linkCaptures(run *result.Run) {
	job := bench.Job{Scenario: &scenario.Scenario{Case: run.Case}, Combination: scenario.Combination{Level: run.Level, Mode: run.Mode}}
	variants := run.Variants
	if len(variants) == 0 {
		variants = []result.Variant{{}}
	}
	for _, v := range variants {
		path := b.captureOf(job, v.Name)
		if _, made := b.captured.Load(path); made {
			b.unlinked = errors.Join(b.unlinked, linkCapture(run, v.Name, path))
		}
	}
}

func (b *benchFiles) write(r *result.Report) error {
	r.Ended = time.Now()
	return errors.Join(b.writeReports(r), b.saveBeside(b.results, r, (*result.Report).Store), b.unlinked)
}
