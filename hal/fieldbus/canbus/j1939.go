package canbus

import (
	"cmp"

	"evcgw/hal/fieldbus"
)

// J1939 gives an identifier by its parts (SAE J1939-21).
type J1939 struct {
	Enabled     *bool   `yaml:"j1939" doc:"The identifier is read as J1939's; by default if there is a pgn, or if the DBC file says so."`
	PGN         *uint32 `yaml:"pgn" doc:"The J1939 parameter group number, instead of an id."`
	Source      *uint8  `yaml:"source" doc:"The J1939 sender's address. Without it a message is received from any one sender."`
	Destination *uint8  `yaml:"destination" doc:"For a J1939 group that has one. Without it a message is sent to all, and received whomever it is for."`
	Priority    *uint8  `yaml:"priority" doc:"0 to 7, for sending; 6 by default. A J1939 message is received at any priority."`
}

// The parts of a J1939 identifier.
const (
	sourceBits      = 0xFF
	destinationBits = 0xFF << 8
	priorityBits    = 7 << 26
	maxGroup        = 1<<18 - 1

	nullAddress     = 0xFE // stands for any node in a DBC file
	globalAddress   = 0xFF
	defaultPriority = 6
)

// isAddressed reports whether a group's identifier has a destination (PDU1).
func isAddressed(group uint32) bool { return group>>8&0xFF < 0xF0 }

// groupOf returns the parameter group number in an identifier.
func groupOf(id uint32) uint32 {
	group := id >> 8 & maxGroup
	if isAddressed(group) {
		return group &^ 0xFF
	}
	return group
}

// split takes from an identifier the parts that the profile does not give.
func (j *J1939) split(id uint32, to fieldbus.Side) {
	j.PGN = new(groupOf(id))
	j.Priority = cmp.Or(j.Priority, new(uint8(id>>26&7)))
	if source := uint8(id); source != nullAddress || to == fieldbus.Vehicle {
		j.Source = cmp.Or(j.Source, &source)
	}
	if destination := uint8(id >> 8); isAddressed(*j.PGN) && (destination != nullAddress || to == fieldbus.Vehicle) {
		j.Destination = cmp.Or(j.Destination, &destination)
	}
}

// checkJ1939 makes the identifier of a J1939 message, and leaves any other alone.
func (m *Message) checkJ1939(c *fieldbus.Checker, key string, to fieldbus.Side) bool {
	hasParts := m.PGN != nil || m.Source != nil || m.Destination != nil || m.Priority != nil
	if enabled := *cmp.Or(m.Enabled, &hasParts); !enabled {
		return c.Require(!hasParts, key+".j1939", "is false, so leave out pgn, source, destination and priority")
	}
	switch {
	case m.ID == nil && m.PGN == nil:
		return true // reported as a message without an identifier
	case m.ID != nil && !c.Require(m.PGN == nil, key+".pgn", "the id or the DBC file gives it; leave it out"),
		m.ID != nil && !c.Require(m.Extended && *m.ID < 1<<29, key, "J1939 needs an extended identifier, of 29 bits"):
		return false
	case m.ID != nil:
		m.split(*m.ID, to)
	}
	group, priority := *m.PGN, *cmp.Or(m.Priority, new(uint8(defaultPriority)))
	if !c.Require(group <= maxGroup && groupOf(group<<8) == group, key+".pgn", "is at most %d, and ends in 0x00 if the group has a destination", maxGroup) ||
		!c.Require(priority <= 7, key+".priority", "must be 0 to 7") ||
		!c.Require(m.Destination == nil || isAddressed(group), key+".destination", "PGN %d is for all nodes and has none", group) ||
		!c.Require(m.Source != nil || to == fieldbus.Gateway, key, "needs source, the gateway's own J1939 address") {
		return false
	}
	id := uint32(priority)<<26 | group<<8 | uint32(*cmp.Or(m.Source, new(uint8(nullAddress))))
	m.ignored = priorityBits
	if m.Source == nil {
		m.ignored |= sourceBits
	}
	if isAddressed(group) {
		id |= uint32(*cmp.Or(m.Destination, new(uint8(globalAddress)))) << 8
	}
	if isAddressed(group) && m.Destination == nil {
		m.ignored |= destinationBits
	}
	m.ID, m.Extended = &id, true
	return true
}
