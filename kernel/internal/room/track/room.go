package track

import (
	"fmt"

	"evcgw/kernel/braking"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/accept"
	"evcgw/kernel/internal/info"
	"evcgw/kernel/internal/limit"
	"evcgw/kernel/internal/memory"
	"evcgw/kernel/internal/modes"
	"evcgw/kernel/internal/position"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/internal/situation"
	"evcgw/kernel/internal/tables"
	"evcgw/kernel/language"
	"evcgw/kernel/origin"
)

// Room is the track description.
type Room struct {
	now situation.View
	out result.Outbox

	stored        Description
	tsrsInhibited bool // 3.11.5.13
	inhibitedBy   etcs.RBCID
	slippery      bool // by the driver's choice

	excess etcs.Distance // of the additional confidence interval, in the last step (3.6.4.7)
	freed  etcs.Distance // travelled when what lies behind was last freed

	mrsp  MRSP
	track braking.Track
}

// New returns the room with nothing stored.
func New(now situation.View, out result.Outbox) *Room { return &Room{now: now, out: out} }

// changed follows new information, new train data and a new confidence interval.
func (r *Room) changed() {
	train := r.now.Train()
	for i := range r.stored.Crossings {
		c := &r.stored.Crossings[i]
		c.excess = r.now.Excess(c.Origin)
	}
	r.stored.Route.Check(&train)
	r.out.Post(result.Replan{})
}

// Take stores track description. More of it than there is room for is a fault: to drop a
// restriction would be unsafe.
func (r *Room) Take(offered language.Packet, m *info.Message) {
	if _, inhibits := offered.(*language.InhibitTSRs); inhibits {
		r.tsrsInhibited, r.inhibitedBy = true, m.RBC
		return
	}
	if !r.stored.Store(offered, &m.Reference) {
		return
	}
	r.changed()
	if r.stored.Overfull() {
		r.stored = Description{}
		r.out.Post(result.Fault{
			Source: "track description", Reason: fmt.Sprintf("more than %d elements of one kind", MaxElements), Origin: m.OriginOf(offered),
		})
	}
}

// TakeSignalledSpeed takes the signalling related speed restriction of packet 12 (3.11.6).
func (r *Room) TakeSignalledSpeed(offered language.Packet, m *info.Message) {
	p, level1 := offered.(*language.Level1MA)
	if !level1 || p.MainSpeed == 0 { // 3.11.6.5
		return
	}
	from := -etcs.Infinite // 3.11.6.2
	if m.Infill {
		from = m.At
	}
	r.stored.Signalled.Replace(from, Stretch[etcs.Speed]{From: from, To: etcs.Infinite, Value: p.MainSpeed, Origin: m.OriginOf(p)})
	r.changed()
}

// TakeWithMA takes that restriction with an accepted MA, or ends it (3.11.6.3.1).
func (r *Room) TakeWithMA(ma language.Packet, m *info.Message) {
	if m.FromRBC {
		r.stored.Signalled = nil
	}
	r.TakeSignalledSpeed(ma, m)
}

// Described reports whether SSP and gradient are on board.
func (r *Room) Described() bool { return len(r.stored.Static) > 0 && len(r.stored.Gradient) > 0 }

// Covers reports whether they reach from the front end to the end of an MA (3.7.2.3).
func (r *Room) Covers(end limit.End) bool {
	return r.stored.Covers(min(r.now.Front().Estimated, end.Reach()), end.Reach())
}

// Update follows the confidence interval of groups marked as unlinked, and frees what the
// train has left behind (A.3.6).
func (r *Room) Update() {
	const freeEvery = 100 * etcs.Metre
	if excess := r.now.UnlinkedExcess(); excess != r.excess || excess != 0 && r.now.Front().MinSafe > r.mrsp.Until {
		r.excess, r.mrsp.Until = excess, etcs.Infinite
		r.changed()
	}
	travelled := r.now.Travelled()
	if (travelled - r.freed).Abs() > freeEvery {
		r.freed = travelled
		r.stored.Leave(r.now.Rear().MinSafe)
		r.out.Post(result.TrackFreed{})
	}
}

