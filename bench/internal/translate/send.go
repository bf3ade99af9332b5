package translate

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"evcgw/bench/internal/document"
	"evcgw/bench/internal/lazy"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// link is a balise group that linking has announced.
type link struct {
	number *node
	at     *place
}

// said returns what a step's description, its comment and the overlay say of its content.
func (t *translator) said(words string) (*content, error) {
	c, err := readDescription(words)
	if err != nil {
		return nil, err
	}
	c.header = append(c.header, t.remarks.values...)
	return c, nil
}

// overlaid returns the variables that the overlay sets.
func (t *translator) overlaid() *content {
	c := &content{}
	if values := t.amendment.Get("set"); values != nil {
		for _, e := range values.Entries {
			c.header = append(c.header, field{name: e.Key, value: value{term: e.Value}})
		}
	}
	t.setUsed = true
	return c
}

// messageTable returns the content of the step's only table, or an empty one.
func (t *translator) messageTable() (*content, error) {
	t.tablesUsed = true
	switch len(t.tables) {
	case 0:
		return &content{}, nil
	case 1:
		return readTable(t.tables[0])
	}
	return nil, errors.New("the step has several tables, but it names one message")
}

// messageNumbers returns each different number that a step gives its message.
func (t *translator) messageNumbers(said, table *content, fromTrain bool) (numbers []uint64, err error) {
	for _, f := range slices.Concat(said.header, table.header) {
		if f.name == "NID_MESSAGE" && len(f.numbers) > 1 {
			return nil, errors.New("the document leaves open which message it is")
		} else if f.name == "NID_MESSAGE" && f.exact() {
			numbers = append(numbers, f.numbers...)
		}
	}
	if n, known := messageNamed(said.name, fromTrain); known {
		numbers = append(numbers, n)
	}
	if len(numbers) == 0 {
		return nil, errors.New("the message has no number and no known name")
	}
	first := numbers[0]
	numbers = append([]uint64{first}, slices.DeleteFunc(numbers, func(n uint64) bool { return n == first })...)
	if id := language.MessageID(first); first > 255 || !id.Known() || id.FromTrain() != fromTrain {
		return nil, fmt.Errorf("there is no message %d that goes this way", first)
	}
	return slices.Compact(numbers), nil
}

// messageIn reads a message that an RBC sends.
func (t *translator) messageIn(m *match) (meaning, error) {
	said, errSaid := t.said(m.values["any"])
	c, errTable := t.messageTable()
	if err := cmp.Or(errSaid, errTable); err != nil {
		return meaning{}, err
	}
	numbers, err := t.messageNumbers(said, c, false)
	if err != nil {
		return meaning{}, err
	} else if len(numbers) > 1 {
		return meaning{}, fmt.Errorf("the step names both message %d and message %d", numbers[0], numbers[1])
	}
	known := language.MessageVariables(language.MessageID(numbers[0]), language.V20)
	if err := errors.Join(c.absorb(said, known), c.absorb(t.overlaid(), known)); err != nil {
		return meaning{}, err
	}
	const transitionOrder = 131
	if t.peer = cmp.Or(t.remarks.rbc, t.peer); slices.ContainsFunc(c.packets, func(p *packet) bool { return p.numbers[0] == transitionOrder }) {
		t.peer = "A" // its comments name the RBC that is to accept
	}
	message := set(one("from", plain(t.peer)), "message", numberNode(numbers[0]))
	if t.sense != affirmed {
		return meaning{outputs: []output{{one("rtm", message)}}}, nil
	}
	if numbers[0] == uint64(language.MsgStopRevocation) && t.sent["NID_EM"] == nil {
		t.sent["NID_EM"] = plain("0") // that of the stop which has led to TR
	}
	items, err := t.byRadio(message, c, known)
	return meaning{items: items}, err
}

func (t *translator) byRadio(message *node, c *content, known []string) ([]*node, error) {
	s := &sending{translator: t, origin: "$lrbg", byRadio: true, lets: newMap()}
	if err := s.header(message, c.header, known); err != nil {
		return nil, err
	}
	packets, err := s.packets(c, language.V20)
	if err == nil && len(packets.Items) > 0 {
		set(message, "packets", packets)
	}
	return append(t.takeNamedRBC(), one("let", s.lets), one("rbc", message)), err
}

var baliseOfGroup = lazy.MustCompile(`(?i)(\d) ?(?:/|of) ?(\d)`)

