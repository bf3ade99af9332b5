package balise

import (
	"slices"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/info"
	"evcgw/kernel/internal/position"
	"evcgw/kernel/language"
	"evcgw/kernel/origin"
)

// Content is what a group's message says for one direction, in the terms of
// system version 2.
type Content struct {
	Packets []language.Packet
	// Infill holds the packets that follow packet 136, which refer to another group.
	Infill          []language.Packet
	InfillReference etcs.GroupID
	// Undirected says that information was left out for want of a direction.
	Undirected bool
	Sent       []info.Sent
}

// Content returns the packets that are valid for a direction (3.6.3.1.3).
func (g *Group) Content(d language.Direction) Content {
	var c Content
	var direct, infill byVersion
	for _, t := range g.Message() {
		part := &direct // each telegram has its own packet 136 (8.4.1.4.4)
		for _, p := range t.Packets {
			switch reference, startsInfill := p.(*language.InfillReference); {
			case !p.Direction().Covers(d):
				c.Undirected = d == language.UnknownDirection
			case startsInfill:
				part, c.InfillReference = &infill, reference.Group
				c.Sent = append(c.Sent, info.Sent{Packet: p, In: t.Origin})
			default:
				part.add(t.Version, p)
				c.Sent = append(c.Sent, info.Sent{Packet: p, In: t.Origin})
			}
		}
	}
	c.Packets, c.Infill = direct.translate(), infill.translate()
	return c
}

// byVersion keeps apart the packets that need translating (6.6.3.2).
type byVersion struct{ old, current []language.Packet }

func (b *byVersion) add(v language.Version, p language.Packet) {
	if v.X() == 1 {
		b.old = append(b.old, p)
	} else {
		b.current = append(b.current, p)
	}
}

func (b *byVersion) translate() []language.Packet {
	if b.old == nil && b.current == nil {
		return nil
	}
	return append(language.Translate(language.V11, b.old), language.Translate(language.V20, b.current)...)
}

// Marker returns a telegram's virtual balise cover marker (8.4.2.3).
func Marker(packets []language.Packet) (uint8, bool) {
	if p := language.Find[*language.CoverMarker](packets); p != nil {
		return p.Marker, true
	}
	if p := language.Find[*language.CoverMarkerV1](packets); p != nil {
		return p.Marker, true
	}
	return 0, false
}

// links adds the reactions of packet 5 to the groups that it announces.
func links(p *language.Linking, announced []position.Announced, from origin.Origin, excess etcs.Distance) []Link {
	links := make([]Link, len(announced))
	for i, a := range announced {
		links[i] = Link{Announced: a, Reaction: Reaction(p.Links[i].Reaction), Origin: from, excess: excess}
	}
	return links
}

// Masses places the areas of packet 67 on the track axis.
func Masses(p *language.BigMetalMasses, at etcs.Distance, ahead position.Sense, from origin.Origin) []Mass {
	masses := make([]Mass, len(p.Areas))
	for i, area := range p.Areas {
		at += ahead.Of(area.Distance)
		end := at + ahead.Of(area.Length)
		masses[i] = Mass{Start: min(at, end), End: max(at, end), Origin: from}
	}
	return masses
}

func holds[P language.Packet](t *Telegram, d language.Direction) bool {
	return slices.ContainsFunc(t.Packets, func(p language.Packet) bool {
		_, is := p.(P)
		return is && (d == language.Both || p.Direction().Covers(d))
	})
}

func (t *Telegram) isDefault() bool { return holds[*language.DefaultInformation](t, language.Both) }

// inhibitsReaction reports whether a telegram holds packet 145 for the train's direction
// (3.6.3.1.3). Where too few balises were read to give one, any packet 145 counts.
func (g *Group) inhibitsReaction() bool {
	direction := language.Both
	if sense := g.Sense(); sense != 0 {
		direction, _ = info.Facing(g.mode, sense, g.Crossed)
	}
	return g.has(func(t *Telegram) bool { return holds[*language.InhibitConsistencyReaction](t, direction) })
}

// directional reports whether it holds ETCS information for one direction only.
func (t *Telegram) directional() bool {
	return slices.ContainsFunc(t.Packets, func(p language.Packet) bool {
		_, external := p.(*language.ExternalData)
		return !external && p.Direction() != language.Both
	})
}
