package device

import (
	"encoding/binary"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"golang.org/x/sys/unix"
)

func TestLinkedChipIsOneChip(t *testing.T) {
	dev, err := filepath.EvalSymlinks(t.TempDir())
	require.NoError(t, err)
	paths := []string{dev + "/gpiochip0", dev + "/gpiochip1", dev + "/gpiochip2", dev + "/gpiochip4"}
	for i, label := range []string{"pinctrl-rp1", "adapter", "adapter"} {
		require.NoError(t, os.WriteFile(paths[i], []byte(label), 0o600))
	}
	require.NoError(t, os.Symlink("gpiochip0", paths[3]))
	labelAt := func(path string) (string, error) {
		label, err := os.ReadFile(path)
		return string(label), err
	}
	for _, name := range []string{"pinctrl-rp1", "gpiochip0", "gpiochip4", paths[0], paths[3]} {
		path, err := chooseChip(name, paths, labelAt)
		require.NoError(t, err, name)
		require.Equal(t, paths[0], path, name)
	}
	_, err = chooseChip("adapter", paths, labelAt)
	require.ErrorContains(t, err, "all have this label")
}

func TestEdgesKeepTheirNumbersAndTimes(t *testing.T) {
	events, linux, err := os.Pipe()
	require.NoError(t, err)
	line := &realLine{file: events}
	defer line.Close()
	edges, err := line.awaitEdges(nil, time.Millisecond)
	require.NoError(t, err, "a time-out is no failure")
	require.Empty(t, edges)

	require.NoError(t, binary.Write(linux, binary.NativeEndian, []unix.GPIOV2LineEvent{{Timestamp_ns: 5, Line_seqno: 1}, {Timestamp_ns: 9, Line_seqno: 4}}))
	edges, err = line.awaitEdges(nil, time.Minute)
	require.NoError(t, err)
	require.Equal(t, []edge{{number: 1, at: 5}, {number: 4, at: 9}}, edges)

	require.NoError(t, linux.Close())
	_, err = line.awaitEdges(nil, time.Minute)
	require.Error(t, err)
}
