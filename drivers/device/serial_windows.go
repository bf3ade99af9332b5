package device

import "go.bug.st/serial"

// openPort opens a port with a handle that child processes do not inherit.
func openPort(path string, m *serial.Mode) (serial.Port, error) { return serial.Open(path, m) }
