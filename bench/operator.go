package bench

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"evcgw/bench/result"
)

// This file judges a display that only an operator can see. The rest of a pattern is
// judged on the wires as ever.

// operatorsNote goes with each step in which the operator judged the display.
const operatorsNote = "The operator judged the display, so its time and place were not measured."

// needsOperator reports whether only the operator can say if a matcher holds.
func (x *execution) needsOperator(m matcher) bool {
	return x.w.HasOperator() && slices.ContainsFunc(m, func(c condition) bool { return c.display })
}

// split returns the conditions on the wires, and those on the display.
func (m matcher) split() (wired, shown matcher) {
	for _, c := range m {
		if c.display {
			shown = append(shown, c)
		} else {
			wired = append(wired, c)
		}
	}
	return wired, shown
}

// confirm fails unless the operator answers yes.
func (x *execution) confirm(question string) error {
	if x.step != nil && !strings.Contains(x.step.Note, operatorsNote) {
		x.step.Note = strings.TrimSpace(x.step.Note + " " + operatorsNote)
	}
	yes, said, err := x.w.Ask(x.ctx, question)
	if err == nil && !yes {
		return errors.New(said)
	}
	return err
}

// addAnswers puts what the operator has said since the last check into this one.
func (x *execution) addAnswers(c *result.Check) {
	for _, said := range x.answers {
		x.run.Answers = append(x.run.Answers, x.where+": "+said)
	}
	answers := slices.DeleteFunc(x.answers, func(said string) bool { return strings.Contains(c.Observed, said) })
	if c.ByOperator = len(x.answers) > 0; len(answers) > 0 {
		c.Observed = strings.TrimPrefix(strings.TrimPrefix(c.Observed+"; ", "; ")+strings.Join(answers, "; "), "done; ")
	}
	x.answers = nil
}

// expectByOperator judges "expect".
func (x *execution) expectByOperator(j *judgement) (expected, observed string, err error) {
	f, it := j.frame, j.item
	expected = j.matcher.String()
	wired, shown := j.matcher.split()
	after, errAfter := f.duration(it.After, 0)
	within, errWithin := f.duration(it.Within, after+x.patience())
	place, errPlace := x.place(f, it.At)
	if err := errors.Join(errAfter, errWithin, errPlace); err != nil {
		return expected, "", err
	}
	question := fmt.Sprintf("Does the display show this: %v? Say yes as soon as it does, and no if it has not within %v.", shown, within.Round(time.Second/10))
	if place != nil || after > 0 {
		x.w.Tell(fmt.Sprintf("Watch the display for this: %v.", shown))
		question = fmt.Sprintf("Did this come on the display just now, and not sooner: %v?", shown)
	}
	switch {
	case len(wired) > 0:
		j.matcher = wired
		_, observed, err = x.expect(j)
	case place != nil:
		err = x.w.Driver.DriveUntil(x.ctx, time.Hour, "reaching "+place.String(), func() bool { return place.reached(new(x.w.Moment())) })
	default:
		err = x.w.Run(x.ctx, x.window.base+after-x.w.Now())
	}
	if err == nil {
		err = x.confirm(question)
	}
	if len(wired) == 0 { // the answer is the only sign of when it came
		x.window.base = x.w.Now()
		f.mark.settle(x.window)
	}
	return expected, observed, err
}

// keepByOperator judges "never" and "always".
func (x *execution) keepByOperator(j *judgement) (expected, observed string, err error) {
	whole, word := j.matcher, "never"
	j.matcher = matcher{fixed("", func(*observation) bool { return false })}
	if j.item.Always != nil {
		j.matcher, _ = whole.split()
		word = "always"
	}
	x.w.Tell(fmt.Sprintf("Watch that this %s holds: %v.", word, whole))
	opened := x.seen[j.from].Time
	if _, observed, err = x.keep(j); err == nil {
		err = x.confirm(fmt.Sprintf("Is it true that this %s held in the last %v: %v?", word, (x.w.Now() - opened).Round(time.Second), whole))
	}
	return word + " " + whole.String(), observed, err
}
