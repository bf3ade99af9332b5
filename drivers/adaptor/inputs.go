package adaptor

import (
	"time"

	"evcgw/drivers/adaptor/internal/message"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
)

// take handles one inbound message of this link's interfaces.
func (l *link) take(now time.Duration, m message.Message) {
	switch m.ID {
	case message.StartTest, message.PowerUp, message.SystemFailure, message.Isolate:
		l.takeCommand(m)
	case message.Odometry:
		l.takeOdometry(now, m.Values)
	case message.SetSpeed: // Subset-026 v3.4.0 does not use it
	default:
		before := l.adaptor.inputs
		l.takeSignals(m)
		if l.adaptor.inputs != before {
			l.port.Input(l.adaptor.inputs)
		}
	}
}

func (l *link) takeCommand(m message.Message) {
	testTime, order := m.Values[0], m.Values[1]
	if order != yes && order != no {
		l.port.Reject(m.ID.String() + " carries no order")
		return
	}
	switch on := order == yes; m.ID {
	case message.Isolate:
		l.port.Input(kernel.Isolation{Isolated: on})
		return // the only command without acknowledgement
	case message.StartTest:
		if on && l.adaptor.section.EraseOnStart {
			l.port.Input(l.adaptor.Erased)
		}
	case message.PowerUp:
		l.adaptor.power(on)
		l.port.Input(kernel.Power{On: on})
	case message.SystemFailure:
		if on {
			l.port.Input(kernel.Fault{Source: "SIM", Reason: "the test facility ordered a system failure"})
		}
	}
	l.send(message.New(message.Acknowledge, testTime, int64(m.ID)))
}

// takeSignals updates the train inputs. A signal that is not available, or has
// failed, counts as inactive.
func (l *link) takeSignals(m message.Message) {
	in, v := &l.adaptor.inputs, m.Values
	switch m.ID {
	case message.ModeControl:
		sleeping, cab, direction := v[0], v[3], v[4]
		in.Sleeping, in.PassiveShunting, in.NonLeading = sleeping == yes, v[1] == yes, v[2] == yes
		in.CabA, in.CabB = cab == cabA || cab == cabsOpen, cab == cabB || cab == cabsOpen
		in.Direction = kernel.Neutral
		if direction != notAvailable && direction != failedWide {
			in.Direction = kernel.Direction(direction - 1)
		}
		in.Integrity, in.Traction = status(v[5], no), v[6] == yes // M_TRAININTEGRITY_ST 1 is "lost"
		l.failedSignal = ""
		if sleeping == failed || cab == failedWide || direction == failedWide {
			l.failedSignal = "the sleeping, cab or direction signal is in its fail state"
		}
	case message.BrakeStatus:
		in.RegenerativeBrake, in.EddyCurrentBrake, in.MagneticShoeBrake = v[0] == yes, v[1] == yes, v[2] == yes
		in.ElectroPneumaticBrake, in.AdditionalBrake = v[3] == yes, v[4] == yes
	case message.BrakePressure:
		in.BrakePressureBar = 0
		if in.BrakePressureKnown = v[0] < pressureUnknown; in.BrakePressureKnown {
			in.BrakePressureBar = float64(v[0]) / 10
		}
	case message.ColdMovement:
		in.ColdMovement = status(v[0], yes)
	case message.EntryType, message.EntryTypeTDA:
		in.EntryType = kernel.EntryType(v[0] % failedWide)
	}
}

// odometer follows the ODO-1 messages.
type odometer struct {
	last       time.Duration
	seen       bool
	supervised bool // the messages are cyclic, or the train moves: a pause is a loss
	doubt      string
}

func (l *link) takeOdometry(now time.Duration, v message.Values) {
	distance, distanceKnown := signed(v[1], v[2], unknownDistance)
	speed, speedKnown := signed(v[3], v[4], unknownSpeed)
	braking, _ := signed(v[5], v[6], unknownAcceleration)
	o := &l.odometer
	o.supervised = o.supervised || speed != 0 || o.seen && now-o.last <= l.adaptor.section.OdometryLimit()
	o.last, o.seen, o.doubt = now, true, ""
	if !distanceKnown || !speedKnown {
		o.doubt = "ODO-1 gives no distance or no speed"
		return
	}
	if v[3] != no { // braking acts against the movement
		braking = -braking
	}
	l.port.Input(kernel.Odometry{
		Position:     etcs.Distance(distance) / stepsPerMetre,
		Speed:        etcs.Speed(speed) / millimetres,
		Acceleration: etcs.Acceleration(braking) / millimetres,
	})
}

// signed joins a qualifier and its value. A value of 0 needs no sign.
func signed(qualifier, value, unknown int64) (_ int64, known bool) {
	switch {
	case value == unknown || qualifier == failed || qualifier == notAvailable && value != 0:
		return 0, false
	case qualifier == no:
		return -value, true
	}
	return value, true
}
