// Package loop takes the messages of the Euroloop that a marker has announced (3.9.2).
package loop

import (
	"fmt"
	"slices"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/info"
	"evcgw/kernel/internal/journal"
	"evcgw/kernel/internal/memory"
	"evcgw/kernel/internal/position"
	"evcgw/kernel/internal/situation"
	"evcgw/kernel/internal/tables"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
	"evcgw/kernel/origin"
)

// Marker is the EOLM information. Its distances serve only diagnosis (3.9.2.12), and are not kept.
type Marker struct {
	Loop etcs.GroupID // NID_C and NID_LOOP
	// Nominal is the loop's nominal direction on the track axis, or 0 if that is not known.
	Nominal position.Sense
}

// signal is a main signal balise group that the loop has spoken of.
type signal struct {
	group         etcs.GroupID
	named, passed bool
}

func (s *signal) is(g etcs.GroupID) bool { return s.named && s.group == g }

// Room is the announced loop.
type Room struct {
	now    situation.View
	log    *journal.Journal
	fitted bool

	marker    Marker
	announced bool
	// infill is the reference of the loop's infill information, and staff the main signal of
	// its distances for Staff Responsible.
	infill, staff signal
}

// New returns the room of an on-board with or without a loop receiver.
func New(now situation.View, log *journal.Journal, fitted bool) *Room {
	return &Room{now: now, log: log, fitted: fitted}
}

// Take stores a marker, and notes the main signal of an accepted SR distance.
func (r *Room) Take(offered language.Packet, m *info.Message) {
	switch p := offered.(type) {
	case *language.LoopMarker:
		r.takeMarker(p, m)
	case *language.LoopSRDistance:
		r.staff = signal{group: p.MainSignal, named: true}
	}
}

func (r *Room) takeMarker(p *language.LoopMarker, m *info.Message) {
	if m.Infill {
		r.log.Reject(m.Sender()+": a loop marker is no infill information", "3.9.2.2", m.OriginOf(p))
		return
	}
	marker := Marker{Loop: etcs.NewGroupID(m.Group.Country(), p.Loop)} // 3.9.2.5
	if _, nominal, known := r.now.PlaceOfGroup(m.Group); known {       // 3.9.2.3, 3.6.2.4.2
		marker.Nominal = position.Against
		if nominal == p.SameDirection {
			marker.Nominal = position.Along
		}
	}
	// The main signal's group may mark the far end of the same loop, which does not begin it anew.
	if marker != r.marker || !r.infill.is(m.Group) && !r.staff.is(m.Group) {
		r.Restore(marker, true)
	}
}

// Marker returns the stored marker, which outlasts the power (4.10).
func (r *Room) Marker() (marker Marker, stored bool) { return r.marker, r.announced }

// Restore replaces the marker. An on-board without a receiver keeps none (3.9.1.3).
func (r *Room) Restore(marker Marker, stored bool) {
	r.marker, r.announced = marker, stored && r.fitted
	r.infill, r.staff = signal{}, signal{}
}

// GroupRead follows each balise group that is read.
func (r *Room) GroupRead(g etcs.GroupID) {
	r.GroupMissed(g)
	if r.staff.is(g) && r.now.Mode() == etcs.SR {
		r.staff.passed = true // 4.4.11.1.6.7
	}
}

// GroupMissed follows each announced group that was not found.
func (r *Room) GroupMissed(g etcs.GroupID) {
	if r.infill.is(g) {
		r.infill.passed = true // 3.9.2.11
	}
}

// Read records and checks a loop message. It returns what that says for the train's
// direction, or nil if it is not to be used.
func (r *Room) Read(data []byte) *info.Message {
	if len(data) == 0 || !r.fitted {
		r.log.Reject("a loop message is empty, or the on-board has no loop receiver", "3.9.1.3", r.now.Origin())
		return nil
	}
	r.log.Record(&jru.Record{Kind: jru.FromLoop, Data: data})
	t := info.ReadTelegram(data, language.MediumLoop, r.now.Origin())
	if why, refused := r.refuses(&t); refused {
		r.reject(why.Origin, why.Reason, why.Clause)
		return nil
	}
	return r.message(&t.Telegram, t.Origin)
}

// refuses reports whether a message is not to be used, and why.
func (r *Room) refuses(t *info.Telegram) (why journal.Why, refused bool) {
	switch _, supported := situation.Major(uint8(t.Version)); {
	case !supported: // 3.17.3.3
		return journal.Why{Reason: fmt.Sprintf("system version %v is not supported", t.Version), Clause: "3.17.3.6", Origin: t.Origin}, true
	case t.HeaderRead && !t.Loop:
		return journal.Why{Reason: "it has the header of a balise telegram", Clause: "8.4.3.1", Origin: t.Origin}, true
	case t.Invalid != nil:
		return journal.Why{Reason: t.Invalid.Error(), Clause: "3.16.1.1", Origin: info.Blame(t.Origin, t.Invalid)}, true
	case !r.announced || t.Group != r.marker.Loop:
		return journal.Why{Reason: "no marker has announced this loop", Clause: "3.9.2.6", Origin: t.Origin}, true
	}
	return journal.Why{}, false
}

func (r *Room) reject(from origin.Origin, reason, clause string) {
	sender := origin.Origin{Source: from.Source, Group: from.Group}
	r.log.Reject(sender.String()+": "+reason, clause, from)
}

func (r *Room) message(t *language.Telegram, from origin.Origin) *info.Message {
	direction, against := info.Facing(r.now.Mode(), r.marker.Nominal, r.now.Running())
	m := info.FromInfillDevice(t.Packets, direction, info.Reference{
		Group: t.Group, At: r.now.Front().Estimated, Against: against, Version: uint8(t.Version),
		Stamp: r.now.Time(), FrontThen: r.now.Front(), Origin: from, // 3.8.4.6.5 b)
	})
	m.Packets = slices.DeleteFunc(m.Packets, func(p language.Packet) bool { return !r.admits(p, m) })
	switch {
	case m.InfillPart == nil:
	case r.infill.passed:
		r.reject(m.OriginOf(&language.InfillReference{}), "its main signal has been passed", "3.9.2.11")
		m.InfillPart = nil
	default:
		r.infill = signal{group: m.InfillPart.Group, named: true}
	}
	return m
}

// admits judges a packet that is not infill information. A loop has no place of its own, so
// only a packet that names its reference, or needs none, has a meaning.
func (r *Room) admits(p language.Packet, m *info.Message) bool {
	switch p.(type) {
	case *language.LoopSRDistance:
		if r.staff.passed {
			r.reject(m.OriginOf(p), "the main signal of its SR distance has been passed", "4.4.11.1.6.7")
			return false
		}
		return true
	case *language.ExternalData, *language.LSSMAToggle, *language.DefaultInformation:
		return true
	}
	r.reject(m.OriginOf(p), fmt.Sprintf("packet %d is not infill information, and names no balise group", p.Number()), "3.6.2.4.1")
	return false
}

// Turn mirrors the loop's direction. Its main signal is then another.
func (r *Room) Turn() {
	r.Restore(Marker{Loop: r.marker.Loop, Nominal: -r.marker.Nominal}, r.announced)
}

// Stores lists what the tables may delete. A marker that is to be revalidated is validated or
// deleted at the next power-up (4.11), before any loop is read.
func (r *Room) Stores() []memory.Store {
	return []memory.Store{{Item: tables.EndOfLoopMarker, Apply: func(fate tables.Fate) {
		if fate == tables.Deleted {
			r.Restore(Marker{}, false)
		}
	}}}
}
