package language

import (
	"fmt"
	"strings"
)

// Medium is a kind of trackside device that transmits packets (7.3.3.10), or a set of them.
type Medium uint8

// The media.
const (
	MediumBalise Medium = 1 << iota
	MediumLoop
	MediumRBC
	MediumRIU

	anyMedium = MediumBalise | MediumLoop | MediumRBC | MediumRIU
)

// String lists the media, as in "a balise or an RBC".
func (m Medium) String() string {
	var names []string
	for bit, name := range []string{"a balise", "a loop", "an RBC", "a radio infill unit"} {
		if m>>bit&1 == 1 {
			names = append(names, name)
		}
	}
	if len(names) < 2 {
		return strings.Join(names, "")
	}
	last := len(names) - 1
	return strings.Join(names[:last], ", ") + " or " + names[last]
}

// Medium returns what transmitted the telegram: a balise or a loop.
func (t *Telegram) Medium() Medium {
	if t.Loop {
		return MediumLoop
	}
	return MediumBalise
}

// MediaOf returns the media that may transmit a track-to-train packet (7.4.2), or
// that may receive a train-to-track one (7.4.3). A packet without a layout has all.
func MediaOf(p Packet) Medium { return mediaOf(p, V20) }

func mediaOf(p Packet, v Version) Medium {
	for _, set := range []*packetSet{trackPackets, trainPackets} {
		switch kind := &set.kinds[p.Number()]; {
		case kind.holds == nil || !kind.holds(p):
		case kind.laterFrom != 0 && v >= kind.laterFrom:
			return kind.laterMedia
		default:
			return kind.media
		}
	}
	return anyMedium
}

// MediumError says that a packet came over a medium that may not carry it.
type MediumError struct {
	Packet    uint8
	Medium    Medium // that carried it
	Permitted Medium
}

func (e *MediumError) Error() string {
	return fmt.Sprintf("packet %d is for %v only, not for %v (7.4.2)", e.Packet, e.Permitted, e.Medium)
}

// CheckMedium returns a [*MediumError] for the first packet that medium may not
// carry. Such a message does not respect the ETCS language (3.16.1.1 a).
func CheckMedium(medium Medium, packets []Packet) error { return checkMedium(medium, packets, V20) }

func checkMedium(medium Medium, packets []Packet, v Version) error {
	for _, p := range packets {
		if permitted := mediaOf(p, v); permitted&medium == 0 {
			return &MediumError{Packet: p.Number(), Medium: medium, Permitted: permitted}
		}
	}
	return nil
}
