package kernel

import (
	"slices"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/tables"
	"evcgw/kernel/language"
)

// nationalSpeed stands for the speed of a mode where trackside gives none.
const nationalSpeed = language.NationalSpeed

// rounding is how far two sums of trackside's distances may differ for one location.
const rounding etcs.Distance = 0.01

// modeArea is one element of the mode profile (3.12.4).
type modeArea struct {
	mode       etcs.Mode // OS, LS or SH
	ackStart   etcs.Distance
	start, end etcs.Distance // a shunting area has no end (3.12.4.2)
	speed      etcs.Speed    // or nationalSpeed
	startIsSvL bool
	// asked stays once the train was in the rectangle of acknowledgement (5.9.3.4).
	asked, acked bool
	// reached and left stay once the train has passed the start and the end, so that
	// neither a movement backwards nor a new LRBG reverts a transition (A.3.5.1).
	reached, left bool
}

// modeProfile is the state of 5.7, 5.9 and 5.19.
type modeProfile struct {
	areas []modeArea // in the order of the track
	speed etcs.Speed // of the area that the current mode is for
}

func (a modeArea) isShunting() bool { return a.mode == etcs.SH }

func (a modeArea) begun(front etcs.Span) bool { return a.reached || front.MaxSafe >= a.start } // 3.12.4.5
func (a modeArea) ended(front etcs.Span) bool { return a.left || front.MinSafe >= a.end }      // 3.12.4.6
func (a modeArea) holds(front etcs.Span) bool { return a.begun(front) && !a.ended(front) }

// near reports whether the train is in the area's acknowledgement window.
func (a modeArea) near(front etcs.Span) bool {
	return front.Estimated >= a.ackStart && front.Estimated < a.start
}

// replaceModeProfile takes the areas that came with an MA. They replace all
// others (3.12.4.3), or with infill those beyond its reference (3.12.4.3.1).
func (k *Kernel) replaceModeProfile(from *provenance, areas []modeArea) {
	p, front := &k.proc.profile, k.front()
	if asked := k.areaToAck(); asked != nil { // a repeated area keeps its request
		for i := range areas {
			areas[i].asked = areas[i].mode == asked.mode && areas[i].near(front)
		}
	}
	if in := k.requiredArea(); in != nil && in.reached { // and it stays entered
		for i := range areas {
			areas[i].reached = areas[i].mode == in.mode && areas[i].start <= in.start+rounding
		}
	}
	if from.infill {
		k.cutModeProfile(from.at)
	} else {
		p.areas = p.areas[:0]
	}
	p.areas = append(p.areas, areas...)
	if extra := len(p.areas) - maxModeAreas; extra > 0 {
		k.reject("the mode profile is full: its oldest areas are dropped", "3.12.4")
		p.areas = slices.Delete(p.areas, 0, extra)
	}
}

// maxModeAreas is room for a whole packet 80 and a whole one by infill.
const maxModeAreas = 2 * (maxIterations + 1)

// cutModeProfile deletes the mode profile beyond a location (A.3.4.1.3 [1], [7]).
func (k *Kernel) cutModeProfile(at etcs.Distance) {
	p := &k.proc.profile
	p.areas = slices.DeleteFunc(p.areas, func(a modeArea) bool { return a.start >= at })
	for i := range p.areas {
		if a := &p.areas[i]; a.mode != etcs.SH {
			a.end = min(a.end, at)
		}
	}
}

// requiredArea returns the area that decides the mode: the furthest that the
// train has entered, or been let into by an acknowledgement.
func (k *Kernel) requiredArea() *modeArea {
	areas := k.proc.profile.areas
	if len(areas) == 0 || k.level.In(etcs.L0, etcs.LNTC) { // 5.9.4.1, 5.19.4.1
		return nil
	}
	front := k.front()
	for i := len(areas) - 1; i >= 0; i-- {
		a := &areas[i]
		stays := a.mode == k.mode && (a.acked || a.near(front)) // 5.9.2.7, 5.19.2.7
		if a.holds(front) || stays && !a.ended(front) || a.mode == k.mode && k.endsWithMA(a, front) {
			return a
		}
	}
	return nil
}

