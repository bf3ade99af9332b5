package areas

import (
	"slices"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/accept"
	"evcgw/kernel/internal/info"
	"evcgw/kernel/internal/limit"
	"evcgw/kernel/language"
)

// maxAreas is room for a whole packet 80 and a whole one by infill.
const maxAreas = 2 * 32

// read returns the areas of a message's packet 80, if it has one.
func (r *Room) read(m *info.Message) []area {
	p := language.Find[*language.ModeProfile](m.Packets)
	if p == nil {
		return nil
	}
	areas, start := make([]area, len(p.Areas)), m.At
	for i, a := range p.Areas {
		start += a.Distance // 3.6.3.2.4 a
		areas[i] = area{
			mode: a.Mode, ackStart: start - a.AckLength, start: start, end: start + a.Length,
			speed: a.Speed, startIsSvL: a.StartIsSvL, origin: m.OriginOf(p), excess: r.now.Excess(m.OriginOf(p)),
		}
		if a.Mode == etcs.SH {
			areas[i].end = etcs.Infinite // 3.12.4.2
		}
	}
	return areas
}

// TakeWithMA takes the areas that came with an accepted MA. They replace all others
// (3.12.4.3), or with infill those beyond its reference (3.12.4.3.1).
func (r *Room) TakeWithMA(m *info.Message, eoa limit.Stop) {
	areas := r.read(m)
	if asked := r.toAck(eoa); asked != nil { // a repeated area keeps its request
		for i := range areas {
			areas[i].asked = areas[i].mode == asked.mode && areas[i].near(r.now.Front())
		}
	}
	if in := r.required(eoa); in != nil && in.reached { // and it stays entered
		for i := range areas {
			areas[i].reached = areas[i].mode == in.mode && areas[i].start <= in.start+rounding
		}
	}
	if m.Infill {
		r.cut(m.At)
	} else {
		r.areas = r.areas[:0]
	}
	r.areas = append(r.areas, areas...)
	if extra := len(r.areas) - maxAreas; extra > 0 {
		r.log.Reject("the mode profile is full: its oldest areas are dropped", "3.12.4", r.areas[0].origin)
		r.areas = slices.Delete(r.areas, 0, extra)
	}
}

// Proposed returns the temporary EOA and SvL of the mode profile in message 9.
func (r *Room) Proposed(m *info.Message) limit.Areas {
	proposed := limit.NoAreas()
	for _, a := range r.read(m) {
		if a.mode != r.now.Mode() && a.end >= r.now.Front().MinSafe {
			proposed.Add(limit.Stop{At: a.start, Origin: a.origin}, a.startIsSvL)
		}
	}
	return proposed
}

// Inform tells the filters of 4.8 whether the train is in the message's LS area.
func (r *Room) Inform(s *accept.Situation, offered language.Packet, m *info.Message) {
	if _, toggles := offered.(*language.LSSMAToggle); toggles {
		s.InLSArea = slices.ContainsFunc(r.read(m), func(a area) bool { return a.mode == etcs.LS && a.holds(r.now.Front()) })
	}
}
