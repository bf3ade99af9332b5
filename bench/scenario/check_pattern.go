package scenario

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"sync"

	"evcgw/bench/internal/expr"
	"evcgw/hal/yamlfile"
	"evcgw/kernel/dmi"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
)

// window checks the keys that say when and where an expectation holds.
func (r *reading) window(it *Item) {
	lasting := it.Never != nil || it.Always != nil
	r.onlyWith(it.Pos, it.Expect != nil, `"expect"`, key{"after", it.After != nil}, key{"at", it.At != nil}, key{"again", it.Again})
	r.onlyWith(it.Pos, it.Expect != nil || it.Recorded != 0, `"expect" and "recorded"`, key{"within", it.Within != nil})
	r.onlyWith(it.Pos, lasting, `"never" and "always"`, key{"for", it.For != nil}, key{"until", it.Until != nil})
	r.onlyWith(it.Pos, lasting || it.Expect != nil || it.Use != "" || it.Do != nil, `"expect", "never", "always", "do" and "use"`,
		key{"since", it.Since != nil})
	if lasting {
		r.exactlyOne(it.Pos, key{"for", it.For != nil}, key{"until", it.Until != nil})
	}
	if it.Always != nil && it.Always.IsEvent() {
		r.fail(it.Pos.Errorf(`"always" takes a state, not an event`))
	}
	for _, t := range []*Term{it.After, it.Within, it.For} {
		r.term(t, expr.Seconds)
	}
	r.place(it.At, true)
	r.place(it.Until, false)
	if it.Since != nil && *it.Since != 0 && r.steps[int(*it.Since)] == nil {
		r.fail(it.Pos.Errorf("there is no step %d before this one", *it.Since))
	}
	if step := r.steps[it.Recorded]; it.Recorded != 0 && (step == nil || !step.carries()) {
		r.fail(it.Pos.Errorf("there is no step %d with a message or a telegram before this one", it.Recorded))
	}
}

// carries reports whether a message or a telegram may cross an interface in the item.
func (it *Item) carries() bool {
	return it.Balise != nil || it.Euroloop != nil || it.RBC != nil || it.Authority != nil || it.Expect != nil && it.Expect.RTM != nil ||
		slices.ContainsFunc(it.Do, func(part Item) bool { return part.carries() })
}

func (r *reading) conditions(patterns []Pattern) {
	for i := range patterns {
		if r.pattern(&patterns[i]); patterns[i].IsEvent() {
			r.fail(patterns[i].Pos.Errorf("a starting or end condition is a state, not an event"))
		}
	}
}

func (r *reading) pattern(p *Pattern) {
	if p == nil {
		return
	}
	state := p.Mode != nil || p.Level != nil || p.TIU != nil || p.DMI != nil || p.Standstill != nil || len(p.Session)+len(p.NoSession) > 0
	r.exactlyOne(p.Pos, key{"rtm", p.RTM != nil}, key{"jru", p.JRU != nil}, key{"mode, level, tiu, dmi, session or standstill", state},
		key{"one_of", len(p.OneOf) > 0})
	r.alternatives(p)
	r.filter(p.When)
	r.filter(p.Unless)
	if p.Mode != nil {
		_, err := r.scope.Mode(p.Mode)
		r.fail(err)
	}
	if p.Level != nil {
		_, err := r.scope.Level(p.Level)
		r.fail(err)
	}
	for _, name := range slices.Concat(p.Session, p.NoSession) {
		r.rbcName(&name)
	}
	if p.TIU != nil {
		r.outputs(p.Pos, p.TIU)
	}
	if p.DMI != nil {
		r.display(p.DMI)
	}
	if p.RTM != nil {
		r.radio(p.RTM)
	}
	if p.JRU != nil {
		r.record(p.JRU)
	}
}

func (r *reading) unfiltered(p *Pattern) {
	if p != nil {
		r.onlyWith(p.Pos, false, "an item, or a starting or end condition", key{"when", p.When != nil}, key{"unless", p.Unless != nil})
	}
}

