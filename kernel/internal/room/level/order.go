package level

import (
	"slices"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/accept"
	"evcgw/kernel/internal/info"
	"evcgw/kernel/language"
	"evcgw/kernel/origin"
)

// order is a level transition order (5.10.1.2).
type order struct {
	table []dmi.Level // in order of priority
	to    dmi.Level
	// border is where the level changes, and ackLength how far before it the driver is asked.
	border, ackLength etcs.Distance
	immediate         bool
	// backwards marks an order read by a sleeping engine that runs against its
	// orientation (4.8.2.1 b).
	backwards    bool
	asked, acked bool
	origin       origin.Origin
}

// Take stores a level transition order, conditional or not.
func (r *Room) Take(offered language.Packet, m *info.Message) {
	switch p := offered.(type) {
	case *language.LevelTransition:
		r.store(r.read(p, m))
	case *language.ConditionalLevelTransition:
		r.store(r.readConditional(p, m))
	}
}

// store replaces the stored order (5.10.1.6).
func (r *Room) store(o order) {
	if r.ordered && r.order.to == o.to {
		o.asked, o.acked = r.order.asked, r.order.acked
	} else {
		r.dropOrder() // 4.8.5.4 a
	}
	r.order, r.ordered = o, true
}

func (r *Room) dropOrder() { r.order, r.ordered, r.buffer = order{}, false, nil }

func tableOf(choices []language.LevelChoice) []dmi.Level {
	table := make([]dmi.Level, len(choices))
	for i, c := range choices {
		table[i] = dmi.Level{Level: c.Level, NTC: c.NTC}
	}
	return table
}

// choose returns the place in a table of priority of the level to change to.
func (r *Room) choose(table []dmi.Level) int {
	if i := slices.IndexFunc(table, r.fitted.has); i >= 0 {
		return i // 5.10.2.4
	}
	return len(table) - 1 // 5.10.2.7
}

// read selects this on-board's level from an order (5.10.2.5).
func (r *Room) read(p *language.LevelTransition, m *info.Message) order {
	o := order{table: tableOf(p.Levels), border: m.At + p.Distance, origin: m.OriginOf(p)}
	// The reference of infill information lies ahead, and an RBC's may (3.6.3.2.5).
	ahead := m.Infill || m.FromRBC && !m.Against && m.At > r.now.Front().Estimated
	o.immediate = p.Distance == 0 && !ahead
	chosen := r.choose(o.table)
	o.to, o.ackLength = o.table[chosen], p.Levels[chosen].AckLength
	switch {
	case p.Distance == language.Now && m.FromRBC:
		o.immediate, o.border = true, r.now.Front().Estimated
	case p.Distance == language.Now:
		o.immediate, o.border = !m.Infill, m.At
	case m.Against:
		o.backwards, o.border = true, m.At-p.Distance
	}
	return o
}

// readConditional is 5.10.3.14.
func (r *Room) readConditional(p *language.ConditionalLevelTransition, m *info.Message) order {
	o := order{table: tableOf(p.Levels), to: r.level.Value, border: m.At, immediate: true, origin: m.OriginOf(p)}
	if !r.level.Known() || !slices.Contains(o.table, o.to) {
		o.to = o.table[r.choose(o.table)]
	}
	return o
}

// LeavesRadio reports whether an immediate order leads out of levels 2 and 3 (3.17.2.8 d).
func (r *Room) LeavesRadio() bool {
	return r.order.immediate && !r.order.to.Level.UsesRadio()
}

// Inform tells the filters of 4.8 of the orders: the stored one, and any in the message.
func (r *Room) Inform(s *accept.Situation, offered language.Packet, m *info.Message) {
	s.Announced, s.Announcing = r.order.to.Level, r.ordered && !r.now.Mode().In(etcs.SH, etcs.PS)
	s.Switching = s.Announcing && r.order.immediate && r.order.to != r.level.Value
	enters := func(o order) bool { return o.immediate && !o.to.Level.In(etcs.L0, etcs.LNTC) }
	if p := language.Find[*language.LevelTransition](m.Packets); p != nil {
		s.WithLevelOrder, s.WithEntryOrder = true, enters(r.read(p, m))
	} else if p := language.Find[*language.ConditionalLevelTransition](m.Packets); p != nil {
		s.WithEntryOrder = enters(r.readConditional(p, m)) // 5.10.3.14.3
	}
	switch p := offered.(type) {
	case *language.LevelTransition:
		s.Immediate = r.read(p, m).immediate
	case *language.ConditionalLevelTransition:
		s.Immediate = true
	}
}
