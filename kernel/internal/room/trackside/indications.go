package trackside

import (
	"cmp"
	"slices"
	"time"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
)

const (
	// AnnounceTime is the time for the required actions, which puts point C of
	// 5.18 in rear of an area. The SRS leaves it to the vehicle.
	AnnounceTime = 10 * time.Second
	hornTime     = 4 * time.Second // A.3.1
	lingerTime   = 5 * time.Second // A.3.1: from leaving an area to deleting its indication
)

// Train is what the indications depend on.
type Train struct {
	Now    time.Duration
	Front  etcs.Span
	Length etcs.Distance
	Speed  etcs.Speed
	// Active says that the mode manages track conditions (4.5.2).
	Active bool
	// Manual are the kinds that the driver is asked to handle.
	Manual Kinds
	// ServiceStop returns the SBI and Permitted limits of an SBD curve with that foot.
	ServiceStop func(foot etcs.Distance) (sbi, permitted etcs.Distance)
}

// Indications is what the track conditions tell the driver and the vehicle now.
type Indications struct {
	// Orders are the symbols for B3 to B5, nearest area first.
	Orders []dmi.Symbol
	// Tunnel is TC36, TC37 or none, and ToTunnel the distance to that area.
	Tunnel   dmi.Symbol
	ToTunnel etcs.Distance
	// InForce are the kinds with an area between its announcement and its end.
	InForce Kinds
	// Next holds, by kind, the nearest area that has not ended.
	Next [kinds]Approach
	// FrontInRadioHole is the condition of 3.5.4.4.
	FrontInRadioHole bool

	within Kinds // those with an area that the train is in
}

// Approach is an area with the remaining distances to its ends (3.12.1.5 b).
type Approach struct {
	Known          bool
	ToStart, ToEnd etcs.Distance
	Value, Detail  uint16
}

// symbols is one row of DMI 8.2.3.5; each pair is automatic, then manual.
type symbols struct {
	announced [2]dmi.Symbol
	inside    dmi.Symbol
	after     [2]dmi.Symbol
}

var symbolTable = [kinds]symbols{
	NonStopping:                 {announced: [2]dmi.Symbol{dmi.TC11, dmi.TC11}, inside: dmi.TC10},
	SoundHorn:                   {announced: [2]dmi.Symbol{dmi.TC35, dmi.TC35}, inside: dmi.TC35},
	LowerPantograph:             {[2]dmi.Symbol{dmi.TC02, dmi.TC03}, dmi.TC01, [2]dmi.Symbol{dmi.TC04, dmi.TC05}},
	MainSwitchOff:               {[2]dmi.Symbol{dmi.TC06, dmi.TC07}, dmi.TC06, [2]dmi.Symbol{dmi.TC08, dmi.TC09}},
	AirTightness:                {[2]dmi.Symbol{dmi.TC19, dmi.TC21}, dmi.TC19, [2]dmi.Symbol{dmi.TC20, dmi.TC22}},
	RadioHole:                   {inside: dmi.TC12}, // 5.18.5.2
	NoMagneticShoeBrake:         {announced: [2]dmi.Symbol{dmi.TC13, dmi.TC14}, inside: dmi.TC13},
	NoEddyCurrentServiceBrake:   {announced: [2]dmi.Symbol{dmi.TC15, dmi.TC16}, inside: dmi.TC15},
	NoEddyCurrentEmergencyBrake: {announced: [2]dmi.Symbol{dmi.TC15, dmi.TC16}, inside: dmi.TC15},
	NoRegenerativeBrake:         {announced: [2]dmi.Symbol{dmi.TC17, dmi.TC18}, inside: dmi.TC17},
}

// symbols returns what the area shows before, in and after itself.
func (a *Area) symbols(t *Train) (before, in, after dmi.Symbol) {
	manual := 0
	if t.Manual.Has(a.Kind) {
		manual = 1
	}
	if system := dmi.TC23 + 2*dmi.Symbol(a.Value); a.Kind == TractionChange && system <= dmi.TC33 {
		return system + dmi.Symbol(manual), system, system // 5.18.10.6
	}
	row := &symbolTable[a.Kind]
	return row.announced[manual], row.inside, row.after[manual]
}

// ends returns the places on the train that meet the start and the end of the
// area (3.12.1.2.1).
func (a *Area) ends(t *Train) (start, end etcs.Distance) {
	switch a.Kind {
	case TunnelStopping, SoundHorn: // 3.12.1.2.1.4
		return t.Front.Estimated, t.Front.Estimated
	case LowerPantograph, MainSwitchOff: // 3.12.1.2.1.3
		return t.Front.MaxSafe + a.excess, t.Front.MinSafe - a.excess
	}
	return t.Front.MaxSafe + a.excess, t.Front.MinSafe - a.excess - t.Length
}

