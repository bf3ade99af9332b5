package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"slices"
)

// release holds three commands against the binary of the last release.
func (s *session) release() error {
	if s.released == "" {
		row{work: "against the release", measured: "skipped: needs RELEASED"}.print()
		return nil
	}
	telegrams := make([][]byte, 100_000)
	for i := range telegrams {
		var err error
		if telegrams[i], err = signalTelegram(uint16(i % 16_000)); err != nil {
			return err
		}
	}
	path, err := s.write("many-telegrams", hexLines(telegrams))
	if err != nil {
		return err
	}
	err = errors.Join(
		s.againstRelease("decode of 100,000 telegrams to JSON", 3, "decode", path),
		s.againstRelease("all Subset-076 runs", 2, "bench"),
	)
	if _, missing := os.Stat(amsterdamUtrecht); missing == nil {
		err = errors.Join(err, s.againstRelease("replay of Amsterdam-Utrecht", 2, "replay", amsterdamUtrecht, "--start", "LNTC/SN"))
	}
	return err
}

func (s *session) againstRelease(work string, target float64, args ...string) error {
	args = append(args, "--format", "json")
	var ours, theirs bytes.Buffer
	_, errOurs := s.run(&ours, s.evcgw, args...)
	_, errTheirs := s.run(&theirs, s.released, args...)
	seconds, err := medians(s.timed(s.evcgw, args...), s.timed(s.released, args...))
	if err = errors.Join(errOurs, errTheirs, err); err != nil {
		return err
	}
	ratio := seconds[1] / seconds[0]
	outcome := verdict(ratio >= target)
	if n := differingLines(ours.Bytes(), theirs.Bytes()); n > 0 {
		outcome += fmt.Sprintf("; %d lines of output differ", n)
	}
	row{work, fmt.Sprintf("%.3f s", seconds[0]), fmt.Sprintf("release %.3f s", seconds[1]), times(ratio), fmt.Sprintf("at least %.0fx", target), outcome}.print()
	return nil
}

// differingLines counts the JSON Lines in which a key of the release has another value.
func differingLines(ours, theirs []byte) int {
	a, b := slices.Collect(bytes.Lines(ours)), slices.Collect(bytes.Lines(theirs))
	differing := max(len(a), len(b)) - min(len(a), len(b))
	for i := range min(len(a), len(b)) {
		if !bytes.Equal(a[i], b[i]) && !keepsKeys(a[i], b[i]) {
			differing++
		}
	}
	return differing
}

func keepsKeys(ours, theirs []byte) bool {
	var now, before map[string]json.RawMessage
	if json.Unmarshal(ours, &now) != nil || json.Unmarshal(theirs, &before) != nil {
		return false
	}
	for key, value := range before {
		if !bytes.Equal(now[key], value) {
			return false
		}
	}
	return true
}
