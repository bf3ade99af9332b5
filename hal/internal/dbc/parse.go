package dbc

import (
	"cmp"
	"errors"
	"math"
	"strconv"
	"strings"
)

const (
	extendedFlag = 1 << 31
	maxStandard  = 1<<11 - 1
	maxExtended  = 1<<29 - 1
	maxTwins     = 64 // messages with one identifier, among which a signal is looked for
)

// parser reads one file.
type parser struct {
	file    File
	byID    map[uint64][]*Message // as the file writes it
	current *Message

	formats       []string // the names of VFrameFormat's values
	defaultFormat string
	protocol      string
	protocolGiven bool // and not merely the attribute's default
}

// Parse reads the text of a DBC file.
func Parse(text string) *File {
	p := &parser{byID: map[uint64][]*Message{}}
	// Definitions come first, so that a line may describe a message that stands below it.
	for s := range statements(text) {
		if s.keyword == "BO_" && len(s.tokens) > 0 {
			p.message(&cursor{statement: s})
		} else if s.keyword == "SG_" && len(s.tokens) > 0 && p.current != nil {
			p.signal(&cursor{statement: s})
		}
	}
	for s := range statements(text) {
		switch c := (&cursor{statement: s}); s.keyword {
		case "VAL_":
			p.valueNames(c)
		case "SIG_VALTYPE_":
			p.valueType(c)
		case "SG_MUL_VAL_":
			p.pages(c)
		case "BA_DEF_":
			p.attributeDefinition(c)
		case "BA_DEF_DEF_":
			p.attributeDefault(c)
		case "BA_":
			p.attribute(c)
		}
	}
	for _, m := range p.file.Messages {
		format := p.formatName(cmp.Or(m.format, p.defaultFormat))
		m.FD = strings.HasSuffix(format, "_FD")
		m.J1939 = m.Extended && (format == "J1939PG" || strings.EqualFold(p.protocol, "J1939") && (format == "" || m.format == ""))
	}
	return &p.file
}

// cursor reads the tokens of a statement, and keeps its first fault.
type cursor struct {
	*statement
	at    int
	fault *Fault
}

func (c *cursor) more() bool { return c.at < len(c.tokens) && c.tokens[c.at] != token{text: ";"} }

func (c *cursor) word() string {
	if !c.more() {
		return ""
	}
	c.at++
	return c.tokens[c.at-1].text
}

// skip passes over a mark if it is next.
func (c *cursor) skip(mark string) bool {
	found := c.more() && c.tokens[c.at] == token{text: mark}
	if found {
		c.at++
	}
	return found
}

func (c *cursor) expected(what, found string) {
	if c.fault == nil {
		c.fault = faultf(c.line, "%s: expected %s, found %.20q", c.keyword, what, found)
	}
}

func (c *cursor) mark(mark string) {
	if !c.skip(mark) {
		c.expected(strconv.Quote(mark), c.word())
	}
}

func (c *cursor) whole(what string, bits int) uint64 {
	word := c.word()
	digits, base := word, 10
	if hex, ok := strings.CutPrefix(strings.ToLower(word), "0x"); ok {
		digits, base = hex, 16
	}
	n, err := strconv.ParseUint(digits, base, bits)
	if err != nil {
		c.expected(what, word)
	}
	return n
}

// number reads a number. Only a limit may be too large for a float, as tools round the largest up.
func (c *cursor) number(what string, isLimit bool) float64 {
	word := c.word()
	v, err := strconv.ParseFloat(word, 64)
	if err != nil && !errors.Is(err, strconv.ErrRange) || math.IsNaN(v) || math.IsInf(v, 0) && !isLimit {
		c.expected(what, word)
		return 0
	}
	return max(-math.MaxFloat64, min(v, math.MaxFloat64))
}

