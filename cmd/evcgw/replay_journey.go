package main

import (
	"context"
	"fmt"
	"iter"

	"evcgw/bench/replay"
	"evcgw/bench/source"
)

// runJourney replays any file but a capture.
func (r *replayer) runJourney(ctx context.Context, f *sourceFile) (replay.Summary, error) {
	var refusal error
	summary, err := replay.Journey(ctx, r.announced(f, &refusal), r.options)
	switch {
	case refusal != nil:
		return summary, refusal
	case f.Err() != nil:
		return summary, f.refusal(f.Err())
	case err != nil:
		return summary, err
	}
	return summary, r.showComparison()
}

// announced looks at the first item, which shows whether the file is a juridical recording.
func (r *replayer) announced(f *sourceFile, refusal *error) iter.Seq[*source.Item] {
	return func(yield func(*source.Item) bool) {
		first := true
		for it := range f.Items() {
			if first && it.Recorded == nil && f.Format != source.Records {
				if r.mustCompare() {
					*refusal = fmt.Errorf("--compare %s needs a capture or a juridical recording; %s holds no outputs to compare", r.compare, f.name)
					return
				}
				if !r.options.KeepStart {
					r.say("starting in %v; --start chooses another level and mode", r.options.Start)
				}
			}
			if first = false; !yield(it) {
				return
			}
		}
	}
}

// showComparison sets a juridical recording against the kernel. A difference is a finding
// and no failure, unless --compare is given.
func (r *replayer) showComparison() error {
	c := &r.comparison
	if r.compare.value == compareNone {
		*c = replay.Comparison{}
	}
	if c.Records == 0 {
		return nil
	}
	if r.format.value == formatJSON {
		_ = c.WriteJSON(r.out, r.end) // the buffer keeps a failure
	} else {
		_ = c.WriteText(r.out)
	}
	if c.First != nil && r.mustCompare() {
		return rejected("the train and the kernel differ, first at %s", c.First.Where)
	}
	return nil
}
