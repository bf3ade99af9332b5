package main

import (
	"io"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestEachCommandHasAManualPage(t *testing.T) {
	folder := t.TempDir()
	require.Zero(t, execute(t.Context(), []string{"manual", folder}, nil, io.Discard, io.Discard))
	for _, build := range commands {
		if cmd := build(); !cmd.Hidden {
			require.FileExists(t, filepath.Join(folder, "evcgw-"+cmd.Name()+".1"))
		}
	}
	page, err := os.ReadFile(filepath.Join(folder, "evcgw-doctor.1"))
	require.NoError(t, err)
	require.Contains(t, string(page), ".TP\n\\fB\\-\\-drive\\fR \\fINAME=VALUE\\fR\ndrive these outputs")
}

func TestTextStaysTextInAManualPage(t *testing.T) {
	require.Equal(t, "\\&.so x\n\\&.a \\ef \\(aq \\[u00B2]", roffText(".so x\n.a \\f ' ²"))
}