func (r *reading) alternatives(p *Pattern) {
	for i := range p.OneOf {
		other := &p.OneOf[i]
		r.unfiltered(other)
		r.pattern(other)
		if len(other.OneOf) > 0 || other.subject() != p.OneOf[0].subject() {
			r.fail(other.Pos.Errorf(`"one_of" takes states, or events that differ only in their content`))
		}
	}
}

// subject names the kind of event that a pattern is about, and is empty for a state.
func (p *Pattern) subject() string {
	switch {
	case p.JRU != nil:
		kind, _ := p.JRU.Kind() // the check of the record reports a fault
		return kind.String()
	case p.RTM != nil && p.RTM.Message != nil:
		return fmt.Sprint("message ", *p.RTM.Message)
	case p.RTM != nil:
		return string(p.RTM.Event)
	}
	return ""
}

// carried holds the names that the messages and packets of one direction can hold.
type carried struct{ messages, packets []string }

// These take a few milliseconds to list.
var (
	fromTrain = sync.OnceValue(func() carried { return carriedBy(true) })
	fromTrack = sync.OnceValue(func() carried { return carriedBy(false) })
)

func carriedBy(train bool) (c carried) {
	for _, v := range []language.Version{language.V20, language.V11} {
		for n := range uint8(math.MaxUint8) {
			if id := language.MessageID(n); id.FromTrain() == train {
				c.messages = append(c.messages, messageVariables(id, v)...)
			}
			c.packets = append(c.packets, packetVariablesOf(n, train, v)...)
		}
	}
	return carried{slices.Compact(slices.Sorted(slices.Values(c.messages))), slices.Compact(slices.Sorted(slices.Values(c.packets)))}
}

func (r *reading) radio(p *Radio) {
	r.rbcName(p.To)
	r.rbcName(p.From)
	r.exactlyOne(p.Pos, key{"event", p.Event != ""}, key{"message", p.Message != nil})
	r.onlyWith(p.Pos, p.Message != nil, `"message"`, key{"from", p.From != nil},
		key{"packets", len(p.Packets) > 0}, key{"where", len(p.Where) > 0}, key{"a variable", len(p.Variables) > 0})
	r.onlyWith(p.Pos, p.Event == Registering, `"event: registering"`, key{"network", p.Network != nil})
	r.onlyWith(p.Pos, p.Event != Registering, "an event of an RBC, or a message", key{"to", p.To != nil})
	if p.Network != nil {
		network, err := r.scope.Raw(p.Network)
		if r.fail(err); network >= 1<<24 {
			r.fail(p.Network.Pos.Errorf("a network has six digits, as in 0x262FFF"))
		}
	}
	if p.Message == nil {
		return
	}
	id := language.MessageID(*p.Message)
	train := p.From == nil
	way, packets := "track-to-train", fromTrack
	if train {
		way, packets = "train-to-track", fromTrain
	}
	r.onlyWith(p.Pos, p.From == nil, `a message without "from"`, key{"to", p.To != nil})
	if id.Known() && train && !id.FromTrain() {
		r.fail(p.Pos.Errorf(`there is no train-to-track message %d; to expect it of an RBC, name that with "from"`, id))
	} else if !id.Known() || id.FromTrain() != train {
		r.fail(p.Pos.Errorf("there is no %s message %d", way, id))
	}
	for _, number := range p.Packets {
		if packetVariablesOf(number, train, language.V20) == nil {
			r.fail(p.Pos.Errorf("there is no %s packet %d", way, number))
		}
	}
	r.content(&p.Content, slices.Concat(messageVariables(id, language.V20), messageVariables(id, language.V11), packets().packets))
}

