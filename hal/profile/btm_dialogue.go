package profile

import (
	"cmp"
	"errors"
	"fmt"
	"time"
)

// BTMDialogue describes what the gateway says to a BTM.
type BTMDialogue struct {
	Start       []BTMLayout    `yaml:"start" doc:"The frames that are sent in order when the line opens, and again when the BTM falls silent or restarts."`
	Poll        *BTMLayout     `yaml:"poll" doc:"A cyclic frame. The BTM answers each with one message, and says nothing unasked."`
	LifeSign    *BTMLayout     `yaml:"life_sign" doc:"A cyclic frame that gets no answer. The BTM stops without it."`
	Period      time.Duration  `yaml:"period" doc:"Of the poll or life sign; at least the cycle."`
	Acknowledge *BTMLayout     `yaml:"acknowledge" doc:"The answer to each numbered message but a heartbeat. The BTM repeats a message until it has it."`
	RetryAfter  time.Duration  `yaml:"retry_after" doc:"How long either end waits for an answer; 200ms by default."`
	Retries     *int           `yaml:"retries" doc:"How often a frame is repeated before the link counts as failed; 3 by default."`
	Antenna     *BTMAntenna    `yaml:"antenna" doc:"Switches the antenna by the active cab."`
	Speed       *BTMSpeedField `yaml:"speed" doc:"The field speed."`
	Time        *BTMTimeField  `yaml:"time" doc:"The field time, which counts from the gateway's start and wraps."`
	Framing     *Framing       `yaml:"framing" doc:"Of the gateway's frames, if it is not that of the BTM's."`
}

// BTMAntenna holds the codes of the one-byte field antenna.
type BTMAntenna struct {
	CabA    int        `yaml:"cab_a,required" doc:"The code while cab A is active."`
	CabB    int        `yaml:"cab_b,required" doc:"The code while cab B is active."`
	Off     *int       `yaml:"no_cab" doc:"The code that switches the antenna off while no cab is active. Without it the last antenna stays on."`
	Command *BTMLayout `yaml:"command" doc:"The frame that is sent at each change. Without it the poll or life sign has the field."`
}

// BTMSpeedField describes the speed that a BTM is told.
type BTMSpeedField struct {
	Bytes  int     `yaml:"bytes,required" doc:"Width of the field: 1 to 4."`
	Unit   float64 `yaml:"unit_kmh,required" doc:"The speed of one count."`
	Signed bool    `yaml:"signed" doc:"Movement towards cab B is negative, in two's complement."`
}

// BTMTimeField describes the time that a BTM is told.
type BTMTimeField struct {
	Bytes int           `yaml:"bytes,required" doc:"Width of the field: 1 to 4."`
	Unit  time.Duration `yaml:"unit,required" doc:"The time of one count."`
}

// Cyclic returns the poll or the life sign, or nil.
func (d *BTMDialogue) Cyclic() *BTMLayout { return cmp.Or(d.Poll, d.LifeSign) }

// Patience returns RetryAfter or its default.
func (d *BTMDialogue) Patience() time.Duration { return cmp.Or(d.RetryAfter, 200*time.Millisecond) }

// Tries returns how often a frame is sent before it is given up.
func (d *BTMDialogue) Tries() int {
	if d.Retries == nil {
		return 4
	}
	return 1 + *d.Retries
}

// Acknowledges reports whether the gateway acknowledges the BTM's messages, by a frame
// for that or in the cyclic one. A nil dialogue does not.
func (d *BTMDialogue) Acknowledges() bool {
	return d != nil && (d.Acknowledge != nil || d.Cyclic().Has(BTMAcknowledged))
}

// SentFraming returns the framing of the gateway's frames.
func (b BTM) SentFraming() Framing {
	if b.Dialogue != nil && b.Dialogue.Framing != nil {
		return *b.Dialogue.Framing
	}
	return b.Framing
}

