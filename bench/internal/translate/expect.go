package translate

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"evcgw/bench/internal/lazy"
	"evcgw/kernel/jru"
)

// output is one thing to expect: a pattern, or several of which any will do.
type output []*node

func (o output) pattern() *node {
	if len(o) == 1 {
		return o[0]
	}
	return one("one_of", listOf(o...))
}

func alternativesOf(pattern *node) output {
	if each := elements(pattern.Get("one_of")); len(each) > 0 && len(pattern.Entries) == 1 {
		return each
	}
	return output{pattern}
}

func (o output) isEvent() bool { return o[0].Get("rtm") != nil || o[0].Get("jru") != nil }

var opposites = [][2]string{
	{"symbol", "no_symbol"}, {"text", "no_text"}, {"window", "no_window"}, {"enabled", "disabled"}, {"session", "no_session"},
}

// opposite returns the states in which none of the patterns holds, if a scenario can say so.
func (o output) opposite() (all []*node, ok bool) {
	for _, pattern := range o {
		inverse := clone(pattern)
		leaf := inverse
		for len(leaf.Entries) == 1 && len(leaf.Entries[0].Value.Entries) > 0 {
			leaf = leaf.Entries[0].Value
		}
		if len(leaf.Entries) != 1 || o.isEvent() {
			return nil, false
		}
		e := &leaf.Entries[0]
		flipped, isFlag := map[string]string{"true": "false", "false": "true", "on": "off", "off": "on"}[e.Value.Text]
		switch i := slices.IndexFunc(opposites, func(pair [2]string) bool { return slices.Contains(pair[:], e.Key) }); {
		case i >= 0:
			if e.Key = opposites[i][1-slices.Index(opposites[i][:], e.Key)]; len(o) > 1 && !strings.HasSuffix(e.Key, "window") {
				e.Value = listOf(elements(e.Value)...)
			}
		case isFlag:
			e.Value.Text = flipped
		case e.Key == "ack":
			e.Value.Text = "none"
		default:
			return nil, false
		}
		if len(all) > 0 && !strings.HasSuffix(e.Key, "window") {
			merge(all[0], inverse)
		} else {
			all = append(all, inverse)
		}
	}
	return all, true
}

// expectFields adds what a document states of some variables to a pattern. seen counts the
// occurrences so far; without it, each variable is the first of its name.
func (t *translator) expectFields(pattern *node, fields []field, seen map[string]int) error {
	for _, f := range fields {
		occurrence := 1
		if seen != nil {
			seen[f.name]++
			occurrence = seen[f.name]
		}
		switch {
		case f.name == "NID_MESSAGE" && pattern.Get("message") != nil, f.name == "NID_MESSAGE_JRU":
		case f.relation != "" || f.metres:
			if err := compare(pattern, f, occurrence); err != nil {
				return err
			}
		case f.exact():
			expectValue(pattern, f, occurrence)
		case f.name == "NID_ENGINE" && pattern.Get(f.name) == nil:
			set(pattern, f.name, plain("$engine"))
		case t.sent[f.name] != nil && pattern.Get(f.name) == nil && t.sense == affirmed:
			set(pattern, f.name, clone(t.sent[f.name]))
		}
	}
	return nil
}

func expectValue(pattern *node, f field, occurrence int) {
	var values []*node
	for _, n := range f.numbers {
		values = append(values, numberNode(n))
	}
	for _, letter := range f.text {
		values = append(values, whole(int(letter)))
	}
	value, name := oneOrList(values), f.name
	switch {
	case f.term != nil:
		set(pattern, name, clone(f.term))
		return
	case f.text != "":
	case len(values) > 1 || occurrence > 1 || f.conditional:
		if value = one("one_of", value); occurrence > 1 {
			set(value, "occurrence", whole(occurrence))
		}
		if f.conditional {
			set(value, "optional", plain("true"))
		}
	}
	// Where a step and its table differ, both are expected.
	for n := 2; pattern.Get(name) != nil && flow(pattern.Get(name)) != flow(value) && !strings.HasPrefix(textAt(pattern, name), "$"); n++ {
		if name = fmt.Sprintf("%s(%d)", f.name, n); value.Get("one_of") == nil {
			value = one("one_of", value)
		}
	}
	set(pattern, name, value)
}

