package line

import (
	"bytes"
	"cmp"
	"slices"

	"evcgw/bench/source"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// How far a telegram may lie from a group to be counted as one of its own.
const (
	samePlace         etcs.Distance = 1   // from the balise with the same N_PIG
	samePlaceMeasured etcs.Distance = 50  // likewise, on a second pass of an odometer
	strayReach        etcs.Distance = 500 // from a group that lacks this N_PIG
)

// assembleGroups sorts the telegrams into groups. They may come in any order, more
// than once, and with several contents for a switchable balise.
func (l *Line) assembleGroups() {
	var placed, unplaced []*Entry
	for _, e := range l.Entries {
		switch {
		case e.IsBalise() && e.Position != nil:
			placed = append(placed, e)
		case e.IsBalise():
			unplaced = append(unplaced, e)
		case e.Kind != source.Radio && e.Telegram == nil && e.Position != nil:
			l.unreadable = append(l.unreadable, e)
		}
	}
	slices.SortFunc(l.unreadable, func(a, b *Entry) int { return cmp.Compare(*a.Position, *b.Position) })
	l.groupByPlace(placed)
	l.groupByOrder(unplaced)
	l.sortGroups()
	if l.joinMisnamed() {
		l.sortGroups()
	}
	l.named = make(map[etcs.GroupID][]*Group, len(l.Groups))
	for i, g := range l.Groups {
		l.named[g.ID] = append(l.named[g.ID], g)
		if g.Placed {
			l.Placed = l.Groups[:i+1]
		}
	}
}

func (l *Line) sortGroups() {
	for _, g := range l.Groups {
		g.locate()
	}
	slices.SortStableFunc(l.Groups, func(a, b *Group) int {
		switch {
		case a.Placed && b.Placed:
			return cmp.Compare(a.At, b.At)
		case a.Placed:
			return -1
		case b.Placed:
			return 1
		}
		return 0
	})
}

func (l *Line) newGroup(e *Entry) *Group {
	g := &Group{ID: e.Telegram.Group}
	g.addBalise(e)
	l.Groups = append(l.Groups, g)
	return g
}

func (g *Group) addBalise(e *Entry) {
	g.Balises = append(g.Balises, &Balise{Number: e.Telegram.Position, Position: e.Position, Telegrams: []*Entry{e}})
}

// addTelegram adds another content of the balise, or another copy of one that it has.
func (b *Balise) addTelegram(e *Entry) {
	for _, known := range b.Telegrams {
		if bytes.Equal(known.Data, e.Data) {
			known.Copies = append(known.Copies, e)
			return
		}
	}
	if len(b.Telegrams) == MaxTelegrams {
		b.Surplus++
		return
	}
	b.Telegrams = append(b.Telegrams, e)
}

func (l *Line) groupByPlace(entries []*Entry) {
	slices.SortFunc(entries, func(a, b *Entry) int {
		return cmp.Or(cmp.Compare(a.Telegram.Group, b.Telegram.Group), cmp.Compare(*a.Position, *b.Position), a.Index-b.Index)
	})
	same := samePlace
	if l.Measured {
		same = samePlaceMeasured
	}
	var g *Group
	for _, e := range entries {
		if g == nil || g.ID != e.Telegram.Group {
			g = l.newGroup(e)
			continue
		}
		gap := *e.Position - *g.Balises[len(g.Balises)-1].Position
		switch twin := g.Balise(e.Telegram.Position); {
		case twin != nil && *e.Position-*twin.Position <= same:
			twin.addTelegram(e)
		case twin == nil && gap <= strayReach, !g.Complete() && gap <= MaxSpacing:
			g.addBalise(e)
		default:
			g = l.newGroup(e)
		}
	}
}

// groupByOrder takes telegrams without a position, in runs of one identity. A run
// that contradicts an earlier one is a second group of that identity.
func (l *Line) groupByOrder(entries []*Entry) {
	latest := map[etcs.GroupID]*Group{}
	for _, g := range l.Groups {
		latest[g.ID] = g
	}
	for len(entries) > 0 {
		id, n := entries[0].Telegram.Group, 1
		for n < len(entries) && entries[n].Telegram.Group == id {
			n++
		}
		run, g := entries[:n], latest[id]
		if g == nil || slices.ContainsFunc(run, g.contradictedBy) {
			g, run = l.newGroup(run[0]), run[1:]
			latest[id] = g
		}
		for _, e := range run {
			if twin := g.Balise(e.Telegram.Position); twin != nil {
				twin.addTelegram(e)
			} else {
				g.addBalise(e)
			}
		}
		entries = entries[n:]
	}
}

// contradictedBy reports whether the group has other packets for the same balise
// and message counter.
func (g *Group) contradictedBy(e *Entry) bool {
	twin := g.Balise(e.Telegram.Position)
	if twin == nil {
		return false
	}
	known := twin.Telegrams[0]
	if known.Unread || e.Unread || known.IsDefault() || e.IsDefault() {
		return false
	}
	return known.Telegram.Counter == e.Telegram.Counter && !SameContent(known, e)
}

// SameContent reports whether two telegrams that were read whole hold the same packets.
func SameContent(a, b *Entry) bool {
	if a.Telegram.Bits != b.Telegram.Bits {
		return false
	}
	for bit := language.HeaderBits; bit < a.Telegram.Bits; bit++ {
		if (a.Data[bit/8]^b.Data[bit/8])>>(7-bit%8)&1 != 0 {
			return false
		}
	}
	return true
}

// joinMisnamed joins two neighbours that make one whole group but for their
// identities. The group takes the identity that linking knows.
func (l *Line) joinMisnamed() (joined bool) {
	var announced map[etcs.GroupID]bool
	kept := l.Groups[:0]
	for _, g := range l.Groups {
		if len(kept) == 0 || !complement(kept[len(kept)-1], g) {
			kept = append(kept, g)
			continue
		}
		if announced == nil {
			announced = l.announcedIdentities()
		}
		first := kept[len(kept)-1]
		if !announced[first.ID] && (announced[g.ID] || len(g.Balises) > len(first.Balises)) {
			first.ID = g.ID
		}
		first.Balises, joined = append(first.Balises, g.Balises...), true
	}
	l.Groups = kept
	return joined
}

func complement(a, b *Group) bool {
	if !a.Placed || !b.Placed || a.Complete() || b.Complete() || a.Size() != b.Size() || len(a.Balises)+len(b.Balises) != a.Size() {
		return false
	}
	clash := slices.ContainsFunc(b.Balises, func(other *Balise) bool { return a.Balise(other.Number) != nil })
	return !clash && b.At-a.At <= MaxSpacing*etcs.Distance(a.Size()-1)
}

func (l *Line) announcedIdentities() map[etcs.GroupID]bool {
	announced := map[etcs.GroupID]bool{}
	for _, e := range l.Entries {
		for _, p := range e.Packets() {
			if linking, ok := p.(*language.Linking); ok {
				for _, link := range linking.Links {
					announced[link.Group] = true
				}
			}
		}
	}
	return announced
}
