package kernel

import (
	"slices"

	"evcgw/kernel/braking"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/room/authority"
	"evcgw/kernel/internal/room/monitor"
	"evcgw/kernel/internal/room/national"
	"evcgw/kernel/internal/room/track"
	"evcgw/kernel/internal/tables"
)

// supervisionState is what the train is supervised against (3.7 to 3.14), and the
// supervision itself.
type supervisionState struct {
	national    national.Store
	nationalCab bool // the waiting values are located on the axis of cab A
	track       track.Description
	reference   reference
	ma          authority.MA
	stops       authority.Stops
	trackAhead  trackAheadFree
	lssma       lssmaDisplay

	tsrsInhibited bool
	slippery      bool // by the driver's choice

	// stale says that something stored has changed since the plan was made, and
	// planned holds everything else that it depends on.
	stale      bool
	planned    situation
	model      *braking.Model // nil until it is needed after a change
	unsuitable track.Unsuitable
	mrsp       track.MRSP
	plan       monitor.Plan
	monitor    monitor.Monitor
	input      monitor.Input
	commanded  monitor.Commands
	pressure   monitor.Pressure
	stopping   monitor.ServiceStops

	movement movementGuards
	recorded recordedSupervision
}

// situation is the part of a plan's inputs that is read anew in each step.
type situation struct {
	mode            etcs.Mode
	limits          modeLimits
	specialBrakes   etcs.SpecialBrakes
	additionalBrake bool
}

func (k *Kernel) initSupervision() {
	s := &k.sup
	s.national, s.unsuitable.At, s.stale = national.NewStore(), etcs.Infinite, true
	s.plan.UnderReading, s.input.Pressure = k.cfg.Accuracy.SpeedError, &s.pressure
}

// supervise runs after the mode is determined, in every mode.
func (k *Kernel) supervise() {
	s := &k.sup
	s.pressure.Read(k.now, k.train.BrakePressureBar, k.train.BrakePressureKnown && k.working())
	const monitored = tables.MonitorAuthority | tables.MonitorProfile | tables.MonitorSRDistance | tables.MonitorCeilingOnly
	if monitored.Has(k.mode) {
		k.measure()
		k.refreshPlan()
		if k.openCrossing() {
			k.refreshPlan()
		}
		s.monitor.Step(&s.input)
		k.showCrossing()
	} else if s.monitor.Kind != monitor.Off {
		s.monitor.Stop()
	}
	k.commandSpeedBrakes()
	k.guardMovement()
	k.watchServiceBrake()
}

// measure brings the monitor's input up to date.
func (k *Kernel) measure() {
	in, v := &k.sup.input, k.speed()
	in.Front, in.Standstill, in.TripOffset = k.front(), k.standstill(), k.tripOffset()
	in.Motion = braking.Motion{Speed: v, Acceleration: k.acceleration(), UnderReading: k.cfg.Accuracy.SpeedError(v)}
	if in.Standstill {
		in.Motion.Speed = 0
	}
	_, in.Reference = k.lrbg()
	in.ReferenceAccuracy = k.locationAccuracy()
}

// refreshPlan computes the MRSP and the curves anew if any of their inputs has
// changed (3.13.7.3, 3.13.8.2.2).
func (k *Kernel) refreshPlan() {
	s := &k.sup
	now := situation{k.mode, k.modeLimits(), k.activeSpecialBrakes(), k.train.AdditionalBrake}
	if now.specialBrakes != s.planned.specialBrakes || now.additionalBrake != s.planned.additionalBrake {
		s.model = nil
	}
	inhibitions := k.brakeInhibitions()
	if !s.stale && now == s.planned && slices.Equal(inhibitions, s.plan.Track.Inhibitions) {
		return
	}
	s.stale, s.planned = false, now
	p := &s.plan
	if p.Model = nil; !tables.MonitorCeilingOnly.Has(k.mode) {
		p.Model = k.brakingModel()
	}
	s.mrsp.Build(&s.track, &track.Train{
		Mode: k.mode, Data: &k.data.train.value, Model: p.Model, Antenna: k.overhang(), Ceiling: now.limits.ceiling,
	})
	p.MRSP, p.Described, p.TSRGradient = s.mrsp.Elements, s.track.Static.Start(), s.track.TSRGradient
	s.track.Describe(&p.Track)
	p.Track.Slippery, p.Track.Inhibitions = s.slippery, append(p.Track.Inhibitions[:0], inhibitions...)
	p.ReleaseEarly = k.nv.ReleaseEmergencyEarly
	k.planEnd(p, &s.ma, now.limits)
	s.monitor.Follow(p, s.input.Front.MaxSafe)
	s.stopping.Forget()
}

