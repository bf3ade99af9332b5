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
