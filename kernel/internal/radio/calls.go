package radio

// TakeCall takes a safe connection that an RBC has set up (3.5.3.10 a), and reports whether a
// mobile was free for it. A session that was waiting for a connection with that RBC gets this one.
func (m *Sessions) TakeCall(c Contact) bool {
	s, busy := m.With(c.RBC), 0
	for _, other := range m.every {
		switch {
		case other.RBC == c.RBC && (other != s || other.link == up):
			return false
		case other != s && other.holdsMobile():
			busy++
		}
	}
	if busy >= m.mobiles {
		return false
	}
	if s == nil {
		s = m.add(c)
		s.uninvited = true
	}
	s.Name, s.called = c.RBC, true
	m.linkUp(s)
	return true
}

// Called reports whether the RBC has set up the connection, and has yet to initiate the session.
func (s *Session) Called() bool { return s.called }
