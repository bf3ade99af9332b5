package main

import (
	"archive/zip"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/hal/capture"
)

// releaseSamples unpacks what release 833f536 read and wrote, and returns the folder.
func releaseSamples(t *testing.T) string {
	const stored = "testdata/833f536"
	dir := t.TempDir()
	recorded, err := zip.OpenReader(filepath.Join(stored, "recorded.zip"))
	require.NoError(t, err)
	defer recorded.Close() //nolint:errcheck // only read
	require.NoError(t, os.CopyFS(dir, os.DirFS(stored)))
	require.NoError(t, os.CopyFS(dir, recorded))
	return dir
}

func TestReleasedCommandLinesKeepTheirResults(t *testing.T) {
	t.Chdir(releaseSamples(t))
	outputs, err := os.ReadDir("output")
	require.NoError(t, err)
	commands := slices.DeleteFunc(slices.Collect(strings.Lines(contentOf(t, "commands.txt"))), func(line string) bool { return line[0] == '#' })
	require.Len(t, commands, len(outputs))
	for _, line := range commands {
		words := strings.Fields(line)
		name, holds, args := words[0], words[1], words[2:]
		t.Run(name, func(t *testing.T) {
			if args[0] == "replay" && strings.HasSuffix(args[1], ".pcapng") {
				args = append(args, "--compare", "none") // a corrected kernel may differ in small ways
			}
			got := evcgw(t, "", args...)
			require.Equal(t, exitGood, got.status, got.stderr)
			assert.NotRegexp(t, "stops short|not ended in order", got.stderr)
			released, now := looseLines(t, contentOf(t, filepath.Join("output", name))), looseLines(t, got.stdout)
			if holds == "story" {
				assertSameStory(t, released, now)
			} else {
				assert.Empty(t, lost(name, released, now, wording))
			}
		})
	}
}

func TestReleasedCapturesPlayToTheirEndHoweverTheyAreCompared(t *testing.T) {
	t.Parallel()
	dir := releaseSamples(t)
	for name, length := range map[string]string{"level1": "118.2 s and 743 m", "handover": "121.6 s and 643 m", "can-rack": "44.2 s and 238 m"} {
		path := filepath.Join(dir, name+".pcapng")
		story := evcgw(t, "", "replay", path, "--compare", "none").stdout
		for _, compare := range []string{"bytes", "events"} {
			got := evcgw(t, "", "replay", path, "--compare", compare)
			assert.Contains(t, got.stderr, "replayed "+length, name)
			assert.Equal(t, story, got.stdout, name)
		}
	}
}

// looseLines reads JSON Lines without a type, which would hide a key that is gone.
func looseLines(t *testing.T, text string) []any {
	var values []any
	for line := range strings.Lines(text) {
		var value any
		require.NoError(t, json.Unmarshal([]byte(line), &value), line)
		values = append(values, value)
	}
	require.NotEmpty(t, values)
	return values
}

// The keys whose values may change, though not their type.
var (
	wording      = []string{"reason", "detail", "summary", "simulated_s"}
	circumstance = []string{"reason", "clause", "t", "position_m", "speed_kmh", "limit_kmh"}
)

// lost lists what a released JSON value has and today's has not. Keys may be added.
func lost(at string, released, now any, free []string) (losses []string) {
	switch was := released.(type) {
	case map[string]any:
		is, _ := now.(map[string]any)
		for key, value := range was {
			if !slices.Contains(free, key) || fmt.Sprintf("%T", value) != fmt.Sprintf("%T", is[key]) {
				losses = append(losses, lost(at+"."+key, value, is[key], free)...)
			}
		}
	case []any:
		is, isList := now.([]any)
		if !isList || len(is) != len(was) {
			return []string{fmt.Sprintf("%s had %d items and has %d", at, len(was), len(is))}
		}
		for i := range was {
			losses = append(losses, lost(fmt.Sprintf("%s[%d]", at, i), was[i], is[i], free)...)
		}
	default:
		if released != now {
			return []string{fmt.Sprintf("%s was %v and is %v", at, released, now)}
		}
	}
	return losses
}

func assertSameStory(t *testing.T, released, now []any) {
	story := func(events []any) []any {
		return slices.DeleteFunc(slices.Clone(events), func(event any) bool {
			kind, _ := event.(map[string]any)["event"].(string)
			return !slices.Contains([]string{"mode", "level", "emergency_brake", "service_brake", "balise_group"}, kind)
		})
	}
	assert.Empty(t, lost("story", story(released), story(now), circumstance))
	for _, event := range released {
		kept := slices.ContainsFunc(now, func(other any) bool { return len(lost("", event, other, circumstance)) == 0 })
		assert.True(t, kept, "no event is like %v any more", event)
	}
}

func TestVersion1KeepsTheMeaningOfItsTwoReversedVariables(t *testing.T) {
	t.Parallel()
	dir := releaseSamples(t)
	script := savedIn(t, dir, "brake.txt", "set cab_a on\nawait emergency_brake off\nset magnetic_shoe_brake on\nwait 1s\n")
	today := filepath.Join(dir, "today.jru")
	run := evcgw(t, "", "run", "--profile", filepath.Join(dir, "profiles", "freight.yaml"), "--driver", "L1", "--script", script, "--jru", today)
	require.Equal(t, exitGood, run.status, run.stderr)
	for path, want := range map[string][]string{
		filepath.Join(dir, "freight.jru"): {`M_BRAKE_POSITION = 1 +# freight train in G`, `M_MSB_STATUS = 0 +# active`, `M_MSB_STATUS = 1 +# not active`},
		today:                             {`M_BRAKE_POSITION = 2 +# freight train in G`, `M_MSB_STATUS = 1 +# active`, `M_MSB_STATUS = 0 +# not active`},
	} {
		listing := evcgw(t, "", "jru", path, "--fields").stdout
		for _, line := range append(want, "Train data: 600 m, 100 km/h, freight-g") {
			assert.Regexp(t, line, listing, path)
		}
	}

	old, err := capture.Open(filepath.Join(dir, "freight.pcapng"))
	require.NoError(t, err)
	defer old.Close() //nolint:errcheck // only read
	var told strings.Builder
	for record, err := old.Next(); err == nil; record, err = old.Next() {
		fmt.Fprintln(&told, &record)
	}
	assert.Contains(t, told.String(), "freight-g", "for a program that decodes the records")
	assert.Contains(t, told.String(), "(Magnetic shoe brake status): not active")
}
