package balise

import (
	"slices"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/position"
	"evcgw/kernel/language"
	"evcgw/kernel/origin"
)

// Reaction is what the on-board does about an error, with the values of
// Q_LINKREACTION.
type Reaction uint8

// The reactions (3.4.4.2.3).
const (
	Trip Reaction = iota
	ServiceBrake
	NoReaction
)

// ErrorKind is the kind of a balise error, with the values of M_ERROR.
type ErrorKind uint8

// The kinds of error.
const (
	LinkingError             ErrorKind = 0
	LinkedMessageError       ErrorKind = 1
	UnlinkedMessageError     ErrorKind = 2
	DoubleLinkingError       ErrorKind = 7
	DoubleRepositioningError ErrorKind = 8
)

// Error is one error to react to and to report (3.16.4).
type Error struct {
	Kind     ErrorKind
	Reaction Reaction
	Group    etcs.GroupID
	Reason   string
	Clause   string
	// Origin is that of the linking where that calls for the reaction, or else of the
	// balise. Rejected is that of the balise, where one was read and is at fault.
	Origin, Rejected origin.Origin
	// Announced says that the reaction is that of the linking information.
	Announced bool
	// WrongDirection marks the error of 3.16.2.3.2, which trips under a
	// transition condition of its own.
	WrongDirection bool
}

// maxLinks bounds the list: two full packets, the second of them infill.
const maxLinks = 64

// Link announces one group (3.4.4.2.1).
type Link struct {
	position.Announced
	Reaction Reaction
	Origin   origin.Origin
	excess   etcs.Distance // of its confidence interval (3.6.4.7)
}

func (l Link) repositions() bool { return l.ID.Number() == language.UnknownGroupNumber } // 3.4.4.2.2

// reached and left are the two ends of the expectation window (3.4.4.4.3).
func (l Link) reached(antenna etcs.Span) bool {
	if l.repositions() {
		return antenna.MaxSafe+l.excess >= l.From // 3.4.4.4.4
	}
	return antenna.MaxSafe+l.excess >= l.At-l.Accuracy
}

func (l Link) left(antenna etcs.Span) bool { return antenna.MinSafe-l.excess > l.At+l.Accuracy }

// fits applies the criteria for a repositioning group (3.4.4.4.2.1).
func (l Link) fits(g *Group) bool {
	direction := language.Nominal
	if l.Sense == position.Against {
		direction = language.Reverse
	}
	return g.Sense() == l.Sense && g.has(func(t *Telegram) bool { return holds[*language.Repositioning](t, direction) })
}

func (l Link) failed(reason, clause string) Error {
	return Error{Kind: LinkingError, Reaction: l.Reaction, Group: l.ID, Reason: reason, Clause: clause, Origin: l.Origin, Announced: true}
}

// Linking is the list of announced groups. The zero value is an empty list.
type Linking struct {
	links []Link // the first is the one expected (3.4.4.4.5)

	missed   int // groups in a row that were not detected
	overdue  Link
	isMissed bool // overdue is the group whose window was left last

	// skipped is the latest linked group that was passed without being announced.
	skipped    etcs.GroupID
	hasSkipped bool

	// found is a repositioning group that must not be found again (3.16.2.7.2).
	found    Link
	watching bool
}

// Replace stores new linking in place of all that is stored (3.7.3.1 m). It
// leaves out the groups that the antenna has already passed, or whose window it
// has left.
func (l *Linking) Replace(links []Link, antenna etcs.Span) {
	behind := func(link Link) bool { return l.hasSkipped && link.ID == l.skipped && link.reached(antenna) }
	links = links[slices.IndexFunc(links, behind)+1:]
	for len(links) > 0 && links[0].left(antenna) {
		links = links[1:]
	}
	l.links, l.isMissed = append(l.links[:0], links...), false
}

// Extend stores infill linking in place of what follows its reference group
// (3.7.3.1 n). It reports whether the group is announced and all links fit.
func (l *Linking) Extend(reference etcs.GroupID, links []Link) bool {
	i := l.index(reference)
	if i < 0 {
		return false
	}
	room := min(len(links), maxLinks-i-1)
	l.links = append(l.links[:i+1], links[:room]...)
	return room == len(links)
}

// Delete forgets all linking.
func (l *Linking) Delete() { *l = Linking{links: l.links[:0]} }

// DeleteBeyond forgets the groups announced beyond a location (A.3.4).
func (l *Linking) DeleteBeyond(at etcs.Distance) {
	l.links = slices.DeleteFunc(l.links, func(link Link) bool { return link.At > at })
}

// Announced returns the link of a group that has not been passed yet.
func (l *Linking) Announced(id etcs.GroupID) (Link, bool) {
	if i := l.index(id); i >= 0 {
		return l.links[i], true
	}
	return Link{}, false
}

// Stored reports whether any group is announced (3.4.4.2.1.1).
func (l *Linking) Stored() bool { return len(l.links) > 0 }

func (l *Linking) index(id etcs.GroupID) int {
	return slices.IndexFunc(l.links, func(link Link) bool { return link.ID == id })
}

func (l *Linking) drop(n int) { l.links = slices.Delete(l.links, 0, n) }

// Advance stops expecting the groups whose window the antenna has left, and
// appends their errors when linking is supervised (4.5.2).
func (l *Linking) Advance(errs []Error, antenna etcs.Span, supervised bool) []Error {
	if l.watching && l.found.left(antenna) {
		l.watching = false // 3.16.2.7.2.1 a)
	}
	for len(l.links) > 0 && l.links[0].left(antenna) {
		if supervised {
			l.overdue, l.isMissed = l.links[0], true
			errs = l.miss(errs, "it was not found in its expectation window", "3.16.2.3.1 b)")
		}
		l.drop(1)
	}
	return errs
}

// expects reports whether the train's advance can change anything.
func (l *Linking) expects() bool { return l.watching || len(l.links) > 0 }

// miss records that the expected group was not detected.
func (l *Linking) miss(errs []Error, reason, clause string) []Error {
	errs = append(errs, l.links[0].failed(reason, clause))
	if l.missed++; l.missed == 2 {
		l.missed = 0
		errs = append(errs, Error{
			Kind: DoubleLinkingError, Reaction: ServiceBrake, Group: l.links[0].ID,
			Reason: "two announced groups in a row were not detected", Clause: "3.16.2.7.1.1", Origin: l.links[0].Origin,
		})
	}
	return errs
}
