package kernel

import (
	"slices"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/modes"
	"evcgw/kernel/language"
)

// procedureMessage takes the accepted radio messages that steer a procedure.
func (k *Kernel) procedureMessage(m *message) {
	switch m.radio.ID {
	case language.MsgSRAuthorisation:
		var list groupList
		if p := language.Find[*language.SRBalises](m.packets); p != nil {
			list = groupList{given: true, groups: p.Groups}
		}
		k.srAuthorised(m.radio.Distance, list)
	case language.MsgTripExitRecognised:
		k.proc.trip.exitRecognised = true
	case language.MsgSHAuthorised:
		if k.shuntingRequested() { // 4.6.3 [6]
			k.shuntingAuthorised(shuntingGroups(m))
		}
	case language.MsgSHRefused:
		if k.shuntingRequested() {
			k.notify(dmi.SHRefused) // 5.6.2.2 A220
		}
	case language.MsgSoMConfirmed:
		k.positionConfirmed()
	case language.MsgTrainAccepted:
		k.trainAccepted()
	case language.MsgTrainRejected:
		k.trainRejected()
	}
}

// storeProcedures takes the accepted packets that steer a procedure.
func (k *Kernel) storeProcedures(m *message, p packet) {
	switch p := p.(type) {
	case *language.VersionOrder:
		k.operateVersion(uint8(p.Version)) // 3.17.2.5
	case *language.LevelTransition:
		k.storeLevelOrder(k.readLevelOrder(m, p))
	case *language.ConditionalLevelTransition:
		k.storeConditionalOrder(levelTable(p.Levels), m.at)
	case *language.DangerForShunting:
		if p.Stop {
			k.stopOrder(modes.StopIfInShunting)
		}
	case *language.StopShuntingOnDeskOpening:
		k.proc.shunting.stopOnDeskOpening = true
	case *language.StopIfInSR:
		if p.Stop {
			k.stopIfInSR(m.group)
		}
	case *language.ReversingArea:
		k.proc.reversing.setArea(m.at+p.Distance, m.at+p.Distance+p.Length)
	case *language.ReversingSupervision:
		k.proc.reversing.setLimits(p.Distance, p.Speed)
	case *language.RunningNumberFromRBC:
		if p.Digits != "" { // 3.18.4.5.4.1: it is not sent back
			k.data.runningNumber.set(uint32(packDigits(p.Digits, runningNumberDigits)))
		}
	}
}

func levelTable(choices []language.LevelChoice) []dmi.Level {
	table := make([]dmi.Level, len(choices))
	for i, c := range choices {
		table[i] = newLevel(c.Level, c.NTC)
	}
	return table
}

// readLevelOrder selects this on-board's level from an order (5.10.2.5).
func (k *Kernel) readLevelOrder(m *message, p *language.LevelTransition) levelOrder {
	order := levelOrder{table: levelTable(p.Levels), border: m.at + p.Distance}
	// The reference of infill information lies ahead, and an RBC's may (3.6.3.2.5).
	ahead := m.infill || m.fromRBC && !m.against && m.at > k.front().Estimated
	order.immediate = p.Distance == 0 && !ahead
	selected := k.selectLevel(order.table)
	order.to, order.ackLength = order.table[selected], p.Levels[selected].AckLength
	switch {
	case p.Distance == language.Now && m.fromRBC:
		order.immediate, order.border = true, k.front().Estimated
	case p.Distance == language.Now:
		order.immediate, order.border = !m.infill, m.at
	case m.against:
		order.backwards, order.border = true, m.at-p.Distance
	}
	return order
}

// readModeProfile returns the areas of a message's packet 80, if it has one.
func readModeProfile(m *message) []modeArea {
	p := language.Find[*language.ModeProfile](m.packets)
	if p == nil {
		return nil
	}
	areas, start := make([]modeArea, len(p.Areas)), m.at
	for i, a := range p.Areas {
		start += a.Distance // 3.6.3.2.4 a
		areas[i] = modeArea{
			mode: a.Mode, ackStart: start - a.AckLength, start: start, end: min(start+a.Length, etcs.Infinite),
			speed: a.Speed, startIsSvL: a.StartIsSvL,
		}
		if a.Mode == etcs.SH {
			areas[i].end = etcs.Infinite // 3.12.4.2
		}
	}
	return areas
}

// storeModeProfile takes what comes with an accepted MA (3.12.4.3, 3.12.4.4).
func (k *Kernel) storeModeProfile(m *message) {
	areas := readModeProfile(m)
	k.replaceModeProfile(&m.provenance, areas)
	if list := shuntingGroups(m); list.given || slices.ContainsFunc(areas, modeArea.isShunting) {
		k.proc.shunting.groups = list
	}
}

func shuntingGroups(m *message) groupList {
	if p := language.Find[*language.ShuntingBalises](m.packets); p != nil {
		return groupList{given: true, groups: p.Groups}
	}
	return groupList{}
}
