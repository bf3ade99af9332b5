package replay

import (
	"time"

	"evcgw/kernel"
)

// keys times the key presses of a capture that is staged again. On other wires the
// display may be a little later than it was, and a key that comes too early is lost.
type keys struct {
	cycle   time.Duration
	settled time.Duration // when the latest input or message will have had its effect
	// When the last key was due, and by how much it came later.
	last, lag time.Duration
}

// unsettle notes something that may change the display.
func (k *keys) unsettle(now time.Duration) { k.settled = now + 2*k.cycle }

// press reports whether a key that was due at a time may be pressed now. Keys in
// quick succession keep their distance, since an acknowledgement is offered only a
// second after the one before.
func (k *keys) press(due, now time.Duration) bool {
	var lag time.Duration
	if due-k.last <= 2*time.Second {
		lag = k.lag
	}
	if now < max(due+lag, k.settled) {
		return false
	}
	k.last, k.lag = due, now-due
	return true
}

// enter repeats what the driver or the vehicle did in a capture.
func (j *journey) enter(input kernel.Input) {
	far := j.world.Rig.Far
	in := far.Inputs()
	switch v := input.(type) {
	case kernel.Driver:
		j.Transcript.key(v.Key)
		j.world.Driver.Send(v.Key)
		return
	case kernel.LoopMessage:
		j.fail(j.world.SendLoopMessage(v.Message))
		return
	case kernel.BTMAlarm:
		if far.BTM != nil {
			j.fail(far.BTM.Alarm(j.world.Now(), v.On))
		}
	case kernel.TrainInputs:
		in.TrainInputs = v
	case kernel.Power:
		in.Power, in.Failure = v.On, false
	case kernel.Isolation:
		in.Isolation = v.Isolated
	case kernel.Fault:
		in.Failure = true
	}
	far.SetInputs(in)
	j.keys.unsettle(j.world.Now())
}
