package replay

import (
	"evcgw/bench/source"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
)

// Subset-027 has no record of some inputs, but their consequences can leave no doubt.

// inferBalise passes a balise that is not decoded where a group is recorded as faulty
// before the rest of it could count as missed.
func (r *recording) inferBalise(c *cue) {
	const (
		// farthestApart is the most distance between two balises of a group (Subset-040 4.1.1.2).
		farthestApart etcs.Distance = 12
		// The values of M_ERROR for a message error in a linked and in an unlinked group.
		linkedError, unlinkedError = 1, 2
	)
	record := c.Recorded
	if c.Kind == source.Balise {
		r.telegramAt, r.lacksBalise = r.position(), r.groupGoesOn(c)
	}
	faulty := record.Kind == jru.BaliseError && (record.Code == linkedError || record.Code == unlinkedError)
	if !faulty || !r.lacksBalise || (r.position()-r.telegramAt).Abs() >= farthestApart {
		return
	}
	r.lacksBalise = false
	r.tell(c.Where() + ": the group's error shows a balise that was not decoded, which has no record, so the bench supplies one")
	r.fail(r.passBalise(&source.Item{Kind: source.Balise, Undecoded: true, Line: c.Line, Sheet: c.Sheet, Recorded: record}, r.world.Now()))
}

// groupGoesOn reports whether more balises of its group are due after a telegram.
func (r *recording) groupGoesOn(c *cue) bool {
	t, _ := language.DecodeTelegram(c.Data) // the kernel judges the content
	follows := r.lacksBalise && t.Group == r.lastTelegram.Group
	reverse := follows && t.Position < r.lastTelegram.Position || !follows && t.Position == t.Last
	r.lastTelegram = t
	if reverse {
		return t.HeaderRead && t.Position > 0
	}
	return t.HeaderRead && t.Position < t.Last
}

// inferRefusal has the RBCs take no call that the driver makes if the records show it fail.
func (r *recording) inferRefusal(c *cue) {
	var refuses bool
	switch kind := c.Recorded.Kind; kind {
	case jru.AdditionalData:
		outcome := r.cues.find(func(c *cue) bool {
			return c.Kind == source.Radio || ofKind(jru.DriverAction)(c) || ofKind(jru.Symbols)(c) && c.Recorded.Symbols.Has(dmi.ST04)
		})
		refuses = outcome != nil && ofKind(jru.Symbols)(outcome)
	case jru.DriverAction, jru.ToRBC, jru.FromRBC:
	default:
		return
	}
	for _, rbc := range r.world.RBCs() {
		rbc.RefusesCalls = refuses
	}
}
