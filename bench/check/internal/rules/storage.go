package rules

import (
	"slices"

	"evcgw/bench/check/internal/line"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// The rules in this file follow what a train holds as it runs. An on-board need
// store no more than Subset-040 4.3.2.1.1 says, but may, so an excess is a warning.

// element is one stored piece of track description. Its places grow along the way.
type element struct {
	from, to etcs.Distance
	id       int // a later element of the same identity replaces this one, unless it is anonymous
	entry    *line.Entry
}

const anonymous = -1

// mostFollowed bounds the elements of one kind that a rule keeps in mind.
const mostFollowed = 256

// store is the elements of one kind that a train holds.
type store []element

// deleteFrom deletes what begins at a place or beyond, and cuts what reaches over it (3.7.3.1).
func (s *store) deleteFrom(at etcs.Distance) {
	*s = slices.DeleteFunc(*s, func(e element) bool { return e.from >= at-line.Hair })
	for i := range *s {
		(*s)[i].to = min((*s)[i].to, at)
	}
}

func (s *store) revoke(id int) {
	*s = slices.DeleteFunc(*s, func(e element) bool { return e.id == id && id != anonymous })
}

func (s *store) add(e element) {
	s.revoke(e.id)
	*s = append(*s, e)
}

// pass forgets what lies behind the train, and the oldest of far too many.
func (s *store) pass(at etcs.Distance) {
	*s = slices.DeleteFunc(*s, func(e element) bool { return e.to <= at })
	*s = (*s)[max(0, len(*s)-mostFollowed):]
}

// replace stores a profile whose elements each begin at a distance from the one before.
func replace[E any](s *store, origin etcs.Distance, entry *line.Entry, elements []E, area func(E) language.Area) {
	for i, e := range elements {
		a := area(e)
		origin += a.Distance
		if i == 0 {
			s.deleteFrom(origin)
		} else if last := &(*s)[len(*s)-1]; last.to >= etcs.Infinite {
			last.to = origin
		}
		s.add(element{origin, min(origin+a.Length, etcs.Infinite), anonymous, entry})
	}
}

func (s *store) reset(part *line.Part, r language.Reset) {
	if r.Resets {
		s.deleteFrom(part.Origin + r.ResetAt)
	}
}

// storedAtMost warns once each time that the stored elements of a packet become too many.
func storedAtMost(packet uint8, most int, what string, update func(*store, *line.Part, line.Packet)) func(*judge) {
	concerns := func(part *line.Part) bool {
		var alone store
		for _, p := range part.Packets {
			update(&alone, part, p)
		}
		return len(alone) > 0
	}
	return ifSent(packet, eachRoute(concerns, func(j *judge, r *line.Route) {
		var stored store
		exceeded := false
		for _, part := range r.Parts {
			stored.pass(part.Heard)
			for _, p := range part.Packets {
				update(&stored, part, p)
			}
			alone := len(stored) > 0 && stored[0].entry == stored[len(stored)-1].entry // then the limit of one packet tells
			if len(stored) > most && !exceeded && !alone {
				b := j.warn(stored[len(stored)-1].entry, "a train now holds %d %s; an on-board need store only %d", len(stored), what, most)
				for _, e := range stored {
					b.with(e.entry)
				}
			}
			exceeded = len(stored) > most
		}
	}))
}

// continuous is an element that lasts until the next, or the mark of a profile's end.
func continuous(distance etcs.Distance) language.Area {
	return language.Area{Distance: distance, Length: etcs.Infinite}
}

// dropEnd removes the last element if it only marks the end of a profile.
func (s *store) dropEnd(ends bool) {
	if ends {
		*s = (*s)[:len(*s)-1]
	}
}

func storeSpeeds(s *store, part *line.Part, packet line.Packet) {
	if p, ok := packet.Meaning.(*language.StaticSpeedProfile); ok {
		replace(s, part.Origin, packet.Entry, p.Speeds, func(e language.StaticSpeed) language.Area { return continuous(e.Distance) })
		s.dropEnd(p.Speeds[len(p.Speeds)-1].End)
	}
}

func storeGradients(s *store, part *line.Part, packet line.Packet) {
	if p, ok := packet.Meaning.(*language.GradientProfile); ok {
		replace(s, part.Origin, packet.Entry, p.Gradients, func(e language.Gradient) language.Area { return continuous(e.Distance) })
		s.dropEnd(p.Gradients[len(p.Gradients)-1].End)
	}
}

func storeTSRs(s *store, part *line.Part, packet line.Packet) {
	switch p := packet.Meaning.(type) {
	case *language.TSR:
		e := element{part.Origin + p.Distance, part.Origin + p.Distance + p.Length, int(p.ID), packet.Entry}
		if p.ID == language.NonRevocable {
			e.id = anonymous
		}
		s.add(e)
	case *language.TSRRevocation:
		s.revoke(int(p.ID))
	}
}

func storeCrossings(s *store, part *line.Part, packet line.Packet) {
	if p, ok := packet.Meaning.(*language.LevelCrossing); ok {
		s.add(element{part.Origin + p.Distance, part.Origin + p.Distance + p.Length, int(p.ID), packet.Entry})
	}
}

func storeCovers(s *store, part *line.Part, packet line.Packet) {
	if p, ok := packet.Meaning.(*language.CoverOrder); ok {
		id := int(p.Country)<<8 | int(p.Marker)
		s.revoke(id)
		if p.Set {
			s.add(element{part.Heard, etcs.Infinite, id, packet.Entry})
		}
	}
}

// storeLinks keeps the links up to the reference of infill information.
func storeLinks(s *store, part *line.Part, packet line.Packet) {
	if p, ok := packet.Meaning.(*language.Linking); ok {
		s.deleteFrom(part.Origin + line.MaxSpacing)
		at := part.Origin
		for _, link := range p.Links {
			at += link.Distance
			s.add(element{at, at - line.MaxSpacing, anonymous, packet.Entry})
		}
	}
}

// storeModeAreas lets each authority delete the mode profile (3.12.4.3).
func storeModeAreas(s *store, part *line.Part, packet line.Packet) {
	if n := packet.Sent.Number(); n != 12 && n != 15 {
		return
	}
	s.deleteFrom(part.Origin)
	if !part.Infill {
		*s = nil
	}
	if p, entry := line.First[*language.ModeProfile](part); p != nil {
		replace(s, part.Origin, entry, p.Areas, func(a language.ModeArea) language.Area {
			return language.Area{Distance: a.Distance, Length: a.Length}
		})
	}
}

func storeModeAreasV1(s *store, part *line.Part, packet line.Packet) {
	if version1(part) {
		storeModeAreas(s, part, packet)
	}
}

func storeMetalMasses(s *store, part *line.Part, packet line.Packet) {
	if p, ok := packet.Meaning.(*language.BigMetalMasses); ok {
		replace(s, part.Origin, packet.Entry, p.Areas, func(a language.Area) language.Area { return a })
	}
}

// storeConditions replaces each kind of condition on its own (3.7.3.1 g).
func storeConditions(s *store, part *line.Part, packet line.Packet) {
	p, ok := packet.Meaning.(*language.TrackConditions)
	if !ok {
		return
	}
	s.reset(part, p.Reset)
	var replaced []language.ConditionKind
	at := part.Origin
	for _, c := range p.Conditions {
		at += c.Distance
		if !slices.Contains(replaced, c.Kind) {
			replaced = append(replaced, c.Kind)
			*s = slices.DeleteFunc(*s, func(e element) bool { return e.id == int(c.Kind) && e.to > at })
		}
		*s = append(*s, element{at, at + c.Length, int(c.Kind), packet.Entry})
	}
}

func storeAxleLoads(s *store, part *line.Part, packet line.Packet) {
	if p, ok := packet.Meaning.(*language.AxleLoadProfile); ok {
		s.reset(part, p.Reset)
		replace(s, part.Origin, packet.Entry, p.Areas, func(a language.AxleLoadArea) language.Area {
			return language.Area{Distance: a.Distance, Length: a.Length}
		})
	}
}

func storeAdhesion(s *store, part *line.Part, packet line.Packet) {
	if p, ok := packet.Meaning.(*language.Adhesion); ok {
		area := language.Area{Distance: p.Distance, Length: p.Length}
		replace(s, part.Origin, packet.Entry, []language.Area{area}, func(a language.Area) language.Area { return a })
	}
}

func storeBrakingAreas(s *store, part *line.Part, packet line.Packet) {
	if p, ok := packet.Meaning.(*language.BrakingDistanceProfile); ok {
		s.reset(part, p.Reset)
		replace(s, part.Origin, packet.Entry, p.Areas, func(a language.BrakingDistanceArea) language.Area {
			return language.Area{Distance: a.Distance, Length: a.Length}
		})
	}
}

func storePlatforms(s *store, part *line.Part, packet line.Packet) {
	if p, ok := packet.Meaning.(*language.StationPlatforms); ok {
		s.reset(part, p.Reset)
		replace(s, part.Origin, packet.Entry, p.Platforms, func(e language.Platform) language.Area { return e.Area })
	}
}
