package kernel

import (
	"math"
	"time"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/position"
	"evcgw/kernel/internal/room/balise"
	"evcgw/kernel/internal/tables"
)

// positionState is the train's position (3.6) and the balise groups that give it.
type positionState struct {
	train     *position.Train
	integrity position.Integrity
	// early is the latest reading that came without power.
	early    Odometry
	hasEarly bool

	assembler balise.Assembler
	// busyUntil is the time up to which more telegrams may follow the latest.
	busyUntil time.Duration
	linking   balise.Linking
	covers    balise.Covers
	alarm     balise.Alarm
}

func (k *Kernel) initPosition() {
	k.pos.train = position.New(position.Config{
		AntennaToCabA: k.cfg.AntennaOffset, AntennaToCabB: k.cfg.EngineLength - k.cfg.AntennaOffset,
		FixedError: k.cfg.Accuracy.Fixed, RelativeError: k.cfg.Accuracy.Proportional,
	})
}

// takeOdometry is called in every mode.
func (k *Kernel) takeOdometry(in Odometry) {
	switch {
	case !measurable(float64(in.Position)) || !measurable(float64(in.Speed)) || !measurable(float64(in.Acceleration)):
		k.takeFault(Fault{Source: "odometry", Reason: "a reading is out of range"})
	case k.mode == etcs.NP:
		k.pos.early, k.pos.hasEarly = in, true
	default:
		k.pos.train.Move(in.Position, in.Speed, in.Acceleration)
	}
}

// measurable refuses what no sensor can give, such as NaN.
func measurable(v float64) bool { return math.Abs(v) < 1e12 }

// updatePosition runs first in each step, outside NP, SF and IS.
func (k *Kernel) updatePosition() {
	k.followCab()
	k.followIntegrity()
	k.updateBalises()
}

// followCab makes the active cab the front of the train (3.6.1.5). What was
// announced for the other direction is of no more use.
func (k *Kernel) followCab() {
	if k.train.CabA == k.train.CabB || !k.pos.train.Orient(k.train.CabA) {
		return
	}
	k.pos.integrity = position.Integrity{}
	k.pos.assembler.Mirror()
	k.pos.linking.Delete()
	k.pos.alarm.Delete()
	k.forgetOtherDirection()
	k.turnRadio()
	k.turnDisplay(0)
}

// followIntegrity takes the integrity monitoring device's word (3.6.5.2.1).
func (k *Kernel) followIntegrity() {
	i := &k.pos.integrity
	switch {
	case k.train.Integrity == No:
		if i.Status != position.IntegrityLost && tables.ReportIntegrityLost.Has(k.mode) {
			k.reportPosition() // 3.6.5.1.4 d)
		}
		i.Status = position.IntegrityLost
	case k.train.Integrity == Yes && k.data.train.valid():
		*i = position.Confirmed(position.ConfirmedByDevice, k.rear())
	case i.Status != position.ConfirmedByDriver || !k.data.train.valid():
		i.Status = position.NoIntegrity
	}
}

// confirmIntegrity takes the driver's word that the train is complete (3.6.5.2.2).
func (k *Kernel) confirmIntegrity() {
	if k.standstill() && k.data.train.valid() && k.train.Integrity != No && tables.ReportIntegrityByDriver.Has(k.mode) {
		k.pos.integrity = position.Confirmed(position.ConfirmedByDriver, k.rear())
		k.reportPosition() // 3.6.5.1.4 c)
	}
}

// forgetPosition is offered every item that 4.10 deletes, resets or invalidates.
func (k *Kernel) forgetPosition(item tables.Item) {
	switch item {
	case tables.Linking:
		k.pos.linking.Delete()
	case tables.BigMetalMassData:
		k.pos.alarm.Delete()
	case tables.TrainPosition:
		k.pos.train.Invalidate()
	default:
	}
}

// positionEnters follows each mode transition, after the deletions.
func (k *Kernel) positionEnters(from etcs.Mode) {
	p := &k.pos
	switch {
	case k.mode == etcs.NP:
		p.train.Suspend()
		p.assembler, p.integrity, p.hasEarly = balise.Assembler{}, position.Integrity{}, false
		k.releaseBrake(brakeLinking)
		k.releaseBrake(brakeBaliseError)
	case from == etcs.NP:
		if p.hasEarly {
			k.takeOdometry(p.early)
		}
		k.followCab()
	}
}

// shortenPosition deletes what was announced beyond a location (A.3.4).
func (k *Kernel) shortenPosition(at etcs.Distance) {
	k.pos.linking.DeleteBeyond(at)
	k.pos.alarm.DeleteBeyond(at)
	if order := &k.radio.order; order.stored && !order.passed && order.border > at {
		k.cancelHandover()
	}
}

func (k *Kernel) front() etcs.Span   { return k.pos.train.Front() }
func (k *Kernel) antenna() etcs.Span { return k.pos.train.Antenna() }

// rear is the rear end. An engine takes its own if it has no valid train data, or
// does not lead (4.4.6.1.4, 4.4.15.1.3, 4.4.20.1.4).
func (k *Kernel) rear() etcs.Span {
	if k.data.train.valid() && !k.mode.In(etcs.SL, etcs.NL, etcs.PS) {
		return k.front().Shift(-k.data.train.value.Length)
	}
	return k.front().Shift(-k.cfg.EngineLength)
}

// unlinkedFront is the front end for the information of a group marked as
// unlinked, if one was passed since the LRBG (3.6.4.7).
func (k *Kernel) unlinkedFront() (etcs.Span, bool) { return k.pos.train.UnlinkedFront() }

func (k *Kernel) speed() etcs.Speed { return k.pos.train.Speed() }
func (k *Kernel) standstill() bool  { return k.pos.train.Standstill() }

// velocity and acceleration count towards the train's orientation.
func (k *Kernel) velocity() etcs.Speed            { return k.pos.train.Velocity() }
func (k *Kernel) acceleration() etcs.Acceleration { return k.pos.train.Acceleration() }

// travelled counts towards the train's orientation and never jumps.
func (k *Kernel) travelled() etcs.Distance { return k.pos.train.Travelled() }

// lrbg returns the LRBG with its place on the track axis, or etcs.UnknownGroup.
func (k *Kernel) lrbg() (etcs.GroupID, etcs.Distance) {
	g, _ := k.pos.train.LRBG()
	return g.ID, g.At
}

// locationAccuracy is that of the LRBG (3.6.4.2.3).
func (k *Kernel) locationAccuracy() etcs.Distance { return k.pos.train.Accuracy() }

// placeOfGroup locates a recently passed group whose orientation is known.
// Nominal says that its nominal direction is the train's orientation.
func (k *Kernel) placeOfGroup(id etcs.GroupID) (at etcs.Distance, nominal, ok bool) {
	g, ok := k.pos.train.FindAny(id)
	return g.At, g.Sense == position.Along, ok && g.Sense != 0
}

// announcedAt locates a group that linking announces.
func (k *Kernel) announcedAt(id etcs.GroupID) (etcs.Distance, bool) {
	link, ok := k.pos.linking.Announced(id)
	return link.At, ok
}

func (k *Kernel) positionStatus() validity {
	return [...]validity{position.Unknown: unknown, position.Invalid: invalid, position.Valid: valid}[k.pos.train.Status()]
}

func (k *Kernel) validatePosition() { k.pos.train.Validate() }
func (k *Kernel) deletePosition()   { k.pos.train.Delete() }