func (b BTM) validateDialogue() error {
	d := b.Dialogue
	if d == nil {
		return nil
	}
	if fault, ok := errors.AsType[*KeyError](b.SentFraming().Validate()); ok {
		return keyErrorf("dialogue."+fault.Key, "%s", fault.Problem)
	}
	numbered := b.has(MessageTelegram, BTMSequence) || len(b.Messages) == 0 && b.SequenceBytes > 0
	switch {
	case d.Poll != nil && d.LifeSign != nil:
		return keyErrorf("dialogue.life_sign", "does not go with poll, which is a sign of life too")
	case d.Cyclic() == nil && d.Period != 0:
		return keyErrorf("dialogue.period", "needs poll or life_sign")
	case d.Cyclic() != nil && (d.Period < time.Millisecond || d.Period > time.Minute):
		return keyErrorf("dialogue.period", "must be 1ms to 1m")
	case d.Patience() < time.Millisecond || d.Patience() > 10*time.Second:
		return keyErrorf("dialogue.retry_after", "must be 1ms to 10s")
	case d.Tries() < 1 || d.Tries() > 101:
		return keyErrorf("dialogue.retries", "must be 0 to 100")
	case d.Poll != nil && b.Heartbeat < d.Period:
		return keyErrorf("dialogue.poll", "needs a heartbeat, as the answer when nothing has happened; set btm.heartbeat to the period or more")
	case d.Poll != nil && b.Silence() <= d.Period+d.Patience():
		return keyErrorf("timeout", "is %v, so one lost answer would fail the link; make it longer than period and retry_after together", b.Silence())
	case d.Acknowledges() && !numbered:
		return keyErrorf("dialogue", "the gateway can acknowledge only messages that have a sequence number")
	}
	return cmp.Or(d.validateFields(), b.validateSentLayouts())
}

func (d *BTMDialogue) validateFields() error {
	if s := d.Speed; s != nil && (s.Bytes < 1 || s.Bytes > 4 || !(s.Unit >= 0.001 && s.Unit <= 100)) {
		return keyErrorf("dialogue.speed", "bytes must be 1 to 4, and unit_kmh 0.001 to 100")
	}
	if t := d.Time; t != nil && (t.Bytes < 1 || t.Bytes > 4 || t.Unit < time.Microsecond || t.Unit > time.Second) {
		return keyErrorf("dialogue.time", "bytes must be 1 to 4, and unit 1us to 1s")
	}
	a := d.Antenna
	switch {
	case a == nil:
		return nil
	case !cmp.Or(a.Command, d.Cyclic()).Has(BTMAntennaField):
		return keyErrorf("dialogue.antenna", "needs the field antenna in its command, or without one in the poll or life sign")
	case a.Off != nil && (*a.Off == a.CabA || *a.Off == a.CabB):
		return keyErrorf("dialogue.antenna.no_cab", "is also the code of a cab; leave it out to keep the antenna on")
	}
	return cmp.Or(
		keyBytes("dialogue.antenna.cab_a", 1, a.CabA),
		keyBytes("dialogue.antenna.cab_b", 1, a.CabB),
		keyBytes("dialogue.antenna.no_cab", 1, *cmp.Or(a.Off, new(0))),
	)
}

func (b BTM) validateSentLayouts() (first error) {
	d := b.Dialogue
	check := func(key string, l *BTMLayout) {
		if l != nil && first == nil {
			first = b.validateLayout("dialogue."+key, l, b.SentFraming(), BTMSequence, BTMAcknowledged, BTMSpeed, BTMTime, BTMAntennaField)
		}
	}
	for i := range d.Start {
		check(fmt.Sprintf("start[%d]", i), &d.Start[i])
	}
	check("poll", d.Poll)
	check("life_sign", d.LifeSign)
	check("acknowledge", d.Acknowledge)
	if d.Antenna != nil {
		check("antenna.command", d.Antenna.Command)
	}
	return first
}
