// Package display joins the DMI controller to the kernel, and tells the journal what the
// driver sees and does.
package display

import (
	"time"

	"evcgw/kernel/dmi"
	"evcgw/kernel/internal/journal"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/internal/situation"
	"evcgw/kernel/internal/tables"
	"evcgw/kernel/jru"
)

// replanPeriod is how often the planning area is drawn anew.
const replanPeriod = 200 * time.Millisecond

// Room is the display.
type Room struct {
	now situation.View
	log *journal.Journal

	controller *dmi.Controller
	replanAt   time.Duration

	// What the journal was last told.
	symbols dmi.Symbols
	status  dmi.Statuses
	sounds  dmi.Sounds
}

// New returns a dark display.
func New(now situation.View, log *journal.Journal, cfg dmi.Config) *Room {
	return &Room{now: now, log: log, controller: dmi.New(cfg)}
}

// Model returns the display as of the last step. The pointer is always the same.
func (r *Room) Model() *dmi.Model { return r.controller.Model() }

// Press takes a key, in every mode, and returns the request that it makes, if any.
func (r *Room) Press(key dmi.Key) (dmi.Request, bool) {
	request, asked := r.controller.Press(r.now.Time(), key)
	if action, recorded := request.Action(); recorded {
		r.log.Record(&jru.Record{Kind: jru.DriverAction, Code: action})
	}
	return request, asked
}

// Notify starts a system status message.
func (r *Room) Notify(s dmi.Status) { r.controller.Notify(r.now.Time(), s) }

// EnteringData reports whether a train data or SR data window is open.
func (r *Room) EnteringData() bool {
	topic := r.controller.Entering()
	return topic == dmi.TrainDataWindow || topic == dmi.SRWindow
}

// Enter follows each mode transition.
func (r *Room) Enter(result.Transition) { r.replanAt = 0 }

// Prepare starts the facts of this step, and reports whether a driver is there to see them.
// If so the rooms have to describe themselves, and to fill the planning area if it is
// marked as replanned.
func (r *Room) Prepare(f *dmi.Facts) bool {
	f.Mode, f.DeskOpen = r.now.Mode(), r.now.DeskOpen()
	if !f.Attended() {
		return false
	}
	f.Acks, f.Status = 0, 0
	f.Replanned = tables.Planning.Has(f.Mode) && r.now.Time() >= r.replanAt
	if f.Replanned {
		r.replanAt = r.now.Time() + replanPeriod
		p := &f.Planning
		p.Speeds, p.Gradients, p.Orders, p.Indication = p.Speeds[:0], p.Gradients[:0], p.Orders[:0], dmi.Metres{}
	}
	return true
}

// Show brings the display up to date, and turns its changes into events and records.
func (r *Room) Show(f *dmi.Facts) {
	r.controller.Update(r.now.Time(), f)
	m := r.Model()
	if m.Symbols != r.symbols {
		changed := m.Symbols.Xor(r.symbols)
		for _, on := range [...]bool{false, true} {
			for s := range changed.All() {
				if m.Symbols.Has(s) == on {
					r.log.Emit(journal.Event{Kind: journal.Symbol, Symbol: s.String(), On: on})
				}
			}
		}
		r.symbols = m.Symbols
		r.log.Record(&jru.Record{Kind: jru.Symbols, Symbols: m.Symbols})
	}
	if m.Status != r.status {
		r.status = m.Status
		r.log.Record(&jru.Record{Kind: jru.SystemStatus, Statuses: m.Status})
	}
	if started := m.Sounds &^ r.sounds; started != 0 { // Subset-027 4.3.1.1.1.27: the end of a sound is not recorded
		r.log.Record(&jru.Record{Kind: jru.Sounds, Code: uint8(m.Sounds)})
	}
	r.sounds = m.Sounds
}
