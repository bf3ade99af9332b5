package rules

import (
	"slices"

	"evcgw/bench/check/internal/line"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// The rules in this file judge movement authorities and the places where they end.

func hasAuthority(part *line.Part) bool {
	ma, _ := part.Authority()
	return ma != nil
}

func sectionTimerInside(j *judge, part *line.Part) {
	ma, e := part.Authority()
	if ma == nil {
		return
	}
	for i, s := range slices.Concat(ma.Sections, []language.Section{ma.EndSection}) {
		if s.Timer != nil && s.Timer.Location > s.Length {
			j.fail(e, "the timer of section %d stops at %s, but the section is %s long", i+1, metres(s.Timer.Location), metres(s.Length))
		}
	}
}

func overlapBeyondDangerPoint(j *judge, part *line.Part) {
	if ma, e := part.Authority(); ma != nil && ma.Overlap != nil && ma.DangerPoint != nil && ma.Overlap.Distance < ma.DangerPoint.Distance {
		j.warn(e, "the overlap ends %s beyond the end of authority, before the danger point at %s", metres(ma.Overlap.Distance), metres(ma.DangerPoint.Distance))
	}
}

// heldAuthority is the authority with which a train comes to a place.
type heldAuthority struct {
	*language.Authority
	part  *line.Part
	entry *line.Entry
}

func (h heldAuthority) end() etcs.Distance { return h.part.Origin + h.Length() }

// withAuthorities calls check for each part of a route with the authorities that a
// train may hold when it gets the part: those of the last sender to give one.
func withAuthorities(r *line.Route, check func(part *line.Part, held []heldAuthority)) {
	var held, next []heldAuthority
	for i, part := range r.Parts {
		if i > 0 && !sameSender(part, r.Parts[i-1]) && len(next) > 0 {
			held, next = next, nil
		}
		check(part, held)
		if ma, e := part.Authority(); ma != nil {
			next = append(next, heldAuthority{ma, part, e})
		} else if part.Partial || line.Has[*language.Repositioning](part) || sendsAuthorityAmiss(part) {
			held = nil // the end of authority is no longer known
		}
	}
}

func sameSender(a, b *line.Part) bool {
	return a.Transmission == b.Transmission || a.Group != nil && a.Group == b.Group
}

// neededBeforeEnd returns the entry of the part's packet that a train must have read
// before it passes the end of its authority.
func neededBeforeEnd(part *line.Part) *line.Entry {
	if part.Group == nil || part.Infill {
		return nil
	}
	if ma, e := part.Authority(); ma != nil {
		return e
	}
	if stop, e := line.First[*language.StopIfInSR](part); stop != nil && stop.Stop {
		return e
	}
	if order, e := line.First[*language.LevelTransition](part); order != nil && order.Distance == language.Now {
		return e
	}
	return nil
}

func groupBeforeEnd(j *judge, r *line.Route) {
	const (
		sideLobe       etcs.Distance = 1.3
		antennaToAxle  etcs.Distance = 12.5
		readingSeconds               = 0.1
		slow                         = 80 * etcs.KMH
	)
	borders := announcedBorders(r)
	withAuthorities(r, func(part *line.Part, held []heldAuthority) {
		e := neededBeforeEnd(part)
		if e == nil {
			return
		}
		low, high := part.Group.Extent()
		first, last := r.Way.Along(low-part.Group.Displaced), r.Way.Along(high-part.Group.Displaced)
		first, last = min(first, last), max(first, last)
		onlyTransition := !hasAuthority(part) && !line.Has[*language.StopIfInSR](part)
		for _, h := range held {
			needed := sideLobe + etcs.Distance(float64(min(speedAtEnd(h.Authority), slow))*readingSeconds)
			if onlyTransition && line.Has[*language.Level23MA](h.part) {
				needed += antennaToAxle
			}
			near := h.end() >= first-line.MaxSpacing && h.end() < last+needed-line.Hair
			if border := borders.at(part.Heard); !near || part.Group.Slack > 0 || onlyTransition && border != nil && border.from < h.end() {
				continue
			}
			j.fail(e, "the last balise of the group lies at %s, and the authority of %s ends at %s; the balise must lie at least %s before that end",
				place(part, last), sender(h.part.Transmission), place(part, h.end()), metres(needed)).with(h.entry).with(part.Group.Entries()...)
		}
	})
}

// speedAtEnd returns the speed at which the authority surely lets a train come to its end.
func speedAtEnd(ma *language.Authority) etcs.Speed {
	speed := ma.TargetSpeed
	if speed == 0 && ma.DangerPoint != nil {
		speed = max(speed, ma.DangerPoint.ReleaseSpeed)
	}
	if ma.TargetSpeed == 0 && ma.Overlap != nil {
		speed = max(speed, ma.Overlap.ReleaseSpeed)
	}
	return speed
}

func givesInfillAuthority(part *line.Part) bool { return part.Infill && hasAuthority(part) }

func infillBeforeEnd(j *judge, r *line.Route) {
	withAuthorities(r, func(part *line.Part, held []heldAuthority) {
		if !givesInfillAuthority(part) {
			return
		}
		e := part.Packets[0].Entry
		if len(held) == 0 {
			j.skip(e, noNeighbour)
		}
		// An authority that ends before the infill device never brings a train to it.
		for _, h := range held {
			if h.end() > part.Heard && h.end() < part.Origin-line.Hair {
				j.fail(e, "the infill reference, group %v, lies at %s, beyond the end of the authority of %s at %s; it must lie before that end",
					part.Reference.ID, place(part, part.Origin), sender(h.part.Transmission), place(part, h.end())).with(h.entry)
			}
		}
	})
}
