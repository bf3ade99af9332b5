package main

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/sharedtest"
)

var consoleBlock = regexp.MustCompile("(?s)```console\n(.*?)```")

// Each command of a walk-through succeeds, and prints the excerpts that follow it.
func TestTheWalkThroughsRunAsWritten(t *testing.T) {
	docs := filepath.Join(sharedtest.Root(t), "docs")
	for _, path := range []string{"laboratory", "ci", "field"} {
		t.Run(path, func(t *testing.T) {
			page, err := os.ReadFile(filepath.Join(docs, "path-"+path+".md"))
			require.NoError(t, err)
			t.Chdir(t.TempDir())
			require.NoError(t, os.CopyFS("docs/examples", os.DirFS(filepath.Join(docs, "examples"))))
			blocks := consoleBlock.FindAllStringSubmatch(string(page), -1)
			require.GreaterOrEqual(t, len(blocks), 3)
			var got outcome
			for _, block := range blocks {
				for line := range strings.Lines(block[1]) {
					if command, is := strings.CutPrefix(line, "$ evcgw "); is {
						got = evcgw(t, "", strings.Fields(command)...)
						require.Equal(t, exitGood, got.status, "%s%s", line, got.stderr)
					} else {
						assert.Contains(t, got.stdout, strings.TrimSuffix(line, "\n"))
					}
				}
			}
		})
	}
}
