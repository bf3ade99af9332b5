package kernel

import (
	"slices"
	"time"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/modes"
	"evcgw/kernel/internal/tables"
)

// levelOrder is a level transition order (5.10.1.2).
type levelOrder struct {
	table []dmi.Level // in order of priority
	to    dmi.Level
	// border is where the level changes, and ackLength how far before it the driver
	// is asked.
	border, ackLength etcs.Distance
	immediate         bool
	// backwards marks an order read by a sleeping engine that runs against its
	// orientation (4.8.2.1 b).
	backwards    bool
	asked, acked bool
}

// levelTransitions is the state of 5.10.
type levelTransitions struct {
	order   levelOrder
	ordered bool
	buffer  []message // 4.8.5

	// unacked says that the current level was entered without the acknowledgement
	// that is due by ackDue (5.10.4.2).
	unacked bool
	ackDue  time.Duration

	// The change of this step, to be reported when the mode has followed it.
	changed, byDriver bool
	from              etcs.Level
	border            etcs.Distance
}

func (k *Kernel) currentLevel() dmi.Level { return newLevel(k.level, k.ntc) }

func newLevel(level etcs.Level, ntc uint8) dmi.Level {
	if level != etcs.LNTC {
		ntc = 0
	}
	return dmi.Level{Level: level, NTC: ntc}
}

// available reports whether the on-board can use a level (5.10.2.4.1).
func (k *Kernel) available(l dmi.Level) bool {
	switch l.Level {
	case etcs.L2, etcs.L3:
		return k.cfg.Mobiles > 0 && slices.Contains(k.cfg.Levels, l.Level)
	case etcs.LNTC:
		return slices.ContainsFunc(k.cfg.NationalSystems, func(n NationalSystem) bool { return n.ID == l.NTC })
	}
	return true
}

// selectLevel returns the place in a table of priority of the level to change to.
func (k *Kernel) selectLevel(table []dmi.Level) int {
	if i := slices.IndexFunc(table, k.available); i >= 0 {
		return i // 5.10.2.4
	}
	return len(table) - 1 // 5.10.2.7
}

// storeLevelOrder replaces the stored order (5.10.1.6).
func (k *Kernel) storeLevelOrder(order levelOrder) {
	t := &k.proc.levels
	if t.ordered && t.order.to == order.to {
		order.asked, order.acked = t.order.asked, t.order.acked
	} else {
		k.dropLevelOrder() // 4.8.5.4 a
	}
	t.order, t.ordered = order, true
}

// storeConditionalOrder takes a conditional level transition order (5.10.3.14).
func (k *Kernel) storeConditionalOrder(table []dmi.Level, border etcs.Distance) {
	to := k.currentLevel()
	if k.data.level == unknown || !slices.Contains(table, to) {
		to = table[k.selectLevel(table)]
	}
	k.storeLevelOrder(levelOrder{table: table, to: to, border: border, immediate: true})
}

func (k *Kernel) dropLevelOrder() {
	t := &k.proc.levels
	t.order, t.ordered, t.buffer = levelOrder{}, false, nil
}

// updateLevel executes the stored order at its border (5.10.1.5), unless the
// train is shunting (4.4.8.1.5, 4.4.20.1.11), or in PT, from which no transition
// leads to UN or SN.
func (k *Kernel) updateLevel() {
	t := &k.proc.levels
	if !t.ordered || k.mode.In(etcs.SH, etcs.PS, etcs.PT) {
		return
	}
	order, front := &t.order, k.front()
	passed := front.Estimated >= order.border
	if order.backwards {
		passed = front.Estimated <= order.border
	}
	if !order.immediate && !passed {
		order.asked = order.asked || front.MaxSafe >= order.border-order.ackLength // 5.10.4.1 a
		return
	}
	cause := k.cause("the estimated front end passed the announced border", "5.10.1.5")
	if order.immediate {
		cause = k.cause("trackside ordered an immediate transition", "5.10.1.4")
	}
	k.executeLevelOrder(cause)
}

