package main

import (
	"errors"
	"sync"

	"github.com/spf13/cobra"

	"evcgw/bench/scenario"
)

// benchSuite says where the scenarios of a bench command come from.
type benchSuite struct {
	name      *choice
	schema    bool
	documents documentFlags
}

func (b *benchSuite) addFlags(cmd *cobra.Command) {
	b.name = choiceFlag(cmd, "suite", "the embedded scenarios to run, when no PATH is given",
		string(scenario.Subset076), string(scenario.SRS), string(scenario.AllSuites))
	cmd.Flags().BoolVar(&b.schema, "schema", false, "print the JSON Schema of a scenario, for editors")
	b.documents.addFlags(cmd)
}

// readAhead begins to read an embedded suite while the profile is loaded. A suite is read only once.
func (b *benchSuite) readAhead(paths []string) (wait func()) {
	var reading sync.WaitGroup
	if len(paths) == 0 {
		reading.Go(func() { _, _ = scenario.LoadSuite(scenario.Suite(b.name.value)) }) // load reports any error
	}
	return reading.Wait
}

func (b *benchSuite) load(cmd *cobra.Command, paths []string) (*scenario.Library, error) {
	switch {
	case len(paths) == 0 && b.documents.Overlay == "" && b.documents.Patterns == nil:
		return scenario.LoadSuite(scenario.Suite(b.name.value))
	case cmd.Flags().Changed("suite"):
		return nil, errors.New("--suite chooses embedded scenarios, so it goes without a PATH")
	}
	return b.documents.load(interruptible{cmd.Context(), cmd.InOrStdin()}, cmd.ErrOrStderr(), paths)
}
