package track

import (
	"slices"

	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
	"evcgw/kernel/origin"
)

// TSR is a temporary speed restriction (3.11.5).
type TSR struct {
	ID         uint8
	From, To   etcs.Distance
	Speed      etcs.Speed
	WholeTrain bool // 3.11.5.3
	// Unlinked says that a group marked as unlinked gave it, and that no LRBG has
	// been passed since (3.6.4.7.1).
	Unlinked bool
	Origin   origin.Origin
	left     bool // an unlinked one lies behind the train
}

// TSRs holds the temporary speed restrictions.
type TSRs struct {
	list []TSR
	// The max and min safe front end against the unlinked group, less those
	// against the LRBG.
	maxSafeExcess, minSafeExcess etcs.Distance
}

// Add stores a restriction in the place of one with the same identity (3.11.5.9).
func (t *TSRs) Add(tsr TSR) {
	t.Revoke(tsr.ID)
	repeats := func(old TSR) bool {
		old.Origin = tsr.Origin
		return old == tsr
	}
	if !slices.ContainsFunc(t.list, repeats) {
		t.list = append(t.list, tsr)
	}
}

// Revoke deletes the restriction with an identity, if it is revocable (3.11.5.5).
func (t *TSRs) Revoke(id uint8) {
	if id != language.NonRevocable {
		t.list = slices.DeleteFunc(t.list, func(tsr TSR) bool { return tsr.ID == id })
	}
}

// AnyUnlinked reports whether a restriction needs the additional confidence interval.
func (t *TSRs) AnyUnlinked() bool {
	return slices.ContainsFunc(t.list, func(tsr TSR) bool { return tsr.Unlinked })
}

// Compare takes the front end against the LRBG and against the unlinked group
// (3.6.4.7.1), and reports whether that changes the MRSP. Both intervals grow
// alike, so moving the ends of the unlinked restrictions by their difference lets
// one front end serve for all. The ends of a short one cross in that move, so it
// is also taken out once the train has left it.
func (t *TSRs) Compare(front, unlinked etcs.Span, trainLength etcs.Distance) (changed bool) {
	for i := range t.list {
		tsr := &t.list[i]
		end := tsr.To
		if tsr.WholeTrain {
			end += trainLength
		}
		if left := tsr.Unlinked && unlinked.MinSafe > end; left != tsr.left {
			tsr.left, changed = left, true
		}
	}
	const noticeable = 0.05
	maxSafe, minSafe := unlinked.MaxSafe-front.MaxSafe, unlinked.MinSafe-front.MinSafe
	if (maxSafe-t.maxSafeExcess).Abs() > noticeable || (minSafe-t.minSafeExcess).Abs() > noticeable {
		t.maxSafeExcess, t.minSafeExcess, changed = maxSafe, minSafe, true
	}
	return changed
}

// Relocate refers the unlinked restrictions to a new LRBG. They keep their
// measured distance from the train, which has jumped on the axis (3.6.4.3 b).
func (t *TSRs) Relocate(jump etcs.Distance) {
	for i := range t.list {
		if tsr := &t.list[i]; tsr.Unlinked {
			tsr.From, tsr.To, tsr.Unlinked, tsr.left = tsr.From+jump, tsr.To+jump, false, false
		}
	}
}

// extent returns where a restriction is supervised.
func (t *TSRs) extent(tsr *TSR) (from, to etcs.Distance) {
	if tsr.Unlinked {
		return tsr.From - t.maxSafeExcess, tsr.To - t.minSafeExcess
	}
	return tsr.From, tsr.To
}
