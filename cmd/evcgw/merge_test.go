package main

import (
	"crypto/sha256"
	"flag"
	"fmt"
	"html"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/sharedtest"
)

var junitSchema = flag.String("junit-xsd", "", "check the strict JUnit form against this copy of junit-10.xsd, with xmllint")

// variedCases has a run that fails in the second of its three variants.
const variedCases = mixedCases + `---
case: stop 1/2
title: An emergency stop trips the train, which takes longer than the second variant allows
requirements: 3.10.2.3
applies: {levels: L2, modes: FS}
given: {speed: 20km/h}
variants: [{name: slow, values: {t: 2s}}, {name: quick, values: {t: 50ms}}, {name: third, values: {t: 3s}}]
steps:
  - rbc: {message: 16}
  - wait: 5s
  - {since: 1, expect: {mode: TR}, within: $t}
`

// shards runs variedCases in three shards, in a folder of the test's own.
func shards(t *testing.T, more ...string) {
	t.Helper()
	t.Chdir(t.TempDir())
	require.NoError(t, os.WriteFile("cases.yaml", []byte(variedCases), 0o666))
	for i := 1; i <= 3; i++ {
		_, _, stderr := runBench(t, "", append([]string{"cases.yaml", "--shard", fmt.Sprint(i, "/3"), "--results", fmt.Sprint(i, ".jsonl")}, more...)...)
		require.FileExists(t, fmt.Sprint(i, ".jsonl"), stderr)
	}
}

func TestMergeGivesTheReportsOfTheWhole(t *testing.T) {
	shards(t)
	runBench(t, "", "cases.yaml", "--html", "whole.html", "--junit", "whole.xml")
	got := evcgw(t, "", "merge", "3.jsonl", "1.jsonl", "2.jsonl", "--html", "merged.html", "--junit", "merged.xml")
	assert.Equal(t, exitRejected, got.status)
	assert.Equal(t, "evcgw: 2 of 5 runs failed and 0 were blocked\n", got.stderr)
	occasion := regexp.MustCompile(`\d{4}-\d\d-\d\d.\d\d:\d\d:\d\d|<div><dt>Shard</dt><dd>3 of 3 merged</dd></div>`)
	for _, kind := range []string{".html", ".xml"} {
		assert.Equal(t, occasion.ReplaceAllString(contentOf(t, "whole"+kind), ""), occasion.ReplaceAllString(contentOf(t, "merged"+kind), ""))
	}
}

func TestMergeReportsAMissingOrDoubledShard(t *testing.T) {
	shards(t, "--mode", "SB")
	require.Equal(t, exitGood, evcgw(t, "", "merge", "1.jsonl", "2.jsonl", "3.jsonl").status)
	for want, files := range map[string][]string{
		"shard 2/3 is missing":                 {"1.jsonl", "3.jsonl"},
		"shards 1/3 to 2/3 are missing":        {"3.jsonl"},
		"shard 1/3 is doubled: 1.jsonl counts": {"1.jsonl", "2.jsonl", "3.jsonl", "./1.jsonl"},
	} {
		got := evcgw(t, "", append([]string{"merge", "--html", "r.html", "--junit", "r.xml"}, files...)...)
		assert.Equal(t, exitRejected, got.status)
		assert.Contains(t, got.stderr, want)
		assert.Regexp(t, `(?s)This report is not complete.*`+want, contentOf(t, "r.html"))
		assert.Regexp(t, `(?s)<testsuites [^>]* errors="1".*<error message="`+want, contentOf(t, "r.xml"))
	}
}

func TestMergeRefusesWhatDoesNotBelongTogether(t *testing.T) {
	shards(t)
	second := contentOf(t, "2.jsonl")
	other := func(args ...string) string {
		runBench(t, variedCases+"# changed\n", append(args, "--results", "other.jsonl")...)
		return contentOf(t, "other.jsonl")
	}
	for want, content := range map[string]string{
		`the seed is "0" in one and "7"`:        other("cases.yaml", "--shard", "2/3", "--seed", "7"),
		"the number of shards":                  other("cases.yaml", "--shard", "2/2"),
		"the unit":                              other("cases.yaml", "--shard", "2/3", "--unit", "X"),
		"the hash of the selected scenarios":    other("-", "--shard", "2/3"),
		"other.jsonl: run 2 of 2 is damaged":    second[:len(second)-9],
		"promises 2 runs, but the file holds 0": second[:strings.Index(second, "\n")],
		"other.jsonl: this is no results file":  `{"case":"mixed"}`,
		"have version 2; this evcgw reads":      strings.Replace(second, `"version":1`, `"version":2`, 1),
		"has 1 of them, but the file holds 2":   strings.Replace(second, `"2/3"`, `"3/3"`, 1),
	} {
		require.NoError(t, os.WriteFile("other.jsonl", []byte(content), 0o666))
		got := evcgw(t, "", "merge", "1.jsonl", "other.jsonl", "--html", "r.html")
		assert.Equal(t, exitRejected, got.status, want)
		assert.Contains(t, got.stderr, want)
		assert.NoFileExists(t, "r.html")
	}
	assert.Equal(t, exitUsage, evcgw(t, "", "merge", "1.jsonl", "--html", "1.jsonl").status)
}

