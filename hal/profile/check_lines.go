package profile

import (
	"cmp"
	"fmt"
	"path"
	"slices"
	"time"

	"evcgw/hal/signals"
)

func (c *checker) serial(key string, s Serial) {
	c.require(s.Baud >= 0 && s.Baud <= 20_000_000, key+".baud", "must be 1 to 20000000")
	c.require(s.DataBits == 0 || s.DataBits == 7 || s.DataBits == 8, key+".data_bits", "must be 7 or 8")
	c.require(s.StopBits >= 0 && s.StopBits <= 2, key+".stop_bits", "must be 1 or 2")
	c.section(key, s.validateWiring())
	c.stimulus(key, s.Device, s.Stimulus)
	if s.Device != "" {
		c.take(key+".device", "the serial port "+s.Device)
	}
	if s.Stimulus != "" {
		c.take(key+".stimulus", "the serial port "+s.Stimulus)
	}
}

func (c *checker) btm(b *BTMPort) {
	c.serial("btm", b.Serial)
	c.section("btm", b.Validate())
	if d := b.Dialogue; d != nil && d.Period > 0 {
		c.require(d.Period >= c.profile.Cycle, "btm.dialogue.period", "is shorter than the cycle of %v", c.profile.Cycle)
	}
}

func (c *checker) stimulus(key, device, stimulus string) { c.buses.Stimulus(key, device, stimulus) }

func (c *checker) gpio(key string, g *GPIO) {
	c.stimulus(key, g.Device, g.Stimulus)
	c.require(len(g.Inputs)+len(g.Outputs) > 0 || g.Watchdog != nil, key, "has no lines")
	for i := range g.Inputs {
		in, at := &g.Inputs[i], fmt.Sprintf("%s.inputs[%d]", key, i)
		c.pin(at, g.Chip, in.Pin, signals.Input)
		c.between(at+".debounce", in.Debounce, 0, time.Second)
		c.between(at+".discrepancy", in.Discrepancy, 0, 10*time.Second)
		if in.Second != nil {
			c.line(at+".second", g.Chip, in.Second.Line)
			c.require(in.DiscrepancyTime() > in.Debounce, at+".discrepancy", "must be longer than debounce")
			c.require((in.Stimulus == nil) == (in.Second.Stimulus == nil), at+".second", "both channels need a stimulus_line, or neither")
		} else {
			c.require(in.Discrepancy == 0, at+".discrepancy", "needs a second channel")
		}
	}
	for i, out := range g.Outputs {
		at := fmt.Sprintf("%s.outputs[%d]", key, i)
		c.pin(at, g.Chip, out, signals.Output)
		c.require(out.Signal != signals.EmergencyBrake || g.brakesWhenDead(), at+".active",
			"the emergency brake must be active low, or a dead gateway releases it; either put a relay or inverter between "+
				"the line and the brake and write `active: low`, or add a watchdog line whose relay is in the brake loop")
		c.require(out.Pull == "", at+".pull", "only inputs have a bias")
	}
	if w := g.Watchdog; w != nil {
		c.line(key+".watchdog", g.Chip, w.Line)
		c.between(key+".watchdog.toggle", cmp.Or(w.Toggle, c.profile.Cycle), c.profile.Cycle, 10*time.Second)
	}
}

// brakesWhenDead reports whether lines that nobody drives command the emergency brake.
func (g *GPIO) brakesWhenDead() bool {
	return g.Watchdog != nil || slices.ContainsFunc(g.Outputs, func(p Pin) bool { return p.Signal == signals.EmergencyBrake && !p.High(true) })
}

func (c *checker) pin(key string, chip Chip, pin Pin, class signals.Class) {
	c.line(key, chip, pin.Line)
	c.class(key, pin.Signal, class)
	c.require(pin.Bit < 32 && pin.Signal.Allows(float64(uint64(1)<<pin.Bit)*pin.Signal.Step()), key+".bit", "%v has no bit %d", pin.Signal, pin.Bit)
	if class == signals.Output {
		return // several lines may show one output
	}
	if pin.Bit == 0 {
		c.take(key, "the input "+pin.Signal.String())
	} else {
		c.take(key, fmt.Sprintf("bit %d of the input %v", pin.Bit, pin.Signal))
	}
}

func (c *checker) class(key string, s signals.Signal, class signals.Class) {
	c.require(s.Class() == class, key+".signal", "%v is %v, not %v", s, s.Class(), class)
}

func (c *checker) line(key string, chip Chip, l Line) {
	take := func(key, chip string, line int) {
		c.require(line >= 0 && line < 1024, key, "must be 0 to 1023")
		c.take(key, fmt.Sprintf("line %d of %s", line, path.Base(cmp.Or(chip, "the chip"))))
	}
	take(key+".line", chip.Device, l.Number)
	if l.Stimulus != nil {
		take(key+".stimulus_line", cmp.Or(chip.Stimulus, "the stimulus chip"), *l.Stimulus)
	}
}
