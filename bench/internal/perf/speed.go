package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"regexp"
	"strconv"
)

const amsterdamUtrecht = "../shared/data/runs/amsterdam-utrecht.jsonl"

// line holds the keys of the JSON Lines that tell of simulated time.
type line struct {
	Time      float64 `json:"t"`
	Simulated float64 `json:"simulated_s"`
}

// againstRealTime times a command, whose lines add up to the time that it simulates.
func (s *session) againstRealTime(work string, target float64, add func(total float64, l line) float64, args ...string) error {
	var out bytes.Buffer
	args = append(args, "--format", "json")
	if _, err := s.run(&out, s.evcgw, args...); err != nil {
		return err
	}
	simulated := 0.0
	for text := range bytes.Lines(out.Bytes()) {
		var l line
		if err := json.Unmarshal(text, &l); err != nil {
			return err
		}
		simulated = add(simulated, l)
	}
	seconds, err := medians(s.timed(s.evcgw, args...))
	if err != nil {
		return err
	}
	ratio := simulated / seconds[0]
	row{work, fmt.Sprintf("%.3f s", seconds[0]), fmt.Sprintf("simulated %.0f s", simulated), times(ratio),
		fmt.Sprintf("at least %.0fx", target), verdict(ratio >= target)}.print()
	return nil
}

func (s *session) replay() error {
	const work = "replay of Amsterdam-Utrecht"
	if _, err := os.Stat(amsterdamUtrecht); errors.Is(err, fs.ErrNotExist) {
		row{work: work, measured: "skipped: needs " + amsterdamUtrecht}.print()
		return nil
	}
	latest := func(total float64, l line) float64 { return max(total, l.Time) }
	return s.againstRealTime(work, 5000, latest, "replay", amsterdamUtrecht, "--start", "LNTC/SN")
}

func (s *session) bench() error {
	sum := func(total float64, l line) float64 { return total + l.Simulated }
	return s.againstRealTime("all Subset-076 runs, memory wire", 2000, sum, "bench")
}

var benchmarkLine = regexp.MustCompile(`(\S+) ns/op\s+\d+ B/op\s+(\d+) allocs/op`)

// tick asks the kernel's own benchmark, which has the full track description.
func (s *session) tick() error {
	var out bytes.Buffer
	if _, err := s.run(&out, "go", "test", "-run", "^$", "-bench", "^BenchmarkTick$", "-benchmem", "./kernel"); err != nil {
		return err
	}
	match := benchmarkLine.FindStringSubmatch(out.String())
	if match == nil {
		return fmt.Errorf("no result in:\n%s", out.Bytes())
	}
	row{"kernel tick in FS, full track description", match[1] + " ns, " + match[2] + " allocations", "", "", "no allocation", verdict(match[2] == "0")}.print()
	return nil
}

var checkRatios = regexp.MustCompile(`(\S+) x-1000-groups\s+(\S+) x-decode`)

// check asks the command's own benchmark.
func (s *session) check() error {
	var out bytes.Buffer
	if _, err := s.run(&out, "go", "test", "-run", "^$", "-bench", "^BenchmarkCheck$", "-benchtime", "20x", "./cmd/evcgw"); err != nil {
		return err
	}
	match := checkRatios.FindStringSubmatch(out.String())
	if match == nil {
		return fmt.Errorf("no result in:\n%s", out.Bytes())
	}
	growth, errGrowth := strconv.ParseFloat(match[1], 64)
	cost, errCost := strconv.ParseFloat(match[2], 64)
	row{"check of 10,000 groups", "", "1,000 groups", times(growth), "at most 11x", verdict(growth <= 11)}.print()
	row{"check of 10,000 groups", "", "decode --summary", times(cost), "at most 3x", verdict(cost <= 3)}.print()
	return errors.Join(errGrowth, errCost)
}
