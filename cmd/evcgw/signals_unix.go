//go:build unix

package main

import (
	"os"
	"os/signal"
	"syscall"
	"time"

	"evcgw/drivers/rig"
)

// handleSuspension makes Ctrl-Z command the emergency brake before it stops the process.
func handleSuspension() {
	if signal.Ignored(syscall.SIGTSTP) {
		return
	}
	suspensions, continuations := make(chan os.Signal, 1), make(chan os.Signal, 1)
	signal.Notify(suspensions, syscall.SIGTSTP)
	signal.Notify(continuations, syscall.SIGCONT)
	go func() {
		for {
			select {
			case <-continuations: // of a stop that was not ours
			case <-suspensions:
				suspend(continuations)
				select {
				case <-suspensions: // pressed again before the stop
				default:
				}
			}
		}
	}()
}

func suspend(continuations <-chan os.Signal) {
	resume := rig.Suspend()
	defer resume()
	if len(continuations) == 0 { // or else the user has already said to go on
		_ = syscall.Kill(os.Getpid(), syscall.SIGSTOP) // a process may always stop itself
	}
	select {
	case <-continuations:
	case <-time.After(time.Second): // the first process of a container cannot be stopped from within
	}
}
