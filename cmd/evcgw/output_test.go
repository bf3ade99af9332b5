package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const standingCase = "case: a\napplies: {levels: L1, modes: SB}\nsteps: [{expect: {mode: SB}}]\n"

func TestARerunReplacesItsReports(t *testing.T) {
	dir := t.TempDir()
	junit, page := savedIn(t, dir, "made-by-mktemp.xml", ""), filepath.Join(dir, "page.html")
	for _, name := range []string{"first", "second"} {
		got := evcgw(t, "title: "+name+" try\n"+standingCase, "bench", "-", "--junit", junit, "--html", page)
		require.Equal(t, exitGood, got.status, got.stderr)
		assert.Contains(t, contentOf(t, junit), name+" try")
		assert.Contains(t, contentOf(t, page), name+" try")
	}
	require.Equal(t, exitGood, evcgw(t, overspeed, "replay", "-", "--html", page).status)
	assert.Contains(t, contentOf(t, page), "Replay of standard input")
	assert.Contains(t, evcgw(t, "", "run", "--for", "1ms", "--html", page).stderr, "add --overwrite")
}

func TestAReportReplacesNoOtherFile(t *testing.T) {
	for _, content := range []string{
		"\x0A\x0D\x0D\x0A\x00", overspeed, "<!DOCTYPE html>\n<title>My notes on evcgw</title>",
		"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"another tool\">",
	} {
		path := saved(t, "precious", content)
		for _, args := range [][]string{{"bench", "-", "--junit"}, {"bench", "-", "--html"}, {"replay", "-", "--html"}, {"run", "--for", "1ms", "--html"}} {
			got := evcgw(t, standingCase, append(args, path, "--overwrite")...)
			assert.Equal(t, exitUsage, got.status, args)
			assert.Contains(t, got.stderr, "is no earlier report", args)
			assert.Empty(t, got.stdout, "it is refused before any work")
			require.Equal(t, content, contentOf(t, path), args)
		}
	}
}

func TestNoOutputReplacesAnInput(t *testing.T) {
	dir := t.TempDir()
	const part = "case: part\nsteps: [{wait: 1s}]\n"
	savedIn(t, dir, "case.yaml", standingCase)
	sub, trace, link := savedIn(t, dir, "part.yaml", part), savedIn(t, dir, "trace.csv", overspeed), filepath.Join(dir, "link")
	require.NoError(t, os.Symlink(trace, link))
	for _, args := range [][]string{{"bench", dir, "--capture", sub}, {"replay", trace, "--scenario", link}} {
		got := evcgw(t, "", append(args, "--overwrite")...)
		assert.Equal(t, exitUsage, got.status, args)
		assert.Contains(t, got.stderr, "name the same file")
	}
	assert.Equal(t, part, contentOf(t, sub))
	assert.Equal(t, overspeed, contentOf(t, trace))
}

func TestADashIsNoOutputFile(t *testing.T) {
	for _, args := range [][]string{{"bench", "--junit"}, {"bench", "--capture"}, {"replay", "x", "--scenario"}, {"run", "--for", "1ms", "--jru"}} {
		assert.Contains(t, evcgw(t, "", append(args, "-")...).stderr, "needs the name of a file", args)
	}
	assert.NoFileExists(t, "-")
}

func contentOf(t *testing.T, path string) string {
	t.Helper()
	content, err := os.ReadFile(path)
	require.NoError(t, err)
	return string(content)
}

func TestEveryReaderSaysThatACaptureIsCut(t *testing.T) {
	path := filepath.Join(t.TempDir(), "whole.pcapng")
	require.Equal(t, exitGood, evcgw(t, strings.Replace(standingCase, "SB", "FS", 2), "bench", "-", "--capture", path).status)
	whole := contentOf(t, path)
	for command, want := range map[string]string{"decode": "stops short", "jru": "stops short", "replay": "up to its last complete record"} {
		assert.NotContains(t, evcgw(t, "", command, path).stderr, want, command)
		got := evcgw(t, "", command, saved(t, "cut.pcapng", whole[:len(whole)-9]))
		assert.Equal(t, exitGood, got.status, command)
		assert.Contains(t, got.stderr, want, command)
		assert.Equal(t, 1, strings.Count(evcgw(t, "", command, saved(t, "stub.pcapng", whole[:200])).stderr, "stub.pcapng"), command)
	}
}

func TestTwoCommandsNeverShareAnOutput(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	page, pcap := filepath.Join(dir, "run.html"), filepath.Join(dir, "run.pcapng")
	first := inBackground(t, "run", "--html", page, "--capture", pcap, "--sync")
	first.await(`"mode":"SB"`)
	for _, args := range [][]string{
		{"run", "--for", "1ms", "--html", page}, {"run", "--for", "1ms", "--jru", page}, {"run", "--for", "1ms", "--capture", pcap},
		{"replay", "-", "--html", page}, {"bench", "-", "--html", page}, {"bench", "-", "--capture", pcap},
	} {
		got := evcgw(t, standingCase, append(args, "--overwrite")...)
		assert.Equal(t, exitUsage, got.status, args)
		assert.Contains(t, got.stderr, "another evcgw is writing this file", args)
	}
	require.Equal(t, exitGood, first.stop())
	live := contentOf(t, page)
	for _, args := range [][]string{{"replay", pcap}, {"bench", "-"}} {
		got := evcgw(t, standingCase, append(args, "--html", page)...)
		assert.Equal(t, exitUsage, got.status)
		assert.Contains(t, got.stderr, "is the report of a live run")
	}
	assert.Equal(t, live, contentOf(t, page))
	assert.Equal(t, exitGood, evcgw(t, "", "replay", pcap, "--html", page, "--overwrite").status)
	left, err := os.ReadDir(dir)
	require.NoError(t, err)
	assert.Len(t, left, 2, "no claim is left behind")
}