func (r *reading) record(p *Record) {
	kind, err := p.Kind()
	if err != nil {
		r.fail(err)
		return
	}
	if r.recorded[kind] == nil {
		r.recorded[kind] = jru.Variables(kind)
	}
	known := r.recorded[kind]
	switch kind {
	case jru.ToRBC, jru.ToRIU:
		known = slices.Concat(known, fromTrain().messages, fromTrain().packets)
	case jru.FromRBC, jru.FromRIU, jru.FromBalise, jru.FromLoop:
		known = slices.Concat(known, headerVariables(), fromTrack().messages, fromTrack().packets)
	default:
		r.onlyWith(p.Pos, false, "a record that holds a message or a telegram", key{"packets", len(p.Packets) > 0})
	}
	r.content(&p.Content, known)
	r.onlyWith(p.Pos, kind >= jru.Symbols && kind <= jru.SystemStatus, "the records 21, 22 and 23",
		key{"bit", len(p.Bit) > 0}, key{"no_bit", len(p.NoBit) > 0})
	last := uint64(dmi.LS01)
	if kind == jru.SystemStatus {
		last = uint64(dmi.RegistrationFailed)
	} else if kind != jru.Symbols {
		last = 3 // the sounds
	}
	for _, t := range slices.Concat(p.Bit, p.NoBit) {
		bit, err := r.scope.Raw(&t)
		if r.fail(err); err == nil && (bit < 1 || bit > last) {
			r.fail(t.Pos.Errorf("the bits count from 1 to %d", last))
		}
	}
}

// Kind returns the kind of record that the pattern is about.
func (p *Record) Kind() (jru.Kind, error) {
	const name = "NID_MESSAGE_JRU"
	for _, v := range p.Variables {
		if v.Name != name {
			if yamlfile.Suggest(v.Name, []string{name}) != "" && !slices.ContainsFunc(p.Variables, func(o Variable) bool { return o.Name == name }) {
				return 0, knownVariable(&v, []string{name})
			}
			continue
		}
		var kind jru.Kind
		if v.Each || v.Choice != nil || (&yamlfile.Node{Kind: yamlfile.Scalar, Text: v.Values[0].Text}).Decode((*uint8)(&kind)) != nil || !kind.Known() {
			return 0, v.Pos.Errorf("%s must be the number of a record of Subset-027", name)
		}
		return kind, nil
	}
	return 0, p.Pos.Errorf("%s is missing", name)
}

func (r *reading) content(c *Content, known []string) {
	for i := range c.Variables {
		v := &c.Variables[i]
		if r.fail(knownVariable(v, known)); v.Indexed && v.Choice == nil {
			r.fail(v.Pos.Errorf("write the values of a repeated variable as a list, as in %s: [1, 2]", v.Name))
		}
		if v.IsText() {
			_, err := r.scope.TextOf(v)
			r.fail(err)
			continue
		}
		for _, t := range v.Values {
			if _, err := r.scope.RawOf(v.Name, &t); !strings.Contains(t.Text, "$") || !errors.As(err, new(*RangeError)) {
				r.fail(err)
			}
		}
	}
	for _, t := range c.Where {
		if !t.expr.Compares() {
			r.fail(t.Pos.Errorf("%q compares nothing: use <, <=, ==, !=, >= or >", t.Text))
		}
		_, err := t.Eval(func(name string) (expr.Value, error) {
			if strings.HasPrefix(name, "$") {
				return r.scope.Lookup(name)
			} else if !slices.Contains(known, name) {
				return expr.Value{}, yamlfile.Unknown("variable", name, known)
			}
			return expr.Integer(1), nil
		})
		r.fail(err)
	}
}

func (r *reading) outputs(pos yamlfile.Pos, o *Outputs) {
	if *o == (Outputs{}) {
		r.fail(pos.Errorf(`"tiu" names no output`))
	}
	if o.Numbers == nil {
		return
	}
	for _, number := range *o.Numbers {
		if number.IsDistance() {
			r.term(&number.Value, expr.Metres)
		} else {
			r.term(&number.Value, expr.Plain)
		}
	}
}
