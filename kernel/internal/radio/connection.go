package radio

import "slices"

// Register has [Sessions.Update] order the mobiles to a radio network (3.5.6.1), unless they
// are registered to it (3.5.6.5 a).
func (m *Sessions) Register(network uint32) {
	if !m.registered || network != m.network {
		m.network, m.deferred = network, true
	}
}

// register orders the mobiles as soon as one is free. One that is in use follows when its
// session has ended (3.5.6.6, 5.15.2.2.7).
func (m *Sessions) register() {
	if m.deferred && m.mobilesInUse() < m.mobiles {
		m.deferred, m.ordered, m.registered, m.orderDue = false, true, false, true
		for _, s := range m.every {
			s.oldNetwork = s.usesMobile()
		}
	}
	if m.orderDue {
		m.orderDue = false
		m.port.Register(m.network)
	}
}

func (m *Sessions) mobilesInUse() (n int) {
	for _, s := range m.every {
		if s.usesMobile() {
			n++
		}
	}
	return n
}

// RegisteredTo takes the radio's word that the mobiles are registered.
func (m *Sessions) RegisteredTo(network uint32) {
	m.registered = m.registered || m.ordered && (network == m.network || m.deferred)
}

// Registered reports whether a mobile is registered to a network (3.5.6.7).
func (m *Sessions) Registered() bool {
	return m.registered || slices.ContainsFunc(m.every, (*Session).Connected)
}

// Connected takes the confirmation of a safe connection, and reports whether it
// restores that of an established session.
func (m *Sessions) Connected(s *Session) (restored bool) {
	if s.link != connecting {
		return false
	}
	m.linkUp(s)
	if s.phase == Opening {
		m.port.Signal(s, Initiate) // 3.5.3.7 b)
	}
	return s.phase == Established
}

// linkUp takes a safe connection, whichever side has asked for it (3.5.7.5 [4]).
func (m *Sessions) linkUp(s *Session) {
	s.link, s.status, s.timing = up, ConnectionUp, false
	m.failed = false
	if s.phase == Opening {
		s.stamps, s.repeatAt = stamps{}, m.now+repetitionWait
	}
}

// Disconnected takes the loss of a connection, or a set-up that failed.
func (m *Sessions) Disconnected(s *Session) {
	lost := s.link == up
	if lost {
		s.lostAt = m.now // 3.5.4.1
	}
	s.link, s.called = down, false
	switch {
	case s.uninvited && s != m.supervising && s != m.accepting:
		m.close(s)
	case lost && s.phase == Terminating: // the disconnection has been ordered (3.5.4.1)
		m.close(s)
	case s.limited && s.attempts >= setUpAttempts:
		m.close(s)
		m.failed = true // 3.5.7.5 [1]
	}
}

// HangUp releases a connection, if there is one. It is set up again unless only the RBC
// wanted it (3.16.3.4.3).
func (m *Sessions) HangUp(s *Session) {
	if s.link == up {
		m.port.Disconnect(s.Name)
		s.status = NoConnection // 3.5.7.5 [5]
		m.Disconnected(s)
	}
}

func (m *Sessions) release(s *Session) {
	if s.link != down {
		m.port.Disconnect(s.Name)
	}
	s.link = down
}

// SetRadioHole says whether the front end is in an announced radio hole, where
// no connection is attempted (3.5.4.4).
func (m *Sessions) SetRadioHole(inside bool) { m.inHole = inside }

// Update runs the timers, and asks for the registration and the connections that are wanted.
func (m *Sessions) Update() {
	for i := len(m.every) - 1; i >= 0; i-- {
		m.runTimers(m.every[i])
	}
	m.register()
	for _, s := range m.every {
		if s.link == down && m.mayConnect(s) {
			s.link, s.Name, s.askedAt = connecting, s.RBC, m.now
			s.attempts++
			if !s.timing && !s.limited { // 3.5.7.3
				s.timing, s.timedAt = true, m.now
			}
			m.port.Connect(s.Contact)
		}
	}
}

func (m *Sessions) mayConnect(s *Session) bool {
	if m.inHole || m.now < s.askedAt+setUpSpacing || s.phase == Opening && !m.registered {
		return false
	}
	busy := 0
	for _, other := range m.every {
		if other == s || !other.holdsMobile() {
			continue
		}
		if other.RBC == s.RBC {
			return false
		}
		busy++
	}
	return busy < m.mobiles // 3.15.1.3.2
}

func (m *Sessions) runTimers(s *Session) {
	if m.inHole && s.link != up { // 3.5.4.4, 3.5.7.4, 3.5.7.5 [7]
		m.release(s)
		s.timing, s.status = false, NoConnection
	}
	if s.timing && m.now-s.timedAt >= statusTimer {
		s.status = ConnectionLost // 3.5.7.5 [2]
	}
	switch {
	case s.phase == Established && s.link != up && m.now-s.lostAt >= sessionKeptFor:
		m.expire(s)
	case s.phase == Opening && m.now >= s.repeatAt:
		m.HangUp(s) // the RBC sends no system version: this attempt has failed
	case s.awaiting == 0 || m.now < s.repeatAt:
	case s.repeats < repetitions:
		s.repeats++
		s.repeatAt = m.now + repetitionWait
		m.port.Signal(s, s.awaiting)
	case s.phase == Terminating:
		m.close(s) // 3.5.5.3.2
	default:
		m.port.Unanswered(s.awaiting)
		m.Terminate(s)
	}
}

// expire ends a session whose connection stays lost (3.5.4.2.1), and starts a
// new one with an RBC that is still needed (3.5.3.4 f).
func (m *Sessions) expire(s *Session) {
	if s.awaiting != 0 || s.left || s != m.supervising && s != m.accepting && !s.RBC.IsRIU() {
		m.close(s)
		return
	}
	m.ended(s)
	*s = Session{
		Contact: s.Contact, Name: s.Name, link: s.link, attempts: s.attempts, askedAt: s.askedAt,
		status: s.status, timing: s.timing, timedAt: s.timedAt,
	}
}

// ForgetFailure ends the indication of a failed set-up with the start of mission (3.5.7.5 [3]).
func (m *Sessions) ForgetFailure() { m.failed = false }

// Status returns the indication for the driver: that of the supervising RBC
// (3.5.7.6), or of a connection that is still being released.
func (m *Sessions) Status() Status {
	if m.failed {
		return ConnectionLost
	}
	s := m.supervising
	if (s == nil || !s.holdsMobile()) && len(m.all) > 0 {
		s = m.all[0]
	}
	if s == nil {
		return NoConnection
	}
	return s.status
}
