// Package doctor checks a rack against its profile. It opens each device, listens
// through the real drivers, and says how to mend what is wrong. It sends nothing to
// the train interface unless it is asked to; a BTM gets the frames of its dialogue.
package doctor

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"time"

	"evcgw/drivers/rig"
	"evcgw/hal"
	"evcgw/hal/fieldbus"
	"evcgw/hal/profile"
	"evcgw/hal/signals"
	"evcgw/hal/text"
	"evcgw/kernel"
)

// Status is the outcome of one check.
type Status string

// The outcomes. Only Failed makes a rack unfit.
const (
	Good      Status = "ok"
	Simulated Status = "simulated"
	Warning   Status = "warning"
	Failed    Status = "failed"
	Reading   Status = "input" // no check, but what an input says
	Hint      Status = "hint"  // no check, but help with the failure before it
)

// Finding is the outcome of one check, or the value of one input.
type Finding struct {
	Subject string `json:"subject"` // a port or a signal
	Status  Status `json:"status"`
	Detail  string `json:"detail"`
	Place   string `json:"place,omitempty"` // in the profile, for a fault
}

// String returns the finding as one line that is safe on a terminal.
func (f Finding) String() string {
	line := fmt.Sprintf("%-9s  %-18s %s", f.Status, f.Subject, f.Detail)
	if f.Place != "" {
		line += " (" + f.Place + ")"
	}
	return text.Line(line)
}

// Options says how a rack is examined.
type Options struct {
	// Listen is for how long the inputs are watched. Zero is long enough for the
	// profile's slowest message.
	Listen time.Duration
	// Simulate names ports that are left alone.
	Simulate []string
	// Drive holds the outputs to drive while listening. If it has any, the emergency
	// brake is commanded unless it says otherwise, and every other output is off.
	Drive map[signals.Signal]float64
}

// examination is one look at a rack. It stands in for the kernel.
type examination struct {
	profile *profile.Profile
	report  func(Finding)
	rig     *rig.Rig
	links   []observed
	out     kernel.Outputs

	odometry  *kernel.Odometry
	telegrams int
	shown     map[signals.Signal]string
	moved     time.Duration // when the odometer was last shown
}

// observed is what was seen on one link.
type observed struct {
	up               bool
	down             string
	alarms           int      // from the device and from its driver
	complaint, alarm string   // the first of each
	identifiers      []string // of the messages on a bus
	bus              fieldbus.Section
	sample           []byte // the first that came
}

// Examine tells report what it finds, the inputs as they change. It fails only if it
// cannot look at all, as when a gateway holds the rack. When ctx ends it stops
// listening, and judges what it has heard.
func Examine(ctx context.Context, p *profile.Profile, o Options, report func(Finding)) error {
	e := &examination{profile: p, report: report, shown: map[signals.Signal]string{}}
	if err := e.prepare(o.Drive); err != nil {
		return err
	}
	options := rig.Options{Wiring: rig.Live, Simulate: append(slices.Clone(o.Simulate), rig.PortRTM), Silent: len(o.Drive) == 0, Diagnose: true, Kernel: e}
	var err error
	if e.rig, err = rig.New(p, options); err != nil {
		return err
	}
	report(Finding{Subject: "profile", Status: Good, Detail: p.Name + " is valid"})
	ports := e.rig.Describe()
	if err := errors.Join(e.listen(ctx, ports, o.Listen), e.rig.Close()); err != nil {
		return err
	}
	for i, link := range e.rig.Gateway.Status().Links {
		if ports[i].Name != rig.PortRTM {
			e.judge(ctx, ports[i], link, &e.links[i])
		}
	}
	e.judgePulseRate()
	e.examineStimulus(ctx, options)
	e.examineRadio(ctx, slices.Contains(o.Simulate, rig.PortRTM))
	return nil
}

func (e *examination) prepare(drive map[signals.Signal]float64) error {
	var values signals.Values
	values.SetOutputs(new(kernel.Restrictive()))
	for _, s := range slices.Sorted(maps.Keys(drive)) {
		if s.Class() != signals.Output || !e.profile.Wired()[s] {
			return fmt.Errorf("%v is no output of %s", s, e.profile.Name)
		}
		values[s] = drive[s]
	}
	e.out.Train = values.Outputs()
	return nil
}

