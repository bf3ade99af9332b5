package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/sharedtest"
)

// Telegrams of groups 1/1 and 1/2, each a header and packet 255.
const groupOne, groupTwo = "A0007F802000BFC0", "A0007F8020013FC0"

// withGradients is a telegram with a gradient profile of five sections.
const withGradients = "A0007F802001C5504B2000204402580403E906057901019003FF"

// decodedItem is a line of decode --format json.
type decodedItem struct {
	Kind     string
	User     string `json:"user_hex"`
	Inverted bool
	Fields   []struct {
		Name  string
		Value json.Number
	}
	Error string
}

func linesOf[T any](tb testing.TB, jsonLines string) (all []T) {
	tb.Helper()
	for line := range strings.Lines(jsonLines) {
		var v T
		require.NoError(tb, json.Unmarshal([]byte(line), &v), line)
		all = append(all, v)
	}
	return all
}

func decodeJSON(t *testing.T, stdin string, args ...string) []decodedItem {
	t.Helper()
	return linesOf[decodedItem](t, evcgw(t, stdin, append([]string{"decode", "--format", "json"}, args...)...).stdout)
}

// publishedPair is a line of pairs.jsonl.
type publishedPair struct {
	Shaped string `json:"shaped_hex"`
	User   string `json:"user_hex"`
	Fails  []string
}

func TestDecodePublishedPairs(t *testing.T) {
	for i, pair := range linesOf[publishedPair](t, string(sharedtest.Read(t, "data/telegrams/pairs.jsonl"))) {
		got := decodeJSON(t, "", pair.Shaped)[0]
		switch {
		case pair.User != "":
			assert.Equal(t, pair.User, got.User, i)
			assert.False(t, got.Inverted, i)
		case slices.Contains(pair.Fails, "control-bits"):
			assert.True(t, got.Inverted, i)
		case slices.Contains(pair.Fails, "aperiodicity"): // a short telegram, repeated
			assert.Len(t, got.User, 54, i)
		default:
			assert.Contains(t, got.Error, "wrong check bits", i)
		}
	}
}

func TestDecodeLanguageVectors(t *testing.T) {
	type vector struct {
		Kind, Hex string
		Fields    [][2]json.RawMessage
		Complete  bool `json:"fields_complete"`
		Packets   []int
		Problems  []string
	}
	for i, v := range linesOf[vector](t, string(sharedtest.Read(t, "data/telegrams/language-vectors.jsonl"))) {
		if len(v.Problems) > 0 || slices.Contains(v.Packets, 44) {
			continue
		}
		got := decodeJSON(t, "", v.Hex)[0] // neither kind nor version is given
		require.Equal(t, v.Kind, got.Kind, i)
		require.GreaterOrEqual(t, len(got.Fields), len(v.Fields), i)
		for j, f := range v.Fields {
			f[0] = bytes.Replace(f[0], []byte("NID_STM"), []byte("NID_NTC"), 1) // its name before Baseline 3
			require.Equal(t, fmt.Sprintf("%s %s", f[0], bytes.Trim(f[1], `"`)), fmt.Sprintf("%q %s", got.Fields[j].Name, got.Fields[j].Value), "vector %d, field %d", i, j)
		}
		if v.Complete {
			assert.Empty(t, got.Error, i)
		}
	}
}

func TestDecodeFilesAsFound(t *testing.T) {
	const dummy = "at bit" // their user bits are not ETCS
	want := map[string]struct {
		items   int
		refusal string
	}{
		"004-2-05-001-1-BAL.tgm": {1, ""}, "006-1-01-003-2-BAL.tgm": {1, ""}, "111.tgm": {1, ""}, "short1.tgm": {1, ""},
		"A4readerlog_2009_06_23_10_49_17.txt": {1, ""}, "A4readerlog_2009_06_23_11_00_30.txt": {1, ""},
		"A4readerlog_2009_06_23_11_01_10.txt": {1, "pair mismatch"}, "A5readerlog_2009_06_23_10_56_39.txt": {1, ""},
		"balise_codec-input.csv": {14, dummy}, "balise_codec-output.csv": {3, dummy},
	}
	files, err := filepath.Glob(sharedtest.Path(t, "data/telegrams/files/*"))
	require.NoError(t, err)
	require.Len(t, files, len(want))
	for _, file := range files {
		got, want := decodeJSON(t, "", file), want[filepath.Base(file)]
		require.Len(t, got, want.items, file)
		for _, item := range got {
			assert.NotEmpty(t, item.User, file)
			assert.Equal(t, want.refusal == "", item.Error == "", file)
			assert.Contains(t, item.Error, want.refusal, file)
		}
	}
}

