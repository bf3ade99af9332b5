package unit

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"evcgw/drivers/adaptor"
	"evcgw/drivers/dmi"
	"evcgw/drivers/rig"
	"evcgw/drivers/rtm"
	"evcgw/hal"
	"evcgw/hal/capture"
	"evcgw/hal/profile"
	"evcgw/hal/signals"
	"evcgw/kernel/etcs"
)

// Options say how the bench is joined to an external unit, beyond its profile.
type Options struct {
	// Unwired names ports whose devices are left alone.
	Unwired []string
	// Seed decides injected faults.
	Seed uint64
	// Display works the cab, or else Operator does; both may be nil. The caller closes them.
	Display  *dmi.Client
	Operator Operator
}

// External is [Equipment] at the far end of a profile's wires. Its links stay open
// from one run to the next, as a laboratory's do.
type External struct {
	rig      *rig.Rig
	facility *adaptor.Fake // nil without a test adaptor
	facts    Facts
	ports    Ports
	connect  time.Duration
	listener Listener
	train    externalTrain
	cab      *remoteCab
	links    links

	// The run began at this time of the rig's clock, and of the wall clock.
	began time.Duration
	epoch time.Time
	// capture, if set, takes all that crosses the interfaces.
	capture *capture.Writer
	// heard is set by any sign of life in this run, and everHeard in any.
	heard, everHeard bool
	// mute is set once the unit has had power for a whole run without ever being heard.
	mute    bool
	trouble error // since the last step
}

// Connect opens the far end of a profile's wires: it dials or listens for each link
// of the test adaptor, opens each stimulus device and serves the listed RBCs.
func Connect(p *profile.Profile, o Options) (*External, error) {
	if err := checkAddresses(p); err != nil {
		return nil, err
	}
	r, err := rig.New(p, rig.Options{Wiring: rig.Rack, Seed: o.Seed, Simulate: o.Unwired})
	if err != nil {
		return nil, err
	}
	if !slices.ContainsFunc(r.Describe(), func(p rig.Port) bool { return p.Stimulus != "" }) {
		return nil, errors.Join(fmt.Errorf("%s names no adaptor link and no stimulus device, so nothing leads to a unit", p.Name), r.Close())
	}
	allowed := p.Unit.WithDefaults()
	u := &External{rig: r, facility: r.Far.Facility(), facts: declared(p, &r.Config), connect: allowed.Connect, links: newLinks(r)}
	u.facts.Remote, u.facts.Latency, u.facts.Answer = true, max(allowed.Latency, 2*p.Cycle), allowed.Answer
	u.facts.Tolerance, u.facts.StartUp, u.facts.PowerDown = *allowed.Tolerance, allowed.StartUp, allowed.PowerDown
	u.facts.RecordGap = allowed.RecordGap
	u.train = externalTrain{Far: r.Far, unit: u}
	u.ports = farPorts(r, &u.train)
	u.ports.Records = u.links.carry(profile.InterfaceJRI)
	if u.ports.Balises != nil {
		u.ports.Balises = shiftedBalises{u.ports.Balises, &u.began}
	}
	if o.Display != nil {
		u.cab = newRemoteCab(o.Display, &u.facts, u.keep)
		u.ports.Cab = u.cab
	} else {
		u.ports.Operator = o.Operator
	}
	u.hearWires()
	u.ignore()
	u.resetClock()
	return u, nil
}

// checkAddresses refuses an adaptor link that the bench could not find.
func checkAddresses(p *profile.Profile) error {
	if p.Adaptor == nil {
		return nil
	}
	for i, link := range p.Adaptor.Links {
		key := fmt.Sprintf("adaptor.links[%d]", i)
		if strings.HasSuffix(link.Listen, ":0") {
			return p.At(key).Errorf("%s.listen: port 0 cannot be dialled; give the port on which the unit listens for %s", key, link.Name())
		} else if link.IsSerial() && link.Stimulus == "" {
			return p.At(key).Errorf("%s: give stimulus, the serial port at the bench's end of the cable", key)
		}
	}
	return nil
}

// hearWires joins the rig's callbacks to whoever is listening at the time.
func (u *External) hearWires() {
	u.rig.OnCycle = func(now time.Duration) { u.listener.Cycle(now - u.began) }
	u.rig.Far.OnTraffic = u.keepTraffic
	u.rig.Far.OnLink = func(port string, t hal.Traffic) {
		if u.links.note(port, t) && u.train.Powered() {
			u.trouble = errors.Join(u.trouble, fmt.Errorf("the link %s was lost: %s", port, lossReason(t)))
		}
	}
	if u.facility == nil {
		return
	}
	u.facility.OnRecord = func(_ time.Duration, record []byte) {
		u.keep(capture.Record{Kind: capture.Recorded, Data: record})
		u.listener.Record(record)
	}
	u.facility.OnMessage = func() {
		u.hear()
		u.listener.Change()
	}
	u.facility.OnFault = func(link string, err error) {
		if u.trouble == nil { // the rest of a spoilt stream tells nothing more
			u.trouble = fmt.Errorf("a message on %s that cannot be used: %w", link, err)
		}
	}
}

func (u *External) hear() { u.heard, u.everHeard = true, true }

// ignore stands in for a world between two runs.
func (u *External) ignore() {
	u.Listen(Listener{
		Cycle: func(time.Duration) { u.train.stand() }, Change: func() {}, Record: func([]byte) {},
		Radio: func(rtm.FakeEvent) {}, RBCSent: func(etcs.RBCID, []byte) {}, TakesCall: func(etcs.RBCID) bool { return false },
	})
}

