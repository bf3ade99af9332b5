package ledger_test

import (
	"flag"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/internal/ledger"
	"evcgw/bench/scenario"
	"evcgw/bench/sharedtest"
)

var rewrite = flag.Bool("rewrite", false, "write the coverage page and the list of shown clauses anew")

func load(t *testing.T) ledger.Ledger {
	l, err := ledger.Read(os.DirFS("../../srs/ledger"))
	require.NoError(t, err)
	library, err := scenario.LoadSuite(scenario.AllSuites)
	require.NoError(t, err)
	assert.NoError(t, l.Show(library.Cases))
	return l
}

// numbered matches a clause or heading of the transcription, with the mark of one that demands nothing.
var numbered = regexp.MustCompile(`(?m)^(## )?\[(?:Table |Entry |Condition )?([3-8]\.[^\] ]+)\]( \{\w+\})?`)

// specification returns each number of the SRS, and those of its requirements in chapters 3 to 6.
func specification(t *testing.T) (known map[string]bool, requirements []string) {
	known = map[string]bool{}
	for _, chapter := range []string{"3", "4", "5", "6", "7", "8"} {
		for _, match := range numbered.FindAllStringSubmatch(string(sharedtest.Read(t, "spec/subset-026/ch"+chapter+".txt")), -1) {
			clause := strings.Replace(match[2], "3.A3", "A.3", 1)
			known[clause] = true
			if chapter <= "6" && match[0] == "["+match[2]+"]" {
				requirements = append(requirements, clause)
			}
		}
	}
	return known, requirements
}

func TestTheCoveragePageAgreesWithTheScenarios(t *testing.T) {
	const pagePath, shownPath, heading = "../../../docs/srs-coverage.md", "../../srs/ledger/shown.tsv", "## The ledger in numbers\n\n"
	l := load(t)
	page, err := os.ReadFile(pagePath)
	require.NoError(t, err)
	introduction, _, found := strings.Cut(string(page), heading)
	require.True(t, found)
	for path, want := range map[string]string{pagePath: introduction + heading + l.Summary(), shownPath: l.ShownBy()} {
		if *rewrite {
			require.NoError(t, os.WriteFile(path, []byte(want), 0o644))
		}
		got, err := os.ReadFile(path)
		require.NoError(t, err)
		assert.True(t, string(got) == want, "%s is out of date: run go test ./bench/internal/ledger -rewrite", path)
	}
}

func TestTheLedgerHasOnlyClausesOfTheSRS(t *testing.T) {
	known, _ := specification(t)
	for _, e := range load(t).Entries() {
		fromDocument := slices.ContainsFunc(e.Cases, func(name string) bool { return strings.Index(name, ".") > 1 }) // Subset-076 has its own spelling
		assert.True(t, known[e.Clause] || fromDocument, "%s, of %s%v, is no clause", e.Clause, e.Place, e.Cases)
	}
}

func TestEveryRequirementIsInTheLedger(t *testing.T) {
	l := load(t)
	_, requirements := specification(t)
	var unlisted []string
	for _, clause := range requirements {
		if l[clause] == nil {
			unlisted = append(unlisted, clause)
		}
	}
	assert.Empty(t, strings.Join(unlisted, " "))
}

func TestAFaultyLineIsRefusedWithItsPlace(t *testing.T) {
	for line, want := range map[string]string{
		"shown: 3.4.1.1":               "none of the classes",
		"not-observable: 3.4.1.1":      "needs a reason",
		"trackside: 3.4.1.1, 3.4.1.2":  "is no clause",
		"trackside: 3.4.1.1 3.4.1.1 |": "already listed at 3.4.txt:2",
	} {
		_, err := ledger.Read(fstest.MapFS{"3.4.txt": {Data: []byte("# a comment\n" + line)}})
		assert.ErrorContains(t, err, "3.4.txt:2: ")
		assert.ErrorContains(t, err, want)
	}
}

func TestAClauseIsEitherShownOrListed(t *testing.T) {
	l, err := ledger.Read(fstest.MapFS{"3.4.txt": {Data: []byte("untested: 3.4.1.1")}})
	require.NoError(t, err)
	assert.EqualError(t, l.Show([]*scenario.Scenario{{Case: "a", Requirements: []string{"3.4.1.1", "3.4.1.2"}}}),
		"3.4.txt:1: 3.4.1.1 is listed as untested, but case a shows it")
	assert.Equal(t, []string{"a"}, l["3.4.1.2"].Cases)
}

func FuzzRead(f *testing.F) {
	f.Add("not-observable: 3.4.1.1 A.3.1 | no output depends on it\ntrackside: 3.4.1.2.a")
	f.Fuzz(func(t *testing.T, content string) {
		l, _ := ledger.Read(fstest.MapFS{"3.4.txt": {Data: []byte(content)}})
		for _, e := range l.Entries() {
			assert.Contains(t, content, e.Clause)
			assert.NotEqual(t, ledger.Shown, e.Class)
		}
	})
}
