package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"evcgw/bench"
	"evcgw/bench/result"
	"evcgw/bench/scenario"
	"evcgw/drivers/rig"
	"evcgw/hal/profile"
	"evcgw/hal/text"
	"evcgw/kernel/etcs"
)

func init() { commands = append(commands, benchCommand) }

// realTimeRuns is how many runs share the os wire at once. They mostly wait.
const realTimeRuns = 32

type benchSession struct {
	cases, levels, modes, simulate []string
	profile, shard                 string
	wire, format                   *choice
	seed                           uint64
	workers                        int
	list, verbose                  bool
	external                       benchExternal
	suite                          benchSuite
	files                          benchFiles
}

func benchCommand() *cobra.Command {
	s := &benchSession{}
	cmd := &cobra.Command{
		Use:   "bench [PATH...]",
		Short: "Run scenarios against our gateway or another on-board",
		Long: "Runs the scenarios of files and folders, or the embedded Subset-076 cases, in each of their\n" +
			"levels and modes. The exit status is 1 if a run failed or was blocked.",
		Example: "  evcgw bench\n  evcgw bench --case 4040600.1 --level L2 --verbose\n  evcgw bench my-scenarios/ --seed 7 --junit bench.xml\n" +
			"  evcgw bench --external --profile evc.yaml --cab manual --html report.html",
		RunE: s.run,
	}
	f := cmd.Flags()
	f.StringSliceVar(&s.cases, "case", nil, "run only these `cases`, such as 4040600.1, or all of a feature, such as 4040600")
	f.StringSliceVar(&s.levels, "level", nil, "run only in these `levels`")
	f.StringSliceVar(&s.modes, "mode", nil, "run only in these `modes`")
	f.StringVar(&s.profile, "profile", "loopback", "built-in profile or file")
	s.wire = choiceFlag(cmd, "wire", "simulate every port on this wire; without it, a profile's devices are used", "memory", "os")
	f.StringSliceVar(&s.simulate, "simulate", nil, "`ports` whose devices are left alone, such as btm, odometry, rtm, tiu-can, tiu-gpio or tiu-modbus")
	f.StringVar(&s.shard, "shard", "", "run only part `i/n` of the runs")
	f.Uint64Var(&s.seed, "seed", 0, "vary speeds, distances, identities, train length, odometry error and radio delay; 0 is nominal")
	f.IntVar(&s.workers, "jobs", 0, "runs at once (default: one for each core; 32 on the os wire; 1 on devices)")
	f.BoolVar(&s.list, "list", false, "check the scenarios and list the runs, without running them")
	f.BoolVarP(&s.verbose, "verbose", "v", false, "show every check, and all that crossed the interfaces")
	s.format = formatFlag(cmd)
	s.external.addFlags(cmd)
	s.suite.addFlags(cmd)
	s.files.addFlags(cmd)
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc("profile", cobra.FixedCompletions(profile.Names(), cobra.ShellCompDirectiveDefault)))
	return cmd
}

func (s *benchSession) run(cmd *cobra.Command, paths []string) error {
	defer runtime.KeepAlive(heapRoom())
	if s.suite.schema {
		_, err := cmd.OutOrStdout().Write(scenario.Schema())
		return err
	}
	wait := s.suite.readAhead(paths)
	defer wait()
	p, err := s.external.load(cmd, s.profile, paths)
	if err != nil {
		return err
	}
	library, err := s.suite.load(cmd, paths)
	if err != nil {
		return err
	}
	for _, notice := range library.Notices {
		fmt.Fprintln(cmd.ErrOrStderr(), "evcgw:", text.Line(notice))
	}
	jobs, shard, err := s.jobs(library)
	if err != nil {
		return err
	}
	if s.list {
		return s.listJobs(cmd.OutOrStdout(), jobs)
	}
	runner := &bench.Runner{Library: library, Profile: p, Seed: s.seed, Sequence: s.verbose || s.files.html != ""}
	outcome := &result.Report{Version: toolVersion(), Profile: p.Name, Seed: s.seed, Shard: shard.String(), Unit: ownUnit()}
	defer s.external.close(cmd.ErrOrStderr())
	workers, err := s.connect(cmd, runner, outcome)
	if err != nil {
		return err
	}
	defer s.files.release()
	if err := s.files.prepare(runner, jobs); err != nil {
		return err
	}
	if err := s.files.attest(outcome, runner); err != nil {
		return err
	}
	began := time.Now()
	err = runner.RunAll(cmd.Context(), jobs, workers, func(run *result.Run) error {
		err := s.print(cmd.OutOrStdout(), run)
		outcome.Runs = append(outcome.Runs, s.files.keep(run))
		return err
	})
	if errors.Is(err, context.Canceled) {
		return fmt.Errorf("interrupted after %d of %d runs; no report is written", len(outcome.Runs), len(jobs))
	} else if err != nil {
		return err
	}
	return s.finish(cmd, outcome, time.Since(began))
}

