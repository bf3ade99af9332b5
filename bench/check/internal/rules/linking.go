package rules

import (
	"slices"

	"evcgw/bench/check/internal/line"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// The rules in this file hold linking against the groups that it announces.

// byIdentity returns the links for which wrong holds, those to one identity
// together: many senders may repeat one mistake.
func byIdentity(j *judge, wrong func(*line.Link) bool) [][]*line.Link {
	var sets [][]*line.Link
	index := map[etcs.GroupID]int{}
	for _, link := range j.Links {
		if link.Repositioning() || !wrong(link) {
			continue
		}
		i, known := index[link.Group]
		if !known {
			i, sets = len(sets), append(sets, nil)
			index[link.Group] = i
		}
		sets[i] = append(sets[i], link)
	}
	return sets
}

// failLinks blames the sender if it is one balise group, and otherwise the announced group.
func failLinks(j *judge, links []*line.Link, format string, args ...any) *Breach {
	first := links[0]
	b := j.fail(first.Entry, format, args...).withLinks(links)
	others := slices.ContainsFunc(links, func(k *line.Link) bool { return k.Part.Group != first.Part.Group })
	if first.Part.Group != nil && !others {
		return b.blame(first.Part.Group.ID)
	}
	if first.Part.Way != 0 {
		b.At = &first.Expected
	}
	return b.blame(first.Group)
}

// placeable reports whether the file says where a link leads.
func placeable(j *judge, link *line.Link) bool {
	switch part := link.Part; {
	case part.Way != 0:
		return true
	case part.Backwards:
	case part.Reference == nil:
		j.skip(link.Entry, noNeighbour)
	case !part.Reference.Placed:
		j.skip(link.Entry, noPosition)
	default:
		j.skip(link.Entry, noWay)
	}
	return false
}

func linkedGroupExists(j *judge) {
	for _, links := range byIdentity(j, func(link *line.Link) bool { return leadsNowhere(j, link) }) {
		link := links[0]
		if link.Occupant == nil {
			failLinks(j, links, "%s links group %v in its %s direction, at %s; the file has no such group",
				sender(link.Part.Transmission), link.Group, direction(link.Part.Dir), metres(link.Expected))
			continue
		}
		b := failLinks(j, links, "%s links group %v in its %s direction, at %s; the group there is %v",
			sender(link.Part.Transmission), link.Group, direction(link.Part.Dir), metres(link.Expected), link.Occupant.ID)
		b.with(link.Occupant.Entries()...)
		if *b.Group == link.Group && len(link.Occupant.Announced) == 0 {
			b.blame(link.Occupant.ID)
		}
	}
}

func leadsNowhere(j *judge, link *line.Link) bool {
	switch {
	case !placeable(j, link):
		return false
	case link.Occupant != nil:
		// A group that has another's identity breaks 3.18.4.4.2.
		return len(j.Named(link.Occupant.ID)) == 1 || len(link.Occupant.Announced) > 0
	case link.Target != nil:
		return false
	case !j.Reaches(link.Expected):
		j.skip(link.Entry, "a link leaves the file")
		return false
	case j.UnreadableNear(link.Expected):
		j.skip(link.Entry, "an unreadable item may be the announced group")
		return false
	}
	return true
}

func linkDistance(j *judge) {
	for _, g := range j.Placed {
		if g.Displaced != 0 {
			j.failGroup(g, "the group lies at %s, but all linking puts it at %s, %s away", metres(g.At), metres(g.Meant()), metres(g.Displaced.Abs())).
				withLinks(g.Announced).withLinks(g.Announces).doubtful(j.Measured)
		}
	}
	for _, links := range byIdentity(j, func(link *line.Link) bool { return wrongDistance(j, link) }) {
		link := links[0]
		// An odometer may be off by 5 m and 5 % (Subset-041 5.3.1.1).
		odometer := j.Measured && link.Off.Abs() <= link.Tolerance+5+link.Total/20
		failLinks(j, links, "%s links group %v at a distance of %s, but it lies at %s: %s off, where the accuracies allow %s",
			sender(link.Part.Transmission), link.Group, metres(link.Total), metres(link.Total+link.Off), metres(link.Off.Abs()), metres(link.Tolerance)).
			with(link.Target.Entries()[0]).doubtful(odometer)
	}
}

// wrongDistance passes a link that only inherits the error of the link before it.
func wrongDistance(j *judge, link *line.Link) bool {
	if !placeable(j, link) || link.Target == nil || link.Occupant != nil {
		return false
	}
	if !link.Target.Placed {
		j.skip(link.Entry, noPosition)
		return false
	}
	before := link.Previous
	for before != nil && (!before.Measurable() || before.Occupant != nil) {
		before = before.Previous
	}
	return !link.Fits() && (before == nil || (link.Off-before.Off).Abs() > link.Tolerance)
}

func linkOrientation(j *judge) {
	for _, g := range j.Placed {
		if g.Turned {
			j.failGroup(g, "the group faces the wrong way: its own linking and all links to it need its nominal direction to be the opposite of what N_PIG gives").
				withLinks(g.Announced).withLinks(g.Announces)
		}
	}
	for _, part := range j.Parts {
		if !part.Backwards {
			continue
		}
		if linking, e := line.First[*language.Linking](part); linking.Dir == language.Both {
			j.warn(e, "the linking of %s is valid for both directions, but its groups lie behind a train in the %s one; Q_DIR should name one direction",
				sender(part.Transmission), direction(part.Dir))
		} else {
			j.fail(e, "%s links groups for its %s direction that lie behind such a train; Q_DIR must be the opposite",
				sender(part.Transmission), direction(part.Dir))
		}
	}
	for _, links := range byIdentity(j, func(link *line.Link) bool { return wrongOrientation(j, link) }) {
		link := links[0]
		failLinks(j, links, "%s links group %v with the orientation %s, but the train passes it in its %s direction",
			sender(link.Part.Transmission), link.Group, direction(link.Orientation), direction(language.Nominal-link.Orientation)).
			with(link.Target.Entries()...)
	}
}

func wrongOrientation(j *judge, link *line.Link) bool {
	if !placeable(j, link) || link.Target == nil || link.Occupant != nil {
		return false
	}
	if link.Target.Nominal == 0 {
		j.skip(link.Entry, noWay)
		return false
	}
	return link.Says(link.Part.Way) != link.Target.Nominal
}

// passedOver returns the groups that a train meets after the link before and up to this one.
func passedOver(j *judge, link *line.Link) []*line.Group {
	w := link.Part.Way
	from := w.Along(link.Expected) - link.Distance + link.Tolerance
	to := w.Along(link.Expected) + link.Tolerance
	if from >= to {
		return nil
	}
	return j.Between(w.Along(from), w.Along(to))
}

// partsOf indexes what each group tells a train on a route.
func partsOf(r *line.Route) map[*line.Group]*line.Part {
	parts := map[*line.Group]*line.Part{}
	for _, part := range r.Parts {
		if part.Group != nil && !part.Infill && !part.Backwards {
			parts[part.Group] = part
		}
	}
	return parts
}

func hasLinks(part *line.Part) bool { return len(part.Links) > 0 }

func confirmed(link *line.Link) bool { return link.Measurable() && link.Fits() }

func noGroupLeftOut(j *judge, r *line.Route) {
	parts := partsOf(r)
	told := map[*line.Group]*Breach{}
	for _, part := range r.Parts {
		for _, link := range part.Links {
			if !confirmed(link) || link.Previous != nil && !confirmed(link.Previous) {
				continue
			}
			for _, g := range passedOver(j, link) {
				announced := slices.ContainsFunc(part.Links, func(k *line.Link) bool { return k.Target == g || k.Occupant == g })
				if announced || !g.Linked || parts[g] == nil || g == part.Reference {
					continue
				}
				if told[g] == nil {
					told[g] = j.warn(link.Entry, "the linking of %s leaves out group %v, which is marked as linked; a train ignores that group's packets",
						sender(part.Transmission), g.ID).with(g.Entries()...)
				}
				told[g].with(link.Entry)
			}
		}
	}
}

func repositioningFollows(j *judge, r *line.Route) {
	parts := partsOf(r)
	for _, part := range r.Parts {
		for _, link := range part.Links {
			if !link.Repositioning() {
				continue
			}
			found := slices.ContainsFunc(passedOver(j, link), func(g *line.Group) bool {
				sent := parts[g]
				repositions := sent != nil && (sent.Partial || line.Has[*language.Repositioning](sent))
				return repositions && g.Linked && g.Size() > 1 && g.Nominal == link.Says(r.Way)
			})
			switch {
			case found:
			case !j.Reaches(link.Expected):
				j.skip(link.Entry, "a link leaves the file")
			default:
				j.fail(link.Entry, "%s announces repositioning up to %s, but no linked group of two or more balises, passed in its %s direction, sends packet 16 there",
					sender(part.Transmission), metres(link.Expected), direction(link.Orientation))
			}
		}
	}
}

func announcesRepositioning(part *line.Part) bool {
	return slices.ContainsFunc(part.Links, (*line.Link).Repositioning)
}

func unlinkedNotAnnounced(j *judge, g *line.Group) {
	if !g.Linked && len(g.Announced) > 0 {
		j.failGroup(g, "the group is marked as unlinked, but %s announces it by linking", sender(g.Announced[0].Part.Transmission)).withLinks(g.Announced)
	}
}

func unlinkedSendsNoLinking(j *judge, part *line.Part, _ *language.Linking, e *line.Entry) {
	if g := part.Group; g != nil && !g.Linked && !part.Infill && len(g.Announced) == 0 { // an announced one breaks 4.2.4.8.1
		j.fail(e, "the group is marked as unlinked, but sends linking that is not infill information")
	}
}

func infillReferenceLinked(j *judge, part *line.Part, p *language.InfillReference, e *line.Entry) {
	switch {
	case !part.Infill || p != part.Packets[0].Meaning:
	case part.Reference == nil:
		j.skip(e, noNeighbour)
	case !part.Reference.Linked && len(part.Reference.Announced) == 0:
		j.fail(e, "the infill information refers to group %v, which is marked as unlinked", p.Group).with(part.Reference.Entries()...)
	case part.Way != 0 && part.Origin <= part.Heard && part.Group != nil:
		j.fail(e, "the infill information refers to group %v, which does not lie ahead of the train", p.Group).with(part.Reference.Entries()...)
	case len(part.Reference.Announced) == 0:
		j.warn(e, "the infill information refers to group %v, which no linking in the file announces; a train without that link ignores it", p.Group)
	}
}
