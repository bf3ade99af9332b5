package translate

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"evcgw/bench/internal/lazy"
	"evcgw/kernel/language"
)

// ahead holds the metres from the train to the places that a document leaves open.
var ahead = map[string]int{
	"D_RBCTR": 300, "D_LEVELTR": 300, "D_TSR": 300, "D_TRACKCOND": 300, "D_MAMODE": 300, "D_ADHESION": 300, "D_LX": 600, "D_AXLELOAD": 300,
	"D_TRACTION": 300, "D_CURRENT": 300, "D_SUITABILITY": 600, "D_PBDSR": 300, "D_STARTREVERSE": 0, "D_EMERGENCYSTOP": 600, "D_TAFDISPLAY": 0,
	"D_LINK": 300, "D_INFILL": 600, "D_LOOP": 300, "D_LOC": 300, "L_ENDSECTION": 3000,
}

// lengths holds the metres of the lengths that a document leaves open.
var lengths = map[string]int{
	"L_TSR": 300, "L_TRACKCOND": 200, "L_ADHESION": 500, "L_LX": 30, "L_STOPLX": 50, "L_AXLELOAD": 300, "L_PBDSR": 300, "D_PBD": 400, "L_SECTION": 500,
	"L_REVERSEAREA": 2000, "L_TAFDISPLAY": 1000, "L_ACKLEVELTR": 100, "L_ACKMAMODE": 100, "L_LOOP": 300, "D_DP": 50, "D_OL": 100, "D_STARTOL": 300,
}

// sound holds the raw values of other open variables whose default in a scenario would undo their packet.
var sound = map[string]uint64{
	"V_TSR": 8, "V_LX": 4, "V_AXLELOAD": 8, "V_REVERSE": 6, "V_RELEASEDP": 6, "V_RELEASEOL": 6, "Q_SLEEPSESSION": 1, "Q_LOCACC": 12,
	"NID_TSR": 1, "NID_EM": 1, "NID_TEXTMESSAGE": 1, "NID_VBCMK": 1, "NID_LX": 1, "NID_OPERATIONAL": 0x4711FFFF, "NID_MN": 0x262FFF,
}

// decisive are the variables that decide what a packet orders, so that no value is more sound than another.
var decisive = []string{"M_LEVELTR", "M_MAMODE", "Q_RBC", "Q_RIU", "Q_ASPECT", "Q_SRSTOP", "M_TRACKCOND", "Q_VBCO", "M_ADHESION", "Q_LXSTATUS"}

// identities keep the value that the case has last sent, so that an open one revokes what it has set.
var identities = []string{"NID_TSR", "NID_EM", "NID_TEXTMESSAGE", "NID_VBCMK", "NID_LX"}

// sending turns the fields of one packet, or of a header, into the variables of a scenario.
type sending struct {
	*translator
	// origin is the place from which distances count, and byRadio tells that the train is beyond it.
	origin  string
	byRadio bool
	lets    *node

	fields []field
	used   []bool
	cursor int
	chosen []chosen
	err    error
}

// chosen is a variable of the wire with its value; a nil one is left to the scenario's default.
type chosen struct {
	name  string
	value *node
}

func (s *sending) over(fields []field) *sending {
	return &sending{translator: s.translator, origin: s.origin, byRadio: s.byRadio, lets: s.lets, fields: fields, used: make([]bool, len(fields))}
}

// next returns the field for the next variable of the wire. A table is in the order of the wire, and a step's words need not be.
func (s *sending) next(name string) field {
	unused := func(from, to int) int {
		for i := from; i < to; i++ {
			if !s.used[i] && s.fields[i].name == name {
				return i
			}
		}
		return -1
	}
	i := unused(s.cursor, len(s.fields))
	if i >= 0 {
		s.cursor = i + 1
	} else if i = unused(0, s.cursor); i < 0 || s.fields[i].repeated || !s.fields[i].exact() && s.fields[i].relation == "" {
		return field{name: name}
	}
	s.used[i] = true
	return s.fields[i]
}

