package kernel

import (
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/accept"
	"evcgw/kernel/internal/info"
	"evcgw/kernel/internal/journal"
	"evcgw/kernel/internal/limit"
	"evcgw/kernel/internal/memory"
	"evcgw/kernel/internal/modes"
	"evcgw/kernel/internal/position"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/internal/room/areas"
	"evcgw/kernel/internal/room/authority"
	"evcgw/kernel/internal/room/balise"
	"evcgw/kernel/internal/room/brakes"
	"evcgw/kernel/internal/room/display"
	"evcgw/kernel/internal/room/level"
	"evcgw/kernel/internal/room/loop"
	"evcgw/kernel/internal/room/mission"
	"evcgw/kernel/internal/room/mode"
	"evcgw/kernel/internal/room/monitor"
	"evcgw/kernel/internal/room/movement"
	"evcgw/kernel/internal/room/national"
	"evcgw/kernel/internal/room/override"
	"evcgw/kernel/internal/room/positioning"
	"evcgw/kernel/internal/room/recorder"
	"evcgw/kernel/internal/room/reports"
	"evcgw/kernel/internal/room/reversing"
	"evcgw/kernel/internal/room/sessions"
	"evcgw/kernel/internal/room/shunting"
	"evcgw/kernel/internal/room/staff"
	"evcgw/kernel/internal/room/track"
	"evcgw/kernel/internal/room/trackside"
	"evcgw/kernel/internal/room/traindata"
	"evcgw/kernel/internal/room/trip"
	"evcgw/kernel/internal/room/vehicle"
	"evcgw/kernel/internal/room/version"
	"evcgw/kernel/internal/situation"
	"evcgw/kernel/language"
)

// rooms is the concerns of the on-board. Each owns its state, and none knows another.
type rooms struct {
	vehicle   *vehicle.Room
	position  *positioning.Room
	balises   *balise.Room
	loop      *loop.Room
	sessions  *sessions.Room
	reports   *reports.Room
	national  *national.Room
	version   *version.Room
	trainData *traindata.Room
	authority *authority.Room
	track     *track.Room
	areas     *areas.Room
	trackside *trackside.Room
	monitor   *monitor.Room
	movement  *movement.Room
	brakes    *brakes.Room
	mode      *mode.Room
	level     *level.Room
	mission   *mission.Room
	staff     *staff.Room
	shunting  *shunting.Room
	override  *override.Room
	trip      *trip.Room
	reversing *reversing.Room
	display   *display.Room
	recorder  *recorder.Room

	// The rooms again, by the doors that many of them have.
	takers        []taker
	messageTakers []messageTaker
	informants    []informant
	followers     []modeFollower
	turners       []turner
	relocators    []relocator
	memory        memory.Memory
}

type (
	// keeper lists the rows of 4.10 that a room keeps.
	keeper interface{ Stores() []memory.Store }
	// taker is offered each packet that has passed the filters of 4.8. It has to be a
	// keeper too, so that nothing from trackside is stored without its row.
	taker interface {
		Take(language.Packet, *info.Message)
	}
	// messageTaker is offered each accepted radio message, before its packets.
	messageTaker interface{ TakeMessage(*info.Message) }
	// informant tells those filters what their exceptions ask about.
	informant interface {
		Inform(*accept.Situation, language.Packet, *info.Message)
	}
	// modeFollower is told of each mode transition, after the deletions.
	modeFollower interface{ Enter(result.Transition) }
	// turner is told of each change of orientation, which mirrors the track axis.
	turner interface{ Turn() }
	// relocator keeps locations, which a group marked as unlinked may have given (3.6.4.7).
	relocator interface{ Relocate(position.Relocation) }
)

