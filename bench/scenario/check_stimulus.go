package scenario

import (
	"errors"
	"slices"
	"strings"

	"evcgw/bench/internal/expr"
	"evcgw/kernel/language"
)

func (r *reading) stimulus(it *Item) {
	r.freeText = r.freeText || it.Balise != nil && it.Balise.Hex != nil || it.RBC != nil && it.RBC.Hex != nil
	switch {
	case it.TIU != nil && *it.TIU == (Inputs{}):
		r.fail(it.Pos.Errorf(`"tiu" changes no input`))
	case it.Move != nil:
		m := it.Move
		r.term(m.Speed, expr.KMH)
		r.term(m.Distance, expr.Metres)
		r.place(m.Until, false)
		r.follow(m)
		r.onlyWith(m.Pos, m.Until == nil, `a move without "until"`, key{"distance", m.Distance != nil})
	case it.Balise != nil:
		r.balise(it.Balise)
	case it.Euroloop != nil:
		r.euroloop(it.Euroloop)
	case it.RBC != nil:
		r.rbc(it.RBC)
	case it.Authority != nil:
		r.authority(it.Authority)
	case it.Driver != nil:
		d := it.Driver
		r.form(d.Enter)
		if !d.Acts() && d.Attentive == nil {
			r.fail(d.Pos.Errorf("the driver does nothing"))
		}
	case it.Fault != nil:
		r.term(it.Fault.Delay, expr.Seconds)
		if err := it.Fault.Spec().Validate(); err != nil {
			r.fail(it.Fault.Pos.Errorf("%w", err))
		}
	}
}

func (r *reading) balise(b *Balise) {
	r.term(b.At, expr.Metres)
	r.onlyWith(b.Pos, !b.Undecoded, "a group that is decoded", key{"hex", len(b.Hex) > 0})
	r.onlyWith(b.Pos, len(b.Hex) == 0 && !b.Undecoded, `a group without "hex" or "undecoded"`,
		key{"packets", len(b.Packets) > 0}, key{"balises", b.Count != 0}, key{"a variable", len(b.Header) > 0}, key{"telegrams", b.Telegrams != nil})
	r.onlyWith(b.Pos, b.Telegrams == nil, `a group without "telegrams"`, key{"packets", len(b.Packets) > 0}, key{"balises", b.Count != 0})
	if b.Count < 0 || b.Count > 8 || len(b.Telegrams) > 8 {
		r.fail(b.Pos.Errorf("a group has 1 to 8 balises"))
		return
	}
	variables, packets := b.Header, b.Packets
	for _, t := range b.Telegrams {
		r.onlyWith(t.Pos, !t.Missing && !t.Undecoded, "a balise that is read", key{"packets", len(t.Packets) > 0}, key{"a variable", len(t.Header) > 0})
		variables, packets = slices.Concat(variables, t.Header), slices.Concat(packets, t.Packets)
	}
	telegrams, err := b.Compose(r.scope, 0)
	if err == nil && len(telegrams) == 0 {
		err = b.Pos.Errorf("every balise of the group is missing; leave the item out")
	}
	r.composed(err, variables, packets)
}

func (r *reading) follow(m *Move) {
	if m.Follow == nil {
		return
	}
	r.onlyWith(m.Pos, false, `a move without "follow"`, key{"speed", m.Speed != nil}, key{"distance", m.Distance != nil},
		key{"until", m.Until != nil}, key{"hauled", m.Hauled != nil}, key{"obey", m.Obey != nil}, key{"wait", m.Wait != nil})
	for i, p := range m.Follow {
		if len(m.Follow) < 2 || len(p) != 3 || i == 0 && p[0] != 0 || i > 0 && p[0] <= m.Follow[i-1][0] {
			r.fail(m.Pos.Errorf(`point %d of "follow": it takes two or more [seconds, metres, km/h], with times that rise from 0`, i+1))
			return
		}
	}
}

// plainTexts are the packets with a plain text: 72, and 73 from system version 2.2 on.
var plainTexts = []uint8{72, 73}

// composed reports a composer's fault, unless a sample may have put a value out of range.
func (r *reading) composed(err error, variables []Variable, packets []Packet) {
	for _, p := range packets {
		variables = append(slices.Clip(variables), p.Variables...)
		r.freeText = r.freeText || slices.Contains(plainTexts, p.Number)
	}
	faults := []error{err}
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		faults = joined.Unwrap()
	}
	sampled := slices.ContainsFunc(variables, func(v Variable) bool {
		return slices.ContainsFunc(v.Values, func(t Term) bool { return strings.Contains(t.Text, "$") })
	})
	for _, fault := range faults {
		if !sampled || !errors.As(fault, new(*RangeError)) {
			r.fail(fault)
		}
	}
}

func (r *reading) rbcName(w *Word) {
	_, err := r.scope.RBC(w)
	r.fail(err)
}

func (r *reading) rbc(a *RBC) {
	r.rbcName(a.From)
	if a.Acts() || a.Answers == nil && a.TakesCalls == nil && a.Registers == nil && a.Version == nil && a.KeepAlive == nil {
		r.exactlyOne(a.Pos, key{"message", a.Message != nil}, key{"hex", a.Hex != nil}, key{"connection", a.Connection != ""}, key{"call", a.Call})
	}
	r.onlyWith(a.Pos, a.Message != nil, `"message"`, key{"packets", len(a.Packets) > 0}, key{"a variable", len(a.Variables) > 0},
		key{"data", a.Data != nil}, key{"incomplete", a.Incomplete})
	r.onlyWith(a.Pos, a.Hex != nil, `"hex"`, key{"restamp", a.Restamp})
	r.onlyWith(a.Pos, a.Message != nil || a.Hex != nil, `"message" or "hex"`, key{"high_priority", a.HighPriority})
	r.term(a.KeepAlive, expr.Seconds)
	if a.Version != nil {
		r.version = *a.Version
	}
	if a.Message != nil {
		_, err := a.Compose(r.scope, &language.Message{ID: language.MessageID(*a.Message), Version: r.version}, r.version)
		r.composed(err, a.Variables, a.Packets)
	}
}

func (r *reading) authority(a *Authority) {
	r.rbcName(a.From)
	r.term(a.End, expr.Metres)
	r.term(a.At, expr.Metres)
	r.onlyWith(a.Pos, a.At == nil, `an authority without "at"`, key{"from", a.From != nil})
	r.term(a.Speed, expr.KMH)
	_, err := a.ForMode(r.scope)
	r.fail(err)
	_, err = a.Compose(r.scope)
	r.composed(err, nil, a.Packets)
}

func (r *reading) place(p *Place, tolerant bool) {
	if p == nil {
		return
	}
	r.exactlyOne(p.Pos, key{"front", p.Front != nil}, key{"max_front", p.MaxFront != nil},
		key{"min_front", p.MinFront != nil}, key{"min_rear", p.MinRear != nil})
	r.onlyWith(p.Pos, tolerant, `"at"`, key{"early", p.Early != nil}, key{"late", p.Late != nil})
	_, location := p.End()
	for _, t := range []*Term{location, p.Early, p.Late} {
		r.term(t, expr.Metres)
	}
}
