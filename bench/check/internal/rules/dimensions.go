package rules

import (
	"evcgw/bench/check/internal/line"
	"evcgw/kernel/language"
)

// The rules in this file bound what one packet or message holds (Subset-040 4.3.2.1.1).

// atMostIterations bounds the N_ITER of a packet.
func atMostIterations[P language.Packet](most int, iterations func(P) int) func(*judge) {
	return eachPacket(func(j *judge, _ *line.Part, p P, e *line.Entry) {
		if n := iterations(p); n > most {
			j.fail(e, "packet %d has N_ITER %d; at most %d is allowed", p.Number(), n, most)
		}
	})
}

// atMostPackets bounds the packets of one number in a whole message.
func atMostPackets(number uint8, most int) func(*judge) {
	return eachTransmission(func(j *judge, t *line.Transmission) {
		var entries []*line.Entry
		for _, e := range t.Entries {
			for _, p := range e.Packets() {
				if p.Number() == number {
					entries = append(entries, e)
				}
			}
		}
		if len(entries) > most {
			j.fail(entries[0], "the message has packet %d %d times; at most %d are allowed", number, len(entries), most).with(entries...)
		}
	})
}

// Where the first element stands before N_ITER, the iterations are one fewer than the elements.

func level1Sections(p *language.Level1MA) int                    { return len(p.Sections) }
func level23Sections(p *language.Level23MA) int                  { return len(p.Sections) }
func shuntingGroups(p *language.ShuntingBalises) int             { return len(p.Groups) }
func staffResponsibleGroups(p *language.SRBalises) int           { return len(p.Groups) }
func reportLocations(p *language.ReportParameters) int           { return len(p.Locations) }
func furtherModeAreas(p *language.ModeProfile) int               { return len(p.Areas) - 1 }
func furtherLinks(p *language.Linking) int                       { return len(p.Links) - 1 }
func furtherMetalMasses(p *language.BigMetalMasses) int          { return len(p.Areas) - 1 }
func furtherConditions(p *language.TrackConditions) int          { return len(p.Conditions) - 1 }
func furtherAxleLoadAreas(p *language.AxleLoadProfile) int       { return len(p.Areas) - 1 }
func furtherPlatforms(p *language.StationPlatforms) int          { return len(p.Platforms) - 1 }
func furtherSuitabilities(p *language.RouteSuitability) int      { return len(p.Changes) - 1 }
func furtherBrakingAreas(p *language.BrakingDistanceProfile) int { return len(p.Areas) - 1 }

func axleLoadSpeeds(p *language.AxleLoadProfile) (most int) {
	for _, area := range p.Areas {
		most = max(most, len(area.Speeds))
	}
	return most
}

func nationalSystemDataSize(j *judge, _ *line.Part, p *language.ExternalData, e *line.Entry) {
	const most = 222
	if p.User != language.NationalSystemUser {
		return
	}
	header := 8 + 2 + 13 + 9 + 8 // NID_PACKET, Q_DIR, L_PACKET, NID_XUSER, NID_NTC
	if e.Version.X() == 1 {
		header -= 8
	}
	if size := (header + p.Data.Bits + 7) / 8; size > most {
		j.fail(e, "packet 44 for a national system has %d bytes; at most %d are allowed", size, most)
	}
}
