package bench

import (
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/result"
	"evcgw/bench/scenario"
	"evcgw/bench/sharedtest"
	"evcgw/bench/srs"
)

func TestSRSSuitePasses(t *testing.T) {
	r := &Runner{Library: must(scenario.LoadSuite(scenario.SRS)), Profile: must(loopback())}
	require.NotEmpty(t, r.Library.Cases)
	jobs := Jobs(r.Library.Cases)
	if testing.Short() {
		jobs = Shard{Index: 1, Count: 50}.Of(jobs)
	}
	assertNoneFailed(t, runAll(t, r, jobs, runtime.GOMAXPROCS(0)))
}

func TestSRSSuiteIsEmbeddedWholeAndFiledBySection(t *testing.T) {
	require.NoError(t, fs.WalkDir(os.DirFS("srs"), ".", func(name string, _ fs.DirEntry, err error) error {
		if err == nil && strings.HasSuffix(name, ".yaml") {
			_, err = fs.Stat(srs.Files, name)
		}
		return err
	}))
	for _, s := range must(scenario.LoadSuite(scenario.SRS)).Cases {
		section, _, _ := strings.Cut(strings.TrimPrefix(path.Dir(s.Pos.File), "bench/srs/"), "/")
		assert.True(t, strings.HasPrefix(s.Case, section+"."), "%v: the name of case %s starts with that of its folder", s.Pos, s.Case)
	}
}

func TestManualsScenariosPass(t *testing.T) {
	manual := string(must(os.ReadFile(filepath.Join(sharedtest.Root(t), "docs", "scenarios.md"))))
	examples := regexp.MustCompile("(?s)```yaml\n(.*?)```").FindAllStringSubmatch(manual, -1)
	require.NotEmpty(t, examples)
	for _, example := range examples {
		text := example[1]
		if !strings.Contains(text, "steps:") {
			if !strings.HasPrefix(text, "- ") {
				text = "- " + strings.ReplaceAll(text, "\n", "\n  ")
			}
			text = "case: t\napplies: {levels: L2, modes: FS}\nvalues: {border: 2km}\ngiven: {speed: 20km/h}\nsteps:\n" + text
		}
		run := runOne(t, text)
		assert.Equal(t, result.Passed, run.Verdict, "%s%s", text, run.Explain())
	}
}