// telegramIn reads a balise group.
func (t *translator) telegramIn(m *match) (meaning, error) {
	said, err := t.said(m.values["any"])
	if err != nil {
		return meaning{}, err
	}
	each, err := t.telegrams()
	if err != nil {
		return meaning{}, err
	}
	header := language.HeaderVariables()
	for _, more := range []*content{said, t.overlaid()} {
		// The words speak of the whole group, so they go to the first telegram that has their packet.
		i := slices.IndexFunc(each, func(c *content) bool {
			return len(c.packets) > 0 && (len(more.packets) == 0 || c.packets[0].numbers[0] == more.packets[0].numbers[0])
		})
		if err := each[max(i, 0)].absorb(t.withoutTabled(more, each, max(i, 0)), header); err != nil {
			return meaning{}, err
		}
	}
	if t.sense != affirmed {
		return meaning{items: []*node{one("wait", plain(quiet))}}, nil // withhold sees to the rest
	}
	items, err := t.group(each)
	if err != nil {
		return meaning{}, err
	}
	return meaning{items: append(t.getMoving(), items...)}, nil
}

// withoutTabled leaves out the packets, named without values, that another telegram of the group holds.
func (t *translator) withoutTabled(said *content, each []*content, own int) *content {
	rest := *said
	rest.packets = slices.DeleteFunc(slices.Clone(said.packets), func(p *packet) bool {
		return slices.ContainsFunc(each, func(c *content) bool {
			i := slices.IndexFunc(c.packets, func(tabled *packet) bool { return tabled.numbers[0] == p.numbers[0] })
			if c == each[own] || i < 0 {
				return false
			}
			for _, f := range p.fields {
				t.defect = cmp.Or(t.defect, state(&c.packets[i].fields, f))
			}
			return true
		})
	})
	return &rest
}

// telegrams returns the content of each balise of the step's group.
func (t *translator) telegrams() ([]*content, error) {
	t.tablesUsed = true
	const most = 8
	var each [most]*content
	count, sized := 0, false
	for i, table := range t.tables {
		c, err := readTable(table)
		if err != nil {
			return nil, err
		}
		position, total := i+1, len(t.tables)
		if m := baliseOfGroup.FindStringSubmatch(table.Title.String()); m != nil {
			position, _ = strconv.Atoi(m[1]) // one digit
			total, _ = strconv.Atoi(m[2])
		}
		if last, given := stated(c.header, "N_TOTAL"); given && last < most {
			total, sized = max(total, int(last)+1), true
		}
		if position < 1 || position > total || total > most || each[position-1] != nil {
			return nil, &gap{line: table.Title.Line, words: table.Title.String(), why: "a step passes one group, of 1 to 8 balises"}
		}
		each[position-1], count = c, max(count, total)
	}
	if count < 2 && !sized {
		if count = 2; len(t.tables) > 0 {
			t.note("N_TOTAL is open, so the group has a second balise, which gives it a direction (3.4.2.2).")
		}
	}
	for i := range each {
		each[i] = cmp.Or(each[i], &content{})
	}
	return each[:count], nil
}

// ofTheGroup are the header's variables that all balises of a group share.
var ofTheGroup = []string{"M_VERSION", "NID_C", "NID_BG", "Q_LINK", "M_MCOUNT"}

// group returns the items that pass a balise group.
func (t *translator) group(each []*content) ([]*node, error) {
	group := newMap()
	s := &sending{translator: t, origin: "$ahead", lets: newMap()}
	if at, number := t.groupPlace(each[0]); at != "" {
		s.origin = at
		if set(group, "at", plain(at)); number != nil {
			set(group, "NID_BG", clone(number))
		}
	}
	origin, version, telegrams := s.origin, language.V20, listOf()
	if v, given := stated(each[0].header, "M_VERSION"); given && language.Version(v).X() == 1 {
		version = language.V11
	}
	for i, c := range each {
		telegram := newMap()
		s.origin = origin
		errHeader := s.header(telegram, c.header, language.HeaderVariables())
		packets, errPackets := s.packets(c, version)
		if err := cmp.Or(errHeader, errPackets); err != nil {
			return nil, err
		}
		for _, name := range ofTheGroup {
			if value := telegram.Get(name); value != nil && (i == 0 || group.Get(name) == nil) {
				set(group, name, clone(value))
			}
		}
		if len(packets.Items) > 0 {
			set(telegram, "packets", packets)
		}
		telegrams.Items = append(telegrams.Items, telegram)
	}
	if len(each) == 2 && len(telegrams.Items[1].Entries) == 0 && telegrams.Items[0].Get("N_PIG") == nil && telegrams.Items[0].Get("M_DUP") == nil {
		merge(group, telegrams.Items[0])
	} else {
		set(group, "telegrams", telegrams)
	}
	return append(t.takeNamedRBC(), one("let", s.lets), one("balise", group)), nil
}

