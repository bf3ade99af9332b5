package main

import (
	"fmt"
	"go/constant"
	"go/types"
	"maps"
	"slices"
	"strings"
)

// stubs holds a stub for each package that the API reaches, by its path.
type stubs map[string]*stub

// stub is what a user can see of one package.
type stub struct {
	all          stubs
	pkg          *types.Package
	imports      map[string]string // the name for each path
	declarations map[string]string // by the name that they declare
}

func (all stubs) of(pkg *types.Package) *stub {
	if all[pkg.Path()] == nil {
		all[pkg.Path()] = &stub{all, pkg, map[string]string{}, map[string]string{}}
	}
	return all[pkg.Path()]
}

func (s *stub) print() {
	fmt.Printf("-- %s --\npackage %s\n", strings.TrimPrefix(s.pkg.Path(), module), s.pkg.Name())
	for _, path := range slices.Sorted(maps.Keys(s.imports)) {
		fmt.Printf("import %s %q\n", s.imports[path], path)
	}
	for _, name := range slices.Sorted(maps.Keys(s.declarations)) {
		fmt.Println(s.declarations[name])
	}
}

func (s *stub) declare(object types.Object) {
	name := object.Name()
	if _, done := s.declarations[name]; done {
		return
	}
	s.declarations[name] = "" // a type may refer to itself
	var text string
	switch object := object.(type) {
	case *types.Const:
		text = s.constant(object)
	case *types.Var:
		text = "var " + name + " " + s.spell(object.Type())
	case *types.Func:
		text = "func " + s.function(object)
	case *types.TypeName:
		text = s.typeDeclaration(object)
	}
	s.declarations[name] = text
}

func (s *stub) constant(c *types.Const) string {
	value := c.Val().ExactString()
	basic, isBasic := c.Type().(*types.Basic)
	switch {
	case c.Val().Kind() == constant.Float, isBasic && basic.Kind() == types.UntypedFloat:
		value = "1.0 * " + value
	case isBasic && basic.Kind() == types.UntypedRune:
		value = `'\x00' + ` + value
	}
	if isBasic && basic.Info()&types.IsUntyped != 0 {
		return "const " + c.Name() + " = " + value
	}
	return "const " + c.Name() + " " + s.spell(c.Type()) + " = " + value
}

func (s *stub) function(f *types.Func) string {
	return f.Name() + strings.TrimPrefix(s.spell(f.Type()), "func") + " { panic(0) }"
}

func (s *stub) typeDeclaration(object *types.TypeName) string {
	named, defined := object.Type().(*types.Named)
	if !defined {
		return "type " + object.Name() + " = " + s.spell(types.Unalias(object.Type()))
	}
	text := "type " + s.spell(named) + " "
	if structure, ok := named.Underlying().(*types.Struct); ok {
		text += s.structure(structure)
	} else {
		text += s.spell(named.Underlying())
	}
	for method := range named.Methods() {
		if method.Exported() || s.seals(method.Name()) {
			text += "\nfunc (" + s.spell(method.Signature().Recv().Type()) + ") " + s.function(method)
		}
	}
	return text
}

// structure keeps of the unexported fields only whether they can be compared.
func (s *stub) structure(structure *types.Struct) string {
	var fields []string
	for field := range structure.Fields() {
		switch {
		case field.Embedded():
			fields = append(fields, s.spell(field.Type()))
		case field.Exported():
			fields = append(fields, field.Name()+" "+s.spell(field.Type()))
		}
	}
	if !types.Comparable(structure) {
		fields = append(fields, "_ []byte")
	}
	return "struct{" + strings.Join(fields, "; ") + "}"
}

// seals reports whether an interface of the package has this unexported method.
func (s *stub) seals(method string) bool {
	return slices.ContainsFunc(s.pkg.Scope().Names(), func(name string) bool {
		t := s.pkg.Scope().Lookup(name).Type()
		found, _, _ := types.LookupFieldOrMethod(t, false, s.pkg, method)
		return types.IsInterface(t) && found != nil
	})
}

// spell returns a type's source text, and declares each of the module's types in it.
func (s *stub) spell(t types.Type) string {
	var mentioned []*types.Package
	text := types.TypeString(t, func(pkg *types.Package) string {
		mentioned = append(mentioned, pkg)
		if pkg == s.pkg {
			return "\x00"
		}
		name := strings.NewReplacer("/", "_", ".", "_", "-", "_").Replace(strings.TrimPrefix(pkg.Path(), module))
		s.imports[pkg.Path()] = name
		return "\x00" + name
	})
	// Each mark stands before a qualified name, in the order of the calls above.
	for i, rest := range strings.Split(text, "\x00")[1:] {
		_, name, _ := strings.Cut(rest, ".")
		if end := strings.IndexAny(name, " ,;()[]{}"); end >= 0 {
			name = name[:end]
		}
		if pkg := mentioned[i]; strings.HasPrefix(pkg.Path(), module) {
			s.all.of(pkg).declare(pkg.Scope().Lookup(name))
		}
	}
	return strings.NewReplacer("\x00.", "", "\x00", "").Replace(text)
}
