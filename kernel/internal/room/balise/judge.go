package balise

import (
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/journal"
	"evcgw/kernel/internal/modes"
	"evcgw/kernel/internal/position"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/internal/tables"
	"evcgw/kernel/language"
)

// Accepted is a group whose message may be used.
type Accepted struct {
	group   Group
	passage position.Passage
	isLRBG  bool
	// repositions says that it is the group that linking announced as unknown.
	repositions bool
}

// place gives the group the location, direction and accuracy of its link (3.6.4.2.3, 3.6.4.3 a).
func (a *Accepted) place(link *Link) {
	p := &a.passage
	p.At, p.Sense, p.Accuracy, p.Announced, p.LinkedBy = link.At, link.Sense, link.Accuracy, true, link.Origin
}

// Waiting reports whether a group has been passed that is yet to be judged.
func (r *Room) Waiting() bool { return len(r.assembler.done) > 0 }

// Judge judges the oldest waiting group, and reacts to its errors. It returns nil unless the
// group is accepted. The result holds until the next call.
func (r *Room) Judge() *Accepted {
	r.latest = Accepted{group: r.assembler.Next()}
	a, g := &r.latest, &r.latest.group
	if len(g.Telegrams) > 0 {
		a.passage = r.measure(g)
		r.log.Emit(journal.Event{Kind: journal.BaliseGroup, Group: g.ID()})
		r.out.Post(result.GroupRead{Group: g.ID()})
	}
	if r.reversingUnpermitted() {
		r.reject(g, "it was read during a reverse movement", "3.14.3.6")
		return nil
	}
	if !r.accept(a) {
		return nil
	}
	if r.now.Mode() == etcs.SB && !r.now.DeskOpen() {
		r.reject(g, "location identity: not accepted in SB with the desks closed", "4.8.4 [2]")
	} else {
		a.isLRBG = g.Linked()
		r.out.Post(result.GroupPassed{Passage: a.passage, Linked: g.Linked()})
	}
	r.enterCountry(g.ID().Country())
	return a
}

// measure returns a group's passage as it is without linking.
func (r *Room) measure(g *Group) position.Passage {
	reference := g.Reference()
	return position.Passage{
		ID: g.ID(), Odometer: reference, At: r.now.AntennaAt(reference).Estimated, Accuracy: r.now.National().LocationAccuracy,
		Sense: g.Sense(), Crossed: g.Crossed, Input: g.Telegrams[len(g.Telegrams)-1].Origin.Input,
	}
}

// reversingUnpermitted reports a reverse movement, in which balises are ignored (3.14.3.6).
func (r *Room) reversingUnpermitted() bool {
	return tables.ReverseMovementProtection.Has(r.now.Mode()) && !r.now.Standstill() && (r.now.Velocity() > 0) == r.now.MustRunBackwards()
}

// reject sets aside a group, or a part of its message, that is not in error.
func (r *Room) reject(g *Group, reason, clause string) {
	r.log.Reject(about(g.ID(), reason), clause, g.Origin())
}

// accept applies 3.16.2 to a group, and reports whether its message may be used.
func (r *Room) accept(a *Accepted) bool {
	g := &a.group
	if !g.Linked() {
		return r.checkAlone(g, language.ErrorUnlinkedGroup, "3.16.2.5.1")
	}
	antenna := r.now.AntennaAt(a.passage.Odometer)
	r.advance(antenna)
	switch i := r.linking.index(g.ID()); {
	case !r.checksLinking():
		return r.acceptWithoutLinking(a)
	case i < 0:
		return r.acceptUnannounced(a, antenna)
	default:
		return r.acceptAnnounced(a, i, antenna)
	}
}

// acceptWithoutLinking judges a group marked as linked while linking is not used (3.4.4.4.1).
// Linking that is stored all the same may still place it.
func (r *Room) acceptWithoutLinking(a *Accepted) bool {
	l := &r.linking
	l.missed = 0 // a linked group lies between the one missed and the next (3.16.2.7.1.1)
	if i := l.index(a.group.ID()); i >= 0 {
		if link := &l.links[i]; a.passage.Sense != -link.Sense {
			a.place(link)
		}
		l.links = l.links[i+1:]
	}
	return r.checkAlone(&a.group, language.ErrorLinkedGroup, "3.16.2.4.4")
}

