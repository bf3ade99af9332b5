package canbus

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"evcgw/hal/fieldbus"
	"evcgw/hal/internal/dbc"
	"evcgw/hal/signals"
	"evcgw/hal/yamlfile"
)

// database completes messages from a DBC file. Only what they use must be sound.
type database struct {
	*fieldbus.Checker
	path string
	file *dbc.File // nil if the section names none
}

func openDatabase(c *fieldbus.Checker, key, name string) (*database, bool) {
	if name == "" {
		return &database{Checker: c}, true
	}
	path, text, err := c.File(key, name)
	if !c.Require(err == nil, key, "%w", err) {
		return nil, false
	}
	return &database{c, path, dbc.Parse(string(text))}, true
}

// sound reports a definition's fault, with its line in the DBC file.
func (d *database) sound(key string, fault *dbc.Fault) bool {
	if fault != nil {
		d.Failf(key+".name", "%s:%d: %s", d.path, fault.Line, fault.Problem)
	}
	return fault == nil
}

// complete fills in a message and its named fields.
func (d *database) complete(key string, m *Message) bool {
	if !d.Require(d.file != nil, key+".name", "needs a dbc file") ||
		!d.Require(m.ID == nil && m.Length == 0 && !m.Extended, key+".name", "the DBC file gives id, extended and length; leave them out") {
		return false
	}
	def := d.message(key, m.Name)
	if def == nil {
		return false
	}
	m.ID, m.Extended, m.Length = new(def.ID), def.Extended, def.Length
	if def.FD {
		m.FD = cmp.Or(m.FD, new(true))
	}
	if def.J1939 || d.looksLikeJ1939(def) {
		m.Enabled = cmp.Or(m.Enabled, new(true))
	}
	before := d.Faults()
	if m.Counter != nil {
		d.plainField(key+".counter", m.Counter, def)
	}
	if m.Checksum != nil {
		d.plainField(key+".checksum", &m.Checksum.Field, def)
	}
	for i := range m.Match {
		d.plainField(fmt.Sprintf("%s.match[%d]", key, i), &m.Match[i].Field, def)
	}
	for i := range m.Signals {
		d.signal(fmt.Sprintf("%s.signals[%d]", key, i), &m.Signals[i], def)
	}
	return d.Faults() == before
}

func (d *database) message(key, name string) *dbc.Message {
	var names []string
	for _, def := range d.file.Messages {
		if def.Name == name || def.LongName == name {
			if !d.sound(key, def.Fault) {
				return nil
			}
			return def
		}
		names = append(names, cmp.Or(def.LongName, def.Name))
	}
	if d.Require(len(names) > 0, key+".name", "%s defines no message; is it a DBC file?", d.path) {
		d.Failf(key+".name", "%w", yamlfile.Unknown("DBC message", name, names))
	}
	return nil
}

// looksLikeJ1939 recognises a J1939 broadcast in a file that does not state its protocol.
// Such files put the null address, from which no node sends data, in place of the sender's.
func (d *database) looksLikeJ1939(def *dbc.Message) bool {
	group := groupOf(def.ID)
	return def.Extended && def.ID&sourceBits == nullAddress && group>>17 == 0 && !isAddressed(group) &&
		!slices.ContainsFunc(d.file.Messages, func(other *dbc.Message) bool { return other != def && other.Extended && groupOf(other.ID) == group })
}

// field places a field that has a name, and returns its definition.
func (d *database) field(key string, f *fieldbus.Field, message *dbc.Message) *dbc.Signal {
	if f.Name == "" || !d.Require(*f == fieldbus.Field{Name: f.Name}, key, "the DBC file gives start, bits and byte_order; leave them out") {
		return nil
	}
	var names []string
	for _, s := range message.Signals {
		if s.Name == f.Name || s.LongName == f.Name {
			if !d.sound(key, s.Fault) {
				return nil
			}
			*f = place(s, f.Name)
			return s
		}
		names = append(names, cmp.Or(s.LongName, s.Name))
	}
	d.Failf(key+".name", "%w", yamlfile.Unknown("signal of "+message.Name, f.Name, names))
	return nil
}

func place(s *dbc.Signal, name string) fieldbus.Field {
	f := fieldbus.Field{Name: name, Start: new(s.Start), Bits: s.Bits}
	if s.BigEndian {
		f.ByteOrder = "big"
	}
	return f
}

