//go:build vm && linux

package vmtest

import (
	"bytes"
	"fmt"
	"io"
	"os/exec"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

// patience is generous, because the guest is emulated on a machine that may be busy.
const patience = 2 * time.Minute

// process is one evcgw on the guest's rack.
type process struct {
	t     *testing.T
	cmd   *exec.Cmd
	input io.Writer

	mu     sync.Mutex
	output bytes.Buffer
	read   int // how much of the output await has passed
}

func start(t *testing.T, command string, args ...string) *process {
	t.Helper()
	return startAs(t, 0, command, args...)
}

func startAs(t *testing.T, user uint32, command string, args ...string) *process {
	t.Helper()
	p := &process{t: t, cmd: exec.Command("/evcgw", append([]string{command, "--profile", "/rack.yaml", "--format", "json"}, args...)...)}
	p.cmd.Stdout, p.cmd.Stderr = p, p
	p.cmd.SysProcAttr = &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: user, Gid: user}}
	var err error
	p.input, err = p.cmd.StdinPipe()
	require.NoError(t, err)
	require.NoError(t, p.cmd.Start())
	t.Cleanup(func() {
		if p.stop(syscall.SIGKILL); t.Failed() {
			t.Logf("evcgw %s:\n%s", command, &p.output)
		}
	})
	return p
}

func (p *process) Write(data []byte) (int, error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.output.Write(data)
}

// await waits for each text in turn, in the output that follows the last one awaited.
func (p *process) await(texts ...string) {
	p.t.Helper()
	for _, text := range texts {
		require.Eventually(p.t, func() bool {
			p.mu.Lock()
			defer p.mu.Unlock()
			i := strings.Index(p.output.String()[p.read:], text)
			if i >= 0 {
				p.read += i + len(text)
			}
			return i >= 0
		}, patience, 100*time.Millisecond, "evcgw %s never printed %s", p.cmd.Args[1], text)
	}
}

func (p *process) tell(commands ...string) {
	p.t.Helper()
	_, err := fmt.Fprintln(p.input, strings.Join(commands, "\n"))
	require.NoError(p.t, err)
}

// wait returns the exit status.
func (p *process) wait() int {
	_ = p.cmd.Wait() // the status tells
	return p.cmd.ProcessState.ExitCode()
}

func (p *process) stop(signal syscall.Signal) int {
	_ = p.cmd.Process.Signal(signal) // it may have ended
	return p.wait()
}
