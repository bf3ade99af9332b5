package bench

import (
	"cmp"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"evcgw/bench/scenario"
	"evcgw/bench/world"
	"evcgw/hal/signals"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
)

// This file makes outputs from a pattern's own keys, without the matcher that is under test.

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// leaf makes one key of a pattern true or untrue of a state.
type leaf func(s *state, holds bool)

func member[T comparable](list []T, v T, in bool) []T {
	if list = slices.DeleteFunc(slices.Clone(list), func(o T) bool { return o == v }); in {
		list = append(list, v)
	}
	return list
}

// other is 0 for a key that is to hold, and otherwise 1.
func other(holds bool) uint8 {
	if holds {
		return 0
	}
	return 1
}

// alternativesLeaf makes all the states of a "one_of" true or untrue at once.
func alternativesLeaf(t *testing.T, x *execution, j *judgement) leaf {
	var keys []leaf
	for i := range j.pattern.OneOf {
		alternative := *j
		alternative.pattern = &j.pattern.OneOf[i]
		alternative.matcher = must(x.compile(j.frame, alternative.pattern))
		keys = append(keys, leaves(t, x, &alternative)...)
	}
	return func(s *state, holds bool) {
		for _, set := range keys {
			set(s, holds)
		}
	}
}

func leaves(t *testing.T, x *execution, j *judgement) (all []leaf) {
	p, scope := j.pattern, j.frame.scope
	if len(p.OneOf) > 0 {
		return []leaf{alternativesLeaf(t, x, j)}
	}
	if p.Mode != nil {
		mode := must(scope.Mode(p.Mode))
		all = append(all, func(s *state, holds bool) { s.mode = mode ^ etcs.Mode(other(holds)) })
	}
	if p.Level != nil {
		level := must(scope.Level(p.Level))
		all = append(all, func(s *state, holds bool) { s.level = level ^ etcs.Level(other(holds)) })
	}
	for i, name := range slices.Concat(p.Session, p.NoSession) {
		rbc := must(x.rbc(j.frame, &name))
		all = append(all, func(s *state, holds bool) {
			in := holds == (i < len(p.Session))
			s.sessions, s.connections = member(s.sessions, rbc, in), member(s.connections, rbc, in)
		})
	}
	if p.Standstill != nil {
		all = append(all, func(s *state, holds bool) { s.standstill = holds == *p.Standstill })
	}
	if o := p.TIU; o != nil {
		for _, want := range o.States() {
			all = append(all, func(s *state, holds bool) { s.outputs[want.Signal] = holds == (want.Value != 0) })
		}
		all = append(all, numberLeaves(t, j.frame, o.Numbers)...)
	}
	if p.DMI != nil {
		all = slices.Concat(all, displayLeaves(j.frame, p.DMI), windowLeaves(scope, p.DMI), detailLeaves(scope, &p.DMI.Details))
	}
	require.Len(t, all, len(j.matcher), "%v has a key that this test cannot disturb", p.Pos)
	return all
}

func numberLeaves(t *testing.T, f *frame, numbers *scenario.OutputNumbers) (all []leaf) {
	if numbers == nil {
		return nil
	}
	for _, want := range *numbers {
		value, tolerance, err := f.outputNumber(&want)
		require.NoError(t, err)
		all = append(all, func(s *state, holds bool) {
			values := *cmp.Or(s.numbers, new(signals.Values))
			values[want.Signal] = value + (tolerance+1)*float64(other(holds))
			s.numbers = &values
		})
	}
	return all
}

func displayLeaves(f *frame, d *scenario.Display) (all []leaf) {
	if d.Dark != nil {
		all = append(all, func(s *state, holds bool) { s.lit = holds != *d.Dark })
	}
	for i, w := range slices.Concat(d.Symbol, d.NoSymbol) {
		symbol := must(f.scope.Symbol(&w))
		all = append(all, func(s *state, holds bool) {
			shown := member(slices.Collect(s.symbols.All()), symbol, holds == (i < len(d.Symbol)))
			s.symbols = dmi.Symbols{}
			for _, symbol := range shown {
				s.symbols.Add(symbol)
			}
		})
	}
	for i, w := range slices.Concat(d.Text, d.NoText) {
		text := must(f.scope.Text(&w))
		all = append(all, func(s *state, holds bool) { s.texts = member(s.texts, text, holds == (i < len(d.Text))) })
	}
	if d.Ack != "" {
		all = append(all, func(s *state, holds bool) {
			for s.ack = 0; cmp.Or(s.ack.String(), "none") == string(d.Ack) != holds; {
				s.ack++
			}
		})
	}
	if d.Speeds != nil {
		all = append(all, func(s *state, holds bool) { s.permitted.Shown = holds == *d.Speeds })
	}
	if d.Permitted != nil {
		speed := must(f.speed(d.Permitted)).KMH()
		all = append(all, func(s *state, holds bool) { s.permitted = dmi.KMH{Shown: true, Value: speed + float64(other(holds))} })
	}
	if d.AuthorityEnd != nil {
		end := float64(must(f.distance(d.AuthorityEnd)))
		all = append(all, func(s *state, holds bool) {
			s.authority = dmi.Metres{Shown: true, Value: end + 50*float64(other(holds))}
		})
	}
	if d.GeoPosition != nil {
		position := float64(must(f.distance(d.GeoPosition)))
		all = append(all, func(s *state, holds bool) {
			s.geo = dmi.Metres{Shown: true, Value: position + 10*float64(other(holds))}
		})
	}
	return all
}

