package line

import (
	"slices"

	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// MaxSpacing is the longest distance between two balises of a group (Subset-040 4.1.1.2).
const MaxSpacing etcs.Distance = 12

// groupReach is the length of the longest group.
const groupReach = 7 * MaxSpacing

// Balise is one place in a group, with each different telegram that the file has for it.
type Balise struct {
	Number    uint8 // N_PIG
	Position  *etcs.Distance
	Telegrams []*Entry
	// Surplus counts the different telegrams beyond [MaxTelegrams], which are left out.
	Surplus int
}

// MaxTelegrams bounds the different telegrams of one switchable balise.
const MaxTelegrams = 256

// Header returns the header of the balise's first telegram.
func (b *Balise) Header() *language.Telegram { return b.Telegrams[0].Telegram }

// Group is the balises that lie together under one identity.
type Group struct {
	ID      etcs.GroupID
	Balises []*Balise // by N_PIG
	Linked  bool      // some balise is marked as linked

	// Placed is set if the file gives the group a position. At is that of the
	// location reference, to within Slack.
	Placed    bool
	At, Slack etcs.Distance
	// Nominal is the way of a train that passes the group in its nominal direction.
	Nominal Way
	// Turned is set when all linking takes the group to face the other way than its
	// balises do. Nominal then follows the linking.
	Turned bool
	// Displaced is how far At lies from where all linking takes the group to be.
	Displaced etcs.Distance

	Announced []*Link // the links that lead to the group
	Announces []*Link // the links that are measured from it
	// Mistaken holds the links that lead to the group's place under another identity.
	Mistaken []*Link
}

// Meant returns the position that the data was engineered for.
func (g *Group) Meant() etcs.Distance { return g.At - g.Displaced }

// Size returns the number of balises that the group should have. Where its headers
// disagree, one that agrees with the file is believed.
func (g *Group) Size() int {
	for _, b := range g.Balises {
		if int(b.Header().Last)+1 == len(g.Balises) {
			return len(g.Balises)
		}
	}
	return int(g.Balises[0].Header().Last) + 1
}

// Complete reports whether the file has as many balises as the group should.
func (g *Group) Complete() bool { return len(g.Balises) >= g.Size() }

// Balise returns the balise with that N_PIG, or nil.
func (g *Group) Balise(number uint8) *Balise {
	for _, b := range g.Balises {
		if b.Number == number {
			return b
		}
	}
	return nil
}

// Entries returns the first telegram of each balise.
func (g *Group) Entries() []*Entry {
	entries := make([]*Entry, len(g.Balises))
	for i, b := range g.Balises {
		entries[i] = b.Telegrams[0]
	}
	return entries
}

// Spread reports whether each balise has a position, and not all the same one.
func (g *Group) Spread() bool {
	if slices.ContainsFunc(g.Balises, func(b *Balise) bool { return b.Position == nil }) {
		return false
	}
	low, high := g.Extent()
	return high > low
}

// Extent returns the lowest and highest position of the balises of a placed group.
func (g *Group) Extent() (low, high etcs.Distance) {
	low, high = etcs.Infinite, -etcs.Infinite
	for _, b := range g.Balises {
		if b.Position != nil {
			low, high = min(low, *b.Position), max(high, *b.Position)
		}
	}
	return low, high
}

// Accuracy returns the largest Q_LOCACC with which the group is announced.
func (g *Group) Accuracy() (accuracy etcs.Distance, announced bool) {
	for _, link := range g.Announced[:min(len(g.Announced), maxWitnesses)] {
		accuracy = max(accuracy, link.Accuracy)
	}
	return accuracy, len(g.Announced) > 0
}

// maxWitnesses bounds the links that are asked about one group.
const maxWitnesses = 64

// locate derives the group's place and orientation from its balises (3.4.2.2).
func (g *Group) locate() {
	slices.SortStableFunc(g.Balises, func(a, b *Balise) int { return int(a.Number) - int(b.Number) })
	g.Linked = slices.ContainsFunc(g.Balises, func(b *Balise) bool { return b.Header().Linked })
	i := slices.IndexFunc(g.Balises, func(b *Balise) bool { return b.Position != nil })
	if i < 0 {
		return
	}
	first, last := g.Balises[i], g.Balises[len(g.Balises)-1]
	g.Placed, g.At = true, *first.Position
	g.Slack = MaxSpacing * etcs.Distance(first.Number)
	if !g.Spread() {
		return
	}
	low, high := g.Extent()
	if last.Number != first.Number {
		g.Nominal = wayOf(*last.Position - *first.Position)
	}
	tooLong := high-low > MaxSpacing*etcs.Distance(len(g.Balises)-1)
	if tooLong || g.At != low && g.At != high {
		g.Slack += high - low // any of the balises may be the misplaced one
	}
}
