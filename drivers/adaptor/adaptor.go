// Package adaptor is the test adaptor of Subset-094 v3.1.0, through which a
// reference laboratory powers the on-board, plays its train interface and odometry,
// and reads its outputs and juridical records.
//
// [Adaptor] is the protocol half, [Server] the socket below it, and [Fake] the
// laboratory's end.
package adaptor

import (
	"cmp"
	"fmt"
	"time"

	"evcgw/drivers/adaptor/internal/message"
	"evcgw/hal"
	"evcgw/hal/profile"
	"evcgw/kernel"
)

// Adaptor holds what its links share. It is a [hal.Recorder], for JRI.
type Adaptor struct {
	// Erased is what the on-board is left with when the start of a test erases its data.
	Erased kernel.Retained

	section profile.Adaptor
	links   []*link
	inputs  kernel.TrainInputs
	powered bool
}

// New returns an adaptor without links, for a gateway that starts with or without power.
func New(section profile.Adaptor, powered bool) *Adaptor {
	return &Adaptor{section: section, powered: powered}
}

// Link returns the driver of one of the section's links. It is also a [hal.TIU]
// and [hal.Monitored].
func (a *Adaptor) Link(section profile.AdaptorLink, port hal.Port, wire hal.Wire) hal.Driver {
	l := &link{adaptor: a, section: section, port: port, wire: wire}
	l.stream.Serial, l.open = section.IsSerial(), section.IsSerial()
	a.links = append(a.links, l)
	return l
}

// Record sends a Subset-027 record to JRI, if the facility is connected to it.
func (a *Adaptor) Record(_ time.Duration, record []byte) {
	for _, l := range a.links {
		if l.open && l.section.Carries(profile.InterfaceJRI) {
			l.send(message.Message{ID: message.Record, Body: string(record)})
		}
	}
}

// power follows SIM-2. Between tests the facility may hang up and pause its
// odometry, so each power cycle starts without the doubts of the one before.
func (a *Adaptor) power(on bool) {
	if on == a.powered {
		return
	}
	a.powered = on
	for _, l := range a.links {
		l.odometer = odometer{}
		if !l.section.IsSerial() {
			l.lost = ""
		}
	}
}

// link is the driver of one socket or serial line.
type link struct {
	adaptor *Adaptor
	section profile.AdaptorLink
	port    hal.Port
	wire    hal.Wire
	stream  message.Stream

	open         bool
	lost         string
	failedSignal string
	odometer     odometer
	wanted, told outputs
}

func (l *link) Receive(now time.Duration, t hal.Traffic) {
	switch t.Kind {
	case hal.Bytes:
		l.stream.Feed(t.Data, func(m message.Message, err error) {
			if err = cmp.Or(err, l.admit(m.ID)); err != nil {
				l.port.Reject(err.Error())
				return
			}
			l.take(now, m)
		})
	case hal.Up:
		l.stream.Reset()
		l.open, l.lost, l.told = true, "", outputs{}
		l.publish()
	case hal.Down:
		if l.stream.Reset() {
			l.port.Reject("the link ended in the middle of a message")
		}
		l.open = false
		if l.section.Carries(profile.InterfaceTIU1, profile.InterfaceTIU2, profile.InterfaceODO) {
			l.lost = cmp.Or(t.Reason, "the link is lost")
		}
	}
}

// admit refuses a message that this link does not take.
func (l *link) admit(id message.ID) error {
	switch layout := id.Layout(); {
	case !layout.Inbound:
		return fmt.Errorf("%v is an output of the on-board", id)
	case !l.section.Carries(layout.Interface):
		return fmt.Errorf("%v belongs on %s", id, layout.Interface)
	case layout.Opaque:
		return fmt.Errorf("%v is optional, and this adaptor does not take it: put train data in the profile", id)
	}
	return nil
}

func (l *link) Tick(now time.Duration) {
	if limit := l.adaptor.section.OdometryLimit(); l.odometer.supervised && l.odometer.doubt == "" && now-l.odometer.last > limit {
		l.odometer.doubt = fmt.Sprintf("no ODO-1 for more than %v", limit)
	}
}

func (l *link) Command(_ time.Duration, out *kernel.TrainOutputs) {
	if l.wanted = describe(out); l.open {
		l.publish()
	}
}

// HasEmergencyBrake implements [hal.Braking].
func (l *link) HasEmergencyBrake() bool { return l.section.Carries(profile.InterfaceTIU2) }

func (l *link) Doubt() string {
	if !l.adaptor.powered && !l.section.IsSerial() {
		return ""
	}
	return cmp.Or(l.lost, l.failedSignal, l.odometer.doubt)
}

func (l *link) send(m message.Message) {
	l.wire.Send(hal.Traffic{Kind: hal.Bytes, Data: l.stream.Encode(m), Urgent: m.ID == message.BrakeCommand})
}
