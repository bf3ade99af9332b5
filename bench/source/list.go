package source

import (
	"errors"
	"slices"
	"strings"

	"evcgw/bench/internal/lazy"
	"evcgw/drivers/btm/airgap"
	"evcgw/kernel/language"
)

// labelled matches the name that may stand before a telegram, as in "BG 12: 90 02".
var labelled = lazy.MustCompile(`^([^:=]{1,60}?)\s*(?::\s|=\s*)(\S.{12,})$`)

// readList reads a telegram, or a pair of shaped and user bits, from each line.
func (s *Source) readList() {
	for l, ok := s.next(); ok; l, ok = s.next() {
		if empty(l.text) {
			continue
		}
		it := Item{Line: l.number}
		values, label, err := listLine(l.text)
		it.Label = label
		switch {
		case err != nil:
			it.Kind, it.Err = s.options.Kind, err
			s.emit(it)
		case len(values) == 1:
			s.emitValue(it, s.unwrap(values[0]))
		case len(values) == 2 && shapedSize(len(values[0].data)) && isUserHalf(values[1]):
			s.emitPair(it, values[0], values[1])
		case len(values) == 2 && shapedSize(len(values[1].data)) && isUserHalf(values[0]):
			s.emitPair(it, values[1], values[0])
		default:
			for _, v := range values {
				s.emitValue(it, v)
			}
		}
	}
}

func isUserHalf(v value) bool { return len(v.data) <= longUser && len(v.data) != shortShaped }

// uncomment drops what follows an item on its line.
func uncomment(text string) string {
	text, _, _ = strings.Cut(text, "#")
	text, _, _ = strings.Cut(text, " // ")
	return strings.Trim(text, " \t,;")
}

// listLine returns the values on a line, and the other words as a label.
func listLine(text string) (values []value, label string, err error) {
	if allHex(text) { // by far the commonest line
		v, err := parseDigits(text)
		return []value{v}, "", err
	}
	text = uncomment(text)
	cells := strings.FieldsFunc(text, func(r rune) bool { return r == ';' || r == ',' || r == '\t' || r == '|' })
	if !slices.ContainsFunc(cells, dataCell) { // the separators stand between bytes
		cells = []string{strings.ReplaceAll(text, ";", " ")}
	}
	var words []string
	for _, cell := range cells {
		if cell = strings.Trim(trim(cell), `"`); len(cells) > 1 && !dataCell(cell) {
			if kind, err := parseKind(cell); err == nil && kind != "" && len(cells) > 2 {
				return nil, "", errors.New("this looks like a row of a trace, but no header above it names the columns, such as time_s,position_m,speed_kmh,kind,hex")
			}
			words = append(words, cell)
			continue
		}
		v, err := parseValue(cell)
		if err != nil {
			named := labelled.FindStringSubmatch(cell)
			if named == nil || len(cell) > 4096 {
				return nil, "", err
			}
			if v, err = parseValue(named[2]); err != nil {
				return nil, "", err
			}
			words = append(words, named[1])
		}
		values = append(values, v)
	}
	return values, trim(strings.Join(words, " ")), nil
}

// dataCell reports whether a cell is meant as a telegram rather than a name or number.
func dataCell(cell string) bool {
	const shortest = 12 // base64 for the shortest telegram
	if cell = trim(cell); len(cell) < shortest {
		return false
	}
	v, err := parseValue(cell)
	return err == nil && v.bits >= minBits || dataLike.MatchString(cell)
}

// unwrap joins the following lines to v if it is the first line of a telegram or
// message that is written over several.
func (s *Source) unwrap(v value) value {
	width := len(v.data)
	if v.bits%8 != 0 || width > longShaped/2 || width == shortShaped || v.isRecord() {
		return v
	}
	// A line that is something by itself does not wait for a pipe, nor join another such line.
	if alone := width == shortUser || v.isUserBits() || v.isSoundMessage(); alone && !s.lines.ready() {
		return v
	}
	next, ok := s.continuation(0)
	if !ok || v.isItem() && next.isItem() {
		return v
	}
	if telegram, lines := s.wrappedTelegram(v); lines > 0 {
		s.lines.skip(lines)
		return telegram
	}
	if width == shortUser || v.isSoundMessage() || next.isSoundMessage() || v.whole() && next.isUserBits() {
		return v
	}
	best, lines := s.longestWrapped(v)
	s.lines.skip(lines)
	return best
}

func (v value) isItem() bool { return v.isMessage() || v.isUserBits() }

// isSoundMessage reports whether v decodes as a radio message. The first bytes of a shaped
// telegram may happen to state their own length, but hardly do that.
func (v value) isSoundMessage() bool {
	return v.isMessage() && slices.ContainsFunc([]language.Version{language.V20, language.V10}, func(version language.Version) bool {
		_, err := language.DecodeMessage(v.data, version)
		return err == nil
	})
}

// wrappedTelegram returns the shaped telegram that begins with v, and how many more lines
// it takes. Its check bits leave no doubt, whatever a part of it looks like.
func (s *Source) wrappedTelegram(v value) (telegram value, lines int) {
	joined := slices.Clone(v.data)
	for i := 0; len(joined) < longShaped; i++ {
		part, ok := s.continuation(i)
		if !ok {
			break
		}
		joined = append(joined, part.data...)
		if shapedSize(len(joined)) && new(airgap.Telegram).Read(joined, 8*len(joined)) == nil {
			return value{joined, 8 * len(joined)}, i + 1
		}
	}
	return v, 0
}

// longestWrapped returns the message, the user bits or the damaged telegram that begins
// with v and goes on in lines of its width, and how many more lines it takes.
func (s *Source) longestWrapped(v value) (best value, lines int) {
	width, joined := len(v.data), slices.Clone(v.data)
	best = v
	for i := 0; len(joined) < longestMessage && len(joined)%width == 0; i++ {
		part, ok := s.continuation(i)
		if !ok || len(part.data) > width {
			break
		}
		joined = append(joined, part.data...)
		all := value{joined, 8 * len(joined)}
		short := len(part.data) < width
		switch {
		case all.isMessage() && (short || all.isSoundMessage()):
			return all, i + 1
		case lines > 0 && best.isUserBits():
		case all.isMessage(), all.isUserBits() && all.end() < all.bits && !v.whole():
			best, lines = all, i+1
		case telegramSize(len(joined)) && (short || len(joined) == longShaped): // a damaged telegram is still one item
			best, lines = all, i+1
		}
	}
	return best, lines
}

// continuation reads a line ahead as part of a value.
func (s *Source) continuation(i int) (value, bool) {
	l, ok := s.lines.peek(i)
	if !ok || empty(l.text) && !strings.HasPrefix(l.text, "//") {
		return value{}, false
	}
	text := uncomment(l.text)
	if v, err := parseValue(text); err == nil {
		return v, v.bits%8 == 0
	}
	v, ok := decodeBase64(text)
	return v, ok && len(v.data) > 0 && !mostlyHex(text)
}
