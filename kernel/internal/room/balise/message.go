package balise

import (
	"slices"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/info"
	"evcgw/kernel/internal/journal"
	"evcgw/kernel/internal/position"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/internal/tables"
	"evcgw/kernel/language"
)

// Accepted is a group whose message may be used.
type Accepted struct {
	group       Group
	passage     position.Passage
	isLRBG      bool
	repositions bool
}

// Waiting reports whether a group has been passed that is yet to be judged.
func (r *Room) Waiting() bool { return len(r.assembler.done) > 0 }

// Judge judges the oldest waiting group. It returns nil unless it is accepted.
func (r *Room) Judge() *Accepted {
	g := r.assembler.Next()
	g.mode = r.now.Mode()
	reference := r.now.Odometer(0)
	if len(g.Telegrams) > 0 {
		reference = g.Reference()
		r.log.Emit(journal.Event{Kind: journal.BaliseGroup, Group: g.ID()})
		r.out.Post(result.GroupRead{Group: g.ID()})
	}
	if r.reversingUnpermitted() {
		r.reject(&g, "it was read during a reverse movement", "3.14.3.6")
		return nil
	}
	r.followIntervals()
	v := r.linking.Judge(&g, r.now.AntennaAt(reference), tables.CheckLinking.Has(r.now.Mode()))
	r.react(v.Errors)
	if v.Ignored != "" {
		r.reject(&g, v.Ignored, v.Clause)
	}
	if !v.Accepted {
		return nil
	}
	a := &Accepted{group: g, repositions: v.Repositions, passage: position.Passage{
		ID: g.ID(), Odometer: reference, At: v.At, Accuracy: r.now.National().LocationAccuracy, Sense: v.Sense, Crossed: g.Crossed,
		Input: g.Telegrams[len(g.Telegrams)-1].Origin.Input,
	}}
	if v.Announced {
		a.passage.Accuracy, a.passage.Announced, a.passage.LinkedBy = v.Accuracy, true, v.LinkedBy // 3.6.4.2.3
	}
	if r.now.Mode() == etcs.SB && !r.now.DeskOpen() {
		r.reject(&g, "location identity: not accepted in SB with the desks closed", "4.8.4 [2]")
	} else {
		a.isLRBG = g.Linked()
		r.out.Post(result.GroupPassed{Passage: a.passage, Linked: g.Linked()})
	}
	r.covers.Enter(g.ID().Country())
	return a
}

// reversingUnpermitted reports a reverse movement, in which balises are ignored (3.14.3.6).
func (r *Room) reversingUnpermitted() bool {
	return tables.ReverseMovementProtection.Has(r.now.Mode()) && !r.now.Standstill() && (r.now.Velocity() > 0) == r.now.MustRunBackwards()
}

func (r *Room) reject(g *Group, reason, clause string) {
	r.log.Reject(about(g.ID(), reason), clause, g.Origin())
}

// Message returns what an accepted group says, once its passage has given the position.
func (r *Room) Message(a *Accepted) *info.Message {
	g, at, sense := &a.group, a.passage.At, a.passage.Sense
	if a.isLRBG {
		at, sense = r.now.LRBG().At, r.now.LRBG().Sense // a single balise keeps the one it was given
	}
	direction, against := info.Facing(r.now.Mode(), sense, g.Crossed)
	content := g.Content(direction)
	m := &info.Message{Packets: content.Packets, Reference: info.Reference{
		Group: g.ID(), At: at, Against: against, Version: uint8(g.Version()),
		Stamp: g.Telegrams[0].Passed, FrontThen: r.now.Front(), Origin: g.Origin(), Sent: content.Sent,
	}}
	if content.Undirected {
		r.reject(g, "its orientation is unknown, so information for one direction is left out", "3.6.3.1.4")
	}
	if stray := language.Find[*language.Repositioning](m.Packets); stray != nil && !a.repositions {
		r.log.Reject(about(g.ID(), "linking did not announce its repositioning information"), "3.8.5.2.2", m.OriginOf(stray))
		m.Packets = slices.DeleteFunc(m.Packets, func(p language.Packet) bool { return p.Number() == stray.Number() })
	}
	if content.Infill != nil {
		m.InfillPart = &info.Message{Reference: m.Reference, Packets: content.Infill}
		m.InfillPart.Group, m.InfillPart.Infill = content.InfillReference, true
	}
	return m
}

// Locate brings a message's reference location up to date (3.6.4.3), and reports whether
// it has one. That of infill information comes from linking (3.6.2.3.1).
func (r *Room) Locate(m *info.Message) bool {
	if m.Infill {
		link, announced := r.linking.Announced(m.Group)
		if !announced {
			reason := about(m.Group, "infill information refers to it, but linking does not announce it")
			r.log.Reject(reason, "3.6.2.3.1", m.OriginOf(&language.InfillReference{}))
		}
		m.At, m.Accuracy = link.At, link.Accuracy
		return announced
	}
	if g, ok := r.now.Group(m.Group); ok && m.FromRBC {
		m.At = g.At + m.Shift
	}
	if p := language.Find[*language.Linking](m.Packets); p != nil { // before any other location (4.8.1.6)
		passed, lrbg := r.now.Passed(m.Linking(p)), r.now.LRBG()
		if len(passed) > 0 && passed[len(passed)-1].ID == lrbg.ID {
			m.At += lrbg.At - passed[len(passed)-1].At // 3.6.4.3 a)
		}
	}
	return true
}

// Take stores linking, big metal masses and covers.
func (r *Room) Take(offered language.Packet, m *info.Message) {
	switch p := offered.(type) {
	case *language.Linking:
		r.takeLinking(p, m)
	case *language.BigMetalMasses:
		if !r.alarm.Announce(Masses(p, m.At, m.Ahead(), m.OriginOf(p)), m.Ahead(), r.now.Antenna()) {
			r.log.Reject("there is no room for more big metal masses", "3.15.7", m.OriginOf(p))
		}
	case *language.CoverOrder:
		if cover := (dmi.Cover{Country: p.Country, Marker: p.Marker, Days: p.Days}); p.Set {
			r.SetCover(cover, m.OriginOf(p))
		} else {
			r.RemoveCover(cover)
		}
	case *language.DefaultInformation:
		r.out.Notify(dmi.TracksideMalfunction) // 3.16.2.4.9
	}
}

func (r *Room) takeLinking(p *language.Linking, m *info.Message) {
	linking := m.Linking(p)
	all := links(p, linking.Groups, m.OriginOf(p), r.now.Excess(m.OriginOf(p)))
	if !m.Infill {
		r.linking.Replace(all[len(r.now.Passed(linking)):], r.judgedUpTo()) // 3.7.3.1 m)
	} else if !r.linking.Extend(m.Group, all) { // 3.7.3.1 n)
		r.log.Reject("there is no room for more linking information", "3.4.4", m.OriginOf(p))
	}
}
