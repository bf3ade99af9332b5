// Package traindata keeps the train data (3.18.3), and takes their change from a source
// other than the driver (5.17).
package traindata

import (
	"fmt"
	"slices"

	"evcgw/kernel/braking"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/brake"
	"evcgw/kernel/internal/journal"
	"evcgw/kernel/internal/memory"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/internal/situation"
	"evcgw/kernel/internal/tables"
	"evcgw/kernel/jru"
	"evcgw/kernel/origin"
)

// step is a state of 5.17.2.2.
type step uint8

const (
	noChange           step = iota
	awaitingTripEnd         // S1
	stoppingForChange       // S2 to S5
	awaitingValidation      // S6
)

// change is the state of 5.17.
type change struct {
	step     step
	data     etcs.TrainData
	validate bool
}

// Vehicle is what is fixed in the vehicle.
type Vehicle struct {
	NationalSystems []uint8 // NID_NTC
	Brakes          etcs.BrakeInterfaces
	// Types are what the train interface may select, and ValidateType says that the driver
	// has to validate such a change.
	Types        []etcs.TrainData
	ValidateType bool
}

// Room is the train data.
type Room struct {
	now situation.View
	log *journal.Journal
	out result.Outbox

	vehicle Vehicle
	train   *situation.Entry[etcs.TrainData]
	change  change
	taken   uint8 // the train type that the vehicle last selected, since the power-up
}

// New returns the room that writes train.
func New(now situation.View, log *journal.Journal, out result.Outbox, train *situation.Entry[etcs.TrainData], vehicle Vehicle) *Room {
	return &Room{now: now, log: log, out: out, train: train, vehicle: vehicle}
}

// complete adds the national systems that are on board (3.18.3.2.2).
func (r *Room) complete(data etcs.TrainData) etcs.TrainData {
	if data.NationalSystems == nil {
		data.NationalSystems = slices.Clip(r.vehicle.NationalSystems)
	}
	return data
}

// Validate makes train data the valid ones (3.18.3.3, 3.18.3.4).
func (r *Room) Validate(data etcs.TrainData) {
	r.change, data = change{}, r.complete(data)
	var changed result.TrainDataChanged
	if r.train.Valid() {
		changed.Before, changed.OtherKind = new(r.train.Value), !r.train.Value.SameRouteData(&data)
	}
	r.train.Set(data)
	r.log.Record(&jru.Record{Kind: jru.TrainData, Train: &jru.Train{
		Data: data, Interfaces: r.vehicle.Brakes,
		ServiceTime: braking.ConvertedServiceTime(&data), Converted: braking.CheckConversion(&data) == nil,
	}})
	r.out.Post(changed)
}

// Change is S0 to D9 of 5.17.2.2. Buffered says that an RBC's MA or track description awaits
// a level or RBC transition.
func (r *Room) Change(data etcs.TrainData, validate, buffered bool) {
	c, mode := &r.change, r.now.Mode()
	if err := Check(&data).First(); err != nil {
		r.log.Reject("train data: "+err.Error(), "A.3.11", r.now.Origin())
		return
	}
	if !tables.ExternalTrainData.Has(mode) || !r.train.Valid() {
		r.log.Reject("train data change only while valid ones are in use", "5.17.2.2", r.now.Origin())
		return
	}
	c.data, c.validate = data, validate || c.validate
	routeAtStake := !r.train.Value.SameRouteData(&c.data) &&
		(tables.MonitorAuthority.Has(mode) || buffered && !mode.In(etcs.SB, etcs.PT)) // D1, D3, D5
	switch {
	case c.step == stoppingForChange:
	case c.validate && mode.In(etcs.TR, etcs.PT): // D2
		c.step = awaitingTripEnd
	case !r.now.Standstill() && (c.validate || routeAtStake): // D7, D9
		r.stopForChange()
	case c.validate:
		c.step = awaitingValidation
	default:
		r.out.Notify(dmi.TrainDataChanged) // A1
		r.Validate(c.data)
	}
}

