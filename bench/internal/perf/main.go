// Command perf measures each figure of docs/performance.md beside its baseline, in
// one run. It is started from the top of the checkout, by make perf.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"regexp"
	"runtime"
	"slices"
)

// session holds what the measurements share.
type session struct {
	ctx                        context.Context
	evcgw, released            string
	peer, peerLib, peerInclude string
	dir                        string // for scratch files
}

var measurements = []struct {
	name string
	run  func(*session) error
}{
	{"receive", (*session).receive},
	{"shape", (*session).shape},
	{"latency", (*session).latency},
	{"flood", (*session).flood},
	{"replay", (*session).replay},
	{"bench", (*session).bench},
	{"release", (*session).release},
	{"check", (*session).check},
	{"tick", (*session).tick},
	{"scale", (*session).scale},
	{"memory", (*session).memory},
}

func main() {
	s := session{ctx: context.Background()}
	flag.StringVar(&s.evcgw, "evcgw", "bin/evcgw", "the binary to measure")
	flag.StringVar(&s.released, "released", "", "the binary of the last release")
	flag.StringVar(&s.peer, "peer", "", "the balise_codec executable")
	flag.StringVar(&s.peerLib, "peer-lib", "", "its library, libss36.a")
	flag.StringVar(&s.peerInclude, "peer-include", "", "the folder of the library's headers")
	only := flag.String("only", "", "a regular expression that picks measurements by name")
	flag.Parse()
	if err := s.measure(*only); err != nil {
		fmt.Fprintln(os.Stderr, "perf:", err)
		os.Exit(1)
	}
}

func (s *session) measure(only string) (err error) {
	picked, err := regexp.Compile(only)
	if err != nil {
		return err
	}
	if s.dir, err = os.MkdirTemp("", "evcgw-perf"); err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(s.dir)) }()
	fmt.Printf("%s %s/%s, %d cores\n\n", runtime.Version(), runtime.GOOS, runtime.GOARCH, runtime.NumCPU())
	row{"work", "measured", "baseline", "ratio", "target", ""}.print()
	for _, m := range measurements {
		if !picked.MatchString(m.name) {
			continue
		}
		if failure := m.run(s); failure != nil {
			err = errors.Join(err, fmt.Errorf("%s: %w", m.name, failure))
		}
	}
	return err
}

// row is one line of the table.
type row struct{ work, measured, baseline, ratio, target, verdict string }

func (r row) print() {
	fmt.Printf("%-46s %-26s %-24s %-9s %-22s %s\n", r.work, r.measured, r.baseline, r.ratio, r.target, r.verdict)
}

func verdict(met bool) string {
	if met {
		return "met"
	}
	return "MISSED"
}

func times(ratio float64) string {
	if ratio >= 100 {
		return fmt.Sprintf("%.0fx", ratio)
	}
	return fmt.Sprintf("%.2fx", ratio)
}

const rounds = 5

// medians takes turns between the measurements, so that a change in the machine's
// load touches them alike, and returns the median of each.
func medians(takes ...func() (float64, error)) ([]float64, error) {
	samples := make([][]float64, len(takes))
	for range rounds {
		for i, take := range takes {
			sample, err := take()
			if err != nil {
				return nil, err
			}
			samples[i] = append(samples[i], sample)
		}
	}
	result := make([]float64, len(takes))
	for i := range samples {
		result[i] = quantile(samples[i], 0.5)
	}
	return result, nil
}

func quantile(samples []float64, q float64) float64 {
	return slices.Sorted(slices.Values(samples))[int(q*float64(len(samples)))]
}
