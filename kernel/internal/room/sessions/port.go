package sessions

import (
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/radio"
	"evcgw/kernel/internal/result"
)

// RequestKind says what is asked of the radio.
type RequestKind uint8

// The requests, with the values of kernel.RadioRequestKind.
const (
	Register RequestKind = iota + 1
	Connect
	Send
	Disconnect
)

// Request is one request to the radio.
type Request struct {
	Kind    RequestKind
	RBC     etcs.RBCID
	Number  uint64 // NID_RADIO
	Network uint32 // NID_MN
	Message []byte
}

// Requests returns those of this step, in order. The slice holds until the next.
func (r *Room) Requests() []Request { return r.requests }

func (r *Room) request(q Request) { r.requests = append(r.requests, q) }

// port is the room as the sessions' state machine sees it.
type port struct{ room *Room }

func (p port) Register(network uint32) { p.room.request(Request{Kind: Register, Network: network}) }

func (p port) Connect(c radio.Contact) {
	p.room.request(Request{Kind: Connect, RBC: c.RBC, Number: c.Number})
}

func (p port) Disconnect(name etcs.RBCID) { p.room.request(Request{Kind: Disconnect, RBC: name}) }

func (p port) Signal(s *radio.Session, signal radio.Signal) { p.room.signal(s, signal) }

func (p port) Unanswered(signal radio.Signal) {
	if signal == radio.AskShunting {
		p.room.out.Notify(dmi.SHRequestFailed) // 5.6.4.1.2
	}
}

func (p port) Ended(s *radio.Session) {
	r := p.room
	if s.RBC.IsRIU() {
		r.infill.area.told = r.infill.area.told && r.infill.area.unit != s.RBC
		return
	}
	r.ended = new(s.Contact)
	if len(r.held) > 0 && r.held[0].RBC == s.RBC { // 4.8.5.4 c)
		r.held = nil
	}
	if r.leaving.session == s {
		r.leaving = exit{}
	}
	r.out.Post(result.SessionEnded{RBC: s.RBC, Current: s.RBC == r.rbc.Value.RBC})
}
