package main

import (
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/hal"
)

// TestAsAProcess is the command that asAProcess starts.
func TestAsAProcess(t *testing.T) {
	args := os.Getenv("EVCGW_TEST_ARGS")
	if args == "" {
		t.Skip("other tests run this as a process of its own")
	}
	os.Args = append([]string{"evcgw"}, strings.Split(args, "\n")...)
	main()
}

// process is a command that runs in a process of its own.
type process struct {
	*background
	pid int
}

func asAProcess(t *testing.T, env []string, args ...string) process {
	cmd := exec.Command(os.Args[0], "-test.run=^TestAsAProcess$")
	cmd.Env = append(append(os.Environ(), env...), "EVCGW_TEST_ARGS="+strings.Join(append(args, "--format", "json"), "\n"))
	b := &background{t: t, ended: make(chan struct{})}
	cmd.Stdout, cmd.Stderr = b, b
	require.NoError(t, cmd.Start())
	go func() {
		defer close(b.ended)
		_ = cmd.Wait() // the status tells
		b.status = cmd.ProcessState.ExitCode()
	}()
	t.Cleanup(func() {
		_ = cmd.Process.Kill() // it may have ended
		<-b.ended
		if t.Failed() {
			t.Logf("evcgw %s:\n%.8000s", args[0], &b.output)
		}
	})
	return process{b, cmd.Process.Pid}
}

func (p process) signal(s syscall.Signal) { require.NoError(p.t, syscall.Kill(p.pid, s)) }

func (p process) awaitStopped() {
	require.Eventually(p.t, func() bool {
		status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", p.pid)) // empty if it has ended
		return strings.Contains(string(status), "State:\tT")
	}, time.Minute, 5*time.Millisecond, "the process never stopped")
}

func (p process) awaitEnd() int {
	select {
	case <-p.ended:
	case <-time.After(time.Minute):
		require.Fail(p.t, "the process did not end")
	}
	return p.status
}

const (
	powerUp       = "02007000000017" // SIM-2
	systemFailure = "03007000000037" // SIM-3
)

var brakeOn, brakeOff = [2]bool{false, true}, [2]bool{false, false}

// releasedGateway returns a gateway on the test adaptor that has power and does not brake.
func releasedGateway(t *testing.T, args ...string) (process, *facility) {
	profile := savedIn(t, t.TempDir(), "lab.yaml", "version: 1\nextends: subset094\nadaptor: {odometry_timeout: 1m}\n")
	p := asAProcess(t, nil, append([]string{"run", "--profile", profile}, args...)...)
	f := connectFacility(t, p.background, "SIM", "TIU-1", "TIU-2", "TIU-3", "ODO", "CMD")
	require.Equal(t, brakeOn, f.brakes())
	f.send("SIM", powerUp)
	require.Equal(t, brakeOff, f.brakes())
	return p, f
}

func TestEverySignalToEndCommandsTheBrake(t *testing.T) {
	for name, c := range map[string]struct {
		signals  []syscall.Signal
		statuses []int
	}{
		"Ctrl-C":        {[]syscall.Signal{syscall.SIGINT}, []int{exitGood}},
		"Ctrl-\\":       {[]syscall.Signal{syscall.SIGQUIT}, []int{exitGood}},
		"watchdog":      {[]syscall.Signal{syscall.SIGABRT}, []int{134}},
		"second signal": {[]syscall.Signal{syscall.SIGINT, syscall.SIGTERM}, []int{exitGood, 130, 143}},
	} {
		t.Run(name, func(t *testing.T) {
			p, f := releasedGateway(t)
			for _, s := range c.signals {
				p.signal(s)
			}
			assert.Equal(t, brakeOn, f.brakes())
			assert.Contains(t, c.statuses, p.awaitEnd())
		})
	}
}

