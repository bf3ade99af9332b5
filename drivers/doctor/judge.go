package doctor

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"evcgw/drivers/device"
	"evcgw/drivers/rig"
	"evcgw/drivers/rtm"
	"evcgw/drivers/rtm/bearer"
	"evcgw/hal"
	"evcgw/hal/fieldbus"
	"evcgw/kernel/etcs"
)

// probeLimit is the time that an RBC gets to set up a safe connection.
const probeLimit = 5 * time.Second

func (e *examination) find(subject, key string, status Status, format string, args ...any) {
	f := Finding{Subject: subject, Status: status, Detail: fmt.Sprintf(format, args...)}
	if status == Failed || status == Warning {
		f.Place = e.profile.At(key).String()
	}
	e.report(f)
}

// judge reports the state of one port.
func (e *examination) judge(ctx context.Context, port rig.Port, link hal.LinkStatus, seen *observed) {
	serial := e.lineOf(port)
	find := func(status Status, format string, args ...any) {
		e.find(port.Name, port.Key+".device", status, format, args...)
		if status == Failed && serial != nil && seen.up {
			e.hint(ctx, port, serial, seen)
		}
	}
	switch fault := e.misfit(port); {
	case port.Device == "":
		find(Simulated, "no device is used")
	case port.Key == "adaptor.links" && seen.down == "" && link.Rejected == 0:
		find(Good, "%s is open; %d pieces of traffic came", port.Device, link.Received)
	case !seen.up && seen.down != "":
		find(Failed, "%s", seen.down)
	case fault != "":
		find(Failed, "%s: %s", port.Device, fault)
	case link.Doubt != "" && serial != nil:
		find(Failed, "%s: %s; %s", port.Device, link.Doubt, serial.remedy(seen))
	case link.Doubt != "":
		find(Failed, "%s: %s; %s", port.Device, link.Doubt, remedy(link, seen, port.Bus))
	case link.Received > 0 && link.Rejected > 0 && e.nothingGood(port):
		find(Failed, "%s: no telegram is sound; %s", port.Device, serial.remedy(seen))
	case link.Faults > 0:
		find(Failed, "%s failed %d time(s) while it was watched; check its plugs, and the profile's periods and time-outs", port.Device, link.Faults)
	case link.Rejected > 0 || seen.alarm != "":
		find(Warning, "%s works, with %d item(s) refused and %d alarm(s): %s", port.Device, link.Rejected, seen.alarms, strings.TrimSpace(seen.complaint+" "+seen.alarm))
	case port.Name == rig.PortBTM && link.Received == 0:
		find(Warning, "%s is open, but a BTM without a heartbeat is silent until a balise passes; pass one with --for 1m", port.Device)
	default:
		find(Good, "%s; %d pieces of traffic came", port.Device, link.Received)
	}
}

// judgePulseRate warns of a wheel sensor that is too fast for the train's top speed.
func (e *examination) judgePulseRate() {
	pulses := e.profile.Odometry.Pulses
	if pulses == nil {
		return
	}
	if limit := etcs.Speed(device.MaxPulseRate * pulses.Step).KMH(); limit < e.profile.Vehicle.Train.MaxSpeed {
		e.find(rig.PortOdometry, "odometry.pulses.step_m", Warning,
			"pulses can be counted up to %.0f km/h, which is %d a second; divide them down to go faster", limit, device.MaxPulseRate)
	}
}

// nothingGood reports a BTM whose link no heartbeat vouches for, and that gave no telegram.
func (e *examination) nothingGood(port rig.Port) bool {
	return port.Name == rig.PortBTM && e.profile.BTM.Heartbeat == 0 && e.telegrams == 0
}

