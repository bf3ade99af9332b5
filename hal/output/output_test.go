package output_test

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/hal/output"
)

// contents returns each file of a folder, hidden ones too.
func contents(t *testing.T, dir string) map[string]string {
	entries, err := os.ReadDir(dir)
	require.NoError(t, err)
	files := map[string]string{}
	for _, entry := range entries {
		data, err := os.ReadFile(filepath.Join(dir, entry.Name()))
		require.NoError(t, err)
		files[entry.Name()] = string(data)
	}
	return files
}

func TestANameHasOneHolderByAnySpelling(t *testing.T) {
	dir := t.TempDir()
	path, link := filepath.Join(dir, "report"), filepath.Join(t.TempDir(), "link")
	require.NoError(t, os.Symlink(path, link))
	first, err := output.Take(link, false)
	require.NoError(t, err)
	assert.NoFileExists(t, path)
	for _, spelling := range []string{path, link, dir + "/./report"} {
		_, err = output.Take(spelling, true)
		assert.ErrorIs(t, err, output.ErrClaimed)
	}
	require.NoError(t, first.Save([]byte("one")))
	require.NoError(t, first.Save([]byte("two")))
	first.Release()
	assert.ErrorIs(t, output.Save(path, []byte("three"), false), fs.ErrExist)
	assert.Equal(t, map[string]string{"report": "two"}, contents(t, dir))
}

func TestRivalsNeverHoldANameTogether(t *testing.T) {
	path := filepath.Join(t.TempDir(), strings.Repeat("n", 255))
	var holders, turns atomic.Int32
	var rivals sync.WaitGroup
	for range 8 {
		rivals.Go(func() {
			for range 200 {
				if claim, err := output.Take(path, true); err == nil {
					assert.EqualValues(t, 1, holders.Add(1))
					turns.Add(1)
					_, _ = os.Stat(path) // takes a moment
					holders.Add(-1)
					claim.Release()
				}
			}
		})
	}
	rivals.Wait()
	assert.Positive(t, turns.Load())
	assert.Empty(t, contents(t, filepath.Dir(path)))
}

func TestAFileThatAppearsMeanwhileIsKeptAndSoIsOurs(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "run.html")
	claim, err := output.Take(path, false)
	require.NoError(t, err)
	require.NoError(t, os.WriteFile(path, []byte("theirs"), 0o600))
	err = claim.Save([]byte("ours"))
	claim.Release()
	require.ErrorIs(t, err, fs.ErrExist)
	_, aside, _ := strings.Cut(err.Error(), "is saved as ")
	assert.Equal(t, map[string]string{"run.html": "theirs", filepath.Base(aside): "ours"}, contents(t, dir))
}

func TestReplacingKeepsTheModeAndIgnoresWhatAKilledHolderLeft(t *testing.T) {
	dir := t.TempDir()
	for _, name := range []string{"state", ".state.claim", ".state.new"} {
		require.NoError(t, os.WriteFile(filepath.Join(dir, name), []byte("old"), 0o600))
	}
	require.NoError(t, output.Save(filepath.Join(dir, "state"), []byte("new"), true))
	assert.Equal(t, map[string]string{"state": "new"}, contents(t, dir))
	info, err := os.Stat(filepath.Join(dir, "state"))
	require.NoError(t, err)
	assert.EqualValues(t, 0o600, info.Mode().Perm())
}

func TestADeviceNeedsNoClaim(t *testing.T) {
	first, err := output.Take(os.DevNull, false)
	require.NoError(t, err)
	defer first.Release()
	require.NoError(t, output.Save(os.DevNull, []byte("x"), false))
	file, err := first.Create(true)
	require.NoError(t, err)
	assert.NoError(t, output.Sync(file))
	assert.NoError(t, file.Close())
}