// jobs returns the runs that the flags select.
func (s *benchSession) jobs(library *scenario.Library) (jobs []bench.Job, shard bench.Shard, err error) {
	cases, err := library.Select(s.cases...)
	if err != nil {
		return nil, shard, err
	}
	var errs []error
	filter := scenario.Filter{Levels: parseEach("level", s.levels, etcs.ParseLevel, &errs), Modes: parseEach("mode", s.modes, etcs.ParseMode, &errs)}
	if err := errors.Join(errs...); err != nil {
		return nil, shard, err
	}
	if s.shard != "" {
		if shard, err = bench.ParseShard(s.shard); err != nil {
			return nil, shard, fmt.Errorf("--shard %.20q: %w", s.shard, err)
		}
	}
	jobs = slices.DeleteFunc(bench.Jobs(cases), func(j bench.Job) bool { return !filter.Selects(j.Combination, "") })
	if len(jobs) == 0 {
		return nil, shard, errors.New("no selected case applies to that level and mode")
	}
	s.files.planned = jobs
	return shard.Of(jobs), shard, nil
}

// connect chooses the wiring, and returns how many runs it takes at once.
func (s *benchSession) connect(cmd *cobra.Command, runner *bench.Runner, outcome *result.Report) (workers int, err error) {
	outcome.Wire, workers = s.wire.value, runtime.GOMAXPROCS(0)
	switch {
	case s.workers < 0 || s.workers > 256:
		return 0, errors.New("--jobs must be 1 to 256")
	case s.external.wanted && s.workers > 1:
		return 0, errors.New("--jobs: an external unit takes one run at a time")
	case s.external.wanted:
		return 1, s.external.connect(cmd, runner, s.simulate, outcome)
	case s.wire.value == "os":
		runner.Rig.Wiring, workers = rig.OS, realTimeRuns
	case !cmd.Flags().Changed("wire") && runner.Profile.HasDevices():
		runner.Rig.Wiring, runner.Rig.Simulate, outcome.Wire = rig.Stimulus, s.simulate, "devices"
		if s.workers > 1 {
			return 0, errors.New("--jobs: a rack takes one run at a time")
		}
		return 1, nil
	}
	return cmp.Or(s.workers, workers), nil
}

func (s *benchSession) listJobs(out io.Writer, jobs []bench.Job) (err error) {
	for _, j := range jobs {
		if s.format.value == formatJSON {
			err = writeJSON(out, struct {
				Case  string     `json:"case"`
				Level etcs.Level `json:"level"`
				Mode  etcs.Mode  `json:"mode"`
				Title string     `json:"title"`
			}{j.Scenario.Case, j.Level, j.Mode, j.Scenario.Title})
		} else {
			_, err = fmt.Fprintf(out, "%-20s %s\n", text.Line(fmt.Sprintf("%s %v/%v", j.Scenario.Case, j.Level, j.Mode)), text.Line(j.Scenario.Title))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (s *benchSession) print(out io.Writer, run *result.Run) error {
	if s.format.value == formatJSON {
		return writeJSON(out, run)
	}
	return run.WriteText(out, s.verbose)
}

// finish writes the reports and the summary, which JSON Lines leave to standard error.
func (s *benchSession) finish(cmd *cobra.Command, outcome *result.Report, took time.Duration) error {
	out, totals := cmd.OutOrStdout(), result.Total(outcome.Runs)
	if s.format.value == formatJSON {
		out = cmd.ErrOrStderr()
	}
	fmt.Fprintln(out)
	err := result.WriteCoverage(out, result.Coverage(outcome.Runs))
	fmt.Fprintln(out, totals)
	fmt.Fprintf(cmd.ErrOrStderr(), "took %.2f s on the wire %q\n", took.Seconds(), outcome.Wire)
	if err = errors.Join(err, s.files.write(outcome)); err != nil {
		return err
	}
	if totals.Failed+totals.Blocked > 0 {
		return rejected("%d of %d runs failed and %d were blocked", totals.Failed, totals.Runs, totals.Blocked)
	}
	return nil
}
