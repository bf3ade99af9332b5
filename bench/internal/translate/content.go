package translate

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"evcgw/bench/internal/document"
	"evcgw/bench/internal/lazy"
	"evcgw/kernel/language"
)

// content is what a document says of one message or telegram.
type content struct {
	header  []field
	packets []*packet
	// name is the message's name in words.
	name string
}

type packet struct {
	// numbers holds the packet's number, or several of which any will do.
	numbers []uint64
	fields  []field
}

const endOfInformation = 255

func (c *content) add(f field) error {
	switch {
	case f.name == "NID_PACKET" && (f.numbers == nil || f.relation != "" || slices.Max(f.numbers) > math.MaxUint8):
		return errors.New("NID_PACKET needs the number of a packet")
	case f.name == "NID_PACKET" && f.numbers[0] == endOfInformation:
	case f.name == "NID_PACKET":
		c.packets = append(c.packets, &packet{numbers: f.numbers})
	case len(c.packets) == 0:
		c.header = append(c.header, f)
	default:
		last := c.packets[len(c.packets)-1]
		last.fields = append(last.fields, f)
	}
	return nil
}

var startsWithIf = lazy.MustCompile(`(?i)^(only )?if\b|\bonly if\b`)

func readTable(table *document.Table) (*content, error) {
	c := &content{}
	for _, row := range table.Variables {
		width, _ := strconv.Atoi(row.Length) // without one, the usual width serves
		f, err := newField(row.Name, row.Value, width)
		if err == nil {
			f.comment, f.conditional = normal(row.Comment), startsWithIf.MatchString(row.Comment)
			err = c.add(f)
		}
		if err != nil {
			return nil, &gap{line: row.Line, words: row.Name + " " + row.Value, why: err.Error()}
		}
	}
	return c, nil
}

var (
	// packetWords matches "packet 15 (MA)", and after a first packet "21" or "0 or 1".
	packetWords = lazy.MustCompile(`(?i)^(packets? ?(?:number |no\.? ?)?)?(\d{1,3}(?: ?(?:/|or) ?(?:packet )?\d{1,3})*)\b(?: ?(?:\([^()=<>]*\)|"[^"]*"))?`)
	quotedName  = lazy.MustCompile(`^\(?"([^"]*)"\)?`)
	filler      = lazy.MustCompile(`(?i)^(?:[ ;,:()&]+|(?:with|euroradio|radio|message|containing|contains|including|and|the|an?|to|from|by|rbc|on-?board|equipment)\b)`)
	numeral     = lazy.MustCompile(`\d+`)
)

// readDescription reads the words between "message" and "is received", such as:
// "General message" (NID_MESSAGE=24) containing packet 65 (V_TSR=8). Any word that it does not know is an error.
func readDescription(words string) (*content, error) {
	c := &content{}
	words = rbcMention.ReplaceAllString(words, "RBC")
	for words != "" {
		var err error
		name, value, rest, assigned := cutAssignment(words)
		if assigned {
			var f field
			if f, err = newField(name, value, 0); err == nil {
				err = c.add(f)
			}
		} else if rest, err = c.cutName(words); rest == words && err == nil {
			err = fmt.Errorf("the words %.60q are not known", words)
		}
		if err != nil {
			return nil, err
		}
		words = rest
	}
	return c, nil
}

