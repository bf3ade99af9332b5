// Package positioning keeps the train's position and integrity up to date (3.6).
// Package position has the arithmetic.
package positioning

import (
	"math"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/info"
	"evcgw/kernel/internal/journal"
	"evcgw/kernel/internal/memory"
	"evcgw/kernel/internal/position"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/internal/situation"
	"evcgw/kernel/internal/tables"
	"evcgw/kernel/language"
)

// Reading is one reading of the odometer. All three values count towards cab A.
type Reading struct {
	Position     etcs.Distance
	Speed        etcs.Speed
	Acceleration etcs.Acceleration
}

// Room is the train's position.
type Room struct {
	now situation.View
	log *journal.Journal
	out result.Outbox

	train     *position.Train
	integrity *position.Integrity
	doubted   bool // the position was invalid before the power was lost (4.11.1.3)
	// early is the latest reading that came without power.
	early    Reading
	hasEarly bool
}

// New returns the room that writes own.
func New(now situation.View, log *journal.Journal, out result.Outbox, own *situation.Position, vehicle position.Config) *Room {
	own.Train = position.New(vehicle)
	return &Room{now: now, log: log, out: out, train: own.Train, integrity: &own.Integrity}
}

// Measurable refuses what no sensor can give, such as NaN.
func Measurable[T ~float64](v T) bool { return math.Abs(float64(v)) < 1e12 }

// Read takes a reading, in every mode.
func (r *Room) Read(in Reading) {
	switch {
	case !Measurable(in.Position) || !Measurable(in.Speed) || !Measurable(in.Acceleration):
		r.out.Post(result.Fault{Source: "odometry", Reason: "a reading is out of range"})
	case r.now.Mode() == etcs.NP:
		r.early, r.hasEarly = in, true
	default:
		r.train.Move(in.Position, in.Speed, in.Acceleration)
	}
}

// Update runs first in each step, outside NP, SF and IS.
func (r *Room) Update() {
	r.followCab()
	r.followIntegrity()
}

// followCab makes the active cab the front of the train (3.6.1.5).
func (r *Room) followCab() {
	if in := r.now.Signals(); in.CabA != in.CabB && r.train.Orient(in.CabA) {
		*r.integrity = position.Integrity{}
		r.out.Post(result.Turned{})
	}
}

// followIntegrity takes the integrity monitoring device's word (3.6.5.2.1).
func (r *Room) followIntegrity() {
	i := r.integrity
	switch device := r.now.Signals().Integrity; {
	case device == situation.No:
		if i.Status != position.IntegrityLost && tables.ReportIntegrityLost.Has(r.now.Mode()) {
			r.out.Post(result.ReportPosition{}) // 3.6.5.1.4 d)
		}
		i.Status = position.IntegrityLost
	case device == situation.Yes && r.now.TrainValid():
		*i = position.Confirmed(position.ConfirmedByDevice, r.now.Rear())
	case i.Status != position.ConfirmedByDriver || !r.now.TrainValid():
		i.Status = position.NoIntegrity
	}
}

// ConfirmIntegrity takes the driver's word that the train is complete (3.6.5.2.2). The
// display offers this only at standstill and with valid train data.
func (r *Room) ConfirmIntegrity() {
	lost := r.now.Signals().Integrity == situation.No
	if !lost && tables.ReportIntegrityByDriver.Has(r.now.Mode()) {
		*r.integrity = position.Confirmed(position.ConfirmedByDriver, r.now.Rear())
		r.out.Post(result.ReportPosition{}) // 3.6.5.1.4 c)
	}
}

// Pass takes the passage of a group.
func (r *Room) Pass(g result.GroupPassed) {
	if !g.Linked {
		r.train.PassUnlinked(g.Passage) // 3.6.1.4
	} else if relocation := r.train.Pass(g.Passage); relocation.Any() {
		r.out.Post(result.Relocated{Relocation: relocation})
	}
}

// NationalValuesChanged gives the groups that linking did not announce the location accuracy
// that is now in force (3.6.4.2.3, 3.18.2.11).
func (r *Room) NationalValuesChanged() {
	r.train.SetNationalAccuracy(r.now.National().LocationAccuracy)
}

// Reported notes that an RBC has been told of the LRBG.
func (r *Room) Reported() { r.train.MarkReported() }

// Take uses linking for the groups that are already passed.
func (r *Room) Take(offered language.Packet, m *info.Message) {
	if p, ok := offered.(*language.Linking); ok && !m.Infill {
		r.train.LinkLate(m.Linking(p))
	}
}

// TakeMessage takes the RBC's word on the position.
func (r *Room) TakeMessage(m *info.Message) {
	switch m.Radio.ID {
	case language.MsgSoMConfirmed: // 5.4.3.2 A35
		r.train.Validate()
	case language.MsgCoordinateSystem:
		if err := r.train.Assign(m.Group, m.Radio.Dir == language.Nominal); err != nil {
			r.log.Reject(m.Sender()+": "+err.Error(), "3.4.2.3.3.8", m.Origin)
		}
	}
}

// Retained returns the position as it outlasts the power, if it is known, and whether it is
// in doubt whatever the cold movement detector will say.
func (r *Room) Retained() (kept position.Kept, known, doubted bool) {
	kept, known = r.train.Keep()
	if r.now.Mode() == etcs.NP {
		return kept, known, r.doubted
	}
	return kept, known, r.train.Status() == position.Invalid || !r.train.Standstill()
}

// Restore takes such a position.
func (r *Room) Restore(kept position.Kept, doubted bool) {
	r.train.Restore(kept)
	r.doubted = doubted
}

// Stores lists what the tables may delete.
func (r *Room) Stores() []memory.Store {
	return []memory.Store{{Item: tables.TrainPosition, Apply: r.apply}}
}

func (r *Room) apply(fate tables.Fate) {
	switch fate {
	case tables.Revalidate:
		r.doubted = r.train.Status() == position.Invalid
		r.train.Invalidate()
	case tables.Validated:
		if !r.doubted {
			r.train.Validate()
		}
	case tables.Deleted:
		r.train.Delete()
	}
}

// PowerUp takes the speed and the cab as they are when the power comes on.
func (r *Room) PowerUp() {
	if r.hasEarly {
		r.Read(r.early)
	}
	r.followCab()
}

// Enter follows each mode transition.
func (r *Room) Enter(t result.Transition) {
	if t.To == etcs.NP {
		r.train.Suspend()
		*r.integrity, r.hasEarly = position.Integrity{}, false
	}
}

// Describe tells the display of the position's status and of standstill.
func (r *Room) Describe(f *dmi.Facts) {
	f.PositionStatus, f.Standstill = r.now.PositionStatus(), r.train.Standstill()
}
