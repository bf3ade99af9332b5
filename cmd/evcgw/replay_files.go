package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"evcgw/bench"
	"evcgw/bench/replay"
	pages "evcgw/bench/report"
	"evcgw/bench/result"
	"evcgw/bench/scenario"
	"evcgw/drivers/rig"
	"evcgw/hal"
)

// replayFiles are the files that a replay writes.
type replayFiles struct {
	html, scenario string
	overwrite      bool

	claimed    *outputs
	chart      *pages.Journey
	rig        *rig.Rig
	transcript replay.Transcript
}

func (f *replayFiles) addFlags(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVar(&f.html, "html", "", "write a report with speed against distance to this `file`")
	flags.StringVar(&f.scenario, "scenario", "", "save the replay as a scenario in this `file`")
	flags.BoolVar(&f.overwrite, "overwrite", false, "replace a scenario, or the report of a live run, that exists")
}

// prepare refuses what would fail after the replay, and starts to collect. A report
// can be made again, so it is replaced; a scenario may have been edited.
func (f *replayFiles) prepare(o *replay.Options, input string) error {
	files := claimOutputs(f.overwrite)
	f.claimed = files
	files.input("the input", input)
	files.input("--profile", o.Profile.Name)
	if err := errors.Join(files.report("--html", f.html, pages.Is), files.record("--scenario", f.scenario)); err != nil {
		return err
	}
	if f.scenario != "" {
		o.Transcript = &f.transcript
	}
	o.OnRig = func(r *rig.Rig) error {
		if f.rig = r; f.html != "" {
			f.chart = pages.NewJourney(r.Gateway, r.Kernel)
		}
		return nil
	}
	return nil
}

func (f *replayFiles) hear(e *hal.Event) {
	if f.chart != nil {
		f.chart.Align(e)
	}
}

func (f *replayFiles) writeReport(input, wire string, summary replay.Summary) error {
	if f.chart == nil {
		return nil
	}
	return f.claimed.save(f.html, func(w io.Writer) error {
		return f.chart.WriteHTML(w, "Replay of "+filepath.Base(input), pages.Fact{Name: "Ends in", Value: summary.Level.String() + "/" + summary.Mode.String()},
			pages.Fact{Name: "Profile", Value: f.rig.Profile.Name}, pages.Fact{Name: "Wire", Value: wire}, pages.Fact{Name: "Version", Value: toolVersion()})
	})
}

// writeScenario saves the scenario and runs it once. It returns why that run did not pass.
func (f *replayFiles) writeScenario(ctx context.Context, input string) (doubt string, err error) {
	name := strings.TrimSuffix(filepath.Base(f.scenario), filepath.Ext(f.scenario))
	content, err := f.transcript.Scenario("replay-"+strings.Trim(unfitForAName.ReplaceAllString(name, "-"), "-"), "Replay of "+filepath.Base(input))
	if err == nil {
		err = f.claimed.save(f.scenario, func(w io.Writer) error {
			_, err := w.Write(content)
			return err
		})
	}
	if err != nil {
		return "", fmt.Errorf("--scenario: %w", err)
	}
	cases, err := scenario.Parse(f.scenario, content)
	library, errLink := scenario.NewLibrary(cases...)
	if err = errors.Join(err, errLink); err != nil {
		return "", err
	}
	run, err := (&bench.Runner{Library: library, Profile: f.rig.Profile}).Run(ctx, bench.Jobs(cases)[0])
	if run.Verdict != result.Passed {
		doubt = run.Reason
	}
	return doubt, err
}
