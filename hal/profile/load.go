package profile

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	firmware "evcgw/firmware-profiles"
	"evcgw/hal/yamlfile"
)

const (
	maxExtends  = 8       // profiles in one chain
	maxFileSize = 8 << 20 // of a DBC file
	builtInDir  = "built-in:/"
)

// Names returns the names of the built-in profiles.
func Names() []string {
	files, _ := fs.Glob(firmware.Files, "*.yaml") // the pattern is sound
	for i, file := range files {
		files[i] = strings.TrimSuffix(file, ".yaml")
	}
	slices.Sort(files)
	return files
}

// Load reads and checks a built-in profile or a file. The error lists the faults
// found, each with file and line.
func Load(nameOrPath string) (*Profile, error) { return (&loader{read: readFile}).find(nameOrPath) }

// LoadExternal is [Load] for the far end of another on-board's wires. That profile
// need not have all that our gateway runs on: it may lack an odometer or a brake
// output, and name a stimulus without a device.
func LoadExternal(nameOrPath string) (*Profile, error) {
	return (&loader{read: readFile, external: true}).find(nameOrPath)
}

func (l *loader) find(nameOrPath string) (*Profile, error) {
	file := locate(filepath.ToSlash(nameOrPath), "")
	if _, err := os.Stat(file); errors.Is(err, fs.ErrNotExist) && !strings.HasPrefix(file, builtInDir) {
		return nil, fmt.Errorf("there is no such file, and it is an %w", yamlfile.Unknown("built-in profile", nameOrPath, Names()))
	}
	return l.load(nameOrPath, file)
}

// Parse is [Load] for a profile in memory; name stands for its path.
func Parse(name string, data []byte) (*Profile, error) {
	file := filepath.ToSlash(name)
	return (&loader{read: readFile, files: map[string][]byte{file: data}}).load(name, file)
}

// Amend returns a new profile with the keys of data laid over p, as if a file
// extended it. Faults in data are reported under name.
func (p *Profile) Amend(name string, data []byte) (*Profile, error) {
	l := &loader{read: readFile, files: maps.Clone(p.files), parsed: maps.Clone(p.parsed), layering: p.layering, external: p.external}
	return l.load(p.Name, p.main, append(slices.Clip(p.amendments), amendment{name, data})...)
}

type amendment struct {
	Name string `json:"name"`
	Data []byte `json:"data"`
}

// packed is a profile with every file that it needs.
type packed struct {
	Name       string            `json:"name"`
	Files      map[string][]byte `json:"files"`
	Main       string            `json:"main"`
	Amendments []amendment       `json:"amendments,omitempty"`
	// Replaced says that a framing replaces an inherited one of another kind. In a pack
	// without it the two are merged, as they were when its traffic was recorded.
	Replaced bool `json:"framing_replaced,omitempty"`
}

// Pack returns the profile as it was loaded, with the files that it extends and
// its DBC files. It holds no key.
func (p *Profile) Pack() []byte {
	data, _ := json.Marshal(packed{p.Name, p.files, p.main, p.amendments, p.layering.replaced()}) // strings and bytes always encode
	return data
}

// Unpack reads what [Profile.Pack] wrote, and opens no file.
func Unpack(data []byte) (*Profile, error) {
	var pack packed
	if err := json.Unmarshal(data, &pack); err != nil {
		return nil, fmt.Errorf("the packed profile is damaged: %w", err)
	}
	absent := func(file string) ([]byte, error) { return nil, fmt.Errorf("%s is not in the packed profile", file) }
	return (&loader{unpacking: true, read: absent, files: pack.Files, layering: layering{merge: !pack.Replaced}}).load(pack.Name, pack.Main, pack.Amendments...)
}

// locate returns the file that a profile's name stands for in the file from.
func locate(name, from string) string {
	if slices.Contains(Names(), name) {
		return builtInDir + name + ".yaml"
	}
	return beside(from, name)
}

// beside returns the path of a file that the file from names.
func beside(from, name string) string {
	if from == "" || path.IsAbs(name) || filepath.IsAbs(name) {
		return name
	}
	return path.Join(path.Dir(from), name)
}

func readFile(file string) ([]byte, error) {
	if name, ok := strings.CutPrefix(file, builtInDir); ok {
		return firmware.Files.ReadFile(name)
	}
	f, err := os.Open(file)
	if err != nil {
		return nil, err
	}
	defer f.Close() //nolint:errcheck // only read
	data, err := io.ReadAll(io.LimitReader(f, maxFileSize+1))
	if len(data) > maxFileSize {
		return nil, fmt.Errorf("%s is larger than the limit of %d MiB", file, maxFileSize>>20)
	}
	return data, err
}