func TestDecodeReportsABadItemAndGoesOn(t *testing.T) {
	got := evcgw(t, groupOne+"\n"+withGradients[:14]+"\nzz\n"+groupTwo+"\n", "decode", "--format", "json", "-")
	assert.Equal(t, exitRejected, got.status)
	items := linesOf[decodedItem](t, got.stdout)
	require.Len(t, items, 4)
	assert.Contains(t, items[1].Error, "NID_PACKET at bit 50")
	assert.Len(t, items[1].Fields, 10)
	assert.Empty(t, items[3].Error)
	assert.Contains(t, got.stderr, "standard input, line 3: ")
	assert.Contains(t, got.stderr, "2 of 4 item(s) refused")
}

func TestDecodeStatuses(t *testing.T) {
	empty := filepath.Join(t.TempDir(), "empty.txt")
	require.NoError(t, os.WriteFile(empty, nil, 0o600))
	for want, commands := range map[int][][]string{
		exitGood:     {{groupOne}, strings.Fields("A0 00 7F 80 20 00 BF C0"), {groupOne, groupTwo}, {"--diff", groupOne, groupTwo}},
		exitRejected: {{empty}, {"A0007F80200ZBFC0"}, {"--kind", "radio", groupOne}, {"--diff", "--exit-code", groupOne, groupTwo}},
		exitUsage:    {{"absent.tgm"}, {t.TempDir()}, {"--diff", groupOne}, {"--system-version", "x", groupOne}, {"--profile", "absent", groupOne}},
	} {
		for _, args := range commands {
			assert.Equal(t, want, evcgw(t, "", append([]string{"decode"}, args...)...).status, args)
		}
	}
}

func TestDecodeDiff(t *testing.T) {
	assert.Equal(t, "--- line 1: balise 1 of 1 in group 1/1, version 2.0\n+++ line 1: balise 1 of 1 in group 1/2, version 2.0\nheader NID_BG: 1 -> 2\n",
		evcgw(t, "", "decode", "--diff", groupOne, groupTwo).stdout)
	assert.JSONEq(t, `{"item":1,"within":"header","name":"NID_BG","a":1,"b":2}`, evcgw(t, "", "decode", "--diff", "--format", "json", groupOne, groupTwo).stdout)
	shaped := evcgw(t, groupOne, "shape").stdout
	assert.Equal(t, "no field differs\n", evcgw(t, shaped, "decode", "--diff", groupOne, "-").stdout)
	assert.Contains(t, evcgw(t, groupOne+"\n"+groupTwo, "decode", "--diff", groupOne, "-").stdout, "--- no item\n+++ line 2")
}

// repeated is a file of one line, many times over.
type repeated struct {
	line  string
	times int
	rest  string
}

func (r *repeated) Read(p []byte) (n int, err error) {
	for n < len(p) {
		if r.rest == "" {
			if r.times == 0 {
				return n, io.EOF
			}
			r.rest, r.times = r.line, r.times-1
		}
		c := copy(p[n:], r.rest)
		n, r.rest = n+c, r.rest[c:]
	}
	return n, nil
}

// BenchmarkDecodeFile decodes b.N shaped telegrams; heap-MB must not grow with b.N.
func BenchmarkDecodeFile(b *testing.B) {
	var shaped bytes.Buffer
	require.Zero(b, execute(b.Context(), []string{"shape", "--long", withGradients}, nil, &shaped, io.Discard))
	b.ReportAllocs()
	b.ResetTimer()
	require.Zero(b, execute(b.Context(), []string{"decode", "--format", "json"}, &repeated{line: shaped.String(), times: b.N}, io.Discard, io.Discard))
	var m runtime.MemStats
	runtime.ReadMemStats(&m)
	b.ReportMetric(float64(m.HeapSys)/1e6, "heap-MB")
}

func TestDecodeGoesOnAfterAFileThatIsMissing(t *testing.T) {
	got := evcgw(t, "", "decode", "--summary", "absent.txt", saved(t, "empty.txt", ""), "A0007F802000BFC0")
	assert.Equal(t, exitUsage, got.status)
	assert.Contains(t, got.stdout, "group 1/1")
	assert.Regexp(t, `(?s)empty.txt holds no telegram.*open absent.txt`, got.stderr)
}

func TestDecodeTakesAColouredLineForText(t *testing.T) {
	assert.Contains(t, evcgw(t, "\x1b[32mA0007F802000BFC0\x1b[0m\n", "decode").stdout, "group 1/1")
}

func TestDecodeListsTheTelegramsOfARecording(t *testing.T) {
	got := evcgw(t, "", "decode", "--summary", "../../bench/source/testdata/bare-subset027-with-header.jru")
	assert.Contains(t, got.stdout, "record 33, 26.200 s: balise 1 of 2 in group 84/1")
	assert.Equal(t, 4, strings.Count(got.stdout, "\n"))
}
