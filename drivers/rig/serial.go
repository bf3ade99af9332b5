package rig

import (
	"path/filepath"

	"evcgw/drivers/device"
	"evcgw/hal"
	"evcgw/hal/profile"
)

// serialLine is the medium of a serial port.
type serialLine struct{ cfg profile.Serial }

func (s serialLine) device(e end) string { return [...]string{s.cfg.Device, s.cfg.Stimulus}[e] }

func (s serialLine) claims(e end) []string {
	if address, isServer := profile.SerialServer(s.device(e)); isServer {
		return []string{"the serial server " + address}
	}
	path, _ := filepath.Abs(s.device(e)) // fails only without a working directory
	claims := []string{"the serial port " + path}
	if target, err := filepath.EvalSymlinks(path); err == nil {
		claims = append(claims, "the serial port "+target)
	}
	return claims
}

func (s serialLine) open(e end, deliver device.Deliver) (hal.Device, error) {
	return device.Serial(s.device(e), s.cfg, deliver), nil
}

func (s serialLine) pair(toNear, toFar device.Deliver) (near, far hal.Device, err error) {
	return paired(device.SerialPair(s.cfg, toNear, toFar))
}
