package balise

import (
	"fmt"
	"time"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/info"
	"evcgw/kernel/internal/journal"
	"evcgw/kernel/internal/memory"
	"evcgw/kernel/internal/modes"
	"evcgw/kernel/internal/position"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/internal/situation"
	"evcgw/kernel/internal/tables"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
	"evcgw/kernel/origin"
)

// deliveryTime is how long a telegram may take from the antenna to the kernel. A
// balise counts as absent only from where the train was that long ago, and not
// while telegrams are still coming in.
const deliveryTime = 250 * time.Millisecond

// Room is the balise groups: those being read, and those announced.
type Room struct {
	now situation.View
	log *journal.Journal
	out result.Outbox

	assembler Assembler
	// busyUntil is the time up to which more telegrams may follow the latest.
	busyUntil time.Duration
	linking   Linking
	covers    []Cover
	alarm     Alarm
	// latest and content are reused from group to group.
	latest  Accepted
	content info.Content
	// brakedFor is the origin of the latest error that commanded the service brake.
	brakedFor origin.Origin
}

// New returns the room with nothing stored.
func New(now situation.View, log *journal.Journal, out result.Outbox) *Room {
	return &Room{now: now, log: log, out: out}
}

// Read takes one balise, detected at an odometer reading. It decodes and records the
// telegram, if there is one, and passes it to its group.
func (r *Room) Read(telegram []byte, at etcs.Distance) {
	r.busyUntil = r.now.Time() + deliveryTime
	from, running := r.now.Origin(), r.now.Running()
	if len(telegram) == 0 {
		r.assembler.Undecoded(at, running, from)
		return
	}
	r.log.Record(&jru.Record{Kind: jru.FromBalise, Data: telegram})
	t := info.ReadTelegram(telegram, language.MediumBalise, from)
	switch _, supported := situation.Major(uint8(t.Version)); {
	case r.covered(&t.Telegram):
		r.log.Reject(about(t.Group, "a virtual balise cover hides the telegram"), "3.15.9.3", t.Origin)
	case !supported: // 3.17.3.3
		r.refuseVersion(t.Version, t.Origin)
	case t.Loop:
		r.log.Reject("a balise sent a loop message", "8.4.2.1", from)
		r.assembler.Undecoded(at, running, from)
	case !t.HeaderRead:
		r.log.Reject(fmt.Sprintf("a telegram has no valid header: %v", t.Invalid), "3.16.1.1", from)
		r.assembler.Undecoded(at, running, from)
	default:
		r.assembler.Read(&Telegram{Telegram: t, Odometer: at, Passed: r.now.Time()}, running)
	}
}

// refuseVersion is 3.17.3.5. A telegram of version 0 is only ignored.
func (r *Room) refuseVersion(version language.Version, from origin.Origin) {
	r.log.Reject(fmt.Sprintf("balise telegram: system version %v is not supported", version), "3.17.3.5", from)
	if version.X() != 0 && !r.now.Level().In(etcs.L0, etcs.LNTC) && r.now.Mode() != etcs.RV { // 4.4.18.1.12
		r.out.Trip(modes.VersionTooHigh, from)
		r.out.Notify(dmi.TracksideNotCompatible)
	}
}

func about(id etcs.GroupID, reason string) string {
	if id == etcs.UnknownGroup {
		return reason
	}
	return fmt.Sprintf("balise group %v: %s", id, reason)
}

// limited cuts a list to the length for which there is room, and says so.
func limited[T any](log *journal.Journal, list []T, most int, what, clause string, from origin.Origin) []T {
	if len(list) <= most {
		return list
	}
	log.Reject(fmt.Sprintf("there is no room for more than %d %s", most, what), clause, from)
	return list[:most]
}

// WithinGroup reports whether more balises of a group may follow those just read.
func (r *Room) WithinGroup() bool {
	_, open := r.assembler.Pending()
	return open
}

// busy reports whether telegrams are still coming in.
func (r *Room) busy() bool { return r.now.Time() < r.busyUntil }

// deliveredUpTo is the odometer reading up to which every balise has been delivered.
func (r *Room) deliveredUpTo() etcs.Distance { return r.now.Odometer(deliveryTime) }

// EndGroup gives up on the rest of a group that has not come.
func (r *Room) EndGroup() {
	if r.WithinGroup() && !r.busy() {
		r.assembler.Advance(r.deliveredUpTo())
	}
}

// Enter follows each mode transition.
func (r *Room) Enter(t result.Transition) {
	if t.To == etcs.NP {
		r.assembler = Assembler{}
	}
}

// Turn forgets what was announced for the other direction.
func (r *Room) Turn() {
	r.assembler.Mirror()
	r.linking.Delete()
	r.alarm.Delete()
}

// Relocate moves what a group marked as unlinked gave.
func (r *Room) Relocate(by position.Relocation) {
	for i := range r.linking.links {
		l := &r.linking.links[i]
		by.Move(l.Origin, &l.From, &l.At)
	}
	for i := range r.alarm.masses {
		m := &r.alarm.masses[i]
		by.Move(m.Origin, &m.Start, &m.End)
	}
}

// Stores lists what the tables may delete.
func (r *Room) Stores() []memory.Store {
	return []memory.Store{
		memory.Located(tables.Linking, r.linking.Delete, func(by memory.Shortening) { r.linking.DeleteBeyond(by.At) }),
		memory.Description(tables.BigMetalMassData, r.alarm.Delete, r.alarm.DeleteBeyond),
	}
}
