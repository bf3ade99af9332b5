package sessions

import (
	"slices"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/digits"
	"evcgw/kernel/internal/info"
	"evcgw/kernel/internal/radio"
	"evcgw/kernel/language"
	"evcgw/kernel/origin"
)

// TakeMessage takes the answers that a session waits for.
func (r *Room) TakeMessage(m *info.Message) {
	s := r.sessions.With(m.RBC)
	switch m.Radio.ID {
	case language.MsgTrainDataAck:
		if s != nil && s.TrainDataStamp == uint32(m.Radio.Answers) {
			s.TrainDataPending = false
		} else {
			r.log.Reject(m.Sender()+": it does not answer the latest train data", "3.18.3.4.1", m.Origin)
		}
	case language.MsgSHRefused, language.MsgSHAuthorised:
		s.Answered(radio.AskShunting)
	case language.MsgTripExitRecognised:
		s.Answered(radio.PostTripReport)
	}
}

// Take takes the orders about sessions, the network and the next RBC.
func (r *Room) Take(offered language.Packet, m *info.Message) {
	switch p := offered.(type) {
	case *language.SessionManagement:
		if p.Establish {
			r.orderSession(m, p)
		} else {
			r.orderTermination(m, p.RBC)
		}
	case *language.NetworkRegistration:
		r.Register(uint32(digits.Network.Pack(p.Network))) // 3.5.6.1 c)
	case *language.RadioInfillArea:
		r.orderInfillArea(p, m)
	case *language.RIUSessionManagement:
		r.orderNeighbour(p, m)
	case *language.RBCTransition:
		if to, ok := r.contactIn(p.RBC, p.Phone, m.OriginOf(p)); ok {
			r.orderHandover(handoverOrder{
				stored: true, to: to, border: m.At + m.Ahead().Of(p.Distance), against: m.Against, sleeping: p.Sleeping,
				origin: m.OriginOf(p),
			})
		}
	}
}

func contact(peer etcs.RBCID, phone string) radio.Contact {
	return radio.Contact{RBC: peer, Number: digits.Phone.Pack(phone)}
}

// mayContact rejects an order to contact an RBC or a unit while no mobile is registered (3.5.6.7).
// An order to register in the same message takes effect only at the end of the step, so the
// order of the packets does not matter (8.4.1.3).
func (r *Room) mayContact(to radio.Contact, from origin.Origin) bool {
	if !r.now.Registered() {
		r.log.Reject(to.RBC.Describe()+" cannot be contacted: no mobile is registered to a network", "3.5.6.7", from)
		return false
	}
	return true
}

// contactIn resolves the special values of an order (3.5.3.13, 3.5.3.15).
func (r *Room) contactIn(rbc etcs.RBCID, phone string, from origin.Origin) (radio.Contact, bool) {
	if rbc.Number() != language.LastKnownRBC {
		return contact(rbc, phone), true
	}
	if !r.rbc.Known() {
		r.log.Reject("an order names the last known RBC, and none is known", "3.5.3.13.1", from)
		return radio.Contact{}, false
	}
	return r.rbc.Value, true
}

// orderSession takes an order to contact an RBC (3.5.3.4 b).
func (r *Room) orderSession(m *info.Message, p *language.SessionManagement) {
	if r.now.Mode() == etcs.SL && !p.Sleeping {
		r.log.Reject("the order to contact an RBC is not meant for a sleeping engine", "3.5.3.5 d)", m.OriginOf(p))
		return
	}
	to, ok := r.contactIn(p.RBC, p.Phone, m.OriginOf(p))
	switch order := &r.order; {
	case !ok, order.stored && order.to.RBC == to.RBC:
	case r.now.Mode().In(etcs.SH, etcs.PS): // 4.4.8.1.5.1, 4.4.20.1.12
		r.rbc.Set(to)
	case r.mayContact(to, m.OriginOf(p)):
		r.rbc.Set(to)
		r.open(to, false)
	}
}

// orderTermination takes an order to end a session (3.5.5.1 a). The supervising and the
// accepting RBC can end another's (4.8.2.1 c), and one that has handed the train over only
// its own (3.15.1.3.5). An RBC that names none of the train's RBCs means itself.
func (r *Room) orderTermination(m *info.Message, rbc etcs.RBCID) {
	sessions := r.sessions
	s, sender := sessions.With(rbc), sessions.With(m.RBC)
	switch {
	case m.FromRBC && (!r.dealsWith(rbc) || sender != sessions.Supervising() && sender != sessions.Accepting()):
		s = sender
	case rbc.Number() == language.LastKnownRBC:
		s = sessions.Supervising()
	}
	if s != nil {
		sessions.Terminate(s)
	}
}

// dealsWith reports whether there is a session with an RBC, in any phase, or whether
// that session was the last to end.
func (r *Room) dealsWith(rbc etcs.RBCID) bool {
	return r.ended != nil && r.ended.RBC == rbc ||
		slices.ContainsFunc(r.sessions.All(), func(s *radio.Session) bool { return s.RBC == rbc })
}
