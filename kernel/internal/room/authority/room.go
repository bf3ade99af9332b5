package authority

import (
	"time"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/accept"
	"evcgw/kernel/internal/info"
	"evcgw/kernel/internal/journal"
	"evcgw/kernel/internal/limit"
	"evcgw/kernel/internal/memory"
	"evcgw/kernel/internal/modes"
	"evcgw/kernel/internal/position"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/internal/situation"
	"evcgw/kernel/internal/tables"
	"evcgw/kernel/language"
	"evcgw/kernel/origin"
)

// Room is the authority to move.
type Room struct {
	now situation.View
	log *journal.Journal
	out result.Outbox

	ma         MA
	stops      uint16 // the set of NID_EM that are accepted and not revoked, of either kind (3.10.1.3.1)
	trackAhead trackAheadFree
}

// trackAheadFree is the RBC's request for the driver's word (3.15.5).
type trackAheadFree struct {
	stored, shown bool
	from, to      etcs.Distance
}

// New returns the room without an authority.
func New(now situation.View, log *journal.Journal, out result.Outbox) *Room {
	return &Room{now: now, log: log, out: out}
}

// Exists reports whether an MA is stored.
func (r *Room) Exists() bool { return r.ma.Exists() }

// End returns the end of the MA.
func (r *Room) End() limit.End { return r.ma.End() }

// Deadline returns when its first timer runs out (3.8.2.3 b), or [etcs.Forever].
func (r *Room) Deadline() time.Duration { return r.ma.Deadline() }

// Joins reports whether an MA has a stored one to join. One by infill replaces only what
// lies beyond its reference (3.8.5.1 b), so it cannot carry the train over a gap before it.
func (r *Room) Joins(m *info.Message) bool { return !m.Infill || r.ma.Reaches(m.At, m.Accuracy) }

// Accept puts a new MA in the place of the stored one (3.8.5.1), and reports whether that is
// a shortening.
func (r *Room) Accept(ma MA, infill bool) bool {
	shortens, end := r.ma.Shortens(&ma), ma.End()
	r.ma.Replace(ma, infill, r.now.FrontFor(end.Origin).MaxSafe)
	if shortens {
		r.shorten(memory.Shortening{At: end.SvL, Origin: end.Origin}) // A.3.4 b
	}
	r.out.Post(result.Replan{})
	r.out.Post(result.AuthorityReceived{})
	return shortens
}

func (r *Room) shorten(by memory.Shortening) { r.out.Post(result.Shortened{Shortening: by}) }

// AnswerShortening answers message 9 with 137 or 138, and takes its MA if the train can
// stop for it (3.8.6.1). It reports whether the stored MA was shortened.
func (r *Room) AnswerShortening(ma MA, m *info.Message, canStop bool) (shortened bool) {
	answer := &language.Message{ID: language.MsgShortenRejected, Answers: m.Radio.Time}
	if canStop {
		answer.ID = language.MsgShortenGranted
		shortened = r.Accept(ma, false)
	} else {
		r.log.Reject("request to shorten the MA: the train is beyond its indication limit", "3.8.6.1", ma.End().Origin)
	}
	r.out.Post(result.Answer{To: m.RBC, Message: answer}) // 3.8.6.1 c
	return shortened
}

// Take takes repositioning information (3.8.5.2).
func (r *Room) Take(offered language.Packet, m *info.Message) {
	if p, ok := offered.(*language.Repositioning); ok && r.ma.Exists() {
		r.ma.Reposition(m.At, m.At+p.Length, m.OriginOf(p))
		r.out.Post(result.Replan{})
	}
}

// TakeMessage takes emergency stops and the track ahead free request.
func (r *Room) TakeMessage(m *info.Message) {
	in := m.Radio
	answer := func(outcome language.StopResult) { // 3.10.1.4
		r.out.Post(result.Answer{To: m.RBC, Message: &language.Message{ID: language.MsgStopAck, Emergency: in.Emergency, StopResult: outcome}})
	}
	switch in.ID {
	case language.MsgConditionalStop:
		answer(r.stopAt(m.At+in.Distance, m))
	case language.MsgUnconditionalStop:
		r.stops |= 1 << in.Emergency
		r.out.Trip(modes.EmergencyStop, m.Origin) // 3.10.2.3
		answer(language.StopUnconditional)
	case language.MsgStopRevocation:
		r.stops &^= 1 << in.Emergency // 3.10.3.3
	case language.MsgTAFRequest:
		r.trackAhead = trackAheadFree{stored: true, from: m.At + in.Distance, to: m.At + in.Distance + in.Length} // 3.15.5.6
	}
}

