package source

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"evcgw/bench/internal/lazy"
)

// jsonStart matches the first line of JSON objects, alone or in an array.
var jsonStart = lazy.MustCompile(`^(?:\[\s*)?(?:\{\s*(?:"|\}|$))|^\[$`)

var errOpenObject = errors.New("the JSON object is not closed")

// objects cuts the top-level objects out of lines. They may stand one on a line,
// several on a line, or spread over many.
type objects struct {
	*Source
	object  []byte
	start   int // line
	depth   int
	noticed bool // the first object's keys
}

func (s *Source) readJSON() {
	o := objects{Source: s}
	for l, ok := s.next(); ok; l, ok = s.next() {
		if o.depth > 0 && strings.HasPrefix(l.text, "{") {
			o.refuse(errOpenObject)
		}
		o.scan(l)
	}
	if o.depth > 0 {
		o.refuse(errOpenObject)
	}
}

func (o *objects) refuse(err error) {
	o.depth = 0
	o.emit(Item{Line: o.start, Err: err})
}

func (o *objects) scan(l line) {
	text := l.text
	for {
		if o.depth == 0 {
			text = strings.TrimLeftFunc(text, func(r rune) bool { return blank(r) || strings.ContainsRune("[],", r) })
			if empty(text) {
				return
			}
			if o.object, o.start = o.object[:0], l.number; text[0] != '{' {
				o.refuse(fmt.Errorf("%s is not a JSON object", excerpt(text)))
				return
			}
		}
		end, inString := o.follow(text)
		o.object, text = append(o.object, text[:end]...), text[end:]
		switch {
		case inString:
			o.refuse(errOpenObject)
		case len(o.object) > MaxLine:
			o.refuse(fmt.Errorf("the JSON object is larger than the limit of %d MiB", MaxLine>>20))
		case o.depth == 0:
			o.parse()
			continue
		}
		return
	}
}

// follow returns where in text the object ends, or the length of text.
func (o *objects) follow(text string) (end int, inString bool) {
	for i := 0; i < len(text); i++ {
		switch text[i] {
		case '"':
			if i = closingQuote(text, i); i == len(text) {
				return len(text), true
			}
		case '{':
			o.depth++
		case '}':
			if o.depth--; o.depth == 0 {
				return i + 1, false
			}
		}
	}
	return len(text), false
}

// closingQuote returns where the JSON string ends that opens at a place, or the length of text.
func closingQuote(text string, opening int) int {
	for i := opening + 1; i < len(text); i++ {
		switch text[i] {
		case '"':
			return i
		case '\\':
			i++
		}
	}
	return len(text)
}

func (o *objects) parse() {
	members, err := membersOf(o.object)
	if err != nil {
		o.refuse(fmt.Errorf("not valid JSON: %w", err))
		return
	}
	var r row
	var claims [columns]claim
	for _, key := range slices.Sorted(maps.Keys(members)) {
		m := o.options.meaningOf(key)
		if m.claim == looseName && m.column != kmColumn && m.column != labelColumn { // such keys have many meanings
			m = meaning{}
		}
		if m.claim >= properName && m.claim == claims[m.column] {
			o.refuse(errors.New("two keys of the object mean the same; remove one"))
			return
		}
		if m.claim <= claims[m.column] {
			continue
		}
		claims[m.column] = m.claim
		if value := members[key]; value != "null" {
			r[m.column] = plainJSON(value)
		}
	}
	if !o.noticed {
		o.noticed = true
		o.noticeKeys(members, &r)
	}
	o.emitRow(o.start, &r)
}

// noticeKeys tells of the keys that look like a position or a time and are not read.
func (o *objects) noticeKeys(members map[string]string, r *row) {
	if v, err := parseValue(r[hexColumn]); err == nil && v.isRecord() { // it has its own
		return
	}
	for _, key := range slices.Sorted(maps.Keys(members)) {
		if m := o.options.meaningOf(key); m.claim == unknownName || r[m.column] == "" && m.claim == looseName {
			o.noticeUnused(o.start, key, strings.Trim(members[key], `"`))
		}
	}
}
