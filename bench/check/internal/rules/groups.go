package rules

import (
	"cmp"
	"slices"

	"evcgw/bench/check/internal/line"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// The rules in this file judge the balises of one group together.

func headersAgree(j *judge, g *line.Group) {
	first := g.Balises[0].Telegrams[0]
	for i, b := range g.Balises {
		if i > 0 && b.Number == g.Balises[i-1].Number {
			j.failGroup(g, "two balises of the group have N_PIG %d; each needs its own", b.Number)
			return
		}
		for _, e := range b.Telegrams {
			switch t := e.Telegram; {
			case t.Group != g.ID:
				j.failGroup(g, "a balise of group %v has the identity %v; all must have the same", g.ID, t.Group)
			case t.Last != first.Telegram.Last:
				j.failGroup(g, "the balises have N_TOTAL %d and %d; all must have the same", first.Telegram.Last, t.Last).with(e)
			case t.Position > t.Last:
				j.failGroup(g, "a balise has N_PIG %d, but N_TOTAL allows at most %d", t.Position, t.Last).with(e)
			case t.Linked != first.Telegram.Linked:
				j.failGroup(g, "one balise is marked as linked and another as unlinked; Q_LINK must be the same").with(e)
			default:
				continue
			}
			return
		}
	}
}

func groupsComplete(j *judge) {
	complete := 0
	for _, g := range j.Groups {
		if g.Complete() {
			complete++
		}
	}
	for _, g := range j.Groups {
		first := g.Entries()[0]
		switch {
		case g.Complete():
		case besideUnreadable(j, g):
			j.skip(first, "an unreadable item may be the missing balise")
		case atEndOfFile(j, g), !g.Placed && 2*complete < len(j.Groups):
			j.skip(first, "the rest of a group lies outside the file")
		default:
			j.failGroup(g, "the group has %d balises by N_TOTAL, but the file has %d of them", g.Size(), len(g.Balises))
		}
	}
}

func besideUnreadable(j *judge, g *line.Group) bool {
	if g.Placed && j.UnreadableNear(g.At) {
		return true
	}
	for _, e := range g.Entries() {
		for _, neighbour := range j.Entries[max(e.Index-1, 0):min(e.Index+2, len(j.Entries))] {
			if neighbour.Telegram == nil && neighbour.Message == nil {
				return true
			}
		}
	}
	return false
}

func atEndOfFile(j *judge, g *line.Group) bool {
	return g == j.Groups[0] || g == j.Groups[len(j.Groups)-1]
}

// byPosition returns the balises of a spread group as they lie on the track.
func byPosition(g *line.Group) []*line.Balise {
	return slices.SortedStableFunc(slices.Values(g.Balises), func(a, b *line.Balise) int { return cmp.Compare(*a.Position, *b.Position) })
}

// spread reports whether the distances within a group can be judged.
func spread(j *judge, g *line.Group) bool {
	switch {
	case len(g.Balises) == 1:
		return false
	case !g.Placed:
		j.skip(g.Entries()[0], noPosition)
		return false
	case !g.Spread():
		j.skip(g.Entries()[0], "the file places the group, but not each of its balises")
		return false
	}
	return true
}

func baliseSpacing(j *judge, g *line.Group) {
	if !spread(j, g) {
		return
	}
	balises := byPosition(g)
	for i, b := range balises[1:] {
		before := balises[i]
		steps := 1
		if !g.Complete() { // a missing balise may lie in between
			steps = max(1, int(b.Number)-int(before.Number), int(before.Number)-int(b.Number))
		}
		gap, allowed := *b.Position-*before.Position, line.MaxSpacing*etcs.Distance(steps)
		if gap > allowed+line.Hair {
			j.fail(before.Telegrams[0], "balises %d and %d lie %s apart; at most %s is allowed",
				before.Number+1, b.Number+1, metres(gap), metres(allowed)).with(b.Telegrams[0]).blame(g.ID)
		}
	}
}

func baliseOrder(j *judge, g *line.Group) {
	if len(g.Balises) < 3 || !spread(j, g) {
		return
	}
	var numbers []int
	for _, b := range byPosition(g) {
		numbers = append(numbers, int(b.Number))
	}
	falling := func(a, b int) int { return b - a }
	if !slices.IsSorted(numbers) && !slices.IsSortedFunc(numbers, falling) {
		j.failGroup(g, "along the track the balises have N_PIG %v; the numbers must rise or fall", numbers)
	}
}

func duplicatesPair(j *judge, g *line.Group) {
	for _, b := range g.Balises {
		partner, answer := int(b.Number)+1, language.DuplicateOfPrevious
		switch b.Header().Duplicate {
		case language.NoDuplicate:
			continue
		case language.DuplicateOfPrevious:
			partner, answer = int(b.Number)-1, language.DuplicateOfNext
		}
		twin := g.Balise(uint8(partner))
		switch {
		case partner < 0 || partner >= g.Size():
			j.failGroup(g, "balise %d of %d is marked as the duplicate of a neighbour that the group does not have", b.Number+1, g.Size())
		case twin == nil:
			continue
		case twin.Header().Duplicate != answer:
			j.failGroup(g, "balise %d is marked as the duplicate of balise %d, whose M_DUP does not say the same", b.Number+1, partner+1)
		case answer == language.DuplicateOfPrevious && !sameTelegrams(b, twin):
			j.failGroup(g, "balises %d and %d are marked as duplicates, but their packets differ", b.Number+1, partner+1)
		default:
			continue
		}
		return
	}
}

// sameTelegrams reports whether two balises agree in each message that both have.
func sameTelegrams(a, b *line.Balise) bool {
	judged := func(e *line.Entry) bool { return !e.Unread && !e.IsDefault() }
	for _, mine := range a.Telegrams {
		rival := func(e *line.Entry) bool { return judged(e) && e.Telegram.Counter == mine.Telegram.Counter }
		equal := func(e *line.Entry) bool { return rival(e) && line.SameContent(mine, e) }
		if judged(mine) && slices.ContainsFunc(b.Telegrams, rival) && !slices.ContainsFunc(b.Telegrams, equal) {
			return false
		}
	}
	return true
}

func countersMatch(j *judge, g *line.Group) {
	for _, b := range g.Balises {
		if b.Surplus > 0 {
			j.skip(b.Telegrams[0], "a balise has more different telegrams than are checked")
		}
		for _, e := range b.Telegrams {
			counter := e.Telegram.Counter
			if counter == language.CounterFitsAll || e.IsDefault() {
				continue
			}
			if counter == language.CounterFitsNone {
				j.failGroup(g, "balise %d has M_MCOUNT 254, which fits no message", b.Number+1).with(e)
				return
			}
			if other := withoutCounter(g, counter); other != nil {
				j.failGroup(g, "the message counters disagree: balise %d has M_MCOUNT %d and balise %d has %d; they must be equal, or 255",
					b.Number+1, counter, other.Number+1, other.Header().Counter).with(e)
				return
			}
		}
	}
}

// withoutCounter returns a balise that has no telegram for the message of a counter.
func withoutCounter(g *line.Group, counter uint8) *line.Balise {
	fits := func(e *line.Entry) bool {
		return e.Telegram.Counter == counter || e.Telegram.Counter == language.CounterFitsAll
	}
	for _, b := range g.Balises {
		if !slices.ContainsFunc(b.Telegrams, fits) && !onlyDefault(b) {
			return b
		}
	}
	return nil
}

func onlyDefault(b *line.Balise) bool {
	return !slices.ContainsFunc(b.Telegrams, func(e *line.Entry) bool { return !e.IsDefault() })
}

// defaultTelegram accepts a default telegram that stands beside the balise's
// regular ones, as it does in the data of every switchable balise.
func defaultTelegram(j *judge, g *line.Group) {
	for _, b := range g.Balises {
		if onlyDefault(b) {
			j.fail(g.Entries()[0], "the group sends a default telegram (packet 254) in place of its regular one, which tells of a failed lineside unit").
				with(b.Telegrams...).blame(g.ID)
		}
	}
}

func defaultElsewhere(j *judge, e *line.Entry) {
	if !e.IsBalise() && e.IsDefault() {
		j.fail(e, "this is default information (packet 254), which tells of a failed lineside unit")
	}
}

func unlinkedHasTwo(j *judge, g *line.Group) {
	ignored := g.Entries()[0].Version.X() == 0
	if !g.Linked && g.Size() == 1 && len(g.Announced) == 0 && !ignored { // an announced one breaks 4.2.4.8.1
		j.failGroup(g, "the group is marked as unlinked and has one balise; it needs at least two")
	}
}

// readWithoutLinking holds the packets that a sleeping engine takes from balises (4.8.4).
var readWithoutLinking = []uint8{2, 3, 6, 41, 42, 45, 46, 67, 131}

func singleBaliseDirection(j *judge, part *line.Part) {
	if g := part.Group; g == nil || g.Size() > 1 || !g.Linked {
		return
	}
	for _, p := range part.Packets {
		if p.Sent.Direction() != language.Both && slices.Contains(readWithoutLinking, p.Sent.Number()) {
			j.warn(p.Entry, "a single balise sends packet %d for one direction; a sleeping engine or a train without linking cannot tell which", p.Sent.Number())
		}
	}
}

func uniqueIdentity(j *judge) {
	seen := make(map[etcs.GroupID]*line.Group, len(j.Groups))
	for _, g := range j.Groups {
		if !g.Linked { // 3.18.4.4.3
			continue
		}
		first := seen[g.ID]
		if first == nil {
			seen[g.ID] = g
			continue
		}
		intruder, owner := g, first
		if len(first.Mistaken) > 0 && len(g.Mistaken) == 0 {
			intruder, owner, seen[g.ID] = first, g, g
		}
		where, expected := "", ""
		if intruder.Placed && owner.Placed {
			where = ", at " + metres(owner.At) + " and at " + metres(intruder.At)
		}
		if len(intruder.Mistaken) > 0 {
			expected = "; linking expects group " + intruder.Mistaken[0].Group.String() + " at the second place"
		}
		j.failGroup(intruder, "two linked groups have the identity %v%s; it must be unique%s", g.ID, where, expected).
			with(owner.Entries()...).withLinks(intruder.Mistaken).
			doubtful(j.Measured && expected == "") // the train may have come back
	}
}

func baliseRate(j *judge) {
	const most, seconds = 8, 0.8
	var balises []*line.Balise
	for _, g := range j.Groups {
		if !g.Spread() && (len(g.Balises) > 1 || !g.Placed) {
			j.skip(g.Entries()[0], noPosition)
			continue
		}
		balises = append(balises, g.Balises...)
	}
	slices.SortStableFunc(balises, func(a, b *line.Balise) int { return cmp.Compare(*a.Position, *b.Position) })
	var open *Breach
	for i := most; i < len(balises); i++ {
		first, last := *balises[i-most].Position, *balises[i].Position
		speed := highestSpeed(j, first, last)
		switch run := etcs.Distance(float64(speed) * seconds); {
		case speed == 0 && last-first < etcs.Distance(float64(fastestTrain)*seconds):
			j.skip(balises[i].Telegrams[0], noSpeed)
		case last-first > run:
			open = nil
		case open != nil:
			open.with(balises[i].Telegrams[0])
		default:
			open = j.fail(balises[i].Telegrams[0], "%d balises lie within %s, and a train at %.0f km/h runs %s in 0.8 s; at most %d are allowed in that distance",
				most+1, metres(last-first), speed.KMH(), metres(run), most)
			open.blame(leastOf(balises[i-most : i+1]))
			for _, b := range balises[i-most : i] {
				open.with(b.Telegrams[0])
			}
		}
	}
}

// leastOf returns the group with the fewest of the balises, which is the easiest to move.
func leastOf(balises []*line.Balise) etcs.GroupID {
	counts := map[etcs.GroupID]int{}
	for _, b := range balises {
		counts[b.Header().Group]++
	}
	return slices.MinFunc(balises, func(a, b *line.Balise) int { return counts[a.Header().Group] - counts[b.Header().Group] }).Header().Group
}

// fastestTrain is the highest speed that the language can state.
const fastestTrain = 600 * etcs.KMH

// highestSpeed returns the highest line speed at two positions, in either direction.
func highestSpeed(j *judge, a, b etcs.Distance) (speed etcs.Speed) {
	for _, w := range line.Ways {
		speeds := &j.Route(w).Speeds
		speed = max(speed, speeds.At(w.Along(a)), speeds.At(w.Along(b)))
	}
	return speed
}
