package authority

import (
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/info"
	"evcgw/kernel/internal/limit"
	"evcgw/kernel/language"
	"evcgw/kernel/origin"
)

// Read returns the MA of packet 12 or 15. Its section timers and its LOA speed timer
// start at the message's time stamp (3.8.4.2.1, 3.8.4.3.1).
func Read(offered language.Packet, m *info.Message) (ma MA, isAuthority bool) {
	switch p := offered.(type) {
	case *language.Level1MA:
		return newMA(&p.Authority, m, m.OriginOf(p)), true
	case *language.Level23MA:
		return newMA(&p.Authority, m, m.OriginOf(p)), true
	}
	return MA{}, false
}

func newMA(p *language.Authority, m *info.Message, from origin.Origin) MA {
	start, stamp := m.At, m.Stamp
	ma := MA{Start: start, Speed: p.TargetSpeed, SpeedDeadline: stamp + p.TargetTime}
	add := func(s language.Section) {
		section := Section{End: start + s.Length, Origin: from}
		if s.Timer != nil && m.FrontThen.MinSafe <= start+s.Timer.Location { // else it is stopped already (3.8.4.2.3)
			section.Timed, section.Deadline, section.TimerStop = true, stamp+s.Timer.Time, start+s.Timer.Location
		}
		ma.Sections, start = append(ma.Sections, section), section.End
	}
	for _, s := range p.Sections {
		add(s)
	}
	add(p.EndSection)
	if t := p.EndTimer; t != nil { // even if infinite, 3.8.4.1.3
		ma.EndTimer = Timer{Given: true, Before: t.Location, TimeOut: t.Time, Origin: from}
	}
	if d := p.DangerPoint; d != nil {
		ma.DangerPoint = Beyond{Distance: d.Distance, Release: releaseOf(d.ReleaseSpeed)}
	}
	if o := p.Overlap; o != nil {
		ma.Overlap = &Beyond{Distance: o.Distance, Release: releaseOf(o.ReleaseSpeed)}
		ma.OverlapTimer = Timer{Given: true, Before: o.TimerStart, TimeOut: o.Time} // even if infinite, 3.8.4.4.1
	}
	return ma
}

func releaseOf(v etcs.Speed) limit.Release {
	switch v {
	case language.OnboardSpeed:
		return limit.Release{Kind: limit.CalculatedRelease}
	case language.NationalSpeed:
		return limit.Release{Kind: limit.NationalRelease}
	}
	return limit.Release{Kind: limit.FixedRelease, Speed: v}
}
