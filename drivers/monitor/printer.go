// Package monitor shows a running gateway to people and to Prometheus, without ever
// making it wait.
package monitor

import (
	"fmt"
	"io"
	"runtime"
	"strings"
	"sync/atomic"
	"time"
	"unicode/utf8"

	"evcgw/hal"
	"evcgw/hal/text"
)

const (
	// MaxUnprinted bounds the lines that wait for a slow reader. Those beyond it are
	// dropped, and their number is said.
	MaxUnprinted = 4096
	// closeLimit is how long Close waits for a reader that has stopped reading.
	closeLimit = 2 * time.Second
	// eraseLine returns to the start of a terminal's line and clears it.
	eraseLine = "\r\x1b[K"
)

// Printer writes results, notes and a status line from a goroutine of its own. Its
// methods never block, and may be called from any goroutine until Close.
type Printer struct {
	out, log io.Writer
	lines    chan line
	status   chan string
	dropped  atomic.Int64
	stop     chan struct{}
	done     chan struct{}
	shown    string
	plain    bool // the terminal may not know escape sequences
	failed   bool
}

type line struct {
	text   string
	result bool
}

// NewPrinter returns a printer of results to out, and of all else to log.
func NewPrinter(out, log io.Writer) *Printer {
	p := &Printer{out: out, log: log, lines: make(chan line, MaxUnprinted), status: make(chan string, 1), stop: make(chan struct{}), done: make(chan struct{})}
	p.plain = runtime.GOOS == "windows"
	go p.run()
	return p
}

// Write queues whole lines of results.
func (p *Printer) Write(lines []byte) (int, error) {
	p.queue(line{string(lines), true})
	return len(lines), nil
}

// Notef queues one line for the log.
func (p *Printer) Notef(format string, args ...any) {
	p.queue(line{text: "evcgw: " + text.Line(fmt.Sprintf(format, args...)) + "\n"})
}

func (p *Printer) queue(l line) {
	select {
	case p.lines <- l:
	default:
		p.dropped.Add(1)
	}
}

// Status replaces the line that stays at the bottom of the log, which must be a terminal.
func (p *Printer) Status(status string) {
	select {
	case p.status <- status:
	default:
	}
}

// Close prints what is queued, unless the reader has stopped reading.
func (p *Printer) Close() error {
	close(p.stop)
	select {
	case <-p.done:
	case <-time.After(closeLimit):
	}
	return nil
}

func (p *Printer) run() {
	defer close(p.done)
	for {
		select {
		case l := <-p.lines:
			p.print(l)
		case status := <-p.status:
			fmt.Fprint(p.log, p.erasure(), status)
			p.shown = status
		case <-p.stop:
			for len(p.lines) > 0 {
				p.print(<-p.lines)
			}
			if p.shown != "" {
				fmt.Fprint(p.log, p.erasure())
			}
			return
		}
	}
}

// erasure returns what clears the status line.
func (p *Printer) erasure() string {
	if p.plain {
		return "\r" + strings.Repeat(" ", utf8.RuneCountInString(p.shown)) + "\r"
	}
	return eraseLine
}

func (p *Printer) print(l line) {
	if p.shown != "" {
		fmt.Fprint(p.log, p.erasure())
		defer fmt.Fprint(p.log, p.shown)
	}
	if !l.result {
		fmt.Fprint(p.log, l.text)
	} else if _, err := io.WriteString(p.out, l.text); err != nil && !p.failed {
		p.failed = true
		fmt.Fprintln(p.log, "evcgw: events can no longer be printed, but the run goes on:", err)
	}
	if len(p.lines) == 0 && p.dropped.Load() > 0 {
		fmt.Fprintf(p.log, "evcgw: %d lines were dropped, because the output was not read in time\n", p.dropped.Swap(0))
	}
}

func levelOf(s *hal.Status) string {
	if !s.LevelKnown {
		return "unknown"
	}
	return s.Level.String()
}

// StatusLine describes a gateway in fewer than width characters.
func StatusLine(s *hal.Status, width int) string {
	brake := "brakes off"
	if s.Outputs.EmergencyBrake {
		brake = "EMERGENCY BRAKE"
	} else if s.Outputs.ServiceBrake {
		brake = "SERVICE BRAKE"
	}
	state := levelOf(s) + "/" + s.Mode.String()
	if !s.Powered {
		state = "no power"
	}
	links := "links ok"
	var doubted []string
	for _, l := range s.Links {
		if l.Doubt != "" {
			doubted = append(doubted, l.Name)
		}
	}
	if len(doubted) > 0 {
		links = "DOWN: " + strings.Join(doubted, " ")
	}
	status := fmt.Sprintf("%v  %s  %.0f km/h  %.0f m  %s  %s", s.Time.Truncate(time.Second), state, s.Odometry.Speed.Abs().KMH(), s.Odometry.Position, brake, links)
	return status[:max(0, min(len(status), width-1))]
}
