package fieldbus

import (
	"cmp"
	"fmt"
	"net/netip"
	"slices"
	"strings"
	"time"

	"evcgw/hal/signals"
)

const (
	maxFieldBits = 64
	maxMessages  = 64 // each way
	maxSelectors = 8  // of one signal or message
)

// Loader is the profile that is being loaded. Keys are paths such as "tiu.can.send[0]".
type Loader interface {
	// Failf records a fault at a key.
	Failf(key, format string, args ...any)
	// Faults counts the faults so far.
	Faults() int
	// Take gives a thing that exists once, such as an identifier, to a key.
	Take(key, thing string)
	// File returns the path and the text of the file that a key names.
	File(key, name string) (path string, text []byte, err error)
}

// Checker completes and checks the buses of one profile.
type Checker struct {
	Loader
	Cycle time.Duration // of the gateway
	// External is set where only the far end is used, which then needs no device.
	External bool

	// Received is what the gateway reads from the present section: inputs or motion.
	Received signals.Class
	// Bus is the name under which a profile lists the present section, if it has one.
	Bus string

	sharing map[string][]sharer
	kinds   map[netip.AddrPort]string // of the bus that listens at each address
}

// sharer is a message that only its Match tells from others.
type sharer struct {
	key     string
	message *Message
}

// Require records a fault unless ok, which it returns.
func (c *Checker) Require(ok bool, key, format string, args ...any) bool {
	if !ok {
		c.Failf(key, format, args...)
	}
	return ok
}

// Between requires a time to lie in a range.
func (c *Checker) Between(key string, d, least, most time.Duration) {
	c.Require(d >= least && d <= most, key, "must be %v to %v", least, most)
}

// Stimulus requires a section that names a stimulus to name a device.
func (c *Checker) Stimulus(key, device, stimulus string) {
	c.Require(device != "" || stimulus == "" || c.External, key+".stimulus", "needs a device; a simulated port has its own far end")
}

// EachMessage checks the number of a section's messages, and calls check for each with
// its key and the side that receives it.
func EachMessage[M any](c *Checker, key string, receive, send []M, check func(key string, m *M, to Side)) {
	c.Require(len(receive)+len(send) > 0, key, "has no messages")
	if !c.Require(max(len(receive), len(send)) <= maxMessages, key, "has more than %d messages one way", maxMessages) {
		return
	}
	for i := range receive {
		check(fmt.Sprintf("%s.receive[%d]", key, i), &receive[i], Gateway)
	}
	for i := range send {
		check(fmt.Sprintf("%s.send[%d]", key, i), &send[i], Vehicle)
	}
}

// Distinct requires that Match tells a sound message from all others that arrive at one place.
func (c *Checker) Distinct(key, place string, m *Message) {
	for _, other := range c.sharing[place] {
		if !Exclusive(m.Match, other.message.Match) {
			c.Failf(key, "cannot be told from %s, which also comes to %s; give both a match on the same field", other.key, place)
			return
		}
	}
	if c.sharing == nil {
		c.sharing = map[string][]sharer{}
	}
	c.sharing[place] = append(c.sharing[place], sharer{key, m})
}

// Message completes and checks a message of at most longest bytes, and reports whether it is sound.
func (c *Checker) Message(key string, m *Message, to Side, longest int) bool {
	before, class := c.Faults(), c.Received
	m.Length = cmp.Or(m.Length, 8)
	if !c.Require(m.Length > 0 && m.Length <= longest, key+".length", "must be 1 to %d", longest) {
		return false
	}
	c.Between(key+".period", m.Period, time.Millisecond, time.Minute)
	if to == Vehicle {
		class = signals.Output
		c.Require(m.Period >= c.Cycle, key+".period", "is shorter than the cycle of %v, at which the gateway sends", c.Cycle)
	}
	c.Require(m.Silence() > m.Period && m.Silence() <= 3*time.Minute, key+".timeout", "must be longer than the period, and at most 3m")
	c.Require(len(m.Signals) > 0, key+".signals", "is empty")
	bits := &bitMap{Checker: c, owners: make([][]*owner, 8*m.Length)}
	bits.selectors(key+".match", match, m.Match)
	for i := range m.Signals {
		f, at := &m.Signals[i], fmt.Sprintf("%s.signals[%d]", key, i)
		c.Require(f.Signal.Class() == class, at+".signal", "%v is %v, not %v", f.Signal, f.Signal.Class(), class)
		role := exclusive
		if class != signals.Output {
			c.Take(at, "the input "+f.Signal.String())
			role = input
		}
		if f.Float {
			f.Bits = cmp.Or(f.Bits, 32)
		}
		if bits.selectors(at+".when", multiplexer, f.When) && bits.give(at, &owner{f.Signal.String(), &f.Field, f.When, role}) {
			c.scaling(at, f)
		}
	}
	if m.Counter != nil && bits.give(key+".counter", &owner{name: "the counter", field: m.Counter}) {
		c.Require(m.Counter.Bits >= 2, key+".counter.bits", "a counter needs at least 2 bits")
	}
	if m.Checksum != nil {
		bits.checksum(key+".checksum", m.Checksum)
	}
	return c.Faults() == before
}

