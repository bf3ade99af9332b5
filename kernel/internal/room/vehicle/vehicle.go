// Package vehicle keeps the inputs of the train interface.
package vehicle

import (
	"evcgw/kernel/dmi"
	"evcgw/kernel/internal/situation"
)

// Room is the vehicle as the on-board knows it.
type Room struct {
	now     situation.View
	signals *situation.Signals
}

// New returns the room that writes signals.
func New(now situation.View, signals *situation.Signals) *Room {
	return &Room{now: now, signals: signals}
}

// ChangesDesk reports whether a reading turns the train (3.6.1.5), though no reading has
// shown both desks closed.
func (r *Room) ChangesDesk(in situation.Signals) bool {
	return r.signals.DeskOpen() && in.CabA != in.CabB && in.CabA != r.now.CabALeads()
}

// Read takes the state of the train interface.
func (r *Room) Read(in situation.Signals) { *r.signals = in }

// Describe tells the display of the signals that enable its buttons.
func (r *Room) Describe(f *dmi.Facts) {
	f.NonLeadingInput, f.PassiveShuntingInput, f.Entry = r.signals.NonLeading, r.signals.PassiveShunting, r.signals.Entry
}
