package modbus

import (
	"slices"
	"time"

	"evcgw/hal"
	"evcgw/hal/fieldbus"
)

// item is one coil, input or register.
type item struct {
	table   Table
	address int
}

// module is the vehicle's end: a Modbus server that has just the profile's addresses.
type module struct {
	cfg     *Section
	end     fieldbus.End
	stream  stream
	items   map[item]uint16
	unknown []bool // of each input block: the vehicle has not given its values yet

	written time.Duration // when outputs were last written
	driven  bool          // they have been, since the watchdog last ran out

	reply, image, sent []byte
}

func newModule(cfg *Section, end fieldbus.End) *module {
	m := &module{cfg: cfg, end: end, stream: stream{patience: cfg.ReplyTimeout}, items: map[item]uint16{}, unknown: slices.Repeat([]bool{true}, len(cfg.Receive))}
	for _, b := range slices.Concat(cfg.Receive, cfg.Send) {
		for i := range int(b.Count) {
			m.items[item{b.Table, int(b.Address) + i}] = 0
		}
	}
	for _, s := range cfg.Setup {
		m.items[item{HoldingRegisters, int(s.Register)}] = 0
	}
	if s, ok := cfg.Watchdog.setting(); ok {
		m.items[item{HoldingRegisters, int(s.Register)}] = 0
	}
	return m
}

func (*module) Doubt() string { return "" }

// Send sets the inputs of one block.
func (m *module) Send(now time.Duration, message int, data []byte) {
	b := &m.cfg.Receive[message]
	m.image = append(m.image[:0], data...)
	b.convert(m.image)
	m.store(b.Table, int(b.Address), int(b.Count), m.image)
	m.unknown[message] = false
	m.serve(now)
}

func (m *module) Receive(now time.Duration, t hal.Traffic) {
	switch t.Kind {
	case hal.Up, hal.Down:
		m.stream.reset()
	case hal.Bytes:
		if err := m.stream.add(now, t.Data); err != nil {
			m.end.Reject(err.Error())
		}
		m.serve(now)
	}
}

// Tick runs the watchdog. If a register sets its time, it runs only once that is written.
func (m *module) Tick(now time.Duration) {
	w := m.cfg.Watchdog
	if w == nil || !m.driven {
		return
	}
	limit := w.Time
	if w.Register != nil {
		limit = time.Duration(m.items[item{HoldingRegisters, int(*w.Register)}]) * w.step()
	}
	if limit == 0 || now-m.written <= limit {
		return
	}
	m.driven = false
	for i := range m.cfg.Send {
		b := &m.cfg.Send[i]
		m.store(b.Table, int(b.Address), int(b.Count), make([]byte, b.Length))
		m.show(now, i)
	}
}

// serve answers the requests that have come, once every input has a value.
func (m *module) serve(now time.Duration) {
	for !slices.Contains(m.unknown, true) {
		f, found, err := m.stream.next(now)
		if err != nil {
			m.end.Reject(err.Error())
		}
		if !found {
			return
		}
		m.reply = m.reply[:0]
		if refusal := m.execute(now, &f); refusal != 0 {
			m.end.Reject("a request is refused with " + refusal.String())
			f.function, m.reply = f.function|exceptionFlag, append(m.reply, byte(refusal))
		}
		f.data = m.reply
		m.sent = f.appendTo(m.sent[:0])
		m.end.Wire.Send(hal.Traffic{Kind: hal.Bytes, Data: m.sent})
	}
}

// execute carries out a request and writes the reply's data, unless it refuses the request.
func (m *module) execute(now time.Duration, f *frame) exception {
	table := f.function.table()
	switch {
	case f.unit != m.cfg.unit():
		return noSuchUnit
	case table == "":
		return illegalFunction
	}
	count, values, sound := f.operands()
	if !sound || count < 1 || count > f.function.most() {
		return illegalValue
	}
	address := int(word(f.data, 0))
	for i := range count {
		if _, exists := m.items[item{table, address + i}]; !exists {
			return illegalAddress
		}
	}
	if values == nil {
		m.reply = m.load(append(m.reply, byte(table.size(count))), table, address, count)
		return 0
	}
	m.reply = append(m.reply, f.data[:4]...)
	m.store(table, address, count, values)
	for i := range m.cfg.Send {
		if m.cfg.Send[i].overlaps(table, address, count) {
			m.written, m.driven = now, true
			m.show(now, i)
		}
	}
	return 0
}

// operands returns the number of items that a request names, and their values if it writes them.
func (f *frame) operands() (count int, values []byte, sound bool) {
	if len(f.data) < 4 {
		return 0, nil, false
	}
	const on = 0xFF00 // of a single coil
	second, rest := word(f.data, 1), f.data[4:]
	switch f.function {
	case writeCoil:
		return 1, f.data[2:3], len(rest) == 0 && (second == 0 || second == on)
	case writeRegister:
		return 1, f.data[2:4], len(rest) == 0
	case writeCoils, writeRegisters:
		size := f.function.table().size(int(second))
		if len(rest) != 1+size || int(rest[0]) != size {
			return 0, nil, false
		}
		return int(second), rest[1:], true
	}
	return int(second), nil, len(rest) == 0
}

// show hands a block of outputs to the vehicle.
func (m *module) show(now time.Duration, message int) {
	b := &m.cfg.Send[message]
	m.image = m.load(m.image[:0], b.Table, int(b.Address), int(b.Count))
	b.convert(m.image)
	m.end.Deliver(now, message, m.image)
}

// store and load take and give items as the wire has them.
func (m *module) store(table Table, address, count int, data []byte) {
	for i := range count {
		if table.hasBits() {
			m.items[item{table, address + i}] = uint16(data[i/8] >> (i % 8) & 1)
		} else {
			m.items[item{table, address + i}] = word(data, i)
		}
	}
}

func (m *module) load(dst []byte, table Table, address, count int) []byte {
	for i := range count {
		value := m.items[item{table, address + i}]
		switch {
		case !table.hasBits():
			dst = appendWords(dst, value)
		case i%8 == 0:
			dst = append(dst, byte(value))
		default:
			dst[len(dst)-1] |= byte(value) << (i % 8)
		}
	}
	return dst
}