// stopAt takes a conditional emergency stop, by the front end at its reception (3.10.2.2).
func (r *Room) stopAt(at etcs.Distance, m *info.Message) language.StopResult {
	if m.FrontThen.MinSafe > at {
		r.log.Reject("conditional emergency stop: the train has passed its location", "3.10.2.2", m.Origin)
		return language.StopRejected
	}
	r.stops |= 1 << m.Radio.Emergency
	outcome := language.StopAcceptedSameEOA
	if r.ma.Exists() && r.ma.StopAt(at, m.Origin) {
		outcome = language.StopAcceptedNewEOA
	}
	r.shorten(memory.Shortening{At: at, Origin: m.Origin}) // A.3.4 a
	return outcome
}

// EndAtTrain ends the authority and the track description at the train (A.3.4.1.3 [10], [11]).
func (r *Room) EndAtTrain(by origin.Origin) {
	front := r.now.Front()
	if r.ma.Exists() {
		r.ma.EndAtTrain(front, by)
	}
	r.shorten(memory.Shortening{At: front.MaxSafe, Ask: true, Origin: by})
}

// Update applies the time-outs of the MA (3.8.4, A.3.4 c, d, e and n), and shows the track
// ahead free request between its locations, only once (A.3.5.1).
func (r *Room) Update() {
	t := &r.trackAhead
	t.stored = t.stored && r.now.Front().Estimated <= t.to
	t.shown = t.stored && (t.shown || r.now.Front().Estimated >= t.from)
	for r.ma.Exists() && r.ma.Supervise(r.now) {
		end := r.ma.End()
		r.shorten(memory.Shortening{At: end.SvL, Ask: true, Origin: end.Origin})
	}
}

// EOA returns the place that the train may not pass: the EOA or LOA, or a nearer barrier
// of the track. There is none without an MA.
func (r *Room) EOA(barrier limit.Stop) limit.Stop {
	if !r.ma.Exists() {
		return limit.NoStop()
	}
	last := &r.ma.Sections[len(r.ma.Sections)-1]
	return limit.Stop{At: last.End, Origin: last.Origin}.Or(barrier)
}

// SuperviseEOA trips a train that has passed that place.
func (r *Room) SuperviseEOA(eoa limit.Stop) {
	switch {
	case !tables.DetermineEOA.Has(r.now.Mode()) || r.now.FrontFor(eoa.Origin).MinSafe-r.now.TripOffset() <= eoa.At:
	case r.now.Level() == etcs.L1:
		r.out.Trip(modes.PassedEOALevel1, eoa.Origin) // 3.13.10.2.7
	default:
		r.out.Trip(modes.PassedEOA, eoa.Origin) // 3.13.10.2.6
	}
}

// TakeTripOrder reports whether a packet is a trip order, and no authority (3.11.6.4).
func (r *Room) TakeTripOrder(offered language.Packet, m *info.Message) bool {
	p, level1 := offered.(*language.Level1MA)
	if !level1 || p.MainSpeed != 0 || m.Infill {
		return false
	}
	r.out.Trip(modes.TripOrder, m.OriginOf(p))
	return true
}

// ConfirmTrackAheadFree passes the driver's word on to the RBC (3.15.5.4).
func (r *Room) ConfirmTrackAheadFree() {
	if r.trackAhead.shown {
		r.trackAhead = trackAheadFree{}
		r.out.Post(result.Message{Message: &language.Message{ID: language.MsgTAFGranted}})
	}
}

// Inform tells the filters of 4.8 whether an emergency stop is stored (4.8.3 [5]).
func (r *Room) Inform(s *accept.Situation, _ language.Packet, _ *info.Message) {
	s.EmergencyStop = r.stops != 0
}

// Relocate moves what a group marked as unlinked gave.
func (r *Room) Relocate(by position.Relocation) {
	for i := range r.ma.Sections {
		s := &r.ma.Sections[i]
		by.Move(s.Origin, &s.End, &s.TimerStop)
		if i == 0 {
			by.Move(s.Origin, &r.ma.Start)
		}
	}
}

// Stores lists what the tables may delete. The MA is shortened already when A.3.4 is
// applied, and the tables treat both kinds of emergency stop alike.
func (r *Room) Stores() []memory.Store {
	revokeAll := func() { r.stops = 0 }
	return []memory.Store{
		memory.Located(tables.MovementAuthority, func() { r.ma = MA{} }, func(memory.Shortening) {}),
		memory.Deletable(tables.UnconditionalStops, revokeAll),
		memory.Deletable(tables.ConditionalStops, revokeAll),
		memory.Deletable(tables.TrackAheadFreeRequest, func() { r.trackAhead = trackAheadFree{} }),
	}
}

// Describe tells the driver of an emergency stop (3.10.2.6) and of the request.
func (r *Room) Describe(f *dmi.Facts) {
	f.EmergencyStop, f.TrackAheadFree = r.stops != 0, r.trackAhead.shown
	if f.EmergencyStop {
		f.Status.Set(dmi.EmergencyStop, true)
	}
}
