package hal

import (
	"fmt"
	"time"

	"evcgw/kernel"
)

// MaxComplaints bounds the rejections, alarms and changes of health that are announced
// for one link in a second, and the kernel's rejections. Further ones are only counted.
const MaxComplaints = 100

// flood watches one source of work, second by second of the gateway's time. A flood
// is announced as an alarm when it begins, and with its counts when it ends: after a
// whole second at no more than half of either limit.
type flood struct {
	second           time.Duration // the start of the one that is being counted
	load, complaints int           // in it

	on, muted bool
	// Since the second in which the flood began:
	since              time.Duration
	allLoad, unheardOf uint64
}

// measure adds traffic to a link's load.
func (g *Gateway) measure(f *flood, link string, load int) {
	g.turnSecond(f, link)
	if f.load += load; f.load > FloodRate && !f.on {
		g.beginFlood(f, link, fmt.Sprintf("%d bytes within a second, above the limit of %d", f.load, FloodRate))
	}
}

// complain announces an event unless its source has had too many.
func (g *Gateway) complain(f *flood, e Event) (announced bool) {
	g.turnSecond(f, e.Link)
	if f.complaints++; f.complaints > MaxComplaints {
		f.muted = true
	}
	if !f.muted {
		g.Announce(e)
		return true
	}
	f.unheardOf++
	if !f.on {
		g.beginFlood(f, e.Link, fmt.Sprintf("more than %d rejections and alarms within a second; further ones are only counted", MaxComplaints))
	}
	return false
}

func (g *Gateway) beginFlood(f *flood, link, reason string) {
	f.on, f.since = true, f.second
	g.Announce(alarm(link, "flooded: "+reason))
}

// turnSecond closes the second that was being counted, if it is over.
func (g *Gateway) turnSecond(f *flood, link string) {
	if g.now >= f.second+time.Second {
		g.closeSecond(f, link)
	}
}

func (g *Gateway) closeSecond(f *flood, link string) {
	skipped := g.now >= f.second+2*time.Second
	f.muted = f.muted && f.complaints > MaxComplaints/2 && !skipped
	if f.on && !f.muted && (f.load <= FloodRate/2 || skipped) {
		g.endFlood(f, link)
	} else if f.on {
		f.allLoad += uint64(f.load)
	}
	f.second, f.load, f.complaints = g.now.Truncate(time.Second), 0, 0
}

func (g *Gateway) endFlood(f *flood, link string) {
	if !f.on {
		return
	}
	reason := fmt.Sprintf("the flood is over: %d bytes in %.1f s; %d rejections and alarms were not shown",
		f.allLoad+uint64(f.load), (g.now - f.since).Seconds(), f.unheardOf)
	f.on, f.allLoad, f.unheardOf = false, 0, 0
	g.Announce(alarm(link, reason))
}

// Alarm announces trouble with something that is no link, such as a server. An empty
// reason is no trouble.
func (g *Gateway) Alarm(source, reason string) {
	if reason != "" {
		g.Announce(alarm(source, reason))
	}
}

func alarm(link, reason string) Event {
	return Event{Link: link, Event: kernel.Event{Kind: EventAlarm, Cause: kernel.Cause{Reason: reason}}}
}

func rejection(link, reason string) Event {
	return Event{Link: link, Event: kernel.Event{Kind: kernel.EventRejected, Cause: kernel.Cause{Reason: reason}}}
}
