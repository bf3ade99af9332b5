package main

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"time"
)

// Messages of Subset-094.
const (
	powerUp       = "\x02\x00\x70\x00\x00\x00\x17" // SIM-2
	powerDown     = "\x02\x00\x70\x00\x00\x00\x1b"
	systemFailure = "\x03\x00\x70\x00\x00\x00\x37"                                 // SIM-3
	standstill    = "\x3c\x00\xf0\x00\x00\x00\x24\x00\x00\x00\x01\x00\x00\x20\x00" // ODO-1
	unknown       = "\xee\x00\x30"
)

const (
	failures   = 100 // timed with and without each flood
	floodRatio = 20
)

// flood times a failure's way to the brake, idle and with each other link flooded.
func (s *session) flood() error {
	request := func(path string) string { return "GET " + path + " HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n" }
	for _, f := range []struct {
		link, message string
		connections   int
	}{
		{"ODO", standstill, 1}, {"TIU-3", unknown, 1}, {"CMD", unknown, 1}, {"DMI", request("/"), 8}, {"metrics", request("/metrics"), 8},
	} {
		idle, flooded, err := s.underFlood(f.link, f.message, f.connections)
		if err != nil {
			return fmt.Errorf("%s: %w", f.link, err)
		}
		ratio := quantile(flooded, 0.5) / quantile(idle, 0.5)
		row{
			"SIM-3 to brake, " + f.link + " flooded, median", fmt.Sprintf("%.0f µs, most %.0f µs", quantile(flooded, 0.5), quantile(flooded, 0.999)),
			fmt.Sprintf("idle %.0f µs", quantile(idle, 0.5)), times(ratio), fmt.Sprintf("at most %dx", floodRatio), verdict(ratio <= floodRatio),
		}.print()
	}
	return nil
}

func (s *session) underFlood(link, message string, connections int) (idle, flooded []float64, err error) {
	l, err := s.startLaboratory()
	if err != nil {
		return nil, nil, err
	}
	defer func() { err = errors.Join(err, l.close()) }()
	if idle, err = l.timeFailures(); err != nil {
		return nil, nil, err
	}
	for range connections {
		conn, err := l.dial(link)
		if err != nil {
			return nil, nil, err
		}
		go func() { _, _ = io.Copy(io.Discard, conn) }() // both end with the connection
		go func() {
			many := bytes.Repeat([]byte(message), 1000)
			for err := error(nil); err == nil; {
				_, err = conn.Write(many)
			}
		}()
	}
	select {
	case <-l.flooded:
	case <-time.After(10 * time.Second):
		return nil, nil, errors.New("the gateway reports no flood")
	}
	flooded, err = l.timeFailures()
	return idle, flooded, err
}

// laboratory is a gateway on the test adaptor, in a process of its own, with a capture.
type laboratory struct {
	gateway   *exec.Cmd
	addresses map[string]string // by interface
	flooded   chan struct{}     // has a value once the gateway has reported a flood
	opened    []net.Conn
	sim       net.Conn
	brakes    *bufio.Reader
}

func (s *session) startLaboratory() (*laboratory, error) {
	l := &laboratory{addresses: map[string]string{}, flooded: make(chan struct{}, 1)}
	l.gateway = exec.CommandContext(s.ctx, s.evcgw, "run", "--profile", "subset094", "--format", "json",
		"--dmi", ":0", "--metrics", ":0", "--capture", filepath.Join(s.dir, "flood.pcapng"), "--overwrite")
	events, err := l.gateway.StdoutPipe()
	if err != nil {
		return nil, err
	}
	if err := l.gateway.Start(); err != nil {
		return nil, err
	}
	lines := bufio.NewScanner(events)
	for l.addresses["DMI"] == "" && lines.Scan() { // it is the last to be announced
		var event struct{ Interface, Address string }
		if json.Unmarshal(lines.Bytes(), &event) == nil {
			l.addresses[event.Interface] = event.Address
		}
	}
	go func() {
		for lines.Scan() {
			if bytes.Contains(lines.Bytes(), []byte(`"reason":"flooded: `)) && len(l.flooded) == 0 {
				l.flooded <- struct{}{}
			}
		}
	}()
	var brakes net.Conn
	if l.sim, err = l.dial("SIM"); err == nil {
		brakes, err = l.dial("TIU-2")
	}
	if err != nil {
		return nil, errors.Join(err, l.close())
	}
	l.brakes = bufio.NewReader(brakes)
	return l, nil
}

func (l *laboratory) dial(name string) (net.Conn, error) {
	conn, err := net.Dial("tcp", l.addresses[name])
	if err != nil {
		return nil, err
	}
	l.opened = append(l.opened, conn)
	return conn, conn.SetDeadline(time.Now().Add(30 * time.Second))
}

// timeFailures returns the microseconds from each SIM-3 to the brake command on TIU-2.
func (l *laboratory) timeFailures() (took []float64, err error) {
	for range failures {
		if err := l.order(powerDown+powerUp, false); err != nil {
			return nil, err
		}
		time.Sleep(idle)
		start := time.Now()
		if err := l.order(systemFailure, true); err != nil {
			return nil, err
		}
		took = append(took, time.Since(start).Seconds()*1e6)
	}
	return took, nil
}

// order sends on SIM, and reads TIU-2 until the emergency brake is as wanted.
func (l *laboratory) order(messages string, braking bool) error {
	const brakeCommand, applied = 22, 1
	if _, err := io.WriteString(l.sim, messages); err != nil {
		return err
	}
	for {
		var header [3]byte
		if _, err := io.ReadFull(l.brakes, header[:]); err != nil {
			return err
		}
		if header[0] == brakeCommand && (header[2]&3 == applied) == braking {
			return nil
		}
		length := int(header[1])<<4 | int(header[2]>>4)
		if _, err := l.brakes.Discard(length - len(header)); err != nil {
			return err
		}
	}
}

func (l *laboratory) close() (err error) {
	for _, conn := range l.opened {
		err = errors.Join(err, conn.Close())
	}
	return errors.Join(err, l.gateway.Process.Signal(os.Interrupt), l.gateway.Wait())
}
