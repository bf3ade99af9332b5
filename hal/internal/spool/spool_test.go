package spool

import (
	"bytes"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

// stuck returns a file whose disk takes nothing until the reader is read.
func stuck(t *testing.T, o Options) (*File, io.Reader) {
	t.Helper()
	r, w, err := os.Pipe()
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, r.Close()) })
	return start(&part{file: w}, "pipe", o), r
}

func TestAStuckDiskNeverBlocksTheWriter(t *testing.T) {
	var reported []error
	f, disk := stuck(t, Options{OnError: func(err error) { reported = append(reported, err) }})
	const chunk = 1 << 16
	for i := range 3 * MaxQueued / chunk {
		_, _ = f.Write(bytes.Repeat([]byte{byte(i)}, chunk))
	}
	require.Len(t, reported, 1)
	assert.EqualError(t, reported[0], "recording to pipe stopped: the disk is more than 8 MiB behind")

	closed := make(chan error)
	go func() { closed <- f.Close() }()
	stored, err := io.ReadAll(disk)
	require.NoError(t, err)
	assert.Equal(t, reported[0], <-closed)
	require.GreaterOrEqual(t, len(stored), MaxQueued)
	for i := 0; i < len(stored); i += chunk {
		require.Equal(t, byte(i/chunk), stored[i], "what is stored has no gap")
	}
}

func TestAWaitingWriterLosesNothing(t *testing.T) {
	f, disk := stuck(t, Options{Wait: true})
	closed := make(chan error)
	go func() {
		for range 3 * MaxQueued >> 20 {
			_, _ = f.Write(make([]byte, 1<<20))
		}
		closed <- f.Close()
	}()
	n, err := io.Copy(io.Discard, disk)
	require.NoError(t, err)
	assert.EqualValues(t, 3*MaxQueued, n)
	assert.NoError(t, <-closed)
}

func TestContinueKeepsAnExistingFile(t *testing.T) {
	dir := t.TempDir()
	name := func(s string) string { return filepath.Join(dir, s) }
	require.NoError(t, os.WriteFile(name("c"), []byte("precious"), 0o644))
	f, err := Create(name("a"), Options{})
	require.NoError(t, err)
	for _, next := range []string{"b", "c", "d"} {
		_, _ = f.Write([]byte("before " + next))
		f.Continue(name(next))
	}
	assert.ErrorIs(t, f.Close(), fs.ErrExist)
	for file, want := range map[string]string{"a": "before b", "b": "before c", "c": "precious"} {
		got, err := os.ReadFile(name(file))
		require.NoError(t, err)
		assert.Equal(t, want, string(got))
	}
	assert.NoFileExists(t, name("d"))
}
