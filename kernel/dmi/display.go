package dmi

import (
	"slices"

	"evcgw/kernel/etcs"
)

// The ranges of the planning area double from one to the next (DMI 8.3.3.4).
const minScale, maxScale = 1000, 32000

// toggles is what the driver chose to see in the default window.
type toggles struct {
	speeds, tunnel, geo, hidePlanning bool
	scale                             int
}

// offers says which parts of the default window can be pressed.
type offers struct {
	ackRequired, ack, ackDelayed           bool
	speeds, tunnel, geo, trackAheadFree    bool
	planning, scaleUp, scaleDown, up, down bool
}

// appendButtons adds those that a window of that layout leaves uncovered.
func (o *offers) appendButtons(buttons []Button, layout Layout) []Button {
	if layout == LayoutFullEntry || layout == LayoutValidation {
		return buttons
	}
	whole := layout == LayoutDefault
	for _, b := range [...]Button{
		{Name: KeyAck, Enabled: o.ack, Delayed: o.ackDelayed},
		{Name: KeyToggleSpeeds, Enabled: o.speeds}, {Name: KeyToggleTunnel, Enabled: o.tunnel},
		{Name: KeyScrollUp, Enabled: o.up}, {Name: KeyScrollDown, Enabled: o.down},
		{Name: KeyToggleGeo, Enabled: whole && o.geo}, {Name: KeyTrackAheadFree, Enabled: whole && o.trackAheadFree},
		{Name: KeyTogglePlanning, Enabled: whole && o.planning},
		{Name: KeyScaleUp, Enabled: whole && o.scaleUp}, {Name: KeyScaleDown, Enabled: whole && o.scaleDown},
	} {
		if b.Label = b.Name; b.Enabled {
			buttons = append(buttons, b)
		}
	}
	return buttons
}

// press handles an enabled key: one of [offers], or one of the open window.
func (c *Controller) press(name string) Request {
	t := &c.toggles
	toggle := func(on *bool, kind RequestKind) Request {
		*on = !*on
		return Request{Kind: kind, On: *on}
	}
	switch name {
	case KeyAck:
		return c.acknowledge()
	case KeyTrackAheadFree:
		return Request{Kind: ConfirmTrackAheadFree}
	case KeyToggleSpeeds:
		return toggle(&t.speeds, ShowSpeeds)
	case KeyToggleTunnel:
		return toggle(&t.tunnel, ShowTunnel)
	case KeyToggleGeo:
		return toggle(&t.geo, ShowGeo)
	case KeyScrollUp:
		c.model.Settings.FirstLine--
		return Request{Kind: Scroll, On: true}
	case KeyScrollDown:
		c.model.Settings.FirstLine++
		return Request{Kind: Scroll}
	case KeyTogglePlanning:
		t.hidePlanning = !t.hidePlanning
	case KeyScaleUp:
		t.scale /= 2
	case KeyScaleDown:
		t.scale *= 2
	default:
		return c.pressWindow(name)
	}
	return Request{}
}

// darken empties the display, but for the symbol of system failure.
func (c *Controller) darken() {
	m := &c.model
	*m, c.acks = Model{Clock: m.Clock, Settings: m.Settings}, ackQueue{}
	if c.state.Mode == etcs.SF {
		m.On = true
		m.Symbols.Add(MO18)
	}
}

// showDefaultWindow fills all of the model but the window.
func (c *Controller) showDefaultWindow(f *Facts) {
	m, t := &c.model, &c.toggles
	symbols, monitoring, status := m.Symbols, m.Gauge.Monitoring, m.Gauge.Status
	m.On, m.Symbols = true, Symbols{}
	var o offers
	o.ackRequired, o.ack = len(c.acks.waiting) > 0, m.Ack != 0
	o.ackDelayed = m.Ack == AckSR // DMI 8.2.3.1.4
	o.speeds, o.planning = f.in(os|sr|sh), f.in(outPlanning)
	o.tunnel = f.Tunnel != 0 && f.in(outHornAndStopping)
	o.geo = f.Geo.Shown && f.in(outGeo)
	o.trackAheadFree = f.TrackAheadFree && f.in(inTrackAheadFree)
	c.showModeAndLevel(f)
	c.showIndications(f, &o)
	c.showOrders(f)
	c.showGauge(f)
	c.showTexts(f)
	c.showSounds(symbols, monitoring, status)

	p := &m.Planning
	if shown := o.planning && !t.hidePlanning; shown != p.Shown || f.Replanned {
		p.Speeds, p.Gradients, p.Orders, p.Indication = p.Speeds[:0], p.Gradients[:0], p.Orders[:0], Metres{}
		if p.Shown = shown; shown {
			p.Speeds, p.Gradients = append(p.Speeds, f.Planning.Speeds...), append(p.Gradients, f.Planning.Gradients...)
			p.Orders, p.Indication = append(p.Orders, f.Planning.Orders...), f.Planning.Indication
		}
	}
	p.Range = t.scale
	o.scaleUp, o.scaleDown = p.Shown && t.scale > minScale, p.Shown && t.scale < maxScale
	hidden := hiddenLines(m.Texts)
	m.Settings.FirstLine = min(m.Settings.FirstLine, hidden)
	o.up, o.down = m.Settings.FirstLine > 0, m.Settings.FirstLine < hidden
	if o != c.offers {
		c.offers, c.stale = o, true
	}
}

