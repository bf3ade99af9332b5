package srstables

import "slices"

// reach returns the given modes, and those to which the transitions of 4.6.2 can carry the information from there.
func (m *model) reach(k *kind, modes ...string) []string {
	modes = slices.Clone(modes)
	for i := 0; i < len(modes); i++ {
		for _, t := range m.transitions {
			if t.from == modes[i] && !among("SF IS", t.to) && m.survives(k, t.to) && !slices.Contains(modes, t.to) {
				modes = append(modes, t.to)
			}
		}
	}
	return modes
}

// holders returns the modes in which the information can be stored.
func (m *model) holders(k *kind) []string {
	var takers []string
	for _, mode := range m.byMode.columns {
		if m.modeRow(k).cells[mode].yes {
			takers = append(takers, mode)
		}
	}
	return m.reach(k, takers...)
}

// canShow tells whether information that is there in a mode can have an effect, in that mode or later.
func (m *model) canShow(k *kind, mode string) bool {
	acts := func(mode string) bool {
		return slices.Contains(k.SeenIn, mode) || slices.Contains(k.ActsIn, mode) || k.Into != nil && among("UN SN", mode)
	}
	return slices.ContainsFunc(m.reach(k, mode), acts)
}

// canBring tells whether any transition into a mode starts from one that can hold the information.
func (m *model) canBring(k *kind, mode string) bool {
	holders := m.holders(k)
	return slices.ContainsFunc(m.transitions, func(t transition) bool { return t.to == mode && slices.Contains(holders, t.from) })
}

// levelBars tells whether the level of UN or SN refuses the information for good, over each medium.
func (m *model) levelBars(r row, mode string) bool {
	level, outside := map[string]string{"UN": "L0", "SN": "LNTC"}[mode]
	rows := 0
	for _, medium := range media {
		levelRow, ok := m.byLevel.row(r.name + "/" + medium)
		if c := levelRow.cells[level]; c.yes || c.has("1") || c.has("2") {
			return false
		}
		if ok {
			rows++
		}
	}
	return outside && rows > 0
}

// proof gives the reason, from the tables alone, why a fault in one cell would change nothing that can be seen. It is empty if there is none.
func (m *model) proof(t table, r row, mode string) string {
	if t.section == m.byMode.section && m.levelBars(r, mode) {
		return "barred"
	}
	k := m.kind(r.name)
	if k == nil {
		return ""
	}
	needed := m.kind(k.Needs)
	switch {
	case needed != nil && !slices.Contains(m.holders(needed), mode):
		return "baseless"
	case t.section == m.onEntry.section && !m.canBring(k, mode):
		return "absent"
	case !m.canShow(k, mode):
		return "masked"
	}
	return ""
}
