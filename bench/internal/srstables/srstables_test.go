package srstables

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/scenario"
	"evcgw/bench/sharedtest"
)

var rewrite = flag.Bool("rewrite", false, "write the generated files")

const suite = "../../srs"

func TestTheGeneratedFilesAreCurrent(t *testing.T) {
	want, err := Files()
	require.NoError(t, err)
	onDisk, err := filepath.Glob(suite + "/4.*/cells/*")
	require.NoError(t, err)
	for _, path := range onDisk {
		if *rewrite {
			require.NoError(t, os.Remove(path))
			continue
		}
		_, generated := want[strings.TrimPrefix(path, suite+"/")]
		assert.True(t, generated, "%s is left over: run this test with -rewrite", path)
	}
	for name, content := range want {
		path := filepath.Join(suite, name)
		if *rewrite {
			require.NoError(t, os.MkdirAll(filepath.Dir(path), 0o755))
			require.NoError(t, os.WriteFile(path, []byte(content), 0o644))
		}
		got, err := os.ReadFile(path)
		require.NoError(t, err)
		assert.Equal(t, content, string(got), "%s is not current: run this test with -rewrite", name)
	}
}

func TestTheTablesAreThoseOfTheSRS(t *testing.T) {
	chapter := string(sharedtest.Read(t, "spec/subset-026/ch4.txt"))
	m, err := readModel()
	require.NoError(t, err)
	number := regexp.MustCompile(`\d+`)
	for _, table := range []table{m.byLevel, m.byMode, m.onEntry} {
		for _, r := range table.rows {
			_, rest, found := strings.Cut(chapter, "[Entry "+r.clause+"]")
			require.True(t, found, r.clause)
			line, _, _ := strings.Cut(rest, "\n")
			texts := slices.DeleteFunc(strings.Split(line, "; "), func(text string) bool { return text == "NR" })
			texts = texts[len(texts)-len(table.columns):]
			for i, column := range table.columns {
				c := r.cells[column]
				assert.Equal(t, texts[i][0] == 'A' || texts[i][0] == 'U', c.yes, "%s in %s", r.clause, column)
				assert.ElementsMatch(t, number.FindAllString(texts[i], -1), c.exceptions, "%s in %s", r.clause, column)
			}
		}
	}
}

func TestAJourneyAvoidsTheModesThatDeleteTheInformation(t *testing.T) {
	m, err := readModel()
	require.NoError(t, err)
	afterTrip := route{end: place{"L1", "TR"}}

	r, found := m.toSight(m.kind("restriction"), afterTrip, "")
	require.True(t, found)
	assert.Equal(t, []string{"post-trip", "override", "fs-by-balise"}, r.moves)

	_, found = m.toSight(m.kind("axle-load"), afterTrip, "")
	assert.False(t, found, "in level 1 the way to FS leads through SR")
}

// named returns the clauses that the cases of the suite name.
func named(t *testing.T) map[string]bool {
	library, err := scenario.LoadSuite(scenario.AllSuites)
	require.NoError(t, err)
	clauses := map[string]bool{}
	for _, s := range library.Cases {
		for _, clause := range s.Requirements {
			clauses[clause] = true
		}
	}
	return clauses
}

func TestEachWrittenCaseExistsAndNamesItsRow(t *testing.T) {
	m, err := readModel()
	require.NoError(t, err)
	library, err := scenario.LoadSuite(scenario.AllSuites)
	require.NoError(t, err)
	clauses := map[string][]string{}
	for _, s := range library.Cases {
		clauses[s.Case] = s.Requirements
	}
	for _, table := range []table{m.byLevel, m.byMode, m.onEntry} {
		for _, x := range m.remarks {
			if x.class != written || x.section != table.section {
				continue
			}
			for _, name := range x.rows {
				r, _ := table.row(name)
				assert.True(t, slices.Contains(clauses[x.text], r.clause), "remarks.txt:%d: %s does not name %s", x.line, x.text, r.clause)
			}
		}
	}
}

func TestAProofHoldsOnlyWhereEveryWayLosesTheInformation(t *testing.T) {
	m, err := readModel()
	require.NoError(t, err)
	for _, c := range []struct {
		table           table
		row, mode, want string
	}{
		{m.byMode, "linking", "SH", "masked"},
		{m.byMode, "linking", "TR", ""},    // PT and FS keep it
		{m.byMode, "plain-text", "SH", ""}, // NL keeps it, and shows it
		{m.byMode, "shortening", "UN", "barred"},
		{m.byMode, "conditional-stop", "UN", ""}, // it waits for level 2
		{m.byMode, "revocation", "NL", "baseless"},
		{m.onEntry, "linking", "PT", "absent"},
		{m.onEntry, "restriction", "PT", ""},
	} {
		r, _ := c.table.row(c.row)
		assert.Equal(t, c.want, m.proof(c.table, r, c.mode), "%s %s in %s", c.table.section, c.row, c.mode)
	}
}

func TestTheTransitionsAreThoseOfTheSRS(t *testing.T) {
	chapter := string(sharedtest.Read(t, "spec/subset-026/ch4.txt"))
	all, err := readTransitions()
	require.NoError(t, err)
	assert.Len(t, all, strings.Count(chapter, "[Entry 4.6.2."))
	for i, tr := range all {
		_, rest, _ := strings.Cut(chapter, fmt.Sprintf("[Entry 4.6.2.%d] %s->%s ", i+1, tr.from, tr.to))
		line, _, _ := strings.Cut(rest, "\n")
		assert.Equal(t, append(tr.conditions, tr.priority), regexp.MustCompile(`\d+`).FindAllString(line, -1), "cell %d", i+1)
	}
}

func TestEachTransitionHasACase(t *testing.T) {
	const transitions = 129 // the filled cells of 4.6.2
	clauses := named(t)
	for i := 1; i <= transitions; i++ {
		assert.True(t, clauses[fmt.Sprintf("4.6.2.%d", i)], "no case names 4.6.2.%d", i)
	}
}
