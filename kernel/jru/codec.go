package jru

import (
	"fmt"
	"slices"
	"strings"

	"evcgw/kernel/internal/codec"
	"evcgw/kernel/language"
)

// The lengths of a record in bytes.
const (
	MinLength = 39 // the header alone
	MaxLength = 2047
)

// headerBits is the length of the common header.
const headerBits = 308

// Length returns the L_MESSAGE of the record that starts with these three bytes.
func Length(start [3]byte) int { return int(start[1])<<3 | int(start[2]>>5) }

// Encoder writes records. Its zero value is ready; kept and reused, it allocates
// only for train data and text.
type Encoder struct {
	coder  codec.Coder
	record Record
}

// Append appends r to dst. With an error, a [*language.Error], it returns dst as it was.
func (e *Encoder) Append(dst []byte, r *Record) ([]byte, error) {
	e.record = *r
	e.coder.ResetWriter(dst)
	if e.record.layout(&e.coder); !e.coder.OK() {
		return dst, e.coder.Err()
	}
	return e.coder.Bytes(), nil
}

// Decode reads one whole record. With an error it returns what came before the fault.
func Decode(data []byte) (Record, error) {
	var r Record
	c := codec.NewReader(data)
	r.layout(c)
	return r, c.Err()
}

// Explanation is a record laid out for people and for matching by name.
type Explanation struct {
	Record
	// Fields holds the header's fields, then the body's, then those of a carried
	// telegram or message, in wire order.
	Fields []language.Field
	// Body and Carried are the indexes in Fields at which those parts start.
	Body, Carried int
	// Content is the carried telegram or message, whose fault is not the record's.
	Content *language.Explanation
	Err     error
}

// Explain reads one whole record and appends its fields to buf, which may be nil.
func Explain(data []byte, buf []language.Field) Explanation {
	var e Explanation
	c := codec.NewReader(data)
	c.Trace(buf)
	e.layout(c)
	e.Fields, e.Err = c.Fields(), c.Err()
	e.Carried = len(e.Fields)
	if e.Body = slices.IndexFunc(e.Fields, func(f language.Field) bool { return f.Offset >= headerBits }); e.Body < 0 {
		e.Body = e.Carried
	}
	if e.Err != nil || e.Kind < ToRIU || e.Kind > ToRBC {
		return e
	}
	e.Content = new(e.content(e.Fields[e.Carried:])) // gathered in the room that is left in buf
	e.Content.Fields = slices.Clone(e.Content.Fields)
	last := e.Fields[e.Carried-1]
	for _, f := range e.Content.Fields {
		f.Offset, f.Depth = f.Offset+last.Offset+last.Bits, f.Depth+1
		e.Fields = append(e.Fields, f)
	}
	return e
}

// content explains Data. A record does not state the version of the session,
// which during a handover need not be the operated one, so the others are tried too.
func (r *Record) content(buf []language.Field) language.Explanation {
	if r.Kind == FromBalise || r.Kind == FromLoop {
		return language.ExplainTelegram(r.Data, buf)
	}
	operated := r.Version
	if operated.X() == 0 {
		operated = language.V20
	}
	return language.ExplainRecorded(r.Data, operated, false, buf)
}

// Detail says in one line what the record holds beyond its header.
func (e *Explanation) Detail() string {
	switch {
	case e.Content != nil:
		s := e.Content.Summary
		if e.Kind != FromBalise && e.Kind != FromLoop {
			s = e.Peer.String() + ": " + s
		}
		if e.Content.Err != nil {
			s += "; faulty: " + e.Content.Err.Error()
		}
		return s
	case e.Err != nil:
		return ""
	case e.Kind == StartPlainText || e.Kind == StopPlainText:
		return fmt.Sprintf("%q", e.Text)
	case e.Kind == TrainData:
		d := &e.Train.Data
		return fmt.Sprintf("%.0f m, %.0f km/h, %v", d.Length, d.MaxSpeed.KMH(), d.BrakePosition)
	case e.Kind == Proprietary:
		return fmt.Sprintf("%X", e.Data)
	}
	body := e.Fields[e.Body:]
	parts := make([]string, len(body))
	for i, f := range body {
		if parts[i] = f.Explained(); parts[i] == "" {
			parts[i] = f.String()
		} else if len(body) > 1 {
			parts[i] = f.Name + " " + parts[i]
		}
	}
	return strings.Join(parts, ", ")
}

// Variables returns the names that a record of this kind can hold, each once,
// without those of a carried telegram or message. It is nil for an unknown kind.
func Variables(k Kind) []string {
	if !k.Known() {
		return nil
	}
	return codec.Names(func(c *codec.Coder) { new(Record).layout(c) }, []language.Input{{Name: nidMessage.Name, Value: uint64(k)}}, nil)
}
