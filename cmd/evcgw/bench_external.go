package main

import (
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"evcgw/bench"
	"evcgw/bench/result"
	"evcgw/bench/unit"
	"evcgw/drivers/dmi"
	"evcgw/hal/profile"
)

// manualCab is the value of --cab that asks an operator.
const manualCab = "manual"

// benchExternal is the part of a bench command that leads to a unit outside the process.
type benchExternal struct {
	wanted         bool
	cab, tokenFile string
	closers        []io.Closer
}

func (e *benchExternal) addFlags(cmd *cobra.Command) {
	f := cmd.Flags()
	f.BoolVar(&e.wanted, "external", false, "judge the on-board at the far end of the profile's wires, instead of our own")
	f.StringVar(&e.cab, "cab", "", "with --external, work the display at this `address`, or ask an operator with \"manual\"")
	f.StringVar(&e.tokenFile, "cab-token-file", "", "the `file` with the token of that display (default $"+tokenVariable+")")
}

// load checks the flags that depend on --external, and reads the profile.
func (e *benchExternal) load(cmd *cobra.Command, name string, paths []string) (*profile.Profile, error) {
	given := cmd.Flags().Changed
	switch {
	case !e.wanted && (given("cab") || given("cab-token-file")):
		return nil, errors.New("--cab goes only with --external")
	case !e.wanted:
		return profile.Load(name)
	case given("wire"):
		return nil, errors.New("--wire simulates the unit's end of each port, so it cannot go with --external")
	case e.cab == manualCab && slices.Contains(paths, "-"):
		return nil, errors.New("--cab manual reads the operator's answers from standard input, so a scenario cannot come from there")
	}
	return profile.LoadExternal(name)
}

// connect gives the runner its unit.
func (e *benchExternal) connect(cmd *cobra.Command, runner *bench.Runner, unwired []string, outcome *result.Report) error {
	options := unit.Options{Unwired: unwired, Seed: runner.Seed}
	if e.cab == manualCab {
		terminal := unit.NewTerminal(cmd.InOrStdin(), cmd.ErrOrStderr())
		options.Operator, e.closers = terminal, append(e.closers, terminal)
	} else if e.cab != "" {
		token, err := readToken(e.tokenFile, tokenVariable)
		if err != nil {
			return fmt.Errorf("--cab-token-file: %w", err)
		}
		if options.Display, err = dmi.Dial(e.cab, token); err != nil {
			return fmt.Errorf("--cab: write %s, or %w", manualCab, err)
		}
		e.closers = append(e.closers, options.Display)
	}
	equipment, err := unit.Connect(runner.Profile, options)
	if err != nil {
		return err
	}
	runner.Equipment, e.closers = equipment, append(e.closers, equipment)
	declared := runner.Profile.Unit
	outcome.Wire, outcome.Unit = "external", result.Unit{Name: declared.Name, Version: declared.Version}
	return nil
}

// close switches the unit off and releases the wires. A failure changes no verdict, so it is only told.
func (e *benchExternal) close(log io.Writer) {
	for _, c := range slices.Backward(e.closers) {
		if err := c.Close(); err != nil {
			fmt.Fprintln(log, "evcgw:", err)
		}
	}
}