// newRooms gives each room the situation to read, and its own part of it to write.
func newRooms(c *Config, b *situation.Board, log *journal.Journal, out result.Outbox) rooms {
	now := b.View()
	b.Position.EngineLength = c.EngineLength
	r := rooms{
		vehicle: vehicle.New(now, &b.Signals),
		position: positioning.New(now, log, out, &b.Position, position.Config{
			AntennaToCabA: c.AntennaOffset, AntennaToCabB: c.EngineLength - c.AntennaOffset,
			FixedError: c.Accuracy.Fixed, RelativeError: c.Accuracy.Proportional,
		}),
		balises: balise.New(now, log, out),
		loop:    loop.New(now, log, c.Euroloop),
		sessions: sessions.New(now, log, out, &b.Radio, sessions.Vehicle{
			Engine: c.Engine, Mobiles: c.Mobiles, PhoneNumbers: c.PhoneNumbers, RadioInfill: c.RadioInfill, AnswersCalls: c.AnswersCalls,
		}),
		reports:   reports.New(now, out),
		national:  national.New(now, out, &b.National),
		version:   version.New(log, &b.Version),
		trainData: traindata.New(now, log, out, &b.Train, trainDataOf(c)),
		authority: authority.New(now, log, out),
		track:     track.New(now, out),
		areas:     areas.New(now, log),
		monitor: monitor.New(now, out, &b.Limits, monitor.Vehicle{
			Brakes: c.Brakes, SpeedError: c.Accuracy.SpeedError, WatchBySpeed: c.WatchServiceBrake,
		}),
		movement:  movement.New(now, out),
		brakes:    brakes.New(now, log, &b.Brakes, c.Brakes.ServiceBrake),
		mode:      mode.New(now, log, out, &b.Mode),
		level:     level.New(now, log, out, &b.Level, fittedLevels(c)),
		mission:   mission.New(now, out, &b.Identity),
		staff:     staff.New(now, log, out),
		shunting:  shunting.New(now, out),
		override:  override.New(now, out),
		trip:      trip.New(now, out),
		reversing: reversing.New(now, out),
		display:   display.New(now, log, displayConfig(c)),
		recorder:  recorder.New(now, log, &b.Recording, c.Brakes),
	}
	r.trackside = trackside.New(now, log, out, manualConditions(c.Automatic), r.monitor.ServiceStop)
	all := r.inTurn()
	r.takers, r.messageTakers, r.informants = having[taker](all), having[messageTaker](all), having[informant](all)
	r.followers, r.turners, r.relocators = having[modeFollower](all), having[turner](all), having[relocator](all)
	for _, room := range having[keeper](all) {
		r.memory.Add(room.Stores())
	}
	r.vehicle.Read(signalsOf(&TrainInputs{}, c))
	return r
}

// inTurn lists every room in the order in which a common door is called. Three orders
// matter: the mission ends before the sessions report the mode; shunting reads its request
// before the sessions count it as answered; and the position takes linking before the
// balises and the track do.
func (r *rooms) inTurn() []any {
	return []any{
		r.vehicle, r.brakes, r.mission, r.level, r.staff, r.shunting, r.override, r.trip, r.reversing, r.trainData,
		r.version, r.position, r.balises, r.loop, r.sessions, r.reports, r.national, r.authority, r.track, r.areas,
		r.monitor, r.movement, r.trackside, r.display, r.recorder, r.mode,
	}
}

func having[Door any](rooms []any) (found []Door) {
	for _, room := range rooms {
		if door, has := room.(Door); has {
			found = append(found, door)
		}
	}
	return found
}

// describe has the rooms tell the display what they know. They are called by name, because
// this runs in every step.
func (r *rooms) describe(f *dmi.Facts) {
	r.vehicle.Describe(f)
	r.brakes.Describe(f)
	r.mission.Describe(f)
	r.level.Describe(f)
	r.staff.Describe(f)
	r.override.Describe(f)
	r.trip.Describe(f)
	r.reversing.Describe(f)
	r.trainData.Describe(f)
	r.version.Describe(f)
	r.position.Describe(f)
	r.balises.Describe(f)
	r.sessions.Describe(f)
	r.national.Describe(f)
	r.authority.Describe(f)
}

// The answers below join what two or three rooms know, for the door of another.

// eoa is the place that the train may not pass.
func (r *rooms) eoa() limit.Stop {
	if !r.authority.Exists() {
		return limit.NoStop()
	}
	return r.authority.EOA(r.track.TripBarrier())
}

// routeWaits reports whether an RBC's MA or track description awaits a level or RBC transition.
func (r *rooms) routeWaits() bool { return r.level.HoldsRoute() || r.sessions.HoldsRoute() }

func (r *rooms) versionRule() version.Rule {
	ofRBC, holds := r.sessions.Version()
	return version.Rule{RBC: ofRBC, Holds: holds, Leaving: r.level.LeavesRadio()}
}

// followAreas says where the train is in the mode profile.
func (r *rooms) followAreas() modes.Areas {
	if !r.areas.Any() {
		return modes.Areas{}
	}
	return r.areas.Follow(r.eoa())
}

func (r *rooms) modesOnOffer() mode.Offers {
	offers := mode.Offers{Reversing: r.reversing.Permitted()}
	if r.areas.Any() {
		offers.Area = r.areas.Offer(r.eoa())
	}
	return offers
}

// modeLimits is what the mode adds to speed and distance monitoring (3.11.7, 3.11.10).
func (k *Kernel) modeLimits() limit.OfMode {
	ceiling := limit.NoCeiling()
	switch k.now.Mode() {
	case etcs.OS, etcs.LS, etcs.SH:
		ceiling = k.areas.Ceiling()
	case etcs.SR:
		ceiling = k.staff.Ceiling()
	case etcs.UN:
		ceiling.Speed, ceiling.Origin = k.now.ModeSpeed(etcs.UN)
	case etcs.RV:
		ceiling = k.reversing.Ceiling()
	}
	return limit.OfMode{Ceiling: ceiling.Or(k.override.Ceiling()), SREnd: k.staff.End(), Areas: k.areas.Ahead()}
}
