package importer

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"evcgw/bench/internal/document"
	"evcgw/bench/internal/lazy"
	"evcgw/bench/internal/translate"
	"evcgw/bench/result"
	"evcgw/bench/scenario"
	"evcgw/hal/text"
	"evcgw/hal/yamlfile"
)

var scenarioKey = lazy.MustCompile(`(?m)^[ {-]*"?(?:version|case|setup|steps)"? *:`)

// IsDocument reports whether a path is to be read as a document and not as scenarios.
func IsDocument(path string) bool {
	extension := strings.ToLower(filepath.Ext(path))
	info, err := os.Stat(path)
	if err != nil || !info.Mode().IsRegular() || slices.Contains([]string{".yaml", ".yml", ".json"}, extension) {
		return false
	}
	start, err := readUpTo(path, yamlfile.MaxSize)
	if err != nil || extension == ".docx" {
		return err == nil
	}
	decoded, _ := io.ReadAll(text.NewReader(strings.NewReader(string(start)))) // what cannot be decoded is no scenario
	return !scenarioKey.Match(decoded)
}

// readUpTo reads a file, but no more than one byte beyond a limit.
func readUpTo(path string, limit int64) ([]byte, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close() //nolint:errcheck // only read
	return io.ReadAll(io.LimitReader(f, limit+1))
}

// read reads a document with its overlay and patterns.
func read(path string, options Options, alone bool) (*Feature, error) {
	data, err := readUpTo(path, document.MaxSize)
	if err != nil {
		return nil, err
	}
	d, err := document.Read(path, data)
	if err != nil {
		return nil, err
	}
	feature, context := &Feature{File: path, Guessed: d.Guessed}, translate.Context{File: path}
	sources := []result.Source{source(path, data)}
	for _, file := range options.Patterns {
		if data, err = readUpTo(file, yamlfile.MaxSize); err != nil {
			return nil, err
		}
		table, err := translate.ReadPatterns(file, data)
		if err != nil {
			return nil, err
		}
		context.Patterns, sources = append(context.Patterns, table...), append(sources, source(file, data))
	}
	if feature.Overlay, data, err = findOverlay(d, options.Overlay, alone); err == nil && feature.Overlay != "" {
		context.Overlay, err = translate.ReadOverlay(feature.Overlay, data, d)
		sources = append(sources, source(feature.Overlay, data))
	}
	for _, c := range d.Cases {
		if c.Deleted {
			feature.Deleted = append(feature.Deleted, c.Name())
			continue
		}
		context.Refused = map[int]string{}
		feature.Cases = append(feature.Cases, &Case{Name: c.Name(), Steps: len(c.Steps), source: c, context: context, sources: sources})
	}
	return feature, err
}

// findOverlay reads the overlay that is named, or the one that bears the document's name or its feature's number.
func findOverlay(d *document.Document, named string, alone bool) (path string, data []byte, err error) {
	folder := filepath.Dir(d.File)
	if info, err := os.Stat(named); named != "" && (err != nil || !info.IsDir()) {
		if err == nil && !alone {
			return "", nil, fmt.Errorf("%s: an overlay is for one document; name the folder that holds one for each", named)
		}
		data, err = readUpTo(named, yamlfile.MaxSize)
		return named, data, err
	} else if named != "" {
		folder = named
	}
	for _, stem := range []string{strings.TrimSuffix(filepath.Base(d.File), filepath.Ext(d.File)), d.Cases[0].Feature} {
		path = filepath.Join(folder, stem+scenario.OverlaySuffix)
		if data, err = readUpTo(path, yamlfile.MaxSize); !errors.Is(err, fs.ErrNotExist) {
			return path, data, err
		}
	}
	return "", nil, nil
}
