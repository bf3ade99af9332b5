package main

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestCompareChoosesWhichDifferenceFails(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	path := filepath.Join(dir, "run.pcapng")
	const moving = "case: a\napplies: {levels: L1, modes: SR}\nsteps: [{move: {speed: 30km/h}}, {wait: 2s}]\n"
	require.Equal(t, exitGood, evcgw(t, moving, "bench", "-", "--capture", path).status)
	otherRecords := savedIn(t, dir, "engine.yaml", "version: 1\nextends: loopback\nvehicle: {engine: 77}\n")
	otherEvents := savedIn(t, dir, "timeout.yaml", "version: 1\nextends: loopback\nbtm: {heartbeat: 5ms, timeout: 10ms}\n")
	for _, c := range []struct {
		profile, compare string
		status           int
		says             string
	}{
		{"loopback", "bytes", exitGood, "are identical"},
		{otherRecords, "bytes", exitRejected, "NID_ENGINE"},
		{otherRecords, "events", exitGood, "the events are the same, but not all outputs"},
		{otherEvents, "events", exitRejected, "first difference in the events"},
		{otherEvents, "none", exitGood, "not compared"},
	} {
		got := evcgw(t, "", "replay", path, "--profile", c.profile, "--compare", c.compare)
		assert.Equal(t, c.status, got.status, c)
		assert.Contains(t, got.stderr, c.says)
		assert.Contains(t, got.stderr, "replayed ")
	}
	assert.Contains(t, evcgw(t, overspeed, "replay", "-", "--compare", "events").stderr, "needs a capture")
	assert.Contains(t, evcgw(t, "", "replay", path, "--compare", "bytes", "--wire", "os").stderr, "needs --wire memory")
}

func TestAGapInARotatedCaptureIsNamed(t *testing.T) {
	t.Parallel()
	for says, damage := range map[string]func(string) error{
		"rotated.1.pcapng, is missing":  os.Remove,
		"rotated.1.pcapng, stops short": func(path string) error { return os.Truncate(path, 15000) },
		"stops short; the recording":    func(path string) error { return os.Truncate(path, 0) },
	} {
		dir := releaseSamples(t)
		require.NoError(t, damage(filepath.Join(dir, "rotated.1.pcapng")))
		for _, args := range [][]string{{"replay"}, {"replay", "--compare", "none"}, {"jru"}, {"decode"}} {
			got := evcgw(t, "", append(args, filepath.Join(dir, "rotated.pcapng"))...)
			assert.Equal(t, exitRejected, got.status, args)
			assert.Contains(t, got.stdout+got.stderr, says, args)
		}
	}
}

func TestACaptureWithoutItsLastPartIsCutAndNamesIt(t *testing.T) {
	t.Parallel()
	dir := releaseSamples(t)
	require.NoError(t, os.Remove(filepath.Join(dir, "rotated.2.pcapng")))
	got := evcgw(t, "", "replay", filepath.Join(dir, "rotated.pcapng"), "--compare", "none")
	assert.Equal(t, exitGood, got.status)
	assert.Contains(t, got.stderr, "rotated.2.pcapng")
}
