package scenario

import (
	"cmp"
	"errors"
	"slices"
	"sync"

	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// Compose returns the message to send. Whatever the file leaves out is as in base.
func (r *RBC) Compose(s *Scope, base *language.Message, v language.Version) ([]byte, error) {
	known := messageVariables(base.ID, v)
	switch {
	case base.ID.FromTrain():
		return nil, r.Pos.Errorf("system version %v has no track-to-train message %d", v, base.ID)
	case known == nil && r.Data == nil:
		return nil, r.Pos.Errorf(`system version %v has no track-to-train message %d; to send it all the same, give its "data"`, v, base.ID)
	case known == nil:
		known = messageVariables(language.MsgGeneral, v)
	case r.Data != nil:
		return nil, r.Pos.Errorf(`"data" goes only with a message that the system version does not have`)
	}
	fields, err := messageFields(*base, v)
	if err != nil {
		return nil, r.Pos.Errorf("%w", err)
	}
	d := draft{scope: s}
	d.sender, _ = s.RBC(r.From) // whoever sends the message reports a wrong name
	d.over(r.Pos, fields, r.Variables, known)
	d.opaque(r.Pos, &r.Opaque)
	d.packets(r.Packets, v)
	bits, err := d.finish(func(inputs []language.Input) ([]byte, error) {
		return language.ComposeMessage(inputs, v, language.Defaults)
	})
	if err != nil || r.Incomplete {
		return bits, err
	}
	var fault *language.Error
	if _, err := language.DecodeMessage(bits, v); errors.As(err, &fault) && fault.Fault == language.FaultStructure {
		return nil, r.Pos.Errorf(`%s; add it under "packets", or send the message without it by "incomplete: true"`, fault.Reason)
	}
	return bits, nil
}

// Compose returns the user bits of each balise, in the order in which they lie.
// Those of a balise that is not to be decoded are nil.
func (b *Balise) Compose(s *Scope, group etcs.GroupID) (telegrams [][]byte, err error) {
	if b.Undecoded {
		return [][]byte{nil}, nil
	}
	for _, bits := range b.Hex {
		telegrams = append(telegrams, bits)
	}
	each := b.each()
	for i := range each {
		var bits []byte
		if !each[i].Undecoded {
			base := language.Telegram{Position: uint8(i), Last: uint8(len(each) - 1), Counter: language.CounterFitsAll, Group: group, Linked: true}
			if bits, err = each[i].compose(s, &base, b.Header); err != nil {
				return nil, err
			}
		}
		if !each[i].Missing {
			telegrams = append(telegrams, bits)
		}
	}
	if b.Reverse {
		slices.Reverse(telegrams)
	}
	return telegrams, nil
}

// each returns the telegrams to compose. Unless the file lists them, the packets go into the first.
func (b *Balise) each() []Telegram {
	if len(b.Telegrams) > 0 || len(b.Hex) > 0 {
		return b.Telegrams
	}
	each := slices.Repeat([]Telegram{{Pos: b.Pos}}, max(cmp.Or(b.Count, 2), 1))
	each[0].Packets = b.Packets
	return each
}

func (t *Telegram) compose(s *Scope, base *language.Telegram, common []Variable) ([]byte, error) {
	bits, err := base.Encode(language.Fit)
	if err != nil {
		return nil, t.Pos.Errorf("a group has 1 to 8 balises")
	}
	common = slices.DeleteFunc(slices.Clone(common), func(v Variable) bool {
		return slices.ContainsFunc(t.Header, func(own Variable) bool { return own.Name == v.Name })
	})
	header, d := language.ExplainTelegram(bits, nil).Fields, draft{scope: s}
	known := headerVariables()
	if base.Loop {
		known = loopVariables
	}
	d.over(t.Pos, header[:len(header)-1], slices.Concat(common, t.Header), known)
	version, _ := d.given("M_VERSION")
	d.packets(t.Packets, language.Version(version))
	return d.finish(func(inputs []language.Input) ([]byte, error) {
		return language.ComposeTelegram(inputs, language.Fit, language.Defaults)
	})
}

var headerVariables = sync.OnceValue(language.HeaderVariables)

// ForMode returns the mode that the authority is for.
func (a *Authority) ForMode(s *Scope) (etcs.Mode, error) {
	if a.Mode == nil {
		return etcs.FS, nil
	}
	mode, err := s.Mode(a.Mode)
	if err == nil && !mode.In(etcs.FS, etcs.OS, etcs.LS, etcs.SH) {
		err = a.Mode.Pos.Errorf("an authority is for FS, OS, LS or SH, not for %v", mode)
	}
	return mode, err
}

// Compose returns the authority's further packets.
func (a *Authority) Compose(s *Scope) ([]language.Packet, error) {
	carrier := RBC{Pos: a.Pos, From: a.From, Packets: a.Packets}
	// A group that is named without a country lies in that of the LRBG (7.5.1.121).
	home := etcs.NewGroupID(uint16((&draft{scope: s}).builtin("$country")), 0)
	bits, err := carrier.Compose(s, &language.Message{ID: language.MsgGeneral, LRBG: home}, language.V20)
	if err != nil {
		return nil, err
	}
	m, err := language.DecodeMessage(bits, language.V20)
	if err != nil {
		return nil, a.Pos.Errorf("%w", &RangeError{err})
	}
	return m.Packets, nil
}
