package btm

import (
	"fmt"
	"math"
	"slices"
	"time"

	"evcgw/drivers/internal/framing"
	"evcgw/hal"
	"evcgw/hal/profile"
)

// script holds the frames that the gateway sends. The driver writes them, and the
// fake reads them.
type script struct {
	*profile.BTMDialogue
	codec                        *framing.Codec
	start                        []*shape
	cyclic, acknowledge, antenna *shape // each may be nil
}

func newScript(cfg *profile.BTM) script {
	s := script{BTMDialogue: cfg.Dialogue, codec: framing.New(cfg.SentFraming())}
	for i := range s.Start {
		s.start = append(s.start, newShape(cfg, s.codec, &s.Start[i]))
	}
	s.cyclic = newShape(cfg, s.codec, s.Cyclic())
	s.acknowledge = newShape(cfg, s.codec, s.Acknowledge)
	if s.Antenna != nil {
		s.antenna = newShape(cfg, s.codec, s.Antenna.Command)
	}
	return s
}

func (s *script) shapes() []*shape {
	all := append([]*shape{s.cyclic, s.acknowledge, s.antenna}, s.start...)
	return slices.DeleteFunc(all, func(sent *shape) bool { return sent == nil })
}

// knows reports whether data is one of the gateway's frames.
func (s *script) knows(data []byte) bool {
	return slices.ContainsFunc(s.shapes(), func(sent *shape) bool {
		_, _, fits := sent.read(data)
		return fits
	})
}

// dialogue is the gateway's half of the talk with a BTM. At most one command or poll
// waits for its answer, so a BTM that speaks only when asked can share two wires with it.
type dialogue struct {
	script
	messages *layout
	train    hal.Informed // nil if the port knows nothing of the train
	wire     hal.Wire

	open    bool
	doubt   string
	begun   time.Duration // when the start frames began
	started int           // how many of them have been sent

	values      fields // of the next frame
	lastCab     int    // the antenna's code for the cab that was active last
	antennaSent int    // the code of the last antenna command; -1 for none

	command       *shape // that waits for its acknowledgement
	commandValues fields
	tries         int
	answerDue     time.Duration // of that command, or of a poll
	cycleDue      time.Duration

	raw, frame []byte
}

func newDialogue(messages *layout, port hal.Port, wire hal.Wire) *dialogue {
	d := &dialogue{script: newScript(&messages.cfg), messages: messages, wire: wire}
	d.train, _ = port.(hal.Informed)
	if d.Antenna != nil {
		d.lastCab = d.Antenna.CabA
	}
	if len(d.start) > 0 {
		d.doubt = "the BTM has not taken its start frames yet"
	}
	return d
}

// restart goes back to the first start frame, as for a BTM that has just been switched on.
func (d *dialogue) restart(now time.Duration) {
	d.begun, d.started, d.antennaSent = now, 0, -1
	d.command, d.answerDue, d.cycleDue = nil, now, now
}

// advance sends what is due.
func (d *dialogue) advance(now time.Duration) {
	if !d.open {
		return
	}
	d.observe(now)
	if d.command != nil && now >= d.answerDue {
		d.retry(now)
	}
	for d.command == nil && now >= d.answerDue {
		next := d.nextCommand()
		if next == nil {
			d.doubt = ""
			break
		}
		d.issue(now, next)
	}
	switch {
	case d.cyclic == nil || now < d.cycleDue || d.starting():
		return
	case d.Poll != nil && (d.command != nil || now < d.answerDue):
		return
	case d.Poll != nil:
		d.answerDue = now + d.Patience()
	}
	d.cycleDue = now - now%d.Period + d.Period
	d.sendNew(d.cyclic)
}

func (d *dialogue) starting() bool {
	return d.started < len(d.start) || slices.Contains(d.start, d.command)
}

