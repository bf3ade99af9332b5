package kernel

import (
	"time"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/room/monitor"
	"evcgw/kernel/internal/tables"
)

// movementGuards is the protection against undesirable movement (3.14).
type movementGuards struct {
	rollAway, reverse, standstill monitor.Guard
	service                       monitor.ServiceWatch
}

func (g *movementGuards) braking() bool {
	return g.rollAway.Braking || g.reverse.Braking || g.standstill.Braking
}

// guardMovement runs the three protections in the modes that 4.5.2 gives them.
func (k *Kernel) guardMovement() {
	g, direction := &k.sup.movement, k.train.Direction
	controller := monitor.Ways{Forward: direction == Forward, Backward: direction == Backward} // 3.14.2.2, 3.14.2.3
	k.guard(&g.rollAway, brakeRollAway, tables.RollAwayProtection.Has(k.mode) && direction != NoController, controller)
	k.guard(&g.reverse, brakeReverseMovement, tables.ReverseMovementProtection.Has(k.mode), k.permittedWay())
	k.guard(&g.standstill, brakeStandstill, tables.StandstillSupervision.Has(k.mode), monitor.Ways{})
}

func (k *Kernel) guard(g *monitor.Guard, r brakeReason, active bool, ways monitor.Ways) {
	if active {
		g.Watch(k.travelled(), ways, k.nv.RollDistance)
	} else {
		g.Reset()
	}
	switch {
	case g.Braking == k.braking(r):
	case !g.Braking:
		k.releaseBrake(r)
	case r == brakeRollAway:
		k.demandBrake(r, serviceBrake, "the train rolled against the position of the direction controller", "3.14.2.4")
	case r == brakeReverseMovement:
		k.demandBrake(r, serviceBrake, "the train moved against the permitted direction", "3.14.3.2")
	default:
		k.demandBrake(r, serviceBrake, "the train moved in stand by", "3.14.4.2")
	}
}

// permittedWay is 3.14.3.1, with 4.4.14.1.3.1 and 4.4.18.1.8.
func (k *Kernel) permittedWay() monitor.Ways {
	backward := k.mode == etcs.PT || k.mode == etcs.RV
	return monitor.Ways{Forward: !backward, Backward: backward}
}

// reversingUnpermitted reports a reverse movement, in which balises are ignored (3.14.3.6).
func (k *Kernel) reversingUnpermitted() bool {
	return tables.ReverseMovementProtection.Has(k.mode) && !k.standstill() && (k.velocity() > 0) != k.permittedWay().Forward
}

// movementBrakeToAck reports whether the driver can have the brake released (3.14.1.5).
func (k *Kernel) movementBrakeToAck() bool { return k.sup.movement.braking() && k.standstill() }

func (k *Kernel) ackMovementBrake() {
	if k.movementBrakeToAck() {
		k.sup.movement = movementGuards{}
	}
}

// watchServiceBrake commands the emergency brake, until standstill, when the
// service brake alone fails to be applied (3.14.1.2). Only the brake pipe pressure
// can show that: a speed that stays up may be due to a slope, or to a recorded train.
func (k *Kernel) watchServiceBrake() {
	const (
		margin     = 5 * time.Second
		unknownTbs = 30 * time.Second
	)
	w, speed := &k.sup.movement.service, k.speed()
	if k.standstill() || !k.working() {
		speed = 0
	}
	awaited, buildUp := k.brakes.service != 0 && k.brakes.emergency == 0 && k.sup.pressure.Released(), unknownTbs
	if awaited && k.data.train.valid() {
		buildUp = time.Duration(k.brakingModel().ServiceBuildUp() * float64(time.Second))
	}
	switch w.Watch(k.now, awaited, speed, buildUp+margin); {
	case w.Failed == k.braking(brakeServiceFailed):
	case w.Failed:
		k.demandBrake(brakeServiceFailed, emergencyBrake, "the service brake is not applied: the brake pipe pressure stays up", "3.14.1.2")
	default:
		k.releaseBrake(brakeServiceFailed)
	}
}
