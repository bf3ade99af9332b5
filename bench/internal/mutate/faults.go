package main

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/tools/go/packages"
)

// kind is a class of planted fault.
type kind string

const (
	comparison kind = "comparison"
	condition  kind = "condition"
	constValue kind = "constant"
	dropped    kind = "dropped statement"
)

var kinds = []kind{comparison, condition, constValue, dropped}

// extent is a range of a file's bytes.
type extent struct{ from, to int }

// source is one file of the kernel.
type source struct {
	path    string
	text    []byte
	syntax  *ast.File
	library *packages.Package
}

func (s *source) extent(n ast.Node) extent {
	file := s.library.Fset.File(n.Pos())
	return extent{file.Offset(n.Pos()), file.Offset(n.End())}
}

func (s *source) at(e extent) string { return string(s.text[e.from:e.to]) }

// fault replaces one piece of a file. Its host is the condition or statement around
// that piece, which the planted program holds in both forms.
type fault struct {
	kind        kind
	file        *source
	line        int
	piece, host extent
	replacement string
	statement   bool     // the host is a statement
	clauses     []string // that the enclosing function cites
}

func (f *fault) faultyHost() string {
	return f.file.at(extent{f.host.from, f.piece.from}) + f.replacement + f.file.at(extent{f.piece.to, f.host.to})
}

var (
	// wording matches the functions that only put a value into words.
	wording = regexp.MustCompile(`^(String|Error|(Un)?[mM]arshal\w+|Parse\w+)$`)
	cited   = regexp.MustCompile(`\b(?:[3-6]|A\.3)(?:\.\d+)+`)

	opposite = map[token.Token]string{token.EQL: "!=", token.NEQ: "==", token.LSS: ">=", token.GEQ: "<", token.GTR: "<=", token.LEQ: ">"}
	boundary = map[token.Token]string{token.LSS: "<=", token.LEQ: "<", token.GTR: ">=", token.GEQ: ">"}
	joining  = map[token.Token]string{token.LAND: "||", token.LOR: "&&"}
)

// faults lists every fault that can be planted in the file's functions.
func (s *source) faults() (all []*fault) {
	for _, declaration := range s.syntax.Decls {
		function, ok := declaration.(*ast.FuncDecl)
		if !ok || function.Body == nil || wording.MatchString(function.Name.Name) {
			continue
		}
		clauses := cited.FindAllString(function.Doc.Text()+s.at(s.extent(function)), -1)
		ast.PreorderStack(function.Body, nil, func(n ast.Node, parents []ast.Node) bool {
			for _, f := range s.faultsAt(n, parents) {
				f.file, f.clauses, f.line = s, clauses, s.library.Fset.Position(n.Pos()).Line
				if s.findHost(f, append(slices.Clip(parents), n)) {
					all = append(all, f)
				}
			}
			e, isExpression := n.(ast.Expr)
			return !isExpression || s.library.TypesInfo.Types[e].Value == nil // a constant is changed whole
		})
	}
	return all
}

func (s *source) faultsAt(n ast.Node, parents []ast.Node) (found []*fault) {
	add := func(k kind, piece extent, replacement string) {
		found = append(found, &fault{kind: k, piece: piece, replacement: replacement})
	}
	if e, ok := n.(ast.Expr); ok && s.library.TypesInfo.Types[e].Value != nil {
		if other := s.otherConstant(e); other != "" {
			add(constValue, s.extent(e), other)
		}
		return found
	}
	if len(parents) > 0 {
		if choice, ok := parents[len(parents)-1].(*ast.IfStmt); ok && choice.Cond == n {
			add(condition, s.extent(n), "!("+s.at(s.extent(n))+")")
		}
	}
	switch n := n.(type) {
	case *ast.BinaryExpr:
		start := s.library.Fset.File(n.OpPos).Offset(n.OpPos)
		operator := extent{start, start + len(n.Op.String())}
		if other, ok := opposite[n.Op]; ok {
			add(comparison, operator, other)
		}
		// No black box can meet a measured distance, speed or time exactly.
		if other, ok := boundary[n.Op]; ok && counts(s.library.TypesInfo.TypeOf(n.X)) {
			add(comparison, operator, other)
		}
		if other, ok := joining[n.Op]; ok {
			add(condition, operator, other)
		}
	case *ast.AssignStmt:
		if n.Tok != token.DEFINE {
			add(dropped, s.extent(n), "")
		}
	case *ast.ExprStmt, *ast.IncDecStmt:
		add(dropped, s.extent(n), "")
	}
	return found
}

func isDuration(t types.Type) bool { return strings.HasSuffix(t.String(), "time.Duration") }

// counts reports whether a type holds whole numbers that are no time.
func counts(t types.Type) bool {
	basic, ok := t.Underlying().(*types.Basic)
	return ok && basic.Info()&types.IsInteger != 0 && !isDuration(t)
}

// otherConstant flips a truth, adds 1 to a count or a zero, and doubles a measure.
func (s *source) otherConstant(e ast.Expr) string {
	known, text := s.library.TypesInfo.Types[e], "("+s.at(s.extent(e))+")"
	switch k := known.Value.Kind(); {
	case k == constant.Bool:
		return "!" + text
	case k != constant.Int && k != constant.Float:
		return ""
	case constant.Sign(known.Value) == 0 && isDuration(known.Type):
		return "(" + text + " + 1e9)"
	case counts(known.Type) || constant.Sign(known.Value) == 0:
		return "(" + text + " + 1)"
	}
	return "(" + text + " * 2)"
}

// findHost takes the innermost condition, or statement that declares nothing, of a path.
func (s *source) findHost(f *fault, path []ast.Node) bool {
	for i := len(path) - 1; i > 0; i-- {
		switch n := path[i].(type) {
		case ast.Expr:
			if _, unused := path[i-1].(*ast.ExprStmt); unused {
				continue
			}
			known := s.library.TypesInfo.Types[n]
			if basic, ok := known.Type.(*types.Basic); ok && basic.Info()&types.IsBoolean != 0 && known.Value == nil {
				f.host = s.extent(n)
				return true
			}
		case ast.Stmt:
			f.host, f.statement = s.extent(n), true
			return declaresNothing(n) && holdsStatements(path[i-1])
		}
	}
	return false
}

func declaresNothing(n ast.Stmt) bool {
	switch n := n.(type) {
	case *ast.AssignStmt:
		return n.Tok != token.DEFINE
	case *ast.ExprStmt, *ast.IncDecStmt, *ast.ReturnStmt:
		return true
	}
	return false
}

func holdsStatements(n ast.Node) bool {
	switch n.(type) {
	case *ast.BlockStmt, *ast.CaseClause:
		return true
	}
	return false
}
