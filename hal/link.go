package hal

import (
	"cmp"
	"slices"
	"time"

	"evcgw/kernel"
	"evcgw/kernel/etcs"
)

// Link numbers a gateway's links in the order of their attachment.
type Link uint8

// LinkStatus is the health of one link, with its counters.
type LinkStatus struct {
	Name  string
	Doubt string // why the link cannot be trusted; empty while it can

	Received, Sent uint64 // pieces of traffic that carry data
	Rejected       uint64 // items that the driver refused or found to be missing
	Alarms         uint64 // reports of trouble from the device, such as an overflow
	Faults         uint64 // times that the link fell into doubt
}

// link is the [Port] and the [Wire] of one driver.
type link struct {
	LinkStatus
	g         *Gateway
	number    Link
	wire      Wire
	driver    Driver
	monitored Monitored // nil when the gateway judges the link
	radio     bool
	flood     flood
	untold    bool // a flood has hidden the last change of health
	down      string
	faulted   bool // the driver reported a fault itself during this call
}

// tiuLink is a link whose driver takes the train outputs.
type tiuLink struct {
	TIU
	link *link
}

// Attach adds a link. It calls build with the port and the wire that the driver is
// to use. A driver that is a [TIU] gets the train outputs, and an [RTM] the radio
// requests.
func (g *Gateway) Attach(name string, wire Wire, build func(Port, Wire) Driver) Link {
	l := &link{LinkStatus: LinkStatus{Name: name}, g: g, number: Link(len(g.links)), wire: wire}
	l.driver = build(l, l)
	if tiu, ok := l.driver.(TIU); ok {
		place := len(g.tius)
		if b, ok := tiu.(Braking); ok && b.HasEmergencyBrake() {
			place = 0
		}
		g.tius = slices.Insert(g.tius, place, tiuLink{tiu, l})
	}
	if rtm, ok := l.driver.(RTM); ok {
		g.rtm, l.radio = rtm, true
	}
	if l.monitored, _ = l.driver.(Monitored); l.monitored != nil {
		l.Doubt = l.monitored.Doubt()
	}
	g.links = append(g.links, l)
	return l.number
}

// Find returns the link that was attached under name.
func (g *Gateway) Find(name string) (Link, bool) {
	for _, l := range g.links {
		if l.Name == name {
			return l.number, true
		}
	}
	return 0, false
}

func (l *link) Input(in kernel.Input) {
	if _, fault := in.(kernel.Fault); fault {
		l.faulted = true
	}
	l.g.within = l
	l.g.input(in)
	l.g.within = nil
}

func (l *link) Reject(reason string) {
	l.Rejected++
	l.g.complain(&l.flood, rejection(l.Name, reason))
}

func (l *link) OdometerAt(t time.Duration) etcs.Distance { return l.g.odometer.at(t) }

// Send reaches the wire before the tap, so that a failing observer cannot hold
// back a brake command.
func (l *link) Send(t Traffic) {
	if t.Kind <= Pin {
		l.Sent++
	}
	l.wire.Send(t)
	if len(l.g.taps) > 0 {
		l.g.tapSent(Step{Kind: Sent, Link: l.number, Traffic: t})
	}
}

// note counts traffic before the driver sees it.
func (l *link) note(t *Traffic) {
	l.g.measure(&l.flood, l.Name, t.load())
	switch t.Kind {
	case Up:
		l.down = ""
	case Down:
		if !l.radio {
			l.down = cmp.Or(t.Reason, "the link is lost")
		}
	case Alarm:
		l.Alarms++
		l.g.complain(&l.flood, alarm(l.Name, t.Reason))
	default:
		l.Received++
	}
}

// check follows the link's health after a call into its driver.
func (l *link) check() {
	doubt, told := l.down, l.faulted
	l.faulted = false
	if l.monitored != nil {
		doubt = l.monitored.Doubt()
	}
	if doubt != l.Doubt || l.untold && !l.flood.muted {
		l.changeHealth(doubt, told)
	}
}

// changeHealth announces a link's health. told says that the driver has reported a fault itself.
func (l *link) changeHealth(doubt string, told bool) {
	fell := l.Doubt == "" && doubt != ""
	l.Doubt = doubt
	l.untold = !l.g.complain(&l.flood, Event{Link: l.Name, Event: kernel.Event{Kind: EventLink, On: doubt == "", Cause: kernel.Cause{Reason: doubt}}})
	if fell {
		l.Faults++
		if !told && l.g.powered {
			l.g.stepKernel(kernel.Fault{Source: l.Name, Reason: doubt})
		}
	}
}
