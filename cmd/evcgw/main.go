// Command evcgw is an ERTMS/ETCS on-board test gateway: a Subset-026 kernel, the
// drivers that wire it to a rack, and a bench that plays the world around it.
package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"runtime"
	"runtime/debug"

	"github.com/spf13/cobra"
)

func main() {
	defer func() {
		if r := recover(); r != nil { // the runtime would give status 2, which is wrong usage
			fmt.Fprintf(os.Stderr, "evcgw: internal error: %v\n%s", r, debug.Stack())
			os.Exit(exitInternal)
		}
	}()
	runtime.MemProfileRate = 0 // nothing reads the samples
	os.Exit(execute(handleSignals(), os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

// execute runs one command line and returns its exit status.
func execute(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	root := &cobra.Command{
		Use:           "evcgw",
		Short:         "ERTMS/ETCS on-board test gateway",
		Example:       "  evcgw demo\n  evcgw bench\n  evcgw decode A0007F802000BFC0",
		Version:       toolVersion(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	for _, build := range commands {
		root.AddCommand(withUsage(build()))
	}
	showExamplesFirst(root)
	root.SetArgs(args)
	root.SetIn(stdin)
	root.SetOut(stdout)
	root.SetErr(stderr)
	return report(stderr, root.ExecuteContext(ctx))
}

// withUsage makes a command answer wrong arguments with the line that it expects.
func withUsage(cmd *cobra.Command) *cobra.Command {
	if check := cmd.Args; check != nil {
		cmd.Args = func(cmd *cobra.Command, args []string) error {
			if check(cmd, args) != nil {
				return fmt.Errorf("wrong number of arguments (%d); usage: %s", len(args), cmd.UseLine())
			}
			return nil
		}
	}
	return cmd
}

// commands holds the constructor of each command; its file adds it.
var commands []func() *cobra.Command
