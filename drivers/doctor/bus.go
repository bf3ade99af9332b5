package doctor

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"evcgw/drivers/device"
	"evcgw/hal"
	"evcgw/hal/fieldbus"
)

// maxIdentifiers bounds the messages that are named as being on a bus.
const maxIdentifiers = 16

// identify notes which message came on a bus.
func (o *observed) identify(t *hal.Traffic) {
	if o.bus == nil || len(o.identifiers) == maxIdentifiers {
		return
	}
	if id := o.bus.Identify(t); id != "" && !slices.Contains(o.identifiers, id) {
		o.identifiers = append(o.identifiers, id)
	}
}

// busRemedy says what to do about a bus that is in doubt.
func busRemedy(bus fieldbus.Section, link hal.LinkStatus, seen *observed) string {
	switch wiring := bus.Wiring(); {
	case seen.complaint != "" && link.Received > 0:
		return seen.complaint + "; compare the profile with the equipment's manual"
	case seen.alarm != "":
		return seen.alarm
	case len(seen.identifiers) > 0:
		return fmt.Sprintf("the bus carries %s; %s", strings.Join(seen.identifiers, ", "), wiring.IfForeign)
	default:
		return wiring.IfSilent
	}
}

// wrongBitrate compares a CAN interface's bit rates with the profile's.
func wrongBitrate(w fieldbus.Wiring) string {
	if w.Medium != fieldbus.CAN {
		return ""
	}
	rate, dataRate := device.Bitrates(w.Device)
	differs := func(has, wanted int) bool { return has != 0 && wanted != 0 && has != wanted }
	command := fmt.Sprintf("sudo ip link set %s up type can bitrate %d", w.Device, cmp.Or(w.Bitrate, rate))
	if w.DataBitrate != 0 {
		command += fmt.Sprintf(" dbitrate %d fd on", w.DataBitrate)
	}
	switch {
	case differs(rate, w.Bitrate):
		return fmt.Sprintf("the bit rate is %d; take the interface down and run `%s`", rate, command)
	case differs(dataRate, w.DataBitrate):
		return fmt.Sprintf("the data bit rate is %d; take the interface down and run `%s`", dataRate, command)
	}
	return ""
}
