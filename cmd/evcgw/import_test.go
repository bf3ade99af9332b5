package main

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const aDocument = "../../bench/importer/testdata/emergency-stop.txt"

func TestBenchRunsADocument(t *testing.T) {
	got := evcgw(t, "", "bench", aDocument, "--level", "L2", "--mode", "FS")
	assert.Equal(t, exitGood, got.status, got.stderr)
	assert.Contains(t, got.stdout, "2 runs: 2 passed")
	assert.Contains(t, got.stderr, "case 7100100.2 is deleted")
	assert.Contains(t, got.stderr, "24 of 24 steps understood")

	assert.Equal(t, exitUsage, evcgw(t, "", "bench", "--overlay", "x.yaml").status)
	scenario := filepath.Join(t.TempDir(), "scenario.txt")
	require.NoError(t, os.WriteFile(scenario, []byte("case: t\napplies: {levels: L1, modes: SR}\nsteps: [wait: 1s]"), 0o600))
	assert.Equal(t, exitGood, evcgw(t, "", "bench", scenario).status, "a scenario may have any name")
}

func TestImportReplacesOnlyWhatNobodyHasEdited(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "new")
	file, overlay := filepath.Join(folder, "7100100.3.yaml"), filepath.Join(folder, "7100100.overlay.yaml")
	require.Equal(t, exitGood, evcgw(t, "", "import", aDocument, "--into", folder).status)
	require.NoError(t, os.WriteFile(overlay, []byte("cases: {3: {prepare: [wait: 7s]}}"), 0o600))
	require.Equal(t, exitGood, evcgw(t, "", "import", aDocument, "--into", folder, "--overlay", folder).status)
	content, err := os.ReadFile(file)
	require.NoError(t, err)
	assert.Contains(t, string(content), "wait: 7s")
	assert.Contains(t, string(content), "From the overlay: prepare (line 1).")
	assert.Contains(t, evcgw(t, "", "bench", folder, "--case", "7100100.3").stdout, "1 passed")

	require.NoError(t, os.WriteFile(file, append(content, "# mine\n"...), 0o600))
	refused := evcgw(t, "", "import", aDocument, "--into", folder)
	assert.Equal(t, exitUsage, refused.status)
	assert.Contains(t, refused.stderr, "--overwrite")
	content, err = os.ReadFile(file)
	require.NoError(t, err)
	assert.Contains(t, string(content), "# mine")
	assert.Equal(t, exitGood, evcgw(t, "", "import", aDocument, "--into", folder, "--overwrite").status)
}
