package dmi

import "evcgw/kernel/etcs"

// showGauge applies table 4.7.2 and DMI Tables 9 to 15 to the speeds.
func (c *Controller) showGauge(f *Facts) {
	v, g := &f.Speeds, &c.model.Gauge
	*g = Gauge{Dial: c.cfg.Dial, Speed: v.Train.KMH(), Pointer: Grey}
	if f.Mode == etcs.TR {
		g.Pointer = Red
	}
	if v.Monitoring == "" || !f.in(outSupervision) {
		return
	}
	g.Monitoring, g.Status, g.Pointer, g.Circular = v.Monitoring, v.Status, pointerColour(f.Mode, v), f.in(fs)
	asked := c.toggles.speeds || !f.in(os|sr|sh)
	target := asked && v.HasTarget && v.Monitoring != CSM
	speed := func(value etcs.Speed, shown bool) KMH {
		if !shown {
			return KMH{}
		}
		return KMH{Shown: true, Value: value.KMH()}
	}
	g.Permitted = speed(v.Permitted, asked && f.in(outPermittedSpeed))
	g.Intervention = speed(v.Intervention, f.in(outSBISpeed) && v.Status != Normal && v.Status != Indication)
	g.Target = speed(v.Target, target && f.in(outTargetSpeed))
	g.Release = speed(v.Release, target && v.HasRelease && f.in(outReleaseSpeed))
	g.LSSMA = speed(v.LSSMA, c.model.Symbols.Has(LS01))
	if (target || f.in(rv) && v.Distance < etcs.Infinite) && f.in(outTargetDistance) {
		g.Distance, g.DistanceBar = Metres{Shown: true, Value: float64(max(v.Distance, 0))}, f.in(fs|rv)
	}
}

// pointerColour is DMI Table 8. In LS the driver is told of no target.
func pointerColour(mode etcs.Mode, v *Speeds) Colour {
	limit := v.Permitted
	if v.Monitoring == RSM {
		limit = v.Release
	}
	switch {
	case v.Status == Intervention && v.Train > limit:
		return Red
	case v.Status == Overspeed || v.Status == Warning:
		return Orange
	case v.Monitoring == RSM:
		return Yellow
	case v.Monitoring == CSM || mode == etcs.LS || v.Train < v.Target:
		return Grey
	case v.Monitoring == PIM || v.Status == Normal:
		return White
	}
	return Yellow
}