// message reads `BO_ 256 Status: 8 Sender`.
func (p *parser) message(c *cursor) {
	id := c.whole("the identifier", 32)
	numbered := c.fault == nil
	m := &Message{Name: c.word(), ID: uint32(id) &^ extendedFlag, byName: map[string]*Signal{}}
	// Some tools leave the flag off an identifier that can only be extended.
	m.Extended = id > maxStandard
	c.mark(":")
	m.Length = int(c.whole("the length", 16))
	if m.Fault = c.fault; m.Fault == nil && m.ID > maxExtended {
		m.Fault = faultf(c.line, "no frame carries %s: its identifier 0x%X has more than 29 bits", m.Name, m.ID)
	}
	p.current = m
	p.file.Messages = append(p.file.Messages, m)
	if numbered && len(p.byID[id]) < maxTwins {
		p.byID[id] = append(p.byID[id], m)
	}
}

// signal reads `SG_ Speed m1 : 8|16@1+ (0.01,0) [0|250] "km/h" Receiver`.
func (p *parser) signal(c *cursor) {
	s := &Signal{Name: c.word(), Line: c.line}
	if !c.skip(":") {
		s.multiplexing(c, c.word())
		c.mark(":")
	}
	s.Start = int(c.whole("the start bit", 16))
	c.mark("|")
	s.Bits = int(c.whole("the number of bits", 16))
	c.mark("@")
	kind := c.word()
	if len(kind) == 1 {
		kind += c.word()
	}
	if len(kind) != 2 || !strings.Contains("01", kind[:1]) || !strings.Contains("+-", kind[1:]) {
		c.expected("byte order and sign, such as 1+", kind)
	}
	s.BigEndian, s.Signed = strings.HasPrefix(kind, "0"), strings.HasSuffix(kind, "-")
	c.mark("(")
	s.Factor = c.number("the factor", false)
	c.mark(",")
	s.Offset = c.number("the offset", false)
	c.mark(")")
	if c.skip("[") {
		s.Min = c.number("the minimum", true)
		c.mark("|")
		s.Max = c.number("the maximum", true)
		c.mark("]")
	}
	if c.more() && c.tokens[c.at].quoted {
		s.Unit = c.word()
	}
	if s.Fault = c.fault; s.Fault == nil && s.Bits == 0 {
		s.Fault = faultf(c.line, "%s has no bits", s.Name)
	}
	m := p.current
	m.Signals = append(m.Signals, s)
	if m.byName[s.Name] == nil {
		m.byName[s.Name] = s
	}
}

// multiplexing reads M, m3 or m3M. A bare m is a slip for M.
func (s *Signal) multiplexing(c *cursor, mark string) {
	if mark == "M" || mark == "m" {
		s.IsSwitch = true
		return
	}
	digits, isSwitch := strings.CutSuffix(mark, "M")
	digits, isPaged := strings.CutPrefix(digits, "m")
	page, err := strconv.ParseUint(digits, 10, 64)
	if err != nil || !isPaged {
		c.expected(`":" or a multiplexer mark such as M or m1`, mark)
	}
	s.IsSwitch, s.Pages = isSwitch, []Span{{page, page}}
}

// namedMessages reads an identifier, and returns the messages that have it.
func (p *parser) namedMessages(c *cursor) []*Message {
	id := c.whole("the identifier", 32)
	switch {
	case c.fault != nil:
		return nil
	case p.byID[id] != nil:
		return p.byID[id]
	}
	return p.byID[id^extendedFlag]
}

// namedSignal reads an identifier and a name, and returns the signal if there is one.
func (p *parser) namedSignal(c *cursor) *Signal {
	messages, name := p.namedMessages(c), c.word()
	for _, m := range messages {
		if s := m.byName[name]; s != nil {
			return s
		}
	}
	return nil
}

