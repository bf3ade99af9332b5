package importer

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench"
	"evcgw/bench/result"
	"evcgw/bench/scenario"
	"evcgw/bench/sharedtest"
	"evcgw/hal/profile"
)

func runAll(t *testing.T, library *scenario.Library) (runs []result.Run) {
	t.Helper()
	p, err := profile.Load("loopback")
	require.NoError(t, err)
	runner := &bench.Runner{Library: library, Profile: p}
	require.NoError(t, runner.RunAll(t.Context(), bench.Jobs(library.Cases), 2, func(run *result.Run) error {
		runs = append(runs, *run)
		return nil
	}))
	return runs
}

func load(t *testing.T, options Options, documents ...string) (*scenario.Library, []*Feature) {
	t.Helper()
	library, features, err := Load(documents, nil, options)
	require.NoError(t, err)
	return library, features
}

func save(t *testing.T, folder, name, content string) string {
	t.Helper()
	path := filepath.Join(folder, name)
	require.NoError(t, os.WriteFile(path, []byte(content), 0o600))
	return path
}

// changed saves one of our documents with the first occurrence of some words replaced.
func changed(t *testing.T, name, old, with string) string {
	t.Helper()
	content, err := os.ReadFile("testdata/" + name + ".txt")
	require.NoError(t, err)
	require.Contains(t, string(content), old)
	return save(t, t.TempDir(), name+".txt", strings.Replace(string(content), old, with, 1))
}

// firstCase runs the first case of a document.
func firstCase(t *testing.T, options Options, path string) []result.Run {
	t.Helper()
	library, _ := load(t, options, path)
	library.Cases = library.Cases[:1]
	return runAll(t, library)
}

func ownDocuments(t *testing.T) []string {
	paths, err := filepath.Glob("testdata/*.txt")
	require.NoError(t, err)
	require.GreaterOrEqual(t, len(paths), 5)
	return paths
}

// written reads the scenario files that an import would write.
func written(t *testing.T, features []*Feature) *scenario.Library {
	t.Helper()
	var all []*scenario.Scenario
	for _, f := range features {
		for _, c := range f.Cases {
			parsed, err := scenario.Parse(c.Name+".yaml", []byte(c.YAML()))
			require.NoError(t, err, c.YAML())
			all = append(all, parsed...)
		}
	}
	library, err := scenario.NewLibrary(all...)
	require.NoError(t, err)
	return library
}

func TestOurDocumentsPassWithNoOverlay(t *testing.T) {
	library, features := load(t, Options{}, ownDocuments(t)...)
	assert.Equal(t, []string{"7100100.2"}, features[0].Deleted)
	direct, imported := runAll(t, library), runAll(t, written(t, features))
	require.Len(t, imported, len(direct))
	for i, run := range direct {
		assert.Equal(t, result.Passed, run.Verdict, "%s %s", run.Name(), run.Reason)
		assert.Equal(t, run.Steps, imported[i].Steps, run.Name())
	}
}

func TestADeletedCaseNeedsNoTable(t *testing.T) {
	_, features := load(t, Options{}, changed(t, "linking", "Test Cases\n", "Test case 7: deleted\nTest case 8\nIntentionally deleted.\n"))
	assert.Equal(t, []string{"7100700.7", "7100700.8"}, features[0].Deleted)
	assert.Len(t, features[0].Cases, 1)
}

