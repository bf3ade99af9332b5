package info

import "evcgw/kernel/language"

// FromInfillDevice returns the message of a loop or a radio infill unit. It keeps the packets
// that are valid for a direction, and puts those after packet 136 into the infill part (8.4.1.4.4).
func FromInfillDevice(packets []language.Packet, d language.Direction, r Reference) *Message {
	var direct, infill []language.Packet
	var reference *language.InfillReference
	for _, p := range packets {
		if !p.Direction().Covers(d) {
			continue
		}
		r.Sent = append(r.Sent, Sent{Packet: p, In: r.Origin})
		switch start, startsInfill := p.(*language.InfillReference); {
		case startsInfill:
			reference = start
		case reference != nil:
			infill = append(infill, p)
		default:
			direct = append(direct, p)
		}
	}
	version := language.Version(r.Version)
	m := &Message{Reference: r, Packets: language.Translate(version, direct)}
	if reference != nil {
		m.InfillPart = &Message{Reference: r, Packets: language.Translate(version, infill)}
		m.InfillPart.Group, m.InfillPart.Infill = reference.Group, true
	}
	return m
}
