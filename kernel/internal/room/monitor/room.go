package monitor

import (
	"slices"
	"time"

	"evcgw/kernel/braking"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/brake"
	"evcgw/kernel/internal/limit"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/internal/situation"
	"evcgw/kernel/internal/tables"
)

// Vehicle is what is fixed in the vehicle.
type Vehicle struct {
	Brakes etcs.BrakeInterfaces
	// SpeedError gives the odometry's V_ura at a speed.
	SpeedError func(etcs.Speed) etcs.Speed
	// WatchBySpeed judges the service brake by the speed alone while the pressure is not read.
	WatchBySpeed bool
}

// Room is speed and distance monitoring.
type Room struct {
	now situation.View
	out result.Outbox

	vehicle Vehicle
	limits  *situation.Limits

	// stale says that something stored has changed since the plan was made, and planned
	// holds everything else that it depends on.
	stale       bool
	planned     circumstances
	inhibitions []braking.Inhibition
	model       *braking.Model // nil until it is needed after a change
	plan        Plan

	monitor  Monitor
	input    Input
	pressure Pressure
	service  serviceWatch
	stopping ServiceStops
	lssma    lssmaOrders
}

// circumstances is the part of a plan's inputs that is read anew in each step.
type circumstances struct {
	limits          limit.OfMode
	specialBrakes   etcs.SpecialBrakes
	additionalBrake bool
}

// New returns the room that writes limits, switched off.
func New(now situation.View, out result.Outbox, limits *situation.Limits, vehicle Vehicle) *Room {
	r := &Room{now: now, out: out, limits: limits, vehicle: vehicle}
	r.plan.UnderReading, r.input.Pressure = vehicle.SpeedError, &r.pressure
	return r
}

// Replan notes that the plan is out of date.
func (r *Room) Replan() { r.stale = true }

// Remodel notes that the train's braking is out of date, too.
func (r *Room) Remodel() { r.model, r.stale = nil, true }

// TrackFreed renews a plan whose curves cross a slope on which the train runs away, as
// that slope may now be behind it.
func (r *Room) TrackFreed() { r.stale = r.stale || r.monitor.RunsAway() }

// Active reports whether the mode has its speed supervised (4.5.2).
func (r *Room) Active() bool {
	const monitored = tables.MonitorAuthority | tables.MonitorProfile | tables.MonitorSRDistance | tables.MonitorCeilingOnly
	return monitored.Has(r.now.Mode())
}

// Outdated reports whether the MRSP and the curves are to be computed anew (3.13.7.3,
// 3.13.8.2.2). If so, [Room.Follow] must come next.
func (r *Room) Outdated(limits limit.OfMode, inhibitions []braking.Inhibition) bool {
	in, was := r.now.Signals(), &r.planned
	if in.SpecialBrakes != was.specialBrakes || in.AdditionalBrake != was.additionalBrake {
		r.Remodel()
	}
	if !r.stale && limits.Same(&was.limits) && slices.Equal(inhibitions, r.inhibitions) {
		return false
	}
	r.planned = circumstances{limits: limits, specialBrakes: in.SpecialBrakes, additionalBrake: in.AdditionalBrake}
	r.inhibitions = append(r.inhibitions[:0], inhibitions...)
	return true
}

// Model returns the train's braking, or nil in a mode that supervises only a ceiling.
func (r *Room) Model() *braking.Model {
	if tables.MonitorCeilingOnly.Has(r.now.Mode()) {
		return nil
	}
	return r.brakingModel()
}

func (r *Room) brakingModel() *braking.Model {
	if r.model == nil {
		train, national, in := r.now.Train(), r.now.National(), r.now.Signals()
		r.model = braking.NewModel(&train, &national, braking.Vehicle{
			Interfaces: r.vehicle.Brakes, Active: in.SpecialBrakes, AdditionalBrake: in.AdditionalBrake,
		})
	}
	return r.model
}

// Follow computes the curves for a track, the end of an MA, and the track's nearest barrier.
func (r *Room) Follow(track limit.Profile, end limit.End, barrier limit.Stop) {
	p := &r.plan
	p.Profile, p.Model, p.ReleaseEarly = track, r.Model(), r.now.National().ReleaseEmergencyEarly
	p.Track.Inhibitions = r.inhibitions
	r.planEnd(p, end, barrier, &r.planned.limits)
	r.monitor.Follow(p, r.now.Front().MaxSafe)
	r.stopping.Forget()
	r.stale = false
}

// planEnd sets the LOA, EOA and SvL to supervise: those of an MA, or nearer ones that hold
// for the time being (3.12.2.4, 5.9.3.5, 5.16.1.1).
func (r *Room) planEnd(p *Plan, end limit.End, barrier limit.Stop, limits *limit.OfMode) {
	r.chooseEnd(p, end, barrier, limits)
	// The max safe front end that meets these two is the LRBG's, whatever gave them (3.6.4.7.1).
	p.LOA.At -= r.now.Excess(p.LOA.Origin)
	p.SvL.At -= r.now.Excess(p.SvL.Origin)
	p.TripExcess = max(r.now.Excess(p.EOA.Origin), 0)
}