// SuperviseStart trips a train with an MA that is in rear of the track description.
func (r *Room) SuperviseStart() {
	if from, ahead := r.stored.StartsAhead(r.now.Front().Estimated); ahead && tables.DetermineEOA.Has(r.now.Mode()) {
		r.out.Trip(modes.NoTrackDescription, from)
	}
}

// TrainDataChanged follows each validation of the train data.
func (r *Room) TrainDataChanged(c result.TrainDataChanged) {
	r.changed()
	if c.Before != nil && r.now.Train().Length > c.Before.Length { // 3.18.3.8
		r.stored.CutBehind(r.now.Front().MinSafe - c.Before.Length)
	}
	if c.OtherKind && r.now.Standstill() { // 3.18.3.7 a
		r.out.Post(result.EndAtTrain{Origin: origin.Origin{Source: origin.TrainData}})
	}
}

// AcceptTSRs ends the inhibition of revocable TSRs from balises (3.11.5.14).
func (r *Room) AcceptTSRs() { r.tsrsInhibited = false }

// SessionEnded ends it with the session of the RBC that ordered it (3.11.5.14.1).
func (r *Room) SessionEnded(rbc etcs.RBCID) {
	r.tsrsInhibited = r.tsrsInhibited && rbc != r.inhibitedBy
}

// Inform tells the filters of 4.8 of that inhibition (4.8.3 [8]).
func (r *Room) Inform(s *accept.Situation, _ language.Packet, _ *info.Message) {
	s.TSRsInhibited = r.tsrsInhibited
}

// SetSlippery takes the driver's choice of adhesion (3.18.4.6.2.1).
func (r *Room) SetSlippery(on bool) {
	r.slippery = on && r.now.National().DriverAdhesion
	r.out.Post(result.Replan{})
}

// NationalValuesChanged ends the driver's choice if it has lost its permission.
func (r *Room) NationalValuesChanged() { r.SetSlippery(r.slippery) }

// Slippery reports whether the adhesion under the train is reduced (3.18.4.6.2.3).
func (r *Room) Slippery() bool {
	return r.slippery || len(r.stored.Slippery) > 0 && r.stored.SlipperyUnder(r.now.Rear().MinSafe, r.now.Front().MaxSafe, r.now.Excess)
}

// Relocate moves what a group marked as unlinked gave.
func (r *Room) Relocate(by position.Relocation) { r.stored.Relocate(by) }

// Stores lists what the tables may delete.
func (r *Room) Stores() []memory.Store {
	d := &r.stored
	return []memory.Store{
		memory.Description(tables.Gradient, func() { d.Gradient = nil }, d.Gradient.CutBeyond),
		memory.Description(tables.SSP, func() { d.Static = nil }, d.Static.CutBeyond),
		memory.Description(tables.AxleLoadProfile, func() { d.AxleLoad = nil }, d.AxleLoad.CutBeyond),
		memory.Description(tables.PermittedBrakingDistance, func() { d.BrakingDistance = nil }, d.BrakingDistance.CutBeyond),
		// This one belongs to the MA, not to the track description (3.7.1.1 b).
		memory.Located(tables.SignallingRestriction, func() { d.Signalled = nil }, func(by memory.Shortening) { d.Signalled.CutBeyond(by.At) }),
		memory.Description(tables.RouteSuitabilityData, func() { d.Route = nil }, d.Route.CutBeyond),
		memory.Deletable(tables.TSRs, func() { d.TSRs = TSRs{} }),
		memory.Deletable(tables.TSRInhibition, r.AcceptTSRs),
		memory.Deletable(tables.TSRGradient, func() { d.TSRGradient = 0 }),
		memory.Deletable(tables.LevelCrossings, func() { d.Crossings = nil }),
		memory.Deletable(tables.TracksideAdhesion, func() { d.Slippery = nil }),
		memory.Deletable(tables.DriverAdhesion, func() { r.slippery = false }),
	}
}

// Turn deletes the TSRs (3.11.5.10) and the adhesion areas, which were given for the other
// direction. As a rule the change of mode has done so already, but TR outlasts the closing
// of the desk (4.4.13.1.6).
func (r *Room) Turn() { r.stored.TSRs, r.stored.Slippery = TSRs{}, nil }
