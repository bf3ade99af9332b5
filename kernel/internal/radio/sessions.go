package radio

import (
	"slices"
	"time"

	"evcgw/kernel/etcs"
)

// Port is what session management acts through.
type Port interface {
	Register(network uint32)
	Connect(Contact)
	Disconnect(name etcs.RBCID)
	// Signal sends a message, or drops it while there is no connection (3.5.4.5).
	Signal(*Session, Signal)
	// Unanswered tells that the repetitions of a signal are used up.
	Unanswered(Signal)
	// Ended tells that a session is over, however far it had come.
	Ended(*Session)
}

// Sessions holds all sessions of one on-board. Create it with [NewSessions].
type Sessions struct {
	port    Port
	mobiles int
	now     time.Duration

	every       []*Session // oldest first
	all, infill []*Session // of those, the ones with RBCs and with radio infill units
	supervising *Session
	accepting   *Session
	failed      bool // a start of mission has used up its attempts
	inHole      bool

	network             uint32
	ordered, registered bool
	deferred            bool // the registration waits for a mobile (3.5.6.6)
	orderDue            bool // a free mobile is still on the network before
}

// NewSessions returns the sessions of an on-board with so many mobiles.
func NewSessions(port Port, mobiles int) *Sessions { return &Sessions{port: port, mobiles: mobiles} }

// SetTime gives the time for the calls that follow.
func (m *Sessions) SetTime(now time.Duration) { m.now = now }

// All returns every session with an RBC, oldest first. The slice holds until one ends.
func (m *Sessions) All() []*Session { return m.all }

// Supervising returns the session with the RBC in charge of the train, or nil.
func (m *Sessions) Supervising() *Session { return m.supervising }

// Accepting returns the session with the RBC that is to take over, or nil.
func (m *Sessions) Accepting() *Session { return m.accepting }

// With returns the session with an RBC, unless it is being terminated.
func (m *Sessions) With(rbc etcs.RBCID) *Session {
	for _, s := range m.every {
		if s.RBC == rbc && s.phase != Terminating {
			return s
		}
	}
	return nil
}

// Named returns the session that uses a connection, or nil.
func (m *Sessions) Named(name etcs.RBCID) *Session {
	for _, s := range m.every {
		if s.Name == name && s.link != down {
			return s
		}
	}
	return nil
}

// Open starts a session unless there is one (3.5.3.4.1), and terminates those
// with other RBCs (3.5.3.5.2). Limited gives up after the attempts of a start of
// mission (3.5.3.7 a).
func (m *Sessions) Open(c Contact, limited bool) {
	s := m.With(c.RBC)
	if s != nil && (s == m.supervising || s == m.accepting) {
		s.left = false // it is wanted again, and so renewed if it expires (3.5.3.4 f)
		return
	}
	m.supervising, m.accepting = m.seek(c, limited, nil), nil
}

// OpenAccepting starts the session with an accepting RBC (3.15.1.3.1 a), in place
// of any but the supervising one (5.15.1.5).
func (m *Sessions) OpenAccepting(c Contact) {
	if s := m.With(c.RBC); s == nil || s != m.supervising {
		m.accepting = m.seek(c, false, m.supervising)
	}
}

// seek returns the session with an RBC, which it starts if there is none. It terminates
// those with all other RBCs but kept.
func (m *Sessions) seek(c Contact, limited bool, kept *Session) *Session {
	s := m.With(c.RBC)
	m.terminateAllBut(s, kept)
	if s == nil {
		s = m.add(c)
		s.limited = limited
	}
	s.stay()
	return s
}

// CancelAccepting forgets that an RBC was to take over. Attempts that have begun
// go on (3.5.3.7 a), and the session stays until that RBC ends it (3.15.1.4.4).
func (m *Sessions) CancelAccepting() {
	if s := m.accepting; s != nil && !s.holdsMobile() {
		m.close(s)
	}
	m.accepting = nil
}

