package line

import (
	"iter"
	"slices"

	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// Transmission is one balise group message, loop message or radio message from the track.
type Transmission struct {
	Entries []*Entry // of a duplicated pair, only one
	Group   *Group   // the sender, if it is a balise group
	Version language.Version
	// Partial is set when a telegram is missing, unread or a default telegram, so
	// that no rule can rely on a packet being absent.
	Partial bool
	Parts   []*Part
}

// Radio returns the radio message, or nil.
func (t *Transmission) Radio() *language.Message { return t.Entries[0].Message }

// Packet is one packet with the entry that holds it.
type Packet struct {
	// Sent is the packet as it stands in the bits, and Meaning its version 2 form.
	Sent, Meaning language.Packet
	Entry         *Entry
}

// Part is what a transmission tells a train in one direction, measured from one
// group. Infill information is a part of its own. It has no packet that its medium
// may not carry.
type Part struct {
	*Transmission
	Dir     language.Direction // nominal or reverse
	Infill  bool
	Packets []Packet

	// Reference is the group from which distances count, if the file has it.
	Reference *Group
	// Way is that of the train for which the part is valid, or 0 if that or the
	// place is unknown. Then Origin and Heard are 0 as well.
	Way Way
	// Origin is where distances count from, and Heard where the train gets the
	// part. Both grow along the way.
	Origin, Heard etcs.Distance
	// Backwards marks a part that holds only linking whose groups lie behind the train.
	Backwards bool
	Links     []*Link
}

// Each yields the part's packets of type P, each with its entry.
func Each[P language.Packet](part *Part) iter.Seq2[P, *Entry] {
	return func(yield func(P, *Entry) bool) {
		for _, p := range part.Packets {
			if typed, ok := p.Meaning.(P); ok && !yield(typed, p.Entry) {
				return
			}
		}
	}
}

// First returns the part's first packet of type P with its entry, or nil.
func First[P language.Packet](part *Part) (P, *Entry) {
	for _, p := range part.Packets {
		if typed, ok := p.Meaning.(P); ok {
			return typed, p.Entry
		}
	}
	var none P
	return none, nil
}

// Has reports whether the part has a packet of type P.
func Has[P language.Packet](part *Part) bool {
	_, entry := First[P](part)
	return entry != nil
}

// Authority returns the part's movement authority of either level, or nil.
func (p *Part) Authority() (*language.Authority, *Entry) {
	if ma, entry := First[*language.Level1MA](p); ma != nil {
		return &ma.Authority, entry
	}
	if ma, entry := First[*language.Level23MA](p); ma != nil {
		return &ma.Authority, entry
	}
	return nil, nil
}

// orientedBy returns the group whose orientation Q_DIR refers to (8.4.1.3.2).
func (p *Part) orientedBy() *Group {
	if p.Group != nil {
		return p.Group
	}
	if p.Infill {
		return nil // the orientation of a loop or radio infill unit is not in its message
	}
	return p.Reference
}

// wayFor returns the way of the part if the group that orients it faces as given.
func (p *Part) wayFor(nominal Way) Way {
	if p.Dir == language.Reverse {
		return -nominal
	}
	return nominal
}

// shift returns D_REF along the way.
func (p *Part) shift() etcs.Distance {
	if radio := p.Radio(); radio != nil {
		return p.wayFor(Rising).Along(radio.Shift)
	}
	return 0
}

func (l *Line) composeTransmissions() {
	for _, g := range l.Groups {
		for _, entries := range g.messages() {
			t := &Transmission{Group: g, Partial: !g.Complete()}
			t.Entries = withoutDuplicates(entries)
			l.addTransmission(t)
		}
	}
	for _, e := range l.Entries {
		fromLoop := e.Telegram != nil && e.Telegram.Loop
		if fromLoop || e.Message != nil && !e.Message.ID.FromTrain() {
			l.addTransmission(&Transmission{Entries: []*Entry{e}})
		}
	}
}

// messages returns the sets of telegrams that a train can read, one telegram for
// each balise. Those of switchable balises are paired by their message counters.
func (g *Group) messages() [][]*Entry {
	if !slices.ContainsFunc(g.Balises, func(b *Balise) bool { return len(b.Telegrams) > 1 }) {
		return [][]*Entry{g.Entries()}
	}
	var messages [][]*Entry
	used := map[*Entry]bool{}
	for _, b := range g.Balises {
		for rank, e := range b.Telegrams {
			if used[e] {
				continue
			}
			message := make([]*Entry, len(g.Balises))
			for i, other := range g.Balises {
				message[i] = e
				if other != b {
					message[i] = other.partnerOf(e, rank)
				}
				used[message[i]] = true
			}
			messages = append(messages, message)
		}
	}
	return messages
}

// partnerOf returns the balise's telegram that goes with another balise's.
func (b *Balise) partnerOf(e *Entry, rank int) *Entry {
	sameRank := b.Telegrams[min(rank, len(b.Telegrams)-1)]
	for _, counter := range []uint8{e.Telegram.Counter, language.CounterFitsAll} {
		fits := func(t *Entry) bool { return t.Telegram.Counter == counter }
		if fits(sameRank) {
			return sameRank
		}
		if i := slices.IndexFunc(b.Telegrams, fits); i >= 0 {
			return b.Telegrams[i]
		}
	}
	return sameRank
}

// withoutDuplicates keeps one telegram of each duplicated pair (3.16.2.4.8.1,
// 3.16.2.4.8.2). It is enough that one of the two marks the pair.
func withoutDuplicates(entries []*Entry) []*Entry {
	kept := make([]*Entry, 0, len(entries))
	for i := 0; i < len(entries); i++ {
		e := entries[i]
		if i+1 < len(entries) && duplicated(e, entries[i+1]) {
			i++
			switch twin := entries[i]; {
			case e.Unread || e.IsDefault():
				e = twin
			case !twin.Unread && SameContent(e, twin) && !slices.Contains(e.Copies, twin):
				e.Copies = append(e.Copies, twin)
			}
		}
		kept = append(kept, e)
	}
	return kept
}

func duplicated(e, next *Entry) bool {
	marked := e.Telegram.Duplicate == language.DuplicateOfNext
	nextMarked := next.Telegram.Duplicate == language.DuplicateOfPrevious
	if marked == nextMarked {
		return marked
	}
	return !e.Unread && !next.Unread && SameContent(e, next)
}

func (l *Line) addTransmission(t *Transmission) {
	for _, e := range t.Entries {
		t.Version = max(t.Version, e.Version)
		t.Partial = t.Partial || e.Unread || e.IsDefault()
	}
	for _, dir := range []language.Direction{language.Nominal, language.Reverse} {
		direct, infill := t.packetsFor(dir)
		if len(direct) > 0 {
			t.Parts = append(t.Parts, &Part{Transmission: t, Dir: dir, Packets: direct})
		}
		if len(infill) > 0 {
			t.Parts = append(t.Parts, &Part{Transmission: t, Dir: dir, Packets: infill, Infill: true})
		}
	}
	for _, part := range t.Parts {
		part.Reference = l.referenceOf(part)
	}
	l.Sent, l.Parts = append(l.Sent, t), append(l.Parts, t.Parts...)
}

// packetsFor returns the packets of one direction. In each telegram, those from
// packet 136 on are infill information (8.4.1.4.4).
func (t *Transmission) packetsFor(dir language.Direction) (direct, infill []Packet) {
	for _, e := range t.Entries {
		list := &direct
		for _, sent := range e.Packets() {
			if !sent.Direction().Covers(dir) || e.CheckMedium(sent) != nil {
				continue
			}
			if _, begins := sent.(*language.InfillReference); begins {
				list = &infill
			}
			*list = append(*list, Packet{Sent: sent, Meaning: meaning(e.Version, sent), Entry: e})
		}
	}
	return direct, infill
}

func meaning(v language.Version, sent language.Packet) language.Packet {
	if v.X() == 1 {
		if translated := language.Translate(v, []language.Packet{sent}); len(translated) == 1 {
			return translated[0]
		}
	}
	return sent
}

// referenceOf finds the location reference (3.6.2).
func (l *Line) referenceOf(part *Part) *Group {
	var near etcs.Distance
	if at := part.Entries[0].Position; at != nil {
		near = *at
	}
	if infill, _ := First[*language.InfillReference](part); infill != nil {
		return l.Nearest(infill.Group, near)
	}
	if radio := part.Radio(); radio != nil {
		return l.Nearest(radio.LRBG, near)
	}
	return part.Group
}

// placeParts puts each part on its way, as the line was meant.
func (l *Line) placeParts() {
	for _, part := range l.Parts {
		if part.Way == 0 {
			continue
		}
		part.Origin = part.Way.Along(part.Reference.Meant()) + part.shift()
		part.Heard = part.Way.Along(part.Reference.Meant())
		if part.Group != nil {
			part.Heard = part.Way.Along(part.Group.Meant())
		} else if at := part.Entries[0].Position; at != nil {
			part.Heard = part.Way.Along(*at)
		}
	}
}
