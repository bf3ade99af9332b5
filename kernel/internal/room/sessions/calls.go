package sessions

import (
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/accept"
	"evcgw/kernel/internal/radio"
	"evcgw/kernel/language"
)

// Called takes a safe connection that an RBC has set up (3.5.3.10 a), or releases it.
func (r *Room) Called(rbc etcs.RBCID) {
	// A call does not give the RBC's number, which a later call from the train needs.
	caller := radio.Contact{RBC: rbc, Number: radio.ShortNumber}
	if r.rbc.Known() && r.rbc.Value.RBC == rbc {
		caller = r.rbc.Value
	}
	var reason, clause string
	switch {
	case rbc.IsRIU():
		reason, clause = "a radio infill unit does not call", "3.5.3.2"
	case !r.vehicle.AnswersCalls || !r.now.Working():
		reason, clause = "the on-board takes none", "3.5.3.10"
	case !r.sessions.TakeCall(caller):
		reason, clause = "no mobile is free for it", "3.5.3.10"
	default:
		return
	}
	r.log.Reject("call from "+rbc.Describe()+": "+reason, clause, r.now.Origin())
	r.request(Request{Kind: Disconnect, RBC: rbc})
}

// takeInitiation answers message 38, if 4.8 accepts it (3.5.3.10 c).
func (r *Room) takeInitiation(s *radio.Session, m *language.Message) {
	verdict := accept.Judge(accept.SessionInitiation, &accept.Situation{Level: r.now.Level(), Mode: r.now.Mode(), FromRBC: true})
	if verdict.Action != accept.Use {
		r.rejectMessage(s.RBC, m, verdict.Reason, verdict.Clause)
		r.sessions.HangUp(s)
		return
	}
	r.sessions.Initiated(s, r.now.Version())
}
