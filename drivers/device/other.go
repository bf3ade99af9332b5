//go:build !linux

package device

import (
	"io"
	"runtime"

	"evcgw/hal/profile"
)

func needsLinux(what string) error {
	return hopeless("%s needs Linux, and this is %s", what, runtime.GOOS)
}

func openCAN(string, bool) (connection, error) { return nil, needsLinux("SocketCAN") }

// Bitrates returns zeros: there is no CAN interface here.
func Bitrates(string) (rate, dataRate int) { return 0, 0 }

// findChip never offers the dummy chip that periph makes up here.
func findChip(string) (chip, error) { return nil, needsLinux("a gpiochip") }

// DescribeChip fails: there is no gpiochip here.
func DescribeChip(string) ([]string, error) { return nil, needsLinux("a gpiochip") }

// SerialPair fails: the wire through the operating system needs Linux.
func SerialPair(profile.Serial, Deliver, Deliver) (near, far *Device, err error) {
	return nil, nil, needsLinux("the os wire")
}

// CANPair fails: the wire through the operating system needs Linux.
func CANPair(Deliver, Deliver) (near, far *Device, err error) {
	return nil, nil, needsLinux("the os wire")
}

// claim does nothing here, where the exclusive opening of a port keeps others out.
type claim struct{}

func claimTerminal(string) (claim, error) { return claim{}, nil }
func (claim) opened()                     {}
func (claim) release()                    {}

// Lock does nothing here: serial ports are the only devices, and they open exclusively.
func Lock(string) (io.Closer, error) { return io.NopCloser(nil), nil }
