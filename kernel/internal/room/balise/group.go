package balise

import (
	"cmp"
	"slices"
	"time"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/info"
	"evcgw/kernel/internal/position"
	"evcgw/kernel/language"
	"evcgw/kernel/origin"
)

// Telegram is one balise's telegram as it was read.
type Telegram struct {
	language.Telegram
	Invalid  error         // what is wrong after the header
	Odometer etcs.Distance // the reading at which it was detected
	Passed   time.Duration
	Origin   origin.Origin
}

func (t *Telegram) place() int { return int(t.Position) }

// size is the number of balises in its group.
func (t *Telegram) size() int { return int(t.Last) + 1 }

// Group is what was read of one balise group.
type Group struct {
	Telegrams []Telegram // in the order of reading; empty when none was decoded
	Undecoded int        // balises that were detected and not decoded
	// Crossed is the sense in which the train ran over the group.
	Crossed position.Sense
	// undecoded is the origin of the latest balise that was not decoded.
	undecoded origin.Origin
	// mode is the one in which it is judged.
	mode etcs.Mode
}

// Origin returns that of the first telegram, or of an undecoded balise if there is none.
func (g *Group) Origin() origin.Origin {
	if len(g.Telegrams) == 0 {
		return g.undecoded
	}
	return g.Telegrams[0].Origin
}

// ID returns the group's identity.
func (g *Group) ID() etcs.GroupID {
	if len(g.Telegrams) == 0 {
		return etcs.UnknownGroup
	}
	return g.Telegrams[0].Group
}

// Linked reports whether the group is marked as linked. A group of which nothing
// was read is not (3.16.2.2.1).
func (g *Group) Linked() bool { return len(g.Telegrams) > 0 && g.Telegrams[0].Linked }

// Version returns the highest system version among the telegrams (3.17.2.3). The
// group must have a telegram.
func (g *Group) Version() language.Version {
	return slices.MaxFunc(g.Telegrams, func(a, b Telegram) int { return cmp.Compare(a.Version, b.Version) }).Version
}

// Sense returns the group's nominal direction (3.4.2.2.2), or zero when fewer
// than two balises were read (3.4.2.3, 3.4.2.4.1).
func (g *Group) Sense() position.Sense {
	switch {
	case len(g.Telegrams) < 2 || g.Telegrams[0].place() == g.Telegrams[1].place():
		return 0
	case g.Telegrams[0].place() < g.Telegrams[1].place():
		return g.Crossed
	}
	return -g.Crossed
}

// Reference returns the odometer reading at the first balise of the group
// (3.4.2.2.1), or at the nearest one that was read, such as its duplicate
// (3.16.2.3.3). The group must have a telegram.
func (g *Group) Reference() etcs.Distance {
	return slices.MinFunc(g.Telegrams, func(a, b Telegram) int { return a.place() - b.place() }).Odometer
}

func (g *Group) has(f func(*Telegram) bool) bool {
	for i := range g.Telegrams {
		if f(&g.Telegrams[i]) {
			return true
		}
	}
	return false
}

func (g *Group) at(place int) *Telegram {
	for i := range g.Telegrams {
		if g.Telegrams[i].place() == place {
			return &g.Telegrams[i]
		}
	}
	return nil
}

// Fault is what makes a balise group message inconsistent.
type Fault struct {
	Reason string // empty for a consistent message
	// Tolerated says that the trackside has inhibited the service brake reaction
	// (3.16.2.4.4.1 b, 3.16.2.5.1.1 b). The message is rejected all the same.
	Tolerated bool
	Origin    origin.Origin // of the balise at fault, or else of the group
}

// Check judges the message. Announced says that linking expected the group, and
// so gives its direction when the balises cannot.
func (g *Group) Check(announced bool) Fault {
	fault := g.check(announced)
	if !fault.Origin.Known() {
		fault.Origin = g.Origin()
	}
	return fault
}

