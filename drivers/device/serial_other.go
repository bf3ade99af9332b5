//go:build !linux

package device

import "evcgw/hal/profile"

func (claim) switchByRTS(*profile.RS485) error {
	return needsLinux("switching an RS-485 transmitter by RTS")
}

// lowerLatency cannot see the timer of an FTDI adapter here; docs/rack.md says where it is set.
func (claim) lowerLatency(string) string { return "" }

func groupOf(string) string { return "dialout" }
