package kernel

import (
	"fmt"
	"time"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/modes"
	"evcgw/kernel/internal/position"
	"evcgw/kernel/internal/room/balise"
	"evcgw/kernel/internal/tables"
	"evcgw/kernel/language"
)

// deliveryTime is how long a telegram may take from the antenna to the kernel. A
// balise counts as absent only from where the train was that long ago, and not
// while telegrams are still coming in.
const deliveryTime = 250 * time.Millisecond

// takeBalise assembles groups and hands each consistent message to receive.
func (k *Kernel) takeBalise(in Balise) {
	if !measurable(float64(in.At)) {
		in.At = k.pos.train.Odometer()
	}
	k.pos.busyUntil = k.now + deliveryTime
	if len(in.Telegram) == 0 {
		k.pos.assembler.Undecoded(in.At, k.pos.train.Running())
	} else {
		k.readTelegram(in)
	}
	k.takeGroups()
}

func (k *Kernel) takeAlarm(in BTMAlarm) { k.pos.alarm.Set(in.On, k.pos.train.Path()) }

// updateBalises judges what has not come: the rest of a group, or an announced one.
func (k *Kernel) updateBalises() {
	p := &k.pos
	if k.now >= p.busyUntil {
		p.assembler.Advance(p.train.OdometerBefore(deliveryTime))
		k.takeGroups()
		k.reactToErrors(p.linking.Advance(nil, p.train.AntennaAt(k.judgedUpTo()), tables.CheckLinking.Has(k.mode)))
	}

	if k.standstill() && (k.braking(brakeLinking) || k.braking(brakeBaliseError)) { // 3.14.1.6
		k.releaseBrake(brakeLinking)
		k.releaseBrake(brakeBaliseError)
		k.shortenToFront() // 3.16.2.4.4.2, 3.16.2.5.2, 3.16.2.6.2
	}
	failed := p.alarm.Failed(k.antenna(), p.train.Path(), k.level.In(etcs.L0, etcs.LNTC))
	if failed && k.mode != etcs.RV && !k.facts.Fault { // 4.4.18.1.11
		k.takeFault(Fault{Source: "BTM", Reason: "integrity alarm outside an announced big metal mass"}) // 3.15.7
	}
}

// judgedUpTo is the odometer reading up to which every group has been dealt with.
func (k *Kernel) judgedUpTo() etcs.Distance {
	if begun, open := k.pos.assembler.Pending(); open {
		return begun
	}
	return k.pos.train.OdometerBefore(deliveryTime)
}

func (k *Kernel) takeGroups() {
	for {
		g, ok := k.pos.assembler.Next()
		if !ok {
			return
		}
		k.takeGroup(g)
	}
}

// takeGroup judges a group that has been passed, and uses its message.
func (k *Kernel) takeGroup(g balise.Group) {
	p := &k.pos
	reference := p.train.Odometer()
	if len(g.Telegrams) > 0 {
		reference = g.Reference()
		k.emit(Event{Kind: EventBaliseGroup, Group: g.ID()})
	}
	if k.reversingUnpermitted() {
		k.rejectGroup(g.ID(), "it was read during a reverse movement", "3.14.3.6")
		return
	}
	v := p.linking.Judge(&g, p.train.AntennaAt(reference), tables.CheckLinking.Has(k.mode))
	k.reactToErrors(v.Errors)
	if v.Ignored != "" {
		k.rejectGroup(g.ID(), v.Ignored, v.Clause)
	}
	if !v.Accepted {
		return
	}
	passage := position.Passage{
		ID: g.ID(), Odometer: reference, At: v.At, Accuracy: k.nv.LocationAccuracy, Sense: v.Sense, Crossed: g.Crossed,
	}
	if v.Announced {
		passage.Accuracy = v.Accuracy // 3.6.4.2.3
	}
	switch {
	case k.mode == etcs.SB && !k.deskOpen():
		k.rejectGroup(g.ID(), "location identity: not accepted in SB with the desks closed", "4.8.4 [2]")
	case g.Linked():
		passage.Sense = p.train.Pass(passage).Sense // a single balise keeps the one it was given
		k.groupPassed()
	default:
		p.train.PassUnlinked(passage) // 3.6.1.4
	}
	p.covers.Enter(g.ID().Country())
	k.receiveGroup(&g, passage, v.Repositions)
}

func (k *Kernel) rejectGroup(id etcs.GroupID, reason, clause string) {
	k.reject(aboutGroup(id, reason), clause)
}

func aboutGroup(id etcs.GroupID, reason string) string {
	if id == etcs.UnknownGroup {
		return reason
	}
	return fmt.Sprintf("balise group %v: %s", id, reason)
}

// reactToErrors records, reports (3.16.4) and reacts to balise group errors.
func (k *Kernel) reactToErrors(errs []balise.Error) {
	for _, e := range errs {
		k.rejectGroup(e.Group, e.Reason, e.Clause)
		k.recordBaliseError(e.Group, uint8(e.Kind))
		if k.level.UsesRadio() {
			for _, s := range k.radio.sessions.All() { // 3.15.1.3.4
				k.reportError(s, language.ErrorCode(e.Kind))
			}
		}
		switch {
		case e.Reaction == balise.NoReaction:
			continue
		case e.WrongDirection:
			k.trip(modes.WrongDirection)
		case e.Reaction == balise.Trip:
			k.trip(modes.LinkingError)
		case e.Announced:
			k.demandBrake(brakeLinking, serviceBrake, aboutGroup(e.Group, e.Reason), e.Clause)
		case k.mode.In(etcs.SL, etcs.PT, etcs.NL, etcs.RV, etcs.PS):
			continue // 4.4.6.1.12, 4.4.14.1.9, 4.4.15.1.10, 4.4.18.1.10, 4.4.20.1.15
		default:
			k.demandBrake(brakeBaliseError, serviceBrake, aboutGroup(e.Group, e.Reason), e.Clause)
		}
		k.notify(dmi.BaliseReadError) // 3.16.2.4.4.3, 3.16.2.5.3, 3.16.2.6.1
	}
}

// consistencyStatuses returns the reasons of the brake commands of 3.16, which
// stay on display for as long as these last.
func (k *Kernel) consistencyStatuses() (set dmi.Statuses) {
	set.Set(dmi.BaliseReadError, k.braking(brakeLinking) || k.braking(brakeBaliseError))
	set.Set(dmi.CommunicationError, k.braking(brakeRadioTimeOut))
	return set
}

// setCover stores a virtual balise cover for so many days (3.15.9.1).
func (k *Kernel) setCover(country uint16, marker uint8, days int) {
	until := k.now + time.Duration(days)*24*time.Hour
	if !k.pos.covers.Set(balise.Cover{Country: country, Marker: marker, Days: uint8(days), Until: until}, k.now) {
		k.reject(fmt.Sprintf("there is no room for more than %d virtual balise covers", balise.MaxCovers), "3.15.9")
	}
}

func (k *Kernel) removeCover(country uint16, marker uint8) { k.pos.covers.Remove(country, marker) }

// covers returns the covers in force. The slice holds until they change.
func (k *Kernel) covers() []balise.Cover { return k.pos.covers.Valid(k.now) }
