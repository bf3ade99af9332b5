package main

import (
	"context"
	"errors"
	"fmt"

	"evcgw/bench/replay"
	"evcgw/drivers/rig"
	"evcgw/hal/capture"
)

// The values of --compare.
const (
	compareBytes  = "bytes"
	compareEvents = "events"
	compareNone   = "none"
)

func (r *replayer) runCapture(ctx context.Context, f *sourceFile) (replay.Summary, error) {
	if r.cmd.Flags().Changed("start") {
		return replay.Summary{}, errors.New("--start does not go with a capture, which begins at power-up")
	}
	if r.files.scenario != "" && !f.onDisk() {
		return replay.Summary{}, errors.New("--scenario reads a capture twice, so that must be a plain file")
	}
	if r.profile == "" {
		r.options.Profile = nil
	}
	reader, err := f.capture()
	if err != nil {
		return replay.Summary{}, err
	}
	defer reader.Close() //nolint:errcheck // only read
	if r.options.Rig.Wiring != rig.Memory {
		if r.mustCompare() {
			return replay.Summary{}, fmt.Errorf("--compare %s needs --wire memory", r.compare)
		}
		r.say("the capture is staged again from the far end, so its outputs are not compared")
		return replay.Restage(ctx, reader, r.options)
	}
	summary, result, err := replay.Capture(ctx, reader, r.options)
	if err != nil {
		return summary, f.refusal(err)
	}
	if result.Cut {
		r.say("the capture was not ended in order; it is replayed up to its last complete record")
		if last := reader.LastPart(); last != "" && last != f.file.Name() {
			r.say("the rest would be in %s", last)
		}
	}
	if tool := reader.Header.Tool; tool != "" && tool != toolVersion() {
		r.say("the capture is from version %s, and this is %s", tool, toolVersion())
	}
	return summary, r.judge(&result)
}

// mustCompare reports whether the user has asked for a comparison in so many words.
func (r *replayer) mustCompare() bool {
	return r.cmd.Flags().Changed("compare") && r.compare.value != compareNone
}

// judge reports how a capture's outputs compare, and fails if they differ in what --compare holds.
func (r *replayer) judge(result *capture.Result) error {
	switch {
	case r.compare.value == compareNone:
		r.say("the outputs are not compared")
	case result.First == nil:
		r.say("all %d outputs are identical to the captured ones", result.Outputs)
	case result.FirstEvent != nil && r.compare.value == compareEvents:
		return rejected("first difference in the events: %v", result.FirstEvent)
	case result.FirstEvent != nil:
		return rejected("first difference: %v\nfirst difference in the events: %v", result.First, result.FirstEvent)
	case r.compare.value == compareEvents:
		r.warn(fmt.Sprintf("the events are the same, but not all outputs; first difference: %v", result.First))
	default:
		return rejected("the events are the same, but not all outputs (--compare events accepts that); first difference: %v", result.First)
	}
	return nil
}
