package language

import (
	"fmt"

	"evcgw/kernel/internal/codec"
)

// Explanation is a telegram or message laid out for people.
type Explanation struct {
	Fields  []Field // in wire order, up to and including a faulty one
	Summary string
	Bits    int      // read, up to the end of packet 255 or of the message, or to the fault
	Version Version  // whose layouts were used
	Notes   []string // what a reader should know, though the bits could be read
	Err     error    // an *Error when a receiver must refuse the bits
}

// ExplainTelegram reads user bits as [DecodeTelegram] does, except that a header
// alone, as some logs keep it, gets a note instead of an error. It appends the
// fields to buf, which may be nil.
func ExplainTelegram(data []byte, buf []Field) Explanation {
	var t Telegram
	c := coder{Coder: codec.NewReader(data)}
	c.Trace(buf)
	t.layout(&c)
	e := c.explanation(t.Summary(), t.Packets, CheckRepeats(t.Packets), CheckMedium(t.Medium(), t.Packets))
	if t.HeaderRead && t.Bits == HeaderBits && c.Left() < 8 && e.Err != nil && data[HeaderBits/8]&0x3F == 0 { // else it is cut inside a packet
		e.Err, e.Notes = nil, append(e.Notes, "this is a header alone: a whole telegram goes on to packet 255")
	}
	if t.HeaderRead && t.Version.X() == 0 {
		e.Notes = append(e.Notes, "system version "+t.Version.String()+" has no ETCS packets: an on-board ignores the telegram (3.17.3.5)")
	}
	if t.HeaderRead && t.Position > t.Last {
		e.Notes = append(e.Notes, "N_PIG is above N_TOTAL: the balise lies outside its group")
	}
	return e
}

// ExplainMessage reads a message as [DecodeMessage] does. It appends the fields
// to buf, which may be nil.
func ExplainMessage(data []byte, v Version, buf []Field) Explanation {
	var m Message
	c := coder{Coder: codec.NewReader(data)}
	c.Trace(buf)
	m.layout(&c, v)
	if len(data) == 0 {
		return c.explanation("empty message", nil)
	}
	broken := m.Check(c.version)
	if broken == nil && CheckMedium(MediumRIU, m.Packets) != nil { // a message does not say who sent it
		broken = CheckMedium(MediumRBC, m.Packets)
	}
	return c.explanation(m.Summary(), m.Packets, broken)
}

func (c *coder) explanation(summary string, packets []Packet, broken ...error) Explanation {
	e := Explanation{Fields: c.Fields(), Summary: summary, Bits: c.Pos(), Version: c.version, Err: c.Err()}
	if c.version > V20 {
		e.Notes = append(e.Notes, fmt.Sprintf("system version %v is newer than %v: it is decoded as far as the layouts agree", c.version, V20))
	}
	for _, p := range packets {
		if _, unknown := p.(*UnknownPacket); unknown {
			e.Notes = append(e.Notes, fmt.Sprintf("packet %d has no layout here and is skipped", p.Number()))
		}
	}
	for _, rule := range broken {
		if rule != nil {
			e.Notes = append(e.Notes, rule.Error())
		}
	}
	return e
}

// Omission says which variables the inputs of a composer may leave out.
type Omission bool

// Lengths, counts and a telegram's packet 255 may always be left out.
const (
	// Complete refuses any other gap.
	Complete Omission = false
	// Defaults fills a gap with the variable's default: version 2.0, both
	// directions, a scale of 1 m, no time limit, no text condition, and otherwise 0.
	Defaults Omission = true
)

// ComposeTelegram writes a telegram from raw values in wire order. It writes
// spare values and unknown packets as given, and computes each length unless
// its input is forced.
func ComposeTelegram(inputs []Input, size Size, gaps Omission) ([]byte, error) {
	c := coder{Coder: codec.NewComposer(inputs, bool(gaps))}
	new(Telegram).layout(&c)
	c.Finish()
	return c.fill(size)
}

// ComposeMessage writes a message of system version v as [ComposeTelegram] writes a telegram.
func ComposeMessage(inputs []Input, v Version, gaps Omission) ([]byte, error) {
	c := coder{Coder: codec.NewComposer(inputs, bool(gaps))}
	new(Message).layout(&c, v)
	if !c.OK() {
		return nil, c.Err()
	}
	return c.Bytes(), nil
}

// Inputs returns the inputs that compose the fields again.
func Inputs(fields []Field) []Input {
	inputs := make([]Input, len(fields))
	for i, f := range fields {
		inputs[i] = Input{Name: f.Name, Value: f.Value, Bits: f.Bits}
	}
	return inputs
}
