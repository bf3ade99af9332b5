package scenario

import (
	"errors"
	"io/fs"
	"maps"
	"runtime"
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
	bothSuites     = sync.OnceValues(joinSuites)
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
	names, err := list(files)
	if err != nil {
		return nil, err
	}
	// The checks will need these lists, which are made while the files are parsed.
	go fromTrain()
	go fromTrack()
	all, err := parseEach(names, func(name string) ([]*Scenario, error) {
		data, err := fs.ReadFile(files, name)
		if err != nil {
			return nil, err
		}
		return Parse(folder+name, data)
	})
	if err != nil {
		return nil, err
	}
	return link(all, more...)
}

// parseEach parses files on all cores. Scenarios and errors are in the order of the names.
func parseEach(names []string, parse func(name string) ([]*Scenario, error)) ([]*Scenario, error) {
	found, errs := make([][]*Scenario, len(names)), make([]error, len(names))
	waiting := make(chan int, len(names))
	for i := range names {
		waiting <- i
	}
	close(waiting)
	var parsing sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), len(names)) {
		parsing.Go(func() {
			for i := range waiting {
				found[i], errs[i] = parse(names[i])
			}
		})
	}
	parsing.Wait()
	return slices.Concat(found...), errors.Join(errs...)
}

func joinSuites() (*Library, error) {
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
