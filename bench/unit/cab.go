package unit

import (
	"fmt"
	"time"

	"evcgw/drivers/dmi"
	"evcgw/hal/capture"
	"evcgw/kernel"
	model "evcgw/kernel/dmi"
)

// remoteCab is a display behind the DMI protocol: our gateway's, or a robot with a camera.
type remoteCab struct {
	client *dmi.Client
	facts  *Facts
	sight  dmi.Sight
	dark   model.Model
	// keep takes each key and each change of the display, whose last description is shown.
	keep  func(capture.Record)
	shown string
	// pressed is when the last key was sent, and keysBefore the count of answered keys then.
	pressed    time.Time
	keysBefore uint64
}

func newRemoteCab(client *dmi.Client, facts *Facts, keep func(capture.Record)) *remoteCab {
	return &remoteCab{client: client, facts: facts, sight: client.Sight(), keep: keep}
}

// refresh takes the latest view, which then holds for a step.
func (c *remoteCab) refresh() {
	before := c.sight.Display
	c.sight = c.client.Sight()
	if c.sight.Display == before {
		return
	}
	if shown := describeDisplay(c.Display()); shown != c.shown {
		c.shown = shown
		c.keep(capture.Record{Kind: capture.Announced, Text: shown})
	}
}

func describeDisplay(m *model.Model) string {
	if !m.On {
		return "display dark"
	}
	shown := fmt.Sprintf("display: window %q, symbols [%v]", m.Window.Title, m.Symbols)
	for _, t := range m.Texts {
		shown += fmt.Sprintf(", text %q", t.Text)
	}
	return shown
}

// trouble says why the view cannot be relied on, or returns nil.
func (c *remoteCab) trouble() error {
	limit := c.facts.Answer + c.facts.Latency
	switch {
	case c.sight.Display == nil:
		return fmt.Errorf("no view from the cab: %w", c.sight.Trouble)
	case c.sight.Refused != "":
		return fmt.Errorf("the cab refused a key: %.200s", c.sight.Refused)
	case time.Since(c.sight.At) > limit:
		return fmt.Errorf("no view from the cab for more than %v", limit)
	}
	return nil
}

func (c *remoteCab) Display() *model.Model {
	if c.sight.Display == nil {
		return &c.dark
	}
	return c.sight.Display
}

func (c *remoteCab) Press(key model.Key) {
	c.pressed = time.Now()
	if c.sight.Keys != nil {
		c.keysBefore = *c.sight.Keys
	}
	c.keep(capture.Record{Kind: capture.Entered, Input: kernel.Driver{Key: key}})
	c.client.Press(key)
}

// Busy goes by the count of keys, or by the unit's latency if the cab gives no count.
func (c *remoteCab) Busy() bool {
	switch {
	case c.pressed.IsZero():
	case c.sight.Keys != nil && *c.sight.Keys == c.keysBefore:
		return true
	case c.sight.Keys == nil && c.sight.At.Sub(c.pressed) < c.facts.Latency:
		return true
	}
	c.pressed = time.Time{}
	return false
}