func TestBenchReportHoldsTheEvidence(t *testing.T) {
	captures := t.TempDir()
	shards(t, "--capture", captures, "--unit", "EVC <7>", "--unit-version", "4.2.1", "--operator", "Lab 2")
	require.NoError(t, os.Mkdir("out", 0o777))
	evcgw(t, "", "merge", "1.jsonl", "2.jsonl", "3.jsonl", "--html", "out/r.html", "--junit", "out/r.xml")
	page := contentOf(t, "out/r.html")
	program, err := os.Executable()
	require.NoError(t, err)
	for _, report := range []string{page, contentOf(t, "out/r.xml")} {
		for _, want := range []string{"EVC &lt;7&gt;", "4.2.1", "Lab 2", "variant third did not run: the run ended in an earlier variant"} {
			assert.Contains(t, report, want)
		}
		for _, file := range []string{program, "cases.yaml", filepath.Join(captures, "stop-1-2-L2-FS-quick.pcapng")} {
			assert.Contains(t, report, fmt.Sprintf("%x", sha256.Sum256([]byte(contentOf(t, file)))), file)
		}
	}
	assert.Regexp(t, `<dt>Began</dt><dd>20\d\d-.* UTC</dd>`, page)
	assert.Contains(t, page, `id="run-mixed-L1-SR"`)
	assert.Contains(t, page, `href="#run-stop_20_1_2f_2-L2-FS"`)

	// The trip was judged 5 s after it came; the report has the time and the frame of its coming.
	sent := regexp.MustCompile(`<time>([\d.]+)</time>[^\n]*an RBC to act`).FindStringSubmatch(page)
	trip := regexp.MustCompile(`<time>([\d.]+)</time> <a class="frame" href="([^"#]+)#frame=(\d+)">[^\n]*mode TR within 2s`).FindStringSubmatch(page)
	require.NotNil(t, trip)
	seconds := func(text string) float64 {
		v, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
		require.NoError(t, err)
		return v
	}
	assert.InDelta(t, seconds(sent[1])+0.1, seconds(trip[1]), 0.001)
	capture := filepath.Join("out", html.UnescapeString(trip[2]))
	require.FileExists(t, capture)
	tshark := sharedtest.Peer(t, "tshark", "--version")
	times := strings.Fields(tshark("", "-r", capture, "-T", "fields", "-e", "frame.time_relative"))
	frame := int(seconds(trip[3]))
	assert.InDelta(t, seconds(trip[1]), seconds(times[frame-1]), 0.001)
	assert.Less(t, seconds(times[frame-2]), seconds(times[frame-1]), "it is the first frame at that time")
}

func TestStrictJUnitLacksOnlyWhatJenkinsRefuses(t *testing.T) {
	shards(t)
	evcgw(t, "", "merge", "1.jsonl", "2.jsonl", "--junit", "usual.xml")
	evcgw(t, "", "merge", "1.jsonl", "2.jsonl", "--junit", "strict.xml", "--junit-strict")
	usual := contentOf(t, "usual.xml")
	refused := regexp.MustCompile(`(<testsuites [^>]*) skipped="\d+"|(<testcase [^>]*) file="[^"]*"`)
	assert.Len(t, refused.FindAllString(usual, -1), 1+4)
	assert.Equal(t, refused.ReplaceAllString(usual, "$1$2"), contentOf(t, "strict.xml"))
	if *junitSchema != "" {
		out, err := exec.CommandContext(t.Context(), "xmllint", "--noout", "--schema", *junitSchema, "strict.xml").CombinedOutput()
		assert.NoError(t, err, "%s", out)
	}
}

func TestBenchSuites(t *testing.T) {
	count := func(args ...string) int {
		status, stdout, stderr := runBench(t, "", append(args, "--list")...)
		require.Equal(t, exitGood, status, stderr)
		return strings.Count(stdout, "\n")
	}
	assert.Equal(t, []int{241, 241}, []int{count(), count("--suite", "subset-076")})
	assert.Positive(t, count("--suite", "srs", "--case", "3.10"))
	assert.Equal(t, 241+count("--suite", "srs"), count("--suite", "all"))
	status, _, stderr := runBench(t, mixedCases, "--suite", "srs", "-")
	assert.Equal(t, exitUsage, status)
	assert.Contains(t, stderr, "goes without a PATH")
}