// Step implements [hal.Kernel].
func (e *examination) Step(_ time.Duration, in kernel.Input) *kernel.Outputs {
	switch in := in.(type) {
	case *kernel.Odometry:
		e.odometry = in
	case kernel.Balise:
		detail := "detected but not decoded"
		if len(in.Telegram) > 0 {
			e.telegrams++
			detail = fmt.Sprintf("%X", in.Telegram)
		}
		e.report(Finding{Subject: "balise", Status: Reading, Detail: detail})
	}
	return &e.out
}

// listen runs the drivers for the given time.
func (e *examination) listen(ctx context.Context, ports []rig.Port, limit time.Duration) error {
	e.links = make([]observed, len(ports))
	for i, port := range ports {
		e.links[i].bus = port.Bus
	}
	e.rig.Gateway.Observe(hal.Observer{Tap: e.tap, Event: e.note})
	if limit == 0 && (e.profile.HasDevices() || e.profile.Adaptor != nil) {
		limit = patience(e.profile)
	}
	for e.rig.Now() < limit {
		if err := e.rig.Step(ctx); ctx.Err() != nil {
			break
		} else if err != nil {
			return err
		}
		e.showInputs(ports)
	}
	return nil
}

// patience returns a time in which every cyclic message must have come, and timed out
// had it stopped.
func patience(p *profile.Profile) time.Duration {
	longest := time.Second
	if p.BTM != nil {
		longest = max(longest, p.BTM.Silence())
		if d := p.BTM.Dialogue; d != nil {
			longest = max(longest, time.Duration(d.Tries())*d.Patience())
		}
	}
	if p.Odometry.Serial != nil {
		longest = max(longest, p.Odometry.Serial.Silence())
	}
	for _, bus := range p.AllBuses() {
		for _, m := range bus.Messages(fieldbus.Gateway) {
			longest = max(longest, m.Silence())
		}
	}
	return longest + 500*time.Millisecond
}

// note keeps the first refusal and the first alarm of each link.
func (e *examination) note(event *hal.Event) {
	link, ok := e.rig.Gateway.Find(event.Link)
	if !ok {
		return
	}
	switch o := &e.links[link]; event.Kind {
	case kernel.EventRejected:
		o.complaint = cmp.Or(o.complaint, event.Cause.Reason)
	case hal.EventAlarm:
		o.alarm = cmp.Or(o.alarm, event.Cause.Reason)
		o.alarms++
	}
}

func (e *examination) tap(s *hal.Step) {
	if s.Kind != hal.Received {
		return
	}
	switch o, t := &e.links[s.Link], &s.Traffic; t.Kind {
	case hal.Up, hal.Down:
		o.up, o.down = t.Kind == hal.Up, t.Reason
	case hal.Bytes, hal.Frame:
		o.identify(t)
		o.sample = keep(o.sample, t.Data)
	}
}

// showInputs reports the inputs of the real, healthy ports that have changed.
func (e *examination) showInputs(ports []rig.Port) {
	show := func(s signals.Signal, value string) {
		if e.shown[s] != value {
			e.shown[s] = value
			e.report(Finding{Subject: s.String(), Status: Reading, Detail: value})
		}
	}
	for i, link := range e.rig.Gateway.Status().Links {
		if ports[i].Device == "" || link.Doubt != "" {
			continue
		}
		carried := new(signals.Set)
		switch now := e.rig.Now(); {
		case link.Name == rig.PortGPIO:
			carried = e.profile.TIU.GPIO.Signals()
		case ports[i].Bus != nil && link.Name != rig.PortOdometry:
			carried = fieldbus.Carried(ports[i].Bus)
		case link.Name == rig.PortOdometry && e.odometry != nil && (e.moved == 0 || now-e.moved >= time.Second):
			e.moved = now
			show(signals.Speed, fmt.Sprintf("%.1f km/h at %.1f m", e.odometry.Speed.KMH(), e.odometry.Position))
		}
		for s := range signals.TrainInterface {
			if s.Class() == signals.Input && carried[s.Slot()] {
				show(s, s.Format(e.rig.Signals()[s.Slot()]))
			}
		}
	}
}
