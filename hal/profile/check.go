package profile

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"evcgw/hal/fieldbus"
	"evcgw/hal/signals"
)

// maxFaults bounds the faults reported for one profile.
const maxFaults = 20

// checker completes a decoded profile and collects its faults.
type checker struct {
	profile *Profile
	loader  *loader
	faults  []error
	found   int // faults, with those beyond maxFaults
	buses   fieldbus.Checker
	owners  map[string]string // the key that took each line, identifier, signal or device
}

func (c *checker) failf(key, format string, args ...any) {
	c.found++
	if len(c.faults) < maxFaults {
		c.faults = append(c.faults, c.profile.At(key).Errorf("%s: %w", key, fmt.Errorf(format, args...)))
	}
}

func (c *checker) require(ok bool, key, format string, args ...any) bool {
	if !ok {
		c.failf(key, format, args...)
	}
	return ok
}

func (c *checker) between(key string, d, least, most time.Duration) {
	c.buses.Between(key, d, least, most)
}

// section records the faults that a section's Validate found.
func (c *checker) section(name string, err error) {
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		for _, err := range joined.Unwrap() {
			c.section(name, err)
		}
	} else if fault, ok := errors.AsType[*KeyError](err); ok {
		c.failf(name+"."+fault.Key, "%s", fault.Problem)
	} else if err != nil {
		c.failf(name, "%w", err)
	}
}

// take gives a thing that exists once to key.
func (c *checker) take(key, thing string) {
	if first, taken := c.owners[thing]; taken {
		c.failf(key, "%s is used twice; first at %v", thing, c.profile.At(first))
	} else {
		c.owners[thing] = key
	}
}

func (c *checker) check() {
	p := c.profile
	c.owners = map[string]string{}
	c.buses = fieldbus.Checker{Loader: busLoader{c}, Cycle: p.Cycle, External: p.external}
	c.between("cycle", p.Cycle, time.Millisecond, 250*time.Millisecond)
	c.vehicle()
	if p.BTM != nil {
		c.btm(p.BTM)
	}
	if p.Euroloop != nil {
		c.euroloop(p.Euroloop)
	}
	if p.TIU.GPIO != nil {
		c.gpio("tiu.gpio", p.TIU.GPIO)
	}
	c.trainBuses(&p.TIU)
	c.odometry(&p.Odometry)
	c.section("rtm", p.RTM.Validate())
	c.secrets()
	if p.Adaptor != nil {
		c.adaptor(p.Adaptor)
	}
	c.section("unit", p.Unit.Validate())
	c.wiring()
}

func (c *checker) adaptor(a *Adaptor) {
	c.section("adaptor", a.Validate())
	c.require(c.profile.TIU == TIU{} || !slices.ContainsFunc(a.Links, func(l AdaptorLink) bool {
		return l.Carries(InterfaceSIM, InterfaceTIU1, InterfaceTIU2, InterfaceTIU3, InterfaceTIU4, InterfaceTIU5, InterfaceCMD, InterfaceTDA)
	}), "tiu", "the adaptor is the train interface; remove this section, or leave the adaptor only ODO and JRI")
	for i, l := range a.Links {
		if l.IsSerial() {
			c.serial(fmt.Sprintf("adaptor.links[%d]", i), Serial{Device: l.Device, Stimulus: l.Stimulus})
		}
	}
}

func (c *checker) vehicle() {
	v, a := &c.profile.Vehicle, c.profile.Odometry.Accuracy
	before := len(c.faults)
	c.require(v.Engine < 1<<24, "vehicle.engine", "NID_ENGINE is at most 16777215")
	c.require(v.Mobiles >= 0 && v.Mobiles <= 2, "vehicle.mobiles", "must be 0, 1 or 2")
	c.require(v.AntennaOffset >= 0 && v.AntennaOffset <= v.EngineLength, "vehicle.antenna_offset_m", "must be 0 to engine_length_m")
	c.require(min(a.Fixed, a.Percent, a.LowSpeed, a.HighSpeed) >= 0 && a.Percent < 100, "odometry.accuracy", "must not be negative, and percent must be below 100")
	k1 := v.Brakes.CylinderK1
	c.require(k1 == 0 || k1 >= 1 && k1 <= 10, "vehicle.brakes.cylinder_k1", "must be 1 to 10, and is normally 2.0 to 2.7")
	c.train("vehicle.train", &v.Train)
	for i := range v.TrainTypes {
		c.train(fmt.Sprintf("vehicle.train_types[%d]", i), &v.TrainTypes[i].Train)
	}
	for i, r := range []Range{v.Ranges.Length, v.Ranges.MaxSpeed, v.Ranges.BrakePercentage} {
		c.require(r.Min <= r.Max, "vehicle.ranges."+[]string{"length_m", "max_speed_kmh", "brake_percentage"}[i], "min is above max")
	}
	if cfg := c.profile.KernelConfig(); len(c.faults) == before {
		c.section("vehicle", cfg.Validate())
	}
}

func (c *checker) train(key string, t *Train) {
	c.require(t.Length > 0 && t.Length <= 4095, key+".length_m", "must be above 0 and at most 4095")
	c.require(t.MaxSpeed > 0 && t.MaxSpeed <= 600, key+".max_speed_kmh", "must be above 0 and at most 600")
	c.require(t.BrakePercentage >= 10 && t.BrakePercentage <= 250, key+".brake_percentage", "must be 10 to 250")
	c.require(t.TractionCutOff >= 0 && t.TractionCutOff <= 60, key+".traction_cut_off_s", "must be 0 to 60")
	c.require(t.RotatingMass >= 0 && t.RotatingMass <= 100, key+".rotating_mass_percent", "must be 0 to 100")
	for i, s := range t.TractionSystems {
		c.require(s.Voltage <= 5 && s.System <= 1023, fmt.Sprintf("%s.traction_systems[%d]", key, i), "voltage is at most 5 and system at most 1023")
	}
}

// wiring checks that the vehicle has the signals that it relies on.
func (c *checker) wiring() {
	wired, brakes := c.profile.Wired(), c.profile.Vehicle.Brakes
	c.require(wired[signals.EmergencyBrake] || c.profile.external, "tiu", "there is no emergency_brake output; add one under gpio.outputs or a bus's send, or the adaptor's TIU-2")
	need := func(key string, used bool, s signals.Signal) {
		c.require(!used || wired[s] || c.profile.external, "vehicle.brakes."+key, "is true, but tiu has no %v signal; wire one or set this to false", s)
	}
	need("service_brake", brakes.ServiceBrake, signals.ServiceBrake)
	need("traction_cut_off", brakes.TractionCutOff, signals.TractionCutOff)
	need("service_brake_feedback", brakes.Feedback, signals.BrakePressure)
	c.require(!wired[signals.Direction] || !wired[signals.Forward] && !wired[signals.Backward], "tiu", "use either direction, or forward and backward")
	for _, s := range []signals.Signal{signals.Integrity, signals.ColdMovement, signals.BrakePressure} {
		c.require(wired[s] || !wired[s+1], "tiu", "%v needs %v", s+1, s)
	}
}
