package line

import (
	"slices"

	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// Link is one announcement of a balise group.
type Link struct {
	language.Link
	Part     *Part
	Entry    *Entry
	Previous *Link         // in the same packet
	Total    etcs.Distance // from the part's origin
	rounding etcs.Distance // half a unit of Q_SCALE

	// Target is the announced group, if the file has it.
	Target *Group
	// Expected is the position that the link gives the group, if its part has a way.
	Expected etcs.Distance
	// Off is how much further along the way the group lies than is announced, and
	// Tolerance how much the accuracies allow. Both hold if the link is [Link.Measurable].
	Off, Tolerance etcs.Distance
	// Occupant is another group that lies where the announced one does not.
	Occupant *Group
}

// Repositioning reports whether the link announces a group of unknown identity (3.4.4.2.2).
func (k *Link) Repositioning() bool { return k.Group.Number() == language.UnknownGroupNumber }

// Measurable reports whether the file places both ends of the link.
func (k *Link) Measurable() bool { return k.Part.Way != 0 && k.Target != nil && k.Target.Placed }

// Fits reports whether a measurable link has the right distance.
func (k *Link) Fits() bool { return k.Off.Abs() <= k.Tolerance }

// Says returns the way in which the link takes its group's nominal direction to
// point, if the announced train runs as given.
func (k *Link) Says(travel Way) Way {
	if k.Orientation == language.Reverse {
		return -travel
	}
	return travel
}

// step returns the distance from the link's reference to the target on the file's
// axis, or 0 if the file does not show it.
func (k *Link) step() etcs.Distance {
	from := k.Part.Reference
	if k.Target == nil || !k.Target.Placed || from == nil || !from.Placed {
		return 0
	}
	return k.Target.At - from.At
}

// plausibleWay returns the way that leads to the link's target at about the
// announced distance, or 0.
func (k *Link) plausibleWay() Way {
	const roughly = 0.2
	announced := k.Total + k.Part.shift()
	if step := k.step(); (step.Abs() - announced).Abs() <= roughly*announced+MaxSpacing {
		return wayOf(step)
	}
	return 0
}

// linkedWay returns the way on which most of the part's links find their groups, or 0.
func (p *Part) linkedWay() Way {
	var votes etcs.Distance
	for _, link := range p.Links {
		votes += link.plausibleWay().Along(1)
	}
	return wayOf(votes)
}

func (l *Line) listLinks() {
	for _, part := range l.Parts {
		linking, entry := First[*language.Linking](part)
		if linking == nil {
			continue
		}
		var previous *Link
		var total etcs.Distance
		for _, announced := range linking.Links {
			total += announced.Distance
			link := &Link{Link: announced, Part: part, Entry: entry, Previous: previous, Total: total, rounding: linking.Scale.Unit() / 2}
			link.Target = l.targetOf(link)
			if link.Target != nil {
				link.Target.Announced = append(link.Target.Announced, link)
			}
			part.Links, previous = append(part.Links, link), link
		}
		if part.Reference != nil {
			part.Reference.Announces = append(part.Reference.Announces, part.Links...)
		}
		l.Links = append(l.Links, part.Links...)
	}
}

// targetOf picks, of the groups with the announced identity, the one that fits
// the distance best on either side.
func (l *Line) targetOf(link *Link) *Group {
	if link.Repositioning() {
		return nil
	}
	var from etcs.Distance
	if reference := link.Part.Reference; reference != nil {
		from = reference.At
	}
	above, below := from+link.Total, from-link.Total
	ahead, behind := l.Nearest(link.Group, above), l.Nearest(link.Group, below)
	if ahead != behind && (behind.At-below).Abs() < (ahead.At-above).Abs() {
		return behind
	}
	return ahead
}

// orientGroups gives single balises the orientation that linking assigns
// (3.4.2.3.2), and finds the groups and parts that face the wrong way.
func (l *Line) orientGroups() {
	for _, g := range l.Placed {
		var own, others tally
		for _, link := range g.Announces {
			if link.Previous == nil && link.Part.orientedBy() == g {
				own.add(link.Part.wayFor(link.Part.linkedWay()))
			}
		}
		for _, link := range g.Announced {
			others.add(link.Says(link.plausibleWay()))
		}
		switch {
		case g.Nominal == 0:
			g.Nominal = own.majority()
			if g.Nominal == 0 {
				g.Nominal = others.majority()
			}
		case own.only(-g.Nominal) && others.of(g.Nominal) == 0:
			low, high := g.Extent()
			g.Nominal, g.Turned, g.Slack = -g.Nominal, true, g.Slack+high-low
		}
	}
	for _, part := range l.Parts {
		if part.Reference == nil || !part.Reference.Placed {
			continue
		}
		linked := part.linkedWay()
		part.Way = linked
		if g := part.orientedBy(); g != nil && g.Nominal != 0 {
			part.Way = part.wayFor(g.Nominal)
		}
		if linked != 0 && linked != part.Way {
			l.Parts = append(l.Parts, part.splitOffLinking(linked))
		}
	}
}

// splitOffLinking moves linking that leads backwards into a part of its own, on the
// way that it was meant for. Linking for both directions is on that way already.
func (p *Part) splitOffLinking(meant Way) *Part {
	linking, entry := First[*language.Linking](p)
	apart := &Part{Transmission: p.Transmission, Dir: p.Dir, Infill: p.Infill, Reference: p.Reference, Backwards: true, Links: p.Links}
	apart.Packets = []Packet{{Sent: linking, Meaning: linking, Entry: entry}}
	if linking.Dir != language.Both {
		apart.Way = meant
	}
	for _, link := range p.Links {
		link.Part = apart
	}
	p.Links = nil
	return apart
}

// tally counts the witnesses for each way.
type tally struct {
	rising, falling int
	first           Way
}

func (t *tally) add(w Way) {
	switch w {
	case Rising:
		t.rising++
	case Falling:
		t.falling++
	}
	if t.first == 0 {
		t.first = w
	}
}

func (t *tally) of(w Way) int {
	if w == Rising {
		return t.rising
	}
	return t.falling
}

func (t *tally) only(w Way) bool { return t.of(w) > 0 && t.of(-w) == 0 }

func (t *tally) majority() Way {
	if t.of(-t.first) > t.of(t.first) {
		return -t.first
	}
	return t.first
}

// measureLinks holds each link against the positions.
func (l *Line) measureLinks() {
	for _, link := range l.Links {
		part := link.Part
		if part.Way == 0 {
			continue
		}
		link.Expected = part.Reference.Meant() + part.Way.Along(part.shift()+link.Total)
		// Each of the two groups may be off by its own accuracy (3.4.4.4.3, 3.6.4.1).
		accuracy, announced := part.Reference.Accuracy()
		if !announced {
			accuracy = link.Accuracy
		}
		link.Tolerance = link.Accuracy + accuracy + link.rounding + part.Reference.Slack + Hair
		if link.Measurable() {
			link.Off = part.Way.Along(link.Target.Meant() - link.Expected)
			link.Tolerance += link.Target.Slack
		}
	}
}

// findDisplacedGroups finds each group that all linking agrees to put elsewhere.
// It then notes which links lead to the place of a group of another identity.
func (l *Line) findDisplacedGroups() {
	for _, g := range l.Placed {
		g.Displaced = g.displacement()
	}
	l.measureLinks()
	for _, link := range l.Links {
		if link.Part.Way == 0 || link.Repositioning() || link.Measurable() && link.Fits() {
			continue
		}
		near := l.Between(link.Expected-link.Tolerance, link.Expected+link.Tolerance)
		near = near[:min(len(near), maxWitnesses)]
		if i := slices.IndexFunc(near, func(g *Group) bool { return g.ID != link.Group && g.Linked }); i >= 0 {
			link.Occupant = near[i]
			link.Occupant.Mistaken = append(link.Occupant.Mistaken, link)
		}
	}
}

// displacement returns how far the group lies from where two or more senders put
// it, unless any link to it or from it says otherwise.
func (g *Group) displacement() etcs.Distance {
	var agreed etcs.Distance
	var firstWitness *Part
	corroborated := false
	// A link to the group that is short by d, and one from it that is long by d, say the same.
	for i, link := range slices.Concat(g.Announced, g.Announces) {
		if !link.Measurable() {
			continue
		}
		off := link.Part.Way.Along(link.Off)
		if i >= len(g.Announced) {
			off = -off
		}
		switch {
		case link.Fits():
			return 0
		case firstWitness == nil:
			agreed, firstWitness = off, link.Part
		case (off - agreed).Abs() > link.Tolerance:
			return 0
		case link.Part.Reference != firstWitness.Reference:
			corroborated = true
		}
	}
	if !corroborated {
		return 0
	}
	return agreed
}
