package rules

import (
	"fmt"
	"slices"

	"evcgw/bench/check/internal/line"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// The rules in this file judge track conditions, level crossings and TSRs across senders.

// samePlace is how far two senders may disagree about the place of one thing.
const samePlace etcs.Distance = 25

// announcement is one thing ahead that the driver needs time for.
type announcement struct {
	what    string
	seconds float64
	at      etcs.Distance
	entry   *line.Entry
}

// notice gives the name of a track condition and the time by which it is announced.
type notice struct {
	what    string
	seconds float64
}

var (
	powerNotices = map[language.ConditionKind]notice{
		language.LowerPantograph: {"powerless section with the pantograph lowered", 17},
		language.MainSwitchOff:   {"powerless section with the main switch off", 11},
	}
	brakeNotices = map[language.ConditionKind]notice{
		language.AirTightness:                {"air tightness area", 10},
		language.NoRegenerativeBrake:         {"area without regenerative brake", 10},
		language.NoEddyCurrentServiceBrake:   {"area without eddy current service brake", 10},
		language.NoEddyCurrentEmergencyBrake: {"area without eddy current emergency brake", 10},
		language.NoMagneticShoeBrake:         {"area without magnetic shoe brake", 10},
	}
)

// conditionsOf returns the part's track conditions, each with its kind as identity.
func conditionsOf(part *line.Part) store {
	var conditions store
	for _, p := range part.Packets {
		storeConditions(&conditions, part, p)
	}
	return conditions
}

func announced(part *line.Part, notices map[language.ConditionKind]notice) (list []announcement) {
	for _, c := range conditionsOf(part) {
		if n, needed := notices[language.ConditionKind(c.id)]; needed {
			list = append(list, announcement{n.what, n.seconds, c.from, c.entry})
		}
	}
	return list
}

func powerAnnouncements(part *line.Part) []announcement {
	if version1(part) {
		return nil
	}
	list := announced(part, powerNotices)
	if p, e := line.First[*language.TractionChange](part); p != nil {
		list = append(list, announcement{"change of traction system", 17, part.Origin + p.Distance, e})
	}
	return list
}

func powerAnnouncementsV1(part *line.Part) []announcement {
	if !version1(part) {
		return nil
	}
	return announced(part, powerNotices)
}

func brakeAnnouncements(part *line.Part) []announcement { return announced(part, brakeNotices) }

// announcedInTime judges the first announcement of each thing; a later one only repeats it.
func announcedInTime(announcements func(*line.Part) []announcement) func(*judge) {
	return func(j *judge) {
		for _, w := range line.Ways {
			var known []announcement
			var ahead store
			for _, part := range j.Route(w).Parts {
				known = slices.DeleteFunc(known, func(a announcement) bool { return a.at < part.Heard-samePlace })
				known = known[max(0, len(known)-mostFollowed):]
				ahead.pass(part.Heard)
				for _, a := range announcements(part) {
					repeated := slices.ContainsFunc(known, func(k announcement) bool { return k.what == a.what && (k.at-a.at).Abs() <= samePlace })
					// The rest of a condition that the train is in is sent with a distance of 0.
					entered := a.at <= part.Heard+line.Hair && slices.ContainsFunc(ahead, func(e element) bool { return e.from <= part.Heard })
					if !repeated && !entered {
						known = append(known, a)
						judgeAnnouncement(j, part, a)
					}
				}
				ahead = append(ahead, conditionsOf(part)...)
			}
		}
		for _, part := range j.Parts {
			if part.Way == 0 {
				for _, a := range announcements(part) {
					j.skip(a.entry, noWay)
				}
			}
		}
	}
}

func judgeAnnouncement(j *judge, part *line.Part, a announcement) {
	speeds := &j.Route(part.Way).Speeds
	seconds, known := speeds.Seconds(part.Heard, a.at, a.seconds)
	speed := speeds.At(part.Heard)
	switch {
	case !known || speed == 0:
		j.skip(a.entry, noSpeed)
	case seconds < a.seconds-1e-6:
		// An earlier announcement may lie before the file begins.
		latest := a.at - etcs.Distance(a.seconds*float64(speed))
		outside := !j.Reaches(part.Way.Along(latest))
		remark := ""
		if outside {
			remark = ", unless a group outside the file announces it too"
		}
		j.fail(a.entry, "the %s at %s is first announced %s before it, %.1f s at %.0f km/h; at least %.0f s are needed%s",
			a.what, place(part, a.at), metres(max(0, a.at-part.Heard)), seconds, speed.KMH(), a.seconds, remark).doubtful(outside)
	}
}

func tractionChangesV1(part *line.Part) bool {
	return version1(part) && line.Has[*language.TractionChange](part)
}

func tractionChangeInMiddle(j *judge, r *line.Route) {
	var stored store
	for _, part := range r.Parts {
		stored.pass(part.Heard)
		for _, p := range part.Packets {
			storeConditions(&stored, part, p)
		}
		if !tractionChangesV1(part) {
			continue
		}
		change, e := line.First[*language.TractionChange](part)
		at := part.Origin + change.Distance
		slack := change.Scale.Unit() + jointSlack(part)
		centred := slices.ContainsFunc(stored, func(c element) bool {
			_, powerless := powerNotices[language.ConditionKind(c.id)]
			return powerless && ((c.from+c.to)/2-at).Abs() <= slack
		})
		if lacks(j, part, centred) {
			j.fail(e, "the traction system changes at %s; in system version 1 that must be the middle of a powerless section", place(part, at))
		}
	}
}

func sendsConditionsV1(part *line.Part) bool {
	return version1(part) && line.Has[*language.TrackConditions](part)
}

func conditionsResent(j *judge, r *line.Route) {
	var stored store
	for _, part := range r.Parts {
		stored.pass(part.Heard)
		if !sendsConditionsV1(part) {
			continue
		}
		sent := conditionsOf(part)
		for _, old := range stored {
			resent := slices.ContainsFunc(sent, func(c element) bool { return c.id == old.id && c.from <= old.to && c.to >= old.from })
			if len(sent) > 0 && !resent && !slices.Contains(part.Entries, old.entry) {
				j.warn(sent[0].entry, "the track conditions leave out the one from %s to %s; a version 1 on-board may delete it",
					place(part, old.from), place(part, old.to)).with(old.entry)
			}
		}
		stored = sent
	}
}

// eachArrival calls check with each element that a part adds, and with what the
// train held before it. A part without a way is judged alone.
func eachArrival(update func(*store, *line.Part, line.Packet), check func(j *judge, part *line.Part, added element, held store)) func(*judge) {
	receive := func(j *judge, stored *store, part *line.Part) {
		for _, p := range part.Packets {
			var added store
			if update(&added, part, p); len(added) == 1 {
				check(j, part, added[0], *stored)
				if part.Way == 0 {
					j.skip(p.Entry, noWay)
				}
			}
			update(stored, part, p)
		}
	}
	return func(j *judge) {
		for _, w := range line.Ways {
			var stored store
			for _, part := range j.Route(w).Parts {
				stored.pass(part.Heard)
				receive(j, &stored, part)
			}
		}
		for _, part := range j.Parts {
			if part.Way == 0 {
				receive(j, new(store), part)
			}
		}
	}
}

func stretch(part *line.Part, e element) string {
	return fmt.Sprintf("%s to %s", place(part, e.from), place(part, e.to))
}

func crossingsApart(j *judge, part *line.Part, added element, held store) {
	for _, other := range held {
		overlaps := added.from < other.to-line.Hair && other.from < added.to-line.Hair || added.from == other.from
		repeated := slices.ContainsFunc(held, func(e element) bool { return e.id == added.id && (e.from-added.from).Abs() <= samePlace })
		if other.id != added.id && overlaps && !repeated {
			j.fail(added.entry, "level crossing %d, from %s, overlaps crossing %d, from %s; each needs its own place",
				added.id, stretch(part, added), other.id, stretch(part, other)).with(other.entry)
		}
	}
}

func tsrIdentityFree(j *judge, part *line.Part, added element, held store) {
	for _, other := range held {
		elsewhere := added.from > other.to || added.to < other.from
		sameGroup := slices.Contains(part.Entries, other.entry) || part.Group != nil && other.entry.IsBalise() && other.entry.Telegram.Group == part.Group.ID
		if added.id != anonymous && added.id == other.id && elsewhere && !sameGroup {
			j.warn(added.entry, "TSR %d, from %s, replaces the TSR of the same identity from %s before the train has passed that",
				added.id, stretch(part, added), stretch(part, other)).with(other.entry)
		}
	}
}
