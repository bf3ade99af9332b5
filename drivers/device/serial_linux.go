package device

import (
	"fmt"
	"os"
	"os/user"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"golang.org/x/sys/unix"

	"evcgw/hal/profile"
)

// rs485Settings is struct serial_rs485 of linux/serial.h.
type rs485Settings struct {
	flags, beforeMS, afterMS uint32
	_                        [5]uint32
}

const (
	rs485Enabled      = 1 << 0
	rs485RTSOnSend    = 1 << 1
	rs485RTSAfterSend = 1 << 2
	rs485HearOwn      = 1 << 4
	// rs485Kept are the settings that are the board's own, such as the bus termination.
	rs485Kept = 1 << 5
)

func newRS485Settings(cfg *profile.RS485) rs485Settings {
	s := rs485Settings{flags: rs485Enabled | rs485RTSOnSend, beforeMS: uint32(cfg.Before / time.Millisecond), afterMS: uint32(cfg.After / time.Millisecond)}
	if cfg.Direction == profile.DirectionRTSLow {
		s.flags = rs485Enabled | rs485RTSAfterSend
	}
	if cfg.Echo {
		s.flags |= rs485HearOwn
	}
	return s
}

// switchByRTS has the serial driver switch the transmitter, which a process could not do
// in time for the answer.
func (c claim) switchByRTS(cfg *profile.RS485) error {
	var former rs485Settings
	_ = ioctl(c.fd, unix.TIOCGRS485, &former) // a driver without RS-485 fails below
	wanted := newRS485Settings(cfg)
	granted := wanted
	granted.flags |= former.flags & rs485Kept
	const direction = rs485Enabled | rs485RTSOnSend | rs485RTSAfterSend
	if err := ioctl(c.fd, unix.TIOCSRS485, &granted); err != nil || granted.flags&direction != wanted.flags&direction {
		return hopeless("this port's driver cannot switch an RS-485 transmitter by %s; "+
			"most USB adapters switch it themselves, and need the direction automatic", cfg.Direction)
	}
	return nil
}

// portSettings is struct serial_struct of linux/serial.h, with room for any word size.
type portSettings struct {
	_     [4]uint32
	flags uint32
	_     [15]uint32
}

const lowLatency = 1 << 13

// terminalClass is where Linux describes each terminal.
const terminalClass = "/sys/class/tty"

// lowerLatency sets the timer with which an FTDI adapter holds bytes back to 1 ms. It
// returns a warning if the timer stays higher.
func (c claim) lowerLatency(path string) string {
	target, _ := filepath.EvalSymlinks(path) // it has just been opened
	return lowerTimer(filepath.Join(terminalClass, filepath.Base(target), "device", "latency_timer"), func() {
		// This needs no privilege. The timer's file tells whether it worked.
		var settings portSettings
		if ioctl(c.fd, unix.TIOCGSERIAL, &settings) == nil {
			settings.flags |= lowLatency
			_ = ioctl(c.fd, unix.TIOCSSERIAL, &settings)
		}
	})
}

func lowerTimer(file string, askDriver func()) (warning string) {
	milliseconds := func() int {
		text, _ := os.ReadFile(file) // other ports have no such timer
		n, _ := strconv.Atoi(strings.TrimSpace(string(text)))
		return n
	}
	if milliseconds() > 1 {
		askDriver()
	}
	if left := milliseconds(); left > 1 {
		return fmt.Sprintf("the adapter holds bytes back for up to %d ms, which delays and misplaces balises; run `echo 1 | sudo tee %s`", left, file)
	}
	return ""
}

// groupOf returns the group of a device file.
func groupOf(path string) string {
	var stat unix.Stat_t
	if unix.Stat(path, &stat) == nil {
		if group, err := user.LookupGroupId(strconv.Itoa(int(stat.Gid))); err == nil {
			return group.Name
		}
	}
	return "dialout"
}
