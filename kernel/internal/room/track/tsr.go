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
	Origin     origin.Origin
}

// TSRs holds the temporary speed restrictions.
type TSRs struct{ list []TSR }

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