// Facts implements [Unit].
func (u *External) Facts() *Facts { return &u.facts }

// Ports implements [Unit].
func (u *External) Ports() *Ports { return &u.ports }

// Now implements [Unit].
func (u *External) Now() time.Duration { return u.rig.Now() - u.began }

// Heard implements [Unit].
func (u *External) Heard() bool { return u.heard }

// Listen implements [Unit].
func (u *External) Listen(l Listener) {
	u.listener = l
	heard := l
	heard.Radio = func(e rtm.FakeEvent) {
		if e.Kind != rtm.Lost {
			u.hear()
		}
		l.Radio(e)
	}
	listenToRadio(u.rig.Far.Radio, heard)
}

// Step implements [Unit]. It fails when a link is lost while the unit has power, when
// a message cannot be used, and when the display stops.
func (u *External) Step(ctx context.Context) error {
	if err := u.step(ctx); err != nil {
		return err
	}
	err := u.trouble
	u.trouble = nil
	if err == nil && u.cab != nil {
		err = u.cab.trouble()
	}
	return err
}

func (u *External) step(ctx context.Context) error {
	before := *u.train.Outputs()
	err := u.rig.Step(ctx)
	if *u.train.Outputs() != before || u.train.Watchdog() {
		u.hear()
	}
	if u.cab != nil {
		u.cab.refresh()
	}
	return err
}

// await lets time pass, with nobody listening, until done reports true or limit is over.
func (u *External) await(ctx context.Context, limit time.Duration, done func() bool) error {
	for end := u.rig.Now() + limit; !done() && u.rig.Now() < end; {
		if err := u.step(ctx); err != nil {
			return err
		}
	}
	return nil
}

// Doubts implements [Unit].
func (u *External) Doubts() []string {
	doubts := u.links.down()
	if !u.heard {
		doubts = append(doubts, "the unit has sent nothing")
	}
	return doubts
}

// absent says why the unit cannot be reached, or returns nil.
func (u *External) absent() error {
	if down := u.links.down(); len(down) > 1 {
		return fmt.Errorf("%s, and %d more are down", down[0], len(down)-1)
	} else if len(down) == 1 {
		return errors.New(down[0])
	}
	if u.cab != nil {
		return u.cab.trouble()
	}
	return nil
}

// Begin implements [Equipment].
func (u *External) Begin(ctx context.Context) error {
	u.heard = false
	if !u.train.Reaches(signals.Power) {
		return errors.New("the profile has no SIM link and no power line, so the unit cannot be switched off and on")
	}
	if err := u.reach(ctx); err != nil {
		return err
	}
	u.switchOff()
	u.train.restart()
	if u.facility != nil {
		u.facility.Test(u.rig.Now(), true)
	}
	if err := u.await(ctx, u.facts.PowerDown, func() bool { return false }); err != nil {
		return err
	}
	if u.mute && !u.everHeard {
		return errors.New("a silent unit: it has sent nothing in this run or any before")
	}
	if radio := u.rig.Far.Radio; radio != nil {
		for _, rbc := range u.facts.RBCs {
			radio.Drop(rbc)
		}
	}
	u.trouble = nil // what a unit sends as it loses its power is not judged
	return nil
}

// reach waits for the links. One that was waited for in vain before gets only a moment.
func (u *External) reach(ctx context.Context) error {
	limit := u.connect
	if u.links.givenUp {
		limit = 0
	}
	if err := errors.Join(u.step(ctx), u.await(ctx, limit, func() bool { return u.absent() == nil })); err != nil {
		return err
	}
	err := u.absent()
	u.links.givenUp = err != nil
	return err
}

// switchOff takes the power away, whatever the unit is believed to have, and sets every other input back.
func (u *External) switchOff() {
	in := u.train.Inputs()
	in.Power = false
	if u.facility != nil && !u.train.Powered() {
		u.facility.Power(u.rig.Now(), false)
	}
	u.train.SetInputs(in)
	u.train.SetInputs(signals.Inputs{})
}

// restoreWires ends the faults that a run has injected.
func (u *External) restoreWires() {
	for _, port := range u.rig.Ports() {
		if wire := u.rig.Faults(port); wire != nil {
			wire.Restore()
		}
	}
}

func (u *External) resetClock() { u.began, u.epoch = u.rig.Now(), time.Now().Round(0) }

// End implements [Equipment].
func (u *External) End(ctx context.Context) error {
	defer u.resetClock()
	u.ignore()
	quiet, ended := u.absent(), time.Now()
	u.mute = u.mute || u.train.hadPower && !u.everHeard
	acknowledged := 0
	if u.facility != nil {
		acknowledged = u.facility.Acknowledged
	}
	u.restoreWires()
	u.switchOff()
	if u.facility != nil {
		u.facility.Test(u.rig.Now(), false)
	}
	if quiet != nil {
		return quiet
	}
	// An adaptor that has never acknowledged a SIM message is not expected to now.
	answers := func() bool { return acknowledged == 0 || u.facility.Acknowledged > acknowledged }
	shows := func() bool { return u.cab == nil || u.cab.sight.At.After(ended) }
	switch err := u.await(ctx, u.facts.Answer+u.facts.Latency, func() bool { return answers() && shows() }); {
	case err != nil:
		return err
	case !u.heard:
		return errors.New("nothing at all from the unit")
	case !answers():
		return errors.New("no SIM-4 for the last SIM messages: the unit has stopped answering")
	case !shows():
		return errors.New("no view from the cab any more")
	}
	return nil
}

// Close switches the unit off and releases the wires.
func (u *External) Close() error {
	if u.train.Powered() {
		u.switchOff()
	}
	return u.rig.Close()
}
