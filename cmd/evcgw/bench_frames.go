package main

import (
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"time"

	"evcgw/bench/result"
	"evcgw/hal/capture"
)

// linkCapture names a finished capture in its run, and gives each check of that variant its frame.
func linkCapture(run *result.Run, variant, path string) error {
	hash, err := hashFile(path)
	if err != nil {
		return err
	}
	times, frames, err := firstFrames(path)
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	run.Captures = append(run.Captures, result.Capture{Variant: variant, Source: result.Source{File: path, SHA256: hash}})
	for c := range run.Checks() {
		if c.Variant == variant && len(frames) > 0 {
			i, _ := slices.BinarySearch(times, time.Duration(math.Round(c.Seen*1e6)-1)*time.Microsecond)
			c.Frame = frames[min(i, len(frames)-1)]
		}
	}
	return nil
}

// firstFrames returns the rising times of a capture, each with the number of its first frame.
func firstFrames(path string) (times []time.Duration, frames []int, err error) {
	r, err := capture.Open(path)
	if err != nil {
		return nil, nil, err
	}
	defer r.Close() //nolint:errcheck // only read
	for {
		record, err := r.Next()
		if errors.Is(err, io.EOF) {
			return times, frames, nil
		} else if err != nil {
			return nil, nil, err
		}
		if len(times) == 0 || record.Time > times[len(times)-1] {
			times, frames = append(times, record.Time), append(frames, r.Frame())
		}
	}
}