// iterations counts the elements that follow an open N_ITER: none, unless one has a stated value.
func (s *sending) iterations() (n uint64) {
	following := s.fields[s.cursor:]
	if end := slices.IndexFunc(following, func(f field) bool { return !f.repeated }); end >= 0 {
		following = following[:end]
	}
	if len(following) == 0 || following[0].name == "N_ITER" || !slices.ContainsFunc(following, func(f field) bool { return f.exact() }) {
		return 0
	}
	for _, f := range following {
		if f.name == following[0].name {
			n++
		}
	}
	return n
}

// unit returns the metres of one step of a distance.
func (s *sending) unit() float64 {
	if scale, given := stated(s.fields, "Q_SCALE"); given && scale < 3 {
		return [...]float64{0.1, 1, 10}[scale]
	}
	return 1
}

// choose decides the value of the next variable, and returns as much of it as the layout may depend on.
func (s *sending) choose(name string) (raw uint64, known bool) {
	f := s.next(name)
	var value *node
	switch {
	case f.term != nil:
		value = f.term
		raw, _ = strconv.ParseUint(f.term.Text, 0, 64) // an expression is no qualifier
	case len(f.numbers) > 1:
		value = s.among(f)
	case f.exact() && f.text == "":
		if raw = f.numbers[0]; f.metres {
			raw = uint64(float64(raw)/s.unit() + 0.5)
		}
		value = numberNode(raw)
	default:
		value, raw = s.open(f)
	}
	if value != nil && slices.Contains(identities, name) {
		s.sent[name] = value
	}
	s.chosen = append(s.chosen, chosen{name, value})
	s.measure(f, value)
	return raw, value != nil
}

// among takes the run's own level or mode, where a document lists several values.
func (s *sending) among(f field) *node {
	fits := func(own func(combination) uint64) bool {
		return !slices.ContainsFunc(s.all, func(c combination) bool { return !slices.Contains(f.numbers, own(c)) })
	}
	switch {
	case f.name == "M_LEVELTEXTDISPLAY" && fits(func(c combination) uint64 { return uint64(c.Level) }):
		return plain("$level")
	case f.name == "M_MODETEXTDISPLAY" && fits(func(c combination) uint64 { return uint64(c.Mode) }):
		return plain("$mode")
	case slices.Contains(decisive, f.name):
		s.err = cmp.Or(s.err, s.undecided(f.name))
	}
	s.note("%s is sent as %d, the first of its values.", f.name, f.numbers[0])
	return numberNode(f.numbers[0])
}

func (s *sending) undecided(name string) error {
	return &gap{why: name + " decides what is ordered, and has no single value", keys: "set: {" + name + ": VALUE}"}
}

var unsound = lazy.MustCompile(`(?i)^(?:an? |the )?(?:wrong|invalid|older|incompatible|not compatible|not valid|spare|unknown|different|other than|inconsistent)\b`)

// open chooses a value that the document leaves open, within what it says about it.
func (s *sending) open(f field) (value *node, raw uint64) {
	metres, isPlace := ahead[f.name]
	if !isPlace {
		metres = lengths[f.name]
	} else if s.places[f.name] != nil && f.name != "D_LINK" { // beyond the one before
		metres += 100 * len(s.places[f.name])
	}
	raw, known := sound[f.name]
	switch {
	case slices.Contains(decisive, f.name) && f.relation == "":
		s.err = cmp.Or(s.err, s.undecided(f.name))
	case unsound.MatchString(f.comment) && f.relation == "":
		s.err = cmp.Or(s.err, error(&gap{words: f.name + " " + f.comment, why: "it asks for a value that is not sound, and gives none", keys: "set: {" + f.name + ": VALUE}"}))
	case s.sent[f.name] != nil && f.relation == "":
		return s.sent[f.name], 0
	case f.name == "N_ITER":
		raw = s.iterations()
		known = raw > 0
	case f.name == "NID_NTC" && f.relation == "":
		return plain("$vehicle.NID_NTC"), 0
	case f.name == "NID_RBC" && s.rbcNamed(f.comment) != "" && f.relation == "":
		return plain("$" + s.rbcNamed(f.comment) + ".NID_RBC"), 0
	case f.name == "NID_BG" && s.has("D_LINK"):
		raw, known = uint64(9000+len(s.linked)), true
	case isPlace && s.byRadio && metres > 0 && !s.has(f.name) && (f.relation == "" || f.numbers[0] == 0):
		if s.unit() == 1 {
			return plain(fmt.Sprintf("round($front - $lrbg) + %dm", metres)), 1
		}
		return plain(fmt.Sprintf("round(($front - $lrbg + %dm) / %v)", metres, s.unit())), 1
	case metres > 0:
		raw, known = uint64(float64(metres)/s.unit()), true
	}
	if f.relation != "" && (!known || !relates(raw, f.relation, f.numbers[0])) {
		bound := f.numbers[0]
		raw, known = map[string]uint64{"!=": bound ^ 1, "<": bound - 1, "<=": bound, ">": bound + 1, ">=": bound}[f.relation], true
	}
	if !known {
		return nil, 0
	}
	return numberNode(raw), raw
}