func announcement(l Level) Symbol { return LE06 + 2*Symbol(l.Level) }

// showModeAndLevel is DMI 8.2.3.1 and 8.2.3.2.
func (c *Controller) showModeAndLevel(f *Facts) {
	m := &c.model
	m.Symbols.Add([...]Symbol{
		etcs.SH: MO01, etcs.TR: MO04, etcs.PT: MO06, etcs.OS: MO07, etcs.SR: MO09, etcs.FS: MO11,
		etcs.NL: MO12, etcs.SB: MO13, etcs.RV: MO14, etcs.UN: MO16, etcs.SN: MO19, etcs.LS: MO21,
	}[f.Mode])
	var inC8 Level
	if f.LevelStatus == Valid && f.in(outLevel) { // 8.2.3.2.3
		inC8 = f.Level
		m.Symbols.Add(LE01 + Symbol(inC8.Level))
	}
	inC1, next := c.acks.offered.symbol(), c.acks.offered.level
	if inC1 == 0 && f.Announcing && f.in(outAnnouncement) {
		inC1, next = announcement(f.Announced), f.Announced
	}
	m.Symbols.Add(inC1)
	m.NTC, m.AnnouncedNTC = c.ntc.of(inC8, &c.cfg), c.announcedNTC.of(next, &c.cfg)
}

// ntcName keeps the name of a national system, so that it is not made in every update.
type ntcName struct {
	level Level
	name  string
}

// of returns the name of a level's national system, or "" if it has none.
func (n *ntcName) of(level Level, cfg *Config) string {
	if level.Level != etcs.LNTC {
		return ""
	}
	if level != n.level {
		*n = ntcName{level, cfg.LevelLabel(level)}
	}
	return n.name
}

func (c *Controller) showIndications(f *Facts, o *offers) {
	m, t := &c.model, &c.toggles
	show := func(s Symbol, on bool) {
		if on {
			m.Symbols.Add(s)
		}
	}
	show(MO03, f.Override && f.in(outOverride))
	show(ST01, f.Braking && f.in(outBrake))
	show(ST02, f.Slippery && f.in(outSlippery))
	show(ST03, f.Connection == ConnectionUp && f.in(outConnection))
	show(ST04, f.Connection == ConnectionLost && f.in(outConnection))
	show(ST05, c.hourGlass())
	show(ST06, f.ReversingPermitted && f.in(outReversing))
	show(LS01, f.Speeds.HasLSSMA && f.in(outLSSMA))
	show(DR02, o.trackAheadFree)
	show(DR03, o.geo && !t.geo)
	show(DR05, o.tunnel && !t.tunnel)
	m.Tunnel, m.Geo = Metres{}, Metres{}
	if o.tunnel && t.tunnel {
		m.Symbols.Add(f.Tunnel)
		if f.Tunnel == TC37 {
			m.Tunnel = Metres{Shown: true, Value: float64(f.ToTunnel)}
		}
	}
	if o.geo && t.geo {
		m.Geo = f.Geo
	}
}

// showOrders keeps each symbol in its place of B3 to B5, and lets further ones
// wait for a free place (DMI 8.2.3.5.3).
func (c *Controller) showOrders(f *Facts) {
	m := &c.model
	if len(f.Orders) == 0 && !f.CrossingNotProtected {
		clear(m.Orders[:])
		return
	}
	var wanted Symbols
	for _, s := range f.Orders {
		if s == TC10 || s == TC11 || s == TC35 {
			if f.in(outHornAndStopping) {
				wanted.Add(s)
			}
		} else if f.in(outTrackConditions) {
			wanted.Add(s)
		}
	}
	if f.CrossingNotProtected && f.in(outCrossing) {
		wanted.Add(LX01)
	}
	for i, s := range m.Orders {
		if !wanted.Has(s) {
			m.Orders[i] = 0
		}
	}
	place := func(s Symbol) {
		if free := slices.Index(m.Orders[:], 0); wanted.Has(s) && free >= 0 && !slices.Contains(m.Orders[:], s) {
			m.Orders[free] = s
		}
	}
	for _, s := range f.Orders {
		place(s)
	}
	place(LX01)
	for _, s := range m.Orders {
		m.Symbols.Add(s)
	}
}