// compare adds a comparison, in which distances and speeds have their units.
func compare(pattern *node, f field, occurrence int) error {
	bound := strconv.FormatUint(f.numbers[0], 10)
	switch isDistance := strings.HasPrefix(f.name, "D_") || strings.HasPrefix(f.name, "L_"); {
	case occurrence > 1 || len(f.numbers) > 1 || isDistance && !f.metres && bound != "0":
		return fmt.Errorf("the comparison of %s needs a unit, and can be only about its first occurrence", f.name)
	case isDistance:
		bound += "m"
	case slices.Contains(recordedSpeeds, f.name):
		bound += "km/h"
	case strings.HasPrefix(f.name, "V_"):
		bound = fmt.Sprint(f.numbers[0]*5, "km/h")
	}
	merge(pattern, one("where", listOf(plain(fmt.Sprintf("%s %s %s", f.name, cmp.Or(f.relation, "=="), bound)))))
	return nil
}

// expectContent adds the packets and variables of a message or telegram to a pattern.
func (t *translator) expectContent(pattern *node, c *content, seen map[string]int) error {
	errs := []error{t.expectFields(pattern, c.header, seen)}
	for i, p := range c.packets {
		number := numberNode(p.numbers[0])
		if len(p.numbers) > 1 {
			expectValue(pattern, field{name: "NID_PACKET", value: value{numbers: p.numbers}}, i+1)
		} else if !slices.ContainsFunc(elements(pattern.Get("packets")), func(n *node) bool { return n.Text == number.Text }) {
			merge(pattern, one("packets", listOf(number)))
		}
		errs = append(errs, t.expectFields(pattern, p.fields, seen))
	}
	return errors.Join(errs...)
}

// messageOut reads a message that the on-board sends.
func (t *translator) messageOut(m *match) (meaning, error) {
	said, errSaid := t.said(m.values["any"])
	table, errTable := t.messageTable()
	if err := cmp.Or(errSaid, errTable); err != nil {
		return meaning{}, err
	}
	numbers, err := t.messageNumbers(said, table, true)
	if err != nil {
		return meaning{}, err
	}
	pattern := set(t.toNamedRBC(), "message", numberNode(numbers[0]))
	for _, other := range numbers[1:] {
		t.note("The step names both message %d and message %d.", numbers[0], other)
		merge(pattern, one("where", listOf(plain(fmt.Sprint("NID_MESSAGE == ", other)))))
	}
	if len(numbers) > 1 { // no message can meet this, whatever its content
		return meaning{outputs: []output{{one("rtm", pattern)}}}, nil
	}
	err = errors.Join(t.expectContent(pattern, table, map[string]int{}), t.expectContent(pattern, said, nil), t.expectContent(pattern, t.overlaid(), nil))
	return meaning{outputs: []output{{one("rtm", pattern)}}}, err
}

// toNamedRBC starts the pattern of something that an RBC notices.
func (t *translator) toNamedRBC() *node {
	if t.remarks.rbc == "" {
		return newMap()
	}
	t.peer = t.remarks.rbc
	return one("to", plain(t.peer))
}

