package layout

import (
	"bytes"
	"maps"
	"slices"
	"time"

	"evcgw/hal/fieldbus"
	"evcgw/hal/signals"
)

// Sender makes one message, on each change and when it is due. A multiplexed message
// has several pages, and each is sent by that rule.
type Sender struct {
	message
	pages      []page
	next, data []byte
	count      uint64
}

// page is a message with its multiplexers at one setting.
type page struct {
	blank  []byte // the match and the multiplexers alone
	body   []byte // with the signals
	places []place
	due    time.Duration
}

// place is one run of bits with the signals that it feeds: one, or several inputs.
type place struct {
	fields []*signalField
	codes  []uint64 // that any of several lists under values
}

// NewSender returns the sender of a message from a loaded profile.
func NewSender(cfg *fieldbus.Message) Sender {
	s := Sender{message: compile(cfg), next: make([]byte, cfg.Length), data: make([]byte, cfg.Length)}
	// The deepest groups come first, because their pages may carry the others too.
	groups := slices.Clone(s.groups)
	slices.SortStableFunc(groups, func(a, b group) int { return len(b.when) - len(a.when) })
	for _, g := range groups {
		if !slices.ContainsFunc(s.pages, func(p page) bool { return g.when.hold(p.blank) }) {
			s.pages = append(s.pages, s.newPage(g.when))
		}
	}
	return s
}

func (s *Sender) newPage(when conditions) page {
	p := page{blank: make([]byte, s.cfg.Length)}
	s.match.put(p.blank)
	when.put(p.blank)
	p.body = bytes.Clone(p.blank)
	for _, g := range s.groups {
		for i := 0; i < len(g.fields) && g.when.hold(p.blank); i++ {
			p.add(&g.fields[i])
		}
	}
	return p
}

func (p *page) add(f *signalField) {
	n := slices.IndexFunc(p.places, func(other place) bool { return other.fields[0].field == f.field })
	if n < 0 {
		n = len(p.places)
		p.places = append(p.places, place{})
	}
	shared := &p.places[n]
	shared.fields = append(shared.fields, f)
	for _, code := range slices.Sorted(maps.Keys(f.Values)) {
		shared.codes = append(shared.codes, uint64(code))
	}
}

// encode returns the code that tells the most of the place's signals rightly.
func (p *place) encode(values *signals.Values) uint64 {
	best := p.fields[0].encode(values[p.fields[0].Signal.Slot()])
	if len(p.fields) == 1 {
		return best
	}
	for _, f := range p.fields {
		best = p.better(best, f.encode(values[f.Signal.Slot()]), values)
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
			} else if v == values[f.Signal.Slot()] {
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

// Update takes new values, and makes each page due that they change.
func (s *Sender) Update(values *signals.Values) {
	for i := range s.pages {
		p := &s.pages[i]
		copy(s.next, p.blank)
		for j := range p.places {
			p.places[j].fields[0].put(s.next, p.places[j].encode(values))
		}
		if !bytes.Equal(s.next, p.body) {
			p.body, s.next, p.due = s.next, p.body, 0
		}
	}
}

// Repeat makes the message due.
func (s *Sender) Repeat() {
	for i := range s.pages {
		s.pages[i].due = 0
	}
}

// Next returns a page that is due, or nil. The bytes hold until the next call.
func (s *Sender) Next(now time.Duration) []byte {
	for i := range s.pages {
		p := &s.pages[i]
		if now < p.due {
			continue
		}
		// Keeping to a grid stops a late tick from delaying every later message.
		p.due = now - now%s.cfg.Period + s.cfg.Period
		copy(s.data, p.body)
		s.counter.put(s.data, s.count)
		s.count++
		if s.sum != nil {
			s.checksum.put(s.data, s.sumOf(s.data))
		}
		return s.data
	}
	return nil
}
