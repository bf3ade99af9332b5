package kernel

import (
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/room/monitor"
	"evcgw/kernel/internal/room/national"
	"evcgw/kernel/internal/tables"
)

// reference is how the train stood on the track axis in the last step.
type reference struct {
	lrbg   etcs.GroupID
	offset etcs.Distance // the estimated front end less the distance travelled
	tidied etcs.Distance // travelled when what lies behind was last freed
}

// trackChanged follows each change of the stored track description.
func (k *Kernel) trackChanged() {
	s := &k.sup
	s.stale, s.unsuitable = true, s.track.Route.Check(&k.data.train.value)
}

// followReference keeps the TSRs of unlinked groups in their place (3.6.4.7), and
// frees what the train has left behind (3.A3.6).
func (k *Kernel) followReference() {
	const tidyEvery = 100 * etcs.Metre
	s, front := &k.sup, k.front()
	r := &s.reference
	lrbg, _ := k.lrbg()
	offset := front.Estimated - k.travelled()
	if tsrs := &s.track.TSRs; tsrs.AnyUnlinked() {
		unlinked, ok := k.unlinkedFront()
		if lrbg != r.lrbg || !ok {
			tsrs.Relocate(offset - r.offset)
			s.stale = true
		} else if tsrs.Compare(front, unlinked, k.data.train.value.Length) {
			s.stale = true
		}
	}
	r.lrbg, r.offset = lrbg, offset
	if (k.travelled() - r.tidied).Abs() > tidyEvery {
		r.tidied = k.travelled()
		s.track.Leave(k.rear().MinSafe)
		s.stale = s.stale || s.monitor.RunsAway()
	}
}

// trainDataChanged follows each validation of the train data. before is nil if
// there were none.
func (k *Kernel) trainDataChanged(before *etcs.TrainData) {
	k.sup.model = nil
	k.trackChanged()
	if before == nil {
		return
	}
	if k.data.train.value.Length > before.Length { // 3.18.3.8
		k.sup.track.CutBehind(k.front().MinSafe - before.Length)
	}
	if !k.data.train.value.SameRouteData(before) && k.standstill() { // 3.18.3.7 a
		k.shortenToFront()
	}
}

// tsrsInhibited is 4.8.3 [8], and dropTSRInhibition is 3.11.5.14.
func (k *Kernel) tsrsInhibited() bool { return k.sup.tsrsInhibited }
func (k *Kernel) dropTSRInhibition()  { k.sup.tsrsInhibited = false }

// setSlippery takes the driver's choice of adhesion (3.18.4.6.2.1).
func (k *Kernel) setSlippery(on bool) {
	k.sup.slippery, k.sup.stale = on && k.nv.DriverAdhesion, true
}

// openCrossing replaces the stop at the next level crossing with its speed once
// the train may pass it, and reports whether it did (5.16.2.1, 5.16.3.2).
func (k *Kernel) openCrossing() bool {
	s := &k.sup
	front := s.input.Front
	c := s.track.Crossings.Next(front.MinSafe)
	if c == nil || !tables.LevelCrossingSpeed.Has(k.mode) {
		return false
	}
	from, reached := front.Estimated, false
	if c.MustStop {
		reached = s.input.Standstill && c.InStopArea(from)
	} else if s.plan.EOA == c.From {
		from, reached = s.monitor.ReachedPermitted(c.Speed, front)
	}
	if reached {
		c.Open(from)
		s.stale = true
	}
	return reached
}

// showCrossing tells the driver of a crossing that has become the target (5.16.1.4 a).
func (k *Kernel) showCrossing() {
	s := &k.sup
	c := s.track.Crossings.Next(s.input.Front.MinSafe)
	if c != nil && s.monitor.Kind != monitor.Ceiling && s.monitor.ToStop && s.plan.EOA == c.From {
		c.Shown = true
	}
}

// announceNationalValues stores a set that holds from a location on (3.18.2.3). The
// location is on the track axis as it runs when cab A leads, or when it does not.
func (k *Kernel) announceNationalValues(set *national.Set, from etcs.Distance, cabA bool) {
	k.sup.national.Announce(set, from)
	k.sup.nationalCab = cabA
	k.updateNationalValues(k.front())
}

// updateNationalValues applies the waiting set as the front end reaches its location.
func (k *Kernel) updateNationalValues(front etcs.Span) {
	s := &k.sup
	from, waiting := s.national.Waiting()
	if !waiting {
		return
	}
	if s.nationalCab != k.pos.train.CabALeads() { // the axis has been mirrored
		front.Estimated = -front.Estimated
	}
	if front.Estimated >= from {
		s.national.Apply()
		k.nationalValuesChanged()
	}
}

func (k *Kernel) dropNationalValuesBeyond(at etcs.Distance) {
	if from, waiting := k.sup.national.Waiting(); waiting && from > at {
		k.sup.national.DropWaiting()
	}
}

// checkCountry takes the NID_C of a balise group, after its packets (3.18.2.5),
// and reports a mismatch with the national values.
func (k *Kernel) checkCountry(country uint16) (mismatch bool) {
	if mismatch = k.sup.national.CheckCountry(country); mismatch {
		k.nationalValuesChanged()
	}
	return mismatch
}

func (k *Kernel) nationalValuesChanged() {
	k.nv, k.sup.model = k.sup.national.Values(), nil
	k.setSlippery(k.sup.slippery) // the driver's choice may have lost its permission
}
