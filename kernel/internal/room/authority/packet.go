package authority

import (
	"time"

	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// New returns the MA of packet 12 or 15, which starts at a location. Its section
// timers and its LOA speed timer start at the time given (3.8.4.2.1, 3.8.4.3.1).
func New(p *language.Authority, start etcs.Distance, stamp time.Duration) MA {
	ma := MA{Start: start, Speed: p.TargetSpeed, SpeedDeadline: deadline(stamp, p.TargetTime)}
	add := func(s language.Section) {
		section := Section{End: start + s.Length, Deadline: etcs.Forever}
		if s.Timer != nil {
			section.Deadline, section.TimerStop = deadline(stamp, s.Timer.Time), start+s.Timer.Location
		}
		ma.Sections, start = append(ma.Sections, section), section.End
	}
	for _, s := range p.Sections {
		add(s)
	}
	add(p.EndSection)
	if t := p.EndTimer; t != nil && t.Time < etcs.Forever {
		ma.EndTimer = Timer{Given: true, Before: t.Location, TimeOut: t.Time}
	}
	if d := p.DangerPoint; d != nil {
		ma.DangerPoint = Beyond{Given: true, Distance: d.Distance, Release: releaseOf(d.ReleaseSpeed)}
	}
	if o := p.Overlap; o != nil {
		ma.Overlap = Beyond{Given: true, Distance: o.Distance, Release: releaseOf(o.ReleaseSpeed)}
		ma.OverlapTimer = Timer{Given: true, Before: o.TimerStart, TimeOut: o.Time} // even if infinite, 3.8.4.4.1
	}
	return ma
}

func deadline(start, timeOut time.Duration) time.Duration {
	if timeOut >= etcs.Forever {
		return etcs.Forever
	}
	return start + timeOut
}

func releaseOf(v etcs.Speed) Release {
	switch v {
	case language.OnboardSpeed:
		return Release{Kind: CalculatedRelease}
	case language.NationalSpeed:
		return Release{Kind: NationalRelease}
	}
	return Release{Kind: FixedRelease, Speed: v}
}