// planEnd sets the LOA, EOA and SvL to supervise: those of an MA, or nearer ones
// that hold for the time being (3.12.2.4, 5.9.3.5, 5.16.1.1).
func (k *Kernel) planEnd(p *monitor.Plan, ma *authority.MA, limits modeLimits) {
	p.LOA, p.EOA, p.SvL, p.Release = etcs.Infinite, etcs.Infinite, limits.srEnd, authority.Release{}
	if !tables.MonitorAuthority.Has(k.mode) || !ma.Exists() {
		return
	}
	end, barrier := ma.End(), k.sup.unsuitable.At
	if crossing := k.sup.track.Crossings.Next(k.front().MinSafe); crossing != nil {
		barrier = min(barrier, crossing.From)
	}
	eoa, svl := min(barrier, limits.areaStart), min(barrier, limits.svlStart)
	switch {
	case eoa <= end.At:
		p.EOA, p.SvL = eoa, min(svl, end.SvL)
	case end.Speed > 0: // 3.8.4.5.2
		p.LOA, p.LOASpeed, p.EOA, p.SvL = end.At, end.Speed, barrier, barrier
	default:
		p.EOA, p.SvL, p.Release = end.At, min(svl, end.SvL), end.Release
		if end.Release.Kind == authority.NationalRelease {
			p.Release = authority.Release{Kind: authority.FixedRelease, Speed: k.nv.ReleaseSpeed}
		}
	}
}

// brakingModel returns the train's braking under the national values in force.
func (k *Kernel) brakingModel() *braking.Model {
	if k.sup.model == nil {
		k.sup.model = braking.NewModel(&k.data.train.value, &k.nv, braking.Vehicle{
			Interfaces: k.cfg.Brakes, Active: k.activeSpecialBrakes(), AdditionalBrake: k.train.AdditionalBrake,
		})
	}
	return k.sup.model
}

func (k *Kernel) activeSpecialBrakes() (active etcs.SpecialBrakes) {
	t := &k.train
	for bit, on := range [...]bool{t.RegenerativeBrake, t.EddyCurrentBrake, t.MagneticShoeBrake, t.ElectroPneumaticBrake} {
		if on {
			active |= 1 << bit
		}
	}
	return active
}

// overhang is the distance from the antenna to the front end.
func (k *Kernel) overhang() etcs.Distance { return k.front().Estimated - k.antenna().Estimated }

// commandSpeedBrakes passes the monitor's commands on to the train.
func (k *Kernel) commandSpeedBrakes() {
	c := k.sup.monitor.Commands
	k.out.Train.TractionCutOff = c.TractionCutOff && k.cfg.Brakes.TractionCutOff
	c.ServiceByEmergency = c.ServiceByEmergency || k.mode == etcs.RV // 4.4.18.1.6
	if c == k.sup.commanded {
		return
	}
	k.sup.commanded = c
	command, why := noBrake, c.Service
	if c.Service != monitor.NoReason {
		if command = serviceBrake; c.ServiceByEmergency {
			command = emergencyBrake
		}
	}
	if c.Emergency != monitor.NoReason {
		command, why = command|emergencyBrake, c.Emergency
	}
	reason, clause := why.Explain()
	k.demandBrake(brakeSpeed, command, reason, clause)
}

// speedLimits returns 0 twice while no speed is supervised.
func (k *Kernel) speedLimits() (permitted, intervention etcs.Speed) {
	m := &k.sup.monitor
	if m.Kind == monitor.Release {
		return max(m.Permitted, m.ReleaseSpeed), m.Intervention
	}
	return m.Permitted, m.Intervention
}

// serviceStop returns the SBI and Permitted limits, at the estimated speed and
// without the GUI, of an SBD curve with its foot at a location (5.18.4.2, 5.18.8.3).
func (k *Kernel) serviceStop(foot etcs.Distance) (sbi, permitted etcs.Distance) {
	if !tables.MonitorAuthority.Has(k.mode) {
		return foot, foot
	}
	l := k.sup.stopping.Limits(&k.sup.monitor, foot, k.speed())
	return l.SBI, l.Permitted
}

// supervisionEnters follows each mode transition, after the deletions.
func (k *Kernel) supervisionEnters(etcs.Mode) {
	k.sup.stale = true
	if k.mode == etcs.NP {
		k.sup.pressure = monitor.Pressure{} // 3.A3.10.4.9
	}
}

// forgetSupervision is offered every item that 4.9 or 4.10 deletes or resets.
func (k *Kernel) forgetSupervision(item tables.Item) {
	s, d := &k.sup, &k.sup.track
	switch item {
	case tables.PendingNationalValues:
		s.national.DropWaiting()
	case tables.MovementAuthority:
		s.ma = authority.MA{}
	case tables.Gradient:
		d.Gradient = nil
	case tables.SSP:
		d.Static = nil
	case tables.AxleLoadProfile:
		d.AxleLoad = nil
	case tables.PermittedBrakingDistance:
		d.BrakingDistance = nil
	case tables.SignallingRestriction:
		d.Signalled = nil
	case tables.TSRs:
		d.TSRs = track.TSRs{}
	case tables.TSRInhibition:
		s.tsrsInhibited = false
	case tables.TSRGradient:
		d.TSRGradient = 0
	case tables.RouteSuitabilityData:
		d.Route = nil
	case tables.LevelCrossings:
		d.Crossings = nil
	case tables.TracksideAdhesion:
		d.Slippery = nil
	case tables.DriverAdhesion:
		s.slippery = false
	case tables.UnconditionalStops:
		s.stops.Unconditional = 0
	case tables.ConditionalStops:
		s.stops.Conditional = 0
	case tables.TrackAheadFreeRequest:
		s.trackAhead = trackAheadFree{}
	case tables.GenericLSMarker:
		s.lssma.generic = false
	case tables.LSSMAToggle:
		s.lssma.ordered = false
	default:
		return
	}
	k.trackChanged()
}
