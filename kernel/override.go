package kernel

import (
	"time"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/modes"
	"evcgw/kernel/internal/tables"
)

// override is the state of 5.8.
type override struct {
	active bool
	// ending lets override last to the end of this step, so that it covers the
	// balise group that ends it.
	ending bool
	since  time.Duration
	// origin and formerSREnd are distances travelled.
	origin, formerSREnd etcs.Distance
	// formerEOA counts in SR, and is etcs.Infinite when there is none (5.8.3.1.1).
	formerEOA etcs.Distance
}

// selectOverride is 5.8.3, or its restart (5.8.3.9).
func (k *Kernel) selectOverride() {
	o := &k.proc.override
	o.active, o.ending, o.since = true, false, k.now
	o.origin, o.formerSREnd = k.travelled(), etcs.Infinite
	if k.mode == etcs.SR {
		o.formerSREnd = k.srEnd()
	} else {
		o.formerEOA = etcs.Infinite
	}
	if eoa, ok := k.endOfAuthority(); ok && tables.DetermineEOA.Has(k.mode) {
		o.formerEOA = eoa
	}
	k.resetSRLimits()
	k.facts.Happened |= modes.SelectsOverride
}

func (k *Kernel) overrideEnters(from etcs.Mode) {
	o := &k.proc.override
	if !tables.Override.Has(k.mode) || k.mode == etcs.SH { // 5.8.4.1 i
		o.active = false
	}
	switch {
	case k.mode == etcs.SR && o.active && from.In(etcs.SB, etcs.PT):
		o.formerEOA = k.front().Estimated // 5.8.3.1.1
	case k.mode != etcs.SR || !o.active:
		o.formerEOA = etcs.Infinite // 5.8.3.1.3 b
	}
}

// updateOverride supervises the end conditions that time and movement fulfil,
// and the former EOA.
func (k *Kernel) updateOverride() {
	o := &k.proc.override
	if o.active && k.facts.Happened&modes.SelectsOverride == 0 {
		ran := (k.travelled() - o.origin).Abs()
		if k.now-o.since >= k.nv.OverrideTime || ran > k.nv.OverrideDistance { // 5.8.4.1 a, b
			o.active = false
		}
	}
	if k.mode != etcs.SR {
		return
	}
	if k.antenna().MinSafe > o.formerEOA {
		o.formerEOA = etcs.Infinite
		k.stopOrder(modes.PassedFormerEOA) // 5.8.4.1 c
	}
	if k.travelled() > o.formerSREnd {
		k.endOverride() // 5.8.4.1 h
	}
}

// stopOrder trips the train, or uses up the override that prevents that
// (5.8.4.1 c, d, g).
func (k *Kernel) stopOrder(c modes.Condition) {
	k.trip(c)
	k.endOverride()
}

// endOverride ends override after this step. In UN and SN only time and distance
// end it (5.8.4.1.1).
func (k *Kernel) endOverride() {
	o := &k.proc.override
	o.ending = o.active && k.mode.In(etcs.SR, etcs.SH)
}

func (k *Kernel) concludeOverride() {
	if o := &k.proc.override; o.ending {
		o.active, o.ending = false, false
	}
}
