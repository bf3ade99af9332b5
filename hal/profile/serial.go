package profile

import (
	"net"
	"strconv"
	"strings"
	"time"
)

// Serial describes a serial line.
type Serial struct {
	Device   string `yaml:"device" doc:"The serial port, best a link under /dev/serial/by-id, or tcp://HOST:PORT for a serial server. Without it the port is simulated."`
	Stimulus string `yaml:"stimulus" doc:"The serial port at the far end of the cable, for bench and rack."`
	Baud     int    `yaml:"baud" doc:"115200 by default."`
	DataBits int    `yaml:"data_bits" doc:"7 or 8; 8 by default."`
	Parity   string `yaml:"parity" enum:"none,even,odd" doc:"none by default."`
	StopBits int    `yaml:"stop_bits" doc:"1 or 2; 1 by default."`
	RS485    *RS485 `yaml:"rs485" doc:"For a line on which both ends share one pair of wires."`
}

// The values of [RS485.Direction].
const (
	DirectionAutomatic = "automatic" // the adapter switches its own transmitter
	DirectionRTSHigh   = "rts-high"  // RTS is set while the gateway sends
	DirectionRTSLow    = "rts-low"   // RTS is cleared while the gateway sends
)

// RS485 describes a line on which both ends share one pair of wires.
type RS485 struct {
	Direction string        `yaml:"direction" enum:"automatic,rts-high,rts-low" doc:"What switches the transmitter on: the adapter itself, by default, or this level of RTS."`
	Before    time.Duration `yaml:"delay_before" doc:"From switching RTS to the first byte, in whole milliseconds."`
	After     time.Duration `yaml:"delay_after" doc:"From the last byte to switching RTS back, in whole milliseconds."`
	Echo      bool          `yaml:"echo" doc:"The receiver hears what is sent; those bytes are checked and removed."`
}

// UsesRTS reports whether the serial driver has to switch the transmitter. It does not
// for a nil RS485.
func (r *RS485) UsesRTS() bool {
	return r != nil && (r.Direction == DirectionRTSHigh || r.Direction == DirectionRTSLow)
}

// SerialServer returns host:port if a serial device is named as tcp://host:port.
func SerialServer(device string) (address string, ok bool) {
	return strings.CutPrefix(device, "tcp://")
}

// validateWiring checks the names of serial servers and the RS-485 keys.
func (s Serial) validateWiring() error {
	for i, device := range []string{s.Device, s.Stimulus} {
		key := [...]string{"device", "stimulus"}[i]
		address, isServer := SerialServer(device)
		host, port, _ := net.SplitHostPort(address) // both are empty for a fault
		number, err := strconv.ParseUint(port, 10, 16)
		switch {
		case !strings.Contains(device, "://"):
		case !isServer || host == "" || err != nil || number == 0:
			return keyErrorf(key, "a serial server is written tcp://HOST:PORT, and must be in its raw TCP mode")
		case s.RS485.UsesRTS():
			return keyErrorf("rs485.direction", "a serial server switches its own transmitter; set that on the server, and leave this out")
		}
	}
	if s.RS485 == nil {
		return nil
	}
	for i, delay := range []time.Duration{s.RS485.Before, s.RS485.After} {
		key := [...]string{"rs485.delay_before", "rs485.delay_after"}[i]
		if delay < 0 || delay > 100*time.Millisecond || delay%time.Millisecond != 0 {
			return keyErrorf(key, "must be 0ms to 100ms, in whole milliseconds")
		}
		if delay != 0 && !s.RS485.UsesRTS() {
			return keyErrorf(key, "needs the direction rts-high or rts-low")
		}
	}
	return nil
}
