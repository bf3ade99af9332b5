package statefile_test

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/hal/output"
	"evcgw/hal/statefile"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
)

func sample(tb testing.TB) []byte {
	tb.Helper()
	content, err := os.ReadFile("testdata/version1.json")
	require.NoError(tb, err)
	return content
}

func open(t *testing.T, path string) (*statefile.File, statefile.Found) {
	t.Helper()
	f, found, err := statefile.Open(path, func(err error) { t.Error(err) })
	require.NoError(t, err)
	return f, found
}

func TestVersion1OpensWhole(t *testing.T) {
	kept, err := statefile.Decode(sample(t))
	require.NoError(t, err)
	assert.Equal(t, etcs.L2, kept.Level.Level)
	assert.Equal(t, etcs.NewRBCID(84, 1), kept.RBC.RBC)
	assert.InDelta(t, 25, kept.National.Values.StaffResponsibleSpeed.KMH(), 1e-9)
	again, err := statefile.Encode(&kept)
	require.NoError(t, err)
	assert.Equal(t, string(sample(t)), string(again))

	_, err = statefile.Decode(append([]byte("\uFEFF"), bytes.ReplaceAll(sample(t), []byte("\n"), []byte("\r\n"))...))
	assert.NoError(t, err, "as a Windows editor saves it")
}

func TestNoChangedByteIsMisread(t *testing.T) {
	content := sample(t)
	want, err := statefile.Decode(content)
	require.NoError(t, err)
	for i := range content {
		content[i] ^= 1
		if got, err := statefile.Decode(content); err == nil {
			require.Equal(t, want, got, "byte %d", i)
		}
		content[i] ^= 1
	}
}

func TestTheLatestStateIsThereForTheNextProcess(t *testing.T) {
	path := filepath.Join(t.TempDir(), "state.json")
	f, found := open(t, path)
	assert.Zero(t, found)
	_, _, err := statefile.Open(path, nil)
	require.ErrorIs(t, err, output.ErrClaimed)
	for network := range uint32(100) {
		require.NoError(t, f.Keep(&kernel.Retained{Network: network}))
	}
	require.NoError(t, f.Close())

	f, found = open(t, path)
	assert.Equal(t, &kernel.Retained{Network: 99}, found.Retained)
	require.NoError(t, f.Close())
}

func TestEachDamagedFileIsKept(t *testing.T) {
	path := filepath.Join(t.TempDir(), "state.json")
	for i, aside := range []string{path + ".damaged", path + ".damaged-2"} {
		damaged := sample(t)[:100*i]
		require.NoError(t, os.WriteFile(path, damaged, 0o600))
		f, found := open(t, path)
		require.NoError(t, f.Keep(&kernel.Retained{}))
		require.NoError(t, f.Close())
		assert.Nil(t, found.Retained)
		require.Error(t, found.Damage)
		assert.Equal(t, aside, found.KeptAs)
		kept, err := os.ReadFile(aside)
		require.NoError(t, err)
		assert.Equal(t, damaged, kept)
	}
}

func TestANewerFileOrAFolderIsRefused(t *testing.T) {
	path := filepath.Join(t.TempDir(), "state.json")
	require.NoError(t, os.WriteFile(path, bytes.Replace(sample(t), []byte(`"version": 1`), []byte(`"version": 2`), 1), 0o600))
	_, _, err := statefile.Open(path, nil)
	require.ErrorIs(t, err, statefile.ErrNewer)
	_, _, err = statefile.Open(t.TempDir(), nil)
	require.Error(t, err)
}

func TestAWriteThatFailsIsReported(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "gone")
	require.NoError(t, os.Mkdir(folder, 0o700))
	failures := make(chan error, 1)
	f, _, err := statefile.Open(filepath.Join(folder, "state.json"), func(err error) { failures <- err })
	require.NoError(t, err)
	if os.RemoveAll(folder) != nil {
		t.Skip("the folder of a claimed file cannot be removed here")
	}
	require.NoError(t, f.Keep(&kernel.Retained{}))
	require.ErrorContains(t, <-failures, "not kept")
	require.ErrorContains(t, f.Close(), "does not hold the latest state")
}

func FuzzDecode(f *testing.F) {
	f.Add(sample(f))
	f.Fuzz(func(t *testing.T, content []byte) {
		if kept, err := statefile.Decode(content); err == nil {
			require.Empty(t, kernel.New(kernel.DefaultConfig()).Step(0, kept).Events)
		}
	})
}
