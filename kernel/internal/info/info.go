// Package info is trackside information on its way to the rooms: decoded, located on
// the track axis, and with the origin of each packet.
package info

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/position"
	"evcgw/kernel/language"
	"evcgw/kernel/origin"
)

// Reference says who sent information and what its distances refer to.
type Reference struct {
	FromRBC bool
	RBC     etcs.RBCID   // the sender, if FromRBC
	Group   etcs.GroupID // the group read, the LRBG of a radio message, or the infill reference
	// At is the location from which distances count, on the track axis, with D_REF or
	// the infill reference applied.
	At       etcs.Distance
	Shift    etcs.Distance // D_REF, on the track axis
	Accuracy etcs.Distance // of an infill reference, as linking gives it
	Against  bool          // distances count against the axis, as in SL, PS and SH they may
	Infill   bool
	Version  uint8 // M_VERSION of the sender
	// Stamp starts timers: the passage of the group's first balise, or the message's
	// T_TRAIN, on the kernel's clock.
	Stamp time.Duration
	// FrontThen is the front end at reception (4.8.5.7).
	FrontThen etcs.Span

	// Origin is that of the whole: the radio message, or the group's first telegram.
	Origin origin.Origin
	// Sent holds the packets as they came, before any translation (6.6.3.2).
	Sent []Sent
}

// Sent is a packet with the input that held it.
type Sent struct {
	Packet language.Packet
	In     origin.Origin
}

func (s *Sent) origin() origin.Origin { return s.In.WithPacket(s.Packet.Number()) }

// Message is a consistent balise group or radio message, with only the packets
// valid for the train's direction. A room may keep it.
type Message struct {
	Reference
	Radio   *language.Message // nil for a balise group
	Packets []language.Packet
	// InfillPart holds the packets after packet 136, with their own reference.
	InfillPart *Message

	// Released marks what comes out of the buffer of a level transition, and
	// PacketsOnly a radio message of which only packets went in.
	Released, PacketsOnly bool
}

// Is reports whether m is a radio message with this number.
func (m *Message) Is(id language.MessageID) bool { return m.FromRBC && m.Radio.ID == id }

// DropRoute takes out the MA, the linking and the track description (3.7.1.1).
func (m *Message) DropRoute() {
	m.Packets = slices.DeleteFunc(m.Packets, describesRoute)
}

// HasRoute reports whether it holds any of those.
func (m *Message) HasRoute() bool { return slices.ContainsFunc(m.Packets, describesRoute) }

func describesRoute(p language.Packet) bool {
	switch p.(type) {
	case *language.Level1MA, *language.Level23MA, *language.ModeProfile, *language.ShuntingBalises, *language.Linking,
		*language.StaticSpeedProfile, *language.GradientProfile, *language.AxleLoadProfile, *language.BrakingDistanceProfile,
		*language.TrackConditions, *language.StationPlatforms, *language.TractionChange, *language.CurrentChange,
		*language.RouteSuitability, *language.ReversingArea, *language.ReversingSupervision, *language.Adhesion:
		return true
	}
	return false
}

// Sender names the message or the group, for the reason of a rejection.
func (m *Message) Sender() string {
	switch {
	case m.FromRBC:
		return fmt.Sprintf("message %d from RBC %v", m.Radio.ID, m.RBC)
	case m.Origin.Source != origin.Balise: // a loop or a radio infill unit
		return m.Origin.String()
	case m.Infill:
		return "infill for balise group " + m.Group.String()
	}
	return "balise group " + m.Group.String()
}

// OriginOf returns the origin of one of the message's packets, or with nil that of
// the message itself. A translated packet has that of the packet that was sent.
func (r *Reference) OriginOf(p language.Packet) origin.Origin {
	if p == nil {
		return r.Origin
	}
	old := inVersion1(p)
	for _, s := range r.Sent {
		if s.Packet == p || s.Packet == old {
			return s.origin()
		}
	}
	for _, s := range r.Sent { // it is a changed copy, or only stands for its number
		if s.Packet.Number() == p.Number() {
			return s.origin()
		}
	}
	return r.Origin.WithPacket(p.Number())
}

// inVersion1 undoes the translation that only renames a packet of version 1.1
// (6.6.3.2.3 [17] to [19]).
func inVersion1(packet language.Packet) language.Packet {
	switch p := packet.(type) {
	case *language.TractionChange:
		return (*language.TractionChangeV1)(p)
	case *language.TrackConditions:
		return (*language.TrackConditionsV1)(p)
	case *language.RouteSuitability:
		return (*language.RouteSuitabilityV1)(p)
	}
	return packet
}

// Blame adds to the origin of an input the packet that an error names, if it names one.
func Blame(in origin.Origin, err error) origin.Origin {
	if misplaced, ok := errors.AsType[*language.MediumError](err); ok {
		return in.WithPacket(misplaced.Packet)
	}
	return in
}

// Ahead is the sense in which the distances count.
func (r *Reference) Ahead() position.Sense {
	if r.Against {
		return position.Against
	}
	return position.Along
}

// Linking places the groups of packet 5 on the track axis (3.6.3.2.6).
func (r *Reference) Linking(p *language.Linking) position.Linking {
	groups, at := make([]position.Announced, len(p.Links)), r.At
	for i, l := range p.Links {
		groups[i] = position.Announced{ID: l.Group, From: at, At: at + l.Distance, Accuracy: l.Accuracy, Sense: position.Along}
		if l.Orientation == language.Reverse {
			groups[i].Sense = position.Against
		}
		at += l.Distance
	}
	return position.Linking{Reference: r.Group, At: r.At, Shift: r.Shift, Groups: groups}
}

// Facing returns the direction, relative to a group, for which its information is
// taken in a mode (3.6.3.1.3), and whether that runs against the track axis.
func Facing(mode etcs.Mode, nominal, crossed position.Sense) (d language.Direction, against bool) {
	ahead := position.Along
	if mode.In(etcs.SL, etcs.PS, etcs.SH) {
		ahead = crossed
	}
	against = ahead == position.Against
	switch nominal {
	case 0:
		return language.UnknownDirection, against // 3.6.3.1.4
	case ahead:
		return language.Nominal, against
	}
	return language.Reverse, against
}

// GroupList holds the balise groups that may be passed in SH or in SR. Without a list
// all may be passed, and with an empty one none (4.4.8.1.1 b, 4.4.11.1.3 c).
type GroupList struct {
	Given  bool
	Groups []etcs.GroupID
	Origin origin.Origin
}

// Names reports whether a group is in the list.
func (l *GroupList) Names(g etcs.GroupID) bool { return slices.Contains(l.Groups, g) }

// Forbids reports whether a group may not be passed.
func (l *GroupList) Forbids(g etcs.GroupID) bool { return l.Given && !l.Names(g) }
