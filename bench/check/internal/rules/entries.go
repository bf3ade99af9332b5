package rules

import (
	"errors"
	"slices"

	"evcgw/bench/check/internal/line"
	"evcgw/bench/source"
	"evcgw/drivers/btm/airgap"
	"evcgw/kernel/language"
)

// The rules in this file judge one telegram or radio message on its own.

func contentFault(e *line.Entry) bool { return errors.As(e.Refusal, new(*language.Error)) }

func codingFault(e *line.Entry) bool { return e.Shaped != nil && e.AirGap == nil }

func readable(j *judge, e *line.Entry) {
	switch {
	case e.Refusal != nil && !contentFault(e) && !codingFault(e):
		j.fail(e, "the item cannot be read: %v", e.Refusal)
	case e.Refusal == nil && e.Undecoded:
		j.fail(e, "a balise was detected, but its telegram was not decoded")
	}
}

func validValues(j *judge, e *line.Entry) {
	switch {
	case contentFault(e):
		j.fail(e, "an on-board must refuse this: %v", e.Refusal)
	case e.Refusal != nil || e.Undecoded || !e.Unread:
	case e.Telegram != nil && e.Version.X() == 0:
		j.warn(e, "the telegram has system version %v, so every on-board ignores it (3.17.3.5)", e.Version)
	case e.Version > language.V20:
		j.skip(e, "the rules do not know the packets of a system version above 2")
	default:
		j.skip(e, "the file has only the header of the telegram")
	}
}

func codingConditions(j *judge, e *line.Entry) {
	switch {
	case e.Kind != source.Balise || e.Undecoded:
	case e.Shaped == nil:
		j.skip(e, "the file gives user bits, not shaped bits")
	case codingFault(e):
		j.fail(e, "no receiver accepts the shaped bits: %v", e.Refusal)
	default:
		format := e.AirGap.Format
		if broken := airgap.Check(format, onePeriod(e.Shaped, e.AirGap)); broken != 0 {
			j.fail(e, "the shaped bits break these coding conditions, though a receiver reads them: %v", broken)
		} else if len(e.Shaped) == format.Bytes() && (e.AirGap.Inverted || e.AirGap.Offset != 0) {
			j.warn(e, "the shaped bits are rotated or inverted (%s); a reader may log them so, but as they stand they break: %v",
				e.Form(), airgap.Check(format, e.Shaped))
		}
	}
}

// onePeriod undoes what a reader may do to a telegram: rotate, repeat and invert it.
func onePeriod(stream []byte, t *airgap.Telegram) []byte {
	n := t.Format.Bits()
	available := 8 * len(stream)
	if len(stream) == t.Format.Bytes() {
		available = n
	}
	period := make([]byte, t.Format.Bytes())
	for i := range n {
		at := t.Offset + i
		for at >= available {
			at -= n
		}
		if set := stream[at/8]>>(7-at%8)&1 == 1; set != t.Inverted {
			period[i/8] |= 1 << (7 - i%8)
		}
	}
	return period
}

func fromTrack(e *line.Entry) bool {
	return !e.Unread && (e.Message == nil || !e.Message.ID.FromTrain())
}

func permittedMedium(j *judge, e *line.Entry) {
	if !fromTrack(e) {
		return
	}
	for _, p := range e.Packets() {
		if err := e.CheckMedium(p); err != nil {
			j.fail(e, "%v", err)
		}
	}
}

func permittedInMessage(j *judge, e *line.Entry) {
	if e.Unread || e.Message == nil {
		return
	}
	for _, p := range e.Message.Packets {
		if fromTrack(e) && e.CheckMedium(p) != nil {
			continue
		}
		alone := *e.Message
		alone.Packets = []language.Packet{p}
		if err := alone.Check(e.Version); err != nil {
			j.fail(e, "%v", err)
		}
	}
}

func radioLength(j *judge, e *line.Entry) {
	const most = 500
	if e.Kind == source.Radio && len(e.Data) > most {
		j.fail(e, "the message has %d bytes; at most %d are allowed", len(e.Data), most)
	}
}

func terminationNotAcknowledged(j *judge, e *line.Entry) {
	if m := e.Message; m != nil && m.ID == language.MsgTerminationAck && m.Ack {
		j.fail(e, "message 39 has M_ACK 1; it must be 0")
	}
}

func coverMarkerFirst(j *judge, e *line.Entry) {
	if !e.IsBalise() {
		return
	}
	for i, p := range e.Packets() {
		if i > 0 && p.Number() == 0 {
			j.fail(e, "packet 0 stands after packet %d; it must follow the header", e.Packets()[i-1].Number())
		}
	}
}

func linkedLRBG(j *judge, e *line.Entry) {
	if e.Message == nil || e.Message.ID.FromTrain() {
		return
	}
	groups := j.Named(e.Message.LRBG)
	if len(groups) != 1 || groups[0].Linked || len(groups[0].Announced) > 0 { // an announced one breaks 4.2.4.8.1
		return
	}
	j.fail(e, "group %v is the LRBG of a message, but is marked as unlinked", groups[0].ID).with(groups[0].Entries()...)
}

func oneInfillReference(j *judge, part *line.Part) {
	first, firstEntry := line.First[*language.InfillReference](part)
	var entries []*line.Entry
	for p, e := range line.Each[*language.InfillReference](part) {
		switch {
		case p.Group != first.Group:
			j.fail(e, "packet 136 names group %v and also group %v for one direction; it must name one", first.Group, p.Group).with(firstEntry)
		case slices.Contains(entries, e):
			j.fail(e, "the telegram has packet 136 twice for one direction; one is allowed")
		}
		entries = append(entries, e)
	}
}