// valueNames reads `VAL_ 256 Dir 0 "Neutral" 1 "Forward";`, as far as it makes sense.
func (p *parser) valueNames(c *cursor) {
	s := p.namedSignal(c)
	if s == nil {
		return
	}
	s.Values = map[uint64]string{}
	for c.more() {
		word := c.word()
		raw, err := strconv.ParseUint(word, 10, 64)
		if negative, errNegative := strconv.ParseInt(word, 10, 64); err != nil && errNegative == nil && s.Bits < 65 {
			raw, err = uint64(negative)&(1<<s.Bits-1), nil
		}
		if !c.more() || !c.tokens[c.at].quoted {
			continue
		}
		if name := c.word(); err == nil && raw>>s.Bits == 0 {
			s.Values[raw] = name
		}
	}
}

// valueType reads `SIG_VALTYPE_ 256 Pipe : 1;`, where 1 is a float and 2 a double.
func (p *parser) valueType(c *cursor) {
	s := p.namedSignal(c)
	if s == nil {
		return
	}
	c.skip(":")
	kind := c.word()
	if kind != "0" && kind != "1" && kind != "2" {
		c.expected("0, 1 or 2", kind)
	}
	s.Float, s.Fault = kind != "0", cmp.Or(s.Fault, c.fault)
}

// pages reads `SG_MUL_VAL_ 256 Signal Switch 1-3, 5-5;`.
func (p *parser) pages(c *cursor) {
	s := p.namedSignal(c)
	if s == nil {
		return
	}
	name := c.word()
	if s.switchName == "" {
		s.switchName, s.Pages = name, nil
	} else if name != s.switchName {
		c.expected("the one multiplexer "+s.switchName, name)
	}
	var list strings.Builder
	for c.more() {
		list.WriteString(c.word())
	}
	for span := range strings.SplitSeq(list.String(), ",") {
		from, to, _ := strings.Cut(span, "-")
		first, errFirst := strconv.ParseUint(from, 10, 64)
		last, errLast := strconv.ParseUint(cmp.Or(to, from), 10, 64)
		if errFirst != nil || errLast != nil || first > last {
			c.expected("a range such as 1-3", span)
		}
		s.Pages = append(s.Pages, Span{first, last})
	}
	s.Fault = cmp.Or(s.Fault, c.fault)
}

// attributeDefinition reads `BA_DEF_ BO_ "VFrameFormat" ENUM "StandardCAN","ExtendedCAN";`.
func (p *parser) attributeDefinition(c *cursor) {
	if !c.skip("BO_") || c.word() != "VFrameFormat" || c.word() != "ENUM" {
		return
	}
	for p.formats = nil; c.more(); c.skip(",") {
		p.formats = append(p.formats, c.word())
	}
}

func (p *parser) attributeDefault(c *cursor) {
	switch name := c.word(); {
	case name == "VFrameFormat":
		p.defaultFormat = c.word()
	case name == "ProtocolType" && !p.protocolGiven:
		p.protocol = c.word()
	}
}

// attribute reads `BA_ "Name" BO_ 256 value;` and its like.
func (p *parser) attribute(c *cursor) {
	switch name := c.word(); {
	case name == "ProtocolType":
		p.protocol, p.protocolGiven = c.word(), true
	case name == "SystemSignalLongSymbol" && c.skip("SG_"):
		if s := p.namedSignal(c); s != nil {
			s.LongName = c.word()
		}
	case c.skip("BO_"):
		messages, value := p.namedMessages(c), c.word()
		if len(messages) > 0 && name == "VFrameFormat" {
			messages[0].format = value
		} else if len(messages) > 0 && name == "SystemMessageLongSymbol" {
			messages[0].LongName = value
		}
	}
}

// formatName returns the name of a value of VFrameFormat. Without a definition it has Vector's numbers.
func (p *parser) formatName(value string) string {
	index, err := strconv.Atoi(value)
	switch {
	case err != nil:
		return value
	case index >= 0 && index < len(p.formats):
		return p.formats[index]
	}
	return map[int]string{0: "StandardCAN", 1: "ExtendedCAN", 3: "J1939PG", 14: "StandardCAN_FD", 15: "ExtendedCAN_FD"}[index]
}
