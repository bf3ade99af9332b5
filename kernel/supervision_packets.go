package kernel

import (
	"fmt"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/modes"
	"evcgw/kernel/internal/room/authority"
	"evcgw/kernel/internal/room/national"
	"evcgw/kernel/internal/room/track"
	"evcgw/kernel/language"
)

// storeSupervision is offered every accepted packet: national values and
// linking first, then track description, then the MA.
func (k *Kernel) storeSupervision(m *message, p packet) {
	s := &k.sup
	switch p := p.(type) {
	case *language.NationalValues:
		k.storeNationalValues(m, p)
	case *language.Level1MA:
		k.storeLevel1MA(m, p)
	case *language.Level23MA:
		k.takeMA(authority.New(&p.Authority, m.at, m.stamp), false)
		s.track.Signalled = nil // 3.11.6.3.1
	case *language.Repositioning:
		if k.hasMA() {
			s.ma.Reposition(m.at, m.at+p.Length)
			s.stale = true
		}
	case *language.InhibitTSRs:
		s.tsrsInhibited = true // 3.11.5.13
	case *language.LSSMAToggle:
		if s.lssma.ordered, s.lssma.from = p.On, m.stamp+p.Delay; m.released { // 4.4.19.1.4.2, 4.4.19.1.4.4
			s.lssma.from = k.now + p.Delay
		}
	case *language.GenericLSMarker:
		s.lssma.generic = true
	default:
		k.storeTrack(m, p)
	}
}

// storeTrack takes track description. More of it than there is room for is a fault:
// to drop a restriction would be unsafe.
func (k *Kernel) storeTrack(m *message, p packet) {
	k.followReference() // what is stored must refer to the same LRBG as what comes
	if !k.sup.track.Store(p, m.at, m.unlinked) {
		return
	}
	k.trackChanged()
	if k.sup.track.Overfull() {
		k.sup.track = track.Description{}
		k.takeFault(Fault{Source: "track description", Reason: fmt.Sprintf("more than %d elements of one kind", track.MaxElements)})
	}
}

func (k *Kernel) storeNationalValues(m *message, p *language.NationalValues) {
	set := &national.Set{Values: p.Values, Countries: p.Countries}
	if len(set.Countries) == 0 { // version 1 may name none
		set.Countries = []uint16{m.group.Country()}
	}
	set.Omits[national.BrakingCurve] = p.NoBrakingValues                    // 6.6.3.2.3 [2]
	set.Omits[national.Version2] = p.Version1 && k.data.version >= version2 // 6.6.3.2.3 [1a], [1b]
	from, cabA := m.at+p.Distance, k.pos.train.CabALeads()
	if m.against { // the place lies ahead on the axis of the other cab
		from, cabA = -m.at+p.Distance, !cabA
	}
	if p.Distance == language.Now {
		from = -etcs.Infinite
	}
	k.announceNationalValues(set, from, cabA)
}

// storeLevel1MA takes an MA with its signalling related speed restriction (3.11.6).
func (k *Kernel) storeLevel1MA(m *message, p *language.Level1MA) {
	if p.MainSpeed == 0 && !m.infill {
		k.trip(modes.TripOrder) // 3.11.6.4
		return
	}
	k.takeMA(authority.New(&p.Authority, m.at, m.stamp), m.infill)
	k.storeSignalledSpeed(m, p)
	if profile := language.Find[*language.ModeProfile](m.packets); profile != nil && language.Find[*language.GenericLSMarker](m.packets) == nil {
		for _, area := range profile.Areas {
			k.sup.lssma.generic = k.sup.lssma.generic && area.Mode != etcs.LS // 4.4.19.1.4.8
		}
	}
}

// storeSignalledSpeed takes the signalling related speed restriction of packet 12.
func (k *Kernel) storeSignalledSpeed(m *message, p *language.Level1MA) {
	from := -etcs.Infinite // 3.11.6.2
	if m.infill {
		from = m.at
	}
	if p.MainSpeed > 0 { // 3.11.6.5
		k.sup.track.Signalled.Replace(from, track.Stretch[etcs.Speed]{From: from, To: etcs.Infinite, Value: p.MainSpeed})
		k.trackChanged()
	}
}