// role says with which fields of the same place a field may share its bits.
type role uint8

const (
	exclusive   role = iota // with none
	match                   // with none
	input                   // with other inputs
	multiplexer             // with other multiplexers
)

// owner is a field that has its bits while its conditions hold.
type owner struct {
	name  string
	field *Field
	when  []Selector
	role  role
}

func (o *owner) tolerates(other *owner) bool {
	if Exclusive(o.when, other.when) {
		return true
	}
	if o.role != other.role || !o.field.SamePlace(other.field) {
		return false
	}
	return o.role == multiplexer || o.role == input && SameConditions(o.when, other.when)
}

// bitMap knows who has each bit of one message.
type bitMap struct {
	*Checker
	owners [][]*owner
}

// give completes a field and gives it its bits.
func (b *bitMap) give(key string, o *owner) bool {
	f := o.field
	f.Bits = cmp.Or(f.Bits, 1)
	if !b.Require(f.Start != nil, key, "needs start, or a name in a message of the DBC file") ||
		!b.Require(f.Bits > 0 && f.Bits <= maxFieldBits, key+".bits", "must be 1 to %d", maxFieldBits) {
		return false
	}
	for i := range f.Bits {
		bit := f.Bit(i)
		if *f.Start < 0 || bit < 0 || bit >= len(b.owners) {
			b.Failf(key, "%s does not fit into the message's %d bytes", o.name, len(b.owners)/8)
			return false
		}
		if n := slices.IndexFunc(b.owners[bit], func(other *owner) bool { return !o.tolerates(other) }); n >= 0 {
			b.Failf(key, "%s overlaps %s at bit %d", o.name, b.owners[bit][n].name, bit)
			return false
		}
		b.owners[bit] = append(b.owners[bit], o)
	}
	return true
}

// selectors gives each selector its bits, under the conditions of those before it.
func (b *bitMap) selectors(key string, r role, list []Selector) bool {
	if !b.Require(len(list) <= maxSelectors, key, "has more than %d fields", maxSelectors) {
		return false
	}
	for i := range list {
		s, at := &list[i], fmt.Sprintf("%s[%d]", key, i)
		o := &owner{name: "the match", field: &s.Field, role: r}
		if r == multiplexer {
			o.name, o.when = "the multiplexer", list[:i]
		}
		if !b.give(at, o) || !b.Require(s.Is>>s.Bits == 0, at+".is", "%d does not fit into %d bits", s.Is, s.Bits) ||
			!b.Require(!slices.ContainsFunc(list[:i], func(e Selector) bool { return e.SamePlace(&s.Field) }), at, "names the same field twice") {
			return false
		}
	}
	return true
}

func (b *bitMap) checksum(key string, sum *Checksum) {
	bits := 8
	if strings.Contains(sum.Kind, "16") {
		bits = 16
	} else if strings.Contains(sum.Kind, "32") {
		bits = 32
	}
	sum.Bits = cmp.Or(sum.Bits, bits)
	if b.Require(sum.Bits == bits, key+".bits", "%s has %d bits", sum.Kind, bits) && b.give(key, &owner{name: "the checksum", field: &sum.Field}) {
		b.Require(sum.Bit(0)%8 == 0, key+".start", "a checksum must fill whole bytes")
	}
}