// groupPlace returns where a group lies: where its comment puts it, or where linking expects it.
func (t *translator) groupPlace(first *content) (at string, number *node) {
	id, named := stated(first.header, "NID_BG")
	linkedFlag, flagged := stated(first.header, "Q_LINK")
	for i := t.passedLinks; i < len(t.linked) && (!flagged || linkedFlag == 1); i++ {
		if l := t.linked[i]; !named || l.number.Text == strconv.FormatUint(id, 10) {
			if t.passedLinks = i + 1; t.remarks.misplaced != "" && t.remarks.lies == "" {
				t.defect = &gap{words: t.remarks.misplaced, why: "linking expects this group, and the comment puts it elsewhere"}
			}
			return cmp.Or(t.remarks.lies, l.at.use()), l.number
		}
	}
	return t.remarks.lies, nil
}

var callsAnRBC = lazy.MustCompile(`(?i)^SA-CONNECT\W*Request`)

// notePacket learns from a packet that is sent.
func (t *translator) notePacket(p *node) {
	number := textAt(p, "packet")
	if index, err := strconv.Atoi(cmp.Or(textAt(p, "Q_TEXT"), "0")); number == "76" && err == nil && index >= 0 && index < len(fixedTexts) {
		t.fixedText = fixedTexts[index]
	}
	if number != "131" && (number != "42" || textAt(p, "Q_RBC") != "1") {
		return
	}
	switch rbc := textAt(p, "NID_RBC"); {
	case strings.HasSuffix(rbc, ".NID_RBC"):
		t.called = rbc[1:2]
	case rbc != "" && rbc != strconv.Itoa(language.LastKnownRBC):
		t.called = "$ordered_rbc"
		t.namedRBC = one("ordered_rbc", plain(fmt.Sprintf("%s * 16384 + %s", cmp.Or(textAt(p, "NID_C"), "$country"), rbc)))
	case number == "131":
		t.called = "B"
	}
	calls := slices.ContainsFunc(t.source.Steps[t.index:], func(s *document.Step) bool { return callsAnRBC.MatchString(s.Event.String()) })
	if textAt(p, "Q_SLEEPSESSION") == "0" && calls && len(t.all) > len(t.runsIn(etcs.SL)) {
		t.blockIn(t.runsIn(etcs.SL), &gap{keys: "set: {Q_SLEEPSESSION: VALUE}",
			why: "Q_SLEEPSESSION = 0 tells a sleeping engine to open no session (3.5.3.5.3), and yet a later step expects one"})
	}
}

// takeNamedRBC returns the item that names an RBC whose identity the document states.
func (t *translator) takeNamedRBC() (items []*node) {
	if t.namedRBC != nil {
		items, t.namedRBC = []*node{one("let", t.namedRBC)}, nil
	}
	return items
}

// store reads a starting condition that says that a packet's information is stored, and sends that packet on the way to the start.
func (t *translator) store(m *match) (meaning, error) {
	number, err := strconv.ParseUint(m.With, 10, 8)
	if err != nil {
		return meaning{}, fmt.Errorf(`the reader "store" needs the number of a packet: %w`, err)
	}
	c := &content{packets: []*packet{{numbers: []uint64{number}}}}
	if err := c.absorb(&content{header: t.remarks.values}, nil); err != nil {
		return meaning{}, err
	}
	t.blockIn(t.where(func(c combination) bool {
		return c.Mode == etcs.SB || c.Mode == etcs.NL && c.Level.In(etcs.L0, etcs.LNTC)
	}), errors.New("the bench reaches this mode without moving, so nothing can be stored on the way"))
	radio := t.where(func(c combination) bool { return c.Level.UsesRadio() && !slices.Contains(onlyFromBalises, number) })
	places, linked := maps.Clone(t.places), slices.Clip(t.linked)
	for variable := range places {
		places[variable] = slices.Clone(places[variable])
	}
	fromGroup, err := t.group([]*content{c, {}})
	if err != nil {
		return meaning{}, err
	}
	twins := t.places
	t.places, t.linked = places, linked
	fromRBC, err := t.byRadio(one("message", plain("24")), c, nil)
	for variable, each := range t.places {
		for i, p := range each {
			if i < len(twins[variable]) && twins[variable][i] != p {
				p.twin = twins[variable][i]
			}
		}
	}
	t.midway = slices.Concat(t.midway, t.restrict(one("do", listOf(fromGroup...)), without(t.remarks.runs, radio)),
		t.restrict(one("do", listOf(fromRBC...)), intersect(t.remarks.runs, radio)))
	t.stored = true
	return meaning{}, err
}

// onlyFromBalises are the packets of stored information that no RBC sends (7.4.2).
var onlyFromBalises = []uint64{6, 67}
