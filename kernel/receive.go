package kernel

import (
	"fmt"

	"evcgw/kernel/internal/accept"
	"evcgw/kernel/internal/info"
	"evcgw/kernel/internal/room/authority"
	"evcgw/kernel/internal/tables"
	"evcgw/kernel/language"
)

// takeGroups judges each balise group that has been passed, and uses its message.
func (k *Kernel) takeGroups() {
	for k.balises.Waiting() && k.now.Working() {
		group := k.balises.Judge()
		k.pass()
		if group == nil {
			continue
		}
		k.receiveGroup(k.balises.Message(group))
		if k.balises.Waiting() { // the next is judged in the level and mode that this one leads to
			k.run(k.level.Update)
			k.determineMode()
		}
	}
}

// receiveGroup uses a group's identity and version, and then its packets.
func (k *Kernel) receiveGroup(m *info.Message) {
	k.version.Raise(m.Version, k.versionRule())
	k.shunting.CheckGroup(m.Group)
	k.staff.CheckGroup(m.Group)
	k.sessions.SignalPassed(m.Group)
	k.pass()
	k.evaluate(m)
	mismatch := k.national.CheckCountry(m.Group.Country())
	k.pass()
	switch {
	case language.Find[*language.VersionOrder](m.Packets) != nil:
	case mismatch:
		k.version.Operate(m.Version, k.versionRule()) // 3.17.2.6
	default:
		k.version.Raise(m.Version, k.versionRule()) // the group may have ended an RBC's precedence
	}
	if m.InfillPart != nil { // 4.8.1.5: in the level and mode that the rest has led to
		k.run(k.level.Update)
		k.determineMode()
		k.evaluate(m.InfillPart)
	}
}

// evaluate uses, buffers or rejects each piece of information in a message (4.8).
func (k *Kernel) evaluate(m *info.Message) {
	if m.Infill && !k.admitInfill(m) || !k.balises.Locate(m) {
		return
	}
	held := info.Message{Reference: m.Reference, Radio: m.Radio, PacketsOnly: true}
	whole := accept.Use
	if m.FromRBC && !m.PacketsOnly {
		if row, filtered := accept.MessageRow(m.Radio.ID); filtered {
			whole = k.judge(row, nil, m)
		}
		held.PacketsOnly = whole != accept.Buffer
		if whole == accept.Use {
			for _, room := range k.messageTakers {
				room.TakeMessage(m)
				k.pass()
			}
		}
	}
	var used []language.Packet
	for _, p := range accept.InTurn(m.Packets) {
		action := whole
		if row, filtered := accept.PacketRow(m, p); filtered {
			action = k.judge(row, p, m)
		}
		switch action {
		case accept.Use:
			if ma, isAuthority := authority.Read(p, m); isAuthority {
				k.useAuthority(ma, p, m, used)
				k.pass()
			} else {
				k.use(p, m)
			}
			used = append(used, p)
		case accept.Buffer:
			held.Packets = append(held.Packets, p)
		}
	}
	if len(held.Packets) > 0 || !held.PacketsOnly {
		k.level.Buffer(held)
	}
}

// admitInfill judges the reference of infill information, which all of it shares, and
// reports whether it is for now. The linking that locates it may be waiting in the buffer too.
func (k *Kernel) admitInfill(m *info.Message) bool {
	action := k.judge(accept.InfillReference, &language.InfillReference{}, m)
	if action == accept.Buffer {
		k.level.Buffer(*m)
	}
	return action == accept.Use
}

// judge filters a packet, or with nil the radio message itself, and reports a rejection.
func (k *Kernel) judge(row accept.Info, p language.Packet, m *info.Message) accept.Action {
	s := accept.NewSituation(k.now, p, m)
	for _, room := range k.informants {
		room.Inform(&s, p, m)
	}
	verdict := accept.Judge(row, &s)
	if verdict.Action == accept.Reject && !accept.GoesWithMA(p) {
		k.log.Reject(fmt.Sprintf("%s: %v: %s", m.Sender(), row, verdict.Reason), verdict.Clause, m.OriginOf(p))
	}
	return verdict.Action
}

// renew stores again what came with an MA that has shortened the stored one. Only what was
// stored before that message is to be deleted (3.8.5.1.3, A.3.4.1.2 b).
func (k *Kernel) renew(used []language.Packet, m *info.Message) {
	for _, p := range used {
		if accept.CutByShortening(p) {
			k.use(p, m)
		}
	}
}

// use hands an accepted packet, other than an MA, to the rooms.
func (k *Kernel) use(p language.Packet, m *info.Message) {
	if order, isOrder := p.(*language.VersionOrder); isOrder {
		k.version.Operate(uint8(order.Version), k.versionRule()) // 3.17.2.5
	}
	if accept.GoesWithMA(p) { // it is taken with its MA or its authorisation
		return
	}
	for _, room := range k.takers {
		room.Take(p, m)
		k.pass()
	}
}

// useAuthority takes an MA, and with it its mode profile and shunting area. Used holds the
// packets of its message that were taken before it.
func (k *Kernel) useAuthority(ma authority.MA, p language.Packet, m *info.Message, used []language.Packet) {
	var shortened bool
	switch {
	case k.authority.TakeTripOrder(p, m):
		return
	case !k.authority.Joins(m):
		reason := fmt.Sprintf("%s: %v: the stored one ends before that group", m.Sender(), accept.MovementAuthority)
		k.log.Reject(reason, "3.8.5.1 b)", m.OriginOf(p))
		return
	case !k.track.Covers(ma.End()):
		reason := fmt.Sprintf("%s: %v: SSP and gradient do not cover its length", m.Sender(), accept.MovementAuthority)
		k.log.Reject(reason, "4.8.3 [4]", m.OriginOf(p))
		k.track.TakeSignalledSpeed(p, m) // it has a row of its own, without that exception
		return
	case m.Is(language.MsgShortenMA):
		canStop := tables.MonitorAuthority.Has(k.now.Mode())
		if canStop {
			k.plan()
			canStop = k.monitor.CanStopFor(ma.End(), k.track.Barrier(), k.areas.Proposed(m))
		}
		shortened = k.authority.AnswerShortening(ma, m, canStop)
		if !canStop {
			return
		}
	default:
		shortened = k.authority.Accept(ma, m.Infill)
	}
	k.pass()
	k.track.TakeWithMA(p, m)
	k.monitor.TakeWithMA(m)
	k.areas.TakeWithMA(m, k.eoa())
	k.shunting.TakeWithMA(m)
	if shortened {
		k.renew(used, m)
	}
}
