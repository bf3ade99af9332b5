package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

func TestRunWithAStateFileKnowsTheLevelOfTheRunBefore(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	state, pcap, jru := filepath.Join(dir, "state.json"), filepath.Join(dir, "run.pcapng"), filepath.Join(dir, "run.jru")
	run := inBackground(t, "run", "--driver", "L2", "--state", state)
	run.await(`"level":"L2"`, `"mode":"SR"`)
	require.Eventually(t, func() bool {
		content, _ := os.ReadFile(state) // it may not be there yet
		return strings.Contains(string(content), `"level": "L2"`)
	}, time.Minute, 20*time.Millisecond, "it is written while the process runs")
	require.Equal(t, exitGood, run.stop())

	run = inBackground(t, "run", "--state", state, "--capture", pcap, "--jru", jru)
	run.await(`"level":"L2","reason":"it was stored without power"`)
	require.Equal(t, exitGood, run.stop())
	require.Regexp(t, `L2.*SB|SB.*L2`, evcgw(t, "", "jru", jru).stdout)

	require.NoError(t, os.Remove(state))
	replayed := evcgw(t, "", "replay", pcap)
	require.Equal(t, exitGood, replayed.status, replayed.stderr)
	require.Contains(t, replayed.stdout, "level L2: it was stored without power")
}

func TestRunKeepsADamagedStateFileAndStartsWithoutIt(t *testing.T) {
	t.Parallel()
	state := savedIn(t, t.TempDir(), "state.json", `{"format":"evcgw-state","vers`)
	run := inBackground(t, "run", "--state", state)
	run.await(`"mode":"SB"`)
	require.Equal(t, exitGood, run.stop())
	require.Contains(t, run.output.String(), "is damaged")
	require.NotContains(t, run.output.String(), `"event":"level"`)
	require.FileExists(t, state+".damaged")

	same := evcgw(t, "", "run", "--state", state, "--jru", state, "--overwrite")
	require.Equal(t, exitUsage, same.status)
	require.Contains(t, same.stderr, "the same file")
}
