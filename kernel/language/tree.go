package language

import (
	"slices"
	"strconv"

	"evcgw/kernel/internal/codec"
	"evcgw/kernel/internal/vars"
)

// meaningColumn is where a tree's comments start.
const meaningColumn = 36

// AppendTree appends one indented line for each field, as in
//
//	V_MAIN = 32    # 160 km/h
//
// The first field of each iteration carries a dash. Only "NAME = value" counts
// when the text is composed again.
func AppendTree(dst []byte, fields []Field) []byte {
	var iterations [8]int // the one in progress at each depth
	for i := range fields {
		f := &fields[i]
		start := len(dst)
		for range f.Depth + 1 {
			dst = append(dst, ' ', ' ')
		}
		depth := min(f.Depth, len(iterations)-2)
		if f.Iteration != iterations[depth] && f.Iteration != 0 && f.Name != vars.XText.Name {
			dst[len(dst)-2] = '-'
		}
		iterations[depth], iterations[depth+1] = f.Iteration, 0
		dst = f.AppendDecimal(append(append(dst, f.Name...), " = "...))
		if f.Name == vars.OtherData.Name {
			dst = strconv.AppendInt(append(dst, '/'), int64(f.Bits), 10)
		}
		if text, unit := f.Meaning(); text != "" {
			for len(dst)-start < meaningColumn-1 {
				dst = append(dst, ' ')
			}
			dst = append(append(dst, " # "...), text...)
			if unit != "" {
				dst = append(append(dst, ' '), unit...)
			}
		}
		dst = append(dst, '\n')
	}
	return dst
}

// AppendHeading appends the line that opens an item's tree and tells a composer
// what the fields do not: "balise short", "balise long", "balise unfilled", or
// "radio" with the system version. size counts only for a telegram.
func (e *Explanation) AppendHeading(dst []byte, size Size) []byte {
	if len(e.Fields) > 0 && e.Fields[0].Name == nidMessage.Name {
		return append(append(append(dst, "radio "...), e.Version.String()...), '\n')
	}
	switch size {
	case Short:
		return append(dst, "balise short\n"...)
	case Long:
		return append(dst, "balise long\n"...)
	default:
		return append(dst, "balise unfilled\n"...)
	}
}

// PacketVariables returns the names of the variables that a packet can hold in
// system version v, each once and in wire order, or nil when v has no such packet.
func PacketVariables(number uint8, fromTrain bool, v Version) []string {
	set := trackPackets
	if fromTrain {
		set = trainPackets
	}
	if !set.kinds[number].in(v) {
		return nil
	}
	names := variables(set.variable, number, v, func(c *coder) { c.packet(set, nil) })
	if number == externalData {
		names = append(names, vars.OtherData.Name)
	}
	return names
}

// MessageVariables is [PacketVariables] for the part of a message before its packets.
func MessageVariables(id MessageID, v Version) []string {
	if !messageKindIn(id, v.layouts()).in(v) {
		return nil
	}
	return variables(nidMessage, uint8(id), v, func(c *coder) { new(Message).layout(c, v) })
}

// HeaderVariables returns the names in a balise telegram's header, in wire order.
func HeaderVariables() []string {
	return codec.Names(func(c *codec.Coder) { new(Telegram).header(&coder{Coder: c}) }, nil, map[string]uint64{vars.QMedia.Name: 0})
}

// Variables returns the name of every variable of every version, in alphabetical order.
func Variables() []string {
	names := append(HeaderVariables(), vars.NIDLoop.Name)
	for _, v := range []Version{V11, V20, V23, V30} {
		for n := range 256 {
			names = append(names, PacketVariables(uint8(n), false, v)...)
			names = append(names, PacketVariables(uint8(n), true, v)...)
			names = append(names, MessageVariables(MessageID(n), v)...)
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

func variables(first vars.Def, number uint8, v Version, layout func(*coder)) []string {
	return codec.Names(func(base *codec.Coder) {
		c := coder{Coder: base}
		c.setVersion(v)
		layout(&c)
	}, []Input{{Name: first.Name, Value: uint64(number)}}, map[string]uint64{vars.NIDXuser.Name: NationalSystemUser})
}