// FollowType takes the train type that the train interface selects. It is a change by 5.17
// where valid train data are in use, and otherwise what the next entry proposes. In a mode
// without that procedure it waits. Buffered is as for [Room.Change].
func (r *Room) FollowType(buffered bool) {
	selected := r.now.Signals().TrainType
	if selected == 0 || selected == r.taken || r.refuseUnknownType() {
		return
	}
	if r.train.Valid() && !tables.ExternalTrainData.Has(r.now.Mode()) {
		return
	}
	r.taken = selected
	switch data := r.complete(r.vehicle.Types[selected-1]); {
	case !r.train.Valid():
		*r.train = situation.Entry[etcs.TrainData]{Value: data, Status: dmi.Invalid}
	case r.change.step != noChange || !data.Equal(&r.train.Value):
		r.Change(data, r.vehicle.ValidateType, buffered)
	}
}

// refuseUnknownType reports whether the train interface selects a type that the vehicle
// does not have, which is a fault in every mode.
func (r *Room) refuseUnknownType() bool {
	selected := r.now.Signals().TrainType
	if int(selected) <= len(r.vehicle.Types) {
		return false
	}
	r.taken = selected
	r.out.Post(result.Fault{
		Source: "train interface", Reason: fmt.Sprintf("it selects train type %d of %d", selected, len(r.vehicle.Types)),
		Origin: origin.Origin{Source: origin.TrainInterface},
	})
	return true
}

func (r *Room) stopForChange() {
	r.change.step = stoppingForChange
	r.out.Brake(brake.TrainDataChange, brake.Service, journal.Why{
		Reason: "the train data changed while running", Clause: "5.17.2.2", Origin: origin.Origin{Source: origin.TrainInterface},
	})
}

// Update brakes a train that moves while its driver is entering train data or SR limits
// (3.18.3.3.1, 4.4.11.1.5.1), or that starts without the validation of 5.17.2.2 S6.
func (r *Room) Update(entering bool) {
	switch {
	case r.now.Standstill():
	case entering && r.now.Mode() != etcs.SB:
		r.out.Hold(brake.DataEntry, brake.Service, journal.Why{
			Reason: "the train moved during data entry", Clause: "3.18.3.3.1", Origin: origin.Origin{Source: origin.Driver},
		})
	case !entering && r.change.step == awaitingValidation:
		r.stopForChange()
	}
}

// AcknowledgeBrake releases the brake for a movement during data entry (3.14.1.7.3).
func (r *Room) AcknowledgeBrake() { r.out.Release(brake.DataEntry) }

// AcknowledgeChange is S3 and S5. The display takes it only while [Room.Describe] asks for it.
func (r *Room) AcknowledgeChange() {
	c := &r.change
	r.out.Release(brake.TrainDataChange) // 3.14.1.7.2
	switch {
	case !c.validate:
		r.Validate(c.data)
	case r.now.Mode() == etcs.TR:
		c.step = awaitingTripEnd
	default:
		c.step = awaitingValidation
	}
}

// Enter follows each mode transition.
func (r *Room) Enter(t result.Transition) {
	if t.From == etcs.NP {
		r.taken = 0
		r.refuseUnknownType() // so that the power-up is its cause, and not the next input
	}
	c := &r.change
	switch {
	case t.To == etcs.SB || !tables.ExternalTrainData.Has(t.To):
		r.out.Release(brake.DataEntry)
		r.out.Release(brake.TrainDataChange)
		if c.step != noChange && r.train.Known() { // D4: the next entry proposes them
			*r.train = situation.Entry[etcs.TrainData]{Value: c.data, Status: dmi.Invalid}
		}
		*c = change{}
	case t.To.In(etcs.TR, etcs.PT):
		if c.step == awaitingValidation {
			c.step = awaitingTripEnd
		}
	case c.step == awaitingTripEnd: // D4
		c.step = awaitingValidation
	}
}

// Stores lists what the tables may delete.
func (r *Room) Stores() []memory.Store {
	return []memory.Store{{Item: tables.TrainData, Apply: r.train.Apply}}
}

// Describe tells the display of the train data, or of the changed ones to validate.
func (r *Room) Describe(f *dmi.Facts) {
	f.Train, f.TrainStatus, f.ReenterTrainData = &r.train.Value, r.train.Status, r.change.step == awaitingValidation
	if f.ReenterTrainData {
		f.Train = &r.change.data
	}
	f.Acks.Set(dmi.AckTrainDataChanged, r.change.step == stoppingForChange && r.now.Standstill())
}
