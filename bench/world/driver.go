package world

import (
	"context"
	"fmt"
	"time"

	"evcgw/hal/signals"
	"evcgw/kernel/dmi"
	"evcgw/kernel/dmi/operator"
	"evcgw/kernel/etcs"
)

// Driver drives the train and works the display.
type Driver struct {
	operator.Operator
	// Speed is what the driver drives at: negative towards cab B, 0 to stop.
	Speed etcs.Speed
	// Obeys keeps the driver below the permitted speed too.
	Obeys bool
	// Attentive makes the driver give each acknowledgement that is asked for, but
	// that of a trip.
	Attentive bool
	// Levers, if set, gives the speed that a person asks for in the driver's place.
	Levers func() etcs.Speed

	w *World
	// acting is the context of the act under way at the display, or nil.
	acting context.Context
	// pressing is set while a key awaits the display's answer.
	pressing bool
}

const (
	// speedMargin is how far an obedient driver stays below a limit.
	speedMargin = 4 * etcs.KMH
	// headroom is how far below it the driver must be to accelerate towards a target.
	headroom = 20 * etcs.KMH
)

// newDriver returns the driver that is to be w.Driver.
func newDriver(w *World) Driver {
	return Driver{w: w, Operator: operator.Operator{Display: w.Display, Send: w.Driver.send, Look: w.Driver.look}}
}

// wanted returns the speed that the driver aims at now.
func (d *Driver) wanted() etcs.Speed {
	if d.Replaced() {
		return d.Levers()
	}
	if !d.Obeys {
		return d.Speed
	}
	gauge, limit := &d.Display().Gauge, d.Speed.Abs()
	switch {
	case gauge.Permitted.Shown:
		limit = etcs.Speed(gauge.Permitted.Value)*etcs.KMH - speedMargin
		// Accelerating towards a target pulls the limits closer (3.13.9.3.2).
		if speed := d.w.Train.Speed.Abs(); gauge.Monitoring == dmi.TSM && limit < speed+headroom {
			limit = min(limit, max(speed, etcs.Speed(gauge.Target.Value)*etcs.KMH-speedMargin))
		}
	case d.w.Mode() == etcs.UN:
		limit = etcs.DefaultNationalValues().UnfittedSpeed - speedMargin
	case d.w.Mode().In(etcs.SB, etcs.TR, etcs.PT, etcs.SF, etcs.NP):
		limit = 0
	case d.w.Mode().In(etcs.SR, etcs.OS, etcs.SH): // while a window hides the speeds
		limit = etcs.DefaultNationalValues().OnSightSpeed - speedMargin
	}
	// Only in level 1 is there a reason to draw up to the end of authority: its balises.
	if gauge.Release.Shown && d.w.Level() == etcs.L1 {
		limit = max(limit, etcs.Speed(gauge.Release.Value)*etcs.KMH-speedMargin)
	}
	limit = max(limit, 0)
	return min(max(d.Speed, -limit), limit)
}

// attend does what the driver does unasked.
func (d *Driver) attend(ctx context.Context) {
	if d.pressing || d.Replaced() || !d.Attentive && !d.Obeys {
		return
	}
	m := d.Display()
	if d.Attentive && m.Ack != 0 && m.Ack != dmi.AckTrip && m.Window.Enabled(dmi.KeyAck) {
		d.w.Stop(d.Act(ctx, "acknowledge", d.Acknowledge))
	}
	if m = d.Display(); d.Obeys && !m.Gauge.Permitted.Shown && m.Window.Enabled(dmi.KeyToggleSpeeds) {
		d.w.Stop(d.Act(ctx, "show the speeds", func() error { return d.Press(dmi.KeyToggleSpeeds) }))
	}
}

// AwaitAndAcknowledge gives the next acknowledgement that the display asks for.
func (d *Driver) AwaitAndAcknowledge(ctx context.Context) error {
	offered := func() bool { return d.Display().Window.Enabled(dmi.KeyAck) }
	if err := d.w.Await(ctx, d.w.patience(), "a request for acknowledgement", offered); err != nil {
		return err
	}
	return d.Acknowledge()
}

// SetSpeed is a change of Speed that fails if the rack cannot move the train.
func (d *Driver) SetSpeed(speed etcs.Speed) error {
	if speed != 0 && !d.w.ports.Train.Reaches(signals.Distance) {
		return noStimulus(port("odometry"))
	}
	d.Speed = speed
	return nil
}

// Drive lets time pass until the train has a speed, or as much of it as an
// obedient driver allows. At standstill it waits until the on-board has seen that.
func (d *Driver) Drive(ctx context.Context, speed etcs.Speed) error {
	if err := d.SetSpeed(speed); err != nil {
		return err
	}
	w := d.w
	needed := time.Duration(float64((speed - w.Train.Speed).Abs()) / float64(traction) * float64(time.Second))
	err := w.Await(ctx, needed.Round(time.Second)+w.patience(), fmt.Sprintf("the train to run at %.0f km/h", speed.KMH()),
		func() bool { return d.Replaced() || w.Train.Speed == d.wanted() })
	if err == nil {
		err = d.awaitPerson(ctx)
	}
	if err != nil || speed != 0 {
		return err
	}
	return w.Run(ctx, w.Latency())
}

// DriveUntil lets time pass until done reports true. It fails once the train has
// stood for a while, or after limit.
func (d *Driver) DriveUntil(ctx context.Context, limit time.Duration, what string, done func() bool) error {
	w, moved, stuck := d.w, d.w.Now(), false
	err := w.Await(ctx, limit, what, func() bool {
		if w.Train.Speed != 0 || d.Replaced() {
			moved = w.Now()
		}
		stuck = !done() && w.Now()-moved > w.patience()
		return stuck || done()
	})
	if stuck {
		return fmt.Errorf("the train stands at %.0f m, which leaves no hope for %s", w.Train.Front, what)
	}
	return err
}
