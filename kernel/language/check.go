package language

import (
	"fmt"
	"slices"
)

// Check applies the rules that span a decoded message's packets: which may stand
// in it (8.4.4.4), and which may stand twice (8.4.1.4).
func (m *Message) Check(v Version) error { return m.check(min(v.layouts(), V20)) }

func (m *Message) check(layouts Version) error {
	kind := messageKindIn(m.ID, layouts)
	optional := kind.optional
	if layouts.X() == 1 && kind.optionalV1 != nil {
		optional = kind.optionalV1
	}
	for _, p := range m.Packets {
		_, unknown := p.(*UnknownPacket)
		n := p.Number()
		switch {
		case unknown && optional != nil: // 3.17.3.11 c
		case kind.report && n <= 1, slices.Contains(kind.required, n), slices.Contains(optional, n):
		default:
			return fmt.Errorf("message %d may not hold packet %d (8.4.4.4)", m.ID, n)
		}
	}
	return CheckRepeats(m.Packets)
}

// CheckRepeats refuses a packet that stands twice for one direction, unless it
// may (8.4.1.4). Infill information, which follows packet 136, counts apart.
func CheckRepeats(packets []Packet) error {
	for i, p := range packets {
		for _, later := range packets[i+1:] {
			if !overlap(p.Direction(), later.Direction()) {
				continue
			}
			if _, infill := later.(*InfillReference); infill {
				break
			}
			if p.Number() == later.Number() && !mayRepeat(p, later) {
				return fmt.Errorf("packet %d stands twice for the same direction (8.4.1.4)", p.Number())
			}
		}
	}
	return nil
}

// mayRepeat holds the exceptions 8.4.1.4.1 to 8.4.1.4.9 for two packets of one number.
func mayRepeat(first, second Packet) bool {
	switch p := first.(type) {
	case *TSR:
		other, ok := second.(*TSR)
		return !ok || p.ID == NonRevocable || p.ID != other.ID
	case *TSRRevocation:
		other, ok := second.(*TSRRevocation)
		return !ok || p.ID != other.ID
	case *LevelCrossing:
		other, ok := second.(*LevelCrossing)
		return !ok || p.ID != other.ID
	case *CoverOrder:
		other, ok := second.(*CoverOrder)
		return !ok || p.Marker != other.Marker || p.Country != other.Country
	case *ExternalData, *TrainExternalData, *DefaultInformation, *InhibitConsistencyReaction,
		*CoverMarker, *CoverMarkerV1, *UnknownPacket:
		return true
	}
	return false
}