// connection reads a primitive of the safe connection.
func (t *translator) connection(m *match) (meaning, error) {
	if m.With == "called" && t.called != "" {
		t.remarks.rbc = cmp.Or(t.remarks.rbc, t.called)
	}
	pattern := t.toNamedRBC()
	switch m.With {
	case "drop":
		return meaning{items: []*node{one("rbc", set(one("from", plain(t.peer)), "connection", plain("drop")))}}, nil
	case "closed":
		return meaning{outputs: []output{{one("no_session", plain(t.peer))}}}, nil
	case "connected":
		if t.sense != affirmed {
			return meaning{}, &gap{why: "the RBC must refuse the call before it comes", keys: "do: [ITEMS]}, and rbc: {takes_calls: false} under {prepare"}
		}
	}
	return meaning{outputs: []output{{one("rtm", set(pattern, "event", plain(m.With)))}}}, nil
}

func recordNamed(name string) (jru.Kind, bool) {
	for kind := range jru.Kind(math.MaxUint8) {
		if kind.Known() && recordKey(kind.String()) == recordKey(name) {
			return kind, true
		}
	}
	return 0, false
}

// recordKey keeps the word by which "message to RBC" differs from other names.
func recordKey(name string) string {
	return key(strings.ReplaceAll(strings.ToLower(name), " to ", " towards "))
}

var (
	bitList  = lazy.MustCompile(`(?i)\w+ ?= ?<? ?(Bit(?:[^;)]|; ?<?Bit)*)`)
	bitValue = lazy.MustCompile(`(?i)^Bit ?(\d{1,3}) ?= ?([01])$`)
	anyBit   = lazy.MustCompile(`(?i)\|+| or `)
	everyBit = lazy.MustCompile(`(?i)&+|[,;]| and `)
)

// record reads a juridical record: its name, and in brackets its number and variables.
func (t *translator) record(m *match) (meaning, error) {
	words, bits := m.values["any2"], ""
	if list := bitList.FindStringSubmatch(words); list != nil {
		words, bits = strings.Replace(words, list[0], "", 1), strings.Trim(list[1], "> ")
	}
	said, err := t.said(words)
	if err != nil {
		return meaning{}, err
	}
	named, known := recordNamed(m.values["any"])
	number, numbered := stated(said.header, "NID_MESSAGE_JRU")
	if !numbered && !known || number > math.MaxUint8 {
		return meaning{}, errors.New("the record has no NID_MESSAGE_JRU and no name of Subset-027")
	} else if !numbered {
		number = uint64(named)
	}
	pattern := one("NID_MESSAGE_JRU", numberNode(number))
	if err := errors.Join(t.expectContent(pattern, said, nil), t.expectContent(pattern, t.overlaid(), nil)); err != nil {
		return meaning{}, err
	}
	result := meaning{}
	if known && uint64(named) != number {
		t.note("The step names record %d and gives the number %d, so both are expected.", named, number)
		result.outputs = []output{{one("jru", one("NID_MESSAGE_JRU", whole(int(named))))}}
	}
	if carrier := t.carrierOf(jru.Kind(number)); carrier != nil {
		t.follow(carrier)
		if len(pattern.Entries) == 1 && !carrier.recorded {
			result.items, carrier.recorded = []*node{one("recorded", whole(carrier.step))}, true
			return result, nil
		}
		t.since, t.again = carrier.step, carrier.recorded
	}
	each, err := withBits(pattern, bits)
	result.outputs = append(result.outputs, each)
	return result, err
}

// withBits returns a record's pattern for each alternative of words such as "Bit1=1|Bit2=1&Bit3=0".
func withBits(pattern *node, bits string) (each output, err error) {
	if bits == "" {
		return output{one("jru", pattern)}, nil
	}
	for _, alternative := range anyBit.Split(bits, -1) {
		own := clone(pattern)
		for _, bit := range everyBit.Split(alternative, -1) {
			m := bitValue.FindStringSubmatch(strings.Trim(bit, " <>"))
			if m == nil {
				return nil, fmt.Errorf("%.40q is not of the form Bit12=1", bit)
			}
			merge(own, one(map[string]string{"1": "bit", "0": "no_bit"}[m[2]], listOf(plain(m[1]))))
		}
		each = append(each, one("jru", own))
	}
	return each, nil
}