// Leave notes that the front end has left the supervising RBC's area. No new
// session is sought with that RBC any more (3.5.3.7 a).
func (m *Sessions) Leave() {
	if s := m.supervising; s != nil {
		if s.left = true; s.phase == Opening {
			m.close(s)
		}
	}
}

// HandOver puts the accepting RBC in charge (3.15.1.3.5).
func (m *Sessions) HandOver() { m.supervising, m.accepting = m.accepting, nil }

func (m *Sessions) add(c Contact) *Session {
	s := &Session{Contact: c, Name: c.RBC, askedAt: -setUpSpacing}
	m.every = append(m.every, s)
	m.sort()
	return s
}

// Terminate ends a session (3.5.5.2), or its establishment (3.5.5.7). A lost
// connection is still sought (3.5.4.3), for the repetitions of 3.5.5.3.1.
func (m *Sessions) Terminate(s *Session) {
	switch s.phase {
	case Opening:
		m.close(s)
	case Established:
		s.phase = Terminating
		m.Await(s, Terminate)
	default:
	}
}

// TerminateAll ends every session with an RBC. A handover must have been cancelled.
func (m *Sessions) TerminateAll() { m.terminateAllBut() }

func (m *Sessions) terminateAllBut(kept ...*Session) {
	for _, s := range slices.Clone(m.all) {
		if !slices.Contains(kept, s) {
			m.Terminate(s)
		}
	}
}

// Abandon gives up the sessions that are not established yet (3.5.3.7 a).
func (m *Sessions) Abandon() {
	for _, s := range slices.Clone(m.all) {
		if s.phase == Opening {
			m.close(s)
		}
	}
}

// Await sends a signal, and repeats it until it is answered or the session ends.
// When the repetitions are used up the on-board ends the session (3.5.5.1 e,
// 3.5.5.3, 5.5.4, 5.6.4, 5.11.4).
func (m *Sessions) Await(s *Session, signal Signal) {
	s.awaiting, s.repeats, s.repeatAt = signal, 0, m.now+repetitionWait
	m.port.Signal(s, signal)
}

// Stay stops repeating the exit report, for a train that is back in level 2 or 3.
func (m *Sessions) Stay() {
	if s := m.supervising; s != nil {
		s.stay()
	}
}

// Version takes the RBC's system version, which establishes a session (3.5.3.8).
func (m *Sessions) Version(s *Session, version uint8, compatible bool) {
	s.phase, s.Version, s.limited = Established, version, false
	if compatible {
		s.Fresh = true
		m.port.Signal(s, Confirm)
		return
	}
	m.port.Signal(s, Incompatible)
	m.Terminate(s)
}

// Initiated takes the RBC's own initiation, which establishes a session in the
// version that the two have used before (3.5.3.10 c).
func (m *Sessions) Initiated(s *Session, version uint8) {
	s.phase, s.Version, s.limited, s.Fresh = Established, version, false, true
	if s.uninvited && s != m.accepting && (m.supervising == nil || m.supervising.phase == Terminating) {
		m.supervising = s
	}
	s.called, s.uninvited = false, false
	m.port.Signal(s, Answer)
}

// Terminated takes the acknowledgement of a termination (3.5.5.2 c).
func (m *Sessions) Terminated(s *Session) {
	if s.phase == Terminating {
		m.close(s)
	}
}

func (m *Sessions) close(s *Session) {
	m.release(s)
	m.every = slices.DeleteFunc(m.every, func(other *Session) bool { return other == s })
	m.sort()
	if m.supervising == s {
		m.supervising = nil
	}
	if m.accepting == s {
		m.accepting = nil
	}
	m.ended(s)
}

// ended frees the mobile of a session that is over, for the network ordered since (3.5.6.6).
func (m *Sessions) ended(s *Session) {
	m.orderDue = m.orderDue || s.oldNetwork
	m.port.Ended(s)
}

// PowerOff drops every connection and the registration.
func (m *Sessions) PowerOff() {
	for len(m.every) > 0 {
		m.close(m.every[0])
	}
	*m = Sessions{port: m.port, mobiles: m.mobiles}
}