func (s *sending) has(name string) bool {
	return slices.ContainsFunc(s.chosen, func(c chosen) bool { return c.name == name })
}

// measure notes the places, lengths and times that later steps may refer to.
func (s *sending) measure(f field, value *node) {
	if value == nil {
		return
	}
	const unlimited = "32767"
	_, isPlace := ahead[f.name]
	isPlace = isPlace || slices.Contains([]string{"D_TEXTDISPLAY", "D_SR", "D_STATIC", "D_VALIDNV"}, f.name)
	metres := "(" + value.Text + ")"
	if !strings.Contains(value.Text, "$") {
		metres = strings.TrimSuffix(value.Text, "m") + "m"
	}
	if s.unit() != 1 {
		metres += fmt.Sprintf(" * %v", s.unit())
	}
	switch {
	case f.name == "NID_BG" && s.has("D_LINK") && s.places["D_LINK"] != nil:
		s.linked = append(s.linked, link{value, s.places["D_LINK"][len(s.places["D_LINK"])-1]})
	case value.Text == unlimited:
	case f.name == "D_REF":
		s.origin = cmp.Or(s.shifted(), s.origin)
	case f.name == "L_SECTION":
		s.origin += " + " + metres
	case isPlace:
		s.places[f.name] = append(s.places[f.name], &place{
			lets: s.lets, name: fmt.Sprintf("%s_%d", strings.ToLower(f.name), len(s.places[f.name])+1), term: s.origin + " + " + metres,
		})
		if s.origin += " + " + metres; f.name != "L_ENDSECTION" && f.name != "D_STATIC" && f.name != "D_LINK" {
			s.lastPlace = f.name
		}
		s.delayed = s.delayed || value.Text != "0" && f.name != "L_ENDSECTION"
	case strings.HasPrefix(f.name, "L_"):
		s.spans[f.name], s.delayed = metres, true
	case strings.HasPrefix(f.name, "T_") || f.name == "D_CYCLOC":
		s.delayed = true
	}
}

// write adds the chosen variables to a map. Of a variable that repeats, it gives every occurrence.
func (s *sending) write(to *node, wire []language.Field) error {
	for i, f := range s.fields {
		if !s.used[i] && f.exact() && !f.conditional && !s.ruledOut(f) {
			return fmt.Errorf("the stated %s has no place on the wire; is its qualifier or its N_ITER missing?", f.name)
		}
	}
	given, count := map[string]bool{}, map[string]int{}
	for _, c := range s.chosen {
		given[c.name] = given[c.name] || c.value != nil
	}
	for _, w := range wire {
		i := slices.IndexFunc(s.chosen, func(c chosen) bool { return c.name == w.Name })
		if i < 0 || !given[w.Name] {
			continue
		}
		usual := map[string]*node{"NID_C": plain("$country"), "V_STATIC": plain("24")}[w.Name]
		name, value := w.Name, cmp.Or(s.chosen[i].value, usual, numberNode(w.Value))
		if count[w.Name] > 0 {
			name = fmt.Sprintf("%s(%d)", name, count[w.Name])
		}
		count[w.Name]++
		s.chosen = slices.Delete(s.chosen, i, i+1)
		set(to, name, clone(value))
	}
	return s.err
}