// endsWithMA reports whether the train has entered an area that reaches the end of
// the authority, which only a new MA lets it leave (5.9.6.2.2, 5.19.6.2.2).
func (k *Kernel) endsWithMA(a *modeArea, front etcs.Span) bool {
	eoa, exists := k.endOfAuthority()
	return exists && a.begun(front) && a.end >= eoa-rounding
}

// gatherAreaFacts says what the conditions of 4.6.3 ask about the mode profile.
func (k *Kernel) gatherAreaFacts() {
	f, p := &k.facts, &k.proc.profile
	for i := range p.areas {
		a := &p.areas[i]
		a.reached, a.left = a.begun(k.front()), a.ended(k.front())
	}
	required := k.requiredArea()
	in := func(mode etcs.Mode) bool { return required != nil && required.mode == mode }
	f.ModeRequired, f.InOSArea, f.InLSArea, f.InSHArea = required != nil, in(etcs.OS), in(etcs.LS), in(etcs.SH)
	f.InOSAckArea, f.InLSAckArea = false, false
	for i := range p.areas {
		if a := &p.areas[i]; a != required && a.near(k.front()) && (required == nil || a.start > required.start) {
			f.InOSAckArea, f.InLSAckArea = f.InOSAckArea || a.mode == etcs.OS, f.InLSAckArea || a.mode == etcs.LS
		}
	}
	if in(k.mode) {
		p.speed = required.speed
	}
}

// askAboutAreas marks the areas in whose rectangle of acknowledgement the train
// is (5.7.3.2, 5.9.3.2, 5.19.3.2).
func (k *Kernel) askAboutAreas() {
	if !tables.MonitorAuthority.Has(k.mode) {
		return
	}
	for i := range k.proc.profile.areas {
		a := &k.proc.profile.areas[i]
		if a.mode != k.mode && a.near(k.front()) && k.speed() < k.areaSpeed(a.mode, a.speed) {
			a.asked = true
		}
	}
}

// areaToAck returns the area whose mode the driver may enter by acknowledging.
func (k *Kernel) areaToAck() *modeArea {
	if k.mode.In(etcs.SB, etcs.PT) { // 5.7.4.1, 5.9.5.1, 5.19.5.1
		return k.requiredArea()
	}
	for i := range k.proc.profile.areas {
		a := &k.proc.profile.areas[i]
		if a.asked && !a.acked && a.mode != k.mode && !a.begun(k.front()) {
			return a
		}
	}
	return nil
}

// nextAreaStarts returns where the train has to stop until it is in another
// mode (5.7.3.4, 5.9.3.5, 5.19.3.5): the EOA, and the SvL.
func (k *Kernel) nextAreaStarts() (eoa, svl etcs.Distance) {
	eoa, svl = etcs.Infinite, etcs.Infinite
	for i := range k.proc.profile.areas {
		if a := &k.proc.profile.areas[i]; a.mode != k.mode && !a.begun(k.front()) {
			eoa = min(eoa, a.start)
			if a.startIsSvL {
				svl = min(svl, a.start)
			}
		}
	}
	return eoa, svl
}

// areaSpeed is trackside's speed for a mode, or else the national value (3.11.7.1.1).
func (k *Kernel) areaSpeed(mode etcs.Mode, given etcs.Speed) etcs.Speed {
	switch {
	case given != nationalSpeed:
		return given
	case mode == etcs.OS:
		return k.nv.OnSightSpeed
	case mode == etcs.LS:
		return k.nv.LimitedSupervisionSpeed
	}
	return k.nv.ShuntingSpeed
}

// shuntingAreaSpeed returns the speed of the shunting area that is being entered.
func (k *Kernel) shuntingAreaSpeed() etcs.Speed {
	for i := range k.proc.profile.areas {
		if a := &k.proc.profile.areas[i]; a.mode == etcs.SH && (a.acked || a.holds(k.front())) {
			return a.speed
		}
	}
	return nationalSpeed
}

func (k *Kernel) expectsShuntingArea() bool {
	return slices.ContainsFunc(k.proc.profile.areas, modeArea.isShunting)
}
