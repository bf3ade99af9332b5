package explain

import (
	"encoding/json"
	"math"
	"strconv"
	"sync"

	"evcgw/bench/source"
	"evcgw/hal/text"
	"evcgw/kernel/language"
)

// exactBits is the width of the integers that every JSON reader keeps exact.
const exactBits = 53

// AppendJSON appends the result as one line of JSON. It is written by hand because
// reflection would take most of the time of a large file.
func (r *Result) AppendJSON(dst []byte) []byte {
	kind := r.Kind
	if kind == "" {
		kind = "unknown"
	}
	dst = appendString(append(dst, `{"kind":`...), string(kind))
	dst = append(appendHex(append(dst, `,"user_hex":"`...), r.Data), '"')
	dst = strconv.AppendBool(key(dst, "inverted"), r.AirGap != nil && r.AirGap.Inverted)
	dst = r.appendFields(dst)
	if r.Refusal != nil {
		dst = member(dst, "error", r.Refusal.Error())
	}
	if fault := r.fault(); fault != nil {
		dst = strconv.AppendInt(key(member(dst, "error_variable", fault.Variable), "error_bit"), int64(fault.Offset), 10)
	}
	dst = member(dst, "summary", r.Summary)
	dst = r.appendPlace(r.appendForm(dst))
	if len(r.Notes) > 0 {
		dst = append(key(dst, "notes"), '[')
		for _, note := range r.Notes {
			dst = append(appendString(dst, note), ',')
		}
		dst[len(dst)-1] = ']'
	}
	return append(dst, '}', '\n')
}

func (r *Result) appendFields(dst []byte) []byte {
	dst = append(key(dst, "fields"), '[')
	recent, _ := recentPool.Get().(*recentFields)
	for i := range r.Fields {
		dst = recent.appendField(dst, &r.Fields[i])
	}
	recentPool.Put(recent)
	for _, s := range r.Signals {
		if dst = key(appendString(append(dst, `{"name":`...), s.Signal.String()), "value"); math.IsNaN(s.Value) {
			dst = append(dst, "null"...)
		} else {
			dst = appendNumber(dst, s.Value)
		}
		dst = append(member(dst, "unit", s.Signal.Unit()), '}', ',')
	}
	if dst[len(dst)-1] == ',' {
		dst = dst[:len(dst)-1]
	}
	return append(dst, ']')
}

// recentFields keeps the JSON of recent fields. Fields take most of the time of a large
// file, and qualifiers, counts and speeds come with the same values again and again.
type recentFields [1 << recentBits]struct {
	field language.Field
	json  []byte
}

const recentBits = 10

var recentPool = sync.Pool{New: func() any { return new(recentFields) }}

func (recent *recentFields) appendField(dst []byte, f *language.Field) []byte {
	const (
		seldomRepeated = 1 << 10            // a larger value, such as a distance, would only push others out
		goldenRatio    = 0x9E3779B97F4A7C15 // spreads the bits of a hash
	)
	if f.Value >= seldomRepeated {
		return appendField(dst, f)
	}
	name := f.Name
	hash := f.Value<<32 ^ uint64(len(name))<<24 ^ uint64(name[0])<<16 ^ uint64(name[len(name)/2])<<8 ^ uint64(name[len(name)-1])
	slot := &recent[hash*goldenRatio>>(64-recentBits)]
	if !slot.field.SameContent(f) {
		slot.field, slot.json = *f, appendField(slot.json[:0], f)
	}
	return append(dst, slot.json...)
}

// appendField appends one field and a comma. The names and units of the language need no escape.
func appendField(dst []byte, f *language.Field) []byte {
	dst = append(append(append(dst, `{"name":"`...), f.Name...), `","value":`...)
	dst = appendWhole(append(appendValue(dst, f), `,"bits":`...), uint64(f.Bits))
	const meaningKey = `,"meaning":"`
	start := len(dst)
	dst, unit := f.AppendMeaning(append(dst, meaningKey...))
	switch meaning := dst[start+len(meaningKey):]; {
	case len(meaning) == 0:
		dst = dst[:start]
	case needsEscape(meaning):
		dst = member(dst[:start], "meaning", string(meaning))
	default:
		dst = append(dst, '"')
	}
	if unit != "" {
		dst = append(append(append(dst, `,"unit":"`...), unit...), '"')
	}
	return append(dst, '}', ',')
}

func appendWhole(dst []byte, n uint64) []byte {
	switch {
	case n < 10:
		return append(dst, '0'+byte(n))
	case n < 100:
		return append(dst, '0'+byte(n/10), '0'+byte(n%10))
	}
	return strconv.AppendUint(dst, n, 10)
}

func appendValue(dst []byte, f *language.Field) []byte {
	if f.High != 0 || f.Value>>exactBits != 0 {
		return append(f.AppendDecimal(append(dst, '"')), '"')
	}
	return appendWhole(dst, f.Value)
}

func (r *Result) appendForm(dst []byte) []byte {
	switch {
	case r.Kind == source.CAN:
		dst = member(dst, "interface", r.Interface)
		dst = strconv.AppendUint(key(dst, "can_id"), uint64(r.Frame.ID), 10)
		dst = append(appendHex(append(key(dst, "data_hex"), '"'), r.Frame.AppendPayload(nil)), '"')
		dst = strconv.AppendBool(key(dst, "extended"), r.Frame.Extended)
		return strconv.AppendBool(key(dst, "fd"), r.Frame.FD)
	case r.Data == nil:
		return dst
	case r.Kind == source.Radio:
		return member(member(dst, "system_version", r.Version.String()), "rbc", r.Peer)
	}
	return member(member(dst, "format", r.size()), "given_as", r.Form())
}

func (r *Result) appendPlace(dst []byte) []byte {
	if r.Line > 0 {
		dst = strconv.AppendInt(key(dst, "line"), int64(r.Line), 10)
	} else if r.Packet > 0 {
		dst = strconv.AppendInt(key(dst, "frame"), int64(r.Packet), 10)
	} else if r.Byte > 0 {
		dst = strconv.AppendInt(key(dst, "byte"), r.Byte, 10)
	}
	if r.Time != nil {
		dst = appendNumber(key(dst, "time_s"), r.Time.Seconds())
	}
	if r.Position != nil {
		dst = appendNumber(key(dst, "position_m"), float64(*r.Position))
	}
	if r.Speed != nil {
		dst = appendNumber(key(dst, "speed_kmh"), r.Speed.KMH())
	}
	return member(dst, "label", r.Label)
}

func key(dst []byte, name string) []byte {
	return append(append(append(dst, ',', '"'), name...), '"', ':')
}

// member appends a string member unless it is empty.
func member(dst []byte, name, value string) []byte {
	if value == "" {
		return dst
	}
	return appendString(key(dst, name), value)
}

func appendString(dst []byte, s string) []byte {
	if needsEscape(s) {
		quoted, _ := json.Marshal(s) // a string always marshals
		return text.AppendEscaped(dst, quoted)
	}
	return append(append(append(dst, '"'), s...), '"')
}

func needsEscape[T string | []byte](s T) bool {
	for i := range len(s) {
		if escaped[s[i]] {
			return true
		}
	}
	return false
}

var escaped = func() (table [256]bool) {
	for c := range table {
		table[c] = c < ' ' || c > '~' || c == '"' || c == '\\'
	}
	return table
}()
