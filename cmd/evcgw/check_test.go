package main

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

const (
	soundLine     = "../../bench/check/testdata/sound.csv"
	tenErrorsLine = "../../bench/check/testdata/ten-errors.csv"
	lineWaivers   = "../../bench/check/testdata/waivers-v1.yaml"
)

func TestCheckPassesASoundLine(t *testing.T) {
	got := evcgw(t, "", "check", soundLine)
	assert.Equal(t, exitGood, got.status, got.stderr)
	assert.Contains(t, got.stdout, "not checked: Subset-036 4.3.2: the file gives user bits")
	assert.Contains(t, got.stdout, "40 balise groups, 80 telegrams and 0 radio messages: 0 errors, 0 warnings")
}

func TestCheckGivesOneJSONLineForEachFinding(t *testing.T) {
	got := evcgw(t, "", "check", tenErrorsLine, "--format", "json")
	assert.Equal(t, exitRejected, got.status)
	findings := strings.Split(strings.TrimSpace(got.stdout), "\n")
	require.Len(t, findings, 10)
	assert.JSONEq(t, `{"severity":"error","rule":"Subset-040 4.1.1.2","lines":[44,45],"nid_c":84,"nid_bg":22,"position_m":22000,
		"message":"balises 1 and 2 lie 14 m apart; at most 12 m is allowed"}`, findings[4])
	assert.Contains(t, got.stderr, "not checked: ")
}

func TestCheckTakesSeveralFilesAsOneLine(t *testing.T) {
	dir := t.TempDir()
	first, second := filepath.Join(dir, "a.txt"), filepath.Join(dir, "b.txt")
	require.NoError(t, os.WriteFile(first, []byte("A002018A80147FC0\n"), 0o600))
	require.NoError(t, os.WriteFile(second, []byte("A012020A80147FC0\n"), 0o600))
	got := evcgw(t, "", "check", first, second)
	assert.Equal(t, exitRejected, got.status)
	assert.Contains(t, got.stdout, first+", line 1; "+second+", line 1: the message counters disagree")
}

func TestCheckReportsAnUnreadableRowAndGoesOn(t *testing.T) {
	line, err := os.ReadFile(tenErrorsLine)
	require.NoError(t, err)
	got := evcgw(t, strings.Replace(string(line), "BG2_1,2000,A0", "BG2_1,2000,Z0", 1), "check")
	assert.Contains(t, got.stdout, "error: line 4: the item cannot be read")
	assert.Contains(t, got.stdout, ": 11 errors, 0 warnings")
}

func TestCheckRefusesWhatIsNoLine(t *testing.T) {
	assert.Equal(t, exitRejected, evcgw(t, "time_s,speed_kmh\n0,0\n", "check").status)
	assert.Equal(t, exitUsage, evcgw(t, "", "check", "no-such-line.csv").status)
	assert.Equal(t, exitUsage, evcgw(t, "", "check", soundLine, "--line-speed", "-1").status)
	assert.Equal(t, exitUsage, evcgw(t, "", "check", soundLine, "--html", soundLine).status)
}

func TestCheckWaivesAndWritesJUnit(t *testing.T) {
	path := filepath.Join(t.TempDir(), "line.xml")
	for range 2 { // a rerun replaces the file
		got := evcgw(t, "", "check", tenErrorsLine, "--waivers", lineWaivers, "--junit", path)
		require.Equal(t, exitRejected, got.status, got.stderr)
		assert.Contains(t, got.stdout, "8 errors, 1 warning, 2 waived")
		assert.Contains(t, got.stdout, "reason: A bridge joint lies between the balises.")
	}
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	var file struct {
		Suite struct {
			Failures int `xml:"failures,attr"`
			Skipped  int `xml:"skipped,attr"`
		} `xml:"testsuite"`
	}
	require.NoError(t, xml.Unmarshal(data, &file))
	assert.Equal(t, 8, file.Suite.Failures)
	assert.Equal(t, 1, file.Suite.Skipped)
	assert.Contains(t, string(data), "no longer matches a finding")
}

func TestCheckListsItsRules(t *testing.T) {
	got := evcgw(t, "", "check", "--rules")
	assert.Equal(t, exitGood, got.status)
	assert.Regexp(t, `(?m)^Subset-040 4\.1\.1\.2 +checked `, got.stdout)
	assert.Regexp(t, `(?m)^Subset-040 4\.1\.1\.3 +undecidable .*Reason: telegrams do not give`, got.stdout)
}

// longLine writes a sound level 1 line with a group every kilometre.
func longLine(b *testing.B, groups int) string {
	nominal := language.Header{Dir: language.Nominal}
	table := bytes.NewBufferString("position_m,hex\n")
	for n := 1; n <= groups; n++ {
		links := &language.Linking{Header: nominal}
		for _, next := range []int{n + 1, n + 2} {
			links.Links = append(links.Links, language.Link{Distance: 1000, Group: etcs.GroupID(next), Orientation: language.Nominal})
		}
		for position, packets := range [][]language.Packet{{
			&language.Level1MA{Header: nominal, MainSpeed: 160 * etcs.KMH, Authority: language.Authority{EndSection: language.Section{Length: 3500}}},
			&language.GradientProfile{Header: nominal, Gradients: []language.Gradient{{}, {Distance: 4000, End: true}}},
			&language.StaticSpeedProfile{Header: nominal, Speeds: []language.StaticSpeed{{Speed: 120 * etcs.KMH}, {Distance: 4000, End: true}}},
		}, {links}} {
			telegram := language.Telegram{Position: uint8(position), Last: 1, Group: etcs.GroupID(n), Linked: true, Packets: packets}
			data, err := telegram.Encode(language.Unfilled)
			require.NoError(b, err)
			fmt.Fprintf(table, "%d,%X\n", 1000*n+3*position, data)
		}
	}
	path := filepath.Join(b.TempDir(), "line.csv")
	require.NoError(b, os.WriteFile(path, table.Bytes(), 0o600))
	return path
}

// BenchmarkCheck holds 10,000 groups against 1,000, and against decode --summary.
func BenchmarkCheck(b *testing.B) {
	short, long := longLine(b, 1000), longLine(b, 10_000)
	commands := [][]string{{"check", short}, {"check", long}, {"decode", "--summary", long}}
	spent := make([]time.Duration, len(commands))
	for b.Loop() {
		for i, args := range commands {
			start := time.Now()
			require.Equal(b, exitGood, execute(b.Context(), args, nil, io.Discard, io.Discard))
			spent[i] += time.Since(start)
		}
	}
	b.ReportMetric(float64(spent[1])/float64(spent[0]), "x-1000-groups")
	b.ReportMetric(float64(spent[1])/float64(spent[2]), "x-decode")
}
