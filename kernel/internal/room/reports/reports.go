// Package reports decides when a position report (3.6.5) and a request for a movement
// authority (3.8.2) are due.
package reports

import (
	"time"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/info"
	"evcgw/kernel/internal/memory"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/internal/situation"
	"evcgw/kernel/internal/tables"
	"evcgw/kernel/language"
)

// Room is the RBC's wishes for reports and requests, with the reasons that stand.
type Room struct {
	now situation.View
	out result.Outbox

	schedule Schedule
	requests Requests
	// transitionGroup is the group at the level 2/3 border that the track is free up to.
	transitionGroup etcs.GroupID
	moving          bool
}

// New returns the room without parameters.
func New(now situation.View, out result.Outbox) *Room {
	r := &Room{now: now, out: out}
	r.requests.Forget()
	return r
}

// Take stores the parameters, and takes the word that the track ahead is free.
func (r *Room) Take(offered language.Packet, m *info.Message) {
	switch p := offered.(type) {
	case *language.ReportParameters:
		parameters := ReportParameters{
			Period: p.CycleTime, Distance: p.CycleDistance,
			EveryGroup: p.When == language.ReportAtEveryLRBG, Now: p.When == language.ReportNow,
		}
		at := m.At
		for _, l := range p.Locations {
			at += l.Distance
			parameters.Locations = append(parameters.Locations, ReportLocation{At: at, Front: l.Front})
		}
		r.schedule.Set(parameters, r.now.Time(), r.now.Path())
	case *language.MARequestParameters:
		r.requests.RequestParameters = RequestParameters{BeforePreIndication: p.BeforeIndication, BeforeTimeOut: p.BeforeTimeout, Cycle: p.Cycle} // 3.8.2.5
	case *language.TrackAheadFree:
		if r.now.SessionEstablished() && tables.RequestMAOnTrackAheadFree.Has(r.now.Mode()) { // 3.8.2.7.1
			r.transitionGroup = p.Group
			r.requests.Raise(result.TrackAheadFree)
		}
	}
}

func (r *Room) reportIn(active tables.Modes) {
	if active.Has(r.now.Mode()) {
		r.out.Post(result.ReportPosition{})
	}
}

// NewLRBG is 3.6.5.1.4 j and 3.6.5.1.5 d.
func (r *Room) NewLRBG() {
	if r.schedule.AtGroups() {
		r.reportIn(tables.ReportEveryGroup)
	}
}

// LevelChanged is 3.6.5.1.4 g. It ends the requests that belong to the level before.
func (r *Room) LevelChanged(c result.LevelChanged) {
	if c.ByDriver {
		r.reportIn(tables.ReportLevelByDriver)
	} else {
		r.reportIn(tables.ReportLevelByTrackside)
	}
	switch usesRadio := r.now.Level().UsesRadio(); {
	case usesRadio && !c.From.UsesRadio():
		r.requests.Drop(result.TrackAheadFree)
	case c.From.UsesRadio() && !usesRadio:
		r.requests.Drop(result.StartSelected | result.TrackDeleted)
	}
}

// Update looks for the reasons to report that come with time and movement.
func (r *Room) Update() {
	if r.moving && r.now.Standstill() {
		r.reportIn(tables.ReportStandstill) // 3.6.5.1.4 a)
	}
	r.moving = !r.now.Standstill()
	if r.schedule.stored && r.schedule.Due(r.now) {
		r.reportIn(tables.ReportAsRequested)
	}
}

// RequestMA asks for a movement authority until one comes (3.8.2.7).
func (r *Room) RequestMA(reason result.RequestReason) {
	if r.now.Level().UsesRadio() && (reason != result.TrackDeleted || tables.RequestMAOnDeletion.Has(r.now.Mode())) {
		r.requests.Raise(reason)
	}
}

// AuthorityReceived ends the requests that an MA or an SR authorisation answers.
func (r *Room) AuthorityReceived() {
	r.requests.Drop(result.StartSelected | result.TrackDeleted | result.TrackAheadFree)
}

// MAArrived ends the request for an MA that has yet to wait for the level transition.
func (r *Room) MAArrived() { r.requests.Drop(result.TrackAheadFree) }

// SessionEnded ends the requests that were made to the RBC in charge.
func (r *Room) SessionEnded() { r.requests.Drop(result.StartSelected | result.TrackAheadFree) }

// AskForAuthority sends the MA request that is due (3.8.2), given the time to the
// pre-indication location and the moment at which the MA's first timer runs out.
func (r *Room) AskForAuthority(toPreIndication, deadline time.Duration) {
	var near result.RequestReason
	if p := r.requests.RequestParameters; r.now.Level().UsesRadio() && tables.RequestMAOnApproach.Has(r.now.Mode()) {
		if p.BeforePreIndication != etcs.Forever && toPreIndication <= p.BeforePreIndication { // 3.8.2.3 a
			near |= result.NearPreIndication
		}
		if p.BeforeTimeOut != etcs.Forever && deadline-r.now.Time() <= p.BeforeTimeOut { // 3.8.2.3 b
			near |= result.NearTimeOut
		}
	}
	r.requests.Approach(near)
	if !r.now.Reachable() {
		return
	}
	reasons := r.requests.Due(r.now.Time())
	if reasons == 0 {
		return
	}
	m := &language.Message{ID: language.MsgMARequest, Reasons: language.RequestReasons(reasons)}
	if reasons&result.TrackAheadFree != 0 { // 3.8.2.7.2
		m.Packets = []language.Packet{&language.TransitionInformation{Group: r.transitionGroup}}
	}
	r.out.Post(result.Message{Message: m})
}

// Enter follows each mode transition.
func (r *Room) Enter(t result.Transition) {
	if t.To == etcs.NP {
		*r = *New(r.now, r.out)
	}
	r.requests.Drop(result.StartSelected)
	if !tables.RequestMAOnDeletion.Has(t.To) {
		r.requests.Drop(result.TrackDeleted)
	}
}

// Turn forgets the locations that a change of orientation has left behind.
func (r *Room) Turn() { r.schedule.Turn() }

// Stores lists what the tables may delete.
func (r *Room) Stores() []memory.Store {
	return []memory.Store{
		memory.Deletable(tables.MARequestParameters, r.requests.Forget),
		memory.Deletable(tables.ReportParameters, func() { r.schedule = Schedule{} }),
	}
}
