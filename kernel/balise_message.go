package kernel

import (
	"fmt"
	"slices"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/position"
	"evcgw/kernel/internal/room/balise"
	"evcgw/kernel/language"
)

// readTelegram decodes and records a telegram, and passes it to its group.
func (k *Kernel) readTelegram(in Balise) {
	k.recordTelegram(in.Telegram)
	t, err := language.DecodeTelegram(in.Telegram)
	running := k.pos.train.Running()
	version := in.Telegram[0] & 0x7F // M_VERSION comes before any other check (3.17.3.3)
	switch marker, marked := balise.Marker(t.Packets); {
	case marked && k.pos.covers.Hides(t.Group.Country(), marker, k.now):
		k.rejectGroup(t.Group, "a virtual balise cover hides the telegram", "3.15.9.3")
	case !k.seeVersion(version):
	case t.Loop:
		k.reject("a balise sent a loop message", "8.4.2.1")
		k.pos.assembler.Undecoded(in.At, running)
	case !t.HeaderRead:
		k.reject(fmt.Sprintf("a telegram has no valid header: %v", err), "3.16.1.1")
		k.pos.assembler.Undecoded(in.At, running)
	default:
		k.pos.assembler.Read(balise.Telegram{Telegram: t, Invalid: err, Odometer: in.At, Passed: k.now}, running)
	}
}

// facing returns the direction, relative to a group, for which its information is
// taken (3.6.3.1.3), and whether that runs against the track axis.
func (k *Kernel) facing(nominal, crossed position.Sense) (d language.Direction, against bool) {
	ahead := position.Along
	if k.mode.In(etcs.SL, etcs.PS, etcs.SH) {
		ahead = crossed
	}
	switch nominal {
	case 0:
		d = language.UnknownDirection // 3.6.3.1.4
	case ahead:
		d = language.Nominal
	default:
		d = language.Reverse
	}
	return d, ahead == position.Against
}

// receiveGroup hands on the message of a consistent group.
func (k *Kernel) receiveGroup(g *balise.Group, passage position.Passage, repositions bool) {
	direction, against := k.facing(passage.Sense, passage.Crossed)
	content := g.Content(direction)
	m := &message{packets: content.Packets, provenance: provenance{
		group: g.ID(), at: passage.At, against: against, unlinked: !g.Linked(),
		version: uint8(g.Version()), stamp: g.Telegrams[0].Passed, frontThen: k.front(),
	}}
	if content.Undirected {
		k.rejectGroup(g.ID(), "its orientation is unknown, so information for one direction is left out", "3.6.3.1.4")
	}
	if stray := language.Find[*language.Repositioning](m.packets); stray != nil && !repositions {
		k.rejectGroup(g.ID(), "linking did not announce its repositioning information", "3.8.5.2.2")
		m.packets = slices.DeleteFunc(m.packets, func(p packet) bool { return p.Number() == stray.Number() })
	}
	if content.Infill != nil {
		m.infillPart = &message{provenance: m.provenance, packets: content.Infill}
		m.infillPart.group, m.infillPart.infill = content.InfillReference, true
	}
	k.receive(m)
}

// relocate brings a message's reference location up to date (3.6.4.3), and
// reports whether it has one. That of infill information comes from linking.
func (k *Kernel) relocate(m *message) bool {
	if m.infill {
		at, announced := k.announcedAt(m.group) // 3.6.2.3.1
		if m.at = at; !announced {
			k.rejectGroup(m.group, "infill information refers to it, but linking does not announce it", "3.6.2.3.1")
		}
		return announced
	}
	if g, ok := k.pos.train.Find(m.group); ok && m.fromRBC {
		m.at = g.At + m.shift
	}
	if p := language.Find[*language.Linking](m.packets); p != nil { // before any other location (4.8.1.6)
		passed := k.passedLinks(m, balise.Links(p, m.at))
		if lrbg, at := k.lrbg(); len(passed) > 0 && passed[len(passed)-1].ID == lrbg {
			m.at += at - passed[len(passed)-1].At // 3.6.4.3 a)
		}
	}
	return true
}

// storePosition is offered every accepted packet.
func (k *Kernel) storePosition(m *message, offered packet) {
	switch p := offered.(type) {
	case *language.Linking:
		k.storeLinking(m, p)
	case *language.BigMetalMasses:
		if !k.pos.alarm.Announce(balise.Masses(p, m.at, m.ahead()), k.antenna()) {
			k.reject("there is no room for more big metal masses", "3.15.7")
		}
	case *language.CoverOrder:
		if p.Set {
			k.setCover(p.Country, p.Marker, int(p.Days))
		} else {
			k.removeCover(p.Country, p.Marker) // 3.15.9.5 a)
		}
	case *language.DefaultInformation:
		k.notify(dmi.TracksideMalfunction) // 3.16.2.4.9
	}
}

// ahead is the sense in which a message's distances count.
func (o *provenance) ahead() position.Sense {
	if o.against {
		return position.Against
	}
	return position.Along
}

func (k *Kernel) storeLinking(m *message, p *language.Linking) {
	if m.infill {
		if !k.pos.linking.Extend(m.group, balise.Links(p, m.at)) { // 3.7.3.1 n)
			k.reject("there is no room for more linking information", "3.4.4")
		}
		return
	}
	links := balise.Links(p, m.at)
	if passed := k.passedLinks(m, links); len(passed) > 0 {
		k.applyLateLinking(m, passed)
		links = links[len(passed):]
	}
	k.pos.linking.Replace(links, k.pos.train.AntennaAt(k.judgedUpTo())) // 3.7.3.1 m)
}

// passedLinks returns the links, from the first on, that the train has left behind.
func (k *Kernel) passedLinks(m *message, links []balise.Link) []balise.Link {
	passed := 0
	if first := links[0]; first.ID == m.group && first.At == m.at {
		passed = 1
	}
	for _, g := range k.pos.train.Since(m.group) {
		if i := slices.IndexFunc(links[passed:], func(l balise.Link) bool { return l.ID == g.ID }); i >= 0 {
			passed += i + 1
		}
	}
	return links[:passed]
}

// applyLateLinking uses what linking says of groups that are already passed. If it
// names the LRBG, its distances replace the measured ones (3.6.4.3 a).
func (k *Kernel) applyLateLinking(m *message, passed []balise.Link) {
	train := k.pos.train
	if lrbg, _ := k.lrbg(); passed[len(passed)-1].ID == lrbg {
		train.Place(m.group, m.at-m.shift)
		for _, link := range passed {
			train.Place(link.ID, link.At)
		}
	}
	for _, link := range passed {
		train.Link(link.ID, link.Sense, link.Accuracy)
	}
}
