package dmi

import (
	"cmp"
	"slices"
	"time"
)

// noticeTime is how long a message about a past event stays.
const noticeTime = 30 * time.Second

// board holds the system status messages.
type board struct {
	timed      Statuses // each up to its end
	untilPress Statuses // up to the next press in the Main window
	shown      Statuses
	ends       [RegistrationFailed + 1]time.Duration
	since      [RegistrationFailed + 1]time.Duration
}

// Notify shows a message about an event. The answers to a driver's request stay
// until the next press in the Main window, and any other for 30 s.
func (c *Controller) Notify(now time.Duration, s Status) {
	switch s {
	case SHRefused, SHRequestFailed, TrainRejected, RegistrationFailed:
		c.board.untilPress.Set(s, true)
	default:
		c.board.timed.Set(s, true)
		c.board.ends[s] = now + noticeTime
	}
}

func (b *board) mainButtonPressed() { b.untilPress = 0 }

func (b *board) update(now time.Duration, f *Facts) {
	for s := range b.timed.all {
		b.timed.Set(s, now < b.ends[s])
	}
	var shown Statuses
	for s := range (f.Status | b.timed | b.untilPress).all {
		shown.Set(s, f.in(s.modes()))
		if !b.shown.Has(s) {
			b.since[s] = now
		}
	}
	b.shown = shown
}

// showTexts fills the list of text messages (DMI 8.2.3.4).
func (c *Controller) showTexts(f *Facts) {
	m, b := &c.model, &c.board
	if b.shown&^m.Status != 0 {
		c.sounds.info(c.now) // DMI 8.2.3.4.7 h
	}
	m.Status, m.Texts = b.shown, m.Texts[:0]
	if b.shown == 0 && len(f.Messages) == 0 {
		return
	}
	for s := range b.shown.all {
		c.list(Message{Text: s.String(), Important: true, Since: b.since[s]})
	}
	if slices.ContainsFunc(c.acks.waiting, func(w awaited) bool { return w.message != 0 }) { // DMI 5.4.1.10
		m.Texts = m.Texts[:0]
		if i := slices.IndexFunc(f.Messages, func(t Message) bool { return t.ID == c.acks.offered.message }); i >= 0 {
			c.list(f.Messages[i])
		}
		return
	}
	for _, t := range f.Messages {
		if f.in(outText) {
			c.list(t)
			if t.Important && t.Since == c.now {
				c.sounds.info(c.now)
			}
		}
	}
	slices.SortStableFunc(m.Texts, func(a, b Text) int { // DMI 8.2.3.4.7 b, d
		switch {
		case a.Important == b.Important:
			return cmp.Compare(b.Since, a.Since)
		case a.Important:
			return -1
		}
		return 1
	})
}

// list adds a message, with the local time of its appearance (DMI 8.2.3.4.6 b).
func (c *Controller) list(t Message) {
	c.model.Texts = append(c.model.Texts, Text{Text: t.Text, Important: t.Important, Since: t.Since, At: c.cfg.clock(t.Since)})
}

// sounds times those that are played once.
type sounds struct {
	infoEnds, overspeedEnds time.Duration
	acknowledgedAt          time.Duration
}

func (s *sounds) info(now time.Duration) { s.infoEnds = now + 500*time.Millisecond }

// showSounds compares the new display with what it showed before (DMI 14.3).
func (c *Controller) showSounds(symbols Symbols, monitoring Monitoring, status Supervision) {
	m, s := &c.model, &c.sounds
	if symbols.Has(ST01) && !m.Symbols.Has(ST01) && s.acknowledgedAt != c.now {
		s.info(c.now) // DMI 8.2.2.3.6
	}
	if monitoring == CSM && m.Gauge.Monitoring != CSM && m.Gauge.Monitoring != "" {
		s.info(c.now) // DMI 7.3, 7.4
	}
	if m.Gauge.Status == Overspeed && status != Overspeed && m.Gauge.Monitoring == TSM {
		s.overspeedEnds = c.now + time.Second
	}
	m.Sounds = 0
	if c.now < s.infoEnds {
		m.Sounds |= SoundInfo
	}
	if c.now < s.overspeedEnds {
		m.Sounds |= SoundOverspeed
	}
	if m.Gauge.Status == Warning {
		m.Sounds |= SoundWarning
	}
}
