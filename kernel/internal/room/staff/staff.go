// Package staff holds the limits of Staff Responsible (4.4.11). Those that neither the
// driver nor trackside has given are the national values.
package staff

import (
	"math"
	"slices"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/info"
	"evcgw/kernel/internal/journal"
	"evcgw/kernel/internal/limit"
	"evcgw/kernel/internal/memory"
	"evcgw/kernel/internal/modes"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/internal/situation"
	"evcgw/kernel/internal/tables"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
	"evcgw/kernel/origin"
)

// limits are the speed and the distance, each given once its origin is known.
type limits struct {
	speed          limit.Ceiling
	distance       etcs.Distance
	distanceOrigin origin.Origin
	from           etcs.Distance // where the distance counts from, as travelled (4.4.11.1.3.1)
}

// Room is Staff Responsible.
type Room struct {
	now situation.View
	log *journal.Journal
	out result.Outbox

	groups info.GroupList
	limits limits
}

// New returns the room with the national values as its limits.
func New(now situation.View, log *journal.Journal, out result.Outbox) *Room {
	return &Room{now: now, log: log, out: out}
}

// Ceiling is the speed in SR.
func (r *Room) Ceiling() limit.Ceiling {
	c := r.limits.speed // 4.4.11.1.6.3
	if !c.Origin.Known() {
		c.Speed, c.Origin = r.now.ModeSpeed(etcs.SR)
	}
	return c
}

func (r *Room) distance() (etcs.Distance, origin.Origin) {
	if l := &r.limits; l.distanceOrigin.Known() {
		return l.distance, l.distanceOrigin // 4.4.11.1.6.4
	}
	return r.now.NationalSRDistance(), r.now.NationalOrigin()
}

// TravelEnd returns the end of the distance, as travelled.
func (r *Room) TravelEnd() limit.Stop {
	distance, from := r.distance()
	return limit.Stop{At: r.limits.from + distance, Origin: from}
}

// End returns that end on the track axis, in a mode that supervises it. Rounding keeps
// it the same from step to step.
func (r *Room) End() limit.Stop {
	if !tables.MonitorSRDistance.Has(r.now.Mode()) {
		return limit.NoStop()
	}
	end := r.TravelEnd()
	if end.Exists() {
		const perMetre = 1000
		end.At += etcs.Distance(math.Round(float64(r.now.Front().Estimated-r.now.Travelled())*perMetre) / perMetre)
	}
	return end
}

func (r *Room) setDistance(d etcs.Distance, from origin.Origin) {
	r.limits.distance, r.limits.distanceOrigin, r.limits.from = d, from, r.now.Travelled() // 4.4.11.1.3.1 b
}

// EnterLimits takes the speed and distance that the driver entered (4.4.11.1.5).
func (r *Room) EnterLimits(speed etcs.Speed, distance etcs.Distance) {
	driver := origin.Origin{Source: origin.Driver}
	r.limits.speed = limit.Ceiling{Speed: speed, Origin: driver}
	r.setDistance(distance, driver)
	r.log.Record(&jru.Record{Kind: jru.SRLimits, SpeedLimit: speed, DistanceLimit: distance})
}

// ResetLimits puts the national values in force from here on (4.4.11.1.6.5).
func (r *Room) ResetLimits() { r.limits = limits{from: r.now.Travelled()} }

// TakeMessage takes an SR authorisation from the RBC (4.4.11.1.6.6).
func (r *Room) TakeMessage(m *info.Message) {
	if !m.Is(language.MsgSRAuthorisation) {
		return
	}
	r.setDistance(m.Radio.Distance, m.Origin)
	r.groups = info.GroupList{}
	if p := language.Find[*language.SRBalises](m.Packets); p != nil {
		r.groups = info.GroupList{Given: true, Groups: p.Groups, Origin: m.OriginOf(p)}
	}
	r.out.Post(result.AuthorityReceived{})
	r.out.Post(result.Proposal{Mode: etcs.SR}) // 5.4.3.2 S24, 5.11.2.2 S160
}

// Take takes a loop's distance, and the order of packet 137 (4.4.11.1.3 d). Under version 1 the list of balise
// groups does not lift it (6.6.2.2.1).
func (r *Room) Take(offered language.Packet, m *info.Message) {
	if p, ok := offered.(*language.LoopSRDistance); ok {
		r.takeFromLoop(p, m.OriginOf(p))
	}
	p, ok := offered.(*language.StopIfInSR)
	if ok && p.Stop && (r.now.Version() == situation.Version1 || !r.groups.Names(m.Group)) {
		r.out.Trip(modes.StopIfInSR, m.OriginOf(p))
	}
}

// takeFromLoop counts the distance from the LRBG, on whichever side of the front end that
// lies (4.4.11.1.3.1 c).
func (r *Room) takeFromLoop(p *language.LoopSRDistance, from origin.Origin) {
	lrbg := r.now.LRBG()
	i := slices.IndexFunc(p.Distances, func(d language.SRDistance) bool { return d.Group == lrbg.ID })
	if i < 0 || r.now.PositionStatus() != dmi.Valid {
		r.log.Reject("a loop's SR distance does not refer to the LRBG", "4.4.11.1.3.1 c)", from)
		return
	}
	r.setDistance(p.Distances[i].Distance, from)
	r.limits.from += lrbg.At - r.now.Front().Estimated
}

// CheckGroup trips a train that passes a balise group which it may not pass.
func (r *Room) CheckGroup(g etcs.GroupID) {
	if tables.SuperviseSRGroups.Has(r.now.Mode()) && r.groups.Forbids(g) {
		r.out.Post(result.StopOrder{Condition: modes.NotInSRList, Origin: r.groups.Origin})
	}
}

// Update trips a train that has run too far.
func (r *Room) Update() {
	if r.now.Mode() != etcs.SR {
		return
	}
	if end := r.TravelEnd(); r.now.Travelled() > end.At {
		r.out.Trip(modes.PassedSRDistance, end.Origin)
	}
}

// Enter follows each mode transition.
func (r *Room) Enter(t result.Transition) {
	if t.To == etcs.SR && !r.limits.distanceOrigin.Known() {
		r.ResetLimits() // 4.4.11.1.6.2
	}
}

// Stores lists what the tables may delete.
func (r *Room) Stores() []memory.Store {
	return []memory.Store{memory.Deletable(tables.SRAuthority, func() { r.groups, r.limits = info.GroupList{}, limits{} })}
}

// Describe tells the display of the limits.
func (r *Room) Describe(f *dmi.Facts) {
	f.SRSpeed = r.Ceiling().Speed
	f.SRDistance, _ = r.distance()
}