// ruledOut reports whether the document itself takes a variable off the wire, by the qualifier or count above it.
func (s *sending) ruledOut(f field) bool {
	i := slices.IndexFunc(s.fields, func(other field) bool { return other.name == f.name && other.repeated == f.repeated })
	for i--; i >= 0; i-- {
		if s.used[i] {
			above := s.fields[i]
			return above.exact() && (strings.HasPrefix(above.name, "Q_") || above.name == "N_ITER" || strings.HasPrefix(above.name, "M_"))
		}
	}
	return false
}

// header adds the variables of a message or of a telegram's header to a map.
func (s *sending) header(to *node, fields []field, known []string) error {
	own := s.over(fields)
	for _, name := range known {
		for n := 0; name != "NID_MESSAGE" && (n == 0 || name == "T_TRAIN" && n == 1); n++ { // an answer has two time stamps
			if own.choose(name); own.chosen[len(own.chosen)-1].value != nil {
				set(to, name+strings.Repeat("(1)", n), clone(own.chosen[len(own.chosen)-1].value))
			}
		}
	}
	own.next("NID_MESSAGE")
	s.origin = cmp.Or(own.shifted(), s.origin)
	for i, f := range fields {
		if !own.used[i] && f.exact() {
			return fmt.Errorf("%s has no place before the packets", f.name)
		}
	}
	return own.err
}

// shifted returns the origin of a message's packets, if D_REF has moved it.
func (s *sending) shifted() string {
	if shift, given := stated(s.fields, "D_REF"); given && shift != 0 {
		return fmt.Sprintf("$lrbg + %vm", float64(int16(shift))*s.unit())
	}
	return ""
}

// packets returns the packets of a message or telegram.
func (s *sending) packets(c *content, version language.Version) (*node, error) {
	all := listOf()
	for _, p := range c.packets {
		if len(p.numbers) > 1 {
			return nil, fmt.Errorf("the document leaves open which of the packets %v is sent", p.numbers)
		}
		n := one("packet", numberNode(p.numbers[0]))
		own := s.over(s.takeText(p, n))
		wire, err := language.WalkPacket(uint8(p.numbers[0]), version, own.choose)
		if err != nil {
			return nil, fmt.Errorf("packet %d cannot be sent: %w", p.numbers[0], err)
		}
		if own.choose("L_PACKET"); own.chosen[len(own.chosen)-1].value != nil {
			set(n, "L_PACKET", own.chosen[len(own.chosen)-1].value)
		}
		if err := own.write(n, wire); err != nil {
			return nil, err
		}
		s.notePacket(n)
		all.Items = append(all.Items, n)
	}
	return all, nil
}

var (
	quotation      = lazy.MustCompile(`"([^"$][^"]*)"`)
	namesPlainText = lazy.MustCompile(`(?i)text(?: message)? "([^"$][^"]*)"`)
)

// takeText gives a plain text packet its text, and returns the other fields.
func (s *sending) takeText(p *packet, to *node) []field {
	const plainTextPacket = 72
	if p.numbers[0] != plainTextPacket {
		return p.fields
	}
	var text, hinted string
	for _, f := range p.fields {
		if m := quotation.FindStringSubmatch(f.comment); f.name == "X_TEXT" && m != nil {
			hinted += m[1]
		}
		if f.name == "X_TEXT" && f.term != nil {
			text = f.term.Text
		} else if f.name == "X_TEXT" && len(f.numbers) == 1 {
			text += string(rune(f.numbers[0]))
		} else if f.name == "X_TEXT" {
			text += f.text
		}
	}
	for _, step := range s.source.Steps[s.index:] {
		if m := namesPlainText.FindStringSubmatch(normal(step.Event.String())); m != nil {
			hinted = cmp.Or(hinted, m[1])
		}
	}
	text = cmp.Or(text, hinted)
	length, limited := stated(p.fields, "L_TEXT")
	if text == "" && limited {
		text = strings.Repeat("TEXT", 64)[:min(length, 255)]
	} else if limited && int(length) != len([]rune(text)) {
		s.defect = fmt.Errorf("L_TEXT is %d, but the text %q has %d characters", length, text, len([]rune(text)))
	}
	s.plainText = cmp.Or(text, "TEXT")
	set(to, "text", quoted(s.plainText))
	return slices.DeleteFunc(slices.Clone(p.fields), func(f field) bool { return f.name == "X_TEXT" || f.name == "L_TEXT" })
}
