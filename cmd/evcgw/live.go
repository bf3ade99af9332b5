package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"evcgw/bench/rack"
	"evcgw/hal/profile"
)

// liveFlags are what the commands on real devices have in common.
type liveFlags struct {
	profile  string
	simulate []string
	format   *choice
	limit    time.Duration
}

func addLiveFlags(cmd *cobra.Command, limitUsage string) *liveFlags {
	f := &liveFlags{format: formatFlag(cmd)}
	cmd.Flags().StringVar(&f.profile, "profile", "loopback", "built-in profile or file")
	cmd.Flags().StringSliceVar(&f.simulate, "simulate", nil, "`ports` whose devices are left alone, such as btm, odometry, rtm, tiu-can, tiu-gpio or tiu-modbus")
	cmd.Flags().DurationVar(&f.limit, "for", 0, limitUsage)
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc("profile", cobra.FixedCompletions(profile.Names(), cobra.ShellCompDirectiveDefault)))
	return f
}

func (f *liveFlags) load() (*profile.Profile, error) {
	if f.limit < 0 {
		return nil, errors.New("--for must not be negative")
	}
	return profile.Load(f.profile)
}

// print writes one result as a line of text or of JSON.
func (f *liveFlags) print(w io.Writer, result fmt.Stringer) error {
	if f.format.value == formatJSON {
		return json.NewEncoder(w).Encode(result)
	}
	_, err := fmt.Fprintln(w, result)
	return err
}

// lifetime returns a context that also ends after limit, unless that is 0. Until it is
// cancelled a closed pipe is an error of the write, not the sudden end of a process
// that may hold the brake off.
func lifetime(ctx context.Context, limit time.Duration) (context.Context, func()) {
	pipe := make(chan os.Signal, 1)
	signal.Notify(pipe, syscall.SIGPIPE)
	ctx, cancel := context.WithCancel(ctx)
	timer := time.AfterFunc(limit, func() {
		if limit > 0 {
			cancel()
		}
	})
	return ctx, func() {
		timer.Stop()
		cancel()
		signal.Stop(pipe)
	}
}

// readScript returns the commands of a file, or nil for no file and for standard
// input, whose commands are carried out as they come.
func readScript(path string) (rack.Script, error) {
	if path == "" || path == "-" {
		return nil, nil
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close() //nolint:errcheck // only read
	return rack.ReadScript(path, file)
}

// work runs a console on the script at path, and gives its end the right exit status.
func work(ctx context.Context, cmd *cobra.Command, console *rack.Console, path string, script rack.Script, complain func(error)) error {
	var err, failed error
	switch path {
	case "":
		err = console.Idle(ctx)
	case "-":
		err = console.Serve(ctx, "standard input", cmd.InOrStdin(), func(err error) {
			if complain(err); errors.Is(err, rack.ErrUnmet) {
				failed = err
			}
		})
	default:
		err = console.Run(ctx, script)
	}
	if err == nil || errors.Is(err, context.Canceled) {
		err = failed
	}
	if errors.Is(err, rack.ErrUnmet) {
		return rejectedError{err}
	}
	return err
}
