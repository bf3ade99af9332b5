package language

import (
	"fmt"
	"slices"
	"strings"

	"evcgw/kernel/internal/codec"
	"evcgw/kernel/internal/vars"
)

// LuaTable returns the whole language as one table constructor of Lua, for a decoder
// written in that. Its form belongs to the Wireshark plugin, which describes it.
func LuaTable() string {
	var w luaWriter
	var versions strings.Builder
	for _, v := range definedVersions {
		fmt.Fprintf(&versions, "  [%d] = %s,\n", v, w.version(v))
	}
	header := w.layout(surveyor{V20, nil, new(Telegram).header})
	named := fmt.Sprintf("q_dir = %d, l_packet = %d, other_data = %d", w.variable(vars.QDir), w.variable(vars.LPacket), w.variable(vars.OtherData))
	variables := make([]string, len(w.variables))
	for i, v := range w.variables {
		variables[i] = luaVariable(v)
	}
	return fmt.Sprintf("{\n header = %d, guesses = %s, %s,\n variables = {\n  %s,\n },\n layouts = {\n  %s,\n },\n versions = {\n%s },\n}",
		header, luaVersions(guesses), named, strings.Join(variables, ",\n  "), strings.Join(w.layouts, ",\n  "), &versions)
}

// luaWriter numbers variables and layouts from 1, so that each is written once.
type luaWriter struct {
	variables []vars.Def
	layouts   []string
}

func numbered[T comparable](list *[]T, x T) int {
	if !slices.Contains(*list, x) {
		*list = append(*list, x)
	}
	return slices.Index(*list, x) + 1
}

func (w *luaWriter) variable(v vars.Def) int { return numbered(&w.variables, v) }

func (w *luaWriter) layout(s surveyor) int { return numbered(&w.layouts, w.steps(s.steps())) }

func (w *luaWriter) steps(steps []step) string {
	var parts []string
	for _, s := range steps {
		part := fmt.Sprint(w.variable(s.variable))
		if s.body != nil {
			part = fmt.Sprintf("{%s, each = %s}", part, w.steps(s.body))
		} else if s.branches != nil {
			var cases []string
			for _, b := range s.branches {
				for _, value := range b.values {
					cases = append(cases, fmt.Sprintf("[%d] = %s", value, w.steps(b.steps)))
				}
			}
			part = fmt.Sprintf("{%s, when = %s, otherwise = %s}", part, luaList(cases), w.steps(s.otherwise))
		}
		parts = append(parts, part)
	}
	return luaList(parts)
}

func (w *luaWriter) version(v Version) string {
	message := func(id MessageID) int {
		return w.layout(surveyor{v, []Input{{Name: nidMessage.Name, Value: uint64(id)}}, func(c *coder) { new(Message).layout(c, v) }})
	}
	var messages []string
	for n := range messageKinds {
		if kind := messageKindIn(MessageID(n), v); kind.in(v) {
			messages = append(messages, fmt.Sprintf("[%d] = {%d, packets = %t, invariant = %t}", n, message(MessageID(n)), kind.hasPackets(), kind.invariant))
		}
	}
	const noTrackMessage, noTrainMessage = 0, 255
	return fmt.Sprintf("{\n   compatible = %s,\n   messages = %s,\n   track = {unknown_message = %d, %s},\n   train = {unknown_message = %d, %s},\n  }",
		luaVersions(v.compatible()), luaList(messages),
		message(noTrackMessage), w.packets(trackPackets, v), message(noTrainMessage), w.packets(trainPackets, v))
}

func (w *luaWriter) packets(set *packetSet, v Version) string {
	var packets []string
	for n := range set.kinds {
		if set.kinds[n].in(v) {
			layout := w.layout(surveyor{v, []Input{{Name: set.variable.Name, Value: uint64(n)}}, func(c *coder) { c.packet(set, nil) }})
			packets = append(packets, fmt.Sprintf("[%d] = {%d, open = %t}", n, layout, n == externalData))
		}
	}
	return fmt.Sprintf("number = %d, packets = %s", w.variable(set.variable.In(uint8(v))), luaList(packets))
}

var luaKinds = [...]string{
	codec.Number: "number", codec.Quantity: "quantity", codec.Scaled: "scaled", codec.Enum: "enum",
	codec.Bitset: "bitset", codec.Digits: "digits", codec.Group: "group",
}

func luaVariable(v vars.Def) string {
	kind, names := luaKinds[v.Kind], v.Names
	switch {
	case v == vars.OtherData:
		kind = "hex"
	case v.Describe != nil: // code cannot be carried over, but its results can
		kind, names = "enum", make([]string, v.Top()+1)
		for raw := range names {
			if !v.Spare(uint64(raw)) {
				names[raw] = v.Describe(uint64(raw))
			}
		}
	}
	parts := []string{"name = " + luaString(v.Name), "title = " + luaString(v.Title), fmt.Sprint("bits = ", v.Bits), "kind = " + luaString(kind)}
	add := func(wanted bool, key, value string) {
		if wanted {
			parts = append(parts, key+" = "+value)
		}
	}
	quoted := make([]string, len(names))
	for i, name := range names {
		quoted[i] = luaString(name)
	}
	var specials []string
	for _, s := range v.Specials {
		specials = append(specials, fmt.Sprintf("[\"%d\"] = %s", s.Value, luaString(s.Meaning)))
	}
	add(v.Signed, "signed", "true")
	add(v.Kind == codec.Quantity, "step", fmt.Sprintf("%d, per = %d", v.Step, v.Per))
	add(v.Unit != "", "unit", luaString(v.Unit))
	add(v.Max != 0 && v.Kind != codec.Digits, "max", fmt.Sprint(v.Max))
	add(v.Refuse != nil && v.Refuse(0), "refused", `"0"`)
	add(v.Refuse != nil && v.Refuse(v.Top()), "refused", fmt.Sprintf(`"%d"`, v.Top()))
	add(names != nil, "names", luaList(quoted))
	add(specials != nil, "specials", luaList(specials))
	return luaList(parts)
}

func luaList(parts []string) string { return "{" + strings.Join(parts, ", ") + "}" }

func luaVersions(versions []Version) string {
	var parts []string
	for _, v := range versions {
		parts = append(parts, fmt.Sprint(uint8(v)))
	}
	return luaList(parts)
}

// luaString quotes text so that it stays text in every version of Lua.
func luaString(text string) string {
	quoted := []byte{'"'}
	for _, b := range []byte(text) {
		if b < ' ' || b > '~' || b == '"' || b == '\\' {
			quoted = fmt.Appendf(quoted, `\%03d`, b)
		} else {
			quoted = append(quoted, b)
		}
	}
	return string(append(quoted, '"'))
}
