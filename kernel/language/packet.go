package language

import (
	"evcgw/kernel/internal/codec"
	"evcgw/kernel/internal/vars"
)

// Packet is a pointer to one of this package's packet structs.
type Packet interface {
	// Number returns NID_PACKET.
	Number() uint8
	// Direction returns Q_DIR, or Both for a packet that has none.
	Direction() Direction
	layout(c *coder)
}

// Header is what every track-to-train packet but packet 0 starts with (7.3.3.2.1).
type Header struct {
	Dir Direction // Q_DIR
}

// Direction returns Q_DIR.
func (h *Header) Direction() Direction { return h.Dir }

// SetDirection sets Q_DIR.
func (h *Header) SetDirection(d Direction) { h.Dir = d }

func (h *Header) header() *Header { return h }

// undirected marks a packet that has no Q_DIR.
type undirected struct{}

// Direction returns Both.
func (undirected) Direction() Direction { return Both }

// Find returns the first packet of type P, as in Find[*Linking](packets), or nil.
func Find[P Packet](packets []Packet) P {
	for _, p := range packets {
		if found, ok := p.(P); ok {
			return found
		}
	}
	var none P
	return none
}

// UnknownPacket is a packet whose content is skipped: one of a newer system
// version (3.17.3.11), or packet 76 of version 1 (6.6.3.2.3).
type UnknownPacket struct {
	Header
	ID   uint8 // NID_PACKET
	Data Opaque
}

// Number returns NID_PACKET.
func (p *UnknownPacket) Number() uint8 { return p.ID }

func (p *UnknownPacket) layout(c *coder) { c.Rest(vars.OtherData, c.length, &p.Data) }

const (
	externalData     = 44  // ends with bits that ETCS does not define, in both directions
	endOfInformation = 255 // 7.4.4.1
)

// packet passes one packet: p when writing, otherwise the next, which it returns.
// It returns nil at packet 255 and after a fault.
func (c *coder) packet(set *packetSet, p Packet) Packet {
	start := c.Pos()
	var number uint8
	if p != nil {
		number = p.Number()
	}
	raw(c, set.variable, &number)
	if !c.OK() || number == endOfInformation {
		return nil
	}
	if p = c.instance(set, number, p, start); p == nil {
		return nil
	}
	c.Enter("packet", int(number))
	defer c.Leave()
	c.country = c.home
	if _, bare := p.(*CoverMarker); bare { // 7.3.3.5
		p.layout(c)
	} else {
		if h, ok := p.(interface{ header() *Header }); ok && !set.fromTrain {
			raw(c, vars.QDir, &h.header().Dir)
		}
		c.length = c.BeginLength(vars.LPacket, start, 1)
		p.layout(c)
		c.EndLength(c.length)
	}
	if !c.OK() {
		return nil
	}
	return p
}

// instance returns the value that holds packet number, or nil after a fault.
func (c *coder) instance(set *packetSet, number uint8, p Packet, start int) Packet {
	kind := &set.kinds[number]
	known := c.knows(kind.versions, set.variable.Name, vars.QDir, vars.LPacket)
	if number == 0 && !set.fromTrain && !c.Version1 { // the same in every later version (8.4.2.4 of SRS 4.0.0)
		known = true
	}
	_, unknown := p.(*UnknownPacket)
	switch {
	case unknown:
		return p
	case c.Writing() && (!known || !kind.holds(p)):
		c.Fail(codec.Structure, set.variable.Name, start, "%T is no %s packet of system version %v", p, set.name(), c.version)
	case c.Writing():
		return p
	case known:
		return kind.make()
	case !c.Reading(), c.version > V20, c.Version1 && number == 76 && !set.fromTrain: // 3.17.3.11, 6.6.3.2.3
		c.skipped = true
		return &UnknownPacket{ID: number}
	default:
		c.Fail(codec.Spare, set.variable.Name, start, "%d is no %s packet of system version %v", number, set.name(), c.version)
	}
	return nil
}

// appendPacket starts a list with room for the packets of most telegrams and messages.
func appendPacket(packets []Packet, p Packet) []Packet {
	if packets == nil {
		packets = make([]Packet, 0, 4)
	}
	return append(packets, p)
}
