package sessions

import (
	"fmt"
	"slices"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/info"
	"evcgw/kernel/internal/limit"
	"evcgw/kernel/internal/memory"
	"evcgw/kernel/internal/position"
	"evcgw/kernel/internal/radio"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/language"
	"evcgw/kernel/origin"
)

// maxInfillOrders bounds the orders that wait for their locations.
const maxInfillOrders = 8

// infillOrder is packet 133 (3.9.3.8).
type infillOrder struct {
	unit       radio.Contact
	establish  bool
	at         etcs.Distance
	mainSignal etcs.GroupID
	origin     origin.Origin
}

// infillArea is the radio infill area that the train is in.
type infillArea struct {
	inside     bool
	unit       etcs.RBCID
	mainSignal etcs.GroupID
	told       bool // the unit has been told of the entry
}

// radioInfill is the radio infill area information of 4.10.
type radioInfill struct {
	orders []infillOrder // by location
	area   infillArea
}

func unitOf(o *language.RIUOrder) radio.Contact { return contact(etcs.RBCID(o.RIU).AsRIU(), o.Phone) }

// admitsOrder reports whether an order about a radio infill unit can be followed (3.9.1.3, 3.9.3.3 b).
func (r *Room) admitsOrder(o *language.RIUOrder, from origin.Origin) bool {
	return r.vehicle.RadioInfill && r.vehicle.Mobiles > 0 && (!o.Establish || r.mayContact(unitOf(o), from))
}

// orderInfillArea stores an order for its location, in place of the same order for that unit.
func (r *Room) orderInfillArea(p *language.RadioInfillArea, m *info.Message) {
	if !r.admitsOrder(&p.RIUOrder, m.OriginOf(p)) {
		return
	}
	order := infillOrder{unit: unitOf(&p.RIUOrder), establish: p.Establish, at: m.At + p.Distance, mainSignal: p.MainSignal, origin: m.OriginOf(p)}
	orders := slices.DeleteFunc(r.infill.orders, func(o infillOrder) bool {
		return o.unit.RBC == order.unit.RBC && o.establish == order.establish && (!o.establish || o.mainSignal == order.mainSignal)
	})
	if len(orders) == maxInfillOrders {
		r.log.Reject(fmt.Sprintf("there is no room for more than %d radio infill orders", maxInfillOrders), "3.9.3.8", order.origin)
		return
	}
	place := slices.IndexFunc(orders, func(o infillOrder) bool { return o.at > order.at })
	if place < 0 {
		place = len(orders)
	}
	r.infill.orders = slices.Insert(orders, place, order)
}

// orderNeighbour takes a unit's order, which is for now (3.9.3.6, 3.9.3.16).
func (r *Room) orderNeighbour(p *language.RIUSessionManagement, m *info.Message) {
	switch unit := unitOf(&p.RIUOrder); {
	case !r.admitsOrder(&p.RIUOrder, m.OriginOf(p)):
	case !p.Establish:
		r.endInfill(unit.RBC)
	case r.vehicle.Mobiles < 2, r.sessions.With(unit.RBC) != nil:
	case r.infill.area.inside && r.sessions.With(r.infill.area.unit) != nil:
		r.sessions.OpenInfill(unit, r.infill.area.unit)
	default:
		r.sessions.OpenInfill(unit, m.Origin.RBC)
	}
}

// endInfill ends the session with a unit. A train in its area stays there until the main signal (3.9.3.10 b).
func (r *Room) endInfill(unit etcs.RBCID) {
	if s := r.sessions.With(unit); s != nil {
		r.sessions.TerminateInfill(s)
	}
}

// endAllInfill is for the end of level 1 or of the mission (3.5.5.1 f, 5.5.3.1.2).
func (r *Room) endAllInfill() {
	r.forgetInfill()
	r.sessions.TerminateAllInfill()
}

func (r *Room) forgetInfill() { r.infill = radioInfill{} }

