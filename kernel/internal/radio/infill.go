package radio

import (
	"slices"

	"evcgw/kernel/etcs"
)

// Infill returns the sessions with radio infill units, oldest first. They use the same protocol
// and the same mobiles as those with RBCs (3.9.3.4). The slice holds until one ends.
func (m *Sessions) Infill() []*Session { return m.infill }

// OpenInfill starts a session with a unit, unless there is one (3.5.3.4.1, 3.9.3.5.1.1). It
// terminates those with all other units but kept, and waits for a free mobile (3.9.3.5, 3.9.3.6).
func (m *Sessions) OpenInfill(c Contact, kept etcs.RBCID) {
	for _, s := range slices.Clone(m.infill) {
		if s.RBC != c.RBC && s.RBC != kept {
			m.TerminateInfill(s)
		}
	}
	if m.With(c.RBC) == nil {
		m.add(c)
	}
}

// TerminateInfill ends a session with a unit. A lost connection is not sought for that (3.5.4.3 c).
func (m *Sessions) TerminateInfill(s *Session) {
	if s.link == up {
		m.Terminate(s)
	} else {
		m.close(s)
	}
}

// TerminateAllInfill ends every session with a unit (3.5.5.1 f).
func (m *Sessions) TerminateAllInfill() {
	for _, s := range slices.Clone(m.infill) {
		m.TerminateInfill(s)
	}
}

// sort brings the lists of RBCs and of units up to date with that of every session.
func (m *Sessions) sort() {
	m.all, m.infill = m.all[:0], m.infill[:0]
	for _, s := range m.every {
		if s.RBC.IsRIU() {
			m.infill = append(m.infill, s)
		} else {
			m.all = append(m.all, s)
		}
	}
}
