package balise

import (
	"slices"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/info"
	"evcgw/kernel/internal/position"
	"evcgw/kernel/internal/tables"
	"evcgw/kernel/language"
	"evcgw/kernel/origin"
)

// maxLinks bounds the list: two full packets, the second of them infill.
const maxLinks = 64

// Link announces one group (3.4.4.2.1).
type Link struct {
	position.Announced
	Reaction language.LinkReaction
	Origin   origin.Origin
}

func (l *Link) repositions() bool { return l.ID.Number() == language.UnknownGroupNumber } // 3.4.4.2.2

// fits applies the criteria for a repositioning group (3.4.4.4.2.1).
func (l *Link) fits(g *Group) bool {
	direction := language.Nominal
	if l.Sense == position.Against {
		direction = language.Reverse
	}
	return g.Sense() == l.Sense && g.has(func(t *Telegram) bool { return holds[*language.Repositioning](t, direction) })
}

// reached and left are the two ends of a link's expectation window (3.4.4.4.3), with the
// confidence interval that holds for the link (3.6.4.7).
func (r *Room) reached(l *Link, antenna etcs.Span) bool {
	start := l.At - l.Accuracy
	if l.repositions() {
		start = l.From // 3.4.4.4.4
	}
	return antenna.MaxSafe+r.now.Excess(l.Origin) >= start
}

func (r *Room) left(l *Link, antenna etcs.Span) bool {
	return antenna.MinSafe-r.now.Excess(l.Origin) > l.At+l.Accuracy
}

// Linking is the list of announced groups. The zero value is an empty list.
type Linking struct {
	links []Link // the first is the one expected (3.4.4.4.5)

	missed   int // groups in a row that were not detected
	overdue  etcs.GroupID
	isMissed bool // overdue is the group whose window was left last

	// skipped is the latest linked group that was passed without being announced.
	skipped    etcs.GroupID
	hasSkipped bool

	// found is a repositioning group that must not be found again (3.16.2.7.2), or nil.
	found *Link
}

// Delete forgets all linking.
func (l *Linking) Delete() { *l = Linking{links: l.links[:0]} }

// DeleteBeyond forgets the groups announced beyond a location (A.3.4).
func (l *Linking) DeleteBeyond(at etcs.Distance) {
	l.links = slices.DeleteFunc(l.links, func(link Link) bool { return link.At > at })
}

// index returns the place in the list of a group that has not been passed yet, or -1.
func (l *Linking) index(id etcs.GroupID) int {
	return slices.IndexFunc(l.links, func(link Link) bool { return link.ID == id })
}

// next strikes the expected group from the list, and returns its link.
func (l *Linking) next() Link {
	link := l.links[0]
	l.links = l.links[1:]
	return link
}

// takeLinking stores packet 5 in place of all linking (3.7.3.1 m), or as infill in place of
// what follows its reference group (3.7.3.1 n).
func (r *Room) takeLinking(p *language.Linking, m *info.Message) {
	l, linking, from := &r.linking, m.Linking(p), m.OriginOf(p)
	links := make([]Link, len(p.Links))
	for i, announced := range linking.Groups {
		links[i] = Link{Announced: announced, Reaction: p.Links[i].Reaction, Origin: from}
	}
	if m.Infill {
		extended := append(l.links[:l.index(m.Group)+1], links...)
		l.links = limited(r.log, extended, maxLinks, "announced balise groups", "3.4.4", from)
		return
	}
	l.links, l.isMissed = r.stillAhead(links[len(r.now.Passed(linking)):]), false
}

// stillAhead leaves out the groups that the antenna has already passed, or whose window it
// has left.
func (r *Room) stillAhead(links []Link) []Link {
	antenna := r.judgedUpTo()
	behind := func(link Link) bool {
		return r.linking.hasSkipped && link.ID == r.linking.skipped && r.reached(&link, antenna)
	}
	links = links[slices.IndexFunc(links, behind)+1:]
	for len(links) > 0 && r.left(&links[0], antenna) {
		links = links[1:]
	}
	return links
}

// checksLinking reports whether the mode checks linking consistency (4.5.2).
func (r *Room) checksLinking() bool { return tables.CheckLinking.Has(r.now.Mode()) }

// SuperviseLinking judges the announced groups that have not come.
func (r *Room) SuperviseLinking() {
	if !r.busy() {
		r.advance(r.judgedUpTo())
	}
}

// judgedUpTo is the antenna's position up to which every group has been dealt with.
func (r *Room) judgedUpTo() etcs.Span {
	if begun, open := r.assembler.Pending(); open {
		return r.now.AntennaAt(begun)
	}
	return r.now.AntennaAt(r.deliveredUpTo())
}

// advance stops expecting the groups whose window the antenna has left.
func (r *Room) advance(antenna etcs.Span) {
	l := &r.linking
	if l.found != nil && r.left(l.found, antenna) {
		l.found = nil // 3.16.2.7.2.1 a)
	}
	for len(l.links) > 0 && r.left(&l.links[0], antenna) {
		if link := l.next(); r.checksLinking() {
			r.miss(&link)
		}
	}
}

// miss reacts to an expected group that was not detected.
func (r *Room) miss(link *Link) {
	l := &r.linking
	l.overdue, l.isMissed = link.ID, true
	r.failLink(link, "it was not found in its expectation window", "3.16.2.3.1 b)")
	if l.missed++; l.missed == 2 {
		l.missed = 0
		const reason = "two announced groups in a row were not detected"
		r.brakeForError(r.report(language.ErrorDoubleLinking, link.ID, reason, "3.16.2.7.1.1", link.Origin))
	}
}
