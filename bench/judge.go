package bench

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"slices"
	"time"

	"evcgw/bench/scenario"
	"evcgw/bench/world"
	"evcgw/hal/yamlfile"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
)

// judgement is one expectation as it is being judged.
type judgement struct {
	item    *scenario.Item // nil for a starting or end condition
	pattern *scenario.Pattern
	frame   *frame
	matcher matcher
	event   bool
	// from is the first index to look at, and met the one that matched.
	from, met int
}

// again reports whether an event that has met an earlier expectation may meet this one.
func (j *judgement) again() bool { return j.item != nil && j.item.Again }

// patience is the time within which an output is expected by default. Setting up a
// connection crosses the radio network six times.
func (x *execution) patience() time.Duration {
	return x.w.Unit.Facts().Answer + 8*x.w.RadioDelay() + x.w.Starting()
}

// tolerance is what each time limit is widened by, for the way from the unit to the bench.
func (x *execution) tolerance() time.Duration { return x.w.Unit.Facts().Tolerance }

// latestBase is the time of the last stimulus or met expectation, whatever step an item looks back to.
func (x *execution) latestBase() time.Duration { return max(x.window.base, x.resumed) }

func (x *execution) judge(f *frame, it *scenario.Item) error {
	if it.Recorded != 0 {
		return x.recorded(f, it)
	}
	j := &judgement{item: it, pattern: it.Expect, frame: f, from: x.window.from}
	if it.Expect == nil {
		if j.pattern, j.from = it.Never, x.window.opened; it.Always != nil {
			j.pattern = it.Always
		}
	}
	if j.event = j.pattern.IsEvent(); !j.event {
		j.from = x.window.state
	}
	var err error
	if j.matcher, err = x.compile(f, j.pattern); err != nil {
		return x.conclude(it.Pos, lasting(it)+cmp.Or(j.matcher.String(), "an output"), "", err)
	}
	if x.lacksPlanningArea(j) {
		return x.conclude(it.Pos, j.matcher.String(), "", errNoPlanningArea)
	}
	if x.judging != nil {
		x.judging(j)
	}
	check := x.keep
	switch byOperator := x.needsOperator(j.matcher); {
	case it.Expect != nil && byOperator:
		check = x.expectByOperator
	case it.Expect != nil:
		check = x.expect
	case byOperator:
		check = x.keepByOperator
	}
	expected, observed, err := check(j)
	return x.conclude(it.Pos, expected, observed, err)
}

// search lets time pass until an observation from j.from on is found, or until it is over.
func (x *execution) search(j *judgement, found func(int, *observation) bool, over func() bool) (bool, error) {
	for j.met = j.from; ; {
		for ; j.met < len(x.seen); j.met++ {
			if o := x.seen[j.met]; (o.state == nil) == j.event && (!o.taken || j.again()) && found(j.met, o) {
				x.met = o
				return true, nil
			}
		}
		if over() {
			return false, nil
		}
		if err := x.w.Step(x.ctx); err != nil {
			x.halted = true
			return false, err
		}
	}
}

func (x *execution) expect(j *judgement) (expected, observed string, err error) {
	f, it, base := j.frame, j.item, x.window.base
	after, errAfter := f.duration(it.After, 0)
	within, errWithin := f.duration(it.Within, max(x.latestBase(), x.kept, base+after)-base+x.patience())
	place, errPlace := x.place(f, it.At)
	if err := errors.Join(errAfter, errWithin, errPlace); err != nil {
		return j.matcher.String(), "", err
	}
	timed := place == nil || it.Within != nil
	if expected = j.matcher.String(); place != nil {
		expected += " at " + place.String()
	}
	if after > 0 {
		expected += fmt.Sprintf(" after %v", after)
	}
	if timed {
		expected += fmt.Sprintf(" within %v", within.Round(time.Millisecond))
	}
	if tolerance := x.tolerance(); tolerance > 0 && (it.Within != nil || after > 0) {
		expected += fmt.Sprintf(", with %v for the wires", tolerance)
		after, within = after-tolerance, within+tolerance
	}
	moved := x.w.Now()
	found, err := x.search(j,
		func(i int, o *observation) bool {
			return (!j.event || j.again() || i >= x.window.next[o.channel()]) && j.matcher.matches(o)
		},
		func() bool {
			if place == nil {
				return x.w.Now() > base+within
			}
			now := x.w.Moment()
			if now.Speed != 0 {
				moved = now.Time
			}
			return timed && now.Time > base+within || place.judge(&now) > 0 || !timed && now.Time > moved+x.patience()
		})
	if err != nil {
		return expected, "", err
	}
	if !found {
		return expected, "", errors.New(x.nearest(j) + place.where(x.w.Moment(), ", until "))
	}
	o := x.seen[j.met]
	observed = fmt.Sprintf("%s after %v%s", j.matcher.seen(o), max(o.Time-base, 0).Round(time.Millisecond), place.where(o.Moment, " at "))
	switch off := place.judge(&o.Moment); {
	case off < 0 || after > 0 && o.Time < base+after:
		return expected, "", errors.New(observed + ", which is too early")
	case off > 0 || timed && o.Time > base+within:
		return expected, "", errors.New(observed + ", which is too late")
	}
	if x.advance(f, j.met); o.Kind == world.Received || o.Kind == world.Sent {
		f.mark.carried = append(f.mark.carried, o)
	}
	return expected, observed, nil
}

