// Package level determines the level (5.10), and keeps the information that waits for
// a level transition (4.8.5).
package level

import (
	"slices"
	"time"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/brake"
	"evcgw/kernel/internal/info"
	"evcgw/kernel/internal/journal"
	"evcgw/kernel/internal/memory"
	"evcgw/kernel/internal/position"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/internal/situation"
	"evcgw/kernel/internal/tables"
	"evcgw/kernel/jru"
	"evcgw/kernel/origin"
)

// Fitted says which levels the on-board can use (5.10.2.4.1).
type Fitted struct {
	Radio           []etcs.Level // those of levels 2 and 3
	NationalSystems []uint8      // NID_NTC
}

func (f Fitted) has(l dmi.Level) bool {
	switch l.Level {
	case etcs.L2, etcs.L3:
		return slices.Contains(f.Radio, l.Level)
	case etcs.LNTC:
		return slices.Contains(f.NationalSystems, l.NTC)
	}
	return true
}

// Room is the level with its transitions.
type Room struct {
	now situation.View
	log *journal.Journal
	out result.Outbox

	fitted     Fitted
	level      *situation.Entry[dmi.Level]
	priorities []dmi.Level // 5.10.2.8

	order   order
	ordered bool
	buffer  []info.Message

	// unacked says that the current level was entered without the acknowledgement that
	// is due by ackDue (5.10.4.2).
	unacked bool
	ackDue  time.Duration

	// change is the latest transition, and changed says that it is to be reported when the
	// mode has followed it.
	change  result.LevelChanged
	changed bool
}

// New returns the room that writes level.
func New(now situation.View, log *journal.Journal, out result.Outbox, level *situation.Entry[dmi.Level], fitted Fitted) *Room {
	return &Room{now: now, log: log, out: out, level: level, fitted: fitted}
}

// Retained returns the level and the table of priority as they outlast the power.
func (r *Room) Retained() (situation.Entry[dmi.Level], []dmi.Level) {
	return r.level.Unpowered(r.now.Mode()), r.priorities
}

// Restore takes those.
func (r *Room) Restore(level situation.Entry[dmi.Level], priorities []dmi.Level) {
	if level.Value.Level != etcs.LNTC {
		level.Value.NTC = 0
	}
	*r.level, r.priorities = level, priorities
}

// PowerUp tells the level that was kept without power.
func (r *Room) PowerUp() {
	if r.level.Known() {
		why := journal.Why{Reason: "it was stored without power", Clause: "4.10", Origin: origin.Origin{Source: origin.Stored}}
		r.log.Emit(journal.Event{Kind: journal.Level, Level: r.level.Value.Level, Cause: r.log.Cause(why)})
	}
}

// Update executes the stored order at its border (5.10.1.5), unless the train is
// shunting (4.4.8.1.5, 4.4.20.1.11), or in PT, from which no transition leads to UN or SN.
func (r *Room) Update() {
	if !r.ordered || r.now.Mode().In(etcs.SH, etcs.PS, etcs.PT) {
		return
	}
	o, front := &r.order, r.now.FrontFor(r.order.origin)
	passed := front.Estimated >= o.border
	if o.backwards {
		passed = front.Estimated <= o.border
	}
	switch {
	case o.immediate:
		r.execute("trackside ordered an immediate transition", "5.10.1.4")
	case passed:
		r.execute("the estimated front end passed the announced border", "5.10.1.5")
	case front.MaxSafe >= o.border-o.ackLength: // 5.10.4.1 a
		o.asked = true
	}
}

// ExecuteImmediate is Update for an immediate order alone.
func (r *Room) ExecuteImmediate() {
	if r.order.immediate && r.now.Working() {
		r.Update()
	}
}

func (r *Room) execute(reason, clause string) {
	o, buffer := r.order, r.buffer
	r.dropOrder()
	r.priorities = o.table // 5.10.2.8
	needsAck := r.needsAck(o.to) && !o.acked
	if !r.unacked { // an acknowledgement that is owed already keeps its time (5.10.4.3)
		r.ackDue = r.now.Time() + tables.AckTime
	}
	if r.switchTo(o.to, o.border, journal.Why{Reason: reason, Clause: clause, Origin: o.origin}) {
		r.unacked = needsAck
	}
	r.release(buffer)
}