// cutName takes a message's name or number, a packet or a filler off the start of some words.
func (c *content) cutName(words string) (rest string, err error) {
	if m := quotedName.FindStringSubmatch(words); m != nil && c.name == "" {
		c.name = m[1]
		return words[len(m[0]):], nil
	}
	if m := packetWords.FindStringSubmatch(words); m != nil {
		f := field{name: "NID_PACKET"}
		for _, digits := range numeral.FindAllString(m[2], -1) {
			n, _ := strconv.ParseUint(digits, 10, 64) // it has three digits at most
			f.numbers = append(f.numbers, n)
		}
		if m[1] == "" && len(c.packets) == 0 {
			f.name = "NID_MESSAGE"
		}
		return words[len(m[0]):], c.add(f)
	}
	longest := ""
	for id := range language.MessageID(math.MaxUint8) {
		if name := id.String(); id.Known() && c.name == "" && len(name) > len(longest) && strings.HasPrefix(strings.ToLower(words), strings.ToLower(name)) {
			longest = name
		}
	}
	if longest != "" {
		c.name = longest
		return words[len(longest):], nil
	}
	return words[len(filler.FindString(words)):], nil
}

// messageNamed returns the number of a message by its name.
func messageNamed(name string, fromTrain bool) (uint64, bool) {
	for id := range language.MessageID(math.MaxUint8) {
		if id.Known() && id.FromTrain() == fromTrain && key(id.String()) == key(name) {
			return uint64(id), true
		}
	}
	return 0, false
}

func find(fields []field, name string) *field {
	if i := slices.IndexFunc(fields, func(f field) bool { return f.name == name }); i >= 0 {
		return &fields[i]
	}
	return nil
}

// stated returns the one number that a document gives a variable.
func stated(fields []field, name string) (uint64, bool) {
	if f := find(fields, name); f != nil && f.exact() && len(f.numbers) == 1 {
		return f.numbers[0], true
	}
	return 0, false
}

// home returns the fields among which a variable belongs in what the track sends, or nil.
func (c *content) home(name string, header []string) *[]field {
	if find(c.header, name) != nil || slices.Contains(header, name) {
		return &c.header
	}
	for _, p := range c.packets {
		if p.has(name) {
			return &p.fields
		}
	}
	return nil
}

func (p *packet) has(name string) bool {
	return find(p.fields, name) != nil || slices.Contains(language.PacketVariables(uint8(p.numbers[0]), false, language.V20), name)
}

// state puts what a step's words say of a variable beside what its table says.
func state(fields *[]field, f field) error {
	old := find(*fields, f.name)
	switch {
	case old == nil || f.repeated && old.exact() && f.term == nil && !slices.Equal(old.numbers, f.numbers):
		*fields = append(*fields, f)
	case f.term != nil || !old.exact() && (f.exact() || f.relation != ""):
		old.value = f.value
	case old.term == nil && f.exact() && (!slices.Equal(old.numbers, f.numbers) || old.text != f.text),
		old.term == nil && f.relation != "" && old.numbers != nil && !relates(old.numbers[0], f.relation, f.numbers[0]):
		return fmt.Errorf("the step and its table give %s different values", f.name)
	}
	return nil
}

func relates(a uint64, relation string, b uint64) bool {
	return map[string]bool{"!=": a != b, "<": a < b, "<=": a <= b, ">": a > b, ">=": a >= b}[relation]
}

// absorb adds what a step's words say to the content of its table. header names the variables outside the packets.
func (c *content) absorb(said *content, header []string) error {
	var errs []error
	place := func(f field, p *packet) {
		fields := c.home(f.name, header)
		if p != nil && p.has(f.name) {
			fields = &p.fields
		}
		if fields == nil {
			errs = append(errs, fmt.Errorf("%s has no place in what the step sends", f.name))
		} else {
			errs = append(errs, state(fields, f))
		}
	}
	var taken []*packet
	for _, p := range said.packets {
		i := slices.IndexFunc(c.packets, func(own *packet) bool { return own.numbers[0] == p.numbers[0] && !slices.Contains(taken, own) })
		if i < 0 {
			i, c.packets = len(c.packets), append(c.packets, &packet{numbers: p.numbers})
		}
		taken = append(taken, c.packets[i])
	}
	for i, p := range said.packets {
		for _, f := range p.fields {
			place(f, taken[i])
		}
	}
	for _, f := range said.header {
		place(f, nil)
	}
	return errors.Join(errs...)
}