func TestCtrlZBrakesEvenASleepingEngineBeforeTheProcessStops(t *testing.T) {
	path := filepath.Join(t.TempDir(), "run.pcapng")
	p, f := releasedGateway(t, "--capture", path)
	f.send("TIU-1", "0a005689af") // sleeping
	p.await(`"mode":"SL"`)
	p.signal(syscall.SIGTSTP)
	p.awaitStopped()
	require.Equal(t, brakeOn, f.brakes(), "a stopped process can send nothing, so this came before")
	p.signal(syscall.SIGCONT)
	require.Equal(t, brakeOff, f.brakes(), "a sleeping engine only memorises the fault")
	f.send("TIU-1", "0a005a89af") // awake
	p.await(`"mode":"SF"`)
	p.signal(syscall.SIGTERM)
	require.Equal(t, exitGood, p.awaitEnd())
	assert.Contains(t, evcgw(t, "", "replay", path).stderr, "are identical")
}

func TestAPauseIsAFaultBeforeTheInputThatWaited(t *testing.T) {
	p, f := releasedGateway(t)
	p.signal(syscall.SIGSTOP)
	p.awaitStopped()
	f.send("TIU-1", "0a005689af") // sleeping, in which a fault would not brake
	time.Sleep(600 * time.Millisecond)
	p.signal(syscall.SIGCONT)
	require.Equal(t, brakeOn, f.brakes())
	p.await(`"mode":"SF".*the process was paused for`)
}

func TestAnInterruptEndsTheWaitForANamedPipe(t *testing.T) {
	t.Parallel()
	pipe := filepath.Join(t.TempDir(), "pipe")
	require.NoError(t, syscall.Mkfifo(pipe, 0o600))
	p := asAProcess(t, nil, "rack", "--script", pipe)
	writer, err := os.OpenFile(pipe, os.O_WRONLY, 0) // returns once the command reads
	require.NoError(t, err)
	defer writer.Close() //nolint:errcheck // nothing is written
	p.signal(syscall.SIGINT)
	assert.Equal(t, 130, p.awaitEnd())
}

func TestSystemdHearsOfTheStartTheLoopAndTheEnd(t *testing.T) {
	t.Parallel()
	address := filepath.Join(t.TempDir(), "notify")
	manager, err := net.ListenPacket("unixgram", address)
	require.NoError(t, err)
	defer manager.Close() //nolint:errcheck // only read
	require.NoError(t, manager.SetDeadline(time.Now().Add(time.Minute)))
	next := func() string {
		notice := make([]byte, 100)
		n, _, err := manager.ReadFrom(notice)
		require.NoError(t, err)
		return string(notice[:n])
	}
	p := asAProcess(t, []string{"NOTIFY_SOCKET=" + address, "WATCHDOG_USEC=400000"}, "run")
	require.Equal(t, []string{"READY=1", "WATCHDOG=1", "WATCHDOG=1"}, []string{next(), next(), next()})
	p.signal(syscall.SIGTERM)
	for notice := next(); notice != "STOPPING=1"; notice = next() {
		require.Equal(t, "WATCHDOG=1", notice)
	}
	assert.Equal(t, exitGood, p.awaitEnd())

	unit := contentOf(t, "../../docs/evcgw.service")
	assert.Contains(t, unit, "\nRestart=always\n")
	assert.NotContains(t, unit, "RestartPreventExitStatus", "the Go runtime ends a crash with status 2")
}

func TestAnInternalErrorIsNotWrongUsage(t *testing.T) {
	g := hal.NewGateway(nil, true) // a kernel that panics
	g.Tick(time.Second)
	assert.Equal(t, exitInternal, report(io.Discard, g.Err()))
}

func TestRackKeepsItsReleasedJSON(t *testing.T) {
	t.Parallel()
	const released = `{"t":0.001,"position_m":0,"event":"link","link":"btm","on":true}`
	now := inBackground(t, "rack", "--profile", serialRack(t, "")).await(`\{.*"btm".*\}`)
	assert.Empty(t, lost("rack", looseLines(t, released), looseLines(t, now), circumstance))
}
