package lazy

import (
	"go/ast"
	"go/constant"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestAnExpressionIsCompiledAtItsFirstUse(t *testing.T) {
	digits := MustCompile(`\d+`)
	assert.Nil(t, digits.compiled)
	assert.Equal(t, []string{"12", "3"}, digits.FindAllString("a12b3", -1))
	assert.NotNil(t, digits.compiled)
}

// A wrong expression does not stop the program at its start, so this test looks for one.
func TestEveryExpressionOfTheBenchCompiles(t *testing.T) {
	files, found := token.NewFileSet(), 0
	check := func(node ast.Node) bool {
		call, isCall := node.(*ast.CallExpr)
		if !isCall || types.ExprString(call.Fun) != "lazy.MustCompile" {
			return true
		}
		found++
		where := files.Position(call.Pos())
		source, err := types.Eval(files, nil, token.NoPos, types.ExprString(call.Args[0]))
		require.NoError(t, err, "%v: the expression must be made of literals", where)
		_, err = regexp.Compile(constant.StringVal(source.Value))
		assert.NoError(t, err, "%v", where)
		return true
	}
	err := filepath.WalkDir("../..", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") {
			return err
		}
		file, err := parser.ParseFile(files, path, nil, parser.SkipObjectResolution)
		if err == nil {
			ast.Inspect(file, check)
		}
		return err
	})
	require.NoError(t, err)
	assert.Positive(t, found)
}
