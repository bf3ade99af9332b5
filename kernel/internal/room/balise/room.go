package balise

import (
	"cmp"
	"fmt"
	"time"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/brake"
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

const day = 24 * time.Hour

// Room is the balise groups: those being read, and those announced.
type Room struct {
	now situation.View
	log *journal.Journal
	out result.Outbox

	assembler Assembler
	// busyUntil is the time up to which more telegrams may follow the latest.
	busyUntil time.Duration
	linking   Linking
	covers    Covers
	alarm     Alarm
	excess    etcs.Distance // as followIntervals last saw it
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
	t, err := language.DecodeTelegram(telegram)
	if t.HeaderRead && !t.Loop {
		from.Group = t.Group
	}
	if err == nil {
		err = language.CheckMedium(language.MediumBalise, t.Packets) // 3.16.1.1 a
	}
	version := telegram[0] & 0x7F // M_VERSION comes before any other check (3.17.3.3)
	_, supported := situation.Major(version)
	switch marker, marked := Marker(t.Packets); {
	case marked && r.covers.Hides(t.Group.Country(), marker, r.now.Time()):
		r.log.Reject(about(t.Group, "a virtual balise cover hides the telegram"), "3.15.9.3", from)
	case !supported:
		r.refuseVersion(version, from)
	case t.Loop:
		r.log.Reject("a balise sent a loop message", "8.4.2.1", from)
		r.assembler.Undecoded(at, running, from)
	case !t.HeaderRead:
		r.log.Reject(fmt.Sprintf("a telegram has no valid header: %v", err), "3.16.1.1", from)
		r.assembler.Undecoded(at, running, from)
	default:
		r.assembler.Read(Telegram{Telegram: t, Invalid: err, Odometer: at, Passed: r.now.Time(), Origin: from}, running)
	}
}

// refuseVersion is 3.17.3.5.
func (r *Room) refuseVersion(version uint8, from origin.Origin) {
	r.log.Reject(fmt.Sprintf("balise telegram: system version %d.%d is not supported", version>>4, version&0x0F), "3.17.3.5", from)
	if version > situation.Version2 && !r.now.Level().In(etcs.L0, etcs.LNTC) && r.now.Mode() != etcs.RV { // 4.4.18.1.12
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

// WithinGroup reports whether more balises of a group may follow those just read.
func (r *Room) WithinGroup() bool {
	_, open := r.assembler.Pending()
	return open
}

// busy reports whether telegrams are still coming in.
func (r *Room) busy() bool { return r.now.Time() < r.busyUntil }

// followIntervals gives each link and metal mass the confidence interval that now holds for it.
func (r *Room) followIntervals() {
	if excess := r.now.UnlinkedExcess(); excess != 0 || r.excess != 0 {
		r.excess = excess
		for i := range r.linking.links {
			r.linking.links[i].excess = r.now.Excess(r.linking.links[i].Origin)
		}
		for i := range r.alarm.masses {
			r.alarm.masses[i].excess = r.now.Excess(r.alarm.masses[i].Origin)
		}
	}
}

// EndGroup gives up on the rest of a group that has not come.
func (r *Room) EndGroup() {
	if r.WithinGroup() && !r.busy() {
		r.assembler.Advance(r.now.Odometer(deliveryTime))
	}
}

// SuperviseLinking judges the announced groups that have not come.
func (r *Room) SuperviseLinking() {
	r.followIntervals()
	if r.linking.expects() && !r.busy() {
		r.react(r.linking.Advance(nil, r.judgedUpTo(), tables.CheckLinking.Has(r.now.Mode())))
	}
}

// judgedUpTo is the antenna's position up to which every group has been dealt with.
func (r *Room) judgedUpTo() etcs.Span {
	if begun, open := r.assembler.Pending(); open {
		return r.now.AntennaAt(begun)
	}
	return r.now.AntennaAt(r.now.Odometer(deliveryTime))
}

// react records, reports (3.16.4) and reacts to balise group errors.
func (r *Room) react(errs []Error) {
	for _, e := range errs {
		why := journal.Why{Reason: about(e.Group, e.Reason), Clause: e.Clause, Origin: e.Origin}
		r.log.Reject(why.Reason, why.Clause, cmp.Or(e.Rejected, e.Origin))
		r.log.Record(&jru.Record{Kind: jru.BaliseError, Group: e.Group, Code: uint8(e.Kind)})
		r.out.Post(result.ReportBaliseError{Code: language.ErrorCode(e.Kind)})
		if e.Announced {
			r.out.Post(result.GroupMissed{Group: e.Group})
		}
		switch {
		case e.Reaction == NoReaction:
			continue
		case e.WrongDirection:
			r.out.Trip(modes.WrongDirection, e.Origin)
		case e.Reaction == Trip:
			r.out.Trip(modes.LinkingError, e.Origin)
		case e.Announced:
			r.brakedFor = e.Origin
			r.out.Brake(brake.Linking, brake.Service, why)
		case r.now.Mode().In(etcs.SL, etcs.PT, etcs.NL, etcs.RV, etcs.PS):
			continue // 4.4.6.1.12, 4.4.14.1.9, 4.4.15.1.10, 4.4.18.1.10, 4.4.20.1.15
		default:
			r.brakedFor = e.Origin
			r.out.Brake(brake.BaliseError, brake.Service, why)
		}
		r.out.Notify(dmi.BaliseReadError) // 3.16.2.4.4.3, 3.16.2.5.3, 3.16.2.6.1
	}
}

// ReleaseAtStandstill ends the brake commands for errors (3.14.1.6), and the authority
// with them (3.16.2.4.4.2, 3.16.2.5.2, 3.16.2.6.2).
func (r *Room) ReleaseAtStandstill() {
	if r.now.Standstill() && (r.now.Braking(brake.Linking) || r.now.Braking(brake.BaliseError)) {
		r.out.Release(brake.Linking)
		r.out.Release(brake.BaliseError)
		r.out.Post(result.EndAtTrain{Origin: r.brakedFor})
	}
}

// SetAlarm takes the state of the BTM's integrity alarm.
func (r *Room) SetAlarm(on bool) { r.alarm.Set(on, r.now.Path()) }

// SuperviseAlarm is 3.15.7.
func (r *Room) SuperviseAlarm() {
	failed := r.alarm.on && r.alarm.Failed(r.now.Antenna(), r.now.Path(), r.now.Level().In(etcs.L0, etcs.LNTC))
	if failed && r.now.Mode() != etcs.RV && !r.now.Faulty() { // 4.4.18.1.11
		r.out.Post(result.Fault{
			Source: "BTM", Reason: "integrity alarm outside an announced big metal mass", Origin: origin.Origin{Source: origin.OnBoard},
		})
	}
}

// SetCover stores a virtual balise cover (3.15.9.1).
func (r *Room) SetCover(c dmi.Cover, from origin.Origin) {
	until := r.now.Time() + time.Duration(c.Days)*day
	if !r.covers.Set(Cover{Country: c.Country, Marker: c.Marker, Days: c.Days, Until: until}, r.now.Time()) {
		r.log.Reject(fmt.Sprintf("there is no room for more than %d virtual balise covers", MaxCovers), "3.15.9", from)
	}
}

// RemoveCover deletes one (3.15.9.5 a, c).
func (r *Room) RemoveCover(c dmi.Cover) { r.covers.Remove(c.Country, c.Marker) }

// Covers returns the covers in force. The slice holds until they change.
func (r *Room) Covers() []Cover { return r.covers.Valid(r.now.Time()) }

// RestoreCovers takes those that were kept without power (3.15.9.5). None lasts longer than
// its period, whatever has become of the clock.
func (r *Room) RestoreCovers(covers []Cover) {
	r.covers = Covers{}
	for _, c := range covers {
		c.Until = min(c.Until, r.now.Time()+time.Duration(c.Days)*day)
		r.covers.Set(c, r.now.Time())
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

// Describe tells the display of the covers in force.
func (r *Room) Describe(f *dmi.Facts) {
	f.Covers = f.Covers[:0]
	for _, c := range r.Covers() {
		f.Covers = append(f.Covers, dmi.Cover{Marker: c.Marker, Country: c.Country, Days: c.Days})
	}
	f.CoversFull = len(f.Covers) >= MaxCovers
}
