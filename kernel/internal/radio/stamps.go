package radio

import "time"

const (
	// stampUnit is the resolution of T_TRAIN.
	stampUnit = 10 * time.Millisecond
	// UnknownStamp is the T_TRAIN value for "unknown".
	UnknownStamp = 1<<32 - 1
)

// stamps are the time stamps of one session (3.16.3.2, 3.16.3.3). They are
// compared by difference, so that the timer may wrap around (3.16.3.2.3).
type stamps struct {
	sent, received       uint32
	hasSent, hasReceived bool
	heard                time.Duration // the latest received stamp, on the on-board's clock
}

func clock(now time.Duration) uint32 { return uint32(now / stampUnit) }

// Stamp returns the T_TRAIN of the next message, which is later than that of the
// one before even within one step (3.16.3.3.2).
func (s *stamps) Stamp(now time.Duration) uint32 {
	stamp := clock(now)
	if s.hasSent && int32(stamp-s.sent) <= 0 {
		stamp = s.sent + 1
	}
	if stamp == UnknownStamp {
		stamp = 0
	}
	s.sent, s.hasSent = stamp, true
	return stamp
}

// Sequence checks a received time stamp (3.16.3.3.3), and keeps it if it is in sequence.
// Initiating admits the unknown stamp (3.16.3.3.4).
func (s *stamps) Sequence(stamp uint32, now time.Duration, initiating bool) bool {
	if stamp == UnknownStamp {
		if initiating {
			s.heard = now
		}
		return initiating
	}
	if s.hasReceived && int32(stamp-s.received) <= 0 {
		return false
	}
	s.received, s.hasReceived = stamp, true
	s.heard = now - time.Duration(max(int32(clock(now)-stamp), 0))*stampUnit
	return true
}

// Heard returns the time stamp of the latest consistent message.
func (s *stamps) Heard() time.Duration { return s.heard }

// Watch supervises the time since the latest message (3.16.3.4).
type Watch struct {
	since, expiredAt  time.Duration
	expired, released bool
}

// Restart counts from a new time.
func (w *Watch) Restart(since time.Duration) { *w = Watch{since: since} }

// Check reports, once each, that T_NVCONTACT has run out in a mode that supervises
// it (3.16.3.4.1), and that the connection is then to be set up anew (3.16.3.4.3).
func (w *Watch) Check(now, limit time.Duration, supervised bool) (react, reconnect bool) {
	if supervised && !w.expired && now-w.since > limit {
		w.expired, w.expiredAt = true, now
		return true, false
	}
	if w.expired && !w.released && now-w.expiredAt >= disconnectDelay {
		w.released = true
		return false, true
	}
	return false, false
}
