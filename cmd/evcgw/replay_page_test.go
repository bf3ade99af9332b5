package main

import (
	"encoding/json"
	"fmt"
	"html"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const recorderExport = "../../bench/source/testdata/jru-export.csv"

// pageData is what a journey page gives its script.
type pageData struct {
	Axis    string
	Opening *int
	Samples [][]float64
	Sources []struct{ Title, Tree string }
	Marks   []struct {
		Class, Title, Cause, Where, Invented string
		T, Position                          float64
		Source, Packet                       *int
	}
}

// replayedPage replays with --html, and returns the page's text above its data, and that data.
func replayedPage(t *testing.T, stdin string, args ...string) (got outcome, words string, data pageData) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "journey.html")
	got = evcgw(t, stdin, append([]string{"replay", "--html", path}, args...)...)
	page, err := os.ReadFile(path)
	require.NoError(t, err, got.stderr)
	parts := regexp.MustCompile(`(?s)<body>(.*)<script type="application/json" id="data">(.*?)</script>`).FindStringSubmatch(string(page))
	require.NoError(t, json.Unmarshal([]byte(parts[2]), &data))
	return got, html.UnescapeString(regexp.MustCompile(`<[^>]*>`).ReplaceAllString(parts[1], "")), data
}

func TestPageTellsAllThatTheTerminalTold(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct {
		file, axis string
		args       []string
	}{
		"a trace":           {args: []string{"../../docs/examples/late-braking.csv"}},
		"a recording":       {args: []string{recorderExport}},
		"late and far away": {file: "time_s,position_m,speed_kmh,hex\n100.51,1910.4,50,\n110,2042.2,50," + groupOne + "\n"},
		"falling positions": {file: "km,hex\n12.5," + groupOne + "\n12.1," + groupTwo + "\n", axis: "falling"},
		"a turn back":       {file: "time_s,position_m\n0,0\n20,50\n25,50\n40,30\n", axis: "run"},
	} {
		if c.file != "" {
			c.args = []string{"-"}
		}
		got, words, data := replayedPage(t, c.file, c.args...)
		events, _, _ := strings.Cut(got.stdout, "\nrecorded against")
		lines := strings.Split(strings.TrimSuffix(events, "\n"), "\n")
		require.Len(t, data.Marks, len(lines), name)
		for i, m := range data.Marks {
			assert.Contains(t, lines[i], fmt.Sprintf("%9.2f s %10.1f m  %s", m.T, m.Position, m.Title), name)
			assert.Contains(t, lines[i], m.Cause, name)
		}
		for line := range strings.Lines(got.stderr) {
			assert.Contains(t, words, strings.TrimSpace(strings.TrimPrefix(line, "evcgw: ")), name)
		}
		assert.Equal(t, c.axis, data.Axis, name)
		assert.Equal(t, data.Marks[0].T, data.Samples[0][0], "%s: the curves begin with the file", name)
	}
}

func TestPageNamesRefusedLinesAndHauling(t *testing.T) {
	t.Parallel()
	got, words, _ := replayedPage(t, "position_m,hex\n100,"+groupOne+"\n200,A0<b>7F802000BFC0\n900,"+groupTwo+"\n", "-", "--start", "L1/TR")
	assert.Equal(t, exitRejected, got.status)
	assert.Regexp(t, `(?s)Parts of the file were refused.*line 3: .*'<'`, words)
	assert.Contains(t, words, "the bench hauls the train on against its brakes")
}

func TestPageKeepsTheBenchsMessagesApart(t *testing.T) {
	t.Parallel()
	const general = "180280000C8000080020"
	_, _, data := replayedPage(t, "position_m,hex\n100,"+groupOne+"\n300,"+general+"\n400,"+groupTwo+"\n", "-", "--start", "L2/FS")
	where := map[string][]string{}
	for _, m := range data.Marks {
		where[m.Class] = append(where[m.Class], m.Where)
	}
	assert.Equal(t, []string{"line 2", "line 4"}, where["group"], "the groups on the way to the start are none of the file's")
	assert.Equal(t, []string{"line 3"}, where["from"])
	assert.NotEmpty(t, where["bench"])
}

