package tiu

import (
	"cmp"
	"time"

	"evcgw/drivers/internal/layout"
	"evcgw/hal"
	"evcgw/hal/fieldbus"
	"evcgw/hal/signals"
)

// bus is the medium of cyclic messages, on any kind of bus.
type bus struct {
	link      fieldbus.Link
	receivers []layout.Receiver
	senders   []layout.Sender
	sending   bool // the senders have had values
	down      string

	// During a call into the link: where signals go, and whether any went there.
	into   *signals.Values
	stored bool
}

func newBus(section fieldbus.Section, side fieldbus.Side, reject func(string), wire hal.Wire) *bus {
	b := &bus{}
	for _, m := range section.Messages(side) {
		b.receivers = append(b.receivers, layout.NewReceiver(m.Name, m.Message, reject))
	}
	for _, m := range section.Messages(side.Other()) {
		b.senders = append(b.senders, layout.NewSender(m.Message))
	}
	b.link = section.Link(fieldbus.End{Side: side, Wire: wire, Deliver: b.accept, Reject: reject})
	return b
}

func (b *bus) accept(now time.Duration, message int, data []byte) bool {
	taken := b.receivers[message].Accept(now, data, b.into)
	b.stored = b.stored || taken
	return taken
}

func (b *bus) receive(now time.Duration, t hal.Traffic, into *signals.Values) bool {
	b.into, b.stored = into, false
	b.link.Receive(now, t)
	switch t.Kind {
	case hal.Up:
		b.down = ""
		for i := range b.senders {
			b.senders[i].Repeat()
		}
		b.flush(now)
	case hal.Down:
		b.down = cmp.Or(t.Reason, "the link is lost")
		for i := range b.receivers {
			b.receivers[i].Forget()
		}
	}
	return b.stored
}

func (b *bus) tick(now time.Duration, into *signals.Values) bool {
	b.into, b.stored = into, false
	for i := range b.receivers {
		b.receivers[i].Tick(now)
	}
	b.flush(now)
	b.link.Tick(now)
	return b.stored
}

func (b *bus) send(now time.Duration, values *signals.Values) {
	for i := range b.senders {
		b.senders[i].Update(values)
	}
	b.sending = true
	b.flush(now)
}

func (b *bus) flush(now time.Duration) {
	for i := 0; b.sending && i < len(b.senders); i++ {
		for data := b.senders[i].Next(now); data != nil; data = b.senders[i].Next(now) {
			b.link.Send(now, i, data)
		}
	}
}

func (b *bus) doubt() string {
	doubt := cmp.Or(b.down, b.link.Doubt())
	for i := 0; doubt == "" && i < len(b.receivers); i++ {
		doubt = b.receivers[i].Doubt()
	}
	return doubt
}