// plainField places a field that every frame of the message must have.
func (d *database) plainField(key string, f *fieldbus.Field, message *dbc.Message) {
	s := d.field(key, f, message)
	d.Require(s == nil || s.Pages == nil, key+".name", "%s is multiplexed, but this field must be in every frame", f.Name)
}

func (d *database) signal(key string, f *fieldbus.SignalField, message *dbc.Message) {
	for i := range f.When {
		d.field(fmt.Sprintf("%s.when[%d]", key, i), &f.When[i].Field, message)
	}
	s := d.field(key, &f.Field, message)
	if s == nil {
		return
	}
	d.Require(!f.Signed && !f.Float && f.Scale == 0 && f.Offset == 0, key, "the DBC file gives signed, scale and offset; leave them out")
	f.Signed, f.Float, f.Scale, f.Offset, f.Names = s.Signed, s.Float, cmp.Or(s.Factor, 1), s.Offset, s.Values
	if f.Signal.Unit() != "" {
		f.Unit = cmp.Or(f.Unit, strings.TrimSpace(s.Unit))
	}
	if f.When == nil {
		d.multiplexers(key, f, s, message)
	}
	takeRange(f, s)
	for _, raw := range slices.Sorted(maps.Keys(f.Names)) {
		if meansNotAvailable(f, raw) {
			f.NotAvailable = append(f.NotAvailable, raw)
		}
	}
	if f.Codes == nil {
		f.Codes = codesByName(f)
	}
}

// multiplexers gives a signal the conditions under which the message has it.
func (d *database) multiplexers(key string, f *fieldbus.SignalField, s *dbc.Signal, message *dbc.Message) {
	chain, fault := message.Multiplexers(s)
	if !d.sound(key, fault) {
		return
	}
	for _, step := range chain {
		selector := fieldbus.Selector{Field: place(step.Switch, step.Switch.Name), Is: step.Pages[0].First}
		for _, pages := range step.Pages {
			selector.Spans = append(selector.Spans, fieldbus.Span(pages))
		}
		f.When = append(f.When, selector)
	}
}

// takeRange takes the limits that the profile does not give. It leaves out a range that
// is no range, such as [0|0], and one that the field's own values contradict.
func takeRange(f *fieldbus.SignalField, s *dbc.Signal) {
	limited := *f
	limited.Min, limited.Max = new(s.Min), new(s.Max)
	least, most := limited.RawRange()
	if s.Min < s.Max && least < most && (!f.Signal.IsFlag() || limited.Holds(0) && limited.Holds(1)) {
		f.Min, f.Max = cmp.Or(f.Min, limited.Min), cmp.Or(f.Max, limited.Max)
	}
}

// plain returns a value name in lower case, with nothing but its letters.
func plain(name string) string {
	return strings.Map(func(r rune) rune {
		if r < 'a' || r > 'z' {
			return -1
		}
		return r
	}, strings.ToLower(name))
}

// meansNotAvailable reads a code's name. A state may rightly be called "Error", so for
// a signal that is no measure only a code that is none of its states counts.
func meansNotAvailable(f *fieldbus.SignalField, raw uint64) bool {
	words := []string{"notavailable", "notavail", "signalnotavailable", "unavailable", "sna", "na", "error", "errorindicator", "invalid", "fault"}
	return !f.Float && slices.Contains(words, plain(f.Names[raw])) && (f.Signal.Unit() != "" || !f.Signal.Allows(float64(raw)*f.Scale+f.Offset))
}

// codesByName numbers a direction as the file names it, because vehicles disagree on
// whether 1 is forward. It returns nil unless the names tell both ways.
func codesByName(f *fieldbus.SignalField) map[string]fieldbus.Word {
	if f.Signal != signals.Direction {
		return nil
	}
	meanings := map[string]fieldbus.Word{
		"neutral": "neutral", "n": "neutral", "none": "neutral", "off": "neutral",
		"forward": "forward", "forwards": "forward", "fwd": "forward", "f": "forward",
		"backward": "backward", "backwards": "backward", "reverse": "backward", "rev": "backward", "r": "backward",
	}
	codes := map[string]fieldbus.Word{}
	for raw, name := range f.Names {
		if word, known := meanings[plain(name)]; known {
			codes[fmt.Sprint(raw)] = word
		}
	}
	words := slices.Collect(maps.Values(codes))
	if !slices.Contains(words, "forward") || !slices.Contains(words, "backward") {
		return nil
	}
	if !slices.Contains(words, "neutral") && codes["0"] == "" {
		codes["0"] = "neutral"
	}
	return codes
}
