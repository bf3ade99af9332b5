package balise

import (
	"slices"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/info"
	"evcgw/kernel/internal/position"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/language"
	"evcgw/kernel/origin"
)

const (
	// metalImmunity is D_Metal (A.3.1).
	metalImmunity = 300 * etcs.Metre
	// maxMasses bounds the stored areas, at two full packets.
	maxMasses = 64
)

// Mass is an area of big metal masses (3.12.1.3 i).
type Mass struct {
	Start, End etcs.Distance
	Origin     origin.Origin
}

// Alarm is the integrity alarm of the balise transmission, and the areas that excuse it (3.15.7).
type Alarm struct {
	masses []Mass
	on     bool
	since  etcs.Distance // the path at which the alarm last had an excuse
}

// takeMasses stores the areas of packet 67 in place of those from the start of the first
// (3.7.3.1 f). It works on an axis that grows in the direction for which they are given.
func (r *Room) takeMasses(p *language.BigMetalMasses, m *info.Message) {
	a, ahead, from := &r.alarm, m.Ahead(), m.OriginOf(p)
	if ahead == position.Against {
		a.mirror()
		defer a.mirror()
	}
	at, antenna := ahead.Of(m.At), r.now.Antenna()
	a.DeleteBeyond(at + p.Areas[0].Distance)
	passed := min(ahead.Of(antenna.MinSafe), ahead.Of(antenna.MaxSafe)) - metalImmunity
	masses := slices.DeleteFunc(a.masses, func(m Mass) bool { return m.End < passed })
	for _, area := range p.Areas {
		at += area.Distance
		masses = append(masses, Mass{Start: at, End: at + area.Length, Origin: from})
	}
	a.masses = limited(r.log, masses, maxMasses, "big metal masses", "3.15.7", from)
}

// mirror turns the track axis round.
func (a *Alarm) mirror() {
	for i, m := range a.masses {
		a.masses[i].Start, a.masses[i].End = -m.End, -m.Start
	}
}

// DeleteBeyond resumes the initial state from a location on, and reports whether an area lay there.
func (a *Alarm) DeleteBeyond(at etcs.Distance) bool {
	went := slices.ContainsFunc(a.masses, func(m Mass) bool { return m.End > at })
	a.masses = slices.DeleteFunc(a.masses, func(m Mass) bool { return m.Start >= at })
	for i := range a.masses {
		a.masses[i].End = min(a.masses[i].End, at)
	}
	return went
}

// Delete forgets all areas.
func (a *Alarm) Delete() { a.masses = a.masses[:0] }

// SetAlarm takes the state of the BTM's integrity alarm.
func (r *Room) SetAlarm(on bool) {
	if on && !r.alarm.on {
		r.alarm.since = r.now.Path()
	}
	r.alarm.on = on
}

// SuperviseAlarm is 3.15.7.
func (r *Room) SuperviseAlarm() {
	if r.alarm.on && !r.alarmExcused() && r.now.Mode() != etcs.RV && !r.now.Faulty() { // 4.4.18.1.11
		r.out.Post(result.Fault{
			Source: "BTM", Reason: "integrity alarm outside an announced big metal mass", Origin: origin.Origin{Source: origin.OnBoard},
		})
	}
}

// alarmExcused reports whether the antenna may be over an announced mass (3.12.1.2.1.2), or
// the level is 0 or NTC, where an alarm is borne for a distance (3.15.7.2).
func (r *Room) alarmExcused() bool {
	for _, m := range r.alarm.masses {
		antenna := position.Widen(r.now.Antenna(), r.now.Excess(m.Origin))
		if antenna.MaxSafe >= m.Start && antenna.MinSafe <= m.End {
			r.alarm.since = r.now.Path()
			return true
		}
	}
	return r.now.Level().In(etcs.L0, etcs.LNTC) && r.now.Path()-r.alarm.since <= metalImmunity
}
