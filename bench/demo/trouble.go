package demo

import (
	"slices"
	"time"

	"evcgw/bench/world"
	model "evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
)

// crawl is the speed below which a train gets nowhere.
const crawl = 9 * etcs.KMH

// trouble holds, for each state that must not last, when it last did not hold.
type trouble struct{ waiting, offAir, held time.Duration }

func (d *Desk) lasts(since, limit time.Duration) bool { return d.w.Now()-since > limit }

func (d *Desk) watchForTrouble() {
	now, mode, state, display := d.w.Now(), d.w.Mode(), d.onBoard(), d.w.Display()
	if !display.Symbols.Has(model.ST05) {
		d.trouble.waiting = now
	}
	if mode == etcs.SB || !display.On || !d.w.Level().UsesRadio() || slices.ContainsFunc(d.w.RBCs(), (*world.RBC).InSession) {
		d.trouble.offAir = now
	}
	stopped := state.EmergencyBrake || state.ServiceBrake || state.Permitted < crawl && display.Gauge.Monitoring != ""
	running := mode.In(etcs.FS, etcs.SR, etcs.OS, etcs.LS, etcs.UN)
	startRefused := mode == etcs.PT && display.Window.Title == model.MainWindow && !display.Window.Enabled(model.KeyStart)
	if held := running && stopped || startRefused; !held || display.Ack != 0 || d.w.Train.Speed.Abs() > crawl {
		d.trouble.held = now
	}
}

// astray says why the mission under way leads nowhere, or "".
func (d *Desk) astray() string {
	const patience, nearBorder = 20 * time.Second, 100 * etcs.Metre
	level, front := d.w.Level(), d.w.Train.Front
	fits := func(at etcs.Distance) bool { return level == levelAt(at) || level == etcs.L3 && levelAt(at) == etcs.L2 }
	switch {
	case d.lasts(d.trouble.held, patience):
		return "The on-board lets the train go no further."
	case d.lasts(d.trouble.offAir, patience):
		return "The train has no contact with an RBC."
	case d.line == nil || d.imposed != nil:
	case d.w.Mode().In(etcs.SR, etcs.UN, etcs.SN, etcs.PT) && !fits(front-nearBorder) && !fits(front+nearBorder):
		return "The line has level " + levelAt(front).String()[1:] + " here, so this mission gets no authority."
	}
	return ""
}
