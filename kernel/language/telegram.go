package language

import (
	"strconv"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/codec"
	"evcgw/kernel/internal/vars"
)

// Duplicate is M_DUP.
type Duplicate uint8

// Which neighbour, in the nominal direction, a balise duplicates.
const (
	NoDuplicate Duplicate = iota
	DuplicateOfNext
	DuplicateOfPrevious
)

// The special values of M_MCOUNT.
const (
	CounterFitsNone = 254
	CounterFitsAll  = 255
)

// Size is the number of user bits to which a telegram is filled with ones.
type Size int

// The sizes of a telegram.
const (
	Fit      Size = 0  // short if that is enough, otherwise long
	Unfilled Size = -1 // up to the byte in which packet 255 ends
	Short    Size = 210
	Long     Size = 830
)

// HeaderBits is the length of a balise telegram's header.
const HeaderBits = 50

// Telegram is a balise telegram (8.4.2) or a loop message (8.4.3).
type Telegram struct {
	Version   Version // an encoder takes 0 as 2.0
	Loop      bool    // Q_MEDIA; a loop has only Version, Group and Packets
	Position  uint8   // N_PIG: 0 for the first balise
	Last      uint8   // N_TOTAL: the position of the last balise
	Duplicate Duplicate
	Counter   uint8 // M_MCOUNT
	Group     etcs.GroupID
	Linked    bool     // Q_LINK
	Packets   []Packet // without packet 255
	// HeaderRead is set by a decoder that read the whole header without a fault.
	HeaderRead bool
	// Bits is set by a decoder to the length up to the end of packet 255, or to the fault.
	Bits int
}

// DecodeTelegram reads user bits up to packet 255. With an error it returns what
// came before the fault. A telegram of a newer system version is read with the
// layouts of 2.0, and its unknown packets are skipped (3.17.3.11), so look at
// Version before the error (3.17.3.5). Of version 0, only the header is read.
func DecodeTelegram(data []byte) (Telegram, error) {
	var t Telegram
	c := coder{Coder: codec.NewReader(data), reader: edition340}
	t.layout(&c)
	return t, c.Err()
}

// Encode returns the user bits: 27 bytes for a short telegram and 104 for a long
// one, with zeros after the last bit.
func (t *Telegram) Encode(size Size) ([]byte, error) {
	c := coder{Coder: codec.NewWriter(nil), reader: edition340}
	t.layout(&c)
	return c.fill(size)
}

func (c *coder) fill(size Size) ([]byte, error) {
	if size == Fit {
		size = Long
		if c.Pos() <= int(Short) {
			size = Short
		}
	}
	switch {
	case size == Unfilled:
		c.Pad()
	case c.Pos() > int(size):
		c.Fail(codec.Range, trackPackets.variable.Name, c.Pos()-8, "the telegram takes %d bits, and there is room for %d", c.Pos(), size)
	default:
		c.Fill(int(size)-c.Pos(), 1)
	}
	if !c.OK() {
		return nil, c.Err()
	}
	return c.Bytes(), nil
}

func (t *Telegram) layout(c *coder) {
	t.header(c)
	store(c, &t.HeaderRead, c.OK())
	if c.Reading() && t.Version.X() == 0 { // 3.17.3.5 a
		t.Bits = c.Pos()
		return
	}
	if c.Writing() {
		for _, p := range t.Packets {
			c.packet(trackPackets, p)
		}
		c.Raw(trackPackets.variable, endOfInformation)
		return
	}
	for c.OK() {
		if c.Reading() && c.Left() < 8 {
			c.Fail(codec.Truncated, trackPackets.variable.Name, c.Pos(), "the telegram ends without packet 255")
		}
		if !c.Reading() && c.Done() {
			c.Fill(8, 1)
			break
		}
		p := c.packet(trackPackets, nil)
		if p == nil {
			break
		}
		t.Packets = appendPacket(t.Packets, p)
	}
	t.Bits = c.Pos()
}

func (t *Telegram) header(c *coder) {
	start := c.Pos()
	uplink := c.Flag(vars.QUpdown, true)
	version := t.Version
	if version == 0 && c.Writing() {
		version = V20
	}
	raw(c, vars.MVersion, &version)
	store(c, &t.Version, version)
	c.setVersion(version)
	if c.Bool(vars.QMedia, &t.Loop) {
		identity(c, vars.NIDLoop, &t.Group)
	} else {
		raw(c, vars.NPig, &t.Position)
		raw(c, vars.NTotal, &t.Last)
		raw(c, vars.MDup, &t.Duplicate)
		raw(c, vars.MMcount, &t.Counter)
		identity(c, vars.NIDBg, &t.Group)
		c.Bool(vars.QLink, &t.Linked)
	}
	c.home = t.Group.Country()
	if !uplink && c.Reading() {
		c.Fail(codec.Spare, vars.QUpdown.Name, start, "0 marks a telegram from train to track, for which no content is defined")
	}
}

// Summary describes the telegram in one line.
func (t *Telegram) Summary() string {
	if !t.HeaderRead {
		return "telegram without a valid header"
	}
	text := make([]byte, 0, 96)
	if t.Loop {
		text = append(text, "loop "...)
	} else {
		text = strconv.AppendInt(append(text, "balise "...), int64(t.Position)+1, 10)
		text = strconv.AppendInt(append(text, " of "...), int64(t.Last)+1, 10)
		text = append(text, " in group "...)
	}
	text = strconv.AppendInt(text, int64(t.Group.Country()), 10)
	text = strconv.AppendInt(append(text, '/'), int64(t.Group.Number()), 10)
	text = append(append(text, ", version "...), t.Version.String()...)
	return string(appendPacketList(text, t.Packets))
}

// appendPacketList appends the packets' numbers, as in ", packets 5, 12, 21".
func appendPacketList(dst []byte, packets []Packet) []byte {
	separator := ", packets "
	if len(packets) == 1 {
		separator = ", packet "
	}
	for _, p := range packets {
		dst = strconv.AppendUint(append(dst, separator...), uint64(p.Number()), 10)
		separator = ", "
	}
	return dst
}
