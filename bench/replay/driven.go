package replay

import (
	"cmp"
	"time"

	"evcgw/bench/source"
	"evcgw/kernel/etcs"
)

const (
	// runUp is how far before the first row the train stands.
	runUp etcs.Distance = 20
	// unsupervisedSpeed is what the driver keeps to where the display shows no limit,
	// and the speed of a train that is hauled for good.
	unsupervisedSpeed = 80 * etcs.KMH
	// haulingSpeed is that at which a train that may not go on is pulled to the next row.
	haulingSpeed = 20 * etcs.KMH
	// creeping is the speed up to which a train counts as standing.
	creeping = 1 * etcs.KMH
	// patience is how long a train stands before that.
	patience = 20 * time.Second
)

// driven leaves the movement to the bench's driver, who keeps to the permitted speed.
type driven struct {
	*journey
	wish     *etcs.Speed // the latest speed that the file gave
	standing time.Duration
}

func newDriven(j *journey) *driven {
	if j.cues.pacing == listed {
		j.notice("the file has no positions: its balise groups are laid %.0f m apart, with 3 m between their balises",
			cmp.Or(j.Spacing, DefaultSpacing))
	}
	j.notice("the file has no times: a simulated driver keeps within the permitted speed and gives the acknowledgements")
	return &driven{journey: j}
}

func (d *driven) begin() (time.Duration, etcs.Distance) {
	d.cues.find(func(*cue) bool { return d.cues.descending != nil })
	if d.cues.descending != nil && *d.cues.descending {
		d.sign = -1
	}
	if first := d.cues.find(func(c *cue) bool { return c.Position != nil }); first != nil && d.cues.pacing == placed {
		// A trace that counts from near zero starts there.
		if d.first.Position = *first.Position - d.sign*runUp; d.sign > 0 && *first.Position >= 0 && *first.Position < DefaultSpacing {
			d.first.Position = 0
		}
	}
	d.steer()
	return 0, d.first.Position
}

func (d *driven) due(c *cue) (time.Duration, bool) {
	if c.Position == nil {
		return d.world.Now(), true
	}
	moving := d.world.Train.Speed != 0 || c.Kind != source.Balise
	return d.crossing(*c.Position), moving && d.sign*(d.position()-*c.Position) >= 0
}

func (d *driven) steer() {
	w := d.world
	w.Train.Hauled = w.Train.Hauled && !w.Driver.Replaced()
	if w.Train.Hauled {
		if d.halted() {
			w.Driver.Speed = unsupervisedSpeed
		}
		return
	}
	w.Driver.Obeys, w.Driver.Speed = true, w.Rig.Config.Train.MaxSpeed
	if d.wish != nil {
		w.Driver.Speed = max(d.wish.Abs(), haulingSpeed)
	} else if !w.Display().Gauge.Permitted.Shown {
		w.Driver.Speed = min(w.Driver.Speed, unsupervisedSpeed)
	}
	if d.standing += w.Rig.Profile.Cycle; w.Train.Speed > creeping || d.radio.busy() {
		d.standing = 0
	}
	if next := d.cues.peek(0); d.standing > patience && next != nil {
		d.goOn(next)
	}
}

// goOn gets a train that the on-board holds back to the rest of the file.
func (d *driven) goOn(next *cue) {
	d.standing = 0
	if next.Kind == source.Radio && !next.early && !d.halted() {
		d.notice("the train stands at %.1f m, so the message of %s is sent from there", d.position(), next.Where())
		d.deliver(d.world.Now())
		return
	}
	w := d.world
	if w.Driver.Replaced() {
		return
	}
	d.notice("the on-board holds the train at %.1f m in %v; it is hauled on", d.position(), w.Mode())
	w.Train.Hauled, w.Driver.Obeys, w.Driver.Speed = true, false, haulingSpeed
}

// done hands a hauled train back to the driver once there is a chance that it may run.
func (d *driven) done(c *cue) {
	if c.Speed != nil {
		d.wish = c.Speed
	}
	if c.Kind != source.Odometry && !d.halted() {
		d.world.Train.Hauled = false
	}
}

// halted reports whether the mode lets the train go no further, whatever comes.
func (d *driven) halted() bool {
	return d.world.Mode().In(etcs.TR, etcs.PT, etcs.SB, etcs.SF, etcs.NP, etcs.RV, etcs.PS)
}
