package rules

import (
	"slices"

	"evcgw/bench/check/internal/line"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// The rules in this file judge a packet, or the packets that a message has for one direction.

func noRepeats(j *judge, part *line.Part) {
	for i, p := range part.Packets {
		if _, infill := p.Sent.(*language.InfillReference); infill {
			continue // 8.4.1.4.4
		}
		for _, earlier := range part.Packets[:i] {
			if earlier.Sent.Number() != p.Sent.Number() || language.CheckRepeats([]language.Packet{earlier.Sent, p.Sent}) == nil {
				continue
			}
			if tsr, ok := p.Sent.(*language.TSR); ok {
				j.fail(earlier.Entry, "two TSRs of one message have the identity %d; each revocable one needs its own (Subset-026 8.4.1.4.2)", tsr.ID).with(p.Entry)
			} else {
				j.fail(earlier.Entry, "packet %d stands twice for one direction in one message, without an identity of its own (Subset-026 8.4.1.4)", p.Sent.Number()).with(p.Entry)
			}
			break
		}
	}
}

// restricts reports whether a train that misses the packet is surely less restricted.
func restricts(packet language.Packet) bool {
	switch p := packet.(type) {
	case *language.TSR:
		return true
	case *language.LevelCrossing:
		return p.Unprotected
	case *language.Level1MA:
		return p.MainSpeed == 0
	case *language.StopIfInSR:
		return p.Stop
	case *language.DangerForShunting:
		return p.Stop
	}
	return false
}

// mayRestrict holds the packets whose loss is unsafe on some lines.
var mayRestrict = []uint8{3, 12, 21, 27, 41, 46, 51, 52, 70, 71, 80, 141}

func inhibitionOnlyIfSafe(j *judge, part *line.Part, _ *language.InhibitConsistencyReaction, e *line.Entry) {
	var doubt *line.Packet
	for _, other := range part.Parts {
		for _, p := range other.Packets {
			switch {
			case other.Dir != part.Dir:
			case restricts(p.Meaning):
				j.fail(e, "packet 145 stands beside packet %d for the same direction; a train that misses that restriction would not be braked", p.Sent.Number()).with(p.Entry)
				return
			case doubt == nil && slices.Contains(mayRestrict, p.Meaning.Number()):
				doubt = &p
			}
		}
	}
	if doubt != nil {
		j.warn(e, "packet 145 stands beside packet %d for the same direction; that is allowed only if missing it is safe", doubt.Sent.Number()).with(doubt.Entry)
	}
}

// lacks reports whether a companion that is not present is surely absent.
func lacks(j *judge, part *line.Part, present bool) bool {
	if !present && part.Partial {
		j.skip(part.Packets[0].Entry, noContent)
		return false
	}
	return !present
}

func shuntingListHasProfile(j *judge, part *line.Part, _ *language.ShuntingBalises, e *line.Entry) {
	if radio := part.Radio(); radio != nil && radio.ID == language.MsgSHAuthorised {
		return
	}
	profile, _ := line.First[*language.ModeProfile](part)
	shunting := profile != nil && slices.ContainsFunc(profile.Areas, func(a language.ModeArea) bool { return a.Mode == etcs.SH })
	if lacks(j, part, shunting) {
		j.fail(e, "packet 49 is sent without a mode profile for shunting (packet 80)")
	}
}

func onlyInfillFromLoops(j *judge, part *line.Part) {
	allowed := []uint8{13, 44, 180, 254}
	switch radio := part.Radio(); {
	case part.Infill || part.Group != nil:
		return
	case radio == nil:
	case radio.ID == language.MsgInfillMA || line.Has[*language.RIUSessionManagement](part):
		allowed = []uint8{44, 45, 143, 180, 254}
	default:
		return
	}
	for _, p := range part.Packets {
		if !slices.Contains(allowed, p.Sent.Number()) {
			j.fail(p.Entry, "%s sends packet %d, but not as infill information; only packets %v may be sent so", sender(part.Transmission), p.Sent.Number(), allowed)
		}
	}
}

// The packets that may be infill information.
var (
	infillPackets   = []uint8{5, 12, 21, 27, 39, 40, 41, 44, 49, 51, 52, 65, 66, 67, 68, 69, 70, 71, 80, 88, 133, 136, 138, 139}
	infillPacketsV1 = []uint8{5, 12, 21, 27, 39, 41, 44, 49, 51, 65, 66, 67, 68, 70, 71, 80, 136, 138, 139, 206, 207, 239}
)

func infillContent(old bool, allowed []uint8) func(*judge) {
	return eachPart(func(j *judge, part *line.Part) {
		if !part.Infill || version1(part) != old {
			return
		}
		for _, p := range part.Packets {
			if _, unknown := p.Sent.(*language.UnknownPacket); !unknown && !slices.Contains(allowed, p.Sent.Number()) {
				j.fail(p.Entry, "packet %d follows packet 136, but may not be infill information", p.Sent.Number())
			}
		}
	})
}

func infillTransitionHasDistance(j *judge, part *line.Part, p *language.LevelTransition, e *line.Entry) {
	if part.Infill && p.Distance == language.Now {
		j.fail(e, `a level transition in infill information has D_LEVELTR "now"; it must be 0 m`)
	}
}

func modeAreasApart(j *judge, _ *line.Part, p *language.ModeProfile, e *line.Entry) {
	for i, next := range p.Areas[1:] {
		// The length of a shunting area means nothing (3.12.4.2).
		area := p.Areas[i]
		if area.Mode != etcs.SH && next.Distance < area.Length-line.Hair || next.Distance == 0 {
			j.fail(e, "mode profile area %d begins %s after the start of area %d, inside it; areas may not overlap", i+2, metres(next.Distance), i+1)
		}
	}
}

// tripOrder returns the entry of the part's level 1 authority if that has V_MAIN 0.
func tripOrder(part *line.Part) *line.Entry {
	if ma, e := line.First[*language.Level1MA](part); ma != nil && ma.MainSpeed == 0 {
		return e
	}
	return nil
}

func modeProfileAtStopStartsAtZero(j *judge, part *line.Part, p *language.ModeProfile, e *line.Entry) {
	if stop := tripOrder(part); stop != nil && !version1(part) && p.Areas[0].Distance > 0 {
		j.fail(e, "the mode profile of an authority with V_MAIN 0 starts at %s; it must start at 0 m", metres(p.Areas[0].Distance)).with(stop)
	}
}

func noModeProfileAtStop(j *judge, part *line.Part, _ *language.ModeProfile, e *line.Entry) {
	if stop := tripOrder(part); stop != nil && version1(part) {
		j.fail(e, "an authority with V_MAIN 0 has a mode profile; system version 1 allows none").with(stop)
	}
}

func modeProfileHasAuthority(j *judge, part *line.Part, _ *language.ModeProfile, e *line.Entry) {
	if ma, _ := part.Authority(); lacks(j, part, ma != nil || sendsAuthorityAmiss(part)) {
		j.fail(e, "the mode profile is sent without its movement authority")
	}
}

// sendsAuthorityAmiss reports whether the message has an authority that its medium may not carry.
func sendsAuthorityAmiss(part *line.Part) bool {
	return slices.ContainsFunc(part.Entries, func(e *line.Entry) bool {
		return slices.ContainsFunc(e.Packets(), func(p language.Packet) bool {
			return (p.Number() == 12 || p.Number() == 15) && p.Direction().Covers(part.Dir) && e.CheckMedium(p) != nil
		})
	})
}

func reversingAreaSupervised(j *judge, part *line.Part, _ *language.ReversingArea, e *line.Entry) {
	if lacks(j, part, line.Has[*language.ReversingSupervision](part)) {
		j.fail(e, "the reversing area (packet 138) is sent without its distance and speed (packet 139)")
	}
}

func repositioningWithoutAuthority(j *judge, part *line.Part, _ *language.Repositioning, e *line.Entry) {
	if ma, entry := part.Authority(); ma != nil {
		j.fail(e, "the message has repositioning information and a movement authority for one direction; it may have only one").with(entry)
	}
}

func eachText(check func(*judge, *language.TextDisplay, *line.Entry)) func(*judge) {
	return all(
		eachPacket(func(j *judge, _ *line.Part, p *language.PlainText, e *line.Entry) { check(j, &p.TextDisplay, e) }),
		eachPacket(func(j *judge, _ *line.Part, p *language.FixedText, e *line.Entry) { check(j, &p.TextDisplay, e) }),
	)
}

func textEndNeedsStart(j *judge, text *language.TextDisplay, e *line.Entry) {
	if text.Length != etcs.Infinite && text.Distance == etcs.Infinite {
		j.fail(e, "the text ends after %s, but has no start location to count from", metres(text.Length))
	}
}

func textReportNamesRBC(j *judge, text *language.TextDisplay, e *line.Entry) {
	if text.Report != nil && text.Report.RBC.Number() == language.LastKnownRBC {
		j.fail(e, `the text's acknowledgement goes to NID_RBC 16383, "the last known RBC"; it must name one`)
	}
}

func handoverNamesRBC(j *judge, _ *line.Part, p *language.RBCTransition, e *line.Entry) {
	if p.RBC.Number() == language.LastKnownRBC {
		j.fail(e, `the RBC transition order has NID_RBC 16383, "the last known RBC"; it must name the accepting one`)
	}
}

func nationalValuesHaveCountry(j *judge, _ *line.Part, p *language.NationalValues, e *line.Entry) {
	if len(p.Countries) == 0 {
		j.fail(e, "the national values name no country; at least one is needed")
	}
}
