package scenario

import (
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"evcgw/bench/result"
	"evcgw/hal/text"
	"evcgw/hal/yamlfile"
)

// The limits of a library.
const (
	MaxFiles = 10_000
	// MaxDepth is the most sub-scenarios that call one another.
	MaxDepth = 8
	// MaxItems is the most items in a case with all that it calls.
	MaxItems = 100_000
)

// The names of the files that go with a document end in these. They hold no scenarios.
const (
	OverlaySuffix  = ".overlay.yaml"
	PatternsSuffix = ".patterns.yaml"
)

// Library holds checked scenarios.
type Library struct {
	// Cases are those that were asked for and have combinations, ordered by name.
	Cases []*Scenario
	// Files are those that were read, and Notices what had to be assumed about them.
	Files, Notices []string

	byName map[string]*Scenario
	// used holds the sub-scenarios that each scenario names.
	used map[*Scenario][]*Scenario
}

// Sources lists the scenario's file and the files of all that it extends and uses.
func (l *Library) Sources(s *Scenario) (sources []result.Source) {
	for all, i := []*Scenario{s}, 0; i < len(all); i++ {
		for _, source := range append([]result.Source{{File: all[i].Pos.File, SHA256: all[i].digest}}, all[i].madeFrom...) {
			if !slices.Contains(sources, source) {
				sources = append(sources, source)
			}
		}
		for _, other := range slices.Concat(all[i].bases, l.used[all[i]]) {
			if !slices.Contains(all, other) {
				all = append(all, other)
			}
		}
	}
	return sources
}

// Find returns a case or a sub-scenario by its name, or nil.
func (l *Library) Find(name string) *Scenario { return l.byName[name] }

// Unfinished returns the first item "blocked" that a run of a scenario would come to, or nil.
func (l *Library) Unfinished(s *Scenario, c Combination, variant string) *Item {
	var first func(items []Item) *Item
	first = func(items []Item) *Item {
		for i := range items {
			it := &items[i]
			found := first(it.Lead)
			switch {
			case found != nil, !it.Runs(c, variant):
			case it.Blocked != "":
				found = it
			case it.Use != "":
				found = first(l.Find(it.Use).Steps)
			default:
				found = first(it.Do)
			}
			if found != nil {
				return found
			}
		}
		return nil
	}
	return first(slices.Concat(s.Given.Midway, s.Prepare, s.Trigger, s.Steps, s.Afterwards))
}

// Parse reads the scenarios of one file. [NewLibrary] checks them.
func Parse(name string, data []byte) ([]*Scenario, error) {
	docs, err := yamlfile.ParseAll(name, data)
	if err == nil && len(docs) == 0 {
		err = yamlfile.Pos{File: name, Line: 1}.Errorf("the file is empty")
	}
	if err != nil {
		return nil, err
	}
	all, digest := make([]*Scenario, len(docs)), fmt.Sprintf("%x", sha256.Sum256(data))
	for i, doc := range docs {
		if all[i], err = Decode(doc, digest); err != nil {
			return nil, err
		}
	}
	return all, nil
}

// Decode reads one scenario from a tree. The digest is the SHA-256 of the tree's file,
// and more are the other files that the tree was made from.
func Decode(doc *yamlfile.Node, digest string, more ...result.Source) (*Scenario, error) {
	s := &Scenario{Version: Version, digest: digest, madeFrom: more}
	// A later version may have other keys, so its number is judged first.
	if v := doc.Get("version"); v != nil && (v.Decode(&s.Version) != nil || s.Version != Version) {
		return nil, v.Errorf("version %.20q is not supported; this evcgw reads version %d", v.Text, Version)
	}
	if err := doc.Decode(s); err != nil {
		return nil, err
	}
	if err := s.checkKind(doc); err != nil {
		return nil, err
	}
	if pos, guessed := doc.Guessed(); guessed {
		s.notices = append(s.notices, pos.String()+": "+text.GuessNotice)
	}
	s.notices = append(s.notices, indexNotices(doc)...)
	return s, nil
}

// Load reads files, and the .yaml, .yml and .json files below folders; "-" is stdin.
// With no path it reads the embedded Subset-076 cases.
func Load(stdin io.Reader, paths ...string) (*Library, error) {
	if len(paths) == 0 {
		return LoadSuite(Subset076)
	}
	own, err := Read(stdin, paths...)
	if err != nil {
		return nil, err
	}
	return NewLibrary(own...)
}

// Read reads what [Load] reads, and leaves the checks to [NewLibrary].
func Read(stdin io.Reader, paths ...string) ([]*Scenario, error) {
	files, err := expand(paths)
	if err != nil {
		return nil, err
	}
	var own []*Scenario
	var errs []error
	for _, file := range files {
		found, err := parseFile(stdin, file)
		own, errs = append(own, found...), append(errs, err)
	}
	return own, errors.Join(errs...)
}

