package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"evcgw/hal"
	"evcgw/hal/text"
)

// The exit statuses that scripts depend on.
const (
	exitGood     = 0
	exitRejected = 1  // a failed verdict or rejected data
	exitUsage    = 2  // wrong usage, profile or device
	exitInternal = 70 // a fault in evcgw itself
)

// rejectedError marks an error as a failed verdict or rejected data. Every other
// error counts as wrong usage, profile or device.
type rejectedError struct{ error }

func (e rejectedError) Unwrap() error { return e.error }

// rejected formats an error that ends the command with status 1.
func rejected(format string, args ...any) error {
	return rejectedError{fmt.Errorf(format, args...)}
}

// report prints err and returns the exit status that goes with it.
func report(stderr io.Writer, err error) int {
	if err == nil {
		return exitGood
	}
	if errors.Is(err, context.Canceled) {
		err = errors.New("interrupted")
	}
	message := strings.ReplaceAll(err.Error(), "\n\t", "\n  ") // cobra indents its suggestions with tabs
	fmt.Fprintln(stderr, "evcgw:", text.Lines(strings.TrimRight(message, "\n")))
	if errors.Is(err, hal.ErrInternal) {
		return exitInternal
	}
	if errors.As(err, new(rejectedError)) {
		return exitRejected
	}
	return exitUsage
}
