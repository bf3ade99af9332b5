// Package modbus is a remote I/O module on Modbus/TCP. The gateway is the client, which
// polls the inputs and writes the outputs; the vehicle's fake is the module.
//
// A message is a block of coils or registers. Bit n of the message is the block's n-th coil,
// or bit n mod 16 of its register n/16.
package modbus

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"evcgw/hal"
	"evcgw/hal/fieldbus"
)

// Section describes one I/O module.
type Section struct {
	Device       string        `yaml:"device" doc:"The module's HOST or HOST:PORT; the port is 502 by default. Without it the port is simulated."`
	Stimulus     string        `yaml:"stimulus" doc:"The HOST:PORT at which bench and rack play the module; usually the same as device."`
	Unit         *uint8        `yaml:"unit" doc:"The unit identifier; 1 by default."`
	ReplyTimeout time.Duration `yaml:"reply_timeout" doc:"How long a reply may take; a third of the shortest time-out of a block by default."`
	Setup        []Setting     `yaml:"setup" doc:"Holding registers to write on each connection, in order, before the watchdog's."`
	Watchdog     *Watchdog     `yaml:"watchdog" doc:"The module's watchdog, which turns every output off when the gateway stops writing. The emergency brake needs it."`
	Receive      []Block       `yaml:"receive" doc:"The blocks that the gateway reads, once in each period."`
	Send         []Block       `yaml:"send" doc:"The blocks that the gateway writes, on each change and cyclically."`

	patience time.Duration
}

// Setting is a value for a holding register.
type Setting struct {
	Register uint16 `yaml:"register,required" doc:"Its address, counted from 0."`
	Value    uint16 `yaml:"value,required" doc:"What is written."`
}

// Watchdog describes the module's watchdog.
type Watchdog struct {
	Time     time.Duration `yaml:"time,required" doc:"The pause in writing after which the outputs go off."`
	Register *uint16       `yaml:"register" doc:"The holding register that takes the time. The gateway writes it on each connection and reads it back. Without it, set the time with the module's own tool."`
	Step     time.Duration `yaml:"step" doc:"What 1 means in that register; 1ms by default."`
}

func (w *Watchdog) step() time.Duration { return cmp.Or(w.Step, time.Millisecond) }

// setting returns the write that starts the watchdog, if the gateway is to make one.
func (w *Watchdog) setting() (Setting, bool) {
	if w == nil || w.Register == nil {
		return Setting{}, false
	}
	return Setting{*w.Register, uint16(w.Time / w.step())}, true
}

// Table is one of a module's four tables.
type Table string

// The tables.
const (
	Coils            Table = "coils"
	DiscreteInputs   Table = "discrete-inputs"
	HoldingRegisters Table = "holding-registers"
	InputRegisters   Table = "input-registers"
)

func (t Table) hasBits() bool { return t == Coils || t == DiscreteInputs }

// size returns the bytes that some of the table's items take.
func (t Table) size(count int) int {
	if t.hasBits() {
		return (count + 7) / 8
	}
	return 2 * count
}

// Block is a run of coils, inputs or registers that one request reads or writes.
type Block struct {
	Table            Table  `yaml:"table,required" enum:"coils,discrete-inputs,holding-registers,input-registers" doc:"Only coils and holding registers can be written."`
	Address          uint16 `yaml:"address,required" doc:"Of the first item, counted from 0 as on the wire: the register that a manual calls 40001 is 0."`
	Count            uint16 `yaml:"count,required" doc:"The number of items. In a block that is written, those without a signal are written as 0."`
	fieldbus.Message `yaml:",inline"`

	highFirst []words // the fields whose highest register comes first
}

// words is a run of a block's registers.
type words struct{ first, count int }

func (b *Block) title() string {
	if b.Count == 1 {
		return fmt.Sprintf("%s %d", b.Table, b.Address)
	}
	return fmt.Sprintf("%s %d to %d", b.Table, b.Address, int(b.Address)+int(b.Count)-1)
}

func (b *Block) overlaps(table Table, address, count int) bool {
	return b.Table == table && address < int(b.Address)+int(b.Count) && int(b.Address) < address+count
}

// convert turns a block's bytes on the wire into its message's, or the other way, in place.
// A register has its high byte first on the wire, and its low byte first in the message.
func (b *Block) convert(data []byte) {
	if b.Table.hasBits() {
		return
	}
	for i := range len(data) / 2 {
		if !slices.ContainsFunc(b.highFirst, func(w words) bool { return i >= w.first && i < w.first+w.count }) {
			slices.Reverse(data[2*i:][:2])
		}
	}
	for _, w := range b.highFirst {
		slices.Reverse(data[2*w.first:][:2*w.count])
	}
}

func (s *Section) unit() uint8 {
	if s.Unit == nil {
		return 1
	}
	return *s.Unit
}

func (s *Section) to(side fieldbus.Side) []Block {
	if side == fieldbus.Gateway {
		return s.Receive
	}
	return s.Send
}

// Messages implements [fieldbus.Section].
func (s *Section) Messages(to fieldbus.Side) (entries []fieldbus.Entry) {
	for i := range s.to(to) {
		b := &s.to(to)[i]
		entries = append(entries, fieldbus.Entry{Message: &b.Message, Name: "block of " + b.title()})
	}
	return entries
}

// Wiring implements [fieldbus.Section].
func (s *Section) Wiring() fieldbus.Wiring {
	return fieldbus.Wiring{
		Medium: fieldbus.TCP, Device: s.Device, Stimulus: s.Stimulus, Patience: s.patience,
		IfSilent: "the module takes the connection, but does not answer; check the port and unit",
	}
}

// Identify implements [fieldbus.Section]. A module says nothing unasked.
func (*Section) Identify(*hal.Traffic) string { return "" }

// Link implements [fieldbus.Section].
func (s *Section) Link(end fieldbus.End) fieldbus.Link {
	if end.Side == fieldbus.Gateway {
		return newClient(s, end)
	}
	return newModule(s, end)
}
