// Package result holds all that one room can ask of the others. A room posts a result
// in the [Outbox], and the cycle passes it on after the room's call has returned.
package result

import (
	"iter"

	"evcgw/kernel/dmi"
	"evcgw/kernel/internal/brake"
	"evcgw/kernel/internal/journal"
	"evcgw/kernel/internal/modes"
	"evcgw/kernel/internal/situation"
	"evcgw/kernel/internal/tables"
	"evcgw/kernel/origin"
)

// Result is one of this package's types. Each belongs to one of four families, by the
// rooms that it is for.
type Result interface{ result() }

// Queue holds the results that have not been passed on. The cycle owns it.
type Queue struct {
	list  []Result
	taken int // those before it are being passed on
}

// Empty reports whether nothing has been posted since the last call of Drain.
func (q *Queue) Empty() bool { return q.taken == len(q.list) }

// Drain yields, in order, what has been posted since the last call. A call from inside
// the loop yields only what has been posted there.
func (q *Queue) Drain() iter.Seq[Result] {
	return func(yield func(Result) bool) {
		first, end := q.taken, len(q.list)
		q.taken = end
		for i := first; i < end && yield(q.list[i]); i++ {
			q.list[i] = nil
		}
		q.list, q.taken = q.list[:first], first
	}
}

// Outbox is the queue as a room sees it.
type Outbox struct {
	queue *Queue
	now   situation.View
}

// NewOutbox returns the outbox that fills a queue.
func NewOutbox(queue *Queue, now situation.View) Outbox { return Outbox{queue: queue, now: now} }

// Post adds a result.
func (o Outbox) Post(r Result) { o.queue.list = append(o.queue.list, r) }

// Brake starts a function's command, which holds until [Outbox.Release].
func (o Outbox) Brake(f brake.Function, command brake.Command, why journal.Why) {
	o.Post(Brake{For: f, Command: command, Why: why})
}

// Hold is Brake for a rule that is checked in each step. It keeps the first command.
func (o Outbox) Hold(f brake.Function, command brake.Command, why journal.Why) {
	if !o.now.Braking(f) {
		o.Brake(f, command, why)
	}
}

// Release ends a function's command, if it has one.
func (o Outbox) Release(f brake.Function) {
	if o.now.Braking(f) || !o.queue.Empty() {
		o.Post(Release{For: f})
	}
}

// Trip reports a cause for a trip.
func (o Outbox) Trip(c modes.Condition, from origin.Origin) { o.Post(Trip{Condition: c, Origin: from}) }

// Notify starts a system status message on the display.
func (o Outbox) Notify(s dmi.Status) { o.Post(Notice{Status: s}) }

// Forget gives one item a fate.
func (o Outbox) Forget(item tables.Item, fate tables.Fate) { o.Post(Forget{Item: item, Fate: fate}) }
