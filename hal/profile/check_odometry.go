package profile

import (
	"fmt"
	"math"
	"strings"
	"time"

	"evcgw/hal/fieldbus"
	"evcgw/hal/signals"
)

const maxSerialMessage = 64 // bytes

func (c *checker) odometry(o *Odometry) {
	sources := 0
	if a := c.profile.Adaptor; a != nil && a.Carries(InterfaceODO) {
		sources++
	}
	for _, b := range sections("odometry", o) {
		sources++
		sound, received := c.bus(b, signals.Motion), b.Messages(fieldbus.Gateway)
		if c.require(len(received) == 1 && len(b.Messages(fieldbus.Vehicle)) == 0, b.Key, "needs one message under receive, and none under send") && sound {
			c.motion(b.Key+".receive[0]", received[0].Message)
		}
	}
	if s := o.Serial; s != nil {
		sources++
		c.serial("odometry.serial", s.Serial)
		c.section("odometry.serial", s.Framing.Validate())
		c.buses.Received = signals.Motion
		layout := s.Layout()
		if c.buses.Message("odometry.serial", layout, fieldbus.Gateway, maxSerialMessage) {
			c.motion("odometry.serial", layout)
		}
		s.Message = messageOf(layout)
		c.require(s.Framing.HeaderBytes <= s.Length, "odometry.serial.framing.header_bytes", "is more than the message's length")
	}
	if p := o.Pulses; p != nil {
		sources++
		c.stimulus("odometry.pulses", p.Device, p.Stimulus)
		c.line("odometry.pulses.pulse", p.Chip, p.Pulse)
		c.line("odometry.pulses.reverse", p.Chip, p.Reverse.Line)
		c.require(p.Step >= 0.005 && p.Step <= 5, "odometry.pulses.step_m", "must be 0.005 to 5")
		c.between("odometry.pulses.window", p.SpeedWindow(), c.profile.Cycle, 5*time.Second)
	}
	c.require(sources == 1 || sources == 0 && c.profile.external, "odometry", "needs exactly one of %s, serial, pulses and the adaptor's ODO", strings.Join(BusKinds(), ", "))
}

// motion checks that a message tells how the train moves.
func (c *checker) motion(key string, m *fieldbus.Message) {
	carried := m.Carried()
	c.require(carried[signals.Distance] || carried[signals.Speed], key+".signals", "needs distance, speed or both")
	for i, f := range m.Signals {
		at := fmt.Sprintf("%s.signals[%d]", key, i)
		if f.Signal == signals.Speed && m.LacksDirection() {
			wired := c.profile.Wired()
			c.require(wired[signals.Direction] || wired[signals.Forward] && wired[signals.Backward], at,
				"an unsigned speed has no direction; add a reverse or distance signal, or a direction to the train interface")
			c.require(!c.profile.Odometry.Reversed, "odometry.reversed", "the speed takes its direction from the train interface, so there is nothing to reverse")
		}
		if f.Signal == signals.Distance && !f.Float {
			const topSpeed = 500 / 3.6
			span := math.Ldexp(math.Abs(f.Scale), f.Bits)
			c.require(span > 2*topSpeed*m.Silence().Seconds(), at,
				"the counter wraps after %.4g m, which at 500 km/h is ambiguous within the time-out of %v; shorten the time-out", span, m.Silence())
		}
	}
}
