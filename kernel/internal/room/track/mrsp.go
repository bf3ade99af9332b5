package track

import (
	"slices"

	"evcgw/kernel/braking"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/limit"
	"evcgw/kernel/internal/tables"
	"evcgw/kernel/origin"
)

// Train is what the MRSP depends on besides the track.
type Train struct {
	Mode etcs.Mode
	Data *etcs.TrainData
	// Model may be nil in a mode that has no MA.
	Model   *braking.Model
	Antenna etcs.Distance // from the front end
	// Ceiling is the speed restriction of the mode and of override.
	Ceiling limit.Ceiling
	// Excess and MinSafeFront serve the restrictions from groups marked as unlinked.
	Excess       Excess
	MinSafeFront etcs.Distance
}

// MRSP is the most restrictive speed profile. The zero value is ready for [MRSP.Build].
type MRSP struct {
	// Elements is in order, and its first has no start. It is the lowest of the other two.
	Elements     []braking.Ceiling
	Everywhere   limit.Ceiling
	Restrictions []limit.Restriction

	// Until is the min safe front end at which the profile has to be built anew, as the train
	// has left a restriction whose ends have crossed; see collect.
	Until etcs.Distance

	cuts []etcs.Distance
}

// Build computes the profile from the sources that 4.5.2 gives the mode, reusing
// its memory (3.13.7.2).
func (p *MRSP) Build(d *Description, t *Train) {
	p.collect(d, t)
	p.cuts = append(p.cuts[:0], -etcs.Infinite)
	for _, r := range p.Restrictions {
		p.cuts = append(p.cuts, r.From, r.To)
	}
	slices.Sort(p.cuts)

	p.Everywhere = t.Ceiling
	if tables.TrainSpeed.Has(t.Mode) {
		p.Everywhere = p.Everywhere.Or(limit.Ceiling{Speed: t.Data.MaxSpeed, Origin: origin.Origin{Source: origin.TrainData}}) // 3.11.8
	}
	p.Elements = p.Elements[:0]
	for _, at := range p.cuts {
		if at < etcs.Infinite {
			p.Elements = append(p.Elements, braking.Ceiling{From: at, Speed: p.Everywhere.Speed})
		}
	}
	for _, r := range p.Restrictions {
		i, _ := slices.BinarySearch(p.cuts, r.From)
		for ; i < len(p.Elements) && p.Elements[i].From < r.To; i++ {
			if e := &p.Elements[i]; r.Speed < e.Speed {
				e.Speed, e.Temporary = r.Speed, r.Temporary
			}
		}
	}
	p.Elements = slices.CompactFunc(p.Elements, func(a, b braking.Ceiling) bool { return a.Speed == b.Speed })
}

// collect lists the restrictions. The monitoring has one front end for all, so the ends of
// one with a confidence interval of its own are moved by the difference (3.6.4.7.1). Those of a
// short one may cross in that move. It then has no length, and goes once the train has left it.
func (p *MRSP) collect(d *Description, t *Train) {
	p.Restrictions, p.Until = p.Restrictions[:0], etcs.Infinite
	put := func(r limit.Restriction, wholeTrain bool) {
		if wholeTrain {
			r.To += t.Data.Length
		}
		if r.To < r.From && t.Excess(r.Origin) < 0 {
			if t.MinSafeFront > r.To {
				return
			}
			p.Until = min(p.Until, r.To)
		}
		// The seam joins neighbours and gives an element without length its due (3.6.3.2.2 e).
		r.To = max(r.From, r.To) + limit.Seam
		p.Restrictions = append(p.Restrictions, r)
	}
	area := func(from, to etcs.Distance, speed etcs.Speed, by origin.Origin) limit.Restriction {
		return limit.Restriction{From: from - t.Excess(by), To: to + t.Excess(by), Speed: speed, Origin: by}
	}
	if tables.TemporarySpeed.Has(t.Mode) {
		for _, tsr := range d.TSRs.list {
			r := area(tsr.From, tsr.To, tsr.Speed, tsr.Origin)
			r.Temporary = true
			put(r, tsr.WholeTrain)
		}
	}
	if !tables.StaticSpeed.Has(t.Mode) { // the other sources are active in the same modes
		return
	}
	for i, s := range d.Static {
		put(continuous(d.Static, i, t.Excess, func(v *StaticSpeed) etcs.Speed { return v.For(t.Data) }), s.Value.WholeTrain)
	}
	for _, s := range d.AxleLoad {
		put(area(s.From, s.To, s.Value.For(t.Data), s.Origin), s.Value.WholeTrain)
	}
	for i := range d.BrakingDistance {
		s := &d.BrakingDistance[i]
		put(area(s.From, s.To, s.Value.speedFor(t.Model, t.Antenna), s.Origin), false)
	}
	for i := range d.Signalled {
		put(continuous(d.Signalled, i, t.Excess, func(v *etcs.Speed) etcs.Speed { return *v }), false)
	}
	for _, c := range d.Crossings {
		if c.open { // 5.16.1.3
			put(limit.Restriction{From: c.speedFrom, To: c.To + c.excess, Speed: c.Speed, Origin: c.Origin}, false)
		}
	}
}