func TestAChangedValueFailsAtItsStep(t *testing.T) {
	for _, c := range []struct{ document, old, with, where string }{
		{"emergency-stop", "M_MODE=7", "M_MODE=8", "step 4"},
		{"emergency-stop", "\tEmergency brake commanded", "\tNOT Emergency brake commanded", "step 5"},
		{"emergency-stop", "NID_MESSAGE_JRU=3;", "NID_MESSAGE_JRU=4;", "step 6"},
		{"emergency-stop", "“Trip”", "“Post trip”", "step 7"},
		{"emergency-stop", `"Emergency stop"`, `"SR stop order"`, "step 8"},
		{"emergency-stop", "Bit19=1", "Bit21=1", "step 9"},
		{"emergency-stop", "Q_EMERGENCYSTOP\n\t2\n\t2", "Q_EMERGENCYSTOP\n\t2\n\t1", "step 11"},
		{"emergency-stop", "NID_MESSAGE=147", "NID_MESSAGE=146", "step 11"},
		{"emergency-stop", "\t3 / 4\n\t-", "\t1 / 2\n\t-", "step 11"},
		{"emergency-stop", "\tN/A\n\tTR\n", "\tN/A\n\tSH\n", "step 2"},
		{"emergency-stop", "0000 0010", "0000 0011", "step 16"},
		{"emergency-stop", "\t8\n\tPT", "\t7\n\tPT", "end conditions"},
		{"level-transition", `"Level 0 announcement"`, `"Level 0"`, "step 3"},
		{"emergency-stop", "\tEmergency brake commanded", "\tEmergency brake is released", "step 5"},
		{"emergency-stop", "“Trip” is displayed", "“Trip” is removed", "step 7"},
		{"emergency-stop", `"Trip" is removed`, `"Reversing" is removed`, "step 18"},
		{"level-transition", `"Unfitted"`, `"Full Supervision"`, "step 11"},
		{"level-transition", `"Level 0" is`, `"Level 1" is`, "step 10"},
		{"level-transition", "M_LEVEL=0", "M_LEVEL=3", "step 9"},
		{"level-transition", "\tL0\n\tUN", "\tL2\n\tUN", "step 8"},
		{"text-messages", `message "Doors on the left"`, `message "Doors on the right"`, "step 3"},
		{"text-messages", "(NID_TEXTMESSAGE=33)", "(NID_TEXTMESSAGE=34)", "step 9"},
		{"speed-restriction", "speed 30 km/h", "speed 35 km/h", "step 4"},
		{"speed-restriction", "V_PERM=30", "V_PERM=130", "step 5"},
		{"shunting", "button is enabled", "button is disabled", "step 2"},
		{"shunting", "(M_MODE=3)", "(M_MODE=2)", "step 11"},
		{"override", "M_DRIVERACTIONS=14", "M_DRIVERACTIONS=19", "step 2"},
		{"linking", "NID_ERRORBG=502", "NID_ERRORBG=503", "step 6"},
		{"session", "NID_MESSAGE=159", "NID_MESSAGE=154", "step 6"},
	} {
		for _, run := range firstCase(t, Options{}, changed(t, c.document, c.old, c.with)) {
			if assert.Equal(t, result.Failed, run.Verdict, "%s: %s %s", c.with, run.Name(), run.Reason) {
				assert.Equal(t, c.where, run.Failure.Where, c.with)
			}
		}
	}
}

func TestWhatIsNotUnderstoodBlocks(t *testing.T) {
	for _, c := range []struct{ old, with, quoted string }{
		{"Emergency brake commanded", "The flux is reversed", "The flux is reversed"},
		{"Emergency brake commanded", "Emergency brake commanded twice", "commanded twice"},
		{"“Trip” is displayed", "“Trip” is displayed in blue", "in blue"},
		{"“Trip” is displayed", "“Trip” (MO11) is displayed", "MO11"},
		{"containing packet 0 is", "containing packet 0 upside down is", "upside down"},
		{"M_MODE=7", "M_MOOD=7", "M_MOOD"},
		{"M_MODE=7", "M_MODE=about 7", "about 7"},
		{"(V_TRAIN=25)", "(V_TRAIN=brisk)", "brisk"},
		{"NID_EM\n\t4\n\t5", "NID_EM\n\t4\n\tfive", "NID_EM five"},
		{"NID_MESSAGE=16)", "NID_MESSAGE=18)", "NID_MESSAGE=18"},
		{"commanded\n\tO\n\tTIU\n\t-", "commanded\n\tO\n\tTIU\n\tOnly if it rains", "Only if it rains"},
		{"commanded\n\tO\n\tTIU\n\t-", "commanded\n\tO\n\tTIU\n\tWhen the front end reaches the bridge", "the bridge"},
		{"Emergency brake commanded", "Use_FT1230000.4", "Use_FT1230000.4"},
		{"Radio communication session\n\tESTABLISHED", "Tea kettle\n\tWARM", "Tea kettle WARM"},
		{"\tN/A\n\tTR\n", "\tN/A\n\tXY\n", "XY"},
	} {
		path := changed(t, "emergency-stop", c.old, c.with)
		content, err := os.ReadFile(path)
		require.NoError(t, err)
		for _, run := range firstCase(t, Options{}, path) {
			require.Equal(t, result.Blocked, run.Verdict, c.with)
			assert.Contains(t, run.Reason, c.quoted)
			assert.Contains(t, run.Reason, "In the overlay, write")
			var line int
			_, err := fmt.Sscanf(run.Reason[strings.Index(run.Reason, "line "):], "line %d:", &line)
			require.NoError(t, err)
			assert.Contains(t, strings.Split(string(content), "\n")[line-1], strings.Fields(c.quoted)[0])
		}
	}
}

