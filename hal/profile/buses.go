package profile

import (
	"bytes"
	"cmp"
	"io"
	"maps"
	"reflect"
	"slices"
	"strings"

	"evcgw/hal/fieldbus"
	"evcgw/hal/fieldbus/modbus"
	"evcgw/hal/fieldbus/trdp"
	"evcgw/hal/fieldbus/udp"
	"evcgw/hal/signals"
	"evcgw/hal/text"
	"evcgw/hal/yamlfile"
)

// Buses lists the kinds of bus besides CAN. A line here is all that a package with a
// [fieldbus.Section] needs, to serve the train interface and the odometer.
type Buses struct {
	UDP    *udp.Section    `yaml:"udp" doc:"Messages in plain UDP datagrams."`
	TRDP   *trdp.Section   `yaml:"trdp" doc:"TRDP process data (IEC 61375-2-3)."`
	Modbus *modbus.Section `yaml:"modbus" doc:"A remote I/O module on Modbus/TCP."`
}

// NamedBus is a further bus of the train interface. It has exactly one key.
type NamedBus struct {
	CAN   *CAN `yaml:"can" doc:"Messages on a CAN bus."`
	Buses `yaml:",inline"`
}

// OdometryPort is the name of the odometer's port.
const OdometryPort = "odometry"

// Bus is one bus of a profile.
type Bus struct {
	fieldbus.Section
	Port string // such as "tiu-can" or [OdometryPort]
	Key  string // of its section, such as "tiu.can"

	name string // under tiu.buses
}

// Snapshot returns the bus's section in the form that makes links most quickly. It may not
// follow later changes of the profile.
func (b Bus) Snapshot() fieldbus.Section {
	if can, ok := b.Section.(*CAN); ok {
		return can.section()
	}
	return b.Section
}

// sections returns the buses among the keys of a struct. Their port is their kind.
func sections[T TIU | Odometry | NamedBus](key string, holder *T) (buses []Bus) {
	value := reflect.ValueOf(holder).Elem()
	for _, f := range yamlfile.SharedFields(value.Type()) {
		field := value.FieldByIndex(f.Index)
		if section, ok := reflect.TypeAssert[fieldbus.Section](field); ok && !field.IsNil() {
			buses = append(buses, Bus{Section: section, Port: f.Key, Key: key + "." + f.Key})
		}
	}
	return buses
}

// BusKinds returns the keys of the kinds of bus, such as "can".
func BusKinds() (kinds []string) {
	for _, f := range yamlfile.Fields(reflect.TypeFor[NamedBus]()) {
		kinds = append(kinds, f.Key)
	}
	return kinds
}

// AllBuses returns the buses of the train interface.
func (t *TIU) AllBuses() []Bus {
	buses := sections("tiu", t)
	for _, name := range t.busNames() {
		for _, b := range sections("tiu.buses."+name, new((*t.Named)[name])) {
			b.name = name
			buses = append(buses, b)
		}
	}
	for i, b := range buses {
		buses[i].Port = "tiu-" + cmp.Or(b.name, b.Port)
	}
	return buses
}

func (t *TIU) busNames() []string {
	if t.Named == nil {
		return nil
	}
	return slices.Sorted(maps.Keys(*t.Named))
}

// Bus returns the odometer's bus, if it is on one.
func (o *Odometry) Bus() (Bus, bool) {
	for _, b := range sections("odometry", o) {
		b.Port = OdometryPort
		return b, true
	}
	return Bus{}, false
}

// AllBuses returns every bus, the odometer's first.
func (p *Profile) AllBuses() []Bus {
	if b, ok := p.Odometry.Bus(); ok {
		return append([]Bus{b}, p.TIU.AllBuses()...)
	}
	return p.TIU.AllBuses()
}

var busName = lazily(`^[a-z][a-z0-9_-]{0,23}$`)

// maxNamedBuses keeps the number of a gateway's links within a byte.
const maxNamedBuses = 16

func (c *checker) trainBuses(t *TIU) {
	names := t.busNames()
	c.require(len(names) <= maxNamedBuses, "tiu.buses", "has more than %d buses", maxNamedBuses)
	for _, name := range names {
		key := "tiu.buses." + name
		c.require(busName().MatchString(name) && name != "gpio", key, "a bus's name is up to 24 small letters, digits and dashes, and is not gpio")
		c.require(len(sections(key, new((*t.Named)[name]))) == 1, key, "needs exactly one of %s", strings.Join(BusKinds(), ", "))
	}
	for _, b := range t.AllBuses() {
		c.take(b.Key, "the port name "+b.Port)
		c.bus(b, signals.Input)
	}
}

// bus checks one bus, and reports whether it is sound.
func (c *checker) bus(b Bus, received signals.Class) bool {
	before := c.found
	c.buses.Received, c.buses.Bus = received, b.name
	b.Check(&c.buses, b.Key)
	return c.found == before
}

// busLoader is the checker as a [fieldbus.Loader].
type busLoader struct{ *checker }

func (l busLoader) Failf(key, format string, args ...any) { l.failf(key, format, args...) }
func (l busLoader) Faults() int                           { return l.found }
func (l busLoader) Take(key, thing string)                { l.take(key, thing) }

func (l busLoader) File(key, name string) (path string, content []byte, err error) {
	path = beside(l.profile.At(key).File, name)
	if content, err = l.loader.file(path); err == nil {
		content, err = io.ReadAll(text.NewReader(bytes.NewReader(content)))
	}
	return path, content, err
}
