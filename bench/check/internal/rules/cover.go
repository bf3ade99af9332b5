package rules

import (
	"slices"
	"strings"

	"evcgw/bench/check/internal/line"
	"evcgw/kernel/etcs"
)

// The rule in this file follows the speed and gradient profiles that a train holds (3.7.2.3).

// cover is how far one continuous profile describes the track ahead.
type cover struct {
	holes []hole // in order; the last has no end
	known bool   // the file shows all that a train holds
}

// hole is a stretch without a profile.
type hole struct {
	from, to      etcs.Distance
	before, after *line.Entry // what ends at it, and what begins after it
	slack         etcs.Distance
}

// replace applies 3.7.3.1 a and b.
func (c *cover) replace(part *line.Part, s line.Span) {
	holes := make([]hole, 0, len(c.holes)+1)
	for _, h := range c.holes {
		if h.to > s.From {
			h.to, h.after = s.From, s.Entry
		}
		if h.to > part.Heard && h.to-h.from > h.slack+jointSlack(part) {
			holes = append(holes, h)
		}
	}
	c.holes = append(holes, hole{from: s.To, to: etcs.Infinite, before: s.Entry, slack: jointSlack(part)})
	c.known = c.known || s.From <= part.Heard+line.Hair
}

// jointSlack is how far the part's distances may be off those of another sender.
func jointSlack(part *line.Part) etcs.Distance {
	if part.Way == 0 {
		return line.Hair
	}
	accuracy, _ := part.Reference.Accuracy()
	return accuracy + part.Reference.Slack + line.Hair
}

// firstHole returns the first hole between two places, and forgets all there, so
// that the authorities that follow are not blamed for them too.
func (c *cover) firstHole(part *line.Part, from, to etcs.Distance) *hole {
	var first *hole
	var rest []hole
	for _, h := range c.holes {
		slack := h.slack + jointSlack(part)
		if slices.Contains(part.Entries, h.before) {
			slack = line.Hair
		}
		if h.to > from && h.from < to-slack {
			if first == nil {
				first = new(h)
			}
			h.from = to
		}
		if h.from < h.to {
			rest = append(rest, h)
		}
	}
	c.holes = rest
	return first
}

func (c *cover) reach() etcs.Distance {
	if len(c.holes) == 0 {
		return -etcs.Infinite
	}
	return c.holes[0].from
}

// profileKind is one of the two profiles that an authority needs.
type profileKind struct {
	name string
	span func(*line.Part) (line.Span, bool)
}

var profileKinds = [...]profileKind{{"static speed profile", (*line.Part).SpeedSpan}, {"gradient profile", (*line.Part).GradientSpan}}

type covers [len(profileKinds)]cover

func profilesCoverAuthority(j *judge) {
	for _, w := range line.Ways {
		parts := j.Route(w).Parts
		var stored covers
		for i := 0; i < len(parts); {
			// A train gets one of the messages of a switchable group. It goes on with the one that reaches furthest.
			before, sender := stored, parts[i]
			for first := true; i < len(parts) && sameSender(parts[i], sender); first = false {
				after := before
				for t := parts[i].Transmission; i < len(parts) && parts[i].Transmission == t; i++ {
					after.receive(j, parts[i])
				}
				if first || after[0].reach() > stored[0].reach() {
					stored = after
				}
			}
		}
	}
	for _, part := range j.Parts {
		if part.Way == 0 {
			new(covers).receive(j, part)
		}
	}
}

// receive stores a part's profiles, and judges its authority by them.
func (c *covers) receive(j *judge, part *line.Part) {
	for i, kind := range profileKinds {
		if s, given := kind.span(part); given {
			c[i].replace(part, s)
		} else if part.Partial {
			c[i] = cover{}
		}
	}
	ma, e := part.Authority()
	if ma == nil || tripOrder(part) != nil {
		return
	}
	from, to := part.Heard, part.Origin+line.SupervisedLength(ma)
	if part.Infill {
		from = part.Origin
	}
	var holes []*hole
	var names []string
	for i, kind := range profileKinds {
		switch h := c[i].firstHole(part, from, to); {
		case h != nil:
			holes, names = append(holes, h), append(names, kind.name)
		case !c[i].known:
			j.skip(e, "a train may hold a profile that the file does not show")
		}
	}
	if len(holes) == 0 {
		return
	}
	verb := " ends"
	if len(holes) > 1 {
		verb = " end"
	}
	resumes := ""
	if h := holes[0]; h.to < to {
		resumes = " and begin" + strings.TrimPrefix(verb, " end") + " again at " + place(part, h.to) + ", which leaves a gap"
	}
	b := j.fail(e, "the %s at %s%s; the authority of %s needs cover up to its supervised location at %s",
		strings.Join(names, " and the ")+verb, place(part, holes[0].from), resumes, sender(part.Transmission), place(part, to))
	for _, h := range holes {
		b.with(h.before, h.after)
	}
}