func (r *Room) shortenInfill(by memory.Shortening) {
	r.infill.orders = slices.DeleteFunc(r.infill.orders, func(o infillOrder) bool { return limit.Beyond(o.at, by.At) })
}

func (r *Room) relocateInfill(by position.Relocation) {
	for i := range r.infill.orders {
		by.Move(r.infill.orders[i].origin, &r.infill.orders[i].at)
	}
}

// followInfill carries out each order whose location the estimated front end has reached, and
// tells the unit of the entry into its area as soon as there is a session (3.9.3.10 a).
func (r *Room) followInfill() {
	for len(r.infill.orders) > 0 && r.now.Front().Estimated >= r.infill.orders[0].at {
		order := r.infill.orders[0]
		r.infill.orders = slices.Delete(r.infill.orders, 0, 1)
		if order.establish {
			r.sessions.OpenInfill(order.unit, order.unit.RBC)
			r.infill.area = infillArea{inside: true, unit: order.unit.RBC, mainSignal: order.mainSignal}
		} else {
			r.endInfill(order.unit.RBC)
		}
	}
	if area := &r.infill.area; area.inside && !area.told && r.sessions.With(area.unit).Established() {
		area.told = true
		r.requestInfill(false)
	}
}

func (r *Room) requestInfill(leave bool) { // 3.9.3.11
	area := &r.infill.area
	r.send(r.sessions.With(area.unit), &language.Message{ID: language.MsgInfillRequest, MainSignal: area.mainSignal, LeaveInfill: leave})
}

// SignalPassed ends the infill area at its main signal's group, read or missed (3.9.3.10 b).
func (r *Room) SignalPassed(g etcs.GroupID) {
	r.infill.orders = slices.DeleteFunc(r.infill.orders, func(o infillOrder) bool { return o.establish && o.mainSignal == g })
	if area := &r.infill.area; area.inside && area.mainSignal == g {
		r.requestInfill(true)
		*area = infillArea{}
	}
}

// checkFromUnit refuses what a radio infill unit does not send (8.5.3, 8.4.4.4.1). Only
// message 24 is allowed packets that a unit may not send.
func checkFromUnit(m *language.Message) error {
	switch m.ID {
	case language.MsgGeneral:
		for _, p := range m.Packets {
			if _, unknown := p.(*language.UnknownPacket); !unknown && !slices.Contains([]uint8{44, 45, 143, 180, 254}, p.Number()) {
				return fmt.Errorf("message 24 of a radio infill unit may not hold packet %d (8.4.4.4.1)", p.Number())
			}
		}
	case language.MsgInfillMA, language.MsgSystemVersion, language.MsgTerminationAck:
	default:
		if m.ID.Known() {
			return fmt.Errorf("message %d is for an RBC only (8.5.3)", m.ID)
		}
	}
	return nil
}

// takeFromUnit passes on a unit's message, in the direction of its LRBG (3.6.2.3.1).
func (r *Room) takeFromUnit(s *radio.Session, in *language.Message) {
	g, _ := r.now.Group(in.LRBG)
	direction, against := info.Facing(r.now.Mode(), g.Sense, g.Crossed)
	m := info.FromInfillDevice(in.Packets, direction, info.Reference{
		Group: in.LRBG, At: r.now.Front().Estimated, Against: against, Version: uint8(sessionVersion(s)),
		Stamp: s.Heard(), FrontThen: r.now.Front(), Origin: r.originOf(s.RBC, in), // 3.8.4.6.5 c)
	})
	switch area := r.infill.area; {
	case in.ID != language.MsgInfillMA:
		r.out.Post(result.Received{Message: m})
	case m.InfillPart == nil:
		r.rejectMessage(s.RBC, in, "it is not valid for the train's direction", "3.6.3.1.3")
	case area.unit != s.RBC || area.mainSignal != m.InfillPart.Group:
		r.rejectMessage(s.RBC, in, fmt.Sprintf("the train is not in its infill area for balise group %v", m.InfillPart.Group), "3.9.3.15")
	default:
		r.out.Post(result.Received{Message: m.InfillPart})
	}
}
