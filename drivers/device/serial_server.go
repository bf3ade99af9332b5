package device

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"time"
)

// serverSession is the connection with a serial server in its raw TCP mode.
type serverSession struct{ streamSession }

func callSerialServer(address string) (session, error) {
	// A server that loses its power closes no connection, and a BTM may have no heartbeat.
	probes := net.KeepAliveConfig{Enable: true, Idle: time.Second, Interval: time.Second, Count: 3}
	dialer := net.Dialer{Timeout: closeLimit / 2, KeepAliveConfig: probes}
	conn, err := dialer.Dial("tcp", address)
	if err != nil {
		if fault, ok := errors.AsType[*net.OpError](err); ok {
			err = fault.Err // the rest repeats the address
		}
		return nil, fmt.Errorf("the serial server does not answer (%w); check its address and port, and that it is in its TCP server mode", err)
	}
	return serverSession{streamSession{conn}}, nil
}

func (s serverSession) read(ctx context.Context, deliver Deliver) error {
	err := s.streamSession.read(ctx, deliver)
	if errors.Is(err, io.EOF) {
		return errors.New("the serial server hung up; most serve one client at a time")
	}
	return err
}
