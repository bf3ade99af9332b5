package dmi

import (
	"slices"
	"time"
)

// ackDelay lies between two acknowledgements, and after an interrupted data
// entry (DMI 5.4.1.9, 11.7.1.8, 11.7.1.9).
const ackDelay = time.Second

// awaited is one request for acknowledgement.
type awaited struct {
	ack     Ack
	level   Level
	message uint32
}

// ackQueue offers the awaited acknowledgements one at a time, oldest first (DMI 5.4.1.9).
type ackQueue struct {
	waiting   []awaited
	wanted    []awaited // what the latest facts ask for
	offered   awaited
	notBefore time.Duration
}

// collect brings the queue into line with the facts.
func (q *ackQueue) collect(f *Facts) {
	q.wanted = q.wanted[:0]
	for a := AckOS; a <= AckTrainDataChanged && f.Acks>>a != 0; a++ {
		if a == AckTrip && f.Acks.Has(AckTrainDataChanged) {
			continue // it leads to PT, where that brake could not be acknowledged (4.7.2)
		}
		if w := (awaited{ack: a}); f.Acks.Has(a) && f.in(a.modes()) {
			if a == AckLevel {
				w.level = f.AckLevel
			}
			q.wanted = append(q.wanted, w)
		}
	}
	for _, m := range f.Messages {
		if w := (awaited{ack: AckFixedText, message: m.ID}); m.NeedsAck && f.in(outText) {
			if m.Plain {
				w.ack = AckPlainText
			}
			q.wanted = append(q.wanted, w)
		}
	}
	q.waiting = slices.DeleteFunc(q.waiting, func(w awaited) bool { return !slices.Contains(q.wanted, w) })
	for _, w := range q.wanted {
		if !slices.Contains(q.waiting, w) {
			q.waiting = append(q.waiting, w)
		}
	}
}

func (c *Controller) updateAcks(f *Facts) {
	q, d := &c.acks, &c.dialogue
	q.collect(f)
	var offer awaited
	switch {
	case len(q.waiting) == 0:
	case d.startUp != notStartingUp, d.endsStartUp && c.state.Waiting:
		q.notBefore = c.now + ackDelay
	case d.active() != nil:
		c.close()
		q.notBefore = c.now + ackDelay
	case c.now >= q.notBefore:
		offer = q.waiting[0]
	}
	if offer != q.offered && offer.ack != 0 {
		c.sounds.info(c.now) // DMI 5.4.1.5
	}
	q.offered, c.model.Ack = offer, offer.ack
}

func (c *Controller) acknowledge() Request {
	q := &c.acks
	q.notBefore, c.sounds.acknowledgedAt = c.now+ackDelay, c.now
	return Request{Kind: Acknowledge, Ack: q.offered.ack, Level: q.offered.level, Message: q.offered.message}
}

// symbol returns what C1 shows for the acknowledgement.
func (w awaited) symbol() Symbol {
	if w.ack == AckLevel {
		return announcement(w.level) + 1
	}
	return [AckPlainText + 1]Symbol{
		AckOS: MO08, AckSH: MO02, AckTrip: MO05, AckSR: MO10, AckUN: MO17, AckRV: MO15, AckLS: MO22, AckSN: MO20,
	}[w.ack]
}
