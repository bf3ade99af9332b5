package main

import (
	"bufio"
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
)

// replayFiles are the files that a replay writes.
type replayFiles struct {
	html, scenario string
	overwrite      bool

	claimed    *outputs
	page       *pages.Journey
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
		f.rig = r
		return nil
	}
	return nil
}

// listen has the page hear all that the terminal is told on standard error.
func (f *replayFiles) listen(c *console, o *replay.Options) {
	if f.html != "" {
		f.page = pages.FollowReplay(o)
		c.log = bufio.NewWriter(io.MultiWriter(c.cmd.ErrOrStderr(), &noticeWriter{page: f.page}))
	}
}

// noticeWriter gives a page each line that is written.
type noticeWriter struct {
	page *pages.Journey
	rest string // of a line that has not ended yet
}

func (w *noticeWriter) Write(p []byte) (int, error) {
	lines := strings.Split(w.rest+string(p), "\n")
	w.rest = lines[len(lines)-1]
	for _, line := range lines[:len(lines)-1] {
		w.page.Notice(strings.TrimPrefix(line, "evcgw: "))
	}
	return len(p), nil
}

// writeReport writes the page, with the failure, if any, that the command is about to end with.
func (f *replayFiles) writeReport(input, wire string, summary replay.Summary, failure error) error {
	if f.page == nil {
		return nil
	}
	f.page.Sum(summary)
	if failure != nil {
		for line := range strings.Lines(failure.Error()) {
			f.page.Warn(strings.TrimSuffix(line, "\n"))
		}
	}
	return f.claimed.save(f.html, func(w io.Writer) error {
		return f.page.WriteHTML(w, "Replay of "+filepath.Base(input), pages.Fact{Name: "Ends in", Value: summary.Level.String() + "/" + summary.Mode.String()},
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