// authorityIn returns the MA in packet 12 or 15.
func authorityIn(m *message, p packet) authority.MA {
	if level1, ok := p.(*language.Level1MA); ok {
		return authority.New(&level1.Authority, m.at, m.stamp)
	}
	return authority.New(&p.(*language.Level23MA).Authority, m.at, m.stamp)
}

// authorityCovered reports whether the stored SSP and gradient cover the MA in
// packet 12 or 15, from the front end to the SvL (3.7.2.3, 4.8.3 [4]).
func (k *Kernel) authorityCovered(m *message, p packet) bool {
	ma := authorityIn(m, p)
	return k.sup.track.Covers(min(k.front().Estimated, ma.Reach()), ma.Reach())
}

// grantShortening answers message 9 with 137 or 138, and reports whether the
// shorter MA in packet 15 is now the one in use (3.8.6).
func (k *Kernel) grantShortening(m *message, p packet) bool {
	ma := authorityIn(m, p)
	granted := k.canStopFor(&ma, k.proposedLimits(m))
	answer := &language.Message{ID: language.MsgShortenRejected, Answers: m.radio.Time}
	if granted {
		answer.ID = language.MsgShortenGranted
		k.takeMA(ma, false)
	} else {
		k.reject("request to shorten the MA: the train is beyond its indication limit", "3.8.6.1")
	}
	k.sendTo(m.rbc, answer) // 3.8.6.1 c
	return granted
}

// proposedLimits returns the temporary EOA and SvL of the mode profile in message 9.
func (k *Kernel) proposedLimits(m *message) modeLimits {
	limits := modeLimits{srEnd: etcs.Infinite, areaStart: etcs.Infinite, svlStart: etcs.Infinite}
	profile := language.Find[*language.ModeProfile](m.packets)
	if profile == nil {
		return limits
	}
	start := m.at
	for _, area := range profile.Areas {
		if start += area.Distance; area.Mode == k.mode || start+area.Length < k.front().MinSafe {
			continue
		}
		if limits.areaStart = min(limits.areaStart, start); area.StartIsSvL {
			limits.svlStart = min(limits.svlStart, start)
		}
	}
	return limits
}

// supervisionMessage is offered every accepted radio message, before its packets.
func (k *Kernel) supervisionMessage(m *message) {
	s, r := &k.sup, m.radio
	answer := func(result language.StopResult) { // 3.10.1.4
		k.sendTo(m.rbc, &language.Message{ID: language.MsgStopAck, Emergency: r.Emergency, StopResult: result})
	}
	switch r.ID {
	case language.MsgConditionalStop:
		answer(k.stopAt(r.Emergency, m.at+r.Distance, m.frontThen))
	case language.MsgUnconditionalStop:
		s.stops.Accept(r.Emergency, false)
		k.trip(modes.EmergencyStop) // 3.10.2.3
		answer(language.StopUnconditional)
	case language.MsgStopRevocation:
		s.stops.Revoke(r.Emergency)
	case language.MsgTAFRequest:
		s.trackAhead = trackAheadFree{stored: true, from: m.at + r.Distance, to: m.at + r.Distance + r.Length} // 3.15.5.6
	default:
	}
}

// stopAt takes a conditional emergency stop, given the front end at its reception (3.10.2.2).
func (k *Kernel) stopAt(id uint8, at etcs.Distance, front etcs.Span) language.StopResult {
	if front.MinSafe > at {
		k.reject("conditional emergency stop: the train has passed its location", "3.10.2.2")
		return language.StopRejected
	}
	k.sup.stops.Accept(id, true)
	result := language.StopAcceptedSameEOA
	if k.hasMA() && k.sup.ma.StopAt(at) {
		result = language.StopAcceptedNewEOA
	}
	k.shorten(at) // A.3.4 a
	return result
}

// confirmTrackAheadFree passes the driver's word on to the RBC (3.15.5.4).
func (k *Kernel) confirmTrackAheadFree() {
	if k.trackAheadFreeRequested() {
		k.sup.trackAhead = trackAheadFree{}
		k.sendToRBC(&language.Message{ID: language.MsgTAFGranted})
	}
}
