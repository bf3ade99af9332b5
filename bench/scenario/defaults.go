package scenario

import (
	"slices"
	"strings"

	"evcgw/bench/world"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// usual returns the value of a variable that the file leaves out of a packet. It is the
// language's own default, unless that would name nothing on the bench or undo the packet.
func (d *draft) usual(packet uint8, f language.Field, all []language.Field) uint64 {
	const infinite = 1<<15 - 1
	lineSpeed := uint64(world.LineSpeed.KMH()/5 + 0.5)
	namesRBC := slices.ContainsFunc(all, func(f language.Field) bool { return f.Name == "NID_RBC" })
	switch f.Name {
	case "NID_C", "NID_RBC", "NID_RADIO":
		if rbc := d.namedRBC(packet); namesRBC && rbc != "" {
			return d.builtin("$" + rbc + "." + f.Name)
		} else if f.Name == "NID_C" {
			return d.builtin("$country")
		}
	case "V_MAIN": // 0 is a trip order, which needs no length
		if length, _ := d.given("L_ENDSECTION"); length > 0 || d.has("L_SECTION") {
			return lineSpeed
		}
	case "V_STATIC":
		return lineSpeed
	case "L_MAMODE", "D_REVERSE":
		return infinite
	case "T_VBC":
		return 1
	}
	return f.Value
}

// namedRBC returns which of A, B and C a packet is about, or "" for any other.
func (d *draft) namedRBC(packet uint8) string {
	names := strings.Split(world.RBCNames, "")
	if number, given := d.given("NID_RBC"); given {
		country, countryGiven := d.given("NID_C")
		for _, name := range names {
			if d.builtin("$"+name+".NID_RBC") == number && (!countryGiven || d.builtin("$"+name+".NID_C") == country) {
				return name
			}
		}
		return ""
	}
	i := max(slices.Index(names, d.sender), 0)
	if packet == new(language.RBCTransition).Number() {
		i++
	}
	return names[i%len(names)]
}

// builtin returns a number that the bench gives, or 0 in a scope without a bench.
func (d *draft) builtin(name string) uint64 {
	v, _ := d.scope.Lookup(name)
	n, _ := v.Uint()
	return n
}

// defaultNationalValues returns a packet 3 with the defaults of A.3.2, valid at once
// in the bench's country.
func (d *draft) defaultNationalValues(v language.Version) []language.Field {
	p := &language.NationalValues{
		Header: language.Header{Dir: language.Both}, Countries: []uint16{uint16(d.builtin("$country"))}, Values: etcs.DefaultNationalValues(),
	}
	if v >= language.V20 {
		p.Distance = language.Now
	}
	bits, err := (&language.Message{ID: language.MsgGeneral, Packets: []language.Packet{p}}).Encode(v)
	d.errs = append(d.errs, err)
	fields := language.ExplainMessage(bits, v, nil).Fields
	return fields[max(slices.IndexFunc(fields, startsPacket), 0):]
}

func startsPacket(f language.Field) bool { return f.Name == "NID_PACKET" }

// messageFields returns what a message has unless the file says otherwise.
func messageFields(base language.Message, v language.Version) ([]language.Field, error) {
	id := base.ID
	if messageVariables(id, v) == nil {
		base.ID = language.MsgGeneral // for its header
	}
	// The zero direction is "reverse", but the train passes the bench's groups in their nominal one.
	if base.Dir == language.Reverse && id == language.MsgCoordinateSystem {
		base.Dir = language.Nominal
	} else if base.Dir == language.Reverse {
		base.Dir = language.Both
	}
	bits, err := base.Encode(v)
	if err != nil && base.Packets == nil || !base.ID.Known() { // it lacks the packets that the file is to give, or is of a newer version
		bits, err = language.ComposeMessage([]language.Input{
			{Name: "NID_MESSAGE", Value: uint64(base.ID)}, {Name: "T_TRAIN", Value: uint64(base.Time)}, {Name: "NID_LRBG", Value: uint64(base.LRBG)},
		}, v, language.Defaults)
	}
	if err != nil {
		return nil, err
	}
	fields := language.ExplainMessage(bits, v, nil).Fields
	fields[0].Value = uint64(id)
	return fields, nil
}
