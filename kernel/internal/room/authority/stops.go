package authority

// Stops holds the emergency stops that are accepted and not revoked, as sets of NID_EM.
type Stops struct{ Conditional, Unconditional uint16 }

// Accept stores a stop in the place of one with the same identity (3.10.1.3.1).
func (s *Stops) Accept(id uint8, conditional bool) {
	if s.Revoke(id); conditional {
		s.Conditional |= 1 << id
	} else {
		s.Unconditional |= 1 << id
	}
}

// Revoke deletes one stop and leaves the others (3.10.3.3).
func (s *Stops) Revoke(id uint8) {
	s.Conditional &^= 1 << id
	s.Unconditional &^= 1 << id
}

// Any reports whether a stop is stored.
func (s Stops) Any() bool { return s != Stops{} }
