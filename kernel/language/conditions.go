package language

import (
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/vars"
)

// TractionChange is packet 39 (7.4.2.8, 6.5.1.5.7).
type TractionChange struct {
	Header
	Scale    Scale
	Distance etcs.Distance // D_TRACTION
	System   etcs.TractionSystem
}

func (p *TractionChange) layout(c *coder) { p.layoutAs(c, c.Version1) }

func (p *TractionChange) layoutAs(c *coder, old bool) {
	p.Scale.layout(c)
	c.Distance(vars.DTraction, &p.Distance)
	traction(c, old, &p.System)
}

// TractionChangeV1 is packet 239 (6.5.1.5.25), which [Translate] turns into packet 39.
type TractionChangeV1 TractionChange

func (p *TractionChangeV1) layout(c *coder) { (*TractionChange)(p).layoutAs(c, false) }

// CurrentChange is packet 40 (7.4.2.8.1).
type CurrentChange struct {
	Header
	Scale    Scale
	Distance etcs.Distance // D_CURRENT
	Amperes  float64       // M_CURRENT, or UnlimitedCurrent
}

// UnlimitedCurrent is the M_CURRENT that lifts the restriction.
const UnlimitedCurrent = -1

func (p *CurrentChange) layout(c *coder) {
	p.Scale.layout(c)
	c.Distance(vars.DCurrent, &p.Distance)
	factor(c, vars.MCurrent, &p.Amperes, UnlimitedCurrent)
}

// ConditionKind is M_TRACKCOND.
type ConditionKind uint8

// The track conditions.
const (
	NonStopping ConditionKind = iota
	TunnelStopping
	SoundHorn
	LowerPantograph
	RadioHole
	AirTightness
	NoRegenerativeBrake
	NoEddyCurrentServiceBrake
	NoMagneticShoeBrake
	MainSwitchOff
	NoEddyCurrentEmergencyBrake
)

// TrackConditions is packet 68 (7.4.2.20).
type TrackConditions struct {
	Header
	Scale Scale
	Reset
	Conditions []Condition
}

// Condition is one track condition.
type Condition struct {
	Area
	Kind ConditionKind
}

func (p *TrackConditions) layout(c *coder) {
	p.layoutWith(c, func(k *ConditionKind) {
		if !c.Version1 {
			raw(c, vars.MTrackcond, k)
			return
		}
		mapped(c, vars.MTrackcondV1, k, NonStopping, NonStopping, NonStopping, // 6.6.3.2.3 [8]
			LowerPantograph, RadioHole, AirTightness, NoRegenerativeBrake, NoEddyCurrentServiceBrake, NoMagneticShoeBrake, MainSwitchOff)
	})
}

func (p *TrackConditions) layoutWith(c *coder, kind func(*ConditionKind)) {
	p.Scale.layout(c)
	if p.profileFollows(c) {
		list1(c, &p.Conditions, func(e *Condition, c *coder) {
			e.layout(c)
			kind(&e.Kind)
		})
	}
}

// TrackConditionsV1 is packet 206 (6.5.1.5.23), which [Translate] turns into packet 68.
type TrackConditionsV1 TrackConditions

func (p *TrackConditionsV1) layout(c *coder) {
	(*TrackConditions)(p).layoutWith(c, func(k *ConditionKind) { raw(c, vars.MTrackcondbc, k) })
}

// StationPlatforms is packet 69 (7.4.2.20.1).
type StationPlatforms struct {
	Header
	Scale Scale
	Reset
	Platforms []Platform
}

// Platform is one station platform.
type Platform struct {
	Area
	Height uint8 // M_PLATFORM
	Side   uint8 // Q_PLATFORM: 0 left, 1 right, 2 both
}

func (p *StationPlatforms) layout(c *coder) {
	p.Scale.layout(c)
	if p.profileFollows(c) {
		list1(c, &p.Platforms, func(e *Platform, c *coder) {
			e.layout(c)
			raw(c, vars.MPlatform, &e.Height)
			raw(c, vars.QPlatform, &e.Side)
		})
	}
}

// SuitabilityKind is Q_SUITABILITY.
type SuitabilityKind uint8

// The kinds of route suitability.
const (
	SuitableGauge SuitabilityKind = iota
	SuitableAxleLoad
	SuitableTraction
)

// RouteSuitability is packet 70 (7.4.2.21, 6.5.1.5.14).
type RouteSuitability struct {
	Header
	Scale Scale
	Reset
	Changes []Suitability
}

// Suitability is one change of what the route demands. Kind says which value is given.
type Suitability struct {
	Distance etcs.Distance // D_SUITABILITY, from the change before
	Kind     SuitabilityKind
	Gauges   uint8 // M_LINEGAUGE: bit g-1 is set for each permitted etcs.LoadingGauge g
	AxleLoad etcs.AxleLoad
	Traction etcs.TractionSystem
}

func (p *RouteSuitability) layout(c *coder) { p.layoutAs(c, c.Version1) }

func (p *RouteSuitability) layoutAs(c *coder, old bool) {
	kind := vars.QSuitability
	if old {
		kind = vars.QSuitabilityV1
	}
	p.Scale.layout(c)
	if !p.profileFollows(c) {
		return
	}
	list1(c, &p.Changes, func(s *Suitability, c *coder) {
		c.Distance(vars.DSuitability, &s.Distance)
		raw(c, kind, &s.Kind)
		switch {
		case s.Kind == SuitableGauge && !old:
			raw(c, vars.MLinegauge, &s.Gauges)
		case s.Kind == SuitableAxleLoad && c.since(V30): // 7.4.2.21 of SRS 4.0.0
			c.Raw(vars.MLineaxleloadcat, 0)
		case s.Kind == SuitableAxleLoad:
			axleLoad(c, old, &s.AxleLoad)
		case s.Kind == SuitableTraction:
			traction(c, old, &s.Traction)
		}
	})
}

// RouteSuitabilityV1 is packet 207 (6.5.1.5.24), which [Translate] turns into packet 70.
type RouteSuitabilityV1 RouteSuitability

func (p *RouteSuitabilityV1) layout(c *coder) { (*RouteSuitability)(p).layoutAs(c, false) }

// GeographicalPosition is packet 79 (7.4.2.25, 6.5.1.5.17).
type GeographicalPosition struct {
	Header
	Scale      Scale
	References []KilometreReference
}

// KilometreReference ties a track kilometre to a balise group.
type KilometreReference struct {
	Group     etcs.GroupID
	Offset    etcs.Distance // D_POSOFF
	CountsUp  bool          // Q_MPOSITION: upwards in the group's nominal direction
	Kilometre etcs.Distance // M_POSITION, or Unknown when the calculation ends here
}

func (p *GeographicalPosition) layout(c *coder) {
	p.Scale.layout(c)
	list1(c, &p.References, func(r *KilometreReference, c *coder) {
		groupRef(&r.Group, c)
		c.Distance(vars.DPosoff, &r.Offset)
		c.Bool(vars.QMposition, &r.CountsUp)
		factor(c, c.either(vars.MPosition, vars.MPositionV1), &r.Kilometre, Unknown) // 6.6.3.2.3 [14]
	})
}