func TestPageSaysWhenACapturesOutputsDiffer(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	path := filepath.Join(dir, "run.pcapng")
	require.Equal(t, exitGood, evcgw(t, "case: a\napplies: {levels: L1, modes: SR}\nsteps: [{wait: 1s}]\n", "bench", "-", "--capture", path).status)
	_, words, data := replayedPage(t, "", path)
	assert.Contains(t, words, "are identical to the captured ones")
	assert.Nil(t, data.Opening, "the brake of an on-board without power is no intervention")
	other := savedIn(t, dir, "engine.yaml", "version: 1\nextends: loopback\nvehicle: {engine: 77}\n")
	for _, compare := range []string{"bytes", "events"} {
		_, words, _ = replayedPage(t, "", path, "--profile", other, "--compare", compare)
		top, _, _ := strings.Cut(words, "Intervention")
		assert.Contains(t, top, "NID_ENGINE", compare)
	}
}

func TestReplaySetsARecordingAgainstTheKernel(t *testing.T) {
	t.Parallel()
	export, err := os.ReadFile(recorderExport)
	require.NoError(t, err)
	got := evcgw(t, "", "replay", recorderExport, "--compare", "events")
	assert.Equal(t, exitGood, got.status)
	assert.NotContains(t, got.stderr, "--start")
	assert.Regexp(t, `line 65 +service brake +L1/FS, 120 km/h, SB +L1/FS, 120 km/h, SB +same\nthe train and the kernel agree`, got.stdout)

	altered := strings.Replace(string(export), "4711,commanded", "4711,not commanded", 1)
	const want = "the first difference is at line 65 (133.80 s, 1225.9 m): service brake recorded not commanded, computed commanded"
	got, words, _ := replayedPage(t, altered, "-")
	assert.Equal(t, exitGood, got.status)
	assert.Contains(t, got.stdout, want)
	assert.Contains(t, words, want)
	assert.Equal(t, exitRejected, evcgw(t, altered, "replay", "-", "--compare", "events").status)
	assert.NotContains(t, evcgw(t, altered, "replay", "-", "--compare", "none").stdout, "recorded")

	type comparison struct {
		Event string
		Agree bool
		First struct {
			Line, Record int
			Subject      string
		} `json:"first_difference"`
	}
	lines := linesOf[comparison](t, evcgw(t, altered, "replay", "-", "--format", "json").stdout)
	last := lines[len(lines)-1]
	assert.Equal(t, []any{"comparison", false, 65, 64, "service_brake"}, []any{last.Event, last.Agree, last.First.Line, last.First.Record, last.First.Subject})
}

func TestColumnFlagMapsATable(t *testing.T) {
	t.Parallel()
	table := "Zeit;Tempo;Daten\n0;0;\n20;20;" + groupOne + "\n"
	got := evcgw(t, table, "replay", "-")
	assert.Equal(t, exitRejected, got.status)
	flags := regexp.MustCompile(`as in (.*?);`).FindStringSubmatch(got.stderr)
	require.NotNil(t, flags, got.stderr)
	for _, command := range []string{"replay", "decode"} {
		got = evcgw(t, table, append([]string{command, "-"}, strings.Fields(flags[1])...)...)
		assert.Equal(t, exitGood, got.status, got.stderr)
		assert.Contains(t, got.stdout, "group 1/1")
	}
}

func TestPageOpensOnTheFirstBrakeWithItsTelegram(t *testing.T) {
	t.Parallel()
	_, words, data := replayedPage(t, "", "../../docs/examples/late-braking.csv")
	top, _, _ := strings.Cut(words, "Intervention")
	assert.Regexp(t, `(?s)service brake commanded at .*Limit60 km/h at 5160 m.*packet 27 of balise group \S+, line 6.*NID_PACKET = 27`, top)
	assert.NotContains(t, top, "Not from the file")
	require.NotNil(t, data.Opening)
	brake := data.Marks[*data.Opening]
	assert.Equal(t, []any{"service brake commanded", "line 6", 27}, []any{brake.Title, brake.Where, *brake.Packet})
	assert.Contains(t, data.Sources[*brake.Source].Tree, "60 km/h")

	_, words, _ = replayedPage(t, "", "../../bench/replay/testdata/excerpt-mid-journey.csv", "--start", "L1/FS")
	assert.Regexp(t, `Not from the file: the limit of 120 km/h is the bench's own: .*track data`, words)
}

func TestJRUListsRecordsBehindAMakersHeader(t *testing.T) {
	t.Parallel()
	got := evcgw(t, "", "jru", "../../bench/source/testdata/bare-subset027-with-header.jru")
	assert.Equal(t, []int{exitGood, 74}, []int{got.status, strings.Count(got.stdout, "\n")})
	assert.Contains(t, got.stderr, "the 16 byte(s) before the first record are left out")
}
