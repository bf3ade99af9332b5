package layout

import (
	"bytes"
	"maps"
	"math"
	"slices"
	"time"

	"evcgw/hal/signals"
)

// Sender makes one message, on each change and when it is due. A multiplexed message
// has several pages, and each is sent by that rule.
type Sender struct {
	*Message
	states     []page // of each page
	next, data []byte
	count      uint64
	encoded    []float64 // the values of the slots at the last Update; empty before the first
	scratch    []byte
}

// pageLayout is a message with its multiplexers at one setting.
type pageLayout struct {
	blank  []byte // the match and the multiplexers alone
	places []place
}

// page is what a sender has to say on one page.
type page struct {
	body []byte // without counter and checksum
	due  time.Duration
}

// place is one run of bits with the signals that it feeds: one, or several inputs.
type place struct {
	fields []*signalField
	codes  []uint64 // that any of several lists under values
}

// NewSender returns a sender of the message.
func (m *Message) NewSender() Sender {
	s := Sender{
		Message: m, states: make([]page, len(m.pages)), next: make([]byte, m.length), data: make([]byte, m.length),
		encoded: make([]float64, 0, len(m.slots)),
	}
	for i := range m.pages {
		s.states[i].body = bytes.Clone(m.pages[i].blank)
	}
	return s
}

func (m *Message) layOutPages() {
	// The deepest groups come first, because their pages may carry the others too.
	groups := slices.Clone(m.groups)
	slices.SortStableFunc(groups, func(a, b group) int { return len(b.when) - len(a.when) })
	for _, g := range groups {
		if !slices.ContainsFunc(m.pages, func(p pageLayout) bool { return g.when.hold(p.blank) }) {
			m.pages = append(m.pages, m.newPage(g.when))
		}
	}
}

func (m *Message) newPage(when conditions) pageLayout {
	p := pageLayout{blank: make([]byte, m.length)}
	m.match.put(p.blank)
	when.put(p.blank)
	for _, g := range m.groups {
		for i := 0; i < len(g.fields) && g.when.hold(p.blank); i++ {
			p.add(&g.fields[i])
		}
	}
	return p
}

func (p *pageLayout) add(f *signalField) {
	n := slices.IndexFunc(p.places, func(other place) bool { return other.fields[0].field == f.field })
	if n < 0 {
		n = len(p.places)
		p.places = append(p.places, place{})
	}
	shared := &p.places[n]
	shared.fields = append(shared.fields, f)
	if f.Values == nil {
		return
	}
	for _, code := range slices.Sorted(maps.Keys(f.Values)) {
		shared.codes = append(shared.codes, uint64(code))
	}
}

// encode returns the code that tells the most of the place's signals rightly.
func (p *place) encode(values *signals.Values) uint64 {
	best := p.fields[0].encode(values[p.fields[0].slot])
	if len(p.fields) == 1 {
		return best
	}
	for _, f := range p.fields {
		best = p.better(best, f.encode(values[f.slot]), values)
	}
	for _, code := range p.codes {
		best = p.better(best, code, values)
	}
	return best
}

func (p *place) better(a, b uint64, values *signals.Values) uint64 {
	score := func(code uint64) (right int) {
		for _, f := range p.fields {
			if v, state := f.decode(code); state != sound {
				return -1
			} else if v == values[f.slot] {
				right++
			}
		}
		return right
	}
	if score(b) > score(a) {
		return b
	}
	return a
}

// Update takes new values, and makes each page due that they change. It reports whether there is one.
func (s *Sender) Update(values *signals.Values) (changed bool) {
	if s.hasEncoded(values) {
		return false
	}
	s.encoded = s.encoded[:0]
	for _, slot := range s.slots {
		s.encoded = append(s.encoded, values[slot])
	}
	for i := range s.pages {
		p, state := &s.pages[i], &s.states[i]
		copy(s.next, p.blank)
		for j := range p.places {
			p.places[j].fields[0].put(s.next, p.places[j].encode(values))
		}
		if !bytes.Equal(s.next, state.body) {
			copy(state.body, s.next)
			state.due, changed = 0, true
		}
	}
	return changed
}

// hasEncoded reports whether the message's signals are as they were at the last Update.
func (s *Sender) hasEncoded(values *signals.Values) bool {
	for i, v := range s.encoded {
		if math.Float64bits(values[s.slots[i]]) != math.Float64bits(v) { // a float field tells 0 from -0
			return false
		}
	}
	return len(s.encoded) > 0
}

// Repeat makes the message due.
func (s *Sender) Repeat() {
	for i := range s.states {
		s.states[i].due = 0
	}
}

// Due returns the time from which Next has a page.
func (s *Sender) Due() time.Duration {
	due := Never
	for i := range s.states {
		due = min(due, s.states[i].due)
	}
	return due
}

// Next returns a page that is due, or nil. The bytes hold until the next call.
func (s *Sender) Next(now time.Duration) []byte {
	for i := range s.states {
		if p := &s.states[i]; now >= p.due {
			return s.seal(now, p)
		}
	}
	return nil
}

// seal gives a page its counter and checksum.
func (s *Sender) seal(now time.Duration, p *page) []byte {
	// Keeping to a grid stops a late tick from delaying every later message.
	p.due = now - now%s.period + s.period
	copy(s.data, p.body)
	if s.counted {
		s.counter.put(s.data, s.count)
	}
	s.count++
	if s.sum != nil {
		s.checksum.put(s.data, s.sumOf(s.data, &s.scratch))
	}
	return s.data
}