// nearest describes what came in place of an expected output.
func (x *execution) nearest(j *judgement) string {
	if !j.event {
		return j.matcher.seen(x.seen[x.stateAt(len(x.seen))])
	}
	description, best := cmp.Or(j.matcher.silence(), "none"), 0
	for i, o := range x.seen[j.from:] {
		if o.Kind == world.Refused && best == 0 && j.pattern != nil && j.pattern.RTM != nil {
			description = "none, but a " + summary(o)
		}
		if o.state != nil || o.taken || !j.matcher[0].holds(o) {
			continue
		}
		fitting := j.matcher.fitting(o)
		if fitting == len(j.matcher) && j.from+i < x.window.next[o.channel()] {
			return j.matcher.seen(o) + ", but out of order, before the output of an earlier step"
		}
		if fitting >= best {
			description, best = j.matcher.seen(o), fitting
		}
	}
	return description
}

// lasting returns the word that goes before an item's pattern.
func lasting(it *scenario.Item) string {
	switch {
	case it.Never != nil:
		return "never "
	case it.Always != nil:
		return "always "
	}
	return ""
}

// keep judges "never" and "always".
func (x *execution) keep(j *judgement) (expected, observed string, err error) {
	it, wanted := j.item, j.item.Always != nil
	expected = lasting(it) + j.matcher.String()
	span, errSpan := j.frame.duration(it.For, 0)
	place, errPlace := x.place(j.frame, it.Until)
	if err := errors.Join(errSpan, errPlace); err != nil {
		return expected, "", err
	}
	if place != nil {
		expected += " until " + place.String()
	} else {
		expected += fmt.Sprintf(" for %v", span)
	}
	opened, closes, moved, stuck := x.seen[j.from].Time, x.latestBase()+span, x.w.Now(), false
	broken, err := x.search(j,
		func(_ int, o *observation) bool {
			return j.matcher.matches(o) != wanted && (place == nil || !place.reached(&o.Moment))
		},
		func() bool {
			if place == nil { // an interface that has said nothing yet gets the time to
				now := x.w.Now()
				return now >= closes && (j.matcher.silence() == "" || now >= closes+x.patience())
			}
			now := x.w.Moment()
			if now.Speed != 0 {
				moved = now.Time
			}
			stuck = !place.reached(&now) && now.Time > moved+x.patience()
			return stuck || place.reached(&now)
		})
	switch x.kept = x.w.Now(); {
	case err == nil && broken:
		o := x.seen[j.met]
		err = fmt.Errorf("%s at %.1f s%s", j.matcher.seen(o), o.Time.Seconds(), place.where(o.Moment, " at "))
	case err == nil && stuck:
		err = errors.New("the train standing" + place.where(x.w.Moment(), " at "))
	case err == nil && j.matcher.silence() != "":
		err = errors.New(j.matcher.silence())
	}
	return expected, fmt.Sprintf("so from %.1f s to %.1f s", opened.Seconds(), x.w.Now().Seconds()), err
}