func (k *Kernel) executeLevelOrder(cause Cause) {
	t := &k.proc.levels
	order, buffer := t.order, t.buffer
	k.dropLevelOrder()
	k.data.priorities.set(order.table) // 5.10.2.8
	needsAck := k.needsLevelAck(order.to) && !order.acked
	if k.switchLevel(order.to, order.border, cause) && needsAck {
		t.unacked, t.ackDue = true, k.now+ackTime
	}
	k.release(buffer)
}

// enterLevel takes the level that the driver selected (5.4.3.2 S2, 5.10.3.15).
func (k *Kernel) enterLevel(to dmi.Level) {
	t := &k.proc.levels
	to = newLevel(to.Level, to.NTC)
	if k.switchLevel(to, k.front().Estimated, k.cause("the driver selected it", "3.18.4.2")) {
		t.byDriver = true
		if buffer := t.buffer; t.ordered && t.order.to == to {
			t.buffer = nil
			k.release(buffer)
		}
	}
	k.levelEntered()
}

// switchLevel makes a level the valid one, and reports whether that is a change.
func (k *Kernel) switchLevel(to dmi.Level, border etcs.Distance, cause Cause) bool {
	t := &k.proc.levels
	same := k.data.level != unknown && to == k.currentLevel()
	k.data.level = valid
	if same {
		return false
	}
	if !t.changed {
		t.from = k.level
	}
	t.changed, t.byDriver, t.border, t.unacked = true, false, border, false
	k.level, k.ntc = to.Level, to.NTC
	k.facts.Happened |= modes.LevelSwitched
	k.emit(Event{Kind: EventLevel, Level: to.Level, Cause: cause})
	if k.mode == etcs.SB {
		k.proc.proposal = proposal{} // it was made for the level before
	}
	for item := range tables.Items {
		k.apply(item, item.OnEnteringLevel(to.Level)) // 4.9
	}
	k.updateVersion() // 3.17.2.8 a, before the buffer is read (6.6.3.2.2)
	return true
}

// concludeLevel reports a change once mode and level agree (3.6.5.1.8), and
// brakes for an acknowledgement that is late (5.10.4.2).
func (k *Kernel) concludeLevel() {
	t := &k.proc.levels
	if t.changed {
		t.changed = false
		k.recordLevelChange()
		k.levelChanged(t.from, t.border, t.byDriver)
	}
	if t.unacked && k.now >= t.ackDue {
		k.demandBrake(brakeLevelAck, serviceBrake, "the level transition was not acknowledged", "5.10.4.2")
	} else {
		k.releaseBrake(brakeLevelAck)
	}
}

func (k *Kernel) levelEnters() {
	if k.mode == etcs.SB || !tables.AcknowledgeLevel.Has(k.mode) {
		k.proc.levels.unacked = false
	}
}

// needsLevelAck is the table of 5.10.4.4, where a driver can be asked (5.10.4.1.1).
func (k *Kernel) needsLevelAck(to dmi.Level) bool {
	return to != k.currentLevel() && (k.level == etcs.LNTC || to.Level.In(etcs.L0, etcs.LNTC)) &&
		tables.AcknowledgeLevel.Has(k.mode) && k.deskOpen()
}

// levelToAck returns the level whose acknowledgement is asked for.
func (k *Kernel) levelToAck() (dmi.Level, bool) {
	t := &k.proc.levels
	if t.unacked {
		return k.currentLevel(), true
	}
	return t.order.to, t.order.asked && !t.order.acked && k.needsLevelAck(t.order.to)
}

func (k *Kernel) ackLevel() {
	if t := &k.proc.levels; t.unacked {
		t.unacked = false // 5.10.4.3
	} else {
		t.order.acked = t.order.asked
	}
}

// announcedLevel returns the level that the driver is told of (5.10.1.3).
func (k *Kernel) announcedLevel() (dmi.Level, bool) {
	t := &k.proc.levels
	return t.order.to, t.ordered && !t.order.immediate && t.order.to != k.currentLevel()
}
