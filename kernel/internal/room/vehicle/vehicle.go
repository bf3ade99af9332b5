// Package vehicle keeps the inputs of the train interface, and knows which desk is
// the active one.
package vehicle

import (
	"evcgw/kernel/dmi"
	"evcgw/kernel/internal/situation"
)

// Room is the vehicle as the on-board knows it.
type Room struct {
	signals *situation.Signals
	cabB    bool // the active desk is that of cab B
}

// New returns the room that writes signals.
func New(signals *situation.Signals) *Room { return &Room{signals: signals} }

// ChangesDesk reports whether one reading shows the active desk closed and the other open.
func (r *Room) ChangesDesk(in situation.Signals) bool {
	return r.signals.DeskOpen() && in.DeskOpen() && !r.activeDeskOpenIn(in)
}

// Read takes the state of the train interface.
func (r *Room) Read(in situation.Signals) {
	if !r.signals.DeskOpen() || !r.activeDeskOpenIn(in) {
		r.cabB = in.CabB && !in.CabA
	}
	*r.signals = in
}

func (r *Room) activeDeskOpenIn(in situation.Signals) bool {
	if r.cabB {
		return in.CabB
	}
	return in.CabA
}

// Describe tells the display of the signals that enable its buttons.
func (r *Room) Describe(f *dmi.Facts) {
	f.NonLeadingInput, f.PassiveShuntingInput, f.Entry = r.signals.NonLeading, r.signals.PassiveShunting, r.signals.Entry
}
