package national

import (
	"slices"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/info"
	"evcgw/kernel/internal/limit"
	"evcgw/kernel/internal/memory"
	"evcgw/kernel/internal/position"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/internal/situation"
	"evcgw/kernel/internal/tables"
	"evcgw/kernel/language"
	"evcgw/kernel/origin"
)

// Room is the national values.
type Room struct {
	now situation.View
	out result.Outbox

	store Store
	cabA  bool // the waiting values are located on the axis of cab A
}

// New returns the room that writes inForce. [Room.Restore] gives it its first values.
func New(now situation.View, out result.Outbox, inForce *situation.National) *Room {
	return &Room{now: now, out: out, store: Store{inForce: inForce}}
}

// Take stores a set that holds from a location on (3.18.2.3).
func (r *Room) Take(offered language.Packet, m *info.Message) {
	p, ok := offered.(*language.NationalValues)
	if !ok {
		return
	}
	set := &Set{Values: p.Values, Countries: p.Countries, Origin: m.OriginOf(p)}
	if len(set.Countries) == 0 { // version 1 may name none
		set.Countries = []uint16{m.Group.Country()}
	}
	set.Omits[BrakingCurve] = p.NoBrakingValues                               // 6.6.3.2.3 [2]
	set.Omits[Version2] = p.Version1 && r.now.Version() >= situation.Version2 // 6.6.3.2.3 [1a], [1b]
	from, cabA := m.At+p.Distance, r.now.CabALeads()
	if m.Against { // the place lies ahead on the axis of the other cab
		from, cabA = -m.At+p.Distance, !cabA
	}
	if p.Distance == language.Now {
		from = -etcs.Infinite
	}
	r.store.Announce(set, from)
	r.cabA = cabA
	r.Update()
}

// Update applies the waiting set as the front end reaches its location.
func (r *Room) Update() {
	from, waiting := r.store.Waiting()
	if !waiting {
		return
	}
	front := r.now.Front().Estimated
	if r.cabA != r.now.CabALeads() { // the axis has been mirrored
		front = -front
	}
	if front >= from {
		r.store.Apply()
		r.changed()
	}
}

// CheckCountry takes the NID_C of a balise group, after its packets (3.18.2.5), and
// reports a mismatch with the national values.
func (r *Room) CheckCountry(country uint16) (mismatch bool) {
	mismatch = r.store.CheckCountry(country)
	if mismatch {
		r.changed()
	}
	return mismatch
}

func (r *Room) changed() { r.out.Post(result.NationalValuesChanged{}) }

// Countries returns where each part of the values holds, and whether trackside has given any.
func (r *Room) Countries() (countries [parts][]uint16, given bool) {
	for part, list := range r.store.countries {
		countries[part], given = slices.Clone(list), given || len(list) > 0
	}
	return countries, given
}

// Restore takes values that were kept without power (3.18.2.7). A part without a country
// has its default values.
func (r *Room) Restore(values *etcs.NationalValues, countries [parts][]uint16) {
	for part := range parts {
		set := defaults()
		if len(countries[part]) > 0 {
			set = &Set{Values: *values, Countries: slices.Clone(countries[part]), Origin: origin.Origin{Source: origin.Stored}}
		}
		r.store.take(part, set)
	}
	r.changed()
}

// Relocate moves what a group marked as unlinked gave.
func (r *Room) Relocate(by position.Relocation) {
	if r.cabA != r.now.CabALeads() {
		by.By = -by.By
	}
	if set := r.store.pending; set != nil {
		by.Move(set.Origin, &r.store.pendingAt)
	}
}

// Stores lists what the tables may delete.
func (r *Room) Stores() []memory.Store {
	return []memory.Store{memory.Located(tables.PendingNationalValues, r.store.DropWaiting, func(by memory.Shortening) {
		if from, waiting := r.store.Waiting(); waiting && limit.Beyond(from, by.At) && r.cabA == r.now.CabALeads() {
			r.store.DropWaiting()
		}
	})}
}

// Describe tells the display what the national values allow the driver.
func (r *Room) Describe(f *dmi.Facts) {
	v := &r.store.inForce.Values
	f.DriverIDWhileRunning, f.AdhesionByDriver = v.DriverIDWhileRunning, v.DriverAdhesion
	f.OverrideSpeed = r.now.Standstill() || r.now.Speed() <= v.OverrideAllowedSpeed // 5.8.2.1 a
}

// Mismatch reports whether some of the values do not hold in a country, and leaves them in force.
func (r *Room) Mismatch(country uint16) bool {
	return slices.ContainsFunc(r.store.countries[:], func(list []uint16) bool { return excludes(list, country) })
}