func remedy(link hal.LinkStatus, seen *observed, bus fieldbus.Section) string {
	switch {
	case bus != nil:
		return busRemedy(bus, link, seen)
	case link.Rejected > 0:
		return fmt.Sprintf("%s; compare baud, parity, framing and checksum with the sender's", seen.complaint)
	case seen.alarm != "":
		return seen.alarm
	case link.Name == rig.PortGPIO:
		return "check the wiring of both channels, and that `active` is right for each"
	case link.Received > 0:
		return "bytes come, but no whole frame; compare baud and framing with the sender's"
	}
	return "nothing comes; check the sender's power, the cable, and that its transmit line meets this receive line"
}

// misfit says what is wrong with a device that listening does not show.
func (e *examination) misfit(port rig.Port) string {
	if port.Device == "" {
		return ""
	}
	if port.Bus != nil {
		return wrongBitrate(port.Bus.Wiring())
	}
	if port.Name != rig.PortGPIO {
		return ""
	}
	holders, _ := device.DescribeChip(port.Device) // a chip that cannot be opened is reported as such
	for _, out := range e.profile.TIU.GPIO.Outputs {
		if out.Number < len(holders) && holders[out.Number] != "" {
			return fmt.Sprintf("line %d, for %v, is held by %q; stop that, or take another line", out.Number, out.Signal, holders[out.Number])
		}
	}
	return ""
}

// examineStimulus opens the stimulus devices. Only the bench and the rack need them,
// so their faults are warnings.
func (e *examination) examineStimulus(ctx context.Context, options rig.Options) {
	ports := slices.DeleteFunc(e.rig.Describe(), func(p rig.Port) bool { return p.Stimulus == "" || p.Key == "adaptor.links" })
	if len(ports) == 0 {
		return
	}
	options.Wiring, options.Silent = rig.Rack, true
	for _, p := range e.rig.Describe() {
		if p.Key == "adaptor.links" {
			options.Simulate = append(options.Simulate, p.Name)
		}
	}
	far, err := rig.New(e.profile, options)
	if err != nil {
		e.report(Finding{Subject: "stimulus", Status: Warning, Detail: "not checked: " + err.Error()})
		return
	}
	lost := map[string]string{}
	far.Far.OnLink = func(port string, t hal.Traffic) {
		if t.Kind != hal.Alarm {
			lost[port] = t.Reason
		}
	}
	_ = far.Step(context.WithoutCancel(ctx)) // without a gateway a step cannot fail
	_ = far.Close()                          // nothing was sent
	for _, p := range ports {
		if reason := lost[p.Name]; reason != "" {
			e.find(p.Name+" stimulus", p.Key+".stimulus", Warning, "%s", reason)
		} else {
			e.find(p.Name+" stimulus", p.Key, Good, "%s opens", p.Stimulus)
		}
	}
}

// examineRadio reads the keys, and sets up and releases a safe connection with each RBC.
func (e *examination) examineRadio(ctx context.Context, simulated bool) {
	section := e.profile.RTM
	if simulated || len(section.RBCs) == 0 {
		e.find(rig.PortRTM, "rtm", Simulated, "no real RBC is used")
		return
	}
	keys, err := rtm.LoadKeys(section, e.profile.Dir)
	if err != nil {
		for fault := range strings.Lines(err.Error()) {
			key, _, _ := strings.Cut(fault, ":")
			e.find(rig.PortRTM, key, Failed, "%s", strings.TrimSpace(fault))
		}
		return
	}
	for i, rbc := range section.RBCs {
		subject, key := "rbc "+rbc.ID.String(), fmt.Sprintf("rtm.rbcs[%d]", i)
		limited, cancel := context.WithTimeout(ctx, probeLimit)
		if err := bearer.Probe(limited, section, keys, etcs.EngineID(e.profile.Vehicle.Engine), rbc.ID); err != nil {
			e.find(subject, key, Failed, "%s: %v; check the address, the bearer and both ends' keys", rbc.Address, err)
		} else {
			e.find(subject, key, Good, "%s accepts a safe connection", rbc.Address)
		}
		cancel()
	}
}
