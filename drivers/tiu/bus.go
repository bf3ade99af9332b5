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
	down      string

	// These spare a cycle in which nothing happens the walk through all messages.
	due        time.Duration // no sender has anything before it; Never until they have had values
	freshUntil time.Duration // no receiver times out until after it
	stale      string        // the doubt of the first receiver that has one
	sending    bool          // the senders have had values

	// During a call into the link: where signals go, and what went there.
	into    *signals.Values
	arrival arrival
}

func newBus(compiled *layout.Bus, side fieldbus.Side, reject func(string), wire hal.Wire) *bus {
	in, out := compiled.Received[side], compiled.Received[side.Other()]
	b := &bus{receivers: make([]layout.Receiver, len(in)), senders: make([]layout.Sender, len(out)), due: layout.Never}
	for i, m := range in {
		b.receivers[i] = m.NewReceiver(reject)
	}
	for i, m := range out {
		b.senders[i] = m.NewSender()
	}
	b.link = compiled.Link(fieldbus.End{Side: side, Wire: wire, Deliver: b.accept, Reject: reject})
	b.review()
	return b
}

func (b *bus) accept(now time.Duration, message int, data []byte) bool {
	r := &b.receivers[message]
	taken := r.Accept(now, data, b.into)
	if r.News() {
		b.arrival = news
	} else if taken {
		b.arrival = max(b.arrival, repetition)
	}
	if b.stale != "" {
		b.review()
	}
	return taken
}

// review brings stale and freshUntil up to date. A message that was fresh already only
// moves its time-out further off, so its arrival needs no review.
func (b *bus) review() {
	b.stale, b.freshUntil = "", layout.Never
	for i := range b.receivers {
		if b.stale == "" {
			b.stale = b.receivers[i].Doubt()
		}
		b.freshUntil = min(b.freshUntil, b.receivers[i].FreshUntil())
	}
}

func (b *bus) receive(now time.Duration, t hal.Traffic, into *signals.Values) arrival {
	b.into, b.arrival = into, nothing
	b.link.Receive(now, t)
	switch t.Kind {
	case hal.Up:
		b.down = ""
		for i := range b.senders {
			b.senders[i].Repeat()
		}
		if b.sending {
			b.flush(now)
		}
	case hal.Down:
		b.down = cmp.Or(t.Reason, "the link is lost")
		for i := range b.receivers {
			b.receivers[i].Forget()
		}
		b.review()
	}
	return b.arrival
}

func (b *bus) tick(now time.Duration, into *signals.Values) arrival {
	b.into, b.arrival = into, nothing
	if now > b.freshUntil {
		for i := range b.receivers {
			b.receivers[i].Tick(now)
		}
		b.review()
	}
	if now >= b.due {
		b.flush(now)
	}
	b.link.Tick(now)
	return b.arrival
}

func (b *bus) send(now time.Duration, values *signals.Values) {
	changed := !b.sending
	for i := range b.senders {
		changed = b.senders[i].Update(values) || changed
	}
	if b.sending = true; changed || now >= b.due {
		b.flush(now)
	}
}

// flush sends all that is due.
func (b *bus) flush(now time.Duration) {
	b.due = layout.Never
	for i := range b.senders {
		s := &b.senders[i]
		for data := s.Next(now); data != nil; data = s.Next(now) {
			b.link.Send(now, i, data)
		}
		b.due = min(b.due, s.Due())
	}
}

func (b *bus) doubt() string {
	if b.down != "" {
		return b.down
	}
	if doubt := b.link.Doubt(); doubt != "" {
		return doubt
	}
	return b.stale
}
