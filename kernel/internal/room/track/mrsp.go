package track

import (
	"slices"

	"evcgw/kernel/braking"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/tables"
)

// Train is what the MRSP depends on besides the track.
type Train struct {
	Mode etcs.Mode
	Data *etcs.TrainData
	// Model may be nil in a mode that has no MA.
	Model   *braking.Model
	Antenna etcs.Distance // from the front end
	// Ceiling is the speed restriction of the mode and of override.
	Ceiling etcs.Speed
}

// MRSP is the most restrictive speed profile. The zero value is ready for [MRSP.Build].
type MRSP struct {
	// Elements is in order, and its first has no start.
	Elements []braking.Ceiling

	restrictions []restriction
	cuts         []etcs.Distance
}

type restriction struct {
	from, to  etcs.Distance
	speed     etcs.Speed
	temporary bool
}

// Build computes the profile from the sources that 4.5.2 gives the mode, reusing
// its memory (3.13.7.2).
func (p *MRSP) Build(d *Description, t *Train) {
	p.collect(d, t)
	p.cuts = append(p.cuts[:0], -etcs.Infinite)
	for _, r := range p.restrictions {
		p.cuts = append(p.cuts, r.from, r.to)
	}
	slices.Sort(p.cuts)
	p.cuts = slices.Compact(p.cuts)

	everywhere := t.Ceiling
	if tables.TrainSpeed.Has(t.Mode) {
		everywhere = min(everywhere, t.Data.MaxSpeed) // 3.11.8
	}
	p.Elements = p.Elements[:0]
	for _, at := range p.cuts {
		if at < etcs.Infinite {
			p.Elements = append(p.Elements, braking.Ceiling{From: at, Speed: everywhere})
		}
	}
	for _, r := range p.restrictions {
		i, _ := slices.BinarySearch(p.cuts, r.from)
		for ; i < len(p.Elements) && p.Elements[i].From < r.to; i++ {
			if e := &p.Elements[i]; r.speed < e.Speed {
				e.Speed, e.Temporary = r.speed, r.temporary
			}
		}
	}
	p.Elements = slices.CompactFunc(p.Elements, func(a, b braking.Ceiling) bool { return a.Speed == b.Speed })
}

func (p *MRSP) collect(d *Description, t *Train) {
	p.restrictions = p.restrictions[:0]
	add := func(from, to etcs.Distance, speed etcs.Speed, wholeTrain, temporary bool) {
		if wholeTrain {
			to += t.Data.Length
		}
		// The seam joins neighbours and gives an element without length its due (3.6.3.2.2 e).
		p.restrictions = append(p.restrictions, restriction{from, max(from, to) + seam, speed, temporary})
	}
	if tables.TemporarySpeed.Has(t.Mode) {
		for i := range d.TSRs.list {
			if tsr := &d.TSRs.list[i]; !tsr.left {
				from, to := d.TSRs.extent(tsr)
				add(from, to, tsr.Speed, tsr.WholeTrain, true)
			}
		}
	}
	if !tables.StaticSpeed.Has(t.Mode) { // the other sources are active in the same modes
		return
	}
	for _, s := range d.Static {
		add(s.From, s.To, s.Value.For(t.Data), s.Value.WholeTrain, false)
	}
	for _, s := range d.AxleLoad {
		add(s.From, s.To, s.Value.For(t.Data), s.Value.WholeTrain, false)
	}
	for i := range d.BrakingDistance {
		s := &d.BrakingDistance[i]
		add(s.From, s.To, s.Value.speedFor(t.Model, t.Antenna), false, false)
	}
	for _, s := range d.Signalled {
		add(s.From, s.To, s.Value, false, false)
	}
	for _, c := range d.Crossings {
		if c.open {
			add(c.speedFrom, c.To, c.Speed, false, false) // 5.16.1.3
		}
	}
}