func TestPatternsAndOverlaysFinishADocument(t *testing.T) {
	path := changed(t, "emergency-stop", "Emergency brake commanded", "The anchor (main) is dropped")
	for _, patterns := range []string{
		"{phrase: An anchor (main) is dropped, means: Emergency brake commanded}",
		"{match: 'anchor <any> is dropped', expect: {tiu: {emergency_brake: true}}}",
	} {
		file := save(t, t.TempDir(), "own.patterns.yaml", "version: 1\npatterns: ["+patterns+"]")
		assert.Equal(t, result.Passed, firstCase(t, Options{Patterns: []string{file}}, path)[0].Verdict, patterns)
	}

	overlay := save(t, filepath.Dir(path), "emergency-stop.overlay.yaml",
		"version: 1\ncases:\n  1:\n    steps:\n      5: {do: [expect: {tiu: {emergency_brake: true}}]}\n    end: {SAFE CONNECTION: seen by eye}")
	run := firstCase(t, Options{}, path)[0]
	assert.Equal(t, result.Passed, run.Verdict)
	assert.Equal(t, "From the overlay: do (line 5).", run.Steps[4].Note)
	assert.Contains(t, strings.Join(run.Notes, " "), "seen by eye")
	assert.Equal(t, overlay, run.Sources[1].File)

	for content, want := range map[string]string{
		"version: 2":                                             "version \"2\" is not supported",
		"cases: {2: {}}":                                         "no live case 2",
		"cases: {1: {steps: {99: {since: 1}}}}":                  "no step 99",
		"cases: {1: {stepps: {}}}":                               `did you mean "steps"`,
		"cases: {1: {end: {Tea: why}}}":                          `unknown condition "Tea"`,
		"cases: {1: {steps: {5: {when: {modes: FS}}}}}":          `needs "because"`,
		"cases: {1: {steps: {5: {do: [expect: {mode: XX}]}}}}":   "XX",
		"patterns: [{match: '(', means: x}]":                     "missing closing )",
		"patterns: [{phrase: <colour> lamp, means: Cab active}]": `unknown placeholder "colour"`,
	} {
		save(t, filepath.Dir(path), "emergency-stop.overlay.yaml", content)
		_, _, err := Load([]string{path}, nil, Options{})
		require.ErrorContains(t, err, want)
		assert.Contains(t, err.Error(), overlay+":1: ")
	}
}

func TestTheFiveFeaturesAgreeWithTheirEmbeddedScenarios(t *testing.T) {
	if testing.Short() {
		t.Skip("our own documents are enough with -short")
	}
	documents, err := filepath.Glob(filepath.Join(sharedtest.Path(t, "spec/subset-076"), "*.txt"))
	require.NoError(t, err)
	suite, err := scenario.LoadSuite(scenario.Subset076)
	require.NoError(t, err)
	embedded := map[string]result.Verdict{}
	for _, run := range runAll(t, suite) {
		embedded[run.Name()] = run.Verdict
	}

	library, _ := load(t, Options{}, documents...)
	bare := runAll(t, library)
	require.Len(t, bare, 241)
	for _, run := range bare {
		assert.Contains(t, []result.Verdict{embedded[run.Name()], result.Blocked}, run.Verdict, "%s %s", run.Name(), run.Reason)
	}
	passed := slices.DeleteFunc(bare, func(run result.Run) bool { return run.Verdict != result.Passed })
	assert.GreaterOrEqual(t, len(passed), 138)

	_, features := load(t, Options{Overlay: "../overlays"}, documents...)
	overlaid := runAll(t, written(t, features))
	require.Len(t, overlaid, 241)
	for _, run := range overlaid {
		assert.Equal(t, embedded[run.Name()], run.Verdict, "%s %s", run.Name(), run.Reason)
	}
	for _, path := range documents {
		sameAsWord(t, path)
	}
}

func FuzzDocument(f *testing.F) {
	for _, name := range []string{"linking", "override", "session"} {
		content, err := os.ReadFile("testdata/" + name + ".txt")
		require.NoError(f, err)
		f.Add(content)
		f.Add(asWord(f, string(content)))
	}
	f.Fuzz(func(t *testing.T, content []byte) {
		if _, features, err := Load([]string{save(t, t.TempDir(), "d.txt", string(content))}, nil, Options{}); err == nil {
			written(t, features)
		}
	})
}
