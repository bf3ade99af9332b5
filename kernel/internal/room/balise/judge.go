package balise

import (
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/position"
	"evcgw/kernel/origin"
)

// Verdict is what becomes of a group that was read.
type Verdict struct {
	Accepted bool
	// Ignored and Clause say why a group is set aside without being an error.
	Ignored, Clause string
	Errors          []Error

	// At is the place of an accepted group on the track axis, and Sense its nominal
	// direction, if known.
	At    etcs.Distance
	Sense position.Sense
	// Announced says that linking gave the place, with this Accuracy.
	Announced bool
	Accuracy  etcs.Distance
	LinkedBy  origin.Origin
	// Repositions says that it is the group that linking announced as unknown.
	Repositions bool
}

// Judge decides on a group, given the antenna's position at its location
// reference. Supervised says that the mode checks linking consistency (4.5.2).
func (l *Linking) Judge(g *Group, antenna etcs.Span, supervised bool) Verdict {
	v := Verdict{At: antenna.Estimated, Sense: g.Sense()}
	if !g.Linked() {
		v.checkAlone(g, UnlinkedMessageError, "3.16.2.5.1")
		return v
	}
	v.Errors = l.Advance(nil, antenna, supervised)
	if supervised && l.watching && l.found.fits(g) && l.index(g.ID()) < 0 && g.ID() != l.found.ID {
		l.watching = false
		v.Errors = append(v.Errors, Error{
			Kind: DoubleRepositioningError, Reaction: ServiceBrake, Group: g.ID(),
			Reason: "it is a second repositioning group", Clause: "3.16.2.7.2.2", Origin: g.Origin(),
		}) // and the rules of linking apply all the same (3.16.2.7.2.3)
	}
	switch {
	case supervised && l.isMissed && l.overdue.ID == g.ID() && l.index(g.ID()) < 0:
		l.missed, l.isMissed = 0, false
		v.Ignored, v.Clause = "it lies beyond its expectation window", "3.16.2.3.1.1"
	case supervised && l.Stored():
		l.judgeAnnounced(&v, g, antenna)
	default: // 3.4.4.4.1
		l.missed = 0 // a linked group lies between the one missed and the next (3.16.2.7.1.1)
		v.checkAlone(g, LinkedMessageError, "3.16.2.4.4")
		if i := l.index(g.ID()); i >= 0 {
			if link := l.links[i]; v.Accepted && v.Sense != -link.Sense {
				v.place(link) // 3.6.4.3 a)
			}
			l.drop(i + 1)
		}
	}
	return v
}

// checkAlone judges a message that no linking vouches for.
func (v *Verdict) checkAlone(g *Group, kind ErrorKind, clause string) {
	fault := g.Check(false)
	if v.Accepted = fault.Reason == ""; v.Accepted {
		return
	}
	e := Error{Kind: kind, Reaction: ServiceBrake, Group: g.ID(), Reason: fault.Reason, Clause: clause, Origin: fault.Origin}
	if fault.Tolerated {
		e.Reaction = NoReaction
	}
	v.Errors = append(v.Errors, e)
}

func (v *Verdict) place(link Link) {
	v.At, v.Sense, v.Announced, v.Accuracy, v.LinkedBy = link.At, link.Sense, true, link.Accuracy, link.Origin
}

// judgeAnnounced judges a group marked as linked while linking is used.
func (l *Linking) judgeAnnounced(v *Verdict, g *Group, antenna etcs.Span) {
	i := l.index(g.ID())
	if expected := l.links[0]; i < 0 && expected.repositions() && expected.reached(antenna) && expected.fits(g) {
		l.reposition(v, g, antenna)
		return
	}
	if i < 0 {
		l.skipped, l.hasSkipped = g.ID(), true
		v.Ignored, v.Clause = "the linking information does not announce it", "3.16.2.4.3"
		return
	}
	l.watching = false // 3.16.2.7.2.1 b)
	if i > 0 && l.links[0].reached(antenna) {
		v.Errors = append(v.Errors, l.links[0].failed("a group announced for later was found in its place", "3.16.2.3.1 c)"))
		l.drop(1)
		i-- // 3.4.4.4.6.1
	}
	if i > 0 {
		v.Ignored, v.Clause = "it lies outside its expectation window", "3.16.2.3.1.1"
		return
	}
	link := l.links[0]
	l.drop(1)
	l.missed = 0
	switch {
	case !link.reached(antenna):
		v.Errors = append(v.Errors, link.failed("it was found in rear of its expectation window", "3.16.2.3.1 a)"))
	case v.Sense == -link.Sense && g.headersAgree():
		e := link.failed("it was passed in the unexpected direction", "3.16.2.3.2")
		e.Reaction, e.WrongDirection = Trip, true
		v.Errors = append(v.Errors, e)
	default:
		v.checkAnnounced(g, link)
	}
}

func (v *Verdict) checkAnnounced(g *Group, link Link) {
	if fault := g.Check(true); fault.Reason != "" {
		e := link.failed(fault.Reason, "3.16.2.4.1")
		e.Kind, e.Group, e.Rejected = LinkedMessageError, g.ID(), fault.Origin
		v.Errors = append(v.Errors, e)
		return
	}
	v.Accepted = true
	v.place(link)
}

// reposition takes a group for the one announced without an identity. Linking
// gave only its furthest place, so it stays where it was measured, and the groups
// announced after it count from there.
func (l *Linking) reposition(v *Verdict, g *Group, antenna etcs.Span) {
	link := l.links[0]
	l.drop(1)
	l.missed, l.found, l.watching = 0, link, true
	l.found.ID = g.ID()
	shift := antenna.Estimated - link.At
	for i := range l.links {
		l.links[i].From += shift
		l.links[i].At += shift
	}
	link.At, v.Repositions = antenna.Estimated, true
	v.checkAnnounced(g, link)
}
