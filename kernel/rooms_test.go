package kernel

import (
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"path"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/memory"
	"evcgw/kernel/internal/tables"
)

func parseAll(t *testing.T, pattern string) map[string]*ast.File {
	t.Helper()
	names, err := filepath.Glob(pattern)
	require.NoError(t, err)
	require.NotEmpty(t, names)
	files := map[string]*ast.File{}
	for _, name := range names {
		if !strings.HasSuffix(name, "_test.go") {
			files[name], err = parser.ParseFile(token.NewFileSet(), name, nil, parser.SkipObjectResolution)
			require.NoError(t, err)
		}
	}
	return files
}

func TestOnlyTheCycleKnowsTheRooms(t *testing.T) {
	for _, pattern := range []string{"internal/room/*/*.go", "internal/*/*.go"} {
		for name, file := range parseAll(t, pattern) {
			for _, imported := range file.Imports {
				assert.NotContains(t, imported.Path.Value, "internal/room", name)
			}
		}
	}
}

func TestEveryRoomIsInTheCycleAndShowsNoField(t *testing.T) {
	var want, got []string
	folders, err := os.ReadDir("internal/room")
	require.NoError(t, err)
	for _, folder := range folders {
		want = append(want, folder.Name())
	}
	for _, room := range New(DefaultConfig()).inTurn() {
		kind := reflect.TypeOf(room).Elem()
		got = append(got, path.Base(kind.PkgPath()))
		for _, field := range reflect.VisibleFields(kind) {
			assert.False(t, field.IsExported(), "%v.%s", kind, field.Name)
		}
		if _, takes := room.(taker); takes {
			assert.Implements(t, (*keeper)(nil), room, "it takes packets, so it has to list its stores")
		}
	}
	assert.ElementsMatch(t, want, got)
}

// touched reports whether any of the tables ever changes an item.
func touched(item tables.Item) bool {
	fates := []tables.Fate{item.OnAbandonedStart(), item.OnPowerUp(false), item.OnEnteringLevel(etcs.L1)}
	for to := range etcs.NP + 1 {
		fates = append(fates, item.OnEntering(etcs.FS, to))
	}
	return item.Shortened() || slices.ContainsFunc(fates, func(f tables.Fate) bool { return f != tables.Unchanged })
}

func TestEveryRowOfTheTablesHasOneStore(t *testing.T) {
	withoutStore := []tables.Item{
		tables.STMMaxSpeed, tables.STMSystemSpeed, // never stored
		tables.RBCVersion, // part of a session, which ends with the power
	}
	stores := map[tables.Item][]memory.Store{}
	for _, room := range having[keeper](New(DefaultConfig()).inTurn()) {
		for _, s := range room.Stores() {
			stores[s.Item] = append(stores[s.Item], s)
			if s.Cut != nil {
				assert.Implements(t, (*relocator)(nil), room, "it keeps locations")
			}
		}
	}
	for item := range tables.Items {
		if !touched(item) || slices.Contains(withoutStore, item) {
			assert.Empty(t, stores[item], "row %d", item+1)
			continue
		}
		require.Len(t, stores[item], 1, "row %d", item+1)
		cutByItself := item.Shortened() && item != tables.ShuntingGroups // which goes with its area
		assert.Equal(t, cutByItself, stores[item][0].Cut != nil, "row %d and A.3.4", item+1)
	}
}

func TestEveryResultIsPassedOn(t *testing.T) {
	passed := map[string]bool{"Result": true, "Queue": true, "Outbox": true, "RequestReason": true, "Transition": true} // no results
	ast.Inspect(parseAll(t, "pass.go")["pass.go"], func(n ast.Node) bool {
		if clause, ok := n.(*ast.CaseClause); ok && len(clause.Body) > 0 {
			passed[clause.List[0].(*ast.SelectorExpr).Sel.Name] = true
		}
		return true
	})
	for _, file := range parseAll(t, "internal/result/*.go") {
		ast.Inspect(file, func(n ast.Node) bool {
			if spec, ok := n.(*ast.TypeSpec); ok && spec.Name.IsExported() {
				assert.True(t, passed[spec.Name.Name], "pass.go has no case for result.%s", spec.Name.Name)
			}
			return true
		})
	}
}

func TestEveryRoomThatCanDescribeItselfIsAsked(t *testing.T) {
	source, err := os.ReadFile("rooms.go")
	require.NoError(t, err)
	for field := range reflect.TypeFor[rooms]().Fields() {
		if _, describes := field.Type.MethodByName("Describe"); describes {
			assert.Contains(t, string(source), "r."+field.Name+".Describe(f)")
		}
	}
}
