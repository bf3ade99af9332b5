package device

import (
	"context"
	"errors"
	"fmt"
	"net"
	"os"

	"golang.org/x/sys/unix"

	"evcgw/hal"
	"evcgw/hal/profile"
)

// SerialPair returns the two ends of a new pseudo-terminal. The near one is opened
// as any serial port is. The far one gives the echo that cfg expects.
func SerialPair(cfg profile.Serial, toNear, toFar Deliver) (near, far *Device, err error) {
	master, path, err := PseudoTerminal()
	if err != nil {
		return nil, nil, err
	}
	var farEnd session = streamSession{master}
	if cfg.RS485 != nil {
		cfg.RS485 = &profile.RS485{Echo: cfg.RS485.Echo} // a pseudo-terminal has no RTS
		if cfg.RS485.Echo {
			farEnd = echoing{farEnd}
		}
	}
	if near = Serial(path, cfg, toNear); near.Err() != nil {
		return nil, nil, errors.Join(near.Err(), near.Close(), master.Close())
	}
	return near, start(path+" (far end)", once(farEnd), toFar), nil
}

// echoing is the far end of a simulated line with an echo.
type echoing struct{ session }

func (s echoing) read(ctx context.Context, deliver Deliver) error {
	return s.session.read(ctx, func(t hal.Traffic) {
		if t.Kind == hal.Bytes {
			_ = s.write(t) // the next read fails too
		}
		deliver(t)
	})
}

// PseudoTerminal returns the master of a new pseudo-terminal, which takes deadlines,
// and the path of its other end.
func PseudoTerminal() (master *os.File, path string, err error) {
	fd, err := unix.Open("/dev/ptmx", unix.O_RDWR|unix.O_NOCTTY|unix.O_NONBLOCK|unix.O_CLOEXEC, 0)
	if err != nil {
		return nil, "", fmt.Errorf("no pseudo-terminal: %w", err)
	}
	number, err := unix.IoctlGetInt(fd, unix.TIOCGPTN)
	if err = errors.Join(err, unix.IoctlSetPointerInt(fd, unix.TIOCSPTLCK, 0)); err != nil {
		return nil, "", errors.Join(fmt.Errorf("no pseudo-terminal: %w", err), unix.Close(fd))
	}
	return os.NewFile(uintptr(fd), "/dev/ptmx"), fmt.Sprintf("/dev/pts/%d", number), nil
}

// CANPair returns the two ends of a socket pair that carries SocketCAN frames.
func CANPair(toNear, toFar Deliver) (near, far *Device, err error) {
	a, b, err := socketPair()
	if err != nil {
		return nil, nil, err
	}
	const name = "CAN socket pair"
	return start(name, once(newCANSession(a, nil)), toNear), start(name, once(newCANSession(b, nil)), toFar), nil
}

func socketPair() (a, b net.Conn, err error) {
	fds, err := unix.Socketpair(unix.AF_UNIX, unix.SOCK_SEQPACKET|unix.SOCK_CLOEXEC, 0)
	if err != nil {
		return nil, nil, fmt.Errorf("no socket pair: %w", err)
	}
	fileA, fileB := os.NewFile(uintptr(fds[0]), "a"), os.NewFile(uintptr(fds[1]), "b")
	defer fileA.Close() //nolint:errcheck // the connection has its own descriptor
	defer fileB.Close() //nolint:errcheck // likewise
	if a, err = net.FileConn(fileA); err != nil {
		return nil, nil, err
	}
	if b, err = net.FileConn(fileB); err != nil {
		return nil, nil, errors.Join(err, a.Close())
	}
	return a, b, nil
}
