package main

import (
	"bytes"
	"context"
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

// outcome is what a user sees of one command line.
type outcome struct {
	status         int
	stdout, stderr string
}

// evcgw runs a command line in this process.
func evcgw(t *testing.T, stdin string, args ...string) outcome {
	t.Helper()
	var stdout, stderr bytes.Buffer
	status := execute(t.Context(), args, strings.NewReader(stdin), &stdout, &stderr)
	return outcome{status, stdout.String(), stderr.String()}
}

func TestUnknownFlagIsWrongUsage(t *testing.T) {
	got := evcgw(t, "", "--colour")
	assert.Equal(t, exitUsage, got.status)
	assert.Contains(t, got.stderr, "--colour")
	assert.Empty(t, got.stdout)
}

func TestVersion(t *testing.T) {
	release = "v1.2.3"
	t.Cleanup(func() { release = "" })
	assert.Equal(t, outcome{exitGood, "evcgw version v1.2.3\n", ""}, evcgw(t, "", "--version"))
}

func TestWrongUsageSaysWhatIsExpected(t *testing.T) {
	for want, args := range map[string][]string{
		"usage: evcgw replay FILE":      {"replay"},
		"usage: evcgw shape [FILE|HEX]": {"shape", "one.txt", "two.txt"},
		"Did you mean this?\n  decode":  {"decod"},
		"--exit-code needs --diff":      {"decode", "--exit-code"},
	} {
		got := evcgw(t, "", args...)
		assert.Equal(t, exitUsage, got.status, args)
		assert.Contains(t, got.stderr, want)
	}
}

// silentPipe is standard input whose user presses Ctrl-C instead of typing.
type silentPipe struct {
	interrupt func()
	closed    <-chan struct{}
}

func (p silentPipe) Read([]byte) (int, error) {
	p.interrupt()
	<-p.closed
	return 0, io.EOF
}

func TestCtrlCEndsTheWaitForStandardInput(t *testing.T) {
	for _, command := range []string{"bench", "curves", "decode", "encode", "jru", "replay", "shape"} {
		ctx, interrupt := context.WithCancel(t.Context())
		var stderr bytes.Buffer
		status := execute(ctx, []string{command, "-"}, silentPipe{interrupt, t.Context().Done()}, io.Discard, &stderr)
		assert.Equal(t, outcome{exitUsage, "", "evcgw: interrupted\n"}, outcome{status, "", stderr.String()}, command)
	}
}

func TestALegacyCodePageIsNamedWhereItShows(t *testing.T) {
	const windows1251, notice = "\xCF\xF3\xF2\xFC", "the file is not Unicode"
	const telegram = ";A0007F802000BFC0\n"
	assert.Contains(t, evcgw(t, standingCase+"title: "+windows1251, "bench", "-", "--list").stderr, "standard input:4: "+notice)
	assert.Empty(t, evcgw(t, standingCase+"# "+windows1251, "bench", "-", "--list").stderr)
	assert.Empty(t, evcgw(t, standingCase+"title: Путь", "bench", "-", "--list").stderr)

	got := evcgw(t, "BG 1"+telegram+strings.Repeat(windows1251+telegram, 2), "decode")
	assert.Equal(t, exitGood, got.status)
	assert.Contains(t, got.stderr, "line 2: "+notice)
	assert.Equal(t, 1, strings.Count(got.stderr, notice))
	assert.Empty(t, evcgw(t, "Путь"+telegram, "decode").stderr)
}

func TestJSONLinesHoldNoTerminalControl(t *testing.T) {
	const name, escaped = "x\u009B2J\u202E\x7F\U000E0041é", `x\u009b2J\u202e\u007f\udb40\udc41é`
	assert.Contains(t, evcgw(t, name+";A0007F802000BFC0", "decode", "--format", "json").stdout, `"label":"`+escaped+`"`)
	scenario := strings.Replace(standingCase, "case: a", "case: '"+name+"'", 1)
	assert.Contains(t, evcgw(t, scenario, "bench", "-", "--format", "json").stdout, `"case":"`+escaped+`"`)
}

func TestEveryYAMLReaderRefusesAFileThatWouldGrow(t *testing.T) {
	path := saved(t, "big.yaml", strings.Repeat("k", 100_000)+": ["+strings.Repeat("1,", 50_000)+"]\n")
	for _, args := range [][]string{{"run", "--profile"}, {"bench"}, {"curves"}, {"check", "-", "--waivers"}} {
		got := evcgw(t, "", append(args, path)...)
		assert.Equal(t, exitUsage, got.status, args)
		assert.Contains(t, got.stderr, "big.yaml:1: the keys above this place are too long", args)
	}
}