// notice is the distance from point C to point D at the present speed.
func (a *Area) notice(t *Train) etcs.Distance {
	warning := AnnounceTime
	if a.Kind == SoundHorn { // 5.18.9.2.1
		warning = hornTime
	}
	return etcs.Distance(t.Speed) * etcs.Distance(warning.Seconds())
}

func (a *Area) advance(t *Train) {
	start, end := a.ends(t)
	now := ahead
	switch {
	case t.Front.MinSafe-a.excess-t.Length >= a.End:
		now = left
	case end >= a.End:
		now = ended
	case start >= a.Start:
		now = inside
	case start >= a.Start-a.notice(t):
		now = announced
	}
	switch {
	case now == left && a.phase == received:
		now = gone // it was behind the train when it came
	case a.phase < left:
		a.leftAt = t.Now
	case t.Now >= a.leftAt+lingerTime: // 5.18.2.6, 5.18.3.5, 5.18.6.5, 5.18.10.6
		now = gone
	}
	a.phase = max(a.phase, now)
}

// Update follows the train and fills out, whose slice it reuses.
func (c *Conditions) Update(t *Train, out *Indications) {
	*out = Indications{Orders: out.Orders[:0]}
	var passed bool
	for i := range c.areas {
		a := &c.areas[i]
		a.advance(t)
		passed = passed || a.phase == gone
		if t.Active && a.phase < ended {
			a.approach(t, out)
		}
	}
	if passed {
		c.areas = slices.DeleteFunc(c.areas, func(a Area) bool { return a.phase == gone })
	}
	if !t.Active {
		return
	}
	for i := range c.areas {
		if s := c.areas[i].symbol(t, out); s != 0 && !slices.Contains(out.Orders, s) {
			out.Orders = append(out.Orders, s)
		}
	}
}

// approach adds an area that has not ended to what is not a symbol of B3 to B5.
func (a *Area) approach(t *Train, out *Indications) {
	start, end := a.ends(t)
	if next := &out.Next[a.Kind]; !next.Known {
		*next = Approach{Known: true, ToStart: a.Start - start, ToEnd: a.End - end, Value: a.Value, Detail: a.Detail}
	}
	if a.phase >= announced {
		out.InForce |= 1 << a.Kind
	}
	if a.phase == inside {
		out.within |= 1 << a.Kind
	}
	switch {
	case a.Kind == RadioHole && a.phase == inside && t.Front.Estimated < a.End: // 3.5.4.4, 3.6.4.6
		out.FrontInRadioHole = true
	case a.Kind == TunnelStopping && out.Tunnel == 0: // 5.18.8.3
		if _, permitted := t.ServiceStop(a.End); start >= permitted {
			return
		}
		if out.Tunnel = dmi.TC36; start < a.Start { // 5.18.8.4, 5.18.8.5
			out.Tunnel, out.ToTunnel = dmi.TC37, a.Start-start
		}
	}
}

func (a *Area) symbol(t *Train, out *Indications) dmi.Symbol {
	before, in, after := a.symbols(t)
	if a.Kind == NonStopping { // 5.18.4.2
		if stopsInside, _ := t.ServiceStop(a.Start); t.Front.MaxSafe+a.excess < stopsInside {
			return 0
		}
		if stopsBeyond, _ := t.ServiceStop(a.End + t.Length); t.Front.MinSafe-a.excess >= stopsBeyond {
			return 0
		}
		if a.phase < inside { // 5.18.4.3
			return before
		}
	}
	switch {
	case a.phase == announced:
		return before
	case a.phase == inside:
		return in
	case a.phase >= ended && !out.within.Has(a.Kind): // 5.18.2.5, but no "raise" inside the next area
		return after
	}
	return 0
}

// Plan appends the forthcoming orders up to a distance ahead, each at the distance
// to where B3 to B5 will start to show it (DMI 8.3.4.22), nearest first.
func (c *Conditions) Plan(orders []dmi.Order, t *Train, within etcs.Distance) []dmi.Order {
	add := func(s dmi.Symbol, at etcs.Distance) {
		if s != 0 && at > 0 && at <= within {
			orders = append(orders, dmi.Order{At: float64(at), Symbol: s})
		}
	}
	for i := range c.areas {
		a := &c.areas[i]
		start, end := a.ends(t)
		before, in, after := a.symbols(t)
		switch {
		case a.phase >= inside:
		case a.Kind == NonStopping:
			sbi, _ := t.ServiceStop(a.Start)
			add(before, sbi-start)
		case a.Kind == RadioHole:
			add(in, a.Start-start)
		case a.phase < announced:
			add(before, a.Start-a.notice(t)-start)
		}
		if a.phase < ended && a.Kind != TractionChange {
			add(after, a.End-end)
		}
	}
	slices.SortStableFunc(orders, func(a, b dmi.Order) int { return cmp.Compare(a.At, b.At) })
	return orders
}
