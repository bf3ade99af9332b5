package kernel

import (
	"time"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/room/balise"
	"evcgw/kernel/internal/room/trackside"
	"evcgw/kernel/internal/tables"
	"evcgw/kernel/jru"
)

// Driver is one press on the DMI. [dmi.Window.Press] and [dmi.Window.Fill] make
// the keys for the window that is shown.
type Driver struct{ Key dmi.Key }

func (Driver) isInput() {}

// displayState joins the DMI controller to the kernel.
type displayState struct {
	controller *dmi.Controller
	facts      dmi.Facts // reused from step to step

	// What the events and the juridical recorder were last told.
	symbols dmi.Symbols
	status  dmi.Statuses
	sounds  dmi.Sounds

	replanAt time.Duration

	trackside tracksideState
}

// Display returns the DMI as of the last step. The pointer is always the same;
// keep a [dmi.Model.Clone] beyond the next step.
func (k *Kernel) Display() *dmi.Model { return k.disp.controller.Model() }

func (k *Kernel) initDisplay() {
	k.disp.controller = dmi.New(displayConfig(&k.cfg))
	k.disp.trackside.train = trackside.Train{Manual: manualConditions(k.cfg.Automatic), ServiceStop: k.serviceStop}
	k.out.Display = k.Display()
}

func displayConfig(c *Config) dmi.Config {
	limits := func(low, high float64) dmi.Range {
		if high == 0 && low > 0 {
			high = 1 << 32
		}
		return dmi.Range{Min: uint64(low + 0.5), Max: uint64(high + 0.5)}
	}
	r := c.Ranges
	d := dmi.Config{Preset: c.Train, Epoch: c.Epoch, Operational: dmi.Ranges{
		Length:          limits(float64(r.MinLength), float64(r.MaxLength)),
		BrakePercentage: limits(float64(r.MinBrakePercentage), float64(r.MaxBrakePercentage)),
		MaxSpeed:        limits(r.MinSpeed.KMH(), r.MaxSpeed.KMH()),
	}}
	for _, t := range c.TrainTypes {
		d.Types = append(d.Types, dmi.TrainType(t))
	}
	for _, s := range c.NationalSystems {
		d.NationalSystems = append(d.NationalSystems, dmi.NationalSystem(s))
	}
	for _, l := range c.Levels {
		if l != etcs.LNTC {
			d.Levels = append(d.Levels, dmi.Level{Level: l})
			continue
		}
		for _, s := range c.NationalSystems {
			d.Levels = append(d.Levels, dmi.Level{Level: l, NTC: s.ID})
		}
	}
	for _, id := range c.Networks {
		d.Networks = append(d.Networks, dmi.NamedNetwork(id))
	}
	return d
}

// displayEnters follows each mode transition, after the deletions.
func (k *Kernel) displayEnters(etcs.Mode) { k.disp.replanAt = 0 }

// takeDriver is called in every mode.
func (k *Kernel) takeDriver(in Driver) {
	r, asked := k.disp.controller.Press(k.now, in.Key)
	if !asked {
		return
	}
	if action, recorded := r.Action(); recorded {
		k.recordAction(action)
	}
	switch {
	case r.Kind == dmi.Acknowledge && r.Message != 0:
		k.acknowledgeText(r.Message)
	case r.Kind == dmi.SetCover:
		k.setCover(r.Cover.Country, r.Cover.Marker, int(r.Cover.Days))
		k.record(&jru.Record{Kind: jru.CoverSet, Cover: jru.Cover(r.Cover)})
	case r.Kind == dmi.RemoveCover:
		k.removeCover(r.Cover.Country, r.Cover.Marker)
		k.record(&jru.Record{Kind: jru.CoverRemoved, Cover: jru.Cover(r.Cover)})
	case r.Kind < dmi.SelectLanguage: // the others change only the display
		k.perform(&r)
	}
}

// notify starts a system status message.
func (k *Kernel) notify(s dmi.Status) { k.disp.controller.Notify(k.now, s) }

// enteringData reports whether a train data or SR data window is open
// (3.18.3.3.1, 4.4.11.1.5.1).
func (k *Kernel) enteringData() bool {
	topic := k.disp.controller.Entering()
	return topic == dmi.TrainDataWindow || topic == dmi.SRWindow
}

// updateDisplay runs last in each step, in every mode.
func (k *Kernel) updateDisplay() {
	d := &k.disp
	f := &d.facts
	f.Mode, f.DeskOpen = k.mode, k.deskOpen()
	if f.Attended() {
		k.describeProcedures(f)
		k.describeRadio(f)
		f.Speeds, f.Slippery, f.CrossingNotProtected = k.speeds(), k.slippery(), k.crossingNotProtected()
		f.Status |= k.supervisionStatuses() | k.consistencyStatuses()
		f.EmergencyStop, f.TrackAheadFree = k.emergencyStopPending(), k.trackAheadFreeRequested()
		if k.mode == etcs.RV {
			f.Speeds.Distance = k.reversingDistance()
		}
		k.plan(f)
	}
	d.controller.Update(k.now, f)
	k.reportDisplay()
}

func (k *Kernel) describeRadio(f *dmi.Facts) {
	f.Connection, f.Covers = dmi.Connection(k.connectionStatus()), f.Covers[:0]
	for _, c := range k.covers() {
		f.Covers = append(f.Covers, dmi.Cover{Marker: c.Marker, Country: c.Country, Days: c.Days})
	}
	f.CoversFull = len(f.Covers) >= balise.MaxCovers
}

// replanPeriod is how often the planning area is drawn anew.
const replanPeriod = 200 * time.Millisecond

func (k *Kernel) plan(f *dmi.Facts) {
	if f.Replanned = tables.Planning.Has(k.mode) && k.now >= k.disp.replanAt; !f.Replanned {
		return
	}
	k.disp.replanAt = k.now + replanPeriod
	p := &f.Planning
	p.Speeds, p.Gradients, p.Orders, p.Indication = p.Speeds[:0], p.Gradients[:0], p.Orders[:0], dmi.Metres{}
	k.planning(p)
	k.planConditions(p)
}

// reportDisplay turns changes of the display into events and juridical records.
func (k *Kernel) reportDisplay() {
	d, m := &k.disp, k.Display()
	if m.Symbols != d.symbols {
		changed := m.Symbols.Xor(d.symbols)
		for _, on := range [...]bool{false, true} {
			for s := range changed.All() {
				if m.Symbols.Has(s) == on {
					k.emit(Event{Kind: EventSymbol, Symbol: s.String(), On: on})
				}
			}
		}
		d.symbols = m.Symbols
		k.record(&jru.Record{Kind: jru.Symbols, Symbols: m.Symbols})
	}
	if m.Status != d.status {
		d.status = m.Status
		k.record(&jru.Record{Kind: jru.SystemStatus, Statuses: m.Status})
	}
	if m.Sounds != d.sounds {
		d.sounds = m.Sounds
		k.record(&jru.Record{Kind: jru.Sounds, Code: uint8(m.Sounds)})
	}
}
