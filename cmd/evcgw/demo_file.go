package main

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"evcgw/bench"
	"evcgw/bench/replay"
	"evcgw/bench/source"
	"evcgw/bench/world"
	"evcgw/hal/profile"
)

// demoFile holds the flags that put a scenario or a recorded line in place of the built-in line.
type demoFile struct {
	runs  benchSession // of which the flags that select a run are used
	start string
}

// player plays a file with a visitor in the cab.
type player func(context.Context, world.Visitor) error

func (f *demoFile) addFlags(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringSliceVar(&f.runs.cases, "case", nil, "play this `case` of FILE, or of the embedded suites")
	flags.StringSliceVar(&f.runs.levels, "level", nil, "play the scenario in this `level`")
	flags.StringSliceVar(&f.runs.modes, "mode", nil, "play the scenario in this `mode`")
	flags.StringVar(&f.start, "start", "L1/SR", "level and mode in which a replayed line begins")
}

// open returns the player of what the command line names, or nil for the built-in line.
func (f *demoFile) open(cmd *cobra.Command, args []string, p *profile.Profile) (player, error) {
	isScenario := len(f.runs.cases) > 0
	if len(args) > 0 {
		isScenario = isScenario || slices.Contains([]string{".yaml", ".yml"}, strings.ToLower(filepath.Ext(args[0])))
	}
	switch {
	case !isScenario && len(f.runs.levels)+len(f.runs.modes) > 0:
		return nil, errors.New("--level and --mode need a scenario or --case; a replayed line takes --start")
	case cmd.Flags().Changed("start") && (isScenario || len(args) == 0):
		return nil, errors.New("--start needs a file to replay; a scenario takes --level and --mode")
	case isScenario:
		return f.scenario(cmd, args, p)
	case len(args) > 0:
		return f.line(cmd, args[0], p)
	}
	return nil, nil
}

// scenario plays the first run that the flags select.
func (f *demoFile) scenario(cmd *cobra.Command, paths []string, p *profile.Profile) (player, error) {
	suite := benchSuite{name: &choice{value: "all"}}
	library, err := suite.load(cmd, paths)
	if err != nil {
		return nil, err
	}
	jobs, _, err := f.runs.jobs(library)
	if err != nil {
		return nil, err
	}
	return func(ctx context.Context, visitor world.Visitor) error {
		runner := &bench.Runner{Library: library, Profile: p, Visitor: visitor}
		var reason string
		for _, job := range jobs { // a run that applies lasts until ctx ends
			run, err := runner.Run(ctx, job)
			if err != nil || ctx.Err() != nil {
				return err
			}
			reason = run.Name() + " cannot be played: " + run.Reason
		}
		return errors.New(reason)
	}, nil
}

// line plays whatever replay reads.
func (f *demoFile) line(cmd *cobra.Command, path string, p *profile.Profile) (player, error) {
	start, err := replay.ParseStart(f.start)
	if err != nil {
		return nil, fmt.Errorf("--start: %w", err)
	}
	return func(ctx context.Context, visitor world.Visitor) error {
		c := newConsole(cmd)
		options := replay.Options{Profile: p, Start: start, KeepStart: cmd.Flags().Changed("start"), Visitor: visitor}
		reading := sourceOptions(p)
		reading.Buses.One = true
		file, err := c.open(path, false, reading)
		if err != nil {
			return err
		}
		defer file.close()
		if file.Format == source.Capture {
			if !cmd.Flags().Changed("profile") {
				options.Profile = nil
			}
			return restage(ctx, file, options)
		}
		_, err = replay.Journey(ctx, byPlace(file.Items()), options)
		if file.Err() != nil {
			return file.refusal(file.Err())
		} else if errors.Is(err, replay.ErrEmpty) {
			return file.refusal(err)
		}
		return err
	}, nil
}

func restage(ctx context.Context, file *sourceFile, options replay.Options) error {
	reader, err := file.capture()
	if err != nil {
		return err
	}
	defer reader.Close() //nolint:errcheck // only read
	_, err = replay.Restage(ctx, reader, options)
	return err
}

// byPlace takes the times from a trace that has positions too, so that the train is free to be driven.
func byPlace(items iter.Seq[*source.Item]) iter.Seq[*source.Item] {
	return func(yield func(*source.Item) bool) {
		first, placed := true, false
		for it := range items {
			if first {
				first, placed = false, it.Position != nil && it.Recorded == nil
			}
			if placed {
				it.Time = nil
			}
			if !yield(it) {
				return
			}
		}
	}
}