// recorded expects each message or telegram of an earlier step in the juridical record.
func (x *execution) recorded(f *frame, it *scenario.Item) error {
	carried := f.marks[it.Recorded].carried
	within, err := f.duration(it.Within, x.patience())
	if it.Within != nil {
		within += x.tolerance()
	}
	if err = cmp.Or(err, x.w.NeedRecords()); err == nil && len(carried) == 0 {
		err = fmt.Errorf("no message or telegram in step %d", it.Recorded)
	}
	if err != nil {
		return x.conclude(it.Pos, "a record", "", err)
	}
	for _, source := range carried {
		j := &judgement{item: it, frame: f, matcher: recordOf(source), event: true, from: x.firstAt(source.Time - x.slack())}
		if x.judging != nil {
			x.judging(j)
		}
		found, err := x.search(j, func(_ int, o *observation) bool { return o.Time <= source.Time+within && j.matcher.matches(o) },
			func() bool { return x.w.Now() > source.Time+within })
		observed := ""
		if found {
			o := x.seen[j.met]
			o.taken, observed = true, j.matcher.seen(o)
			f.mark.settle(x.window)
		} else if err == nil {
			err = errors.New(x.nearest(j))
		}
		if err := x.conclude(it.Pos, fmt.Sprintf("%v within %v", j.matcher, within), observed, err); err != nil {
			return err
		}
	}
	return nil
}

// recordOf matches the record that holds a message or telegram, bit for bit.
func recordOf(source *observation) matcher {
	kind := map[world.EventKind]jru.Kind{world.Received: jru.ToRBC, world.Sent: jru.FromRBC, world.Passed: jru.FromBalise}[source.Kind]
	if kind == jru.FromBalise && language.ExplainTelegram(source.Data, nil).Telegram.Loop {
		kind = jru.FromLoop
	}
	if source.RBC != nil && source.RBC.ID.IsRIU() {
		kind = map[jru.Kind]jru.Kind{jru.ToRBC: jru.ToRIU, jru.FromRBC: jru.FromRIU}[kind]
	}
	m := matcher{isRecord(kind), {
		want: "holding " + summary(source),
		holds: func(o *observation) bool {
			if o.decoded(); source.Kind == world.Passed { // up to the filling, which the BTM may change
				sent := source.decoded()
				return len(o.fields) >= len(sent) && slices.EqualFunc(o.fields[len(o.fields)-len(sent):], sent, sameField)
			}
			return bytes.Equal(o.record.Data, source.Data)
		},
		seen: func(o *observation) string { return "holding " + summary(o) },
	}}
	if source.RBC != nil {
		m = append(m, condition{
			want:  "RBC " + source.RBC.ID.String(),
			holds: func(o *observation) bool { o.decoded(); return o.record.Peer == source.RBC.ID.Bare() },
			seen:  func(o *observation) string { o.decoded(); return "RBC " + o.record.Peer.String() },
		})
	}
	return m
}

func (x *execution) conditions(f *frame, patterns []scenario.Pattern) error {
	for i := range patterns {
		p := &patterns[i]
		if !p.Runs(x.job.Combination, x.variant.Name) {
			continue
		}
		m, err := x.compile(f, p)
		if err != nil {
			return x.conclude(p.Pos, "a state", "", err)
		}
		if err := x.condition(p.Pos, m, &judgement{pattern: p, frame: f}); err != nil {
			return err
		}
	}
	return nil
}

// condition judges a state that must hold now, or as soon as what is under way has
// arrived. It leaves the window alone.
func (x *execution) condition(pos yamlfile.Pos, m matcher, j *judgement) error {
	if j == nil {
		j = &judgement{}
	}
	var shown matcher
	if j.matcher = m; x.needsOperator(m) {
		j.matcher, shown = m.split()
	}
	if j.from = x.stateAt(len(x.seen)); x.judging != nil && j.pattern != nil {
		x.judging(j)
	}
	deadline := x.w.Now() + x.patience()
	found, err := x.search(j, func(_ int, o *observation) bool { return j.matcher.matches(o) }, func() bool { return x.w.Now() > deadline })
	if err == nil && !found {
		err = errors.New(x.nearest(j))
	}
	observed := x.nearest(j)
	if err == nil && shown != nil {
		err = x.confirm(fmt.Sprintf("Does the display show this: %v?", shown))
	}
	return x.conclude(pos, m.String(), observed, err)
}
