package main

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/types"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/tools/go/packages"
)

// notLogic matches the codecs, and the packages that only tests and the bench use.
var notLogic = regexp.MustCompile(`/(language|codec|vars|jru|operator|\w+test)(/|$)`)

// loadSources reads and type-checks the packages of a pattern, but those that are not logic.
func loadSources(pattern string) (sources []*source, err error) {
	const needs = packages.NeedName | packages.NeedFiles | packages.NeedImports | packages.NeedSyntax | packages.NeedTypes | packages.NeedTypesInfo
	libraries, err := packages.Load(&packages.Config{Mode: needs}, pattern)
	if err != nil {
		return nil, err
	}
	slices.SortFunc(libraries, func(a, b *packages.Package) int { return cmp.Compare(a.PkgPath, b.PkgPath) })
	for _, library := range libraries {
		if len(library.Errors) > 0 {
			return nil, library.Errors[0]
		}
		if notLogic.MatchString(library.PkgPath) {
			continue
		}
		for _, syntax := range library.Syntax {
			s := &source{path: library.Fset.File(syntax.Pos()).Name(), syntax: syntax, library: library}
			if s.text, err = os.ReadFile(s.path); err != nil {
				return nil, err
			}
			sources = append(sources, s)
		}
	}
	return sources, nil
}

// draw takes faults of each kind in turn, at random, and each only if it compiles.
func draw(sources []*source, count int, seed uint64) (drawn []*fault) {
	byKind := map[kind][]*fault{}
	for _, s := range sources {
		for _, f := range s.faults() {
			byKind[f.kind] = append(byKind[f.kind], f)
		}
	}
	random := rand.New(rand.NewPCG(seed, 0))
	for i := range count {
		k := kinds[i%len(kinds)]
		for len(byKind[k]) > 0 {
			at := random.IntN(len(byKind[k]))
			f := byKind[k][at]
			byKind[k] = slices.Delete(byKind[k], at, at+1)
			if f.compiles() {
				drawn = append(drawn, f)
				break
			}
		}
	}
	return drawn
}

// imported finds the packages that a loaded package imports.
type imported struct{ by *types.Package }

func (i imported) Import(path string) (*types.Package, error) {
	for _, p := range i.by.Imports() {
		if p.Path() == path {
			return p, nil
		}
	}
	return nil, fmt.Errorf("%s is not imported", path)
}

func (f *fault) compiles() bool {
	library := f.file.library
	text := f.file.render(extent{0, len(f.file.text)}, []*fault{f}, func(*fault) string { return "true" })
	syntax, err := parser.ParseFile(library.Fset, f.file.path, text, parser.SkipObjectResolution)
	if err != nil {
		return false
	}
	files := slices.DeleteFunc(slices.Clone(library.Syntax), func(other *ast.File) bool { return other == f.file.syntax })
	config := types.Config{Importer: imported{library.Types}}
	_, err = config.Check(library.PkgPath, library.Fset, append(files, syntax), nil)
	return err == nil
}

// render returns a part of the file with each of the faults behind its switch. The
// faults lie in that part, in order, and outer hosts come before inner ones.
func (s *source) render(part extent, faults []*fault, switchOf func(*fault) string) string {
	var out strings.Builder
	for len(faults) > 0 {
		f, inner := faults[0], 1
		for inner < len(faults) && faults[inner].host.to <= f.host.to {
			inner++
		}
		out.WriteString(s.at(extent{part.from, f.host.from}))
		sound := s.render(f.host, faults[1:inner], switchOf)
		if f.statement {
			fmt.Fprintf(&out, "if %s { %s } else { %s }", switchOf(f), f.faultyHost(), sound)
		} else {
			fmt.Fprintf(&out, "(%[1]s && (%[2]s) || !%[1]s && (%[3]s))", switchOf(f), f.faultyHost(), sound)
		}
		part.from, faults = f.host.to, faults[inner:]
	}
	out.WriteString(s.at(part))
	return out.String()
}

const (
	faultVariable = "EVCGW_FAULT"

	switches = `package planted
import ("os"; "strconv")
var on, _ = strconv.Atoi(os.Getenv("` + faultVariable + `"))
var reached [%d]bool
func Is(fault int) bool { reached[fault] = true; return on == fault }
func Reached() (faults []int) {
	for fault, ran := range reached { if ran { faults = append(faults, fault) } }
	clear(reached[:])
	return faults
}`

	program = `package main
import ("log"; "os"; "evcgw/bench/internal/mutate/trial"; "evcgw/kernel/planted")
func main() { if err := trial.Run(os.Stdin, os.Stdout, planted.Reached); err != nil { log.Fatal(err) } }`
)

// build compiles one program that holds all the faults. The environment switches
// on one of them by its number, counted from 1. No file of the checkout changes.
func build(folder string, faults []*fault) (binary string, err error) {
	byFile := map[*source][]*fault{}
	for _, f := range faults {
		byFile[f.file] = append(byFile[f.file], f)
	}
	var overlay struct{ Replace map[string]string }
	overlay.Replace = map[string]string{}
	put := func(path, text string) {
		overlay.Replace[path] = filepath.Join(folder, fmt.Sprint(len(overlay.Replace), ".go"))
		err = errors.Join(err, os.WriteFile(overlay.Replace[path], []byte(text), 0o600))
	}
	for s, own := range byFile {
		slices.SortStableFunc(own, func(a, b *fault) int { return cmp.Or(a.host.from-b.host.from, b.host.to-a.host.to) })
		head := extent{0, s.extent(s.syntax.Name).to}
		put(s.path, s.at(head)+`; import "evcgw/kernel/planted"`+s.render(extent{head.to, len(s.text)}, own, func(f *fault) string {
			return fmt.Sprintf("planted.Is(%d)", slices.Index(faults, f)+1)
		}))
	}
	put("kernel/planted/planted.go", fmt.Sprintf(switches, len(faults)+1))
	put("bench/internal/mutate/program/main.go", program)
	description, errJSON := json.Marshal(overlay)
	list, binary := filepath.Join(folder, "overlay.json"), filepath.Join(folder, "planted")
	if err = errors.Join(err, errJSON, os.WriteFile(list, description, 0o600)); err != nil {
		return "", err
	}
	if output, err := exec.Command("go", "build", "-overlay", list, "-o", binary, "./bench/internal/mutate/program").CombinedOutput(); err != nil {
		return "", fmt.Errorf("%w: %s", err, output)
	}
	return binary, nil
}
