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
}

// MRSP is the most restrictive speed profile. The zero value is ready for [MRSP.Build].
type MRSP struct {
	// Elements is in order, and its first has no start. It is the lowest of the other two.
	Elements     []braking.Ceiling
	Everywhere   limit.Ceiling
	Restrictions []limit.Restriction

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
	p.cuts = slices.Compact(p.cuts)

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

func (p *MRSP) collect(d *Description, t *Train) {
	p.Restrictions = p.Restrictions[:0]
	add := func(from, to etcs.Distance, speed etcs.Speed, wholeTrain, temporary bool, by origin.Origin) {
		if wholeTrain {
			to += t.Data.Length
		}
		// The seam joins neighbours and gives an element without length its due (3.6.3.2.2 e).
		p.Restrictions = append(p.Restrictions, limit.Restriction{From: from, To: max(from, to) + seam, Speed: speed, Temporary: temporary, Origin: by})
	}
	if tables.TemporarySpeed.Has(t.Mode) {
		for i := range d.TSRs.list {
			if tsr := &d.TSRs.list[i]; !tsr.left {
				from, to := d.TSRs.extent(tsr)
				add(from, to, tsr.Speed, tsr.WholeTrain, true, tsr.Origin)
			}
		}
	}
	if !tables.StaticSpeed.Has(t.Mode) { // the other sources are active in the same modes
		return
	}
	for _, s := range d.Static {
		add(s.From, s.To, s.Value.For(t.Data), s.Value.WholeTrain, false, s.Origin)
	}
	for _, s := range d.AxleLoad {
		add(s.From, s.To, s.Value.For(t.Data), s.Value.WholeTrain, false, s.Origin)
	}
	for i := range d.BrakingDistance {
		s := &d.BrakingDistance[i]
		add(s.From, s.To, s.Value.speedFor(t.Model, t.Antenna), false, false, s.Origin)
	}
	for _, s := range d.Signalled {
		add(s.From, s.To, s.Value, false, false, s.Origin)
	}
	for _, c := range d.Crossings {
		if c.open {
			add(c.speedFrom, c.To, c.Speed, false, false, c.Origin) // 5.16.1.3
		}
	}
}
