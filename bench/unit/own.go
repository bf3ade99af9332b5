package unit

import (
	"context"
	"fmt"
	"time"

	"evcgw/drivers/rig"
	"evcgw/drivers/rtm"
	"evcgw/hal"
	"evcgw/hal/profile"
	"evcgw/hal/signals"
	"evcgw/kernel"
	"evcgw/kernel/dmi"
)

// own is our gateway in the bench's process.
type own struct {
	rig      *rig.Rig
	facts    Facts
	ports    Ports
	listener Listener
}

// Own returns the gateway of a rig that has not been stepped yet, or the bare far end
// of a rig that has none. It takes the rig's OnCycle and the callbacks of its radio fake.
func Own(r *rig.Rig) Unit {
	u := &own{rig: r, facts: declared(r.Profile, &r.Config)}
	train := &ownTrain{Far: r.Far}
	u.ports = farPorts(r, train)
	g := r.Gateway
	record := func(_ time.Duration, record []byte) { u.listener.Record(record) }
	if g == nil {
		if wired := newLinks(r); wired.carry(profile.InterfaceJRI) {
			u.ports.Records, r.Far.Facility().OnRecord = true, record
		}
		return u
	}
	u.ports.Records, u.ports.Cab = true, &ownCab{rig: r}
	g.Observe(hal.Observer{Record: record})
	if !r.Far.Reaches(signals.Power) {
		train.poweredByOthers = new(false)
		g.Observe(hal.Observer{Kernel: train.followPower})
	}
	if u.ports.Radio == nil && len(u.facts.RBCs) > 0 {
		radio := &overheard{listener: &u.listener}
		u.ports.Radio = radio
		g.Observe(hal.Observer{Kernel: radio.hear})
	}
	return u
}

// ForRecordedTrain keeps our on-board from judging its service brake by the speed of a
// train that cannot answer it, as a replay does.
func ForRecordedTrain(o rig.Options) rig.Options {
	configure := o.Configure
	o.Configure = func(c *kernel.Config) {
		c.WatchServiceBrake = false
		if configure != nil {
			configure(c)
		}
	}
	return o
}

// declared returns the facts of a profile, with the times that our gateway keeps.
func declared(p *profile.Profile, vehicle *Vehicle) Facts {
	const slowestOutput = 3 * time.Second // of Subset-041
	facts := Facts{Vehicle: vehicle, Cycle: p.Cycle, Latency: max(3*p.Cycle, 300*time.Millisecond), Answer: slowestOutput}
	if p.Adaptor != nil && p.Adaptor.Carries(profile.InterfaceTIU2) {
		facts.PressureStep = 0.1
	}
	for _, rbc := range p.RTM.RBCs {
		facts.RBCs = append(facts.RBCs, rbc.ID)
		facts.ShortNumberAnswered = facts.ShortNumberAnswered || rbc.ShortNumber
	}
	return facts
}

// farPorts returns the ports whose far end a rig has.
func farPorts(r *rig.Rig, train Train) Ports {
	ports := Ports{Train: train, Wires: r, Network: r.Far.Network}
	if r.Far.BTM != nil {
		ports.Balises = r.Far.BTM
	}
	if r.Far.Euroloop != nil {
		ports.Euroloop = r.Far.Euroloop
	}
	if r.Far.Radio != nil {
		ports.Radio = r.Far.Radio
	}
	return ports
}

// listenToRadio joins a listener to the RBCs that a rig plays, if it plays any.
func listenToRadio(fake *rtm.Fake, l Listener) {
	if fake != nil {
		fake.OnEvent = func(_ time.Duration, e rtm.FakeEvent) { l.Radio(e) }
		fake.Answers, fake.ShortNumber = l.TakesCall, l.ShortNumber
	}
}

func (u *own) Facts() *Facts                  { return &u.facts }
func (u *own) Ports() *Ports                  { return &u.ports }
func (*own) Heard() bool                      { return true }
func (u *own) Now() time.Duration             { return u.rig.Now() }
func (u *own) Step(ctx context.Context) error { return u.rig.Step(ctx) }

func (u *own) Listen(l Listener) {
	u.listener, u.rig.OnCycle = l, l.Cycle
	listenToRadio(u.rig.Far.Radio, l)
}

// Doubts names the links that the gateway does not trust, which keep it from starting.
func (u *own) Doubts() (doubts []string) {
	if u.rig.Gateway == nil {
		return nil
	}
	for _, link := range u.rig.Gateway.Status().Links {
		if link.Doubt != "" {
			doubts = append(doubts, fmt.Sprintf("the link %s is in doubt: %s", link.Name, link.Doubt))
		}
	}
	return doubts
}

// ownTrain is the train interface of our gateway.
type ownTrain struct {
	*rig.Far
	// poweredByOthers is set where the power signal comes from real equipment.
	poweredByOthers *bool
}

func (t *ownTrain) followPower(_ time.Duration, in kernel.Input, _ *kernel.Outputs) {
	if power, ok := in.(kernel.Power); ok {
		*t.poweredByOthers = power.On
	}
}

func (t *ownTrain) Powered() bool {
	if t.poweredByOthers != nil {
		return *t.poweredByOthers
	}
	return t.Inputs().Power
}

func (*ownTrain) Unstated() *signals.Set { return nil }

// ownCab is the display of our kernel, which answers a key at once.
type ownCab struct {
	rig  *rig.Rig
	dark dmi.Model
}

func (c *ownCab) Display() *dmi.Model {
	if c.rig.Kernel == nil { // something stands in for it
		return &c.dark
	}
	return c.rig.Kernel.Display()
}

func (c *ownCab) Press(key dmi.Key) { c.rig.Enter(kernel.Driver{Key: key}) }
func (*ownCab) Busy() bool          { return false }
