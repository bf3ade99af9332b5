package result_test

import (
	"bytes"
	"io"
	"os"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/result"
)

func TestVersion1ResultsStillOpenWhole(t *testing.T) {
	sample, err := os.ReadFile("testdata/version1.jsonl")
	require.NoError(t, err)
	r, err := result.Load(bytes.NewReader(sample))
	require.NoError(t, err)
	assert.Equal(t, "EVC 7 4.2.1", r.Unit.String())
	require.Len(t, r.Runs, 1)
	assert.Equal(t, "mode SB", r.Runs[0].Failure.Observed)
	assert.Len(t, r.Runs[0].Unrun(), 1)
	var again bytes.Buffer
	require.NoError(t, r.Store(&again))
	assert.Equal(t, string(sample), again.String())
}

func FuzzResults(f *testing.F) {
	sample, err := os.ReadFile("testdata/version1.jsonl")
	require.NoError(f, err)
	f.Add(sample)
	f.Fuzz(func(t *testing.T, data []byte) {
		r, err := result.Load(bytes.NewReader(data))
		if err != nil {
			return
		}
		if whole, err := result.Merge(result.Part{File: "a", Report: r}); err == nil {
			assert.Len(t, whole.Runs, len(r.Runs))
			assert.NoError(t, whole.WriteStrictJUnit(io.Discard))
		}
	})
}