// acceptUnannounced judges a group marked as linked that no link names, in a mode that checks linking.
func (r *Room) acceptUnannounced(a *Accepted, antenna etcs.Span) bool {
	l, g := &r.linking, &a.group
	if l.found != nil && l.found.fits(g) && l.found.ID != g.ID() {
		// The watch goes on (3.16.2.7.2.1), and the rules of linking apply all the same (3.16.2.7.2.3).
		const reason = "it is a second repositioning group"
		r.brakeForError(r.report(language.ErrorDoubleRepositioning, g.ID(), reason, "3.16.2.7.2.2", g.Origin()))
	}
	if l.isMissed && l.overdue == g.ID() {
		l.missed, l.isMissed = 0, false
		r.reject(g, "it lies beyond its expectation window", "3.16.2.3.1.1")
		return false
	}
	if len(l.links) == 0 { // 3.4.4.2.1.1
		return r.acceptWithoutLinking(a)
	}
	if expected := &l.links[0]; expected.repositions() && r.reached(expected, antenna) && expected.fits(g) {
		return r.reposition(a)
	}
	l.skipped, l.hasSkipped = g.ID(), true
	r.reject(g, "the linking information does not announce it", "3.16.2.4.3")
	return false
}

// acceptAnnounced judges a group that is announced after a number of others.
func (r *Room) acceptAnnounced(a *Accepted, others int, antenna etcs.Span) bool {
	l, g := &r.linking, &a.group
	l.found = nil // 3.16.2.7.2.1 b)
	if others > 0 && r.reached(&l.links[0], antenna) {
		expected := l.next()
		r.failLink(&expected, "a group announced for later was found in its place", "3.16.2.3.1 c)")
		others-- // 3.4.4.4.6.1
	}
	if others > 0 {
		r.reject(g, "it lies outside its expectation window", "3.16.2.3.1.1")
		return false
	}
	link := l.next()
	l.missed = 0
	switch {
	case !r.reached(&link, antenna):
		r.failLink(&link, "it was found in rear of its expectation window", "3.16.2.3.1 a)")
	case a.passage.Sense == -link.Sense && g.headersAgree():
		const reason = "it was passed in the unexpected direction"
		r.trip(modes.WrongDirection, r.reportAnnounced(language.ErrorLinking, &link, reason, "3.16.2.3.2", link.Origin))
	default:
		return r.checkAnnounced(a, &link)
	}
	return false
}

// reposition takes a group for the one announced without an identity. Linking
// gave only its furthest place, so it stays where it was measured, and the groups
// announced after it count from there.
func (r *Room) reposition(a *Accepted) bool {
	l := &r.linking
	link := l.next()
	link.ID = a.group.ID()
	l.missed, l.found = 0, new(link)
	shift := a.passage.At - link.At
	for i := range l.links {
		l.links[i].From += shift
		l.links[i].At += shift
	}
	link.At, a.repositions = a.passage.At, true
	return r.checkAnnounced(a, &link)
}

// checkAlone judges a message that no linking vouches for. The trackside may inhibit the brake
// for a balise that was not read (3.16.2.4.4.1 b, 3.16.2.5.1.1 b).
func (r *Room) checkAlone(g *Group, code language.ErrorCode, clause string) bool {
	fault := g.Check(false)
	if fault == nil {
		return true
	}
	why := r.report(code, g.ID(), fault.Reason, clause, fault.Origin)
	if !fault.Incomplete || !g.inhibitsReaction(r.now.Mode()) {
		r.brakeForError(why)
	}
	return false
}

// checkAnnounced judges the message of a group that was found where it was expected (3.16.2.4.1).
func (r *Room) checkAnnounced(a *Accepted, link *Link) bool {
	if fault := a.group.Check(true); fault != nil {
		r.react(link.Reaction, r.reportAnnounced(language.ErrorLinkedGroup, link, fault.Reason, "3.16.2.4.1", fault.Origin))
		return false
	}
	a.place(link)
	return true
}
