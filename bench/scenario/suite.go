package scenario

import (
	"errors"
	"io/fs"
	"maps"
	"slices"
	"sync"

	"evcgw/bench/result"
	"evcgw/bench/scenarios"
	"evcgw/bench/srs"
	"evcgw/hal/yamlfile"
)

// Suite names scenarios that are built into evcgw.
type Suite string

// The suites.
const (
	Subset076 Suite = "subset-076"
	SRS       Suite = "srs"
	AllSuites Suite = "all"
)

// Each suite is read once, and never changed.
var (
	subset076Suite = sync.OnceValues(func() (*Library, error) { return readSuite(scenarios.Files, "bench/scenarios/") })
	srsSuite       = sync.OnceValues(func() (*Library, error) { return readSuite(srs.Files, "bench/srs/", subset076Suite) })
)

// LoadSuite returns an embedded suite.
func LoadSuite(suite Suite) (*Library, error) {
	switch suite {
	case Subset076:
		return subset076Suite()
	case SRS:
		return srsSuite()
	case AllSuites:
		return bothSuites()
	}
	return nil, yamlfile.Unknown("suite", string(suite), []string{string(Subset076), string(SRS), string(AllSuites)})
}

func readSuite(files fs.FS, folder string, more ...func() (*Library, error)) (*Library, error) {
	var all []*Scenario
	names, err := list(files)
	for _, name := range names {
		data, readErr := fs.ReadFile(files, name)
		found, parseErr := Parse(folder+name, data)
		all, err = append(all, found...), errors.Join(err, readErr, parseErr)
	}
	if err != nil {
		return nil, err
	}
	return link(all, more...)
}

func bothSuites() (*Library, error) {
	first, errFirst := subset076Suite()
	second, errSecond := srsSuite()
	if err := errors.Join(errFirst, errSecond); err != nil {
		return nil, err
	}
	both := &Library{
		Cases: slices.Concat(first.Cases, second.Cases), Files: slices.Concat(first.Files, second.Files),
		byName: maps.Clone(first.byName), used: maps.Clone(first.used),
	}
	for name, s := range second.byName {
		if other := both.byName[name]; other != nil && other != s {
			return nil, s.Pos.Errorf("case %.60q is also in %v", name, other.Pos)
		}
		both.byName[name] = s
	}
	maps.Copy(both.used, second.used)
	slices.SortFunc(both.Cases, func(a, b *Scenario) int { return result.CompareDotted(a.Case, b.Case) })
	return both, nil
}
