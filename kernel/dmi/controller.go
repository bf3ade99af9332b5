package dmi

import (
	"slices"
	"strings"
	"time"

	"evcgw/kernel/etcs"
)

// Controller keeps the display of one on-board.
type Controller struct {
	cfg   Config
	model Model
	now   time.Duration

	// What the window was last built from.
	state  State
	train  *etcs.TrainData
	levels []Level
	covers []Cover
	offers offers
	stale  bool

	dialogue dialogue
	acks     ackQueue
	board    board
	toggles  toggles
	sounds   sounds

	ntc, announcedNTC ntcName
}

// New returns a controller whose display is dark.
func New(cfg Config) *Controller {
	c := &Controller{cfg: cfg.withDefaults(), toggles: toggles{scale: 4000}}
	c.model.Settings = Preferences{Volume: 60, Brightness: 100} // the middle of each range (DMI 5.2.2.2, 5.2.3.2)
	return c
}

// Model returns the display as of the last [Controller.Update]. It is always the
// same pointer.
func (c *Controller) Model() *Model { return &c.model }

// Update brings the model up to date. It keeps nothing of f but f.Train, and
// allocates only when a window changes.
func (c *Controller) Update(now time.Duration, f *Facts) {
	c.now, c.model.Clock, c.train = now, c.cfg.clock(now), f.Train
	if f.State != c.state || !slices.Equal(f.Levels, c.levels) || !slices.Equal(f.Covers, c.covers) {
		before := c.state
		c.state, c.stale = f.State, true
		c.levels, c.covers = append(c.levels[:0], f.Levels...), append(c.covers[:0], f.Covers...)
		c.follow(&before)
	}
	c.board.update(now, f)
	if !c.state.Attended() {
		return
	}
	c.updateAcks(f)
	c.showDefaultWindow(f)
	if c.stale {
		c.model.Window, c.stale = c.window(), false
	}
}

// Press handles a key. It returns the request, if any, for the on-board to carry
// out before the next [Controller.Update], which must precede the next press. A
// key that is absent, disabled or not held long enough does nothing.
func (c *Controller) Press(now time.Duration, key Key) (Request, bool) {
	var r Request
	if c.accepts(key) {
		c.now, c.stale = now, true
		r = c.press(key.Name)
	}
	return r, r.Kind != 0
}

func (c *Controller) accepts(key Key) bool {
	w, e := &c.model.Window, c.dialogue.active()
	if char, ok := strings.CutPrefix(key.Name, charPrefix); ok {
		return e != nil && e.takes(char)
	}
	if label, ok := strings.CutPrefix(key.Name, fieldPrefix); ok {
		return e != nil && e.canLeave() &&
			slices.ContainsFunc(w.Fields, func(f Field) bool { return f.Label == label && f.Page == w.Page })
	}
	b, _ := w.Button(key.Name)
	return b.Enabled && (key.Held || !b.Delayed)
}

// Entering returns the topic of the data entry under way, by the title of its
// entry window, or "".
func (c *Controller) Entering() Title {
	if c.dialogue.active() == nil {
		return ""
	}
	return c.dialogue.topic
}