func expand(paths []string) (files []string, err error) {
	seen := map[string]bool{}
	for _, root := range paths {
		if info, err := os.Stat(root); root != "-" && err != nil {
			return nil, err
		} else if root == "-" || !info.IsDir() {
			if !seen[filepath.Clean(root)] {
				files = append(files, root)
			}
			seen[filepath.Clean(root)] = true
			continue
		}
		found, err := list(os.DirFS(root))
		if err == nil && len(found) == 0 {
			err = errors.New("the folder holds no .yaml, .yml or .json file")
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", root, err)
		}
		for _, name := range found {
			if file := filepath.Join(root, name); !seen[file] {
				files, seen[file] = append(files, file), true
			}
		}
	}
	return files, nil
}

// list finds the scenario files of a folder, leaving out what is hidden.
func list(folder fs.FS) (files []string, err error) {
	err = fs.WalkDir(folder, ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case name != "." && strings.HasPrefix(entry.Name(), "."):
			if entry.IsDir() {
				return fs.SkipDir
			}
		case strings.HasSuffix(name, OverlaySuffix), strings.HasSuffix(name, PatternsSuffix):
		case !entry.IsDir() && slices.Contains([]string{".yaml", ".yml", ".json"}, strings.ToLower(path.Ext(name))):
			if files = append(files, name); len(files) > MaxFiles {
				return fmt.Errorf("more than %d scenario files", MaxFiles)
			}
		}
		return nil
	})
	return files, err
}

func parseFile(stdin io.Reader, name string) ([]*Scenario, error) {
	source := stdin
	if name == "-" {
		name = "standard input"
	} else {
		f, err := os.Open(name)
		if err != nil {
			return nil, err
		}
		defer f.Close() //nolint:errcheck // only read
		source = f
	}
	data, err := io.ReadAll(io.LimitReader(source, yamlfile.MaxSize+1))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return Parse(name, data)
}

// NewLibrary checks scenarios. They may call one another and the embedded ones, of
// which they hide any with the same name.
func NewLibrary(own ...*Scenario) (*Library, error) { return link(own, subset076Suite, srsSuite) }

func link(own []*Scenario, more ...func() (*Library, error)) (*Library, error) {
	l := &Library{byName: map[string]*Scenario{}, used: map[*Scenario][]*Scenario{}}
	for _, s := range own {
		if first := l.byName[s.name()]; first != nil {
			return nil, s.Pos.Errorf("case %.60q is also in %v", s.name(), first.Pos)
		}
		l.byName[s.name()] = s
		l.Files = append(l.Files, s.Pos.File)
		for _, source := range s.madeFrom {
			l.Files = append(l.Files, source.File)
		}
		l.Notices = append(l.Notices, s.notices...)
	}
	c := checker{library: l, more: more, sizes: map[*Scenario]size{}}
	var whole []*Scenario
	for _, s := range own {
		if s.Setup == "" {
			l.byName[s.Case] = c.extend(s)
			whole = append(whole, l.byName[s.Case])
		}
	}
	if err := errors.Join(c.faults...); err != nil {
		return nil, err
	}
	for _, s := range whole {
		c.scenario(s, nil)
		if len(s.Applies) > 0 {
			l.Cases = append(l.Cases, s)
		}
	}
	if err := errors.Join(c.faults...); err != nil {
		return nil, err
	}
	slices.SortFunc(l.Cases, func(a, b *Scenario) int { return result.CompareDotted(a.Case, b.Case) })
	return l, nil
}

// Select returns the cases with any of the names, or all without a name. A feature's
// number, such as 4040600, stands for all its cases.
func (l *Library) Select(names ...string) ([]*Scenario, error) {
	fits := func(s *Scenario, name string) bool { return s.Case == name || strings.HasPrefix(s.Case, name+".") }
	for _, name := range names {
		if slices.ContainsFunc(l.Cases, func(s *Scenario) bool { return fits(s, name) }) {
			continue
		}
		if l.byName[name] != nil {
			return nil, fmt.Errorf("%.60q is a sub-scenario: it runs only within the cases that use it", name)
		}
		var known []string
		for _, s := range l.Cases {
			known = append(known, s.Case)
		}
		return nil, yamlfile.Unknown("case", name, known)
	}
	if len(l.Cases) == 0 {
		return nil, errors.New(`there is nothing to run: a case needs the key "applies"`)
	}
	return slices.DeleteFunc(slices.Clone(l.Cases), func(s *Scenario) bool {
		return len(names) > 0 && !slices.ContainsFunc(names, func(name string) bool { return fits(s, name) })
	}), nil
}

const kindSetup = "set-up"

// find returns a sub-scenario or a set-up. It reads each embedded suite when a name is first missed.
func (c *checker) find(what, name string) (*Scenario, error) {
	l := c.library
	for l.byName[name] == nil && len(c.more) > 0 {
		more, err := c.more[0]()
		c.more = c.more[1:]
		if err != nil {
			return nil, err
		}
		for name, s := range more.byName {
			l.byName[name] = cmp.Or(l.byName[name], s)
		}
	}
	if l.byName[name] == nil {
		otherKind := func(known string) bool { return (l.byName[known].Setup != "") != (what == kindSetup) }
		return nil, yamlfile.Unknown(what, name, slices.DeleteFunc(slices.Sorted(maps.Keys(l.byName)), otherKind))
	}
	return l.byName[name], nil
}
