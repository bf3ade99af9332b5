package modbus

import (
	"cmp"
	"fmt"
	"math"
	"net"
	"slices"
	"strconv"
	"strings"
	"time"

	"evcgw/hal/fieldbus"
	"evcgw/hal/signals"
)

const (
	usualPort   = "502"
	maxSettings = 32
)

// Check implements [fieldbus.Section].
func (s *Section) Check(c *fieldbus.Checker, key string) {
	c.Stimulus(key, s.Device, s.Stimulus)
	checkAddress(c, key+".device", &s.Device)
	if checkAddress(c, key+".stimulus", &s.Stimulus); s.Stimulus != "" {
		c.Take(key+".stimulus", "the TCP address "+s.Stimulus)
	}
	c.Require(len(s.Setup) <= maxSettings, key+".setup", "has more than %d registers", maxSettings)
	var sound []*Block
	shortest := time.Minute
	fieldbus.EachMessage(c, key, s.Receive, s.Send, func(at string, b *Block, to fieldbus.Side) {
		if !b.check(c, at, to) {
			return
		}
		for _, other := range sound {
			c.Require(!other.overlaps(b.Table, int(b.Address), int(b.Count)), at, "%s overlap %s", b.title(), other.title())
		}
		if to == fieldbus.Vehicle {
			s.checkOutputs(c, key, at, b)
		}
		sound, shortest = append(sound, b), min(shortest, b.Silence())
	})
	s.ReplyTimeout = cmp.Or(s.ReplyTimeout, max(shortest/3, time.Millisecond))
	c.Between(key+".reply_timeout", s.ReplyTimeout, time.Millisecond, time.Minute)
	s.patience = shortest
	if w := s.Watchdog; w != nil {
		s.patience = min(shortest, w.Time)
		c.Between(key+".watchdog.time", w.Time, 10*time.Millisecond, 10*time.Second)
		c.Require(w.step() > 0 && w.Time%w.step() == 0 && w.Time/w.step() <= math.MaxUint16, key+".watchdog.step", "must go into time a whole number of times, at most 65535")
	}
	s.patience = max(s.patience, s.ReplyTimeout)
}

// checkAddress gives an address its port.
func checkAddress(c *fieldbus.Checker, key string, address *string) {
	if *address == "" {
		return
	}
	if !strings.Contains(*address, ":") {
		*address = net.JoinHostPort(*address, usualPort)
	}
	host, port, errSplit := net.SplitHostPort(*address)
	number, errPort := strconv.ParseUint(port, 10, 16)
	c.Require(errSplit == nil && errPort == nil && number != 0 && host != "" && !strings.ContainsAny(host, "/ "), key, "must be HOST or HOST:PORT, such as 10.0.0.5:502")
}

func (b *Block) check(c *fieldbus.Checker, key string, to fieldbus.Side) bool {
	function := b.Table.reader()
	if to == fieldbus.Vehicle {
		function = b.Table.writer()
	}
	multiplexed := slices.ContainsFunc(b.Signals, func(f fieldbus.SignalField) bool { return f.When != nil })
	if !c.Require(function != 0, key+".table", "%s cannot be written; use coils or holding-registers", b.Table) ||
		!c.Require(b.Count > 0 && int(b.Count) <= function.most() && int(b.Address)+int(b.Count) <= 1<<16, key+".count", "must be 1 to %d, and end by address 65535", function.most()) ||
		!c.Require(b.Length == 0, key+".length", "count gives the length; leave it out") ||
		!c.Require(b.Counter == nil && b.Checksum == nil && b.Match == nil && !multiplexed, key, "a block has no counter, checksum, match or when") {
		return false
	}
	b.Length = b.Table.size(int(b.Count))
	for i := range b.Signals {
		b.orderWords(c, fmt.Sprintf("%s.signals[%d].byte_order", key, i), &b.Signals[i])
	}
	if !c.Message(key, &b.Message, to, b.Length) {
		return false
	}
	for i, f := range b.Signals {
		c.Require(!b.Table.hasBits() || *f.Start+f.Bits <= int(b.Count), fmt.Sprintf("%s.signals[%d]", key, i), "%v lies beyond the block's %d items", f.Signal, b.Count)
	}
	return true
}

// orderWords notes a field whose highest register comes first. The link turns its
// registers round, so that in the message it is little-endian like the others.
func (b *Block) orderWords(c *fieldbus.Checker, key string, f *fieldbus.SignalField) {
	if f.ByteOrder != "big" || f.Start == nil {
		return
	}
	if f.Float {
		f.Bits = cmp.Or(f.Bits, 32)
	}
	whole := !b.Table.hasBits() && f.Bits > 0 && f.Bits%16 == 0 && *f.Start%16 == 0
	if !c.Require(whole, key, "big puts the highest register first, so start and bits must be multiples of 16, in a table of registers") {
		return
	}
	f.ByteOrder = "little"
	if w := (words{*f.Start / 16, f.Bits / 16}); !slices.Contains(b.highFirst, w) {
		b.highFirst = append(b.highFirst, w)
	}
}

// checkOutputs makes sure that a dead gateway ends in a brake: the watchdog turns every output to 0.
func (s *Section) checkOutputs(c *fieldbus.Checker, section, key string, b *Block) {
	if w := s.Watchdog; w != nil && w.Register != nil {
		c.Require(!b.overlaps(HoldingRegisters, int(*w.Register), 1), key, "%s include the watchdog's register", b.title())
	}
	for i, f := range b.Signals {
		at := fmt.Sprintf("%s.signals[%d]", key, i)
		off, listed := f.Values[0]
		if f.Values == nil {
			off, listed = f.Offset, true
		}
		if !c.Require(listed, at+".values", "needs a value for the code 0, which the module's outputs have when it starts") || f.Signal != signals.EmergencyBrake {
			continue
		}
		c.Require(off == 1, at, "the emergency brake must be active low: the module's watchdog and a broken wire turn an output off, and both must brake")
		if c.Require(s.Watchdog != nil, section, "needs a watchdog: without one the module keeps the emergency brake released when the gateway dies") {
			c.Require(s.Watchdog.Time >= 2*b.Period, section+".watchdog.time", "must be at least %v, two periods of the emergency brake's block", 2*b.Period)
		}
	}
}
