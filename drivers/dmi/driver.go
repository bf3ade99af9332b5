// Package dmi puts the kernel's driver machine interface, and a panel with the
// state of the rack, on a [Screen]: a browser through [Server], or the [Fake].
//
// The screen only draws the kernel's model and sends key presses. It is served by
// goroutines of its own, and nothing that it does or fails to do holds the gateway up.
package dmi

import (
	"time"

	"evcgw/hal"
	"evcgw/kernel"
	model "evcgw/kernel/dmi"
)

// Screen is the wire of the display. Its methods never block.
type Screen interface {
	// Watched reports whether anyone would see a frame.
	Watched() bool
	// Show replaces the frame that is shown. Nobody changes f afterwards.
	Show(f *Frame)
	// Next returns the oldest command that waits.
	Next() (Command, bool)
}

// Desk is the driver's desk of a simulated train.
type Desk interface {
	// Controls returns the controls as they stand.
	Controls() Controls
	// Operate moves one control.
	Operate(o Operation)
}

// PartialDesk is a [Desk] on which some controls may do nothing.
type PartialDesk interface {
	Desk
	// Disabled returns the controls that do nothing now.
	Disabled() []Control
}

// framePeriod is the least time between two frames that no command asked for.
const framePeriod = 100 * time.Millisecond

// Driver is the protocol half. Use it on the gateway's goroutine only.
type Driver struct {
	gateway *hal.Gateway
	screen  Screen
	desk    Desk
	display *model.Model
	log     log
	due     time.Duration
	keys    uint64 // taken so far
}

// New joins a screen to a gateway that has not started. desk is nil when the
// train is not simulated.
func New(g *hal.Gateway, screen Screen, desk Desk) *Driver {
	d := &Driver{gateway: g, screen: screen, desk: desk, display: &model.Model{}}
	g.Observe(hal.Observer{Event: d.log.addEvent, Kernel: func(now time.Duration, in kernel.Input, out *kernel.Outputs) {
		d.display = out.Display
		d.log.addTraffic(now, in, out)
	}})
	return d
}

// Cycle carries out the commands that wait, and shows a frame when one is due.
func (d *Driver) Cycle(now time.Duration) {
	if server, ok := d.screen.(*Server); ok {
		d.gateway.Alarm("DMI", server.gate.News(now))
	}
	for range MaxCommands {
		c, waiting := d.screen.Next()
		if !waiting {
			break
		}
		d.due = now
		if c.Key != nil {
			d.gateway.Enter(now, kernel.Driver{Key: *c.Key})
			d.keys++
		} else if d.desk != nil {
			d.desk.Operate(*c.Desk)
		}
	}
	if now < d.due || !d.screen.Watched() {
		return
	}
	d.due = now - now%framePeriod + framePeriod
	f := &Frame{display: d.display.Clone(), status: d.gateway.Status(), events: d.log.events, traffic: d.log.traffic, keys: d.keys}
	if d.desk != nil {
		f.controls = new(d.desk.Controls())
	}
	if partial, ok := d.desk.(PartialDesk); ok {
		f.disabled = partial.Disabled()
	}
	d.screen.Show(f)
}
