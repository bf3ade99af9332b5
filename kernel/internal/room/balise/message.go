package balise

import (
	"slices"

	"evcgw/kernel/dmi"
	"evcgw/kernel/internal/info"
	"evcgw/kernel/language"
)

// Message returns what an accepted group says, once its passage has given the position.
func (r *Room) Message(a *Accepted) *info.Message {
	g, at, sense := &a.group, a.passage.At, a.passage.Sense
	if a.isLRBG {
		at, sense = r.now.LRBG().At, r.now.LRBG().Sense // a single balise keeps the one it was given
	}
	direction, against := info.Facing(r.now.Mode(), sense, g.Crossed)
	r.content.Begin(direction)
	for i := range g.Telegrams {
		if t := &g.Telegrams[i]; !g.superseded(t) {
			r.content.Add(t.Packets, t.Version, t.Origin)
		}
	}
	m := r.content.Message(info.Reference{
		Group: g.ID(), At: at, Against: against, Version: uint8(g.Version()),
		Stamp: g.Telegrams[0].Passed, FrontThen: r.now.Front(), Origin: g.Origin(),
	})
	if r.content.Undirected {
		r.reject(g, "its orientation is unknown, so information for one direction is left out", "3.6.3.1.4")
	}
	if stray := language.Find[*language.Repositioning](m.Packets); stray != nil && !a.repositions {
		r.log.Reject(about(g.ID(), "linking did not announce its repositioning information"), "3.8.5.2.2", m.OriginOf(stray))
		m.Packets = slices.DeleteFunc(m.Packets, func(p language.Packet) bool { return p.Number() == stray.Number() })
	}
	if m.InfillPart != nil && len(m.InfillPart.Packets) == 0 { // all of it is for the other direction
		m.InfillPart = nil
	}
	return m
}

// Locate brings a message's reference location up to date (3.6.4.3), and reports whether
// it has one. That of infill information comes from linking (3.6.2.3.1).
func (r *Room) Locate(m *info.Message) bool {
	if m.Infill {
		i := r.linking.index(m.Group)
		if i < 0 {
			reason := about(m.Group, "infill information refers to it, but linking does not announce it")
			r.log.Reject(reason, "3.6.2.3.1", m.OriginOf(&language.InfillReference{}))
			return false
		}
		m.At, m.Accuracy = r.linking.links[i].At, r.linking.links[i].Accuracy
		return true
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
		r.takeMasses(p, m)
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