// loader reads the files of one profile, each once.
type loader struct {
	external  bool // see [LoadExternal]
	unpacking bool // the files are those of a capture
	read      func(file string) ([]byte, error)
	files     map[string][]byte
	parsed    map[string]*yamlfile.Node // nothing changes a tree, so profiles share them
	layering
}

func (l *loader) file(name string) (data []byte, err error) {
	data, ok := l.files[name]
	if !ok {
		if data, err = l.read(name); err != nil {
			return nil, err
		}
		if l.files == nil {
			l.files = map[string][]byte{}
		}
		l.files[name] = data
	}
	return data, nil
}

func (l *loader) parse(file string) (*yamlfile.Node, error) {
	if root, ok := l.parsed[file]; ok {
		return root, nil
	}
	data, err := l.file(file)
	if err != nil {
		return nil, err
	}
	root, err := yamlfile.Parse(file, data)
	if err != nil {
		return nil, err
	}
	if l.parsed == nil {
		l.parsed = map[string]*yamlfile.Node{}
	}
	l.parsed[file] = root
	return root, nil
}

// load also takes a profile whose framing is complete only with the keys of an
// inherited framing of another kind, as version 1 of the format allows.
func (l *loader) load(name, file string, amendments ...amendment) (*Profile, error) {
	p, err := l.build(name, file, amendments)
	if err == nil || !l.replaced() {
		return p, discreet(err)
	}
	l.layering = layering{merge: true}
	if merged, errMerged := l.build(name, file, amendments); errMerged == nil {
		return merged, nil
	}
	return nil, discreet(err)
}

func (l *loader) build(name, file string, amendments []amendment) (*Profile, error) {
	root, err := l.tree(file, nil)
	if err != nil {
		return nil, err
	}
	for _, a := range amendments {
		top, err := yamlfile.Parse(a.Name, a.Data)
		if err != nil {
			return nil, err
		}
		root = l.overlay(root, top)
	}
	p := &Profile{Name: name, Dir: filepath.Dir(name), root: root, main: file, amendments: amendments, external: l.external, Cycle: 50 * time.Millisecond}
	p.Vehicle.SetDefaults()
	p.Odometry.Accuracy.SetDefaults()
	if err := root.Decode(p); err != nil {
		return nil, err
	}
	c := checker{profile: p, loader: l}
	if c.check(); len(c.faults) > 0 {
		return nil, errors.Join(c.faults...)
	}
	p.files, p.parsed = l.files, l.parsed
	if l.crossed {
		p.layering = l.layering
	}
	if len(p.RTM.RBCs) > 0 {
		p.Dir = filepath.Dir(p.At("rtm.rbcs").File)
	}
	return p, nil
}

// tree parses a file and lays it over the profile that it extends.
func (l *loader) tree(file string, chain []string) (*yamlfile.Node, error) {
	root, err := l.parse(file)
	if err != nil {
		return nil, err
	}
	if version := root.Get("version"); version == nil {
		return nil, root.Errorf("this is no profile, or it lacks the line \"version: %d\"", Version)
	} else if v, err := strconv.ParseFloat(version.Text, 64); err != nil || v != Version {
		return nil, version.Errorf("version %.20q is not supported; this evcgw reads version %d", version.Text, Version)
	}
	extends := root.Get("extends")
	if extends == nil || extends.Kind != yamlfile.Scalar {
		return root, nil
	}
	chain = append(chain, file)
	parent := locate(extends.Text, file)
	if slices.Contains(chain, parent) || len(chain) == maxExtends {
		return nil, extends.Errorf("extends: the profiles form a circle, or a chain of more than %d", maxExtends)
	}
	base, err := l.tree(parent, chain)
	if errors.Is(err, fs.ErrNotExist) && !errors.As(err, new(*yamlfile.Error)) {
		err = fmt.Errorf("there is no such file, and it is an %w", yamlfile.Unknown("built-in profile", extends.Text, Names()))
	}
	if err != nil && !errors.As(err, new(*yamlfile.Error)) {
		err = extends.Errorf("extends: %w", err)
	}
	if err != nil {
		return nil, err
	}
	return l.overlay(base, root), nil
}
