package main

import (
	"net"
	"os"
	"strconv"
	"time"
)

// serviceManager sends systemd the notices of sd_notify(3), from a goroutine of its own.
type serviceManager struct {
	notices  chan string
	sent     chan struct{}
	interval time.Duration // between two signs of life; 0 without a watchdog
	due      time.Duration
}

// findServiceManager returns nil if no manager has asked for notices.
func findServiceManager(complain func(error)) *serviceManager {
	socket := os.Getenv("NOTIFY_SOCKET")
	if socket == "" {
		return nil
	}
	m := &serviceManager{notices: make(chan string, 4), sent: make(chan struct{})}
	if pid := os.Getenv("WATCHDOG_PID"); pid == "" || pid == strconv.Itoa(os.Getpid()) {
		limit, _ := strconv.ParseUint(os.Getenv("WATCHDOG_USEC"), 10, 48) // 0 if there is none
		m.interval = time.Duration(limit) * time.Microsecond / 4
	}
	go func() {
		defer close(m.sent)
		told := false
		for notice := range m.notices {
			if err := sendNotice(socket, notice); err != nil && !told {
				complain(err)
				told = true
			}
		}
	}()
	return m
}

// sendNotice connects anew each time, since the manager may have been restarted.
func sendNotice(socket, notice string) error {
	conn, err := net.Dial("unixgram", socket)
	if err != nil {
		return err
	}
	defer conn.Close() //nolint:errcheck // a datagram is sent or not by then

	_ = conn.SetWriteDeadline(time.Now().Add(200 * time.Millisecond)) // fails only once closed
	_, err = conn.Write([]byte(notice))
	return err
}

func (m *serviceManager) notify(notice string) {
	select {
	case m.notices <- notice:
	default: // the manager is not reading
	}
}

// cycle gives a sign of life when one is due. It runs on the gateway's goroutine, so
// that the signs end when that is stuck.
func (m *serviceManager) cycle(now time.Duration) {
	if m.interval > 0 && now >= m.due {
		m.due = now + m.interval
		m.notify("WATCHDOG=1")
	}
}

// Close says that the service is ending.
func (m *serviceManager) Close() error {
	m.notify("STOPPING=1")
	close(m.notices)
	<-m.sent
	return nil
}

// tellSystemd says that the gateway has started, and from then on that it runs.
func (s *runSession) tellSystemd() {
	m := findServiceManager(func(err error) { s.out.Notef("NOTIFY_SOCKET: %v", err) })
	if m == nil {
		return
	}
	m.notify("READY=1")
	s.closers = append(s.closers, m)
	s.console.EachCycle = append(s.console.EachCycle, func() { m.cycle(s.rig.Now()) })
}