// observe brings the time, the speed and the antenna's code up to date.
func (d *dialogue) observe(now time.Duration) {
	if d.Time != nil {
		d.values[profile.BTMTime] = uint32(now / d.Time.Unit)
	}
	code := d.lastCab
	if d.train != nil {
		inputs, speed := d.train.Train()
		if d.Speed != nil {
			d.values[profile.BTMSpeed] = speedCode(d.Speed, speed.KMH())
		}
		// An engine that is hauled or remotely controlled reads balises with its desks closed.
		switch a := d.Antenna; {
		case a == nil:
		case inputs.CabA:
			code, d.lastCab = a.CabA, a.CabA
		case inputs.CabB:
			code, d.lastCab = a.CabB, a.CabB
		case a.Off != nil && !inputs.Sleeping && !inputs.PassiveShunting:
			code = *a.Off
		}
	}
	d.values[profile.BTMAntennaField] = uint32(code)
}

// speedCode returns the nearest number that the field can hold.
func speedCode(field *profile.BTMSpeedField, kmh float64) uint32 {
	counts, span := math.Round(kmh/field.Unit), math.Ldexp(1, 8*field.Bytes)
	if field.Signed {
		return uint32(int64(max(-span/2, min(counts, span/2-1))))
	}
	return uint32(min(math.Abs(counts), span-1))
}

// nextCommand takes the next start frame, or else the antenna's command if that is due.
func (d *dialogue) nextCommand() *shape {
	if d.started < len(d.start) {
		d.started++
		return d.start[d.started-1]
	}
	if wanted := int(d.values[profile.BTMAntennaField]); d.antenna != nil && wanted != d.antennaSent {
		d.antennaSent = wanted
		return d.antenna
	}
	return nil
}

func (d *dialogue) issue(now time.Duration, command *shape) {
	d.sendNew(command)
	if _, confirmed := d.messages.confirmation(command); confirmed {
		d.command, d.commandValues = command, d.values
		d.tries, d.answerDue = 1, now+d.Patience()
	}
}

// retry sends a command again under its number, or gives it up and starts anew.
func (d *dialogue) retry(now time.Duration) {
	if d.tries >= d.Tries() {
		d.doubt = fmt.Sprintf("the BTM did not acknowledge %q in %d tries", d.command.layout, d.tries)
		d.restart(now)
		return
	}
	d.tries++
	d.answerDue = now + d.Patience()
	d.commandValues[profile.BTMTime] = d.values[profile.BTMTime]
	d.commandValues[profile.BTMAcknowledged] = d.values[profile.BTMAcknowledged]
	d.send(d.command, &d.commandValues)
}

// hear takes a sound message from the BTM, which may be a repetition.
func (d *dialogue) hear(now time.Duration, m *message, repeated bool) {
	switch {
	case d.command == nil:
		d.answerDue = now
	case d.confirms(m):
		d.command, d.answerDue = nil, now
	}
	if !m.kind.isReport() {
		return
	}
	if d.Poll != nil && !repeated {
		d.cycleDue = now // the next balise of the group may be waiting
	}
	if m.has(profile.BTMSequence) {
		d.values[profile.BTMAcknowledged] = m.sequence()
		if d.acknowledge != nil && d.open {
			d.sendNew(d.acknowledge)
		}
	}
}

func (d *dialogue) confirms(m *message) bool {
	if m.kind != refusal && m.has(profile.BTMAcknowledged) && d.command.has(profile.BTMSequence) {
		return difference(m.values[profile.BTMAcknowledged], d.commandValues[profile.BTMSequence], d.messages.cfg.SequenceBytes) == 0
	}
	return m.kind == acknowledgement
}

// sendNew sends a frame under the next number.
func (d *dialogue) sendNew(s *shape) {
	if s.has(profile.BTMSequence) {
		d.values[profile.BTMSequence]++
	}
	d.send(s, &d.values)
}

func (d *dialogue) send(s *shape, values *fields) {
	d.raw = s.append(d.raw[:0], values, nil)
	d.frame = d.codec.Append(d.frame[:0], d.raw)
	d.wire.Send(hal.Traffic{Kind: hal.Bytes, Data: d.frame})
}
