package device

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"sync/atomic"
	"syscall"
	"time"

	"go.bug.st/serial"

	"evcgw/hal"
	"evcgw/hal/profile"
)

// Serial opens the serial port at path with the settings of cfg. The path is
// followed anew on each opening, so a link may come to point elsewhere. A path
// tcp://HOST:PORT names a serial server, which has its own line settings.
func Serial(path string, cfg profile.Serial, deliver Deliver) *Device {
	return start(path, func() (s session, err error) {
		if address, isServer := profile.SerialServer(path); isServer {
			s, err = callSerialServer(address)
		} else {
			s, err = openSerial(path, cfg)
		}
		if err == nil && cfg.RS485 != nil && cfg.RS485.Echo {
			const mostBits = 12 // of a byte on the line
			s = &echoless{session: s, byteTime: mostBits * time.Second / time.Duration(mode(cfg).BaudRate)}
		}
		return s, err
	}, deliver)
}

// mode leaves InitialStatusBits nil: a pseudo-terminal has no modem lines, and
// would fail to open.
func mode(cfg profile.Serial) *serial.Mode {
	m := &serial.Mode{BaudRate: cmp.Or(cfg.Baud, 115200), DataBits: cmp.Or(cfg.DataBits, 8)}
	m.Parity = map[string]serial.Parity{"even": serial.EvenParity, "odd": serial.OddParity}[cfg.Parity]
	if cfg.StopBits == 2 {
		m.StopBits = serial.TwoStopBits
	}
	return m
}

// serialPort is what is used of [serial.Port].
type serialPort interface {
	io.ReadWriteCloser
	ResetOutputBuffer() error
}

type serialSession struct {
	port    serialPort
	release func()
	warning string // about the port, for each Up
	writing atomic.Bool
}

func openSerial(path string, cfg profile.Serial) (session, error) {
	claim, err := claimTerminal(path)
	if err != nil {
		return nil, explainSerial(err, runtime.GOOS, groupOf(path))
	}
	port, err := openPort(path, mode(cfg))
	if err != nil {
		claim.release()
		return nil, explainSerial(err, runtime.GOOS, groupOf(path))
	}
	claim.opened()
	s := &serialSession{port: port, release: claim.release, warning: claim.lowerLatency(path)}
	// The time-out is unsynchronised, so it is set before reading starts.
	err = port.SetReadTimeout(poll)
	if err == nil && cfg.RS485.UsesRTS() {
		err = claim.switchByRTS(cfg.RS485)
	}
	if err != nil {
		s.close()
		return nil, err
	}
	return s, nil
}

// read never races with Close, which the library does not survive: the read
// time-out, which shows as no bytes and no error, lets it see that ctx has ended.
func (s *serialSession) read(ctx context.Context, deliver Deliver) (err error) {
	defer func() {
		if r := recover(); r != nil { // select(2) cannot hold a descriptor from 1024 on
			err = fmt.Errorf("the process has too many files open to read a serial port (%v)", r)
		}
	}()
	deliver(hal.Traffic{Kind: hal.Up})
	if s.warning != "" {
		deliver(hal.Traffic{Kind: hal.Alarm, Reason: s.warning})
	}
	buffer := make([]byte, 4096)
	for ctx.Err() == nil {
		n, err := s.port.Read(buffer)
		if n > 0 {
			deliver(hal.Traffic{Kind: hal.Bytes, Data: buffer[:n]})
			// The next read holds this thread in a system call, so the receiver gets it first.
			runtime.Gosched()
		}
		if fault, ok := errors.AsType[*serial.PortError](err); ok && fault.Code() == serial.PortClosed {
			return errors.New("the port was unplugged or hung up")
		} else if err != nil {
			return err
		}
	}
	return nil
}

// write loops because the library may write less than all without an error.
func (s *serialSession) write(t hal.Traffic) error {
	s.writing.Store(true)
	defer s.writing.Store(false)
	for data := t.Data; len(data) > 0; {
		n, err := s.port.Write(data)
		if err != nil && !errors.Is(err, syscall.EINTR) {
			return err
		}
		data = data[n:]
	}
	return nil
}

// interrupt makes room for a stuck write, which Close would not end.
func (s *serialSession) interrupt() {
	if s.writing.Load() {
		_ = s.port.ResetOutputBuffer() // the session has failed already
	}
}

func (s *serialSession) close() {
	_ = s.port.Close() // nothing is left to do with a port that fails to close
	s.release()
}
