package bench

import (
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"sync"

	"evcgw/bench/result"
	"evcgw/bench/scenario"
)

// Job is one case in one level and mode.
type Job struct {
	Scenario *scenario.Scenario
	scenario.Combination
}

// Jobs expands cases over their levels and modes.
func Jobs(cases []*scenario.Scenario) (jobs []Job) {
	for _, s := range cases {
		for _, c := range s.Combinations() {
			jobs = append(jobs, Job{s, c})
		}
	}
	return jobs
}

// Shard is part Index, counted from 1, of Count parts. The zero value is the whole.
type Shard struct{ Index, Count int }

// ParseShard reads "i/n".
func ParseShard(text string) (Shard, error) {
	left, right, _ := strings.Cut(text, "/")
	index, errIndex := strconv.Atoi(left)
	count, errCount := strconv.Atoi(right)
	if errIndex != nil || errCount != nil || index < 1 || index > count {
		return Shard{}, errors.New("write i/n, with i from 1 to n")
	}
	return Shard{index, count}, nil
}

// String returns "i/n", or "" for the whole.
func (s Shard) String() string {
	if s.Count == 0 {
		return ""
	}
	return fmt.Sprintf("%d/%d", s.Index, s.Count)
}

// Of returns the shard's jobs. They are dealt like cards, so each is in exactly one
// shard, and the long cases are spread over all.
func (s Shard) Of(jobs []Job) (dealt []Job) {
	for i, job := range jobs {
		if s.Count == 0 || i%s.Count == s.Index-1 {
			dealt = append(dealt, job)
		}
	}
	return dealt
}

// RunAll runs up to workers jobs at once, and hands the results to emit in the
// order of the jobs. It stops at the first error.
func (r *Runner) RunAll(ctx context.Context, jobs []Job, workers int, emit func(*result.Run) error) error {
	type outcome struct {
		run result.Run
		err error
	}
	ctx, cancel := context.WithCancel(ctx)
	var running sync.WaitGroup
	defer running.Wait()
	defer cancel()
	// So many results may wait behind a slow run that no worker stands idle.
	const waiting = 64
	type task struct {
		job  Job
		done chan outcome
	}
	workers = max(min(workers, len(jobs)), 1)
	pending, tasks := make(chan chan outcome, waiting+workers), make(chan task, waiting)
	running.Go(func() {
		defer close(pending)
		defer close(tasks)
		for _, job := range jobs {
			done := make(chan outcome, 1)
			select {
			case pending <- done:
			case <-ctx.Done():
				return
			}
			tasks <- task{job, done}
		}
	})
	for range workers {
		running.Go(func() {
			for t := range tasks {
				o := outcome{err: ctx.Err()}
				if o.err == nil {
					o.run, o.err = r.Run(ctx, t.job)
				}
				t.done <- o
			}
		})
	}
	for done := range pending {
		o := <-done
		if o.err == nil {
			o.err = emit(&o.run)
		}
		if o.err != nil {
			return o.err
		}
	}
	return ctx.Err()
}