func (g *Group) check(announced bool) Fault {
	if len(g.Telegrams) == 0 {
		return Fault{Reason: "a balise was detected but not decoded"}
	}
	for _, t := range g.Telegrams {
		if t.Invalid != nil {
			return Fault{Reason: t.Invalid.Error(), Origin: info.Blame(t.Origin, t.Invalid)} // 3.16.2.4.1 c)
		}
	}
	if !g.headersAgree() {
		return Fault{Reason: "the headers of its telegrams contradict each other"}
	}
	if !g.countersMatch() {
		return Fault{Reason: "its message counters do not match"} // 3.16.2.4.1 d)
	}
	if g.complete(announced) {
		return Fault{}
	}
	fault := Fault{Reason: "a balise was missed", Tolerated: g.inhibitsReaction()}
	if g.Undecoded > 0 {
		fault.Reason, fault.Origin = "a balise was detected but not decoded", g.undecoded
		fault.Origin.Group = g.ID()
	}
	return fault
}

// headersAgree checks that the telegrams describe one group, read in one sweep.
func (g *Group) headersAgree() bool {
	first := g.Telegrams[0]
	for i, t := range g.Telegrams {
		if t.Last != first.Last || t.Linked != first.Linked || t.Position > t.Last {
			return false
		}
		if i > 0 {
			step, firstStep := t.place()-g.Telegrams[i-1].place(), g.Telegrams[1].place()-first.place()
			if step*firstStep <= 0 {
				return false
			}
		}
	}
	return true
}

// countersMatch applies 3.16.2.4.7. A default telegram that its duplicate stands
// in for is not part of the message (3.16.2.4.8.1).
func (g *Group) countersMatch() bool {
	common := uint8(language.CounterFitsAll)
	for i := range g.Telegrams {
		t := &g.Telegrams[i]
		if twin := g.twin(t); t.Counter == language.CounterFitsAll || t.isDefault() && twin != nil && !twin.isDefault() {
			continue
		}
		if t.Counter == language.CounterFitsNone || common != language.CounterFitsAll && t.Counter != common {
			return false
		}
		common = t.Counter
	}
	return true
}

// complete reports whether each balise was read, or a duplicate stands in for it
// (3.16.2.4.2, 3.16.2.4.4.1 a, 3.16.2.5.1.1 a).
func (g *Group) complete(announced bool) bool {
	for place := range g.Telegrams[0].size() {
		if g.at(place) != nil {
			continue
		}
		twin := g.at(place - 1)
		if twin == nil || twin.Duplicate != language.DuplicateOfNext {
			if twin = g.at(place + 1); twin == nil || twin.Duplicate != language.DuplicateOfPrevious {
				return false
			}
		}
		if twin.directional() && !announced && g.Sense() == 0 {
			return false
		}
	}
	return true
}

// twin returns the telegram that forms a duplicated pair with t, if it was read.
func (g *Group) twin(t *Telegram) *Telegram {
	if next := g.at(t.place() + 1); t.Duplicate == language.DuplicateOfNext && next != nil && next.Duplicate == language.DuplicateOfPrevious {
		return next
	}
	if before := g.at(t.place() - 1); t.Duplicate == language.DuplicateOfPrevious && before != nil && before.Duplicate == language.DuplicateOfNext {
		return before
	}
	return nil
}

// Message returns the telegrams that make up the message. Of a duplicated pair
// it takes the one without default information (3.16.2.4.8.1), or else the one
// read last (3.16.2.4.8.2).
func (g *Group) Message() []Telegram {
	used := make([]Telegram, 0, len(g.Telegrams))
	for i := range g.Telegrams {
		t := &g.Telegrams[i]
		switch twin := g.twin(t); {
		case twin == nil:
		case t.isDefault() != twin.isDefault():
			if t.isDefault() {
				continue
			}
		case i+1 < len(g.Telegrams) && twin == &g.Telegrams[i+1]:
			continue
		}
		used = append(used, *t)
	}
	return used
}