func windowLeaves(scope *scenario.Scope, d *scenario.Display) (all []leaf) {
	if d.Window != "" {
		all = append(all, func(s *state, holds bool) { s.window.Title = dmi.Title(d.Window[other(holds):]) })
	}
	if d.NoWindow != "" {
		all = append(all, func(s *state, holds bool) { s.window.Title = dmi.Title(d.NoWindow[other(!holds):]) })
	}
	for i, name := range slices.Concat(d.Enabled, d.Disabled) {
		all = append(all, func(s *state, holds bool) {
			s.window.Buttons = append([]dmi.Button{{Name: name, Enabled: holds == (i < len(d.Enabled))}}, s.window.Buttons...)
		})
	}
	show := func(s *state, e dmi.Echo) { s.window.Echoes = append([]dmi.Echo{e}, s.window.Echoes...) }
	for _, item := range d.Echo {
		value := must(scope.Text(&item.Value))
		all = append(all, func(s *state, holds bool) {
			show(s, dmi.Echo{Label: item.Label, Value: value + "1"[:other(holds)], Colour: dmi.Colour(d.Colour)})
		})
	}
	for _, label := range d.NoEcho {
		all = append(all, func(s *state, holds bool) { show(s, dmi.Echo{Label: label, Value: "1"[:other(holds)]}) })
	}
	return all
}

// forge returns the bytes of an event that a "never" forbids.
func forge(t *testing.T, x *execution, j *judgement) *observation {
	if p := j.pattern.JRU; p != nil {
		return &observation{Event: world.Event{Kind: world.Recorded, Data: forgeRecord(t, j.frame.scope, p)}}
	}
	p := j.pattern.RTM
	if p.Event == scenario.Registering {
		e := world.Event{Kind: world.Registering}
		if p.Network != nil {
			e.Text = world.NetworkName(must(j.frame.scope.Raw(p.Network)))
		}
		return &observation{Event: e}
	}
	e := world.Event{RBC: must(x.rbc(j.frame, p.To)), Kind: map[scenario.RadioEvent]world.EventKind{
		"": world.Received, scenario.Called: world.Called, scenario.Connected: world.Connected, scenario.Released: world.Released, scenario.Lost: world.Lost,
	}[p.Event]}
	if p.Message != nil {
		e.Data = forgeMessage(j.frame.scope, *p.Message, &p.Content)
		// Comparisons are about the place, so a report tells where the train is.
		if ref, found := x.w.Reported(); found && len(p.Where) > 0 {
			m, safe := must(language.DecodeMessage(e.Data, 0)), x.w.Moment().Safe
			report := m.Report()
			report.LRBG, report.Distance = ref.Group, safe.Estimated-ref.At
			report.DoubtOver, report.DoubtUnder = safe.Estimated-safe.MinSafe, safe.MaxSafe-safe.Estimated
			e.Data = must(m.Encode(0))
		}
	}
	return &observation{Event: e}
}

// forgeMessage composes a message with the pattern's packets, and sets its variables.
func forgeMessage(scope *scenario.Scope, id uint8, c *scenario.Content) []byte {
	inputs, packets := []language.Input{{Name: "NID_MESSAGE", Value: uint64(id)}}, slices.Clone(c.Packets)
	if language.MessageID(id).FromTrain() && !slices.Contains([]uint8{146, 154, 155, 156, 159}, id) {
		packets = append(packets, 0)
	}
	if language.MessageID(id) == language.MsgTrainData {
		packets = append(packets, 11)
	}
	slices.Sort(packets)
	for _, number := range slices.Compact(packets) {
		inputs = append(inputs, language.Input{Name: "NID_PACKET", Value: uint64(number)})
	}
	bits := must(language.ComposeMessage(inputs, language.V20, language.Defaults))
	return setVariables(scope, bits, language.ExplainMessage(bits, language.V20, nil).Fields, c.Variables)
}

func forgeRecord(t *testing.T, scope *scenario.Scope, p *scenario.Record) []byte {
	r := jru.Record{Kind: must(p.Kind()), Header: jru.Header{Version: language.V20}, Train: &jru.Train{}}
	for _, bit := range p.Bit {
		n := must(scope.Raw(&bit))
		r.Symbols.Add(dmi.Symbol(n))
		r.Statuses.Set(dmi.Status(n), r.Kind == jru.SystemStatus)
	}
	switch r.Kind {
	case jru.FromBalise:
		r.Data = must(new(language.Telegram).Encode(language.Fit))
	case jru.FromRBC, jru.ToRBC:
		id := map[jru.Kind]uint64{jru.FromRBC: 24, jru.ToRBC: 136}[r.Kind]
		for _, v := range p.Variables {
			if v.Name == "NID_MESSAGE" {
				id = must(scope.Raw(&v.Values[0]))
			}
		}
		r.Data = forgeMessage(scope, uint8(id), &scenario.Content{Packets: p.Packets})
	}
	bits, err := new(jru.Encoder).Append(nil, &r)
	require.NoError(t, err)
	return setVariables(scope, bits, jru.Explain(bits, nil).Fields, p.Variables)
}

// setVariables writes each variable's value over its first occurrence.
func setVariables(scope *scenario.Scope, bits []byte, fields []language.Field, variables []scenario.Variable) []byte {
	for _, v := range variables {
		i := slices.IndexFunc(fields, func(f language.Field) bool { return f.Name == v.Name })
		if i < 0 {
			continue
		}
		f, value := fields[i], must(scope.Raw(&v.Values[0]))
		for n := range f.Bits {
			at := f.Offset + f.Bits - 1 - n
			bits[at/8] = bits[at/8]&^(0x80>>(at%8)) | byte(value>>n&1)<<7>>(at%8)
		}
	}
	return bits
}
