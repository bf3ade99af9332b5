package main

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"runtime/pprof"
	"syscall"
	"time"

	"evcgw/drivers/rig"
	"evcgw/hal/output"
)

// The times that a command has to end after a signal. They serve a wait that no context
// reaches, such as the opening of a named pipe.
const (
	stopPatience = 3 * time.Second
	savePatience = 30 * time.Second // while it has a file to finish
)

// handleSignals returns a context that ends with the first signal to stop. No signal
// that it takes stops the process before the emergency brake is commanded.
func handleSignals() context.Context {
	ctx, cancel := context.WithCancel(context.Background())
	stops := make(chan os.Signal, 2)
	signal.Notify(stops, os.Interrupt, syscall.SIGTERM, syscall.SIGQUIT, syscall.SIGABRT)
	if !signal.Ignored(syscall.SIGHUP) { // as under nohup
		signal.Notify(stops, syscall.SIGHUP)
	}
	handleSuspension()
	go func() {
		first := <-stops
		if first == syscall.SIGABRT { // as from a watchdog, which has found the process stuck
			endAtOnce(first)
		}
		cancel()
		began := time.Now()
		for look := time.Tick(stopPatience); ; {
			select {
			case second := <-stops:
				if second != syscall.SIGHUP { // a terminal that closes sends several
					endAtOnce(second)
				}
			case <-look:
				if !output.Pending() || time.Since(began) >= savePatience {
					endAtOnce(first)
				}
			}
		}
	}()
	return ctx
}

// endAtOnce commands the brake and ends the process, with the status that a shell
// gives one that the signal killed.
func endAtOnce(cause os.Signal) {
	rig.Suspend()
	number, _ := cause.(syscall.Signal)
	exit := func() { os.Exit(128 + int(number)) }
	time.AfterFunc(time.Second, exit) // nobody may be reading standard error
	if cause == syscall.SIGQUIT || cause == syscall.SIGABRT {
		_ = pprof.Lookup("goroutine").WriteTo(os.Stderr, 2) // shows what was stuck
	}
	fmt.Fprintln(os.Stderr, "evcgw: interrupted")
	exit()
}
