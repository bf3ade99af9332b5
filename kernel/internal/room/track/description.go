package track

import (
	"slices"

	"evcgw/kernel/braking"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/limit"
	"evcgw/kernel/origin"
)

// MaxElements is the most that a [Description] is meant to hold of each kind.
// Subset-040 asks for at most 50.
const MaxElements = 500

// keptBehind is how far information is kept in rear of the min safe rear end (3.A3.6.2.1).
const keptBehind = 300 * etcs.Metre

// Description is what is stored of the track. The zero value is empty.
type Description struct {
	Static          Profile[StaticSpeed]
	Gradient        Profile[float64] // per mille, positive uphill
	AxleLoad        Profile[AxleLoadSpeed]
	BrakingDistance Profile[BrakingDistance]
	Signalled       Profile[etcs.Speed] // 3.11.6
	Slippery        Profile[struct{}]   // 3.18.4.6.2.2
	TSRs            TSRs
	Crossings       Crossings
	Route           Route
	// TSRGradient is the default gradient for TSRs, 0 until one is given (3.13.4.1.3).
	TSRGradient float64
}

// Overfull reports whether any kind has more than [MaxElements].
func (d *Description) Overfull() bool {
	return max(len(d.Static), len(d.Gradient), len(d.AxleLoad), len(d.BrakingDistance),
		len(d.Signalled), len(d.Slippery), len(d.TSRs.list)) > MaxElements
}

// Covers reports whether SSP and gradient are known between two locations.
func (d *Description) Covers(from, to etcs.Distance) bool {
	return d.Static.Covers(from, to) && d.Gradient.Covers(from, to)
}

// StartsAhead reports whether the SSP or the gradient begins beyond a location, and
// gives the origin of the one that does.
func (d *Description) StartsAhead(of etcs.Distance) (origin.Origin, bool) {
	switch {
	case limit.Beyond(d.Static.Start(), of):
		return d.Static[0].Origin, true
	case limit.Beyond(d.Gradient.Start(), of):
		return d.Gradient[0].Origin, true
	}
	return origin.Origin{}, false
}

// CutBehind makes the track description unknown in rear of a location (3.18.3.8), as far as
// it bears on the rear of a train.
func (d *Description) CutBehind(at etcs.Distance) {
	d.Static.CutBehind(at)
	d.Gradient.CutBehind(at)
	d.AxleLoad.CutBehind(at)
}

// Leave frees what a train has left far behind (3.A3.6).
func (d *Description) Leave(minSafeRear etcs.Distance) {
	at := minSafeRear - keptBehind
	d.Static.dropBehind(at)
	d.Gradient.dropBehind(at)
	d.AxleLoad.dropBehind(at)
	d.BrakingDistance.dropBehind(at)
	d.Signalled.dropBehind(at)
	d.Slippery.dropBehind(at)
	d.TSRs.list = slices.DeleteFunc(d.TSRs.list, func(t TSR) bool { return t.To < at })
	d.Crossings = slices.DeleteFunc(d.Crossings, func(c Crossing) bool { return c.To < at })
}

// SlipperyUnder reports whether the trackside gives reduced adhesion between two locations.
func (d *Description) SlipperyUnder(rear, front etcs.Distance, excess Excess) bool {
	return slices.ContainsFunc(d.Slippery, func(s Stretch[struct{}]) bool {
		return s.From <= front+excess(s.Origin) && rear-excess(s.Origin) < s.To
	})
}

// Describe puts the gradients and the adhesion into t, reusing its memory.
func (d *Description) Describe(t *braking.Track) {
	t.Slopes, t.ReducedAdhesion = t.Slopes[:0], t.ReducedAdhesion[:0]
	for _, s := range d.Gradient {
		if n := len(t.Slopes); n > 0 && !limit.Beyond(s.From, t.Slopes[n-1].To) {
			t.Slopes[n-1].To = s.From
		}
		t.Slopes = append(t.Slopes, braking.Slope{From: s.From, To: s.To, Permille: s.Value})
	}
	for _, s := range d.Slippery {
		t.ReducedAdhesion = append(t.ReducedAdhesion, braking.Area{From: s.From, To: s.To})
	}
}
