// Package rules holds the engineering rules. Each is one function over the model
// of a line, listed with its clause in [All].
package rules

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"evcgw/bench/check/internal/line"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// Rule is one clause of Subset-040 or Subset-026.
type Rule struct {
	Clause string
	Title  string
	// Limit says what the data cannot decide: a part of the rule or, if the rule has
	// no function, all of it.
	Limit string
	// By names the rule whose function covers this one too.
	By    string
	check func(*judge)
}

// Decidable reports whether the data can decide the rule, at least in part.
func (r *Rule) Decidable() bool { return r.check != nil || r.By != "" }

// Breach is one mistake or doubt.
type Breach struct {
	Doubt   bool // a warning, not an error
	Group   *etcs.GroupID
	At      *etcs.Distance
	Entries []*line.Entry
	Message string
}

// Gap is a reason for which a rule could not be applied to some entries.
type Gap struct {
	Reason string
	Count  int
	First  *line.Entry
}

// Apply runs the rule over a line.
func (r *Rule) Apply(l *line.Line) ([]*Breach, []Gap) {
	if r.check == nil {
		return nil, nil
	}
	j := &judge{Line: l}
	r.check(j)
	return j.breaches, j.gaps
}

// judge collects what one rule finds.
type judge struct {
	*line.Line
	breaches []*Breach
	gaps     []Gap
	told     map[breachKey]*Breach
	skipped  *line.Entry
}

// breachKey is equal for a mistake that is met again, in the other direction or
// in another message of a switchable group.
type breachKey struct {
	entry   *line.Entry
	message string
}

// fail reports a breach of a "shall" at an entry, and blames the entry's group.
func (j *judge) fail(e *line.Entry, format string, args ...any) *Breach {
	key := breachKey{e, fmt.Sprintf(format, args...)}
	if known := j.told[key]; known != nil {
		return known
	}
	b := &Breach{Entries: []*line.Entry{e}, At: e.Position, Message: key.message}
	switch {
	case e.IsBalise():
		b.Group = &e.Telegram.Group
	case e.Message != nil && !e.Message.ID.FromTrain() && e.Message.LRBG != etcs.UnknownGroup:
		b.Group = &e.Message.LRBG
	}
	if j.told == nil {
		j.told = map[breachKey]*Breach{}
	}
	j.told[key], j.breaches = b, append(j.breaches, b)
	return b
}

// warn reports advice or a doubt.
func (j *judge) warn(e *line.Entry, format string, args ...any) *Breach {
	return j.fail(e, format, args...).doubtful(true)
}

// failGroup reports a breach that concerns all balises of a group.
func (j *judge) failGroup(g *line.Group, format string, args ...any) *Breach {
	return j.fail(g.Entries()[0], format, args...).with(g.Entries()...).blame(g.ID)
}

// skip notes that the rule cannot be applied to an entry.
func (j *judge) skip(e *line.Entry, reason string) {
	i := slices.IndexFunc(j.gaps, func(g Gap) bool { return g.Reason == reason })
	switch {
	case i < 0:
		j.gaps = append(j.gaps, Gap{Reason: reason, Count: 1, First: e})
	case e != j.skipped:
		j.gaps[i].Count++
	}
	j.skipped = e
}

// The reasons that many rules share.
const (
	noPosition  = "the file gives no position"
	noWay       = "the file does not show the place or the direction of travel"
	noNeighbour = "a group that is needed lies outside the file"
	noSpeed     = "no static speed profile gives the line speed; state it with --line-speed"
	noContent   = "a telegram of the group is missing, unread or a default telegram"
)

// with adds entries that are involved. Nil ones are left out.
func (b *Breach) with(entries ...*line.Entry) *Breach {
	for _, e := range entries {
		if e != nil {
			b.Entries = append(b.Entries, e)
		}
	}
	return b
}

// withLinks adds the entries that hold the links.
func (b *Breach) withLinks(links []*line.Link) *Breach {
	for _, link := range links {
		b.with(link.Entry)
	}
	return b
}

func (b *Breach) blame(id etcs.GroupID) *Breach {
	b.Group = &id
	return b
}

func (b *Breach) doubtful(doubt bool) *Breach {
	b.Doubt = doubt
	return b
}

// The adapters below let a rule be a function of the one thing that it judges.

func eachEntry(check func(*judge, *line.Entry)) func(*judge) {
	return func(j *judge) {
		for _, e := range j.Entries {
			check(j, e)
		}
	}
}

func eachGroup(check func(*judge, *line.Group)) func(*judge) {
	return func(j *judge) {
		for _, g := range j.Groups {
			check(j, g)
		}
	}
}

func eachTransmission(check func(*judge, *line.Transmission)) func(*judge) {
	return func(j *judge) {
		for _, t := range j.Sent {
			check(j, t)
		}
	}
}

func eachPart(check func(*judge, *line.Part)) func(*judge) {
	return func(j *judge) {
		for _, part := range j.Parts {
			check(j, part)
		}
	}
}

func eachPacket[P language.Packet](check func(*judge, *line.Part, P, *line.Entry)) func(*judge) {
	return func(j *judge) {
		var kind P
		for _, part := range j.With(kind.Number()) {
			for p, e := range line.Each[P](part) {
				check(j, part, p, e)
			}
		}
	}
}

// ifSent spares a walk along the line where no part has a packet of that number.
func ifSent(number uint8, check func(*judge)) func(*judge) {
	return func(j *judge) {
		if len(j.With(number)) > 0 {
			check(j)
		}
	}
}

// eachRoute judges both directions of travel. A part that lies on neither, and of
// which concerns holds, is noted as not checked.
func eachRoute(concerns func(*line.Part) bool, check func(*judge, *line.Route)) func(*judge) {
	return func(j *judge) {
		for _, w := range line.Ways {
			check(j, j.Route(w))
		}
		for _, part := range j.Parts {
			if part.Way == 0 && !part.Backwards && concerns(part) {
				j.skip(part.Packets[0].Entry, noWay)
			}
		}
	}
}

func all(checks ...func(*judge)) func(*judge) {
	return func(j *judge) {
		for _, check := range checks {
			check(j)
		}
	}
}

func version1(part *line.Part) bool { return part.Version.X() == 1 }

// metres writes a distance to the centimetre, without trailing zeros.
func metres(d etcs.Distance) string {
	return strconv.FormatFloat(math.Round(float64(d)*100)/100+0, 'f', -1, 64) + " m"
}

// place writes a distance along the part's way as the file would.
func place(part *line.Part, along etcs.Distance) string {
	if part.Way == 0 {
		return metres(along) + " from its reference group"
	}
	return metres(part.Way.Along(along))
}

func direction(d language.Direction) string {
	if d == language.Reverse {
		return "reverse"
	}
	return "nominal"
}

// sender names a transmission in a sentence.
func sender(t *line.Transmission) string {
	switch {
	case t.Group != nil:
		return "group " + t.Group.ID.String()
	case t.Radio() != nil:
		return fmt.Sprintf("message %d", t.Radio().ID)
	}
	return "loop " + t.Entries[0].Telegram.Group.String()
}
