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
	info.Telegram
	Odometer etcs.Distance // the reading at which it was detected
	Passed   time.Duration
}

func (t *Telegram) place() int { return int(t.Position) }

// size is the number of balises in its group.
func (t *Telegram) size() int { return int(t.Last) + 1 }

// holds reports whether a telegram has a packet for a direction, or with Both for any.
func holds[P language.Packet](t *Telegram, d language.Direction) bool {
	return slices.ContainsFunc(t.Packets, func(p language.Packet) bool {
		_, is := p.(P)
		return is && (d == language.Both || p.Direction().Covers(d))
	})
}

func (t *Telegram) isDefault() bool { return holds[*language.DefaultInformation](t, language.Both) }

// directional reports whether it holds ETCS information for one direction only.
func (t *Telegram) directional() bool {
	return slices.ContainsFunc(t.Packets, func(p language.Packet) bool {
		_, external := p.(*language.ExternalData)
		return !external && p.Direction() != language.Both
	})
}

// Group is what was read of one balise group.
type Group struct {
	Telegrams []Telegram // in the order of reading; empty when none was decoded
	Undecoded int        // balises that were detected and not decoded
	// Crossed is the sense in which the train ran over the group.
	Crossed position.Sense
	// undecoded is the origin of the latest balise that was not decoded.
	undecoded origin.Origin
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
	if len(g.Telegrams) < 2 {
		return 0
	}
	return g.senseAt(1)
}

// senseAt returns the nominal direction that a telegram gives with the one read before it.
func (g *Group) senseAt(i int) position.Sense {
	return position.Sense(cmp.Compare(g.Telegrams[i].place(), g.Telegrams[i-1].place())) * g.Crossed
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
	Reason string
	Origin origin.Origin // of the balise at fault, or else of the group
	// Incomplete says that nothing is wrong but that a balise was not read.
	Incomplete bool
}

// Check judges the message, and returns nil if it is consistent. Announced says that linking
// expected the group, and so gives its direction when the balises cannot.
func (g *Group) Check(announced bool) *Fault {
	if len(g.Telegrams) == 0 {
		return g.unread()
	}
	for i := range g.Telegrams {
		if t := &g.Telegrams[i]; t.Invalid != nil {
			return &Fault{Reason: t.Invalid.Error(), Origin: info.Blame(t.Origin, t.Invalid)} // 3.16.2.4.1 c)
		}
	}
	switch {
	case !g.headersAgree():
		return &Fault{Reason: "the headers of its telegrams contradict each other", Origin: g.Origin()}
	case !g.countersMatch():
		return &Fault{Reason: "its message counters do not match", Origin: g.Origin()} // 3.16.2.4.1 d)
	case !g.complete(announced):
		return g.unread()
	}
	return nil
}

// unread is the fault of a group that lacks a telegram (3.16.2.4.1 a, b).
func (g *Group) unread() *Fault {
	reason, from := "a balise was detected but not decoded", g.undecoded
	from.Group = g.ID()
	if g.Undecoded == 0 {
		reason, from = "a balise was missed", g.Origin()
	}
	return &Fault{Reason: reason, Origin: from, Incomplete: true}
}

// inhibitsReaction reports whether a telegram holds packet 145 for the train's direction
// (3.6.3.1.3). Where too few balises were read to give one, any packet 145 counts.
func (g *Group) inhibitsReaction(mode etcs.Mode) bool {
	direction := language.Both
	if sense := g.Sense(); sense != 0 {
		direction, _ = info.Facing(mode, sense, g.Crossed)
	}
	return g.has(func(t *Telegram) bool { return holds[*language.InhibitConsistencyReaction](t, direction) })
}

// headersAgree checks that the telegrams describe one group, read in one sweep.
func (g *Group) headersAgree() bool {
	sense := g.Sense()
	for i := 1; i < len(g.Telegrams); i++ {
		if sense == 0 || g.senseAt(i) != sense {
			return false
		}
	}
	first := &g.Telegrams[0]
	return !g.has(func(t *Telegram) bool { return t.Last != first.Last || t.Linked != first.Linked || t.Position > t.Last })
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

// superseded reports whether a telegram's duplicate makes up the message in its place. Of a
// pair, the one without default information counts (3.16.2.4.8.1), or else the one read last
// (3.16.2.4.8.2).
func (g *Group) superseded(t *Telegram) bool {
	switch twin := g.twin(t); {
	case twin == nil:
		return false
	case t.isDefault() != twin.isDefault():
		return t.isDefault()
	default:
		return t.Origin.Input < twin.Origin.Input
	}
}
