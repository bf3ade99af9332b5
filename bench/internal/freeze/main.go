// Command freeze prints the exported API of the module in the working directory as Go
// declarations with empty bodies. `make api` holds the module against such a file, so
// that it needs neither the history nor a megabyte of export data.
package main

import (
	"go/importer"
	"go/token"
	"io"
	"log"
	"maps"
	"os"
	"os/exec"
	"slices"
	"strings"
)

const module = "evcgw/"

func main() {
	listing, err := exec.Command("go", "list", "-deps", "-export", "-f", "{{.ImportPath}} {{.Name}} {{.Export}}", "./...").Output()
	if err != nil {
		log.Fatal(err)
	}
	exports := map[string]string{}
	var public []string
	for line := range strings.Lines(string(listing)) {
		fields := strings.Fields(line)
		if len(fields) < 3 {
			continue
		}
		path := fields[0]
		exports[path] = fields[2]
		if strings.HasPrefix(path, module) && !strings.Contains(path, "/internal/") && fields[1] != "main" {
			public = append(public, path)
		}
	}
	loader := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) { return os.Open(exports[path]) })
	files := stubs{}
	for _, path := range public {
		pkg, err := loader.Import(path)
		if err != nil {
			log.Fatal(err)
		}
		file := files.of(pkg)
		for _, name := range pkg.Scope().Names() {
			if token.IsExported(name) {
				file.declare(pkg.Scope().Lookup(name))
			}
		}
	}
	for _, path := range slices.Sorted(maps.Keys(files)) {
		files[path].print()
	}
}