// Select takes the level that the driver selected (5.4.3.2 S2, 5.10.3.15).
func (r *Room) Select(to dmi.Level) {
	why := journal.Why{Reason: "the driver selected it", Clause: "3.18.4.2", Origin: r.now.Origin()}
	if !r.switchTo(to, r.now.Front().Estimated, why) {
		return
	}
	r.change.ByDriver = true
	if r.ordered && r.order.to == to {
		r.release(r.buffer)
		r.buffer = nil
	}
}

// switchTo makes a level the valid one, and reports whether that is a change.
func (r *Room) switchTo(to dmi.Level, border etcs.Distance, why journal.Why) bool {
	before := *r.level
	r.level.Set(to)
	if before.Known() && to == before.Value {
		return false
	}
	if !r.changed {
		r.change.From = before.Value.Level
	}
	r.changed, r.change.ByDriver, r.change.Border, r.change.Origin = true, false, border, why.Origin
	r.unacked = false
	r.log.Emit(journal.Event{Kind: journal.Level, Level: to.Level, Cause: r.log.Cause(why)})
	r.out.Post(result.LevelSwitched{From: before.Value.Level, Origin: why.Origin})
	return true
}

// Conclude reports a change once mode and level agree (3.6.5.1.8), and brakes for an
// acknowledgement that is late (5.10.4.2).
func (r *Room) Conclude() {
	if r.changed {
		r.changed = false
		r.log.Record(&jru.Record{Kind: jru.General})
		if level := r.level.Value; level.Level == etcs.LNTC {
			r.log.Record(&jru.Record{Kind: jru.NTCSelected, Code: level.NTC})
		}
		r.out.Post(r.change)
	}
	if r.unacked && r.now.Time() >= r.ackDue {
		why := journal.Why{Reason: "the level transition was not acknowledged", Clause: "5.10.4.2", Origin: r.change.Origin}
		r.out.Hold(brake.LevelAck, brake.Service, why)
	} else {
		r.out.Release(brake.LevelAck)
	}
}

// needsAck is the table of 5.10.4.4, where a driver can be asked (5.10.4.1.1).
func (r *Room) needsAck(to dmi.Level) bool {
	from := r.level.Value
	return to != from && (from.Level == etcs.LNTC || to.Level.In(etcs.L0, etcs.LNTC)) &&
		tables.AcknowledgeLevel.Has(r.now.Mode()) && r.now.DeskOpen()
}

// Acknowledge takes the driver's acknowledgement.
func (r *Room) Acknowledge() {
	if r.unacked {
		r.unacked = false // 5.10.4.3
	} else {
		r.order.acked = r.order.asked
	}
}

// Enter follows each mode transition.
func (r *Room) Enter(t result.Transition) {
	if t.To == etcs.SB || !tables.AcknowledgeLevel.Has(t.To) {
		r.unacked = false
	}
}

// Turn follows a change of orientation. As a rule the change of mode has deleted the
// order already, but TR outlasts the closing of the desk (4.4.13.1.6).
func (r *Room) Turn() {
	if !r.order.immediate {
		r.dropOrder()
	}
}

// Relocate moves what a group marked as unlinked gave.
func (r *Room) Relocate(by position.Relocation) {
	by.Move(r.order.origin, &r.order.border)
	for i := range r.buffer {
		if m := &r.buffer[i]; !m.Infill && len(m.Packets) > 0 {
			by.Move(m.OriginOf(m.Packets[0]), &m.At)
		}
	}
}

// Stores lists what the tables may delete.
func (r *Room) Stores() []memory.Store {
	return []memory.Store{
		{Item: tables.Level, Apply: r.level.Apply},
		{Item: tables.LevelPriorities, Apply: func(fate tables.Fate) {
			if fate == tables.Deleted { // the table is not used before it is validated (4.11)
				r.priorities = nil
			}
		}},
		memory.Deletable(tables.LevelOrder, r.dropOrder),
	}
}

// Describe tells the display of the level, of the next one (5.10.1.3), and of the one
// to acknowledge.
func (r *Room) Describe(f *dmi.Facts) {
	o := &r.order
	f.Level, f.LevelStatus, f.Levels = r.level.Value, r.level.Status, r.priorities
	f.Announced, f.Announcing = o.to, r.ordered && !o.immediate && o.to != r.level.Value
	switch {
	case r.unacked:
		f.AckLevel = r.level.Value
	case o.asked && !o.acked && r.needsAck(o.to):
		f.AckLevel = o.to
	default:
		return
	}
	f.Acks.Set(dmi.AckLevel, true)
}
