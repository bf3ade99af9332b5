package scenario

import (
	"errors"
	"slices"
	"unicode"

	"evcgw/kernel/language"
)

func (d *draft) packets(packets []Packet, v language.Version) {
	for i := range packets {
		own := draft{scope: d.scope, sender: d.sender}
		own.packet(&packets[i], v)
		d.entries, d.errs = append(d.entries, own.entries...), append(d.errs, own.errs...)
	}
}

// packet makes an empty draft that of one packet.
func (d *draft) packet(p *Packet, v language.Version) {
	known := packetVariables(p.Number, v)
	if known == nil && p.Data != nil {
		known = []string{"NID_PACKET", "Q_DIR", "L_PACKET", otherData}
	}
	if known == nil {
		d.errs = append(d.errs, p.Pos.Errorf(`system version %v has no track-to-train packet %d; to send it all the same, give its "data"`, v, p.Number))
		return
	}
	fields := []language.Field{{Name: "NID_PACKET", Value: uint64(p.Number)}}
	if p.Number == new(language.NationalValues).Number() {
		fields = d.defaultNationalValues(v)
		if v.X() == 1 && slices.ContainsFunc(p.Variables, noCountries) {
			fields = slices.DeleteFunc(fields, func(f language.Field) bool { return f.Name == "NID_C" })
		}
	}
	d.over(p.Pos, fields, p.Variables, known)
	d.text(p, known)
	if p.Data != nil && !slices.Contains(known, otherData) {
		d.errs = append(d.errs, p.Pos.Errorf(`"data" goes only with packet 44, and with one that the system version does not have`))
	}
	d.opaque(p.Pos, &p.Opaque)
	if errors.Join(d.errs...) == nil {
		d.arrange(p, v, known)
	}
}

// noCountries reports whether a variable empties the list of countries, as version 1 of packet 3 allows.
func noCountries(v Variable) bool {
	return v.Name == "N_ITER" && !v.Indexed && len(v.Values) == 1 && v.Values[0].Text == "0"
}

// text appends the characters of a plain text.
func (d *draft) text(p *Packet, known []string) {
	if p.Text == nil {
		return
	}
	text, err := d.scope.Text(p.Text)
	letters := []rune(text)
	switch {
	case !slices.Contains(known, "X_TEXT") || d.has("X_TEXT") || d.has("L_TEXT"):
		err = p.Pos.Errorf(`"text" goes only with a plain text packet, in place of L_TEXT and X_TEXT`)
	case slices.ContainsFunc(letters, func(r rune) bool { return r > unicode.MaxLatin1 }):
		err = p.Text.Pos.Errorf("a text can hold only the characters of ISO 8859-1")
	}
	d.errs = append(d.errs, err)
	d.put(p.Text.Pos, "L_TEXT", uint64(len(letters)))
	for _, letter := range letters {
		d.put(p.Text.Pos, "X_TEXT", uint64(letter))
	}
}

// given returns the first value that the draft has for a variable.
func (d *draft) given(name string) (uint64, bool) {
	i := slices.IndexFunc(d.entries, func(e entry) bool { return e.Name == name })
	if i < 0 {
		return 0, false
	}
	return d.entries[i].Value, true
}

func (d *draft) has(name string) bool {
	_, ok := d.given(name)
	return ok
}

// arrange puts a packet's variables into the order of the wire, and fills the gaps.
// Where the file has an index its own order comes first, since that tells the elements apart.
func (d *draft) arrange(p *Packet, v language.Version, known []string) {
	indexed := slices.ContainsFunc(p.Variables, func(v Variable) bool { return v.Indexed })
	if !indexed && d.arrangeByName(p, v) {
		return
	}
	fields, err := language.PacketFields(d.inputs(), v)
	if err != nil && indexed && d.arrangeByName(p, v) {
		return
	}
	var fault *language.Error
	switch {
	case err == nil:
		d.fill(p, fields)
	case errors.As(err, &fault) && fault.Fault == language.FaultStructure:
		d.errs = append(d.errs, misplaced(d.entries[min(fault.Input, len(d.entries)-1)], p.Number, known))
	} // the composer of the whole reports any other fault, with the right bit
}

// arrangeByName reports whether the names alone gave the order.
func (d *draft) arrangeByName(p *Packet, v language.Version) bool {
	sorted, fields, ok := d.byName(p.Number, v)
	if ok {
		d.entries = sorted
		d.fill(p, fields)
	}
	return ok
}

// byName sorts the entries by their names alone. That is beyond doubt only if each
// variable is given as many times as the packet holds it.
func (d *draft) byName(number uint8, v language.Version) (sorted []entry, fields []language.Field, ok bool) {
	left := slices.Clone(d.entries)
	take := func(name string) (e entry, found bool) {
		i := slices.IndexFunc(left, func(e entry) bool { return e.Name == name })
		if i >= 0 {
			e = left[i]
			left = slices.Delete(left, i, i+1)
		}
		return e, i >= 0
	}
	fields, err := language.WalkPacket(number, v, func(name string) (uint64, bool) {
		e, found := take(name)
		return e.Value, found
	})
	if err != nil {
		return nil, nil, false
	}
	left = slices.Clone(d.entries)
	for _, f := range fields {
		if e, found := take(f.Name); found {
			sorted = append(sorted, e)
		} else if d.has(f.Name) {
			return nil, nil, false
		}
	}
	if slices.ContainsFunc(left, func(e entry) bool { return e.Name != otherData }) {
		return nil, nil, false
	}
	return append(sorted, left...), fields, true
}

// fill adds the fields that the entries leave out.
func (d *draft) fill(p *Packet, fields []language.Field) {
	var all []entry
	rest := d.entries
	for _, f := range fields {
		switch {
		case len(rest) > 0 && rest[0].Name == f.Name:
			all, rest = append(all, rest[0]), rest[1:]
		case !isLength(f.Name):
			all = append(all, entry{language.Input{Name: f.Name, Value: d.usual(p.Number, f, fields)}, p.Pos})
		}
	}
	d.entries = append(all, rest...)
}
