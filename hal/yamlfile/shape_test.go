package yamlfile_test

import (
	"runtime"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"evcgw/hal/yamlfile"
)

func TestASmallFileIsRefusedBeforeItGrows(t *testing.T) {
	times := strings.Repeat
	key, list := times("k", 100_000), "["+times("1,", 50_000)+"]"
	var stairs string
	for depth := range 60 {
		stairs += times(" ", depth) + times("k", 1000) + ":\n"
	}
	for says, texts := range map[string][]string{
		"too long for so many values": {
			key + ": " + list, key + ":\n" + times("- 1\n", 50_000), key + ":\n" + times("- a: 1\n", 50_000), `{"` + key + `": ` + list + "}",
			"&a " + key + ": " + list, "[" + key + ": " + list + "]", stairs + times(" ", 60) + list,
		},
		"complex keys":             {"? " + key + "\n: " + list},
		"nested deeper":            {"[" + times("a: ", 50_000) + "]", "a: " + times("&a ", 50_000)},
		"more text than the limit": {"a: &a " + key + "\nb: [" + times("*a,", 50_000) + "]"},
		"more documents":           {times("---\na: 1\n", 20_000)},
		"without a value":          {times("-\n", 20_000), times("- a:\n", 20_000), "[" + times("{a},", 20_000) + "]", "[" + times("{a: },", 20_000) + "]"},
	} {
		for i, text := range texts {
			var before, after runtime.MemStats
			runtime.ReadMemStats(&before)
			_, err := yamlfile.ParseAll("small.yaml", []byte(text))
			runtime.ReadMemStats(&after)
			assert.ErrorContains(t, err, "small.yaml:", "%s %d", says, i)
			assert.ErrorContains(t, err, says, i)
			assert.Less(t, (after.TotalAlloc-before.TotalAlloc)>>20, uint64(150), "MiB for %s %d", says, i)
		}
	}
}

func TestALargeOrdinaryFileIsTaken(t *testing.T) {
	for _, step := range []string{"- expect:\n    mode: SB\n", "- do:\n  - wait: 1s\n", "- {a: [1, 2], b: {c: d}}\n"} {
		_, err := yamlfile.Parse("large.yaml", []byte("notes: "+strings.Repeat("n", 100_000)+"\nsteps:\n"+strings.Repeat(step, 15_000)))
		assert.NoError(t, err, step)
	}
}
