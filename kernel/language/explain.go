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
	// Telegram or Message holds the typed values as far as they were read. Above version
	// 2.0 they come from that version's layouts, so they are not what the kernel reads:
	// a new packet shows only its number and direction, and a new special value is not marked.
	Telegram *Telegram
	Message  *Message
}

// ExplainTelegram reads user bits with the layouts of the system version that they
// state. The packets of a version without layouts are shown as unknown. A header
// alone, as some logs keep it, gets a note instead of an error. It appends the
// fields to buf, which may be nil.
func ExplainTelegram(data []byte, buf []Field) Explanation {
	return explainTelegram(data, confirmedOnly, buf)
}

func explainTelegram(data []byte, as reader, buf []Field) Explanation {
	var t Telegram
	c := coder{Coder: codec.NewReader(data), reader: as}
	c.Trace(buf)
	t.layout(&c)
	e := c.explanation(t.Summary(), t.Packets, CheckRepeats(t.Packets), checkMedium(t.Medium(), t.Packets, c.layouts()))
	e.Telegram = &t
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

// ExplainMessage reads a message of a session that runs system version v; 0 counts
// as 2.0. A version without layouts is read as an on-board of 2.0 reads it, with a
// note. It appends the fields to buf, which may be nil.
func ExplainMessage(data []byte, v Version, buf []Field) Explanation {
	return explainInAny(data, v, anyEdition, v.compatible(), buf)
}

// ExplainRecorded reads a message that others exchanged. Unlike [ExplainMessage], it
// shows the content of a version without layouts as unknown. When the version is
// not agreed but only likely, a message that does not fit it is read in the first
// version that it fits, with a note.
func ExplainRecorded(data []byte, v Version, agreed bool, buf []Field) Explanation {
	others := v.compatible()
	if !agreed && v.defined() {
		others = guesses
	}
	return explainInAny(data, v, confirmedOnly, others, buf)
}

// guesses lists one version of each set of layouts, the most widespread first.
var guesses = []Version{V20, V10, V21, V22, V23, V30}

// explainInAny reads a message in version v or, if it does not fit that, in the first of others that it fits.
func explainInAny(data []byte, v Version, as reader, others []Version, buf []Field) Explanation {
	e, fits := explainMessage(data, v, as, buf)
	if fits {
		return e
	}
	for _, other := range others {
		if found, fits := explainMessage(data, other, as, nil); fits {
			why := "it holds what that version does not define"
			if e.Err != nil {
				why = e.Err.Error()
			}
			found.Fields = append(buf, found.Fields...)
			found.Notes = append(found.Notes, fmt.Sprintf("read as system version %v, since it is no message of %v (%s)", other, e.Version, why))
			return found
		}
	}
	return e
}

// explainMessage also reports whether the version's layouts explain the whole message.
func explainMessage(data []byte, v Version, as reader, buf []Field) (e Explanation, fits bool) {
	var m Message
	c := coder{Coder: codec.NewReader(data), reader: as}
	c.Trace(buf)
	m.layout(&c, v)
	if len(data) == 0 {
		return c.explanation("empty message", nil), false
	}
	broken := m.check(c.layouts())
	if broken == nil && checkMedium(MediumRIU, m.Packets, c.layouts()) != nil { // a message does not say who sent it
		broken = checkMedium(MediumRBC, m.Packets, c.layouts())
	}
	e = c.explanation(m.summary(m.ID.nameIn(c.layouts())), m.Packets, broken)
	e.Message = &m
	if c.skipped && m.Packets == nil && e.Err == nil {
		e.Notes = append(e.Notes, fmt.Sprintf("message %d has no layout here and is skipped", m.ID))
	}
	return e, e.Err == nil && (!c.skipped || c.Version1)
}

func (c *coder) explanation(summary string, packets []Packet, broken ...error) Explanation {
	e := Explanation{Fields: c.Fields(), Summary: summary, Bits: c.Pos(), Version: c.version, Err: c.Err()}
	switch {
	case c.version <= V20 || c.version.defined():
	case c.reader == confirmedOnly:
		e.Notes = append(e.Notes, fmt.Sprintf("system version %v is not defined up to SRS 4.0.0, so the content is shown as unknown", c.version))
	default:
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