func (r *Room) chooseEnd(p *Plan, end limit.End, barrier limit.Stop, limits *limit.OfMode) {
	p.LOA, p.EOA, p.SvL, p.Release = limit.NoStop(), limit.NoStop(), limits.SREnd, limit.Release{}
	if !tables.MonitorAuthority.Has(r.now.Mode()) || !end.Exists() {
		return
	}
	eoa := barrier.Or(limits.Areas.EOA)
	svl := barrier.Or(limits.Areas.SvL).Or(limit.Stop{At: end.SvL, Origin: end.Origin})
	switch {
	case eoa.At <= end.At:
		p.EOA, p.SvL = eoa, svl
	case end.IsLOA(): // 3.8.4.5.2
		p.LOA, p.LOASpeed, p.EOA, p.SvL = end.Stop, end.Speed, barrier, barrier
	default:
		p.EOA, p.SvL, p.Release = end.Stop, svl, end.Release
		if end.Release.Kind == limit.NationalRelease {
			p.Release = limit.Release{Kind: limit.FixedRelease, Speed: r.now.National().ReleaseSpeed}
		}
	}
}

// CanStopFor reports whether the train is in rear of the indication limit of a proposed MA
// (3.8.6.1 b). The plan must be up to date.
func (r *Room) CanStopFor(end limit.End, barrier limit.Stop, areas limit.Areas) bool {
	r.measure()
	var trial Monitor
	plan := r.plan
	r.planEnd(&plan, end, barrier, &limit.OfMode{SREnd: limit.NoStop(), Areas: areas})
	trial.Follow(&plan, r.input.Front.MaxSafe)
	return trial.BeforeIndication(&r.input)
}

// measure brings the monitor's input up to date.
func (r *Room) measure() {
	in, v := &r.input, r.now.Speed()
	in.Front, in.Standstill, in.TripOffset = r.now.Front(), r.now.Standstill(), r.now.TripOffset()
	in.Motion = braking.Motion{Speed: v, Acceleration: r.now.Acceleration(), UnderReading: r.vehicle.SpeedError(v)}
	if in.Standstill {
		in.Motion.Speed = 0
	}
	in.Reference, in.ReferenceAccuracy = r.now.LRBG().At, r.now.LocationAccuracy()
}

// Supervise compares the train with the plan and commands the brakes. It runs in every mode.
func (r *Room) Supervise() {
	in, m := r.now.Signals(), &r.monitor
	r.pressure.Read(r.now.Time(), in.PressureBar, in.PressureKnown && r.now.Working())
	if r.Active() {
		r.measure()
		m.Step(&r.input)
	} else if m.Kind != Off {
		m.Stop()
	}
	*r.limits = situation.Limits{Permitted: m.Permitted, Intervention: m.Intervention}
	if m.Kind == Release {
		r.limits.Permitted = max(m.Permitted, m.ReleaseSpeed)
	}
	r.command(brake.EmergencyLimit, m.Commands.Emergency, brake.Emergency)
	r.command(brake.ServiceLimit, m.Commands.Service, r.serviceBrake())
}

// command passes one of the monitor's commands on to the brakes. It stays with the brake
// and the cause that it began with.
func (r *Room) command(f brake.Function, on bool, command brake.Command) {
	if !on {
		r.out.Release(f)
	} else if !r.now.Braking(f) {
		r.out.Brake(f, command, r.monitor.explain(r.input.Front))
	}
}

// serviceBrake returns the brake that the SBI commands. Where the emergency brake stands in,
// it is revoked as the service brake would be (3.13.10.2.3, 3.13.10.2.4, 4.4.18.1.6).
func (r *Room) serviceBrake() brake.Command {
	if r.now.Mode() == etcs.RV || r.monitor.Kind == Target && !r.plan.Model.ServiceBrakeAvailable() {
		return brake.Emergency
	}
	return brake.Service
}

// TractionCutOff reports whether the traction is to be cut off.
func (r *Room) TractionCutOff() bool {
	return r.monitor.Commands.TractionCutOff && r.vehicle.Brakes.TractionCutOff
}

// Status returns M_SDMSUPSTAT.
func (r *Room) Status() uint8 { return uint8(r.monitor.Status) }

// ServiceStop returns the SBI and Permitted limits, at the estimated speed and without the
// GUI, of an SBD curve with its foot at a location (5.18.4.2, 5.18.8.3).
func (r *Room) ServiceStop(foot etcs.Distance) (sbi, permitted etcs.Distance) {
	if !tables.MonitorAuthority.Has(r.now.Mode()) {
		return foot, foot
	}
	l := r.stopping.Limits(&r.monitor, foot, r.now.Speed())
	return l.SBI, l.Permitted
}

// ReachedPermitted reports whether the supervised EOA is a given stop, and the train has
// reached its permitted speed limit for a speed; and with which front end.
func (r *Room) ReachedPermitted(stop etcs.Distance, speed etcs.Speed) (etcs.Distance, bool) {
	at, reached := r.monitor.ReachedPermitted(speed, r.now.Front())
	return at, reached && r.plan.EOA.At == stop
}

// StopShown returns the EOA while the driver is shown it as the target, or else [etcs.Infinite].
func (r *Room) StopShown() etcs.Distance {
	if r.monitor.ToStop {
		return r.plan.EOA.At
	}
	return etcs.Infinite
}

// Iterates reports whether another step may give another result, though the train has not moved.
func (r *Room) Iterates() bool { return r.monitor.Kind == Target && r.monitor.iterates() }

// SupervisedUpTo returns the nearer of the supervised EOA and LOA.
func (r *Room) SupervisedUpTo() etcs.Distance { return min(r.plan.EOA.At, r.plan.LOA.At) }

// ToPreIndication is the time of 3.8.2.3 a, or [etcs.Forever].
func (r *Room) ToPreIndication() time.Duration { return r.monitor.ToPreIndication(r.now.Front()) }

// Enter follows each mode transition.
func (r *Room) Enter(t result.Transition) {
	r.stale = true
	if t.To == etcs.NP {
		r.pressure = Pressure{} // A.3.10.4.9
	}
}
